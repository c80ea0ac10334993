"""Radar Systems' SEG-Y, from Prism and from drones with UgCS SkyHub.

Its trace headers hold floats where the standard has integers, and angles as NMEA writes them.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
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


def is_theirs(file: SegyFile) -> bool:
    """By the text header, or by coordinates that no survey has as integers."""
    xy = np.r_[file.headers["source_x"], file.headers["source_y"]]
    if xy.any():
        return _are_floats(xy) and file.headers["xy_scalar"].min() >= 0
    return any(name in file.text.lower() for name in ("radar systems", "prism", "skyhub", "zgpr"))


def points(file: SegyFile) -> tuple[np.ndarray, bool]:
    """x, y, z of each trace, and whether x and y are degrees."""
    headers = file.headers
    xy = np.column_stack([_floats(headers["source_x"]), _floats(headers["source_y"])])
    z = next(
        (_floats(headers[n]) for n in ("group_z", "source_z") if _are_floats(headers[n])),
        0 * xy[:, 0],
    )
    if headers["xy_units"].max() != 2:
        return np.column_stack([xy, z]) * file.metres, False
    # The floats are good to a metre. Later versions have the same again as doubles.
    fine = np.column_stack([headers["fine_x"], headers["fine_y"]])
    xy = np.where(np.abs(fine - xy) < 0.01, fine, xy)
    return np.column_stack([np.sign(xy) * (np.abs(xy) // 100 + np.abs(xy) % 100 / 60), z]), True


def _logged_fixes(log: Path) -> list[Fix]:
    """Only RTK heights are elevations. The others count from the take-off."""
    table = read_table(log)
    column = {name.lower(): n for n, name in enumerate(table.names)}
    has_rtk = "latitude rtk" in column and np.any(
        np.nan_to_num(table.raw_numbers(column["latitude rtk"]))
    )
    names = [name + " rtk" * bool(has_rtk) for name in ("longitude", "latitude", "altitude")]
    if not table.has(q.TRACE) or not set(names) <= set(column):
        raise FirnlineError(
            "{} lacks the columns GPR:Trace, Longitude, Latitude or Altitude.", [log.name]
        )
    longitude, latitude, height_m = (table.raw_numbers(column[name]) for name in names)
    trace = table.numbers(q.TRACE)
    clock = clock_of(replace(table, choices={"time": "time"})) if "time" in column else None
    time_s = next(iter(clock.readings.values())) if clock else np.nan * trace
    day_s = time_s - time_s % 86400
    rows = np.column_stack(
        [
            trace - (np.nanmin(trace) > 0),
            longitude,
            latitude,
            height_m if has_rtk else np.nan * trace,
            time_s - day_s,
            day_s,
        ]
    )
    return [Fix(*row) for row in rows[np.isfinite(rows[:, :3]).all(axis=1)].tolist()]


def with_flight_log(line: Radargram, path: Path) -> Radargram:
    """SkyHub logs <time>-position.csv beside <time>-gpr.sgy, with finer positions."""
    log = path.with_name(path.stem.removesuffix("-gpr") + "-position.csv")
    if not path.stem.endswith("-gpr") or not log.is_file():
        return line
    try:
        fixes = _logged_fixes(log)
    except FirnlineError as error:
        warn("{} The positions in the trace headers were used.", [error])
        return line
    note("{}: positions are from {}, and it is taken as flown.", [line.name, log.name])
    located = with_fixes(replace(line, time_s=np.nan * line.time_s), fixes)
    return replace(located, height_datum="", surface_twtt_ns=np.full(len(line.amplitude), np.nan))
