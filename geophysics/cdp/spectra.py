"""Velocity spectra: how well the traces agree along each hyperbola t² = t₀² + (x / v)²."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.ndimage import uniform_filter1d
from scipy.signal import resample_poly

from ..feedback import checkpoint
from ..threads import threaded

_FINE_PER_CYCLE = 40  # samples a cycle, at which the nearest one is as good as interpolation
_BAND = 0.1  # relative width of the bands of velocity that share one partial stack
_BIN_WAVELENGTHS = 0.8  # within a bin this wide, moveout is the same across the band
_FULL_BIN = 4  # traces: with fewer, interpolating the sums costs more than it saves
_BATCH = 64  # traces that fit the cache
_LEAST_FOLD = 6  # fewer traces agree by chance


@dataclass(frozen=True)
class Spectra:
    """Each image is indexed by velocity and zero-offset time.

    `semblance` is (Σa)² / (N Σa²). `ab_semblance` (Fomel 2009) is the share of the energy that a
    straight trend with offset explains, so it survives a change of sign. `stacked_amplitude` is
    Garotta and Michon's measure: the RMS of the mean trace. `fold` is N.
    """

    velocity_m_us: np.ndarray
    twtt_ns: np.ndarray
    semblance: np.ndarray
    ab_semblance: np.ndarray
    stacked_amplitude: np.ndarray
    fold: np.ndarray


def _nearest(fine: np.ndarray, squared_time: np.ndarray, start: float) -> np.ndarray:
    """Flat indices of the samples nearest to times that are given squared, in fine samples."""
    time = np.sqrt(squared_time)
    time += np.float32(0.5 - start)
    index = np.clip(time, 0, fine.shape[-1] - 1, out=time).astype(np.intp)
    index += fine.shape[-1] * np.arange(len(index))[:, None]
    return index


def _finer(traces: np.ndarray, up: int) -> np.ndarray:
    traces = traces.astype(np.float32)
    return resample_poly(traces, up, 1, axis=1).astype(np.float32, copy=False) if up > 1 else traces


def velocity_spectra(
    traces: np.ndarray,
    twtt_ns: np.ndarray,
    offset_m: np.ndarray,
    velocity_m_us: np.ndarray,
    cycle_ns: float,
    max_stretch: float = 0.5,
) -> Spectra:
    """How well a gather's traces agree along each hyperbola t² = t₀² + (x / v)².

    Semblance is (Σ a)² / (N Σ a²) over the N traces, smoothed over a cycle. AB semblance lets a
    change linearly with offset. Close traces are first moved to their bin's middle and summed, and
    only the bins are scanned: the same sums, to a thirtieth of a cycle, for a fraction of the work.

    Parameters
    ----------
    traces : by trace and sample, in order of offset. Samples that are exactly zero are muted
    twtt_ns : of each sample, from time zero, in ns
    offset_m : x of each trace, in m
    velocity_m_us : the trial velocities v, in m/µs
    cycle_ns : the pulse's period, in ns
    max_stretch : a sample is left out where t / t₀ exceeds 1 plus this

    Sources
    -------
    Travassos et al. 2022; Fomel 2009 for AB semblance.
    """
    dt_ns = twtt_ns[1] - twtt_ns[0]
    up = int(np.ceil(_FINE_PER_CYCLE * dt_ns / cycle_ns))
    fine = np.vstack(
        list(
            threaded(
                lambda part: _finer(part, up), np.array_split(traces, len(traces) // _BATCH + 1)
            )
        )
    )
    fine *= np.repeat(traces != 0, up, axis=1)
    fine[:, [0, -1]] = 0
    start = twtt_ns[0] * up / dt_ns
    zero_ns = twtt_ns[twtt_ns > 0][:: max(int(cycle_ns / dt_ns / 6), 1)]
    zero2 = ((zero_ns * up / dt_ns) ** 2).astype(np.float32)
    fine2 = (np.maximum(start + np.arange(fine.shape[1]), 0) ** 2).astype(np.float32)
    sums = np.zeros((6, len(velocity_m_us), len(zero_ns)), dtype=np.float32)

    band = np.floor(np.log(velocity_m_us / velocity_m_us.min()) / _BAND).astype(int)

    def scan(number: int) -> None:
        rows = np.flatnonzero(band == number)
        slowness2 = (1000 * up / dt_ns / velocity_m_us[rows]) ** 2  # fine samples a metre
        width_m = _BIN_WAVELENGTHS * cycle_ns * velocity_m_us[rows].min() / 1000
        _, member, size = np.unique(
            np.floor((offset_m - offset_m[0]) / width_m), return_inverse=True, return_counts=True
        )
        middle2 = np.bincount(member, offset_m**2) / size
        shift2 = ((offset_m**2 - middle2[member]) * slowness2.mean()).astype(np.float32)
        # Full bins are summed at the record's own samples, and only their sums are made fine.
        stride = up if len(fine) >= _FULL_BIN * len(size) else 1
        binned = np.zeros((3, len(size), fine.shape[1] // stride), dtype=np.float32)
        for first in range(0, len(fine), _BATCH):
            checkpoint()
            part = slice(first, first + _BATCH)
            moved = (
                fine[part]
                .ravel()
                .take(_nearest(fine, np.maximum(fine2[::stride] + shift2[part, None], 0), start))
            )
            bins = member[part] - member[first]
            adding = sparse.csr_matrix(
                (np.ones(len(bins), np.float32), (bins, np.arange(len(bins))))
            )
            for total, values in zip(binned, (moved, moved**2, (moved != 0).astype(np.float32))):
                total[member[first] : member[first] + bins[-1] + 1] += adding @ values
        if stride > 1:
            nearest = np.minimum((np.arange(fine.shape[1]) + up // 2) // up, binned.shape[2] - 1)
            count = binned[2].take(nearest, axis=1)
            amplitude, energy = (_finer(stacks, up) * (count > 0) for stacks in binned[:2])
            binned = np.array([amplitude, np.maximum(energy, 0), count])
        binned[:, :, [0, -1]] = 0
        powers = (np.sqrt(middle2) / offset_m[-1]).astype(np.float32) ** np.arange(
            3, dtype=np.float32
        )[:, None]
        for row, slow2 in zip(rows, slowness2):
            checkpoint()
            moveout2 = (middle2 * slow2).astype(np.float32)[:, None]
            index = _nearest(fine, zero2 + moveout2, start)
            index *= moveout2 <= zero2 * np.float32((1 + max_stretch) ** 2 - 1)
            amplitude, energy, count = (total.ravel().take(index) for total in binned)
            sums[:2, row] = powers[:2] @ amplitude
            sums[2, row] = energy.sum(axis=0)
            sums[3:, row] = powers @ count

    list(threaded(scan, np.unique(band)))
    a, ax, energy, n, x, xx = sums.astype(float)
    window = max(round(cycle_ns / (zero_ns[1] - zero_ns[0])), 1) | 1

    def mean(image: np.ndarray) -> np.ndarray:
        return np.maximum(uniform_filter1d(image, window), 0)

    spread = n * xx - x**2
    flat = a**2 / np.maximum(n, 1)
    tilted = np.where(
        spread > 1e-4 * n * xx, (n * ax - x * a) ** 2 / np.maximum(n * spread, 1e-30), 0
    )
    total = mean(energy) + 1e-6 * energy.max() + 1e-30
    enough = n >= min(_LEAST_FOLD, len(traces))
    images = (
        np.minimum(mean(flat) / total, 1),
        np.minimum(mean(flat + tilted) / total, 1),
        np.sqrt(mean(flat / np.maximum(n, 1))),
    )
    semblance, ab_semblance, amplitude = (image * enough for image in images)
    return Spectra(velocity_m_us, zero_ns, semblance, ab_semblance, amplitude, n)


def trial_velocities(
    low_m_us: float, high_m_us: float, max_offset_m: float, cycle_ns: float
) -> np.ndarray:
    """Even in slowness, and close enough that the far trace moves by a sixth of a cycle at most."""
    count = int(
        np.clip(4.5 * max_offset_m * (1000 / low_m_us - 1000 / high_m_us) / cycle_ns, 100, 400)
    )
    return 1 / np.linspace(1 / low_m_us, 1 / high_m_us, count)
