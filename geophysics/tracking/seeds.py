"""Points that a horizon must pass through, and what they tell of the columns between them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.ndimage import correlate1d, uniform_filter1d

from ..numerics import nearest_true

if TYPE_CHECKING:
    from .power_image import PowerImage

CLICK_ROWS = 1.5  # a click lands this near its echo
_ELSEWHERE = 1e-20  # not zero, so that seeds which no path can join are still followed
_STEEPEST_ROWS = 4.0  # a column: seeds further apart are not joined by a path
_FANS_ROWS = 0.5  # a column: how fast the horizon may stray from the line between two seeds
_PULL, _PULL_COLUMNS = 2.0, 12.0  # nats a column for each e-fold beyond that, and for how far
_VOUCHES, _VOUCH_COLUMNS = 3.0, 100.0  # nats a column against "absent", and for how far
_LOOK_COLUMNS, _LOOK_ROWS = 4, 3  # a seed's echo is judged this far to either side
_OUTBID = 10.0  # a rival with this many times the odds of a seed's echo would win the route
_LEAST_ODDS, _FAIR_ODDS = 1e-3, 100.0  # of a cell: plain noise, and a plain echo
# A seed on an echo that rises by less than this names no reflector, and speaks only so far.
_SEEN_DB, _BLIND_COLUMNS = 6.0, 40.0
_SHAPE_ROWS = 6  # to either side of an echo, those that make up its shape
_FULLY_ALIKE = 0.7  # of the seed's contrast: an echo fades this much along a line
_LOG_ODDS_UNLIKE, _LOG_ODDS_ALIKE = -3.5, 4.5  # chosen on simulated snow and firn


def _shapes_db(level_db: np.ndarray, column: np.ndarray, row: np.ndarray) -> np.ndarray:
    """The level above and below each of these cells, less its mean."""
    near = np.clip(column[:, None, None] + np.c_[-2:3], 0, len(level_db) - 1)
    rows = np.round(row).astype(int)[:, None, None] + np.r_[-_SHAPE_ROWS : _SHAPE_ROWS + 1]
    shapes_db = level_db[near, np.clip(rows, 0, level_db.shape[1] - 1)].mean(axis=1)
    return shapes_db - shapes_db.mean(axis=1, keepdims=True)


def _likeness_odds(level_db: np.ndarray, shape_db: np.ndarray) -> np.ndarray:
    """For each cell, the odds that it holds an echo of this shape: a matched filter."""
    taps = shape_db / (shape_db @ shape_db + 1e-6) / _FULLY_ALIKE
    alike = np.clip(correlate1d(uniform_filter1d(level_db, 3, axis=0), taps), 0, 1)
    return np.exp((_LOG_ODDS_ALIKE - _LOG_ODDS_UNLIKE) * alike + _LOG_ODDS_UNLIKE)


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

    def met_by(self, image: PowerImage, route: np.ndarray) -> np.ndarray:
        """The route, moved onto each seed that it passes by.

        The chain does pass one by, if the way there and back is less likely than `_ELSEWHERE`.
        """
        (column, row), route = self.cells(image), route.copy()
        route[column] = np.where(np.abs(route[column] - row) > 2 * CLICK_ROWS, row, route[column])
        return route

    def reweighted(self, image: PowerImage, odds: np.ndarray) -> np.ndarray:
        """The odds, with no echo likelier than the seeded one wherever a rival outbids that.

        Such a seed says that looking more like the horizon is no merit on this part of the line.
        Looking like the seeded echo is, and counts as much.
        """
        column, row = self.cells(image)
        near = np.clip(
            column[:, None] + np.r_[-_LOOK_COLUMNS : _LOOK_COLUMNS + 1], 0, len(odds) - 1
        )
        rows = np.round(row)[:, None, None] + np.r_[-_LOOK_ROWS : _LOOK_ROWS + 1]
        around = odds[near[..., None], np.clip(rows, 0, odds.shape[1] - 1).astype(int)]
        row = np.round(row) + np.median(around.argmax(axis=2), axis=1) - _LOOK_ROWS  # on its echo
        seeded_odds = around.max(axis=2)
        seeded_odds, best = (
            np.maximum(np.median(o, axis=1), _LEAST_ODDS) for o in (seeded_odds, odds.max(1)[near])
        )
        outbid = best > np.maximum(_OUTBID * seeded_odds, _FAIR_ODDS)
        if not outbid.any():
            return odds
        every, shapes_db = np.arange(len(odds)), _shapes_db(image.level_db, column, row)
        rise_db = shapes_db[:, _SHAPE_ROWS - 1 : _SHAPE_ROWS + 2].max(axis=1)
        is_seen = (seeded_odds > 1) | (
            rise_db - shapes_db[:, : _SHAPE_ROWS - 2].mean(axis=1) > _SEEN_DB
        )
        away = np.abs(every - nearest_true(np.isin(every, column[outbid])))
        reach = np.maximum(
            np.interp(every, column, outbid & is_seen), np.exp(-away / _BLIND_COLUMNS)
        )
        # Its word fades soon on the way to a seed that agrees with the odds.
        say = np.minimum(np.interp(every, column, outbid) ** 3, reach).astype(np.float32)[:, None]
        ceiling = np.exp(np.interp(every, column[outbid], np.log(seeded_odds[outbid] / 2)))
        ceiling = ceiling.astype(np.float32)[:, None]
        level = np.minimum(odds, ceiling) * np.maximum(_FAIR_ODDS / ceiling, 1)
        level *= _likeness_odds(image.level_db, shapes_db[outbid].mean(axis=0))
        return level ** (say / 2) * odds ** (1 - say)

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
