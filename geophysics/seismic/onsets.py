"""When an arrival starts: on one trace, and on all traces against their stack."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import gaussian_filter1d

from ..numerics import parabola_vertex, sample_rows
from ..radar.signal import analytic

_FAINT = 0.03  # of the loudest swing in a window: less counts as quiet
_FIRST_SWING = 0.12  # of the largest in the first half cycle
_RISEN = 0.7  # of the envelope's peak: the onset lies before this
_FEWEST_SAMPLES = 6  # for a level and a swing
_ONSET_SD_SAMPLES = 0.4  # of the stack's onset, even with no noise


def _aic_onset(window: np.ndarray) -> int:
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
    if len(window) < _FEWEST_SAMPLES:
        return 0.0
    window = gaussian_filter1d(window, cycle / 32)
    start = _aic_onset(window)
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


def aligned(
    traces: np.ndarray, near: np.ndarray, cycle: float, reach: float, in_phase: bool = False
) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """Time one event on all traces by cross-correlation with their stack, within `reach` samples.

    Gives each trace's onset, the error of its shift and its correlation with the others, and the
    error of the stack's onset; all in samples. `in_phase` says that they stack at `near` already.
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
            if round_number or in_phase
            else np.tile(windows[len(near) // 2], (len(near), 1))
        )
        reached = np.arange(lags[0] + shifts[0], lags[-1] + shifts[-1] + 1)
        wide = sample_rows(traces, near[:, None] + reached)
        match = np.einsum("tsl,tl->ts", sliding_window_view(wide, len(lags), 1), others * taper)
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
    risen = int(np.argmax((envelope > _RISEN * envelope[lags > -cycle].max()) & (lags > -cycle)))
    start = onset(stack[: risen + int(cycle / 3) + 1], cycle)
    common = np.hypot(_ONSET_SD_SAMPLES, cycle / 8 * np.median(noise) / np.sqrt(len(near)))
    return near + lags[0] + start, noise * cycle / (2 * np.pi) / 2, alike, float(common)
