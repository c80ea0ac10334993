from __future__ import annotations

from dataclasses import replace

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, MaybeNumber, Number
from ..core.layer_inputs import MaybeShapes, MaybeTable, RasterInput, RasterList, Source
from ..core.outputs import LayerOutput, ReportOutput

_IN_REPORT = 30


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
    BED_POINTS = MaybeTable("Seismic bed points", "Projected onto the sections along their strike.")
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
        from ...figures.profiles import section_figure, thalweg_figure
        from ...formats.files import unique_name
        from ...formats.sections import profile_fields, sample_section, thalweg_fields
        from ...formats.tables import quantities as q
        from ...formats.tables.picks import stacked

        surfaces = {name: band for raster in self.SURFACES for name, band in raster.bands().items()}
        if self.QUANTITY != "auto":
            surfaces = {
                name: replace(band, quantity=self.QUANTITY) for name, band in surfaces.items()
            }
        if not self.INPUT or not (surfaces or self.BED_POINTS or self.DEM):
            raise FirnlineError("There is nothing to draw. Give SURFACES or BED_POINTS.")
        lines, crs = self.INPUT.table, self.INPUT.table.crs
        names, errors = (
            lines.text(q.NAME if lines.has(q.NAME) else q.LINE, ""),
            self.UNCERTAINTY.bands() if self.UNCERTAINTY else {},
        )
        taken: set[str] = set()
        sections = [
            sample_section(
                unique_name(names[row] or str(row + 1), taken),
                vertices,
                crs,
                self.STEP,
                surfaces,
                errors,
                self.DEM,
                self.BED_POINTS,
                self.MAX_DISTANCE,
            )
            for row, vertices in steps(self.INPUT.parts(crs))
        ]
        has_heights = (
            bool(self.DEM)
            or not surfaces
            or any(band.quantity == "elevation" for band in surfaces.values())
        )
        parts = [part for section in sections for part in profile_fields(section, has_heights)]
        if not any(len(part["points"]) for part in parts):
            raise FirnlineError(
                f"The lines of {lines.source} cross none of the data. Check them and each "
                "layer's CRS."
            )
        columns = stacked(parts)
        points = columns.pop("points")
        self.OUTPUT.write(columns, points, crs)
        slopes, segments = thalweg_fields(sections, crs)
        self.THALWEG.write(slopes, segments, crs)

        for section in sections:
            if surfaces and section.deepest() in (None, 0, len(section.distance_m) - 1):
                warn(
                    f"Section {section.name} does not cross a deepest point. Extend it across "
                    "the valley."
                )
        for section in sections[:_IN_REPORT]:
            self.REPORT.figure(
                f"Section {section.name}. Bands are two standard deviations.",
                section_figure,
                section,
            )
        if segments:
            self.REPORT.figure(
                "The longitudinal section through the deepest points, with the bed's slope.",
                thalweg_figure,
                slopes,
                segments,
            )
        self.REPORT.assume(
            "The bed is level along its strike between a seismic point and the section."
        )
