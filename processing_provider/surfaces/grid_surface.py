from __future__ import annotations

from ...geophysics.constants import CONFIDENT
from ...geophysics.feedback import stage, warn
from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Crs, Extent, FieldName, MaybeNumber, Number, Switch, Text
from ..core.layer_inputs import MaybeShapes, MaybeTable, RasterInput, Source
from ..core.outputs import LayerOutput, RasterOutput, ReportOutput, Result


class GridSurface(Algorithm):
    """Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.

    The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon
    becomes a band, the deepest first, and the others also arrive as layers of their own.
    """

    title = "Grid surfaces"
    keywords = "kriging, interpolate, bed, thickness, surface, volume, contour, uncertainty"

    INPUT = MaybeTable(
        "Points", "Picks with depth, or any points with a thickness or elevation."
    ).taking("picks bed_points other")
    FIELD = FieldName("Field to grid", "By default depth_m, or a field named as a thickness.")
    HORIZON = Text("Horizon", "Only this one. By default each horizon gets a surface.")
    CELL_SIZE = MaybeNumber(
        "Cell size (m)", "By default a round size that gives 300 to 750 cells across.", (1e-3, 1e6)
    )
    EXTENT = Extent("Extent", "By default the outline's, or the points' with a rim.", optional=True)
    OUTLINE = MaybeShapes(
        "Glacier outline",
        "The surfaces are cut to it, and the volume is summed over it.",
        Source.TypeVectorPolygon,
    )
    DEM = RasterInput(
        "Surface elevation (DEM)",
        "Turns depths into elevations. Without it, the points' own surface heights are gridded.",
    )
    BED_POINTS = MaybeTable(
        "Seismic bed points",
        "From 'Bed position and dip'. Their depths and their dips both shape the bed.",
    ).taking("bed_points")
    ZERO_MARGIN = Switch(
        "Zero thickness at the margin",
        "Within an outline, guides the bed by the glacier's shape and slope, as far as the "
        "soundings bear that out. Not applied where they show thick ice, as at divides and fronts.",
        True,
    )
    OPEN_MARGINS = MaybeShapes(
        "Divides and fronts",
        "Lines or areas along which the margin is never set to zero.",
        Source.TypeVectorLine,
        Source.TypeVectorPolygon,
        advanced=True,
    )
    MAX_DISTANCE = MaybeNumber(
        "Greatest distance from data (m)",
        "Cells further out are left empty. 0 fills them all. By default three times the gaps "
        "between lines; a bed guided by its outline fills them all.",
        (0, 1e7),
        advanced=True,
    )
    QUANTITY = Choice(
        "The field is a",
        "auto goes by the field's name. Only depths and elevations have a volume and may "
        "not cross.",
        "auto depth elevation other",
        advanced=True,
    )
    SD_FIELD = FieldName(
        "Field with the error", "By default depth_sd_m, or the field named like it.", advanced=True
    )
    MIN_CONFIDENCE = Number(
        "Lowest confidence used",
        "Picks with a lower confidence are left out. Below 0.5 they are more likely wrong than "
        "right.",
        CONFIDENT,
        (0, 1),
        advanced=True,
    )
    CONTOUR_INTERVAL = MaybeNumber(
        "Contour interval",
        "Contours are of elevation where that is known.",
        (1e-6, 1e6),
        advanced=True,
    )
    CRS = Crs(
        "Coordinate reference system",
        "A projected one for the grid. By default the points', the DEM's, or the local UTM zone.",
        advanced=True,
    )
    OUTPUT = RasterOutput("Surface")
    UNCERTAINTY = RasterOutput("Uncertainty", optional=True)
    ELEVATION = RasterOutput("Elevation", optional=True)
    CONTOURS = LayerOutput("Contours", schemas.CONTOURS, optional=True)
    REPORT = ReportOutput()
    VOLUME = Result("Volume (m³)")
    VOLUME_SD = Result("Error of the volume (m³)")
    UNSOUNDED = Result("Share of the volume far from any sounding (%)")
    BLANK = Result("Share of the volume in blank cells (%)")

    def execute(self) -> None:
        from ...workflows.grid_surface import grid_surface
        from ..core.styles import unit_of

        with stage(0, 0.95):
            found = grid_surface(
                self.INPUT,
                field=self.FIELD,
                horizon=self.HORIZON,
                cell_size_m=self.CELL_SIZE,
                extent=self.EXTENT,
                outline=self.OUTLINE,
                dem=self.DEM,
                bed_points=self.BED_POINTS,
                zero_margin=self.ZERO_MARGIN,
                open_margins=self.OPEN_MARGINS,
                max_distance_m=self.MAX_DISTANCE,
                quantity=self.QUANTITY,
                sd_field=self.SD_FIELD,
                min_confidence=self.MIN_CONFIDENCE,
                crs=self.CRS,
                with_elevation=self.ELEVATION.wanted or self.CONTOURS.wanted,
            )
        if self.ELEVATION.wanted and found.surface.quantity == "depth" and not found.elevation:
            warn("The points have no surface heights, so there is no ELEVATION. Give a DEM.")
        quantity = found.surface.quantity
        unit = "m" if quantity in ("depth", "elevation") else unit_of(quantity)
        self.OUTPUT.write(found.surface, unit)
        self.UNCERTAINTY.write(found.uncertainty, unit)
        self.ELEVATION.write(found.elevation)
        if self.CONTOURS.wanted:
            self.CONTOURS.write((found.elevation or found.surface).contours(self.CONTOUR_INTERVAL))
        self.VOLUME, self.VOLUME_SD = found.volume_m3, found.volume_sd_m3
        self.UNSOUNDED, self.BLANK = found.unsounded_percent, found.blank_percent
        self.REPORT.write(found.report)
