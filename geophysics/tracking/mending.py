"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

from ..radar.radargram import Radargram
from .bed import track_bed
from .course import follow_seeds
from .echo_image import EchoImage
from .picks import Picks, pick
from .seeds import Seeds
from .surface import with_surface

_MARGIN_TRACES = 150  # the tracker judges an echo against its neighbours


def retrack(line: Radargram, seeds: Seeds, is_bed: bool) -> Picks:
    """The picks from the first seed to the last. Only that part of the line is read."""
    first, last = int(seeds.trace.min()), int(seeds.trace.max())
    start = max(first - _MARGIN_TRACES, 0)
    part = with_surface(line.part(start, last + _MARGIN_TRACES + 1).in_memory())
    seeds = Seeds(seeds.trace - start, seeds.twtt_ns)
    if is_bed:
        found = track_bed(part, seeds)
    else:
        image = EchoImage.of(part)
        found = pick(image, {"": follow_seeds(image, seeds, False)})[""]
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= first) & (found.trace <= last))
