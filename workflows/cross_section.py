"""Surfaces along lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..formats import schemas
from ..formats.files import unique_name
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import note, steps
from ..geophysics.wording import worded
from . import core
from .core.declaration import workflow
from .core.inputs import AUTO, Choice, Number, Raster, Rasters, Shapes, Table, dem, file_type
from .core.outcome import Outcome
from .core.outputs import FolderOutput, LayerOutput, ReportOutput
from .core.report import Report


class Sections(Outcome):
    profiles: core.Layer
    thalweg: core.Layer


@workflow(
    "Cross-sections",
    group="surfaces",
    keywords="section, profile, thalweg, longitudinal, bed, valley",
    INPUT=Shapes("lines", "Section lines", "Line").means(
        "Drawn on the map, and named by a field 'name' or 'line' if they have one."
    ),
    SURFACES=Rasters("surfaces", "Surfaces").means(
        "Depths or elevations from {grid_surface}. Every band is drawn."
    ),
    UNCERTAINTY=Raster("uncertainty", "Uncertainty").means(
        "From {grid_surface}. Drawn as a band of two standard deviations."
    ),
    DEM=dem().means("Without it, depths are drawn as depths, and the bed has no slope."),
    PICKS=Table("picks", "Soundings", takes="picks").means(
        "Picks with depth, drawn where they are near."
    ),
    PICK_DISTANCE=Number("pick_distance_m", "Greatest distance of soundings (m)", (0, 1e5)).means(
        "From the section."
    ),
    BED_POINTS=Table("bed_points", "Seismic bed points", takes="bed_points").means(
        "Projected onto the sections along their strike."
    ),
    MAX_DISTANCE=Number(
        "max_distance_m", "Greatest distance of seismic points (m)", (0, 1e5)
    ).means("Along their strike."),
    STEP=Number("step_m", "Distance between samples (m)", (1e-3, 1e6), advanced=True).means(
        "By default each line gets 400."
    ),
    QUANTITY=Choice(
        "quantity",
        "The surfaces are",
        AUTO | {"depth": "Depth", "elevation": "Elevation"},
        advanced=True,
    ).means("auto knows Firnline's own rasters, and takes others as depths."),
    FORMAT=file_type(),
    OUTPUT=LayerOutput("profiles", "Profile points", schemas.PROFILE),
    THALWEG=LayerOutput("thalweg", "Longitudinal section", schemas.THALWEG, optional=True),
    FIGURES=FolderOutput("folder", "Figures", optional=True, advanced=True),
    REPORT=ReportOutput(),
)
def cross_section(
    lines: core.ShapesLike | None,
    *,
    surfaces: Sequence[core.RasterLike] = (),
    uncertainty: core.RasterLike | None = None,
    dem: core.RasterLike | None = None,
    bed_points: core.TableLike | None = None,
    max_distance_m: float = 300,
    step_m: float | None = None,
    quantity: str = "auto",
    picks: core.TableLike | None = None,
    pick_distance_m: float = 25,
    folder: core.PathLike | None = None,
    file_type: str = "pdf",
) -> Sections:
    """Draws the surface, the layers and the bed along lines, with the soundings near them.

    The figures are in the report, and can be saved singly. With two sections or more, it also gives
    the longitudinal section through their deepest points.

    Examples
    --------
    >>> picks = firnline.import_picks("survey/truth/along_lines.csv", crs="EPSG:32620")
    >>> bed = firnline.grid_surface(picks, horizon="bed", cell_size_m=50)
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> round(float(firnline.cross_section(lines, surfaces=[bed])["depth_m"].max()), -1)
    310.0

    Sources
    -------
    Röthlisberger 1955, Fig. 7.
    """
    from ..figures.profiles import thalweg_figure
    from ..formats.columns import quantities as q
    from ..formats.columns.pick_table import PickTable
    from ..geophysics.numerics import stacked
    from .steps.sections import (
        profile_fields,
        report_sections,
        sample_section,
        save_figures,
        thalweg_fields,
        with_soundings,
    )

    drawn = core.maybe_shapes(lines, "lines")
    uncertainty = core.maybe_raster(uncertainty)
    errors = uncertainty.bands() if uncertainty else {}
    core.refuse_maps_of(("depth", "elevation"), errors.values(), worded("{UNCERTAINTY}"))
    dem = core.maybe_dem(dem)
    bed_points = core.maybe_table(bed_points, "bed_points")
    report = Report()
    listed: Any = surfaces if isinstance(surfaces, (list, tuple)) else [surfaces]
    rasters = filter(None, map(core.maybe_raster, listed))
    named = [pair for raster in rasters for pair in raster.bands().items()]
    bands = dict(named)
    if quantity != "auto":
        bands = {name: replace(band, quantity=quantity) for name, band in bands.items()}
    else:
        core.refuse_maps_of(("uncertainty",), (band for _, band in named), worded("{SURFACES}"))
    if not drawn or not (bands or bed_points or dem):
        raise FirnlineError("There is nothing to draw. Give {SURFACES} or {BED_POINTS}.")
    table, crs = drawn.table, drawn.table.crs
    names = table.text(q.NAME if table.has(q.NAME) else q.LINE, "")
    taken: set[str] = set()
    sampled = crs, step_m, bands, errors, dem, bed_points, max_distance_m
    sections = [
        sample_section(unique_name(names[row] or str(row + 1), taken), vertices, *sampled)
        for row, vertices in steps(drawn.parts(crs))
    ]
    if near := core.maybe_table(picks, "picks"):
        soundings = PickTable.of(near, q.THICKNESS)
        sections = [
            with_soundings(section, soundings, crs, pick_distance_m) for section in sections
        ]
    parts = [part for section in sections for part in profile_fields(section, section.has_heights)]
    if not any(len(part["points"]) for part in parts):
        raise FirnlineError(
            "The lines of {} cross none of the data. Check them and each layer's CRS.",
            [table.source],
        )
    columns = stacked(parts)
    points = columns.pop("points")
    profiles = core.Layer.of(schemas.PROFILE, columns, points, crs)
    slopes, segments = thalweg_fields(sections, crs)
    thalweg = core.Layer.of(schemas.THALWEG, slopes, segments, crs)

    report_sections(report, sections)
    if folder:
        save_figures(sections, Path(folder), file_type)
    if segments and not sections[0].has_heights:
        note("Depths alone do not give the bed's slope. For that, give a {DEM}.")
    if segments:
        caption = "The longitudinal section through the deepest points."
        report.figure(caption, thalweg_figure, slopes, segments, sections[0].has_heights)
    if bed_points:
        report.assume("The bed is level along its strike between a seismic point and the section.")
    return Sections(report, profiles, thalweg)
