"""Measurements of a surface: its value at points, and its slope."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from scipy.spatial import cKDTree

from ..numerics import group_means

_MOST_SCALES, _LAST_SHARE = 10, 0.6  # once most rows have a cell of their own, the rest are one set
_EMPTIER = 0.9  # the quantile of the distance to a sounding that a map must bridge


@dataclass(frozen=True)
class Soundings:
    """A row is a value where `direction` is zero, and otherwise the slope along that unit vector.

    `sd` is a row's own error. `shared_sd` is an error of the whole survey, such as the velocity's.
    """

    points_m: np.ndarray
    direction: np.ndarray
    value: np.ndarray
    sd: np.ndarray
    shared_sd: np.ndarray

    @classmethod
    def of_values(
        cls,
        points_m: np.ndarray,
        value: np.ndarray,
        sd: np.ndarray | float = 0.0,
        shared_sd: np.ndarray | float = 0.0,
    ) -> Soundings:
        """Rows with no position or value are left out. A missing error is taken as a usual one."""

        def filled(error: np.ndarray | float) -> np.ndarray:
            error = np.abs(np.broadcast_to(error, value.shape))
            return np.nan_to_num(
                error, nan=np.nanmedian(error) if np.isfinite(error).any() else 0.0
            )

        everything = cls(points_m, np.zeros_like(points_m), value, filled(sd), filled(shared_sd))
        return everything.take(np.isfinite(value) & np.isfinite(points_m).all(axis=1))

    @classmethod
    def of_gradients(cls, points_m: np.ndarray, gradient: np.ndarray, sd: np.ndarray) -> Soundings:
        rows = [cls.of_values(points_m, component, sd) for component in gradient.T]
        return cls.joined(
            *(
                cls(r.points_m, r.direction + axis, r.value, r.sd, r.shared_sd)
                for r, axis in zip(rows, np.eye(2))
            )
        )

    @classmethod
    def joined(cls, *parts: Soundings) -> Soundings:
        return cls(
            *(np.concatenate([getattr(part, f.name) for part in parts]) for f in fields(cls))
        )

    def __len__(self) -> int:
        return len(self.value)

    def take(self, rows: np.ndarray) -> Soundings:
        return Soundings(*(getattr(self, f.name)[rows] for f in fields(self)))

    @property
    def is_slope(self) -> np.ndarray:
        return np.logical_or(self.direction[..., 0], self.direction[..., 1])

    @property
    def span_m(self) -> float:
        return float(np.linalg.norm(np.ptp(self.points_m, axis=0)))

    def _cells(self, spacing_m: float) -> np.ndarray:
        cell = np.floor((self.points_m - self.points_m.min(axis=0)) / spacing_m).astype(np.int64)
        return (cell[:, 0] * 2**30 + cell[:, 1]) * 4 + (self.direction != 0) @ [1, 2]

    def thinned(self, spacing_m: float, at_most: int) -> Soundings:
        """Weighted means over square cells, made larger until few enough remain.

        Neighbours on a line share their errors, so a mean is as uncertain as its typical member.
        """
        spacing_m = max(spacing_m, self.span_m / 2**24)
        while (count := len(np.unique(self._cells(spacing_m)))) > at_most:
            spacing_m *= max(1.2, np.sqrt(count / at_most))
        _, first, group = np.unique(self._cells(spacing_m), return_index=True, return_inverse=True)
        weight = 1 / (self.sd**2 + 1e-12 + (0.1 * np.median(self.sd)) ** 2)

        def mean(values: np.ndarray) -> np.ndarray:
            return group_means(group, weight * values) / group_means(group, weight)

        points_m = np.column_stack([mean(axis) for axis in self.points_m.T])
        return Soundings(
            points_m,
            self.direction[first],
            mean(self.value),
            np.sqrt(mean(self.sd**2)),
            mean(self.shared_sd),
        )

    def scales(self) -> list[np.ndarray]:
        """The rows sorted into sets from wide-spaced to close-spaced.

        The nearest few of each set surround a point at all distances, where the nearest of all
        rows would lie on one radar line.
        """
        remaining, spacing_m = np.ones(len(self), dtype=bool), self.span_m / 4
        sets: list[np.ndarray] = []
        order = np.lexsort(
            (np.random.default_rng(0).random(len(self)), np.round(np.log2(self.sd + 1e-9) / 2))
        )
        while remaining.any():
            first = order[np.unique(self._cells(spacing_m)[order], return_index=True)[1]]
            last = len(sets) + 1 == _MOST_SCALES or len(first) > _LAST_SHARE * len(self)
            fresh = np.flatnonzero(remaining) if last else first[remaining[first]]
            sets.append(fresh)
            remaining[fresh] = False
            spacing_m /= 2
        return [rows for rows in sets if len(rows)]

    def gap_m(self) -> float:
        """How far from a sounding the emptier places between the lines are."""
        random = np.random.default_rng(0)
        corners = self.points_m[random.integers(len(self), size=(4000, 3))]
        between = np.einsum("nk,nkd->nd", random.dirichlet(np.ones(3), 4000), corners)
        distance_m = cKDTree(self.points_m).query(between)[0]
        return max(float(np.quantile(distance_m, _EMPTIER)), self.span_m / 100)
