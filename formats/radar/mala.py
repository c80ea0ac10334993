"""MALÅ and ImpulseRadar: bare traces, a header of text, and .cor fixes.

MALÅ's are .rd3 (16-bit) or .rd7 (32-bit) with .rad, and ImpulseRadar's .iprb with .iprh.
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...geophysics.feedback import warn
from ...geophysics.radar.radargram import Radargram
from ..files import read_lines, sidecar
from ..records import Records, sample_count, time_axis_ns
from ..timestamps import date_s, timestamp_s
from .header import Header
from .nmea import Fix, with_sidecar_fixes

_NUMBER = r"-?\d+(?:[.,]\d+)?"
_COR_ROW = re.compile(
    rf"\s*(\d{{1,9}})\s+(\S+)\s+(\S+)\s+({_NUMBER})\s+([NS])\s+({_NUMBER})\s+([EW])(?:\s+({_NUMBER}))?"
)


def _read_cor(path: Path) -> list[Fix]:
    """Rows of trace (from 1), date, time, latitude, N or S, longitude, E or W, elevation."""
    rows = [_COR_ROW.match(line) for line in read_lines(path) if line.strip()]
    fixes = []
    for row in filter(None, rows):
        latitude, longitude, z = (float((row[n] or "nan").replace(",", ".")) for n in (4, 6, 8))
        if latitude or longitude:
            longitude = -abs(longitude) if row[7] == "W" else longitude
            latitude = -abs(latitude) if row[5] == "S" else latitude
            when = timestamp_s(row[3]), date_s(row[2])
            fixes.append(Fix(int(row[1]) - 1, longitude, latitude, z, *when))
    if len(fixes) < len(rows):
        warn(
            "{}: {} of {} rows have no position and were left out.",
            [path.name, len(rows) - len(fixes), len(rows)],
        )
    return fixes


def read(path: Path) -> list[Radargram]:
    is_impulse = path.suffix.lower() == ".iprb"
    header = Header.beside(path, ".iprh" if is_impulse else ".rad")
    samples = sample_count(header.required("SAMPLES"))
    dt_ns, window_ns = 1000 / header.required("FREQUENCY"), header.number("TIMEWINDOW")
    if abs(window_ns / (samples * dt_ns) - 1) > 0.01:
        warn(
            "{}: FREQUENCY gives {:.4g} ns a sample and TIMEWINDOW gives {:.4g} ns. FREQUENCY "
            "was used; correct it if it is the wrong one.",
            [header.path.name, dt_ns, window_ns / samples],
        )
    is_wide = header.number("DATA VERSION") == 32 if is_impulse else path.suffix.lower() == ".rd7"
    sample_type = "<i4" if is_wide else "<i2"
    layout = np.dtype([("samples", sample_type, (samples,))])
    records = Records.whole(path, 0, layout, header.number("LAST TRACE"))
    step_m = header.number("DISTANCE INTERVAL")
    by_wheel = step_m > 0 and header.number("DISTANCE FLAG") != 0
    by_wheel &= header.text("TRIG SOURCE").lower() in ("", "wheel")
    named = "ANTENNA" if is_impulse else "ANTENNAS"
    antenna = re.search(r"(?i)(\d{1,5}(?:\.\d+)?)\s*([MG])Hz", header.text(named))
    stated_mhz = float(antenna[1]) * (1000 if antenna[2] in "gG" else 1) if antenna else None
    line = Radargram.new(
        path.stem,
        records.traces(),
        time_axis_ns(samples, dt_ns, header.number("ZERO LEVEL") if is_impulse else 0),
        distance_m=np.arange(records.count) * (step_m if by_wheel else np.nan),
        frequency_mhz=stated_mhz or header.number(named),
        antenna_separation_m=header.number("ANTENNA SEPARATION"),
    )
    fixes = sidecar(path, ".cor")
    if is_impulse and not fixes:  # its channels, as in LINE_0 and LINE_1, share one file of fixes
        fixes = sidecar(path.with_name(re.sub(r"_A?\d+$", "", path.stem) + path.suffix), ".cor")
    return [with_sidecar_fixes(line, fixes, _read_cor)]
