"""Points that a horizon must pass through, and what they tell of the columns between them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from .power_image import PowerImage

CLICK_ROWS = 1.5  # a click lands this near its echo
_ELSEWHERE = 1e-12  # not zero, so that seeds which no path can join are still followed
_STEEPEST_ROWS = 4.0  # a column: seeds further apart are not joined by a path
_FANS_ROWS = 0.5  # a column: how fast the horizon may stray from the line between two seeds
_PULL, _PULL_COLUMNS = 2.0, 12.0  # nats a column for each e-fold beyond that, and for how far
_VOUCHES, _VOUCH_COLUMNS = 3.0, 100.0  # nats a column against "absent", and for how far
_LOOK_COLUMNS, _LOOK_ROWS = 4, 3  # a seed's echo is judged this far to either side
_OUTBID = 10.0  # a rival with this many times the odds of a seed's echo would win the route
_LEAST_ODDS, _FAIR_ODDS = 1e-3, 100.0  # of a cell: plain noise, and a plain echo


@dataclass(frozen=True)
class Seeds:
    """Points that a horizon must pass through."""

    trace: np.ndarray
    twtt_ns: np.ndarray

    def __len__(self) -> int:
        return len(self.trace)

    def cells(self, image: Any) -> tuple[np.ndarray, np.ndarray]:
        """Column and row of each, in order along the line, and one a column. The image is a
        `PowerImage`, or anything with its `column`, `row_of` and `level_db`.
        """
        column = image.column[np.clip(self.trace, 0, len(image.column) - 1).astype(int)]
        column, last = np.unique(column[::-1], return_index=True)
        row = image.row_of(self.twtt_ns[::-1][last])
        return column, np.clip(row, 0, image.level_db.shape[1] - 1)

    def rows_between(self, image: PowerImage) -> np.ndarray:
        """For each column, the row that lies as deep in the ice as the seeds on either side."""
        (column, row), surface = self.cells(image), image.surface_row
        return surface + np.interp(np.arange(len(surface)), column, row - surface[column])

    def columns_away(self, image: PowerImage) -> np.ndarray:
        """For each column, its distance from the seeds: a b / (a + b) between two of them."""
        seeded, column = self.cells(image)[0], np.arange(len(image.level_db))
        padded, after = np.r_[-np.inf, seeded, np.inf], np.searchsorted(seeded, column)
        with np.errstate(divide="ignore"):
            return 1 / (1 / (column - padded[after]) + 1 / (padded[after + 1] - column))

    def leaps(self, image: PowerImage) -> np.ndarray:
        """For each column, whether the path must leap to it from a seed that is too far off."""
        (column, row), leaps = self.cells(image), np.zeros(len(image.level_db), dtype=bool)
        steep = np.abs(np.diff(row)) > 2 * CLICK_ROWS + _STEEPEST_ROWS * np.diff(column)
        leaps[((column[:-1] + column[1:] + 1) // 2)[steep]] = True
        return leaps

    def humbled(self, image: PowerImage, odds: np.ndarray) -> np.ndarray:
        """The odds, with no echo likelier than the seeded one wherever a rival outbids that.

        Such a seed says that looking more like the horizon is no merit on this part of the line.
        """
        column, row = self.cells(image)
        near = np.clip(
            column[:, None] + np.r_[-_LOOK_COLUMNS : _LOOK_COLUMNS + 1], 0, len(odds) - 1
        )
        rows = np.round(row)[:, None, None] + np.r_[-_LOOK_ROWS : _LOOK_ROWS + 1]
        own = odds[near[..., None], np.clip(rows, 0, odds.shape[1] - 1).astype(int)].max(axis=2)
        own, best = (
            np.maximum(np.median(o, axis=1), _LEAST_ODDS) for o in (own, odds.max(1)[near])
        )
        outbid = best > np.maximum(_OUTBID * own, _FAIR_ODDS)
        if not outbid.any():
            return odds
        every = np.arange(len(odds))
        # Its word fades soon on the way to a seed that agrees with the odds.
        say = np.interp(every, column, 1.0 * outbid).astype(np.float32)[:, None] ** 3
        ceiling = np.exp(np.interp(every, column[outbid], np.log(own[outbid] / 2)))
        ceiling = ceiling.astype(np.float32)[:, None]
        level = np.minimum(odds, ceiling) * np.maximum(_FAIR_ODDS / ceiling, 1)
        return level**say * odds ** (1 - say)

    def weigh(self, image: PowerImage, placed: np.ndarray, absent: np.ndarray) -> None:
        """Multiply the likelihoods of the chain's states, in place, by what the seeds say.

        Pinning their own columns is not enough: the path would dart there from another echo and
        back. So the columns around lean towards the seeds too, the less the further they are.
        """
        column, away = self.cells(image)[0], self.columns_away(image)
        between = self.rows_between(image).astype(np.float32)[:, None]
        miss = np.abs(np.arange(placed.shape[2], dtype=np.float32) - between)
        pinned = np.where(miss[column] <= CLICK_ROWS, np.maximum(placed[:, column], 1), _ELSEWHERE)
        miss /= (2 * CLICK_ROWS + _FANS_ROWS * away).astype(np.float32)[:, None]
        pull = (_PULL * np.exp(-away / _PULL_COLUMNS)).astype(np.float32)[:, None]
        placed *= (1 + miss**2) ** (-pull / 2)
        absent *= np.exp(-_VOUCHES * np.exp(-away / _VOUCH_COLUMNS))
        placed[:, column], absent[column] = pinned, _ELSEWHERE
