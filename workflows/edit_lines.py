"""Radar lines as they were walked, to the lines that were meant."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note, warn
from ..geophysics.radar import editing
from ..geophysics.radar.radargram import Radargram
from .core.given import LinesLike, as_traverse
from .core.running import workflow
from .core.traverse import Traverse


def _chosen(traverse: Traverse, names: str | Sequence[str]) -> list[Radargram]:
    known = {line.name: line for line in traverse}
    if isinstance(names, str):
        names = (
            [names]
            if names in known
            else [own.strip() for own in re.split("[,;]", names) if own.strip()]
        )
    if unknown := [name for name in names if name not in known]:
        raise FirnlineError(
            "There is no line '{}'. Set {LINES} to some of: {}.", [unknown[0], ", ".join(known)]
        )
    return [known[name] for name in dict.fromkeys(names or known)]


def _places(given: str | Sequence[float]) -> list[float]:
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


@workflow(unit="distance trace", keep_from=(0, 1e9), keep_to=(0, 1e9), turn_deg=(10, 180))
def edit_lines(
    lines: LinesLike,
    *,
    names: str | Sequence[str] = "",
    unit: str = "distance",
    keep_from: float | None = None,
    keep_to: float | None = None,
    split_at: str | Sequence[float] = "",
    split_at_pauses: bool = False,
    turn_deg: float | None = None,
    reverse: bool = False,
    join: bool = False,
) -> Traverse:
    """Trim, split, reverse and join radar lines, in that order.

    Lines that are not named pass through unchanged. Distances start again from zero, so edit lines
    before you track them.

    Parameters
    ----------
    lines : Traverse.
    names : Lines to edit. Their names, with commas between. By default all.
    unit : Places are given by. Metres along the line, or trace numbers from 0. One of "distance",
        "trace".
    keep_from : Keep from. What lies before is cut off.
    keep_to : Keep up to. What lies beyond is cut off.
    split_at : Split at. Places on the line as it was, as in "120.5; 300".
    split_at_pauses : Split where the radar moved on without recording.
    turn_deg : Split at turns of at least this angle (°).
    reverse : Reverse the direction.
    join : Join the lines, in the order in which they are named.

    Returns
    -------
    The lines after the edit.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> [line.name for line in firnline.edit_lines(lines, keep_from=50, split_at=[400])]
    ['across3_1', 'across3_2']

    Sources
    -------
    None: no sample is changed, unless joined lines differ in their time axes.
    """
    traverse, places = as_traverse(lines), _places(split_at)
    chosen = _chosen(traverse, names)
    is_trimmed = keep_from is not None or keep_to is not None
    if not (is_trimmed or places or split_at_pauses or turn_deg or reverse or join):
        raise FirnlineError(
            "No edit is chosen. Say where to trim or split, or set {REVERSE} or {JOIN}."
        )
    if join and (len(chosen) < 2 or places or split_at_pauses or turn_deg):
        raise FirnlineError("{JOIN} needs two lines or more, and no split in the same run.")

    def edited(line: Radargram) -> list[Radargram]:
        start = 0 if keep_from is None else _trace(line, keep_from, unit)
        stop = len(line.amplitude) if keep_to is None else _trace(line, keep_to + 1e-6, unit)
        cuts = [_trace(line, place, unit) - start for place in places]
        line = editing.trimmed(line, start, stop) if is_trimmed else line
        if outside := [
            f"{place:g}"
            for place, cut in zip(places, cuts)
            if not 1 < cut < len(line.amplitude) - 1
        ]:
            warn(
                "{} does not reach past {}, and was not split there.",
                [line.name, ", ".join(outside)],
            )
        cuts += [part.start for part in line.stretches] * split_at_pauses
        parts = editing.split(line, cuts + (editing.turns(line, turn_deg) if turn_deg else []))
        return [editing.reverse(part) if reverse else part for part in parts]

    made: dict[str, list[Radargram]] = {}
    for line in chosen:
        with concerning(line.name):
            made[line.name] = edited(line)
    if join:
        whole = editing.joined([part for parts in made.values() for part in parts])
        made = {**{name: [] for name in made}, chosen[0].name: [whole]}
    for line in (part for parts in made.values() for part in parts):
        note("{}: {} traces, {:.1f} m.", [line.name, len(line.amplitude), line.length_m])
    return Traverse.of(
        (part for line in traverse for part in made.get(line.name, [line])), traverse.crs
    )
