"""Tie a log to a reference, and say how far the tie can be believed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import chain

import numpy as np
from scipy.special import expit

from ..constants import TIE_RIGHT_M
from ..errors import FirnlineError
from ..feedback import attended, stage, steps
from ..firn.velocity_model import VelocityModel
from ..logs import Log
from ..threads import threaded
from .dtw import dtw
from .preparation import Series, prepare, surrogate
from .warping import Limits, Warper, no_overlap

FINEST_M = 0.06  # about the width of a volcanic peak; finer detail is not shared between cores
MAX_SAMPLES = 2600  # in one search; longer logs are tied coarsely and then refined piece by piece
LEVEL = 0.05
_SHALLOW_M = 30.0  # two logs that begin above this both count from the surface
SURFACES_APART_M = 2.5  # cores are drilled some years of snow apart
RIGHT_M, _RIGHT_STEPS = TIE_RIGHT_M, 3  # a tie is right within the greater of these
# So many sds above its surrogates, a tie is as likely real as not; and each more gives these odds.
_EVEN_SDS, _ODDS_AN_SD = 2.2, 8.0
_BY_CHANCE = 0.1  # the most confidence in a tie that is not significant
_TRIALS, _TOLL_TRIALS = 6, 2
_FAKES_AT_ONCE = 5  # with fewer, threads mostly wait for Python's lock; more overflow the cache
_TOLL_SHARE = 0.8  # of what noise scores: at all of it, a faint tie would do best not to overlap
_CLEARLY_BETTER, _LEAST_SCATTER = 3.0, 0.04  # sds above chance; and six trials may agree by luck
_STIFF, _SUPPLE, _DTW = Warper(67, 70.0, 0.3), Warper(34, 8.0, 0.06), Warper(0, 3.0, 1e3, False)
# On a step coarser than a peak, a supple segment has fewer samples. Below the fewest, noise fits.
_SHARP_M, _BLUNT_SAMPLES, _FEWEST_SAMPLES = 0.2, 22, 16
_FEWEST_VARYING = 24  # samples: a segment and a half
_FEWEST_SHARED = 12  # and half of those must overlap
_NEAR_TIE_STEPS = 4  # this near a tie point, it replaces the warp
_WORTH_REFINING = 1.3  # times the finest step
_FEWEST_KEPT = 10  # samples: a log that would be cut to these stays whole, and is refused later


@dataclass(frozen=True)
class Pairing:
    """The two logs, how each is prepared, and the limits. `ties_m` has rows of depth
    and its match.
    """

    log: Log
    reference: Log
    preparations: tuple[str, str]
    max_stretch: float = 0.5
    max_shift_m: float | None = None
    blur_m: float = 0.0
    ties_m: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    surfaces_apart_m: float = SURFACES_APART_M

    @property
    def finest_m(self) -> float:
        coarser_m = max(self.log.spacing_m, self.reference.spacing_m)
        return max(coarser_m / 4, self.blur_m / 4, min(FINEST_M, np.ptp(self.log.depth_m) / 400))

    def overlapping(self) -> Pairing:
        """Without the parts of either log that the limit on shifts keeps from the other."""

        def near(log: Log, other: Log) -> Log:
            reach_m = self.max_shift_m or np.inf
            rows = (log.depth_m > other.depth_m[0] - reach_m) & (
                log.depth_m < other.depth_m[-1] + reach_m
            )
            return Log(log.depth_m[rows], log.values[rows]) if rows.sum() > _FEWEST_KEPT else log

        return replace(
            self, log=near(self.log, self.reference), reference=near(self.reference, self.log)
        )

    def prepared(self, step_m: float) -> tuple[Series, Series]:
        blur_m = max(self.blur_m, self.log.spacing_m / 3, self.reference.spacing_m / 3)
        first, second = (
            prepare(log, how, step_m, blur_m)
            for log, how in zip((self.log, self.reference), self.preparations)
        )
        return first, second

    def limits(self, first: Series, second: Series) -> Limits:
        depth_m, grow = first.depth_m, 1 + self.max_stretch
        low_m = depth_m - np.abs(depth_m) * (1 - 1 / grow) - 20
        high_m = depth_m + np.abs(depth_m) * (grow - 1) + 20
        if self.max_shift_m is not None:
            low_m, high_m = depth_m - self.max_shift_m, depth_m + self.max_shift_m
        elif len(self.ties_m):
            low_m, high_m = depth_m - 1e5, depth_m + 1e5
        surface = (
            float(first.place(np.zeros(1))[0]),
            float(second.place(np.zeros(1))[0]),
            1 + self.surfaces_apart_m / first.step_m,
        )
        ties = np.column_stack([first.place(self.ties_m[:, 0]), second.place(self.ties_m[:, 1])])
        shallow = max(abs(first.start_m), abs(second.start_m)) < _SHALLOW_M and not len(ties)
        low, high = second.place(low_m), second.place(high_m)
        return Limits(low, high, self.max_stretch, surface, ties, shallow)


@dataclass(frozen=True)
class Tie:
    """`tied_m` and `confidence` are for each sample of `first`. `p_value` is NaN with no
    surrogates.
    """

    first: Series
    second: Series
    tied_m: np.ndarray
    confidence: np.ndarray
    correlation: float
    p_value: float
    segment_m: float
    ties_m: np.ndarray

    def shift_m(self, depth_m: np.ndarray) -> np.ndarray:
        """Tied depth less depth: exact at the tie points, and constant beyond the log's ends."""
        own_m = self.first.depth_m
        free = np.all(
            np.abs(own_m[:, None] - self.ties_m[:, 0]) > _NEAR_TIE_STEPS * self.first.step_m, axis=1
        )
        points = np.vstack([np.column_stack([own_m, self.tied_m])[free], self.ties_m])
        here_m, there_m = points[np.argsort(points[:, 0])].T
        return np.interp(depth_m, here_m, np.maximum.accumulate(there_m) - here_m)


