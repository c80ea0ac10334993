"""Thicknesses to the archives' tables."""

from __future__ import annotations

import datetime
from pathlib import Path

import numpy as np

from ..formats.files import whole_or_not
from ..formats.picks.archives import write_bedmap, write_glathida
from ..formats.tables import quantities as q
from ..formats.tables.contents import geographic, horizons_of, located, without_doubtful
from ..geophysics.constants import BED, CONFIDENT
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, warn
from .core.given import PathLike, TableLike, as_table
from .core.running import workflow


@workflow(archive="glathida bedmap", min_confidence=(0, 1))
def export_picks(
    picks: TableLike,
    path: PathLike,
    *,
    archive: str = "glathida",
    date: str = "",
    min_confidence: float = CONFIDENT,
) -> Path:
    """Write the bed's thicknesses as a CSV table for GlaThiDa or Bedmap.

    Parameters
    ----------
    picks : Picks with a depth_m in metres. Only those of the bed are written.
    path : The CSV file to write.
    archive : "glathida" or "bedmap".
    date : Of the survey, as 2026-05-10.
    min_confidence : Picks with a lower confidence are left out.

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
    try:
        day = datetime.date.fromisoformat(date) if date else None
    except ValueError:
        raise FirnlineError("{DATE} cannot be '{}'. Write it as 2026-05-10.", [date]) from None
    if Path(path).suffix.lower() != ".csv":
        raise FirnlineError("{}: the archives take CSV. End the name with .csv.", [Path(path).name])
    table = located(as_table(picks))
    placed = np.isfinite(table.numbers(q.THICKNESS, np.nan) + sum(geographic(table)))
    is_bed = horizons_of(table) == BED
    if not np.any(placed & is_bed):
        raise FirnlineError(
            "{} has no pick of the bed with a depth and a place on Earth. Run {depth_convert} "
            "first, on lines with GPS.",
            [table.source],
        )
    if lost := np.sum(is_bed & ~placed):
        warn("{} picks of the bed have no depth or no position, and were left out.", [lost])
    table = without_doubtful(table.take(placed & is_bed), min_confidence)
    names = ("trace", "distance_m", "depth_sd_m", "surface_elevation_m")
    columns = {name: table.numbers(q.exactly(name), np.nan) for name in names}
    columns |= {"line": table.text(q.LINE, "1"), "depth_m": table.numbers(q.THICKNESS)}
    columns |= dict(zip(("longitude", "latitude"), geographic(table)))
    if not day:
        warn("The table has no date, which the archive will ask for. Set {DATE}.")
    note("Heights are written as they are. Tell the archive their datum.")
    with whole_or_not(Path(path)) as part:
        (write_bedmap if archive == "bedmap" else write_glathida)(part, columns, day)
    return Path(path)
