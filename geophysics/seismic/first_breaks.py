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
_BEFORE_SHEAR = 0.6  # of the first break's time: no shear wave follows sooner
_SHEAR_LAG_MS_M = 0.27  # in ice
_TRIGGER_MS = 5.0  # so much of a first break's time may be the trigger's delay
_OFF_CURVE_CYCLES = 2.5  # head waves from an uneven bed stray this far from a smooth curve
_LOUD = 8.0  # times the noise
_MOSTLY = 0.75  # of the traces
_STAYS_CYCLES = 0.2  # a true break moves less than this when the floor is raised
_GROWN = 0.2  # and its first cycle has this share of the amplitude of the next three
_FILTERED, _SHARP = 1e-8, 200.0  # ratios of power: across the spectrum, and across a break
_PRECURSOR = 3.0  # energy in the cycle before a break, over that in the one before
_ANY_BREAK_RATIO = 4  # a trace that never rises this far holds only noise
_SETTLED = 0.8  # of the cycle: a new estimate above this is the same
_ALL_ALIKE = 0.9  # the usual correlation of first arrivals that can be stacked
_ONE_ALIKE = 0.85  # and that of a trace that takes the stack's onset
_CURVE_PICKS, _CURVE_SPAN = 8, 3.0  # fewer picks, or a smaller ratio of offsets, show no curve
_LEVEL_SAMPLES = 4  # no more than these before a break show nothing of the noise
_QUIETEST = 0.1  # the quantile of a trace's energy that is its noise
_LATE_CYCLES, _EARLY_CYCLES = 0.3, 0.6  # off the curve, a pick counts half. Most strays are late


@dataclass(frozen=True)
class FirstBreaks:
    """`cycle` is that of the first arrivals. `smeared` says that they have no sharp start."""

    sample: np.ndarray
    cycle: float
    smeared: bool


def _cycle_samples(traces: np.ndarray) -> float:
    scaled = traces / (np.abs(traces).max(axis=1, keepdims=True) + 1e-30)
    cycle = 1000 / dominant_frequency_mhz(scaled, 1.0, starts_quiet=True)
    return float(np.clip(cycle, 4, traces.shape[1] / 4))


def _breaks(
    traces: np.ndarray, zero: int, dt_ms: float, cycle: float, offset_m: np.ndarray, floor: float
) -> np.ndarray:
    """The sample at which each trace first rises well above all that came before it."""
    samples, ahead = traces.shape[1], max(int(cycle / 2), 3)
    energy = np.cumsum(traces**2, axis=1)
    coming = (energy[:, np.minimum(np.arange(samples) + ahead, samples - 1)] - energy) / ahead
    # Until there is some quiet to measure, the quietest stretch of the whole trace stands in.
    silence, shear = floor * coming.max(axis=1, keepdims=True), offset_m * _SHEAR_LAG_MS_M / dt_ms
    quiet = np.quantile(coming[:, :-ahead], _QUIETEST, axis=1, keepdims=True) + silence
    ratio = coming / (
        (energy + ahead * quiet) / (np.arange(samples) + 1 + ahead) + silence + 1e-300
    )
    ratio[:, :zero] = 0

    def refined(row: int, near: float) -> float:
        first, last = max(int(near - 1.5 * cycle), 0), int(near + 0.8 * cycle)
        pick = first + onset(traces[row, first : last + 1], cycle)
        # Close to the shot, louder waves follow within the cycle, and may have hidden the first.
        level2 = energy[row, int(near)] / (near + 1) if near > _LEVEL_SAMPLES else quiet[row, 0]
        loud = traces[row, int(near) : last] ** 2 > _LOUD**2 * max(level2, silence[row, 0])
        if loud.any() and (start := near + loud.argmax()) < pick:
            slower = _BEFORE_SHEAR * (start - zero - _TRIGGER_MS / dt_ms)
            last = int(np.fmin(last, start + np.max([shear[row], slower, 3])))
            pick = min(pick, first + onset(traces[row, first : last + 1], cycle))
        return max(pick, zero)

    rough = np.argmax(ratio >= np.minimum(_BREAK_RATIO, ratio.max(axis=1, keepdims=True)), axis=1)
    picks = np.array(
        [
            refined(row, near) if ratio[row].max() > _ANY_BREAK_RATIO else np.nan
            for row, near in enumerate(rough)
        ]
    )
    # First breaks lie near a curve that flattens with offset. A pick far from it has taken noise
    # or a later wave, and is made again.
    rows = np.flatnonzero(np.isfinite(picks) & (offset_m > 0))
    if len(rows) < _CURVE_PICKS or offset_m[rows].max() < _CURVE_SPAN * offset_m[rows].min():
        return picks
    weight = 1 / (picks[rows] - zero + cycle)
    for _ in range(12):
        curve = TravelTimeCurve.fit(offset_m[rows], picks[rows] - zero, weight)
        miss = (picks[rows] - zero - curve.time_s(offset_m[rows])) / cycle
        weight = 1 / (1 + (miss / np.where(miss > 0, _LATE_CYCLES, _EARLY_CYCLES)) ** 2)
    for row in np.flatnonzero(offset_m > 0).tolist():
        expected = zero + float(curve.time_s(offset_m[[row]])[0])
        if not abs(picks[row] - expected) < cycle and expected < samples and traces[row].any():
            again = refined(row, expected)
            if ratio[row, int(again) : int(again) + ahead].max(initial=0) > 2:
                picks[row] = again
            elif not abs(picks[row] - expected) < _OFF_CURVE_CYCLES * cycle:
                picks[row] = np.nan
    return picks


