"""Travel times to depths."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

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
from ..formats.tables.conversion import conversions, model_of
from ..formats.tables.table import Table
from ..geophysics.constants import BED, CONFIDENT, FASTEST_ICE_M_US
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps, warn
from ..geophysics.firn.depth import (
    Depths,
    below_surface,
    convert_to_depth,
    site_weights,
    with_doubt,
)
from ..geophysics.firn.ice import Ice
from ..geophysics.firn.snow import constant_model, water_equivalent
from ..geophysics.firn.velocity_model import VelocityModel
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
_FAR_BELOW = 1.5  # times a model's depth: that far on, firn is some percent slower
_ICE = Ice()
_MODELS_SHOWN, _SAME_DEPTH_M = 12, 1.0


@dataclass(frozen=True, repr=False, eq=False)
class Converted(Outcome):
    depths: Layer


class _Group(NamedTuple):
    """Rows that share their models. `weights` has a row for each model."""

    rows: np.ndarray
    models: list[VelocityModel]
    weights: np.ndarray


def _by_site(picks: Table, models: list[VelocityModel]) -> _Group:
    many = len(models) > 1
    weights = site_weights(models, *geographic(picks)) if many else np.ones((1, len(picks)))
    return _Group(np.arange(len(picks)), models, weights)


def _as_before(picks: Table) -> list[_Group]:
    """By the picks' own conversions. One that has none takes that of the nearest that has."""
    texts = picks.text(q.exactly("conversion"), "")
    known = np.flatnonzero(texts != "")
    if not len(known):
        return []
    if len(known) < len(texts):
        points = np.nan_to_num(points_of(picks)[:, :2])
        texts[texts == ""] = texts[known[cKDTree(points[known]).query(points[texts == ""])[1]]]
    note("The picks are converted as they were before: {}.", [texts[0]])
    return [
        _Group(rows, [model_of(text)], np.ones((1, len(rows))))
        for text, rows in members(texts).items()
    ]


def _warn_of_lost_firn(picks: Table, depth_m: np.ndarray) -> None:
    lost_m = picks.numbers(q.exactly("depth_m"), np.nan) - depth_m
    if np.isfinite(lost_m).any() and abs(usual_m := np.nanmedian(lost_m)) > _SAME_DEPTH_M:
        warn(
            "{} had depths that were {:+.1f} m from these, and does not say how they were "
            "converted. If there is firn, give its {VELOCITY_MODEL}.",
            [picks.source, usual_m],
        )


def _warn_of_deep_firn(models: Sequence[VelocityModel], depth_m: np.ndarray) -> None:
    """A model's last velocity goes on below it, which is only safe if it is that of ice."""
    for model in models:
        last_m, last_m_us = model.depth_m[-1], model.velocity_m_us[-1]
        if last_m_us > FASTEST_ICE_M_US and (count := np.sum(depth_m > _FAR_BELOW * last_m)):
            warn(
                "A velocity model ends at {:.3g} m with {:.0f} m/µs, as in firn or snow, and {} "
                "picks lie far below that. They may be much too deep. Measure the velocity "
                "further down, or use a firn correction.",
                [last_m, last_m_us, count],
            )
            return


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
    equivalent above it. Picks that were converted before keep their model, unless you give another.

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
            "{} has been relocated, so its times no longer belong to its places. Convert the "
            "picks as tracked, and relocate those.",
            [picks.source],
        )
    if velocity_model and snow_density_kg_m3:
        raise FirnlineError("Give a {VELOCITY_MODEL} or a {SNOW_DENSITY}, not both.")
    is_default = not (velocity_model or snow_density_kg_m3) and ice == _ICE
    groups = (is_default and _as_before(picks)) or [
        _by_site(
            picks,
            velocity_model or [constant_model(ice, snow_density_kg_m3, snow_density_sd_kg_m3)],
        )
    ]
    models = [model for group in groups for model in group.models][:_MODELS_SHOWN]
    twtt_ns, twtt_sd_ns = picks.numbers(q.TWTT), picks.numbers(q.exactly("twtt_sd_ns"), np.nan)
    if np.any(np.isnan(twtt_sd_ns) & np.isfinite(twtt_ns)):
        warn("Some picks have no twtt_sd_ns. Their depth_sd_m holds the velocity's error alone.")
    separation_m = np.nan_to_num(picks.numbers(q.exactly("antenna_separation_m"), 0.0))
    if antenna_separation_m is not None:
        separation_m[:] = antenna_separation_m
    ice_ns, in_ice_m = below_surface(twtt_ns, air_times_ns(picks), separation_m)
    found, conversion = np.empty((3, len(picks))), np.empty(len(picks), dtype=object)
    for rows, sites, weights in steps(groups):
        own = convert_to_depth(
            ice_ns[rows], np.nan_to_num(twtt_sd_ns[rows]), in_ice_m[rows], sites, weights
        )
        found[:, rows], conversion[rows] = list(vars(own).values()), conversions(sites, weights)
    depths = Depths(*found)
    _warn_of_deep_firn(velocity_model, depths.depth_m)
    if is_default:
        _warn_of_lost_firn(picks, depths.depth_m)
    confidence, names = confidences(picks), horizons_of(picks)
    depths = with_doubt(depths, np.where(names == BED, confidence, np.nan))
    doubtful = confidence < CONFIDENT
    if doubtful.any():
        warn(
            "{} of {} picks are more likely wrong than right. They are flagged '{}', and are left "
            "out of grids.",
            [doubtful.sum(), len(picks), _DOUBTFUL],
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
        "conversion": np.where(np.isnan(twtt_ns), np.array(None), conversion),
    }
    mass = np.empty((2, len(picks)))
    for rows, sites, weights in groups:
        mass[:, rows] = water_equivalent(
            Depths(*(own[rows] for own in vars(depths).values())), sites, weights
        )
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
