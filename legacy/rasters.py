"""Outlines as WKB, laid on a grid through GDAL."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..formats.gdal_errors import gdal_failure
from ..formats.gdal_library import gdal, ogr
from ..formats.raster import _in_memory, _vector_store
from ..geophysics.surfaces.grid import Grid
from ..geophysics.surfaces.mapping import MapArea
from ..workflows.steps import map_area as successor


def inside_polygons(grid: Grid, polygons_wkb: Sequence[bytes]) -> np.ndarray:
    """Which cells have their centre in a polygon."""
    with gdal_failure("The outline cannot be laid on the grid ({}). Run 'Fix geometries' on it."):
        raster = _in_memory(grid, "", {"": np.zeros((grid.rows, grid.columns), np.float32)})
        store = _vector_store()
        layer = store.CreateLayer("outline")
        for wkb in polygons_wkb:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
            layer.CreateFeature(feature)
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1])
        return raster.ReadAsArray() > 0


def map_area(
    points: np.ndarray,
    crs: str,
    cell_m: float | None,
    extent: Sequence[Sequence[float]] | None = None,
    outline_wkb: Sequence[bytes] = (),
    outline_points: np.ndarray | None = None,
) -> MapArea:
    area = successor.map_area(
        points, crs, cell_m, extent, [outline_points] if outline_points is not None else []
    )
    return replace(area, outline=inside_polygons(area.grid, outline_wkb) if outline_wkb else None)
