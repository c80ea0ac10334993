"""The first breaks of buried shots, as they would have been from the surface.

Herglotz and Wiechert's formula needs a shot on the surface. So rays are first traced through a
smooth column that is fitted to the times as they are, together with the trigger's delay.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ..feedback import checkpoint
from ..numerics import robust_sd
from .firn_rays import MIDDLES_M, first_arrival_s
from .trigger import Delay

# The unknown is how steeply ln v rises with ln(z + 6 m). In polar firn that is about 0.9 at the
# top, and falls as the root of z + 6 m. Its logarithm has this sd, and persists over this much.
_LOG_DEPTH = np.log(MIDDLES_M / 6 + 1)
_KNOTS = np.linspace(_LOG_DEPTH[0], _LOG_DEPTH[-1], 14)
_STEEPNESS, _STEEPNESS_SD, _PERSISTS = np.log(0.9) - _KNOTS / 2, 1.0, 2.0
_DELAY_SD_S = 3e-3
_PICK_SD_S, _PICK_SHARE = 1e-4, 0.002
_REACH_DEPTHS, _LEAST_REACH_M = 25, 100.0  # further out, first breaks tell little of the top


@dataclass(frozen=True)
class Redatumed:
    """`velocity_sd_m_s` is the fitted column's, at `MIDDLES_M`."""

    time_s: np.ndarray
    delay: Delay
    velocity_sd_m_s: np.ndarray


def _slowness(x: np.ndarray) -> np.ndarray:
    """`x` is ln of the slowness at the surface, the delay, and then the steepness, in prior sds."""
    shape = np.linalg.cholesky(np.exp(-np.abs(_KNOTS[:, None] - _KNOTS) / _PERSISTS))
    steepness = np.exp(np.interp(_LOG_DEPTH, _KNOTS, _STEEPNESS + _STEEPNESS_SD * shape @ x[2:]))
    return np.exp(x[0] - np.cumsum(steepness * np.gradient(_LOG_DEPTH)))


def _times_s(slowness: np.ndarray, offset_m: np.ndarray, depth_m: np.ndarray) -> np.ndarray:
    time_s = np.empty(len(offset_m))
    for level_m in np.unique(depth_m):
        time_s[depth_m == level_m] = first_arrival_s(
            slowness, offset_m[depth_m == level_m], level_m
        )
    return time_s


def redatumed(
    offset_m: np.ndarray, time_s: np.ndarray, depth_m: np.ndarray, unknown_delay: np.ndarray
) -> Redatumed:
    """Offsets are along the surface. The rows of `unknown_delay` share one, which is taken off."""
    reach_m = max(_REACH_DEPTHS * depth_m.max(), _LEAST_REACH_M, np.sort(offset_m)[:8].max())
    near = offset_m <= reach_m
    sd_s = _PICK_SD_S + _PICK_SHARE * time_s[near]

    def misses(x: np.ndarray) -> np.ndarray:
        checkpoint()
        fitted_s = _times_s(_slowness(x), offset_m[near], depth_m[near])
        return (fitted_s + _DELAY_SD_S * x[1] * unknown_delay[near] - time_s[near]) / sd_s

    def solved(x: np.ndarray, scale: float, delay_weight: float) -> tuple[np.ndarray, np.ndarray]:
        fit = least_squares(
            lambda x: np.r_[misses(x) / scale, delay_weight * x[1], x[2:]],
            x,
            loss="soft_l1",
            f_scale=2.0,
        )
        return fit.x, np.linalg.pinv(fit.jac.T @ fit.jac)

    slowest = np.max(time_s[near] / np.hypot(offset_m, depth_m)[near])
    x = solved(np.r_[np.log(slowest), np.zeros(len(_KNOTS) + 1)], 3.0, 1.0)[0]
    scale = max(1.0, robust_sd(misses(x)))
    x, covariance = solved(x, scale, 1.0)
    delay = Delay(_DELAY_SD_S * x[1], _DELAY_SD_S * np.sqrt(covariance[1, 1])).if_significant()
    steps = 1e-3 * np.linalg.cholesky(covariance + 1e-12 * np.eye(len(x))).T
    log_sd = np.linalg.norm([np.log(_slowness(x + step) / _slowness(x)) for step in steps], axis=0)
    if not delay.time_s:
        x = solved(x, scale, 1e3)[0]
    slowness = _slowness(x)
    deeper_s = _times_s(slowness, offset_m, depth_m) - first_arrival_s(slowness, offset_m, 0.0)
    return Redatumed(
        time_s - delay.time_s * unknown_delay - deeper_s,
        delay if unknown_delay.any() else Delay(),
        1e3 * log_sd / slowness,
    )
