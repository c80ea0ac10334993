"""One log onto the depths of another."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..formats import schemas
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, stage, warn
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, Count, Number, Table, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.report import Report

if TYPE_CHECKING:
    from ..geophysics.ties.tie import Tie


class Tied(Outcome):
    tied: core.Layer
    correlation: float
    p_value: float


@workflow(
    "Tie a log to a core",
    group="cores",
    keywords="dtw, cow, warp, tie, core, ecm, dep, density, synchronise",
    INPUT=Table("log", "Log", takes="log model profile other").means(
        "A velocity model, a trace, or a core log. To tie some other column, set the columns to "
        "value=<name>."
    ),
    REFERENCE=Table("reference", "Reference log", takes="log model profile other").means(
        "Its depths are taken as right."
    ),
    METHOD=Choice(
        "method",
        "Method",
        {
            "cow": "Correlation in segments (COW)",
            "dtw": "DTW within limits",
            "classic_dtw": "Textbook DTW",
        },
    ).means(
        "cow does best on real cores. dtw warps sample by sample within the limits. classic_dtw "
        "pins both ends and has no limit on stretch."
    ),
    TIE_POINTS=Table("tie_points", "Tie points").means(
        "Depths known to match: depth_m in the log, and tied_depth_m in the reference."
    ),
    MAX_SHIFT=Number("max_shift_m", "Greatest shift (m)", (0.1, 1e4)).means(
        "By default 8 m for radar, 12 m for density, and otherwise 20 m more than the stretch "
        "allows."
    ),
    MAX_STRETCH=Number("max_stretch_percent", "Greatest stretch (%)", (2, 200)).means(
        "By default 15 for radar, 30 for density, 200 for a match of peaks or between tie points, "
        "and otherwise 100."
    ),
    VELOCITY_MODEL=velocity_model().means("Only for a trace that has times and no depths."),
    SURROGATES=Count("surrogates", "Surrogates", (0, 9999), advanced=True).means(
        "Shuffled logs that the tie must beat. 39 can show significance at 0.025; more take longer."
    ),
    OUTPUT=LayerOutput("tied", "Tied log", schemas.TIED_LOG),
    REPORT=ReportOutput(),
    CORRELATION=Result("correlation", "Correlation after the tie"),
    P_VALUE=Result("p_value", "Chance that unrelated logs tie as well"),
)
def dtw_tie(
    log: core.TableLike,
    reference: core.TableLike,
    *,
    method: str = "cow",
    tie_points: core.TableLike | None = None,
    max_shift_m: float | None = None,
    max_stretch_percent: float | None = None,
    velocity_model: core.ModelsLike = None,
    surrogates: int = 39,
) -> Tied:
    """Puts a log on the depth scale of a reference core, by stretching it until their features
    match.

    It ties a velocity model to a density log, a radar trace to a synthetic one or to conductivity,
    or one core to another. Warping makes any two logs look alike, so heed the p-value and the
    confidence. A tied velocity model converts picks to the core's depths.

    Examples
    --------
    >>> tied = firnline.dtw_tie("survey/core/ecm.csv", "survey/core/dep.csv", surrogates=0)
    >>> tied.correlation > 0.5
    True

    Sources
    -------
    Travassos et al. 2022.
    """
    import numpy as np

    from ..figures.cores import permittivity_figure, tie_figure
    from ..formats.columns.core_logs import paired_logs, pairing_of, radar_velocity_m_us
    from ..formats.columns.velocity_models import velocity_models_from
    from ..geophysics.firn.mixing import permittivity
    from ..geophysics.ties.preparation import DESCRIPTIONS
    from ..geophysics.ties.tie import LEVEL, RIGHT_M, tie, tied_columns

    log = core.as_table(log, "log")
    reference = core.as_table(reference, "reference")
    tie_points = core.maybe_table(tie_points, "tie_points")
    velocity_model = core.as_models(velocity_model)
    first, second = paired_logs(log, reference, next(iter(velocity_model), None))
    if first.kind == "velocity" and len(velocity_models_from(log)) > 1:
        raise FirnlineError("{} has several sites. Select the one at the core.", [log.source])
    stretch = None if max_stretch_percent is None else max_stretch_percent / 100
    pairing = pairing_of(first, second, stretch, max_shift_m, tie_points)
    for table, log_read, how in zip((log, reference), (first, second), pairing.preparations):
        note("{}: '{}' is compared by {}.", [table.source, log_read.label, DESCRIPTIONS[how]])
    with stage(0, 0.9):
        result = tie(pairing, method, surrogates)
    _tell_of(result)

    model = velocity_models_from(log, tied=False)[0] if first.kind == "velocity" else None
    added = tied_columns(result, first.depth_m, model)
    tied = core.Layer.of(schemas.TIED_LOG, log.fields() | added, log.points, log.crs)

    report, shift_m = Report(), added["shift_m"]
    report.numbers(
        "Result",
        {
            "Correlation of the best warp": f"{result.correlation:.2f}",
            f"p-value against surrogates (significant at {LEVEL:g} or less)": result.p_value,
            "Shifts": f"{np.nanmin(shift_m):+.2f} to {np.nanmax(shift_m):+.2f} m",
            "Share of the best warp that is used": f"{100 * result.used:.0f} %",
            "Compared every": f"{result.first.step_m:.2f} m, in segments of "
            f"{result.segment_m:.1f} m",
        },
    )
    errors_m = result.errors_m(result.first.depth_m)
    report.budget("a usual shift", {cause: np.median(sd) for cause, sd in errors_m.items()}, "m")
    report.figure(
        "Both prepared series before and after the tie, the shifts, and the confidence.",
        tie_figure,
        result,
    )
    if model:
        shown = permittivity(radar_velocity_m_us(log))
        caption = "Permittivity at corrected depths, as in figure 5 of Travassos et al. 2022."
        report.figure(caption, permittivity_figure, first.depth_m, added["tied_depth_m"], shown)
    report.assume(
        "Surrogates have the log's values and spectrum in another order, and are warped in "
        "the same way. Where two cores' peaks match, the odds of that bound the p-value.",
        f"Confidence is the probability that the tie is right there, within {RIGHT_M} m or three "
        "steps: that the logs match at all, and that no other warp is the true one.",
    )
    return Tied(report, tied, result.correlation, result.p_value)


def _tell_of(result: Tie) -> None:
    from ..geophysics.ties.tie import LEVEL

    if not result.used:
        warn(
            "The tie is no better than chance (p = {:.2f}): unrelated logs match as well. It "
            "moves no depth. Give {TIE_POINTS} that you trust.",
            [result.p_value],
        )
    elif result.p_value > LEVEL:
        warn(
            "The tie is hardly better than chance (p = {:.2f}). Check it at a known horizon.",
            [result.p_value],
        )
    if result.turn_rad is not None:
        turn_deg = (round(math.degrees(result.turn_rad)) + 179) % 360 - 179
        note("The trace's phase was turned by {}° to match the reference's.", [turn_deg])
