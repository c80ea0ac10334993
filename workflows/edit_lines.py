"""Radar lines as they were walked, to the lines that were meant."""

from __future__ import annotations

from collections.abc import Sequence

from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note
from . import core
from .core.declaration import workflow
from .core.inputs import Choice, Number, Survey, Switch, Text
from .core.outputs import SurveyOutput


@workflow(
    "Edit radar lines",
    group="radar",
    keywords="radar, trim, crop, cut, split, join, merge, concatenate, reverse, flip",
    INPUT=Survey(),
    LINES=Text("names", "Lines to edit").means("Their names, with commas between. By default all."),
    UNIT=Choice(
        "unit",
        "Places are given by",
        {"distance": "Distance along the line", "trace": "Trace number"},
    ).means("Metres along the line, or trace numbers from 0."),
    KEEP_FROM=Number("keep_from", "Keep from", (0, 1e9)).means("What lies before is cut off."),
    KEEP_TO=Number("keep_to", "Keep up to", (0, 1e9)).means("What lies beyond is cut off."),
    SPLIT_AT=Text("split_at", "Split at").means("Places on the line as it was, as in: 120.5; 300"),
    SPLIT_AT_PAUSES=Switch("split_at_pauses", "Split at pauses").means(
        "Where the radar moved on without recording."
    ),
    SPLIT_AT_TURNS=Number("turn_deg", "Split at turns of (°)", (10, 180)).means(
        "60 cuts a walked grid into its lines."
    ),
    REVERSE=Switch("reverse", "Reverse").means("The last trace becomes the first."),
    JOIN=Switch("join", "Join").means("In the order in which the lines are named."),
    OUTPUT=SurveyOutput("Edited survey"),
)
def edit_lines(
    lines: core.LinesLike,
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
) -> core.Traverse:
    """Trims, splits, reverses and joins radar lines, in that order.

    Lines that are not named pass through unchanged. Distances start again from zero, so edit lines
    before you track them.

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
    from ..geophysics.radar import editing
    from .steps.line_edits import chosen_lines, edited, places_of

    traverse, places = core.as_traverse(lines), places_of(split_at)
    chosen = chosen_lines(traverse, names)
    is_trimmed = keep_from is not None or keep_to is not None
    if not (is_trimmed or places or split_at_pauses or turn_deg or reverse or join):
        raise FirnlineError(
            "No edit is chosen. Say where to trim or split, or set {REVERSE} or {JOIN}."
        )
    if join and (len(chosen) < 2 or places or split_at_pauses or turn_deg):
        raise FirnlineError("{JOIN} needs two lines or more, and no split in the same run.")

    made = {}
    for line in chosen:
        with concerning(line.name):
            parts = edited(line, unit, (keep_from, keep_to), places, split_at_pauses, turn_deg)
            made[line.name] = [editing.reverse(part) if reverse else part for part in parts]
    if join:
        whole = editing.joined([part for parts in made.values() for part in parts])
        made = {**{name: [] for name in made}, chosen[0].name: [whole]}
    for line in (part for parts in made.values() for part in parts):
        note("{}: {} traces, {:.1f} m.", [line.name, len(line.amplitude), line.length_m])
    return core.Traverse.of(
        (part for line in traverse for part in made.get(line.name, [line])), traverse.crs
    )
