"""Numbers in cells of text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint

_BLANKS = {"", "nan", "-nan", "na", "<na>", "n/a", "n.a.", "nd", "n.d.", "null", "none"}
_BLANKS |= {"-", "--", "–", "—", "?", "*", "."}
_SPREADSHEET_ERRORS = ("#N/A", "#DIV", "#VALUE", "#REF")
_MISSING_CODES = [-999.9, -999.99, -999.999, -9999.9, -9999.99, -999.25]
_MISSING_CODES += [-999, -9999, -99999, -999999, -32768]
_LESSER_CODES = [-99, -99.9, -99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99]
_LESSER_CODES += [99999, 999999, -32767, 32767, 65535]
_NEAR_CODE = 0.05  # between neighbours that are within this share of it, a code is a value
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，－", "0123456789.,-")
_SPACED_GROUPS = re.compile(r"[-+]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?")
_NUMBER = re.compile(r"[-+]?((\d{1,3}([.,]\d{3})+|\d+)([.,]\d+|\.)?|[.,]\d+)([eEdD][-+]?\d+)?")
_FORMULA = re.compile(r"'*([=@\t\r]|[-+](?![\d.]+$))")
_COMMA_GROUPS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+")


def _bare(cell: str) -> str:
    cell = cell.translate(_FULL_WIDTH).strip().lstrip("'").replace("−", "-")
    return re.sub(r"[\s'’]", "", cell) if _SPACED_GROUPS.fullmatch(cell) else cell


def is_blank(cell: str) -> bool:
    return cell.strip().lower() in _BLANKS or cell.upper().startswith(_SPREADSHEET_ERRORS)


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
        may_group = _COMMA_GROUPS.fullmatch(cell.replace(".", ","))
        if cell.count(",") > 1 or (cell.count(".") == 1 and not may_group):
            return "."
        if cell.count(".") > 1 and may_group:
            return ","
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
            return np.fromiter(map(float, (cell or "nan" for cell in cells)), float, len(cells))
    except ValueError:
        pass
    mark = decimal_mark(cells[:5000]) or table_mark
    commas = [cell for cell in cells if "," in cell and is_number(cell)]
    if mark is None and commas:
        raise FirnlineError("'{}' may have a decimal comma or a thousands separator.", [commas[0]])
    return np.array([_value(cell, mark or ".") for cell in cells])


def without_missing_codes(values: np.ndarray) -> np.ndarray:
    """NaN for -999 and its kin, except between such neighbours as -998 and -1000."""
    is_code, is_known = np.isin(values, _MISSING_CODES), np.abs(values) < 1e30
    rows, others = np.flatnonzero(is_code), np.flatnonzero(~is_code & is_known)
    if len(rows) and len(others) and values.ndim == 1:
        beside = others[(np.searchsorted(others, rows) - [[1], [0]]).clip(0, len(others) - 1)]
        is_code[rows] = np.any(np.abs(values[beside] / values[rows] - 1) > _NEAR_CODE, axis=0)
    return np.where(is_code | ~is_known, np.nan, values)


def reach_of(values: np.ndarray) -> tuple[float, float]:
    """The range in which another value of this column would be no surprise."""
    known = values[np.isfinite(values)]
    low, high = (known.min(), known.max()) if len(known) else (-np.inf, np.inf)
    reach = 2 * max(high - low, 0.25 * max(abs(low), abs(high)))
    return low - reach, high + reach


def stray_codes(values: np.ndarray, or_zero: bool = False) -> np.ndarray:
    """Numbers such as 9999 or -99 that could be values, but lie far from all the others."""
    suspect = np.isin(values, _LESSER_CODES) | (or_zero & (values == 0))
    low, high = reach_of(values[~suspect])
    return suspect & ((values < low) | (values > high))


def inert(text: str) -> str:
    """Text for a spreadsheet, where a leading = or @ would run as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def as_typed(cell: str) -> str:
    """The inverse of `inert`."""
    return cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell
