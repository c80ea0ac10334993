"""Spectra and envelopes of traces. Time is the last axis."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from ..blas import matrix_product, single_threaded_blas

_SAMPLES_IN_CACHE = 2**16
_TILE_SAMPLES = 48  # a small dense matrix for so many is sooner done than one sparse one
_HILBERT_FADE = 8.0  # leaves 99.7 % at the band-pass's low corner
_IN_PEAK = 0.3  # of the spectrum's top: what is lower is noise or a harmonic


def _by_spectrum(traces: np.ndarray, response: np.ndarray, pad: np.ndarray | None) -> np.ndarray:
    """Filtered so few at a time that they stay in the cache. They are padded with zeros, or with
    these shares of the way from the last sample back to the first.
    """
    samples, size = traces.shape[-1], 2 * (len(response) - 1)
    rows, dtype = traces.reshape(-1, samples), np.result_type(traces, np.float32)
    response = response.astype(np.result_type(dtype, np.complex64))
    result, count = np.empty(rows.shape, dtype), max(_SAMPLES_IN_CACHE // samples, 1)
    padded = np.zeros((min(count, len(rows)), size), dtype)
    for first in range(0, len(rows), count):
        part = rows[first : first + count]
        padded[: len(part), :samples] = part
        if pad is not None:
            padded[: len(part), samples:] = part[:, -1:] + (part[:, :1] - part[:, -1:]) * pad
        spectrum = fft.rfft(padded[: len(part)])
        spectrum *= response
        result[first : first + count] = fft.irfft(spectrum, size, overwrite_x=True)[:, :samples]
    return result.reshape(traces.shape)


def interpolator(taps: np.ndarray, weights: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """A function of traces, each of whose samples is the weighted sum of a row of nearby `taps`."""
    tiles, weights = [], np.broadcast_to(weights, taps.shape)
    for first in range(0, len(taps), _TILE_SAMPLES):
        out = slice(first, first + _TILE_SAMPLES)
        near = slice(taps[out].min(), taps[out].max() + 1)
        matrix = np.zeros((near.stop - near.start, len(taps[out])), np.float32)
        np.add.at(matrix, (taps[out] - near.start, np.c_[: matrix.shape[1]]), weights[out])
        tiles.append((near, matrix, out))

    @single_threaded_blas()  # the tiles are too small to share out
    def interpolated(traces: np.ndarray) -> np.ndarray:
        result = np.empty((len(traces), len(taps)), np.float32)
        for near, matrix, out in tiles:
            matrix_product(traces[:, near], matrix, result[:, out])
        return result

    return interpolated


def quadrature(traces: np.ndarray, cycle_samples: float | None = None) -> np.ndarray:
    """The Hilbert transform. Padded, so the ends do not wrap.

    It spreads a cut or clipped pulse over the whole trace, where it can drown echoes 60 dB weaker.
    Given their cycle, it is faded out towards 0 Hz and Nyquist instead.
    """
    frequency = fft.rfftfreq(8 * fft.next_fast_len(traces.shape[-1] * 9 // 64 + 2, real=True))
    from_edge = np.minimum(frequency, 0.5 - frequency)
    fade = np.tanh(_HILBERT_FADE * cycle_samples * from_edge) if cycle_samples else from_edge > 0
    return _by_spectrum(traces, -1j * fade, None)


def analytic(traces: np.ndarray, cycle_samples: float | None = None) -> np.ndarray:
    """The analytic signal, whose modulus is the envelope."""
    signal = traces.astype(np.result_type(traces, np.complex64))
    signal.imag = quadrature(traces, cycle_samples)
    return signal


def filtered(traces: np.ndarray, response: np.ndarray) -> np.ndarray:
    """Multiply the spectrum by a response given at `filter_frequencies_mhz`."""
    turn = np.linspace(0, np.pi, 2 * (len(response) - 1) - traces.shape[-1], dtype=np.float32)
    return _by_spectrum(traces, response, (1 - np.cos(turn)) / 2)  # so that no step rings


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
    gain = (np.abs(power) / power.max() + 1e-9) ** -0.25 / np.sqrt(power.max())
    spectrum = np.mean(np.abs(fft.rfft((traces * gain).astype(np.float32))) ** 2, 0, float)
    spectrum = gaussian_filter1d(spectrum, max(samples / 400, 0.5))
    spectrum = np.maximum(spectrum - np.median(spectrum), 0)[1:]
    frequency_mhz = 1000 * fft.rfftfreq(samples, dt_ns)[1:]
    weight = np.where(spectrum >= _IN_PEAK * spectrum.max(), spectrum, 0) + 1e-300
    return float(np.average(frequency_mhz, weights=weight))


def ricker(time_ns: np.ndarray, frequency_mhz: float) -> np.ndarray:
    """(1 − 2 u²) exp(−u²) with u = π f t: a zero-phase pulse of unit height."""
    u2 = (np.pi * frequency_mhz * time_ns / 1000) ** 2
    return (1 - 2 * u2) * np.exp(-u2)