def _classic(first: np.ndarray, second: np.ndarray, limits: Limits) -> tuple[np.ndarray, float]:
    """Textbook DTW between the ends and the tie points."""
    ends = np.array([len(first), len(second)]) - 1
    ties = np.round(limits.ties).astype(int)
    corners = np.vstack([[0, 0], ties[np.all((ties > 0) & (ties < ends), axis=1)], ends])
    places, total = np.zeros(len(first)), 0.0
    for (i, j), (stop_i, stop_j) in zip(corners, corners[1:]):
        band = (
            int(np.min(limits.lowest - np.arange(len(first)))) + i - j,
            int(np.max(limits.highest - np.arange(len(first)))) + i - j,
        )
        distance, path = dtw(first[i : stop_i + 1], second[j : stop_j + 1], band)
        places[i : stop_i + 1] = j + np.bincount(path[:, 0], path[:, 1]) / np.bincount(path[:, 0])
        total -= distance
    return places, total


def _matched(
    first: np.ndarray, second: Series, places: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The reference at each sample's place, and where both series have a value."""
    theirs = np.interp(places, np.arange(len(second.values)), second.values, 0, 0)
    return theirs, (theirs != 0) & (first != 0)


def _correlation(first: np.ndarray, second: Series, places: np.ndarray) -> float:
    theirs, both = _matched(first, second, places)
    return float(np.corrcoef(first[both], theirs[both])[0, 1]) if both.sum() > 2 else 0.0


def _real(score: float, chance: list[float], p_value: float) -> float:
    """The probability that the logs match at all, from the scores of their surrogates."""
    sds = (score - np.mean(chance)) / (np.std(chance) + 1e-9)
    return min(
        float(expit(np.log(_ODDS_AN_SD) * (sds - _EVEN_SDS))), _BY_CHANCE if p_value > LEVEL else 1
    )


def _tolled(warper: Warper, fakes: list[np.ndarray], second: Series, limits: Limits) -> Warper:
    """With a toll for each segment of nearly what noise scores."""
    warper = warper.levelled(fakes, second.values, limits.stretch)

    def per_segment(fake: np.ndarray) -> float:
        places, score = warper.warp(fake, second.values, limits)
        return float(score / max(_matched(fake, second, places)[1].sum() / warper.segment, 1))

    usual = float(np.mean(list(map(per_segment, fakes[:_TOLL_TRIALS]))))
    return replace(warper, toll=_TOLL_SHARE * max(usual, 0))


def _merit(
    warper: Warper, series: list[np.ndarray], second: Series, limits: Limits
) -> tuple[float, float]:
    """How far the first of the series correlates better than the others, and their scatter."""

    def fisher_z(values: np.ndarray) -> float:
        places = warper.warp(values, second.values, limits)[0]
        return float(np.arctanh(0.999 * _correlation(values, second, places)))

    real, *chance = map(fisher_z, steps(series))
    return real - float(np.mean(chance)), float(np.std(chance, ddof=1))


def _chosen_warper(first: Series, second: Series, limits: Limits, method: str) -> Warper:
    """A stiff warp, unless a supple one beats chance by clearly more.

    Real cores share only a few peaks, which a supple warp would lose among the noise. Logs that
    are alike throughout can afford to follow every bend.
    """
    # A segment changes by whole samples, so it must be long enough for one to be within the limit.
    count, shortest = len(first.values), int(np.ceil(1 / limits.stretch - 1e-9)) + 1
    random = np.random.default_rng(1)
    fakes = [surrogate(first, random) for _ in range(_TRIALS)]
    if method == "dtw":
        return _tolled(replace(_DTW, segment=shortest), fakes, second, limits)
    supple_samples = _SUPPLE.segment if first.step_m < _SHARP_M else _BLUNT_SAMPLES

    def made(kind: Warper, size: int) -> Warper:
        warper = replace(kind, segment=max(size, _FEWEST_SAMPLES, shortest))
        return _tolled(warper, fakes, second, limits)

    stiff = made(_STIFF, min(count // 10, _STIFF.segment))
    supple = made(_SUPPLE, min(count // 20, supple_samples))
    with stage(0.2, 0.6):
        gain, scatter = _merit(supple, [first.values, *fakes], second, limits)
    if gain <= _CLEARLY_BETTER * max(scatter, _LEAST_SCATTER):
        return stiff
    with stage(0.6, 1):
        return supple if gain > _merit(stiff, [first.values, *fakes], second, limits)[0] else stiff


def _chance_scores(
    warper: Warper | None, first: Series, second: Series, limits: Limits, count: int, score: float
) -> list[float]:
    """Those of so many surrogates; or of fewer, once `score` cannot be significant any more."""

    def scores(fakes: np.ndarray) -> list[float]:
        if warper:
            return warper.best_scores(fakes, second.values, limits).max(axis=0).tolist()
        return [_classic(fake, second.values, limits)[1] for fake in fakes]

    random, chance = np.random.default_rng(0), []
    fakes = np.array([surrogate(first, random) for _ in attended(range(count), 10)])
    batches = (fakes[n : n + _FAKES_AT_ONCE] for n in range(0, count, _FAKES_AT_ONCE))
    for own in chain.from_iterable(threaded(scores, batches)):
        chance.append(own)
        if np.sum(np.array(chance) >= score) > 2 + LEVEL * count:
            break
    return chance


def _refined(
    pairing: Pairing, coarse: Series, tied_m: np.ndarray, warper: Warper
) -> tuple[Series, Series, np.ndarray]:
    """Tie again at a third of the step, in overlapping pieces that keep close to the coarse tie."""
    first, second = pairing.prepared(max(coarse.step_m / 3, pairing.finest_m))
    guide = second.place(
        np.interp(first.depth_m, coarse.depth_m, tied_m - coarse.depth_m) + first.depth_m
    )
    whole, places = pairing.limits(first, second), guide.copy()
    size, margin = 900, 150
    slack = max(RIGHT_M, _RIGHT_STEPS * coarse.step_m) / first.step_m  # what its confidence is for
    for start in steps(range(0, len(guide), size)):
        rows = slice(max(start - margin, 0), start + size + margin)
        low = np.maximum(guide - slack, whole.lowest)[rows]
        high = np.minimum(guide + slack, whole.highest)[rows]
        ties = whole.ties[(whole.ties[:, 0] >= rows.start) & (whole.ties[:, 0] < rows.stop)] - [
            rows.start,
            0,
        ]
        try:
            found = warper.warp(
                first.values[rows], second.values, Limits(low, high, whole.stretch, ties=ties)
            )[0]
        except FirnlineError:  # the coarse tie runs along a limit here, and stands
            continue
        places[start : start + size] = found[start - rows.start :][:size]
    return first, second, second.start_m + second.step_m * np.maximum.accumulate(places)


def tie(pairing: Pairing, method: str = "cow", surrogates: int = 39) -> Tie:
    """`method` is "cow", "dtw" or "classic_dtw".

    Surrogates of the log are warped just as it is. The p-value is the share that score as well.
    The confidence is the probability that the logs match at all, times that of no other warp being
    the true one at that depth.
    """
    if np.any(np.diff(pairing.ties_m, axis=0) <= 0):
        raise FirnlineError(
            "The tie points cross each other. Both of their depths must increase together."
        )
    pairing = pairing.overlapping()
    longest_m = max(np.ptp(pairing.log.depth_m), np.ptp(pairing.reference.depth_m))
    first, second = pairing.prepared(max(pairing.finest_m, longest_m / MAX_SAMPLES))
    if min(np.count_nonzero(series.values) for series in (first, second)) < _FEWEST_VARYING:
        raise FirnlineError(
            "A log is too short, too coarse or too even to tie: each needs about ten samples that "
            "vary, over lengths that are alike."
        )
    limits = pairing.limits(first, second)
    with stage(0, 0.3):
        warper = None if method == "classic_dtw" else _chosen_warper(first, second, limits, method)
    reach = max(RIGHT_M / first.step_m, _RIGHT_STEPS)
    places, score, sureness = (
        warper.warp_with_sureness(first.values, second.values, limits, reach)
        if warper
        else (*_classic(first.values, second.values, limits), _BY_CHANCE)
    )
    if _matched(first.values, second, places)[1].sum() < _FEWEST_SHARED:
        raise no_overlap()

    with stage(0.3, 0.9):
        chance = _chance_scores(warper, first, second, limits, surrogates, score)
    p_value = (1 + sum(own >= score for own in chance)) / (1 + len(chance)) if chance else np.nan
    confidence = np.full(len(places), _real(score, chance, p_value) if surrogates else np.nan)
    confidence *= sureness
    confidence[(places < 0) | (places > len(second.values) - 1)] = 0

    tied_m, coarse = second.start_m + second.step_m * places, first
    with stage(0.9, 1):
        while warper and first.step_m > _WORTH_REFINING * pairing.finest_m:
            first, second, tied_m = _refined(pairing, first, tied_m, warper)
    return Tie(
        first,
        second,
        tied_m,
        np.interp(first.depth_m, coarse.depth_m, confidence),
        _correlation(first.values, second, second.place(tied_m)),
        p_value,
        first.step_m * (warper.segment if warper else 1),
        pairing.ties_m,
    )


def tied_columns(
    found: Tie, depth_m: np.ndarray, model: VelocityModel | None
) -> dict[str, np.ndarray]:
    """A log's depths on the reference's scale. A velocity `model` must keep possible velocities."""
    tied_m, more = depth_m + found.shift_m(depth_m), {}
    if model:
        warped = model.warped(model.depth_m + found.shift_m(model.depth_m))
        tied_m = np.interp(depth_m, model.depth_m, warped.depth_m)
        more["tied_velocity_m_us"] = np.interp(depth_m, model.depth_m, warped.velocity_m_us)
    confidence = np.interp(depth_m, found.first.depth_m, found.confidence, 0, 0)
    shifted = {"depth_m": depth_m, "tied_depth_m": tied_m, "shift_m": tied_m - depth_m}
    return {**shifted, "confidence": confidence, **more}
