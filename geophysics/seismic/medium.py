"""Ice of one P-wave velocity under firn whose layers follow the surface."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..errors import FirnlineError
from ..feedback import note, warn
from ..logs import Log
from ..rays import vertical_slowness
from ..wording import worded
from . import flags
from .firn_rays import MIDDLES_M, first_arrival_s

COLD_ICE_M_S = 3850.0
ICE_M_S = (3400.0, 4000.0)
# Where nothing measures it: in any ice, and in the mostly cold ice under firn.
_USUAL_M_S, _UNDER_FIRN_M_S, _USUAL_SD_M_S = 3750.0, 3800.0, 80.0
_LEVELLED = 0.004  # a profile that rises less than this over its last fifth has reached the ice
_TAIL_M = (10.0, 60.0)  # the depths over which firn may come e times nearer to ice
_GUESSED_SHARE = 0.3  # the error of the delay in firn that was not measured
_FIRN_LATE_S = 2e-3  # direct waves later than this have been through firn
_SHORTFALL = 0.09  # from none, where the firn ends sharply, to twice this
_WILD_MISSES = 4.5  # times the median miss: three standard deviations
_FAR_SHARE = 0.4  # of the longest offset: nearer direct waves may not have reached the ice
_NO_ICE = 1.1  # times the fastest ice: a profile that reaches this has run into the bed
_UNDER_FIRN_LEAST_M_S = 3600  # ice under firn is cold, and at least this fast
_INTERCEPT_PICKS, _INTERCEPT_SPAN = 5, 0.2  # and a share of their distance: less shows no delay
_LAST_FIFTH = 0.8  # see `_LEVELLED`


@dataclass(frozen=True)
class Medium:
    """With no firn profile, the ice reaches the surface.

    `firn_sd_s` is the error of the firn's two-way delay, and `flag` says what was assumed.
    """

    velocity_m_s: float
    velocity_sd_m_s: float = 0.0
    firn_depth_m: np.ndarray = field(default_factory=lambda: np.zeros(1))
    firn_velocity_m_s: np.ndarray = field(default_factory=lambda: np.full(1, np.inf))
    firn_sd_s: float = 0.0
    flag: str = ""

    @property
    def has_firn(self) -> bool:
        return len(self.firn_depth_m) > 1

    def direct_s(self, offset_m: np.ndarray, shot_depth_m: float = 0.0) -> np.ndarray:
        """The first arrival at offsets along the surface."""
        velocity = np.interp(MIDDLES_M, self.firn_depth_m, self.firn_velocity_m_s, right=np.inf)
        slowness = 1 / np.minimum(np.maximum.accumulate(velocity), self.velocity_m_s)
        return first_arrival_s(slowness, offset_m, shot_depth_m)

    @cached_property
    def _layers(self) -> tuple[np.ndarray, np.ndarray]:
        """The depths of the firn layers' edges, and the slowness of each layer."""
        edges_m = np.unique(np.r_[0, self.firn_depth_m])
        middles_m = (edges_m[1:] + edges_m[:-1]) / 2
        velocity = np.interp(middles_m, self.firn_depth_m, self.firn_velocity_m_s)
        return edges_m, 1 / np.minimum(velocity, self.velocity_m_s)

    def firn_effect(
        self, sine: np.ndarray, start_m: np.ndarray | float = 0.0
    ) -> tuple[np.ndarray, np.ndarray]:
        """The delay in s, and the sideways shortfall in m, of rays through the firn below a depth.

        `sine` is of a ray's angle in the ice. The delay is ∫ √(s² − p²) dz less the same for ice:
        what the firn adds to the time of a plane wave.
        """
        edges_m, slowness = self._layers
        thickness_m = np.diff(np.maximum(edges_m, np.asarray(start_m)[..., None]), axis=-1)
        parameter = np.minimum(sine, 0.9999) / self.velocity_m_s
        firn = vertical_slowness(slowness, parameter)
        ice = vertical_slowness(np.array([1 / self.velocity_m_s]), parameter)
        total_m, by_layer = thickness_m.sum(axis=-1), "...l,...l->..."
        delay_s = np.einsum(by_layer, thickness_m, firn) - total_m * ice[..., 0]
        return delay_s, parameter * (
            total_m / ice[..., 0] - np.einsum(by_layer, thickness_m, 1 / firn)
        )


