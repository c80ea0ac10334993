"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..crossings import find_crossings
from ..feedback import buffered
from ..layers.image import CYCLE_ROWS, LayerImage
from ..layers.matching import KNOT_ROWS
from ..layers.stratigraphy import Stratigraphy
from ..layers.survey import seed_cells, track_layers
from ..radar.radargram import Radargram
from ..threads import on_one_thread
from .bed import pick_bed, track_bed
from .bed_model import find_bed_route
from .features import bed_features
from .picks import Picks
from .power_image import PowerImage
from .rivals import OWN_ROWS, evidence, pieces_of
from .route import MAX_LOG_ODDS
from .seeds import Seeds
from .surface import with_surface
from .weights import current_weights

# Traces to either side: the bed is judged against its neighbours, and a layer stacked along them.
_BED_MARGIN, _LAYER_MARGIN = 150, 50
# A layer is guided by those within so many rows of its seeds, unless it strays half as far itself.
_GUIDING_ROWS = 20 * CYCLE_ROWS
_RIVAL_SEEDS = 3
_RIVAL_NATS = 1.0  # a column, on average: the best path through noise or scatter gathers less


def _followed(image: LayerImage, seeds: Seeds) -> Picks:
    layers = track_layers({0: Stratigraphy.of_image(image)}, find_crossings([]), {"": {0: seeds}})
    return layers.picks[0].get("", Picks.none())


@on_one_thread()  # so short a piece is done sooner than shared out
def _layer(line: Radargram, seeds: Seeds) -> Picks:
    image = LayerImage.of(line)
    seeded = seed_cells(image, seeds)[1].clip(0, image.cells.shape[1])
    top = max(int(seeded.min()) - _GUIDING_ROWS, 0) // KNOT_ROWS * KNOT_ROWS
    bottom = int(seeded.max()) + _GUIDING_ROWS
    if not top and bottom >= image.cells.shape[1]:
        return _followed(image, seeds)
    with buffered() as said:
        found = _followed(image.cropped(slice(top, bottom)), seeds)
    row = image.row_of(found.twtt_ns - line.air_ns[found.trace])
    if np.any(np.abs(row - row.clip(seeded.min(), seeded.max())) > _GUIDING_ROWS / 2):
        return _followed(image, seeds)
    said.repeat()
    return found


def _around(line: Radargram, span: tuple[int, int], margin: int) -> tuple[Radargram, int]:
    """The part of a line that is needed to track a span, and the trace at which it starts."""
    start = max(span[0] - margin, 0)
    return with_surface(line.part(start, span[1] + margin + 1).in_memory()), start


def _within(found: Picks, start: int, span: tuple[int, int]) -> Picks:
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= span[0]) & (found.trace <= span[1]))


def second_best_bed(line: Radargram, twtt_ns: np.ndarray, span: tuple[int, int]) -> Picks:
    """The likeliest bed across a span that keeps clear of these times, one for each trace.

    There are no picks unless it is a reflector, for a good part of the way.
    """
    part, start = _around(line, span, _BED_MARGIN)
    image, trace = PowerImage.of(part), start + np.arange(len(part.amplitude))
    is_inside = (trace >= span[0]) & (trace <= span[1])
    taken_ns = np.where(is_inside, twtt_ns[trace], np.nan)
    away = np.arange(image.level_db.shape[1]) - image.row_of(image.at_columns(taken_ns))[:, None]
    log_odds = current_weights().bed_for(image).log_odds(image, bed_features)
    log_odds[np.abs(away) <= OWN_ROWS] = -MAX_LOG_ODDS
    route = find_bed_route(image, None, log_odds)
    nats = evidence(np.exp(np.minimum(log_odds, MAX_LOG_ODDS)), route.row)[image.column]
    if nats[is_inside].mean() < _RIVAL_NATS:
        return Picks.none()
    # Seeds on its longest piece keep the route to that one reflector.
    piece = pieces_of(route.row)[image.column]
    longest = np.flatnonzero(is_inside & (piece == np.bincount(piece[is_inside]).argmax()))
    parts = np.array_split(longest, min(_RIVAL_SEEDS, len(longest)))
    seeded = np.array([part[nats[part].argmax()] for part in parts])
    seeds = Seeds(seeded, image.twtt_of(route.row[image.column[seeded]]))
    return _within(pick_bed(find_bed_route(image, seeds, log_odds)), start, span)


def retrack(
    line: Radargram, seeds: Seeds, is_bed: bool, span: tuple[int, int] | None = None
) -> Picks:
    """The picks of a span, by default from the first seed to the last. Only that part is read."""
    span = span or (int(seeds.trace.min()), int(seeds.trace.max()))
    part, start = _around(line, span, _BED_MARGIN if is_bed else _LAYER_MARGIN)
    seeds = Seeds(seeds.trace - start, seeds.twtt_ns)
    return _within(track_bed(part, seeds) if is_bed else _layer(part, seeds), start, span)
