"""The velocity from known depths: layers in a core, or probes of the snow."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..formats import schemas
from ..formats.names import horizon_name
from ..geophysics.constants import BED
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import warn
from ..geophysics.firn.ice import Ice
from . import core
from .core.declaration import workflow
from .core.inputs import Number, Table, Text, scale_sd, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput, Result
from .core.report import Report, with_error

if TYPE_CHECKING:
    from ..formats.columns.table import Table as Sheet
    from ..geophysics.firn.calibration import Calibration


class Calibrated(Outcome):
    model: core.Layer
    ice_velocity_m_us: float
    ice_velocity_sd_m_us: float
    offset_m: float
    offset_sd_m: float
    density_kg_m3: float | None = None
    density_sd_kg_m3: float | None = None
    probe_rmse_m: float | None = None


@workflow(
    "Calibrate velocity on a core or probes",
    group="velocity",
    keywords="velocity, core, calibrate, offset, layer, volcanic, snow, probe, density",
    INPUT=Table("layers", "Layers or probes", takes="picks").means(
        "A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, and "
        "a horizon name. Or a row a probe, with its position and depth."
    ),
    PICKS=Table("picks", "Picks beside the probes", takes="picks").means(
        "From {track_horizons}. Probes with no CRS are taken to be in theirs."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "Gives the firn correction. Without it, the offset includes that."
    ),
    SNOW_DENSITY=Number("snow_density_kg_m3", "Density in a pit (kg/m³)", (50, 917)).means(
        "For probes in wet snow, whose velocity does not tell its density."
    ),
    SCALE_SD=scale_sd(),
    HORIZON=Text("horizon", "Horizon that was probed", advanced=True).means("By default 'bed'."),
    MAX_DISTANCE=Number(
        "max_distance_m", "Greatest distance of a probe (m)", (0.01, 1e4), advanced=True
    ).means("From the nearest pick."),
    PROBE_SD=Number("probe_sd_m", "Error that all probes share (m)", (0, 1), advanced=True).means(
        "As when the tip enters the soil, or the sledge sinks in. No fit can see it."
    ),
    OUTPUT=LayerOutput("model", "Calibrated velocity model", schemas.VELOCITY_MODEL),
    REPORT=ReportOutput(),
    ICE_VELOCITY=Result("ice_velocity_m_us", "Velocity in ice (m/µs)"),
    ICE_VELOCITY_SD=Result("ice_velocity_sd_m_us", "Error of the velocity in ice (m/µs)"),
    OFFSET=Result("offset_m", "Radar depth less core depth (m)"),
    OFFSET_SD=Result("offset_sd_m", "Error of the offset (m)"),
    DENSITY=Result("density_kg_m3", "Density of the probed snow (kg/m³)"),
    DENSITY_SD=Result("density_sd_kg_m3", "Error of that density (kg/m³)"),
    PROBE_RMSE=Result("probe_rmse_m", "RMS miss of a probe that is left out (m)"),
)
def calibrate_velocity(
    layers: core.TableLike,
    *,
    velocity_model: core.ModelsLike = None,
    scale_sd_percent: float = 0.05,
    picks: core.TableLike | None = None,
    snow_density_kg_m3: float | None = None,
    horizon: str = "",
    max_distance_m: float = 5,
    probe_sd_m: float = 0.02,
) -> Calibrated:
    """Finds the velocity from known depths: of radar layers in a core, or of snow at probes.

    In a core, the right velocity is the one at which all layers share one offset between radar and
    core. The offset is radar depth less core depth. It is a difference of datum, such as the snow
    that fell between the two, and is not put into the model.

    Probes are compared with the picks beside them. They give the snow's velocity and, if it is dry,
    its density. Each probe is also predicted from the others.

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
    if picks is not None:
        settings = horizon_name(horizon) or BED, max_distance_m, probe_sd_m, snow_density_kg_m3
        return _on_probes(layers, core.as_table(picks, "picks"), *settings)
    if not layers.has(q.TWTT):
        raise FirnlineError(
            "{} has no travel times. For layers, add their twtt_ns. For probes, give the {PICKS} "
            "beside them.",
            [layers.source],
        )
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
    twtt_ns, depth_m = layers.numbers(q.TWTT), layers.numbers(q.DEPTH)
    names = layers.text(q.NAME, "")
    errors = (layers.numbers(q.exactly(name), 0.0) for name in ("twtt_sd_ns", "depth_sd_m"))
    with concerning(layers.source):
        result = calibrate(
            twtt_ns, depth_m, combined_sd_m(start, *errors), start, scale_sd_percent / 100
        )

    _warn_of_misfits(result, names)
    crs = suitable_crs(np.array([start.longitude]), np.array([start.latitude]))
    ice = result.ice.velocity_m_us, result.ice.velocity_sd_m_us
    offset = result.offset_m, result.offset_sd_m

    report = _report(result, names, scale_sd_percent / 100)
    return Calibrated(report, core.Layer.of_model(result.model, crs), *ice, *offset)


def _on_probes(probes: Sheet, picks: Sheet, *settings: Any) -> Calibrated:
    from ..formats.columns import quantities as q
    from ..formats.columns.pick_table import PickTable
    from .steps.probes import probe_report, probed

    found = probed(probes, PickTable.of(picks, needed=q.TWTT), *settings)
    velocity = found.fit.velocity_m_us, found.fit.velocity_sd_m_us
    density = found.density_kg_m3, found.density_sd_kg_m3
    model = core.Layer.of_model(found.model, "")
    return Calibrated(probe_report(found), model, *velocity, 0, 0, *density, found.fit.rmse_m)


def _warn_of_misfits(result: Calibration, names: Any) -> None:
    for row in result.misfit.nonzero()[0]:
        warn(
            "The layer {} at {:g} m does not fit: it is {:+.1f} m off the others, and was left "
            "out.",
            [names[row] or row + 1, result.core_depth_m[row], result.miss_m[row]],
        )
    if len(result.misfit) == 2:
        warn(
            "Two layers leave nothing to check the fit by. Unless errors were given, each was "
            "taken as good to 1 m."
        )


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
