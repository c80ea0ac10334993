"""From a course across the echo image to a time on each trace, to a fraction of a sample."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d
from scipy.signal import savgol_filter

from ..numerics import parabola_vertex, sample_rows
from .course import Course
from .echo_image import EchoImage, echo_signal

# The envelope's peak is not quite the same point of the pulse in the direct wave and in an echo.
_PULSE_SHAPE_CYCLES = 0.04
_PHASE_TRACES = 15


@dataclass(frozen=True)
class Picks:
    """One horizon on one line. Traces in gaps are left out."""

    trace: np.ndarray
    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    confidence: np.ndarray

    def take(self, rows: np.ndarray) -> Picks:
        return Picks(*(values[rows] for values in vars(self).values()))


def _crests(signal: np.ndarray, centre: np.ndarray, reach: int) -> tuple[np.ndarray, np.ndarray]:
    """The envelope's peak near a sample on each trace: its position, and the signal there."""
    window = np.round(centre).astype(int)[:, None] + np.arange(-reach - 1, reach + 2)
    window = np.clip(window, 0, signal.shape[1] - 1)
    envelope = np.abs(np.take_along_axis(signal, window, axis=1))
    best, traces = envelope[:, 1:-1].argmax(axis=1) + 1, np.arange(len(signal))
    position = window[traces, best] + parabola_vertex(
        *(envelope[traces, best + n] for n in (-1, 0, 1))
    )
    return position, sample_rows(signal, position[:, None])[:, 0]


def _along_phase(twtt_ns: np.ndarray, value: np.ndarray, cycle_ns: float) -> np.ndarray:
    """Where neighbours agree on the echo's phase, time it by that: noise moves it far less."""
    if len(twtt_ns) < 2 * _PHASE_TRACES:
        return twtt_ns
    smooth_ns, per_ns = savgol_filter(twtt_ns, 2 * _PHASE_TRACES - 1, 2), 2 * np.pi / cycle_ns
    phase = np.angle(value) - per_ns * (twtt_ns - smooth_ns)  # at the smoothed time
    cosine, sine = (uniform_filter1d(part(phase), _PHASE_TRACES) for part in (np.cos, np.sin))
    refined_ns = smooth_ns - np.angle(np.exp(1j * phase) * (cosine - 1j * sine)) / per_ns
    agreed = (np.hypot(cosine, sine) > 0.7) & (np.abs(refined_ns - twtt_ns) < 0.6 * cycle_ns)
    return np.where(agreed, refined_ns, twtt_ns)


def pick(image: EchoImage, courses: Mapping[str, Course]) -> dict[str, Picks]:
    """Time each course on every trace, in one pass over the radargram."""
    line, peak_db, cycle_ns = image.line, image.peak_db(), image.cycle_ns
    rough_ns = {
        name: image.at_traces(image.twtt_of(c.centred(peak_db))) for name, c in courses.items()
    }
    reach = max(round(0.4 * cycle_ns / line.dt_ns), 1)
    found: dict[str, list[tuple[np.ndarray, np.ndarray]]] = {name: [] for name in courses}
    for start, block in line.amplitude.blocks():
        signal = echo_signal(line, block)
        for name, time_ns in rough_ns.items():
            centre = (time_ns[start : start + len(block)] - line.twtt_ns[0]) / line.dt_ns
            found[name].append(_crests(signal, centre, reach))

    picks = {}
    for name, course in courses.items():
        position, value = (np.concatenate(part) for part in zip(*found[name]))
        twtt_ns = _along_phase(line.twtt_ns[0] + position * line.dt_ns, value, cycle_ns)
        column = np.arange(len(twtt_ns)) // image.traces_per_column
        confidence = course.confidence()[column]
        # Scatter from trace to trace measures the noise; a doubtful echo may be a cycle or two off.
        bend = np.pad(np.diff(twtt_ns, 2), 1, mode="edge") if len(twtt_ns) > 2 else 0 * twtt_ns
        scatter2 = np.abs(uniform_filter1d(bend**2 / 6, 2 * _PHASE_TRACES))
        sd_ns = np.sqrt(
            scatter2
            + (_PULSE_SHAPE_CYCLES * cycle_ns) ** 2
            + (2 * cycle_ns * (1 - confidence)) ** 2
        )
        kept = np.flatnonzero(confidence > 0)
        picks[name] = Picks(kept, twtt_ns[kept], sd_ns[kept], confidence[kept])
    return picks
