"""Surfaces along lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..figures.profiles import section_figure, thalweg_figure
from ..formats.files import unique_name
from ..formats.tables import quantities as q
from ..formats.tables.picks import stacked
from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import steps, warn
from .core import schemas
from .core.given import (
    RasterLike,
    ShapesLike,
    TableLike,
    maybe_raster,
    maybe_shapes,
    maybe_table,
)
from .core.report import Report
from .core.results import Layer, Outcome
from .core.running import workflow
from .core.sections import profile_fields, sample_section, thalweg_fields

_IN_REPORT = 30


@dataclass(frozen=True, repr=False, eq=False)
class Sections(Outcome):
    profiles: Layer
    thalweg: Layer


@workflow(max_distance_m=(0, 100000), step_m=(0.001, 1e6), quantity="auto depth elevation")
def cross_section(
    lines: ShapesLike | None,
    *,
    surfaces: Sequence[RasterLike] = (),
    uncertainty: RasterLike | None = None,
    dem: RasterLike | None = None,
    bed_points: TableLike | None = None,
    max_distance_m: float = 300,
    step_m: float | None = None,
    quantity: str = "auto",
) -> Sections:
    """Sample the surface, the layers and the bed along lines, with nearby seismic points.

    The figures are in the report. With two sections or more, it also gives the longitudinal section
    through their deepest points.

    Parameters
    ----------
    lines : Section lines. Drawn on the map, and named by a field 'name' or 'line' if they have one.
    surfaces : Surfaces. Depths or elevations from `grid_surface`. Every band is drawn.
    uncertainty : Uncertainty. From `grid_surface`. Drawn as a band of two standard deviations.
    dem : Surface elevation (DEM). Without it, depths are drawn below a level surface.
    bed_points : Seismic bed points. Projected onto the sections along their strike.
    max_distance_m : Greatest distance of seismic points (m). Along their strike.
    step_m : Distance between samples (m). By default each line gets 400.
    quantity : The surfaces are. auto knows Firnline's own rasters, and takes others as depths. One
        of "auto", "depth", "elevation".

    Returns
    -------
    profiles : Profile points.
    thalweg : Longitudinal section.
    report : What was found, assumed and warned of.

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
    drawn = maybe_shapes(lines)
    uncertainty = maybe_raster(uncertainty)
    dem = maybe_raster(dem)
    bed_points = maybe_table(bed_points)
    report = Report("Cross-sections")
    listed: Any = surfaces if isinstance(surfaces, (list, tuple)) else [surfaces]
    rasters = filter(None, map(maybe_raster, listed))
    bands = {name: band for raster in rasters for name, band in raster.bands().items()}
    if quantity != "auto":
        bands = {name: replace(band, quantity=quantity) for name, band in bands.items()}
    if not drawn or not (bands or bed_points or dem):
        raise FirnlineError("There is nothing to draw. Give {SURFACES} or {BED_POINTS}.")
    table, crs = drawn.table, drawn.table.crs
    names, errors = (
        table.text(q.NAME if table.has(q.NAME) else q.LINE, ""),
        uncertainty.bands() if uncertainty else {},
    )
    taken: set[str] = set()
    sections = [
        sample_section(
            unique_name(names[row] or str(row + 1), taken),
            vertices,
            crs,
            step_m,
            bands,
            errors,
            dem,
            bed_points,
            max_distance_m,
        )
        for row, vertices in steps(drawn.parts(crs))
    ]
    has_heights = (
        bool(dem) or not bands or any(band.quantity == "elevation" for band in bands.values())
    )
    parts = [part for section in sections for part in profile_fields(section, has_heights)]
    if not any(len(part["points"]) for part in parts):
        raise FirnlineError(
            "The lines of {} cross none of the data. Check them and each layer's CRS.",
            [table.source],
        )
    columns = stacked(parts)
    points = columns.pop("points")
    profiles = Layer.of(schemas.PROFILE, columns, points, crs)
    slopes, segments = thalweg_fields(sections, crs)
    thalweg = Layer.of(schemas.THALWEG, slopes, segments, crs)

    for section in sections:
        if bands and section.deepest() in (None, 0, len(section.distance_m) - 1):
            warn(
                "Section {} does not cross a deepest point. Extend it across the valley.",
                [section.name],
            )
    for section in sections[:_IN_REPORT]:
        report.figure(
            f"Section {section.name}. Bands are two standard deviations.",
            section_figure,
            section,
        )
    if segments:
        report.figure(
            "The longitudinal section through the deepest points, with the bed's slope.",
            thalweg_figure,
            slopes,
            segments,
        )
    report.assume("The bed is level along its strike between a seismic point and the section.")
    return Sections(report, profiles, thalweg)
