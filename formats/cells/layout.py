"""Rows of cells as named columns: the header, the units row, and any second header."""

from __future__ import annotations

import re
from collections.abc import Sequence
from operator import itemgetter

from ...geophysics.errors import FirnlineError
from .lines import Rows, is_text, is_value, spread, value_columns
from .units import are_units

Arranged = tuple[list[str], list[str], list[Sequence[str]]]


def is_another_header(row: Sequence[str], header: Rows) -> bool:
    """Whether a row with no values shares words with the names, or is one of units."""
    words = set(re.findall(r"\w+", " ".join(header[0]).lower()))
    shared = [cell for cell in row if words & set(re.findall(r"\w+", cell.lower()))]
    return 2 * len(shared) >= max(sum(map(bool, row)), 2) or (len(row) > 1 and are_units(row))


def _padded(row: Sequence[str], width: int) -> list[str]:
    return [*row, *[""] * width][:width]


def _under_one_header(header: Rows, data: Rows, numbers: Sequence[int]) -> Rows:
    """Joined tables repeat their header. Its names may come in another order, but not differ."""
    numeric, names = value_columns(spread(data)), list(header[0])
    cells = map(itemgetter(numeric[0]), data)
    wordy = (n for n, cell in enumerate(cells) if not cell.lstrip("-")[:1].isdigit())
    starts = [n for n in wordy if not any(map(is_value, data[n])) and any(map(is_text, data[n]))]
    starts = [n for n in starts if is_another_header(data[n], header)]
    rows, order = list(data[: starts[0]] if starts else data), list(range(len(names)))
    for start, stop in zip(starts, [*starts[1:], len(data)]):
        again = _padded(data[start], max(len(names), len(data[start])))
        again = ["row", *again[:-1]] if names[0] == "row" and not again[-1] else again
        if again == names or (sorted(again) == sorted(names) and len(set(names)) == len(names)):
            order = list(range(len(names))) if again == names else list(map(again.index, names))
        elif again != [header[-1][n] for n in sorted(order, key=order.__getitem__)]:
            raise FirnlineError(
                "line {} begins a second table, with other names or units ({}). Save each table "
                "as a file of its own.",
                [numbers[start], ", ".join(filter(None, again))[:80]],
            )
        rows += [[_padded(row, len(names))[n] for n in order] for row in data[start + 1 : stop]]
    return rows


def named_columns(header: Rows, data: Rows, numbers: Sequence[int]) -> Arranged:
    """Column names ("" where there is none), units, and the columns. `numbers` are the rows'."""
    if not data or not value_columns(spread(data)):
        raise FirnlineError("has no rows of numbers. Check that it is the right file, and a table.")
    width = max(map(len, [*header[:1], *spread(data)]))
    above = [_padded(row, width) for row in header]
    data = [row if len(row) >= width else _padded(row, width) for row in data]
    data = _under_one_header(above, data, numbers) if above else data
    units = above.pop() if above and are_units(above[-1]) else [""] * width
    names = above[-1] if above and sum(map(bool, above[-1])) >= min(2, width) else [""] * width
    return names, units, [list(map(itemgetter(n), data)) for n in range(width)]


def arrange(rows: Rows) -> Arranged:
    """As `named_columns`, for the rows of a workbook or a layer, with any title above the names."""
    numbers = [n + 1 for n, row in enumerate(rows) if any(row)]
    width = max(map(len, rows), default=0)
    rows = [_padded(rows[n - 1], width) for n in numbers]
    numeric = value_columns(spread(rows[len(rows) // 2 :]))

    def is_data(row: Sequence[str]) -> bool:
        return 2 * sum(is_value(row[n]) for n in numeric) >= len(numeric)

    # A lone number is a title, such as a year.
    filled = (n for n, row in enumerate(rows) if sum(map(bool, row)) >= min(2, len(numeric)))
    first = next((n for n in filled if not any(is_text(rows[n][k]) for k in numeric)), 0)
    while first > 1 and is_data(rows[first - 1]):
        first -= 1
    has_units = first > 1 and are_units(rows[first - 1])
    header = rows[max(first - 1 - has_units, 0) : first]
    return named_columns(header, rows[first:], numbers[first:])
