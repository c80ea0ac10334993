"""Accumulation from dated layers, corrected for their thinning, and where flow makes it unsafe."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .dating import DENSITY_ERROR
from .flow import DEEPEST, Flow

UNSAFE_CHANGE = 0.2  # along the ice's path. The local accumulation is then off by a tenth
_LEAST_CHANGE_PER_M = 1e-5  # snowfall changes by a percent in a kilometre, where no line shows it
_BOTTOMLESS_M = 1e12
_ANCHORS, _LEAST_NEIGHBOURS = 600, 10


class Level(NamedTuple):
    """A dated layer at many places: the mass above it in metres of water, and its age."""

    mass_m: np.ndarray
    mass_sd_m: np.ndarray
    age_a: np.ndarray
    age_sd_a: np.ndarray


@dataclass(frozen=True)
class Accumulation:
    """`budget` has each cause of error, as a share of the rate."""

    rate_m_we_a: np.ndarray
    uncorrected_m_we_a: np.ndarray
    budget: dict[str, np.ndarray]

    @property
    def sd_m_we_a(self) -> np.ndarray:
        return self.rate_m_we_a * np.sqrt(np.sum(np.square(list(self.budget.values())), axis=0))

    @property
    def thinning(self) -> np.ndarray:
        """The share by which ignoring it lowers the accumulation."""
        return 1 - self.uncorrected_m_we_a / self.rate_m_we_a


def accumulation_between(
    upper: Level, lower: Level, column: np.ndarray, flow: Flow
) -> Accumulation:
    """The mean accumulation between two dated layers, in m w.e./a.

    a = M (T(m₂/M) − T(m₁/M)) / (t₂ − t₁), where m is the mass above a layer, t its age, M the mass
    of the whole column, and T is `flow.unthinned`. It holds where the snow has stayed near where it
    fell. The errors of two ages on one scale are shared as far as the younger's goes.

    Parameters
    ----------
    upper, lower : the mass above each in m w.e. and its age in years. All zeros is the surface
    column : M and its error, in m w.e. Where they are NaN, nothing is corrected
    flow : how the layers have thinned

    Sources
    -------
    The local-layer approximation of Waddington et al. 2007.
    """
    column_m, column_sd_m = np.nan_to_num(column[0], nan=_BOTTOMLESS_M), column[1]
    depths = np.array([upper.mass_m, lower.mass_m]) / column_m
    depths = np.where((depths[1] > depths[0]) & (depths[1] < DEEPEST), depths, np.nan)

    def fallen_m(by: Flow, thicker: np.ndarray | float = 1.0) -> np.ndarray:
        return column_m * thicker * np.diff(by.unthinned(depths / thicker), axis=0)[0]

    mass_m, years_a = fallen_m(flow), lower.age_a - upper.age_a
    years_a = np.where(years_a > 0, years_a, np.nan)
    picked_m = np.hypot(*(np.array([upper.mass_sd_m, lower.mass_sd_m]) / flow.sinking(depths)))
    thicker = 1 + np.nan_to_num(column_sd_m / column_m)
    left_m = lower.mass_m - upper.mass_m
    budget = {
        "The layers' depths": picked_m / mass_m,
        "Their ages": np.sqrt(np.abs(lower.age_sd_a**2 - upper.age_sd_a**2)) / years_a,
        "The density": np.full(len(mass_m), DENSITY_ERROR),
        "The ice thickness": np.abs(np.log(fallen_m(flow, thicker) / mass_m)),
        "The shape of the flow": np.abs(np.log(fallen_m(flow.other()) / mass_m)),
        "Flow that is not steady or not local": flow.error_share * np.log(mass_m / left_m),
    }
    return Accumulation(mass_m / years_a, left_m / years_a, budget)


def change_along_path(points_m: np.ndarray, path_m: np.ndarray, *values: np.ndarray) -> np.ndarray:
    """The share by which `values` change over the way that a layer's ice has come.

    With accumulation and thickness this is the depth number D of Waddington et al. 2007. The ice's
    direction is not known, so the gradients are those among all the layer's picks within its way.
    """
    logs = np.log(np.column_stack(values))
    logs = logs[:, np.isfinite(logs).any(axis=0)]
    known = np.flatnonzero(np.isfinite(np.c_[points_m, path_m, logs]).all(axis=1))
    found = np.full(len(path_m), np.nan)
    if not len(known):
        return found
    anchors = known[:: len(known) // _ANCHORS + 1]
    apart_m = cdist(points_m[anchors], points_m[anchors])
    least_m = np.sort(apart_m)[:, min(_LEAST_NEIGHBOURS, len(anchors) - 1)]
    near = apart_m <= np.maximum(path_m[anchors], least_m)[:, None]
    change = np.abs(logs[anchors, None] - logs[anchors]).sum(axis=2)
    per_m = (near * change).sum(axis=1) / np.maximum((near * apart_m).sum(axis=1), 1e-9)
    nearest = cKDTree(points_m[anchors]).query(points_m[known])[1]
    found[known] = path_m[known] * np.maximum(per_m[nearest], _LEAST_CHANGE_PER_M)
    return found
