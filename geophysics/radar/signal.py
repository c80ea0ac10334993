"""Spectra and envelopes of traces. Time is the last axis."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

_SAMPLES_IN_CACHE = 2**16
_HILBERT_FADE = 8.0  # leaves 99.7 % at the band-pass's low corner
_IN_PEAK = 0.3  # of the spectrum's top: what is lower is noise or a harmonic


def in_batches(
    function: Callable[[np.ndarray], np.ndarray], traces: np.ndarray, samples: int, dtype: Any
) -> np.ndarray:
    """A function of single traces, applied to so few at a time that they stay in the cache."""
    rows, count = traces.reshape(-1, traces.shape[-1]), max(_SAMPLES_IN_CACHE // samples, 1)
    result = np.empty((len(rows), samples), dtype)
    for first in range(0, len(rows), count):
        result[first : first + count] = function(rows[first : first + count])
    return result.reshape(*traces.shape[:-1], samples)


def analytic(traces: np.ndarray, cycle_samples: float | None = None) -> np.ndarray:
    """The analytic signal, whose modulus is the envelope. Padded, so the ends do not wrap.

    The Hilbert transform spreads a cut or clipped pulse over the whole trace, where it can drown
    echoes 60 dB weaker. Given their cycle, it is faded out towards 0 Hz and Nyquist instead.
    """
    samples = traces.shape[-1]
    size = fft.next_fast_len(samples + samples // 8 + 8, real=True)
    from_edge = np.minimum(fft.rfftfreq(size), 0.5 - fft.rfftfreq(size))
    fade = np.tanh(_HILBERT_FADE * cycle_samples * from_edge) if cycle_samples else 1
    turn = np.asarray(-1j * fade, np.complex64)

    def quadrature(part: np.ndarray) -> np.ndarray:
        spectrum = fft.rfft(part, size)
        spectrum *= turn
        return fft.irfft(spectrum, size, overwrite_x=True)[:, :samples]

    signal = traces.astype(np.result_type(traces, np.complex64))
    signal.imag = in_batches(quadrature, traces, samples, signal.real.dtype)
    return signal


def filtered(traces: np.ndarray, response: np.ndarray) -> np.ndarray:
    """Multiply the spectrum by a response given at `filter_frequencies_mhz`."""
    samples, size = traces.shape[-1], 2 * (len(response) - 1)
    dtype = np.result_type(traces, np.float32)
    blend = (0.5 - 0.5 * np.cos(np.linspace(0, np.pi, size - samples))).astype(dtype)
    response = response.astype(np.result_type(dtype, np.complex64))

    def apply(part: np.ndarray) -> np.ndarray:
        # The padding runs from the last sample back to the first, so that there is no step to ring.
        spectrum = fft.rfft(np.hstack([part, part[:, -1:] + (part[:, :1] - part[:, -1:]) * blend]))
        spectrum *= response
        return fft.irfft(spectrum, size, overwrite_x=True)[:, :samples]

    return in_batches(apply, traces, samples, dtype)


def filter_frequencies_mhz(samples: int, dt_ns: float) -> np.ndarray:
    """Of a trace padded by an eighth or more, to a length rich in twos, which is the fastest."""
    return 1000 * fft.rfftfreq(
        128 * fft.next_fast_len((samples * 9 // 8 + 16) // 128 + 1, real=True), dt_ns
    )


def butterworth(frequency_mhz: np.ndarray, low_mhz: float, high_mhz: float) -> np.ndarray:
    """The gain of a fourth-order band-pass run forwards and backwards: zero phase."""
    ratio = np.maximum(frequency_mhz, 1e-9)
    return 1 / ((1 + (low_mhz / ratio) ** 8) * (1 + (ratio / high_mhz) ** 8))


def band_passed(traces: np.ndarray, dt_ns: float, low_mhz: float, high_mhz: float) -> np.ndarray:
    frequency_mhz = filter_frequencies_mhz(traces.shape[-1], dt_ns)
    return filtered(traces, butterworth(frequency_mhz, low_mhz, high_mhz))


def dominant_frequency_mhz(traces: np.ndarray, dt_ns: float, starts_quiet: bool = False) -> float:
    """The centre of the spectral peak of the echoes, above wow and white noise.

    A record that may start on its direct wave is mirrored there, or that wave would pass for wow.
    """
    samples, ends = traces.shape[-1], "nearest" if starts_quiet else "reflect"
    traces = traces - uniform_filter1d(traces, max(samples // 16, 3), mode=ends)
    # Halfway to equal strength at all times: the direct wave cannot rule, nor can late noise.
    power = uniform_filter1d(np.mean(traces.astype(float) ** 2, axis=0), max(samples // 16, 3))
    if not power.max() > 0:
        return 1000 / (8 * dt_ns)
    spectrum = np.mean(
        np.abs(fft.rfft(traces / (np.abs(power) + 1e-9 * power.max()) ** 0.25)) ** 2, 0
    )
    spectrum = gaussian_filter1d(spectrum, max(samples / 400, 0.5))
    spectrum = np.maximum(spectrum - np.median(spectrum), 0)[1:]
    frequency_mhz = 1000 * fft.rfftfreq(samples, dt_ns)[1:]
    weight = np.where(spectrum >= _IN_PEAK * spectrum.max(), spectrum, 0) + 1e-300
    return float(np.average(frequency_mhz, weights=weight))


def ricker(time_ns: np.ndarray, frequency_mhz: float) -> np.ndarray:
    """(1 − 2 u²) exp(−u²) with u = π f t: a zero-phase pulse of unit height."""
    u2 = (np.pi * frequency_mhz * time_ns / 1000) ** 2
    return (1 - 2 * u2) * np.exp(-u2)
