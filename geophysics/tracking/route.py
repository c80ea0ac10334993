"""From the odds of each cell to the likeliest row in each column."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d

from ..numerics import runs
from .chain import Terrain, posterior
from .power_image import PowerImage
from .rivals import second_route, steadier_route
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
_REJOINING_COLUMNS = 12  # a route that is sought again meets the old one so far from the change
_OVERRULED = 0.7  # the most probability of a route that the chain did not prefer
_BARRED = 1e-4  # not zero, so that some path always remains


@dataclass(frozen=True)
class Route:
    """A fractional `row` for each column. `near` is the posterior probability of the rows around
    it, given that the horizon is in the record. `rival` is the second-best route, if that was
    sought, and `odds` are those of the cells once the seeds have had their say.
    """

    row: np.ndarray
    near: np.ndarray
    rival: np.ndarray
    odds: np.ndarray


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
    with_rival: bool = False,
) -> Route:
    """`odds` is zero where the horizon cannot be. `reach_rows` says, by cell, what is near."""
    rough, rugged, leaves, *shared = (
        _for_aspect(image.aspect, pair)
        for pair in (_ROUGH_ROWS, _RUGGED_ROWS, _LEAVES, _SHARED_STEADY, _SHARED_ROUGH)
    )
    hidden = _HIDDEN_ODDS_SEEDED if seeds else _HIDDEN_ODDS
    odds = seeds.reweighted(image, odds) if seeds else odds
    placed = odds / (_POOR_ODDS + odds.sum(axis=1, keepdims=True) / np.float32(PRIOR_ROWS))
    with np.errstate(divide="ignore"):  # numpy is slow to raise to a power
        placed = np.log(placed, out=placed) / np.array(shared, dtype=np.float32)[:, None, None]
    np.exp(placed, out=placed)
    placed += np.float32(hidden) * (odds > 0)
    placed[:, image.is_dead] = (1 + hidden) * (odds[image.is_dead] > 0)
    absent = np.full(len(odds), 1 + hidden)
    leaps = image.after_pause
    if seeds:
        seeds.weigh(image, placed, absent)
        leaps, leaves = leaps | seeds.leaps(image), _LEAVES_SEEDED
    terrain = Terrain((rough, rugged), leaves)
    chance = _given_present(posterior(placed, absent, terrain, leaps).placed)
    row = rival = seeds.met_by(image, _modes(chance)) if seeds else _modes(chance)
    if with_rival:
        seeded = seeds.cells(image)[0] if seeds else np.empty(0, dtype=int)
        routes = np.array([row, second_route(odds, row, seeded)])
        instead = steadier_route(routes, odds, seeded, leaps)
        # The chain is run again over those stretches, kept to the steadier route's side.
        for start, stop in runs(maximum_filter1d(np.isfinite(instead), 2 * _REJOINING_COLUMNS + 1)):
            span = slice(start, stop)
            again = placed[:, span] * _guided(chance[span], row[span], instead[span])
            again = posterior(again, absent[span] * _BARRED, terrain, leaps[span]).placed
            again = _given_present(again)
            again[np.isfinite(instead[span])] *= _OVERRULED
            chance[span], row[span] = again, _modes(again)
        row = seeds.met_by(image, row) if seeds else row
        rival = np.where(np.abs(row - routes[0]) > np.abs(row - routes[1]), routes[0], routes[1])
    cells = np.arange(len(row)), np.clip(np.round(row), 0, odds.shape[1] - 1).astype(int)
    near = sum_within(chance, row, np.broadcast_to(reach_rows, odds.shape)[cells])
    return Route(row, near, rival, odds)


def _guided(chance: np.ndarray, row: np.ndarray, instead: np.ndarray) -> np.ndarray:
    """Weights for a stretch that bar `row` where there is an `instead`, and hold its two ends."""
    away = np.abs(np.arange(chance.shape[1]) - instead[:, None])
    weight = np.where(away > np.abs(row - instead)[:, None] / 2, _BARRED, 1).astype(np.float32)
    for end in (0, -1):
        if np.isnan(instead[end]):
            weight[end] = chance[end] + _BARRED
    return weight


def _given_present(placed: np.ndarray) -> np.ndarray:
    return np.divide(placed, placed.sum(axis=1, keepdims=True) + np.finfo("f4").tiny, out=placed)


def _modes(chance: np.ndarray) -> np.ndarray:
    """The middle of each column's likeliest echo."""
    row = gaussian_filter1d(chance, _ECHO_ROWS, mode="constant", truncate=2).argmax(axis=1)
    offsets = np.arange(-2, 3)
    close = around(chance, row, offsets) + 1e-30
    return row + close @ offsets / close.sum(axis=1)
