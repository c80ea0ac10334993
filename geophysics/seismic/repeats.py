"""Stacks of shots that were repeated in one place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import fft
from scipy.ndimage import uniform_filter1d

from ..feedback import note, warn
from .shot import Shot

_SAME_PLACE_M = 0.25
_MOST_JITTER_MS = 20.0  # between the triggers of two blows
_ALIKE = 0.3  # unrelated records correlate by less than half of this
_SMOOTHED_MS = 1.5  # above some 300 Hz no two blows are alike


def _is_repeat(first: Shot, second: Shot, unit_m: float) -> bool:
    """An unknown position is the same as none."""
    if first.traces.shape != second.traces.shape or first.geophones != second.geophones:
        return False
    points = [np.vstack([shot.shot_point, shot.geophone_points])[:, :2] for shot in (first, second)]
    return bool(
        np.allclose(first.time_ms, second.time_ms)
        and abs(first.depth_m - second.depth_m) < _SAME_PLACE_M
        and np.all(np.abs(points[0] - points[1]) * unit_m < _SAME_PLACE_M)
    )


def _spectrum(shot: Shot) -> np.ndarray:
    return fft.rfft(shot.traces - np.median(shot.traces, 1)[:, None], 2 * len(shot.time_ms))


def _lag(first: Shot, second: Shot) -> tuple[int, float]:
    """The samples by which the second is later, and their correlation then."""
    width, spectra = int(_SMOOTHED_MS / first.dt_ms) | 1, []
    for shot in (first, second):
        smooth = _spectrum(replace(shot, traces=uniform_filter1d(shot.traces.astype(float), width)))
        spectra.append(smooth / (np.linalg.norm(smooth, axis=1, keepdims=True) + 1e-300))
    samples = len(first.time_ms)
    alike = samples * fft.irfft(np.mean(spectra[1] * spectra[0].conj(), axis=0))
    most = min(int(_MOST_JITTER_MS / first.dt_ms), samples - 1)
    lags = np.arange(-most, most + 1)
    return int(lags[alike[lags].argmax()]), float(alike[lags].max())


def _stacked(shots: list[Shot], lags: list[int]) -> Shot:
    """On the clock of the first. Each trace counts by how quiet it is."""
    if len(shots) == 1:
        return shots[0]
    samples = len(shots[0].time_ms)
    traces = np.array(
        [
            np.roll(fft.irfft(_spectrum(shot)), -lag, 1)[:, :samples]
            for shot, lag in zip(shots, lags)
        ]
    )
    noise = np.median(np.abs(traces), axis=2, keepdims=True)
    weight = np.where(noise > 0, 1 / np.maximum(noise, 1e-30), 1.0 * traces.any(2, keepdims=True))
    name = "+".join(shot.name for shot in shots)
    note("Shots {} were fired in one place, and were stacked.", [name])
    stack = np.sum(traces * weight, axis=0) / np.maximum(weight.sum(axis=0), 1e-30)
    return replace(shots[0], name=name, traces=stack)


def stack_repeats(shots: Sequence[Shot], unit_m: float = 1.0) -> list[Shot]:
    """Shots with the same positions, in units of `unit_m`, are stacked if they look alike too."""
    groups: list[tuple[list[Shot], list[int]]] = []
    for shot in shots:
        unlike = ""
        for members, lags in groups:
            if _is_repeat(members[0], shot, unit_m):
                lag, alike = _lag(members[0], shot)
                if alike > _ALIKE:
                    members.append(shot)
                    lags.append(lag)
                    break
                unlike = members[0].name
        else:
            groups.append(([shot], [0]))
            if unlike:
                warn(
                    "Shot {} has the positions of shot {} but another record, so they were not "
                    "stacked. Check the positions.",
                    [shot.name, unlike],
                )
    return [_stacked(*group) for group in groups]
