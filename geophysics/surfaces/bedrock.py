"""The land without its glacier: the bed joined to the ground around it, and the basins in it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import breadth_first_order, minimum_spanning_tree

from ..feedback import cancellable
from .margins import STEEPEST_BED

_LEAST_DEPTH_M, _LEAST_CELLS = 2.0, 9  # a lesser hollow is the DEM's roughness
_DRAWS = 60
_LEAST_SCALE_CELLS = 1.5
_NEIGHBOURS = ((0, 1), (1, -1), (1, 0), (1, 1))


def joined_to_ground(
    ground_m: np.ndarray, bed_m: np.ndarray, inside: np.ndarray, cell_m: float
) -> np.ndarray:
    """The bed `inside` an outline, and a DEM's ground outside.

    Where the outline cuts through ice, the bed climbs to the DEM beyond it as steeply as a wall.
    """
    edge_m = np.where(inside, np.nan_to_num(ground_m - bed_m), 0)
    cells, nearest = ndimage.distance_transform_edt(~inside, return_indices=True)
    lowered_m = np.maximum(edge_m[tuple(nearest)] - STEEPEST_BED * cell_m * cells, 0)
    return np.where(inside, bed_m, ground_m - lowered_m).astype(np.float32)


class _Drainage:
    """The known cells of a map, each joined to its neighbours. Water leaves at their edge."""

    def __init__(self, known: np.ndarray) -> None:
        self.outlet = int(known.sum())
        number = np.full(np.add(known.shape, 2), self.outlet)
        number[1:-1, 1:-1][known] = np.arange(self.outlet)
        ends = [(number, np.roll(number, step, axis=(0, 1))) for step in _NEIGHBOURS]
        pairs = np.unique(np.sort(np.hstack([np.reshape(end, (2, -1)) for end in ends]), 0), axis=1)
        self.pairs = pairs[:, pairs[0] != pairs[1]].astype(np.int32)

    def water_m(self, bed_m: np.ndarray) -> np.ndarray:
        """The depth of the lakes, when each has filled to its lowest sill.

        A cell's lowest way out lies in the minimum spanning tree. The highest point on that way is
        found by pointer jumping.
        """
        level_m = np.r_[bed_m, bed_m.min()]
        sill_m = level_m[self.pairs].max(axis=0) - level_m[-1] + 1
        graph = sparse.csr_matrix((sill_m, tuple(self.pairs)), (len(level_m),) * 2)
        onward = breadth_first_order(minimum_spanning_tree(graph), self.outlet, directed=False)[1]
        onward[self.outlet] = self.outlet
        while np.any(onward != self.outlet):
            level_m, onward = np.maximum(level_m, level_m[onward]), onward[onward]
        return level_m[:-1] - bed_m


@dataclass(frozen=True)
class Basins:
    """`label` is an image, with each basin's number from 1. The others have a value for each."""

    label: np.ndarray
    area_m2: np.ndarray
    max_depth_m: np.ndarray
    volume_m3: np.ndarray
    volume_sd_m3: np.ndarray
    sill_m: np.ndarray
    chance: np.ndarray


def find_basins(
    bed_m: np.ndarray,
    sd_m: np.ndarray,
    shared_m: np.ndarray,
    cell_m2: np.ndarray,
    scale_cells: float,
) -> Basins:
    """The closed hollows of a bed, the largest first, and the chance that each is real.

    Other beds are drawn within the errors: `shared_m` as one, and the rest of `sd_m` alike over
    `scale_cells`. A basin is real in those in which water stands over half of it, by its volume.
    """
    known = np.isfinite(bed_m + sd_m)
    drainage, bed, area_m2 = _Drainage(known), bed_m[known].astype(float), cell_m2[known]
    water_m = np.zeros(known.shape)
    water_m[known] = drainage.water_m(bed)
    label, count = ndimage.label(water_m > 0)
    volume_m3 = np.bincount(label[known], water_m[known] * area_m2, count + 1)
    deepest_m = np.zeros(count + 1)
    np.maximum.at(deepest_m, label, water_m)
    is_basin = (deepest_m >= _LEAST_DEPTH_M) & (np.bincount(label.ravel()) >= _LEAST_CELLS)
    kept = np.flatnonzero(is_basin)[np.argsort(-volume_m3[is_basin])]
    number = np.zeros(count + 1, dtype=int)
    number[kept] = np.arange(1, len(kept) + 1)
    label = number[label]

    def sums(values: np.ndarray) -> np.ndarray:
        return np.bincount(label[known], values * area_m2, len(kept) + 1)[1:]

    random, scale = np.random.default_rng(0), max(scale_cells, _LEAST_SCALE_CELLS)
    independent_m = np.sqrt(np.maximum(sd_m**2 - shared_m**2, 0))[known]
    drawn = np.zeros((_DRAWS, 2, len(kept)))
    for draw in cancellable(range(_DRAWS * bool(len(kept))), 1):
        noise = ndimage.gaussian_filter(random.normal(size=known.shape), scale, mode="wrap")
        error_m = (
            independent_m * noise[known] * 2 * scale * np.sqrt(np.pi)
            + shared_m[known] * random.normal()
        )
        other_m = drainage.water_m(bed + error_m)
        drawn[draw] = sums(water_m[known] * (other_m > 0)), sums(other_m)
    volume_m3, area = volume_m3[kept], sums(np.ones(len(bed)))
    miss_m3 = np.sqrt(np.mean((drawn[:, 1] - volume_m3) ** 2, axis=0))
    chance = (np.sum(drawn[:, 0] > volume_m3 / 2, axis=0) + 0.5) / (_DRAWS + 1)
    return Basins(
        label, area, deepest_m[kept], volume_m3, miss_m3, sums(bed + water_m[known]) / area, chance
    )
