from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, MaybeNumber, Number
from ..core.layer_inputs import MaybeShapes, MaybeTable, RasterInput, RasterList, Source
from ..core.outputs import LayerOutput, ReportOutput


class CrossSection(Algorithm):
    """Draws the surface, the layers and the bed along lines, with nearby seismic points.

    The figures are in the report. With two sections or more, it also gives the longitudinal section
    through their deepest points.
    """

    title = "Cross-sections"
    keywords = "section, profile, thalweg, longitudinal, bed, valley"

    INPUT = MaybeShapes(
        "Section lines",
        "Drawn on the map, and named by a field 'name' or 'line' if they have one.",
        Source.TypeVectorLine,
        optional=False,
    )
    SURFACES = RasterList(
        "Surfaces", "Depths or elevations from 'Grid surfaces'. Every band is drawn.", optional=True
    )
    UNCERTAINTY = RasterInput(
        "Uncertainty", "From 'Grid surfaces'. Drawn as a band of two standard deviations."
    )
    DEM = RasterInput(
        "Surface elevation (DEM)", "Without it, depths are drawn below a level surface."
    )
    BED_POINTS = MaybeTable(
        "Seismic bed points", "Projected onto the sections along their strike."
    ).taking("bed_points")
    MAX_DISTANCE = Number(
        "Greatest distance of seismic points (m)", "Along their strike.", 300, (0, 1e5)
    )
    STEP = MaybeNumber(
        "Distance between samples (m)", "By default each line gets 400.", (1e-3, 1e6), advanced=True
    )
    QUANTITY = Choice(
        "The surfaces are",
        "auto knows Firnline's own rasters, and takes others as depths.",
        "auto depth elevation",
        advanced=True,
    )
    OUTPUT = LayerOutput("Profile points", schemas.PROFILE)
    THALWEG = LayerOutput("Longitudinal section", schemas.THALWEG, optional=True)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.cross_section import cross_section

        found = cross_section(
            self.INPUT,
            surfaces=self.SURFACES,
            uncertainty=self.UNCERTAINTY,
            dem=self.DEM,
            bed_points=self.BED_POINTS,
            max_distance_m=self.MAX_DISTANCE,
            step_m=self.STEP,
            quantity=self.QUANTITY,
        )
        self.OUTPUT.write(found.profiles)
        self.THALWEG.write(found.thalweg)
        self.REPORT.write(found.report)
