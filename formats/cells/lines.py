"""One line of a text table: its cells, and which of them are values."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ..timestamps import timestamp_s
from .numbers import is_blank, is_number

Rows = Sequence[Sequence[str]]
SPACES, WIDE_SPACES = " ", "  "
COMMENT_MARKS = ("#", "%", "//", "!")
_CELL_LINES = 20  # a quote that stays open for longer is a stray
_ANGLE = re.compile(r"[NSEW]? ?[-\d.,]+ ?°[\d.,'′\"″ ]*[NSEW]?|[\d.,]{4,} ?[NSEW]")
# A unit in brackets belongs to the word before it.
WORD = re.compile(r'"(?:[^"]|"")*"(?!\S)|[(\[][^)\]]*[)\]]|\S+(?:(?<![)\]])\s+[(\[][^)\]]*[)\]])?')


def unquoted(word: str) -> str:
    return word[1:-1].replace('""', '"') if word[0] == word[-1] == '"' else word


def cut(line: str, separator: str) -> list[str]:
    if separator == WIDE_SPACES:
        return re.split(r"\s{2,}|\t", line.strip())
    if separator == SPACES:
        is_plain = '"' not in line and "(" not in line and "[" not in line
        return line.split() if is_plain else list(map(unquoted, WORD.findall(line)))
    cells = line.split(separator)
    is_quoted = '"' in line and (
        re.search(f'"[{separator}]+"', line)
        or any('"' in cell and cell.strip() != '"' for cell in cells)
    )
    if is_quoted and len(line) < csv.field_size_limit() and "\0" not in line:  # a lone " is a ditto
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return list(map(str.strip, cells))


def is_value(cell: str) -> bool:
    """A number, a time or an angle."""
    return (
        is_number(cell)
        or (len(cell) < 40 and cell[:1].isdigit() and timestamp_s(cell) >= 0)
        or bool(_ANGLE.fullmatch(cell))
    )


def is_text(cell: str) -> bool:
    return not is_blank(cell) and not is_value(cell)


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(COMMENT_MARKS)


def spread(items: Sequence, count: int = 200) -> Sequence:
    """At most so many, evenly from the last to the first."""
    return items[:: -(len(items) // count + 1)][::-1]


def value_columns(rows: Rows) -> list[int]:
    """Those in which most cells that are filled hold values."""
    width = max(map(len, rows), default=0)
    filled = [[r[n] for r in rows if n < len(r) and not is_blank(r[n])] for n in range(width)]
    return [n for n, cells in enumerate(filled) if 2 * sum(map(is_value, cells)) > len(cells)]


def joined_at_quotes(lines: Sequence[str]) -> list[str]:
    """A quoted cell may run over several lines. Those after its first are left empty."""
    rows = list(lines)
    for start in [n for n, line in enumerate(lines) if '"' in line and line.count('"') % 2]:
        if re.search(r'(^|[,;\t])"(?!\s*([,;\t]|$))[^"]*$', rows[start]):
            later = range(start + 1, min(start + _CELL_LINES, len(rows)))
            end = next((n for n in later if '"' in rows[n]), start)
            if end > start and re.match(r'([^"]|"")*"([,;\t]|\s*$)', rows[end]):
                rows[start : end + 1] = [" ".join(rows[start : end + 1])] + [""] * (end - start)
    return rows
