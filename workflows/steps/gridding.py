"""Tables as soundings on a map, each horizon kriged, and the report of that."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...figures.surfaces import surface_figure
from ...formats.columns import quantities as q
from ...formats.columns.coordinates import located, points_of, without_strays
from ...formats.columns.pick_table import PickTable, confident_rows
from ...formats.columns.table import Table
from ...formats.crs import first_projected, is_projected, transform
from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.budget import with_rest
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, warn
from ...geophysics.surfaces.mapping import MIN_PLACES, MapArea, Surface, map_surface
from ...geophysics.surfaces.outline import self_intersection
from ...geophysics.surfaces.soundings import Soundings
from ...geophysics.surfaces.stack import Stack
from ...geophysics.wording import worded
from ..core.places import Box
from ..core.report import Report, rounded, with_error
from .glacier import Glacier
from .heights import Heights, as_of_dem, reconciled
from .map_area import map_area
from .soundings import Placement, horizon_rows

_CELLS_AT_ONCE = 2**22  # over all threads: mapping them takes some 200 bytes each
_NEVER_NEGATIVE = ("accumulation", "age_")  # unless the points themselves say otherwise
_HEIGHTS = ("m", "m w.e./a")  # over an area, these make a volume
_SHARED = "what all soundings share: velocity, firn, age or flow"
_BETWEEN = "the gaps between the soundings, and their own errors"
_MUCH_UNSOUNDED, _MUCH_BLANK = 0.25, 0.01  # shares of the volume that call for a warning


def usable_tables(
    picks: Table | None, seismic: Table | None, crs: str, wanted: str, min_confidence: float
) -> list[Table]:
    """Those that are given. The first is cut to the wanted horizon, and to its sure rows."""
    tables = [located(table, crs) for table in (picks, seismic) if table]
    if not tables:
        raise FirnlineError("There is nothing to grid. Give points as {INPUT}, or {BED_POINTS}.")
    first = (
        tables[0].take(horizon_rows(tables[0], wanted)[wanted]) if picks and wanted else tables[0]
    )
    confidence = first.numbers(q.exactly("confidence"), np.nan)
    kept = confident_rows(confidence, min_confidence, first.source)
    return [without_strays(first if kept.all() else first.take(kept)), *tables[1:]]


def area_for(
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
            "{CRS} must be projected, so that cells have a size in metres. Choose UTM or polar "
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
    if outline and (twist := self_intersection(rings)) is not None:
        raise FirnlineError(
            "{} crosses itself at {:.7g}, {:.7g}. Mend it there, or with QGIS's Fix geometries.",
            [outline.table.source, *transform(twist[None], crs, outline.table.crs)[0]],
        )
    if corners and rings:
        vertices = np.concatenate(rings)[:, :2]
        if np.any((vertices < corners[0] - 1) | (vertices > corners[1] + 1)):
            warn("{EXTENT} cuts the outline, so the volume and the totals are of a part of it.")
    return map_area(points, crs, cell_m, corners, rings), crs


def on_one_surface(
    tables: list[Table],
    field: str,
    kind: str,
    dem: Raster | None,
    choice: str,
    geoid: Raster | None,
) -> tuple[list[Table], Heights]:
    """The tables as of the DEM, and the first one's heights."""
    picks = [PickTable.of(table) for table in tables]
    heights = [
        reconciled(survey, None if kind == "other" else dem, choice, geoid) for survey in picks
    ]
    found = [as_of_dem(*survey, field == "depth_m") for survey in zip(tables, picks, heights)]
    first = heights[0]
    if len(first.visits) > 1 and kind == "depth" and not (dem and first.hold):
        warn(
            "The depths are from {}, and were gridded as they are. If the surface has changed "
            "between those, give a {DEM} of one date, or grid each date alone.",
            [" and ".join(first.visits)],
        )
    return found, first


