"""Which columns of a table of picks are its time, its thickness and its elevations."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ..cells import units
from ..columns import quantities as q
from ..columns.table import Table

_TIME = r"\btwt|(two|one) way|travel ?time|laufzeit|temps (double|de parcours)|gangtid"
_THICK = (
    r"thick|\bthk\b|dicke|mächtig|maechtig|[ée]paisseur|espesor|spessore|tykk|tjock|þykkt"
    r"|толщ|мощност|厚"
)
_DEEP = r"depth|tiefe|profond|profund|dybde|\bdyp|djup|глубин|深"
_BED = r"\b(bed|bedrock|base|basal|bottom|bett|felsbett|socle|lecho|bunn)\b|betthöhe"
_SURFACE = r"\b(surface|surf|srf|top|dem|superficie|overflate)\b|oberfläche"
_NO_LENGTH = rf"{_TIME}|\b(time|power|amp\w*|sample|date|slope|velocity|temp\w*|select|source|id)\b"
_NOT_ITS_OWN = rf"{_NO_LENGTH}|{_THICK}|{_DEEP}"
_OF_SNOW = r"\b(snow|firn)\b"
_NOT_ICE = r"\b(debris|water|lake|till|sediment|c?m?w ?eq?|antenna|m? ?a ?s ?l|sea level)\b"
_UNIT_IN_REMARKS = r"(?i)(\bin|units?\W|[(\[,])\s*(feet|foot|ft|cm|centimet\w+|km|mm)\b"
_OTHERWISE_COUNTED = (
    ("twtt", r"one.?way|\bowt", 2, "is one-way, and was doubled"),
    ("sd", q.TWO_SD, 0.5, "is two errors, and was halved"),
    ("bed", r"below sea|b\.? ?s\.? ?l\b", -1, "counts down from sea level"),
)
THICKEST_M, HIGHEST_M, LOWEST_M = 5000.0, 9000.0, -3600.0

TWTT = replace(q.TWTT, pattern=_TIME, unless=_SURFACE)
_OF_AIR = rf"({_SURFACE}).*({_TIME}|time)|({_TIME}).*({_SURFACE})"
AIR = replace(q.TWTT, key="surface_twtt", field="surface_twtt_ns", pattern=_OF_AIR, typical=None)
_NOT_OF_ICE = f"{_NO_LENGTH}|{_NOT_ICE}"
THICKNESS = replace(
    q.THICKNESS, pattern=_THICK, typical=(0, THICKEST_M), unless=_NOT_OF_ICE, unstated="m"
)
_ITS_ERROR = rf"({_THICK}|{_DEEP}).*{q.ERROR_WORDS}|^{q.ERROR_WORDS}$"
THICKNESS_SD = q.Quantity("sd", "depth_sd_m", _ITS_ERROR, units.LENGTH, unless="flag")
BED = q.Quantity("bed", "bed_elevation_m", _BED, units.LENGTH, (0, HIGHEST_M), _NOT_ITS_OWN, "m")
SURFACE = replace(BED, key="surface", field="surface_elevation_m", pattern=_SURFACE)
HEIGHT = replace(
    q.HEIGHT, unless=rf"{q.HEIGHT.unless}|date|aircraft|platform|{_BED}|{_SURFACE}|{_NOT_ITS_OWN}"
)
DISTANCE = replace(q.DISTANCE, pattern=rf"{q.DISTANCE.pattern}|along track")
LINE = replace(q.LINE, pattern=rf"{q.LINE.pattern}|^frame$")
_COORDINATES = (q.LONGITUDE, q.LATITUDE, q.EASTING, q.NORTHING)
_PLACES = (*_COORDINATES, q.TRACE, DISTANCE, LINE, q.HORIZON, q.DATE)


@dataclass(frozen=True)
class Column:
    """`values` are in the column's own unit. That is `unit`, or unknown if it is None."""

    index: int
    quantity: q.Quantity
    values: np.ndarray
    unit: str | None

    @property
    def converted(self) -> np.ndarray:
        return self.values * self.quantity.units[self.unit or ""]


