"""How alike a surface is at two places, and how that ties its values to its slopes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .soundings import Soundings

_VAGUE = 10.0  # prior variance of the local mean and trend, in sills


def _distances(p: np.ndarray, q: np.ndarray) -> np.ndarray:
    """Several times sooner than `cdist` or `hypot`, and in the points' own precision."""
    dx, dy = (p[..., :, None, axis] - q[..., None, :, axis].copy() for axis in (0, 1))
    dx *= dx
    dx += np.square(dy, out=dy)
    return np.sqrt(dx, out=dx)


@dataclass(frozen=True)
class Covariance:
    """C(r) = sill · e⁻ʳ (1 + a r + b r² / 3), with r the distance in ranges.

    That is a blend of the Matérn models of smoothness 1/2, 3/2 and 5/2, in the shares 1 − a,
    a − b and b. Slopes belong to the last two alone: the first is too rough to have any.
    `stretch` is ln(longest / shortest range) times (cos 2θ, sin 2θ), θ from the x axis.
    Of the error that is stated for most points, only `scatter_share` of the variance shows as
    scatter between neighbours; the rest they have in common. Thick ice is often sounded less
    well than thin: `relative_nugget` adds scatter in proportion to the value.
    """

    sill: float
    range_m: float
    a: float = 1.0
    b: float = 0.0
    nugget: float = 0.0
    stretch: tuple[float, float] = (0.0, 0.0)
    trend: bool = False
    slope_nugget: float = 0.0
    usual_sd: float = 0.0
    scatter_share: float = 1.0
    relative_nugget: float = 0.0

    @property
    def anisotropy(self) -> tuple[float, float]:
        """The ratio of the ranges, and the longer one's azimuth in degrees from the y axis."""
        along, across = self.stretch
        return float(np.exp(np.hypot(along, across))), float(
            90 - np.degrees(np.arctan2(across, along)) / 2
        ) % 180

    @property
    def smoothness(self) -> float:
        return 0.5 + self.a + self.b

    @cached_property
    def _per_range(self) -> np.ndarray:
        ratio, azimuth = self.anisotropy
        sine, cosine = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
        return (
            np.array([[sine, cosine], [cosine, -sine]])
            * ratio ** np.array([-0.5, 0.5])
            / self.range_m
        )

    def in_ranges(self, vectors_m: np.ndarray) -> np.ndarray:
        return vectors_m @ self._per_range

    def at_lags(self, r: np.ndarray, decay: np.ndarray | None = None) -> np.ndarray:
        """The correlation of values that lie `r` ranges apart. `decay` is e⁻ʳ, if at hand."""
        polynomial = r * float(self.b / 3)
        polynomial += self.a
        polynomial *= r
        polynomial += 1
        polynomial *= np.exp(-r) if decay is None else decay
        return polynomial

    @property
    def _metric(self) -> np.ndarray:
        (xx, xy), (_, yy) = self._per_range @ self._per_range.T
        return np.array([xx, 2 * xy, yy])

    def lags_in_ranges(self, products_m2: np.ndarray) -> np.ndarray:
        """Of lags that are given as east², east × north and north²."""
        squares = sum(factor * product for factor, product in zip(self._metric, products_m2))
        return np.sqrt(np.abs(squares))

    def weighted_sum(
        self, products_m2: np.ndarray, weight: np.ndarray
    ) -> Callable[[Covariance], float]:
        """Σ weight × the covariance at these lags, for models close to this one, with no trend."""
        r = self.lags_in_ranges(products_m2).ravel()
        decayed = weight.ravel() * np.exp(-r)
        moments = np.array([decayed.sum(), (decayed * r).sum(), (decayed * r**2).sum() / 3])
        # dC / d(r²). At no lag it is multiplied by zero.
        decayed *= (self.a - 1) / (r + (r == 0)) + (2 * self.b / 3 - self.a) - self.b / 3 * r
        per_metric = np.einsum("an,n->a", products_m2.reshape(3, -1), decayed) / 2
        vague = _VAGUE * weight.sum()
        return lambda near: float(
            near.sill
            * (moments @ [1, near.a, near.b] + vague + per_metric @ (near._metric - self._metric))
        )

    def variogram(self, lag_m: np.ndarray | float) -> np.ndarray:
        """Half the mean squared difference at this lag, along the direction of middling range."""
        return self.nugget + self.sill * (1 - self.at_lags(np.asarray(lag_m / self.range_m)))

    def vague(self, points_m: np.ndarray, direction: np.ndarray | None = None) -> np.ndarray:
        """Columns whose products are the covariance of the local mean, and of the trend if any."""
        columns = np.ones((*points_m.shape[:-1], 1))
        if direction is not None and direction.any():
            columns = ~direction.any(axis=-1, keepdims=True) * columns
            points_m = np.where(columns, points_m, direction)
        if self.trend:
            columns = np.concatenate([columns, self.in_ranges(points_m)], axis=-1)
        return np.sqrt(_VAGUE * self.sill) * columns

    def correlation(
        self,
        first_m: np.ndarray,
        second_m: np.ndarray,
        first_direction: np.ndarray | None = None,
        second_direction: np.ndarray | None = None,
        precision: Any = np.float64,
    ) -> np.ndarray:
        """`between` without its vague part, in sills."""
        p, q = (self.in_ranges(points_m).astype(precision) for points_m in (first_m, second_m))
        r = _distances(p, q)
        matrix = self.at_lags(r, decay := np.exp(-r))
        if not any(
            direction is not None and direction.any()
            for direction in (first_direction, second_direction)
        ):
            return matrix
        d, e = (
            np.zeros_like(x) if v is None else self.in_ranges(v).astype(precision)
            for v, x in ((first_direction, p), (second_direction, q))
        )
        dx, dy = (p[..., :, None, axis] - q[..., None, :, axis] for axis in (0, 1))
        row, column = np.asarray(d.any(axis=-1)), np.asarray(e.any(axis=-1))
        rough = self.a - self.b
        slope = decay * (rough + self.b * (1 + r) / 3)  # −C′(r) / r
        bend = decay * (rough / np.maximum(r, 1e-12) + self.b / 3)  # −(its derivative) / r
        h_d = dx * d[..., :, None, 0] + dy * d[..., :, None, 1]
        h_e = dx * e[..., None, :, 0] + dy * e[..., None, :, 1]
        matrix *= ~row[..., :, None] & ~column[..., None, :]
        matrix += slope * (h_e * ~row[..., :, None] - h_d * ~column[..., None, :])
        matrix += slope * (d @ np.swapaxes(e, -1, -2)) - bend * h_d * h_e
        return matrix

    def between(
        self,
        first_m: np.ndarray,
        second_m: np.ndarray,
        first_direction: np.ndarray | None = None,
        second_direction: np.ndarray | None = None,
        precision: Any = np.float64,
    ) -> np.ndarray:
        """The matrix between two sets of rows, or a stack of such matrices.

        Points are relative to the middle of the neighbourhood. A vague mean, and a vague trend if
        there is one, are part of the covariance, which makes kriging with it ordinary or universal.
        A `precision` of float32 is quicker, and good to six digits.
        """
        matrix = self.correlation(first_m, second_m, first_direction, second_direction, precision)
        matrix = matrix.astype(float, copy=False)
        matrix *= self.sill
        left, right = self.vague(first_m, first_direction), self.vague(second_m, second_direction)
        for column in range(left.shape[-1]):
            matrix += left[..., :, None, column] * right[..., None, :, column]
        return matrix

    def at(self, points_m: np.ndarray) -> np.ndarray:
        """The diagonal of `between(points, points)`."""
        vague = self.vague(points_m)
        return self.sill + np.einsum("...c,...c->...", vague, vague)

    def common_variance(self, data: Soundings) -> np.ndarray:
        """The part of each row's stated variance that does not show as scatter."""
        return (1 - self.scatter_share) * np.minimum(data.sd, self.usual_sd) ** 2 * ~data.is_slope

    def noise(self, data: Soundings) -> np.ndarray:
        floor = 1e-9 * self.sill  # keeps the matrix positive definite in floating point
        unexplained = np.where(
            data.is_slope,
            self.slope_nugget + floor / self.range_m**2,
            self.nugget + self.relative_nugget * data.value**2 + floor,
        )
        return data.sd**2 - self.common_variance(data) + unexplained

    def among(
        self, data: Soundings, centre_m: np.ndarray, precision: Any = np.float64
    ) -> np.ndarray:
        """The matrix of the soundings with themselves, noise included."""
        points_m = data.points_m - centre_m
        matrix = self.between(points_m, points_m, data.direction, data.direction, precision)
        np.einsum("...ii->...i", matrix)[...] += self.noise(data)
        return matrix
