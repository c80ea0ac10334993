"""From a rough time on each trace to the echo's own, to a fraction of a sample."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import uniform_filter1d
from scipy.signal import savgol_filter

from ..numerics import parabola_vertex, sample_rows
from ..radar.radargram import Radargram
from .power_image import echo_signal

CREST_ROWS = 1.2  # a route runs within this many pulse widths of its crest
# The envelope's peak is not quite the same point of the pulse in the direct wave and in an echo.
PULSE_SHAPE_CYCLES = 0.04
_FELT_CYCLES = 12  # what lies further from a crest has under a millionth of a say in its envelope
_PHASE_TRACES = 15
_STEADY_PHASE = 0.7  # the length of the mean of neighbours' phases, as unit vectors
_CLEAR_POLARITY = 0.35  # the mean cosine of the phase; below it the pulse is nearer a quarter turn
_SAME_CYCLE = 0.6  # a phase that moves a pick by more of a cycle is another echo's


@dataclass(frozen=True)
class Crests:
    """For each trace. `signal` is the analytic signal at the crest, or the root of the power."""

    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    signal: np.ndarray

    @property
    def power_db(self) -> np.ndarray:
        envelope = np.abs(self.signal)
        return 20 * np.log10(np.where(envelope > 0, envelope, np.nan))

    @property
    def polarity(self) -> np.ndarray:
        """The sign of the pulse's main lobe, or 0 where it has none. NaN for recorded power."""
        if not np.iscomplexobj(self.signal):
            return np.full(len(self.signal), np.nan)
        cosine = uniform_filter1d(np.cos(np.angle(self.signal)), _PHASE_TRACES)
        return np.where(np.abs(cosine) > _CLEAR_POLARITY, np.sign(cosine), 0.0)


def _crests(signal: np.ndarray, centre: np.ndarray, reach: int) -> tuple[np.ndarray, np.ndarray]:
    """The envelope's peak near a sample on each trace: its position, and the signal there."""
    window = np.round(centre).astype(int)[:, None] + np.arange(-reach - 1, reach + 2)
    window = np.clip(window, 0, signal.shape[1] - 1)
    envelope = np.abs(np.take_along_axis(signal, window, axis=1))
    best, traces = envelope[:, 1:-1].argmax(axis=1) + 1, np.arange(len(signal))
    position = window[traces, best] + parabola_vertex(
        *(envelope[traces, best + n] for n in (-1, 0, 1))
    )
    position = np.clip(position, 0, signal.shape[1] - 1)
    # Between samples the phase may be interpolated, but the modulus would sag.
    value = sample_rows(signal, position[:, None])[:, 0]
    return position, value * envelope[traces, best] / np.maximum(np.abs(value), 1e-37)


def _along_phase(twtt_ns: np.ndarray, value: np.ndarray, cycle_ns: float) -> np.ndarray:
    """Where neighbours agree on the echo's phase, time it by that: noise moves it far less."""
    if len(twtt_ns) < 2 * _PHASE_TRACES or not np.iscomplexobj(value):
        return twtt_ns
    smooth_ns, per_ns = savgol_filter(twtt_ns, 2 * _PHASE_TRACES - 1, 2), 2 * np.pi / cycle_ns
    phase = np.angle(value) - per_ns * (twtt_ns - smooth_ns)  # at the smoothed time
    cosine, sine = (uniform_filter1d(part(phase), _PHASE_TRACES) for part in (np.cos, np.sin))
    refined_ns = smooth_ns - np.angle(np.exp(1j * phase) * (cosine - 1j * sine)) / per_ns
    agreed = np.hypot(cosine, sine) > _STEADY_PHASE
    return np.where(
        agreed & (np.abs(refined_ns - twtt_ns) < _SAME_CYCLE * cycle_ns), refined_ns, twtt_ns
    )


def _scatter_ns(twtt_ns: np.ndarray, cycle_ns: float) -> np.ndarray:
    """Scatter from trace to trace measures the noise. A leap to another echo is no part of it."""
    bend = np.pad(np.diff(twtt_ns, 2), 1, mode="edge") if len(twtt_ns) > 2 else 0 * twtt_ns
    bend = np.minimum(np.abs(bend), 3 * cycle_ns)
    return np.sqrt(np.abs(uniform_filter1d(bend**2 / 6, 2 * _PHASE_TRACES)))


def time_crests(
    line: Radargram, rough_ns: Mapping[str, np.ndarray], cycle_ns: float, reach_ns: float
) -> dict[str, Crests]:
    """The peak of the envelope within reach of each rough time, in one pass over the line."""
    if not rough_ns:
        return {}
    reach = max(round(reach_ns / line.dt_ns), 1)
    margin = reach + round(_FELT_CYCLES * cycle_ns / line.dt_ns) + 2

    def in_block(start: int, block: np.ndarray) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        rough = (time_ns[start : start + len(block)] for time_ns in rough_ns.values())
        centres = (np.array(list(rough)) - line.twtt_ns[0]) / line.dt_ns
        inside = np.clip(np.nan_to_num(centres), 0, block.shape[1])
        top = inside.min(axis=0).astype(int) - margin
        samples = min(int((inside.max(axis=0) - top).max()) + margin, block.shape[1])
        first = np.clip(top, 0, block.shape[1] - samples)
        near = sliding_window_view(block, samples, axis=1)[np.arange(len(block)), first]
        signal = echo_signal(line, near, cycle_ns)
        found = (_crests(signal, centre - first, reach) for centre in centres)
        return {name: (first + at, value) for name, (at, value) in zip(rough_ns, found)}

    def joined(parts: list[tuple[np.ndarray, np.ndarray]]) -> Crests:
        position, value = (np.concatenate(part) for part in zip(*parts))
        crest_ns = line.twtt_ns[0] + position * line.dt_ns
        times = [
            _along_phase(crest_ns[stretch], value[stretch], cycle_ns) for stretch in line.stretches
        ]
        scatter_ns = np.concatenate([_scatter_ns(time_ns, cycle_ns) for time_ns in times])
        sd_ns = np.hypot(scatter_ns, PULSE_SHAPE_CYCLES * cycle_ns)
        return Crests(np.concatenate(times), sd_ns, value)

    found = list(line.amplitude.each_block(in_block))
    return {name: joined([block[name] for block in found]) for name in rough_ns}
