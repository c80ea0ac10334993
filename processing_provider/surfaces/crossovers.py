from __future__ import annotations

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import stage, steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import MaybeNumber
from ..core.layer_inputs import TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class Crossovers(Algorithm):
    """Compares each horizon wherever lines cross, and levels the lines.

    The misfits are the best check on a survey's errors. Levelling shifts each line by a constant,
    which suits a wrong time zero. Look at a line that stands out before you level it: it may
    follow the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.
    """

    title = "Crossovers and levelling"
    keywords = "crossover, misfit, level, adjust, quality, mistie"

    INPUT = TableInput(
        "Picks", "Compared in depth if they have depths, and otherwise in time or elevation."
    )
    MAX_GAP = MaybeNumber(
        "Longest gap (m)",
        "Picks further apart are not joined. By default twelve usual spacings.",
        (1e-3, 1e6),
        advanced=True,
    )
    OUTPUT = LayerOutput("Crossovers", schemas.CROSSOVERS)
    ADJUSTED = LayerOutput("Levelled picks", schemas.LEVELLED_PICKS, optional=True)
    REPORT = ReportOutput()
    RMS = Result("RMS misfit")
    RMS_LEVELLED = Result("RMS misfit after levelling")

    def execute(self) -> None:
        import numpy as np

        from ...figures.profiles import crossover_figure
        from ...formats.tables.contents import located, points_of
        from ...formats.tables.crossovers import CrossedPicks
        from ...formats.tables.picks import stacked

        picks = CrossedPicks(located(self.INPUT))
        parts, lines = [], []
        with stage(0, 0.5):
            for horizon in steps(picks.horizons):
                crossings, shifts = picks.cross(horizon, self.MAX_GAP)
                parts.append(crossings)
                lines += shifts
        found = stacked(parts)
        if not np.isfinite(points_of(picks.table)).any():
            raise FirnlineError(
                f"{self.INPUT.source} has no positions, so its lines cannot cross. Import them "
                "with POSITIONS."
            )
        for horizon, line, _, shift, stands_out in lines:
            if stands_out:
                warn(
                    f"Line {line} stands out: its {horizon} is {-shift:+.3g} {picks.unit} from "
                    "the lines that it crosses."
                )
        self.OUTPUT.write(
            {name: c for name, c in found.items() if name != "points"},
            found["points"],
            picks.table.crs,
        )
        with stage(0.5, 1):
            if self.ADJUSTED.wanted:
                self.ADJUSTED.write(picks.levelled(), points_of(picks.table), picks.table.crs)
        if not len(found["line"]):
            warn(
                "No lines cross where both have picks, so there is nothing to compare or to "
                "level. Lines are told apart by the field 'line'."
            )
            self.REPORT.numbers("Misfits", {"Crossings": "0"})
            return

        before, after = found[f"misfit_{picks.unit}"], found[f"levelled_misfit_{picks.unit}"]
        self.RMS, self.RMS_LEVELLED = np.sqrt(np.mean(before**2)), np.sqrt(np.mean(after**2))
        summary = [
            (
                name,
                int(own.sum()),
                np.sqrt(np.mean(before[own] ** 2)),
                np.abs(before[own]).max(),
                np.sqrt(np.mean(after[own] ** 2)),
                np.sqrt(np.mean(found[f"misfit_sd_{picks.unit}"][own] ** 2)),
            )
            for name in picks.horizons
            if (own := found["horizon"] == name).any()
        ]
        self.REPORT.table(
            f"Misfits of {picks.field}",
            (
                "Horizon",
                "Crossings",
                "RMS",
                "Largest",
                "RMS after levelling",
                "RMS expected from the picks' errors",
            ),
            summary,
        )
        self.REPORT.figure(
            "The misfits on the map, and before and after levelling.",
            crossover_figure,
            found["points"],
            before,
            after,
            picks.unit,
        )
        rows = [
            (*row[:4], "stands out" * bool(row[4]))
            for row in sorted(lines, key=lambda row: -abs(row[3]))
        ]
        self.REPORT.table(
            "Lines", ("Horizon", "Line", "Crossings", f"Shift ({picks.unit})", ""), rows
        )
        self.REPORT.assume(
            "A misfit is the first line less the other. Errors that all lines share, such as the "
            "velocity's, do not show in it."
        )
