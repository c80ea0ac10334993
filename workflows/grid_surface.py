"""Points to surfaces."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..figures.surfaces import surface_figure
from ..formats.crs import first_projected, is_projected, transform
from ..formats.names import horizon_name
from ..formats.raster import Raster
from ..formats.shapes import Shapes
from ..formats.tables.contents import (
    located,
    points_of,
    warn_of_unconverted,
    without_doubtful,
    without_strays,
)
from ..formats.tables.table import Table
from ..geophysics.constants import BED
from ..geophysics.errors import FirnlineError, concerning
from ..geophysics.feedback import note, stage, warn
from ..geophysics.parallel import each
from ..geophysics.surfaces.mapping import MIN_PLACES, MapArea, Surface, map_surface
from ..geophysics.surfaces.soundings import Soundings
from ..geophysics.surfaces.stack import Stack, stack_surfaces
from .core.given import (
    RasterLike,
    ShapesLike,
    TableLike,
    maybe_raster,
    maybe_shapes,
    maybe_table,
)
from .core.glacier import guided
from .core.map_area import map_area
from .core.places import Box
from .core.report import Report, with_error
from .core.results import Maps, Outcome
from .core.running import workflow
from .core.soundings import (
    Placement,
    guess_kind,
    horizon_rows,
    ice_surface,
    value_field,
)

_NEVER_NEGATIVE = ("accumulation", "age_")  # unless the points themselves say otherwise
_MUCH_UNSOUNDED, _MUCH_BLANK = 0.25, 0.01  # shares of the volume that call for a warning


@dataclass(frozen=True, repr=False, eq=False)
class Gridded(Outcome):
    surface: Maps
    uncertainty: Maps
    elevation: Maps | None
    volume_m3: float
    volume_sd_m3: float
    unsounded_percent: float
    blank_percent: float


@workflow(
    cell_size_m=(0.001, 1e6),
    max_distance_m=(0, 1e7),
    quantity="auto depth elevation other",
    min_confidence=(0, 1),
)
def grid_surface(
    points: TableLike | None = None,
    *,
    field: str = "",
    horizon: str = "",
    cell_size_m: float | None = None,
    extent: tuple[float, float, float, float] | Box | None = None,
    outline: ShapesLike | None = None,
    dem: RasterLike | None = None,
    bed_points: TableLike | None = None,
    zero_margin: bool = True,
    open_margins: ShapesLike | None = None,
    max_distance_m: float | None = None,
    quantity: str = "auto",
    sd_field: str = "",
    min_confidence: float = 0.5,
    crs: str = "",
    with_elevation: bool = True,
) -> Gridded:
    """Krige picks or thicknesses into a surface, with its uncertainty and elevation.

    The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon
    gets an image, the deepest first.

    Parameters
    ----------
    points : Points. Picks with depth, or any points with a thickness or elevation.
    field : Field to grid. By default depth_m, or a field named as a thickness.
    horizon : Horizon. Only this one. By default each horizon gets a surface.
    cell_size_m : Cell size (m). By default a round size that gives 300 to 750 cells across.
    extent : Left, bottom, right and top in the grid's CRS. By default the outline's, or the points'
        with a rim.
    outline : Glacier outline. The surfaces are cut to it, and the volume is summed over it.
    dem : Surface elevation (DEM). Turns depths into elevations. Without it, the points' own surface
        heights are gridded.
    bed_points : Seismic bed points. From `bed_dip`. Their depths and their dips both shape the bed.
    zero_margin : Within an outline, guide the bed by the glacier's shape and slope, to zero
        thickness at the margin. Not where soundings show thick ice there, as at divides and fronts.
    open_margins : Divides and fronts. Lines or areas along which the margin is never set to zero.
    max_distance_m : Greatest distance from data (m). Cells further out are left empty. 0 fills them
        all. By default three times the gaps between lines, or none under a guide.
    quantity : The field is a. auto goes by the field's name. Only depths and elevations have a
        volume and may not cross. One of "auto", "depth", "elevation", "other".
    sd_field : Field with the error. By default depth_sd_m, or the field named like it.
    min_confidence : Lowest confidence used. Picks with a lower confidence are left out. Below 0.5
        they are more likely wrong than right.
    crs : Coordinate reference system. A projected one for the grid. By default the points', the
        DEM's, or the local UTM zone.
    with_elevation : Whether to work out elevations, which without a DEM takes a second kriging.

    Returns
    -------
    surface : Surface.
    uncertainty : Uncertainty.
    elevation : Elevation.
    volume_m3 : Volume (m³).
    volume_sd_m3 : Error of the volume (m³).
    unsounded_percent : Share of the volume that is far from any sounding.
    blank_percent : Share of the volume that lies in cells left blank.
    report : What was found, assumed and warned of.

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
    points = maybe_table(points)
    outline = maybe_shapes(outline)
    dem = maybe_raster(dem)
    bed_points = maybe_table(bed_points)
    open_margins = maybe_shapes(open_margins)
    tables = [located(table, crs) for table in (points, bed_points) if table]
    if not tables:
        raise FirnlineError("There is nothing to grid. Give points as {INPUT}, or {BED_POINTS}.")
    wanted = horizon_name(horizon)
    if points and wanted:
        tables[0] = tables[0].take(horizon_rows(tables[0], wanted)[wanted])
    tables[0] = without_strays(without_doubtful(tables[0], min_confidence))
    field = value_field(tables[0], field)
    kind = guess_kind(field) if quantity == "auto" else quantity
    area, crs = _area(tables, crs, cell_size_m, Box(*extent) if extent else None, outline, dem)
    place = Placement(crs, area.unit_m)
    note(
        "'{}' is gridded as {}, on {} × {} cells of {:g} map units.",
        [field, kind, area.grid.columns, area.grid.rows, area.grid.cell],
    )
    warn_of_unconverted(tables[0], field)
    data = _soundings(tables, bool(points), place, field, sd_field, kind, dem, wanted)
    with stage(0, 0.15):
        needs_top = kind == "elevation" or (kind == "depth" and with_elevation)
        top = ice_surface(tables, dem, area, place) if needs_top else None

    def mapped(name: str) -> Surface:
        own = data[name]
        if not (
            zero_margin and outline and name == BED and kind != "other" and len(own) >= MIN_PLACES
        ):
            return map_surface(own, area, max_distance_m)
        if kind == "depth":
            return map_surface(
                own, area, max_distance_m, None, guided(own, place, outline, open_margins, dem)
            )
        if top is None or not dem:
            note("Elevations are only guided by the outline if there is a DEM.")
            return map_surface(own, area, max_distance_m)
        own = place.thickness(own, dem, area, top)
        surface = map_surface(
            own, area, max_distance_m, None, guided(own, place, outline, open_margins, dem)
        )
        return _flipped(surface, area, top)

    def named(name: str) -> Surface:
        with concerning(f"Horizon {name}"):
            surface = mapped(name)
        if field.lower().startswith(_NEVER_NEGATIVE) and data[name].value.min() >= 0:
            surface = replace(surface, value=np.maximum(surface.value, 0))
        if surface.is_profile:
            warn(
                "The soundings of {} lie along one straight line, so this is a profile and has no "
                "volume. A map needs a second line.",
                [name],
            )
        return surface

    with stage(0.15, 0.95):
        surfaces = each(named, {name: (name,) for name in data}, None, "Left out")
    stack = stack_surfaces(surfaces, kind, area, top)
    if stack.unsounded_share > _MUCH_UNSOUNDED or stack.blank_share > _MUCH_BLANK:
        warn(
            "{:.0%} of the volume is far from any sounding, and {:.0%} of it lies in cells that "
            "the map leaves blank.",
            [stack.unsounded_share, stack.blank_share],
        )
    maps = partial(Maps, area.grid, crs)
    return Gridded(
        _report(surfaces, stack, area),
        maps(stack.values, field if kind == "other" else kind),
        maps(stack.sds, "uncertainty"),
        maps(stack.elevations, "elevation") if stack.elevations else None,
        stack.volume_m3,
        stack.volume_sd_m3,
        100 * stack.unsounded_share,
        100 * stack.blank_share,
    )


