"""Warping in straight segments, with bounded stretch and free ends.

Both series are on one even step, standardised, and zero in their gaps. Places are sample numbers.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..errors import FirnlineError
from ..feedback import checkpoint
from ..numerics import sample_rows

_BARRED = np.float32(-1e9)
_RUNG = 0.04
_DEAREST = 1.0  # a stretch that costs more is not tried
_OFF_SURFACE = 1.2


@dataclass(frozen=True)
class Limits:
    """Where each sample of the first series may land on the second, and how much it may stretch.

    Each row of `ties` is a place in the first series and its place in the second. `surface` is
    the place of depth zero in each, and how far the two may be apart.
    """

    lowest: np.ndarray
    highest: np.ndarray
    stretch: float
    surface: tuple[float, float, float] = (0.0, 0.0, np.inf)
    ties: np.ndarray = field(default_factory=lambda: np.empty((0, 2)))


@dataclass(frozen=True)
class Warper:
    """`segment` is in samples. A segment scores about its correlation with the other series (COW).

    Without `correlate` it scores by the squared differences of its samples, as in DTW with a
    slope constraint. The stretch has a slow part, on a ladder, which pays `drift` to change by a
    rung; a segment pays `stiffness` × ln²(its own stretch / the slow part). Each segment that
    overlaps pays `toll`, or the best path would be the one with the most chances to match noise.
    """

    segment: int
    stiffness: float
    drift: float
    correlate: bool = True
    toll: float = 0.0

    def _scores(self, first: np.ndarray, second: np.ndarray, lengths: np.ndarray) -> np.ndarray:
        """The score of each segment, stretched to each length, starting at each place
        of `second`.
        """
        count, places = len(first) // self.segment, len(second) - lengths[-1]
        scores = np.empty((count, len(lengths), places), dtype=np.float32)
        energy = np.r_[0, np.cumsum(second.astype(float) ** 2)]
        pieces = first.reshape(count, self.segment)
        for index, length in enumerate(lengths):
            checkpoint()
            stretched = sample_rows(
                pieces,
                np.minimum(np.arange(length) * self.segment / length, self.segment - 1)[None],
            )
            # All places of all segments at once are one matrix product.
            product = (
                stretched @ np.ascontiguousarray(sliding_window_view(second, length)[:places]).T
            )
            theirs = (energy[length : length + places] - energy[:places]).astype(
                np.float32
            ) / length
            # The series are standardised as a whole, so a segment with a strong peak counts for
            # more.
            scores[:, index] = product / length - (
                0 if self.correlate else 0.5 * (theirs - 1) * (theirs > 0)
            )
            scores[:, index] -= self.toll * np.outer(pieces.any(axis=1), theirs > 0).astype(
                np.float32
            )
        return scores

    def warp(
        self, first: np.ndarray, second: np.ndarray, limits: Limits
    ) -> tuple[np.ndarray, float]:
        """Each sample's place on `second`, which may be beyond its ends, and the total score.

        The path is the global best over all places and stretches.
        """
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
        scores = self._scores(first, padded, lengths)
        spans = np.column_stack(
            [
                np.maximum(np.ceil(lowest - origin), 0),
                np.minimum(np.floor(highest - origin) + 1, places),
            ]
        ).astype(int)

        logs = np.log(lengths / size)
        rungs = int(np.log(1 + limits.stretch) / _RUNG) if limits.stretch > 0.15 else 0
        ladder = _RUNG * np.arange(-rungs, rungs + 1)
        cost = (self.stiffness * (logs - ladder[:, None]) ** 2).astype(np.float32)
        totals = np.full((len(knots), len(ladder), places + 2 * lengths[-1] + 2), _BARRED)
        # Logs usually count from one surface. Starting elsewhere costs something, but not without
        # bound.
        surface, its_place, slack = limits.surface
        astray = (origin + np.arange(*spans[0]) - its_place + surface * np.exp(ladder)[:, None]) / (
            slack + 0.03 * abs(surface)
        )
        totals[0, :, slice(*spans[0])] = -_OFF_SURFACE * np.minimum(astray**2, 9) / 9
        for number in range(len(scores)):
            checkpoint()
            self._advance(
                totals[number],
                scores[number],
                lengths,
                cost,
                spans[number : number + 2],
                totals[number + 1],
            )
        if totals[-1].max() < _BARRED / 2:
            raise FirnlineError(
                "no warp keeps to the limits. Raise MAX_STRETCH or MAX_SHIFT, or check the "
                "tie points."
            )

        rung, place = np.unravel_index(totals[-1].argmax(), totals[-1].shape)
        path = [int(place)]
        for number in range(len(scores) - 1, -1, -1):
            starts = np.maximum(path[-1] - lengths, -1)
            change = np.abs(np.arange(len(ladder)) - rung)[:, None]
            options = (
                totals[number][:, starts]
                + scores[number, np.arange(len(lengths)), starts]
                - cost[rung]
                - self.drift * change
            )
            rung, index = np.unravel_index(
                np.argmax(np.where((change <= 1) & (starts >= 0), options, -np.inf)), options.shape
            )
            path.append(int(starts[index]))
        return origin + np.interp(np.arange(samples), knots, path[::-1]), float(totals[-1].max())

    def _advance(
        self,
        before: np.ndarray,
        scores: np.ndarray,
        lengths: np.ndarray,
        cost: np.ndarray,
        spans: np.ndarray,
        after: np.ndarray,
    ) -> None:
        """Fill in the best totals at the next knot, for each rung and place."""
        (start, stop), (low, high) = spans
        if stop <= start:
            return
        leaving = before[:, start:stop].copy()
        leaving[1:] = np.maximum(leaving[1:], before[:-1, start:stop] - np.float32(self.drift))
        leaving[:-1] = np.maximum(leaving[:-1], before[1:, start:stop] - np.float32(self.drift))
        for index, length in enumerate(lengths):
            near = np.flatnonzero(cost[:, index] <= max(_DEAREST, cost[:, index].min()))
            rungs = slice(near[0], near[-1] + 1)
            arriving = after[rungs, start + length : stop + length]
            np.maximum(
                arriving,
                leaving[rungs] + (scores[index, start:stop] - cost[rungs, index, None]),
                out=arriving,
            )
        after[:, :low] = after[:, max(high, 0) :] = _BARRED
