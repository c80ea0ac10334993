"""The prior on a horizon's path, as a hidden Markov chain, and the posterior that it gives.

In each column the horizon is in some row, or absent from the record. In a row it has a regime: it
holds one of several steady dips, and so keeps its course through a faint stretch; or it is rough;
or rugged, as a mountain range is when seen from traces a kilometre apart.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..blas import matrix_product
from ..feedback import checkpoint

_DIPS = np.linspace(-1.8, 1.8, 13)  # rows a column
_DIP_REACH = 3
_WOBBLE_ROWS = 0.4  # about a steady dip
_NEGLIGIBLE = 1e-7  # rarer steps would make subnormal numbers, on which processors crawl
_BENDS = 0.07  # the chance, in each column, of going to the next dip either way
_CHANGES_REGIME = 2e-3
STATES_IN_MEMORY = 2**25
_COLUMNS_UNCHECKED = 1024


@dataclass(frozen=True)
class Terrain:
    """The usual step of the rough regime and of the rugged one, in rows; and the chance in each
    column that the horizon leaves the record, or comes back anywhere in it.
    """

    rough_rows: tuple[float, float] = (1.5, 6.0)
    leaves: float = 1e-5


def _regime_changes(terrain: Terrain) -> np.ndarray:
    """The chance of each regime (row) after each other (column)."""
    dips, regimes = len(_DIPS), len(_DIPS) + len(terrain.rough_rows)
    chance = np.full((regimes, regimes), _CHANGES_REGIME)
    chance[:dips] /= dips
    chance[:dips, :dips] += _BENDS * (np.eye(dips, k=1) + np.eye(dips, k=-1))
    np.fill_diagonal(chance, 0)
    return (chance + np.diag(1 - terrain.leaves - chance.sum(axis=0))).astype(np.float32)


def _normalised(chance: np.ndarray) -> np.ndarray:
    return (chance / chance.sum(axis=-1, keepdims=True)).astype(np.float32)


class _Transition:
    """One step along the line, forwards or backwards, of an array indexed by regime and row."""

    def __init__(self, rows: int, terrain: Terrain) -> None:
        offsets = np.arange(-_DIP_REACH, _DIP_REACH + 1)
        dipping = np.exp(-(((offsets + _DIPS[:, None]) / _WOBBLE_ROWS) ** 2) / 2)
        self.dipping = _normalised(dipping * (dipping > _NEGLIGIBLE))
        # Student's t with three degrees of freedom: mostly small steps, and a few cliffs.
        reaches = [min(round(6 * usual), (rows - 1) // 2) for usual in terrain.rough_rows]
        self.rough = [
            _normalised((1 + (np.arange(-reach, reach + 1) / usual) ** 2 / 3) ** -2)
            for usual, reach in zip(terrain.rough_rows, reaches)
        ]
        self.changes = _regime_changes(terrain)
        shares = np.r_[np.full(len(_DIPS), 1 / len(_DIPS)), np.ones(len(self.rough))]
        self.anywhere = _normalised(shares)[:, None] / np.float32(rows)
        self._padded = np.zeros((len(_DIPS), rows + 2 * _DIP_REACH), dtype=np.float32)
        self._windows = sliding_window_view(self._padded, rows, axis=1)
        self._shifted = np.empty(self._windows.shape, dtype=np.float32)

    def moved(self, state: np.ndarray, paused: bool, backwards: bool = False) -> np.ndarray:
        if paused:
            return np.broadcast_to(state.mean(axis=1, keepdims=True), state.shape).copy()
        moved, dips = np.empty_like(state), len(_DIPS)
        self._padded[:, _DIP_REACH:-_DIP_REACH] = state[:dips]
        taps = self.dipping[::-1] if backwards else self.dipping
        self._shifted[:] = self._windows  # BLAS cannot read rows that overlap
        np.matmul(taps[:, None], self._shifted, out=moved[:dips, None])
        for regime, steps in enumerate(self.rough, dips):
            moved[regime] = np.correlate(state[regime], steps, "same")  # they are symmetric
        return moved


@dataclass(frozen=True)
class Posterior:
    """The probability of each column and row, and for each column that of no row at all."""

    placed: np.ndarray
    absent: np.ndarray


def posterior(
    placed: np.ndarray, absent: np.ndarray, terrain: Terrain, after_pause: np.ndarray
) -> Posterior:
    """The forward–backward algorithm, given the likelihoods of the states in `Posterior`.

    `placed` holds two images: that for the steady dips, and that for the rough regimes.
    After a pause the horizon may be in any row. On a long line only every so many forward states
    are kept, and those between them are computed again on the way back.
    """
    (_, columns, rows), dips = placed.shape, len(_DIPS)
    transition, absent_odds, leaves = _Transition(rows, terrain), absent.tolist(), terrain.leaves
    paused, backwards = after_pause.tolist(), transition.changes.T.copy()
    chunk = max(STATES_IN_MEMORY // (len(transition.changes) * rows), 1)
    states = np.empty((min(chunk, columns), len(transition.changes), rows), dtype=np.float32)
    totals, found = np.empty(columns), Posterior(np.empty_like(placed[0]), np.empty(columns))

    def forward(start: int, state: np.ndarray, gone: float) -> tuple[np.ndarray, float]:
        for n in range(start, min(start + chunk, columns)):
            if not n % _COLUMNS_UNCHECKED:
                checkpoint()
            state = transition.moved(matrix_product(transition.changes, state), paused[n])
            state += transition.anywhere * (leaves * gone)
            state[:dips] *= placed[0, n]
            state[dips:] *= placed[1, n]
            gone = (gone * (1 - leaves) + (1 - gone) * leaves) * absent_odds[n]
            totals[n] = total = float(state.sum()) + gone
            state = np.multiply(state, 1 / total, out=states[n - start])
            found.absent[n] = gone = gone / total
        return state.copy(), gone

    starts = range(0, columns, chunk)
    kept = [(np.repeat(transition.anywhere / 2, rows, axis=1), 0.5)]
    for start in starts[:-1]:
        kept.append(forward(start, *kept[-1]))
    ahead, gone = np.ones(states.shape[1:], dtype=np.float32), 1.0
    for start, before in zip(starts[::-1], kept[::-1]):
        forward(start, *before)
        for n in range(min(start + chunk, columns) - 1, start - 1, -1):
            np.einsum("gr,gr->r", states[n - start], ahead, out=found.placed[n])
            found.absent[n] *= gone
            ahead[:dips] *= placed[0, n] / np.float32(totals[n])
            ahead[dips:] *= placed[1, n] / np.float32(totals[n])
            gone *= absent_odds[n] / totals[n]
            appearing = float(ahead.sum(axis=1) @ transition.anywhere[:, 0])
            ahead = matrix_product(backwards, transition.moved(ahead, paused[n], backwards=True))
            ahead += np.float32(leaves * gone)
            gone = gone * (1 - leaves) + leaves * appearing
    return found
