"""Open a table: delimited text in any dialect, PANGAEA and NOAA files, or a workbook."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ..files import read_lines, reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from .layout import Rows, arrange, split_lines
from .table import Table, parse_choices

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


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
                    f"has no sheet {sheet or 'with data'}; it has: {', '.join(sheets) or 'none'}. "
                    "Check the name."
                )
            if len(sheets) > 1 and not sheet:
                warn(
                    f"{path.name} has the sheets {', '.join(sheets)}, and the first was read. "
                    f"For another, set {setting} to sheet=<name>."
                )
            layer = sheets[sheet or next(iter(sheets))]
            return [
                [row.GetFieldAsString(n).strip() for n in range(row.GetFieldCount())]
                for row in layer
            ]
    finally:
        for option in options:
            gdal.SetThreadLocalConfigOption(option, None)


def table_from_rows(source: str, rows: Rows, choices: dict[str, str], setting: str) -> Table:
    names, units, columns = arrange(rows)
    return Table(
        source, names, units, [np.array(c, dtype=object) for c in columns], choices, setting
    )


def read_table(path: Path | str, columns: str = "", setting: str = "columns") -> Table:
    """`columns` names what is not detected, as in "depth=2 [cm]; density=rho; sheet=D2".

    `setting` is what messages call that argument.
    """
    path, choices = Path(path), parse_choices(columns)
    with reading(path):
        path.stat()
        if path.suffix.lower() in WORKBOOKS:
            rows = _sheet_rows(path, choices.get("sheet", ""), setting)
        else:
            rows = split_lines(read_lines(path))
        return table_from_rows(path.name, rows, choices, setting)
