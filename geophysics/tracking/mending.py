"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

from ..crossings import find_crossings
from ..layers.stratigraphy import Stratigraphy
from ..layers.survey import track_layers
from ..radar.radargram import Radargram
from ..threads import on_one_thread
from .bed import track_bed
from .picks import Picks
from .seeds import Seeds
from .surface import with_surface

# Traces to either side: the bed is judged against its neighbours, and a layer stacked along them.
_BED_MARGIN, _LAYER_MARGIN = 150, 50


def retrack(
    line: Radargram, seeds: Seeds, is_bed: bool, span: tuple[int, int] | None = None
) -> Picks:
    """The picks of a span, by default from the first seed to the last. Only that part is read."""
    first, last = span or (int(seeds.trace.min()), int(seeds.trace.max()))
    margin = _BED_MARGIN if is_bed else _LAYER_MARGIN
    start = max(first - margin, 0)
    part = with_surface(line.part(start, last + margin + 1).in_memory())
    seeds = Seeds(seeds.trace - start, seeds.twtt_ns)
    if is_bed:
        found = track_bed(part, seeds)
    else:
        with on_one_thread():  # so short a piece is done sooner than shared out
            strata = {0: Stratigraphy.of(part)}
        layers = track_layers(strata, find_crossings([]), {"": {0: seeds}})
        found = layers.picks[0].get("", Picks.none())
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= first) & (found.trace <= last))
