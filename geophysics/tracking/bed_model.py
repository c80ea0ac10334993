"""The bed's likeliest route across a line, and the probability that it is right."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d
from scipy.special import expit, logit

from .features import bed_features, multiple_nearness, row_levels_db
from .neighbours import neighbours_of
from .power_image import PowerImage
from .rivals import evidence, pieces_of
from .route import MAX_LOG_ODDS, PRIOR_ROWS, WIDE_ASPECT, around, likeliest_route, sum_within
from .seed_ties import ties_to_seeds
from .seeds import CLICK_ROWS, Seeds
from .weights import current_weights

# A pick is right within this many pulse widths of the bed, or this share of the thickness.
RIGHT_ROWS, RIGHT_SHARE = 3.0, 0.03
CUT_ROWS = 4  # an echo that the end of the record cuts off has no peak to pick
BARE_ROWS = 3.0  # nearer the surface than this, the bed's echo is the surface's own
# Ground with no ice looks the same as ice whose bed gives no echo, and a bed at twice the air leg
# the same as the surface's multiple. Neither is ever a confident pick.
AMBIGUOUS = 0.4
# The surface and its multiple echo whatever lies beneath. So "no ice" needs these leads over the
# route, in its share and in its confidence, and the multiple has a handicap in nats.
_BARE_ODDS, _BARE_LEAD, _MULTIPLE_HANDICAP = 5.0, 1.6, 3.0
# The columns that signs are averaged over.
_NEAR_COLUMNS, _FAR_COLUMNS, _BARE_COLUMNS, _SEED_COLUMNS = 11, 61, 21, 30.0
_SEEN_NATS = 1.5  # a rival is as steady as the share of columns in which it has this evidence
_ODDS_RANGE = (1e-2, 2e4)  # beyond these, one column would speak for all its neighbours
# Ringing is continuous too, by this many nats. It stands out of its row in nearly all traces, by
# this much, and varies less along the line than a real echo fades.
_RINGING_HANDICAP, _RINGING_DB, _STEADY_DB = 2.5, 2.0, 4.0
_NEAR_MULTIPLE = 0.1  # side lobes start a multiple well before its time
_NO_ICE_ODDS = 30.0  # those of a fair echo
_THIN_ROWS = 12.0  # ice thinner than this at a seed may well run out before the next
_GLIMPSED = 0.2  # with this confidence, a bed shows that there is ice
_PLAIN_DB = 10.0  # of contrast, beyond which an echo gets little plainer
_TWIN_SIGNS = ("twin", "twin_below")
_SURE = 1e-3  # no probability counts as nearer 0 or 1 than this


@dataclass(frozen=True)
class BedRoute:
    """For each column: the row, and the signs that it is right.

    `share` and `bare_share` are the probabilities, going by each column alone, of the route and of
    there being no ice. `on_multiple` goes to 1 where the route stays with the surface's multiple.
    """

    image: PowerImage
    row: np.ndarray
    signs: dict[str, np.ndarray]
    share: np.ndarray
    bare_share: np.ndarray
    on_multiple: np.ndarray
    seeded: np.ndarray

    def settled(self) -> tuple[np.ndarray, np.ndarray]:
        """Row and confidence, with the surface for the bed where no ice is the better bet."""
        weights = current_weights().confidence
        chance = expit(weights["bias"] + sum(weights[n] * sign for n, sign in self.signs.items()))
        chance *= 1 - (1 - AMBIGUOUS) * self.on_multiple
        chance[self.seeded] = np.maximum(chance[self.seeded], 1 - _SURE)
        bare_chance = np.minimum(2 * self.bare_share, AMBIGUOUS)
        bare = (self.bare_share > _BARE_ODDS * self.share) & (bare_chance > _BARE_LEAD * chance)
        bare &= self._may_be_bare(np.flatnonzero(~bare & (chance > _GLIMPSED)))
        return np.where(bare, self.image.surface_row, self.row), np.where(bare, bare_chance, chance)

    def without_twins(self) -> BedRoute:
        """As if no reflector as loud as its own ran beside it."""
        return replace(self, signs={n: s for n, s in self.signs.items() if n not in _TWIN_SIGNS})

    @property
    def mean_confidence(self) -> float:
        return float(self.settled()[1].mean())

    def _may_be_bare(self, found: np.ndarray) -> np.ndarray:
        """Between the columns where it was `found`, a bed reaches the surface only by thinning.

        Beyond them may lie an ice front, and between wide columns a mountain.
        """
        column = np.arange(len(self.row))
        if not len(found) or self.image.aspect > WIDE_ASPECT:
            return column >= 0
        thick = (self.row - self.image.surface_row)[found] > _THIN_ROWS
        return np.interp(column, found, thick, 0, 0) < 1


def _logit(chance: np.ndarray) -> np.ndarray:
    return logit(np.clip(chance, _SURE, 1 - _SURE))


def contrast_db(image: PowerImage, row: np.ndarray) -> np.ndarray:
    """How far the echo on a route stands above the ice just over it."""
    level_db = around(image.level_db, row, np.arange(-10, 2))
    return level_db[:, -3:].mean(axis=1) - level_db[:, :7].mean(axis=1)


def _ringing(image: PowerImage) -> np.ndarray:
    """For each row, from 0 to 1, how far it holds an echo that is the same in every trace."""
    low, usual, high = row_levels_db(image)
    height = np.clip((low - uniform_filter1d(usual, 13)) / _RINGING_DB, 0, 1)
    return maximum_filter1d(height * np.clip(2 - (high - low) / _STEADY_DB, 0, 1), 5)


def _open_cells(image: PowerImage, seeds: Seeds | None) -> np.ndarray:
    """Where the route may run. The user may see a bed within the direct wave, or know of no ice."""
    row, flown = np.arange(image.level_db.shape[1]), image.line.surface_twtt_ns is not None
    first = image.surface_row + BARE_ROWS if flown else image.first_row
    last = np.full(len(first), row[-1] - CUT_ROWS)
    if seeds:
        between = seeds.rows_between(image)
        first = np.minimum(first, between - CLICK_ROWS)
        last = np.maximum(last, between + CLICK_ROWS)
    return (row >= first[:, None]) & (row <= last[:, None])


def _open_the_surface(odds: np.ndarray, image: PowerImage, seeds: Seeds) -> None:
    """Around seeds that show little or no ice, "no ice" is as good as the best echo, in place."""
    (seeded, row), column = seeds.cells(image), np.arange(len(odds))
    thin = np.interp(row - image.surface_row[seeded], (BARE_ROWS, _THIN_ROWS), (1, 0))
    level = np.interp(column, seeded, thin) * np.maximum(odds.max(axis=1), _NO_ICE_ODDS)
    cells = column, np.clip(np.round(image.surface_row), 0, odds.shape[1] - 1).astype(int)
    odds[cells] = np.maximum(odds[cells], level)


def find_bed_route(
    image: PowerImage, seeds: Seeds | None = None, log_odds: np.ndarray | None = None
) -> BedRoute:
    """`log_odds` saves working out the network's output for this image again."""
    if log_odds is None:
        log_odds = current_weights().bed_for(image).log_odds(image, bed_features)
    surface = image.surface_row.astype(np.float32)
    air = surface - np.float32(image.row_of(image.zero_ns))
    depth = np.arange(log_odds.shape[1], dtype=np.float32) - surface[:, None]
    odds, flown = np.clip(log_odds, -MAX_LOG_ODDS, MAX_LOG_ODDS), image.line.air_ns.any()
    if flown:
        odds -= np.float32(_MULTIPLE_HANDICAP) * multiple_nearness(depth, air[:, None])
    odds -= np.float32(_RINGING_HANDICAP) * _ringing(image)
    odds = np.exp(odds, out=odds)
    bare_odds = sum_within(odds, surface, BARE_ROWS - 1) * flown
    odds *= _open_cells(image, seeds)
    if seeds and flown:
        _open_the_surface(odds, image, seeds)
    reach = np.maximum(np.float32(RIGHT_SHARE) * depth, RIGHT_ROWS, out=depth)
    route = likeliest_route(image, odds, seeds, reach, with_rival=True)

    on_route = sum_within(route.odds, route.row, RIGHT_ROWS)
    total = PRIOR_ROWS + bare_odds + route.odds.sum(axis=1)
    share, beside = on_route / total, neighbours_of(image, route.row, _FAR_COLUMNS)
    away = seeds.columns_away(image) if seeds else np.full(len(on_route), np.inf)
    seeded = seeds.cells(image)[0] if seeds else np.empty(0, dtype=int)
    piece = pieces_of(route.row)
    unbroken, is_seeded = np.bincount(piece)[piece], np.isin(piece, piece[seeded])
    rival_seen = np.minimum(evidence(route.odds, route.rival) / _SEEN_NATS, 1)
    # Which reflector is meant is an open question only beyond the reach of the seeds.
    rivalry = {
        "share_of_line": _logit(share.mean()),
        "steady_rival": uniform_filter1d(rival_seen, 2 * _FAR_COLUMNS - 1) ** 3,
        "twin": beside.twin,
        "twin_below": beside.twin_below,
    }
    evidence_decades = np.log10(np.clip(on_route, *_ODDS_RANGE))
    # Seeds raise the odds of whatever is near them, so the image itself must show an echo.
    step_db = uniform_filter1d(contrast_db(image, route.row), _NEAR_COLUMNS) * bool(seeds)
    signs = {
        "posterior": _logit(route.near),
        "evidence_nearby": uniform_filter1d(evidence_decades, _NEAR_COLUMNS),
        "lead_around": np.maximum(_logit(uniform_filter1d(share, _FAR_COLUMNS)), 0),
        "company": beside.company,
        "between_leaps": (1 - unbroken / len(piece)) / (1 + unbroken / _FAR_COLUMNS),
        "seed_nearby": is_seeded / (1 + away / _SEED_COLUMNS),
        "seeded_contrast": np.tanh(step_db / _PLAIN_DB),
        "seeded_share": _logit(share.mean()) * is_seeded,
        **ties_to_seeds(image, route.row, seeded)._asdict(),
        **{name: sign * ~is_seeded for name, sign in rivalry.items()},
    }
    # A bed may cross the multiple. It is staying with it that is suspect.
    near_multiple = multiple_nearness(route.row - surface, air) > _NEAR_MULTIPLE
    on_multiple = 1.0 * (near_multiple & (away > _SEED_COLUMNS) & flown)
    return BedRoute(
        image,
        route.row,
        signs,
        uniform_filter1d(share, _NEAR_COLUMNS),
        uniform_filter1d(bare_odds / total, _BARE_COLUMNS),
        np.minimum(on_multiple, uniform_filter1d(on_multiple, 2 * _FAR_COLUMNS) ** 2),
        seeded,
    )
