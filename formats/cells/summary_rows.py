"""Totals and means that a spreadsheet has among its rows."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.feedback import checkpoint
from .numbers import decimal_mark, to_numbers

_LAST_ROWS, _LEAST_ROWS, _SOME_ROWS = 6, 3, 200
_TOTAL = re.compile(
    r"(?i)((sub|grand|zwischen|sous)\W?)?(tot(al[et]?|aal)|sum(me|ma|a)?|somme|gesamt|итого|合计)\W*"
)
_STATISTIC = re.compile(
    r"(?i)(mean|average|avg|median|mittel(wert)?|moyenne|media|promedio|(min|max)(imum)?|count|n"
    r"|st\.? ?d(ev)?|sd)\W*"
)


def _rounding(cell: str) -> float:
    decimals = re.search(r"[.,](\d+)$", cell)
    return 10.0 ** -len(decimals[1]) if decimals else 1.0


def _adding_up(columns: Sequence[np.ndarray], row: int) -> bool:
    """Whether this row is the sum of those above it, in two columns and in most that it fills."""
    mark = decimal_mark([cell for column in columns for cell in column[:_SOME_ROWS]]) or "."
    sums = filled = 0
    for column in columns:
        (value,) = to_numbers(column[row : row + 1], mark)
        if not value or np.isnan(value):
            continue
        filled += 1
        # A sum is further from zero than some of its parts, which spares reading most columns.
        some = to_numbers(column[: row : row // _SOME_ROWS + 1], mark)
        if abs(value) > 0.9 * abs(np.nansum(some)):
            above = to_numbers(column[:row], mark)
            slack = _rounding(column[row]) + 1e-6 * abs(value)
            sums += bool(np.sum(np.abs(above) > 0) > 2 and abs(np.nansum(above) - value) < slack)
    return sums >= 2 and 2 * sums > filled


def summary_rows(columns: Sequence[np.ndarray]) -> np.ndarray:
    """Which rows say that they are a total or a statistic, or add up like a total."""
    count = len(columns[0])
    found, last = np.zeros(count, dtype=bool), range(max(count - _LAST_ROWS, _LEAST_ROWS), count)
    for column in columns:
        checkpoint()
        words = {cell for cell in set(column) if cell[:1].isalpha()}
        for word in filter(_TOTAL.fullmatch, words):
            found |= (column == word) & (3 * np.sum(column == word) < count + 2)
        for row in (row for row in last if _STATISTIC.fullmatch(column[row])):
            found[row] |= np.sum(column == column[row]) == 1
    for row in last:
        found[row] |= _adding_up(columns, row)
    return found
