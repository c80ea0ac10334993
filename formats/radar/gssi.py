"""GSSI: .DZT traces of one to four channels, and .DZG fixes."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.radargram import Radargram
from ..files import sidecar
from ..records import Records, layout, sample_count, time_axis_ns
from ..timestamps import midnight_s
from .nmea import logged_fixes, with_sidecar_fixes

HEADER = layout(
    1024,
    tag=(0, "<u2"),
    data_offset=(2, "<u2"),
    samples=(4, "<u2"),
    bits=(6, "<u2"),
    scans_per_second=(10, "<f4"),
    scans_per_metre=(14, "<f4"),
    range_ns=(26, "<f4"),
    created=(32, "<u4"),
    channels=(52, "<u2"),
    antenna=(98, "S14"),
)
# The type of a sample and its zero level: the shorter ones are unsigned.
_SAMPLES = {8: ("u1", 2**7), 16: ("<u2", 2**15), 32: ("<i4", 0)}


def _decode(block: np.ndarray, channel: int, zero: int) -> np.ndarray:
    traces = block[:, channel].astype(np.float32) - zero
    traces[:, :2] = traces[:, 2:3]  # the first two samples are a scan counter and a marker
    return traces


def _created_s(bits: int) -> float:
    """The date is packed as in MS-DOS: years since 1980, month, day, hour, minute, seconds / 2."""
    day_s = midnight_s(1980 + (bits >> 25), bits >> 21 & 15, bits >> 16 & 31)
    return day_s + 3600 * (bits >> 11 & 31) + 60 * (bits >> 5 & 63) + 2 * (bits & 31)


def read(path: Path) -> list[Radargram]:
    headers = np.fromfile(path, HEADER, min(4, path.stat().st_size // HEADER.itemsize))
    is_dzt = len(headers) and int(headers[0]["bits"]) in _SAMPLES
    if not is_dzt or headers[0]["channels"] > len(headers):
        raise FirnlineError("does not start with a DZT header. Copy it from the radar again.")
    first = headers[0]
    channels, samples = max(int(first["channels"]), 1), sample_count(int(first["samples"]))
    sample_type, zero = _SAMPLES[int(first["bits"])]
    # A small offset counts kilobytes; otherwise the data follow one header for each channel.
    offset = 1024 * (int(first["data_offset"]) if first["data_offset"] < 1024 else channels)
    if samples < 3 or offset < 1024:
        raise FirnlineError("its header leaves no room for data. Copy it from the radar again.")
    records = Records.whole(path, offset, np.dtype([("samples", sample_type, (channels, samples))]))
    scan = np.arange(records.count)
    per_metre, per_second = float(first["scans_per_metre"]), float(first["scans_per_second"])
    by_wheel = 1e-4 < per_metre < 1e5
    by_clock = 1e-4 < per_second < 1e5 and not by_wheel
    lines = []
    for channel in range(channels):
        header = headers[channel] if headers[channel]["samples"] == samples else first
        antenna = re.search(rb"(?i)(\d+)\s*MHz", header["antenna"])
        line = Radargram.new(
            path.stem if channels == 1 else f"{path.stem}_ch{channel + 1}",
            records.traces(partial(_decode, channel=channel, zero=zero)),
            time_axis_ns(samples, float(header["range_ns"]) / samples),
            distance_m=scan / (per_metre if by_wheel else np.nan),
            time_s=_created_s(int(first["created"])) + scan / (per_second if by_clock else np.nan),
            frequency_mhz=float(antenna[1]) if antenna else np.nan,
        )
        fixes = partial(logged_fixes, marker=r"\$GSSIS,(\d{1,9})", first_trace=0)
        lines.append(with_sidecar_fixes(line, sidecar(path, ".DZG"), fixes))
    return lines
