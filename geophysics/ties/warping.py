"""Warping in straight segments, with bounded stretch and free ends.

Both series are on one even step, standardised, and zero in their gaps. Places are sample numbers.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..errors import FirnlineError
from ..feedback import checkpoint
from ..numerics import sample_rows

_BARRED = np.float32(-1e9)
_RUNG = 0.04
_LONG_LADDER, _LEVEL_SEGMENTS = 15, 14  # rungs that need a toll each, and what that is measured on
_WORTH_COASTING = 4  # segments: a narrower span may need every length to keep to its limits
_LENGTHS_AT_ONCE = 32
_DEAREST = 1.0  # a stretch that costs more is not tried
# Logs count from one surface. Starting elsewhere costs this much for each e-fold of the distance,
# up to a limit for those that begin far down, and so may be sections on a scale of their own.
_OFF_SURFACE, _SECTION_COST = 2.5, 1.2
_SPREAD_SHARE = 0.05  # of the depth at which a log begins: how far the stretch above may shift it
_NATS = 7.0  # for each unit of score, as makes the confidence hold on real cores


@dataclass(frozen=True)
class Limits:
    """Where each sample of the first series may land on the second, and how much it may stretch.

    Each row of `ties` is a place in the first series and its place in the second. `surface` is
    the place of depth zero in each, and how far the two may be apart. `shallow` says that both
    series begin near it.
    """

    lowest: np.ndarray
    highest: np.ndarray
    stretch: float
    surface: tuple[float, float, float] = (0.0, 0.0, np.inf)
    ties: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))
    shallow: bool = False


@dataclass(frozen=True)
class _Trellis:
    """`totals` is indexed by knot, rung and place; `scores` by segment, length and place in
    its span.

    Places count from `origin`. `spans` are those open at each knot.
    """

    knots: np.ndarray
    origin: int
    lengths: np.ndarray
    cost: np.ndarray
    scores: list[np.ndarray]
    spans: np.ndarray
    totals: np.ndarray

    def moves(self, number: int) -> Iterator[tuple[slice, slice, slice, np.ndarray]]:
        """The ways on from a knot: rungs, the places left and reached, and the gain."""
        start, stop = self.spans[number].tolist()
        end = start + self.scores[number].shape[1]
        for (length, rungs, cost), score in zip(self._tried, self.scores[number]):
            yield rungs, slice(start, end), slice(start + length, end + length), score - cost
        for rung, index in enumerate(self.cost.argmin(axis=1) if end < stop else ()):
            length, gain = self.lengths[index], np.full((1, stop - end), -self.cost[rung, index])
            yield slice(rung, rung + 1), slice(end, stop), slice(end + length, stop + length), gain

    @cached_property
    def _tried(self) -> list[tuple[int, slice, np.ndarray]]:
        """Each length, the rungs from which it is worth trying, and its cost from those."""
        near = self.cost <= np.maximum(_DEAREST, self.cost.min(axis=0))
        rungs = map(slice, near.argmax(axis=0), len(near) - near[::-1].argmax(axis=0))
        return [
            (length, own, cost[own, None].copy())
            for length, own, cost in zip(self.lengths.tolist(), rungs, self.cost.T)
        ]


@contextmanager
def _unbuffered() -> Iterator[None]:
    """numpy copies rows that are shorter than its buffer, which costs these sums a third more."""
    before = np.setbufsize(256)
    try:
        yield
    finally:
        np.setbufsize(before)


def _ladder(stretch: float) -> np.ndarray:
    rungs = int(np.log(1 + stretch) / _RUNG) if stretch > 0.15 else 0
    return _RUNG * np.arange(-rungs, rungs + 1)


@dataclass(frozen=True)
class Warper:
    """`segment` is in samples. A segment scores about its correlation with the other series (COW).

    Without `correlate` it scores by the squared differences of its samples, as in DTW with a
    slope constraint. The stretch has a slow part, on a ladder, which pays `drift` to change by a
    rung; a segment pays `stiffness` × ln²(its own stretch / the slow part). Each segment that
    overlaps pays `toll`, or the best path would be the one with the most chances to match noise.
    Noise is matched better at some stretches than at others, which `toll_slope` and `toll_bend`
    make up for: they are the toll's terms in ln(stretch) and its square.
    """

    segment: int
    stiffness: float
    drift: float
    correlate: bool = True
    toll: float = 0.0
    toll_slope: float = 0.0
    toll_bend: float = 0.0

    def _scores(
        self, first: np.ndarray, second: np.ndarray, lengths: np.ndarray, spans: np.ndarray
    ) -> list[np.ndarray]:
        """For each segment, its score at each length and each place of its span on `second`."""
        size, longest, places = self.segment, lengths[-1], len(second) - lengths[-1]
        pieces, length, run = first.reshape(-1, size), lengths[:, None], np.arange(longest)
        stretched = sample_rows(pieces, np.minimum(run * size / length, size - 1).reshape(1, -1))
        # The series are standardised as a whole, so a segment with a strong peak counts for more.
        # Over the mean of both lengths, noise scores alike at any stretch.
        weight = (run < length) / (np.sqrt(length * size) if self.correlate else length)
        patterns = stretched.reshape(len(pieces), *weight.shape) * weight.astype(np.float32)
        energy = np.r_[0, np.cumsum(second.astype(float) ** 2)]
        theirs = (sliding_window_view(energy, places)[lengths] - energy[:places]) / length
        log = np.log(length / size)
        toll = (self.toll + self.toll_slope * log + self.toll_bend * log**2) * (theirs > 0)
        excess = 0.0 if self.correlate else 0.5 * (theirs - 1) * (theirs > 0)
        dues = [
            np.broadcast_to(own, toll.shape).astype(np.float32) for own in (excess, excess + toll)
        ]
        windows, scores = np.ascontiguousarray(sliding_window_view(second, places)[:longest]), []
        # A short pattern ends in zeros, which need not be multiplied.
        groups = [slice(n, n + _LENGTHS_AT_ONCE) for n in range(0, len(lengths), _LENGTHS_AT_ONCE)]
        for pattern, known, (start, stop) in zip(patterns, pieces.any(axis=1).tolist(), spans):
            span = slice(start, max(start, stop))
            score = np.empty((len(lengths), span.stop - start), dtype=np.float32)
            for alike in groups:
                reach = lengths[alike][-1]
                np.matmul(pattern[alike, :reach], windows[:reach, span], out=score[alike])
            score -= dues[known][:, span]
            scores.append(score)
        return scores

    def _trellis(self, first: np.ndarray, second: np.ndarray, limits: Limits) -> _Trellis:
        size, samples = self.segment, len(first)
        first = np.pad(first.astype(np.float32), (0, -samples % size))
        knots = size * np.arange(len(first) // size + 1)
        lowest, highest = (
            np.interp(knots, np.arange(samples), limit) + np.maximum(knots - samples + 1, 0)
            for limit in (limits.lowest, limits.highest)
        )
        for here, there in limits.ties:
            run = knots - here
            reach = np.abs(run) * (1 + limits.stretch) ** np.array([[-1], [1]])
            lowest = np.maximum(lowest, there + np.where(run > 0, reach[0], -reach[1]) - 1.5)
            highest = np.minimum(highest, there + np.where(run > 0, reach[1], -reach[0]) + 1.5)
        lengths = np.arange(
            max(int(np.ceil(size / (1 + limits.stretch))), 1),
            int(size * (1 + limits.stretch) + 1e-9) + 1,
        )
        # Places far off either end need no columns of their own beyond what a path could reach.
        origin = int(max(lowest.min(), -len(first) * (1 + limits.stretch))) - 1
        places = (
            int(min(highest.max(), len(second) + len(first) * (1 + limits.stretch))) + 2 - origin
        )
        if places < 2 or np.any(lowest > highest):
            raise FirnlineError(
                "the tie points cannot be met within the limits. Raise MAX_STRETCH or MAX_SHIFT, "
                "or check them."
            )
        at = origin + np.arange(places + lengths[-1])
        padded = np.where(
            (at >= 0) & (at < len(second)), second[np.clip(at, 0, len(second) - 1)], 0
        ).astype(np.float32)
        spans = np.column_stack(
            [
                np.maximum(np.ceil(lowest - origin), 0),
                np.minimum(np.floor(highest - origin) + 1, places),
            ]
        ).astype(int)
        # Past the end of `second` nothing scores. Where much of a span lies there, paths coast.
        past = np.maximum(len(second) - origin + lengths[-1], spans[:, 0] + 1)
        ends = np.where(spans[:, 1] - past > _WORTH_COASTING * lengths[-1], past, spans[:, 1])
        scores = self._scores(first, padded, lengths, np.column_stack([spans[:, 0], ends]))

        logs = np.log(lengths / size)
        ladder = _ladder(limits.stretch)
        cost = (self.stiffness * (logs - ladder[:, None]) ** 2).astype(np.float32)
        totals = np.full((len(knots), len(ladder), places + 2 * lengths[-1] + 2), _BARRED)
        surface, its_place, slack = limits.surface
        astray = origin + np.arange(*spans[0]) - its_place + surface * np.exp(ladder)[:, None]
        astray = _OFF_SURFACE / 2 * np.log1p((astray / (slack + _SPREAD_SHARE * abs(surface))) ** 2)
        totals[0, :, slice(*spans[0])] = -(
            astray if limits.shallow else np.minimum(astray, _SECTION_COST)
        )
        trellis = _Trellis(knots, origin, lengths, cost, scores, spans, totals)
        with _unbuffered():
            for number in range(len(scores)):
                self._advance(trellis, number)
        if totals[-1].max() < _BARRED / 2:
            raise FirnlineError(
                "no warp keeps to the limits. Raise MAX_STRETCH or MAX_SHIFT, or check the "
                "tie points."
            )

        return trellis

    def levelled(self, fakes: list[np.ndarray], second: np.ndarray, stretch: float) -> Warper:
        """With the toll at which series that have nothing in common score alike at any stretch."""
        ladder, size = _ladder(stretch), _LEVEL_SEGMENTS * self.segment
        if len(ladder) < _LONG_LADDER:
            return self
        steady, run = replace(self, drift=1e3, toll=0.0), np.arange(size)
        limits, theirs = (
            Limits(run / (1 + stretch), 20 + run * (1 + stretch), stretch),
            second[second != 0],
        )
        gains = []
        for number, fake in enumerate(fakes):
            other = np.resize(
                np.roll(theirs, number * len(theirs) // len(fakes)), int(size * (2 + stretch))
            )
            totals = steady._trellis(np.resize(fake[fake != 0], size), other, limits).totals
            gains.append(totals[-1].max(axis=1) / _LEVEL_SEGMENTS)
        bend, slope, _ = np.polyfit(ladder[1:-1], np.mean(gains, axis=0)[1:-1], 2)
        return replace(self, toll_slope=float(slope), toll_bend=float(bend))

    def _path(self, trellis: _Trellis) -> np.ndarray:
        """The best place for each knot."""
        totals, scores, lengths = trellis.totals, trellis.scores, trellis.lengths
        rung, place = np.unravel_index(totals[-1].argmax(), totals[-1].shape)
        path = [int(place)]
        for number in range(len(scores) - 1, -1, -1):
            starts = np.maximum(path[-1] - lengths, -1)
            within = np.clip(starts - trellis.spans[number, 0], 0, scores[number].shape[1] - 1)
            change = np.abs(np.arange(len(trellis.cost)) - rung)[:, None]
            options = (
                totals[number][:, starts]
                + scores[number][np.arange(len(lengths)), within]
                - trellis.cost[rung]
                - self.drift * change
            )
            rung, index = np.unravel_index(
                np.argmax(np.where((change <= 1) & (starts >= 0), options, -np.inf)), options.shape
            )
            path.append(int(starts[index]))
        return np.array(path[::-1])

    def warp(
        self, first: np.ndarray, second: np.ndarray, limits: Limits
    ) -> tuple[np.ndarray, float]:
        """Each sample's place on `second`, which may be beyond its ends, and the total score.

        The path is the global best over all places and stretches.
        """
        trellis = self._trellis(first, second, limits)
        places = np.interp(np.arange(len(first)), trellis.knots, self._path(trellis))
        return trellis.origin + places, float(trellis.totals[-1].max())

    def sureness(
        self, first: np.ndarray, second: np.ndarray, limits: Limits, reach: float
    ) -> np.ndarray:
        """For each sample, the probability that its place is right within `reach` samples, given
        that the series match at all. Each other place is weighed by the best path through it.
        """
        trellis = self._trellis(first, second, limits)
        path, totals = self._path(trellis), trellis.totals
        rest, sure = np.zeros_like(totals[-1]), np.empty(len(path))
        for number in range(len(path) - 1, -1, -1):
            best = (totals[number] + rest).max(axis=0)
            weight = np.exp(_NATS * (best - best.max()))
            near = np.abs(np.arange(len(weight)) - path[number]) <= reach
            sure[number] = weight[near].sum() / weight.sum()
            if number:
                rest = self._retreat(trellis, number - 1, rest)
        return np.interp(np.arange(len(first)), trellis.knots, sure)

    def _drifted(self, totals: np.ndarray) -> np.ndarray:
        """With the chance to move a rung up or down."""
        moved, paid = totals.copy(), totals - np.float32(self.drift)
        np.maximum(moved[1:], paid[:-1], out=moved[1:])
        np.maximum(moved[:-1], paid[1:], out=moved[:-1])
        return moved

    def _retreat(self, trellis: _Trellis, number: int, after: np.ndarray) -> np.ndarray:
        """The best that can still be scored from each rung and place at a knot."""
        checkpoint()
        low, high = trellis.spans[number + 1]
        before, after = np.full_like(after, _BARRED), after.copy()
        after[:, :low] = after[:, max(high, 0) :] = _BARRED
        for rungs, left, reached, gain in trellis.moves(number):
            gain += after[rungs, reached]
            np.maximum(before[rungs, left], gain, out=before[rungs, left])
        return self._drifted(before)

    def _advance(self, trellis: _Trellis, number: int) -> None:
        """Fill in the best totals at the next knot, for each rung and place."""
        checkpoint()
        (start, stop), (low, high) = trellis.spans[number : number + 2].tolist()
        if stop <= start:
            return
        before, after = trellis.totals[number : number + 2]
        leaving = np.empty_like(before)
        leaving[:, start:stop] = self._drifted(before[:, start:stop])
        for rungs, left, reached, gain in trellis.moves(number):
            gain += leaving[rungs, left]
            arriving = after[rungs, reached]
            np.maximum(arriving, gain, out=arriving)
        after[:, :low] = after[:, max(high, 0) :] = _BARRED