def _column(table: Table, quantity: q.Quantity, taken: set[int]) -> Column | None:
    found = [n for n in table.candidates(quantity) if n not in taken]
    numbers = {n: table.raw_numbers(n, quiet=True) for n in found}
    filled = [n for n in found if np.isfinite(numbers[n]).any()]
    for index in set(found) - set(filled):
        if text := next((cell for cell in table.cells(index) if re.match(r"-?\d.* \S", cell)), ""):
            raise FirnlineError(
                "{}: column {} holds text such as '{}'. Leave one number in each cell, and put "
                "its unit in the header.",
                [table.source, table.label(index), text[:30]],
            )
    if not filled:
        return None
    index = table.only_one(filled, quantity.key)
    values = numbers[index]
    taken.add(index)
    if table.names[index] != quantity.field or table.columns[index].dtype == object:
        values = table.measurements(index, or_zero=quantity.key in ("bed", "surface", "z"))
    if quantity is THICKNESS_SD and table.stated_unit(index, quantity) == "%":
        return Column(index, replace(quantity, units={"%": 0.01}), values, "%")
    for key, words, factor, told in _OTHERWISE_COUNTED:
        if quantity.key == key and re.search(words, table.title(index)):
            table.note("column {} {}.", [table.label(index), told])
            values = factor * values
        elif quantity.key == key == "twtt" and (said := re.search(words, table.remarks.lower())):
            table.warn("its title says '{}', but its times were read as two-way.", [said[0]])
    return Column(index, quantity, values, table.known_unit(index, quantity))


def _thickness(table: Table, taken: set[int]) -> Column | None:
    """The ice's comes before a depth, and both before the snow's."""
    for words, unless in ((_THICK, _OF_SNOW), (_DEEP, _OF_SNOW), (f"{_THICK}|{_DEEP}", "(?!)")):
        quantity = replace(THICKNESS, pattern=words, unless=f"{THICKNESS.unless}|{unless}")
        if column := _column(table, quantity, taken):
            other = re.search(_UNIT_IN_REMARKS, table.remarks)
            if other and not column.unit:
                advice = table.unit_advice(column.index, quantity)
                raise table.error("its title says '{}'.", advice, [other[0]])
            return column
    return None


def _vague_time(table: Table, taken: set[int], is_needed: bool) -> Column | None:
    """A column called "time" may be the clock's, unless its unit or its ups and downs say not."""
    stated = (table.stated_unit(n, q.TWTT) for n in table.candidates(q.TWTT))
    if not is_needed and [units.identify(s, q.TWTT.units) for s in stated] not in (["ns"], ["us"]):
        return None
    column = _column(table, q.TWTT, set(taken))
    if column is None or column.unit in ("ns", "us"):
        return column
    moves = np.diff(column.values[np.isfinite(column.values)])
    varies = min(np.mean(moves > 0), np.mean(moves < 0)) > 0.1 if len(moves) else False
    return column if varies and not unread(table, taken | {column.index}) else None


def unread(table: Table, taken: set[int]) -> list[int]:
    """Columns of numbers that are none of these, nor a place or a label."""
    return table.unused_numbers(taken | table.columns_of(*_PLACES))


def find_columns(table: Table) -> dict[str, Column]:
    """By the quantities' keys. A column that the user names is not taken for anything else."""
    wanted = [TWTT, AIR, THICKNESS, THICKNESS_SD, BED, SURFACE, HEIGHT]
    found: dict[str, Column | None] = {}
    taken: set[int] = set()
    # Bedmap labels its travel times as metres, and does not say whether they include the air.
    stated = (table.stated_unit(n, TWTT) for n in table.candidates(TWTT))
    is_in_metres = all(units.identify(spelling, units.LENGTH) for spelling in stated)
    for quantity in sorted(wanted, key=lambda quantity: quantity.key not in table.choices):
        if quantity is THICKNESS:
            found[quantity.key] = _thickness(table, taken)
        elif quantity is not TWTT or "twtt" in table.choices or not is_in_metres:
            found[quantity.key] = _column(table, quantity, taken)
    if not found.get("twtt"):
        found["twtt"] = _vague_time(table, taken, not (found["thickness"] or found["bed"]))
    return {key: column for key, column in found.items() if column}
