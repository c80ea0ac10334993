"""The shift of a core's log against a radar trace, as a straight line in depth and a small warp."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import gaussian_filter1d
from scipy.special import logsumexp

from ..feedback import steps
from ..numerics import sample_rows
from .likeness import Likeness

_MOST_LAGS = 2500  # over the whole log, in the search: no depth scale is good to a finer share
_FINE_STEPS, _FINE_REACH = 41, 3  # of the refining grid, and its half width in the search's steps
_RESAMPLES = 200
_WARP_CYCLES, _WARP_SHARE = 3, 0.01  # a small warp stays within these, of a cycle or of the depth
_WARP_ODDS = 3.0  # the logarithm of the odds that a warp needs over a straight line
_WARP_STEPS = (0.02, 0.04, 0.08, 0.16, 0.3)  # in cycles from one window to the next, as trials


@dataclass(frozen=True)
class Alignment:
    """Core depth = (1 + `stretch`) × radar depth − `offset_m` + the warp.

    `covariance` is that of stretch and offset. The warp and its error are given at `window_m`.
    """

    stretch: float
    offset_m: float
    covariance: np.ndarray
    window_m: np.ndarray
    warp_m: np.ndarray
    warp_sd_m: np.ndarray
    p_value: float

    def warp_at(self, radar_m: np.ndarray) -> np.ndarray:
        return np.interp(radar_m, np.r_[0, self.window_m], np.r_[0, self.warp_m])

    def core_m(self, radar_m: np.ndarray) -> np.ndarray:
        return (1 + self.stretch) * radar_m - self.offset_m + self.warp_at(radar_m)

    def sd_m(self, radar_m: np.ndarray) -> np.ndarray:
        along = np.column_stack([radar_m, -np.ones(len(radar_m))])
        line_m2 = np.einsum("ni,ij,nj->n", along, self.covariance, along)
        return np.sqrt(line_m2 + np.interp(radar_m, self.window_m, self.warp_sd_m) ** 2)


class _Search:
    """The sum of the windows' scores along every straight line within the limits."""

    def __init__(self, likeness: Likeness, max_stretch: float, max_offset_m: float) -> None:
        every = max(round(likeness.score.shape[1] / _MOST_LAGS), 1)
        score = (
            gaussian_filter1d(likeness.score, every / 2, mode="wrap")
            if every > 1
            else likeness.score
        )
        score = score[:, ::every] / (score.std() or 1)
        self.step_m, (self.windows, self.lags) = every * likeness.lag_m, score.shape
        reach = min(int(max_offset_m / self.step_m) + 1, (self.lags - 1) // 2)
        self.offset_m = -self.step_m * np.arange(-reach, reach + 1)
        turns = int(max_stretch * likeness.window_m[-1] / self.step_m) + 1
        self.stretch = np.linspace(-max_stretch, max_stretch, 2 * turns + 1)
        self._first = (
            np.rint(np.outer(self.stretch, likeness.window_m) / self.step_m).astype(int) - reach
        )
        self._runs = sliding_window_view(
            np.hstack([score, score[:, : 2 * reach]]), 2 * reach + 1, 1
        )

    def sums(self, moved: np.ndarray | int = 0) -> np.ndarray:
        """By stretch and offset, with the log `moved` by so many lags under each window."""
        return self._runs[np.arange(self.windows), (self._first + moved) % self.lags].sum(axis=1)


def _p_value(searches: Sequence[_Search], best: float, surrogates: int) -> float:
    """A surrogate shows each window an unrelated part of the logs, and is searched alike."""
    first = searches[0]
    draws = np.random.default_rng(0).integers(first.lags, size=(surrogates, first.windows))
    as_good = sum(any(s.sums(moved).max() >= best for s in searches) for moved in steps(draws))
    return (1 + as_good) / (1 + surrogates)


def _scores_along(likeness: Likeness, shift_m: np.ndarray) -> np.ndarray:
    """Each window's score at its row of shifts."""
    score = likeness.score
    return sample_rows(np.hstack([score, score[:, :1]]), shift_m / likeness.lag_m % score.shape[1])


def _refined(likeness: Likeness, line: np.ndarray, step_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Stretch and offset near a line, and their covariance from resampling the windows."""
    depth_m = likeness.window_m
    reach_m = np.linspace(-1, 1, _FINE_STEPS) * max(_FINE_REACH * step_m, likeness.cycle_m)
    top_m, bottom_m = (grid.ravel() for grid in np.meshgrid(reach_m, reach_m))
    stretch = (bottom_m - top_m) / np.ptp(depth_m)
    lines = line + np.column_stack([stretch, stretch * depth_m[0] - top_m])
    scores = _scores_along(likeness, np.outer(depth_m, lines[:, 0]) - lines[:, 1])
    weights = np.random.default_rng(0).exponential(size=(_RESAMPLES, len(depth_m)))
    resampled = lines[(weights @ scores).argmax(axis=1)]
    best = lines[scores.sum(axis=0).argmax()]
    return best, (resampled - best).T @ (resampled - best) / _RESAMPLES


def _rivals(search: _Search, sums: np.ndarray, strength: float, best: np.ndarray) -> np.ndarray:
    """The covariance that comes of other lines that may be the true one."""
    lines = np.stack(np.meshgrid(search.stretch, search.offset_m, indexing="ij"), axis=-1) - best
    odds = np.exp(strength * (sums - sums.max()))
    return np.einsum("ko,koi,koj->ij", odds / odds.sum(), lines, lines)


def _walk(evidence: np.ndarray, step_lags: float) -> tuple[float, np.ndarray]:
    """The log-likelihood of a random walk through rows of likelihoods, and where it probably is."""

    def passed(rows: np.ndarray) -> tuple[np.ndarray, float]:
        before, total, belief = np.empty_like(rows), 0.0, np.full(rows.shape[1], 1 / rows.shape[1])
        for number, row in enumerate(rows):
            before[number], belief = belief, belief * row
            total += np.log(belief.sum())
            belief = belief / belief.sum()
            belief = gaussian_filter1d(belief, step_lags) + 1e-12 if step_lags else belief
        return before, total

    (from_above, total), (from_below, _) = passed(evidence), passed(evidence[::-1])
    belief = from_above * evidence * from_below[::-1]
    return total, belief / belief.sum(axis=1, keepdims=True)


def _warp(likeness: Likeness, line: np.ndarray, strength: float) -> tuple[np.ndarray, np.ndarray]:
    """What is left of the shift about a line, and its error. Zero unless the data call for it."""
    depth_m, step_m = likeness.window_m, likeness.cycle_m / 32
    reach_m = max(_WARP_CYCLES * likeness.cycle_m, _WARP_SHARE * depth_m[-1])
    trial_m = np.arange(-reach_m, reach_m, step_m)
    scores = _scores_along(likeness, (line[0] * depth_m - line[1])[:, None] + trial_m)
    evidence = np.exp(strength * (scores - scores.max(axis=1, keepdims=True))) + 1e-30
    straight = logsumexp(np.log(evidence).sum(axis=0)) - np.log(len(trial_m))
    total, belief = max((_walk(evidence, 32 * step) for step in _WARP_STEPS), key=lambda w: w[0])
    warp_m = belief @ trial_m
    if total < straight + _WARP_ODDS:
        return 0 * warp_m, 0 * warp_m
    return warp_m, np.sqrt(np.maximum(belief @ trial_m**2 - warp_m**2, 0))


def align(
    likenesses: Sequence[Likeness], max_stretch: float, max_offset_m: float, surrogates: int
) -> tuple[Likeness, Alignment]:
    """Find the log, and the line, along which it and a trace are most alike, and judge that.

    The p-value is the share of `surrogates` whose own best is as good, so it allows for the
    search. Errors come from resampling the windows, and from the rival lines by their odds.
    """
    searches = [_Search(likeness, max_stretch, max_offset_m) for likeness in likenesses]
    best = int(np.argmax([search.sums().max() for search in searches]))
    likeness, search = likenesses[best], searches[best]
    depth_m, sums = likeness.window_m, search.sums()
    row, column = np.unravel_index(sums.argmax(), sums.shape)
    line = np.array([search.stretch[row], search.offset_m[column]])
    line, covariance = _refined(likeness, line, search.step_m)
    # A matched filter's log-likelihood is its score times the mean score of a true match.
    strength = max(float(sums.max()) / len(depth_m), 0)
    covariance = covariance + _rivals(search, sums, strength, line)
    warp_m, warp_sd_m = _warp(likeness, line, strength)
    if warp_m.any():
        slope, level_m = np.polyfit(depth_m, warp_m, 1)
        line, warp_m = line + np.array([slope, -level_m]), warp_m - slope * depth_m - level_m
        # A wandering scale is no straight line: its ends say only roughly where one would lie.
        spread = np.std(warp_m) * np.array(
            [4 / np.ptp(depth_m), 4 * depth_m.mean() / np.ptp(depth_m)]
        )
        covariance = covariance + np.outer(spread, spread)
    p_value, (stretch, offset_m) = _p_value(searches, sums.max(), surrogates), line
    return likeness, Alignment(stretch, offset_m, covariance, depth_m, warp_m, warp_sd_m, p_value)
