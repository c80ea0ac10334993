"""A table, and the search for a quantity among its columns."""

from __future__ import annotations

import re
from dataclasses import fields, replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...legacy import forwarder
from ..cells.layout import arrange
from ..cells.lines import Rows
from ..cells.reader import read_sheet, sheet_of
from ..cells.sheet import Sheet, parse_choices
from ..cells.units import is_foreign, is_scaled, named_unit, split_name
from ..names import in_shapefile
from . import quantities as q
from .quantities import ERROR_WORDS, Quantity
from .unit_choice import unit_for

_TOP = r"\b(top|from|upper|start|min|oben|von)\b"
_BOTTOM = r"\b(bot|bottom|to|lower|base|end|stop|max|unten|bis)\b"
_ERA = r"(?i)(cal\.? ?)?(ce|ad|bp|b2k|b1950)"
_BY_ORDER = "no name tells, so their order gave {}."
_OF_WATER = rf"\b({q.WATER_EQUIVALENT}|water eq\w*)\b"
_UNIT_COLUMN = r"^(units?|einheit|unité|unidad|enhet)$"


class Table(Sheet):
    """A sheet whose columns are asked for by what they hold.

    In a layer of Firnline's, the schema's fields are taken by name and as they are. Any other
    column is found by its words, and its unit by its name and its values.
    """

    @classmethod
    def of(cls, sheet: Sheet) -> Table:
        return cls(*(getattr(sheet, field.name) for field in fields(sheet)))

    def _chosen(self, quantity: Quantity) -> tuple[int | None, str]:
        """The column and the unit that the user gave for a quantity."""
        text, lower = self.choices.get(quantity.key, ""), self.lower_names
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
            choice = f"{quantity.key}=<one of them>"
            raise self.error("there is no column '{}' among {}.", choice, [name, self.listing()])
        return None, unit

    def candidates(self, quantity: Quantity) -> list[int]:
        """The columns that could hold a quantity, by the user's choice or by their names."""
        if self.choices.get(quantity.key, "").lower() == "none":
            return []
        chosen = self._chosen(quantity)[0]
        if chosen is not None:
            return [chosen]
        spellings = quantity.field, in_shapefile(quantity.field)
        if exact := [n for n, name in enumerate(self.names) if name.lower() in spellings]:
            return exact[:1]
        foreign = (n for n in range(len(self.names)) if n not in self.declared.values())
        found = [n for n in foreign if self._is_named_as(n, quantity)]
        if len(found) > 1:  # an empty column yields, and so does a longer name to the exact one
            found = [n for n in found if not self.is_empty(n)] or found
            words = {n: split_name(self.names[n], quantity.units)[0] for n in found}
            found = [n for n in found if words[n] == quantity.key] or found
        return found or [n for name, n in self.declared.items() if name == quantity.also]

    def _is_named_as(self, index: int, quantity: Quantity) -> bool:
        words = re.sub(r" (in|en)$", "", split_name(self.names[index], quantity.units)[0])
        unwanted = "" if quantity.key.endswith("sd") else ERROR_WORDS, quantity.unless
        is_other = any(self._mentions(index, pattern, quantity) for pattern in unwanted if pattern)
        return bool(re.search(quantity.pattern, words)) and not is_other

    def _mentions(self, index: int, pattern: str, quantity: Quantity = q.DEPTH) -> bool:
        """Whether the pattern is among the words of a column's name and unit."""
        words, unit = split_name(self.names[index], quantity.units)
        return bool(re.search(pattern, f"{words} {split_name(unit or self.units[index], {})[0]}"))

    def columns_of(self, *quantities: Quantity) -> set[int]:
        return {index for quantity in quantities for index in self.candidates(quantity)}

    def has(self, quantity: Quantity) -> bool:
        return bool(self.candidates(quantity))

    def find(self, quantity: Quantity) -> int:
        if found := self.candidates(quantity):
            return self.only_one(found, quantity.key)
        choice, values = f"{quantity.key}=<column name or number>", [self.listing(), quantity.field]
        named = (n for n in range(len(self.names)) if self.says(n, quantity.pattern))
        if of_water := [n for n in named if self._mentions(n, _OF_WATER)]:
            cause = "column {} is in water equivalent, which is no true depth."
            raise self.error(cause, choice, [self.label(of_water[0])])
        raise self.error("no column among {} is recognised as {}.", choice, values)

    def find_as(self, quantity: Quantity, name: str) -> int:
        """The column that a parameter of its own names, or if that is empty, the quantity's."""
        if name.lower() not in (lower := self.lower_names):
            lower = list(map(in_shapefile, lower))
        if name and name.lower() not in lower:
            raise FirnlineError(
                "{} has no field '{}'. Choose among {}.", [self.source, name, self.listing()]
            )
        return lower.index(name.lower()) if name else self.find(quantity)

    def stated_unit(self, index: int, quantity: Quantity) -> str:
        """The unit as the user or the table spells it; "" if neither gives one."""
        named = split_name(self.names[index], quantity.units)[1]
        stated = self._chosen(quantity)[1] or self.units[index].strip("()[] ") or named
        if stated or index + 1 == len(self.names) or not self.says(index + 1, _UNIT_COLUMN):
            return stated
        return " and ".join(sorted(set(self.cells(index + 1)) - {""}))

    def unit_advice(self, index: int, quantity: Quantity) -> str:
        return f"{quantity.key}={self.names[index] or index + 1} [<{' or '.join(quantity.units)}>]"

    def known_unit(self, index: int, quantity: Quantity) -> str | None:
        """The stated unit, if any. One that does not suit the quantity is refused."""
        stated = self.stated_unit(index, quantity)
        unit = None if is_scaled(stated) else named_unit(stated, quantity.units)
        if not unit and (self._chosen(quantity)[1] or is_foreign(stated) or is_scaled(stated)):
            advice = self.unit_advice(index, quantity)
            said = [self.label(index), stated, quantity.key]
            raise self.error("column {} is in '{}', which is no unit of {}.", advice, said)
        return unit

    def unit_of(self, index: int, quantity: Quantity, values: np.ndarray) -> str:
        stated, advice = self.known_unit(index, quantity), self.unit_advice(index, quantity)
        if stated and self._chosen(quantity)[1]:
            return stated
        remark = self.stated_unit(index, quantity)
        if not stated and remark and not re.fullmatch(_ERA, remark):
            self.warn(
                "'{}' in column {} is no unit that Firnline knows. If it is one, set {} to {}.",
                [remark, self.label(index), self.setting, advice],
            )
        try:
            unit, doubt = unit_for(quantity, float(np.nanmedian(np.abs(values))), stated)
        except FirnlineError as error:
            raise self.error("column {} {}", advice, [self.label(index), error]) from None
        if doubt:
            self.warn("column {} {}", [self.label(index), doubt], advice)
        return unit

    def declared_numbers(self, index: int) -> np.ndarray:
        """Its unit is in its name, and only NULL is missing. A CSV file holds it as text."""
        column = self.columns[index]
        return self.raw_numbers(index) if column.dtype == object else column.astype(float)

    def convert(self, index: int, quantity: Quantity) -> np.ndarray:
        """One column as the quantity, in the quantity's own unit."""
        if index in self.declared.values() and not self._chosen(quantity)[1]:
            return self.declared_numbers(index)
        is_declared = self.names[index] == quantity.field
        has_codes = quantity.units and not (is_declared and self.columns[index].dtype != object)
        values = self.measurements(index) if has_codes else self.raw_numbers(index)
        if not quantity.units or not np.isfinite(values).any():
            return values
        unit = self.unit_of(index, quantity, values)
        if not is_declared:
            read = [quantity.key, self.label(index), unit, np.nanmin(values), np.nanmax(values)]
            self.note("{} is column {}, in {}, from {:g} to {:g}.", read)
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
            self.note(
                "{} is midway between {} and {}.",
                [quantity.key, self.label(top[0]), self.label(bottom[0])],
            )
            upper, lower = self.convert(top[0], quantity), self.convert(bottom[0], quantity)
            if quantity.key == "depth" and np.nanmedian(upper - lower) > 0 <= np.nanmin(lower):
                self.note("its tops are the greater, so they are heights in a pit.")
                return np.nanmax(upper) - (upper + lower) / 2
            return (upper + lower) / 2
        return self.convert(middle[0] if len(middle) == 1 else self.find(quantity), quantity)

    def text(self, quantity: Quantity, default: str | None = None) -> np.ndarray:
        """A column as names. Whole numbers are spelt without a fraction, so that 7.0 matches 7."""
        if default is not None and not self.has(quantity):
            return np.full(len(self), default, dtype=object)
        return self.cells(self.find(quantity), default or "")

    def kept(self) -> Table:
        """The rows that the user asked for with keep=<column>:<value>,<value>."""
        name, colon, wanted = self.choices.get("keep", "").rpartition(":")
        if not wanted:
            return self
        if not colon:
            raise self.error("'{}' names no column and values.", "keep=<column>:<value>", [wanted])
        named = replace(self, choices={"keep": name})
        cells = self.cells(named.find(q.exactly("keep")))
        rows = np.isin(cells, [value.strip() for value in wanted.split(",")])
        if not rows.any():
            choice = f"keep={name}:<one of {', '.join(list(dict.fromkeys(cells))[:12])}>"
            raise self.error("no row has '{}' in '{}'.", choice, [wanted, name])
        return self.take(rows)

    def clock_s(self) -> np.ndarray:
        """A released name, now kept in `legacy`."""
        return forwarder(__name__)("clock_s")(self)

    def named_in_order(self, *wanted: Quantity) -> Table:
        """If no names tell, and just so many columns vary, take them as these, in this order."""
        missing = [quantity for quantity in wanted if not self.has(quantity)]
        used = self.columns_of(*wanted)
        is_unlike = any(self.names) and len(missing) == len(wanted) != len(self.names)
        if not missing or is_unlike:
            return self
        others = [n for n, name in enumerate(self.names) if n not in used and name != "fid"]
        free = [n for n in others if self.has_numbers(n)]
        if len(others) != len(missing):
            free = [n for n in free if np.nanmax(v := self.raw_numbers(n, True)) > np.nanmin(v)]
        # A name that says what a column is not, as "gas age" does, outweighs its place.
        told = (f"{each.unless}|height" if each is q.DEPTH else each.unless for each in missing)
        is_other = any(words and self._mentions(n, words) for n, words in zip(free, told))
        if len(free) != len(missing) or is_other:
            return self
        places = {quantity.key: n for quantity, n in zip(missing, free)}
        chosen = {key: f"{n + 1} {self.choices.get(key, '')}".strip() for key, n in places.items()}
        taken = " and ".join(f"column {self.label(n)} as {key}" for key, n in places.items())
        (self.warn if any(self.names) else self.note)(_BY_ORDER, [taken])
        return replace(self, choices=self.choices | chosen)


def read_table(path: Path | str, columns: str = "", setting: str = "columns") -> Table:
    """`columns` names what is not detected, as in "depth=2 [cm]; density=rho; sheet=D2".

    `setting` is what messages call that argument.
    """
    return Table.of(read_sheet(Path(path), parse_choices(columns), setting))


def table_from_rows(source: str, rows: Rows, choices: dict[str, str], setting: str) -> Table:
    return Table.of(sheet_of(source, arrange(rows), choices, setting))
