"""Files of other people's picks, and what was understood of each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...formats.columns.table import Table
from ...formats.crs import WGS84, transform
from ...formats.picks.dialects import is_summary, plain_tables
from ...formats.picks.from_bas import picks_from_bas
from ...formats.picks.from_matlab import picks_from_matlab
from ...formats.picks.from_table import picks_from_table
from ...formats.picks.imported import ImportedPicks
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.wording import worded
from ..core.given import read_table
from .understood import place_text

IN_FOLDERS = ".mat .csv .tsv .txt .tab .dat .xyz .pck .xlsx .shp .gpkg .geojson"
_PLACED = 10_000  # picks are enough to tell where a file lies
_BINARY = {".mat": picks_from_matlab, ".nc": picks_from_bas}


def read_picks(file: Path | Table, crs: str, horizon: str, columns: str) -> list[ImportedPicks]:
    if isinstance(file, Path) and (reader := _BINARY.get(file.suffix.lower())):
        return reader(file, horizon or BED)
    table = read_table(file, columns, worded("{INPUT_COLUMNS}"))
    if is_summary(table):
        raise FirnlineError(
            "{} holds means over glaciers or their parts, which are no soundings. Of GlaThiDa, "
            "import point.csv or TTT.csv.",
            [table.source],
        )
    return [picks_from_table(plain, crs, horizon or BED) for plain in plain_tables(table, horizon)]


def without_repeated_beds(files: Sequence[Sequence[ImportedPicks]]) -> list[ImportedPicks]:
    """The picks of all files. Where each layer has a file, each repeats the bed beside it."""
    beds = [
        parts[-1] for parts in files if parts[1:] and np.all(parts[-1].columns["horizon"] == BED)
    ]
    seen: set[tuple[object, ...]] = set()
    thinned = {}
    for bed in sorted(beds, key=lambda bed: -len(bed.points)):
        keys = list(zip(bed.columns["line"], *bed.points.T.tolist()))
        is_new = np.array([key not in seen for key in keys], dtype=bool)
        columns = {name: column[is_new] for name, column in bed.columns.items()}
        thinned[id(bed)] = replace(bed, columns=columns, points=bed.points[is_new])
        seen.update(keys)
    return [thinned.get(id(picks), picks) for parts in files for picks in parts]


def understood(file: Path, picks: ImportedPicks) -> list[tuple[str, ...]]:
    """A row for each column of a table, or for each quantity of another file."""
    rows = list(picks.understood) or [
        (name, "", "", f"{np.nanmin(values):.6g} to {np.nanmax(values):.6g}")
        for name in ("twtt_ns", "surface_elevation_m")
        if np.isfinite(values := picks.columns[name]).any()
    ]
    lines, horizons = (dict.fromkeys(picks.columns[name]) for name in ("line", "horizon"))
    count = f"{len(picks.points)} of {', '.join(list(horizons)[:6])}, on {len(lines)} lines"
    some = picks.points[np.isfinite(picks.points[:, 0])][:: len(picks.points) // _PLACED + 1]
    place = place_text(*transform(some, picks.crs, WGS84).T)
    return [
        (file.name, *row) for row in (("picks", "", "", count), ("place", "", "", place), *rows)
    ]
