"""Zero-offset time migration in the frequency–wavenumber domain."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from scipy import fft, sparse

from ..constants import LIGHT_M_US
from ..feedback import without_progress
from ..firn.velocity_model import VelocityModel
from ..threads import free_cores, threaded
from .radargram import BLOCK_SAMPLES, Radargram, Traces

_BINS_IN_CACHE = 2**16
_MAPPINGS_KEPT = 28  # of 2.4 MB each
_KAISER_BETA, _BIN_STEPS = 5.6, 2048  # the window that lets least of the record's copies through
_LEAD_SAMPLES = 32
_LEFT_BEHIND = 1e-7  # of the energy, in the highest frequencies
_STEPS_UNRENEWED = 64  # of a recurrence, whose rounding grows as their square
# Of the velocity: its range within a slab, where its errors cancel, and its departure in solid ice.
_SLAB_CHANGE, _SOLID = 0.03, 0.005


def _aperture_traces(window_ns: float, spacing_m: float, velocity_m_us: float) -> int:
    """How far an echo can move sideways: the range of the last sample."""
    return int(window_ns * velocity_m_us / 2000 / spacing_m) + 16


def _by_stretch(
    traces: Traces,
    stretches: list[slice],
    migrate: Callable[[np.ndarray, bool], np.ndarray],
    margin: int,
) -> Traces:
    """Migrate between the pauses in recording, so that no echo is carried across one.

    `migrate` is told whether its traces have a whole margin at both ends.
    """

    def read(start: int, stop: int) -> np.ndarray:
        parts = []
        for stretch in stretches:
            first, last = max(start, stretch.start), min(stop, stretch.stop)
            if first < last:
                wide = slice(max(first - margin, stretch.start), min(last + margin, stretch.stop))
                image = migrate(traces[wide], wide.stop - wide.start == last - first + 2 * margin)
                parts.append(image[first - wide.start : last - wide.start])
        return np.concatenate(parts) if len(parts) > 1 else parts[0]

    # Margins are worked on twice, so blocks are many margins wide where memory allows.
    roomy = min(12 * margin, 2 * BLOCK_SAMPLES // traces.shape[1])
    blocks = -(-len(traces) // max(4 * margin, roomy))
    return Traces(traces.shape, read, max(traces.min_block, -(-len(traces) // blocks)))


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


def _cosines_and_sines(waves: np.ndarray) -> np.ndarray:
    """A view of each wavenumber's complex trace as two real ones, which migrate alike."""
    return waves[..., None].view(np.float32).transpose(2, 0, 1)