def _first_cycle(traces: np.ndarray, zero: int, breaks: np.ndarray, cycle: float) -> float:
    """That of the first arrivals, which are shorter than the surface waves that rule the record.

    It is taken where the slower waves are furthest behind, and up to when they may come.
    """
    rows = np.flatnonzero(np.isfinite(breaks))
    if not len(rows):
        return cycle
    rows = rows[breaks[rows] >= np.median(breaks[rows])]
    span = np.arange(-int(cycle), 2 * int(cycle) + 1)
    clear = np.maximum(_BEFORE_SHEAR * (breaks[rows, None] - zero), cycle / 4)
    taper = np.exp(-((span / cycle - 0.3) ** 2) - np.maximum(span / clear, 0) ** 8)
    pulses = sample_rows(traces[rows], breaks[rows, None] + span) * taper
    return _cycle_samples(np.pad(pulses, ((0, 0), (0, 15 * len(span)))))


def _steps(traces: np.ndarray, breaks: np.ndarray, cycle: float) -> np.ndarray:
    """The power just after each break, over that just before."""
    lags = np.arange(cycle / 2)
    before, after = (
        np.mean(sample_rows(traces, breaks[:, None] + window) ** 2, axis=1)
        for window in (-lags - cycle / 8, lags)
    )
    return np.asarray(after / (before + 1e-300))


def _above(
    traces: np.ndarray, zero: int, dt_ms: float, offset_m: np.ndarray, floor: float
) -> FirstBreaks:
    cycle = _cycle_samples(traces)
    breaks = _breaks(traces, zero, dt_ms, cycle, offset_m, floor)
    for _ in range(3):
        shorter = _first_cycle(traces, zero, breaks, cycle)
        cycle, settled = min(cycle, shorter), shorter > _SETTLED * cycle
        breaks = _breaks(traces, zero, dt_ms, cycle, offset_m, floor)
        if settled:
            break
    rows = np.flatnonzero(np.isfinite(breaks))
    if len(rows) >= 3:
        onsets, _, alike, _ = aligned(traces[rows], breaks[rows], cycle, cycle / 3)
        if np.median(alike) > _ALL_ALIKE and np.median(np.abs(onsets - breaks[rows])) < cycle / 6:
            # The stack helps against noise. A clean trace is better off alone.
            noisy = _steps(traces[rows], breaks[rows], cycle) < _SHARP
            breaks[rows] = np.where((alike > _ONE_ALIKE) & noisy, onsets, breaks[rows])
    return FirstBreaks(breaks, cycle, floor > _FLOORS[0])


def _is_abrupt(traces: np.ndarray, found: FirstBreaks) -> bool:
    rows = np.flatnonzero(np.isfinite(found.sample))
    after = np.abs(sample_rows(traces[rows], found.sample[rows, None] + np.arange(4 * found.cycle)))
    grown = after[:, : int(found.cycle) + 1].max(axis=1) >= _GROWN * after.max(axis=1)
    return bool(grown.sum() > len(rows) / 2)


def _has_precursor(traces: np.ndarray, found: FirstBreaks) -> bool:
    """Whether the traces grow louder on the way to their breaks, as no noise does."""
    rows = np.flatnonzero(found.sample > 2.5 * found.cycle)
    lags = np.arange(found.cycle) - 1.25 * found.cycle
    far, near = (
        np.var(sample_rows(traces[rows], found.sample[rows, None] + lags - back), axis=1)
        for back in (1.25 * found.cycle, 0)
    )
    return bool(len(rows) >= 3 and np.mean(near > _PRECURSOR * far) >= _MOSTLY)


def _was_filtered(traces: np.ndarray) -> bool:
    """Whether the noise that any seismograph has at high frequencies is gone."""
    power = np.abs(np.fft.rfft(traces * np.hanning(traces.shape[1]) ** 2)) ** 2
    high = np.median(power[:, power.shape[1] // 2 : power.shape[1] * 3 // 4 + 1], axis=1)
    return bool(np.mean(high < _FILTERED * np.quantile(power, 0.95, axis=1)) >= _MOSTLY)


def _is_sharp(traces: np.ndarray, found: FirstBreaks) -> bool:
    rows = np.flatnonzero(np.isfinite(found.sample))
    return bool(
        np.sum(_steps(traces[rows], found.sample[rows], found.cycle) > _SHARP) > len(rows) / 2
    )


def first_breaks(traces: np.ndarray, zero: int, dt_ms: float, offset_m: np.ndarray) -> FirstBreaks:
    """Those at the lowest floor that gives true breaks. `zero` is the sample of the shot."""
    earliest, live = zero + np.nan_to_num(offset_m) / _FASTEST_M_MS / dt_ms, traces.any(axis=1)
    lowest = found = _above(traces, zero, dt_ms, offset_m, _FLOORS[0])
    for floor in _FLOORS[1:]:
        picked = np.isfinite(found.sample)
        possible = np.sum(found.sample > earliest) >= _MOSTLY * picked.sum()
        possible &= picked.sum() > live.sum() / 2
        if possible and _is_abrupt(traces, found):
            break
        higher = _above(traces, zero, dt_ms, offset_m, floor)
        moved = np.abs(higher.sample - found.sample) > _STAYS_CYCLES * found.cycle
        if not np.isfinite(higher.sample).any():
            found = lowest
            break
        if possible and moved.sum() < (1 - _MOSTLY) * picked.sum():
            break
        found = higher
    too_early = (found.sample < earliest - found.cycle / 8) | (found.sample <= zero) & (
        earliest > zero
    )
    sample = np.where(too_early, np.nan, found.sample)
    blunt = _was_filtered(traces) and not _is_sharp(traces, found)
    return FirstBreaks(sample, found.cycle, found.smeared or blunt or _has_precursor(traces, found))
