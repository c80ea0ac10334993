"""Radar field files to lines."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..formats.crs import WGS84, is_projected
from ..formats.radar.any_format import find_radar_files, read_radar
from ..formats.raster import Raster
from ..formats.tables.positions import PositionTable
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note, warn
from ..geophysics.parallel import each
from ..geophysics.radar.consistency import plausible, with_distances
from ..geophysics.radar.heights import on_surface, smoothed
from ..geophysics.radar.radargram import ELLIPSOID, SEA_LEVEL, Radargram
from .core.given import (
    PathsLike,
    RasterLike,
    ShapesLike,
    as_paths,
    maybe_raster,
    maybe_shapes,
)
from .core.running import workflow
from .core.traverse import Traverse, repeatable
from .core.understood import place_text, tell_table


@dataclass(frozen=True)
class _Stated:
    """What the user says of the lines, over what their files say."""

    crs: str
    track: PositionTable | None
    header: dict[str, Any]
    dt_ns: float | None
    variable: str
    distances: str
    spacing_m: float | None

    def applied(self, line: Radargram) -> Radargram:
        line = self.track.locate(line) if self.track else line
        line = replace(line, **self.header)
        if self.spacing_m:
            distance_m = self.spacing_m * np.arange(len(line.amplitude))
            return replace(line, distance_m=distance_m, by_odometer=True)
        is_measured = not self.track or self.track.match in ("time", "trace")
        if is_measured or self.distances == "gps":
            line = with_distances(line, self.distances)
        return plausible(line) if self.distances == "auto" else line


def _read(file: Path, stated: _Stated) -> list[Radargram]:
    with concerning(file):
        lines = repeatable(partial(read_radar, file, stated.crs, stated.dt_ns, stated.variable))
        lines = list(map(stated.applied, lines))
    if file.suffix.lower() == ".mat":  # read whole, and an archive of them fits in no memory
        lines = [replace(line, amplitude=line.amplitude.released()) for line in lines]
    return lines


def _with_heights(
    line: Radargram, dem: Raster | None, window_m: float | None, offset_m: float
) -> Radargram:
    line = replace(line, elevation_m=line.elevation_m + offset_m)
    with concerning(line.name):
        if dem:
            line = on_surface(
                line, dem.sample(np.column_stack([line.longitude, line.latitude]), WGS84)
            )
    return smoothed(line, window_m) if window_m else line


def _understood(line: Radargram) -> tuple[str, ...]:
    def amount(value: float, unit: str) -> str:
        return f"{value:.{4 if value < 1e4 else 7}g} {unit}" if np.isfinite(value) else ""

    heights = ""
    if np.isfinite(line.elevation_m).any():
        low_m, high_m = np.nanmin(line.elevation_m), np.nanmax(line.elevation_m)
        heights = f"{low_m:.0f} to {high_m:.0f} m, datum {line.height_datum or 'unknown'}"
    return (
        line.name,
        str(len(line.amplitude)),
        amount(line.length_m, "m by header" if line.by_odometer else "m by positions"),
        amount(line.spacing_m, "m"),
        amount(line.dt_ns, "ns"),
        amount(line.frequency_mhz, "MHz"),
        place_text(line.longitude, line.latitude),
        heights,
    )


def _tell_of(lines: list[Radargram]) -> None:
    for line in lines:
        if not line.located.any():
            note(
                "{} has no positions. It can be processed and tracked, but not mapped.", [line.name]
            )
    datums = {own.height_datum: own.name for own in lines if np.isfinite(own.elevation_m).any()}
    if {ELLIPSOID, SEA_LEVEL} <= set(datums):
        warn(
            "The heights of {} count from the ellipsoid and those of {} from sea level, which may "
            "be 100 m apart. Give a DEM, or import them apart with a {HEIGHT_OFFSET}.",
            [datums[ELLIPSOID], datums[SEA_LEVEL]],
        )
    elif "" in datums:
        note(
            "The files do not say what their heights count from. Set {HEIGHT_DATUM} if you know it."
        )
    header = ("line", "traces", "length", "spacing", "interval", "frequency", "place", "heights")
    tell_table(header, list(map(_understood, lines)))


@workflow(
    antenna_separation_m=(0, 1000),
    frequency_mhz=(0.1, 20000),
    clock_offset_s=(-1e10, 1e10),
    time_scale="auto utc gps",
    sample_interval_ns=(1e-4, 1000),
    distances="auto odometer gps",
    trace_spacing_m=(1e-4, 1e4),
    smooth_heights_m=(0.1, 1e5),
    height_offset_m=(-1e4, 1e4),
    height_datum="auto ellipsoid sea_level",
)
def import_radar(
    paths: PathsLike,
    *,
    positions: ShapesLike | None = None,
    crs: str = "",
    antenna_separation_m: float | None = None,
    frequency_mhz: float | None = None,
    clock_offset_s: float = 0,
    time_scale: str = "auto",
    sample_interval_ns: float | None = None,
    distances: str = "auto",
    trace_spacing_m: float | None = None,
    dem: RasterLike | None = None,
    smooth_heights_m: float | None = None,
    height_offset_m: float = 0,
    height_datum: str = "auto",
    variable: str = "",
    executor: Executor | None = None,
) -> Traverse:
    """Read radar field files into a survey.

    It takes pulseEKKO, MALÅ, ImpulseRadar, GSSI, SEG-Y, Blue Systems, ImpDAR and CReSIS files, and
    the data centres' netCDF. Positions come from the GPS file beside each line. Its last note is a
    table of what was understood.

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
    time_scale : Time scale of the positions. GPS time is 18 s ahead of UTC. auto goes by the
        track's format, and asks if that is unclear. One of "auto", "utc", "gps".
    sample_interval_ns : Sample interval (ns). Replaces the header's.
    distances : Distances from. auto keeps the odometer's unless the GPS rules them out. One of
        "auto", "odometer", "gps".
    trace_spacing_m : Trace spacing (m). Replaces the odometer's and the GPS's distances.
    dem : Heights from a DEM. Replaces the GPS's. Not for a flown line whose file has no surface.
    smooth_heights_m : Smooth heights over (m). For a plain GPS, whose heights wander by metres.
    height_offset_m : Height offset (m). Added to the GPS's heights, as for a pole or the geoid.
    height_datum : Heights count from. It is recorded, and converts nothing. One of "auto",
        "ellipsoid", "sea_level".
    variable : netCDF variable. Which of a file's gains or pulses to read.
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
    positions, dem = maybe_shapes(positions), maybe_raster(dem)
    files, track, map_crs = find_radar_files([path.absolute() for path in paths]), None, crs
    if not files:
        raise FirnlineError(
            "{} holds no radar files. Choose the folder with the .DT1, .rd3, .DZT, .GPZ, .iprb, "
            ".sgy, .h5, .mat or .nc files.",
            [paths[0]],
        )
    if positions:
        table = positions.table
        track = PositionTable.of(
            table, positions.parts(WGS84), crs, clock_offset_s, len(files), time_scale
        )
        map_crs = crs or (table.crs if is_projected(table.crs) else "")
    elif clock_offset_s or time_scale != "auto":
        warn(
            "{CLOCK_OFFSET} and {TIME_SCALE} were not used: they apply to a track given as "
            "{POSITIONS}."
        )
    given = {
        "antenna_separation_m": antenna_separation_m,
        "frequency_mhz": frequency_mhz,
        "height_datum": None if height_datum == "auto" else height_datum,
    }
    header = {key: value for key, value in given.items() if value is not None}
    stated = _Stated(crs, track, header, sample_interval_ns, variable, distances, trace_spacing_m)
    read = each(_read, {file: (file, stated) for file in files}, executor, "Not imported")
    lines = [
        _with_heights(line, dem, smooth_heights_m, height_offset_m)
        for own in read.values()
        for line in own
    ]
    traverse = Traverse.of(lines, map_crs)
    _tell_of(traverse.lines)
    return traverse
