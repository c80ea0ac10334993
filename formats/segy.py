"""SEG-Y's container, for radar lines and for shots, in either byte order and any sample type."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..geophysics.errors import FirnlineError
from ..geophysics.radar.radargram import Traces
from .records import Records, finite, layout, sample_count

SUFFIXES = (".sgy", ".segy")
UNIX_SUFFIX = ".su"
TEXT_BYTES = 3200
IBM, IEEE = 1, 5
_SAMPLE_TYPES = {IBM: "u4", IEEE: "f4", 6: "f8"}
_SAMPLE_TYPES |= {2: "i4", 3: "i2", 8: "i1", 10: "u4", 11: "u2", 16: "u1"}
# Byte offsets from the start of each header; the standard's byte numbers are one more.
_FILE_FIELDS = {
    "ensemble_traces": (12, "i2"),
    "interval": (16, "u2"),
    "samples": (20, "u2"),
    "code": (24, "i2"),
    "fold": (26, "i2"),
    "sorting": (28, "i2"),
    "measure": (54, "i2"),
    "fine_interval": (72, "f8"),
    "byte_order": (96, "i4"),
    "major": (300, "u1"),
    "minor": (301, "u1"),
    "fixed_length": (302, "i2"),
    "extra_texts": (304, "i2"),
}
_TRACE_FIELDS = {
    "sequence": (0, "i4"),
    "in_file": (4, "i4"),
    "record": (8, "i4"),
    "channel": (12, "i4"),
    "cdp": (20, "i4"),
    "in_cdp": (24, "i4"),
    "kind": (28, "i2"),
    "offset": (36, "i4"),
    "group_z": (40, "i4"),
    "source_z": (44, "i4"),
    "source_depth": (48, "i4"),
    "z_scalar": (68, "i2"),
    "xy_scalar": (70, "i2"),
    "source_x": (72, "i4"),
    "source_y": (76, "i4"),
    "group_x": (80, "i4"),
    "group_y": (84, "i4"),
    "xy_units": (88, "i2"),
    "delay": (108, "i2"),
    "count": (114, "u2"),
    "interval": (116, "u2"),
    "year": (156, "i2"),
    "day": (158, "i2"),
    "hour": (160, "i2"),
    "minute": (162, "i2"),
    "second": (164, "i2"),
    "time_basis": (166, "i2"),
    "middle_x": (180, "i4"),
    "middle_y": (184, "i4"),
    "time_scalar": (214, "i2"),
}
_RADAR_SYSTEMS_FIELDS = {"fine_x": (182, "f8"), "fine_y": (190, "f8")}


def file_layout(order: str) -> np.dtype:
    return layout(400, **{name: (at, order + kind) for name, (at, kind) in _FILE_FIELDS.items()})


def trace_layout(order: str, samples: int, code: int) -> np.dtype:
    sample = np.dtype(order + _SAMPLE_TYPES[code])
    places = _TRACE_FIELDS | _RADAR_SYSTEMS_FIELDS
    fields = {name: (at, order + kind) for name, (at, kind) in places.items()}
    return layout(240 + samples * sample.itemsize, samples=(240, (sample, (samples,))), **fields)


def _from_ibm(words: np.ndarray) -> np.ndarray:
    """Sign, a power of 16 in excess 64, and a 24-bit fraction."""
    words = words.astype(np.uint32)
    power = 4 * ((words >> 24 & 127).astype(np.int32) - 64) - 24
    return finite(np.ldexp((words & 0xFFFFFF).astype(float), power) * np.where(words >> 31, -1, 1))


def scaled(values: np.ndarray, scalar: np.ndarray) -> np.ndarray:
    """A positive scalar multiplies, a negative one divides, and zero means one."""
    return values * np.maximum(scalar, 1) / np.maximum(-scalar, 1)


@dataclass(frozen=True)
class SegyFile:
    """`interval` is as written: microseconds by the standard, picoseconds by radars' custom."""

    text: str
    interval: float
    metres: float
    headers: dict[str, np.ndarray]
    traces: Traces

    @classmethod
    def open(cls, path: Path) -> SegyFile:
        with path.open("rb") as file:
            start = file.read(TEXT_BYTES + 400 + 240)
        orders = "><" if len(start) == TEXT_BYTES + 640 else ""
        readings = {o: np.frombuffer(start, file_layout(o), 1, TEXT_BYTES)[0] for o in orders}
        order = next((o for o in orders if int(readings[o]["code"]) in _SAMPLE_TYPES), "")
        if not order:
            raise FirnlineError(
                "has no SEG-Y header with a known sample format. Export it again with "
                "32-bit floats."
            )
        header, code = readings[order], int(readings[order]["code"])
        first = np.frombuffer(start, order + "u2", 2, TEXT_BYTES + 400 + 114)
        samples = sample_count(int(header["samples"] or first[0]))
        extra = max(int(header["extra_texts"]), 0) if header["major"] or header["minor"] else 0
        offset = TEXT_BYTES * (1 + extra) + 400
        records = Records.whole(path, offset, trace_layout(order, samples, code))
        headers = records.headers(*_TRACE_FIELDS, *_RADAR_SYSTEMS_FIELDS)
        if not np.isin(headers["count"], (0, samples)).all() and np.ptp(headers["count"]):
            raise FirnlineError(
                "its traces differ in length. Export it again with one length for all."
            )
        fine = float(header["fine_interval"]) if header["major"] == 2 else 0.0
        texts = (start[:TEXT_BYTES].decode(codec, "replace") for codec in ("ascii", "cp037"))
        text = max(texts, key=lambda text: text.count(" "))
        interval = fine if fine > 0 else float(header["interval"] or headers["interval"][0])
        traces = records.traces(_from_ibm if code == IBM else finite)
        return cls(text, interval, 0.3048 if header["measure"] == 2 else 1.0, headers, traces)

    @classmethod
    def open_unix(cls, path: Path) -> SegyFile:
        """Seismic Unix: SEG-Y's traces as IEEE floats, with no file header, in either byte order.

        The order is the one in which the first trace's length leads to another header like it.
        """
        size, readings = path.stat().st_size, []
        with path.open("rb") as file:
            first = file.read(240).ljust(240, b"\0")
            for order in "><":
                samples = int(np.frombuffer(first, order + "u2", 1, 114)[0])
                file.seek(240 + 4 * samples + 114)
                if samples > 1 and (file.read(4) == first[114:118] or size == 240 + 4 * samples):
                    readings.append(Records.whole(path, 0, trace_layout(order, samples, IEEE)))
        if not readings:
            raise FirnlineError("has no Seismic Unix trace headers. Export it again, or as SEG-Y.")
        records = min(readings, key=lambda candidate: candidate.headers("interval")["interval"][0])
        headers = records.headers(*_TRACE_FIELDS)
        headers["time_scalar"][:] = 0  # Seismic Unix keeps fields of its own there
        return cls("", headers["interval"][0], 1.0, headers, records.traces())

    def points(self, which: str) -> tuple[np.ndarray, bool]:
        """x, y, z of each trace's "source", "group" or "middle", and whether x, y are degrees."""
        headers, units = self.headers, self.headers["xy_units"].max()
        raw = np.column_stack([headers[f"{which}_x"], headers[f"{which}_y"]])
        xy = scaled(raw, headers["xy_scalar"][:, None])
        if units == 4:  # degrees, minutes and seconds as DDDMMSS
            size = np.abs(xy)
            xy = np.sign(xy) * (size // 1e4 + size // 100 % 100 / 60 + size % 100 / 3600)
        xy = xy * {2: 1 / 3600, 3: 1.0, 4: 1.0}.get(int(units), self.metres)
        z = scaled(headers["group_z" if which == "group" else "source_z"], headers["z_scalar"])
        return np.column_stack([xy, self.metres * z]), 2 <= units <= 4

    @property
    def delay(self) -> np.ndarray:
        """The first sample's time, in a thousand of the interval's unit."""
        scalar = self.headers["time_scalar"]
        is_standard = np.isin(np.abs(scalar), (10, 100, 1000, 10000))
        return scaled(self.headers["delay"], np.where(is_standard, scalar, 1))
