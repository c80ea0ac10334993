"""Travel times to depths."""

from __future__ import annotations

from dataclasses import replace

from ..formats import schemas
from ..geophysics.constants import ERASED, FIRN_SPREAD
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note
from ..geophysics.firn.ice import GRIP_ICE, Ice
from . import core
from .core.declaration import workflow
from .core.inputs import IceVelocity, Number, Table, dem, geoid, heights, velocity_model
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput


class Converted(Outcome):
    depths: core.Layer


@workflow(
    "Convert picks to depth",
    group="velocity",
    keywords="depth, thickness, elevation, travel time, velocity, firn",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "From {track_horizons} or {import_picks}, or any table with twtt_ns."
    ),
    VELOCITY_MODEL=velocity_model().means(
        "From {firn_correction} or {cdp_velocity}. Merge the layers of several sites to "
        "interpolate between them."
    ),
    ICE_VELOCITY=IceVelocity("ice", "Velocity in ice, without a model (m/µs)", or_snow=True).means(
        "If not set, as the picks were converted before, or else the 168.1 ± 0.5 of central "
        "Greenland at −32 °C. For snow, firn or debris, give its mean velocity."
    ),
    SNOW_DENSITY=Number(
        "snow_density_kg_m3", "Density of snow or firn, without a model (kg/m³)", (50, 917)
    ).means(
        "One mean density, from which the velocity of dry snow follows. For wet snow, give its "
        "velocity too."
    ),
    SNOW_DENSITY_SD=Number(
        "snow_density_sd_kg_m3", "Error of that density (kg/m³)", (0, 300), advanced=True
    ).means("One standard deviation."),
    DEM=dem().means(
        "Replaces the picks' own heights, unless the glacier has changed between them."
    ),
    HEIGHTS=heights(),
    GEOID=geoid(),
    ANTENNA_SEPARATION=Number(
        "antenna_separation_m", "Antenna separation (m)", (0, 1000), advanced=True
    ).means("Replaces the picks' own."),
    FIRN_SPREAD=Number(
        "firn_spread_percent", "Difference in firn between far sites (%)", (0, 100), advanced=True
    ).means("Of the firn correction. The error grows towards it over some 300 km from a site."),
    SURFACE_SD=Number(
        "surface_sd_ns", "Error of the surface's time (ns)", (0, 1e4), advanced=True
    ).means(
        "On flown lines. By default the field surface_twtt_sd_ns, or else that of the line's "
        "sharper picks."
    ),
    OUTPUT=LayerOutput("depths", "Picks with depth", schemas.CONVERTED_PICKS),
    REPORT=ReportOutput(),
)
def depth_convert(
    picks: core.TableLike,
    *,
    velocity_model: core.ModelsLike = None,
    ice: Ice | None = None,
    snow_density_kg_m3: float | None = None,
    snow_density_sd_kg_m3: float = 30,
    dem: core.RasterLike | None = None,
    antenna_separation_m: float | None = None,
    firn_spread_percent: float = 100 * FIRN_SPREAD,
    surface_sd_ns: float | None = None,
    heights: str = "auto",
    geoid: core.RasterLike | None = None,
) -> Converted:
    """Turns the travel times of picks into depths and elevations, each with its error.

    Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in
    snow one velocity or density. Depths count from the surface, also on a flown line. The error of
    a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water
    equivalent above it. Picks that were converted before keep their model, unless you give another.

    Examples
    --------
    >>> firn = firnline.firn_correction("survey/density.csv")
    >>> depths = firnline.depth_convert({"twtt_ns": [3000], "twtt_sd_ns": 5}, velocity_model=firn)
    >>> round(float(depths["depth_m"][0]))
    259

    Sources
    -------
    Hempel et al. 2000.
    """
    import numpy as np

    from ..formats.columns import quantities as q
    from ..formats.columns.pick_table import PickTable
    from ..geophysics.firn.blends import warn_of_deep_firn
    from ..geophysics.firn.snow import constant_model, warn_of_wet_snow
    from .steps import conversion

    models, rasters = (
        core.as_models(velocity_model),
        (core.maybe_dem(dem), core.maybe_raster(geoid)),
    )
    found = PickTable.of(core.as_table(picks, "picks"), needed=q.TWTT)
    found = replace(found, twtt_ns=np.where(found.origin == ERASED, np.nan, found.twtt_ns))
    found = conversion.with_separation(found, antenna_separation_m)
    found = conversion.with_surface_error(found, surface_sd_ns)
    if found.is_relocated:
        raise FirnlineError(
            "{} has been relocated, so its times no longer belong to its places. Convert the "
            "picks as tracked, and relocate those.",
            [found.source],
        )
    if models and snow_density_kg_m3:
        raise FirnlineError("Give a {VELOCITY_MODEL} or a {SNOW_DENSITY}, not both.")
    if models and ice:
        note("{VELOCITY_MODEL} has its own velocity in ice, so {ICE_VELOCITY} was not used.")

    blends = [] if models or snow_density_kg_m3 or ice else conversion.as_before(found)
    if not blends:
        snow = snow_density_kg_m3, snow_density_sd_kg_m3
        used = models or [constant_model(ice or GRIP_ICE, *snow)]
        blends = conversion.by_site(found, used, firn_spread_percent / 100)
    depths = conversion.converted(found, blends)
    warn_of_deep_firn(models, depths.depth_m)
    warn_of_wet_snow([model for blend in blends for model in blend.models], depths.depth_m)
    if not (models or snow_density_kg_m3):
        conversion.warn_of_lost_firn(found, depths, ice is not None)
    surface = conversion.surface_of(found, depths, heights, *rasters)
    layer = conversion.converted_layer(found, blends, depths, surface)
    surface.add_to(report := conversion.conversion_report(layer, found, blends))
    return Converted(report, layer)
