"""First breaks and the bed reflection on a shot record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, minimum_filter1d, uniform_filter1d

from ..feedback import checkpoint
from ..numerics import parabola_vertex, sample_rows
from ..radar.signal import analytic, dominant_frequency_mhz
from .diving_wave import TravelTimeCurve
from .image_point import spread_axes
from .shot import Shot

_FAINT = 0.03  # of the loudest swing in a window: less counts as quiet
_FIRST_SWING = 0.12  # of the largest in the first half cycle
_BREAK_RATIO = 12.0  # energy over that of the quiet before
_REFLECTION_RATIO = 3.2  # envelope over that of the cycles before
_ALIKE = 0.7  # correlation with the stack, below which a trace does not show the event
# Shear and surface waves, in parts of the P velocity. Firn slows them most.
_SLOW_WAVES = (0.55, 0.36)
_MAX_DIRECTIONS = 4000


@dataclass(frozen=True)
class Arrivals:
    """Onset times for each geophone; NaN where there is none.

    `reflected_sd_ms` is each trace's own error, and `common_sd_ms` that of the onset they share.
    """

    direct_ms: np.ndarray
    reflected_ms: np.ndarray
    reflected_sd_ms: np.ndarray
    common_sd_ms: float


def _loudening(window: np.ndarray) -> int:
    """Where a stretch changes from quiet to loud: the least of Akaike's information criterion."""
    count = np.arange(1, len(window) + 1)
    floor = (_FAINT * np.abs(window - window[0]).max()) ** 2 + 1e-300

    def variances(values: np.ndarray) -> np.ndarray:
        return np.abs(np.cumsum(values**2) / count - (np.cumsum(values) / count) ** 2) + floor

    before, after = variances(window)[:-1], variances(window[::-1])[-2::-1]
    return int(np.argmin((count[:-1] * np.log(before) + count[-2::-1] * np.log(after))[1:-2])) + 1


def onset(window: np.ndarray, cycle: float) -> float:
    """Where the tangent to the first swing of an arrival leaves the level before it.

    That is finer than a sample, and does not come later as the arrival grows weaker.
    """
    if len(window) < 6:
        return 0.0
    window = gaussian_filter1d(window, cycle / 32)
    start = _loudening(window)
    swing = window - np.median(window[max(start - int(cycle / 4), 0) : start + 1])
    size = np.abs(swing[start : start + int(cycle / 2) + 2])
    top = start + int(np.argmax(size >= _FIRST_SWING * size.max()))
    rise = np.gradient(swing) * np.sign(swing[top])
    foot = top - int(np.argmax(np.r_[rise[top::-1] <= 0, True]))
    crest = top + int(np.argmax(np.r_[rise[top:] <= 0, True]))
    if crest - foot < 2:
        return start + 0.5
    steepest = foot + 1 + int(np.argmax(rise[foot + 1 : crest]))
    return float(
        np.clip(
            steepest - swing[steepest] * np.sign(swing[top]) / rise[steepest],
            max(foot, 0),
            steepest,
        )
    )


def _cycle_samples(traces: np.ndarray) -> float:
    scaled = traces / (np.abs(traces).max(axis=1, keepdims=True) + 1e-30)
    return float(np.clip(1000 / dominant_frequency_mhz(scaled, 1.0), 4, traces.shape[1] / 4))