def kohnen_density(velocity_m_s: np.ndarray, ice_m_s: float) -> np.ndarray:
    """The density of dry polar firn in kg/m³: ρ = 915 / (1 + ((v_ice − v) / 2250)^1.22).

    Parameters
    ----------
    velocity_m_s : v of P waves in the firn, in m/s
    ice_m_s : v_ice, in m/s

    Sources
    -------
    Kohnen 1972.
    """
    return 915 / (1 + (np.maximum(ice_m_s - velocity_m_s, 0) / 2250) ** 1.22)


def _shows_a_delay(distance_m: np.ndarray) -> bool:
    enough = len(distance_m) >= _INTERCEPT_PICKS
    return bool(enough and np.ptp(distance_m) > _INTERCEPT_SPAN * distance_m.mean())


def direct_wave_velocity(distance_m: np.ndarray, time_s: np.ndarray) -> tuple[float, float, float]:
    """Velocity, its error and the delay at zero distance, which is taken as none unless it shows.

    Times far from the line are left out: at long offsets the first break comes from the bedrock.
    """
    kept = np.ones(len(time_s), dtype=bool)
    slowness, delay_s = float(np.median(time_s / distance_m)), 0.0
    for _ in range(6):
        miss_s = time_s - delay_s - slowness * distance_m
        kept = np.abs(miss_s) <= max(_WILD_MISSES * np.median(np.abs(miss_s[kept])), 1e-7)
        x, t = distance_m[kept], time_s[kept]
        slowness, delay_s, spread2 = float(x @ t / (x @ x)), 0.0, float(x @ x)
        if _shows_a_delay(x):
            (slope, intercept), covariance = np.polyfit(x, t, 1, cov=True)
            if intercept > max(3 * np.sqrt(covariance[1, 1]), 1e-6):
                slowness, delay_s, spread2 = slope, intercept, float(np.sum((x - x.mean()) ** 2))
    scatter_s = (
        np.sqrt(np.sum((t - delay_s - slowness * x) ** 2) / (len(x) - 1)) if len(x) > 1 else 1e-3
    )
    return 1 / slowness, float(scatter_s / np.sqrt(spread2) / slowness**2), delay_s


def _carried_on(medium: Medium, firn: Log) -> Medium:
    """With the profile, which goes on towards the ice's velocity as it was going."""
    short_m_s = np.maximum(medium.velocity_m_s - firn.values, 1.0)
    lower = firn.depth_m >= min(firn.depth_m[-1] / 2, firn.depth_m[-2])
    rate = -np.polyfit(firn.depth_m[lower], np.log(short_m_s[lower]), 1)[0]
    more_m = np.linspace(0, 5, 26)[1:] * np.clip(1 / max(rate, 1e-9), *_TAIL_M)
    more_m_s = medium.velocity_m_s - short_m_s[-1] * np.exp(-5 * more_m / more_m[-1])
    if short_m_s[-1] < _LEVELLED * medium.velocity_m_s:
        return replace(medium, firn_depth_m=firn.depth_m, firn_velocity_m_s=firn.values)
    medium = replace(
        medium,
        firn_depth_m=np.r_[firn.depth_m, firn.depth_m[-1] + more_m],
        firn_velocity_m_s=np.r_[firn.values, more_m_s],
    )
    guessed_s = 2 * medium.firn_effect(np.zeros(1), firn.depth_m[-1])[0][0]
    return replace(medium, firn_sd_s=float(_GUESSED_SHARE * guessed_s))


def _usual_firn(medium: Medium, direct: np.ndarray) -> Medium:
    """With a firn column of the usual shape, as thick as makes the direct waves this late."""

    def with_firn(scale_m: float) -> Medium:
        depth = np.linspace(0, 6**0.5, 50) ** 2
        velocity_m_s = medium.velocity_m_s * (1 - 0.45 * np.exp(-depth) - 0.27 * np.exp(-5 * depth))
        return replace(medium, firn_depth_m=scale_m * depth, firn_velocity_m_s=velocity_m_s)

    def misfit(offer: Medium) -> float:
        return float(np.median(np.abs(offer.direct_s(direct[:, 0]) - direct[:, 1])))

    best = min(map(with_firn, np.geomspace(0.3, 70, 110)), key=misfit)
    delay_s = 2 * float(best.firn_effect(np.zeros(1))[0][0])
    warn(
        "The direct waves are late, as under firn, and there is no {FIRN} profile. A usual one "
        "was fitted to them, which takes {:.0f} m off the depths. If the ice is bare, set "
        "{TRIGGER_DELAY}.",
        [delay_s * medium.velocity_m_s / 2],
    )
    flag = flags.joined(medium.flag, flags.USUAL_FIRN)
    return replace(best, firn_sd_s=_GUESSED_SHARE * delay_s, flag=flag)


