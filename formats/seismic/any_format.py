"""The one entry point to the shot readers."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.seismic.shot import Shot
from .. import segy
from ..files import find_files, reading
from . import seg2

SUFFIXES = (".sg2", ".seg2", ".dat", *segy.SUFFIXES, segy.UNIX_SUFFIX)
_MAX_VALUES = 2**27  # in one shot


def find_shot_files(paths: Iterable[Path]) -> list[Path]:
    return find_files(paths, SUFFIXES)


def _segy_shots(path: Path, file: segy.SegyFile) -> list[Shot]:
    """A shot for each run of traces with one field record number and one source position."""
    if not file.interval > 0:
        raise FirnlineError("its header gives no sample interval. Export it again.")
    headers = file.headers
    (sources, in_degrees) = file.points("source")
    groups = file.points("group")[0]
    if not (sources[:, :2].any() or groups[:, :2].any()):
        groups[:, 0] = headers["offset"] * file.metres if headers["offset"].any() else np.nan
    steps = np.diff(np.column_stack([headers["record"], sources]), axis=0)
    changes = np.flatnonzero(np.any(steps != 0, axis=1)) + 1
    depth_m = file.metres * segy.scaled(headers["source_depth"], headers["z_scalar"])
    shots = []
    for start, stop in zip(np.r_[0, changes], np.r_[changes, len(sources)]):
        if (stop - start) * file.traces.shape[1] > _MAX_VALUES:
            raise FirnlineError(
                "has too many traces for one shot. Export it with field record numbers."
            )
        name = f"{headers['record'][start]:g}" if len(changes) else path.stem
        channels = headers["channel"][start:stop]
        names = [f"{n:g}" for n in (channels if channels.all() else np.arange(stop - start) + 1)]
        time_ms = file.delay[start] + file.interval / 1000 * np.arange(file.traces.shape[1])
        layout = sources[start], groups[start:stop], float(depth_m[start]), in_degrees
        shots.append(Shot(name, file.traces[start:stop], time_ms, names, *layout))
    return shots


def read_shots(path: Path | str) -> list[Shot]:
    """The shots in a SEG-2, SEG-Y or Seismic Unix file."""
    path = Path(path)
    with reading(path), np.errstate(all="ignore"):
        with path.open("rb") as file:
            is_seg2 = file.read(2) in seg2.MAGIC
        if path.suffix.lower() == segy.UNIX_SUFFIX:
            return _segy_shots(path, segy.SegyFile.open_unix(path))
        if is_seg2 or path.suffix.lower() not in segy.SUFFIXES:
            return seg2.read(path)
        return _segy_shots(path, segy.SegyFile.open(path))
