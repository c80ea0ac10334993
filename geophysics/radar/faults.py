"""Faults of the instrument: traces in which nothing was recorded, and a time zero that moves."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.spatial import KDTree

from ..errors import FirnlineError
from ..feedback import note, warn
from ..numerics import nearest_true, parabola_vertex, robust_sd, runs
from ..wording import first_few
from .processing import SINC_LOBES, lanczos_weights, period_ns
from .radargram import Radargram, Traces

_FAINT = 0.03  # of the usual swing: coupling varies by less, so the transmitter was off
_USUAL_QUANTILE = 0.75
_BREAK = 0.2  # of a trace's usual peak: above the noise, and below the direct wave's first lobes
# Around the first break, the front that is compared. What follows it changes with the ground.
_BEFORE_CYCLES, _FRONT_CYCLES, _SEARCHED_CYCLES = 0.75, 0.25, 0.5
# The whole wave must bear the front out: by this correlation, and on this share of the traces.
_WHOLE_CYCLES, _ALIKE, _MOST_ALIKE = 1.25, 0.6, 0.7
_EARLY_SHARE = 0.3  # of a record: nobody records more than this before the pulse
# An arrival ahead of the first break, by these cycles, stands out of the noise and of the break.
_PRECURSOR_CYCLES, _STEADY_SD, _STEADY_SHARE = 1.5, 3.0, 0.05
_FADING = 3.0  # in a gather the first arrival fades by more, and is meant to move
_STILL_CYCLES = 0.2  # the snow under the antennas moves the wave by less than this
_FAR_CYCLES = 0.5  # such a move is worth a look at the instrument


def dead_traces(swing: np.ndarray, may_be_faint: bool = True) -> np.ndarray:
    """Which traces hold nothing, given each one's range of values."""
    if may_be_faint or not swing.any():
        return swing == 0
    return swing < _FAINT * np.quantile(swing[swing > 0], _USUAL_QUANTILE)


def report_dead_traces(name: str, is_dead: np.ndarray, least_live: int = 2) -> None:
    if (live := np.sum(~is_dead)) < least_live:
        raise FirnlineError(
            "{} of its traces hold a signal. Check the file, or leave it out.", [live]
        )
    spans = [f"{a}" if a + 1 == b else f"{a}–{b - 1}" for a, b in runs(is_dead).tolist()]
    warn(
        "{}: {} traces hold no signal, and were left out: {}.",
        [name, is_dead.sum(), first_few(spans)],
    )


def _patched(line: Radargram, is_dead: np.ndarray) -> Radargram:
    """With the nearest live trace in place of each dead one, so that no filter sees an edge."""
    nearest, whole = nearest_true(~is_dead), line.amplitude
    traces = Traces(whole.shape, lambda start, stop: whole[nearest[start:stop]], whole.min_block)
    return replace(line, amplitude=traces)


def blanked(line: Radargram, recorded: Radargram, is_dead: np.ndarray) -> Radargram:
    """A processed line, with zeros wherever the `recorded` one had only dead traces."""
    if not is_dead.any():
        return line
    if len(line.details_of("spacing")) > len(recorded.details_of("spacing")):
        live_m = recorded.distance_m[~is_dead & np.isfinite(recorded.distance_m)]
        dead_m = recorded.distance_m[is_dead & np.isfinite(recorded.distance_m)]
        to_live_m, to_dead_m = (
            KDTree(np.c_[places_m]).query(np.c_[line.distance_m])[0]
            for places_m in (live_m, dead_m)
        )
        is_dead = to_live_m > np.maximum(to_dead_m, line.spacing_m / 2)
    whole, is_live = line.amplitude, ~is_dead[:, None]
    traces = Traces(whole.shape, lambda a, b: whole[a:b] * is_live[a:b], whole.min_block)
    return replace(line, amplitude=traces)


def _windows(traces: np.ndarray, first: np.ndarray, samples: int) -> np.ndarray:
    """So many samples of each trace from its own first one. The record's ends are held."""
    at = np.clip(first[:, None] + np.arange(samples), 0, traces.shape[1] - 1)
    return np.take_along_axis(traces, at, axis=1)


def _normalised(waves: np.ndarray) -> np.ndarray:
    waves = waves - waves.mean(axis=-1, keepdims=True)
    return waves / (np.linalg.norm(waves, axis=-1, keepdims=True) + np.finfo(np.float32).tiny)


