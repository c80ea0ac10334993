from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import platform
from ..core.inputs import Choice, Count, Number
from ..core.layer_inputs import MaybeTable, TraverseInput
from ..core.outputs import LayerOutput, ReportOutput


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
    ).taking("picks")
    PLATFORM = platform()
    MIN_CONFIDENCE = Number(
        "Lowest confidence kept",
        "From 0 to 1. Picks below 0.5 are more likely wrong than right.",
        0,
        (0, 1),
        advanced=True,
    )
    EDITED = MaybeTable(
        "Edited picks",
        "Their seeds, edits, hand picks and erasures are kept. By default those of the file that "
        "the "
        "output replaces.",
        advanced=True,
    ).taking("picks")
    OUTPUT = LayerOutput("Picks", schemas.PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.track_horizons import track_horizons

        with stage(0, 0.85):
            found = track_horizons(
                self.INPUT,
                target=self.TARGET,
                layer_count=self.LAYER_COUNT,
                seeds=self.SEEDS,
                platform=self.PLATFORM,
                min_confidence=self.MIN_CONFIDENCE,
                edited=self.EDITED or self.OUTPUT.earlier_edits(),
            )
        with stage(0.85, 1):
            self.OUTPUT.write(found.picks)
        self.REPORT.write(found.report)
