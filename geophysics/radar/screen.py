"""A window on a radargram, at no finer a resolution than a screen has."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .radargram import Radargram
from .section import VerticalAxis, for_display, read_traces, resampled

_OVERVIEW_SAMPLES = 2**23


class Window(NamedTuple):
    """Trace numbers at the left and right, and the vertical axis's values at the top and bottom."""

    left: float
    right: float
    top: float
    bottom: float


@dataclass(frozen=True)
class Screen:
    """Wide windows come from an overview kept in memory, and narrow ones from the file."""

    line: Radargram

    @cached_property
    def _stride(self) -> int:
        count, samples = self.line.amplitude.shape
        return count * samples // _OVERVIEW_SAMPLES + 1

    @cached_property
    def _overview(self) -> np.ndarray:
        numbers = np.arange(0, len(self.line.amplitude), self._stride)
        return for_display(self.line, read_traces(self.line, numbers))

    def clip(self, share: float) -> float:
        """The amplitude that this share of the samples stay within."""
        sizes = np.abs(self._overview[:: len(self._overview) // 100 + 1])
        return float(np.quantile(sizes, share)) or 1.0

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
            traces = for_display(self.line, read_traces(self.line, numbers))
        levels = window.top + down * (window.bottom - window.top)
        return resampled(axis, numbers, traces, levels)[column].T
