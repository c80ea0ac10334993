"""Seismic arrivals and shot points as tables, picked by Firnline or typed by hand."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import LocalFrame
from ...geophysics.logs import Log
from ...geophysics.numerics import members, unset_zeros
from ...geophysics.seismic.refraction import Line
from ...geophysics.seismic.shot import Shot
from ...geophysics.wording import worded
from ..cells import units
from ..crs import WGS84, transform
from ..raster import Raster
from . import quantities as q
from .coordinates import heights_of, located, points_of
from .single_core import log_from
from .table import Table

SHOT = q.plain(
    "shot", r"^(shot|source|record|sp|ffid)( ?(no|nr|num|number|id|name|point))?$|^name$"
)
GEOPHONE = q.plain(
    "geophone", r"^(geophone|channel|receiver|station)( ?(no|nr|num|number|id|name))?$"
)
OFFSET = q.Quantity("offset", "offset_m", r"offset|^dist", units.LENGTH)
DIRECT = q.Quantity(
    "direct",
    "direct_ms",
    r"direct|first|^(time|t|travel ?time)$",
    units.MILLISECONDS,
    (1.5, 5000),
    unstated="ms s",
)
REFLECTED = q.Quantity(
    "reflected", "reflected_ms", r"reflect", units.MILLISECONDS, (4.0, 5000), unstated="ms s"
)
SHOT_DEPTH = q.Quantity("depth", "shot_depth_m", r"depth", units.LENGTH)
P_VELOCITY = q.Quantity(
    "velocity", "velocity_m_s", r"veloc|speed|^v ?p?$", units.SEISMIC_VELOCITY, (300, 7000)
)
SHOT_PLACE = q.Quantity("shot_at", "shot_m", r"^(shot|source) (x|pos\w*|dist\w*)$", units.LENGTH)
GEOPHONE_PLACE = q.Quantity(
    "geophone_at", "geophone_m", r"^(geophone|receiver) (x|pos\w*|dist\w*)$", units.LENGTH
)


_IN_LINE = 0.1  # of their length: geophones that stray further stand in no one line
_UNSET_BEYOND_M = 30.0  # no spread on a glacier has a cliff this high down to the sea


def label_key(name: str) -> str:
    """Shot 7, 007 and 7.0 are one shot."""
    return str(int(name)) if name.isdecimal() else name.lower()


def stated_delays_s(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Each row's trigger delay and its error; NaN where the table has none."""
    delay_ms, sd_ms = (table.numbers(q.exactly(n), np.nan) for n in ("delay_ms", "delay_sd_ms"))
    return delay_ms / 1000, np.nan_to_num(sd_ms) / 1000


def _shot_depths_m(table: Table, shots: Table | None, default_m: float) -> np.ndarray:
    """For each first break: from its own row, or its shot's."""
    depth_m = table.numbers(q.exactly("shot_depth_m"), np.nan)
    if shots and table.has(SHOT):
        known = dict(zip(map(label_key, shots.text(SHOT)), shots.numbers(SHOT_DEPTH, np.nan)))
        theirs_m = np.array([known.get(label_key(name), np.nan) for name in table.text(SHOT)])
        depth_m = np.where(np.isnan(theirs_m), depth_m, theirs_m)
    return or_default_depth(depth_m, default_m)


def or_default_depth(depth_m: np.ndarray, default_m: float) -> np.ndarray:
    """A header's zero is as often unset as meant, so it gives way to a depth that the user set."""
    return np.where(np.abs(depth_m) > 0, np.abs(depth_m), default_m)


def firn_profile(table: Table) -> tuple[Log, float]:
    """P velocity against depth, and the error of the last row's."""
    sd_m_s = table.numbers(q.exactly("velocity_sd_m_s"), 0.0)[-1]
    return log_from(table, P_VELOCITY), float(np.nan_to_num(sd_m_s))


@dataclass(frozen=True)
class Ground:
    """Between a CRS and true metres east and north of one place. A local grid is that already."""

    crs: str
    frame: LocalFrame | None

    @classmethod
    def around(cls, points: np.ndarray, crs: str) -> Ground:
        known = np.isfinite(points[:, :2]).all(axis=1).any()
        frame = LocalFrame.around(*transform(points, crs, WGS84).T) if crs and known else None
        return cls(crs, frame)

    def to_metres(self, points: np.ndarray) -> np.ndarray:
        if self.frame is None:
            return points
        return np.c_[self.frame.project(*transform(points, self.crs, WGS84).T), points[:, 2]]

    def to_map(self, points_m: np.ndarray) -> np.ndarray:
        if self.frame is None:
            return points_m
        degrees = np.column_stack(self.frame.unproject(points_m[:, :2]))
        return np.c_[transform(degrees, WGS84, self.crs), points_m[:, 2]]

    def azimuth_deg(self, point_m: np.ndarray, direction: np.ndarray) -> float:
        """From true north; in a local grid, from its y axis."""
        if self.frame is None:
            return float(np.degrees(np.arctan2(direction[0], direction[1])) % 360)
        return float(self.frame.true_azimuth_deg(point_m[:2], direction))


