"""Thicknesses and layers to the tables of archives and models."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path

from ..formats.files import whole_or_not
from ..geophysics.constants import CONFIDENT
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps, warn
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, Number, Table, Text
from .core.outputs import CsvOutput

_FORMATS = {
    "glathida": "GlaThiDa",
    "bedmap": "Bedmap",
    "layers": "Layers, as one table",
    "antarchitecture": "AntArchitecture",
    "isoinv": "IsoInv",
}


@workflow(
    "Export picks to an archive",
    group="radar",
    keywords="export, glathida, bedmap, archive, thickness, csv, layers, antarchitecture, isoinv",
    INPUT=Table("picks", "Picks", takes="picks").means(
        "With depths, and with ages from {date_horizons} if the format has them."
    ),
    FORMAT=Choice("archive", "Archive", _FORMATS).means(
        "GlaThiDa and Bedmap take only the bed. layers is one long table of every horizon."
    ),
    DATE=Text("date", "Date of the survey").means(
        "As 2026-05-10. It also turns ages into years BP."
    ),
    MIN_CONFIDENCE=Number("min_confidence", "Lowest confidence used", (0, 1), advanced=True).means(
        "Picks with a lower confidence are left out."
    ),
    HEIGHT_DATUM=Choice(
        "height_datum",
        "Heights count from",
        {"auto": "Unknown", "ellipsoid": "The ellipsoid", "sea_level": "Sea level"},
    ).means("GlaThiDa expects sea level, and is told of any other in the remarks."),
    METADATA=Text("metadata", "Bedmap's header", advanced=True).means(
        "As in project=Summer 2026; institution=Ours; centre_frequency=150 (MHz)"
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
    height_datum: str = "auto",
    metadata: str = "",
) -> Path:
    """Writes the bed for GlaThiDa or Bedmap, or the layers for AntArchitecture or IsoInv.

    {import_picks} reads all back. GlaThiDa takes whole metres, and Bedmap takes no errors. Further
    files go beside the table, and begin with its name. For AntArchitecture it lists the layers, and
    each has a file. For IsoInv it has the first line, and the ages and each other line have a file;
    beside a table called radar-data.txt, the ages are ages.txt.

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
    The columns of GlaThiDa's table of points, of Bedmap's standard CSV, of AntADatabase and of
    IsoInv.
    """
    from ..formats.picks import archives
    from .steps import exports

    try:
        day = datetime.date.fromisoformat(date) if date else None
    except ValueError:
        raise FirnlineError("{DATE} cannot be '{}'. Write it as 2026-05-10.", [date]) from None
    path, of_bed = Path(path), archive in ("glathida", "bedmap")
    if path.suffix.lower() not in (".csv", *[".txt"] * (archive == "isoinv")):
        raise FirnlineError("{}: the archives take CSV. End the name with .csv.", [path.name])
    table = exports.exported(core.as_table(picks, "picks"), of_bed, min_confidence)
    columns = exports.columns_of(table, day)
    if archive == "antarchitecture":
        files = exports.antarchitecture_files(table, columns, path)
    elif archive == "isoinv":
        files = exports.isoinv_files(table, columns, path)
    else:
        more: dict[str, object] = {"datum": height_datum} if archive == "glathida" else {}
        more |= {"header": exports.bedmap_header(table, metadata)} if archive == "bedmap" else {}
        writers: dict[str, Callable[..., None]] = {
            "glathida": archives.write_glathida,
            "bedmap": archives.write_bedmap,
            "layers": archives.write_layers,
        }
        files = {path: partial(writers[archive], picks=columns, date=day, **more)}
    if of_bed and not day:
        warn("The table has no date, which the archive will ask for. Set {DATE}.")
    if archive == "bedmap" and height_datum == "sea_level":
        warn("Bedmap expects heights above the ellipsoid, and these were written as they are.")
    elif height_datum == "auto":
        note("Heights are written as they are. Set {HEIGHT_DATUM}, or tell the archive of it.")
    with ExitStack() as stack:
        for file, write in steps(files.items()):
            write(stack.enter_context(whole_or_not(file)))
    if len(files) > 1:
        note("Written: {}.", [", ".join(file.name for file in files)])
    return path
