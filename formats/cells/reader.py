"""Open a table: delimited text in any dialect, PANGAEA and NOAA files, or a workbook."""

from __future__ import annotations

import re
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ..files import read_lines, reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from ..schemas import declared_fields
from ..timestamps import date_s
from .first_breaks import FIRST_BREAK_SUFFIXES, first_break_sheet
from .gnss_logs import LOG_SUFFIXES, log_sheet
from .layout import Arranged, arrange, named_columns
from .lines import Rows, spread
from .numbers import decimal_mark, is_number
from .sheet import Sheet
from .summary_rows import summary_rows
from .text_rows import text_rows

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_DAYS_1900_TO_1904 = 1462
_DECLARED_CODE = re.compile(r"(?i)(no ?data|missing|fill)[a-z_ ]{0,12}[=:]\s*(-?\d{2,}(\.\d+)?)")
_PREAMBLE_LINES, _REMARK = 30, re.compile(r"\s*[#%!/]|(\s*[^\W\d]+ ){3}")


def _counts_from_1904(path: Path) -> bool:
    """Older Excel for the Mac does, and GDAL takes no notice."""
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return False
    with suppress(KeyError, zipfile.BadZipFile), zipfile.ZipFile(path) as book:
        return bool(re.search(rb'date1904="(1|true)"', book.open("xl/workbook.xml").read(2**20)))
    return False


def _from_1904(cell: str) -> str:
    if not re.match(r"(19|20)\d\d/\d\d/\d\d( |$)", cell) or np.isnan(day_s := date_s(cell[:10])):
        return cell
    return f"{np.datetime64(int(day_s), 's').astype('M8[D]') + _DAYS_1900_TO_1904}{cell[10:]}"


def _sheet_rows(path: Path, sheet: str, setting: str) -> Rows:
    driver = {".xls": "XLS", ".ods": "ODS"}.get(path.suffix.lower(), "XLSX")
    need_gdal("reading a workbook", driver)
    # Left to itself GDAL takes a title for the header, and types a column by its first cells.
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    try:
        for option, value in options.items():
            gdal.SetThreadLocalConfigOption(option, value)
        with gdal_failure("is not a readable workbook ({}). Save it again, or as CSV."):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=[driver])
            layers = (book.GetLayer(n) for n in range(book.GetLayerCount()))
            sheets = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount() > 1}
            if not sheets or (sheet and sheet not in sheets):
                raise FirnlineError(
                    "has no sheet {}; it has: {}. Check the name.",
                    [sheet or "with data", ", ".join(sheets) or "none"],
                )
            if len(sheets) > 1 and not sheet:
                warn(
                    "{} has the sheets {}, and the first was read. For another, set {} to "
                    "sheet=<name>.",
                    [path.name, ", ".join(sheets), setting],
                )
            layer = sheets[sheet or next(iter(sheets))]
            columns = range(layer.GetLayerDefn().GetFieldCount())
            rows = [[row.GetFieldAsString(n).strip() for n in columns] for row in layer]
            return [list(map(_from_1904, row)) for row in rows] if _counts_from_1904(path) else rows
    finally:
        for option in options:
            gdal.SetThreadLocalConfigOption(option, None)


def sheet_of(source: str, arranged: Arranged, choices: dict[str, str], setting: str) -> Sheet:
    names, units, columns = arranged
    cells = [np.array(column, dtype=object) for column in columns]
    sheet, summaries = Sheet(source, names, units, cells, choices, setting), summary_rows(cells)
    if declared_fields(names) or not summaries.any():
        return sheet
    warn(
        "{}: {} rows are totals or statistics, and were left out; the first is data row {}.",
        [source, summaries.sum(), summaries.argmax() + 1],
    )
    return sheet.take(~summaries)


def _without_declared_code(sheet: Sheet) -> Sheet:
    if not (code := _DECLARED_CODE.search(sheet.remarks)):
        return sheet
    spellings = [code[2], f"{code[2]}.0", f"{code[2]}.00"]
    return replace(sheet, columns=[np.where(np.isin(c, spellings), "", c) for c in sheet.columns])


def _text_sheet(source: str, lines: list[str], choices: dict[str, str], setting: str) -> Sheet:
    dialect, rows, numbers = text_rows(source, lines)
    marked = [c for row in spread(rows) for c in row if is_number(c) and re.search("[.,]", c)]
    if dialect.separator == ";" and marked and "decimal" not in choices:
        if not any("." in cell for cell in marked):
            choices = {"decimal": "comma"} | choices  # that is what semicolons are chosen for
        elif not decimal_mark(marked):
            warn(
                "{}: '{}' was read with a decimal point. If that groups thousands, set {} to "
                "decimal=comma.",
                [source, next(cell for cell in marked if "." in cell), setting],
            )
    sheet = sheet_of(source, named_columns(dialect.header, rows, numbers), choices, setting)
    around = [*lines[: max(dialect.first, _PREAMBLE_LINES)], *lines[numbers[-1] :]]
    remarks = " ".join(filter(_REMARK.match, around))
    return _without_declared_code(replace(sheet, remarks=remarks))


def read_sheet(path: Path, choices: dict[str, str], setting: str) -> Sheet:
    with reading(path):
        path.stat()
        if path.suffix.lower() in WORKBOOKS:
            rows = _sheet_rows(path, choices.get("sheet", ""), setting)
            return sheet_of(path.name, arrange(rows), choices, setting)
        lines = read_lines(path)
        if path.suffix.lower() in FIRST_BREAK_SUFFIXES:
            return replace(first_break_sheet(path.name, lines), choices=choices, setting=setting)
        if path.suffix.lower() in LOG_SUFFIXES and (log := log_sheet(path.name, lines)):
            return replace(log, choices=choices, setting=setting)
        return _text_sheet(path.name, lines, choices, setting)
