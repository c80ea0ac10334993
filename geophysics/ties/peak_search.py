"""Every stretch and offset of one core on another, weighed by how well their peaks coincide.

A hidden Markov model runs down the log, from knot to knot. Its state is the cell of depth in the
reference, and the rung of stretch there. The stretch drifts, as the two sites' snowfall and
thinning do, and the depth wanders, as their dunes do. The forward sum over all ties is the Bayes
factor against unrelated cores.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import maximum_filter1d, uniform_filter1d
from scipy.special import ive

from ..blas import matrix_product
from ..feedback import steps
from .peaks import PeakMap, Peaks

_CELL_STEPS, _KNOT_CELLS = 5, 40  # 10 cm in the reference, and 4 m down the log
_MOST_STATES = 3e8  # over all knots, at a byte each. Longer logs get larger cells
_RUNG, _USUAL_STRETCH = 0.025, 0.4  # of ln(stretch): its step, and its spread between sites
_DRIFT_PER_M, _SWERVES, _SWERVE_SIZE = 5e-5, 0.01, 4.0  # its variance; and rare, greater changes
_WANDER_M, _BREAKS, _BREAK_CELLS = 0.0012, 0.003, 21  # m² a metre; and rare errors of logging
_MISMATCH_STEPS = 2  # between one eruption's peaks in two cores
_SURFACE_SHARE = 0.08  # of the depth: how far from the surface a steady stretch may lead back
_NEGLIGIBLE, _NATS_A_LEVEL = 25.0, 0.1  # below the best state; states are kept in such levels
# Neighbouring peaks are not quite independent. To this power, the posterior holds on real cores.
_TEMPER = 0.6
_END_KNOTS = 6  # over which the stretch at an end is measured
_TINY = 1e-20  # less is taken as zero, since subnormal numbers are slow


class _Belief(NamedTuple):
    """`odds` × e^`scale`, by rung and by cell from `start`."""

    odds: np.ndarray
    start: int
    scale: float

    @property
    def log_total(self) -> float:
        return float(self.scale + np.log(self.odds.sum(dtype=float) + 1e-300))

    def plus(self, odds: np.ndarray) -> _Belief:
        """With other odds, which begin at the first cell and have no scale."""
        if np.log(float(odds.max()) + 1e-300) < self.scale - _NEGLIGIBLE:
            return self
        after = max(odds.shape[1] - self.start - self.odds.shape[1], 0)
        total, scale = np.pad(self.odds, ((0, 0), (self.start, after))), max(self.scale, 0)
        total *= np.float32(np.exp(self.scale - scale))
        total[:, : odds.shape[1]] += odds * np.float32(np.exp(-scale))
        return _Belief(total, 0, scale)

    def pruned(self) -> _Belief:
        """With 1 as the greatest odds, and without the negligible cells at either end."""
        best = self.odds.max(axis=0)
        if not (top := float(best.max())):
            return self
        live = np.flatnonzero(best > top * np.exp(-_NEGLIGIBLE))
        odds = self.odds[:, live[0] : live[-1] + 1] / top
        odds[odds < _TINY] = 0
        return _Belief(odds, self.start + int(live[0]), self.scale + np.log(top))


class Course(NamedTuple):
    """At each knot on the reference, the likeliest match and the probability that it is right.

    `log_odds` is ln of the Bayes factor for the two logs holding the same eruptions.
    """

    depth_m: np.ndarray
    tied_m: np.ndarray
    sureness: np.ndarray
    log_odds: float

    def at(self, depth_m: np.ndarray) -> np.ndarray:
        """The match of any depth. Beyond the ends, the stretch there goes on."""
        tied_m = np.interp(depth_m, self.depth_m, self.tied_m)
        for end, beyond_m in (
            (np.s_[:_END_KNOTS], np.minimum(depth_m - self.depth_m[0], 0)),
            (np.s_[-_END_KNOTS:], np.maximum(depth_m - self.depth_m[-1], 0)),
        ):
            tied_m += beyond_m * np.ptp(self.tied_m[end]) / np.ptp(self.depth_m[end])
        return tied_m


def _cut(image: np.ndarray, starts: np.ndarray, width: int, fill: float = 0.0) -> np.ndarray:
    """`width` cells of each row, from its own start. A single row serves for every start."""
    left, right = max(-starts.min(), 0), max(starts.max() + width - image.shape[1], 0)
    padded = np.pad(image, ((0, 0), (left, right)), constant_values=fill)
    rows = np.arange(len(starts)) % len(image)
    return sliding_window_view(padded, width, axis=1)[rows, starts + left]


def _within(chances: np.ndarray, size: int) -> np.ndarray:
    return size * uniform_filter1d(chances, size, mode="constant")


@dataclass(frozen=True)
class PeakSearch:
    """`bounds_m` has rows of a depth, and the least and greatest that it may match.

    The two cores' surfaces are `surfaces_apart_m` apart, unless they are sections on scales of
    their own, which has the probability `sections`.
    """

    log: Peaks
    reference: Peaks
    bounds_m: np.ndarray
    max_stretch: float
    surfaces_apart_m: float
    sections: float

    def course(self, right_m: float, least_odds: float) -> Course | None:
        """The tie that is within `right_m` of the truth for as much of its way as can be; or none,
        if the Bayes factor is under `least_odds`.
        """
        if not (len(self.log.depth_m) and len(self.reference.depth_m)):
            return None
        kept, log_total = [], 0.0
        for belief, log_total in self._forward():  # noqa: B007 (the last total is that of all)
            levels = np.minimum(np.log(belief.odds + 1e-30) / -_NATS_A_LEVEL + 0.5, 255)
            kept.append(belief._replace(odds=levels.astype(np.uint8)))
        prior = sum(float(self._entering(knot).sum()) for knot in range(len(kept)))
        if not prior or (log_odds := log_total - np.log(prior)) < np.log(least_odds):
            return None
        posterior = self._posterior(kept, log_total)
        size = 2 * max(round(right_m / self._cell_m), 1) + 1
        knots, cells = self._best_path(posterior + _within(posterior, size))
        top_m, bottom_m = self.reference.logged_m[[0, -1]]
        inside = (self._cells_m[cells] >= top_m) & (self._cells_m[cells] <= bottom_m)
        knots, cells = knots[inside], cells[inside]
        if len(knots) < 2:
            return None
        tempered = posterior**_TEMPER
        tempered *= (posterior.sum(axis=1) / (tempered.sum(axis=1) + _TINY))[:, None]
        sureness = np.clip(_within(tempered, size)[knots, cells], 0, 1)
        return Course(self._knots_m[knots], self._cells_m[cells], sureness, float(log_odds))

    @cached_property
    def _stretch(self) -> np.ndarray:
        rungs = max(int(np.log1p(self.max_stretch) / _RUNG), 2)
        return (1 + self.max_stretch) ** np.linspace(-1, 1, 2 * rungs + 1)

    @cached_property
    def _cell_m(self) -> float:
        area_m2 = np.ptp(self.bounds_m[:, 0]) * np.ptp(self.reference.logged_m)
        coarsest_m = np.sqrt(area_m2 * len(self._stretch) / _KNOT_CELLS / _MOST_STATES)
        return float(max(_CELL_STEPS * self.reference.step_m, coarsest_m))

    @cached_property
    def _knots_m(self) -> np.ndarray:
        top_m, bottom_m = self.bounds_m[[0, -1], 0]
        count = int((bottom_m - top_m) / self._cell_m / _KNOT_CELLS) + 2
        return np.linspace(top_m, bottom_m, count)

    @cached_property
    def _knot_step_m(self) -> float:
        return float(self._knots_m[1] - self._knots_m[0])

    @cached_property
    def _cells_m(self) -> np.ndarray:
        margin_m = _KNOT_CELLS * self._cell_m
        top_m, bottom_m = self.reference.logged_m[[0, -1]]
        return np.arange(top_m - margin_m, bottom_m + margin_m, self._cell_m)

    @cached_property
    def _map(self) -> PeakMap:
        blur_m = np.hypot(_MISMATCH_STEPS * self.reference.step_m, self._cell_m / 2)
        return self.reference.on_cells(self._cells_m, blur_m)

    @cached_property
    def _drift(self) -> np.ndarray:
        """The chance of each change of rung from knot to knot: a random walk's, by Bessel."""
        rungs = np.arange(len(self._stretch))
        variance = _DRIFT_PER_M * self._knot_step_m / np.diff(np.log(self._stretch))[0] ** 2
        apart = np.abs(np.subtract.outer(rungs, rungs))
        chances = (1 - _SWERVES) * ive(apart, variance)
        chances += _SWERVES * ive(apart, _SWERVE_SIZE**2 * variance)
        chances[chances < 1e-7] = 0
        return (chances + np.diag(1 - chances.sum(axis=0))).astype(np.float32)

    def _spread(self, odds: np.ndarray) -> np.ndarray:
        """What one knot's drift and wander do. It is its own transpose."""
        odds = matrix_product(self._drift, odds)
        share = np.float32(min(_WANDER_M * self._knot_step_m / self._cell_m**2 / 4, 1 / 3))
        broken = uniform_filter1d(odds, _BREAK_CELLS, mode="constant")
        for _ in range(2):
            flow = share * np.diff(odds)
            odds[:, :-1] += flow
            odds[:, 1:] -= flow
        return (1 - _BREAKS) * odds + _BREAKS * np.maximum(broken, 0)

    def _moves(self, knot: int) -> np.ndarray:
        """The cells that each rung moves on from the knot before."""
        gone_m = np.outer(self._knots_m[knot - 1 : knot + 1] - self._knots_m[0], self._stretch)
        return np.diff(np.round(gone_m / self._cell_m).astype(int), axis=0)[0]

    def _allowed(self, knot: int, cells_m: np.ndarray) -> np.ndarray:
        depth_m, least_m, greatest_m = self.bounds_m.T
        low_m, high_m = (np.interp(self._knots_m[knot], depth_m, b) for b in (least_m, greatest_m))
        return (cells_m > low_m - self._cell_m) & (cells_m < high_m + self._cell_m)

    def _entering(self, knot: int) -> np.ndarray:
        """The prior of the ties that first meet the reference at this knot, from its first cell."""
        moves = self._moves(knot) if knot else np.full(len(self._stretch), len(self._cells_m))
        cells_m, stretch = self._cells_m[: moves.max()], self._stretch[:, None]
        expected_m = stretch * self._knots_m[knot]
        width_m = self.surfaces_apart_m + self._cell_m + _SURFACE_SHARE * np.abs(expected_m)
        from_surface = 2 / np.pi * width_m**3 / (width_m**2 + (cells_m - expected_m) ** 2) ** 2
        anywhere = 1 / (np.ptp(self._cells_m) + np.ptp(self._knots_m))
        prior = (1 - self.sections) * from_surface + self.sections * anywhere
        prior *= np.exp(-0.5 * (np.log(stretch) / _USUAL_STRETCH) ** 2)
        new = self._allowed(knot, cells_m) & (np.arange(len(cells_m)) < moves[:, None])
        return (prior * new).astype(np.float32)

    def _weigh(self, odds: np.ndarray, start: int, knot: int) -> None:
        """Multiply in what the log's peaks around a knot say."""
        width, below_m = odds.shape[1], self.log.depth_m - self._knots_m[knot]
        for peak in np.flatnonzero(np.floor(below_m / self._knot_step_m + 0.5) == 0):
            starts = start + np.round(self._stretch * below_m[peak] / self._cell_m).astype(int)
            odds *= _cut(self._map.odds(self.log.rarity[peak])[None], starts, width, 1.0)
        odds *= self._allowed(knot, self._cells_m[start : start + width])

    def _forward(self) -> Iterator[tuple[_Belief, float]]:
        """At each knot, the ties that are on the reference; and ln of the sum over all so far."""
        belief, passed = _Belief(np.zeros((len(self._stretch), 2), np.float32), 0, 0.0), -np.inf
        for knot in steps(range(len(self._knots_m))):
            if knot:
                moves, start = self._moves(knot), belief.start - _BREAK_CELLS
                width = belief.odds.shape[1] + moves.max() + 2 * _BREAK_CELLS
                odds = _cut(self._spread(belief.odds), -moves - _BREAK_CELLS, width)
                end = len(self._cells_m) - start
                passed = np.logaddexp(passed, belief._replace(odds=odds[:, end:]).log_total)
                belief = _Belief(odds[:, max(-start, 0) : end], max(start, 0), belief.scale)
            belief = belief.plus(self._entering(knot))
            self._weigh(belief.odds, belief.start, knot)
            belief = belief.pruned()
            yield belief, float(np.logaddexp(passed, belief.log_total))

    def _posterior(self, kept: list[_Belief], log_total: float) -> np.ndarray:
        """By knot and cell, from the forward beliefs and a backward sum over the rest."""
        count = len(self._cells_m)
        worth = np.r_[np.exp(-_NATS_A_LEVEL * np.arange(255)), 0].astype(np.float32)
        found = np.zeros((len(kept), count), np.float32)
        rest, scale = np.ones(kept[-1].odds.shape, np.float32), 0.0
        for knot in range(len(kept) - 1, -1, -1):
            levels, start, before = kept[knot]
            share = (worth[levels] * rest).sum(axis=0, dtype=float)
            share *= np.exp(min(before + scale - log_total, 200))
            found[knot, start : start + len(share)] = share
            if not knot:
                break
            self._weigh(rest, start, knot)
            reached = kept[knot - 1].start + self._moves(knot)
            width = kept[knot - 1].odds.shape[1]
            rest = _cut(rest, reached - start, width)
            if reached.max() + width > count:  # past the reference, nothing more is won or lost
                rest *= np.float32(np.exp(min(scale, 0)))
                scale = max(scale, 0)
                rest[reached[:, None] + np.arange(width) >= count] = np.exp(-scale)
            rest = self._spread(rest)
            top = float(rest.max()) or 1.0
            rest, scale = rest / top, scale + np.log(top)
            rest[rest < _TINY] = 0
        return found

    def _best_path(self, gain: np.ndarray) -> np.ndarray:
        """The knots and cells with the greatest sum of `gain`, within the limits of stretch."""
        least, most = (self._stretch[[0, -1]] * self._knot_step_m / self._cell_m).astype(int)
        reach = most - least + 2
        for knot in steps(range(1, len(gain))):
            best = maximum_filter1d(gain[knot - 1], reach, origin=(reach - 1) // 2, mode="constant")
            gain[knot, least:] += best[: len(best) - least]
        path = [tuple(map(int, np.unravel_index(gain.argmax(), gain.shape)))]
        while path[-1][0] and path[-1][1] >= least:
            knot, cell = path[-1]
            low = max(cell - most - 1, 0)
            path.append((knot - 1, low + int(gain[knot - 1, low : cell - least + 1].argmax())))
        return np.array(path[::-1]).T
