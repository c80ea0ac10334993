"""The first breaks of a shot record. Times are in samples."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics import sample_rows
from ..radar.signal import dominant_frequency_mhz
from .diving_wave import TravelTimeCurve
from .onsets import aligned, onset

_BREAK_RATIO = 12.0  # energy over that of the quiet before
# Shares of a trace's greatest energy that count as silence. A filter without phase spreads each
# arrival backwards in time, and its records need a higher one.
_FLOORS = (1e-6, 3e-5, 3e-4, 2e-3, 1e-2)
_FASTEST_M_MS = 7.5  # no rock is faster
_MOSTLY = 0.75  # of the traces
_STAYS_CYCLES = 0.2  # a true break moves less than this when the floor is raised
_GROWN = 0.2  # and its first cycle has this share of the amplitude of the next three
_HERALD = 3.0  # energy in the cycle before a break, over that in the one before


@dataclass(frozen=True)
class FirstBreaks:
    """`cycle` is that of the first arrivals. `smeared` says that they have no sharp start."""

    sample: np.ndarray
    cycle: float
    smeared: bool


def _cycle_samples(traces: np.ndarray) -> float:
    scaled = traces / (np.abs(traces).max(axis=1, keepdims=True) + 1e-30)
    return float(np.clip(1000 / dominant_frequency_mhz(scaled, 1.0), 4, traces.shape[1] / 4))


def _breaks(
    traces: np.ndarray, zero: int, cycle: float, offset_m: np.ndarray, floor: float
) -> np.ndarray:
    """The sample at which each trace first rises well above all that came before it."""
    samples, ahead = traces.shape[1], max(int(cycle / 2), 3)
    energy = np.cumsum(traces**2, axis=1)
    coming = (energy[:, np.minimum(np.arange(samples) + ahead, samples - 1)] - energy) / ahead
    # Until there is some quiet to measure, the quietest stretch of the whole trace stands in.
    quiet = np.quantile(coming[:, :-ahead], 0.1, axis=1, keepdims=True) + floor * coming.max(
        axis=1, keepdims=True
    )
    ratio = coming / (
        (energy + ahead * quiet) / (np.arange(samples) + 1 + ahead)
        + floor * coming.max(axis=1, keepdims=True)
        + 1e-300
    )
    ratio[:, :zero] = 0

    def refined(row: int, near: float) -> float:
        first = max(int(near - 1.5 * cycle), 0)
        return max(first + onset(traces[row, first : int(near + 0.8 * cycle) + 1], cycle), zero)

    rough = np.argmax(ratio >= np.minimum(_BREAK_RATIO, ratio.max(axis=1, keepdims=True)), axis=1)
    picks = np.array(
        [refined(row, near) if ratio[row].max() > 4 else np.nan for row, near in enumerate(rough)]
    )
    # First breaks lie near a curve that flattens with offset. A pick far from it has taken noise
    # or a later wave, and is made again.
    rows = np.flatnonzero(np.isfinite(picks) & (offset_m > 0))
    if len(rows) < 8 or offset_m[rows].max() < 3 * offset_m[rows].min():
        return picks
    weight = 1 / (picks[rows] - zero + cycle)
    for _ in range(12):
        curve = TravelTimeCurve.fit(offset_m[rows], picks[rows] - zero, weight)
        miss = (picks[rows] - zero - curve.time_s(offset_m[rows])) / cycle
        weight = 1 / (1 + (miss / np.where(miss > 0, 0.3, 0.6)) ** 2)
    for row in np.flatnonzero(offset_m > 0).tolist():
        expected = zero + float(curve.time_s(offset_m[[row]])[0])
        if not abs(picks[row] - expected) < cycle and expected < samples and traces[row].any():
            again = refined(row, expected)
            picks[row] = (
                again if ratio[row, int(again) : int(again) + ahead].max(initial=0) > 2 else np.nan
            )
    return picks


def _above(traces: np.ndarray, zero: int, offset_m: np.ndarray, floor: float) -> FirstBreaks:
    cycle = _cycle_samples(traces)
    breaks = _breaks(traces, zero, cycle, offset_m, floor)
    rows = np.flatnonzero(np.isfinite(breaks))
    if len(rows):
        # The first arrivals are shorter than the surface waves that rule the whole record.
        span = np.arange(-int(cycle), 2 * int(cycle) + 1)
        pulses = sample_rows(traces[rows], breaks[rows, None] + span) * np.exp(
            -((span / cycle - 0.3) ** 2)
        )
        cycle = min(cycle, _cycle_samples(np.pad(pulses, ((0, 0), (0, 15 * len(span))))))
        breaks = _breaks(traces, zero, cycle, offset_m, floor)
        rows = np.flatnonzero(np.isfinite(breaks))
    if len(rows) >= 3:
        onsets, _, alike, _ = aligned(traces[rows], breaks[rows], cycle, cycle / 3)
        if np.median(alike) > 0.9 and np.median(np.abs(onsets - breaks[rows])) < cycle / 6:
            breaks[rows] = np.where(alike > 0.85, onsets, breaks[rows])
    return FirstBreaks(breaks, cycle, floor > _FLOORS[0])


def _is_abrupt(traces: np.ndarray, found: FirstBreaks) -> bool:
    rows = np.flatnonzero(np.isfinite(found.sample))
    after = np.abs(sample_rows(traces[rows], found.sample[rows, None] + np.arange(4 * found.cycle)))
    grown = after[:, : int(found.cycle) + 1].max(axis=1) >= _GROWN * after.max(axis=1)
    return bool(grown.sum() > len(rows) / 2)


def _is_heralded(traces: np.ndarray, found: FirstBreaks) -> bool:
    """Whether the traces grow louder on the way to their breaks, as no noise does."""
    rows = np.flatnonzero(found.sample > 2.5 * found.cycle)
    lags = np.arange(found.cycle) - 1.25 * found.cycle
    far, near = (
        np.var(sample_rows(traces[rows], found.sample[rows, None] + lags - back), axis=1)
        for back in (1.25 * found.cycle, 0)
    )
    return bool(len(rows) >= 3 and np.mean(near > _HERALD * far) >= _MOSTLY)


def first_breaks(traces: np.ndarray, zero: int, dt_ms: float, offset_m: np.ndarray) -> FirstBreaks:
    """Those at the lowest floor that gives true breaks. `zero` is the sample of the shot."""
    earliest, live = zero + np.nan_to_num(offset_m) / _FASTEST_M_MS / dt_ms, traces.any(axis=1)
    lowest = found = _above(traces, zero, offset_m, _FLOORS[0])
    for floor in _FLOORS[1:]:
        picked = np.isfinite(found.sample)
        possible = np.sum(found.sample > earliest) >= _MOSTLY * picked.sum()
        possible &= picked.sum() > live.sum() / 2
        if possible and _is_abrupt(traces, found):
            break
        higher = _above(traces, zero, offset_m, floor)
        moved = np.abs(higher.sample - found.sample) > _STAYS_CYCLES * found.cycle
        if not np.isfinite(higher.sample).any():
            found = lowest
            break
        if possible and moved.sum() < (1 - _MOSTLY) * picked.sum():
            break
        found = higher
    sample = np.where(found.sample < earliest - found.cycle / 8, np.nan, found.sample)
    return FirstBreaks(sample, found.cycle, found.smeared or _is_heralded(traces, found))
