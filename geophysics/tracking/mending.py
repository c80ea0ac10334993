"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

from ..crossings import find_crossings
from ..layers.stratigraphy import Stratigraphy
from ..layers.survey import track_layers
from ..radar.radargram import Radargram
from .bed import track_bed
from .picks import Picks
from .seeds import Seeds
from .surface import with_surface

_MARGIN_TRACES = 150  # the tracker judges an echo against its neighbours


def retrack(
    line: Radargram, seeds: Seeds, is_bed: bool, span: tuple[int, int] | None = None
) -> Picks:
    """The picks of a span, by default from the first seed to the last. Only that part is read."""
    first, last = span or (int(seeds.trace.min()), int(seeds.trace.max()))
    start = max(first - _MARGIN_TRACES, 0)
    part = with_surface(line.part(start, last + _MARGIN_TRACES + 1).in_memory())
    seeds = Seeds(seeds.trace - start, seeds.twtt_ns)
    if is_bed:
        found = track_bed(part, seeds)
    else:
        strata = {0: Stratigraphy.of(part)}
        layers = track_layers(strata, find_crossings([]), {"": {0: seeds}})
        found = layers.picks[0].get("", Picks.none())
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= first) & (found.trace <= last))
