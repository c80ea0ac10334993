"""How a text table is written: the reading under which most rows are whole and fit a header."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...geophysics.errors import FirnlineError
from .lines import (
    SPACES,
    WIDE_SPACES,
    WORD,
    Rows,
    cut,
    is_comment,
    is_text,
    is_value,
    spread,
    value_columns,
)
from .numbers import is_blank, is_number
from .units import are_units, names_units

MAX_COLUMNS = 2000
_SEPARATORS = ("\t", ";", "|", ",", SPACES)  # the first wins a tie, being rarest by chance
_PREAMBLE_LINES, _HEADER_LINES, _WIDTHS_TRIED = 5000, 6, 3
_END_OF_HEADER = re.compile(r"(?i)\*/\s*$|\W*end.{0,4}header\W*$|\W*sep=.\W*$")
# A cell, and a column's name, that are pieces of several.
_TORN = re.compile(r"\d[,;|\t]|[,;|\t] ?-?\d|\d +-?\d|^[,;|]$")
_TORN_NAME = re.compile(r"^[^(\[]*\w[,;|]\w")
_NO_NAME = re.compile(r"  |^[(\[]")  # two names, or the unit of the one before
# A reading's score is its whole rows, times these. They only rank: a header that fits outweighs
# ragged rows and spaced thousands, and any second column outweighs a header.
_RAGGED, _SPACED_THOUSANDS, _ONE_COLUMN, _TABS_AS_SPACES, _TORN_POWER = 0.55, 0.9, 0.4, 0.9, 3
_HEADER_FITS, _HEADER_CUT_OTHERWISE, _HEADER_TORN = 2.0, 1.6, 1.2
_BARE_COMMA = 0.5  # ",25" is a padded cell's separator more often than it is a quarter


@dataclass(frozen=True)
class Dialect:
    """`whole` has some of the lines that are whole rows, and `numeric` the columns of values.

    The data begin at line `first`, under a `header` of names, units or both. `stray` is any line
    of words between the two.
    """

    separator: str
    width: int
    numeric: Sequence[int]
    whole: Sequence[str]
    first: int = 0
    header: Rows = ()
    stray: int | None = None
    score: float = 0.0

    @cached_property
    def rows(self) -> list[list[str]]:
        return [cut(line, self.separator) for line in self.whole]

    @cached_property
    def spans(self) -> np.ndarray:
        """By row and column, where in the line a cell starts and ends."""
        spans = [[m.span() for m in WORD.finditer(line.expandtabs())] for line in self.whole]
        return np.array([words for words in spans if len(words) == self.width] or [[(-1, -1)]])

    @cached_property
    def edges(self) -> np.ndarray:
        """By column, where its cells start and end, if always there; else -1."""
        return np.where(np.ptp(self.spans, axis=0) == 0, self.spans[0], -1)

    def is_whole(self, row: Sequence[str]) -> bool:
        return len(row) == self.width and _holds_values(row, self.numeric)

    def is_like_data(self, row: Sequence[str]) -> bool:
        count = sum(map(is_value, row))
        return 2 * count >= len(self.numeric) and len(row) - count <= self.width - count / 2


def _holds_values(row: Sequence[str], columns: Sequence[int]) -> bool:
    cells = [row[n] for n in columns if not is_blank(row[n])]
    return bool(cells) and all(map(is_value, cells))


def _soundness(cell: str) -> float:
    if is_number(cell):
        return _SPACED_THOUSANDS if " " in cell else _BARE_COMMA if cell[0] == "," else 1.0
    return float(is_value(cell) or not _TORN.search(cell))


def _readings(sample: Sequence[str], separator: str) -> Iterator[Dialect]:
    """One for each usual count of cells. Later lines weigh more, being past any preamble."""
    rows = [cut(line, separator) for line in sample]
    weights = [(1 + n) * any(map(is_value, row[:MAX_COLUMNS])) for n, row in enumerate(rows)]
    widths: Counter[int] = Counter()
    for row, weight in zip(rows, weights):
        widths[len(row)] += weight
    for width, _ in (+widths).most_common(_WIDTHS_TRIED):
        if width > MAX_COLUMNS:
            yield Dialect(separator, width, (), (), score=widths[width])
            continue
        alike = [n for n, row in enumerate(rows) if len(row) == width and weights[n]]
        numeric = value_columns([rows[n] for n in alike[len(alike) // 4 :]])
        if whole := [n for n in alike if _holds_values(rows[n], numeric)]:
            cells = [cell for n in whole for cell in rows[n] if cell]
            held = sum(weights[n] for n in whole)
            score = held + _RAGGED * (sum(weights) - held)
            score *= (sum(map(_soundness, cells)) / len(cells)) ** _TORN_POWER
            score *= _ONE_COLUMN if width == 1 else 1
            score *= _TABS_AS_SPACES if separator == SPACES and "\t" in sample[whole[-1]] else 1
            yield Dialect(separator, width, numeric, [sample[n] for n in whole], score=score)


def _has_row_names(line: str, labels: Sequence[str]) -> bool:
    """R and pandas write a label before each row, and nothing above the labels."""
    is_counted = re.match(r"(?i)(\w*id|no|nr|trace|point|line|name)\b", line)
    is_theirs = line.startswith(('"', " ")) or not (is_counted or is_comment(line))
    return is_theirs and len(set(labels)) == len(labels) and all(map(str.isdecimal, labels))


def _cuts(text: str, dialect: Dialect, is_marked: bool) -> Iterator[tuple[list[str], float]]:
    """The ways to cut a header, with the surest first. It is often typed unlike its rows."""
    separator = dialect.separator
    if separator != SPACES:
        yield cut(text, separator), _HEADER_FITS
        yield cut(text.strip(), separator), _HEADER_FITS
    for other in ("\t", ",", ";"):
        yield cut(text.strip(), other), _HEADER_CUT_OTHERWISE
    typed = _HEADER_FITS if separator == SPACES else _HEADER_CUT_OTHERWISE
    if '"' not in text:
        starts, ends = dialect.spans[..., 0].min(axis=0), dialect.spans[..., 1].max(axis=0)
        is_padded = any(WIDE_SPACES in line for line in (text, *dialect.whole))
        has_edges = bool((dialect.edges >= 0).any(axis=1).all())
        is_aligned = separator == SPACES and not is_marked and is_padded and has_edges
        sides = (ends[:-1], starts[1:]) if text.startswith(" ") else (starts[1:], ends[:-1])
        for stops in sides if is_aligned else ():
            names = [text[a:b].strip() for a, b in zip([0, *stops], [*stops, None])]
            is_clean = all(stop > 0 and " " in text[stop - 1 : stop + 1] for stop in stops)
            is_flush = text.rfind(names[-1]) == starts[-1] or len(text) == len(dialect.whole[-1])
            is_placed = is_flush or WIDE_SPACES in text or text.startswith(" ")
            if is_clean and is_placed and not any(map(_NO_NAME.search, names)):
                yield names, typed
        # A program that pads the header as it pads the rows puts each name over its column.
        if is_aligned and "  " in text and {len(line) for line in dialect.whole} == {len(text)}:
            return
        yield cut(text, WIDE_SPACES), typed
    if is_marked or separator in "\t " or names_units(text):
        yield cut(text, SPACES), typed


def names_in(line: str, dialect: Dialect) -> tuple[list[str], float]:
    """A line as a header, and how well that fits the rows: 1 if it does not."""
    bare = re.sub(r"(?i)^\s*(#+|%|//|!) *(columns? *[:=] *)?", "", line)
    least = np.median([max(n + 1 for n, cell in enumerate(row) if cell) for row in dialect.rows])
    cuts = list(_cuts(bare, dialect, bare != line))
    if _has_row_names(line, [row[0] for row in dialect.rows]):
        labelled = [(["row", *names], fit) for names, fit in cuts if len(names) > 1]
        is_indented = not line[: next(WORD.finditer(dialect.whole[-1])).end()].strip(" ")
        cuts = labelled + cuts if is_indented else cuts + labelled
    for names, fit in cuts:
        while names and not names[-1]:
            names.pop()
        is_prose = any(n.count("(") != n.count(")") or n.endswith((*":=,",)) for n in names)
        is_named = 2 * sum(map(is_text, names)) >= len(dialect.numeric) or are_units(names)
        if least <= len(names) <= dialect.width and is_named and not is_prose:
            is_torn = dialect.separator == SPACES and any(map(_TORN_NAME.search, names))
            return names, 1.0 if dialect.is_whole(names) else _HEADER_TORN if is_torn else fit
    return cut(bare, dialect.separator), 1.0


def _first_row(dialect: Dialect, lines: Sequence[str], start: int) -> int:
    """The first whole row, or the first of any damaged ones just above it."""
    has_marks, first = any(map(is_comment, dialect.whole)), None
    for number, line in enumerate(lines[start : start + _PREAMBLE_LINES], start):
        cells, unmarked = (cut(text, dialect.separator) for text in (line, line.lstrip("#%/! ")))
        # In a spreadsheet, a lone number above the names is a title, such as a year.
        is_lone = sum(map(bool, cells)) < min(2, len(dialect.numeric))
        if dialect.is_whole(cells) and not is_lone and (has_marks or not is_comment(line)):
            return number if first is None else first
        if dialect.is_whole(unmarked) if is_comment(line) else dialect.is_like_data(cells):
            first = number if first is None else first
        elif any(cells):
            first = None
    return start


def _with_header(dialect: Dialect, lines: Sequence[str], start: int) -> Dialect:
    """The header is the last line above the data that fits them, up to one that is no comment."""
    first, fit = _first_row(dialect, lines, start), 1.0
    header: list[list[str]] = []
    above = [n for n in range(first) if re.search(r"\w", lines[n])]
    above = [n for n in above if not _END_OF_HEADER.match(lines[n])][: -_HEADER_LINES - 1 : -1]
    near, stray = [lines[n] for n in above], next(iter(above), None)
    plain = next((n for n, line in enumerate(near) if not is_comment(line)), len(near))
    if plain < len(near) and names_in(near[plain], dialect)[1] > 1:
        near, plain, stray = near[plain:], 0, None
    for place, line in enumerate(near):
        names, merit = names_in(line, dialect)
        is_sure = header or not place or merit == _HEADER_FITS or names_units(line)
        if merit > 1 and is_sure:
            header, fit, stray = [names, *header], max(fit, merit), stray if place else None
        is_last = not are_units(header[0]) or len(header) > 1 if header else names_units(line)
        if is_last or place > plain:
            break
    return replace(dialect, first=first, header=header, stray=stray, score=dialect.score * fit)


def dialect_of(lines: Sequence[str]) -> Dialect:
    """The separator, the count of cells and the header, chosen together.

    Lines that begin with a comment's mark are only taken for the rows if no others hold values.
    """
    ends = [n for n, line in enumerate(lines[:_PREAMBLE_LINES]) if _END_OF_HEADER.match(line)]
    start = ends[-1] + 1 if ends else 0
    stop = -1 if len(lines) - start > _HEADER_LINES else None  # the last line may be cut short
    some = [line for line in spread(lines[start:stop], 2000) if line.strip()]
    plain = [line for line in some if not is_comment(line)]
    for sample in (plain, some):
        found = [each for mark in _SEPARATORS for each in _readings(spread(sample, 100), mark)]
        if any(each.width > MAX_COLUMNS for each in found):
            raise FirnlineError(
                "has over {} columns. Put each sample on a row of its own.", [MAX_COLUMNS]
            )
        least = max((each.score for each in found), default=0) / _HEADER_FITS
        if found := [_with_header(each, lines, start) for each in found if each.score >= least]:
            return max(found, key=lambda each: round(each.score, 6))
    raise FirnlineError("has no rows of numbers. Check that it is the right file, and a table.")
