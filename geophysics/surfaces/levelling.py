"""Misfits where lines cross, and the shift of each line that best removes them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import lsqr

from ..crossings import find_crossings
from ..numerics import robust_sd

GAP_SPACINGS = 12  # picks further apart than this many usual spacings have a gap between them
_STANDS_OUT = 3.5
_ROUNDS, _USUAL_MISSES = 20, 1.5  # beyond this many median misses, a crossing pulls no harder
_MINOR = 0.05  # of the greatest shift: levelling one bad line moves its neighbours this much
_ROUNDING = 1e-6  # of unit noise: all that a crossing on no loop keeps


@dataclass(frozen=True)
class Crossovers:
    """`rows` and `share` give, for each side of each crossing, the two picks it lies between and
    how far.
    """

    line: np.ndarray
    rows: np.ndarray
    share: np.ndarray

    @classmethod
    def of(
        cls, points_m: np.ndarray, lines: Sequence[np.ndarray], max_gap_m: float | None = None
    ) -> Crossovers:
        """`lines` holds the rows of each line's picks in order."""
        paths_m = [points_m[rows] for rows in lines]
        if max_gap_m is None:
            moves_m = [np.linalg.norm(np.diff(path_m, axis=0), axis=1) for path_m in paths_m]
            max_gap_m = GAP_SPACINGS * max(
                (float(np.median(m[m > 0])) for m in moves_m if np.sum(m > 0) > 2), default=np.inf
            )
        found = find_crossings(paths_m, max_gap_m)
        starts = np.r_[0, np.cumsum([len(rows) for rows in lines])]
        sizes = np.array([len(rows) for rows in lines], dtype=int)
        before = np.minimum(found.vertex.astype(int), sizes[found.line] - 2)
        rows = np.concatenate([np.empty(0, dtype=int), *lines])[
            (starts[found.line] + before)[..., None] + [0, 1]
        ]
        return cls(found.line, rows, found.vertex - before)

    def sides(self, values: np.ndarray) -> np.ndarray:
        """A quantity at each crossing, on the first line and on the second."""
        return values[self.rows[..., 0]] * (1 - self.share) + values[self.rows[..., 1]] * self.share

    def misfit(self, values: np.ndarray) -> np.ndarray:
        return -np.diff(self.sides(values), axis=1)[:, 0]


def across_a_change(
    misfit: np.ndarray, surface: np.ndarray, visits: np.ndarray, least: float
) -> np.ndarray:
    """For each crossing: 1 if its first line is the later, −1 if the second is, and 0 if neither.

    `visits` numbers the dates of both lines from 1, or is 0. Undated lines are of different times
    if their `surface` misfit is over `least` and accounts for that of their depths. The lower one
    is then taken as the later.
    """
    way = np.sign(visits[:, 0] - visits[:, 1]) * visits.all(axis=1)
    differs = (way == 0) & (np.abs(surface) > least)
    if (
        differs.any()
        and np.median(np.abs(misfit - surface)[differs] / np.abs(misfit[differs]).clip(1e-9)) < 0.5
    ):
        way = np.where(differs, -np.sign(surface), way)
    return way


def _design(pairs: np.ndarray, count: int) -> sparse.csr_matrix:
    rows = np.arange(len(pairs))
    signs = np.r_[-np.ones(len(rows)), np.ones(len(rows))]
    return sparse.csr_matrix((signs, (np.r_[rows, rows], pairs.T.ravel())), (len(rows), count))


def _solve(design: sparse.csr_matrix, values: np.ndarray) -> np.ndarray:
    if not len(values):
        return np.zeros(design.shape[1])
    return lsqr(design, values, atol=1e-12, btol=1e-12, iter_lim=20 * design.shape[1] + 100)[0]


def checked(pairs: np.ndarray, count: int) -> np.ndarray:
    """Which crossings lie on a loop of lines. Nothing checks any other's misfit."""
    design, noise = _design(pairs, count), np.random.default_rng(0).normal(size=len(pairs))
    return np.abs(noise - design @ _solve(design, noise)) > _ROUNDING


def level(pairs: np.ndarray, misfit: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """What to add to each line so that the misfits are least, and which lines stand out.

    Only crossings that others check are used, and one that they contradict counts for little.
    Crossings fix only differences. Each connected group keeps its median line where it is, so
    that one bad line takes the whole of its own error.
    """
    used = checked(pairs, count)
    pairs, misfit, rows = pairs[used], misfit[used], np.flatnonzero(used)
    design = _design(pairs, count)
    shift = _solve(design, misfit)
    for _ in range(_ROUNDS * bool(len(rows))):
        left = np.abs(misfit - design @ shift)
        weight = np.sqrt(np.minimum(1, (_USUAL_MISSES * np.median(left) + 1e-9) / (left + 1e-12)))
        shift = _solve(sparse.diags(weight) @ design, weight * misfit)
    groups, group = connected_components(abs(design.T @ design))
    shift -= np.array([np.median(shift[group == number]) for number in range(groups)])[group]
    crossed = np.bincount(pairs[pairs[:, 0] != pairs[:, 1]].ravel(), minlength=count)
    if np.count_nonzero(crossed) < 3:
        return shift, np.zeros(count, dtype=bool)
    spare = max(len(rows) - (count - groups), 1)
    scatter = np.sqrt(np.sum((misfit - design @ shift) ** 2) / spare)
    usual = np.maximum(
        robust_sd(shift[crossed > 0]), scatter * np.sqrt(1 / np.maximum(crossed, 1) + 1 / count)
    )
    return shift, np.abs(shift) > _STANDS_OUT * usual + _MINOR * np.abs(shift).max() + 1e-6
