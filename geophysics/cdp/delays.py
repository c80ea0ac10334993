"""How late each trace of a gather was recorded, going by the air wave."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import fft
from scipy.signal import savgol_filter

from .direct_waves import Arrival, Record

# The air wave changes its shape over the first few wavelengths, so only what it does from one trace
# to the next is read as the channels' delays. The rest is left to a steady drift.
_TREND_TRACES = 15
_LEAD_CYCLES = 0.3  # its front is clear of the surface wave sooner than its peak
_CLEAR_CYCLES = 2.0  # after the air wave, what arrives is another witness
_BETTER = 0.8  # delays are real if they leave less than this of the misfit between neighbours


def advanced(record: Record, delay_ns: np.ndarray) -> Record:
    """Each trace moved earlier by its own delay."""
    samples = record.signal.shape[1]
    size = fft.next_fast_len(samples + int(np.abs(delay_ns).max() / record.dt_ns) + 1)
    turn = np.outer(delay_ns.astype(np.float32), fft.fftfreq(size, record.dt_ns).astype(np.float32))
    spectrum = fft.fft(record.signal, size) * np.exp(np.complex64(2j * np.pi) * turn)
    return replace(record, signal=fft.ifft(spectrum, overwrite_x=True)[:, :samples].copy())


def _kinks_ns(record: Record, air: Arrival) -> np.ndarray:
    """Each inner trace's delay against the mean of its two neighbours, after the air wave."""
    signal, time_ns = record.signal, record.dt_ns * np.arange(record.signal.shape[1])
    late = time_ns > air.at(record.share[2:, None]) + _CLEAR_CYCLES * record.cycle_ns
    unit = signal / (np.abs(signal) + 1e-30)
    turn = np.sum(unit[:-2] * unit[2:] * unit[1:-1].conj() ** 2 * late, axis=1)
    return np.angle(turn) * record.cycle_ns / (4 * np.pi)


def channel_delays_ns(record: Record, air: Arrival) -> np.ndarray:
    """The delays that differ from trace to trace; zeros unless the reflections bear them out."""
    front_ns = air.at(record.share)[:, None] - _LEAD_CYCLES * record.cycle_ns
    before, front, after = record.along(front_ns + record.dt_ns * np.arange(-1, 2)).T
    # The air wave has a frequency of its own.
    per_ns = np.median(np.angle(after * before.conj())) / (2 * record.dt_ns)
    delay_ns = -np.unwrap(np.angle(front)) / max(per_ns, np.pi / record.cycle_ns)
    delay_ns -= savgol_filter(delay_ns, min(_TREND_TRACES, (len(front) - 1) | 1), 2)
    seen_ns, told_ns = _kinks_ns(record, air), -np.diff(delay_ns, 2) / 2
    rough, left = (
        np.mean((delay_ns - np.median(delay_ns)) ** 2) for delay_ns in (seen_ns, seen_ns - told_ns)
    )
    return delay_ns * (left < _BETTER * rough)
