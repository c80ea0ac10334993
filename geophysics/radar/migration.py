"""Zero-offset time migration in the frequency–wavenumber domain."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import fft

from ..constants import LIGHT_M_US
from ..feedback import checkpoint
from ..firn.velocity_model import VelocityModel
from .radargram import Radargram, Traces

_ROWS_IN_CACHE = 32
_LEAD_SAMPLES = 32


def _aperture_traces(window_ns: float, spacing_m: float, velocity_m_us: float) -> int:
    """How far an echo can move sideways: the range of the last sample."""
    return int(window_ns * velocity_m_us / 2000 / spacing_m) + 16


def _by_stretch(
    traces: Traces,
    stretches: list[slice],
    migrate: Callable[[np.ndarray], np.ndarray],
    margin: int,
) -> Traces:
    """Migrate between the pauses in recording, so that no echo is carried across one."""

    def read(start: int, stop: int) -> np.ndarray:
        parts = []
        for own in stretches:
            first, last = max(start, own.start), min(stop, own.stop)
            if first < last:
                wide = slice(max(first - margin, own.start), min(last + margin, own.stop))
                parts.append(migrate(traces[wide])[first - wide.start : last - wide.start])
        return np.concatenate(parts) if len(parts) > 1 else parts[0]

    return Traces(traces.shape, read, max(traces.min_block, 4 * margin))


def _delayed(traces: Traces, delay_samples: np.ndarray, samples: int) -> Traces:
    """Each trace later by its own fraction of samples, in a record of this length."""
    size = fft.next_fast_len(max(samples, traces.shape[1]) + int(np.abs(delay_samples).max()) + 1)

    def read(start: int, stop: int) -> np.ndarray:
        turn = np.outer(delay_samples[start:stop], -2 * np.pi * fft.rfftfreq(size))
        spectrum = fft.rfft(traces[start:stop], size) * np.exp(1j * turn).astype(np.complex64)
        return fft.irfft(spectrum, size)[:, :samples]

    return Traces((len(traces), samples), read, traces.min_block)


def stolt(
    traces: np.ndarray, dt_ns: float, spacing_m: float, velocity_m_us: float, start_ns: float = 0.0
) -> np.ndarray:
    """Stolt's migration at one velocity: P(k, ω) moves to ω′ = √(ω² − (v k / 2)²), times ω′ / ω.

    The record is centred on time zero before the transform, which halves the speed at which the
    spectrum's phase turns, and divided by the sinc² that linear interpolation then multiplies by.
    """
    count, samples = traces.shape
    size = 2 * fft.next_fast_len(samples, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, velocity_m_us)
    width = fft.next_fast_len(count + min(aperture, 2 * count))
    middle = samples // 2
    droop = (np.sinc((np.arange(samples) - middle) / size) ** 2).astype(np.float32)
    centred = np.zeros((count, size), dtype=np.float32)
    centred[:, : samples - middle] = traces[:, middle:] / droop[middle:]
    centred[:, size - middle :] = traces[:, :middle] / droop[:middle]
    spectrum = fft.fft(fft.rfft(centred, workers=-1), width, axis=0, workers=-1, overwrite_x=True)
    del centred

    # Frequencies are counted in bins. Wavenumbers k and −k share one mapping.
    target = np.arange(size // 2 + 1, dtype=np.float32)
    lateral = (fft.rfftfreq(width, spacing_m) * velocity_m_us / 2000 * size * dt_ns).astype(
        np.float32
    )
    turn, start = np.float32(2 * np.pi / size), np.float32(start_ns / dt_ns)
    for first in range(0, len(lateral), _ROWS_IN_CACHE):
        rows = np.arange(first, min(first + _ROWS_IN_CACHE, len(lateral)))
        source = np.sqrt(target**2 + lateral[rows, None] ** 2)
        low = np.minimum(source, size // 2 - 1).astype(np.int32)
        scale = (source < size // 2) * (target + 1e-6) / (source + 1e-6)
        phase = turn * (start * (target - source) - middle * source)
        factor = np.empty(phase.shape, dtype=np.complex64)
        factor.real, factor.imag = scale * np.cos(phase), scale * np.sin(phase)
        upper = factor * (source - low.astype(np.float32))
        lower = factor - upper
        low += len(target) * np.arange(len(rows), dtype=np.int32)[:, None]
        both = [(side, spectrum[side].ravel()) for side in (rows, -rows)]
        for side, flat in both:
            spectrum[side] = flat.take(low) * lower + flat[1:].take(low) * upper
    checkpoint()
    spectrum = fft.ifft(spectrum, axis=0, workers=-1, overwrite_x=True)[:count]
    return fft.irfft(spectrum, size, workers=-1, overwrite_x=True)[:, :samples]


def migrate_stolt(radargram: Radargram, velocity_m_us: float) -> Radargram:
    twtt_ns, dt_ns, spacing_m = radargram.twtt_ns, radargram.dt_ns, radargram.spacing_m
    amplitude = _by_stretch(
        radargram.amplitude,
        radargram.stretches,
        lambda block: stolt(block, dt_ns, spacing_m, velocity_m_us, twtt_ns[0]),
        _aperture_traces(twtt_ns[-1], spacing_m, velocity_m_us),
    )
    return radargram.after("migration", f"Stolt, {velocity_m_us:.1f} m/µs", amplitude=amplitude)


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))


def phase_shift(
    traces: np.ndarray,
    dt_ns: float,
    spacing_m: float,
    velocity_m_us: np.ndarray,
    start_ns: float = 0.0,
) -> np.ndarray:
    """Gazdag's migration, for a velocity given at each sample of vertical two-way time.

    The wavefield is taken down a sample at a time by exp(i Δτ √(ω² − (v k / 2)²)), and its value
    at time zero is the image. The operator is renewed when the velocity has changed by 1 %. Once
    it changes no more, in solid ice, the wavefield is handed to `stolt`, which is much faster.
    """
    count, samples = traces.shape
    size = fft.next_fast_len(samples * 3 // 2, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, float(velocity_m_us.max()))
    width = fft.next_fast_len(count + min(aperture, 2 * count))
    spectrum = fft.fft(fft.rfft(traces, size, workers=-1), width, axis=0, workers=-1)
    # After a band-pass most frequencies are empty, and need not be carried down.
    energy = np.cumsum(np.linalg.norm(spectrum, axis=0).astype(float) ** 2)
    spectrum = spectrum[:, : np.searchsorted(energy, (1 - 1e-7) * energy[-1]) + 1].copy()
    omega = (2 * np.pi * fft.rfftfreq(size)[: spectrum.shape[1]]).astype(np.float32)
    lateral = (np.pi * fft.fftfreq(width, spacing_m) * dt_ns / 1000).astype(np.float32)
    band = np.round(np.log(velocity_m_us / velocity_m_us[-1]) / 0.01)
    renew = np.flatnonzero(np.diff(band, prepend=np.inf))
    if len(renew) == 1:
        return stolt(traces, dt_ns, spacing_m, _rms(velocity_m_us), start_ns)
    image = np.empty((renew[-1], width), dtype=np.complex64)
    both_signs = np.where(omega > 0, 2 / size, 1 / size).astype(np.complex64)
    for first in range(0, width, _ROWS_IN_CACHE):
        checkpoint()
        rows = slice(first, first + _ROWS_IN_CACHE)
        field = spectrum[rows]
        for top, bottom in zip(renew, renew[1:]):
            squared = omega**2 - (_rms(velocity_m_us[top:bottom]) * lateral[rows, None]) ** 2
            vertical = np.sqrt(np.maximum(squared, 0))
            step = (np.cos(vertical) + 1j * np.sin(vertical)) * (squared >= 0)
            if top == 0:
                field *= np.exp(1j * (vertical - omega) * start_ns / dt_ns) * (squared >= 0)
            for sample in range(top, bottom):
                image[sample, rows] = field @ both_signs
                field *= step
    sunk = fft.irfft(fft.ifft(spectrum, axis=0, workers=-1), size, workers=-1)
    # Stolt gets a few samples from above its top as well, lest it ring at a cut through an echo.
    lead = min(_LEAD_SAMPLES, int(renew[-1]))
    sunk = np.roll(sunk, lead, axis=1)[:count, : samples - renew[-1] + lead]
    below = stolt(sunk, dt_ns, spacing_m, _rms(velocity_m_us[renew[-1] :]), -lead * dt_ns)
    return np.hstack([fft.ifft(image, workers=-1).real.T[:count], below[:, lead:]])


def migrate_phase_shift(radargram: Radargram, model: VelocityModel) -> Radargram:
    """A flown line is first shifted to its median height, and taken down through that much air."""
    traces, dt_ns, spacing_m = radargram.amplitude, radargram.dt_ns, radargram.spacing_m
    surface_ns, air_ns, start_ns = radargram.surface_twtt_ns, 0.0, radargram.twtt_ns[0]
    if surface_ns is not None:
        air_ns = float(np.median(surface_ns))
        delay = (air_ns - surface_ns) / dt_ns
        traces = _delayed(traces, delay, traces.shape[1] + int(delay.max()))
    ice_ns = start_ns + dt_ns * (np.arange(traces.shape[1]) + 0.5) - air_ns
    velocity = model.velocity_at(model.depth_at(ice_ns))
    details = f"phase shift, {velocity[0]:.1f} to {velocity[-1]:.1f} m/µs"
    if surface_ns is not None:
        velocity[ice_ns < 0] = LIGHT_M_US
        details += f", under {air_ns * LIGHT_M_US / 2000:.0f} m of air"
    traces = _by_stretch(
        traces,
        radargram.stretches,
        lambda block: phase_shift(block, dt_ns, spacing_m, velocity, start_ns),
        _aperture_traces(radargram.twtt_ns[-1], spacing_m, float(velocity.max())),
    )
    if surface_ns is not None:
        traces = _delayed(traces, -delay, len(radargram.twtt_ns))
    return radargram.after("migration", details, amplitude=traces)
