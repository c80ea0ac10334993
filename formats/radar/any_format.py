"""The one entry point to the radar readers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.radar.radargram import Radargram
from ...geophysics.radar.signal import dominant_frequency_mhz
from ..files import find_files, reading, sidecar
from . import archives, blue_systems, gpz, gssi, mala, matlab_radar, netcdf, pulseekko, segy_line

FIELD_READERS = {
    ".dt1": pulseekko.read,
    **dict.fromkeys((".rd3", ".rd7", ".iprb"), mala.read),
    ".dzt": gssi.read,
    ".mat": matlab_radar.read,
    ".gpz": gpz.read,
    **dict.fromkeys((".h5", ".hdf5"), blue_systems.read),
    **dict.fromkeys((".sgy", ".segy"), segy_line.read),
}
# Picking a sidecar, or both of MALÅ's copies, means the first of these that exists.
_STANDS_FOR = {
    **dict.fromkeys((".hd", ".gps", ".gp2"), (".dt1",)),
    **dict.fromkeys((".rad", ".cor", ".mrk", ".iprh"), (".rd7", ".rd3", ".iprb")),
    **dict.fromkeys((".dzg", ".dzx"), (".dzt",)),
}


def _data_file(path: Path) -> Path:
    suffixes = _STANDS_FOR.get(path.suffix.lower(), ()) if path.exists() else ()
    return next(filter(None, (sidecar(path, suffix) for suffix in suffixes)), path)


def is_radar_file(path: Path) -> bool:
    return path.suffix.lower() in (*FIELD_READERS, *_STANDS_FOR, ".nc")


def find_radar_files(paths: Iterable[Path]) -> list[Path]:
    """One file for each line among the files and folders given."""
    paths = list(paths)
    # A folder may also hold DEMs in netCDF, and the radargrams of an earlier import.
    found = find_files(paths, [*FIELD_READERS, ".nc"])
    wanted = (f for f in found if f.suffix.lower() != ".nc" or f in paths or archives.is_archive(f))
    files = dict.fromkeys(map(_data_file, wanted))
    deeper = {file.with_suffix("") for file in files if file.suffix.lower() == ".rd7"}
    return [f for f in files if f.suffix.lower() != ".rd3" or f.with_suffix("") not in deeper]


def _with_frequency(line: Radargram) -> Radargram:
    """Headers often lack the antenna frequency, or have a model number in its place."""
    cycles_per_sample = line.frequency_mhz * line.dt_ns / 1000
    if 2 / len(line.twtt_ns) < cycles_per_sample < 0.5 or line.had("detection"):
        return line
    frequency_mhz = float(f"{dominant_frequency_mhz(line.amplitude.spread(), line.dt_ns):.3g}")
    note(
        "{}: the file gives no usable antenna frequency; its echoes peak at {:g} MHz.",
        [line.name, frequency_mhz],
    )
    return replace(line, frequency_mhz=frequency_mhz)


def _at_interval(line: Radargram, dt_ns: float) -> Radargram:
    """Time zero stays at its sample."""
    scale, surface_ns = dt_ns / line.dt_ns, line.surface_twtt_ns
    surface_ns = None if surface_ns is None else scale * surface_ns
    return replace(line, twtt_ns=scale * line.twtt_ns, surface_twtt_ns=surface_ns)


def read_radar(
    path: Path | str, crs: str = "", dt_ns: float | None = None, variable: str = "", sides: str = ""
) -> list[Radargram]:
    """The lines in a radar file: one, unless it is a project or has several channels.

    `crs` is that of SEG-Y's projected coordinates, which the format does not record. `dt_ns`
    replaces the file's sample interval, and `variable` chooses among a netCDF file's radargrams.
    `sides`, such as "NE", are the hemispheres of a Blue Systems file.
    """
    path = _data_file(Path(path))
    reader = {**FIELD_READERS, ".nc": netcdf.read}.get(path.suffix.lower())
    with reading(path), np.errstate(all="ignore"):
        path.stat()
        if reader is None:
            raise FirnlineError(
                "is no radar data file. Choose one ending in {} or .nc.", [", ".join(FIELD_READERS)]
            )
        if reader is netcdf.read and archives.is_archive(path):
            reader = partial(archives.read, name=variable)
        if reader is blue_systems.read:
            reader = partial(blue_systems.read, sides=sides)
        lines = segy_line.read(path, crs, dt_ns) if reader is segy_line.read else reader(path)
        lines = [_at_interval(line, dt_ns) for line in lines] if dt_ns else lines
        return lines if reader is netcdf.read else [_with_frequency(line) for line in lines]
