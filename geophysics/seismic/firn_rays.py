"""First arrivals through firn whose velocity rises with depth, from a shot on or in it."""

from __future__ import annotations

import numpy as np

from ..rays import layers_above, ray_parameter, vertical_slowness

TOPS_M = np.r_[0.0, np.cumsum(0.25 * 1.06 ** np.arange(70))]  # to 240 m
MIDDLES_M = TOPS_M + np.diff(TOPS_M, append=TOPS_M[-1] + 15) / 2
_GRAZING = 0.15  # the cosine below which thin layers no longer stand for a smooth rise


def first_arrival_s(slowness: np.ndarray, offset_m: np.ndarray, depth_m: float) -> np.ndarray:
    """The quickest of the ray straight up and of those that turn in each layer below the shot.

    `slowness` is in s/m, for the layers of `TOPS_M`.
    """
    up_m, whole_m = layers_above(TOPS_M, depth_m), layers_above(TOPS_M, TOPS_M)
    turning = np.flatnonzero(depth_m <= TOPS_M)
    legs_m, parameter = 2 * whole_m[turning] - up_m, slowness[turning]
    vertical = vertical_slowness(slowness, parameter)
    time_s = offset_m[:, None] * parameter + np.sum(legs_m * vertical, axis=1)
    if not depth_m > 0:
        return np.asarray(time_s.min(axis=1))
    least_m = parameter * np.sum(legs_m / np.maximum(vertical, _GRAZING * slowness), axis=1)
    turned_s = np.min(np.where(offset_m[:, None] >= least_m, time_s, np.inf), 1, initial=np.inf)
    parameter = ray_parameter(up_m, slowness, offset_m)
    return np.minimum(
        turned_s, parameter * offset_m + vertical_slowness(slowness, parameter) @ up_m
    )
