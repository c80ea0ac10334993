"""Picks that are converted through different velocity models, or through blends of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..constants import FASTEST_ICE_M_US, ICE_DENSITY_KG_M3
from ..feedback import steps, warn
from .depth import Depths, below_surface, convert_to_depth, zero_of
from .snow import water_equivalent
from .velocity_model import VelocityModel

_FAR_BELOW = 1.5  # times a model's depth: that far on, firn is some percent slower


class Blend(NamedTuple):
    """Rows that share their models. `weights` has a row for each model.

    `firn_sd_share` is the share by which the firn at each row may differ from theirs.
    """

    rows: np.ndarray
    models: Sequence[VelocityModel]
    weights: np.ndarray
    firn_sd_share: np.ndarray | float = 0.0


def blended_depths(
    blends: Sequence[Blend],
    twtt_ns: np.ndarray,
    twtt_sd_ns: np.ndarray,
    air_ns: np.ndarray,
    separation_m: np.ndarray,
) -> Depths:
    """Depths below the surface. A time with no stated error is taken as exact."""
    ice_ns, in_ice_m = below_surface(twtt_ns, air_ns, separation_m)
    sd_ns, columns = np.nan_to_num(twtt_sd_ns), np.empty((3, len(twtt_ns)))
    for rows, models, weights, doubt in steps(blends):
        depths = convert_to_depth(ice_ns[rows], sd_ns[rows], in_ice_m[rows], models, weights, doubt)
        columns[:, rows] = list(vars(depths).values())
    return Depths(*columns)


def blended_water_equivalent(blends: Sequence[Blend], depths: Depths) -> np.ndarray:
    """The mass above each depth in metres of water, and its error."""
    mass_m = np.empty((2, len(depths.depth_m)))
    for rows, models, weights, _ in blends:
        part = Depths(*(column[rows] for column in vars(depths).values()))
        mass_m[:, rows] = water_equivalent(part, models, weights)
    return mass_m


def warn_of_deep_firn(models: Sequence[VelocityModel], depth_m: np.ndarray) -> None:
    """A model's last velocity goes on below it, which is only safe if it is that of ice."""
    for model in models:
        last_m, last_m_us = model.depth_m[-1], model.velocity_m_us[-1]
        if last_m_us > FASTEST_ICE_M_US and (count := np.sum(depth_m > _FAR_BELOW * last_m)):
            warn(
                "A velocity model ends at {:.3g} m with {:.0f} m/µs, as in firn or snow, and {} "
                "picks lie far below that. They may be much too deep. Measure the velocity "
                "further down, or use a firn correction.",
                [last_m, last_m_us, count],
            )
            return


def blended_firn(blends: Sequence[Blend], depth_m: np.ndarray, mass_m: np.ndarray) -> np.ndarray:
    """What the firn has added to each depth, and the air above it, given the water above it."""
    found = np.zeros((2, len(depth_m)))
    for rows, models, weights, _ in blends:
        below_m = depth_m[rows] + zero_of(models, weights)
        in_ice_m = [model.velocity_m_us[-1] * model.twtt_at(below_m) / 2000 for model in models]
        found[0, rows] = below_m - np.sum(weights * np.array(in_ice_m), axis=0)
        found[1, rows] = below_m - mass_m[rows] * 1000 / ICE_DENSITY_KG_M3
    return found.round(3) + 0.0
