"""Coordinates in columns: their hemispheres, their units, and whether they suit their CRS."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.wording import worded
from ..crs import WGS84, area_of_use, is_projected, metres_per_unit, transform
from . import quantities as q
from . import units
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
_SIXTIETHS = (r"\bmin(ute)?s?\b", r"\bsec(ond)?s?\b")
_PART = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?i)([nsewo])?\s*([-−+])?({_PART})(?:[°º:d\s]+({_PART}))?(?:['′’:m\s]+({_PART}))?"
    r"[°º'′’\"″”\s]*([nsewo])?"
)
_AREA_SLACK_DEG = 2.0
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
    for other, column in enumerate(table.columns):
        if column.dtype != object or other == index or other in table.candidates(q.LINE):
            continue
        cells = {cell: str(cell or "").strip().lower() for cell in set(column)}
        # A line may be called "north", so such words count only beside their coordinate.
        is_about_it = other == index + 1 or table.says(other, r"^(n ?s|e ?w)$|hemi|lat|lon")
        if is_about_it and any(cells.values()) and set(cells.values()) <= {"", *signs}:
            return np.array([signs.get(cells[cell], 0) for cell in column])
    words = re.findall(r"[^\W\d_]+", f"{table.names[index]} {table.units[index]}".lower())
    said = {signs[word] for word in words if word in signs}
    return np.full(len(table), -1.0) if said == {-1} else None


def _degrees(table: Table, quantity: Quantity, signs: dict[str, float]) -> np.ndarray:
    named = [n for n in range(len(table.names)) if table.says(n, quantity.pattern)]
    parts = [next((n for n in named if table.says(n, words)), None) for words in _SIXTIETHS]
    whole = [n for n in named if n not in parts and np.isfinite(table.raw_numbers(n, True)).any()]
    index = (
        whole[0] if len(whole) == 1 and quantity.key not in table.choices else table.find(quantity)
    )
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
    if np.nanmedian(size) > 360 and np.nanmax(size % 100) < 60:  # NMEA's dddmm.mmm
        values = np.sign(values) * (size // 100 + size % 100 / 60)
    return np.where(sides < 0, -np.abs(values), values)


def angles_of(table: Table) -> np.ndarray:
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
    return bool(
        np.mean(across & along & ((np.abs(latitude) > 0.1) | (np.abs(some[0, 0]) > 1e5))) > 0.5
    )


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
                worded(
                    "its x and y lie outside the area of the CRS, and would fit if they {}.",
                    [cause],
                ),
                f"{choice}, or to x={x} [m]; y={y} [m] if they are right",
            )


def grid_of(table: Table, crs: str) -> np.ndarray:
    """Rows of x and y in the unit of `crs`, or in metres without one."""
    axes, stated = [], False
    for quantity in (q.EASTING, q.NORTHING):
        index = table.find(quantity)
        said = table.stated_unit(index, replace(quantity, units=units.LENGTH))
        unit = units.identify(said, units.LENGTH) if not crs or is_projected(crs) else None
        axes.append(
            table.raw_numbers(index) * (units.LENGTH[unit] / metres_per_unit(crs) if unit else 1)
        )
        stated |= bool(unit) or quantity.key in table.choices
    points = np.column_stack(axes)
    if is_projected(crs) and not stated and np.isfinite(points).all(axis=1).any():
        _check_against(table, points, crs)
    return points


def without_unset(points: np.ndarray, source: str, unit_m: float) -> np.ndarray:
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
