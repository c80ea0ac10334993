"""Lay a grid in a CRS, and work out how its map units relate to the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.ndimage import zoom

from ...formats.crs import ground_steps, metres_per_unit
from ...geophysics.errors import FirnlineError
from ...geophysics.surfaces.grid import Grid, round_step
from ...geophysics.surfaces.mapping import MapArea
from ...geophysics.surfaces.outline import area_of, cells_inside

_CELLS_ACROSS = 300
_FILLED_CELLS, _MOST_CELLS = 25_000, 1_000_000  # for volumes and the guide


def map_area(
    points: np.ndarray,
    crs: str,
    cell_m: float | None,
    extent: Sequence[Sequence[float]] | None = None,
    rings: Sequence[np.ndarray] = (),
) -> MapArea:
    """A grid over the extent; else over the outline; else over the points and a rim around them."""
    covered = np.array(extent) if extent else np.concatenate(rings) if rings else points
    low, high = np.nanmin(covered[:, :2], axis=0), np.nanmax(covered[:, :2], axis=0)
    width = float((high - low).max())
    if not width > 0:
        raise FirnlineError(
            "The points are all at one place, or the {EXTENT} is empty. Check the layers and "
            "their CRS."
        )
    rim = 0.05 * width * (covered is points)
    cell = cell_m / metres_per_unit(crs) if cell_m else round_step(width / _CELLS_ACROSS)
    grid = Grid.covering(low - rim, high + rim, cell, snap=not extent)

    inside_low, inside_high = low - rim, high + rim
    filled = np.prod(inside_high - inside_low)
    if rings:
        vertices = np.concatenate(rings)[:, :2]
        inside_low = np.maximum(low, np.nanmin(vertices, axis=0))
        inside_high = np.maximum(
            np.minimum(high, np.nanmax(vertices, axis=0)), inside_low + cell / 100
        )
        filled = area_of(rings)
    coarse = _area(grid_within(inside_low, inside_high, filled), crs, rings)
    return replace(_area(grid, crs, rings), unit_m=coarse.unit_m, for_volume=coarse)


def grid_within(low: np.ndarray, high: np.ndarray, filled: float) -> Grid:
    """A grid over a box, with a set number of cells in the `filled` area of it."""
    box = float(np.prod(high - low))
    cell = np.sqrt(np.clip(filled, box * _FILLED_CELLS / _MOST_CELLS, box) / _FILLED_CELLS)
    return Grid.covering(
        low, high, max(cell, float(np.max(high - low)) / _MOST_CELLS**0.5 / 4), snap=False
    )


def _area(grid: Grid, crs: str, rings: Sequence[np.ndarray]) -> MapArea:
    left, right, bottom, top = grid.bounds
    lattice = np.stack(
        np.meshgrid(np.linspace(left, right, 9), np.linspace(top, bottom, 9)), axis=-1
    )
    unit_m2 = (
        np.abs(np.linalg.det(ground_steps(lattice.reshape(-1, 2), crs)))
        .reshape(9, 9)
        .astype(np.float32)
    )
    cell_area_m2 = zoom(
        unit_m2 * grid.cell**2, (grid.rows / 9, grid.columns / 9), order=1, mode="nearest"
    )
    inside = cells_inside(grid, rings) if rings else None
    return MapArea(grid, float(np.sqrt(unit_m2[4, 4])), cell_area_m2, inside)
