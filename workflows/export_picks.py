"""Thicknesses to the archives' tables."""

from __future__ import annotations

import datetime
from pathlib import Path

from ..formats.files import whole_or_not
from ..geophysics.constants import BED, CONFIDENT
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, warn
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, Number, Table, Text
from .core.outputs import CsvOutput


@workflow(
    "Export picks to an archive",
    group="radar",
    keywords="export, glathida, bedmap, archive, thickness, csv",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "With depths. Only those of the bed are written."
    ),
    FORMAT=Choice("archive", "Archive", {"glathida": "GlaThiDa", "bedmap": "Bedmap"}).means(
        "Whose columns to write."
    ),
    DATE=Text("date", "Date of the survey").means("As 2026-05-10."),
    MIN_CONFIDENCE=Number("min_confidence", "Lowest confidence used", (0, 1), advanced=True).means(
        "Picks with a lower confidence are left out."
    ),
    OUTPUT=CsvOutput("path", "Table"),
)
def export_picks(
    picks: core.TableLike,
    path: core.PathLike,
    *,
    archive: str = "glathida",
    date: str = "",
    min_confidence: float = CONFIDENT,
) -> Path:
    """Writes the bed's thicknesses as a table for GlaThiDa or Bedmap.

    {import_picks} reads both back. GlaThiDa takes whole metres, and Bedmap takes no errors.

    Returns
    -------
    The file.

    Examples
    --------
    >>> picks = {"lon": [8.0], "lat": 46.5, "depth_m": 123.4, "depth_sd_m": 4.2}
    >>> file = firnline.export_picks(picks, "point.csv", date="2026-05-10")
    >>> firnline.import_picks(file)["depth_m"].tolist()
    [123.0]

    Sources
    -------
    The columns of GlaThiDa's table of points, and of Bedmap's standard CSV.
    """
    import numpy as np

    from ..formats.columns import quantities as q
    from ..formats.columns.pick_table import PickTable, confident_rows
    from ..formats.picks.archives import write_bedmap, write_glathida

    try:
        day = datetime.date.fromisoformat(date) if date else None
    except ValueError:
        raise FirnlineError("{DATE} cannot be '{}'. Write it as 2026-05-10.", [date]) from None
    if Path(path).suffix.lower() != ".csv":
        raise FirnlineError("{}: the archives take CSV. End the name with .csv.", [Path(path).name])
    table = PickTable.of(core.as_table(picks, "picks"), q.THICKNESS, q.LINE)
    placed, is_bed = np.isfinite(table.depth_m + sum(table.geographic())), table.horizon == BED
    if not np.any(placed & is_bed):
        raise FirnlineError(
            "{} has no pick of the bed with a depth and a place on Earth. Run {depth_convert} "
            "first, on lines with GPS.",
            [table.source],
        )
    if lost := np.sum(is_bed & ~placed):
        warn("{} picks of the bed have no depth or no position, and were left out.", [lost])
    table = table.take(placed & is_bed)
    table = table.take(confident_rows(table.confidence, min_confidence, table.source))
    columns = vars(table) | dict(zip(("longitude", "latitude"), table.geographic()))
    columns["line"] = np.where(table.line == "", "1", table.line)
    if not day:
        warn("The table has no date, which the archive will ask for. Set {DATE}.")
    note("Heights are written as they are. Tell the archive their datum.")
    with whole_or_not(Path(path)) as part:
        (write_bedmap if archive == "bedmap" else write_glathida)(part, columns, day)
    return Path(path)
