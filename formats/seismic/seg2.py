"""SEG-2, the format of engineering seismographs, in either byte order and any sample format."""

from __future__ import annotations

import re
import struct
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.seismic.shot import Shot
from ..records import finite, sample_count

MAGIC = {b"\x55\x3a": "<", b"\x3a\x55": ">"}
MAX_BYTES = 2**29
_SAMPLE_TYPES = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}
_TWENTY_BIT = 3
_NUMBER = re.compile(r"[-+]?(?:\d{1,15}\.?\d*|\.\d+)(?:[eE][-+]?0*\d{1,2})?")
_METRES = {"FEET": 0.3048, "INCHES": 0.0254, "CENTIMETERS": 0.01}


def _strings(block: bytes, order: str) -> dict[str, str]:
    """Keywords and their values: each string starts with its length, and zero ends them."""
    found, at = {}, 0
    while at + 2 <= len(block) and (length := struct.unpack_from(order + "H", block, at)[0]) >= 2:
        words = block[at + 2 : at + length].replace(b"\0", b" ").decode("latin-1").split(None, 1)
        if len(words) == 2:
            found[words[0].upper()] = words[1].strip()
        at += length
    return found


def _numbers(strings: dict[str, str], key: str, *defaults: float) -> np.ndarray:
    words = _NUMBER.findall(strings.get(key, ""))[: len(defaults)]
    return np.array([*map(float, words), *defaults[len(words) :]])


def _twenty_bit(raw: bytes, order: str, samples: int) -> np.ndarray:
    """Groups of five words: four 4-bit exponents, then four mantissas in one's complement."""
    words = np.frombuffer(raw, order + "i2").reshape(-1, 5).astype(np.int64)
    mantissa = words[:, 1:] + (words[:, 1:] < 0)
    return (mantissa * 2.0 ** (words[:, :1] >> np.array([0, 4, 8, 12]) & 15)).ravel()[:samples]


def _trace(raw: bytes, at: int, order: str) -> tuple[np.ndarray, dict[str, str]] | None:
    """The samples and strings of the trace at an offset; None if the file ends before it does."""
    if at + 32 > len(raw):
        return None
    mark, header_bytes, _, count, code = struct.unpack_from(order + "HHIIB", raw, at)
    if mark != 0x4422 or (code not in _SAMPLE_TYPES and code != _TWENTY_BIT):
        raise FirnlineError(
            "the trace at byte {} has no valid SEG-2 header. Copy the file again.", [at]
        )
    samples, start = sample_count(count), at + header_bytes
    size = -(-samples // 4) * 10 if code == _TWENTY_BIT else samples * int(_SAMPLE_TYPES[code][1])
    if start + size > len(raw):
        return None
    data, strings = raw[start : start + size], _strings(raw[at + 32 : start], order)
    if code == _TWENTY_BIT:
        return _twenty_bit(data, order, samples), strings
    return np.frombuffer(data, order + _SAMPLE_TYPES[code]), strings


def read(path: Path) -> list[Shot]:
    if path.stat().st_size > MAX_BYTES:
        raise FirnlineError("is over 512 MiB, which no single shot is. Check that it is SEG-2.")
    raw = path.read_bytes()
    order = MAGIC.get(raw[:2], "")
    pointer_bytes, count = struct.unpack_from(order + "HH", raw[:8].ljust(8, b"\0"), 4)
    if not order or not 0 < 4 * count <= pointer_bytes <= len(raw) - 32:
        raise FirnlineError(
            "does not start with a SEG-2 header. Copy it from the seismograph again."
        )
    pointers = list(dict.fromkeys(struct.unpack_from(f"{order}{count}I", raw, 32)))
    common = _strings(raw[32 + pointer_bytes : min(pointers)], order)
    found, size = [], 0
    for at in pointers:
        if trace := _trace(raw, at, order):
            found.append(trace)
            size += len(trace[0])
        if size > len(raw):
            raise FirnlineError(
                "its header claims more samples than the file holds. Copy it again."
            )
    if not found:
        raise FirnlineError("ends before its first trace does. Copy it again.")
    if len(found) < count:
        warn("{} is cut short; {} whole traces of {} were read.", [path.name, len(found), count])

    headers = [{**common, **strings} for _, strings in found]
    timing = [[_numbers(h, key, 0.0)[0] for h in headers] for key in ("SAMPLE_INTERVAL", "DELAY")]
    dt_ms, delay_ms = 1000 * np.array(timing)
    if not np.all((dt_ms > 1e-4) & (dt_ms < 1e3) & (np.abs(delay_ms) < 1e6)):
        raise FirnlineError(
            "has no usable SAMPLE_INTERVAL or DELAY. Export it again from the seismograph."
        )
    if "SUMMIT" in headers[0].get("INSTRUMENT", "").upper() and delay_ms[0] > 0:
        note("{}: a Summit's DELAY is a pre-trigger, here of {:g} ms.", [path.name, delay_ms[0]])
        delay_ms = -delay_ms
    # Channels may differ in delay, interval and length. All are put on the first one's axis.
    time_ms = delay_ms[0] + dt_ms[0] * np.arange(len(found[0][0]))
    if len(time_ms) * len(found) > 16 * len(raw):
        raise FirnlineError("its traces are of very different lengths. Export it again.")
    traces = []
    for (values, _), header, delay, step in zip(found, headers, delay_ms, dt_ms):
        scaled = finite(values) * _numbers(header, "DESCALING_FACTOR", 1.0).astype(float)
        traces.append(np.interp(time_ms, delay + step * np.arange(len(values)), scaled, 0, 0))
    metres = _METRES.get(headers[0].get("UNITS", "").upper(), 1.0)
    names = [f"{_numbers(h, 'CHANNEL_NUMBER', n + 1)[0]:g}" for n, h in enumerate(headers)]
    source = _numbers(headers[0], "SOURCE_LOCATION", np.nan, 0.0, np.nan)
    points = np.array([_numbers(h, "RECEIVER_LOCATION", np.nan, 0.0, np.nan) for h in headers])
    amplitude = finite(np.array(traces))
    return [Shot(path.stem, amplitude, time_ms, names, metres * source, metres * points)]
