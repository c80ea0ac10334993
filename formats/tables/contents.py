"""What tables hold: core logs, velocity models and coordinates."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geophysics.constants import BED, ICE_VELOCITY_SD_M_US
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, warn
from ...geophysics.firn.mixing import permittivity
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.geodesy import to_geocentric
from ...geophysics.logs import Log
from ...geophysics.numerics import members
from ...geophysics.wording import worded
from ..crs import WGS84, is_in_degrees, metres_per_unit, transform
from ..names import horizon_name
from ..raster import Raster
from . import quantities as q
from .coordinates import angles_of, grid_of, without_unset
from .quantities import Quantity, exactly
from .single_core import check_depths, one_core
from .table import Table

_DEGREE_M = 111e3
_MOST_STRAYS, _STRAY_RADII = 5, 20.0  # more of them, or nearer, are a survey of their own


def log_from(table: Table, quantity: Quantity) -> Log:
    table = one_core(table.named_in_order(q.DEPTH, quantity), quantity)
    if quantity is q.DENSITY:
        check_depths(table)
    depth_m = depths_from(table)
    values = table.numbers(quantity)
    with concerning(table.source):
        return Log.tidy(
            depth_m, np.where(values == 999, np.nan, values) if quantity is q.DENSITY else values
        )


def depths_from(table: Table) -> np.ndarray:
    return downwards(table.numbers(q.DEPTH), table.source)


def downwards(depth_m: np.ndarray, source: str) -> np.ndarray:
    """Depths counted downwards, though some tables count them as negative heights."""
    if np.any(depth_m < 0) and not np.any(depth_m > 0):
        note("{}: depths are negative, and were read as heights above the surface.", [source])
        return -depth_m
    return depth_m


def horizons_of(table: Table, default: str = BED) -> np.ndarray:
    """Each row's horizon."""
    names = table.text(q.HORIZON, default)
    for spelling in {name for name in set(names) if horizon_name(name) != name}:
        names[names == spelling] = horizon_name(spelling)
    return names


def air_times_ns(table: Table) -> np.ndarray:
    """The part of each pick's time that was spent above the ice: zero on the ground."""
    return np.nan_to_num(table.numbers(exactly("surface_twtt_ns"), 0.0))


def confidences(table: Table) -> np.ndarray:
    """Picks that state no confidence are taken as right."""
    return np.nan_to_num(table.numbers(exactly("confidence"), 1.0), nan=1.0)


def without_doubtful(table: Table, least: float) -> Table:
    """The rows with at least this confidence."""
    kept = confidences(table) >= least
    if not kept.any():
        raise FirnlineError(
            "{}: no pick has a confidence of {:g} or more, so they are probably not on their "
            "horizon. Check them and give seeds, or lower {MIN_CONFIDENCE}.",
            [table.source, least],
        )
    if kept.all():
        return table
    warn(
        "{}: {} of {} picks have a confidence below {:g}, and were left out.",
        [table.source, np.sum(~kept), len(kept), least],
    )
    return table.take(kept)


def without_strays(table: Table) -> Table:
    """Without the odd point that lies far from all the others, as after a slip in typing."""
    known = np.flatnonzero(np.isfinite(points_of(table)[:, :2]).all(axis=1))
    if len(known) < 4 * _MOST_STRAYS:
        return table
    points = points_of(table)[known, :2]
    if is_in_degrees(table.crs):
        points = to_geocentric(*points.T)
    away = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    usual = np.partition(away, -1 - _MOST_STRAYS)[-1 - _MOST_STRAYS]
    strays = known[(away > _STRAY_RADII * usual) & (usual > 0)]
    for row in strays:
        x, y, _ = points_of(table)[row]
        warn(
            "{}: the point at {:.8g}, {:.8g} lies far from all others, and was left out.",
            [table.source, x, y],
        )
    return table.take(np.delete(np.arange(len(table)), strays)) if len(strays) else table


def warn_of_unconverted(table: Table, field: str) -> None:
    """Picks that were mended after their conversion have a time and no depth."""
    if field in ("depth_m", "elevation_m") and {"depth_m", "twtt_ns"} <= set(table.names):
        depth_m, twtt_ns = (table.numbers(q.exactly(name)) for name in ("depth_m", "twtt_ns"))
        if count := np.sum(np.isnan(depth_m) & np.isfinite(twtt_ns)):
            warn(
                "{}: {} picks have a time but no depth, and were left out. Run {depth_convert} "
                "first.",
                [table.source, count],
            )


