from __future__ import annotations

from typing import TYPE_CHECKING

from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import note, stage, steps, warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Crs, Extent, FieldName, MaybeNumber, Number, Switch, Text
from ..core.layer_inputs import MaybeShapes, MaybeTable, RasterInput, Source
from ..core.outputs import LayerOutput, RasterOutput, ReportOutput, Result

if TYPE_CHECKING:
    import numpy as np

    from ...formats.tables.soundings import Placement
    from ...formats.tables.table import Table
    from ...geophysics.surfaces.mapping import MapArea, Surface
    from ...geophysics.surfaces.soundings import Soundings
    from ...geophysics.surfaces.stack import Stack


class GridSurface(Algorithm):
    """Kriges picks or thicknesses into a surface, with its uncertainty, elevation and contours.

    The variogram is chosen by how well it predicts blocks of data that were left out. Each horizon
    becomes a band, the deepest first, and the others also arrive as layers of their own.
    """

    title = "Grid surfaces"
    keywords = "kriging, interpolate, bed, thickness, surface, volume, contour, uncertainty"

    INPUT = MaybeTable("Points", "Picks with depth, or any points with a thickness or elevation.")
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
    )
    ZERO_MARGIN = Switch(
        "Zero thickness at the margin",
        "Not applied where soundings show thick ice at the outline, as at divides and fronts.",
        False,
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
        "between lines.",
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

    def execute(self) -> None:
        from ...formats.tables.contents import located, warn_of_unconverted, without_doubtful
        from ...formats.tables.soundings import Placement, guess_kind, horizon_rows, value_field
        from ...geophysics.surfaces.mapping import map_surface
        from ...geophysics.surfaces.soundings import Soundings
        from ...geophysics.surfaces.stack import stack_surfaces

        tables = [located(table, self.CRS) for table in (self.INPUT, self.BED_POINTS) if table]
        if not tables:
            raise FirnlineError("There is nothing to grid. Give points as INPUT, or BED_POINTS.")
        tables[0] = without_doubtful(tables[0], self.MIN_CONFIDENCE)
        field = value_field(tables[0], self.FIELD)
        kind = guess_kind(field) if self.QUANTITY == "auto" else self.QUANTITY
        area, crs = self._area(tables)
        place = Placement(crs, area.unit_m)
        note(
            f"'{field}' is gridded as {kind}, on {area.grid.columns} × {area.grid.rows} cells of "
            f"{area.grid.cell:g} map units."
        )

        warn_of_unconverted(tables[0], field)
        wanted = BED if self.HORIZON.lower() == BED else self.HORIZON
        rows = horizon_rows(tables[0], wanted) if self.INPUT else {}
        if self.BED_POINTS and rows and BED not in rows:
            warn(
                f"The seismic points belong to the horizon '{BED}', and were not joined with "
                f"{', '.join(rows)}. If that is the bed, rename it."
            )
        data = {
            name: place.values(tables[0].take(own), field, kind, self.SD_FIELD)
            for name, own in rows.items()
        }
        if self.BED_POINTS and kind != "other" and wanted in ("", BED):
            seismic = place.bed_points(tables[-1], kind, self.DEM)
            data[BED] = Soundings.joined(data[BED], seismic) if BED in data else seismic
        surfaces = {}
        with stage(0, 0.85):
            for name in steps(data):
                try:
                    with concerning(f"Horizon {name}"):
                        margin = (
                            self._margin(data[name], kind, place)
                            if name == BED or len(data) == 1
                            else None
                        )
                        surfaces[name] = map_surface(data[name], area, self.MAX_DISTANCE, margin)
                except FirnlineError as error:
                    if len(data) == 1:
                        raise
                    warn(f"{error} It was left out.")
        if not surfaces:
            raise FirnlineError("No horizon could be gridded. The warnings say why.")
        with stage(0.85, 1):
            stack = stack_surfaces(
                surfaces, kind, area, self._ice_surface(tables, area, place, kind)
            )
            self._write(stack, area, crs, kind if kind != "other" else field)
        self._report(surfaces, stack, area)

    def _area(self, tables: list[Table]) -> tuple[MapArea, str]:
        import numpy as np

        from ...formats.crs import first_projected, is_projected, transform
        from ...formats.map_area import map_area
        from ...formats.tables.contents import points_of

        first = tables[0]
        if not np.isfinite(points_of(first)).any():
            raise FirnlineError(
                f"{first.source} has no positions to grid. Import the lines again with POSITIONS."
            )
        if self.CRS and first.crs != self.CRS and not is_projected(self.CRS):
            raise FirnlineError(
                "CRS must be projected, so that cells have a size in metres. Choose UTM or polar "
                "stereographic."
            )
        crs = first_projected(
            [self.CRS, first.crs, self.DEM.crs if self.DEM else ""], points_of(first), first.crs
        )
        points = np.concatenate([transform(points_of(table), table.crs, crs) for table in tables])
        extent, outline = self.EXTENT and self.EXTENT(crs), self.OUTLINE
        if not outline:
            return map_area(points, crs, self.CELL_SIZE, extent), crs
        vertices = np.concatenate([ring for _, ring in outline.parts(crs)])
        return map_area(points, crs, self.CELL_SIZE, extent, outline.wkb(crs), vertices), crs

    def _margin(self, data: Soundings, kind: str, place: Placement) -> Soundings | None:
        if not self.ZERO_MARGIN:
            return None
        from ...formats.tables.soundings import margin_soundings

        if not self.OUTLINE or kind == "other" or (kind == "elevation" and not self.DEM):
            raise FirnlineError(
                "ZERO_MARGIN needs an OUTLINE, and depths or else elevations with a DEM."
            )
        rings = self.OUTLINE.dissolved().parts(place.crs)
        is_open = self.OPEN_MARGINS.nearness(place.crs) if self.OPEN_MARGINS else None
        return margin_soundings(
            [ring for _, ring in rings],
            data,
            place,
            self.DEM if kind == "elevation" else None,
            is_open,
        )

    def _ice_surface(
        self, tables: list[Table], area: MapArea, place: Placement, kind: str
    ) -> np.ndarray | None:
        from ...formats.tables.soundings import ice_surface

        if kind == "other" or not (
            self.DEM or self.ELEVATION.wanted or self.CONTOURS.wanted or kind == "elevation"
        ):
            return None
        surface = ice_surface(tables, self.DEM, area, place)
        if surface is None and kind == "depth" and self.ELEVATION.wanted:
            warn("The points have no surface heights, so there is no ELEVATION. Give a DEM.")
        return surface

    def _write(self, stack: Stack, area: MapArea, crs: str, quantity: str) -> None:
        from ...formats.raster import contour_lines
        from ...geophysics.surfaces.stack import contour_levels
        from ..core.styles import DEPTH_RAMP, ELEVATION_RAMP, ERROR_RAMP

        self.OUTPUT.write(
            area.grid,
            crs,
            stack.values,
            quantity,
            ELEVATION_RAMP if quantity == "elevation" else DEPTH_RAMP,
        )
        self.UNCERTAINTY.write(area.grid, crs, stack.sds, "uncertainty", ERROR_RAMP)
        if stack.elevations:
            self.ELEVATION.write(area.grid, crs, stack.elevations, "elevation", ELEVATION_RAMP)
        if self.CONTOURS.wanted:
            lines = [
                (name, *line)
                for name, image in (stack.elevations or stack.values).items()
                for line in contour_lines(
                    area.grid, image, contour_levels(image, self.CONTOUR_INTERVAL)
                )
            ]
            names, levels, vertices = zip(*lines) if lines else ((), (), ())
            self.CONTOURS.write(
                {
                    "horizon": names,
                    "level_m": levels,
                    "kind": "elevation" if stack.elevations else quantity,
                },
                vertices,
                crs,
            )
        self.VOLUME, self.VOLUME_SD = stack.volume_m3, stack.volume_sd_m3

    def _report(self, surfaces: dict[str, Surface], stack: Stack, area: MapArea) -> None:
        from ...figures.surfaces import surface_figure
        from ..core.report import with_error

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
            if name == next(iter(stack.values)) and self.VOLUME is not None:
                extent = "within the outline" if self.OUTLINE else "under the mapped cells"
                numbers[f"Volume {extent}"] = with_error(
                    stack.volume_m3 / 1e6, stack.volume_sd_m3 / 1e6, "million m³"
                )
            self.REPORT.numbers(name, numbers)
            self.REPORT.figure(
                f"{name}: surface, uncertainty, variogram and cross-validation.",
                surface_figure,
                surface,
                image,
                area,
            )
        self.REPORT.assume(
            "The surface is equally rough everywhere. Where it is not, as at valley walls, the "
            "stated error is too small.",
            "Errors that the whole survey shares are added in full to each cell and to the volume.",
            "The errors of the DEM and of the outline are not included.",
        )
