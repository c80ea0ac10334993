"""Travel times to depths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..figures.depths import depth_figure
from ..formats.tables import quantities as q
from ..formats.tables.contents import (
    air_times_ns,
    confidences,
    geographic,
    horizons_of,
    located,
    points_of,
    surface_heights,
)
from ..geophysics.constants import BED, CONFIDENT
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import warn
from ..geophysics.firn.depth import (
    Depths,
    below_surface,
    convert_to_depth,
    site_weights,
    with_doubt,
)
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.snow import constant_model, water_equivalent
from ..geophysics.numerics import members
from .core import schemas
from .core.given import (
    ModelsLike,
    RasterLike,
    TableLike,
    as_models,
    as_table,
    maybe_raster,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow

_DATED = set(schemas.DATED_PICKS.fields.split()) - set(schemas.DEPTH_PICKS.fields.split())
_DOUBTFUL = "doubtful"
_ICE = Ice()


@dataclass(frozen=True, repr=False, eq=False)
class Converted(Outcome):
    depths: Layer


@workflow(
    ice=(130, 299),
    snow_density_kg_m3=(50, 917),
    snow_density_sd_kg_m3=(0, 300),
    antenna_separation_m=(0, 1000),
)
def depth_convert(
    picks: TableLike,
    *,
    velocity_model: ModelsLike = None,
    ice: Ice = _ICE,
    snow_density_kg_m3: float | None = None,
    snow_density_sd_kg_m3: float = 30,
    dem: RasterLike | None = None,
    antenna_separation_m: float | None = None,
) -> Converted:
    """Turn the travel times of picks into depths and elevations, each with its error.

    Give a velocity model wherever there is firn. On bare ice, the ice velocity is enough, and in
    snow one velocity or density. Depths count from the surface, also on a flown line. The error of
    a bed pick grows with the chance that it is on the wrong echo. Each pick also gets the water
    equivalent above it.

    Parameters
    ----------
    picks : Picks. From `track_horizons` or `import_picks`, or any table with twtt_ns.
    velocity_model : Velocity model. From `firn_correction` or `cdp_velocity`. Merge the layers of
        several sites to interpolate between them.
    ice : Velocity in ice, without a model (m/µs), as `Ice(velocity, error)`. The default was
        measured at −32 °C in central Greenland. For snow or firn, give its mean velocity.
    snow_density_kg_m3 : Density of snow or firn, without a model (kg/m³). One mean density for dry
        snow or firn, from which the velocity follows.
    snow_density_sd_kg_m3 : Error of that density (kg/m³). One standard deviation.
    dem : Surface elevation (DEM). Used instead of the GPS heights wherever it has a value.
    antenna_separation_m : Antenna separation (m). Replaces the picks' own.

    Returns
    -------
    depths : Picks with depth.
    report : What was found, assumed and warned of.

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
    velocity_model = as_models(velocity_model)
    dem = maybe_raster(dem)
    report = Report("Convert picks to depth")
    picks = located(as_table(picks))
    if "moved_m" in picks.names:
        raise FirnlineError(
            f"{picks.source} has been relocated, so its times no longer belong to its places. "
            "Convert the picks as tracked, and relocate those."
        )
    if velocity_model and snow_density_kg_m3:
        raise FirnlineError("Give a VELOCITY_MODEL or a SNOW_DENSITY, not both.")
    models = velocity_model or [constant_model(ice, snow_density_kg_m3, snow_density_sd_kg_m3)]
    twtt_ns, twtt_sd_ns = picks.numbers(q.TWTT), picks.numbers(q.exactly("twtt_sd_ns"), np.nan)
    if np.any(np.isnan(twtt_sd_ns) & np.isfinite(twtt_ns)):
        warn("Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone.")
    separation_m = np.nan_to_num(picks.numbers(q.exactly("antenna_separation_m"), 0.0))
    if antenna_separation_m is not None:
        separation_m[:] = antenna_separation_m
    weights = (
        site_weights(models, *geographic(picks)) if len(models) > 1 else np.ones((1, len(picks)))
    )
    ice_ns, in_ice_m = below_surface(twtt_ns, air_times_ns(picks), separation_m)
    depths = convert_to_depth(ice_ns, np.nan_to_num(twtt_sd_ns), in_ice_m, models, weights)
    confidence, names = confidences(picks), horizons_of(picks)
    depths = with_doubt(depths, np.where(names == BED, confidence, np.nan))
    doubtful = confidence < CONFIDENT
    if doubtful.any():
        warn(
            f"{doubtful.sum()} of {len(picks)} picks are more likely wrong than right. They "
            f"are flagged '{_DOUBTFUL}', and are left out of grids."
        )
    flag = picks.text(q.exactly("flag"), "")
    flag[(flag == "") | (flag == _DOUBTFUL)] = None
    flag[doubtful] = _DOUBTFUL
    # Imported thicknesses have no time, and keep the depth that they came with.
    kept = {name: picks.numbers(q.exactly(name), np.nan) for name in vars(depths)}
    depths = Depths(
        **{name: np.where(np.isnan(twtt_ns), kept[name], own) for name, own in vars(depths).items()}
    )
    surface_m = surface_heights(picks, dem)

    elevation_m = surface_m - depths.depth_m
    given = np.isnan(twtt_ns) & np.isnan(elevation_m)
    elevation_m[given] = picks.numbers(q.exactly("elevation_m"), np.nan)[given]
    added = {
        "twtt_ns": twtt_ns,
        "surface_elevation_m": surface_m,
        "antenna_separation_m": separation_m,
        "flag": flag,
    }
    mass = water_equivalent(depths, models, weights)
    added.update(zip(("water_equivalent_m", "water_equivalent_sd_m"), mass))
    fields = picks.fields()
    if "age_a" in fields:
        warn("The picks' ages and accumulation rest on their old depths. Date them again.")
        fields = {name: own for name, own in fields.items() if name not in _DATED}
    layer = Layer.of(
        schemas.CONVERTED_PICKS,
        {**fields, **added, **vars(depths), "elevation_m": elevation_m},
        points_of(picks),
        picks.crs,
    )

    horizons = {
        name: rows[np.isfinite(depths.depth_m[rows])] for name, rows in members(names).items()
    }
    report.table(
        "Depths",
        (
            "Horizon",
            "Picks",
            "Least (m)",
            "Greatest (m)",
            "Usual error (m)",
            "Of which shared (m)",
        ),
        [
            (
                name,
                len(rows),
                *np.quantile(depths.depth_m[rows], [0, 1]),
                np.median(depths.depth_sd_m[rows]),
                np.median(depths.shared_sd_m[rows]),
            )
            for name, rows in horizons.items()
            if len(rows)
        ],
    )
    report.figure(
        "The velocity models, and the error of each pick's depth.", depth_figure, models, depths
    )
    report.assume(
        "Echoes come from straight below the line: migration corrects dips along it, but "
        "not across.",
        "depth_sd_m of the bed includes the chance of a wrong echo, where confidence is below "
        "0.95.",
        "Water equivalents take the snow as dry, and add 2 % for its density's changes.",
        "shared_sd_m, from the velocity and the firn, is common to all picks and does not "
        "average away.",
        "Elevations are in the height system of the DEM or the GPS, whose error is not in "
        "depth_sd_m.",
    )
    return Converted(report, layer)
