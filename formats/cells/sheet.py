"""Named columns of cells, and the numbers in them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint, note, warn
from ...geophysics.wording import worded
from ..schemas import declared_fields
from .numbers import (
    as_typed,
    decimal_mark,
    is_blank,
    is_number,
    stray_codes,
    to_numbers,
    without_missing_codes,
)
from .units import split_name

S = TypeVar("S", bound="Sheet")
_LABELS = ("line", "horizon", "site", "shot", "geophone")
_FRACTION = re.compile(r"-?\d+\.\d*[1-9]")
_DECIMAL_MARKS = {"comma": ",", ",": ",", "point": ".", ".": "."}


def parse_choices(text: str) -> dict[str, str]:
    """Read "depth=2 [cm]; sheet=D2" into a dict."""
    pairs = [part.partition("=") for part in text.split(";") if part.strip()]
    if not all(equals for _, equals, _ in pairs):
        raise FirnlineError(
            "'{}' does not name columns. Write, for example: depth=2 [cm]; density=rho", [text]
        )
    return {key.strip().lower(): value.strip() for key, _, value in pairs}


@dataclass(frozen=True)
class Sheet:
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

    @classmethod
    def of_columns(cls: type[S], source: str, columns: Mapping[str, np.ndarray], **more: Any) -> S:
        return cls(source, list(columns), [""] * len(columns), list(columns.values()), **more)

    @cached_property
    def declared(self) -> dict[str, int]:
        """The column of each field that a schema declares; none in a foreign table."""
        return declared_fields(self.names)

    @cached_property
    def lower_names(self) -> list[str]:
        return [name.strip().lower() for name in self.names]

    def __len__(self) -> int:
        return len(self.columns[0] if self.columns else () if self.points is None else self.points)

    def holding(self: S, columns: Mapping[str, np.ndarray], others: Collection[int] = ()) -> S:
        """These columns, and of its own only the `others`."""
        names = [*columns, *(self.names[n] for n in others)]
        units = [*[""] * len(columns), *(self.units[n] for n in others)]
        held = [*columns.values(), *(self.columns[n] for n in others)]
        return replace(self, names=names, units=units, columns=held)

    def take(self: S, rows: np.ndarray) -> S:
        points = None if self.points is None else self.points[rows]
        return replace(self, columns=[column[rows] for column in self.columns], points=points)

    def label(self, index: int) -> str:
        is_told = self.names[index] and self.names.count(self.names[index]) == 1
        return f"'{self.names[index]}'" if is_told else f"number {index + 1}"

    def title(self, index: int) -> str:
        """A column's name and any unit below it, in lower case."""
        return f"{self.names[index]} {self.units[index]}".lower()

    def note(self, text: str, values: Sequence[object] = ()) -> None:
        note("{}: {}", [self.source, worded(text, values)])

    def warn(self, text: str, values: Sequence[object] = (), choice: str = "") -> None:
        """`choice` is the setting that overrules what was assumed."""
        remedy = worded(" If that is wrong, set {} to {}.", [self.setting, choice]) * bool(choice)
        warn("{}: {}", [self.source, worded(text, values) + remedy])

    def error(self, cause: str, choice: str, values: Sequence[object] = ()) -> FirnlineError:
        cause = worded(cause, values)
        return FirnlineError("{}: {} Set {} to {}.", [self.source, cause, self.setting, choice])

    def only_one(self, found: Collection[int], key: str) -> int:
        if len(found) > 1:
            values = [key, " or ".join(map(self.label, found))]
            raise self.error("the {} could be column {}.", f"{key}=<column name or number>", values)
        return min(found)

    def listing(self) -> str:
        return ", ".join(map(self.label, range(min(len(self.names), 20)))) or "no columns"

    @cached_property
    def _decimal_mark(self) -> str | None:
        named = _DECIMAL_MARKS.get(self.choices.get("decimal", ""))
        cells = (cell for column in self.columns if column.dtype == object for cell in column[:500])
        return named or decimal_mark([cell for cell in cells if isinstance(cell, str)])

    def raw_numbers(self, index: int, quiet: bool = False) -> np.ndarray:
        """A column's numbers in its own unit, with NaN for blanks and missing-value codes."""
        column = self.columns[index]
        is_text = column.dtype == object
        cells = ["" if cell is None else str(cell) for cell in column.tolist()] if is_text else []
        try:
            values = to_numbers(cells, self._decimal_mark) if is_text else column.astype(float)
        except FirnlineError as error:
            choice = "decimal=comma or decimal=point"
            raise self.error("in column {}, {}", choice, [self.label(index), error]) from None
        known = without_missing_codes(values)
        if not quiet and is_text:
            self.warn_of_text(index, values)
            self._warn_of_grouping(index, values)
        # Alone, or among values that reach further, a code may have been meant as a value.
        codes = np.isnan(known) & (values < 0) & ~(values <= np.fmin.reduce(known, initial=np.nan))
        if not quiet and codes.any():
            self._warn_of_codes(index, values, codes)
        return known

    def has_numbers(self, index: int) -> bool:
        return bool(np.isfinite(self.raw_numbers(index, quiet=True)).any())

    def is_empty(self, index: int) -> bool:
        """Whether a column has only blanks and codes for "missing"."""
        filled = (cell for cell in set(self.cells(index)) if not is_blank(cell))
        codes = (is_number(c) and without_missing_codes(to_numbers([c], "."))[0] for c in filled)
        return all(map(np.isnan, codes))

    def _warn_of_grouping(self, index: int, values: np.ndarray) -> None:
        """Where only another column tells that 1.234 is over a thousand."""
        cells = [str(cell) for cell in self.columns[index][np.isfinite(values)][:500]]
        is_told = "decimal" in self.choices or self._decimal_mark != ","
        if cells and not is_told and all(re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", c) for c in cells):
            found = [cells[0], self.label(index)]
            self.warn("'{}' in column {} was read as thousands.", found, "decimal=point")

    def _warn_of_codes(self, index: int, values: np.ndarray, codes: np.ndarray) -> None:
        self.warn(
            "{} cells of column {} were taken as missing; the first is {:g} in data row {}.",
            [codes.sum(), self.label(index), values[codes][0], codes.argmax() + 1],
        )

    def warn_of_text(self, index: int, values: np.ndarray) -> None:
        """Of the cells that are not blank, and gave no value."""
        unread = np.flatnonzero(np.isnan(values))
        cells = {row: str(self.columns[index][row] or "") for row in unread}
        if junk := [row for row, cell in cells.items() if not (is_blank(cell) or is_number(cell))]:
            self.warn(
                "{} cells of column {} are not numbers and were left out; the first is '{}' in "
                "data row {}.",
                [len(junk), self.label(index), cells[junk[0]][:40], junk[0] + 1],
            )

    def measurements(self, index: int, or_zero: bool = False) -> np.ndarray:
        """A column's numbers, less the codes for "missing" that only its other values give away."""
        values = self.raw_numbers(index)
        if (codes := stray_codes(values, or_zero)).any():
            self._warn_of_codes(index, values, codes)
        return np.where(codes, np.nan, values)

    def cells(self, index: int, default: str = "") -> np.ndarray:
        checkpoint()
        cells = self.columns[index].tolist()
        spelt = {c: as_typed(str(c).strip()) for c in set(cells) if c not in (None, "") and c == c}
        is_declared = index in self.declared.values() and self.columns[index].dtype == object
        if not is_declared and not any(map(_FRACTION.fullmatch, spelt.values())):
            spelt = {cell: re.sub(r"^(-?\d+)\.0$", r"\1", text) for cell, text in spelt.items()}
        return np.array([spelt.get(cell, default) for cell in cells], dtype=object)

    def says(self, index: int, pattern: str) -> bool:
        """Whether the pattern is found in the lower-case words of a column's name."""
        return bool(re.search(pattern, split_name(self.names[index], {})[0]))

    def unused_numbers(self, used: Collection[int]) -> list[int]:
        """The other columns that mostly hold numbers, and not all the same one."""
        found, mark = [], self._decimal_mark or "."
        for index in (n for n, name in enumerate(self.names) if n not in used and name != "fid"):
            values = to_numbers(self.cells(index)[:: len(self) // 500 + 1], mark)
            known = values[np.isfinite(values)]
            if 2 * len(known) > len(values) and (np.ptp(known) > 0 or len(known) == 1):
                found.append(index)
        return found

    def fields(self) -> dict[str, np.ndarray]:
        """The columns by name, to pass on to an output. Text that is numbers becomes so."""
        result = {}
        # Among a layer's typed fields, text is meant as text.
        is_untyped = self.points is None or all(c.dtype == object for c in self.columns)
        for index, (name, column) in enumerate(zip(self.names, self.columns)):
            if column.dtype == object and is_untyped and name not in _LABELS:
                cells = ["" if is_blank(cell) else cell for cell in map(str, column)]
                values = to_numbers(cells, self._decimal_mark or ".")
                if np.isnan(values).sum() == cells.count(""):
                    column = without_missing_codes(values)
            if column.dtype == object and is_untyped:
                column = np.array([c if c is None else as_typed(str(c)) for c in column], object)
            if name.lower() != "fid":
                result[name or f"column_{index + 1}"] = column
        return result
