"""Points to surfaces."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..formats import schemas
from ..formats.files import whole_or_not
from ..formats.names import horizon_name
from ..geophysics.constants import CONFIDENT
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, stage
from . import core
from .core.declaration import workflow
from .core.inputs import (
    AUTO,
    Choice,
    Crs,
    Extent,
    FieldName,
    Number,
    Shapes,
    Switch,
    Table,
    Text,
    dem,
    geoid,
    heights,
)
from .core.outcome import Outcome
from .core.outputs import FigureOutput, LayerOutput, RasterOutput, ReportOutput, Result
from .core.places import Box
from .core.report import Report

if TYPE_CHECKING:
    from .steps.bed_products import BedProducts


class Gridded(Outcome):
    surface: core.Maps
    uncertainty: core.Maps
    elevation: core.Maps | None
    volume_m3: float
    volume_sd_m3: float
    unsounded_percent: float
    blank_percent: float
    bedrock: core.Maps | None
    overdeepenings: core.Layer | None
    opened_margins: core.Layer | None
    area_m2: float
    mean: float
    maximum: float
    total: float
    total_sd: float


@workflow(
    "Grid surfaces",
    group="surfaces",
    keywords="kriging, interpolate, bed, thickness, surface, volume, contour, uncertainty",
    writing=0.05,
    INPUT=Table("points", "Points", takes="picks bed_points other").means(
        "Picks with depth, or any points with a thickness or elevation."
    ),
    FIELD=FieldName("field", "Field to grid").means(
        "By default depth_m, or a field named as a thickness."
    ),
    HORIZON=Text("horizon", "Horizon").means(
        "Only this one. By default each horizon gets a surface."
    ),
    CELL_SIZE=Number("cell_size_m", "Cell size (m)", (1e-3, 1e6)).means(
        "By default a round size that gives 300 to 750 cells across."
    ),
    EXTENT=Extent("extent", "Extent").means("By default the outline's, or the points' with a rim."),
    OUTLINE=Shapes("outline", "Glacier outline", "Polygon").means(
        "The surfaces are cut to it, and the volume is summed over it."
    ),
    DEM=dem().means(
        "Turns depths into elevations, and dates the thickness. Without it, the points' own "
        "surface heights are gridded."
    ),
    HEIGHTS=heights(),
    GEOID=geoid(),
    BED_POINTS=Table("bed_points", "Seismic bed points", takes="bed_points").means(
        "From {bed_dip}. Their depths and their dips both shape the bed."
    ),
    ZERO_MARGIN=Switch("zero_margin", "Zero thickness at the margin").means(
        "Within an outline, guides the bed by the glacier's shape and slope, as far as the "
        "soundings bear that out. Not applied where they show thick ice, as at divides and fronts, "
        "unless the DEM shows a wall."
    ),
    OPEN_MARGINS=Shapes(
        "open_margins", "Divides and fronts", "Line", "Polygon", advanced=True
    ).means("Lines or areas along which the margin is never set to zero."),
    CLOSED_MARGINS=Shapes("closed_margins", "Walls", "Line", "Polygon", advanced=True).means(
        "Lines or areas along which the margin is always set to zero."
    ),
    MAX_DISTANCE=Number(
        "max_distance_m", "Greatest distance from data (m)", (0, 1e7), advanced=True
    ).means(
        "Cells further out are left empty. 0 fills them all. By default three times the gaps "
        "between lines; a bed guided by its outline fills them all."
    ),
    QUANTITY=Choice(
        "quantity",
        "The field is a",
        AUTO | {"depth": "Depth", "elevation": "Elevation", "other": "Something else"},
        advanced=True,
    ).means(
        "auto goes by the field's name. Only depths and elevations have a volume and may not cross."
    ),
    SD_FIELD=FieldName("sd_field", "Field with the error", advanced=True).means(
        "By default depth_sd_m, or the field named like it."
    ),
    SHARED_SD=Number(
        "shared_sd_percent", "Error that all points share (%)", (0, 100), advanced=True
    ).means(
        "Of each value, as from a velocity or an age. It does not average away. By default "
        "Firnline's layers tell it; for other depths it is 2 %, within their stated error."
    ),
    MIN_CONFIDENCE=Number("min_confidence", "Lowest confidence used", (0, 1), advanced=True).means(
        "Picks with a lower confidence are left out. Below 0.5 they are more likely wrong than "
        "right."
    ),
    CONTOUR_INTERVAL=Number(
        "", "Contour interval", (1e-6, 1e6), advanced=True, python="`interval`"
    ).means("Contours are of elevation where that is known."),
    CRS=Crs(advanced=True).means(
        "A projected one for the grid. By default the points', the DEM's, or the local UTM zone."
    ),
    OUTPUT=RasterOutput("surface", "Surface"),
    UNCERTAINTY=RasterOutput("uncertainty", "Uncertainty", optional=True),
    ELEVATION=RasterOutput("elevation", "Elevation", optional=True),
    CONTOURS=LayerOutput("", "Contours", schemas.CONTOURS, optional=True),
    OPENED_MARGINS=LayerOutput(
        "opened_margins", "Margins that were left open", schemas.OPENED_MARGINS, optional=True
    ),
    BEDROCK=RasterOutput("bedrock", "Bedrock", optional=True, advanced=True),
    OVERDEEPENINGS=LayerOutput(
        "overdeepenings", "Overdeepenings", schemas.OVERDEEPENINGS, optional=True, advanced=True
    ),
    MAP=FigureOutput("map_file", "Map to print", optional=True, advanced=True),
    REPORT=ReportOutput(),
    VOLUME=Result("volume_m3", "Volume (m³)"),
    VOLUME_SD=Result("volume_sd_m3", "Error of the volume (m³)"),
    UNSOUNDED=Result("unsounded_percent", "Share of the volume far from any sounding (%)"),
    BLANK=Result("blank_percent", "Share of the volume in blank cells (%)"),
    AREA=Result("area_m2", "Area (m²)"),
    MEAN=Result("mean", "Mean thickness or value"),
    MAXIMUM=Result("maximum", "Greatest thickness or value"),
    TOTAL=Result("total", "Sum over the area (its unit × m²)"),
    TOTAL_SD=Result("total_sd", "Error of that sum"),
    with_elevation="Whether to work out elevations, which without a DEM takes a second kriging.",
)
def grid_surface(
    points: core.TableLike | None = None,
    *,
    field: str = "",
    horizon: str = "",
    cell_size_m: float | None = None,
    extent: tuple[float, float, float, float] | Box | None = None,
    outline: core.ShapesLike | None = None,
    dem: core.RasterLike | None = None,
    bed_points: core.TableLike | None = None,
    zero_margin: bool = True,
    open_margins: core.ShapesLike | None = None,
    max_distance_m: float | None = None,
    quantity: str = "auto",
    sd_field: str = "",
    min_confidence: float = CONFIDENT,
    crs: str = "",
    with_elevation: bool = True,
    shared_sd_percent: float | None = None,
    closed_margins: core.ShapesLike | None = None,
    heights: str = "auto",
    geoid: core.RasterLike | None = None,
    map_file: core.PathLike | None = None,
) -> Gridded:
    """Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.

    The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon
    becomes a band, the deepest first, and the others also arrive as layers of their own.

    With an outline and a DEM it also gives the bedrock, which is the bed joined to the ground
    around it, and the overdeepenings that lakes may fill.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> bed = firnline.grid_surface(picks, horizon="bed", outline="survey/outline.geojson")
    >>> round(bed.volume_m3 / 1e9, 1)
    1.5

    Sources
    -------
    Kriging with Matérn covariances, chosen by cross-validation. The guide follows the idea of
    GlaTE and the ITMIX models.
    """
    from ..geophysics.parallel import each
    from ..geophysics.surfaces.stack import stack_surfaces
    from .steps import gridding, soundings
    from .steps.bed_products import BedProducts
    from .steps.glacier import Glacier

    if map_file and Path(map_file).suffix.lower() not in (".pdf", ".png", ".svg"):
        raise FirnlineError("{MAP} must end with .pdf, .png or .svg.")
    picks, seismic = core.maybe_table(points, "points"), core.maybe_table(bed_points, "bed_points")
    outline, dem = core.maybe_shapes(outline, "outline"), core.maybe_dem(dem)
    wanted = horizon_name(horizon)
    tables = gridding.usable_tables(picks, seismic, crs, wanted, min_confidence)
    field = soundings.value_field(tables[0], field)
    kind = soundings.guess_kind(field) if quantity == "auto" else quantity

    box = Box(*extent) if extent else None
    area, crs = gridding.area_for(tables, crs, cell_size_m, box, outline, dem)
    place = soundings.Placement(crs, area.unit_m, shared_sd_percent and shared_sd_percent / 100)
    note(
        "'{}' is gridded as {}, on {} × {} cells of {:g} m.",
        [field, kind, area.grid.columns, area.grid.rows, round(area.grid.cell * area.unit_m, 2)],
    )
    soundings.warn_of_unconverted(tables[0], field)
    tables, surveyed_heights = gridding.on_one_surface(
        tables, field, kind, dem, heights, core.maybe_raster(geoid)
    )
    data = gridding.soundings_of(tables, bool(picks), place, field, sd_field, kind, dem, wanted)
    with stage(0, 0.15):
        needs_top = kind == "elevation" or (kind == "depth" and with_elevation)
        top = soundings.ice_surface(tables, dem, area, place) if needs_top else None
    opened = core.maybe_shapes(open_margins, "open_margins")
    closed = core.maybe_shapes(closed_margins, "closed_margins")
    glacier = Glacier(place, outline, opened, closed, dem) if outline and zero_margin else None
    mapper = gridding.Mapper(field, kind, area, max_distance_m, glacier, top)
    with stage(0.15, 0.95):
        jobs = {name: (name, soundings) for name, soundings in data.items()}
        surfaces = each(mapper.surface, jobs, None, "Left out", mapper.side_by_side)
    stack = stack_surfaces(surfaces, kind, area, top)
    gridding.warn_of_unsounded(stack)

    shown, unit = (field, schemas.unit_of(field)) if kind == "other" else (kind, "m")
    made, report = (
        BedProducts(surfaces[next(iter(stack.values))], stack, kind, area, crs, dem, top),
        Report(),
    )
    gridding.report_totals(
        report, stack, area, unit, bool(dem) and (surveyed_heights.hold or kind == "elevation")
    )
    made.add_to(report, shown, unit, outline, surveyed_heights.visits)
    surveyed_heights.add_to(report)
    gridding.report_surfaces(report, surfaces, stack, area, unit)
    if map_file:
        with whole_or_not(Path(map_file)) as partial_file:
            next(report.figures()).savefig(partial_file, dpi=200)
    return _gridded(report, made, shown, unit)


def _gridded(report: Report, made: BedProducts, shown: str, unit: str) -> Gridded:
    maps, stack = partial(core.Maps, made.area.grid, made.crs), made.stack
    return Gridded(
        report,
        maps(stack.values, shown, unit),
        maps(stack.sds, "uncertainty", unit),
        maps(stack.elevations, "elevation") if stack.elevations else None,
        stack.volume_m3,
        stack.volume_sd_m3,
        100 * stack.unsounded_share,
        100 * stack.blank_share,
        made.bedrock(),
        made.overdeepenings,
        made.opened_margins(),
        stack.area_m2,
        stack.mean,
        stack.maximum,
        stack.total,
        stack.total_sd,
    )
