from __future__ import annotations

from ...geophysics.feedback import stage
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice
from ..core.layer_inputs import MaybeShapes, RasterInput, Source, TableInput
from ..core.outputs import LayerOutput, ReportOutput


class RelocatePicks(Algorithm):
    """Moves each pick to the point that its echo came from, which may lie beside the line.

    An echo comes from the nearest bed, not from below, so lines along a valley make it too shallow.
    The dip across each line comes from the other lines. Where nothing shows it, the pick stays, its
    error grows, and it is flagged.
    """

    title = "Relocate picks"
    keywords = "relocate, migrate, 3d, cross dip, side echo, valley, reflection point"

    INPUT = TableInput("Picks", "From 'Convert picks to depth'.").taking("picks")
    DEM = RasterInput("Surface elevation (DEM)", "Without it, the picks' own heights are used.")
    OUTLINE = MaybeShapes(
        "Glacier outline",
        "Its margin tells the dip under the outermost lines.",
        Source.TypeVectorPolygon,
    )
    MIGRATED = Choice(
        "The lines were migrated",
        "auto goes by the picks' field 'migrated', and takes picks without one as migrated.",
        "auto yes no",
        advanced=True,
    )
    OUTPUT = LayerOutput("Relocated picks", schemas.RELOCATED_PICKS)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.relocate_picks import relocate_picks

        with stage(0, 0.8):
            found = relocate_picks(
                self.INPUT, dem=self.DEM, outline=self.OUTLINE, migrated=self.MIGRATED
            )
        with stage(0.8, 1):
            self.OUTPUT.write(found.picks)
        self.REPORT.write(found.report)
