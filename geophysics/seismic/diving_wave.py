"""Velocity against depth from the first breaks of waves that turn in the firn."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls
from scipy.special import erf

from ..numerics import running_integral
from .medium import ICE_M_S

_SCALES = 18
# The longest scale, in reaches: for a curve that has levelled off, and for one that has not.
_LEVELLED, _STILL_RISING = 1 / 3, 1.0
_CLEARLY_BETTER = 6.0  # in −2 ln likelihood: more than one further term gains by chance
FINEST_PICK_S = 1e-5  # no seismograph's clock is finer


def _basis(offset_m: np.ndarray, scales_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Curves through the origin whose slopes fall with offset, and those slopes.

    Gaussian slopes suit firn that ends at some depth. Slopes that fall as 1 / x² are those of
    firn that nears ice exponentially, and carry the curve on below the deepest ray.
    """
    u, ones = offset_m[:, None] / scales_m, np.ones((len(offset_m), 1))
    few = scales_m <= 0.7 * scales_m[-1]
    times = [
        offset_m[:, None],
        scales_m * erf(u) * np.sqrt(np.pi) / 2,
        (scales_m * np.arctan(u))[:, few],
        (scales_m * u / (1 + u))[:, :4],
    ]
    return np.hstack(times), np.hstack(
        [ones, np.exp(-(u**2)), 1 / (1 + u[:, few] ** 2), 1 / (1 + u[:, :4]) ** 2]
    )


@dataclass(frozen=True)
class TravelTimeCurve:
    """A sum of such curves with weights that are not negative, so its slope can never rise."""

    scales_m: np.ndarray
    weights: np.ndarray
    reach_m: float

    @classmethod
    def fit(
        cls,
        offset_m: np.ndarray,
        time_s: np.ndarray,
        weight: np.ndarray | float = 1.0,
        longest: float = _LEVELLED,
    ) -> TravelTimeCurve:
        reach_m = float(offset_m.max())
        scales_m = np.geomspace(
            min(max(offset_m.min() / 3, reach_m / 3000), reach_m / 20), longest * reach_m, _SCALES
        )
        design = _basis(offset_m, scales_m)[0] * np.reshape(weight, (-1, 1))
        norms = np.linalg.norm(design, axis=0)
        # A little damping: some of the curves are nearly alike.
        damped = np.vstack([design / norms, 1e-6 * np.eye(len(norms))])
        return cls(
            scales_m,
            nnls(damped, np.r_[weight * time_s, 0 * norms], maxiter=10_000)[0] / norms,
            reach_m,
        )

    @classmethod
    def of_firn(cls, offset_m: np.ndarray, time_s: np.ndarray) -> TravelTimeCurve:
        """One that levels off, unless the times show that the spread ends short of the ice."""
        levelled = cls.fit(offset_m, time_s)
        if levelled.slowness_s_m(np.array([levelled.reach_m]))[0] < 1 / ICE_M_S[0]:
            return levelled
        rising = cls.fit(offset_m, time_s, longest=_STILL_RISING)
        worse, better = (
            np.log(np.mean((curve.time_s(offset_m) - time_s) ** 2) + FINEST_PICK_S**2)
            for curve in (levelled, rising)
        )
        return rising if len(time_s) * (worse - better) > _CLEARLY_BETTER else levelled

    def time_s(self, offset_m: np.ndarray) -> np.ndarray:
        return _basis(offset_m, self.scales_m)[0] @ self.weights

    def slowness_s_m(self, offset_m: np.ndarray) -> np.ndarray:
        return _basis(offset_m, self.scales_m)[1] @ self.weights

    def profile(self) -> tuple[np.ndarray, np.ndarray]:
        """Depth and velocity by Herglotz and Wiechert: z(v) = ∫ arcosh(v / c(x)) dx / π (Eq. 1)."""
        offset_m = self.reach_m * np.r_[np.linspace(0, 1, 200) ** 2.5, np.geomspace(1.02, 30, 80)]
        slowness = self.slowness_s_m(offset_m)
        # Beyond the last offset it rises no further than to ice.
        least = min(slowness[offset_m <= self.reach_m][-1], 1 / ICE_M_S[1])
        slowness = np.maximum(slowness, least)
        angles = np.arccosh(np.maximum(slowness / slowness[:, None], 1))
        return np.maximum.accumulate(
            running_integral(angles, offset_m)[:, -1] / np.pi
        ), 1 / slowness
