"""The one entry point to the radar readers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.radar.radargram import Radargram
from ...geophysics.radar.signal import dominant_frequency_mhz
from ..files import find_files, reading, sidecar
from . import blue_systems, gpz, gssi, mala, matlab_radar, netcdf, pulseekko, segy_line

FIELD_READERS = {
    ".dt1": pulseekko.read,
    ".rd3": mala.read,
    ".rd7": mala.read,
    ".dzt": gssi.read,
    ".mat": matlab_radar.read,
    ".gpz": gpz.read,
    ".h5": blue_systems.read,
    ".hdf5": blue_systems.read,
    ".sgy": segy_line.read,
    ".segy": segy_line.read,
}
# Picking a sidecar, or both of MALÅ's copies, means the first of these that exists.
_STANDS_FOR = {
    **dict.fromkeys((".hd", ".gps", ".gp2"), (".dt1",)),
    **dict.fromkeys((".rad", ".cor", ".mrk"), (".rd7", ".rd3")),
    **dict.fromkeys((".dzg", ".dzx"), (".dzt",)),
}


def _data_file(path: Path) -> Path:
    others = (
        sidecar(path, suffix)
        for suffix in _STANDS_FOR.get(path.suffix.lower(), ())
        if path.exists()
    )
    return next(filter(None, others), path)


def is_radar_file(path: Path) -> bool:
    return path.suffix.lower() in (*FIELD_READERS, *_STANDS_FOR, ".nc")


def find_radar_files(paths: Iterable[Path]) -> list[Path]:
    """One file for each line among the files and folders given."""
    files = dict.fromkeys(map(_data_file, find_files(paths, FIELD_READERS)))
    deeper = {file.with_suffix("") for file in files if file.suffix.lower() == ".rd7"}
    return [f for f in files if f.suffix.lower() != ".rd3" or f.with_suffix("") not in deeper]


def _with_frequency(line: Radargram) -> Radargram:
    """Headers often lack the antenna frequency, or have a model number in its place."""
    cycles_per_sample = line.frequency_mhz * line.dt_ns / 1000
    if 2 / len(line.twtt_ns) < cycles_per_sample < 0.5 or line.had("detection"):
        return line
    frequency_mhz = float(f"{dominant_frequency_mhz(line.amplitude.spread(), line.dt_ns):.3g}")
    note(
        f"{line.name}: the file gives no usable antenna frequency; its echoes peak at "
        f"{frequency_mhz:g} MHz."
    )
    return replace(line, frequency_mhz=frequency_mhz)


def read_radar(path: Path | str, crs: str = "") -> list[Radargram]:
    """The lines in a radar file: one, unless it is a project or has several channels.

    `crs` is that of SEG-Y's projected coordinates, which the format does not record.
    """
    path = _data_file(Path(path))
    reader = {**FIELD_READERS, ".nc": netcdf.read}.get(path.suffix.lower())
    with reading(path), np.errstate(all="ignore"):
        path.stat()
        if reader is None:
            raise FirnlineError(
                f"is no radar data file. Choose one ending in {', '.join(FIELD_READERS)}."
            )
        lines = segy_line.read(path, crs) if reader is segy_line.read else reader(path)
        return lines if reader is netcdf.read else [_with_frequency(line) for line in lines]
