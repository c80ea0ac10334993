"""NMEA 0183 fixes (GGA and RMC, from any talker), logged against trace numbers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import reduce
from operator import xor
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.radar.positions import Fixes, interpolate_known, locate, unwrap_midnight
from ...geophysics.radar.radargram import SEA_LEVEL, Radargram
from ..files import read_lines, reading
from ..timestamps import date_s

_SENTENCE = re.compile(r"\$([A-Z]{2}(GGA|RMC),[^*$\"]*)(?:\*([0-9A-Fa-f]{2}))?")


class Fix(NamedTuple):
    trace: float
    longitude: float
    latitude: float
    elevation_m: float = np.nan
    clock_s: float = np.nan
    day_s: float = np.nan


def checksum(body: str) -> int:
    return reduce(xor, body.encode("ascii", "replace"), 0)


def degrees(field: str, hemisphere: str) -> float:
    """Signed degrees from "dddmm.mmm" and N, S, E or W."""
    whole, minutes = divmod(float(field), 100)
    if hemisphere not in ("N", "S", "E", "W") or not minutes < 60 or whole < 0:
        raise ValueError(field)
    return (whole + minutes / 60) * (-1 if hemisphere in "SW" else 1)


def clock_s(field: str) -> float:
    """Seconds from "hhmmss.ss", read as a number because loggers drop the leading zeros."""
    hours, rest = divmod(float(field or "nan"), 10000)
    return 3600 * hours + 60 * (rest // 100) + rest % 100


def parse(line: str, trace: float) -> Fix | str | None:
    """The fix in a line, or why it is not to be used. None if the line has no position sentence."""
    match = _SENTENCE.search(line)
    if not match:
        return None
    if match[3] and int(match[3], 16) != checksum(match[1]):
        return "a bad checksum"
    fields = [field.strip() for field in match[1].split(",")]
    try:
        if match[2] == "GGA":
            if int(fields[6] or 0) == 0:
                return "no satellite lock"
            place = degrees(*fields[4:6]), degrees(*fields[2:4]), float(fields[9] or "nan")
            return Fix(trace, *place, clock_s(fields[1]))
        if fields[2] != "A":
            return "no satellite lock"
        place = degrees(*fields[5:7]), degrees(*fields[3:5]), np.nan
        return Fix(trace, *place, clock_s(fields[1]), date_s(str(int(fields[9] or 0)), "dmy"))
    except (ValueError, IndexError, TypeError):
        return "empty or garbled fields"


def logged_fixes(path: Path, marker: str, first_trace: int) -> list[Fix]:
    """The fixes of a log, in which `marker` finds the trace of the sentences after it."""
    pattern, trace = re.compile(marker), np.nan
    fixes, refused = [], []
    for line in read_lines(path):
        if match := pattern.search(line):
            trace = int(match[1]) - first_trace
        fix = parse(line, trace)
        if isinstance(fix, str):
            refused.append(fix)
        elif fix and trace == trace:
            fixes.append(fix)
    for reason in sorted(set(refused)):
        warn("{}: {} fixes with {} were left out.", [path.name, refused.count(reason), reason])
    # GGA has the height and RMC the date. Where both are logged, they are one fix.
    heights = [fix for fix in fixes if np.isnan(fix.day_s)]
    dated = next((fix for fix in fixes if np.isfinite(fix.day_s)), None)
    if not dated or 2 * len({fix.trace for fix in heights}) < len({fix.trace for fix in fixes}):
        return fixes
    day_s = dated.day_s + 86400 * np.round((dated.clock_s - heights[0].clock_s) / 86400)
    return [heights[0]._replace(day_s=day_s), *heights[1:]]


def with_sidecar_fixes(
    line: Radargram, path: Path | None, read: Callable[[Path], Iterable[Fix]]
) -> Radargram:
    """Locate a line from its sidecar. A broken sidecar costs the positions, not the line."""
    if path is None:
        return line
    try:
        with reading(path):
            return with_fixes(line, read(path))
    except FirnlineError as error:
        warn("{} The line has no positions.", [error])
        return line


def _out_of_turn(trace: np.ndarray) -> np.ndarray:
    """Trace numbers that break an order which their two neighbours keep."""
    starts = np.flatnonzero(np.diff(trace, prepend=np.nan) != 0)
    if len(starts) < 4:
        return np.zeros(len(trace), dtype=bool)
    first_traces = trace[starts]
    before, after = np.r_[-np.inf, first_traces[:-1]], np.r_[first_traces[1:], np.inf]
    damaged = (before < after) & ((first_traces < before) | (first_traces > after))
    return np.repeat(damaged, np.diff(starts, append=len(trace)))


def with_fixes(line: Radargram, fixes: Iterable[Fix]) -> Radargram:
    """Locate a line, and give its traces the GPS's time, which is better than the radar's own."""
    table = np.array(list(fixes), dtype=float).reshape(-1, len(Fix._fields))
    table[~np.isfinite(table)] = np.nan
    trace, longitude, latitude, elevation_m, time_s, day_s = table.T
    if (damaged := _out_of_turn(trace)).any():
        warn("{}: {} fixes with a damaged trace number were left out.", [line.name, damaged.sum()])
        table = table[~damaged]
        trace, longitude, latitude, elevation_m, time_s, day_s = table.T
    restarts = np.flatnonzero(np.diff(trace) < -0.5 * trace[:-1] - 1)
    if len(restarts):
        warn(
            "{}: trace numbers start again among its fixes, as in merged files, and were counted "
            "on.",
            [line.name],
        )
        for last in restarts[::-1]:
            trace[last + 1 :] += trace[last] + 1
    ticks = np.diff(line.time_s)
    if np.sum(ticks < 0) > 2 * np.sum(ticks > 0):
        warn(
            "{}: its traces were reversed after recording, so its fixes were reversed too.",
            [line.name],
        )
        trace = len(line.amplitude) - 1 - trace
    # A receiver slower than the radar has its last fix logged again; only the first is in place.
    fresh = np.r_[True, np.any(np.diff(table[:, [1, 2, 4]], axis=0) != 0, axis=1)][: len(table)]
    fresh[-1:] = True
    line = locate(line, Fixes(trace[fresh], longitude[fresh], latitude[fresh], elevation_m[fresh]))
    if np.isfinite(line.elevation_m).any():  # by NMEA's definition of a height
        line = replace(line, height_datum=SEA_LEVEL)
    if not np.isfinite(time_s).any():
        return line
    time_s = unwrap_midnight(time_s)
    dated = np.flatnonzero(np.isfinite(day_s + time_s))
    if len(dated):
        time_s += day_s[dated[0]] - 86400 * (time_s[dated[0]] // 86400)
    time_s = interpolate_known(np.arange(len(line.amplitude)), trace[fresh], time_s[fresh])
    return replace(line, time_s=time_s)
