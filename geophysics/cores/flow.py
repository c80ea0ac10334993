"""How steady flow thins layers. Depths are shares of the column's mass, from 0 to 1 at the bed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..numerics import running_integral

DEEPEST = 0.98  # below this no layer says anything of its snowfall
_SHAPES = np.linspace(1, 2, 101)
_USUAL_SHAPE, _USUAL_SHAPE_SD = 1.2, 0.15  # from sliding (1), by cold flanks (1.25), to domes (1.5)
_FITTED_DEPTH = 0.8  # deeper, melting and stagnant ice rule
_INTERVALS = 16  # of an age scale: enough for a shape, and each holds many years
_LEAST_CHANGE = 0.005  # of the snowfall between intervals: no climate is steadier
_DEPTHS = np.linspace(0, 0.999, 2000)


@dataclass(frozen=True)
class Flow:
    """Ice sinks at a × ω(x), where a is the accumulation and x the depth.

    `shape` is the surface's vertical strain over the column's mean, s = −ω′(0), from 1 to 2.

    - nye: ω = 1 − x, whatever the shape (Nye 1963).
    - dansgaard_johnsen: ω = 1 − s x down to a kink at 2 − 2/s of the thickness above the bed, and
      a parabola below (Dansgaard and Johnsen 1969).
    - lliboutry: ω = 1 − s x + (s − 1) x^(p + 2), where s = (p + 2) / (p + 1) (Lliboutry 1979).

    Each holds for steady ice that is frozen to its bed or barely melts, where the snow stays near
    where it fell. `error_share` is the share of its correction by which the real flow may differ.
    """

    model: str = "nye"
    shape: float = 1.0
    shape_sd: float = 0.0
    error_share: float = 0.0

    def sinking(self, depth: np.ndarray) -> np.ndarray:
        """ω, which is also the share of its first thickness that a layer has left."""
        s = 1.0 if self.model == "nye" else self.shape
        if s == 1:
            return 1 - depth
        if self.model == "lliboutry":
            return 1 - s * depth + (s - 1) * depth ** (s / (s - 1))
        kink = 2 - 2 / s
        return np.where(1 - depth > kink, 1 - s * depth, s * (1 - depth) ** 2 / (2 * kink))

    def unthinned(self, depth: np.ndarray) -> np.ndarray:
        """∫ dx / ω: the snow that fell since a layer did, as a share of the column."""
        growth = running_integral(1 / self.sinking(_DEPTHS), _DEPTHS)[1:] / _DEPTHS[1:]
        return depth * np.interp(depth, _DEPTHS, np.r_[1, growth])

    def other(self) -> Flow:
        """One whose shape is off by its error."""
        shape = self.shape + self.shape_sd * (1 if self.shape + self.shape_sd <= 2 else -1)
        return Flow("lliboutry" if self.model == "nye" else self.model, shape)


def _steadiness(flow: Flow, depth: np.ndarray, age_a: np.ndarray) -> float:
    """The log-likelihood of dated depths, if the snowfall's logarithm is a random walk.

    Its steps are of unknown size, and have long tails for the ends of ice ages.
    """
    changes = np.abs(np.diff(np.log(np.diff(flow.unthinned(depth)) / np.diff(age_a))))
    return float(-len(changes) * np.log(changes.mean() + _LEAST_CHANGE))


def _intervals(depth: np.ndarray, age_a: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """From the surface, at about even steps."""
    rows = np.flatnonzero((depth > 0) & (depth < _FITTED_DEPTH) & (age_a > 0))
    if len(rows) > _INTERVALS:
        wanted = np.linspace(0, depth[rows[-1]], _INTERVALS + 1)[1:]
        rows = rows[np.unique(np.searchsorted(depth[rows], wanted))]
    return np.r_[0, depth[rows]], np.r_[0, age_a[rows]]


def fitted_flow(model: str, columns: Sequence[tuple[np.ndarray, np.ndarray]]) -> Flow:
    """The `Flow` under whose thinning the snowfall was steadiest, weighed with the usual one.

    Without dated columns, or with only shallow ones, the shape is the usual one. Nye's model has no
    shape, and gets the error of that. `Flow` has the equations, and where they hold.

    Parameters
    ----------
    model : "nye", "dansgaard_johnsen" or "lliboutry"
    columns : for each place, increasing depths as shares of the column's mass, and ages in years

    Sources
    -------
    Nye 1963; Dansgaard and Johnsen 1969; Lliboutry 1979.
    """
    family = Flow("lliboutry" if model == "nye" else model)
    odds = -0.5 * ((_SHAPES - _USUAL_SHAPE) / _USUAL_SHAPE_SD) ** 2
    for depth, age_a in (_intervals(*column) for column in columns):
        if len(depth) > 2 and np.all(np.diff(depth) > 0) and np.all(np.diff(age_a) > 0):
            odds += [_steadiness(replace(family, shape=s), depth, age_a) for s in _SHAPES]
    weights = np.exp(odds - odds.max())
    shape = 1.0 if model == "nye" else float(np.average(_SHAPES, weights=weights))
    return Flow(model, shape, float(np.sqrt(np.average((_SHAPES - shape) ** 2, weights=weights))))
