"""Sensors & Software pulseEKKO: .DT1 traces, the .HD header, and .GPS or .GP2 fixes."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.radar.positions import DAY_S, unwrap_midnight
from ...geophysics.radar.radargram import Radargram
from ..files import sidecar
from ..records import Records, layout, sample_count, time_axis_ns
from ..timestamps import date_s
from .header import Header
from .nmea import logged_fixes, with_sidecar_fixes

TRACE_HEADER_BYTES = 128
_METRES = {"": 1.0, "m": 1.0, "me": 1.0, "cm": 0.01, "in": 0.0254}  # by a unit's first letters
_METRES |= dict.fromkeys(("ft", "fe", "fo"), 0.3048)


def record_layout(samples: int, sample_type: str = "<i2") -> np.dtype:
    """The trace header is 25 floats and 28 bytes of comment."""
    return layout(
        TRACE_HEADER_BYTES + samples * np.dtype(sample_type).itemsize,
        number=(0, "<f4"),
        position=(4, "<f4"),
        points=(8, "<f4"),
        bytes_per_point=(20, "<f4"),
        clock=(92, "<f4"),
        samples=(TRACE_HEADER_BYTES, (sample_type, (samples,))),
    )


def read(path: Path) -> list[Radargram]:
    header = Header.beside(path, ".HD")
    samples = sample_count(header.required("NUMBER OF PTS/TRC"))
    first = np.fromfile(path, "<f4", 6).tolist() + [0.0] * 6
    if first[2] not in (0, samples):
        raise FirnlineError(
            "its traces have {:g} samples, but {} says {}. Check that the two files belong "
            "together.",
            [first[2], header.path.name, samples],
        )
    record = record_layout(samples, "<f4" if first[5] == 4 else "<i2")
    records = Records.whole(path, 0, record, header.number("NUMBER OF TRACES"))
    unit = header.text("POSITION UNITS")
    metres = _METRES.get(unit.lower()[:2], np.nan)
    if np.isnan(metres) and not unit.lower().startswith("s"):
        warn(
            "{}: the position unit '{}' is unknown, so positions were not used.",
            [header.path.name, unit],
        )
    along = records.headers("position", "clock")
    # Triggered by time, the radar still counts "positions", a nominal step a trace.
    timed = any(word in header.text("TRIGGER MODE").lower() for word in ("free", "time"))
    moved = np.any(np.diff(along["position"]) != 0) and not timed
    day_s = next((day for day in map(date_s, header.lines) if np.isfinite(day)), 0.0)
    clock_s = along["clock"] * np.all((along["clock"] >= 0) & (along["clock"] < 2 * DAY_S))
    dt_ns = header.required("TOTAL TIME WINDOW") / samples
    line = Radargram.new(
        path.stem,
        records.traces(),
        time_axis_ns(samples, dt_ns, header.number("TIMEZERO AT POINT")),
        distance_m=along["position"] * (metres if moved else np.nan),
        time_s=unwrap_midnight(clock_s) + (day_s if np.any(clock_s > 0) else np.nan),
        frequency_mhz=header.number("NOMINAL FREQUENCY"),
        antenna_separation_m=header.number("ANTENNA SEPARATION") * np.nan_to_num(metres, nan=1.0),
    )
    # .GPS has "Trace #n" above its sentences; .GP2 has "n,…," before each.
    marker = r"(?i)^\s*(?:trace\s*#\s*|(?=\d+,.*\$))(\d{1,9})"
    fixes = sidecar(path, ".GPS") or sidecar(path, ".GP2")
    return [with_sidecar_fixes(line, fixes, lambda log: logged_fixes(log, marker, 1))]
