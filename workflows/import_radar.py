"""Radar field files to lines."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from ..formats.crs import WGS84, is_projected
from ..formats.radar.any_format import find_radar_files, read_radar
from ..formats.tables.positions import PositionTable
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note
from ..geophysics.parallel import each
from ..geophysics.radar.radargram import Radargram
from .core.given import (
    PathsLike,
    ShapesLike,
    as_paths,
    maybe_shapes,
)
from .core.running import workflow
from .core.traverse import Traverse, repeatable


def _read(file: Path, crs: str, positions: PositionTable | None) -> list[Radargram]:
    with concerning(file):
        lines = repeatable(partial(read_radar, file, crs))
        lines = [positions.locate(line) for line in lines] if positions else lines
    if file.suffix.lower() == ".mat":  # read whole, and an archive of them fits in no memory
        lines = [replace(line, amplitude=line.amplitude.released()) for line in lines]
    return lines


@workflow(antenna_separation_m=(0, 1000), frequency_mhz=(0.1, 20000), clock_offset_s=(-1e10, 1e10))
def import_radar(
    paths: PathsLike,
    *,
    positions: ShapesLike | None = None,
    crs: str = "",
    antenna_separation_m: float | None = None,
    frequency_mhz: float | None = None,
    clock_offset_s: float = 0,
    executor: Executor | None = None,
) -> Traverse:
    """Read radar field files into a traverse.

    It takes pulseEKKO, MALÅ, GSSI, SEG-Y, Blue Systems, ImpDAR and CReSIS files. Positions come
    from the GPS file beside each line.

    Parameters
    ----------
    paths : Radar files, or folders to search. A file that cannot be read is reported, and the
        others are imported.
    positions : Positions. Used instead of the lines' own GPS. Either points with a field trace
        (from 0), distance_m or time, or a line drawn from the first trace to the last. With several
        radar lines, a field 'line' says which is which.
    crs : Coordinate reference system. Of the output, and of positions that come without one. By
        default the local UTM zone, or polar stereographic.
    antenna_separation_m : Antenna separation (m). Replaces the header's. GSSI and ImpDAR files do
        not have one.
    frequency_mhz : Antenna frequency (MHz). Replaces the header's, or the estimate from the echoes.
    clock_offset_s : Clock offset (s). Added to the radar's clock before positions are matched by
        time.
    executor : Any `concurrent.futures` executor, to share the lines out on.

    Returns
    -------
    The lines, as recorded.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> lines["across3"].amplitude.shape
    (1000, 1100)

    Sources
    -------
    The makers' file formats, as the manual's Formats page lists them.
    """
    paths = as_paths(paths)
    positions = maybe_shapes(positions)
    files, track, map_crs = find_radar_files([path.absolute() for path in paths]), None, crs
    if not files:
        raise FirnlineError(
            f"{paths[0]} holds no radar files. Choose the folder with the .DT1, .rd3, .DZT, .GPZ, "
            ".sgy, .h5 or .mat files."
        )
    if positions:
        table = positions.table
        track = PositionTable.of(table, positions.parts(WGS84), crs, clock_offset_s, len(files))
        map_crs = crs or (table.crs if is_projected(table.crs) else "")
    read = each(_read, {file: (file, crs, track) for file in files}, executor, "Not imported")
    stated = {"antenna_separation_m": antenna_separation_m, "frequency_mhz": frequency_mhz}
    overrides: dict[str, Any] = {key: value for key, value in stated.items() if value is not None}
    lines = [replace(line, **overrides) for own in read.values() for line in own]
    for line in lines:
        if not line.located.any():
            note(f"{line.name} has no positions. It can be processed and tracked, but not mapped.")
    return Traverse.of(lines, map_crs)