def _first_breaks(traces: np.ndarray, zero: int, cycle: float, offset_m: np.ndarray) -> np.ndarray:
    """The sample at which each trace first rises well above all that came before it."""
    samples, ahead = traces.shape[1], max(int(cycle / 2), 3)
    energy = np.cumsum(traces**2, axis=1)
    coming = (energy[:, np.minimum(np.arange(samples) + ahead, samples - 1)] - energy) / ahead
    # Until there is some quiet to measure, the quietest stretch of the whole trace stands in.
    quiet = np.quantile(coming[:, :-ahead], 0.1, axis=1, keepdims=True) + 1e-6 * coming.max(
        axis=1, keepdims=True
    )
    ratio = coming / (
        (energy + ahead * quiet) / (np.arange(samples) + 1 + ahead)
        + 1e-6 * coming.max(axis=1, keepdims=True)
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


def aligned(
    traces: np.ndarray, near: np.ndarray, cycle: float, reach: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """Time one event on all traces by cross-correlation with their stack, within `reach` samples.

    Gives each trace's onset, the error of its shift and its correlation with the others, and the
    error of the stack's onset; all in samples.
    """
    lags = np.arange(-int(2 * cycle), int(1.5 * cycle) + 1)
    shifts = np.arange(-int(reach) - 1, int(reach) + 2)
    taper = np.exp(-((lags / cycle) ** 4)) if len(near) > 1 else 0 * lags
    near = near.astype(float)
    for round_number in range(4):
        windows = sample_rows(traces, near[:, None] + lags)
        windows /= np.linalg.norm(windows * taper, axis=1, keepdims=True) + 1e-30
        # At first the traces may be out of phase, and would cancel: one of them leads.
        others = (
            windows.sum(axis=0) - windows
            if round_number
            else np.tile(windows[len(near) // 2], (len(near), 1))
        )
        match = np.stack(
            [
                np.sum(sample_rows(traces, near[:, None] + lags + shift) * others * taper, axis=1)
                for shift in shifts
            ],
            axis=1,
        )
        best, rows = match[:, 1:-1].argmax(axis=1) + 1, np.arange(len(near))
        move = shifts[best] + parabola_vertex(*(match[rows, best + n] for n in (-1, 0, 1)))
        near += (move - move.mean()) * (1 if not round_number else (len(near) - 1) / len(near))
        shifts = np.arange(-max(int(cycle / 5), 1) - 1, max(int(cycle / 5), 1) + 2)
    alike = np.sum(windows * others * taper**2, axis=1) / (
        np.linalg.norm(others * taper, axis=1) + 1e-30
    )
    noise = np.sqrt(np.clip(1 / np.maximum(alike, 0.1) ** 2 - 1, 1e-4, None))
    stack = windows.mean(axis=0)
    envelope = np.abs(analytic(stack))
    risen = int(np.argmax((envelope > 0.7 * envelope[lags > -cycle].max()) & (lags > -cycle)))
    start = onset(stack[: risen + int(cycle / 3) + 1], cycle)
    common = np.hypot(0.4, cycle / 8 * np.median(noise) / np.sqrt(len(near)))
    return near + lags[0] + start, noise * cycle / (2 * np.pi) / 2, alike, float(common)


def _directions(points_m: np.ndarray, wavelength_m: float) -> np.ndarray:
    """Unit vectors into the ice, close enough that the spread cannot tell neighbours apart."""
    extents_m, axes = spread_axes(np.vstack([points_m, points_m, points_m]) * [1, 1, 0])
    counts = (
        np.clip(
            (24 * extents_m[:2] / wavelength_m).astype(int), 0, int(np.sqrt(_MAX_DIRECTIONS) / 2)
        )
        * 2
        + 1
    )
    grid = np.meshgrid(*(np.linspace(-1, 1, count + 2)[1:-1] for count in counts))
    level = np.column_stack([axis.ravel() for axis in grid])
    level = level[np.sum(level**2, axis=1) < 0.98]
    return level @ axes[:2] - np.sqrt(1 - np.sum(level**2, axis=1))[:, None] * [0, 0, 1]


def _strongest_echo(
    contrast: np.ndarray,
    points_m: np.ndarray,
    time_ms: np.ndarray,
    cycle: float,
    velocity_m_ms: float,
) -> np.ndarray | None:
    """The sample on each trace of the clearest wave that comes from one point below."""
    dt_ms, offsets_m = time_ms[1] - time_ms[0], points_m - points_m.mean(axis=0)
    live = np.flatnonzero(contrast.any(axis=0) & (time_ms > 0))[:: max(int(cycle / 5), 1)]
    if not len(live):
        return None
    range_m, best, found = velocity_m_ms * time_ms[live], np.log(_REFLECTION_RATIO), None
    directions, rows = (
        _directions(points_m, velocity_m_ms * cycle * dt_ms),
        np.arange(len(points_m))[:, None],
    )
    for some in np.array_split(directions, len(directions) * len(live) * len(rows) // 2**17 + 1):
        checkpoint()
        across2 = (
            np.sum(offsets_m**2, axis=1)[:, None] - 2 * (some @ offsets_m.T)[..., None] * range_m
        )
        sample = (np.sqrt(np.abs(range_m**2 + across2)) / velocity_m_ms - time_ms[0]) / dt_ms + 0.5
        sample = np.clip(sample.astype(int), 0, len(time_ms) - 1)
        score = contrast[rows, sample].mean(axis=1)
        if score.max(initial=0) > best:
            direction, time = np.unravel_index(score.argmax(), score.shape)
            best, found = score.max(), sample[direction, :, time]
    return found


def _reflection(
    shot: Shot,
    traces: np.ndarray,
    breaks: np.ndarray,
    points_m: np.ndarray,
    cycle: float,
    velocity_m_ms: float,
) -> np.ndarray | None:
    """Near which samples the bed's echo is: before the slow waves if it can be, as the paper shoots
    for.
    """
    envelope = gaussian_filter1d(
        np.abs(analytic(traces - uniform_filter1d(traces, int(2 * cycle) | 1))), cycle / 8
    )
    envelope += 1e-3 * envelope.max(axis=1, keepdims=True)
    level = np.log(envelope)
    before = np.roll(
        minimum_filter1d(uniform_filter1d(level, int(cycle / 2) | 1), int(cycle) | 1),
        int(1.2 * cycle),
        axis=1,
    )
    contrast = np.maximum(level - before, 0)
    sample, offset_m = np.arange(traces.shape[1]), np.linalg.norm(points_m, axis=1)
    direct_ms = offset_m / velocity_m_ms
    breaks = np.where(np.isfinite(breaks), breaks, (direct_ms - shot.time_ms[0]) / shot.dt_ms)
    contrast[sample < breaks[:, None] + 1.5 * cycle] = 0
    # A first break that outruns the ice is the bedrock's, and the direct wave is still to come.
    spread = np.ptp(offset_m) > 0.02 * offset_m.mean()
    rise = np.polyfit(direct_ms, breaks * shot.dt_ms, 1)[0] if spread else 1.0
    if rise < 0.85 and np.median(np.interp(breaks, sample, shot.time_ms) / direct_ms) < 1.08:
        for row, trace in enumerate(contrast):
            loud = trace > max(
                0.5 * trace[shot.time_ms < 1.15 * direct_ms[row] + 25].max(initial=0),
                np.log(_REFLECTION_RATIO),
            )
            trace[: int(np.argmax(loud) + 2 * cycle) * loud.any()] = 0
    start_ms, stop_ms = (direct_ms[:, None] / share for share in _SLOW_WAVES)
    for window in (shot.time_ms < start_ms, shot.time_ms > stop_ms + 4 * cycle * shot.dt_ms):
        found = _strongest_echo(contrast * window, points_m, shot.time_ms, cycle, velocity_m_ms)
        if found is not None:
            return found
    return None


def pick_arrivals(
    shot: Shot, points_m: np.ndarray, velocity_m_s: float, reflection: bool = True
) -> Arrivals:
    """`points_m` are the geophones in metres from the shot; NaN if unknown, and then no reflection
    is sought.
    """
    zero, count = int(np.searchsorted(shot.time_ms, 0)), len(shot.traces)
    traces = shot.traces.astype(float)
    traces -= np.median(traces, axis=1, keepdims=True)
    offset_m, cycle = np.linalg.norm(points_m, axis=1), _cycle_samples(traces)
    breaks = _first_breaks(traces, zero, cycle, offset_m)
    rows = np.flatnonzero(np.isfinite(breaks))
    if len(rows):
        # The first arrivals are shorter than the surface waves that rule the whole record.
        span = np.arange(-int(cycle), 2 * int(cycle) + 1)
        pulses = sample_rows(traces[rows], breaks[rows, None] + span) * np.exp(
            -((span / cycle - 0.3) ** 2)
        )
        cycle = min(cycle, _cycle_samples(np.pad(pulses, ((0, 0), (0, 15 * len(span))))))
        breaks = _first_breaks(traces, zero, cycle, offset_m)
        rows = np.flatnonzero(np.isfinite(breaks))
    if len(rows) >= 3:
        onsets, _, alike, _ = aligned(traces[rows], breaks[rows], cycle, cycle / 3)
        if np.median(alike) > 0.9 and np.median(np.abs(onsets - breaks[rows])) < cycle / 6:
            breaks[rows] = np.where(alike > 0.85, onsets, breaks[rows])

    reflected, sd, common = np.full(count, np.nan), np.full(count, np.nan), np.nan
    rows = np.flatnonzero(np.isfinite(offset_m) & traces.any(axis=1))
    near = (
        _reflection(shot, traces[rows], breaks[rows], points_m[rows], cycle, velocity_m_s / 1000)
        if reflection and len(rows) > 1
        else None
    )
    if near is not None:
        onsets, errors, alike, common = aligned(traces[rows], near, cycle, cycle / 2)
        if np.median(alike) > _ALIKE and not np.median(onsets - breaks[rows]) < cycle:
            reflected[rows], sd[rows] = (
                np.where(alike > _ALIKE, values, np.nan) for values in (onsets, errors)
            )
    start_ms = shot.time_ms[0]
    return Arrivals(
        start_ms + breaks * shot.dt_ms,
        start_ms + reflected * shot.dt_ms,
        sd * shot.dt_ms,
        common * shot.dt_ms,
    )