def _area(
    tables: list[Table],
    crs: str,
    cell_m: float | None,
    extent: Box | None,
    outline: Shapes | None,
    dem: Raster | None,
) -> tuple[MapArea, str]:
    first = tables[0]
    if not np.isfinite(points_of(first)).any():
        raise FirnlineError(
            "{} has no positions to grid. Import the lines again with {POSITIONS}.", [first.source]
        )
    if crs and first.crs != crs and not is_projected(crs):
        raise FirnlineError(
            "CRS must be projected, so that cells have a size in metres. Choose UTM or polar "
            "stereographic."
        )
    crs = first_projected([crs, first.crs, dem.crs if dem else ""], points_of(first), first.crs)
    points = np.concatenate([transform(points_of(table), table.crs, crs) for table in tables])
    corners = None
    if extent:
        across, up = np.meshgrid(
            np.linspace(extent.left, extent.right, 21), np.linspace(extent.bottom, extent.top, 21)
        )
        inside = transform(np.column_stack([across.ravel(), up.ravel()]), extent.crs, crs)
        corners = [np.nanmin(inside, axis=0), np.nanmax(inside, axis=0)]
    if outline and not (outline.is_area and outline.paths):
        raise FirnlineError(
            "{} has no polygon. Give the glacier's outline.", [outline.table.source]
        )
    rings = [ring for _, ring in outline.parts(crs)] if outline else []
    return map_area(points, crs, cell_m, corners, rings), crs