class _DirectWave:
    """The first arrival of a line, as a pattern to find in each of its traces."""

    def __init__(self, line: Radargram) -> None:
        self.cycle = period_ns(line) / line.dt_ns
        self.before, front, whole, self.reach = (
            max(round(cycles * self.cycle), 2)
            for cycles in (_BEFORE_CYCLES, _FRONT_CYCLES, _WHOLE_CYCLES, _SEARCHED_CYCLES)
        )
        some = line.amplitude.spread(64)
        self.level = _BREAK * np.quantile(np.ptp(some, axis=1), _USUAL_QUANTILE) / 2
        breaks = self._breaks(some)
        waves = _normalised(_windows(some, breaks - self.before, self.before + whole))
        self.whole = waves[np.argmax(np.median(waves @ waves.T, axis=1))]
        self.front = _normalised(self.whole[: self.before + front + 1])

        self.is_direct = self._comes_first(some, breaks)

    def _comes_first(self, traces: np.ndarray, breaks: np.ndarray) -> bool:
        """A loud surface or bed moves too. But it is late, or follows a faint, steady arrival."""
        end = int(breaks[breaks > 0].min(initial=breaks.max()) - _PRECURSOR_CYCLES * self.cycle)
        before = traces[:, : max(end, 1)] - traces[:, : max(end, 1)].mean(axis=1, keepdims=True)
        least = _STEADY_SD * robust_sd(before) + _STEADY_SHARE * self.level
        is_early = np.median(breaks) < _EARLY_SHARE * traces.shape[1]
        return bool(is_early and np.abs(np.median(before, axis=0)).max() <= least)

    def _breaks(self, traces: np.ndarray) -> np.ndarray:
        early = traces[:, : traces.shape[1] // 2]
        return np.argmax(np.abs(early - early[:, :1]) > self.level, axis=1)

    def found_in(self, traces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The fractional sample at which the wave starts, and its correlation there."""
        first = self._breaks(traces) - self.before - self.reach
        waves = _windows(traces, first, len(self.front) + 2 * self.reach)
        fit = _normalised(sliding_window_view(waves, len(self.front), axis=1)) @ self.front
        best = fit[:, 1:-1].argmax(axis=1) + 1
        alike = _normalised(_windows(traces, first + best, len(self.whole))) @ self.whole
        return first + best + parabola_vertex(*_windows(fit, best - 1, 3).T), alike


def _advanced(line: Radargram, delay_samples: np.ndarray) -> Traces:
    """Each trace moved earlier by its own delay."""
    whole, samples = line.amplitude, len(line.twtt_ns)
    first = np.floor(delay_samples).astype(int) + 1 - SINC_LOBES
    weights = lanczos_weights(delay_samples).astype(np.float32)

    def read(start: int, stop: int) -> np.ndarray:
        traces = _windows(whole[start:stop], first[start:stop], samples + 2 * SINC_LOBES - 1)
        taps = sliding_window_view(traces, samples, axis=1)
        return np.einsum("nts,nt->ns", taps, weights[start:stop])

    return Traces(whole.shape, read, whole.min_block)


def _steadied(line: Radargram, start: np.ndarray, fit: np.ndarray, cycle: float) -> Radargram:
    """The line with its direct wave at one time. Where that is unclear, the neighbours' holds."""
    clear = np.flatnonzero(fit > _ALIKE)
    if len(clear) < _MOST_ALIKE * len(fit):
        return line
    delay = np.interp(np.arange(len(fit)), clear, start[clear] - np.median(start[clear]))
    if np.abs(delay).max() < _STILL_CYCLES * cycle:
        return line
    delay_ns, surface_ns = delay * line.dt_ns, line.surface_twtt_ns
    (warn if np.abs(delay).max() > _FAR_CYCLES * cycle else note)(
        "{}: time zero moves from {:+.2f} to {:+.2f} ns along the line, by up to {:.2f} ns from "
        "one trace to the next. Each trace was set by its own direct wave.",
        [line.name, delay_ns.min(), delay_ns.max(), np.abs(np.diff(delay_ns)).max()],
    )
    line = replace(line, surface_twtt_ns=None if surface_ns is None else surface_ns - delay_ns)
    drift_ns = delay_ns if line.drift_ns is None else delay_ns + line.drift_ns
    details = f"followed from {delay_ns.min():+.2f} to {delay_ns.max():+.2f} ns"
    return line.after("time_zero", details, amplitude=_advanced(line, delay), drift_ns=drift_ns)


def without_faults(line: Radargram, follow_time_zero: bool) -> tuple[Radargram, np.ndarray]:
    """The line with its dead traces patched and, if asked, its direct wave at one time; and which
    traces are dead. They keep their numbers, and are to be `blanked` after processing.

    The line is read once. A sound one comes back as it is.
    """
    wave = _DirectWave(line) if follow_time_zero and not line.had("detection") else None

    def measured(_: int, block: np.ndarray) -> np.ndarray:
        return np.array([np.ptp(block, axis=1), *(wave.found_in(block) if wave else ())])

    found = np.hstack(list(line.amplitude.each_block(measured)))
    # Unless its direct wave rules, a trace is only as loud as what lies under it.
    is_dead = dead_traces(found[0], any(map(line.had, ("detection", "background", "gain"))))
    if is_dead.any():
        report_dead_traces(line.name, is_dead)
        line, found = _patched(line, is_dead), found[:, nearest_true(~is_dead)]
    weak, strong = np.quantile(found[0], [0.1, 0.9])
    if wave and wave.is_direct and strong < _FADING * weak:
        line = _steadied(line, found[1], found[2], wave.cycle)
    return line, is_dead
