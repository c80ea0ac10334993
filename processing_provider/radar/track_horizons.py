from __future__ import annotations

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import stage, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Count, Number
from ..core.layer_inputs import MaybeTable, TraverseInput
from ..core.outputs import LayerOutput, ReportOutput


class TrackHorizons(Algorithm):
    """Follows the bed or internal layers along radar lines, and gives a pick for each trace.

    With no help it finds the bed, as the deepest continuous echo, or the most continuous layers.
    Where it goes wrong, give it seeds. A layer keeps its name on every line that it can be
    followed onto at crossings. Where there is no echo there are no picks.
    """

    title = "Track horizons"
    keywords = "radar, pick, bed, layer, horizon, isochrone, seed"

    INPUT = TraverseInput()
    TARGET = Choice(
        "What to track",
        "The bed, internal layers, or both. With seeds, only the seeded horizons are tracked.",
        "bed layers both",
    )
    LAYER_COUNT = Count(
        "Number of layers", "How many internal layers to track on each line.", 3, (0, 100)
    )
    SEEDS = MaybeTable(
        "Seeds",
        "Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the bed), "
        "and either a position on the map or a line with its trace or distance_m.",
    )
    MIN_CONFIDENCE = Number(
        "Lowest confidence kept",
        "From 0 to 1. Picks below 0.5 follow an echo that is hardly there.",
        0,
        (0, 1),
        advanced=True,
    )
    OUTPUT = LayerOutput("Picks", schemas.PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        import numpy as np

        from ...figures.section import radargram_figure
        from ...formats.crs import WGS84, transform
        from ...formats.tables.picks import pick_fields, seeds_from, stacked
        from ...geophysics.tracking.survey import track

        lines = self.INPUT.lines
        with stage(0, 0.85):
            if self.SEEDS:
                seeds = seeds_from(self.SEEDS, lines, "layer_1" if self.TARGET == "layers" else BED)
                tracked = track(lines, BED in seeds, 0, seeds)
            else:
                tracked = track(
                    lines, self.TARGET != "layers", 0 if self.TARGET == "bed" else self.LAYER_COUNT
                )

        parts, summary = [], []
        for line, horizons in zip(lines, tracked):
            horizons = {
                name: picks.take(picks.confidence >= self.MIN_CONFIDENCE)
                for name, picks in sorted(horizons.items())
            }
            horizons = {name: picks for name, picks in horizons.items() if len(picks.trace)}
            if not horizons:
                warn(
                    f"{line.name}: no continuous echo was found. Look at it with 'Plot "
                    "radargrams', and give seeds."
                )
            for name, picks in horizons.items():
                parts.append(pick_fields(line, name, picks))
                share = 100 / len(line.amplitude)
                summary.append(
                    (
                        line.name,
                        name,
                        share * len(picks.trace),
                        share * np.sum(picks.confidence >= 0.5),
                        np.median(picks.twtt_sd_ns),
                    )
                )
        if not parts:
            raise FirnlineError(
                "No continuous echo was found on any line. Look at the lines with 'Plot "
                "radargrams', and give SEEDS."
            )
        columns = stacked(parts)
        points = np.column_stack([columns.pop("longitude"), columns.pop("latitude")])
        with stage(0.85, 1):
            self.OUTPUT.write(columns, transform(points, WGS84, self.INPUT.crs), self.INPUT.crs)

        self.REPORT.table(
            "Horizons",
            ("Line", "Horizon", "Picked (%)", "Confident (%)", "Usual error (ns)"),
            summary,
        )
        for line, horizons in list(zip(lines, tracked))[:12]:
            self.REPORT.figure(
                f"{line.name}. Faint picks have a confidence below 0.5.",
                radargram_figure,
                line,
                horizons,
            )
        self.REPORT.assume(
            "A pick is the peak of the echo's envelope, as time zero is the direct wave's.",
            "The bed is the deepest continuous echo that is no multiple. If the radar did not "
            "reach the bed, that is a layer.",
        )
