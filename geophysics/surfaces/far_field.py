"""Thickness far from the soundings: a guide, and a departure from it that fades with distance.

It is one small problem on thinned soundings. Whole clusters of them are left out in turn, which
weighs the guides against each other and sets the error at the distances that matter here.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
from scipy.linalg import cho_factor, cho_solve, solve_triangular
from scipy.ndimage import distance_transform_edt
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import softmax

from ..feedback import checkpoint
from .guide import VAGUE, Guide
from .soundings import Soundings

_MOST_SOUNDINGS, _MOST_LUMPS, _TARGETS_AT_ONCE = 500, 1200, 8192
_DEPARTURE, _NUGGET = 0.4, 0.02  # of the mean thickness, and of the departure's variance
_RANGE_IN_WIDTHS = 4.0  # a width is the area over the outline's length: half a valley's
_CLUSTERS, _DRAWS = (3, 6, 15, 40), 3
_WITNESSES = 12.0  # the independent ones that all the trials amount to
_PRIOR_WITNESSES = 1.5  # that `_DEPARTURE` itself counts as
_GUIDE_ODDS = 20.0  # that an outline is a glacier's, and no window on a larger one
# Soundings are made where ice is easy to sound, so the rest surprises more than they do.
_UNSEEN, _FLOOR = 1.15, 0.03
_NEGLIGIBLE = 0.002
_THINNEST = 0.1  # of the guide: within its outline a glacier has some ice


@dataclass(frozen=True)
class _Process:
    """One guide, conditioned on the soundings. Values are in units of their mean."""

    guide: Guide
    data: Soundings
    range_m: float

    def terms(self, points_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        images = (*self.guide.terms, _DEPARTURE * self.guide.freedom)
        values = np.column_stack([self.guide.grid.between(image, points_m) for image in images])
        return values[:, :-1], values[:, -1]

    def between(self, first_m: np.ndarray, second_m: np.ndarray) -> np.ndarray:
        (first, a), (second, b) = self.terms(first_m), self.terms(second_m)
        return np.exp(cdist(first_m, second_m) / -self.range_m) * np.outer(a, b) + first @ second.T

    def factor(self) -> tuple[np.ndarray, bool]:
        noise = _NUGGET * _DEPARTURE**2 + self.data.sd**2
        return cho_factor(self.between(*[self.data.points_m] * 2) + np.diag(noise), lower=True)

    def left_out(self, clusters: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """The misses at each cluster's soundings when it is left out, and their variances."""
        precision = cho_solve(self.factor(), np.eye(len(self.data)))
        pull = precision @ self.data.value
        blocks = [np.linalg.inv(precision[np.ix_(c, c)]) for c in clusters]
        misses = [block @ pull[rows] for block, rows in zip(blocks, clusters)]
        return np.concatenate(misses), np.concatenate(list(map(np.diag, blocks)))

    def predict(self, points_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        lower, parts = self.factor()[0], []
        whitened = solve_triangular(lower, self.data.value, lower=True)
        for part in np.array_split(points_m, len(points_m) // _TARGETS_AT_ONCE + 1):
            checkpoint()
            towards = solve_triangular(lower, self.between(self.data.points_m, part), lower=True)
            terms, freedom = self.terms(part)
            variance = (
                np.sum(terms**2, axis=1) + freedom**2 * (1 + _NUGGET) - np.sum(towards**2, axis=0)
            )
            parts.append([whitened @ towards, np.maximum(variance, 0)])
        value, variance = np.hstack(parts)
        least = _THINNEST * self.guide.grid.between(self.guide.terms[0], points_m) / VAGUE
        return np.maximum(value, least), variance

    def variance_of_sum(self, points_m: np.ndarray, weight: np.ndarray) -> float:
        towards = self.between(self.data.points_m, points_m) @ weight
        explained = towards @ cho_solve(self.factor(), towards)
        return max(float(weight @ self.between(points_m, points_m) @ weight - explained), 0.0)


def _clusters(points_m: np.ndarray) -> list[np.ndarray]:
    """Neighbourhoods of many sizes, none of which is the whole."""
    rng, found = np.random.default_rng(0), []
    for count in np.repeat(np.minimum(_CLUSTERS, len(points_m)), _DRAWS):
        owner = cKDTree(rng.permutation(points_m)[:count]).query(points_m)[1]
        found += [np.flatnonzero(owner == cluster) for cluster in np.unique(owner)]
    return found


@dataclass(frozen=True)
class FarField:
    """`trust` is the probability of each guide, and `scale` the factor on its variances."""

    guide_weight: float
    processes: list[_Process]
    trust: np.ndarray
    scale: np.ndarray
    mean_m: float
    value_m: np.ndarray
    sd_m: np.ndarray

    @classmethod
    def of(cls, thickness: Soundings, guide: Guide, width_m: float) -> FarField:
        """The guide against no guide at all."""
        data = thickness.take(~thickness.is_slope).thinned(guide.grid.cell, _MOST_SOUNDINGS)
        mean_m = max(float(data.value.mean()), 1e-3)
        data = Soundings.of_values(data.points_m, data.value / mean_m, data.sd / mean_m)
        guides = guide, Guide.none(guide.grid, guide.cells)
        processes = [_Process(guide, data, _RANGE_IN_WIDTHS * width_m) for guide in guides]
        clusters = _clusters(data.points_m)
        misses, variances = np.array(
            [process.left_out(clusters) for process in processes]
        ).transpose(1, 0, 2)
        found = np.mean(misses**2 / variances, axis=1)
        log_odds = -_WITNESSES / 2 * np.log(found + _FLOOR**2) - _WITNESSES / 2 * np.log(
            variances
        ).mean(axis=1)
        trust = softmax(log_odds + np.log([_GUIDE_ODDS, 1]))
        scale = (
            _UNSEEN**2 * (_WITNESSES * found + _PRIOR_WITNESSES) / (_WITNESSES + _PRIOR_WITNESSES)
        )

        points_m = guide.grid.centres()[guide.cells.ravel()]
        kept = trust > _NEGLIGIBLE
        processes, trust, scale = list(compress(processes, kept)), trust[kept], scale[kept]
        weight, trust = float(trust[0] * kept[0]), trust / trust.sum()
        values, spreads = np.array([process.predict(points_m) for process in processes]).transpose(
            1, 0, 2
        )
        value = trust @ values
        variance = trust @ (scale[:, None] * spreads + (values - value) ** 2) + _FLOOR**2
        images = np.zeros((2, *guide.cells.shape))
        images[:, guide.cells] = mean_m * value, mean_m * np.sqrt(variance)
        nearest = distance_transform_edt(~guide.cells, return_distances=False, return_indices=True)
        return cls(
            weight, processes, trust, scale, mean_m, *(image[tuple(nearest)] for image in images)
        )

    def at(self, points_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The thickness and its error."""
        grid = self.processes[0].guide.grid
        return grid.between(self.value_m, points_m), grid.between(self.sd_m, points_m)

    def sd_of_sum(self, points_m: np.ndarray, weight: np.ndarray) -> float:
        """The error of Σ weight × thickness, with that of the choice between the guides."""
        stride = len(points_m) // _MOST_LUMPS + 1
        rows = np.random.default_rng(0).permutation(len(points_m))[::stride]
        points_m = points_m[rows]
        weight = weight[rows] * weight.sum() / (weight[rows].sum() + 1e-30)
        sums = np.array([process.predict(points_m)[0] @ weight for process in self.processes])
        variances = self.scale * [
            process.variance_of_sum(points_m, weight) for process in self.processes
        ]
        return self.mean_m * float(
            np.sqrt(self.trust @ (variances + (sums - self.trust @ sums) ** 2))
        )
