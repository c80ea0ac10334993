"""The prior on a horizon's path, as a hidden Markov chain, and the posterior that it gives.

In each column the horizon is in some row, and has a regime: it holds one of several steady dips,
and so keeps its course through a faint stretch; or it is rough; or rugged, as a mountain range is
when seen from traces a kilometre apart. In the last regime it is absent from the record, and one
row is as good as another.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.linalg import convolution_matrix

from ..blas import matrix_product, single_threaded_blas
from ..threads import ready_array
from .lanes import Step, along, in_lanes

_DIPS = np.linspace(-1.8, 1.8, 13)  # rows a column
_STEADY, _REGIMES = len(_DIPS), len(_DIPS) + 3
_WOBBLE_ROWS = 0.4  # about a steady dip
_BENDS = 0.07  # the chance, in each column, of going to the next dip either way
_CHANGES_REGIME = 2e-3
_APPEARS_IN = np.r_[np.full(_STEADY, 1 / _STEADY), 1, 1] / 3
STATES_IN_MEMORY = 2**25
_TILE_ROWS = 16  # long steps are taken for so many rows in one matrix product


@dataclass(frozen=True)
class Terrain:
    """The usual step of the rough regime and of the rugged one, in rows; and the chance in each
    column that the horizon leaves the record, or comes back anywhere in it.
    """

    rough_rows: tuple[float, float] = (1.5, 6.0)
    leaves: float = 1e-5


def _regime_changes(terrain: Terrain) -> np.ndarray:
    """The chance of each regime (row) after each other (column)."""
    chance = np.full((_REGIMES, _REGIMES), _CHANGES_REGIME)
    chance[:_STEADY] /= _STEADY
    chance[:_STEADY, :_STEADY] += _BENDS * (np.eye(_STEADY, k=1) + np.eye(_STEADY, k=-1))
    chance[-1], chance[:-1, -1] = terrain.leaves, terrain.leaves * _APPEARS_IN
    np.fill_diagonal(chance, 0)
    return (chance + np.diag(1 - chance.sum(axis=0))).astype(np.float32)


def _normalised(chance: np.ndarray) -> np.ndarray:
    return (chance / chance.sum(axis=0)).astype(np.float32)


class _Moves:
    """The chance of each step between rows, for each regime in the record.

    A lane is `width` rows, which end in empty ones, so that all lanes move as one long row.
    """

    def __init__(self, rows: int, terrain: Terrain) -> None:
        self.rows, self.whole_dips = rows, np.round(_DIPS).astype(int)
        off_dip = np.c_[-1:2] + (_DIPS - self.whole_dips)
        self.wobbles = _normalised(np.exp(-((off_dip / _WOBBLE_ROWS) ** 2) / 2))[..., None]
        # Student's t with three degrees of freedom: mostly small steps, and a few cliffs.
        reaches = [min(round(6 * usual), (rows - 1) // 2) for usual in terrain.rough_rows]
        rough = [
            _normalised((1 + (np.arange(-reach, reach + 1) / usual) ** 2 / 3) ** -2)
            for usual, reach in zip(terrain.rough_rows, reaches)
        ]
        self.rough = [convolution_matrix(steps, _TILE_ROWS) for steps in rough]
        empty = max(*reaches, self.whole_dips.max() + 1)
        self.width = -(-(rows + empty) // _TILE_ROWS) * _TILE_ROWS


class _Mover:
    """Moves the chances in `source`, by regime, lane and row, one column along the line."""

    def __init__(self, moves: _Moves, lanes: int, onwards: bool) -> None:
        self._moves, size, way = moves, lanes * moves.width, 1 if onwards else -1
        flat = np.zeros(_REGIMES * size + 2 * moves.width, np.float32)
        starts = moves.width + size * np.arange(_REGIMES)
        self.source = flat[moves.width : -moves.width].reshape(_REGIMES, lanes, -1)
        self._wobbles, self._windows = moves.wobbles[::way], sliding_window_view(flat, size + 2)
        self._dipped = starts[:_STEADY] - way * moves.whole_dips - 1
        self._tiles = [
            sliding_window_view(flat[start - (len(steps) - _TILE_ROWS) // 2 :], len(steps))
            for start, steps in zip(starts[_STEADY:], moves.rough)
        ]

    def move(self, paused: np.ndarray, out: np.ndarray) -> None:
        flat, dipped = out.reshape(_REGIMES, -1), self._windows[self._dipped]
        steady = np.multiply(dipped[:, :-2], self._wobbles[0], out=flat[:_STEADY])
        steady += dipped[:, 1:-1] * self._wobbles[1]
        steady += dipped[:, 2:] * self._wobbles[2]
        for tiles, steps, row in zip(self._tiles, self._moves.rough, flat[_STEADY:]):
            matrix_product(
                tiles[: len(row) : _TILE_ROWS].copy(), steps, row.reshape(-1, _TILE_ROWS)
            )
        out[-1] = np.add.reduce(self.source[-1], axis=1, keepdims=True) / self._moves.rows
        if np.count_nonzero(paused):
            out[:, paused] = self.source[:, paused].sum(axis=2, keepdims=True) / self._moves.rows


class _Chain:
    """The steps of the forward–backward algorithm. States are by regime, lane and row."""

    def __init__(
        self,
        moves: _Moves,
        terrain: Terrain,
        likelihood: np.ndarray,
        paused: np.ndarray,
        run: np.ndarray,
    ) -> None:
        self.moves, self.changes = moves, _regime_changes(terrain)
        self.likelihood, self.paused, (lanes, steps) = likelihood, paused, run.shape
        self.states = ready_array((steps, _REGIMES, lanes, moves.width))

    def _kept(self, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray | slice]:
        """The forward states at this step, and the lanes in them: as a slice if it is all."""
        steps, _, count, _ = self.states.shape
        lanes = columns // steps % count
        whole = slice(None, None, -1 if lanes[0] else 1)
        return self.states[columns[0] % steps], whole if len(lanes) == count else lanes

    def _weigh(self, state: np.ndarray, columns: np.ndarray, out: np.ndarray) -> None:
        steady, rough, absent = self.likelihood.take(columns, axis=1)
        np.multiply(state[:_STEADY], steady, out=out[:_STEADY])
        np.multiply(state[_STEADY:-1], rough, out=out[_STEADY:-1])
        np.multiply(state[-1], absent, out=out[-1])

    def forwards(self, lanes: int) -> Step:
        mover = _Mover(self.moves, lanes, onwards=True)

        def step(columns: np.ndarray, state: np.ndarray) -> None:
            matrix_product(self.changes, _by_regime(state), _by_regime(mover.source))
            mover.move(self.paused[columns], state)
            self._weigh(state, columns, state)
            kept, among = self._kept(columns)
            kept[:, among] = state

        return step

    def backwards(self, found: Posterior, lanes: int) -> Step:
        """It fills in what is `found`, each column but for a factor."""
        mover, changes = _Mover(self.moves, lanes, onwards=False), self.changes.T.copy()
        moved = np.empty_like(mover.source)

        def step(columns: np.ndarray, ahead: np.ndarray) -> None:
            kept, among = self._kept(columns)
            state = kept[:, among]
            found.placed[columns] = np.einsum("glr,glr->lr", state[:-1], ahead[:-1])
            found.absent[columns] = np.einsum("lr,lr->l", state[-1], ahead[-1])
            self._weigh(ahead, columns, mover.source)
            mover.move(self.paused[columns], moved)
            matrix_product(changes, _by_regime(moved), _by_regime(ahead))

        return step


def _by_regime(state: np.ndarray) -> np.ndarray:
    return state.reshape(_REGIMES, -1)


@dataclass(frozen=True)
class Posterior:
    """The probability of each column and row, and for each column that of no row at all."""

    placed: np.ndarray
    absent: np.ndarray


@single_threaded_blas()  # the products are too small to share out
def posterior(
    placed: np.ndarray, absent: np.ndarray, terrain: Terrain, after_pause: np.ndarray
) -> Posterior:
    """The forward–backward algorithm, given the likelihoods of the states in `Posterior`.

    `placed` holds two images: that for the steady dips, and that for the rough regimes.
    After a pause the horizon may be in any row. On a long line only every so many forward states
    are kept, and those between them are computed again on the way back.
    """
    (_, columns, rows), moves = placed.shape, _Moves(placed.shape[2], terrain)
    runs = in_lanes(columns, _REGIMES * moves.width, STATES_IN_MEMORY)
    # Pauses that show nothing fill up the last lane.
    paused = np.r_[after_pause, np.ones(runs.size - columns, dtype=bool)]
    likelihood = np.zeros((3, runs.size, moves.width), np.float32)
    # With no likelihood above 1, states cannot outgrow float32 between two rescalings.
    most = np.maximum(placed.max(axis=(0, 2)), absent).astype(np.float32)[:, None]
    np.divide(placed, most, out=likelihood[:2, :columns, :rows])
    likelihood[2, :columns, :rows] = absent[:, None] / most
    likelihood[:, columns:, :rows] = 1
    chain = _Chain(moves, terrain, likelihood, paused, runs[0])

    even = np.zeros((_REGIMES, 1, moves.width), np.float32)
    even[..., :rows] = 1
    entries, ahead = [even * np.r_[_APPEARS_IN, 1].astype(np.float32)[:, None, None]], even
    for run in runs[:-1]:
        entries.append(along(run, chain.forwards, entries[-1], entries[0]))
    found = Posterior(np.empty_like(likelihood[0]), np.empty(runs.size, np.float32))
    for run, entry in zip(runs[::-1], entries[::-1]):
        along(run, chain.forwards, entry, entries[0])
        ahead = along(run[::-1, ::-1], partial(chain.backwards, found), ahead, even)
    placed, absent = found.placed[:columns, :rows], found.absent[:columns]
    totals = placed.sum(axis=1) + absent
    return Posterior(placed / totals[:, None], absent / totals)
