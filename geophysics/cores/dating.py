"""A core's age scale, and the mass above a depth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...legacy import forwarder
from ..constants import FASTEST_ICE_M_US, ICE_DENSITY_KG_M3, ICE_VELOCITY_M_US
from ..firn.mixing import density_from_velocity
from ..firn.velocity_model import VelocityModel
from ..numerics import running_integral

__getattr__ = forwarder(__name__)
_BED_SLOPE, _BED_SHARE = (
    0.1,
    0.5,
)  # a bed changes so fast away from its pick, and by so much at most
DENSITY_ERROR = 0.02  # of the mean density above a layer, away from where it was measured
_FASTEST_SOLID_M_US = 171.0  # a model that ends faster still has air in it
_YEARLY_SD = 0.2  # of the snowfall, from one year to the next
_NEAREST_PICKS, _AS_NEAR, _AS_NEAR_M = 5, 1.5, 5  # picks about as near as the nearest are averaged


def water_equivalent_m(model: VelocityModel, depth_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mass above each depth in metres of water, and its rise with depth there."""
    last_m_us = float(model.velocity_m_us[-1])
    ice_m_us = (
        min(last_m_us, _FASTEST_SOLID_M_US) if last_m_us <= FASTEST_ICE_M_US else ICE_VELOCITY_M_US
    )
    density = np.where(
        np.isfinite(model.density_kg_m3),
        model.density_kg_m3,
        density_from_velocity(model.velocity_m_us, "looyenga", ice_m_us),
    )
    z = np.r_[0, model.depth_m, model.depth_m[-1] + 1e4]
    share = np.clip(np.r_[density[0], density, density[-1]], 50, ICE_DENSITY_KG_M3) / 1000
    return np.interp(depth_m, z, running_integral(share, z)), np.interp(depth_m, z, share)


@dataclass(frozen=True)
class AgeScale:
    """Years before the survey at increasing depths."""

    depth_m: np.ndarray
    age_a: np.ndarray
    age_sd_a: np.ndarray

    def ages_at(self, depth_m: np.ndarray, model: VelocityModel) -> np.ndarray:
        """Between dates, age is taken as linear in mass, not in depth: firn is compressed."""
        below = self.depth_m > 0
        dated_m, mass_m = (
            water_equivalent_m(model, each)[0] for each in (np.r_[0, self.depth_m[below]], depth_m)
        )
        return np.interp(mass_m, dated_m, np.r_[0, self.age_a[below]])

    def sensitivity(self, depth_m: float, sd_m: float, model: VelocityModel) -> tuple[float, float]:
        """The years in a metre, on the steeper side within `sd_m`; and the scale's own error."""
        step_m = max(sd_m, 1e-6)
        years_a = np.diff(self.ages_at(depth_m + step_m * np.array([-1, 0, 1]), model)).max()
        return float(years_a / step_m), float(np.interp(depth_m, self.depth_m, self.age_sd_a))

    def at(self, depth_m: float, depth_sd_m: float, model: VelocityModel) -> tuple[float, float]:
        """A depth's age and its error; NaN below the last date."""
        if not 0 < depth_m <= self.depth_m[-1]:
            return np.nan, np.nan
        age_a = float(self.ages_at(np.array(depth_m), model))
        # The snowfall's changes add up between two dates.
        dates_a = np.r_[0, self.age_a[self.depth_m > 0]]
        after = min(int(np.searchsorted(dates_a, age_a)), len(dates_a) - 1)
        bridge = (
            _YEARLY_SD**2
            * (age_a - dates_a[after - 1])
            * (dates_a[after] - age_a)
            / (dates_a[after] - dates_a[after - 1])
        )
        a_per_m, scale_sd_a = self.sensitivity(depth_m, depth_sd_m, model)
        return age_a, float(np.sqrt((a_per_m * depth_sd_m) ** 2 + bridge + scale_sd_a**2))


def depth_at_core(
    distance_m: np.ndarray, depth_m: np.ndarray, sd_m: np.ndarray
) -> tuple[float, float]:
    """A layer's depth at the core from its nearest picks, and the error, which grows with the way
    to them.
    """
    order = np.argsort(distance_m)
    nearest, gap_m = order[:_NEAREST_PICKS], distance_m[order[0]]
    nearest = nearest[distance_m[nearest] <= _AS_NEAR * gap_m + _AS_NEAR_M]
    around = order[: max(int(np.sum(distance_m <= 2 * gap_m)), 1)]
    best_m = float(np.median(depth_m[nearest]))
    return best_m, float(
        np.hypot(np.median(sd_m[nearest]), np.sqrt(np.mean((depth_m[around] - best_m) ** 2)))
    )


def mass_above_m(
    models: Sequence[VelocityModel], weights: np.ndarray, depth_m: np.ndarray, sd_m: np.ndarray
) -> np.ndarray:
    """Metres of water above each depth, and the error from `sd_m`. Weights are by site."""
    parts = [w * np.array(water_equivalent_m(model, depth_m)) for model, w in zip(models, weights)]
    mass_m, per_m = np.sum(parts, axis=0)
    return np.array([mass_m, per_m * sd_m])


def thickness_at(
    points_m: np.ndarray, bed_points_m: np.ndarray, bed_m: np.ndarray, bed_sd_m: np.ndarray
) -> np.ndarray:
    """The depth of the nearest pick of the bed, and an error that grows with the way to it."""
    found = np.full((2, len(points_m)), np.nan)
    placed, known = (
        np.isfinite(each).all(axis=1) for each in (points_m, np.c_[bed_points_m, bed_m])
    )
    if known.any():
        away_m, nearest = cKDTree(bed_points_m[known]).query(points_m[placed])
        depth_m, sd_m = bed_m[known][nearest], bed_sd_m[known][nearest]
        found[:, placed] = (
            depth_m,
            np.hypot(sd_m, np.minimum(_BED_SLOPE * away_m, _BED_SHARE * depth_m)),
        )
    return found
