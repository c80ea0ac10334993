"""Polygons as rings of vertices: outer rings anticlockwise, and holes clockwise."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..crossings import find_crossings
from ..geodesy import interpolate_rows, path_length_m
from .grid import Grid

_NEAR_CELLS, _TWIST_CELLS = 1000, 200
_UNTWISTED = 0.7  # of its area; outlines that were traced by hand often have small loops


def _signed_area(ring: np.ndarray) -> float:
    x, y = (ring[:, :2] - ring[0, :2]).T
    return float(np.sum(x * np.roll(y, -1) - y * np.roll(x, -1)) / 2)


def wound(ring: np.ndarray, is_outer: bool) -> np.ndarray:
    """The ring, running the way that its kind should."""
    return ring if (_signed_area(ring) > 0) == is_outer else ring[::-1].copy()


def cells_inside(grid: Grid, rings: Sequence[np.ndarray]) -> np.ndarray:
    """Which cells have their centre in a polygon: those that the rings wind around."""
    starts = np.concatenate([ring[:, :2] for ring in rings])
    ends = np.concatenate([np.roll(ring[:, :2], -1, axis=0) for ring in rings])
    (x0, y0), (x1, y1) = (grid.place(points).T - 0.5 for points in (starts, ends))
    known = np.isfinite(x0 + y0 + x1 + y1)
    first, stop = (
        np.clip(np.ceil(np.where(known, y, 0)), 0, grid.rows).astype(np.int64)
        for y in (np.minimum(y0, y1), np.maximum(y0, y1))
    )
    count = stop - first
    edge = np.repeat(np.arange(len(count)), count)
    row = np.arange(count.sum()) - (np.cumsum(count) - stop)[edge]
    x = x0[edge] + (row - y0[edge]) * (x1 - x0)[edge] / (y1 - y0)[edge]
    turns = np.zeros((grid.rows, grid.columns + 1), dtype=np.int16)
    column = np.clip(np.ceil(x), 0, grid.columns).astype(np.int64)
    np.add.at(turns, (row, column), np.sign(y1 - y0)[edge].astype(np.int16))
    return np.cumsum(turns, axis=1, dtype=np.int16)[:, :-1] != 0


def densified(paths: Sequence[np.ndarray], spacing: float) -> np.ndarray:
    """Evenly spaced points along lines or rings."""
    lengths = (path_length_m(path[:, :2]) for path in paths)
    return np.concatenate(
        [
            interpolate_rows(np.arange(0, s[-1] + 1e-9, spacing), s, p[:, :2])
            for p, s in zip(paths, lengths)
        ]
    )


def area_of(rings: Sequence[np.ndarray]) -> float:
    return sum(map(_signed_area, rings))


def self_intersection(rings: Sequence[np.ndarray]) -> np.ndarray | None:
    """Where a ring crosses itself, if so much of it runs the wrong way that its area is spoilt."""
    for ring in (ring[:, :2] for ring in rings if np.isfinite(ring[:, :2]).all()):
        if len(ring) < 5 or not (size := np.ptp(ring, axis=0).max()):
            continue
        grid = Grid.covering(ring.min(axis=0), ring.max(axis=0), size / _TWIST_CELLS)
        if abs(_signed_area(ring)) < _UNTWISTED * cells_inside(grid, [ring]).sum() * grid.cell**2:
            path = np.pad(densified([ring], grid.cell), ((0, 0), (0, 1)))
            if len(found := find_crossings([path], np.inf)):
                return path[round(found.vertex[0, 0]), :2]
    return None


def are_near(
    points: np.ndarray, paths: Sequence[np.ndarray], distance: float, is_area: bool
) -> np.ndarray:
    """Which points are within a distance of lines, or of polygons and all that is in them."""
    near = cKDTree(densified(paths, distance / 4)).query(points)[0] <= distance
    if is_area and len(points) > 1:
        low, high = points.min(axis=0), points.max(axis=0)
        grid = Grid.covering(low, high, (high - low).max() / _NEAR_CELLS)
        near |= grid.at(cells_inside(grid, paths), points)
    return near
