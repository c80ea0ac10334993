"""Warping in straight segments, with bounded stretch and free ends.

Both series are on one even step, standardised, and zero in their gaps. Places are sample numbers.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..blas import matrix_product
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
NATS = 7.0  # for each unit of score, as makes the confidence hold on real cores
_SLIGHT_STRETCH = 0.15  # one segment can take this much on its own, so it needs no ladder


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
    """The ways across. Places count from `origin`, as does `second`. `spans` are those open at each
    knot, and a path scores up to `ends` within them. `start` is indexed by rung and place.
    """

    knots: np.ndarray
    origin: int
    second: np.ndarray
    lengths: np.ndarray
    cost: np.ndarray
    spans: np.ndarray
    ends: np.ndarray
    start: np.ndarray

    def at_samples(self, at_knots: np.ndarray, count: int) -> np.ndarray:
        return np.interp(np.arange(count), self.knots, at_knots)

    def moves(
        self, number: int, scores: np.ndarray
    ) -> Iterator[tuple[slice, slice, slice, np.ndarray]]:
        """The ways on from a knot: rungs, the places left and reached, and the gain.

        `scores` is indexed by length, series and place in the span.
        """
        start, stop = self.spans[number].tolist()
        end = start + scores.shape[2]
        for (length, rungs, cost), score in zip(self._tried, scores):
            yield rungs, slice(start, end), slice(start + length, end + length), score - cost
        for rung, index in enumerate(self.cost.argmin(axis=1) if end < stop else ()):
            length = self.lengths[index]
            gain = np.full((1, scores.shape[1], stop - end), -self.cost[rung, index])
            yield slice(rung, rung + 1), slice(end, stop), slice(end + length, stop + length), gain

    @cached_property
    def _tried(self) -> list[tuple[int, slice, np.ndarray]]:
        """Each length, the rungs from which it is worth trying, and its cost from those."""
        near = self.cost <= np.maximum(_DEAREST, self.cost.min(axis=0))
        rungs = map(slice, near.argmax(axis=0), len(near) - near[::-1].argmax(axis=0))
        return [
            (length, rung, cost[rung, None, None].copy())
            for length, rung, cost in zip(self.lengths.tolist(), rungs, self.cost.T)
        ]


def no_overlap() -> FirnlineError:
    return FirnlineError(
        "The logs do not overlap within the limits. Check their depths, raise {MAX_SHIFT}, or "
        "give a tie point."
    )


@contextmanager
def _unbuffered() -> Iterator[None]:
    """numpy copies rows that are shorter than its buffer, which costs these sums a third more."""
    before = np.setbufsize(256)
    try:
        yield
    finally:
        np.setbufsize(before)


def _kept(arrays: Iterable[np.ndarray], size: int) -> list[np.ndarray]:
    """Copies within one block, which the system hands out far sooner than many small ones."""
    room, copies = np.empty(size, np.float32), []
    for array in arrays:
        copies.append(room[: array.size].reshape(array.shape))
        copies[-1][:], room = array, room[array.size :]
    return copies


def _ladder(stretch: float) -> np.ndarray:
    rungs = int(np.log(1 + stretch) / _RUNG) if stretch > _SLIGHT_STRETCH else 0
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

    def _scores(self, trellis: _Trellis, firsts: np.ndarray) -> Iterator[np.ndarray]:
        """For each segment of these series: the scores, as `_Trellis.moves` takes them."""
        second, lengths, size = trellis.second, trellis.lengths, self.segment
        longest, places = lengths[-1], len(second) - lengths[-1]
        firsts = np.pad(firsts.astype(np.float32), ((0, 0), (0, -firsts.shape[1] % size)))
        length, run = lengths[:, None], np.arange(longest)
        at = np.minimum(run * size / length, size - 1).reshape(1, -1)
        # The series are standardised as a whole, so a segment with a strong peak counts for more.
        # Over the mean of both lengths, noise scores alike at any stretch.
        weight = (run < length) / (np.sqrt(length * size) if self.correlate else length)
        energy = np.r_[0, np.cumsum(second.astype(float) ** 2)]
        theirs = (sliding_window_view(energy, places)[lengths] - energy[:places]) / length
        log = np.log(length / size)
        toll = (self.toll + self.toll_slope * log + self.toll_bend * log**2) * (theirs > 0)
        excess = 0.0 if self.correlate else 0.5 * (theirs - 1) * (theirs > 0)
        dues = [
            np.broadcast_to(charge, toll.shape).astype(np.float32)
            for charge in (excess, excess + toll)
        ]
        windows = np.ascontiguousarray(sliding_window_view(second, places)[:longest])
        # A short pattern ends in zeros, which need not be multiplied.
        groups = [slice(n, n + _LENGTHS_AT_ONCE) for n in range(0, len(lengths), _LENGTHS_AT_ONCE)]
        segments = firsts.reshape(len(firsts), -1, size).transpose(1, 0, 2)
        for pieces, start, stop in zip(segments, trellis.spans[:, 0], trellis.ends):
            stretched = sample_rows(pieces, at).reshape(len(pieces), *weight.shape)
            pattern = (stretched * weight).transpose(1, 0, 2).astype(np.float32, order="C")
            span = slice(start, max(start, stop))
            score = np.empty((len(lengths), len(pieces), span.stop - start), dtype=np.float32)
            for alike in groups:
                reach, count = lengths[alike][-1], len(pieces) * len(lengths[alike])
                rows = pattern[alike].reshape(count, longest)[:, :reach]
                matrix_product(rows, windows[:reach, span], score[alike].reshape(count, -1))
            for series, piece in enumerate(pieces):
                score[:, series] -= dues[int(piece.any())][:, span]
            yield score

    def _trellis(self, samples: int, second: np.ndarray, limits: Limits) -> _Trellis:
        size = self.segment
        knots = np.arange(0, samples + size, size)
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
        origin = int(max(lowest.min(), -knots[-1] * (1 + limits.stretch))) - 1
        places = (
            int(min(highest.max(), len(second) + knots[-1] * (1 + limits.stretch))) + 2 - origin
        )
        if places < 2 or np.any(lowest > highest):
            if not len(limits.ties):
                raise no_overlap()
            raise FirnlineError(
                "The tie points cannot be met within the limits, with a stretch of {:.0f} %. Raise "
                "{MAX_STRETCH} or {MAX_SHIFT}, or check them.",
                [100 * limits.stretch],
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

        logs = np.log(lengths / size)
        ladder = _ladder(limits.stretch)
        cost = (self.stiffness * (logs - ladder[:, None]) ** 2).astype(np.float32)
        start = np.full((len(ladder), places + 2 * lengths[-1] + 2), _BARRED)
        surface, its_place, slack = limits.surface
        astray = origin + np.arange(*spans[0]) - its_place + surface * np.exp(ladder)[:, None]
        astray = _OFF_SURFACE / 2 * np.log1p((astray / (slack + _SPREAD_SHARE * abs(surface))) ** 2)
        start[:, slice(*spans[0])] = -(
            astray if limits.shallow else np.minimum(astray, _SECTION_COST)
        )
        return _Trellis(knots, origin, padded, lengths, cost, spans, ends, start)

    def _totals(self, trellis: _Trellis, scores: Iterable[np.ndarray]) -> Iterator[np.ndarray]:
        """At each knot, the best total by rung, series and place."""
        yield (totals := trellis.start[:, None])
        for number, score in enumerate(scores):
            with _unbuffered():
                totals = self._advance(trellis, number, totals, score)
            yield totals
        if totals.max() < _BARRED / 2:
            raise FirnlineError(
                "No warp keeps to the limits. Raise {MAX_STRETCH} or {MAX_SHIFT}, or check the "
                "tie points."
            )

    def best_scores(self, firsts: np.ndarray, second: np.ndarray, limits: Limits) -> np.ndarray:
        """By the last rung, for several series at once, and without their paths."""
        trellis = self._trellis(firsts.shape[1], second, limits)
        (last,) = deque(self._totals(trellis, self._scores(trellis, firsts)), maxlen=1)
        return last.max(axis=2)

    def levelled(self, fakes: list[np.ndarray], second: np.ndarray, stretch: float) -> Warper:
        """With the toll at which series that have nothing in common score alike at any stretch."""
        ladder, size = _ladder(stretch), _LEVEL_SEGMENTS * self.segment
        if len(ladder) < _LONG_LADDER:
            return self
        steady, run = replace(self, drift=1e3, toll=0.0), np.arange(size)
        limits = Limits(run / (1 + stretch), 20 + run * (1 + stretch), stretch)
        theirs = second[second != 0]
        gains = []
        for number, fake in enumerate(fakes):
            other = np.resize(
                np.roll(theirs, number * len(theirs) // len(fakes)), int(size * (2 + stretch))
            )
            best = steady.best_scores(np.resize(fake[fake != 0], (1, size)), other, limits)
            gains.append(best[:, 0] / _LEVEL_SEGMENTS)
        bend, slope, _ = np.polyfit(ladder[1:-1], np.mean(gains, axis=0)[1:-1], 2)
        return replace(self, toll_slope=float(slope), toll_bend=float(bend))

    def _solved(
        self, trellis: _Trellis, first: np.ndarray
    ) -> tuple[np.ndarray, list[np.ndarray], list[np.ndarray]]:
        """For each knot: the best place, the scores from it, and the totals by rung and place."""
        lengths, widths = trellis.lengths, np.maximum(trellis.ends - trellis.spans[:, 0], 0)
        scores = _kept(self._scores(trellis, first[None]), len(lengths) * widths.sum())
        totals = _kept(self._totals(trellis, scores), len(widths) * trellis.start.size)
        totals = [total[:, 0] for total in totals]
        rung, place = np.unravel_index(totals[-1].argmax(), totals[-1].shape)
        path = [int(place)]
        for number in range(len(scores) - 1, -1, -1):
            starts = np.maximum(path[-1] - lengths, -1)
            within = np.clip(starts - trellis.spans[number, 0], 0, scores[number].shape[2] - 1)
            change = np.abs(np.arange(len(trellis.cost)) - rung)[:, None]
            options = (
                totals[number][:, starts]
                + scores[number][np.arange(len(lengths)), 0, within]
                - trellis.cost[rung]
                - self.drift * change
            )
            rung, index = np.unravel_index(
                np.argmax(np.where((change <= 1) & (starts >= 0), options, -np.inf)), options.shape
            )
            path.append(int(starts[index]))
        return np.array(path[::-1]), scores, totals

    def warp(
        self, first: np.ndarray, second: np.ndarray, limits: Limits
    ) -> tuple[np.ndarray, float]:
        """Each sample's place on `second`, which may be beyond its ends, and the total score.

        The path is the global best over all places and stretches.
        """
        trellis = self._trellis(len(first), second, limits)
        path, _, totals = self._solved(trellis, first)
        return trellis.origin + trellis.at_samples(path, len(first)), float(totals[-1].max())

    def warp_with_sureness(
        self, first: np.ndarray, second: np.ndarray, limits: Limits, reach: float
    ) -> tuple[np.ndarray, float, np.ndarray]:
        """Also gives the probability that each sample's place is right within `reach` samples, if
        the series match at all. Each other place is weighed by the best path through it.
        """
        trellis = self._trellis(len(first), second, limits)
        path, scores, totals = self._solved(trellis, first)
        rest, sure = np.zeros_like(totals[-1]), np.empty(len(path))
        for number in range(len(path) - 1, -1, -1):
            best = (totals[number] + rest).max(axis=0)
            weight = np.exp(NATS * (best - best.max()))
            near = np.abs(np.arange(len(weight)) - path[number]) <= reach
            sure[number] = weight[near].sum() / weight.sum()
            if number:
                rest = self._retreat(trellis, number - 1, rest, scores[number - 1])
        places, sure = (trellis.at_samples(cells, len(first)) for cells in (path, sure))
        return trellis.origin + places, float(totals[-1].max()), sure

    def _drifted(self, totals: np.ndarray) -> np.ndarray:
        """With the chance to move a rung up or down."""
        moved, paid = totals.copy(), totals - np.float32(self.drift)
        np.maximum(moved[1:], paid[:-1], out=moved[1:])
        np.maximum(moved[:-1], paid[1:], out=moved[:-1])
        return moved

    def _retreat(
        self, trellis: _Trellis, number: int, after: np.ndarray, scores: np.ndarray
    ) -> np.ndarray:
        """The best that can still be scored from each rung and place at a knot."""
        checkpoint()
        low, high = trellis.spans[number + 1]
        before, after = np.full_like(after, _BARRED), after.copy()
        after[:, :low] = after[:, max(high, 0) :] = _BARRED
        for rungs, left, reached, gain in trellis.moves(number, scores):
            onward = gain[:, 0] + after[rungs, reached]
            np.maximum(before[rungs, left], onward, out=before[rungs, left])
        return self._drifted(before)

    def _advance(
        self, trellis: _Trellis, number: int, before: np.ndarray, scores: np.ndarray
    ) -> np.ndarray:
        """The totals at the next knot."""
        checkpoint()
        (start, stop), (low, high) = trellis.spans[number : number + 2].tolist()
        after = np.full((len(before), scores.shape[1], before.shape[2]), _BARRED)
        if stop <= start:
            return after
        leaving = np.empty_like(before)
        leaving[..., start:stop] = self._drifted(before[..., start:stop])
        for rungs, left, reached, gain in trellis.moves(number, scores):
            gain += leaving[rungs, :, left]
            arriving = after[rungs, :, reached]
            np.maximum(arriving, gain, out=arriving)
        after[..., :low] = after[..., max(high, 0) :] = _BARRED
        return after