def placed(table: Table, crs: str, dem: Raster | None = None) -> np.ndarray:
    """Rows of x, y in `crs` and elevation, which comes from the DEM where the table has none."""
    table = located(table, crs)
    points = np.column_stack([transform(points_of(table), table.crs, crs), heights_of(table)])
    if dem and not np.any(np.nan_to_num(points[:, 2])):
        points[:, 2] = np.nan
    missing = np.isnan(points[:, 2])
    if dem and missing.any():
        points[missing, 2] = dem.sample(points[missing], crs)
    return points


def rows_by_name(
    table: Table, quantity: q.Quantity, default: str | None = None
) -> dict[str, np.ndarray]:
    return members(np.array(list(map(label_key, table.text(quantity, default))), dtype=object))


def _places_from_points(table: Table, shots: Table | None, offset_m: np.ndarray) -> Line:
    """Project the geophones onto their line. A shot with no point is placed by its offsets."""
    crs = table.crs or (located(shots).crs if shots else "")
    points = placed(table, crs)
    ground = Ground.around(points, crs)
    points_m = ground.to_metres(points)
    centre_m = points_m[:, :2].mean(axis=0)
    _, extents, axes = np.linalg.svd(points_m[:, :2] - centre_m, full_matrices=False)
    heading = axes[0] * np.sign(axes[0] @ [1e-6, 1])
    along_m, height_m = (points_m[:, :2] - centre_m) @ heading, np.nan_to_num(points_m[:, 2])
    shot_m = np.zeros(len(table))
    known = rows_by_name(shots, SHOT) if shots else {}
    shots_m = ground.to_metres(placed(shots, crs)) if shots else points_m
    for name, rows in rows_by_name(table, SHOT, "").items():
        if name in known:
            point_m = shots_m[known[name][0]]
            shot_m[rows] = (point_m[:2] - centre_m) @ heading
            away_m = np.linalg.norm(np.nan_to_num(points_m[rows] - point_m), axis=1)
            offset_m[rows] = np.where(np.isnan(offset_m[rows]), away_m, offset_m[rows])
        else:
            guesses_m = np.r_[along_m[rows] - offset_m[rows], along_m[rows] + offset_m[rows]]
            miss_m = np.abs(np.abs(along_m[rows] - guesses_m[:, None]) - offset_m[rows])
            shot_m[rows] = guesses_m[miss_m.sum(axis=1).argmin()]
    if np.isnan(offset_m).any():
        raise table.error(
            "some first breaks have neither an offset nor a shot point.",
            worded("offset=<column>, or give {SHOTS}"),
        )
    if extents[-1] > _IN_LINE * extents[0]:
        table.warn(
            "the geophones are not in one line, so only offsets were used and no dip can be found."
        )
        return Line(0 * offset_m, offset_m, *np.zeros((3, len(table))))
    note("Distances along the line run towards {:.1f}°.", [ground.azimuth_deg(centre_m, heading)])
    slope, level_m = np.polyfit(along_m, height_m, 1)
    height_m = height_m - level_m - slope * along_m
    order, stretch = np.argsort(along_m), np.hypot(1, slope)
    shot_height_m = np.interp(shot_m, along_m[order], height_m[order])
    geophone_m = shot_m * stretch + np.sign(along_m - shot_m) * offset_m
    slope_deg = float(np.degrees(np.arctan(slope)))
    return Line(shot_m * stretch, geophone_m, 0 * offset_m, shot_height_m, height_m, slope_deg)


def refraction_line(table: Table, shots: Table | None, shot_depth_m: float = 0.0) -> Line:
    return mapped_refraction_line(table, shots, shot_depth_m)[0]


def _middle(table: Table, line: Line) -> np.ndarray:
    """The x and y of the line's middle; NaN unless the geophones' points lie along it."""
    points, along_m = points_of(table)[:, :2], line.geophone_m - line.middle_m
    if not np.isfinite(points).all() or not np.ptp(along_m):
        return np.full(2, np.nan)
    step, middle = np.polyfit(along_m, points, 1)
    aside = np.std(points - np.outer(along_m, step), axis=0).max()
    return np.where(aside <= _IN_LINE * np.std(points, axis=0).max(), middle, np.nan)


