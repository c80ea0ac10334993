"""A radargram resampled for display, against time, depth or elevation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..errors import FirnlineError
from ..feedback import checkpoint
from ..firn.velocity_model import VelocityModel
from ..numerics import sample_rows
from .radargram import BLOCK_SAMPLES, Radargram

_LEVEL_SHARE = 0.015  # of a figure's height: single layers still stand out over so much


@dataclass(frozen=True)
class VerticalAxis:
    """The mapping between a line's two-way time and "time", "depth" or "elevation"."""

    kind: str
    line: Radargram
    model: VelocityModel

    def __post_init__(self) -> None:
        if self.kind == "elevation" and not np.isfinite(self.line.elevation_m).any():
            raise FirnlineError("{} has no elevations. Show it in time or depth.", [self.line.name])

    @property
    def _separation_m(self) -> float:
        """From the air, the rays in the ice are as good as vertical."""
        return float(np.nan_to_num(self.line.antenna_separation_m)) * (not self.line.air_ns.any())

    def _air_ns(self, trace: np.ndarray) -> np.ndarray:
        return np.interp(trace, np.arange(len(self.line.air_ns)), self.line.air_ns)

    def _surface_m(self, trace: np.ndarray) -> np.ndarray:
        known = np.flatnonzero(np.isfinite(self.line.elevation_m))
        return np.interp(trace, known, self.line.ice_surface_m(known, self.line.air_ns[known]))

    def from_twtt(self, trace: np.ndarray, twtt_ns: np.ndarray) -> np.ndarray:
        if self.kind == "time":
            return twtt_ns
        ice_ns = twtt_ns - self._air_ns(trace)
        depth_m = self.model.depth_at(
            np.nan_to_num(self.model.vertical_twtt(ice_ns, self._separation_m))
        )
        return depth_m if self.kind == "depth" else self._surface_m(trace) - depth_m

    def to_twtt(self, trace: np.ndarray, value: np.ndarray) -> np.ndarray:
        """NaN above the surface."""
        if self.kind == "time":
            return value + 0 * trace
        depth_m = value + 0 * trace if self.kind == "depth" else self._surface_m(trace) - value
        vertical_ns = self.model.twtt_at(depth_m)
        sideways_ns = 1000 * self._separation_m / self.model.rms_velocity_at(vertical_ns)
        return np.where(
            depth_m >= 0, np.hypot(vertical_ns, sideways_ns) + self._air_ns(trace), np.nan
        )

    def within(self, top: float | None, bottom: float | None) -> tuple[float, float]:
        """`limits`, cut to a window. Either end may be left open."""
        limits = self.limits()
        ends = [limit if end is None else end for end, limit in zip((top, bottom), limits)]
        first, last = np.clip(ends, min(limits), max(limits)).tolist()
        if first == last:
            raise FirnlineError(
                "{} runs from {:.5g} to {:.5g} on the axis of {}, outside {TOP} and {BOTTOM}. They "
                "are in ns for time, and else in m.",
                [self.line.name, *limits, self.kind],
            )
        return (first, last) if (last > first) == (limits[1] > limits[0]) else (last, first)

    def limits(self) -> tuple[float, float]:
        """The values at the top and at the bottom of the whole section."""
        trace = np.arange(len(self.line.amplitude))
        top, bottom = (
            self.from_twtt(trace, time_ns) for time_ns in self.line.twtt_ns[[0, -1], None]
        )
        return (top.max(), bottom.min()) if self.kind == "elevation" else (top.min(), bottom.max())


def read_traces(line: Radargram, numbers: np.ndarray) -> np.ndarray:
    """The traces with these increasing numbers, read in blocks that skip long gaps."""
    block = numbers // max(BLOCK_SAMPLES // len(line.twtt_ns), 1)
    parts = []
    for group in np.split(numbers, np.flatnonzero(np.diff(block)) + 1):
        checkpoint()
        parts.append(line.amplitude[int(group[0]) : int(group[-1]) + 1][group - group[0]])
    return np.concatenate(parts)


def for_display(line: Radargram, traces: np.ndarray) -> np.ndarray:
    """Traces about zero: amplitudes less their offset, or power in decibels about its median."""
    if line.had("detection"):
        traces = 10 * np.log10(np.maximum(traces, 1e-30))
    return traces - np.median(traces[:, :: traces.shape[1] // 64 + 1], axis=1, keepdims=True)


def resampled(
    axis: VerticalAxis, numbers: np.ndarray, traces: np.ndarray, levels: np.ndarray
) -> np.ndarray:
    """The traces at levels of the vertical axis; NaN outside the record."""
    twtt_ns = axis.line.twtt_ns
    alike = axis.kind == "time" or (axis.kind == "depth" and not axis.line.air_ns.any())
    wanted_ns = axis.to_twtt(np.zeros((1, 1)) if alike else numbers[:, None], levels)
    position = np.interp(wanted_ns, twtt_ns, np.arange(len(twtt_ns)), left=np.nan, right=np.nan)
    return np.where(np.isnan(position), np.nan, sample_rows(traces, np.nan_to_num(position)))


def levelled(image: np.ndarray, gain: float = 1.0, share_shown: float = 1.0) -> np.ndarray:
    """Traces over their usual strength about each row, to the power `gain`, for deep echoes."""
    shown = np.isfinite(image)
    strength = np.abs(np.nan_to_num(image)).sum(axis=0) / np.maximum(shown.sum(axis=0), 1)
    rows = image.shape[1] * _LEVEL_SHARE * min(share_shown, 1)
    level = gaussian_filter1d(strength, rows) / (
        gaussian_filter1d(1.0 * shown.any(axis=0), rows) + 1e-9
    )
    return image / (level + 1e-30) ** gain
