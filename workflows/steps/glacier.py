"""An outline and a DEM as what guides a thickness between and beyond its soundings."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import binary_dilation, binary_erosion

from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m
from ...geophysics.surfaces import margins as margin
from ...geophysics.surfaces.far_field import FarField
from ...geophysics.surfaces.guide import glacier_guide
from ...geophysics.surfaces.mapping import MIN_PLACES
from ...geophysics.surfaces.outline import are_near, area_of, cells_inside
from ...geophysics.surfaces.soundings import Soundings
from .map_area import grid_within
from .soundings import Placement

_DRAWN_REACH = 0.004  # of the outline's length: a divide or a wall that is drawn this near counts
_POINTS_A_CELL = 8  # along the outline, so that the distance to it is not scalloped
_LEAST_WALL_M = 50.0  # a slope is taken over a thickness, and over two cells of a usual DEM
_SHARED_BORDER = "between glaciers"


class Guided(NamedTuple):
    far_field: FarField | None = None
    margins: margin.Margins | None = None


@dataclass(frozen=True)
class Glacier:
    """With the stretches of its outline that the user has drawn as open, and as closed."""

    place: Placement
    outline: Shapes
    opened: Shapes | None = None
    closed: Shapes | None = None
    dem: Raster | None = None

    def _heights_m(self, points_m: np.ndarray) -> np.ndarray:
        if self.dem is None:
            return np.full(len(points_m), np.nan)
        return self.dem.sample(points_m / self.place.unit_m, self.place.crs)

    def _near(self, drawn: Shapes | None, points_m: np.ndarray, reach_m: float) -> np.ndarray:
        if drawn and (paths := self.place.parts_m(drawn)):
            return are_near(points_m, paths, reach_m, drawn.is_area)
        return np.zeros(len(points_m), dtype=bool)

    def _margins(
        self, rings_m: list[np.ndarray], thickness: Soundings, cell_m: float, usual_m: float
    ) -> tuple[margin.Margins, np.ndarray]:
        """As the soundings and the user have them; and the points that a wall closes."""
        found = margin.Margins.along(rings_m, spacing_m := cell_m / _POINTS_A_CELL)
        points_m, length_m = found.points_m, sum(path_length_m(ring_m)[-1] for ring_m in rings_m)
        beyond = spacing_m, max(usual_m, _LEAST_WALL_M), self._heights_m
        rings = np.split(points_m, np.flatnonzero(np.diff(found.ring)) + 1)
        is_wall, goes_on = np.hstack([margin.ground_beyond(ring, *beyond) for ring in rings])
        reach_m = max(_DRAWN_REACH * length_m, cell_m)
        opened, closed = (
            self._near(paths, points_m, reach_m) for paths in (self.opened, self.closed)
        )
        is_thick = margin.beside_thick_ice(points_m, thickness, cell_m / 2)
        found.cause[margin.through_ice(is_thick, goes_on)] = margin.BY_SOUNDINGS
        found.cause[opened] = margin.BY_USER
        found.cause[closed] = margin.CLOSED
        return found, closed | (is_wall & ~opened)

    def guided(self, thickness: Soundings) -> Guided:
        """The thickness that the outline and the DEM imply, as far as the soundings bear that out.

        There is none if too few of them are on the glacier.
        """
        rings_m = self.place.parts_m(self.outline)
        vertices_m, area_m2 = np.concatenate(rings_m), area_of(rings_m)
        low, high = np.nanmin(vertices_m, axis=0), np.nanmax(vertices_m, axis=0)
        rim_m = 3 * grid_within(low, high, area_m2).cell
        grid = grid_within(low - rim_m, high + rim_m, area_m2)
        inside, (left, right, bottom, top) = cells_inside(grid, rings_m), grid.bounds
        x, y = thickness.points_m.T
        on_grid = (x > left) & (x < right) & (y > bottom) & (y < top)
        thickness = thickness.take(
            on_grid & grid.at(binary_dilation(inside, iterations=2), thickness.points_m)
        )
        if len(np.unique(thickness.points_m[~thickness.is_slope], axis=0)) < MIN_PLACES:
            source = self.outline.table.source
            warn("Too few soundings lie within {} for it to guide the bed.", [source])
            return Guided()

        usual_m = float(np.median(thickness.value[~thickness.is_slope]))
        margins, is_wall = self._margins(rings_m, thickness, grid.cell, usual_m)
        is_border = grid.at(binary_erosion(inside, np.ones((3, 3))), margins.points_m)
        margins.cause[is_border] = _SHARED_BORDER
        outline_m = margins.points_m[~is_border]
        surface_m = self._heights_m(grid.centres()).reshape(inside.shape)
        guide = glacier_guide(grid, inside, margins.closed_m, outline_m, surface_m, usual_m)
        length_m = len(outline_m) * grid.cell / _POINTS_A_CELL
        far_field = FarField.of(thickness, guide, area_m2 / length_m)
        if far_field.guide_weight < 0.5:  # as in a window on an ice sheet
            margins.cause[margins.cause == margin.CLOSED] = margin.NOT_THINNING
        # Thick ice close to a wall would make the guide's whole glacier too thick. So walls close
        # the margin only now, for the map.
        margins.cause[is_wall & ~is_border] = margin.CLOSED
        note(
            "{:.0%} of the outline is taken as a margin where the ice ends. Cross-validation gives "
            "the guide by shape{} a weight of {:.0%}.",
            [
                len(margins.closed_m) / len(outline_m),
                " and slope" * bool(self.dem),
                far_field.guide_weight,
            ],
        )
        return Guided(far_field, margins)
