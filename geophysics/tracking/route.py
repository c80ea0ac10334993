"""From the odds of each cell to the likeliest row in each column."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from .chain import Terrain, posterior
from .power_image import PowerImage
from .seeds import Seeds

PRIOR_ROWS = 100  # a network's odds are those of a cell against one of this many
MAX_LOG_ODDS = 40.0  # sums of such odds stay within float32
# In cells this narrow a real bed moves little from one column to the next. In cells this wide,
# anything goes. The aspect is a cell's width over its height.
NARROW_ASPECT, WIDE_ASPECT = 4.0, 12.0
# Each pair is for narrow and for wide cells.
_ROUGH_ROWS, _RUGGED_ROWS, _LEAVES = (0.7, 1.5), (2.0, 6.0), (1e-9, 1e-5)
_LEAVES_SEEDED = 1e-12  # leaving and coming back would be a cheap way to a louder echo
# Features are averaged along steady dips, so this many columns count as one witness: on such a
# dip, and on a rough path, which does not follow the averages.
_SHARED_STEADY, _SHARED_ROUGH = (2.2, 2.0), (2.5, 1.2)
# The odds that clutter or fading hides the echo in a column. People seed what they can see.
_HIDDEN_ODDS, _HIDDEN_ODDS_SEEDED = 1.0, 0.2
# A column's cells are judged against each other, and only if all are this poor against nothing.
_POOR_ODDS = 0.5
_ECHO_ROWS = 1.5


@dataclass(frozen=True)
class Route:
    """A fractional `row` for each column. `near` is the posterior probability of the rows around
    it, given that the horizon is in the record.
    """

    row: np.ndarray
    near: np.ndarray


def around(image: np.ndarray, row: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """For each column, the values at these offsets from its row."""
    rows = np.clip(np.round(row).astype(int)[:, None] + offsets, 0, image.shape[1] - 1)
    return np.take_along_axis(image, rows, axis=1)


def sum_within(image: np.ndarray, row: np.ndarray, reach: np.ndarray | float) -> np.ndarray:
    offsets = np.arange(-int(np.max(reach)), int(np.max(reach)) + 1)
    rows = np.round(row)[:, None] + offsets
    counts = (np.abs(offsets) <= np.reshape(reach, (-1, 1))) & (rows >= 0) & (rows < image.shape[1])
    return np.sum(around(image, row, offsets) * counts, axis=1)


def _for_aspect(aspect: float, pair: tuple[float, float]) -> float:
    wide = np.log(aspect / NARROW_ASPECT) / np.log(WIDE_ASPECT / NARROW_ASPECT)
    wide = np.clip(np.nan_to_num(wide, nan=0.5), 0, 1)
    return float(pair[0] ** (1 - wide) * pair[1] ** wide)


def likeliest_route(
    image: PowerImage,
    odds: np.ndarray,
    seeds: Seeds | None = None,
    reach_rows: np.ndarray | float = 2.0,
) -> Route:
    """`odds` is zero where the horizon cannot be. `reach_rows` says, by cell, what is near."""
    rough, rugged, leaves, *shared = (
        _for_aspect(image.aspect, pair)
        for pair in (_ROUGH_ROWS, _RUGGED_ROWS, _LEAVES, _SHARED_STEADY, _SHARED_ROUGH)
    )
    hidden = _HIDDEN_ODDS_SEEDED if seeds else _HIDDEN_ODDS
    odds = seeds.humbled(image, odds) if seeds else odds
    placed = odds / (_POOR_ODDS + odds.sum(axis=1, keepdims=True) / np.float32(PRIOR_ROWS))
    placed = placed ** (1 / np.array(shared, dtype=np.float32)[:, None, None])
    placed += np.float32(hidden) * (odds > 0)
    absent = np.full(len(odds), 1 + hidden)
    leaps = image.after_pause
    if seeds:
        seeds.weigh(image, placed, absent)
        leaps, leaves = leaps | seeds.leaps(image), _LEAVES_SEEDED
    placed = posterior(placed, absent, Terrain((rough, rugged), leaves), leaps).placed

    placed /= placed.sum(axis=1, keepdims=True) + np.finfo(np.float32).tiny
    row = gaussian_filter1d(placed, _ECHO_ROWS, mode="constant", truncate=2).argmax(axis=1)
    offsets = np.arange(-2, 3)
    close = around(placed, row, offsets) + 1e-30
    reach = np.broadcast_to(reach_rows, odds.shape)[np.arange(len(row)), row]
    return Route(row + close @ offsets / close.sum(axis=1), sum_within(placed, row, reach))
