"""A quantity measured along a core."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .errors import FirnlineError
from .numerics import group_means


@dataclass(frozen=True)
class Log:
    """Finite values at strictly increasing depths."""

    depth_m: np.ndarray
    values: np.ndarray

    @classmethod
    def tidy(cls, depth_m: np.ndarray, values: np.ndarray) -> Log:
        """Sort by depth, leave out blanks, and average the values at a repeated depth."""
        known = np.isfinite(depth_m) & np.isfinite(values)
        depths, group = np.unique(depth_m[known], return_inverse=True)
        if len(depths) < 2:
            raise FirnlineError(
                "fewer than two depths have a usable value. Check the columns and their units."
            )
        return cls(depths, group_means(group, values[known]))

    @property
    def spacing_m(self) -> float:
        return float(np.median(np.diff(self.depth_m)))

    def binned(self, width_m: float) -> Log:
        """Means over bins of depth. Empty bins are left out."""
        group = np.unique(np.floor(self.depth_m / width_m), return_inverse=True)[1]
        return Log(group_means(group, self.depth_m), group_means(group, self.values))

    def at(self, depth_m: np.ndarray) -> np.ndarray:
        return np.interp(depth_m, self.depth_m, self.values)
