"""What a person does to a horizon on one line. Each edit is a `Change` to a stretch of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..constants import ACCEPTED, CONFIDENT, ERASED, HAND, MENDED, SEED
from ..numerics import runs
from ..radar.processing import period_ns
from ..radar.radargram import Radargram
from .mending import retrack
from .picks import Picks
from .review import Stretch, doubtful_stretches
from .seeds import Seeds

HAND_CYCLES = 0.25  # the error of a pick that is placed by eye
_SETTLED = (SEED, HAND, ACCEPTED, ERASED)  # the origins of what a person has looked at
_ANCHOR_TRACES = 5  # a pick this near the end of a stretch is where the horizon enters it


class Change(NamedTuple):
    """The picks that take the place of whatever is on their traces, and of those on `cleared`.

    An erased trace is a pick with no time.
    """

    picks: Picks
    origin: np.ndarray
    cleared: np.ndarray = np.empty(0, dtype=int)

    @property
    def traces(self) -> np.ndarray:
        return np.union1d(self.picks.trace, self.cleared)


@dataclass(frozen=True)
class Horizon:
    """Arrays with a value for each trace of the line: NaN, and no origin, where it has no pick."""

    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    confidence: np.ndarray
    origin: np.ndarray

    @classmethod
    def empty(cls, traces: int) -> Horizon:
        blank = np.full((3, traces), np.nan)
        return cls(blank[0], blank[1], blank[2], np.full(traces, "", dtype=object))

    @property
    def picked(self) -> np.ndarray:
        return np.flatnonzero(np.isfinite(self.twtt_ns))

    @property
    def seeds(self) -> np.ndarray:
        return np.flatnonzero(self.origin == SEED)

    @property
    def settled(self) -> np.ndarray:
        """Where a person has looked, and no new migration has since put that in doubt."""
        return np.isin(self.origin, _SETTLED) & ~(self.confidence < CONFIDENT)

    def run_at(self, trace: int, *origins: str) -> tuple[int, int] | None:
        """The first and last trace of the unbroken stretch of these origins that holds a trace."""
        spans = runs(np.isin(self.origin, origins)).tolist()
        return next(((start, stop - 1) for start, stop in spans if start <= trace < stop), None)

    def doubtful(self, line: Radargram, whole_line: bool) -> list[Stretch]:
        """What nobody has looked at. A layer, unlike the bed, need not span the `whole_line`."""
        confidence = np.where(np.isfinite(self.twtt_ns), np.nan_to_num(self.confidence, nan=1), 0)
        confidence[self.settled] = 1
        every = np.arange(len(confidence))
        if not whole_line:
            confidence[
                (every < self.picked.min(initial=len(every)))
                | (every > self.picked.max(initial=-1))
            ] = 1
        return doubtful_stretches(line, Picks(every, self.twtt_ns, self.twtt_sd_ns, confidence))


def _marked(picks: Picks, origin: str) -> Change:
    return Change(picks, np.full(len(picks.trace), origin, dtype=object))


def surface_ns_at(line: Radargram, trace: np.ndarray) -> np.ndarray | None:
    return None if line.surface_twtt_ns is None else line.air_ns[trace]


def drawn(line: Radargram, trace: np.ndarray, twtt_ns: np.ndarray) -> Change:
    """A pick on every trace along a path, just where it was drawn."""
    trace, last = np.unique(np.round(trace[::-1]).astype(int), return_index=True)
    every = np.arange(trace[0], trace[-1] + 1)
    sure, time_ns = np.ones(len(every)), np.interp(every, trace, twtt_ns[::-1][last])
    error_ns = HAND_CYCLES * period_ns(line) * sure
    return _marked(Picks(every, time_ns, error_ns, sure, surface_ns_at(line, every)), HAND)


def erased(first: int, last: int) -> Change:
    every = np.arange(first, last + 1)
    return _marked(Picks(every, *np.full((3, len(every)), np.nan)), ERASED)


def accepted(line: Radargram, horizon: Horizon, first: int, last: int) -> Change:
    """The picks are right as they are, and so are the gaps between them."""
    every = np.arange(first, last + 1)
    every = every[~horizon.settled[every]]
    time_ns = horizon.twtt_ns[every]
    picks = Picks(
        every, time_ns, horizon.twtt_sd_ns[every], 1 + 0 * time_ns, surface_ns_at(line, every)
    )
    return Change(picks, np.where(np.isnan(time_ns), ERASED, ACCEPTED).astype(object))


def chosen(horizon: Horizon, route: Picks) -> Change:
    """A person has found this route right. What they made before stays."""
    route = route.take(~horizon.settled[route.trace])
    return _marked(replace(route, confidence=np.ones(len(route.trace))), HAND)


def _anchors(horizon: Horizon, first: int, last: int) -> dict[int, float]:
    """The picks just outside a stretch, which its new path must meet."""
    picked = horizon.picked
    before = picked[(picked < first) & (picked >= first - _ANCHOR_TRACES)][-1:]
    after = picked[(picked > last) & (picked <= last + _ANCHOR_TRACES)][:1]
    return {int(trace): float(horizon.twtt_ns[trace]) for trace in (*before, *after)}


def mended(
    line: Radargram,
    horizon: Horizon,
    span: tuple[int, int],
    clicked: dict[int, float],
    is_bed: bool,
    dropped: int | None = None,
) -> Change:
    """Track a span again through the seeds in it, less the `dropped` one, and those just `clicked`.

    What was picked by hand or accepted stays. So does an erasure, unless a click lies in it.
    """
    first, last = span
    every = np.arange(first, last + 1)
    old = [int(trace) for trace in horizon.seeds if first <= trace <= last and trace != dropped]
    seeds = {trace: float(horizon.twtt_ns[trace]) for trace in old} | clicked
    open_ends = _anchors(horizon, first, last).items()
    guides = {t: ns for t, ns in open_ends if (first if t < first else last) not in seeds} | seeds
    kept = horizon.settled & (horizon.origin != SEED)
    for trace in clicked:
        start, stop = horizon.run_at(trace, ERASED) or (trace, trace)
        kept[start : stop + 1] = False
    kept[[trace for trace in old if trace not in clicked]] = True
    free = every[~kept[every]]
    if not guides:
        return _marked(Picks.none(), MENDED)._replace(cleared=free)
    at = np.array(sorted(guides))
    found = retrack(line, Seeds(at, np.array([guides[index] for index in at])), is_bed, span)
    found = found.take(np.isin(found.trace, free))
    if missed := [trace for trace in clicked if trace not in found.trace]:  # no echo to snap to
        found = _joined(
            found, [drawn(line, np.array([t]), np.array([clicked[t]])).picks for t in missed]
        )
    origin = np.where(np.isin(found.trace, list(clicked)), SEED, MENDED).astype(object)
    found = replace(found, confidence=np.where(origin == SEED, 1.0, found.confidence))
    # Where the tracker finds no echo the old picks go, and stay gone when it is run again.
    gaps = erased(first, last).picks
    gaps = gaps.take(
        np.isin(every, np.setdiff1d(free, found.trace)) & np.isfinite(horizon.twtt_ns[every])
    )
    return Change(
        _joined(found, [gaps]), np.r_[origin, np.full(len(gaps.trace), ERASED, dtype=object)]
    )


def _joined(picks: Picks, more: list[Picks]) -> Picks:
    def column(source: Picks, name: str) -> np.ndarray:
        values = getattr(source, name)
        return np.full(len(source.trace), np.nan) if values is None else values

    return Picks(
        *(
            np.concatenate([column(source, name) for source in (picks, *more)])
            for name in vars(picks)
        )
    )


def seed_span(
    horizon: Horizon,
    trace: int,
    visible: tuple[float, float],
    doubtful: tuple[int, int] | None,
    anew: bool = False,
) -> tuple[int, int]:
    """The traces that a seed here would change.

    Within a mend that is from the seed before to the seed after. Within the `doubtful` stretch
    under review it is all of that. Otherwise it is back to a lone seed in view, or to the nearest
    seed in view. Failing those, or if a mend is begun `anew`, it is this trace alone.
    """
    seeds = horizon.seeds
    if (run := horizon.run_at(trace, MENDED, SEED)) and run[0] < run[1]:
        return int(max(seeds[seeds < trace].max(initial=0), run[0])), int(
            seeds[seeds > trace].min(initial=run[1])
        )
    if doubtful and doubtful[0] <= trace <= doubtful[1]:
        return doubtful
    seen = [int(seed) for seed in seeds if visible[0] <= seed <= visible[1]]
    lone = [seed for seed in seen if horizon.run_at(seed, MENDED, SEED) == (seed, seed)]
    partners = [] if anew else lone or seen
    other = min(partners, key=lambda seed: abs(seed - trace), default=trace)
    return min(trace, other), max(trace, other)
