"""Coordinates in columns: their hemispheres, their units, and whether they suit their CRS."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.geodesy import from_nmea_deg, to_geocentric
from ...geophysics.numerics import known_median
from ...geophysics.wording import worded
from ..cells import units
from ..crs import (
    WGS84,
    area_of_use,
    first_projected,
    is_in_degrees,
    is_projected,
    metres_per_unit,
    transform,
)
from . import quantities as q
from .quantities import Quantity
from .table import Table

_NORTH_SOUTH = {
    **dict.fromkeys(("n", "north", "nord", "norte"), 1.0),
    **dict.fromkeys(("s", "south", "süd", "sud", "sur", "sul", "sør", "syd"), -1.0),
}
# O is east in German and west in French and Spanish, so it is asked about.
_EAST_WEST = {
    **dict.fromkeys(("e", "east", "ost", "est", "este", "leste", "øst"), 1.0),
    **dict.fromkeys(("w", "west", "ouest", "oeste", "ovest", "vest"), -1.0),
    "o": np.nan,
}
_LONGEST_SIDE = max(map(len, _NORTH_SOUTH | _EAST_WEST))
_SIXTIETHS = (r"\bmin(ute)?s?\b", r"\bsec(ond)?s?\b")
_PART = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?i)([nsewo])?\s*([-−+])?({_PART})(?:[°º:d\s]+({_PART}))?(?:['′’:m\s]+({_PART}))?"
    r"[°º'′’\"″”\s]*([nsewo])?"
)
_DEGREE_M = 111e3
_MOST_STRAYS, _STRAY_RADII = 5, 20.0  # more of them, or nearer, are a survey of their own
_AREA_SLACK_DEG = 2.0
_ZONE = Quantity("zone", "utm_zone", r"^(utm )?zone$")
_SIGNS = ((1, 1), (-1, 1), (1, -1), (-1, -1))
_COMPARED_ROWS, _SAME_PLACE_M = 50, 1000.0  # old datums differ by less
_UNSET_M = 20e3  # a survey that comes no nearer than this to 0, 0 has no point there


def _angle(cell: object, signs: dict[str, float]) -> float:
    """Degrees from text such as 65.5W or 65°32'56" W."""
    match = _ANGLE.fullmatch(str(cell).strip())
    if not match:
        return np.nan
    parts = [float((part or "0").replace(",", ".")) for part in match.group(3, 4, 5)]
    letter = (match[1] or match[6] or "").lower()
    sign = signs.get(letter, np.nan) if letter else -1 if match[2] in ("-", "−") else 1
    return sign * (parts[0] + parts[1] / 60 + parts[2] / 3600) if max(parts[1:]) < 60 else np.nan


def _hemispheres(table: Table, index: int, signs: dict[str, float]) -> np.ndarray | None:
    """The sign of each row, from a column that holds only hemispheres, or from the name."""
    of_names = [*table.candidates(q.LINE), *table.candidates(q.CORE)]
    for other, column in enumerate(table.columns):
        if column.dtype != object or other == index or other in of_names:
            continue
        if any(len(str(cell or "").strip()) > _LONGEST_SIDE for cell in column[:100]):
            continue
        cells = {cell: str(cell or "").strip().lower() for cell in set(column)}
        # A line may be called "north", so such words count only beside their coordinate.
        is_about_it = other == index + 1 or table.says(other, r"^(n ?s|e ?w)$|hemi|lat|lon")
        if is_about_it and any(cells.values()) and set(cells.values()) <= {"", *signs}:
            return np.array([signs.get(cells[cell], 0) for cell in column])
    words = re.findall(r"[^\W\d_]+", table.title(index))
    said = {signs[word] for word in words if word in signs}
    return np.full(len(table), -1.0) if said == {-1} else None


def _degrees(table: Table, quantity: Quantity, signs: dict[str, float]) -> np.ndarray:
    named = [n for n in range(len(table.names)) if table.says(n, quantity.pattern)]
    parts = [next((n for n in named if table.says(n, words)), None) for words in _SIXTIETHS]
    whole = [n for n in named if n not in parts and table.has_numbers(n)]
    is_plain = len(whole) == 1 and quantity.key not in table.choices
    index = whole[0] if is_plain else table.find(quantity)
    values, column = table.raw_numbers(index, quiet=True), table.columns[index]
    if column.dtype == object and (unread := np.isnan(values)).any():
        values[unread] = [_angle(cell, signs) for cell in column[unread]]
        table.warn_of_text(index, values)
    for power, part in enumerate(parts, 1):
        if part is not None and part != index:
            values = np.copysign(np.abs(values) + table.raw_numbers(part) / 60**power, values)
    sides = _hemispheres(table, index, signs)
    if sides is None:
        return values
    if np.isnan(sides).any():
        raise FirnlineError(
            "{}: the hemisphere 'O' may be east or west. Write E or W.", [table.source]
        )
    size = np.abs(values)
    if np.nanmedian(size) > 360 and np.nanmax(size % 100) < 60:
        values = from_nmea_deg(values)
    return np.where(sides < 0, -np.abs(values), values)


