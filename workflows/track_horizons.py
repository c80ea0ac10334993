"""Radar lines to picks."""

from __future__ import annotations

from concurrent.futures import Executor

from ..formats import schemas
from ..geophysics.constants import BED, SURFACE
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import stage
from . import core
from .core.declaration import workflow
from .core.inputs import EXECUTOR, Choice, Count, Number, Survey, Table, platform
from .core.outcome import Outcome
from .core.outputs import LayerOutput, ReportOutput


class Tracking(Outcome):
    picks: core.Layer


@workflow(
    "Track horizons",
    group="radar",
    keywords="radar, pick, bed, layer, horizon, isochrone, seed",
    writing=0.15,
    INPUT=Survey(),
    TARGET=Choice(
        "target",
        "What to track",
        {"bed": "The bed", "layers": "Internal layers", "both": "The bed and layers"},
    ).means("The bed, internal layers, or both. With seeds, only the seeded horizons are tracked."),
    LAYER_COUNT=Count("layer_count", "Number of layers", (0, 100)).means(
        "The most traceable ones are taken, spread over the depth."
    ),
    SEEDS=Table("seeds", "Seeds", takes="picks").means(
        "Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the bed, "
        "'surface' for that of a flown line), and either a position on the map or a line with its "
        "trace or distance_m."
    ),
    PLATFORM=platform(),
    MIN_CONFIDENCE=Number("min_confidence", "Lowest confidence kept", (0, 1), advanced=True).means(
        "From 0 to 1. Picks below 0.5 are more likely wrong than right."
    ),
    EDITED=Table("edited", "Edited picks", takes="picks", advanced=True).means(
        "Their seeds, edits, hand picks and erasures are kept, also if the lines have been "
        "imported or processed again. By default those of the file that the output replaces."
    ),
    OUTPUT=LayerOutput("picks", "Picks", schemas.PICKS),
    REPORT=ReportOutput(),
    executor=EXECUTOR,
)
def track_horizons(
    lines: core.LinesLike,
    *,
    target: str = "bed",
    layer_count: int = 3,
    seeds: core.TableLike | None = None,
    platform: str = "auto",
    min_confidence: float = 0,
    edited: core.TableLike | None = None,
    executor: Executor | None = None,
) -> Tracking:
    """Follows the bed or internal layers along radar lines, and gives a pick for each trace.

    A bed pick's confidence is the probability that it is on the bed, and the report lists the
    stretches to look at. Where it goes wrong, give it seeds. Where it has no echo there are no
    picks.

    Layers follow one stratigraphy, so their neighbours carry them where they fade. A layer keeps
    its name on every line that crossings lead onto, and the report lists the mis-ties. Its
    confidence is the probability of still being on the same layer.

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
    from ..formats.columns.pick_table import PickTable
    from ..formats.columns.picks import seeds_from
    from ..geophysics.tracking import survey
    from .steps.kept_edits import with_edits
    from .steps.tracking import picks_layer, tracking_report

    lines = core.as_traverse(lines)
    seeds = core.maybe_table(seeds, "seeds")
    given = (
        seeds_from(seeds, lines.lines, "layer_1" if target == "layers" else BED) if seeds else {}
    )
    with stage(0, 0.1):
        surfaced = survey.with_surfaces(lines.lines, platform, given.pop(SURFACE, {}))
    bed, count = (
        (BED in given, 0) if given else (target != "layers", layer_count * (target != "bed"))
    )
    if not (bed or count or given):
        raise FirnlineError("There is nothing to track. Raise {LAYER_COUNT}, or give {SEEDS}.")
    with stage(0.1, 1):
        found = survey.Survey.tracked(surfaced, bed, count, given, executor)
    tracked = [(line, found.horizons(index)) for index, line in enumerate(surfaced)]

    picks = picks_layer(tracked, lines.crs, min_confidence, bool(given))
    if edited is not None:
        picks = with_edits(picks, PickTable.of(core.as_table(edited, "edited")), lines.lines)
    return Tracking(tracking_report(tracked, found.ties), picks)