def located(table: Table, crs: str = "", setting: str = "") -> Table:
    """The table with `points` from its coordinate columns, if it has no geometry of its own.

    `crs` is for coordinates that come with none, and `setting` the parameter that gives it.
    Without a `setting`, such coordinates are left as a local grid in metres.
    """
    if table.points is None or not np.isfinite(table.points).any():
        if not any(table.names) and len(table.names) == 3:
            table = table.named_in_order(q.EASTING, q.NORTHING, q.HEIGHT)
        in_degrees, on_grid = (
            all(map(table.has, axes))
            for axes in ((q.LONGITUDE, q.LATITUDE), (q.EASTING, q.NORTHING))
        )
        if not in_degrees and not on_grid:
            return replace(table, points=np.full((len(table), 3), np.nan))
        in_degrees &= not (on_grid and "x" in table.choices)
        points = angles_of(table) if in_degrees else grid_of(table, crs)
        if not np.isfinite(points).all(axis=1).any() and np.isfinite(points).any():
            raise FirnlineError(
                "{}: one of its two coordinates is a number in no row. Write them plainly, as in "
                "-70.31.",
                [table.source],
            )
        if in_degrees and not crs and np.nanmedian(np.abs(points[:, 1])) > 90:
            raise table.error(
                worded(
                    "its latitudes are near {:g}, which are no degrees.",
                    [np.nanmedian(points[:, 1])],
                ),
                "longitude=<column>; latitude=<column> if they are swapped, or x= and y= with a "
                "CRS",
            )
        points = np.column_stack([points, np.full(len(table), np.nan)])
        table = replace(table, points=points, crs=WGS84 if in_degrees else "")
    if is_in_degrees(table.crs) and np.nanmedian(np.abs(table.points[:, 1])) > 90:  # type: ignore[index]
        # Formats such as GeoJSON claim degrees for any coordinates.
        warn("{}: its coordinates cannot be degrees, so its CRS was set aside.", [table.source])
        table = replace(table, crs="")
    if not table.crs and not crs and setting:
        raise FirnlineError(
            "{}: its coordinates have no reference system. Set {}.", [table.source, worded(setting)]
        )
    crs, points = table.crs or crs, points_of(table)
    if crs:
        unit_m = _DEGREE_M if is_in_degrees(crs) else metres_per_unit(crs)
        points = without_unset(points, table.source, unit_m)
    return replace(table, crs=crs, points=points)


def points_of(table: Table) -> np.ndarray:
    """Rows of x, y, z in the table's CRS; NaN where it has none."""
    return np.full((len(table), 3), np.nan) if table.points is None else table.points


def geographic(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude of each row; NaN without a position or a CRS."""
    points = points_of(table) * (1 if table.crs else np.nan)
    longitude, latitude = transform(points, table.crs, WGS84).T
    return longitude, latitude


def heights_of(table: Table) -> np.ndarray:
    """The geometry's Z, or else an elevation column."""
    z = points_of(table)[:, 2]
    return (
        z if np.any(np.nan_to_num(z) != 0) or not table.has(q.HEIGHT) else table.numbers(q.HEIGHT)
    )


def _velocity_model(table: Table, tied: bool) -> VelocityModel:
    depth_m, velocity = depths_from(table), table.numbers(q.VELOCITY)
    known = np.flatnonzero(np.isfinite(depth_m) & (velocity > 0) & (depth_m >= 0))
    if len(known) < 2:
        raise FirnlineError("a velocity model needs two rows or more with a depth and a velocity.")
    rows = known[np.argsort(depth_m[known], kind="stable")]
    velocity_sd, twtt_ns, depth_sd_m, density = (
        table.numbers(quantity, np.nan)[rows]
        for quantity in (
            exactly("velocity_sd_m_us"),
            q.TWTT,
            exactly("depth_sd_m"),
            exactly("density_kg_m3"),
        )
    )
    velocity_sd = np.where(np.isfinite(velocity_sd), velocity_sd, ICE_VELOCITY_SD_M_US)
    model = VelocityModel.from_velocity(depth_m[rows], velocity[rows], velocity_sd, density)
    given = {"twtt_ns": twtt_ns, "depth_sd_m": depth_sd_m}
    model = replace(model, **{name: c for name, c in given.items() if np.isfinite(c).all()})  # type: ignore[arg-type]
    tied_m = table.numbers(exactly("tied_depth_m"), np.nan)[rows]
    if not (tied and np.isfinite(tied_m).all()):
        return model
    note("{} is tied to a core, so its tied depths are used.", [table.source])
    return model.tied(tied_m, table.numbers(exactly("confidence"), 1.0)[rows])


def velocity_models_from(table: Table, tied: bool = True) -> list[VelocityModel]:
    """One model for each site. Sites of one name are told apart by their positions."""
    table = located(table)
    longitude, latitude = geographic(table)
    names = table.text(exactly("site"), "")
    keys = np.array([f"{n}|{x:.6f}|{y:.6f}" for n, x, y in zip(names, longitude, latitude)])
    models = []
    with concerning(table.source):
        for rows in members(keys).values():
            model = _velocity_model(table.take(rows), tied)
            models.append(model.at_site(names[rows[0]], longitude[rows[0]], latitude[rows[0]]))
    return models


def velocity_model_fields(model: VelocityModel) -> dict[str, np.ndarray]:
    """The columns that `velocity_models_from` reads back."""
    return {
        "site": np.full(len(model.depth_m), model.site, dtype=object),
        "depth_m": model.depth_m,
        "twtt_ns": model.twtt_ns,
        "velocity_m_us": model.velocity_m_us,
        "velocity_sd_m_us": model.velocity_sd_m_us,
        "permittivity": permittivity(model.velocity_m_us),
        "density_kg_m3": model.density_kg_m3,
        "depth_sd_m": model.depth_sd_m,
    }


def surface_heights(table: Table, dem: Raster | None) -> np.ndarray:
    """The ice surface at each row: from the DEM where it has a value, else from the table."""
    own_m = table.numbers(exactly("surface_elevation_m"), np.nan)
    if dem is None:
        return own_m
    sampled_m = dem.sample(points_of(table), table.crs)
    off = np.isnan(sampled_m)
    if off.any():
        warn(
            "{} of {} points are not on the DEM, and keep their own surface height if they have "
            "one.",
            [off.sum(), len(off)],
        )
    return np.where(off, own_m, sampled_m)
