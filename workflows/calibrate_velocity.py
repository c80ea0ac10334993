"""The ice velocity from layers that a core dates."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..formats import schemas
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import Ice
from . import core
from .core.declaration import workflow
from .core.inputs import Table, scale_sd, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.report import Report, with_error

if TYPE_CHECKING:
    from ..geophysics.firn.calibration import Calibration


class Calibrated(Outcome):
    model: core.Layer
    ice_velocity_m_us: float
    ice_velocity_sd_m_us: float
    offset_m: float
    offset_sd_m: float


@workflow(
    "Calibrate velocity on a core",
    group="velocity",
    keywords="velocity, core, calibrate, offset, layer, volcanic",
    INPUT=Table("layers", "Layers", takes="picks").means(
        "A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, and "
        "a horizon name."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "Gives the firn correction. Without it, the offset includes that."
    ),
    SCALE_SD=scale_sd(),
    OUTPUT=LayerOutput("model", "Calibrated velocity model", schemas.VELOCITY_MODEL),
    REPORT=ReportOutput(),
    ICE_VELOCITY=Result("ice_velocity_m_us", "Velocity in ice (m/µs)"),
    ICE_VELOCITY_SD=Result("ice_velocity_sd_m_us", "Error of the velocity in ice (m/µs)"),
    OFFSET=Result("offset_m", "Radar depth less core depth (m)"),
    OFFSET_SD=Result("offset_sd_m", "Error of the offset (m)"),
)
def calibrate_velocity(
    layers: core.TableLike,
    *,
    velocity_model: core.ModelsLike = None,
    scale_sd_percent: float = 0.05,
) -> Calibrated:
    """Refines the ice velocity from radar layers whose depths are known in a core.

    The right velocity is the one at which all layers share one offset between radar and core. The
    offset is radar depth less core depth. It is a difference of datum, such as the snow that fell
    between the two, and is not put into the model.

    Examples
    --------
    >>> layers = {"twtt_ns": [6000, 12000, 18000], "depth_m": [505, 1010, 1515], "depth_sd_m": 0.2}
    >>> round(firnline.calibrate_velocity(layers).ice_velocity_m_us, 1)
    168.3

    Sources
    -------
    Hempel et al. 2000, Fig. 3.
    """
    import numpy as np

    from ..formats.columns import quantities as q
    from ..formats.crs import suitable_crs
    from ..geophysics.firn.calibration import calibrate, combined_sd_m
    from ..geophysics.firn.velocity_model import VelocityModel

    layers = core.as_table(layers, "layers")
    velocity_model = core.as_models(velocity_model)
    if len(velocity_model) > 1:
        raise FirnlineError("{VELOCITY_MODEL} has several sites. Select the one at the core.")
    if not velocity_model:
        warn(
            "With no velocity model there is no firn correction: it is in the offset, and not "
            "in the output."
        )
    start = velocity_model[0] if velocity_model else VelocityModel.uniform(Ice())
    layers = layers.take(np.isfinite(layers.numbers(q.TWTT) + layers.numbers(q.DEPTH)))
    twtt_ns, depth_m, names = (
        layers.numbers(q.TWTT),
        layers.numbers(q.DEPTH),
        layers.text(q.NAME, ""),
    )
    errors = (layers.numbers(q.exactly(name), 0.0) for name in ("twtt_sd_ns", "depth_sd_m"))
    with concerning(layers.source):
        result = calibrate(
            twtt_ns, depth_m, combined_sd_m(start, *errors), start, scale_sd_percent / 100
        )

    for row in np.flatnonzero(result.misfit):
        warn(
            "The layer {} at {:g} m does not fit: it is {:+.1f} m off the others, and was left "
            "out.",
            [names[row] or row + 1, depth_m[row], result.miss_m[row]],
        )
    if len(depth_m) == 2:
        warn(
            "Two layers leave nothing to check the fit by. Unless errors were given, each was "
            "taken as good to 1 m."
        )
    crs = suitable_crs(np.array([start.longitude]), np.array([start.latitude]))
    ice = result.ice.velocity_m_us, result.ice.velocity_sd_m_us
    offset = result.offset_m, result.offset_sd_m

    report = _report(result, names, scale_sd_percent / 100)
    return Calibrated(report, core.Layer.of_model(result.model, crs), *ice, *offset)


def _report(result: Calibration, names: Iterable[str], scale_sd: float) -> Report:
    from ..figures.cdp import calibration_figure
    from ..geophysics.budget import with_rest

    report, ice = Report(), result.ice
    numbers = {
        "Velocity in ice": with_error(ice.velocity_m_us, ice.velocity_sd_m_us, "m/µs"),
        "Offset": with_error(result.offset_m, result.offset_sd_m, "m"),
    }
    report.numbers("Result", numbers)
    by_scale = {"the core's depths and the radar's clock": ice.velocity_m_us * scale_sd}
    errors = with_rest(by_scale, "the layers' scatter", ice.velocity_sd_m_us)
    report.budget("the velocity", errors, "m/µs")
    caption = "Each layer's offset against the ice velocity, as in Fig. 3 of Hempel et al. 2000."
    report.figure(caption, calibration_figure, result)
    depths_m = result.core_depth_m, result.radar_depth_m, result.miss_m
    verdicts = ("does not fit" * bool(misfit) for misfit in result.misfit)
    rows = zip(names, *(column.round(2) for column in depths_m), verdicts)
    report.table("Layers", ("Name", "Core depth (m)", "Radar depth (m)", "Misfit (m)", ""), rows)
    report.assume(
        "Times are vertical two-way times.",
        "Any error of the firn correction is part of the offset.",
    )
    return report
