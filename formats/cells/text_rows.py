"""The rows of a text table. A damaged one is mended or left out, and its line is named."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...geophysics.feedback import cancellable, warn
from ...geophysics.wording import worded
from ..schemas import declared_fields
from .dialect import Dialect, dialect_of, names_in
from .layout import is_another_header
from .lines import (
    SPACES,
    WIDE_SPACES,
    WORD,
    Rows,
    cut,
    is_comment,
    is_text,
    is_value,
    joined_at_quotes,
    unquoted,
)
from .numbers import decimal_mark, is_blank, reach_of, to_numbers
from .units import names_units

_LABEL = re.compile(r"(?i)#|\b(line|profile?|track|id|name|no|nr|point|site|shot|core|sample)\b")
# These spaces only group thousands; and joined files keep their byte-order marks.
_NO_BREAK = re.compile(r"(?<=\d)[\xa0\u202f](?=\d{3})|\ufeff")
_LAST_ROWS, _LINES_NAMED = 20, 12


@dataclass(frozen=True)
class _Columns:
    """What the whole rows show of each column, by which the cells of a ragged row are placed."""

    dialect: Dialect

    @cached_property
    def _cells(self) -> list[tuple[str, ...]]:
        return list(zip(*self.dialect.rows))

    @cached_property
    def _ranges(self) -> dict[int, tuple[float, float]]:
        return {n: reach_of(_numbers(self._cells[n])) for n in self.dialect.numeric}

    def takes(self, column: int, cell: str) -> bool:
        if column not in self._ranges or is_blank(cell):
            return is_blank(cell) or any(self._cells[column])
        (low, high), (value,) = self._ranges[column], _numbers([cell])
        return is_value(cell) and not (value < low or value > high)

    def fits(self, row: Sequence[str]) -> bool:
        return len(row) == self.dialect.width and all(map(self.takes, range(len(row)), row))

    def aligned(self, line: str) -> list[str]:
        row = [""] * self.dialect.width
        for word in WORD.finditer(line.expandtabs()):
            (at,) = np.nonzero((self.dialect.edges == word.span()).any(axis=1))
            if len(at) != 1:
                return []
            row[at[0]] = unquoted(word[0])
        return row if any(row) else []

    def _packed(self, cells: Sequence[str], way: int) -> list[str]:
        """Each cell in the first column that takes it, from the left or, for -1, the right."""
        left, row = list(cells[::-way]), []
        for column in range(self.dialect.width)[::way]:
            row.append(left.pop() if left and self.takes(column, left[-1]) else "")
        return [] if left else row[::way]

    def mended(self, line: str, cells: list[str]) -> list[str]:
        """The one way in which a row with too few or too many cells fits; or none."""
        separator, extra = self.dialect.separator, len(cells) - self.dialect.width
        if self.fits(row := self.aligned(line) if separator == SPACES else cells + [""] * -extra):
            return row
        if extra < 0:
            ways = [self._packed(cells, way) for way in (1, -1)]
        else:  # a name or a remark has the separator in it
            ways = [
                [*cells[:n], separator.join(cells[n : n + extra + 1]), *cells[n + extra + 1 :]]
                for n in range(self.dialect.width)
                if n not in self._ranges and any(map(is_text, cells[n : n + extra + 1]))
            ]
            ways += [cells[:-extra]] * (not ways and not any(map(is_value, cells[-extra:])))
        ways += [line.split()] * (separator == "\t")  # tabs that align, or spaces typed for them
        ways = list(filter(self.fits, ways))
        return ways[0] if ways and all(way == ways[0] for way in ways) else []


def _numbers(cells: Sequence[str]) -> np.ndarray:
    return to_numbers(cells, decimal_mark(cells) or ".")


def _has_gap(line: str) -> bool:
    """Where one space parts the cells, another may stand for an empty one."""
    return WIDE_SPACES in f" {line} "


def _is_a_name(cell: str, dialect: Dialect) -> bool:
    """A line may be called #1, or anything in Firnline's own table. Other marks hide their row."""
    is_label = 0 not in dialect.numeric or any(_LABEL.search(r[0]) for r in dialect.header)
    others = (row[0] for line, row in zip(dialect.whole, dialect.rows) if not is_comment(line))
    may_be = re.match(r"# ?\d", cell) or any(map(declared_fields, dialect.header))
    return bool(is_label and may_be and cell[1:] not in others)


def _is_cut_short(rows: Sequence[Sequence[str]]) -> bool:
    """Whether the last cell lacks digits or decimals that all those above it have."""
    *above, last = (row[-1] for row in rows[-_LAST_ROWS:])
    above = [cell for cell in above if is_value(cell)]
    shapes = {re.sub(r"\d", "0", re.sub(r"^[-+]?\d*|[-+]", "", cell)) for cell in above}
    is_fixed = len(shapes) == 1 and len(last.lstrip("-")) < min(len(c.lstrip("-")) for c in above)
    return len(above) > 2 and (is_fixed or 2 * len(last) <= min(map(len, above)))


