"""Interval velocities from RMS velocities (Dix's formula)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..firn.velocity_model import VelocityModel
from .reflections import Reflections


@dataclass(frozen=True)
class Intervals:
    """A row for the layer above each reflection.

    `velocity_m_us` is NaN where its square is negative. `usable_m_us` is the nearest possible
    velocity, which the depths are made with; where the two differ the layer is `non_physical`.
    """

    twtt_ns: np.ndarray
    velocity_m_us: np.ndarray
    velocity_sd_m_us: np.ndarray
    usable_m_us: np.ndarray
    non_physical: np.ndarray
    depth_m: np.ndarray
    depth_sd_m: np.ndarray

    def layer_at(self, twtt_ns: np.ndarray) -> np.ndarray:
        """The row of the layer that holds each time; the last one below them all."""
        return np.minimum(np.searchsorted(self.twtt_ns, twtt_ns), len(self.twtt_ns) - 1)

    def model(self) -> VelocityModel:
        edges_m, edges_ns = np.r_[0, self.depth_m], np.r_[0, self.twtt_ns]
        depth_m = np.unique(np.round(np.r_[np.linspace(0, edges_m[-1], 400), edges_m], 6))
        twtt_ns = np.interp(depth_m, edges_m, edges_ns)
        layer = self.layer_at(twtt_ns - 1e-3)
        depth_sd_m = np.interp(depth_m, edges_m, np.r_[0, self.depth_sd_m])
        return VelocityModel(
            depth_m,
            twtt_ns,
            self.usable_m_us[layer],
            self.velocity_sd_m_us[layer],
            depth_sd_m,
            np.nan * depth_m,
        )


def dix(picks: Reflections, possible_m_us: tuple[float, float]) -> Intervals:
    """The velocity in each layer between two reflections, and the reflectors' depths.

    v² = (v₂² t₂ − v₁² t₁) / (t₂ − t₁), with errors from those of both picks. It holds for level
    layers, and offsets that are short for the depth. In firn it is 1 to 2 m too deep: see
    `firn_fit.fit_firn`.

    Parameters
    ----------
    picks : each reflection's zero-offset time t in ns and RMS velocity v in m/µs, with errors
    possible_m_us : the least and the greatest velocity that a layer can have, in m/µs

    Sources
    -------
    Dix 1955.
    """
    time, rms = picks.twtt_ns, picks.velocity_m_us
    gap_ns = np.diff(time, prepend=0)
    squared = np.diff(rms**2 * time, prepend=0) / gap_ns
    usable = np.sqrt(np.clip(squared, *np.square(possible_m_us)))

    # Each pick is the bottom of one layer and, with the opposite sign, the top of the next.
    sides = np.eye(len(time)) - np.eye(len(time), k=-1)
    by_velocity = sides * 2 * rms * time * picks.velocity_sd_m_us
    by_time = sides * (rms**2 - squared[:, None]) * picks.twtt_sd_ns
    change = np.hstack([by_velocity, by_time]) / (2 * usable * gap_ns)[:, None]
    thickness = (
        change * gap_ns[:, None]
        + np.hstack([0 * sides, sides * picks.twtt_sd_ns]) * usable[:, None]
    )
    return Intervals(
        time,
        np.sqrt(np.where(squared > 0, squared, np.nan)),
        np.linalg.norm(change, axis=1),
        usable,
        ~np.isclose(usable**2, squared),
        np.cumsum(usable * gap_ns) / 2000,
        np.linalg.norm(np.cumsum(thickness, axis=0), axis=1) / 2000,
    )
