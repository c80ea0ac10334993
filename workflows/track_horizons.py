"""Radar lines to picks."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..figures.section import radargram_figure
from ..formats.crs import WGS84, transform
from ..formats.files import natural_order
from ..formats.tables.picks import pick_fields, seeds_from, stacked
from ..geophysics.constants import BED, CONFIDENT, SURFACE
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import stage, warn
from ..geophysics.layers.network import Tie
from ..geophysics.radar.radargram import Radargram
from ..geophysics.tracking.picks import Picks
from ..geophysics.tracking.review import doubtful_stretches
from ..geophysics.tracking.survey import Survey, with_surfaces
from .core import schemas
from .core.given import (
    LinesLike,
    TableLike,
    as_table,
    as_traverse,
    maybe_table,
)
from .core.kept_edits import with_edits
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow

_FIGURES = 12  # more would make the report too large to open


@dataclass(frozen=True, repr=False, eq=False)
class Tracking(Outcome):
    picks: Layer


@workflow(
    target="bed layers both",
    layer_count=(0, 100),
    platform="auto ground air",
    min_confidence=(0, 1),
)
def track_horizons(
    lines: LinesLike,
    *,
    target: str = "bed",
    layer_count: int = 3,
    seeds: TableLike | None = None,
    platform: str = "auto",
    min_confidence: float = 0,
    edited: TableLike | None = None,
    executor: Executor | None = None,
) -> Tracking:
    """Follow the bed or internal layers along radar lines, and give a pick for each trace.

    A bed pick's confidence is the probability that it is on the bed, and the report lists the
    stretches to look at. Where it goes wrong, give it seeds. Where it has no echo there are no
    picks.

    Layers follow one stratigraphy, so their neighbours carry them where they fade. A layer keeps
    its name on every line that crossings lead onto, and the report lists the mis-ties. Its
    confidence is the probability of still being on the same layer.

    Parameters
    ----------
    lines : Traverse. The lines from `import_radar` or `process_radar`.
    target : What to track. The bed, internal layers, or both. With seeds, only the seeded horizons
        are tracked. One of "bed", "layers", "both".
    layer_count : Number of layers. The most traceable ones are taken, spread over the depth.
    seeds : Seeds. Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the
        bed, 'surface' for that of a flown line), and either a position on the map or a line with
        its trace or distance_m.
    platform : Recorded from. The ground, or the air (aircraft or drone). auto goes by the file's
        own surface picks, or else by the echoes, and says what it found. One of "auto", "ground",
        "air".
    min_confidence : Lowest confidence kept. From 0 to 1. Picks below 0.5 are more likely wrong than
        right.
    edited : Edited picks. Their seeds, mends, hand picks and erasures are kept in the output.
    executor : Any `concurrent.futures` executor, to share the lines out on.

    Returns
    -------
    picks : Picks.
    report : What was found, assumed and warned of.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> picks = firnline.track_horizons(firnline.process_radar(lines))
    >>> bool((picks["confidence"] > 0.9).mean() > 0.9)
    True

    Sources
    -------
    Firnline's own methods, which the manual's Methods page describes.
    """
    lines = as_traverse(lines)
    seeds = maybe_table(seeds)
    given = (
        seeds_from(seeds, lines.lines, "layer_1" if target == "layers" else BED) if seeds else {}
    )
    with stage(0, 0.1):
        surfaced = with_surfaces(lines.lines, platform, given.pop(SURFACE, {}))
    bed, count = (
        (BED in given, 0) if given else (target != "layers", layer_count * (target != "bed"))
    )
    if not (bed or count or given):
        raise FirnlineError("There is nothing to track. Raise {LAYER_COUNT}, or give {SEEDS}.")
    with stage(0.1, 1):
        survey = Survey.tracked(surfaced, bed, count, given, executor)
    tracked = [(line, survey.horizons(index)) for index, line in enumerate(surfaced)]

    parts = [pick_fields(surfaced[0], BED, Picks.none())]
    for line, horizons in tracked:
        if not horizons and given:
            warn("{} has no seeds, and no crossing leads a seeded horizon onto it.", [line.name])
        elif not horizons:
            warn(
                "{}: no continuous echo was found among layers. Give seeds; or, for one strong "
                "echo such as the ground under snow, set {TARGET} to bed.",
                [line.name],
            )
        parts += [
            pick_fields(
                line, name, horizons[name].take(horizons[name].confidence >= min_confidence)
            )
            for name in sorted(horizons, key=natural_order)
        ]
    columns = stacked(parts)
    points = transform(
        np.column_stack([columns.pop("longitude"), columns.pop("latitude")]), WGS84, lines.crs
    )
    picks = Layer.of(schemas.PICKS, columns, points, lines.crs)
    if edited is not None:
        picks = with_edits(picks, as_table(edited), lines.lines)
    return Tracking(_report(tracked, survey.ties), picks)


def _report(tracked: list[tuple[Radargram, dict[str, Picks]]], ties: list[Tie]) -> Report:
    report = Report("Track horizons")
    report.table(
        "Horizons",
        ("Line", "Horizon", "Picked (%)", "Confident (%)", "Usual error (ns)"),
        [
            (
                line.name,
                name,
                round(100 * len(picks.trace) / len(line.amplitude)),
                round(100 * np.sum(picks.confidence >= CONFIDENT) / len(line.amplitude)),
                np.median(picks.twtt_sd_ns) if len(picks.trace) else None,
            )
            for line, horizons in tracked
            for name, picks in horizons.items()
        ],
    )
    stretches = [
        (line.name, f"{first} to {last}", *line.distance_m[[first, last]].round(), *found)
        for line, horizons in tracked
        if BED in horizons
        for first, last, *found in doubtful_stretches(line, horizons[BED])
    ]
    if stretches:
        header = ("Line", "Traces", "From (m)", "To (m)", "Finding", "Mean confidence")
        report.table("Stretches of the bed to look at", header, stretches)
    if ties:
        heads = (
            "Line",
            "Trace",
            "Other line",
            "Its trace",
            "Likeness",
            "Shift (ns)",
            "Greatest mis-tie (ns)",
            "A cycle off",
        )
        rows = [
            (
                tie.lines[0],
                tie.traces[0],
                tie.lines[1],
                tie.traces[1],
                round(tie.likeness, 2),
                tie.shift_ns,
                max(tie.mistie_ns.values(), key=abs, default=None),
                "the whole line"
                if abs(tie.shift_ns) > tie.cycle_ns / 2
                else ", ".join(tie.a_cycle_off),
            )
            for tie in ties
        ]
        report.table("Layers at the crossings", heads, rows)
    for line, horizons in tracked[:_FIGURES]:
        caption = f"{line.name}. Faint picks have a confidence below 0.5."
        report.figure(caption, radargram_figure, line, horizons)
    report.assume(
        "A pick is the peak of the echo's envelope, as time zero is the direct wave's.",
        "The bed's confidence is the probability of being within three pulse widths or 3 % of "
        "the thickness. twtt_sd_ns is the error if it is.",
        "A layer's confidence is the probability of being within half a cycle of the layer at "
        "its seed. Its twtt_sd_ns includes the chance that it is not.",
    )
    return report
