"""Find the delimiter, the header, the units row and the data among a file's lines."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import attended
from ..timestamps import timestamp_s
from .numbers import is_blank, is_number
from .units import is_unit

MAX_COLUMNS = 2000
_DELIMITERS = ("\t", ";", "|", ",", " ")
_COMMENT = ("#", "%", "//", "!")
_NUMBERED = re.compile(r"# ?\d+[a-zA-Z]?\s*[,;\t| ].*\d")
_CELL_LINES = 20
_ANGLE = re.compile(r"[NSEW]? ?[-\d.,]+ ?°[\d.,'′\"″ ]*[NSEW]?|[\d.,]{4,} ?[NSEW]")
Rows = Sequence[Sequence[str]]


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        if not any(mark in line for mark in '"(['):
            return line.split()
        # A unit in brackets belongs to the word before it.
        words = re.findall(
            r'"[^"]*"|[(\[][^)\]]*[)\]]|[^\s"]+(?:(?<![)\]])\s+[(\[][^)\]]*[)\]])?', line
        )
        return [word.strip('"') for word in words]
    if '"' in line:
        try:
            return [
                cell.strip()
                for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            ]
        except csv.Error:
            pass
    cells = [cell.strip() for cell in line.split(delimiter)]
    if delimiter == "\t" and " " in line:  # a row typed by hand may have a space for a tab
        typed = any(cell and not is_number(cell) for cell in cells)
        are_numbers = all(is_number(own) and own.count(".") < 2 for own in line.split())
        return line.split() if typed and are_numbers else cells
    return cells


def _is_value(cell: str) -> bool:
    return (
        is_number(cell)
        or (len(cell) < 40 and cell[:1].isdigit() and timestamp_s(cell) >= 0)
        or bool(_ANGLE.fullmatch(cell))
    )


def _body(items: Sequence) -> Sequence:
    """Some of the later rows, which are past any preamble."""
    later = items[len(items) // 2 :]
    return later[:: len(later) // 200 + 1]


def _delimiter(lines: Sequence[str]) -> str:
    """The one that cuts most lines into the same number of cells, and leaves whole numbers."""

    def merit(delimiter: str) -> float:
        rows = [_split(line, delimiter) for line in _body(lines)]
        width, alike = Counter(map(len, rows)).most_common(1)[0]
        if width < 2 or not any(_is_value(cell) for row in rows for cell in row):
            return 0.0
        if delimiter == "\t" and not any(delimiter in line for line in lines):
            return 0.0  # numbers are also cut at spaces, but their header is not
        if delimiter == " " and "," in lines[0] and " " not in lines[0].strip():
            return 0.0  # under a header with commas, spaces lie within cells
        if delimiter in "\t;|":  # these are seldom there by chance
            return 2 * sum(len(row) > 1 for row in rows) / len(rows)
        cells = [cell for row in rows for cell in row if not is_blank(cell)]
        return alike / len(rows) * (0.5 + 0.5 * sum(map(_is_value, cells)) / len(cells))

    return max(_DELIMITERS, key=merit)


def _whole_rows(lines: Sequence[str]) -> list[str]:
    """A quoted cell may run over several lines."""
    rows, start = [], 0
    while start < len(lines):
        stop = start + 1
        if lines[start].count('"') % 2 and re.search(r'(^|[,;\t])"[^"]*$', lines[start]):
            later = range(stop, min(stop + _CELL_LINES, len(lines)))
            end = next((n for n in later if '"' in lines[n]), start)
            stop = end + 1 if re.match(r'([^"]|"")*"([,;\t]|\s*$)', lines[end]) else stop
        rows.append(" ".join(lines[start:stop]))
        start = stop
    return rows


def _without_comments(lines: Sequence[str]) -> list[str]:
    """A line may be named #1. That is no comment if the first column is one of names."""
    lines = [line for line in attended(lines) if line.strip()]
    plain = [line for line in attended(lines) if not line.lstrip().startswith(_COMMENT)]
    numbered = [line for line in lines if _NUMBERED.match(line)]
    if not numbered or any(is_number(re.split(r"[,;\t| ]", own.strip())[0]) for own in plain[-9:]):
        return plain
    lines = [own for own in lines if _NUMBERED.match(own) or not own.lstrip().startswith(_COMMENT)]
    delimiter = _delimiter(lines)
    width = len(_split(lines[-1], delimiter))
    return [own for own in lines if own[0] != "#" or len(_split(own, delimiter)) == width]


