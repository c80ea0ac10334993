"""A survey's doubtful stretches, line by line."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from qgis.core import QgsVectorLayer

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.tracking.review import Stretch
from .pick_layer import LinePicks
from .traverse_layer import line_named, line_names


def doubts_ahead(
    traverse: QgsVectorLayer,
    layer: QgsVectorLayer,
    horizon: str,
    start: str,
    marked: tuple[int, int] | None,
    way: int,
) -> Iterator[tuple[str, Stretch]]:
    """Once round the survey, from the `marked` traces of the line `start`."""

    def on(name: str) -> list[tuple[str, Stretch]]:
        with suppress(FirnlineError):  # that line's trouble is told when it is opened
            picks = LinePicks.read(layer, line_named(traverse, name), horizon)
            found = (
                [] if picks.foreign else picks.horizon(horizon).doubtful(picks.line, horizon == BED)
            )
            return [(name, stretch) for stretch in found[::way]]
        return []

    names, here = line_names(traverse), on(start)
    passed = (
        sum(s.first <= marked[1] if way > 0 else s.last >= marked[0] for _, s in here)
        if marked
        else 0
    )
    yield from here[passed:]
    for step in range(1, len(names)):
        yield from on(names[(names.index(start) + way * step) % len(names)])
    yield from here[:passed]