def _untitled(dialect: Dialect, lines: Sequence[str], tell: Callable[[str, int], None]) -> Dialect:
    """With the names of a header that has too few or too many, if separators say where they go."""
    if dialect.stray is None or not re.search(r"[^\W\d]", line := lines[dialect.stray]):
        return dialect
    names, words = names_in(line, dialect)[0], cut(line, SPACES)
    if dialect.separator != SPACES and len(names) > 1 and not (is_comment(line) or dialect.header):
        tell(worded("has not one name for each column, and was read from the left"), dialect.stray)
        return replace(dialect, header=[names])
    is_short = len(words) <= 2 * dialect.width and not any(word.endswith(":") for word in words)
    if is_short or names_units(line):
        tell(worded("has not one name for each column, and was taken for a title"), dialect.stray)
    return dialect


def text_rows(source: str, lines: Sequence[str]) -> tuple[Dialect, Rows, list[int]]:
    """The dialect, the rows below its header, and the line of each, counted from 1."""
    faults: dict[str, list[int]] = defaultdict(list)

    def tell(fault: str, number: int) -> None:
        faults[fault].append(number + 1)

    lines = joined_at_quotes([s if s.isascii() else _NO_BREAK.sub("", s) for s in lines])
    dialect = _untitled(dialect_of(lines), lines, tell)
    separator, width, columns = dialect.separator, dialect.width, _Columns(dialect)
    padded = sum(map(_has_gap, dialect.whole))
    is_tight = separator == SPACES and 2 * padded < len(dialect.whole)
    for number, line in enumerate(lines[: dialect.first]):
        count = sum(map(is_value, filled := list(filter(None, cut(line, separator)))))
        least = 1 if number and count == len(filled) else 2  # a title may be or hold one number
        if not is_comment(line) and count >= max(len(filled) / 2, least):
            tell(worded("has numbers above the table, and was left out"), number)

    def odd_row(number: int, line: str, cells: list[str]) -> list[str]:
        names = names_in(line, dialect)[0] if not any(map(is_value, cells)) else []
        if dialect.header and is_another_header(names, dialect.header):
            return names
        if is_comment(line) and not is_blank(cells[0]):  # a spreadsheet writes #N/A
            if not (dialect.is_like_data(cells) and _is_a_name(cells[0], dialect)):
                if dialect.is_like_data(cut(line.lstrip("#%/! "), separator)):
                    tell(worded("begins with a comment's mark, and was left out"), number)
                return []
            if 0 in dialect.numeric or not line[1:2].isdigit():
                tell(worded("begins with a comment's mark, but was read"), number)
        if len(cells) > width:
            cells = cut(re.sub(r"\s[#%](?!N/A).*", "", line), separator)  # less a remark
        if len(cells) == width and is_tight and _has_gap(line) and not columns.aligned(line):
            tell(worded("has a wide gap, which was not read as an empty cell"), number)
        if len(cells) == width or not line.strip(separator + " "):
            return cells
        is_last = number + 1 == len(lines)
        lacks_values = len(cells) <= max(dialect.numeric) + (not cells[-1])
        is_lost = (is_last and lacks_values) or not any(map(is_value, cells))
        row = [] if is_lost else columns.mended(line, cells)
        if not row:
            tell(worded("has not one cell for each column, and was left out"), number)
        elif row[: len(cells)] != cells or not cells[-1] or lacks_values or is_last:
            tell(worded("has not one cell for each column, and was read as it fits"), number)
        return row

    rows, numbers = [], []
    for number in cancellable(range(dialect.first, len(lines))):
        row = cut(line := lines[number], separator)
        is_odd = len(row) != width or (is_tight and _has_gap(line))
        if is_odd or (not row[0][:1].isdigit() and is_comment(line)):
            row = odd_row(number, line, row) if line.strip() else []
        if any(row):
            rows.append(tuple(row))  # which the garbage collector need not walk through
            numbers.append(number + 1)
    if numbers[-1:] == [len(lines)] and width - 1 in dialect.numeric and _is_cut_short(rows):
        tell(worded("ends the file in the middle of a number, and was left out"), numbers.pop() - 1)
        rows.pop()
    for fault, at in faults.items():
        more = worded(" So do {} more: {}.", [len(at) - 1, str(at[1:_LINES_NAMED])[1:-1]])
        warn("{}: line {} {}.{}", [source, at[0], fault, more * (len(at) > 1)])
    return dialect, rows, numbers
