"""From tables of arrivals and shots to soundings, and from bed points back to table columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.numerics import members
from ...geophysics.seismic import flags
from ...geophysics.seismic.bed_dip import BedPoint, Sounding
from ...geophysics.seismic.trigger import Delay
from ...geophysics.wording import worded
from ..raster import Raster
from .arrivals import (
    DIRECT,
    GEOPHONE_PLACE,
    OFFSET,
    REFLECTED,
    SHOT,
    SHOT_DEPTH,
    SHOT_PLACE,
    Ground,
    or_default_depth,
    placed,
    rows_by_name,
    stated_delays_s,
)
from .coordinates import located, points_of
from .quantities import EASTING, NORTHING, exactly
from .table import Table

_UNKNOWN = Delay()
_ALONG = replace(EASTING, key="offset", units=OFFSET.units)
_LONE_TIME = replace(REFLECTED, pattern=r"^(time|t|twtt?|travel ?time)$")
_PASSED_ON = ("reflected_sd_ms", "common_sd_ms", "delay_ms", "delay_sd_ms", "confidence", "flag")


@dataclass(frozen=True)
class PlacedShot:
    """A sounding in metres about its own place. `direct` has rows of distance in m and
    time in s. Neither has had the trigger's `delay` taken off. `flag` and `confidence` are the
    picker's.
    """

    name: str
    ground: Ground
    sounding: Sounding
    direct: np.ndarray
    delay: Delay = _UNKNOWN
    flag: str = ""
    confidence: float = np.nan


def along_lines(arrivals: Table) -> tuple[Table, Table]:
    """Arrivals and shots on a local grid, from a table of times against signed offsets.

    Each shot stands at 0 unless the table gives its place. Its line runs along x.
    """
    has_places = arrivals.has(SHOT_PLACE) and arrivals.has(GEOPHONE_PLACE)
    if arrivals.has(NORTHING) or np.isfinite(points_of(located(arrivals))).any():
        raise FirnlineError(
            "{} has map positions, so its shots need some. Set {SHOTS}.", [arrivals.source]
        )
    along = OFFSET if arrivals.has(OFFSET) or not arrivals.has(EASTING) else _ALONG
    time = REFLECTED if arrivals.has(REFLECTED) else _LONE_TIME
    arrivals = arrivals if has_places else arrivals.named_in_order(along, time)
    names, flat = arrivals.text(SHOT, "1"), np.zeros(len(arrivals))
    shot_m = arrivals.numbers(SHOT_PLACE) if arrivals.has(SHOT_PLACE) else flat
    x_m = arrivals.numbers(GEOPHONE_PLACE) if has_places else shot_m + arrivals.numbers(along)
    direct_ms = arrivals.numbers(DIRECT, np.nan) if time is REFLECTED else np.nan * flat
    columns = {"shot": names, "reflected_ms": arrivals.numbers(time), "direct_ms": direct_ms}
    columns = {**{n: c for n, c in arrivals.fields().items() if n in _PASSED_ON}, **columns}
    first = np.array([rows[0] for rows in members(names).values()], dtype=int)
    depth_m = arrivals.numbers(exactly("shot_depth_m"), np.nan)[first]
    note("{} has no map positions, so its line runs along x on a local grid.", [arrivals.source])

    def table(columns: dict[str, np.ndarray], places_m: np.ndarray) -> Table:
        points = np.column_stack([places_m, 0 * places_m, 0 * places_m])
        return Table.of_columns(arrivals.source, columns, points=points)

    shots = table({"shot": names[first], "shot_depth_m": depth_m}, shot_m[first])
    return table(columns, x_m), shots


def shots_from(
    arrivals: Table,
    shots: Table,
    crs: str,
    dem: Raster | None,
    shot_depth_m: float,
    position_sd_m: float,
) -> tuple[list[PlacedShot], dict[str, str]]:
    """The shots that have a position, and the reason for each that has none."""
    geophones, points = placed(arrivals, crs, dem), placed(shots, crs, dem)
    if np.isnan(geophones[:, 2]).all() and np.isnan(points[:, 2]).all():
        warn(
            "Neither shots nor geophones have elevations, so the surface was taken as level, at 0 "
            "m. Give a DEM."
        )
        geophones[:, 2] = points[:, 2] = 0
    time_s, direct_s = arrivals.numbers(REFLECTED) / 1000, arrivals.numbers(DIRECT, np.nan) / 1000
    sd_s = arrivals.numbers(exactly("reflected_sd_ms"), np.nan) / 1000
    common_s = arrivals.numbers(exactly("common_sd_ms"), np.nan) / 1000
    depth_m = or_default_depth(shots.numbers(SHOT_DEPTH, np.nan), shot_depth_m)
    delays_s, said = np.column_stack(stated_delays_s(arrivals)), arrivals.text(exactly("flag"), "")
    confidence = arrivals.numbers(exactly("confidence"), np.nan)
    names, known = arrivals.text(SHOT), rows_by_name(shots, SHOT)
    found, failed = [], {}
    for key, rows in rows_by_name(arrivals, SHOT).items():
        name, at = names[rows[0]], known.get(key, rows[:0])
        if len(at) != 1 or not np.isfinite(points[at]).all():
            failed[name] = worded(
                "{} has {} for it",
                [shots.source, "several points" if len(at) > 1 else "no point with an elevation"],
            )
            continue
        if np.isnan(geophones[rows]).any(axis=1).all():
            failed[name] = worded(
                "its geophones have no position with an elevation; give them a Z, or give a DEM"
            )
            continue
        ground = Ground.around(points[at], crs)
        shot_m, geophones_m = ground.to_metres(points[at])[0], ground.to_metres(geophones[rows])
        used = np.isfinite(geophones_m).all(axis=1) & (time_s[rows] > 0)
        picked = geophones_m[used], time_s[rows[used]], sd_s[rows[used]]
        common_sd_s = float(np.nan_to_num(common_s[rows]).max())
        sounding = Sounding(shot_m, *picked, depth_m[at[0]], common_sd_s, position_sd_m)
        direct = np.c_[np.linalg.norm(geophones_m - sounding.charge_m, axis=1), direct_s[rows]]
        timed = rows[used] if used.any() else rows  # a pick that was cleared leaves no doubt
        picker = Delay(*delays_s[rows[0]]), flags.joined(*said[timed]), confidence[timed].min()
        found.append(PlacedShot(name, ground, sounding, direct[(direct > 0).all(axis=1)], *picker))
    return found, failed


def bed_point_fields(
    found: Sequence[tuple[PlacedShot, BedPoint]], dem: Raster | None
) -> tuple[dict[str, np.ndarray], np.ndarray]:
    """The columns of the bed points layer, and its points."""
    points = np.concatenate([shot.ground.to_map(bed.point_m[None]) for shot, bed in found])
    attributes = (
        "depth_m depth_sd_m local_sd_m shared_sd_m position_sd_m dip_deg dip_sd_deg "
        "dip_direction_sd_deg method flag diagonal_ms distance_m distance_sd_m"
    )
    columns = {key: np.array([getattr(bed, key) for _, bed in found]) for key in attributes.split()}
    if dem:
        below_m = dem.sample(points, found[0][0].ground.crs) - points[:, 2]
        columns["depth_m"] = np.where(np.isnan(below_m), columns["depth_m"], below_m)
    direction_deg = np.array([s.ground.azimuth_deg(bed.point_m, bed.downhill) for s, bed in found])
    return {
        **columns,
        "shot": np.array([shot.name for shot, _ in found]),
        "confidence": np.array([shot.confidence for shot, _ in found]),
        "n_geophones": np.array([len(bed.geophones_m) for _, bed in found]),
        "elevation_m": points[:, 2],
        "dip_direction_deg": direction_deg,
        "strike_deg": (direction_deg - 90) % 360,  # the right-hand rule
    }, points


def ray_paths(found: Sequence[tuple[PlacedShot, BedPoint]]) -> list[np.ndarray]:
    """From the charge by way of the bed to the middle of the geophones, in straight legs."""
    legs = ([s.sounding.charge_m, bed.point_m, bed.geophones_m.mean(axis=0)] for s, bed in found)
    return [shot.ground.to_map(np.array(path_m)) for (shot, _), path_m in zip(found, legs)]
