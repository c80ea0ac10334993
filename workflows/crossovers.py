"""The misfits where lines cross."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..figures.profiles import crossover_figure
from ..formats.tables.contents import located, points_of
from ..formats.tables.picks import stacked
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import stage, steps, warn
from .core import schemas
from .core.crossed_picks import CrossedPicks
from .core.given import (
    TableLike,
    as_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow


@dataclass(frozen=True, repr=False, eq=False)
class Crossed(Outcome):
    crossings: Layer
    levelled: Layer
    rms: float | None
    rms_levelled: float | None


@workflow(max_gap_m=(0.001, 1e6))
def crossovers(picks: TableLike, *, max_gap_m: float | None = None) -> Crossed:
    """Compare each horizon wherever lines cross, and level the lines.

    The misfits are the best check on a survey's errors. Levelling shifts each line by a constant,
    which suits a wrong time zero. Look at a line that stands out before you level it: it may follow
    the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.

    Parameters
    ----------
    picks : Picks. Compared in depth if they have depths, and otherwise in time or elevation.
    max_gap_m : Longest gap (m). Picks further apart are not joined. By default twelve usual
        spacings.

    Returns
    -------
    crossings : Crossovers.
    levelled : Levelled picks.
    rms : RMS misfit.
    rms_levelled : RMS misfit after levelling.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> firnline.crossovers(picks).rms < 0.5
    True

    Sources
    -------
    Least-squares levelling, with one shift for each line.
    """
    picks = as_table(picks)
    report = Report("Crossovers and levelling")
    crossed = CrossedPicks(located(picks))
    if not np.isfinite(points_of(crossed.table)).any():
        raise FirnlineError(
            "{} has no positions, so its lines cannot cross. Import them with {POSITIONS}.",
            [picks.source],
        )
    parts, lines = [], []
    with stage(0, 0.5):
        for horizon in steps(crossed.horizons):
            own_columns, shifts = crossed.cross(horizon, max_gap_m)
            parts.append(own_columns)
            lines += shifts
    found = stacked(parts)
    for horizon, line, _, shift, stands_out in lines:
        if stands_out:
            warn(
                "Line {} stands out: its {} is {:+.3g} {} from the lines that it crosses.",
                [line, horizon, -shift, crossed.unit],
            )
    crossings = Layer.of(
        schemas.CROSSOVERS,
        {name: c for name, c in found.items() if name != "points"},
        found["points"],
        crossed.table.crs,
    )
    levelled = Layer.of(
        schemas.LEVELLED_PICKS, crossed.levelled(), points_of(crossed.table), crossed.table.crs
    )
    if not len(found["line"]):
        warn(
            "No lines cross where both have picks, so there is nothing to compare or to "
            "level. Lines are told apart by the field 'line'."
        )
        report.numbers("Misfits", {"Crossings": "0"})
        return Crossed(report, crossings, levelled, None, None)

    before, after = found[f"misfit_{crossed.unit}"], found[f"levelled_misfit_{crossed.unit}"]
    rms, rms_levelled = np.sqrt(np.mean(before**2)), np.sqrt(np.mean(after**2))
    summary = [
        (
            name,
            int(own.sum()),
            np.sqrt(np.mean(before[own] ** 2)),
            np.abs(before[own]).max(),
            np.sqrt(np.mean(after[own] ** 2)),
            np.sqrt(np.mean(found[f"misfit_sd_{crossed.unit}"][own] ** 2)),
        )
        for name in crossed.horizons
        if (own := found["horizon"] == name).any()
    ]
    report.table(
        f"Misfits of {crossed.field}",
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
    report.figure(
        "The misfits on the map, and before and after levelling.",
        crossover_figure,
        found["points"],
        before,
        after,
        crossed.unit,
    )
    rows = [
        (*row[:4], "stands out" * bool(row[4]))
        for row in sorted(lines, key=lambda row: -abs(row[3]))
    ]
    report.table("Lines", ("Horizon", "Line", "Crossings", f"Shift ({crossed.unit})", ""), rows)
    report.assume(
        "A misfit is the first line less the other. Errors that all lines share, such as the "
        "velocity's, do not show in it."
    )
    return Crossed(report, crossings, levelled, rms, rms_levelled)
