"""A table, and the search for a quantity among its columns."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint, note, warn
from ...geophysics.wording import worded
from ..names import in_shapefile
from . import quantities as q
from .cells import decimal_mark, is_blank, is_number, stray_codes, to_numbers, without_missing_codes
from .quantities import ERROR_WORDS, Quantity
from .unit_choice import unit_for
from .units import is_foreign, is_scaled, named_unit, split_name

_TOP, _BOTTOM = (
    r"\b(top|from|upper|start|min|oben|von)\b",
    r"\b(bot|bottom|to|lower|base|end|stop|max|unten|bis)\b",
)
_UNIT_COLUMN = r"^(units?|einheit|unité|unidad|enhet)$"
_LABELS = ("line", "horizon", "site", "shot", "geophone")


def parse_choices(text: str) -> dict[str, str]:
    """Read "depth=2 [cm]; sheet=D2" into a dict."""
    pairs = [part.partition("=") for part in text.split(";") if part.strip()]
    if not all(equals for _, equals, _ in pairs):
        raise FirnlineError(
            "'{}' does not name columns. Write, for example: depth=2 [cm]; density=rho", [text]
        )
    return {key.strip().lower(): value.strip() for key, _, value in pairs}


@dataclass(frozen=True)
class Table:
    """Columns are float or integer arrays, or object arrays of text and None.

    `choices` has the columns and units that the user named, through the parameter `setting`.
    `points` has x, y, z in `crs` for a layer with point geometry. `remarks` are a file's title
    and comments.
    """

    source: str
    names: Sequence[str]
    units: Sequence[str]
    columns: Sequence[np.ndarray]
    choices: dict[str, str] = field(default_factory=dict)
    setting: str = "columns"
    points: np.ndarray | None = None
    crs: str = ""
    remarks: str = ""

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
        return FirnlineError(
            "{}: {} Set {} to {}.", [self.source, worded(cause), self.setting, choice]
        )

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
                worded("there is no column '{}' among {}.", [name, self._listing()]),
                f"{quantity.key}=<one of them>",
            )
        return None, unit

    def _listing(self) -> str:
        return ", ".join(map(self.label, range(min(len(self.names), 20)))) or "no columns"

    def candidates(self, quantity: Quantity) -> list[int]:
        """The columns that could hold a quantity, by the user's choice or by their names."""
        if self.choices.get(quantity.key, "").lower() == "none":
            return []
        chosen = self._chosen(quantity)[0]
        if chosen is not None:
            return [chosen]
        own = [
            n
            for n, name in enumerate(self.names)
            if name.lower() in (quantity.field, in_shapefile(quantity.field))
        ]
        unwanted = "|".join(
            filter(None, ["" if quantity.key.endswith("sd") else ERROR_WORDS, quantity.unless])
        )
        found = []
        for index, name in enumerate(self.names if not own else ()):
            words, unit = split_name(name, quantity.units)
            words = re.sub(r" (in|en)$", "", words)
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
            worded(
                "the {} could be column {}.", [quantity.key, " or ".join(map(self.label, found))]
            )
            if found
            else worded(
                "no column among {} is recognised as {}.", [self._listing(), quantity.field]
            )
        )
        raise self.error(cause, f"{quantity.key}=<column name or number>")

    def find_as(self, quantity: Quantity, name: str) -> int:
        """The column that a parameter of its own names, or if that is empty, the quantity's."""
        lower = [own.lower() for own in self.names]
        if name.lower() not in lower:
            lower = list(map(in_shapefile, lower))
        if name and name.lower() not in lower:
            raise FirnlineError(
                "{} has no field '{}'. Choose among {}.", [self.source, name, self._listing()]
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
                worded("in column {}, {}", [self.label(index), error]),
                "decimal=comma or decimal=point",
            ) from None
        if not quiet:
            self.warn_of_text(index, values)
        return without_missing_codes(values)

    def warn_of_text(self, index: int, values: np.ndarray) -> None:
        """Of the cells that are not blank, and gave no value."""
        cells = {
            row: str(self.columns[index][row] or "") for row in np.flatnonzero(np.isnan(values))
        }
        if junk := [
            row for row, cell in cells.items() if not is_blank(cell) and not is_number(cell)
        ]:
            warn(
                "{}: {} cells of column {} are not numbers and were left out; the first is '{}' "
                "in data row {}.",
                [self.source, len(junk), self.label(index), cells[junk[0]][:40], junk[0] + 1],
            )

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
            raise self.error(
                worded(
                    "column {} is in '{}', which is no unit of {}.",
                    [self.label(index), stated, quantity.key],
                ),
                self.unit_advice(index, quantity),
            )
        return unit

    def measurements(self, index: int, or_zero: bool = False) -> np.ndarray:
        """A column's numbers, less the codes for "missing" that only its other values give away."""
        values = self.raw_numbers(index)
        if (codes := stray_codes(values, or_zero)).any():
            warn(
                "{}: {} cells of column {} were taken as missing: {}.",
                [
                    self.source,
                    codes.sum(),
                    self.label(index),
                    ", ".join(f"{code:g}" for code in np.unique(values[codes])),
                ],
            )
        return np.where(codes, np.nan, values)

    def unit_of(self, index: int, quantity: Quantity, values: np.ndarray) -> str:
        stated, advice = self.known_unit(index, quantity), self.unit_advice(index, quantity)
        if stated and self._chosen(quantity)[1]:
            return stated
        if not stated and (remark := self.stated_unit(index, quantity)):
            warn(
                "{}: '{}' in column {} is no unit that Firnline knows. If it is one, set {} to {}.",
                [self.source, remark, self.label(index), self.setting, advice],
            )
        try:
            unit, doubt = unit_for(quantity, float(np.nanmedian(np.abs(values))), stated)
        except FirnlineError as error:
            raise self.error(worded("column {} {}", [self.label(index), error]), advice) from None
        if doubt:
            warn(
                "{}: column {} {} If that is wrong, set {} to {}.",
                [self.source, self.label(index), doubt, self.setting, advice],
            )
        return unit

    def convert(self, index: int, quantity: Quantity) -> np.ndarray:
        """One column as the quantity, in the quantity's own unit."""
        is_own = self.names[index] == quantity.field
        is_typed = is_own and self.columns[index].dtype != object
        values = (
            self.measurements(index) if quantity.units and not is_typed else self.raw_numbers(index)
        )
        if not quantity.units or not np.isfinite(values).any():
            return values
        unit = self.unit_of(index, quantity, values)
        if not is_own:
            note(
                "{}: {} is column {}, in {}, from {:g} to {:g}.",
                [
                    self.source,
                    quantity.key,
                    self.label(index),
                    unit,
                    np.nanmin(values),
                    np.nanmax(values),
                ],
            )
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
                "{}: {} is midway between {} and {}.",
                [self.source, quantity.key, self.label(top[0]), self.label(bottom[0])],
            )
            return (self.convert(top[0], quantity) + self.convert(bottom[0], quantity)) / 2
        return self.convert(middle[0] if len(middle) == 1 else self.find(quantity), quantity)

    def text(self, quantity: Quantity, default: str | None = None) -> np.ndarray:
        """A column as names. Whole numbers are spelt without a fraction, so that 7.0 matches 7."""
        if default is not None and not self.has(quantity):
            return np.full(len(self), default, dtype=object)
        return self.cells(self.find(quantity), default or "")

    def cells(self, index: int, default: str = "") -> np.ndarray:
        checkpoint()
        cells = self.columns[index].tolist()
        spelt = {
            cell: re.sub(r"^(-?\d+)\.0$", r"\1", str(cell).strip())
            for cell in set(cells)
            if cell is not None and cell == cell and cell != ""
        }
        return np.array([spelt.get(cell, default) for cell in cells], dtype=object)

    def says(self, index: int, pattern: str) -> bool:
        """Whether the pattern is found in the lower-case words of a column's name."""
        return bool(re.search(pattern, split_name(self.names[index], {})[0]))

    def unused_numbers(self, used: Collection[int]) -> list[int]:
        """The other columns that mostly hold numbers, and not all the same one."""
        others = (n for n, name in enumerate(self.names) if n not in used and name != "fid")
        mark = self._decimal_mark or "."
        values = {n: to_numbers(self.cells(n)[:: len(self) // 500 + 1], mark) for n in others}
        known = {n: own[np.isfinite(own)] for n, own in values.items()}
        return [
            n
            for n, own in known.items()
            if 2 * len(own) > len(values[n]) and (np.ptp(own) > 0 or len(own) == 1)
        ]

    def kept(self) -> Table:
        """The rows that the user asked for with keep=<column>:<value>,<value>."""
        name, colon, wanted = self.choices.get("keep", "").rpartition(":")
        if not wanted:
            return self
        if not colon:
            raise self.error(
                worded("'{}' names no column and values.", [wanted]), "keep=<column>:<value>"
            )
        named = replace(self, choices={"keep": name})
        cells = self.cells(named.find(q.exactly("keep")))
        rows = np.isin(cells, [value.strip() for value in wanted.split(",")])
        if not rows.any():
            raise self.error(
                worded("no row has '{}' in '{}'.", [wanted, name]),
                f"keep={name}:<one of {', '.join(list(dict.fromkeys(cells))[:12])}>",
            )
        return self.take(rows)

    def clock_s(self) -> np.ndarray:
        """The likeliest reading of its times. `clock.clock_of` gives them all."""
        from .clock import clock_of

        if clock := clock_of(self):
            return next(iter(clock.readings.values()))
        raise self.error("no column holds times.", "time=<column>")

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
            "{}: no name tells, so their order gave {}.", [self.source, taken]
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
