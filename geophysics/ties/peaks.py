"""The peaks of a log, and how much more often a true tie than a false one puts two together.

The constants are those under which published ties of Greenland and Antarctic cores are likeliest.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, median_filter, uniform_filter1d
from scipy.signal import find_peaks

from ..logs import Log
from .preparation import evenly_spaced

FINEST_STEP_M = 0.02
_BACKGROUND_STEPS, _NOISE_STEPS = 151, 2500  # 3 m and 50 m in a fine log
_APART_STEPS = 6  # nearer peaks are one eruption, and would count twice
_NOISE_CLIP = 4  # times the mean rise: anything higher is a peak, not noise
_COMMONEST = 0.014  # peaks a step. Lower ones are seasons and noise
# The share of the greatest peaks that another core has too; the rarity at which that has halved;
# and the power by which it goes on falling.
_SEEN, _HALF_SEEN, _SEEN_POWER = 0.85, 0.0025, 1.3
# A peak's match is about as rare as it is, or rarer: its weight is 1 / (a sum of rarities)².
_OWN_WEIGHT, _RARITY_FLOOR = 1.5, 0.0015
_LEAST_LOGGED, _LEAST_NOISE = 0.2, 0.02  # shares, so that gaps and flat stretches make no peaks


def _over_noise(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Over the usual rise nearby. Dips are left out, since they are breaks in the core."""
    rise = np.maximum(values, 0)
    rise = np.minimum(rise, _NOISE_CLIP * uniform_filter1d(rise, _NOISE_STEPS))
    logged = np.maximum(uniform_filter1d(1.0 * known, _NOISE_STEPS), _LEAST_LOGGED)
    usual = np.maximum(uniform_filter1d(rise, _NOISE_STEPS) / logged, _LEAST_NOISE * rise.mean())
    return values * known / (usual + 1e-300)


@dataclass(frozen=True)
class Peaks:
    """`rarity` is how many peaks in a step stand as far out of their noise, or further.

    `logged_m` are the steps at which the log has values.
    """

    depth_m: np.ndarray
    rarity: np.ndarray
    logged_m: np.ndarray
    step_m: float

    @classmethod
    def of(cls, log: Log, step_m: float) -> Peaks:
        values, known = evenly_spaced(log, step_m)
        background = median_filter(values, min(_BACKGROUND_STEPS, len(values)), mode="mirror")
        height = _over_noise(gaussian_filter1d((values - background) * known, 1), known)
        rows = find_peaks(height, height=1, distance=_APART_STEPS)[0]
        rarity = (np.argsort(np.argsort(-height[rows])) + 0.5) / known.sum()
        depth_m = log.depth_m[0] + step_m * np.arange(len(values))
        kept = rarity < _COMMONEST
        return cls(depth_m[rows[kept]], rarity[kept], depth_m[known], step_m)

    def on_cells(self, cells_m: np.ndarray, blur_m: float) -> PeakMap:
        cell_m = float(cells_m[1] - cells_m[0])
        logged = np.zeros(len(cells_m), bool)
        logged[np.round((self.logged_m - cells_m[0]) / cell_m).astype(int)] = True
        return PeakMap((self.depth_m - cells_m[0]) / cell_m, self.rarity, logged, blur_m / cell_m)


@dataclass(frozen=True)
class PeakMap:
    """A reference's peaks on even cells. `place` and `blur` are in cells."""

    place: np.ndarray
    rarity: np.ndarray
    logged: np.ndarray
    blur: float

    def odds(self, rarity: float) -> np.ndarray:
        """The likelihood ratio for another log's peak of this rarity to lie in each cell.

        Its mean is 1, as it is where nothing was logged, so chance earns nothing.
        """
        weight = (_OWN_WEIGHT * rarity + self.rarity + _RARITY_FLOOR) ** -2.0
        below, count = self.place.astype(int), len(self.logged)
        cells = np.bincount(below, weight * (1 + below - self.place), count)
        cells += np.bincount(below + 1, weight * (self.place - below), count)
        near = gaussian_filter1d(cells, self.blur) * self.logged.sum() / cells.sum()
        seen = _SEEN / (1 + (rarity / _HALF_SEEN) ** _SEEN_POWER)
        return (1 + seen * (near - self.logged)).astype(np.float32)