def soundings_of(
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
    rows = horizon_rows(tables[0], wanted) if has_picks else {}
    has_seismic = len(tables) > has_picks
    if has_seismic and rows and BED not in rows:
        warn(
            "The seismic points belong to the horizon '{}', and were not joined with {}. If that "
            "is the bed, rename it.",
            [BED, ", ".join(rows)],
        )
    data = {
        name: place.values(tables[0].take(of_horizon), field, kind, sd_field)
        for name, of_horizon in rows.items()
    }
    if data and not has_seismic and not any(map(len, data.values())):
        raise FirnlineError(
            "{} has no value of '{}' at any position. Check {FIELD}.", [tables[0].source, field]
        )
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


@dataclass(frozen=True)
class Mapper:
    """How each horizon is kriged. The `glacier` guides the bed, and `top` is the ice surface."""

    field: str
    kind: str
    area: MapArea
    max_distance_m: float | None
    glacier: Glacier | None
    top: np.ndarray | None

    @property
    def side_by_side(self) -> int:
        """How many horizons may be mapped at once."""
        return _CELLS_AT_ONCE // self.area.cell_area_m2.size

    def _kriged(self, name: str, data: Soundings) -> Surface:
        area, glacier, top = self.area, self.glacier, self.top
        if not (glacier and name == BED and self.kind != "other" and len(data) >= MIN_PLACES):
            return map_surface(data, area, self.max_distance_m)
        if self.kind == "depth":
            return self._guided(data, glacier)
        if top is None or not glacier.dem:
            note("Elevations are only guided by the outline if there is a DEM.")
            return map_surface(data, area, self.max_distance_m)
        thickness = glacier.place.thickness(data, glacier.dem, area, top)
        return _flipped(self._guided(thickness, glacier), area, top)

    def _guided(self, thickness: Soundings, glacier: Glacier) -> Surface:
        guide = glacier.guided(thickness)
        return map_surface(thickness, self.area, self.max_distance_m, None, *guide)

    def surface(self, name: str, data: Soundings) -> Surface:
        with concerning(worded("Horizon {}", [name])):
            surface = self._kriged(name, data)
        if self.field.lower().startswith(_NEVER_NEGATIVE) and data.value.min() >= 0:
            surface = replace(surface, value=np.maximum(surface.value, 0))
        if surface.is_profile:
            warn(
                "The soundings of {} lie along one straight line, so this is a profile and has no "
                "volume. A map needs a second line.",
                [name],
            )
        return surface


def warn_of_unsounded(stack: Stack) -> None:
    if stack.unsounded_share > _MUCH_UNSOUNDED or stack.blank_share > _MUCH_BLANK:
        warn(
            "{:.0%} of the volume is far from any sounding, and {:.0%} of it lies in cells that "
            "the map leaves blank.",
            [stack.unsounded_share, stack.blank_share],
        )


def report_totals(report: Report, stack: Stack, area: MapArea, unit: str, is_of_dem: bool) -> None:
    if not np.isfinite(stack.total):
        return
    extent = "within the outline" if area.outline is not None else "of the mapped cells"
    is_volume, is_large = np.isfinite(stack.volume_m3), abs(stack.total) > 1e6
    of = "thickness" if is_volume else "value"
    total_unit = "million " * is_large + (
        unit.replace("m", "m³", 1) if unit in _HEIGHTS else f"{unit} × m²"
    )
    total, sd = np.array([stack.total, stack.total_sd]) / (1e6 if is_large else 1)
    numbers = {
        f"Area {extent}": f"{stack.area_m2 / 1e6:.4g} km²",
        f"Mean {of}": with_error(stack.mean, stack.total_sd / stack.area_m2, unit),
        f"Greatest {of}": f"{stack.maximum:.3g} {unit}"
        if stack.maximum < 1e3
        else f"{stack.maximum:.0f} {unit}",
        "Volume" if is_volume else "Total": with_error(total, sd, total_unit),
    }
    if is_volume:
        numbers["Share of it far from any sounding"] = f"{stack.unsounded_share:.0%}"
        numbers["Share of it in blank cells"] = f"{stack.blank_share:.0%}"
        numbers["Thickness and volume are as of"] = "the DEM" if is_of_dem else "the survey"
    report.numbers(f"Totals of {next(iter(stack.values))}", numbers)


def report_surfaces(
    report: Report, surfaces: dict[str, Surface], stack: Stack, area: MapArea, unit: str
) -> None:
    for name, image in stack.values.items():
        surface = surfaces[name]
        model, test = surface.model, surface.validation
        numbers = {
            "Soundings after thinning": len(surface.data),
            "Variogram": f"Matérn blend of smoothness {model.smoothness:.2f}, range "
            f"{model.range_m:.0f} m, "
            f"sd {rounded(model.sill**0.5, unit)}, nugget's sd {rounded(model.nugget**0.5, unit)}",
            "Anisotropy": "{:.2f} : 1, longest at {:.0f}° from grid north".format(
                *model.anisotropy
            ),
            "Trend": "linear" if model.trend else "none",
            f"Cross-validation RMSE, blocks of {test.block_m.min():.0f} to "
            f"{test.block_m.max():.0f} m left out": rounded(test.rmse, unit),
            "Coverage within one and two sd (68 and 95 % "
            "are right)": f"{test.coverage(1):.0%} and {test.coverage(2):.0%}",
            "Cells left empty beyond": f"{surface.reach_m:.0f} m"
            if surface.reach_m
            else "no limit",
        }
        report.numbers(name, numbers)
        shared = {_SHARED: float(np.median(surface.data.shared_sd[~surface.data.is_slope]))}
        usual_sd = float(np.nanmedian(stack.sds[name]))
        report.budget("a usual cell", with_rest(shared, _BETWEEN, usual_sd), unit)
        if name == next(iter(stack.values)) and np.isfinite(stack.volume_m3):
            shared = {_SHARED: (surface.coarse or surface).volume_shared_m3 / 1e6}
            causes = with_rest(shared, _BETWEEN, stack.volume_sd_m3 / 1e6)
            report.budget("the volume", causes, "million m³")
        report.figure(
            f"{name}: surface, uncertainty, variogram and cross-validation.",
            surface_figure,
            surface,
            image,
            area,
            unit,
        )
    report.assume(
        "The surface is equally rough everywhere. Where it is not, as at valley walls, the "
        "stated error is too small.",
        "Errors that the whole survey shares are added in full to each cell and to the volume.",
    )
    if area.outline is not None:
        report.assume(
            "Within an outline, the bed far from soundings follows the glacier's shape and slope. "
            "The cross-validation shown is that of the kriging alone."
        )
    if area.outline is not None or stack.elevations:
        report.assume("The errors of the DEM and of the outline are not included.")
