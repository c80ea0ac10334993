"""A window on a radargram, at no finer a resolution than a screen has."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from .radargram import Radargram
from .section import VerticalAxis, for_display, read_traces, resampled
from .signal import analytic

_OVERVIEW_SAMPLES = 2**23
_GAIN_WINDOWS = 16  # in a trace
_DARKEST = 0.05  # of the samples of an envelope are left black


class Window(NamedTuple):
    """Trace numbers at the left and right, and the vertical axis's values at the top and bottom."""

    left: float
    right: float
    top: float
    bottom: float


class Look(NamedTuple):
    """`mode` is "amplitude", "envelope", "db" or "plain"; `gain` is "none", "time" or "agc"."""

    mode: str = "amplitude"
    gain: str = "none"

    def applied(self, line: Radargram, traces: np.ndarray) -> np.ndarray:
        """Power is always in decibels, where a gain is added."""
        if self.mode == "plain":
            return traces
        traces, size = for_display(line, traces), max(traces.shape[1] // _GAIN_WINDOWS, 3)
        spreading = np.maximum(line.twtt_ns, line.dt_ns).astype(np.float32)
        if line.had("detection"):
            if self.gain == "agc":
                return traces - uniform_filter1d(traces, size)
            return traces + 20 * np.log10(spreading / spreading.mean()) * (self.gain == "time")
        if self.gain == "agc":
            level = np.sqrt(np.abs(uniform_filter1d(traces**2, size)))
            traces = traces / (level + 1e-4 * level.max() + 1e-30)
        traces = traces * spreading if self.gain == "time" else traces
        if self.mode == "amplitude":
            return traces
        envelope = np.abs(analytic(traces))
        return (
            envelope
            if self.mode == "envelope"
            else 20 * np.log10(envelope + 1e-6 * envelope.max() + 1e-30)
        )


def carried(window: Window, old: VerticalAxis, new: VerticalAxis, traces: int = 0) -> Window:
    """The same place on another version of a line. Without distances, it is so many `traces` on."""
    edges, sides = np.array(window[:2]), []
    for line in (old.line, new.line):
        known = np.flatnonzero(np.isfinite(line.distance_m))
        sides.append((known, np.maximum.accumulate(line.distance_m[known])))
    if min(len(known) for known, _ in sides) > 1 and new.line.length_m > 0:
        moved = np.interp(np.interp(edges, *sides[0]), *sides[1][::-1])
    else:
        moved = edges + traces
    shift = old.line.zero_ns - new.line.zero_ns if old.kind == new.kind == "time" else 0
    return Window(moved[0], moved[1], window.top + shift, window.bottom + shift)


@dataclass(frozen=True)
class Screen:
    """Wide windows come from an overview kept in memory, and narrow ones from the file."""

    line: Radargram
    look: Look = field(default_factory=Look)

    @cached_property
    def _stride(self) -> int:
        count, samples = self.line.amplitude.shape
        return count * samples // _OVERVIEW_SAMPLES + 1

    @cached_property
    def _overview(self) -> np.ndarray:
        numbers = np.arange(0, len(self.line.amplitude), self._stride)
        return self.look.applied(self.line, read_traces(self.line, numbers))

    def clip(self, share: float) -> float:
        """The amplitude that this share of the samples stay within."""
        sizes = np.abs(self._overview[:: len(self._overview) // 100 + 1])
        return float(np.quantile(sizes, share)) or 1.0

    def shares(self, image: np.ndarray, share: float) -> np.ndarray:
        """An image on a scale from 0 to 1, which this share of the samples stay within."""
        if self.look.mode == "amplitude":
            low, high = np.array([-1, 1]) * self.clip(share)
        else:
            low, high = np.quantile(
                self._overview[:: len(self._overview) // 100 + 1], [_DARKEST, share]
            )
        return np.asarray(np.clip((image - low) / max(high - low, 1e-30), 0, 1))

    def image(self, axis: VerticalAxis, window: Window, width: int, height: int) -> np.ndarray:
        """Amplitudes by row and column of the screen; NaN outside the record."""
        across, down = ((np.arange(n) + 0.5) / n for n in (width, height))
        trace = np.round(window.left + across * (window.right - window.left)).astype(int)
        trace = np.clip(trace, 0, len(self.line.amplitude) - 1)
        if self._stride == 1 or window.right - window.left > width * self._stride / 2:
            numbers, column = np.unique(trace // self._stride, return_inverse=True)
            traces, numbers = self._overview[numbers], numbers * self._stride
        else:
            numbers, column = np.unique(trace, return_inverse=True)
            traces = self.look.applied(self.line, read_traces(self.line, numbers))
        levels = window.top + down * (window.bottom - window.top)
        return resampled(axis, numbers, traces, levels)[column].T
