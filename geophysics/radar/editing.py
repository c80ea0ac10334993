"""Cut radar lines, turn them round, and put them end to end."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.signal import find_peaks

from ..errors import FirnlineError
from ..feedback import warn
from ..geodesy import interpolate_rows, to_geocentric
from .processing import resample_time
from .radargram import Radargram, Traces

EDIT = "edit"
_TURN_M, _TURN_TRACES = 15.0, 10  # a heading is measured over the longer of these
_FAR_SHARE = 0.1  # of a joined line's length: a gap that wide suggests the wrong order
_SAME_ANTENNA, _SAME_SEPARATION_M = 1.5, 0.01  # antennas come in octaves; headers round to a cm


def _from_zero(distance_m: np.ndarray) -> np.ndarray:
    known = distance_m[np.isfinite(distance_m)]
    return np.abs(distance_m - known[0]) if len(known) else distance_m


def trace_at(line: Radargram, distance_m: float) -> int:
    """The first trace that is at least this far along the line."""
    if not line.length_m > 0:
        raise FirnlineError("it has no distances. Set {UNIT} to trace.")
    beyond = np.flatnonzero(line.distance_m >= distance_m - 1e-9)
    return int(beyond[0]) if len(beyond) else len(line.amplitude)


def trimmed(line: Radargram, start: int, stop: int) -> Radargram:
    """The traces from `start` up to `stop`, with distances that begin at zero."""
    stop = min(stop, len(line.amplitude))
    if stop - start < 2:
        raise FirnlineError(
            "nothing of its {} traces and {:.1f} m would be left. Check where it is cut.",
            [len(line.amplitude), line.length_m],
        )
    part = line.part(start, stop)
    details = f"traces {start} to {stop - 1} of {line.name}"
    return part.after(EDIT, details, distance_m=_from_zero(part.distance_m))


def turns(line: Radargram, least_deg: float) -> list[int]:
    """The traces at which the line turns by at least this much."""
    known = np.flatnonzero(line.located & np.isfinite(line.distance_m))
    if len(known) < 3 or not line.spacing_m > 0:
        raise FirnlineError("it has no positions to find turns by. Import it with {POSITIONS}.")
    along_m = _from_zero(line.distance_m[known])
    points_m = to_geocentric(line.longitude[known], line.latitude[known])
    reach_m = max(_TURN_M, _TURN_TRACES * line.spacing_m)
    before, after = (
        interpolate_rows(along_m + way * reach_m, along_m, points_m) - points_m for way in (-1, 1)
    )
    angle_deg = np.degrees(
        np.arctan2(np.linalg.norm(np.cross(before, after), axis=1), -np.sum(before * after, axis=1))
    )
    angle_deg[(along_m < reach_m) | (along_m > along_m[-1] - reach_m)] = 0
    apart = max(int(2 * reach_m / line.spacing_m), 1)
    return [
        int(n)
        for n in known[
            find_peaks(angle_deg, least_deg, distance=apart, prominence=least_deg / 2)[0]
        ]
    ]


def split(line: Radargram, traces: Sequence[int]) -> list[Radargram]:
    """Parts named <line>_1, <line>_2 and so on. Each of these traces begins one."""
    count, edges = len(line.amplitude), [0]
    for trace in sorted(traces):
        edges += [trace] * (edges[-1] + 2 <= trace <= count - 2)
    if len(edges) == 1:
        return [line]
    spans = enumerate(zip(edges, [*edges[1:], count]), 1)
    return [replace(trimmed(line, *span), name=f"{line.name}_{number}") for number, span in spans]


def reverse(line: Radargram) -> Radargram:
    whole, count = line.amplitude, len(line.amplitude)
    along: dict[str, Any] = {key: values[::-1] for key, values in line.along().items()}
    along |= {"distance_m": _from_zero(along["distance_m"]), "raw_trace": line.raw_traces[::-1]}
    traces = Traces(whole.shape, lambda a, b: whole[count - b : count - a][::-1], whole.min_block)
    return line.after(EDIT, "reversed", amplitude=traces, **along)


def _steps(line: Radargram) -> set[str]:
    return {entry.partition(":")[0] for entry in line.history} - {EDIT}


def _check_alike(first: Radargram, line: Radargram) -> None:
    differences = {
        "processing": _steps(line) != _steps(first),
        "platform": (line.surface_twtt_ns is None) != (first.surface_twtt_ns is None),
        "frequency": abs(np.log(line.frequency_mhz / first.frequency_mhz)) > np.log(_SAME_ANTENNA),
        "antenna separation": abs(line.antenna_separation_m - first.antenna_separation_m)
        > _SAME_SEPARATION_M,
    }
    if differing := [name for name, differs in differences.items() if differs]:
        raise FirnlineError(
            "{} and {} differ in {}, and cannot be joined. Choose like lines with {LINES}.",
            [first.name, line.name, " and ".join(differing)],
        )


def _gap_m(before: Radargram, after: Radargram) -> float:
    """From the end of one to the start of the other; one usual step if that is unknown."""
    if not (before.located.any() and after.located.any()):
        return before.spacing_m
    ends = [
        to_geocentric(line.longitude[line.located][n], line.latitude[line.located][n])
        for line, n in ((before, -1), (after, 0))
    ]
    gap_m = float(np.linalg.norm(ends[1] - ends[0]))
    if gap_m > _FAR_SHARE * (before.length_m + after.length_m):
        warn(
            "{} begins {:.0f} m from the end of {}. If one was walked the other way, reverse it "
            "first.",
            [after.name, gap_m, before.name],
        )
    return gap_m


def _on_axis(line: Radargram, twtt_ns: np.ndarray) -> Traces:
    if np.array_equal(line.twtt_ns, twtt_ns):
        return line.amplitude
    recorded = (twtt_ns <= line.twtt_ns[-1] + line.dt_ns / 2).astype(np.float32)
    return resample_time(line, twtt_ns).amplitude.map(lambda block: block * recorded)


def joined(lines: Sequence[Radargram]) -> Radargram:
    """In their order, on the time axis of the longest record."""
    first = lines[0]
    for line in lines:
        _check_alike(first, line)
    twtt_ns = max((line.twtt_ns for line in lines), key=lambda axis_ns: axis_ns[-1])
    parts = [_on_axis(line, twtt_ns) for line in lines]
    edges = np.cumsum([0, *map(len, parts)])

    def read(start: int, stop: int) -> np.ndarray:
        spans = zip(parts, edges, edges[1:])
        return np.concatenate(
            [
                traces[max(start - a, 0) : stop - a]
                for traces, a, b in spans
                if a < stop and b > start
            ]
        )

    # The whole counts as a recording of its own, made of these parts as they are now.
    keys = first.along().keys() - {"raw_trace", "drift_ns"}
    along: dict[str, Any] = {key: np.hstack([line.along()[key] for line in lines]) for key in keys}
    along |= {"raw_trace": np.arange(edges[-1]), "drift_ns": None}
    made_of = " ".join(line.recording + line.identity for line in lines)
    starts_m = np.cumsum(
        [0, *(one.length_m + _gap_m(one, other) for one, other in zip(lines, lines[1:]))]
    )
    along["distance_m"] = np.concatenate(
        [start + _from_zero(line.distance_m) for start, line in zip(starts_m, lines)]
    )
    datums = {line.height_datum for line in lines}
    return first.after(
        EDIT,
        f"joined from {', '.join(line.name for line in lines)}",
        name=f"{first.name}+{lines[-1].name}",
        amplitude=Traces((int(edges[-1]), len(twtt_ns)), read),
        twtt_ns=twtt_ns,
        recording=f"j{zlib.crc32(made_of.encode()):08x}",
        height_datum=datums.pop() if len(datums) == 1 else "",
        **along,
    )