@lru_cache(maxsize=4)
def _interpolator(samples: int, size: int) -> tuple[np.ndarray, np.ndarray]:
    """The weights of three bins, for each fraction of a bin beyond the first one's reach; and the
    gain by sample that makes up for them. They pass the record, and stop its copies.
    """
    away = np.linspace(-1.5, 1.5, 3 * _BIN_STEPS + 1)
    window = np.kaiser(len(away), _KAISER_BETA)
    turns = (np.arange(samples) - samples // 2) / size
    few = slice(16, None, 32)  # of its points serve for the window's own transform
    passed = 3 * np.mean(np.cos(2 * np.pi * np.outer(turns, away[few])) * window[few], axis=1)
    weights = window * _phasor(-2 * np.pi * away * (samples // 2) / size)
    by_fraction = weights[:-1].reshape(3, -1)[::-1].T
    return by_fraction.astype(np.complex64, order="C"), (1 / passed).astype(np.float32)


@lru_cache(maxsize=_MAPPINGS_KEPT)
def _stolt_mapping(
    rows: range, lateral_bins: float, samples: int, size: int, start_samples: float
) -> sparse.csr_matrix:
    """From the spectra of these wavenumbers, end to end, to those of their image. Frequencies are
    counted in bins. Most blocks of a line share one mapping.
    """
    target = np.arange(size // 2 + 1, dtype=np.float32)
    source = np.sqrt(target**2 + (lateral_bins * np.array(rows)).astype(np.float32)[:, None] ** 2)
    delay = np.float32(2 * np.pi * start_samples / size) * (target - source)
    factor = (source < size // 2 - 0.5) * (target + 1e-6) / (source + 1e-6) * _phasor(delay)
    steps = ((np.minimum(source, size // 2 - 1) + 0.5) * _BIN_STEPS + 0.5).astype(np.int32)
    nearest, fraction = np.divmod(steps, _BIN_STEPS)
    weights = _interpolator(samples, size)[0].take(fraction, axis=0)
    is_zero = nearest == 0  # the bin below it is the conjugate of that above
    weights[is_zero, 0] = weights[is_zero, 0].conj()
    nearest += len(target) * np.arange(len(rows), dtype=np.int32)[:, None]
    bins = np.stack([nearest - 1 + 2 * is_zero, nearest, nearest + 1], axis=-1)
    weights *= factor.repeat(3).reshape(weights.shape)
    starts = np.arange(0, bins.size + 1, 3)
    return sparse.csr_matrix((weights.ravel(), bins.ravel(), starts), (source.size, source.size))


def stolt(
    traces: np.ndarray,
    dt_ns: float,
    spacing_m: float,
    velocity_m_us: float,
    start_ns: float = 0.0,
    has_margins: bool = False,
) -> np.ndarray:
    """Stolt's migration, which moves each echo to where it came from along the line.

    P(k, ω) moves to ω′ = √(ω² − (v k / 2)²), times ω′ / ω. It holds for one velocity, zero offset,
    a plane surface and no echoes from the side. The spectrum of a record padded by a half is
    interpolated with a Kaiser window, which errs by 1.5 % at most.

    Parameters
    ----------
    traces : by trace and sample, evenly spaced
    dt_ns, spacing_m : between samples in ns, and between traces in m
    velocity_m_us : v, in m/µs
    start_ns : the two-way time of the first sample, in ns
    has_margins : whether the traces at both ends will be dropped, so that they may wrap round

    Sources
    -------
    Stolt 1978.
    """
    (count, samples), cores = traces.shape, free_cores()
    size = 2 * fft.next_fast_len(samples * 3 // 4 + 2, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, velocity_m_us)
    width = fft.next_fast_len(count + (0 if has_margins else min(aperture, 2 * count)), real=True)
    waves = fft.rfft(traces.astype(np.float32, copy=False), width, axis=0, workers=cores)
    pairs = _cosines_and_sines(waves)
    lateral_bins = velocity_m_us / 2000 * size * dt_ns / (width * spacing_m)
    boost, batch = _interpolator(samples, size)[1], max(_BINS_IN_CACHE // (size // 2), 1)

    def migrate(first: int) -> None:
        part = pairs[:, first : first + batch]
        rows = range(first, first + part.shape[1])
        mapping = _stolt_mapping(rows, lateral_bins, samples, size, start_ns / dt_ns)
        padded = np.zeros((*part.shape[:2], size), np.float32)
        np.multiply(part, boost, out=padded[..., :samples])
        for trace, spectrum in zip(part, fft.rfft(padded)):
            moved = (mapping @ spectrum.ravel()).reshape(spectrum.shape)
            trace[:] = fft.irfft(moved, size, overwrite_x=True)[:, :samples]

    with without_progress():
        list(threaded(migrate, range(0, len(waves), batch)))
    return fft.irfft(waves, width, axis=0, workers=cores, overwrite_x=True)[:count]


def migrate_stolt(radargram: Radargram, velocity_m_us: float) -> Radargram:
    twtt_ns, dt_ns, spacing_m = radargram.twtt_ns, radargram.dt_ns, radargram.spacing_m
    amplitude = _by_stretch(
        radargram.amplitude,
        radargram.stretches,
        lambda block, whole: stolt(block, dt_ns, spacing_m, velocity_m_us, twtt_ns[0], whole),
        _aperture_traces(twtt_ns[-1], spacing_m, velocity_m_us),
    )
    return radargram.after("migration", f"Stolt, {velocity_m_us:.1f} m/µs", amplitude=amplitude)


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.mean(values**2)))


def _slabs(velocity_m_us: np.ndarray) -> list[tuple[int, int, float]]:
    """The top, bottom and velocity of each, down to where the velocity changes no more."""
    change = np.log(velocity_m_us / velocity_m_us[-1])
    solid = np.flatnonzero(np.abs(change) > _SOLID).max(initial=-1) + 1
    edges = [*np.flatnonzero(np.diff(change[:solid] // _SLAB_CHANGE, prepend=np.inf)), solid]
    edges = sorted(
        {n for ends in zip(edges, edges[1:]) for n in (*range(*ends, _STEPS_UNRENEWED), solid)}
    )
    return [(top, bottom, _rms(velocity_m_us[top:bottom])) for top, bottom in zip(edges, edges[1:])]


def _imaged(parts: np.ndarray, phase: np.ndarray, step: np.ndarray, samples: int) -> np.ndarray:
    """The real part of Σ spectrum × exp(i (phase + n × step)) over frequency, for each n.

    `parts` are the spectrum's real and imaginary ones, by trace, wavenumber and frequency.
    """
    (real, imaginary), cosine, sine = parts, np.cos(phase), np.sin(phase)
    now, twice_cosine = real * cosine - imaginary * sine, 2 * np.cos(step)
    before = now * (twice_cosine / 2) + (real * sine + imaginary * cosine) * np.sin(step)
    image, scratch = np.empty((*now.shape[:2], samples), np.float32), np.empty_like(now)
    for n in range(samples):  # cos(a + b) = 2 cos b cos a − cos(a − b) needs no complex numbers
        image[..., n] = np.einsum("tkf->tk", now)
        np.subtract(np.multiply(now, twice_cosine, out=scratch), before, out=before)
        now, before = before, now
    return image


def phase_shift(
    traces: np.ndarray,
    dt_ns: float,
    spacing_m: float,
    velocity_m_us: np.ndarray,
    start_ns: float = 0.0,
) -> np.ndarray:
    """Gazdag's migration, for a velocity that changes with depth but not along the line.

    The wavefield is taken down a sample at a time by exp(i Δτ √(ω² − (v k / 2)²)), and its value
    at time zero is the image. The operator is renewed when the velocity has changed by 3 %. Once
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
    if not (slabs := _slabs(velocity_m_us)):
        return stolt(traces, dt_ns, spacing_m, _rms(velocity_m_us), start_ns)
    solid = slabs[-1][1]
    (count, samples), cores = traces.shape, free_cores()
    size = fft.next_fast_len(samples * 3 // 2, real=True)
    aperture = _aperture_traces(start_ns + samples * dt_ns, spacing_m, float(velocity_m_us.max()))
    width = fft.next_fast_len(count + min(aperture, 2 * count), real=True)
    waves = fft.rfft(traces.astype(np.float32, copy=False), width, axis=0, workers=cores)
    pairs = _cosines_and_sines(waves)
    spectra = fft.rfft(pairs, size, workers=cores)
    # After a band-pass most frequencies are empty, and need not be carried down.
    energy = np.cumsum(np.linalg.norm(spectra, axis=(0, 1)).astype(float) ** 2)
    highest = np.searchsorted(energy, (1 - _LEFT_BEHIND) * energy[-1])
    omega = (2 * np.pi * fft.rfftfreq(size)[: highest + 1]).astype(np.float32)
    lateral = (np.pi * fft.rfftfreq(width, spacing_m) * dt_ns / 1000).astype(np.float32)
    both_signs = np.where(omega > 0, 2 / size, 1 / size).astype(np.float32)
    # Stolt gets a few samples from above its top as well, lest it ring at a cut through an echo.
    lead = min(_LEAD_SAMPLES, solid)
    sunk = np.empty((len(waves), samples - solid + lead), np.complex64)

    def take_down(rows: slice) -> None:
        """Waves that cannot travel downwards in a slab are left behind."""
        lowest = np.searchsorted(omega, slabs[0][2] * lateral[rows.start])
        spectrum, high = spectra[:, rows, lowest : highest + 1], omega[lowest:]
        parts = np.array([spectrum.real, spectrum.imag]) * both_signs[lowest:]
        phase, fastest = np.zeros(parts.shape[2:], np.float32), 0.0
        for top, bottom, velocity in slabs:
            squared = high**2 - (velocity * lateral[rows, None]) ** 2
            if velocity > fastest:
                parts, fastest = parts * (squared >= 0), velocity
            vertical = np.sqrt(np.abs(squared))
            if top == 0:
                phase += (vertical - high) * np.float32(start_ns / dt_ns)
            pairs[:, rows, top:bottom] = _imaged(parts, phase, vertical, bottom - top)
            phase += (bottom - top) * vertical
        field = np.zeros_like(spectra[:, rows])
        field[..., lowest : highest + 1] = (
            (parts[0] + 1j * parts[1]) * _phasor(phase - lead * high) / both_signs[lowest:]
        )
        _cosines_and_sines(sunk)[:, rows] = fft.irfft(field, size)[..., : sunk.shape[1]]

    batch = max(_BINS_IN_CACHE // len(omega), 1)
    list(threaded(take_down, (slice(n, n + batch) for n in range(0, len(waves), batch))))
    above, below = (
        fft.irfft(part, width, axis=0, workers=cores)[:count] for part in (waves[:, :solid], sunk)
    )
    below = stolt(below, dt_ns, spacing_m, _rms(velocity_m_us[solid:]), -lead * dt_ns)
    return np.hstack([above, below[:, lead:]])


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
        lambda block, _: phase_shift(block, dt_ns, spacing_m, velocity, start_ns),
        _aperture_traces(radargram.twtt_ns[-1], spacing_m, float(velocity.max())),
    )
    if surface_ns is not None:
        traces = _delayed(traces, -delay, len(radargram.twtt_ns))
    return radargram.after("migration", details, amplitude=traces)