def mapped_refraction_line(
    table: Table, shots: Table | None, shot_depth_m: float = 0.0
) -> tuple[Line, np.ndarray, str]:
    """The line, the x and y of its middle, and their CRS.

    From points; or from places along the line; or from offsets alone, negative on one side.
    """
    has_places = table.has(SHOT_PLACE) and table.has(GEOPHONE_PLACE)
    table = table if has_places or shots else table.named_in_order(OFFSET, DIRECT)
    table = located(table)
    time_s = table.numbers(DIRECT) / 1000
    has_points = np.isfinite(points_of(table)[:, :2]).all(axis=1)
    offset_m = table.numbers(OFFSET, np.nan if has_places or has_points.any() else None)
    is_placed = has_places | (has_points if has_points.any() else np.isfinite(offset_m))
    rows = (time_s > 0) & (offset_m != 0) & is_placed
    if rows.sum() < 5:
        raise FirnlineError(
            "{}: refraction needs five first breaks or more, each with its offset.", [table.source]
        )
    table, offset_m, flat = table.take(rows), offset_m[rows], np.zeros((3, rows.sum()))
    if has_places:
        line = Line(table.numbers(SHOT_PLACE), table.numbers(GEOPHONE_PLACE), *flat)
    elif has_points.any():
        line = _places_from_points(table, shots, np.abs(offset_m))
    else:
        line = Line(0 * offset_m, offset_m, *flat)
    if not np.isfinite(line.offset_m).all():
        raise FirnlineError(
            "{}: some first breaks have no shot or geophone place. Fill them in.", [table.source]
        )
    delay_s, delay_sd_s = stated_delays_s(table)
    line = replace(line, time_s=time_s[rows], delay_s=delay_s, delay_sd_s=delay_sd_s)
    line = replace(line, shot_depth_m=_shot_depths_m(table, shots, shot_depth_m))
    return line, _middle(table, line), table.crs or (located(shots).crs if shots else "")


def _without_unset_heights(points: np.ndarray, name: str) -> np.ndarray:
    """A height of exactly zero, far from all the others, takes that of the nearest point."""
    unset, known = unset_zeros(points[:, 2], _UNSET_BEYOND_M), np.nan_to_num(points[:, 2]) != 0
    if unset.any():
        apart = np.linalg.norm(points[unset, None, :2] - points[known, :2], axis=2)
        points[unset, 2] = points[known, 2][np.nan_to_num(apart, nan=np.inf).argmin(axis=1)]
        warn(
            "Shot {}: heights of 0 in its header were taken as unset, and filled from nearby.",
            [name],
        )
    return points


class ShotPositions:
    """Gives shot records their positions in one CRS: those of the tables, or else the headers'."""

    def __init__(self, shots: Table | None, geophones: Table | None, header_crs: str) -> None:
        of_tables = (located(table).crs for table in (geophones, shots) if table)
        self.header_crs, self.crs = header_crs, header_crs or next(of_tables, "")
        self._shots: dict[str, np.ndarray] = {}
        self._geophones: dict[tuple[str, str], np.ndarray] = {}
        if shots:
            rows = np.column_stack([placed(shots, self.crs), shots.numbers(SHOT_DEPTH, np.nan)])
            self._shots = dict(zip(map(label_key, shots.text(SHOT)), rows))
        if geophones:
            names = geophones.text(SHOT, ""), geophones.text(GEOPHONE)
            keys = ((label_key(shot), label_key(geophone)) for shot, geophone in zip(*names))
            self._geophones = dict(zip(keys, placed(geophones, self.crs)))

    def place(self, shot: Shot) -> Shot:
        points = np.vstack([shot.shot_point, shot.geophone_points])
        if shot.in_degrees:
            self.crs = self.crs or WGS84
            points[:, :2] = transform(points, WGS84, self.crs)
        elif self.crs and not self.header_crs:  # a local grid cannot be mixed with the tables' CRS
            points[:] = np.nan
        points = _without_unset_heights(points, shot.name)
        name, depth_m = label_key(shot.name), shot.depth_m
        if name in self._shots:
            points[0] = self._shots[name][:3]
            depth_m = float(np.nan_to_num(self._shots[name][3], nan=depth_m))
        for row, geophone in enumerate(map(label_key, shot.geophones), 1):
            of_any_shot = self._geophones.get(("", geophone), points[row])
            points[row] = self._geophones.get((name, geophone), of_any_shot)
        if np.isnan(points[:, :2]).any():
            warn(
                "Shot {} or some of its geophones have no position. Give {SHOT_POSITIONS} and "
                "{GEOPHONE_POSITIONS}, or {CRS} for the headers'.",
                [shot.name],
            )
        return replace(shot, shot_point=points[0], geophone_points=points[1:], depth_m=depth_m)
