"""The lines and the places that a user names, and the edits of one line."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.radar import editing
from ...geophysics.radar.radargram import Radargram
from ..core.traverse import Traverse


def chosen_lines(traverse: Traverse, names: str | Sequence[str]) -> list[Radargram]:
    known = {line.name: line for line in traverse}
    if isinstance(names, str):
        names = (
            [names]
            if names in known
            else [name.strip() for name in re.split("[,;]", names) if name.strip()]
        )
    if unknown := [name for name in names if name not in known]:
        raise FirnlineError(
            "There is no line '{}'. Set {LINES} to some of: {}.", [unknown[0], ", ".join(known)]
        )
    return [known[name] for name in dict.fromkeys(names or known)]


def places_of(given: str | Sequence[float]) -> list[float]:
    parts = re.split(r";|,?\s+|,$", given.strip()) if isinstance(given, str) else np.ravel(given)
    try:
        places = [float(part) for part in parts if str(part)]
    except ValueError:
        places = [np.nan]
    if not np.isfinite(places).all():
        raise FirnlineError("{SPLIT_AT} cannot be '{}'. Write numbers, as in: 120.5; 300", [given])
    return places


def _trace(line: Radargram, place: float, unit: str) -> int:
    return int(np.ceil(place)) if unit == "trace" else editing.trace_at(line, place)


def edited(
    line: Radargram,
    unit: str,
    keep: tuple[float | None, float | None],
    places: Sequence[float],
    split_at_pauses: bool,
    turn_deg: float | None,
) -> list[Radargram]:
    """Its parts, once it is trimmed to `keep` and split."""
    keep_from, keep_to = keep
    start = 0 if keep_from is None else _trace(line, keep_from, unit)
    stop = len(line.amplitude) if keep_to is None else _trace(line, keep_to + 1e-6, unit)
    cuts = [_trace(line, place, unit) - start for place in places]
    line = editing.trimmed(line, start, stop) if keep != (None, None) else line
    if outside := [
        f"{place:g}" for place, cut in zip(places, cuts) if not 1 < cut < len(line.amplitude) - 1
    ]:
        warn("{} does not reach past {}, and was not split there.", [line.name, ", ".join(outside)])
    cuts += [part.start for part in line.stretches] * split_at_pauses
    return editing.split(line, cuts + (editing.turns(line, turn_deg) if turn_deg else []))
