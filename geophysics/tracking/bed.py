"""Picks of the bed, each with its error and the probability that it is on the bed at all."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter, uniform_filter1d

from ...legacy import forwarder
from ..constants import CONFIDENT
from ..numerics import runs
from ..radar.radargram import Radargram
from .bed_model import BedRoute, contrast_db, find_bed_route
from .features import bed_features
from .phase import with_phase
from .picks import Picks
from .power_image import PowerImage
from .route import WIDE_ASPECT, around
from .seeds import Seeds
from .timing import CREST_ROWS, time_crests
from .weights import current_weights

FOUND_SHARE = 0.1  # of a line: with fewer confident picks, its bed counts as not found
# Below this a pick is clutter on the map, unless it carries on from a confident stretch nearby.
MIN_CONFIDENCE, _BRIDGE_COLUMNS = 0.1, 75
_LOCAL_COLUMNS = 15
# Of a line's mean confidence: a gain that is no chance, and what noise reaches at no scale.
_SURER, _PLAIN = 0.08, 0.75
_FEWEST_ROWS = 40  # the features look this far up and down
_SPECKLE_COLUMNS = 3  # in recorded power, the crest of a single trace is mostly speckle
_NO_ECHO_DB = 2.0  # of contrast, which the best route through noise reaches
_WOULD_SHOW_DB = 9.0
# Crowding: noise alone reaches the first, and by the second the echo has no crest of its own.
_CLEAR, _LOST = 0.2, 0.7
# Errors in pulse widths, set so that they cover the labels of real and simulated lines: of an echo
# lost in its neighbours, of a pick wholly in doubt, and of power, which has no phase to go by.
_LOST_ROWS, _DOUBTFUL_ROWS, _POWER_ROWS = 1.8, 2.0, 0.7


def _silent(route: BedRoute, confidence: np.ndarray) -> np.ndarray:
    """The columns with no echo, where one as strong as on either side would have shown.

    Elsewhere clutter may be hiding the echo, and the route is kept. So it is between wide columns,
    where the route may simply have missed a rugged bed.
    """
    image, column = route.image, np.arange(len(route.row))
    echo_db = around(image.level_db, route.row, np.arange(-1, 2)).mean(axis=1)
    echo_db = median_filter(echo_db - image.level_db.mean(axis=1), _LOCAL_COLUMNS, mode="mirror")
    step_db = median_filter(contrast_db(image, route.row), _LOCAL_COLUMNS, mode="mirror")
    clear = np.flatnonzero((step_db > _WOULD_SHOW_DB) & (confidence >= CONFIDENT))
    silent = np.zeros(len(column), dtype=bool)
    if len(clear) and not image.aspect > WIDE_ASPECT:
        missing = (
            echo_db < np.interp(column, clear, echo_db[clear], -np.inf, -np.inf) - _WOULD_SHOW_DB
        )
        for start, stop in runs(missing):
            unseeded = not np.any((route.seeded >= start) & (route.seeded < stop))
            quiet = stop - start > _LOCAL_COLUMNS and np.median(step_db[start:stop]) < _NO_ECHO_DB
            silent[start:stop] = unseeded and quiet
    return silent


def _crowding(route: BedRoute) -> np.ndarray:
    """The amplitude of what arrives beside the echo, as a share of its own."""
    level_db = around(route.image.level_db, route.row, np.arange(-5, 6))
    beside_db = (level_db[:, :3].mean(axis=1) + level_db[:, -3:].max(axis=1)) / 2
    ratio_db = uniform_filter1d(beside_db - level_db[:, 4:7].max(axis=1), _LOCAL_COLUMNS)
    return 10 ** (np.minimum(ratio_db, 0) / 20)


def pick_bed(route: BedRoute) -> Picks:
    image, (row, confidence) = route.image, route.settled()
    line, route = image.line, replace(route, row=row)
    rough_ns = image.at_traces(image.twtt_of(row))
    crests = time_crests(line, {"": rough_ns}, image.cycle_ns, CREST_ROWS * image.row_ns)[""]
    lost = np.clip((_crowding(route) - _CLEAR) / (_LOST - _CLEAR), 0, 1)[image.column]
    move_ns = crests.twtt_ns - rough_ns
    if line.had("detection"):
        move_ns = uniform_filter1d(move_ns, round(_SPECKLE_COLUMNS * len(move_ns) / len(row)) | 1)
    twtt_ns = rough_ns + (1 - lost**2) * move_ns
    if line.surface_twtt_ns is not None:  # where there is no ice, there is none exactly
        bare = (np.round(row) <= np.round(image.surface_row))[image.column]
        twtt_ns = np.where(bare, line.air_ns, np.maximum(twtt_ns, line.air_ns))
    doubt_rows = np.sqrt(
        (_LOST_ROWS * lost) ** 2
        + (_DOUBTFUL_ROWS * (1 - confidence[image.column])) ** 2
        + (_POWER_ROWS * line.had("detection")) ** 2
    )
    bridged = maximum_filter1d(confidence, 2 * _BRIDGE_COLUMNS + 1) >= CONFIDENT
    # A plain reflector stays on the map, however doubtful its twin makes it.
    plain = median_filter(route.without_twins().settled()[1], _LOCAL_COLUMNS, mode="mirror")
    is_clutter = plain < MIN_CONFIDENCE
    confidence[(is_clutter & ~bridged) | _silent(route, confidence)] = 0
    return Picks.at_crests(
        line, replace(crests, twtt_ns=twtt_ns), image.row_ns * doubt_rows, confidence[image.column]
    )


def _with_longer_pulse(first: BedRoute) -> BedRoute | None:
    """The bed in taller rows, if it is only glimpsed in the `first` and becomes plain in those.

    Recorded power does not tell how long the pulse rings, which may far outlast the speckle.
    """
    route, sure = first, first.mean_confidence
    if not _SURER < sure < CONFIDENT:
        return None
    while route.image.level_db.shape[1] >= 2 * _FEWEST_ROWS:
        coarser = find_bed_route(route.image.coarser())
        if (surer := coarser.mean_confidence) < sure + _SURER:
            break
        route, sure = coarser, surer
    return route if sure >= _PLAIN else None


def track_bed(line: Radargram, seeds: Seeds | None = None) -> Picks:
    """The bed of one line: each pick's time, its error, and the probability that it is the bed.

    A small network gives each cell's odds (`features`), a hidden Markov chain the likeliest path
    (`chain`), and a logistic regression the confidence (`bed_model.BedRoute.settled`). It holds for
    lines like those that the weights were fitted on: see docs/validation.md.

    Parameters
    ----------
    line : processed. A flown one must know its surface: see `surface.with_surface`
    seeds : traces and times in ns that the bed must pass through

    Sources
    -------
    Firnline's own; docs/methods.md describes it.
    """
    image = PowerImage.of(line)
    log_odds = current_weights().bed_for(image).log_odds(image, bed_features)
    if seeds and not line.had("detection"):
        log_odds = with_phase(image, seeds, log_odds)
    route = find_bed_route(image, seeds, log_odds)
    if not line.had("detection") or route.mean_confidence >= _PLAIN:
        return pick_bed(route)
    # Seeds make any scale look surer, so they have no say in the choice.
    if longer := _with_longer_pulse(find_bed_route(image, None, log_odds) if seeds else route):
        route = find_bed_route(longer.image, seeds) if seeds else longer
    return pick_bed(route)


__getattr__ = forwarder(__name__)
