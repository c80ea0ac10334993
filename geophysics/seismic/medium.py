"""Ice of one P-wave velocity under firn whose layers follow the surface."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..feedback import note, warn
from ..logs import Log
from ..rays import vertical_slowness

COLD_ICE_M_S = 3850.0
ICE_M_S = (3400.0, 4000.0)


@dataclass(frozen=True)
class Medium:
    """With no firn profile, the ice reaches the surface."""

    velocity_m_s: float
    velocity_sd_m_s: float = 0.0
    firn_depth_m: np.ndarray = field(default_factory=lambda: np.zeros(1))
    firn_velocity_m_s: np.ndarray = field(default_factory=lambda: np.full(1, np.inf))

    @property
    def has_firn(self) -> bool:
        return len(self.firn_depth_m) > 1

    def firn_effect(
        self, sine: np.ndarray, start_m: np.ndarray | float = 0.0
    ) -> tuple[np.ndarray, np.ndarray]:
        """The delay in s, and the sideways shortfall in m, of rays through the firn below a depth.

        `sine` is of a ray's angle in the ice. The delay is ∫ √(s² − p²) dz less the same for ice:
        what the firn adds to the time of a plane wave.
        """
        edges_m = np.unique(np.r_[0, self.firn_depth_m])
        thickness_m = np.diff(np.maximum(edges_m, np.asarray(start_m)[..., None]), axis=-1)
        velocity = np.interp(
            (edges_m[1:] + edges_m[:-1]) / 2, self.firn_depth_m, self.firn_velocity_m_s
        )
        parameter = np.minimum(sine, 0.9999) / self.velocity_m_s
        firn = vertical_slowness(1 / np.minimum(velocity, self.velocity_m_s), parameter)
        ice = vertical_slowness(np.array([1 / self.velocity_m_s]), parameter)
        return np.sum(thickness_m * (firn - ice), axis=-1), parameter * np.sum(
            thickness_m * (1 / ice - 1 / firn), axis=-1
        )


def kohnen_density(velocity_m_s: np.ndarray, ice_m_s: float) -> np.ndarray:
    """ρ = 915 / (1 + ((v_ice − v) / 2250)^1.22) in kg/m³, for dry firn (Kohnen 1972)."""
    return 915 / (1 + (np.maximum(ice_m_s - velocity_m_s, 0) / 2250) ** 1.22)


def direct_wave_velocity(distance_m: np.ndarray, time_s: np.ndarray) -> tuple[float, float, float]:
    """Velocity, its error and the delay at zero distance, which is taken as none unless it shows.

    Times far from the line are left out: at long offsets the first break comes from the bedrock.
    """
    kept = np.ones(len(time_s), dtype=bool)
    slowness, delay_s = float(np.median(time_s / distance_m)), 0.0
    for _ in range(6):
        miss_s = time_s - delay_s - slowness * distance_m
        kept = np.abs(miss_s) <= max(4.5 * np.median(np.abs(miss_s[kept])), 1e-7)
        x, t = distance_m[kept], time_s[kept]
        slowness, delay_s, spread2 = float(x @ t / (x @ x)), 0.0, float(x @ x)
        if len(x) > 4 and np.ptp(x) > 0.2 * x.mean():
            (slope, intercept), covariance = np.polyfit(x, t, 1, cov=True)
            if intercept > max(3 * np.sqrt(covariance[1, 1]), 1e-6):
                slowness, delay_s, spread2 = slope, intercept, float(np.sum((x - x.mean()) ** 2))
    scatter_s = (
        np.sqrt(np.sum((t - delay_s - slowness * x) ** 2) / (len(x) - 1)) if len(x) > 1 else 1e-3
    )
    return 1 / slowness, float(scatter_s / np.sqrt(spread2) / slowness**2), delay_s


def choose_medium(
    given_m_s: float | None, sd_m_s: float, firn: Log | None, firn_sd_m_s: float, direct: np.ndarray
) -> Medium:
    """The velocity given; or the firn profile's, if it reaches ice; or the direct waves'; or a
    usual one.

    `direct` has rows of distance in m and time in s.
    """
    if given_m_s:
        velocity_m_s = given_m_s
    elif firn and firn.values[-1] > 3650:
        velocity_m_s, sd_m_s = float(firn.values[-1]), float(np.hypot(sd_m_s, firn_sd_m_s))
        note(f"The velocity in ice is the firn profile's deepest: {velocity_m_s:.0f} m/s.")
    elif len(direct):
        velocity_m_s, fit_sd_m_s, delay_s = direct_wave_velocity(*direct.T)
        sd_m_s = float(np.hypot(sd_m_s, fit_sd_m_s))
        say = note if ICE_M_S[0] < velocity_m_s < ICE_M_S[1] else warn
        say(
            f"The direct waves give {velocity_m_s:.0f} ± {fit_sd_m_s:.1f} m/s; ice has 3600 "
            "to 3900."
        )
        if delay_s > 1e-3 and not firn:
            warn(
                f"The direct waves are {1000 * delay_s:.1f} ms late, as under firn. Without a "
                "FIRN profile the depths are too great."
            )
    else:
        velocity_m_s, sd_m_s = 3750.0, max(sd_m_s, 80.0)
        warn("There is no VELOCITY, and no direct waves to fit one to. 3750 ± 80 m/s was assumed.")
    return (
        Medium(velocity_m_s, sd_m_s, firn.depth_m, firn.values)
        if firn
        else Medium(velocity_m_s, sd_m_s)
    )
