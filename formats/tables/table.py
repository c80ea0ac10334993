"""A table, and the search for a quantity among its columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ..timestamps import timestamp_s
from . import quantities as q
from .cells import decimal_mark, is_blank, to_numbers, without_missing_codes
from .quantities import ERROR_WORDS, Quantity
from .units import identify, split_name

_TOP, _BOTTOM = (
    r"\b(top|from|upper|start|min|oben|von)\b",
    r"\b(bot|bottom|to|lower|base|end|stop|max|unten|bis)\b",
)
_LABELS = ("line", "horizon", "site", "shot", "geophone")


def parse_choices(text: str) -> dict[str, str]:
    """Read "depth=2 [cm]; sheet=D2" into a dict."""
    pairs = [part.partition("=") for part in text.split(";") if part.strip()]
    if not all(equals for _, equals, _ in pairs):
        raise FirnlineError(
            f"'{text}' does not name columns. Write, for example: depth=2 [cm]; density=rho"
        )
    return {key.strip().lower(): value.strip() for key, _, value in pairs}


@dataclass(frozen=True)
class Table:
    """Columns are float or integer arrays, or object arrays of text and None.

    `choices` has the columns and units that the user named, through the parameter `setting`.
    `points` has x, y, z in `crs` for a layer with point geometry.
    """

    source: str
    names: Sequence[str]
    units: Sequence[str]
    columns: Sequence[np.ndarray]
    choices: dict[str, str] = field(default_factory=dict)
    setting: str = "columns"
    points: np.ndarray | None = None
    crs: str = ""

    def __len__(self) -> int:
        return (
            len(self.columns[0]) if self.columns else 0 if self.points is None else len(self.points)
        )

    def take(self, rows: np.ndarray) -> Table:
        points = None if self.points is None else self.points[rows]
        return replace(self, columns=[column[rows] for column in self.columns], points=points)

    def label(self, index: int) -> str:
        return f"'{self.names[index]}'" if self.names[index] else f"number {index + 1}"

    def error(self, cause: str, choice: str) -> FirnlineError:
        return FirnlineError(f"{self.source}: {cause} Set {self.setting} to {choice}.")

    def _chosen(self, quantity: Quantity) -> tuple[int | None, str]:
        """The column and the unit that the user gave for a quantity."""
        text = self.choices.get(quantity.key, "")
        lower = [name.strip().lower() for name in self.names]
        if text and text.lower() in lower:
            return lower.index(text.lower()), ""
        match = re.fullmatch(r"(.*?)\s*(?:\[([^\]]*)\])?", text, re.S)
        name, unit = (match[1].lower(), match[2] or "") if match else ("", "")
        for spellings in (lower, [split_name(n, quantity.units)[0] for n in self.names]):
            if name and name in spellings:
                return spellings.index(name), unit
        if name.isdecimal() and 1 <= int(name) <= len(self.names):
            return int(name) - 1, unit
        if name:
            raise self.error(
                f"there is no column '{name}' among {self._listing()}.",
                f"{quantity.key}=<one of them>",
            )
        return None, unit

    def _listing(self) -> str:
        return ", ".join(map(self.label, range(min(len(self.names), 20)))) or "no columns"

    def candidates(self, quantity: Quantity) -> list[int]:
        """The columns that could hold a quantity, by the user's choice or by their names."""
        chosen = self._chosen(quantity)[0]
        if chosen is not None:
            return [chosen]
        # Shapefiles keep ten letters of a name.
        own = [
            n
            for n, name in enumerate(self.names)
            if name.lower() in (quantity.field, quantity.field[:10])
        ]
        unwanted = "|".join(
            filter(None, ["" if quantity.key.endswith("sd") else ERROR_WORDS, quantity.unless])
        )
        found = []
        for index, name in enumerate(self.names if not own else ()):
            words, unit = split_name(name, quantity.units)
            excluded = unwanted and re.search(
                unwanted, f"{words} {split_name(unit or self.units[index], {})[0]}"
            )
            if re.search(quantity.pattern, words) and not excluded:
                found.append(index)
        return own[:1] or found

    def has(self, quantity: Quantity) -> bool:
        return bool(self.candidates(quantity))

    def find(self, quantity: Quantity) -> int:
        found = self.candidates(quantity)
        if len(found) == 1:
            return found[0]
        cause = (
            f"the {quantity.key} could be column {' or '.join(map(self.label, found))}."
            if found
            else f"no column among {self._listing()} is recognised as {quantity.field}."
        )
        raise self.error(cause, f"{quantity.key}=<column name or number>")

    def find_as(self, quantity: Quantity, name: str) -> int:
        """The column that a parameter of its own names, or if that is empty, the quantity's."""
        lower = [own.lower() for own in self.names]
        if name.lower() not in lower:  # it may be a shapefile's ten letters
            lower = [own[:10] for own in lower]
        if name and name.lower() not in lower:
            raise FirnlineError(
                f"{self.source} has no field '{name}'. Choose among {self._listing()}."
            )
        return lower.index(name.lower()) if name else self.find(quantity)

    @cached_property
    def _decimal_mark(self) -> str | None:
        named = {"comma": ",", ",": ",", "point": ".", ".": "."}.get(
            self.choices.get("decimal", "")
        )
        text = [
            cell
            for c in self.columns
            if c.dtype == object
            for cell in c[:500]
            if isinstance(cell, str)
        ]
        return named or decimal_mark(text)

    def raw_numbers(self, index: int, quiet: bool = False) -> np.ndarray:
        """A column's numbers in its own unit, with NaN for blanks and missing-value codes."""
        column = self.columns[index]
        if column.dtype != object:
            return without_missing_codes(column.astype(float))
        cells = ["" if cell is None else str(cell) for cell in column]
        try:
            values = to_numbers(cells, self._decimal_mark)
        except FirnlineError as error:
            raise self.error(
                f"in column {self.label(index)}, {error}", "decimal=comma or decimal=point"
            ) from None
        junk = [row for row in np.flatnonzero(np.isnan(values)) if not is_blank(cells[row])]
        if junk and not quiet:
            warn(
                f"{self.source}: {len(junk)} cells of column {self.label(index)} are not "
                f"numbers and were left out; the first is '{cells[junk[0]][:40]}' in data row "
                f"{junk[0] + 1}."
            )
        return without_missing_codes(values)

    def stated_unit(self, index: int, quantity: Quantity) -> str:
        """The unit as the user or the table spells it; "" if neither gives one."""
        named = split_name(self.names[index], quantity.units)[1]
        return self._chosen(quantity)[1] or self.units[index].strip("()[] ") or named

    def convert(self, index: int, quantity: Quantity) -> np.ndarray:
        """One column as the quantity, in the quantity's own unit."""
        values, stated = self.raw_numbers(index), self.stated_unit(index, quantity)
        if not quantity.units or not np.isfinite(values).any():
            return values
        unit = identify(stated, quantity.units) or identify(stated.split(" ")[0], quantity.units)
        advice = (
            f"{quantity.key}={self.names[index] or index + 1} [<{' or '.join(quantity.units)}>]"
        )
        if self._chosen(quantity)[1] and not unit:
            raise self.error(f"'{stated}' is no unit of {quantity.key}.", advice)
        low, high = quantity.typical or (0, np.inf)
        median = float(np.nanmedian(np.abs(values)))
        fitting = [u for u, factor in quantity.units.items() if low <= median * factor <= high]
        if not (
            unit
            and (
                unit in fitting
                or self._chosen(quantity)[1]
                or (self.names[index] == quantity.field and not fitting)
            )
        ):
            if not fitting or (unit and len(fitting) > 1 and low == 0):
                cause = (
                    f"column {self.label(index)} has values near {median:g} {stated}, which is no "
                    f"{quantity.key}."
                )
                raise self.error(cause, advice)
            if unit or fitting[0] != next(iter(quantity.units)):
                warn(
                    f"{self.source}: values near {median:g} cannot be a {quantity.key} in "
                    f"{unit or next(iter(quantity.units))}, and were read as {fitting[0]}. "
                    f"If that is wrong, set {self.setting} to {advice}."
                )
            unit = fitting[0]
        if self.names[index] != quantity.field:
            note(f"{self.source}: {quantity.key} is column {self.label(index)}, in {unit}.")
        return values * quantity.units[unit]

    def numbers(self, quantity: Quantity, default: float | None = None) -> np.ndarray:
        """A quantity's values. With a `default`, its column need not exist."""
        found = self.candidates(quantity)
        if not found and default is not None:
            return np.full(len(self), default)
        words = {index: split_name(self.names[index], quantity.units)[0] for index in found}
        top, bottom = ([n for n in found if re.search(side, words[n])] for side in (_TOP, _BOTTOM))
        middle = [n for n in found if n not in top + bottom]
        if len(top) == len(bottom) == 1 and len(middle) != 1:
            note(
                f"{self.source}: {quantity.key} is midway between {self.label(top[0])} and "
                f"{self.label(bottom[0])}."
            )
            return (self.convert(top[0], quantity) + self.convert(bottom[0], quantity)) / 2
        return self.convert(middle[0] if len(middle) == 1 else self.find(quantity), quantity)

    def text(self, quantity: Quantity, default: str | None = None) -> np.ndarray:
        """A column as names. Whole numbers are spelt without a fraction, so that 7.0 matches 7."""
        if default is not None and not self.has(quantity):
            return np.full(len(self), default, dtype=object)
        cells = self.columns[self.find(quantity)].tolist()
        spelt = {
            cell: default or ""
            if cell is None or cell != cell or cell == ""
            else re.sub(r"^(\d+)\.0$", r"\1", str(cell).strip())
            for cell in set(cells)
        }
        return np.array([spelt[cell] for cell in cells], dtype=object)

    def clock_s(self) -> np.ndarray:
        """Times from a time column, and a date column if there is one. Plain numbers
        are seconds.
        """
        times, dates = self.text(q.CLOCK), self.text(q.DATE, "")
        if not any(":" in cell for cell in times):
            return self.raw_numbers(self.find(q.CLOCK))
        return np.array([timestamp_s(f"{date} {time}") for date, time in zip(dates, times)])

    def named_in_order(self, *wanted: Quantity) -> Table:
        """If no names tell, and just so many columns vary, take them as these
        quantities in order.
        """
        missing = [quantity for quantity in wanted if not self.has(quantity)]
        used = {index for quantity in wanted for index in self.candidates(quantity)}
        if not missing or (
            any(self.names) and len(missing) == len(wanted) and len(self.names) != len(wanted)
        ):
            return self
        numbers = {
            n: self.raw_numbers(n, quiet=True) for n in range(len(self.names)) if n not in used
        }
        filled = {
            n: values[np.isfinite(values)]
            for n, values in numbers.items()
            if self.names[n] != "fid"
        }
        free = [
            n
            for n, values in filled.items()
            if len(values) and (np.ptp(values) > 0 or len(filled) == len(missing))
        ]
        if len(free) != len(missing):
            return self
        chosen = {
            quantity.key: f"{n + 1} {self.choices.get(quantity.key, '')}".strip()
            for quantity, n in zip(missing, free)
        }
        taken = " and ".join(
            f"column {self.label(n)} as {quantity.key}" for quantity, n in zip(missing, free)
        )
        (warn if any(self.names) else note)(
            f"{self.source}: no name tells, so their order gave {taken}."
        )
        return replace(self, choices={**self.choices, **chosen})

    def fields(self) -> dict[str, np.ndarray]:
        """The columns under their names, to pass on to an output. Text that is numbers
        becomes so.
        """
        result = {}
        # Among a layer's typed fields, text is meant as text.
        is_untyped = self.points is None or all(c.dtype == object for c in self.columns)
        for index, (name, column) in enumerate(zip(self.names, self.columns)):
            if column.dtype == object and is_untyped and name not in _LABELS:
                cells = [
                    "" if cell is None or is_blank(str(cell)) else str(cell) for cell in column
                ]
                values = to_numbers(cells, self._decimal_mark or ".")
                if np.isnan(values).sum() == cells.count(""):
                    column = without_missing_codes(values)
            if name.lower() != "fid":
                result[name or f"column_{index + 1}"] = column
        return result
