"""Zero-offset time migration in the frequency–wavenumber domain."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from scipy import fft

from ..constants import LIGHT_M_US
from ..feedback import checkpoint
from ..firn.velocity_model import VelocityModel
from ..threads import free_cores, threaded
from .radargram import BLOCK_SAMPLES, Radargram, Traces
from .signal import in_batches

_ROWS_AT_ONCE = 96  # of wavenumbers: with fewer, threads mostly wait for Python's lock
_BINS_IN_CACHE = 2**15
_MAPPINGS_KEPT = 64  # of 1 MB each
_LEAD_SAMPLES = 32
_SLAB_CHANGE = 0.01  # of the velocity, within a slab that one operator takes down


def _aperture_traces(window_ns: float, spacing_m: float, velocity_m_us: float) -> int:
    """How far an echo can move sideways: the range of the last sample."""
    return int(window_ns * velocity_m_us / 2000 / spacing_m) + 16


def _by_stretch(
    traces: Traces, stretches: list[slice], migrate: Callable[[np.ndarray], np.ndarray], margin: int
) -> Traces:
    """Migrate between the pauses in recording, so that no echo is carried across one."""

    def read(start: int, stop: int) -> np.ndarray:
        parts = []
        for stretch in stretches:
            first, last = max(start, stretch.start), min(stop, stretch.stop)
            if first < last:
                wide = slice(max(first - margin, stretch.start), min(last + margin, stretch.stop))
                parts.append(migrate(traces[wide])[first - wide.start : last - wide.start])
        return np.concatenate(parts) if len(parts) > 1 else parts[0]

    # Margins are worked on twice, so blocks are many margins wide where memory allows.
    roomy = min(12 * margin, 2 * BLOCK_SAMPLES // traces.shape[1])
    return Traces(traces.shape, read, max(traces.min_block, 4 * margin, roomy))


def _delayed(traces: Traces, delay_samples: np.ndarray, samples: int) -> Traces:
    """Each trace later by its own fraction of samples, in a record of this length."""
    size = fft.next_fast_len(max(samples, traces.shape[1]) + int(np.abs(delay_samples).max()) + 1)

    def read(start: int, stop: int) -> np.ndarray:
        turn = np.outer(delay_samples[start:stop], -2 * np.pi * fft.rfftfreq(size))
        spectrum = fft.rfft(traces[start:stop], size) * _phasor(turn)
        return fft.irfft(spectrum, size)[:, :samples]

    return Traces((len(traces), samples), read, traces.min_block)


def _phasor(phase: np.ndarray) -> np.ndarray:
    """exp(i × phase) in single precision, several times sooner."""
    turn = np.empty(phase.shape, dtype=np.complex64)
    turn.real, turn.imag = np.cos(phase), np.sin(phase)
    return turn


@lru_cache(maxsize=_MAPPINGS_KEPT)
def _stolt_mapping(
    rows: range, lateral_bins: float, size: int, middle: int, start_samples: float
) -> tuple[np.ndarray, list[np.ndarray]]:
    """For each frequency of these wavenumbers: the flat index of the first of the three bins that
    it comes from, and their factors. Most blocks of a line share one mapping.
    """
    target = np.arange(size // 2 + 1, dtype=np.float32)
    source = np.sqrt(target**2 + (lateral_bins * np.array(rows)).astype(np.float32)[:, None] ** 2)
    nearest = np.clip(np.rint(source), 1, size // 2 - 1)
    scale = (source < size // 2) * (target + 1e-6) / (source + 1e-6)
    phase = np.float32(2 * np.pi / size) * (
        np.float32(start_samples) * (target - source) - middle * source
    )
    factor, beyond = scale * _phasor(phase), source - nearest
    spline = (0.5 - beyond) ** 2 / 2, 0.75 - beyond**2, (0.5 + beyond) ** 2 / 2
    first = nearest.astype(np.intp) - 1 + len(target) * np.arange(len(rows))[:, None]
    return first, [factor * weight for weight in spline]


def stolt(
    traces: np.ndarray, dt_ns: float, spacing_m: float, velocity_m_us: float, start_ns: float = 0.0
) -> np.ndarray:
    """Stolt's migration, which moves each echo to where it came from along the line.

    P(k, ω) moves to ω′ = √(ω² − (v k / 2)²), times ω′ / ω. It holds for one velocity, zero offset,
    a plane surface and no echoes from the side. The record is centred on time zero before the
    transform, which halves the speed at which the spectrum's phase turns, and divided by the sinc³
    that the quadratic spline then multiplies by.

    Parameters
    ----------
    traces : by trace and sample, evenly spaced
    dt_ns, spacing_m : between samples in ns, and between traces in m
    velocity_m_us : v, in m/µs
    start_ns : the two-way time of the first sample, in ns

    Sources
    -------
    Stolt 1978.
    """
    (count, samples), cores = traces.shape, free_cores()
    size = 2 * fft.next_fast_len(samples, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, velocity_m_us)
    width = fft.next_fast_len(count + min(aperture, 2 * count), real=True)
    middle, batch = samples // 2, max(_BINS_IN_CACHE // (size // 2), 1)
    boost = (np.sinc((np.arange(samples) - middle) / size) ** -3).astype(np.float32)
    spectrum = np.zeros((width, size // 2 + 1), dtype=np.complex64)
    centred = np.zeros((batch, size), dtype=np.float32)
    for first in range(0, count, batch):
        part = traces[first : first + batch]
        band = centred[: len(part)]
        np.multiply(part[:, middle:], boost[middle:], out=band[:, : samples - middle])
        np.multiply(part[:, :middle], boost[:middle], out=band[:, size - middle :])
        spectrum[first : first + len(part)] = fft.rfft(band)
    checkpoint()
    spectrum = fft.fft(spectrum, axis=0, workers=cores, overwrite_x=True)

    # Frequencies are counted in bins. Wavenumbers k and −k share one mapping.
    lateral_bins = velocity_m_us / 2000 * size * dt_ns / (width * spacing_m)
    for first in range(0, width // 2 + 1, batch):
        rows = range(first, min(first + batch, width // 2 + 1))
        at, factors = _stolt_mapping(rows, lateral_bins, size, middle, start_ns / dt_ns)
        both = [(side, spectrum[side].ravel()) for side in (np.array(rows), -np.array(rows))]
        for side, flat in both:
            moved = flat.take(at) * factors[0]
            for tap in (1, 2):
                moved += flat[tap:].take(at) * factors[tap]
            spectrum[side] = moved
    checkpoint()
    spectrum = fft.ifft(spectrum, axis=0, workers=cores, overwrite_x=True)[:count]
    return in_batches(
        lambda part: fft.irfft(part, size)[:, :samples], spectrum, samples, np.float32
    )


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


def _continue_downward(field: np.ndarray, step: np.ndarray, samples: int) -> np.ndarray:
    """The field's sum over frequency at each of so many steps. The field is left after the last.

    Powers of the step turn several samples into one matrix product.
    """
    stride = min(round((2 * samples) ** 0.5), samples)
    powers = np.empty((len(step), stride + 1, step.shape[-1]), dtype=np.complex64)
    powers[:, 0] = 1
    for power in range(stride):
        np.multiply(powers[:, power], step[:, 0], out=powers[:, power + 1])
    sums = []
    for start in range(0, samples, stride):
        count = min(stride, samples - start)
        sums.append(powers[:, :count] @ field.transpose(0, 2, 1))
        field *= powers[:, count, None]
    return np.concatenate(sums, axis=1).transpose(1, 0, 2)


def phase_shift(
    traces: np.ndarray,
    dt_ns: float,
    spacing_m: float,
    velocity_m_us: np.ndarray,
    start_ns: float = 0.0,
) -> np.ndarray:
    """Gazdag's migration, for a velocity that changes with depth but not along the line.

    The wavefield is taken down a sample at a time by exp(i Δτ √(ω² − (v k / 2)²)), and its value
    at time zero is the image. The operator is renewed when the velocity has changed by 1 %. Once
    it changes no more, in solid ice, the wavefield is handed to `stolt`, which is much faster.

    Parameters
    ----------
    traces : by trace and sample, evenly spaced
    dt_ns, spacing_m : between samples in ns, and between traces in m
    velocity_m_us : v at each sample of vertical two-way time, in m/µs
    start_ns : the two-way time of the first sample, in ns

    Sources
    -------
    Gazdag 1978.
    """
    count, samples = traces.shape
    size = fft.next_fast_len(samples * 3 // 2, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, float(velocity_m_us.max()))
    width = fft.next_fast_len(count + min(aperture, 2 * count))
    spectrum = fft.fft(
        fft.rfft(traces, size, workers=free_cores()), width, axis=0, workers=free_cores()
    )
    # After a band-pass most frequencies are empty, and need not be carried down.
    energy = np.cumsum(np.linalg.norm(spectrum, axis=0).astype(float) ** 2)
    spectrum = spectrum[:, : np.searchsorted(energy, (1 - 1e-7) * energy[-1]) + 1].copy()
    omega = (2 * np.pi * fft.rfftfreq(size)[: spectrum.shape[1]]).astype(np.float32)
    lateral = (np.pi * fft.fftfreq(width, spacing_m) * dt_ns / 1000).astype(np.float32)
    band = np.round(np.log(velocity_m_us / velocity_m_us[-1]) / _SLAB_CHANGE)
    renew = np.flatnonzero(np.diff(band, prepend=np.inf))
    if len(renew) == 1:
        return stolt(traces, dt_ns, spacing_m, _rms(velocity_m_us), start_ns)
    image = np.empty((renew[-1], width), dtype=np.complex64)
    both_signs = np.where(omega > 0, 2 / size, 1 / size).astype(np.float32)
    slabs = [
        (top, bottom, _rms(velocity_m_us[top:bottom])) for top, bottom in zip(renew, renew[1:])
    ]

    def take_down(first: int) -> None:
        wavenumbers = np.arange(first, min(first + _ROWS_AT_ONCE, width // 2 + 1))
        rows = np.column_stack([wavenumbers, -wavenumbers])  # k and −k share each operator
        field = spectrum[rows] * both_signs
        for top, bottom, velocity in slabs:
            squared = omega**2 - (velocity * lateral[wavenumbers, None, None]) ** 2
            vertical = np.sqrt(np.maximum(squared, 0))
            if top == 0:
                field *= _phasor((vertical - omega) * np.float32(start_ns / dt_ns)) * (squared >= 0)
            step = _phasor(vertical) * (squared >= 0)
            image[top:bottom, rows] = _continue_downward(field, step, bottom - top)
        spectrum[rows] = field / both_signs

    list(threaded(take_down, range(0, width // 2 + 1, _ROWS_AT_ONCE)))
    sunk = fft.irfft(fft.ifft(spectrum, axis=0, workers=free_cores()), size, workers=free_cores())
    # Stolt gets a few samples from above its top as well, lest it ring at a cut through an echo.
    lead = min(_LEAD_SAMPLES, int(renew[-1]))
    sunk = np.roll(sunk, lead, axis=1)[:count, : samples - renew[-1] + lead]
    below = stolt(sunk, dt_ns, spacing_m, _rms(velocity_m_us[renew[-1] :]), -lead * dt_ns)
    return np.hstack([fft.ifft(image, workers=free_cores()).real.T[:count], below[:, lead:]])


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
