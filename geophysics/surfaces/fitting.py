"""Choose the covariance that best predicts soundings when whole blocks of them are left out.

Leaving out single points would only test how well a radar pick follows from the one a metre
before it. A map has to bridge the gaps between lines, so blocks of that size are left out, with
smaller ones to keep the model right close to the lines too.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import cKDTree
from scipy.special import expit

from ...legacy import forwarder
from ..feedback import checkpoint
from .covariance import Covariance
from .soundings import Soundings

FOLDS = 5
_BLOCKS_IN_GAPS = (3.0, 1.5, 0.4)
_NEIGHBOURS = 32
_STEP = 1e-3  # of a parameter, for the gradient: far above rounding, and far below its error
_NO_WEIGHT = 1e5  # an error of so many times the values' range
_TARGET_LAST = (0, 0), (0, 1), (0, 0)  # pads each trial's neighbours with a row of zeros
_IN_CACHE = 50_000  # matrix entries made at a time
# Each parameter's prior mean, sd and bounds. They are wide, and only steady a fit to few soundings.
_PRIORS = np.array(
    [
        (-2.0, np.inf, -16, 3),  # ln of the variogram at the gap, over the values' variance
        (1.5, 1.5, -2, 4),  # ln of the range, in gaps
        (4.0, 4.0, -6, 12),  # logit of the share that is smooth
        (0.0, 2.0, -5, 6),  # logit of the share of that which is smoother still
        (-5.0, 4.0, -13, 4),  # ln of the nugget, over the variogram at the gap
        (0.0, 0.3, -1.6, 1.6),  # the two parts of `Covariance.stretch`
        (0.0, 0.3, -1.6, 1.6),
        (0.0, 3.0, -8, 8),  # logit of `scatter_share`
        (-4.0, 3.0, -12, 3),  # ln of the slopes' nugget
        (-5.0, 4.0, -13, 4),  # ln of the relative nugget
    ]
)
_FREEDOM = 50  # of Student's t
_WILD_SDS, _MOST_RESCALING = 5, 4  # the last test scales the variance, but a few misses may not


@dataclass(frozen=True)
class CrossValidation:
    """Soundings, and what the others predict for them with the sd of the difference.

    `nearest_m` is how far the nearest of those others is.
    """

    measured: np.ndarray
    predicted: np.ndarray
    sd: np.ndarray
    block_m: np.ndarray
    nearest_m: np.ndarray | None = None

    @property
    def standardised(self) -> np.ndarray:
        return (self.predicted - self.measured) / self.sd

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.mean((self.predicted - self.measured) ** 2)))

    def coverage(self, sds: float) -> float:
        return float(np.mean(np.abs(self.standardised) <= sds))


@dataclass(frozen=True)
class _Trials:
    """Left-out soundings, each with its neighbours outside its block."""

    target: Soundings
    neighbours: Soundings
    block_m: np.ndarray

    @classmethod
    def of(cls, data: Soundings, gap_m: float, count: int) -> _Trials:
        scales, rng = data.scales(), np.random.default_rng(0)
        few = len(data) <= 2 * _NEIGHBOURS
        each = (
            len(data) if few else -(-(2 if data.is_slope.any() else 1) * _NEIGHBOURS // len(scales))
        )
        candidates = np.flatnonzero(~data.is_slope)
        targets, neighbours, blocks = [], [], []
        for block_m in gap_m * np.array(_BLOCKS_IN_GAPS):
            cell = np.floor(data.points_m / block_m + rng.random(2)).astype(int)
            fold = (cell[:, 0] + 2 * cell[:, 1]) % FOLDS
            chosen = rng.permutation(candidates)[: count // len(_BLOCKS_IN_GAPS)]
            for left_out in range(FOLDS):
                rows = chosen[fold[chosen] == left_out]
                if not len(rows) or np.all(fold[candidates] == left_out):
                    continue
                sets = [np.arange(len(data))] if few else scales
                near = [_nearest(data, s[fold[s] != left_out], rows, each) for s in sets]
                targets.append(rows)
                neighbours.append(np.hstack(near))
                blocks.append(np.full(len(rows), block_m))
        index = np.concatenate(neighbours)
        around = data.take(index)
        # Where a set had too few, the place is filled by a sounding of no weight.
        around = replace(
            around, sd=np.where(index < 0, _NO_WEIGHT * (np.ptp(data.value) + 1), around.sd)
        )
        return cls(data.take(np.concatenate(targets)), around, np.concatenate(blocks))

    @cached_property
    def _pairs(self) -> tuple[np.ndarray, ...]:
        """A matrix is symmetric, so each pair of places stands once."""
        return np.tril_indices(self._places_m.shape[1])

    @cached_property
    def _products_m2(self) -> np.ndarray:
        """East², east × north and north² of the lags, by trial and pair."""
        axes = np.moveaxis(self._places_m, -1, 0)
        east_m, north_m = np.subtract(*(axes.take(one, axis=-1) for one in self._pairs))
        return np.array([east_m**2, east_m * north_m, north_m**2])

    @cached_property
    def _places_m(self) -> np.ndarray:
        """The neighbours as seen from their target, which comes last."""
        return np.pad(self.neighbours.points_m - self.target.points_m[:, None], _TARGET_LAST)

    def _noise(self, model: Covariance) -> np.ndarray:
        return np.column_stack([model.noise(self.neighbours), model.noise(self.target)])

    def _matrices(self, model: Covariance) -> Iterator[tuple[slice, np.ndarray]]:
        """Those of a few trials at a time, with no noise. Only their lower halves are meant."""
        near, (count, size, _) = self.neighbours, self._places_m.shape
        direction = np.pad(near.direction, _TARGET_LAST)
        pair = np.zeros((size, size), dtype=np.intp)
        pair[self._pairs] = np.arange(size * (size + 1) // 2)
        for start in range(0, count, at_once := _IN_CACHE // size**2 + 1):
            part = slice(start, start + at_once)
            places_m = self._places_m[part]
            if near.is_slope.any():
                yield part, model.between(places_m, places_m, direction[part], direction[part])
                continue
            pairs = model.sill * model.at_lags(model.lags_in_ranges(self._products_m2[:, part]))
            for column in np.moveaxis(model.vague(places_m), -1, 0):
                pairs += np.multiply(*(column.take(one, axis=1) for one in self._pairs))
            yield part, pairs.take(pair, axis=1)

    def _solved(
        self, model: Covariance, mean: float, matrices: Iterable[tuple[slice, np.ndarray]]
    ) -> tuple[CrossValidation, np.ndarray, np.ndarray]:
        """Also the Cholesky factors, and the neighbours' values whitened by them.

        The last row of a factor has the target's weights and its error.
        """
        near, noise = self.neighbours, self._noise(model)
        factors = np.empty((*noise.shape, noise.shape[1]))
        for part, matrix in matrices:
            np.einsum("tii->ti", matrix)[...] += noise[part]
            factors[part] = np.linalg.cholesky(matrix)
        values = _whitened(factors[:, :-1, :-1], near.value - mean * ~near.is_slope)
        predicted = mean + np.sum(factors[:, -1, :-1] * values, axis=1)
        sd = factors[:, -1, -1].copy()
        return CrossValidation(self.target.value, predicted, sd, self.block_m), factors, values

    def run(self, model: Covariance, mean: float) -> CrossValidation:
        return self._solved(model, mean, self._matrices(model))[0]

    def rescaled(self, model: Covariance, mean: float) -> tuple[Covariance, CrossValidation]:
        """The model with the variance that these trials bear out, and its test on them."""
        matrices, scale, scaled = list(self._matrices(model)), 1.0, model
        result = self._solved(model, mean, ((part, k.copy()) for part, k in matrices))[0]
        for _ in range(2):
            squares = np.minimum(result.standardised**2, _WILD_SDS**2)
            scale *= float(np.clip(squares.mean(), 1 / _MOST_RESCALING, _MOST_RESCALING))
            scaled = replace(
                model,
                sill=model.sill * scale,
                nugget=model.nugget * scale,
                relative_nugget=model.relative_nugget * scale,
            )
            result = self._solved(scaled, mean, ((part, k * scale) for part, k in matrices))[0]
        return scaled, result

    def _contracted(
        self, model: Covariance, u: np.ndarray, v: np.ndarray
    ) -> Callable[[Covariance], float]:
        """Σ uᵀ K v over the trials, with no noise in K, for models close to this one."""
        if self.neighbours.is_slope.any():
            return lambda near: sum(
                np.einsum("ti,tij,tj->", u[part], k, v[part]) for part, k in self._matrices(near)
            )
        first, second = self._pairs
        weight = u[:, first] * v[:, second] + (first != second) * u[:, second] * v[:, first]
        return model.weighted_sum(self._products_m2, weight)

    def surprise_around(self, model: Covariance, mean: float) -> Callable[[Covariance], float]:
        """`_surprise` to first order, for models close to this one. No more is factored for them.

        With v the kriging weights, negated and followed by 1, and α = K⁻¹ (d − m), a change dK in
        a trial's matrix changes its variance by vᵀ dK v, and its prediction by αᵀ dK v.
        """
        result, factors, values = self._solved(model, mean, self._matrices(model))
        upended = factors[:, -2::-1, -2::-1].swapaxes(1, 2)
        sides = _whitened(upended, np.array([-factors[:, -1, :-1], values])[..., ::-1])
        v, alpha = np.pad(sides[..., ::-1], ((0, 0), (0, 0), (0, 1)))
        v[:, -1], z, sd = 1, result.standardised[:, None], result.sd[:, None]
        pull = (_FREEDOM + 1) * z / (_FREEDOM + z**2)
        u = ((1 - pull * z) / (2 * sd**2) * v + pull / sd * alpha) / len(v)
        of_signal = self._contracted(model, u, v)

        def linear(near: Covariance) -> float:
            return of_signal(near) + float(np.sum(u * v * self._noise(near)))

        offset = _surprise(result) - linear(model)
        return lambda near: offset + linear(near)


def _surprise(result: CrossValidation) -> float:
    """Student's t: normal but for the far tails, so that a few wrong picks do not set the model."""
    tails = (_FREEDOM + 1) / 2 * np.log1p(result.standardised**2 / _FREEDOM)
    return float(np.mean(np.log(result.sd) + tails))


