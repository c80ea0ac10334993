"""How far the layers of one trace lie below those of another, going by their whole pattern."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import solveh_banded
from scipy.ndimage import gaussian_filter1d

from ..blas import matrix_product
from .image import CYCLE_ROWS

KNOT_ROWS = 2 * CYCLE_ROWS  # shifts are kept at knots this far apart, and are linear between them
_PER_ROW = 2 * np.pi / CYCLE_ROWS
_BEST = 0.97  # no two traces count as more alike than this
_LEAPS = 1e-4  # the chance at each knot that the shift starts afresh, as at an unconformity
_SAMPLES = 4.0  # independent ones around a knot
_SMALL_SHIFTS = 0.15  # the say, at each knot, of the expectation that shifts are small
_TENTS = np.linspace([1, 0], [0, 1], KNOT_ROWS, endpoint=False, dtype=np.float32)


def knot_rows(rows: int) -> np.ndarray:
    return KNOT_ROWS * np.arange(-(-(rows - 1) // KNOT_ROWS) + 1, dtype=np.float32)


def at_rows(at_knots: np.ndarray) -> np.ndarray:
    """Values at the knots of each trace, interpolated to every row before the last knot."""
    spans = np.stack([at_knots[:, :-1], at_knots[:, 1:]], axis=-1).astype(np.float32, copy=False)
    return matrix_product(spans.reshape(-1, 2), _TENTS.T).reshape(len(at_knots), -1)


@cache
def _moved_tents(moves: int) -> np.ndarray:
    tents = np.zeros((moves, 2, KNOT_ROWS + moves - 1), np.float32)
    for move, tent in enumerate(tents):
        tent[:, move : move + KNOT_ROWS] = _TENTS.T
    return tents


def _at_knots(values: np.ndarray, moves: int = 1) -> np.ndarray:
    """Sums under a tent around each knot, by move, trace and knot.

    Each move starts a row further down. The last leaves whole spans between knots.
    """
    tents = _moved_tents(moves)
    if moves > 1:
        values = sliding_window_view(values, tents.shape[2], axis=1)[:, ::KNOT_ROWS].copy()
    halves = matrix_product(tents.reshape(2 * moves, -1), values.reshape(-1, tents.shape[2]).T)
    halves = halves.reshape(moves, 2, len(values), -1)
    sums = np.zeros((moves, len(values), halves.shape[3] + 1), dtype=np.float32)
    sums[..., :-1] = halves[:, 0]
    sums[..., 1:] += halves[:, 1]
    return sums


def likeness(first: np.ndarray, second: np.ndarray, reach: int, pooled: float = 0.0) -> np.ndarray:
    """The correlation of each pair of traces, by pair, knot and shift from −reach to reach rows.

    Each trace takes half of the shift. `pooled` is the number of neighbouring pairs that add in.
    """
    rows, margin = round(knot_rows(first.shape[1])[-1]), reach // 2 + 1
    padding = ((0, 0), (margin, margin + KNOT_ROWS))
    first, second = (np.pad(one.astype(np.float32), padding) for one in (first, second))

    def moved(traces: np.ndarray, by: int) -> np.ndarray:
        return traces[:, margin + by : margin + by + rows]

    def pool(sums: np.ndarray) -> np.ndarray:
        return gaussian_filter1d(sums, pooled, axis=-2, truncate=2.5) if pooled else sums

    power = [
        pool(_at_knots(pattern[:, : rows + 2 * margin] ** 2, 2 * margin + 1))
        for pattern in (first, second)
    ]
    shifts = np.arange(-reach, reach + 1)
    ups, downs = shifts // 2, shifts - shifts // 2
    found = pool(
        np.concatenate(
            [
                _at_knots(moved(first, -up) * moved(second, down))
                for up, down in zip(ups.tolist(), downs.tolist())
            ]
        )
    )
    found /= np.sqrt(power[0][margin - ups] * power[1][margin + downs] + 1e-6)
    return found.transpose(1, 2, 0)


@dataclass(frozen=True)
class Match:
    """By pair and knot. `weight` is one over the shift's variance in rows, and `chance` the
    probability that it is not a cycle off.
    """

    shift: np.ndarray
    weight: np.ndarray
    chance: np.ndarray
    likeness: np.ndarray

    @property
    def trust(self) -> np.ndarray:
        return self.weight * self.chance**2


def best_match(
    alike: np.ndarray, usual_rows: float, drift_rows: float, witnesses: float = 1.0
) -> Match:
    """The shift that is likeliest at each knot, given all the knots above and below it.

    It is expected to be about `usual_rows` in size, and to change by `drift_rows` between knots.
    The traces count as this many `witnesses`.
    """
    count, knots, size = alike.shape
    shifts = np.arange(size, dtype=np.float32) - size // 2
    alike = np.ascontiguousarray(alike.transpose(1, 0, 2))
    odds = np.log(1 - _BEST * np.clip(alike, 0, 1) ** 2)
    odds = np.exp(odds * np.float32(-_SAMPLES * witnesses / 2))  # quicker than a power
    odds *= (1 + (shifts / np.float32(usual_rows)) ** 2) ** np.float32(-_SMALL_SHIFTS)
    step = np.exp(-np.abs(shifts - shifts[:, None]) / np.float32(drift_rows))
    step = step / step[size // 2].sum() + np.float32(_LEAPS / size)
    above, below = np.empty_like(odds), np.empty_like(odds)
    for chain, order in ((above, range(knots)), (below, range(knots - 1, -1, -1))):
        state = np.ones((count, size), dtype=np.float32)
        for knot in order:
            chain[knot] = state
            state = matrix_product(state * odds[knot], step)
            state /= state.sum(axis=1, keepdims=True)
    chance = above * below * odds
    chance /= chance.sum(axis=2, keepdims=True)
    near = np.abs(shifts - shifts[:, None]) / CYCLE_ROWS

    def weighed(weights: np.ndarray) -> np.ndarray:
        return matrix_product(chance.reshape(-1, size), weights).reshape(chance.shape)

    best = weighed(np.maximum(1 - 2.5 * near, 0)).argmax(axis=2)[..., None].clip(1, size - 2)
    before, at, after = (np.take_along_axis(alike, best + n, 2)[..., 0] for n in (-1, 0, 1))
    # Near its peak a correlation is a cosine, of which three points give the phase.
    odd, even = (after - before) / (2 * np.sin(_PER_ROW)), np.maximum(at, 1e-6)
    turn = np.clip(np.arctan2(odd, even) / _PER_ROW, -1.5, 1.5)
    peak = _BEST * np.minimum(even / np.cos(_PER_ROW * np.clip(turn, -0.5, 0.5)), 1) ** 2
    sure = np.take_along_axis(weighed((near < 0.5).astype(np.float32)), best, 2)[..., 0]
    weight = _SAMPLES * _PER_ROW**2 * peak / (1 - peak)
    return Match((shifts[best[..., 0]] + turn).T, weight.T, sure.T, np.sqrt(peak).T)


def smoothed(
    shift: np.ndarray, weight: np.ndarray, stretching: float, bending: float = 0.0
) -> np.ndarray:
    """Least squares down each trace, against costs on the first and second differences."""
    knots = np.eye(shift.shape[1])
    steps, bends = np.diff(knots, axis=0), np.diff(knots, 2, axis=0)
    cost = stretching * steps.T @ steps + bending * bends.T @ bends
    bands = np.tile([np.pad(np.diag(cost, n), (n, 0)) for n in (2, 1, 0)], len(shift))
    weight = weight + 1e-6
    bands[2] += weight.ravel()
    found = solveh_banded(bands, (weight * shift).ravel(), overwrite_ab=True, check_finite=False)
    return found.reshape(shift.shape).astype(np.float32)
