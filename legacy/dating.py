"""Accumulation as it was worked out before flow models."""

from __future__ import annotations

import numpy as np

from ..geophysics.cores import dating


def accumulation(
    mass_m: np.ndarray, mass_sd_m: np.ndarray, age_a: np.ndarray, age_sd_a: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Mass over age in m w.e./a, and its error. Thinning is ignored."""
    rate, shares = mass_m / age_a, np.hypot(mass_sd_m / mass_m, age_sd_a / age_a)
    return rate, rate * np.hypot(shares, dating.DENSITY_ERROR)


def thinning(mass_m: np.ndarray, column_mass_m: np.ndarray) -> np.ndarray:
    """The share by which ignoring thinning lowers the accumulation, by Nye's model."""
    share = np.clip(mass_m / column_mass_m, 1e-9, 1 - 1e-9)
    return 1 + share / np.log1p(-share)


def nearest_thickness_m(
    points_m: np.ndarray, depth_m: np.ndarray, bed_rows: np.ndarray | None
) -> np.ndarray:
    """For each pick, the depth of the nearest pick of the bed; NaN if there is none."""
    rows = np.empty(0, dtype=int) if bed_rows is None else bed_rows
    return dating.thickness_at(points_m, points_m[rows], depth_m[rows], 0 * depth_m[rows])[0]
