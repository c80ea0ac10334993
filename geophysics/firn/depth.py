"""Two-way time to depth, through the velocity models of one site or several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..constants import CONFIDENT, FIRN_SPREAD
from ..errors import FirnlineError
from ..feedback import warn
from ..geodesy import to_geocentric
from .velocity_model import VelocityModel

WRONG_BY_SHARE = 0.2  # about the median miss of wrong picks on real lines, over ln 2
_OUTSIDE_TWO_SD = 0.05
_FIRN_RANGE_M = 300e3  # climate changes over about the way from a coast to a divide
_SHALLOWEST_M = 0.1  # keeps the error finite at the surface


@dataclass(frozen=True)
class Depths:
    """`shared_sd_m` is the part of `depth_sd_m` that comes from the velocity, not the pick."""

    depth_m: np.ndarray
    depth_sd_m: np.ndarray
    shared_sd_m: np.ndarray


def interpolation_weights(sites_m: np.ndarray, points_m: np.ndarray) -> np.ndarray:
    """A row of weights for each site, from kriging with a linear variogram.

    Along a straight traverse that is linear interpolation between neighbouring sites, and the
    end site's model beyond it. Points with no position get the mean of all sites.
    """
    count = len(sites_m)
    system = np.ones((count + 1, count + 1))
    system[:count, :count] = np.linalg.norm(sites_m[:, None] - sites_m, axis=-1)
    system[count, count] = 0
    distances = [np.linalg.norm(points_m - site, axis=-1) for site in sites_m]
    weights = np.maximum(np.linalg.pinv(system)[:count] @ [*distances, np.ones(len(points_m))], 0)
    weights[:, ~np.isfinite(points_m[:, 0])] = 1
    return weights / weights.sum(axis=0)


def site_weights(
    models: Sequence[VelocityModel], longitude: np.ndarray, latitude: np.ndarray
) -> np.ndarray:
    """A row of `interpolation_weights` for each site."""
    if len(models) == 1:
        return np.ones((1, len(longitude)))
    sites = to_geocentric([m.longitude for m in models], [m.latitude for m in models])
    if not np.isfinite(sites).all():
        raise FirnlineError(
            "The velocity model has several sites, and not all have a position to interpolate "
            "between. Give each a {LOCATION} when making it, or select one site."
        )
    return interpolation_weights(sites, to_geocentric(longitude, latitude))


def distance_to_sites_m(
    models: Sequence[VelocityModel], longitude: np.ndarray, latitude: np.ndarray
) -> np.ndarray:
    """To the nearest; zero where either place is unknown."""
    points_m = to_geocentric(longitude, latitude)
    sites_m = to_geocentric([m.longitude for m in models], [m.latitude for m in models])
    return np.nan_to_num(reduce(np.fmin, (np.linalg.norm(points_m - s, axis=1) for s in sites_m)))


def firn_sd_share_at(distance_m: np.ndarray, spread: float = FIRN_SPREAD) -> np.ndarray:
    """The share by which firn differs from that so far away: an exponential variogram's root."""
    return spread * np.sqrt(-np.expm1(-distance_m / _FIRN_RANGE_M))


def zero_of(models: Sequence[VelocityModel], weights: np.ndarray) -> np.ndarray:
    """How far below the surface depths count from: a core's zero, if the models are tied to one."""
    return np.array([model.zero_m for model in models]) @ weights


def convert_to_depth(
    twtt_ns: np.ndarray,
    twtt_sd_ns: np.ndarray,
    separation_m: np.ndarray,
    models: Sequence[VelocityModel],
    weights: np.ndarray,
    firn_sd_share: np.ndarray | float = 0.0,
) -> Depths:
    """The depth midway between the antennas, below the surface or the models' zero, and its error.

    t² = t₀² + (s / v_rms)² takes off the separation s, and each model turns t₀ into a depth. It
    holds for a level reflector, or a migrated pick.

    Parameters
    ----------
    twtt_ns, twtt_sd_ns : two-way time t from time zero and its error, in ns
    separation_m : between the antennas, in m
    models : a velocity model for each site
    weights : by site and pick, summing to 1 for each pick
    firn_sd_share : the share by which the firn at each pick may differ from the models'

    Sources
    -------
    Dix 1955 for the moveout; Hempel et al. 2000 for the firn.
    """
    parts = np.zeros((4, len(twtt_ns)))
    for model, weight in zip(models, weights):
        depth_m = model.depth_at(model.vertical_twtt(twtt_ns, separation_m))
        later_m = model.depth_at(model.vertical_twtt(twtt_ns + twtt_sd_ns, separation_m))
        # An oblique ray magnifies a velocity error by 1 / cos² of its angle.
        oblique = 1 + (separation_m / 2) ** 2 / np.maximum(depth_m, _SHALLOWEST_M) ** 2
        sd_m = np.hypot(model.depth_sd_at(depth_m), firn_sd_share * model.added_by_air_m(depth_m))
        site = np.stack([depth_m, later_m - depth_m, sd_m * oblique, depth_m**2])
        parts += np.where(weight > 0, weight * site, 0)
    depth_m, pick_sd_m, velocity_sd_m, mean_square = parts
    # Between sites that disagree, nobody knows where the change happens: a third of the variance
    # of "either one" is that of a value spread evenly between them.
    between_m2 = np.maximum(mean_square - depth_m**2, 0) / 3 if len(models) > 1 else 0
    shared_sd_m = np.sqrt(velocity_sd_m**2 + between_m2)
    early = int(np.sum(np.isnan(depth_m) & np.isfinite(twtt_ns)))
    if early:
        warn(
            "{} picks are earlier than the wave along the surface and got no depth. Check time "
            "zero and the antenna separation.",
            [early],
        )
    return Depths(depth_m - zero_of(models, weights), np.hypot(pick_sd_m, shared_sd_m), shared_sd_m)


def below_surface(
    twtt_ns: np.ndarray, air_ns: np.ndarray, separation_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The time spent in the ice, and the separation that counts there.

    From the air, refraction makes the rays in the ice as good as vertical.
    """
    return twtt_ns - air_ns, np.where(air_ns > 0, 0.0, np.nan_to_num(separation_m))


def with_doubt(depths: Depths, confidence: np.ndarray) -> Depths:
    """The errors widened until two of them hold the truth 95 % of the time, wrong picks included.

    A wrong pick of the bed misses by an exponentially distributed share of the thickness. That is
    the greater of its own and the survey's usual one, since the pick may be far too shallow.
    Rows with a confidence of NaN are left as they are.
    """
    sure_m = depths.depth_m[(confidence >= CONFIDENT) & np.isfinite(depths.depth_m)]
    thickness_m = np.maximum(depths.depth_m, np.median(sure_m) if len(sure_m) else 0)
    folds = np.log(np.fmax((1 - confidence) / _OUTSIDE_TWO_SD, 1))
    doubt_m = WRONG_BY_SHARE * thickness_m * folds / 2
    return replace(depths, depth_sd_m=np.hypot(depths.depth_sd_m, doubt_m))


def nearest_model(
    models: Sequence[VelocityModel], longitude: np.ndarray, latitude: np.ndarray
) -> VelocityModel | None:
    """The model with the most weight along a line; None if there are no models."""
    if not models:
        return None
    return models[int(site_weights(models, longitude, latitude).sum(axis=1).argmax())]
