from __future__ import annotations

from typing import TYPE_CHECKING

from ...geophysics.constants import BED, CONFIDENT, SURFACE
from ...geophysics.feedback import stage, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import platform
from ..core.inputs import Choice, Count, Number
from ..core.layer_inputs import MaybeTable, TraverseInput
from ..core.outputs import LayerOutput, ReportOutput

if TYPE_CHECKING:
    from ...geophysics.layers.network import Tie
    from ...geophysics.radar.radargram import Radargram
    from ...geophysics.tracking.picks import Picks

_FIGURES = 12  # more would make the report too large to open


class TrackHorizons(Algorithm):
    """Follows the bed or internal layers along radar lines, and gives a pick for each trace.

    A bed pick's confidence is the probability that it is on the bed, and the report lists the
    stretches to look at. Where it goes wrong, give it seeds. Where it has no echo there are no
    picks.

    Layers follow one stratigraphy, so their neighbours carry them where they fade. A layer keeps
    its name on every line that crossings lead onto, and the report lists the mis-ties. Its
    confidence is the probability of still being on the same layer.
    """

    title = "Track horizons"
    keywords = "radar, pick, bed, layer, horizon, isochrone, seed"

    INPUT = TraverseInput()
    TARGET = Choice(
        "What to track",
        "The bed, internal layers, or both. With seeds, only the seeded horizons are tracked.",
        "bed layers both",
    )
    LAYER_COUNT = Count(
        "Number of layers", "The most traceable ones are taken, spread over the depth.", 3, (0, 100)
    )
    SEEDS = MaybeTable(
        "Seeds",
        "Points that horizons must pass through: a twtt_ns, a horizon name ('bed' for the bed, "
        "'surface' for that of a flown line), and either a position on the map or a line with "
        "its trace or distance_m.",
    )
    PLATFORM = platform()
    MIN_CONFIDENCE = Number(
        "Lowest confidence kept",
        "From 0 to 1. Picks below 0.5 are more likely wrong than right.",
        0,
        (0, 1),
        advanced=True,
    )
    OUTPUT = LayerOutput("Picks", schemas.PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        import numpy as np

        from ...formats.crs import WGS84, transform
        from ...formats.tables.picks import pick_fields, seeds_from, stacked
        from ...geophysics.tracking.picks import Picks
        from ...geophysics.tracking.survey import Survey, with_surfaces

        lines, unnamed = self.INPUT.lines, "layer_1" if self.TARGET == "layers" else BED
        seeds = seeds_from(self.SEEDS, lines, unnamed) if self.SEEDS else {}
        with stage(0, 0.1):
            lines = with_surfaces(lines, self.PLATFORM, seeds.pop(SURFACE, {}))
        with stage(0.1, 0.85):
            if seeds:
                survey = Survey.tracked(lines, BED in seeds, 0, seeds)
            else:
                count = 0 if self.TARGET == "bed" else self.LAYER_COUNT
                survey = Survey.tracked(lines, self.TARGET != "layers", count, {})
        tracked = [survey.horizons(index) for index in range(len(lines))]

        parts = [pick_fields(lines[0], BED, Picks.none())]
        for line, horizons in zip(lines, tracked):
            if not horizons:
                warn(
                    f"{line.name}: no continuous echo was found. Look at it with 'Plot "
                    "radargrams', and give seeds."
                )
            parts += [
                pick_fields(line, name, picks.take(picks.confidence >= self.MIN_CONFIDENCE))
                for name, picks in sorted(horizons.items())
            ]
        columns = stacked(parts)
        points = np.column_stack([columns.pop("longitude"), columns.pop("latitude")])
        with stage(0.85, 1):
            self.OUTPUT.write(columns, transform(points, WGS84, self.INPUT.crs), self.INPUT.crs)
        self._report(list(zip(lines, tracked)), survey.ties)

    def _report(self, tracked: list[tuple[Radargram, dict[str, Picks]]], ties: list[Tie]) -> None:
        import numpy as np

        from ...figures.section import radargram_figure
        from ...geophysics.tracking.review import doubtful_stretches

        self.REPORT.table(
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
                for name, picks in sorted(horizons.items())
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
            self.REPORT.table("Stretches of the bed to look at", header, stretches)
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
                    ", ".join(tie.a_cycle_off),
                )
                for tie in ties
            ]
            self.REPORT.table("Layers at the crossings", heads, rows)
        for line, horizons in tracked[:_FIGURES]:
            caption = f"{line.name}. Faint picks have a confidence below 0.5."
            self.REPORT.figure(caption, radargram_figure, line, horizons)
        self.REPORT.assume(
            "A pick is the peak of the echo's envelope, as time zero is the direct wave's.",
            "The bed's confidence is the probability of being within three pulse widths or 3 % of "
            "the thickness. twtt_sd_ns is the error if it is.",
            "A layer's confidence is the probability of being within half a cycle of the layer at "
            "its seed. Its twtt_sd_ns includes the chance that it is not.",
        )
