"""First breaks and the bed reflection on a shot record."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics import sample_rows
from . import flags
from .echo_search import SURE, Echo, Spread, find_echo, in_band, levels
from .first_breaks import FirstBreaks, first_breaks
from .onsets import aligned, onset
from .shot import Shot
from .trigger import surface_delay

__all__ = ["Arrivals", "aligned", "onset", "pick_arrivals"]

# Correlations with the stack: a trace shows the echo plainly, and shows anything of it.
_PLAIN, _ALIKE = 0.85, 0.3
# How often noise may give as good an echo; and in the user's window. The first has a margin of a
# hundred, since a loud wave that crosses two traces does much of the noise's work.
_UNAIDED, _GUIDED = 1e-5, 0.5
_AFTER_BREAK_CYCLES = 1.5
_WIDE_OCTAVES = 0.9  # a band this wide rings too little to hide an onset
_RISE_CYCLES = 0.5  # of the first arrivals: from the onset of a pulse to its peak
_FAINT_ONSET_CYCLES = 0.2  # the error of an onset that only shows after filtering
_AGREEING = 0.75  # of the traces, on which both ways of timing must agree


@dataclass(frozen=True)
class Arrivals:
    """Onset times for each geophone, on the record's own clock; NaN where there is none.

    `reflected_sd_ms` is each trace's own error, and `common_sd_ms` that of the onset they share.
    The shot went off at `delay_ms`, which is NaN if the record does not show that.
    `confidence` is about the probability that the reflection is one.
    """

    direct_ms: np.ndarray
    reflected_ms: np.ndarray
    reflected_sd_ms: np.ndarray
    common_sd_ms: float
    delay_ms: float = np.nan
    delay_sd_ms: float = np.nan
    flag: str = ""
    confidence: float = np.nan
    echo_hz: float = np.nan


def _clear_ms(spread: Spread, break_ms: np.ndarray, cycle_ms: float) -> np.ndarray:
    """When the direct wave has passed on each trace. A head wave may have come before it."""
    direct_ms = np.linalg.norm(spread.points_m, axis=1) / spread.velocity_m_ms
    return np.fmax(break_ms, direct_ms) + _AFTER_BREAK_CYCLES * cycle_ms


def _timed(spread: Spread, echo: Echo, cycle: float) -> tuple[np.ndarray, np.ndarray, float]:
    """Onsets, their own errors and their common one, in samples.

    An echo that is plain on the traces as recorded is timed on those.
    """
    near = (echo.time_ms - spread.time_ms[0]) / spread.dt_ms
    echo_cycle = 1000 / (echo.frequency_hz * spread.dt_ms)
    signal = in_band(spread.traces, spread.dt_ms, echo.frequency_hz, _WIDE_OCTAVES)
    signal /= sample_rows(levels(signal, echo_cycle), near[:, None]) + 1e-30
    onsets, errors, alike, common = aligned(signal.real, near, echo_cycle, echo_cycle / 4, True)
    # Filtering blurs the onset, so it is counted back from the peak of the stack.
    lags, onsets = np.arange(-echo_cycle, echo_cycle), onsets - np.mean(onsets - near)
    stack = np.abs(sample_rows(signal, onsets[:, None] + lags).sum(axis=0))
    onsets += lags[stack.argmax()] - _RISE_CYCLES * cycle
    common = float(np.hypot(common, _FAINT_ONSET_CYCLES * max(echo_cycle, cycle)))
    plain = aligned(spread.traces, near, cycle, cycle / 3)
    agree = np.abs(plain[0] - onsets) < 2 * common
    if np.quantile(plain[2], 0.25) > _PLAIN and np.mean(agree) >= _AGREEING:
        # The two ways of finding the onset show how sure it is.
        common = float(np.hypot(plain[3], np.median(plain[0] - onsets) / 2))
        onsets, errors, alike = plain[:3]
    kept = (alike > _ALIKE) & (np.abs(onsets - near - np.median(onsets - near)) < echo_cycle / 3)
    return np.where(kept, onsets, np.nan), np.where(kept, errors, np.nan), common


def _with_echo(
    found: Arrivals,
    shot: Shot,
    points_m: np.ndarray,
    breaks: FirstBreaks,
    velocity_m_s: float,
    window_ms: tuple[float, float] | None,
) -> Arrivals:
    rows = np.flatnonzero(np.isfinite(points_m).all(axis=1) & shot.traces.any(axis=1))
    if len(rows) < 2:
        return found
    delay_ms, cycle_ms = np.nan_to_num(found.delay_ms), breaks.cycle * shot.dt_ms
    time_ms, break_ms = shot.time_ms - delay_ms, found.direct_ms[rows] - delay_ms
    spread = Spread(shot.traces[rows], time_ms, points_m[rows], break_ms, velocity_m_s / 1000)
    spread = replace(spread, clear_ms=_clear_ms(spread, break_ms, cycle_ms))
    first_ms, last_ms = np.subtract(window_ms or (0, np.inf), delay_ms)
    echo = find_echo(spread, 1000 / cycle_ms, (first_ms, last_ms))
    if echo is None or echo.by_noise > (_GUIDED if window_ms else _UNAIDED):
        return found
    onsets, errors, common = _timed(spread, echo, breaks.cycle)
    reflected_ms, sd_ms = np.full((2, len(points_m)), np.nan)
    reflected_ms[rows], sd_ms[rows] = shot.time_ms[0] + onsets * shot.dt_ms, errors * shot.dt_ms
    return replace(
        found,
        reflected_ms=reflected_ms,
        reflected_sd_ms=sd_ms,
        common_sd_ms=float(np.hypot(common * shot.dt_ms, breaks.smeared * cycle_ms / 2)),
        flag=flags.joined(found.flag, flags.DOUBTFUL_ECHO * (echo.chance > SURE)),
        confidence=1 / (1 + echo.chance),
        echo_hz=echo.frequency_hz,
    )


def pick_arrivals(
    shot: Shot,
    points_m: np.ndarray,
    velocity_m_s: float,
    reflection: bool = True,
    window_ms: tuple[float, float] | None = None,
    delay_ms: float | None = None,
) -> Arrivals:
    """`points_m` are the geophones in metres from the shot; NaN if unknown, and then no reflection
    is sought. It is sought within `window_ms`, if given. `delay_ms` replaces the estimate.
    """
    traces = shot.traces.astype(float)
    shot = replace(shot, traces=traces - np.median(traces, axis=1, keepdims=True))
    zero = int(np.searchsorted(shot.time_ms, min(delay_ms or 0, 0)))
    offset_m = np.linalg.norm(points_m, axis=1)
    breaks = first_breaks(shot.traces, zero, shot.dt_ms, offset_m)
    direct_ms, unpicked = shot.time_ms[0] + breaks.sample * shot.dt_ms, np.nan * offset_m
    found = Arrivals(direct_ms, unpicked, unpicked, np.nan, flag=flags.SMEARED * breaks.smeared)
    if delay_ms is not None:
        found = replace(found, delay_ms=delay_ms, delay_sd_ms=0.0)
    elif not shot.depth_m:
        delay = surface_delay(offset_m, direct_ms / 1000)
        found = replace(found, delay_ms=1000 * delay.time_s, delay_sd_ms=1000 * delay.sd_s)
    if not reflection:
        return found
    return _with_echo(found, shot, points_m, breaks, velocity_m_s, window_ms)
