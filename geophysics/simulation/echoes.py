"""Simulated radar traces, built up from reflectors, point scatterers and diffuse scatter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft


def wander(
    rng: np.random.Generator, count: int, length: float, roughness: float = 0.0
) -> np.ndarray:
    """A random curve of unit variance that changes over about `length` steps.

    With a `roughness` of 0 it is smooth, and with 1 as rugged as a random walk.
    """
    turns = 2 * np.pi * length * fft.rfftfreq(2 * count)
    height = (1 + turns**2) ** (-(3 - 2 * roughness) / 2)
    spectrum = height * (rng.normal(size=len(turns)) + 1j * rng.normal(size=len(turns)))
    return fft.irfft(spectrum)[:count] * count / np.linalg.norm(height)


@dataclass(frozen=True)
class Echoes:
    """Spikes by trace and sample, which `recorded` turns into pulses."""

    spikes: np.ndarray
    dt_ns: float

    @classmethod
    def silence(cls, count: int, samples: int, dt_ns: float) -> Echoes:
        return cls(np.zeros((count, samples), dtype=np.float32), dt_ns)

    @property
    def time_ns(self) -> np.ndarray:
        return (self.dt_ns * np.arange(self.spikes.shape[1])).astype(np.float32)

    def add(self, time_ns: np.ndarray, strength: np.ndarray | float) -> None:
        """Reflectors, with the traces along the last axis. There is none where the time is NaN."""
        count, samples = self.spikes.shape
        position, strength, trace = np.broadcast_arrays(
            time_ns / self.dt_ns, strength, np.arange(count)
        )
        heard = (position >= 0) & (position < samples - 1) & (strength != 0)
        position, strength, trace = position[heard], strength[heard], trace[heard]
        low, later = position.astype(int), strength * (position - np.floor(position))
        cell, flat = trace * samples + low, self.spikes.reshape(-1)
        flat += np.bincount(np.r_[cell, cell + 1], np.r_[strength - later, later], flat.size)

    def recorded(self, pulse: np.ndarray) -> np.ndarray:
        """The spikes convolved with a pulse of an odd length, whose middle is its time."""
        samples = self.spikes.shape[1]
        size = fft.next_fast_len(samples + len(pulse), real=True)
        spectrum = fft.rfft(self.spikes, size) * fft.rfft(pulse.astype(np.float32), size)
        return fft.irfft(spectrum, size)[:, len(pulse) // 2 :][:, :samples]
