"""Which columns of a table of picks are its time, its thickness and its elevations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..tables import quantities as q
from ..tables import units
from ..tables.table import Table

_TIME = r"\btwt|two way|travel ?time|laufzeit|temps (double|de parcours)|gangtid"
_THICK = (
    r"thick|\bthk\b|dicke|mächtig|maechtig|[ée]paisseur|espesor|spessore|tykk|tjock|þykkt"
    r"|толщ|мощност|厚"
)
_DEEP = r"depth|tiefe|profond|profund|dybde|\bdyp|djup|глубин|深"
_BED = r"\b(bed|bedrock|base|basal|bottom|bett|felsbett|socle|lecho|bunn)\b|betthöhe"
_SURFACE = r"\b(surface|surf|srf|dem|superficie|overflate)\b|oberfläche"
_NO_LENGTH = rf"{_TIME}|\b(time|power|amp\w*|sample|date|slope|velocity|temp\w*|select|source|id)\b"
_NOT_ITS_OWN = rf"{_NO_LENGTH}|{_THICK}|{_DEEP}"
_OF_SOMETHING_ELSE = r"\b(snow|firn|debris|water|w ?e|antenna)\b"
THICKEST_M, HIGHEST_M, LOWEST_M = 5000.0, 9000.0, -3600.0

TWTT = replace(q.TWTT, pattern=_TIME, unless=_SURFACE)
AIR = replace(
    q.TWTT,
    key="surface_twtt",
    field="surface_twtt_ns",
    pattern=rf"({_SURFACE}).*({_TIME}|time)|({_TIME}).*({_SURFACE})",
    typical=None,
)
THICKNESS = q.Quantity(
    "thickness", "depth_m", _THICK, units.LENGTH, (0, THICKEST_M), _NO_LENGTH, "m"
)
THICKNESS_SD = q.Quantity(
    "sd",
    "depth_sd_m",
    rf"({_THICK}|{_DEEP}).*{q.ERROR_WORDS}|^{q.ERROR_WORDS}$",
    units.LENGTH,
    unless="flag",
)
BED = q.Quantity("bed", "bed_elevation_m", _BED, units.LENGTH, (0, HIGHEST_M), _NOT_ITS_OWN, "m")
SURFACE = replace(BED, key="surface", field="surface_elevation_m", pattern=_SURFACE)
HEIGHT = replace(
    q.HEIGHT, unless=rf"{q.HEIGHT.unless}|date|aircraft|platform|{_BED}|{_SURFACE}|{_NOT_ITS_OWN}"
)
DISTANCE = replace(q.DISTANCE, pattern=rf"{q.DISTANCE.pattern}|along track")
LINE = replace(q.LINE, pattern=rf"{q.LINE.pattern}|^frame$")
_PLACES = (
    q.LONGITUDE,
    q.LATITUDE,
    q.EASTING,
    q.NORTHING,
    q.TRACE,
    DISTANCE,
    LINE,
    q.HORIZON,
    q.DATE,
)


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
    # Beside the ice's, the depth of the snow is not in question.
    found = [n for n in found if not table.says(n, _OF_SOMETHING_ELSE)] or found
    filled = {n: own for n in found if np.isfinite(own := table.raw_numbers(n, quiet=True)).any()}
    if not filled:
        return None
    if len(filled) > 1:
        raise table.error(
            f"the {quantity.key} could be column {' or '.join(map(table.label, filled))}.",
            f"{quantity.key}=<column name or number>",
        )
    ((index, values),) = filled.items()
    taken.add(index)
    values = values if table.names[index] == quantity.field else table.measurements(index)
    return Column(index, quantity, values, table.known_unit(index, quantity))


def _vague_time(table: Table, taken: set[int]) -> Column | None:
    """A column called "time" may be the clock's, unless its unit or its ups and downs say not."""
    column = _column(table, q.TWTT, set(taken))
    if column is None or column.unit in ("ns", "us"):
        return column
    moves = np.diff(column.values[np.isfinite(column.values)])
    varies = min(np.mean(moves > 0), np.mean(moves < 0)) > 0.1 if len(moves) else False
    return column if varies and not unread(table, taken | {column.index}) else None


def unread(table: Table, taken: set[int]) -> list[int]:
    """Columns of numbers that are none of these, nor a place or a label."""
    return table.unused_numbers(taken | {n for own in _PLACES for n in table.candidates(own)})


def find_columns(table: Table) -> dict[str, Column]:
    """By the quantities' keys. A column that the user names is not taken for anything else."""
    wanted = [TWTT, AIR, THICKNESS, THICKNESS_SD, BED, SURFACE, HEIGHT]
    found: dict[str, Column | None] = {}
    taken: set[int] = set()
    for quantity in sorted(wanted, key=lambda own: own.key not in table.choices):
        # Bedmap labels its travel times as metres, and does not say whether they include the air.
        mislabelled = (
            quantity is TWTT
            and "twtt" not in table.choices
            and all(
                units.identify(table.stated_unit(n, TWTT), units.LENGTH)
                for n in table.candidates(TWTT)
            )
        )
        found[quantity.key] = None if mislabelled else _column(table, quantity, taken)
        if quantity is THICKNESS and not found[quantity.key]:
            found[quantity.key] = _column(table, replace(THICKNESS, pattern=_DEEP), taken)
    if not any(found[key] for key in ("twtt", "thickness", "bed")):
        found["twtt"] = _vague_time(table, taken)
    return {key: column for key, column in found.items() if column}
