"""Tie a log to a reference, and say how far the tie can be believed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
from scipy.special import expit

from ..constants import TIE_RIGHT_M
from ..errors import FirnlineError
from ..feedback import cancellable, stage, steps
from ..firn.velocity_model import VelocityModel
from ..threads import threaded
from .dtw import dtw
from .pairing import Pairing
from .phase import TURNS_RAD, best_phase, phase_rotated
from .preparation import Series, surrogate
from .warping import Limits, Warper, no_overlap

MAX_SAMPLES = 2600  # in one search; longer logs are tied coarsely and then refined piece by piece
LEVEL = 0.05
# Cores of two sites have no common scale to fall back on: a chance warp misses by only 1.4 times
# as much as none, so a warp pays if it is right one time in three.
_LEVEL_APART = 0.2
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


@dataclass(frozen=True)
class Tie:
    """`tied_m` and `confidence` are for each sample of `first`. `p_value` is NaN with no
    surrogates.

    `tied_m` is the best warp. Of its departure from no tie, or from the tie points alone, the
    share `used` is applied. `turn_rad` is the phase that was found for a trace.
    """

    first: Series
    second: Series
    tied_m: np.ndarray
    confidence: np.ndarray
    correlation: float
    p_value: float
    segment_m: float
    ties_m: np.ndarray
    used: float = 1.0
    turn_rad: float | None = None

    def shift_m(self, depth_m: np.ndarray) -> np.ndarray:
        """Tied depth less depth: exact at the tie points, and constant beyond the log's ends."""
        log_m = self.first.depth_m
        free = np.all(
            np.abs(log_m[:, None] - self.ties_m[:, 0]) > _NEAR_TIE_STEPS * self.first.step_m, axis=1
        )
        fences_m = np.r_[-np.inf, self.ties_m[:, 1], np.inf]
        above = np.searchsorted(self.ties_m[:, 0], log_m)
        tied_m = self.tied_m.clip(fences_m[above], fences_m[above + 1])
        points = np.vstack([np.column_stack([log_m, tied_m])[free], self.ties_m])
        here_m, there_m = points[np.argsort(points[:, 0])].T
        best_m = np.interp(depth_m, here_m, np.maximum.accumulate(there_m) - here_m)
        given_m = self.ties_m if len(self.ties_m) else np.zeros((1, 2))
        known_m = np.interp(depth_m, given_m[:, 0], given_m[:, 1] - given_m[:, 0])
        return self.used * best_m + (1 - self.used) * known_m

    def errors_m(self, depth_m: np.ndarray) -> dict[str, np.ndarray]:
        """The causes of the shift's error. They are NaN if the tie was not judged.

        A right match is anywhere within its reach. A wrong one is off by as much as the best warp
        wanders about the steady stretch that was applied.
        """
        sampled_m, reach_m = self.first.depth_m, max(RIGHT_M, _RIGHT_STEPS * self.first.step_m)
        steady = np.polynomial.Polynomial.fit(sampled_m, self.shift_m(sampled_m), 1)
        wander_m = np.sqrt(np.mean((self.tied_m - sampled_m - steady(sampled_m)) ** 2))
        right = np.interp(depth_m, sampled_m, self.confidence, 0, 0) + 0 * self.p_value
        return {
            "the width of what is matched": np.sqrt(right / 3) * reach_m,
            "the chance of a wrong match": np.sqrt(1 - right) * np.hypot(wander_m, reach_m),
        }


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


def _real(score: float, chance: list[float]) -> float:
    """The probability that the logs match at all, from the scores of their surrogates."""
    sds = (score - np.mean(chance)) / (np.std(chance) + 1e-9)
    return float(expit(np.log(_ODDS_AN_SD) * (sds - _EVEN_SDS)))


def _used(pairing: Pairing, p_value: float, real: float) -> float:
    """The share of the warp to apply. Where the logs nearly agree untied, the mean of the warp
    and of no warp, each by its probability, misses least.
    """
    if pairing.max_shift_m is None:
        return float(p_value <= _LEVEL_APART)
    return real if p_value <= LEVEL else 0.0


def _penalised(warper: Warper, fakes: list[np.ndarray], second: Series, limits: Limits) -> Warper:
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


