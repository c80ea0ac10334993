"""The misfits where lines cross."""

from __future__ import annotations

from ..formats import schemas
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import stage, steps, warn
from . import core
from .core.declaration import workflow
from .core.inputs import Number, Table
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.report import Report


class Crossed(Outcome):
    crossings: core.Layer
    levelled: core.Layer
    rms: float | None
    rms_levelled: float | None


@workflow(
    "Crossovers and levelling",
    group="surfaces",
    keywords="crossover, misfit, level, adjust, quality, mistie",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "Compared in depth if they have depths, and otherwise in time or elevation."
    ),
    MAX_GAP=Number("max_gap_m", "Longest gap (m)", (1e-3, 1e6), advanced=True).means(
        "Picks further apart are not joined. By default twelve usual spacings."
    ),
    OUTPUT=LayerOutput("crossings", "Crossovers", schemas.CROSSOVERS),
    ADJUSTED=LayerOutput("levelled", "Levelled picks", schemas.LEVELLED_PICKS, optional=True),
    REPORT=ReportOutput(),
    RMS=Result("rms", "RMS misfit"),
    RMS_LEVELLED=Result("rms_levelled", "RMS misfit after levelling"),
)
def crossovers(picks: core.TableLike, *, max_gap_m: float | None = None) -> Crossed:
    """Compares each horizon wherever lines cross, and levels the lines.

    The misfits are the best check on a survey's errors. Levelling shifts each line by a constant,
    which suits a wrong time zero. Look at a line that stands out before you level it: it may follow
    the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.

    Where lines of different dates cross, the bed's elevations are compared, and the change of the
    surface is reported. No date is levelled onto another.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> firnline.crossovers(picks).rms < 0.5
    True

    Sources
    -------
    Least-squares levelling, with one shift for each line.
    """
    import numpy as np

    from ..formats.columns.pick_table import PickTable
    from ..geophysics.numerics import stacked
    from .steps.crossed_picks import SOUGHT, CrossedPicks, report_misfits

    table = PickTable.of(core.as_table(picks, "picks"), *SOUGHT)
    report, crossed = Report(), CrossedPicks(table)
    if not np.isfinite(table.points).any():
        raise FirnlineError(
            "{} has no positions, so its lines cannot cross. Import them with {POSITIONS}.",
            [table.source],
        )
    parts, lines = [], []
    with stage(0, 0.5):
        for horizon in steps(crossed.horizons):
            of_horizon, shifts = crossed.cross(horizon, max_gap_m)
            parts.append(of_horizon)
            lines += shifts
    found = stacked(parts)
    for horizon, line, _, shift, stands_out in lines:
        if stands_out:
            warn(
                "Line {} stands out: its {} is {:+.3g} {} from the lines that it crosses.",
                [line, horizon, -shift, crossed.unit],
            )
    points = found.pop("points")
    crossings = core.Layer.of(schemas.CROSSOVERS, found, points, table.crs)
    levelled = core.Layer.of(schemas.LEVELLED_PICKS, crossed.levelled(), table.points, table.crs)
    if len(crossings):
        return Crossed(
            report, crossings, levelled, *report_misfits(report, crossed, crossings, lines)
        )
    warn(
        "No lines cross where both have picks, so there is nothing to compare or to "
        "level. Lines are told apart by the field 'line'."
    )
    report.numbers("Misfits", {"Crossings": "0"})
    return Crossed(report, crossings, levelled, None, None)