def _whitened(factors: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """L⁻¹ b for a stack of Cholesky factors L, by substitution in all of them at once.

    `np.linalg.solve` would wake OpenBLAS's threads for each small matrix, at ten times the cost.
    """
    for n in range(factors.shape[-1]):
        sides[..., n] -= np.einsum("tj,...tj->...t", factors[:, n, :n], sides[..., :n])
        sides[..., n] /= factors[:, n, n]
    return sides


def _nearest(data: Soundings, among: np.ndarray, rows: np.ndarray, count: int) -> np.ndarray:
    if not len(among):
        return np.full((len(rows), count), -1)
    found = cKDTree(data.points_m[among]).query(data.points_m[rows], range(1, count + 1))[1]
    return np.r_[among, -1][found]


def fit_covariance(data: Soundings, trials: int = 450) -> tuple[Covariance, CrossValidation]:
    """The model of highest predictive likelihood, and its test on many more left-out points."""
    values = data.take(~data.is_slope)
    gap_m, mean = values.gap_m(), float(values.value.mean())
    spread2 = max(float(values.value.var()), 1e-8)
    fitting = _Trials.of(data, gap_m, trials)

    def model_of(x: np.ndarray, trend: bool = False) -> Covariance:
        # The variogram at the gap is what the data pin down; sill and range trade off.
        level, a = spread2 * np.exp(x[0]), float(expit(x[2]))
        unit = Covariance(1.0, gap_m * np.exp(x[1]), a, a * float(expit(x[3])))
        return replace(
            unit,
            sill=float(level / unit.variogram(gap_m)),
            nugget=level * np.exp(x[4]),
            stretch=(x[5], x[6]),
            scatter_share=float(expit(x[7])),
            slope_nugget=level / gap_m**2 * np.exp(x[8]),
            relative_nugget=level * np.exp(x[9]) / np.mean(values.value**2) if free[9] else 0.0,
            usual_sd=float(np.median(values.sd)),
            trend=trend,
        )

    start, prior_sd, bounds = _PRIORS[:, 0].copy(), _PRIORS[:, 1], _PRIORS[:, 2:]
    # The last three apply only with stated errors, with slopes, and to what looks like a thickness.
    free = np.r_[
        np.ones(7, dtype=bool),
        values.sd.any(),
        data.is_slope.any(),
        0 <= values.value.min() < mean / 2,
    ]
    # Neighbouring trials are not independent: a block counts about once.
    evidence = min(len(values), len(fitting.target) / 3)

    def whole(chosen: np.ndarray) -> np.ndarray:
        x = start.copy()
        x[free] = chosen
        return x

    def prior(x: np.ndarray) -> float:
        return float(0.5 * np.sum(((x - start) / prior_sd) ** 2) / evidence)

    def loss_and_gradient(chosen: np.ndarray) -> tuple[float, np.ndarray]:
        checkpoint()
        tried = list(map(whole, [chosen, *(chosen + _STEP * np.eye(len(chosen)))]))
        surprise = fitting.surprise_around(model_of(tried[0]), mean)
        here, *around = (surprise(model_of(x)) + prior(x) for x in tried)
        return here, (np.array(around) - here) / _STEP

    first = fitting.run(model_of(start), mean)
    start[0] = np.clip(start[0] + np.log(np.mean(first.standardised**2) + 1e-12), *bounds[0])
    best = minimize(
        loss_and_gradient,
        start[free],
        jac=True,
        method="L-BFGS-B",
        bounds=bounds[free],
        options={"maxiter": 20, "maxcor": 20, "ftol": 2e-4},
    )
    x = whole(best.x)
    with_trend = _surprise(fitting.run(model_of(x, True), mean)) + prior(x)
    model = model_of(x, with_trend < best.fun - 1 / evidence)

    testing = _Trials.of(data, gap_m, 6 * trials)
    model, validation = testing.rescaled(model, mean)
    away_m = np.linalg.norm(testing.neighbours.points_m - testing.target.points_m[:, None], axis=-1)
    is_used = testing.neighbours.sd < _NO_WEIGHT * (np.ptp(data.value) + 1)
    nearest_m = np.min(away_m, axis=1, where=is_used, initial=np.inf)
    return model, replace(validation, nearest_m=nearest_m)


__getattr__ = forwarder(__name__)