def _still_rising_m_s(far: np.ndarray, velocity_m_s: float, delay_s: float) -> float:
    """How much faster the further half of these picks surely is than the nearer.

    Diving waves fall short of the ice as one over the offset squared, so about as much remains.
    """
    miss_s = np.abs(far[:, 1] - delay_s - far[:, 0] / velocity_m_s)
    distance_m, time_s = far[miss_s <= _WILD_MISSES * np.median(miss_s)].T
    if len(np.unique(distance_m)) < _INTERCEPT_PICKS:
        return 0.0
    terms, covariance = np.polyfit(distance_m, time_s, 2, cov=True)
    return float((-terms[0] - np.sqrt(covariance[0, 0])) * np.ptp(distance_m) * velocity_m_s**2)


def _by_direct_waves(direct: np.ndarray, sd_m_s: float) -> Medium | None:
    """None if they never travel as in ice. Under firn they fall short of it."""
    far = direct[direct[:, 0] >= _FAR_SHARE * direct[:, 0].max()]
    velocity_m_s, fit_sd_m_s, delay_s = direct_wave_velocity(*direct.T)
    rising_m_s, least_m_s = 0.0, _UNDER_FIRN_LEAST_M_S if delay_s > _FIRN_LATE_S else ICE_M_S[0]
    if delay_s > _FIRN_LATE_S / 4 and _shows_a_delay(far[:, 0]):
        velocity_m_s, fit_sd_m_s, delay_s = direct_wave_velocity(*far.T)
        rising_m_s = _still_rising_m_s(far, velocity_m_s, delay_s)
    # The more of their time the rays lose in firn, the further they stay below the ice's velocity.
    short_m_s = max(velocity_m_s * _SHORTFALL * delay_s / far[:, 1].mean(), rising_m_s)
    told = worded("The direct waves give {:.0f} ± {:.0f} m/s", [velocity_m_s, fit_sd_m_s])
    if not least_m_s < velocity_m_s < ICE_M_S[1] or short_m_s > _USUAL_SD_M_S:
        note("{}, which is not the velocity of the ice.", [told])
        return None
    note("{}. For the firn, {:.0f} m/s were added." if short_m_s >= 1 else "{}.", [told, short_m_s])
    return Medium(velocity_m_s + short_m_s, math.hypot(sd_m_s, fit_sd_m_s, short_m_s))


def choose_medium(
    given_m_s: float | None, sd_m_s: float, firn: Log | None, firn_sd_m_s: float, direct: np.ndarray
) -> Medium:
    """The velocity given; or the firn profile's, if it reaches ice; or the direct waves', if they
    do; or a usual one.

    `direct` has rows of distance in m and time in s.
    """
    medium, usual_m_s = Medium(given_m_s, sd_m_s) if given_m_s else None, _USUAL_M_S
    if given_m_s and not ICE_M_S[0] < given_m_s < ICE_M_S[1]:
        warn("{VELOCITY} is {:g} m/s; ice has 3600 to 3900.", [given_m_s])
    if firn:
        last_m_s = float(firn.values[-1])
        if last_m_s > _NO_ICE * ICE_M_S[1]:
            raise FirnlineError(
                "The {FIRN} profile reaches {:.0f} m/s, which no ice has. Cut it above the bed.",
                [last_m_s],
            )
        rise = 1 - np.interp(_LAST_FIFTH * firn.depth_m[-1], firn.depth_m, firn.values) / last_m_s
        usual_m_s = float(np.clip(last_m_s, _UNDER_FIRN_M_S, ICE_M_S[1] - 100))
        if not medium and _UNDER_FIRN_LEAST_M_S < last_m_s < ICE_M_S[1] and rise < _LEVELLED:
            note("The velocity in ice is the firn profile's deepest: {:.0f} m/s.", [last_m_s])
            medium = Medium(last_m_s, math.hypot(sd_m_s, firn_sd_m_s, 2 * rise * last_m_s))
    if not medium and len(direct):
        medium = _by_direct_waves(direct, sd_m_s)
    speed_m_s = medium.velocity_m_s if medium else _USUAL_M_S
    late = len(direct) and np.median(direct[:, 1] - direct[:, 0] / speed_m_s) > _FIRN_LATE_S
    if not medium:
        usual_m_s = max(usual_m_s, _UNDER_FIRN_M_S * bool(late))
        medium = Medium(usual_m_s, max(sd_m_s, _USUAL_SD_M_S), flag=flags.USUAL_VELOCITY)
    if firn:
        return _carried_on(medium, firn)
    return _usual_firn(medium, direct) if late else medium