def _angles_of(table: Table) -> np.ndarray:
    """Rows of longitude and latitude."""
    return np.column_stack(
        [_degrees(table, q.LONGITUDE, _EAST_WEST), _degrees(table, q.LATITUDE, _NORTH_SOUTH)]
    )


def _in_area(points: np.ndarray, crs: str) -> bool:
    west, south, east, north = area_of_use(crs)
    some = points[np.isfinite(points).all(axis=1)]
    try:
        longitude, latitude = transform(some[:: len(some) // 50 + 1], crs, WGS84).T
    except FirnlineError:  # they are nowhere on Earth
        return False
    beyond = (longitude - west + _AREA_SLACK_DEG) % 360
    across = beyond <= ((east - west) % 360 or 360) + 2 * _AREA_SLACK_DEG
    # No glacier lies on the equator of a UTM zone, where small numbers end up.
    along = np.clip(latitude, south - _AREA_SLACK_DEG, north + _AREA_SLACK_DEG) == latitude
    off_equator = (np.abs(latitude) > 0.1) | (np.abs(some[0, 0]) > 1e5)
    return bool(np.mean(across & along & off_equator) > 0.5)


def _check_against(table: Table, points: np.ndarray, crs: str) -> None:
    """Refuse numbers that make more sense as degrees, as kilometres, or the other way round."""
    x, y = (table.names[i] or i + 1 for i in map(table.find, (q.EASTING, q.NORTHING)))
    size = np.nanmax(np.abs(points), axis=0)
    if size[0] <= 360 and size[1] <= 90 and 0 < np.nanmax(np.nanstd(points, axis=0)) < 0.5:
        raise table.error(
            "its x and y look like degrees, which the CRS is not in.",
            f"longitude={x}; latitude={y}, or to x={x} [m]; y={y} [m]",
        )
    if _in_area(points, crs):
        return
    for other, cause, choice in (
        (1000 * points, "were in kilometres", f"x={x} [km]; y={y} [km]"),
        (points[:, ::-1], "changed places", f"x={y}; y={x}"),
    ):
        if _in_area(other, crs):
            raise table.error(
                "its x and y lie outside the area of the CRS, and would fit if they {}.",
                f"{choice}, or to x={x} [m]; y={y} [m] if they are right",
                [cause],
            )


def _grid_of(table: Table, crs: str) -> np.ndarray:
    """Rows of x and y in the unit of `crs`, or in metres without one."""
    zones = sorted(set(table.text(_ZONE, "")) - {""})
    if len({re.sub(r"\D", "", zone) for zone in zones}) > 1:
        cause = "its x and y are in several zones ({}). Give each zone a file."
        raise table.error(cause, "zone=none if they are not", [", ".join(zones)])
    axes, stated = [], False
    for quantity in (q.EASTING, q.NORTHING):
        index = table.find(quantity)
        said = table.stated_unit(index, replace(quantity, units=units.LENGTH))
        unit = units.identify(said, units.LENGTH) if not crs or is_projected(crs) else None
        scale = units.LENGTH[unit] / metres_per_unit(crs) if unit else 1
        axes.append(scale * table.raw_numbers(index))
        stated |= bool(unit) or quantity.key in table.choices
    points = np.column_stack(axes)
    if is_projected(crs) and not stated and np.isfinite(points).all(axis=1).any():
        _check_against(table, points, crs)
    return points


def _as_the_grid_says(table: Table, degrees: np.ndarray, crs: str) -> np.ndarray:
    """Grid columns, in `crs` or in the local zone, tell of degrees that are swapped or unsigned."""
    x, y = (table.raw_numbers(table.candidates(axis)[0], True) for axis in (q.EASTING, q.NORTHING))
    rows = np.flatnonzero(np.isfinite(x + y + degrees.sum(axis=1)))[:_COMPARED_ROWS]

    def miss_m(reading: np.ndarray, system: str = "") -> float:
        with suppress(FirnlineError):  # they are nowhere on Earth
            system = system or first_projected([], reading[rows], WGS84)
            away = transform(reading[rows], WGS84, system) - np.column_stack([x, y])[rows]
            return float(np.median(np.hypot(*away.T))) * metres_per_unit(system)
        return np.inf

    if not len(rows):
        return degrees
    readings = [pair * sign for pair in (degrees, degrees[:, ::-1]) for sign in _SIGNS]
    systems = [crs] * is_projected(crs) + [""]
    on_earth = (reading for reading in readings if np.abs(reading[rows, 1]).max() <= 90)
    fitting = (each for each in on_earth if any(miss_m(each, s) < _SAME_PLACE_M for s in systems))
    found = next(fitting, None)
    if found is None and is_projected(crs):
        table.warn(
            "its degrees were used. If its x and y are in {CRS}, they lie {:.3g} km away.",
            [miss_m(degrees, crs) / 1000],
        )
    elif found is not None and found is not readings[0]:
        table.warn(
            "its degrees contradict its x and y. They were read as {:.4f}° N {:.4f}° E, which "
            "agrees.",
            [*found[rows[0], ::-1]],
        )
    return degrees if found is None else found


def _without_unset(points: np.ndarray, source: str, unit_m: float) -> np.ndarray:
    """Receivers and spreadsheets write 0, 0 for a position that they do not have."""
    unset = ~points[:, :2].any(axis=1)
    others = np.hypot(*points[~unset, :2].T)
    others = others[np.isfinite(others)]
    if not unset.any() or not len(others) or others.min() * unit_m < _UNSET_M:
        return points
    warn(
        "{}: {} rows at 0, 0 have no position; the first is data row {}.",
        [source, unset.sum(), unset.argmax() + 1],
    )
    return np.where(np.c_[unset], np.nan, points)


def located(table: Table, crs: str = "", setting: str = "") -> Table:
    """The table with `points` from its coordinate columns, if it has no geometry of its own.

    `crs` is for coordinates that come with none, and `setting` the parameter that gives it.
    Without a `setting`, such coordinates are left as a local grid in metres.
    """
    if table.points is None or not np.isfinite(table.points).any():
        if not any(table.names) and len(table.names) == 3:
            table = table.named_in_order(q.EASTING, q.NORTHING, q.HEIGHT)
        in_degrees = table.has(q.LONGITUDE) and table.has(q.LATITUDE)
        on_grid = table.has(q.EASTING) and table.has(q.NORTHING)
        if not in_degrees and not on_grid:
            return replace(table, points=np.full((len(table), 3), np.nan))
        in_degrees &= not (on_grid and "x" in table.choices)
        points = _angles_of(table) if in_degrees else _grid_of(table, crs)
        if in_degrees and on_grid and not {"longitude", "latitude"} & set(table.choices):
            points = _as_the_grid_says(table, points, crs)
        if not np.isfinite(points).all(axis=1).any() and np.isfinite(points).any():
            raise FirnlineError(
                "{}: one of its two coordinates is a number in no row. Write them plainly, as in "
                "-70.31.",
                [table.source],
            )
        if in_degrees and not crs and known_median(np.abs(points[:, 1])) > 90:
            raise table.error(
                "its latitudes are near {:g}, which are no degrees.",
                "longitude=<column>; latitude=<column> if they are swapped, or x= and y= with a "
                "CRS",
                [np.nanmedian(points[:, 1])],
            )
        points = np.column_stack([points, np.full(len(table), np.nan)])
        table = replace(table, points=points, crs=WGS84 if in_degrees else "")
    if is_in_degrees(table.crs) and known_median(np.abs(points_of(table)[:, 1])) > 90:
        # Formats such as GeoJSON claim degrees for any coordinates.
        table.warn("its coordinates cannot be degrees, so its CRS was set aside.")
        table = replace(table, crs="")
    if not table.crs and not crs and setting:
        raise FirnlineError(
            "{}: its coordinates have no reference system. Set {}.", [table.source, worded(setting)]
        )
    crs, points = table.crs or crs, points_of(table)
    if crs:
        unit_m = _DEGREE_M if is_in_degrees(crs) else metres_per_unit(crs)
        points = _without_unset(points, table.source, unit_m)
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
    return z if np.nan_to_num(z).any() or not table.has(q.HEIGHT) else table.numbers(q.HEIGHT)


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
        table.warn(
            "the point at {:.8g}, {:.8g} lies far from all others, and was left out.", [x, y]
        )
    return table.take(np.delete(np.arange(len(table)), strays)) if len(strays) else table
