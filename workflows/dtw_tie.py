"""One log onto the depths of another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..figures.cores import tie_figure
from ..formats.tables.contents import velocity_models_from
from ..formats.tables.core_logs import paired_logs, pairing_of
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, stage, warn
from ..geophysics.ties.preparation import DESCRIPTIONS
from ..geophysics.ties.tie import LEVEL, RIGHT_M, tie
from .core import schemas
from .core.given import (
    ModelsLike,
    TableLike,
    as_models,
    as_table,
    maybe_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow


@dataclass(frozen=True, repr=False, eq=False)
class Tied(Outcome):
    tied: Layer
    correlation: float
    p_value: float


@workflow(
    method="cow dtw classic_dtw",
    max_shift_m=(0.1, 10000),
    max_stretch_percent=(2, 200),
    surrogates=(0, 9999),
)
def dtw_tie(
    log: TableLike,
    reference: TableLike,
    *,
    method: str = "cow",
    tie_points: TableLike | None = None,
    max_shift_m: float | None = None,
    max_stretch_percent: float | None = None,
    velocity_model: ModelsLike = None,
    surrogates: int = 39,
) -> Tied:
    """Put a log on the depth scale of a reference core, by stretching it until they match.

    It ties a velocity model to a density log, a radar trace to a synthetic one or to conductivity,
    or one core to another. Warping makes any two logs look alike, so heed the p-value and the
    confidence. A tied velocity model converts picks to the core's depths.

    Parameters
    ----------
    log : Log. A velocity model, a trace, or a core log. To tie some other column, set the columns
        to value=<name>.
    reference : Reference log. Its depths are taken as right.
    method : Method. cow does best on real cores. dtw warps sample by sample within the limits.
        classic_dtw pins both ends and has no limit on stretch. One of "cow", "dtw", "classic_dtw".
    tie_points : Tie points. Depths known to match: depth_m in the log, and tied_depth_m in the
        reference.
    max_shift_m : Greatest shift (m). By default 8 m for radar, 12 m for density, and otherwise 20 m
        more than the stretch allows.
    max_stretch_percent : Greatest stretch (%). By default 15 for radar, 30 for density, and
        otherwise 100.
    velocity_model : Velocity model. Only for a trace that has times and no depths.
    surrogates : Surrogates. Shuffled logs that the tie must beat. 39 can show significance at
        0.025; more take longer.

    Returns
    -------
    tied : Tied log.
    correlation : Correlation after the tie.
    p_value : Chance that unrelated logs tie as well.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> tied = firnline.dtw_tie("survey/core/ecm.csv", "survey/core/dep.csv", surrogates=0)
    >>> tied.correlation > 0.5
    True

    Sources
    -------
    Travassos et al. 2022.
    """
    log = as_table(log)
    reference = as_table(reference)
    tie_points = maybe_table(tie_points)
    velocity_model = as_models(velocity_model)
    report = Report("Tie a log to a core")
    first, second = paired_logs(log, reference, next(iter(velocity_model), None))
    if first.kind == "velocity" and len(velocity_models_from(log)) > 1:
        raise FirnlineError("{} has several sites. Select the one at the core.", [log.source])
    pairing = pairing_of(
        first,
        second,
        max_stretch_percent and max_stretch_percent / 100,
        max_shift_m,
        tie_points,
    )
    for table, own, how in zip((log, reference), (first, second), pairing.preparations):
        note("{}: '{}' is compared by {}.", [table.source, own.label, DESCRIPTIONS[how]])
    with stage(0, 0.9):
        result = tie(pairing, method, surrogates)
    if result.p_value > LEVEL:
        warn(
            "The tie is no better than chance (p = {:.2f}): unrelated logs match as well. Do not "
            "use it without tie points that you trust.",
            [result.p_value],
        )

    depth_m, more = first.depth_m, {}
    tied_m = depth_m + result.shift_m(depth_m)
    if first.kind == "velocity":
        model = velocity_models_from(log, tied=False)[0]
        warped = model.warped(model.depth_m + result.shift_m(model.depth_m))
        tied_m, more = (
            np.interp(depth_m, model.depth_m, warped.depth_m),
            {"tied_velocity_m_us": np.interp(depth_m, model.depth_m, warped.velocity_m_us)},
        )
    confidence = np.interp(depth_m, result.first.depth_m, result.confidence, 0, 0)
    added = {
        "depth_m": depth_m,
        "tied_depth_m": tied_m,
        "shift_m": tied_m - depth_m,
        "confidence": confidence,
    }
    tied = Layer.of(schemas.TIED_LOG, {**log.fields(), **added, **more}, log.points, log.crs)
    correlation, p_value = result.correlation, result.p_value

    report.numbers(
        "Result",
        {
            "Correlation": result.correlation,
            f"p-value against surrogates (significant at {LEVEL:g} or less)": result.p_value,
            "Shifts": f"{np.nanmin(tied_m - depth_m):+.2f} to {np.nanmax(tied_m - depth_m):+.2f} m",
            "Compared every": f"{result.first.step_m:.2f} m, in segments of "
            f"{result.segment_m:.1f} m",
        },
    )
    report.figure(
        "Both prepared series before and after the tie, the shifts, and the confidence.",
        tie_figure,
        result,
    )
    report.assume(
        "Surrogates have the log's values and spectrum in another order, and are warped in "
        "the same way.",
        f"Confidence is the probability that the tie is right there, within {RIGHT_M} m or three "
        "steps: that the logs match at all, and that no other warp is the true one.",
    )
    return Tied(report, tied, correlation, p_value)
