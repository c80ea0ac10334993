"""An outline and a DEM as what guides a thickness between and beyond its soundings."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import binary_dilation, binary_erosion

from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m
from ...geophysics.surfaces.far_field import FarField
from ...geophysics.surfaces.guide import glacier_guide
from ...geophysics.surfaces.mapping import MIN_PLACES, closed_margin
from ...geophysics.surfaces.outline import are_near, area_of, cells_inside, dotted
from ...geophysics.surfaces.soundings import Soundings
from .map_area import grid_within
from .soundings import Placement

_OPEN_REACH = 0.004  # of the outline's length: a divide that is drawn this near opens it


def guided(
    thickness: Soundings,
    place: Placement,
    outline: Shapes,
    open_margins: Shapes | None,
    dem: Raster | None,
) -> FarField | None:
    """The thickness that the outline and the DEM imply, as far as the soundings bear that out.

    None if too few of them are on the glacier.
    """
    rings_m = place.parts_m(outline)
    vertices_m, area_m2 = np.concatenate(rings_m), area_of(rings_m)
    low, high = np.nanmin(vertices_m, axis=0), np.nanmax(vertices_m, axis=0)
    rim_m = 3 * grid_within(low, high, area_m2).cell
    grid = grid_within(low - rim_m, high + rim_m, area_m2)
    inside, length_m = cells_inside(grid, rings_m), sum(path_length_m(own)[-1] for own in rings_m)
    left, right, bottom, top = grid.bounds
    x, y = thickness.points_m.T
    on_grid = (x > left) & (x < right) & (y > bottom) & (y < top)
    thickness = thickness.take(
        on_grid & grid.at(binary_dilation(inside, iterations=2), thickness.points_m)
    )
    if len(np.unique(thickness.points_m[~thickness.is_slope], axis=0)) < MIN_PLACES:
        warn("Too few soundings lie within {} for it to guide the bed.", [outline.table.source])
        return None
    inner = binary_erosion(inside, np.ones((3, 3)))  # holds the borders between neighbours

    outline_m = dotted(rings_m, grid.cell / 2)
    closed_m = closed_margin(rings_m, thickness, grid.cell / 2)[0]
    outline_m, closed_m = (points[~grid.at(inner, points)] for points in (outline_m, closed_m))
    if open_margins and (paths := place.parts_m(open_margins)):
        reach_m = max(_OPEN_REACH * length_m, grid.cell)
        closed_m = closed_m[~are_near(closed_m, paths, reach_m, open_margins.is_area)]
    surface_m = (
        dem.sample(grid.centres() / place.unit_m, place.crs).reshape(inside.shape) if dem else None
    )
    usual_m = float(np.median(thickness.value[~thickness.is_slope]))
    guide = glacier_guide(grid, inside, closed_m, outline_m, surface_m, usual_m)
    far_field = FarField.of(thickness, guide, 2 * area_m2 / grid.cell / len(outline_m))
    note(
        "{:.0%} of the outline is taken as a margin where the ice ends. Cross-validation gives "
        "the guide by shape{} a weight of {:.0%}.",
        [len(closed_m) / len(outline_m), " and slope" * bool(dem), far_field.guide_weight],
    )
    return far_field
