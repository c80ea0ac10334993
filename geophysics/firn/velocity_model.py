"""Radio-wave velocity against depth at one site."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import (
    FASTEST_ICE_M_US,
    ICE_VELOCITY_M_US,
    LIGHT_M_NS,
    SLOWEST_ICE_M_US,
    TIE_RIGHT_M,
)
from ..errors import FirnlineError
from ..numerics import running_integral
from .ice import Ice


@dataclass(frozen=True)
class VelocityModel:
    """Rows from the surface down. Below the last row, its velocity goes on.

    `twtt_ns` is the vertical two-way time. `depth_sd_m` is the error of the depth that a time
    converts to: it cannot be had from `velocity_sd_m_us`, whose errors are correlated. A model
    that is tied to a core has that core's zero `zero_m` below the surface, and picks count from it.
    """

    depth_m: np.ndarray
    twtt_ns: np.ndarray
    velocity_m_us: np.ndarray
    velocity_sd_m_us: np.ndarray
    depth_sd_m: np.ndarray
    density_kg_m3: np.ndarray
    site: str = ""
    longitude: float = np.nan
    latitude: float = np.nan
    zero_m: float = 0.0

    def __post_init__(self) -> None:
        if not (np.all(np.diff(self.depth_m) > 0) and np.all(np.diff(self.twtt_ns) > 0)):
            raise FirnlineError(
                "depth and travel time must both increase down a velocity model. "
                "Remove repeated rows, or give each site its own name in the field 'site'."
            )

    @classmethod
    def from_velocity(
        cls,
        depth_m: np.ndarray,
        velocity_m_us: np.ndarray,
        velocity_sd_m_us: np.ndarray,
        density_kg_m3: np.ndarray | None = None,
    ) -> VelocityModel:
        """t = 2 ∫ dz / v, with the velocity errors of all rows taken as one shared error."""
        top_ns = 2000 * depth_m[0] / velocity_m_us[0]
        relative_sd = velocity_sd_m_us / velocity_m_us
        return cls(
            depth_m,
            top_ns + running_integral(2000 / velocity_m_us, depth_m),
            velocity_m_us,
            velocity_sd_m_us,
            depth_m[0] * relative_sd[0] + running_integral(relative_sd, depth_m),
            np.full(len(depth_m), np.nan) if density_kg_m3 is None else density_kg_m3,
        )

    @classmethod
    def uniform(cls, ice: Ice, depth_m: float = 1.0) -> VelocityModel:
        return cls.from_velocity(
            np.array([0.0, depth_m]),
            np.full(2, ice.velocity_m_us),
            np.full(2, ice.velocity_sd_m_us),
        )

    @property
    def firn_correction_m(self) -> float:
        """What to add to v t / 2 below the last row, with v the velocity there."""
        return float(self.depth_m[-1] - self.velocity_m_us[-1] * self.twtt_ns[-1] / 2000)

    def _from_surface(self, values: np.ndarray) -> np.ndarray:
        return np.r_[0.0, values] if self.twtt_ns[0] > 0 else values

    def depth_at(self, twtt_ns: np.ndarray) -> np.ndarray:
        inside = np.interp(
            twtt_ns, self._from_surface(self.twtt_ns), self._from_surface(self.depth_m)
        )
        return inside + np.maximum(twtt_ns - self.twtt_ns[-1], 0) * self.velocity_m_us[-1] / 2000

    def twtt_at(self, depth_m: np.ndarray) -> np.ndarray:
        inside = np.interp(
            depth_m, self._from_surface(self.depth_m), self._from_surface(self.twtt_ns)
        )
        return inside + np.maximum(depth_m - self.depth_m[-1], 0) * 2000 / self.velocity_m_us[-1]

    def velocity_at(self, depth_m: np.ndarray) -> np.ndarray:
        return np.interp(depth_m, self.depth_m, self.velocity_m_us)

    def depth_sd_at(self, depth_m: np.ndarray) -> np.ndarray:
        inside = np.interp(
            depth_m, self._from_surface(self.depth_m), self._from_surface(self.depth_sd_m)
        )
        relative_sd = self.velocity_sd_m_us[-1] / self.velocity_m_us[-1]
        below = np.maximum(depth_m**2 - self.depth_m[-1] ** 2, 0) * relative_sd**2
        return np.sqrt(inside**2 + below)

    def firn_sd_at(self, depth_m: np.ndarray) -> np.ndarray:
        """The part of a depth's error that does not come from the velocity in ice."""
        of_ice_m = depth_m * self.velocity_sd_m_us[-1] / self.velocity_m_us[-1]
        return np.sqrt(np.maximum(self.depth_sd_at(depth_m) ** 2 - of_ice_m**2, 0))

    def added_by_air_m(self, depth_m: np.ndarray) -> np.ndarray:
        """How much deeper each depth is than its time would put it in ice, firn or no firn."""
        last_m_us = self.velocity_m_us[-1]
        ice_m_us = last_m_us if last_m_us <= FASTEST_ICE_M_US else ICE_VELOCITY_M_US
        return np.maximum(depth_m - ice_m_us * self.twtt_at(depth_m) / 2000, 0) * (
            last_m_us > SLOWEST_ICE_M_US
        )

    def rms_velocity_at(self, twtt_ns: np.ndarray) -> np.ndarray:
        """√(∫ v² dt / t), in m/µs, down to a vertical two-way time."""
        time, depth = map(self._from_surface, (self.twtt_ns, self.depth_m))
        moment = np.r_[0.0, np.cumsum((2000 * np.diff(depth)) ** 2 / np.diff(time))]
        twtt_ns = np.maximum(twtt_ns, 1e-9)
        below = np.maximum(twtt_ns - time[-1], 0) * self.velocity_m_us[-1] ** 2
        return np.sqrt((np.interp(twtt_ns, time, moment) + below) / twtt_ns)

    def vertical_twtt(self, twtt_ns: np.ndarray, separation_m: np.ndarray | float) -> np.ndarray:
        """Solve t² = t₀² + (s / v_rms(t₀))² for t₀. NaN where t precedes the surface wave."""
        vertical = np.asarray(twtt_ns, dtype=float)
        squared = vertical**2
        for _ in range(12 if np.any(separation_m) else 0):
            squared = twtt_ns**2 - (1000 * separation_m / self.rms_velocity_at(vertical)) ** 2
            vertical = np.sqrt(np.maximum(squared, 0))
        return np.where((squared >= 0) & (twtt_ns >= 0), vertical, np.nan)

    def warped(self, depth_m: np.ndarray) -> VelocityModel:
        """The same times at other depths, with the velocities that make them agree.

        The surface stays where it is, no layer becomes faster than light or half as fast as it
        was, and below the last row the velocity is unchanged.
        """
        steps_m = np.diff(self._from_surface(self.depth_m))
        before_m = self._from_surface(self.depth_m)
        most_m = np.maximum(np.diff(self._from_surface(self.twtt_ns)) * LIGHT_M_NS / 2, steps_m)
        wanted_m = np.r_[0.0, depth_m[len(depth_m) - len(steps_m) :]]
        # Running extremes against the slowest and the fastest depths keep each step within both.
        slowest_m, fastest_m = before_m / 2, np.r_[0, np.cumsum(most_m)]
        wanted_m = fastest_m + np.minimum.accumulate(wanted_m - fastest_m)
        wanted_m = (slowest_m + np.maximum.accumulate(wanted_m - slowest_m))[-len(depth_m) :]
        stretch = np.r_[np.gradient(wanted_m, self.depth_m)[:-1], 1.0]
        return replace(self, depth_m=wanted_m, velocity_m_us=self.velocity_m_us * stretch)

    def tied(self, depth_m: np.ndarray, confidence: np.ndarray) -> VelocityModel:
        """`warped`, with the tie's error. A wrong tie is off by its whole shift, and a right one by
        its precision at most. Beyond the core, the nearest confidence holds.
        """
        model, judged = self.warped(depth_m), confidence > 0
        right = (
            np.interp(self.depth_m, self.depth_m[judged], confidence[judged]) if judged.any() else 0
        )
        shift_m = np.abs(model.depth_m - self.depth_m)
        variance = right * np.minimum(shift_m, TIE_RIGHT_M / 2) ** 2 + (1 - right) * shift_m**2
        return replace(model, depth_sd_m=np.sqrt(self.depth_sd_m**2 + variance))

    def at_site(self, site: str, longitude: float, latitude: float) -> VelocityModel:
        return replace(self, site=site, longitude=longitude, latitude=latitude)
