"""Track one stretch of a horizon again, quickly enough to follow a click."""

from __future__ import annotations

from dataclasses import replace

from ..radar.radargram import Radargram
from .course import Seeds, follow_seeds
from .echo_image import EchoImage
from .picks import Picks, pick

_MARGIN_TRACES = 150  # the tracker judges an echo against its neighbours


def retrack(line: Radargram, seeds: Seeds, is_bed: bool) -> Picks:
    """The picks from the first seed to the last. Only that part of the line is read."""
    first, last = int(seeds.trace.min()), int(seeds.trace.max())
    start = max(first - _MARGIN_TRACES, 0)
    image = EchoImage.of(line.part(start, last + _MARGIN_TRACES + 1))
    course = follow_seeds(image, Seeds(seeds.trace - start, seeds.twtt_ns), is_bed)
    found = pick(image, {"": course})[""]
    found = replace(found, trace=found.trace + start)
    return found.take((found.trace >= first) & (found.trace <= last))
