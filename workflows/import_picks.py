"""Other people's picks to a picks layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any, cast

from ..formats import schemas
from ..formats.files import find_files
from ..geophysics.errors import FirnlineError
from . import core
from .core.declaration import workflow
from .core.inputs import Columns, Crs, Files, Text
from .core.outcome import Outcome
from .core.outputs import LayerOutput
from .core.report import Report


class Imported(Outcome):
    picks: core.Layer
    files: list[Path]


@workflow(
    "Import picks",
    group="radar",
    keywords="picks, import, bedmap, glathida, cresis, impdar, thickness",
    writing=0.5,
    INPUT=Files("paths", "Files or folders").means(
        "A file that cannot be read is reported, and the others are imported."
    ),
    CRS=Crs().means(
        "Of the output, and of coordinates that come without one. By default the local UTM zone, "
        "or polar stereographic."
    ),
    HORIZON=Text("horizon", "Horizon").means(
        "The name for picks that have none. By default 'bed'."
    ),
    INPUT_COLUMNS=Columns("columns", "Tables"),
    OUTPUT=LayerOutput("picks", "Picks", schemas.IMPORTED_PICKS),
    report="What was understood.",
    files="The files that were looked at.",
)
def import_picks(
    paths: core.PathsLike | core.TableLike, *, crs: str = "", horizon: str = "", columns: str = ""
) -> Imported:
    """Reads other people's picks or thicknesses into a picks layer.

    It takes any table or point layer with a time, thickness or bed elevation (Bedmap, GlaThiDa and
    IceBridge among them), the picks of ImpDAR, RAGU, ReflexW, CReSIS and BAS, and the layers of
    IsoInv and AntArchitecture. The leg through the air is taken off. Times still need
    {depth_convert}. The log ends with what each column was read as. In Python, a DataFrame or a
    dict of columns may stand for the files.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> sorted(set(picks["horizon"]))
    ['bed', 'layer_1', 'layer_2', 'layer_3']

    Sources
    -------
    The formats that the manual's Formats page lists.
    """
    import numpy as np

    from ..formats.crs import first_projected, transform
    from ..geophysics.numerics import stacked
    from ..geophysics.parallel import each
    from .steps.pick_files import IN_FOLDERS, read_picks, understood, without_repeated_beds
    from .steps.understood import tell_table

    is_table = hasattr(paths, "keys") or hasattr(paths, "columns")
    given = [] if is_table else core.as_paths(cast(core.PathsLike, paths))
    files = find_files(given, IN_FOLDERS.split())
    sources: dict[Path, Any] = dict(zip(files, files))
    if is_table:
        sources = {Path("picks"): core.as_table(cast(core.TableLike, paths), "picks")}
    jobs = {name: (source, crs, horizon, columns) for name, source in sources.items()}
    read = each(read_picks, jobs, None, "Not imported")
    found = without_repeated_beds(list(read.values()))
    if not found:
        raise FirnlineError("{} holds no picks. Choose tables or .mat files.", given[:1])
    placed = next((picks for picks in found if np.isfinite(picks.points).any()), found[0])
    crs = crs or first_projected([placed.crs], placed.points, placed.crs)
    points = np.concatenate([transform(picks.points, picks.crs, crs) for picks in found])
    read_columns = stacked([picks.columns for picks in found])
    if not any(read_columns["date"]):
        del read_columns["date"]
    layer = core.Layer.of(schemas.IMPORTED_PICKS, read_columns, points, crs)
    report, header = Report(), ("file", "read as", "column", "unit", "values")
    rows = [
        row for file, parts in read.items() for picks in parts for row in understood(file, picks)
    ]
    report.table("What was understood", header, rows)
    tell_table(header, rows)
    return Imported(report, layer, files)
