"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..crossings import find_crossings
from ..feedback import held_back
from ..layers.image import CYCLE_ROWS, LayerImage
from ..layers.matching import KNOT_ROWS
from ..layers.stratigraphy import Stratigraphy
from ..layers.survey import seed_cells, track_layers
from ..radar.radargram import Radargram
from ..threads import on_one_thread
from .bed import track_bed
from .picks import Picks
from .seeds import Seeds
from .surface import with_surface

# Traces to either side: the bed is judged against its neighbours, and a layer stacked along them.
_BED_MARGIN, _LAYER_MARGIN = 150, 50
# A layer is guided by those within so many rows of its seeds, unless it strays half as far itself.
_GUIDING_ROWS = 20 * CYCLE_ROWS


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
    with held_back() as said:
        found = _followed(image.cropped(slice(top, bottom)), seeds)
    row = image.row_of(found.twtt_ns - line.air_ns[found.trace])
    if np.any(np.abs(row - row.clip(seeded.min(), seeded.max())) > _GUIDING_ROWS / 2):
        return _followed(image, seeds)
    said.repeat()
    return found


def retrack(
    line: Radargram, seeds: Seeds, is_bed: bool, span: tuple[int, int] | None = None
) -> Picks:
    """The picks of a span, by default from the first seed to the last. Only that part is read."""
    first, last = span or (int(seeds.trace.min()), int(seeds.trace.max()))
    margin = _BED_MARGIN if is_bed else _LAYER_MARGIN
    start = max(first - margin, 0)
    part = with_surface(line.part(start, last + margin + 1).in_memory())
    seeds = Seeds(seeds.trace - start, seeds.twtt_ns)
    found = track_bed(part, seeds) if is_bed else _layer(part, seeds)
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= first) & (found.trace <= last))