def _shortest(stretch: float) -> int:
    """A segment changes by whole samples, so it must be long enough for one to be allowed."""
    return int(np.ceil(1 / stretch - 1e-9)) + 1


def _chosen_warper(first: Series, second: Series, limits: Limits, method: str) -> Warper:
    """A stiff warp, unless a supple one beats chance by clearly more.

    Real cores share only a few peaks, which a supple warp would lose among the noise. Logs that
    are alike throughout can afford to follow every bend.
    """
    count, shortest = len(first.values), _shortest(limits.stretch)
    random = np.random.default_rng(1)
    fakes = [surrogate(first, random) for _ in range(_TRIALS)]
    if method == "dtw":
        return _penalised(replace(_DTW, segment=shortest), fakes, second, limits)
    supple_samples = _SUPPLE.segment if first.step_m < _SHARP_M else _BLUNT_SAMPLES

    def made(kind: Warper, size: int) -> Warper:
        warper = replace(kind, segment=max(size, _FEWEST_SAMPLES, shortest))
        return _penalised(warper, fakes, second, limits)

    stiff = made(_STIFF, min(count // 10, _STIFF.segment))
    supple = made(_SUPPLE, min(count // 20, supple_samples))
    with stage(0.2, 0.6):
        gain, scatter = _merit(supple, [first.values, *fakes], second, limits)
    if gain <= _CLEARLY_BETTER * max(scatter, _LEAST_SCATTER):
        return stiff
    with stage(0.6, 1):
        return supple if gain > _merit(stiff, [first.values, *fakes], second, limits)[0] else stiff


def _chance_scores(
    warper: Warper | None,
    first: Series,
    second: Series,
    limits: Limits,
    count: int,
    score: float,
    turns_rad: Iterable[float],
) -> list[float]:
    """Those of so many surrogates; or of fewer, once `score` cannot be significant any more.

    Each surrogate gets the best of the same phases as the log.
    """

    def scores(fakes: np.ndarray) -> list[float]:
        if not warper:
            return [_classic(fake, second.values, limits)[1] for fake in fakes]
        phases = (np.array([phase_rotated(fake, turn) for fake in fakes]) for turn in turns_rad)
        best = [warper.best_scores(series, second.values, limits) for series in phases]
        return np.max(best, axis=(0, 1)).tolist()

    random, chance = np.random.default_rng(0), []
    fakes = np.array([surrogate(first, random) for _ in cancellable(range(count), 10)])
    batches = (fakes[n : n + _FAKES_AT_ONCE] for n in range(0, count, _FAKES_AT_ONCE))
    for chance_score in chain.from_iterable(threaded(scores, batches)):
        chance.append(chance_score)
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


def _by_peaks(pairing: Pairing, surrogates: int) -> Tie | None:
    """The tie of two cores' peaks, if that is significant and agrees with the tie points.

    By Markov's inequality, unrelated cores reach a Bayes factor B with a chance of 1 / B at most.
    """
    pairing = replace(pairing, max_stretch=max(pairing.max_stretch, pairing.peak_stretch))
    with stage(0, 0.7):
        course = pairing.peak_search().course(RIGHT_M, 1 / LEVEL)
    if course is None:
        return None
    here_m, there_m = pairing.ties_m.T
    if np.any(np.abs(course.at(here_m) - there_m) > RIGHT_M):
        return None
    first = pairing.prepared(pairing.finest_m)[0]
    warper = replace(_STIFF, segment=max(_STIFF.segment, _shortest(pairing.max_stretch)))
    with stage(0.7, 1):
        first, second, tied_m = _refined(pairing, first, course.at(first.depth_m), warper)
    sureness = np.interp(first.depth_m, course.depth_m, course.sureness)
    sureness[(tied_m < second.start_m) | (tied_m > second.depth_m[-1])] = 0
    judged = 1.0 if surrogates else np.nan
    return Tie(
        first,
        second,
        tied_m,
        judged * sureness * expit(course.log_odds),
        _correlation(first.values, second, second.place(tied_m)),
        judged * max(float(np.exp(-course.log_odds)), 1 / (1 + surrogates)),
        first.step_m * warper.segment,
        pairing.ties_m,
    )


def _by_warping(pairing: Pairing, step_m: float, method: str, surrogates: int) -> Tie:
    """The best warp of the whole series, judged against its surrogates."""
    first, second = pairing.prepared(step_m)
    limits, reach = pairing.limits(first, second), max(RIGHT_M / step_m, _RIGHT_STEPS)
    agreeing, turns_rad = np.ones(len(first.values)), TURNS_RAD[:1]
    if pairing.turn_rad is not None and method != "classic_dtw":
        with stage(0, 0.1):
            scout = replace(_SUPPLE, segment=max(_SUPPLE.segment, _shortest(limits.stretch)))
            turn_rad, agreeing = best_phase(scout, first.values, second.values, limits, reach)
        pairing, turns_rad = replace(pairing, turn_rad=turn_rad), TURNS_RAD
        first = pairing.prepared(step_m)[0]
    with stage(0.1, 0.3):
        warper = None if method == "classic_dtw" else _chosen_warper(first, second, limits, method)
    places, score, sureness = (
        warper.warp_with_sureness(first.values, second.values, limits, reach)
        if warper
        else (*_classic(first.values, second.values, limits), _BY_CHANCE)
    )
    if _matched(first.values, second, places)[1].sum() < _FEWEST_SHARED:
        raise no_overlap()

    p_value, real, used = np.nan, np.nan, 1.0
    if surrogates:
        with stage(0.3, 0.9):
            chance = _chance_scores(warper, first, second, limits, surrogates, score, turns_rad)
        p_value = (1 + sum(other >= score for other in chance)) / (1 + len(chance))
        real = min(_real(score, chance), _BY_CHANCE if p_value > LEVEL else 1)
        used = _used(pairing, p_value, real)
    confidence = real * sureness * agreeing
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
        used,
        pairing.turn_rad if warper else None,
    )


def tie(pairing: Pairing, method: str = "cow", surrogates: int = 39) -> Tie:
    """The depth in a reference log of each depth in another, and whether that beats chance.

    Straight segments are matched with free ends and a bounded stretch. Surrogate logs are warped in
    the same way, and p = (1 + those that score as well) / (1 + surrogates): see `_by_warping`. Two
    cores' peaks are first searched over every stretch and offset: see `_by_peaks`. It holds where
    both logs record the same layers in the same order. The confidence is the probability that they
    match at all, times that of no other warp being the true one at that depth.

    Parameters
    ----------
    pairing : the two logs against depth in m, how each is prepared, and the limits of the warp
    method : "cow" scores by correlation, "dtw" by squared differences; or "classic_dtw"
    surrogates : how many to try. With none, the tie is not judged, and is used whole

    Sources
    -------
    Travassos et al. 2022; Nielsen et al. 1998 for COW.
    """
    if (crossing := np.any(np.diff(pairing.ties_m, axis=0) <= 0, axis=1)).any():
        raise FirnlineError(
            "The tie points cross each other, first at {:g} → {:g} m and {:g} → {:g} m. Both of "
            "their depths must increase together: remove one of the two.",
            [*pairing.ties_m[crossing.argmax() :][:2].ravel()],
        )
    pairing = pairing.overlapping()
    longest_m = max(np.ptp(pairing.log.depth_m), np.ptp(pairing.reference.depth_m))
    step_m = max(pairing.finest_m, longest_m / MAX_SAMPLES)
    if min(np.count_nonzero(s.values) for s in pairing.prepared(step_m)) < _FEWEST_VARYING:
        raise FirnlineError(
            "A log is too short, too coarse or too even to tie: each needs about ten samples that "
            "vary, over lengths that are alike."
        )
    with stage(0, 0.3):
        of_peaks = method == "cow" and pairing.preparations == ("peaks", "peaks")
        if of_peaks and (found := _by_peaks(pairing, surrogates)):
            return found
    with stage(0.3, 1):
        return _by_warping(pairing, step_m, method, surrogates)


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
    sd_m = np.hypot(*found.errors_m(depth_m).values())
    return {**shifted, "shift_sd_m": sd_m, "confidence": confidence, **more}
