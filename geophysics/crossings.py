"""Where polylines cross each other or themselves."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .errors import FirnlineError
from .feedback import cancellable, checkpoint

MIN_ANGLE_DEG = 5.0  # a track driven twice weaves across itself at less than this
MAX_CROSSINGS, _MOST_PAIRS, _PAIRS_AT_ONCE = 200_000, 20_000_000, 500_000
_POINTS_UNCHECKED = 100_000
_TANGLED = (
    "The lines cross each other too often to be survey lines. The points may be in no order: give "
    "them a field 'line', and one 'trace' or 'distance_m'."
)
_END_ROUNDING = 1e-6  # of a segment: a crossing on a vertex must not slip between two
_LOOP_STRIDES, _LOOP_M = 20, 30.0  # a line that crosses itself sooner is only the GPS wandering


@dataclass(frozen=True)
class Crossings:
    """A row a crossing: the two lines, and the fractional vertex number on each."""

    line: np.ndarray
    vertex: np.ndarray

    def __len__(self) -> int:
        return len(self.line)


def _strides(points_m: np.ndarray, stride_m: float) -> np.ndarray:
    """Vertices about a stride apart, so that jitter at a stop does not cross itself."""
    known = np.flatnonzero(np.isfinite(points_m).all(axis=1))
    if len(known) < 2:
        return known
    cell = np.floor(points_m[known] / stride_m)
    moved = np.r_[True, np.any(np.diff(cell, axis=0) != 0, axis=1)]
    moved[-1] = True
    return known[moved]


def _close_pairs(points_m: np.ndarray, reach_m: float) -> Iterator[np.ndarray]:
    """Pairs of row numbers, both ways round, a bounded number at a time."""
    checkpoint()
    tree = cKDTree(points_m)
    parts = cancellable(np.array_split(points_m, len(points_m) // _POINTS_UNCHECKED + 1), 1)
    counts = [tree.query_ball_point(part, reach_m, return_length=True) for part in parts]
    total = np.cumsum(np.concatenate(counts), dtype=np.int64)
    if total[-1] > _MOST_PAIRS:
        raise FirnlineError(_TANGLED)
    for rows in np.split(
        np.arange(len(total)), np.flatnonzero(np.diff(total // _PAIRS_AT_ONCE)) + 1
    ):
        checkpoint()
        near = cKDTree(points_m[rows]).sparse_distance_matrix(tree, reach_m, output_type="ndarray")
        yield np.column_stack([rows[near["i"]], near["j"]])


def _intersections(
    start: np.ndarray, stop: np.ndarray, a: np.ndarray, b: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of segments that cross, and how far along each."""
    first, second, between = stop[a] - start[a], stop[b] - start[b], start[b] - start[a]
    normal = np.cross(first, second)
    area2 = np.sum(normal**2, axis=1)
    lengths2 = np.sum(first**2, axis=1) * np.sum(second**2, axis=1)
    steep = area2 > np.sin(np.radians(MIN_ANGLE_DEG)) ** 2 * lengths2
    share = np.column_stack(
        [np.sum(np.cross(between, side) * normal, axis=1) for side in (second, first)]
    )
    share /= np.where(steep, area2, np.nan)[:, None]
    hit = np.all((share >= -_END_ROUNDING) & (share <= 1 + _END_ROUNDING), axis=1)
    return np.column_stack([a, b])[hit], np.clip(share[hit], 0, 1)


def find_crossings(lines_m: Sequence[np.ndarray], max_gap_m: float = np.inf) -> Crossings:
    """Crossings of lines given as rows of x, y, z in metres, on a plane or on the Earth.

    Segments longer than `max_gap_m` are gaps, and cross nothing.
    """
    none = Crossings(np.empty((0, 2), dtype=int), np.empty((0, 2)))
    if not any(len(points) > 1 for points in lines_m):
        return none
    moves = np.concatenate([np.linalg.norm(np.diff(points, axis=0), axis=1) for points in lines_m])
    moves = moves[(moves > 0) & (moves <= max_gap_m)]
    if not len(moves):
        return none
    stride_m = float(np.quantile(moves, 0.75))
    kept = [_strides(points, 2 * stride_m) for points in lines_m]
    line = np.concatenate([np.full(max(len(k) - 1, 0), n) for n, k in enumerate(kept)])
    ends = np.concatenate([np.column_stack([k[:-1], k[1:]]) for k in kept])
    start, stop = (
        np.concatenate([p[k[s]] for p, k in zip(lines_m, kept)]) for s in (np.s_[:-1], np.s_[1:])
    )
    length = np.linalg.norm(stop - start, axis=1)
    travelled = np.cumsum(length)

    # Cut the segments into pieces of equal reach, so that one search radius finds every pair.
    usable = (length > 0) & (length <= max_gap_m + 3 * stride_m)
    if not usable.any():
        return none
    reach_m = max(1.5 * float(np.median(length[usable])), float(length[usable].mean()))
    pieces = np.where(usable, np.ceil(length / reach_m), 0).astype(int)
    owner = np.repeat(np.arange(len(length)), pieces)
    share = (np.arange(len(owner)) - np.repeat(np.cumsum(pieces) - pieces, pieces) + 0.5) / pieces[
        owner
    ]
    middles = start[owner] + share[:, None] * (stop - start)[owner]
    pairs, share = np.empty((0, 2), dtype=int), np.empty((0, 2))
    for near in _close_pairs(middles, 1.01 * reach_m):
        a, b = owner[near].T
        looped = travelled[b] - length[b] - travelled[a] > max(_LOOP_STRIDES * stride_m, _LOOP_M)
        wanted = (a < b) & ((line[a] != line[b]) | looped)
        hit, shares = _intersections(start, stop, a[wanted], b[wanted])
        pairs, share = np.vstack([pairs, hit]), np.vstack([share, shares])
        if len(pairs) > MAX_CROSSINGS:
            raise FirnlineError(_TANGLED)
    if not len(pairs):
        return none
    pairs, once = np.unique(pairs, axis=0, return_index=True)
    share = share[once]

    # A crossing at a vertex is found on both its segments, and a stop at a crossing many times.
    where = start[pairs[:, 0]] + share[:, :1] * (stop - start)[pairs[:, 0]]
    apart = 4 * stride_m * line[pairs]  # so that only crossings of the same two lines are twins
    places = np.column_stack([where, apart])
    twins = np.concatenate(
        [near[near[:, 0] < near[:, 1], 1] for near in _close_pairs(places, 2 * stride_m)]
    )
    single = ~np.isin(np.arange(len(pairs)), twins)
    pairs, where = pairs[single], where[single]
    vertex = [
        [_nearest_vertex(lines_m[line[segment]], ends[segment], point) for segment in pair]
        for pair, point in zip(pairs, where)
    ]
    return Crossings(line[pairs], np.array(vertex).reshape(-1, 2))


def _nearest_vertex(points_m: np.ndarray, ends: np.ndarray, point_m: np.ndarray) -> float:
    """The fractional vertex, among those that one stride skipped, that is level with a point."""
    first, last = ends
    heading = points_m[last] - points_m[first]
    ahead = np.fmax.accumulate((points_m[first : last + 1] - point_m) @ heading)
    return first + float(np.interp(0, ahead, np.arange(len(ahead))))