def split_lines(lines: Sequence[str]) -> list[list[str]]:
    """Rows of cells. Comments are dropped, but for one that is the header."""
    lines = _whole_rows(lines)
    ends = [
        n
        for n, line in enumerate(lines[:5000])
        if re.match(r"(?i)\*/\s*$|\W*end.{0,4}header\W*$", line)
    ]
    start = ends[-1] + 1 if ends else 0
    body = _without_comments(lines[start:])
    if not body:
        raise FirnlineError("has no rows of data. Check that it is the right file.")
    delimiter = _delimiter(body)
    rows = [_split(line, delimiter) for line in attended(body)]
    width = Counter(map(len, _body(rows))).most_common(1)[0][0]
    first = _first_data_row(rows)
    if first and len(rows[first - 1]) >= width:
        return rows
    # The header may be a comment, stand before an END HEADER, or be cut in another way.
    above = [
        line.lstrip("#%/! ") for line in lines[: lines.index(body[first], start)] if line.strip()
    ]
    above = [line for line in above if not re.match(r"(?i)\W*(end.{0,4}header)?\W*$", line)]
    for other in (delimiter, ",", "\t", "  ") if above else ():
        names = (
            re.split(r"\s{2,}", above[-1].strip()) if other == "  " else _split(above[-1], other)
        )
        if len(names) == width and not any(map(is_number, names)) and not names[0].endswith(":"):
            before = [_split(above[-2], other)] if len(above) > 1 else []
            return [*before, names, *rows[first:]]
    return rows


def _value_count(row: Sequence[str], columns: Sequence[int]) -> int:
    return sum(_is_value(row[n]) for n in columns if n < len(row))


def _first_data_row(rows: Rows) -> int:
    sample = _body(rows)
    width = min(max(map(len, sample), default=0), MAX_COLUMNS)
    filled = [
        [row[n] for row in sample if n < len(row) and not is_blank(row[n])] for n in range(width)
    ]
    numeric = [n for n, cells in enumerate(filled) if 2 * sum(map(_is_value, cells)) > len(cells)]
    for index, row in enumerate(rows):
        cells = [row[n] for n in numeric if n < len(row) and not is_blank(row[n])]
        # A lone number above a row of names is a title, such as a year.
        following = rows[index + 1] if index + 1 < len(rows) else []
        titled = len(cells) < len(numeric) and not any(map(_is_value, following)) and any(following)
        if cells and all(map(_is_value, cells)) and not titled:
            # Under the names, a row with a bad cell or two is still a row of data.
            first = index
            while first and 2 * _value_count(rows[first - 1], numeric) >= len(numeric):
                first -= 1
            is_named = first and sum(map(bool, rows[first - 1])) >= max(len(numeric), 2)
            return first if is_named and len(rows[first]) >= len(row) else index
    raise FirnlineError("has no rows of numbers. Check that it is the right file, and a table.")


def _has_row_names(header: Sequence[str], data: Rows) -> bool:
    """R writes a name or a number before each row, and nothing above those."""
    if any(len(row) != len(header) + 1 or not row[-1] for row in data) or any(
        map(is_number, header)
    ):
        return False
    labels = [row[0] for row in data]
    counts = all(map(str.isdecimal, labels)) and int(labels[0]) <= 1 + len(labels)
    is_named = re.search(r"(?i)^(\w*id|no|nr|trace|point|line|name)$", header[0])
    return len(set(labels)) == len(labels) and counts and not is_named


def arrange(rows: Rows) -> tuple[list[str], list[str], list[Sequence[str]]]:
    """Column names ("" where there is none), units, and the columns of data."""
    rows = [row for row in rows if any(row)]
    first = _first_data_row(rows)
    data = rows[first:]
    width = max(map(len, data))
    if width > MAX_COLUMNS:
        raise FirnlineError(
            "has over {} columns. Put each sample on a row of its own.", [MAX_COLUMNS]
        )
    if first and _has_row_names(rows[first - 1], data):
        rows = [*rows[: first - 1], ["row", *rows[first - 1]], *data]
    above = [[*row, *[""] * width][:width] for row in rows[max(first - 2, 0) : first]]
    names = units = [""] * width
    if above and 2 * sum(map(is_unit, filter(None, above[-1]))) > sum(map(bool, above[-1])):
        units = above.pop()
    if above and sum(map(bool, above[-1])) >= min(2, width):
        names = above[-1]
    padded = (
        row if len(row) == width else [*row, *[""] * (width - len(row))]
        for row in data
        if row != names
    )
    return names, units, list(zip(*padded))
