"""Numbers in cells of text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint

_BLANKS = {
    "",
    "nan",
    "na",
    "n/a",
    "n.a.",
    "nd",
    "n.d.",
    "null",
    "none",
    "-",
    "--",
    "–",
    "—",
    "?",
    "*",
    ".",
}
_MISSING_CODES = (
    -999,
    -9999,
    -99999,
    -999999,
    -999.9,
    -999.99,
    -999.999,
    -9999.9,
    -9999.99,
    -999.25,
    -32768,
)
_LESSER_CODES = (
    -99,
    -99.9,
    -99.99,
    999,
    999.9,
    999.99,
    9999,
    9999.9,
    9999.99,
    99999,
    999999,
    -32767,
    32767,
    65535,
)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，－", "0123456789.,-")
_SPACED_GROUPS = re.compile(r"[-+]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?")
_NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)([eEdD][-+]?\d+)?")
_COMMA_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+")


def _bare(cell: str) -> str:
    cell = cell.translate(_FULL_WIDTH).strip().lstrip("'").replace("−", "-")
    return re.sub(r"[\s'’]", "", cell) if _SPACED_GROUPS.fullmatch(cell) else cell


def is_blank(cell: str) -> bool:
    return cell.strip().lower() in _BLANKS or cell.upper().startswith(
        ("#N/A", "#DIV", "#VALUE", "#REF")
    )


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(_bare(cell)))


def decimal_mark(cells: Sequence[str] | np.ndarray) -> str | None:
    """The decimal mark that these cells prove; None if they would read under either."""
    for cell in map(_bare, cells):
        if not _NUMBER.fullmatch(cell):
            continue
        if "," in cell and "." in cell:
            return "," if cell.rfind(",") > cell.rfind(".") else "."
        if "," in cell and not _COMMA_GROUPS.fullmatch(cell):
            return ","
        if cell.count(",") > 1 or (
            cell.count(".") == 1 and not _COMMA_GROUPS.fullmatch(cell.replace(".", ","))
        ):
            return "."
    return None


def _value(cell: str, mark: str) -> float:
    cell = _bare(cell)
    if not _NUMBER.fullmatch(cell):
        return np.nan
    group = "," if mark == "." else "."
    if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{mark}\d*)?", cell):
        cell = cell.replace(group, "")
    try:
        return float(cell.replace(",", ".").lower().replace("d", "e"))
    except ValueError:
        return np.nan


def to_numbers(cells: Sequence[str] | np.ndarray, table_mark: str | None) -> np.ndarray:
    """NaN for blanks and for text. `table_mark` settles cells such as 1,234."""
    checkpoint()
    try:
        if table_mark != ",":
            return np.array([cell or "nan" for cell in cells], dtype=object).astype(float)
    except ValueError:
        pass
    mark = decimal_mark(cells[:5000]) or table_mark
    commas = [cell for cell in cells if "," in cell and is_number(cell)]
    if mark is None and commas:
        raise FirnlineError("'{}' may have a decimal comma or a thousands separator.", [commas[0]])
    return np.array([_value(cell, mark or ".") for cell in cells])


def without_missing_codes(values: np.ndarray) -> np.ndarray:
    return np.where(np.isin(values, _MISSING_CODES) | ~(np.abs(values) < 1e30), np.nan, values)


def stray_codes(values: np.ndarray, or_zero: bool = False) -> np.ndarray:
    """Numbers such as 9999 or -99 that could be values, but lie far from all the others."""
    suspect = np.isin(values, _LESSER_CODES) | (or_zero & (values == 0))
    others = values[~suspect & np.isfinite(values)]
    if not suspect.any() or not len(others):
        return np.zeros(len(values), dtype=bool)
    low, high = others.min(), others.max()
    reach = 2 * max(high - low, 0.25 * max(abs(low), abs(high)))
    return suspect & ((values < low - reach) | (values > high + reach))


def inert(text: str) -> str:
    """Text for a spreadsheet, where a leading = or @ would run as a formula."""
    return "'" + text if re.match(r"[=@\t\r]|[-+](?![\d.]+$)", text) else text