def _soundings(
    tables: list[Table],
    has_picks: bool,
    place: Placement,
    field: str,
    sd_field: str,
    kind: str,
    dem: Raster | None,
    wanted: str,
) -> dict[str, Soundings]:
    """By horizon. Seismic bed points, if there are any, are the last table."""
    rows, has_seismic = (
        horizon_rows(tables[0], wanted) if has_picks else {},
        len(tables) > has_picks,
    )
    if has_seismic and rows and BED not in rows:
        warn(
            "The seismic points belong to the horizon '{}', and were not joined with {}. If that "
            "is the bed, rename it.",
            [BED, ", ".join(rows)],
        )
    data = {
        name: place.values(tables[0].take(own), field, kind, sd_field) for name, own in rows.items()
    }
    if has_seismic and kind != "other" and wanted in ("", BED):
        seismic = place.bed_points(tables[-1], kind, dem)
        data[BED] = Soundings.joined(data[BED], seismic) if BED in data else seismic
    return data


def _flipped(surface: Surface, area: MapArea, top: np.ndarray) -> Surface:
    """A surface of thickness as one of elevation."""
    coarse = surface.coarse
    if coarse and area.for_volume:
        coarse = replace(coarse, value=area.grid.onto(top, area.for_volume.grid) - coarse.value)
    return replace(surface, value=top - surface.value, coarse=coarse)


def _report(surfaces: dict[str, Surface], stack: Stack, area: MapArea) -> Report:
    report = Report("Grid surfaces")
    for name, image in stack.values.items():
        surface = surfaces[name]
        model, test = surface.model, surface.validation
        numbers = {
            "Soundings after thinning": len(surface.data),
            "Variogram": f"Matérn blend of smoothness {model.smoothness:.2f}, range "
            f"{model.range_m:.0f} m, "
            f"sill {model.sill:.4g}, nugget {model.nugget:.3g}",
            "Anisotropy": "{:.2f} : 1, longest at {:.0f}° from grid north".format(
                *model.anisotropy
            ),
            "Trend": "linear" if model.trend else "none",
            f"Cross-validation RMSE, blocks of {test.block_m.min():.0f} to "
            f"{test.block_m.max():.0f} m left out": test.rmse,
            "Coverage within one and two sd (68 and 95 % "
            "are right)": f"{test.coverage(1):.0%} and {test.coverage(2):.0%}",
            "Cells left empty beyond": f"{surface.reach_m:.0f} m"
            if surface.reach_m
            else "no limit",
        }
        if name == next(iter(stack.values)) and np.isfinite(stack.volume_m3):
            extent = "within the outline" if area.outline is not None else "under the mapped cells"
            numbers[f"Volume {extent}"] = with_error(
                stack.volume_m3 / 1e6, stack.volume_sd_m3 / 1e6, "million m³"
            )
            numbers["Share of it far from any sounding"] = f"{stack.unsounded_share:.0%}"
            numbers["Share of it in blank cells"] = f"{stack.blank_share:.0%}"
        report.numbers(name, numbers)
        report.figure(
            f"{name}: surface, uncertainty, variogram and cross-validation.",
            surface_figure,
            surface,
            image,
            area,
        )
    report.assume(
        "The surface is equally rough everywhere. Where it is not, as at valley walls, the "
        "stated error is too small.",
        "Errors that the whole survey shares are added in full to each cell and to the volume.",
        "Within an outline, the bed far from soundings follows the glacier's shape and slope. The "
        "cross-validation shown is that of the kriging alone.",
        "The errors of the DEM and of the outline are not included.",
    )
    return report
