"""Radar Systems' SEG-Y, from Prism and from drones with UgCS SkyHub.

Its trace headers hold floats where the standard has integers, and angles as NMEA writes them.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import from_nmea_deg
from ...geophysics.radar.radargram import Radargram
from ..columns import quantities as q
from ..columns.clock import clock_of
from ..columns.table import read_table
from ..segy import SegyFile
from .nmea import Fix, with_fixes

# As an integer, any float from a millimetre to 10,000 km lies between these.
_FLOAT_BITS = (0.98e9, 1.26e9)


def _floats(values: np.ndarray) -> np.ndarray:
    return values.astype(np.int32).view(np.float32).astype(float)


def _are_floats(values: np.ndarray) -> bool:
    bits = values[values != 0] % 2**31
    return bool(len(bits) and np.all((bits > _FLOAT_BITS[0]) & (bits < _FLOAT_BITS[1])))


def _is_flown(file: SegyFile) -> bool:
    return "skyhub" in file.text.lower()


def is_theirs(file: SegyFile) -> bool:
    """By the text header, or by coordinates that no survey has as integers."""
    xy = np.r_[file.headers["source_x"], file.headers["source_y"]]
    if xy.any():
        return _are_floats(xy) and (file.headers["xy_scalar"].min() >= 0 or _is_flown(file))
    return any(name in file.text.lower() for name in ("radar systems", "prism", "skyhub", "zgpr"))


def points(file: SegyFile) -> tuple[np.ndarray, bool]:
    """x, y, z of each trace, and whether x and y are degrees."""
    headers = file.headers
    xy = np.column_stack([_floats(headers["source_x"]), _floats(headers["source_y"])])
    heights = (headers[name] for name in ("group_z", "source_z"))
    z = next(map(_floats, filter(_are_floats, heights)), 0 * xy[:, 0])
    if _is_flown(file):  # its heights count from the take-off, and its angles ignore their unit
        z = 0 * z
    elif headers["xy_units"].max() != 2:
        return np.column_stack([xy, z]) * file.metres, False
    # The floats are good to a metre. Later versions have the same again as doubles.
    fine = np.column_stack([headers["fine_x"], headers["fine_y"]])
    xy = np.where(np.abs(fine - xy) < 0.01, fine, xy)
    return np.column_stack([from_nmea_deg(xy), z]), True


def _logged_fixes(log: Path, first_trace: float) -> list[Fix]:
    """Only RTK heights are elevations. The others count from the take-off, and fill its gaps."""
    table = read_table(log)
    column = {name.lower(): n for n, name in enumerate(table.names)}
    names = ("longitude", "latitude", "altitude")
    if not table.has(q.TRACE) or not set(names) <= set(column):
        raise FirnlineError(
            "{} lacks the columns GPR:Trace, Longitude, Latitude or Altitude.", [log.name]
        )
    places = np.array([table.raw_numbers(column[name]) for name in names])
    offsets = np.array([[0], [0], [np.nan]])
    if {f"{name} rtk" for name in names} <= set(column):
        rtk = np.array([table.raw_numbers(column[f"{name} rtk"]) for name in names])
        is_on = np.nan_to_num(rtk[1]) != 0
        if "rtk status" in column:
            is_on &= table.cells(column["rtk status"]) != "OFF"
        if is_on.any():
            offsets = np.nan_to_num(np.median((rtk - places)[:, is_on], axis=1, keepdims=True))
            places = np.where(is_on, rtk - offsets, places)
    trace = table.numbers(q.TRACE)
    clock = clock_of(replace(table, choices={"time": "time"})) if "time" in column else None
    time_s = next(iter(clock.readings.values())) if clock else np.nan * trace
    day_s = time_s - time_s % 86400
    trace = trace - (first_trace or np.nanmin(trace) > 0)
    rows = np.column_stack([trace, *(places + offsets), time_s - day_s, day_s])
    return [Fix(*row) for row in rows[np.isfinite(rows[:, :3]).all(axis=1)].tolist()]


def with_flight(line: Radargram, file: SegyFile, path: Path) -> Radargram:
    """SkyHub logs <time>-position.csv beside <time>-gpr.sgy, with finer positions."""
    log = path.with_name(path.stem.removesuffix("-gpr") + "-position.csv")
    has_log = path.stem.endswith("-gpr") and log.is_file()
    if _is_flown(file):  # the first sample is a marker
        line = replace(line, amplitude=line.amplitude.map(lambda b: np.c_[b[:, 1], b[:, 1:]]))
    if has_log:
        try:
            fixes = _logged_fixes(log, file.headers["sequence"][0])
            untimed = replace(line, time_s=np.nan * line.time_s)
            line = replace(with_fixes(untimed, fixes), height_datum="")
            note("{}: positions are from {}.", [line.name, log.name])
        except FirnlineError as error:
            warn("{} The positions in the trace headers were used.", [error])
    if not (has_log or _is_flown(file)):
        return line
    if np.isnan(line.elevation_m).all():
        note("{}: its heights count from the take-off, so give {depth_convert} a DEM.", [line.name])
    return replace(line, surface_twtt_ns=np.full(len(line.amplitude), np.nan))
