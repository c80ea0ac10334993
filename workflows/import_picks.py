"""Other people's picks to a picks layer."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..formats.crs import WGS84, first_projected, transform
from ..formats.files import find_files
from ..formats.picks.dialects import is_summary, plain_tables
from ..formats.picks.from_matlab import picks_from_matlab
from ..formats.picks.from_table import picks_from_table
from ..formats.picks.imported import ImportedPicks
from ..formats.tables.picks import stacked
from ..geophysics.constants import BED
from ..geophysics.errors import FirnlineError
from ..geophysics.parallel import each
from .core import schemas
from .core.given import (
    PathsLike,
    as_paths,
    read_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow
from .core.understood import place_text, tell_table

_IN_FOLDERS = (
    ".mat",
    ".csv",
    ".tsv",
    ".txt",
    ".tab",
    ".dat",
    ".xyz",
    ".pck",
    ".xlsx",
    ".shp",
    ".gpkg",
    ".geojson",
)


@dataclass(frozen=True, repr=False, eq=False)
class Imported(Outcome):
    picks: Layer
    files: list[Path]


def _read(file: Path, crs: str, horizon: str, columns: str) -> list[ImportedPicks]:
    if file.suffix.lower() == ".mat":
        return picks_from_matlab(file, horizon)
    table = read_table(file, columns, "INPUT_COLUMNS")
    if is_summary(table):
        raise FirnlineError(
            "{} holds means over glaciers or their parts, which are no soundings. Of GlaThiDa, "
            "import point.csv or TTT.csv.",
            [file.name],
        )
    return [picks_from_table(own, crs, horizon) for own in plain_tables(table, horizon)]


def _understood(file: Path, picks: ImportedPicks) -> list[tuple[str, ...]]:
    """A row for each column of a table, or for each quantity of another file."""
    rows = list(picks.understood) or [
        (name, "", "", f"{np.nanmin(own):.6g} to {np.nanmax(own):.6g}")
        for name in ("twtt_ns", "surface_elevation_m")
        if np.isfinite(own := picks.columns[name]).any()
    ]
    lines, horizons = (dict.fromkeys(picks.columns[name]) for name in ("line", "horizon"))
    count = f"{len(picks.points)} of {', '.join(list(horizons)[:6])}, on {len(lines)} lines"
    place = place_text(*transform(picks.points, picks.crs, WGS84).T)
    return [
        (file.name, *row) for row in (("picks", "", "", count), ("place", "", "", place), *rows)
    ]


@workflow()
def import_picks(
    paths: PathsLike, *, crs: str = "", horizon: str = "", columns: str = ""
) -> Imported:
    """Read other people's picks or thicknesses.

    It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa
    and IceBridge among them), and the picks of ImpDAR, RAGU, ReflexW and CReSIS. The leg through
    the air is taken off. Times still need `depth_convert`.

    Parameters
    ----------
    paths : Files or folders. A file that cannot be read is reported, and the others are imported.
    crs : Coordinate reference system. Of the output, and of coordinates that come without one. By
        default the local UTM zone, or polar stereographic.
    horizon : Horizon. The name for picks that have none. By default 'bed'.
    columns : Only needed if a column or unit is not recognised, as in "thickness=H [cm]".

    Returns
    -------
    picks : Picks.
    files : The files that were looked at.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> sorted(set(picks["horizon"]))
    ['bed', 'layer_1', 'layer_2', 'layer_3']

    Sources
    -------
    The formats that the manual's Formats page lists.
    """
    files = find_files(as_paths(paths), _IN_FOLDERS)
    jobs = {file: (file, crs, horizon or BED, columns) for file in files}
    read = each(_read, jobs, None, "Not imported")
    found = [picks for own in read.values() for picks in own]
    if not found:
        raise FirnlineError("{} holds no picks. Choose tables or .mat files.", [as_paths(paths)[0]])
    placed = next((picks for picks in found if np.isfinite(picks.points).any()), found[0])
    crs = crs or first_projected([placed.crs], placed.points, placed.crs)
    points = np.concatenate([transform(picks.points, picks.crs, crs) for picks in found])
    layer = Layer.of(
        schemas.IMPORTED_PICKS, stacked([picks.columns for picks in found]), points, crs
    )
    report, header = Report("Import picks"), ("file", "read as", "column", "unit", "values")
    rows = [row for file, own in read.items() for picks in own for row in _understood(file, picks)]
    report.table("What was understood", header, rows)
    tell_table(header, rows)
    return Imported(report, layer, files)
