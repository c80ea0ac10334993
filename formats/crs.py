"""Coordinate reference systems, for whole arrays. A CRS is WKT or "EPSG:n"; "" is a local grid."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from osgeo import osr

from ..geophysics.geodesy import LocalFrame, to_geocentric
from .gdal_errors import gdal_failure

WGS84 = "EPSG:4326"
_CHUNK = 100_000


def reference(crs: str) -> osr.SpatialReference:
    with gdal_failure("The coordinate reference system is not understood ({}). Choose another."):
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


@lru_cache(maxsize=32)
def is_projected(crs: str) -> bool:
    return bool(crs) and bool(reference(crs).IsProjected())


def metres_per_unit(crs: str) -> float:
    """The nominal length of a map unit, without the projection's scale factor."""
    return float(reference(crs).GetLinearUnits()) if crs else 1.0


def transform(points: np.ndarray, source: str, target: str) -> np.ndarray:
    """Rows of x, y in another CRS; NaN where they have no place in it."""
    if source == target or not source or not target:
        return points[:, :2].astype(float)
    result = np.full((len(points), 2), np.nan)
    known = np.isfinite(points[:, :2]).all(axis=1)
    systems = reference(source), reference(target)
    if systems[0].IsGeographic():
        known &= np.abs(points[:, 1]) <= 90
    rows = np.flatnonzero(known)
    with gdal_failure("Coordinates cannot be transformed ({}). Check the layer's CRS."):
        operation = osr.CoordinateTransformation(*systems)
        for start in range(0, len(rows), _CHUNK):
            part = rows[start : start + _CHUNK]
            result[part] = np.array(operation.TransformPoints(points[part, :2].tolist()))[:, :2]
    return np.where(np.isfinite(result), result, np.nan)


def suitable_crs(longitude: np.ndarray, latitude: np.ndarray) -> str:
    """The UTM zone of a survey, or polar stereographic near a pole and for wide polar surveys."""
    if not np.isfinite(longitude + latitude).any():
        return WGS84
    centre = LocalFrame.around(longitude, latitude)
    wide = np.nanmax(np.abs(centre.project(longitude, latitude))) > 300e3
    if centre.latitude < -60:
        return "EPSG:3031"
    if centre.latitude > (60 if wide else 80):
        return "EPSG:3413"
    zone = int((centre.longitude + 180) // 6) % 60 + 1
    return f"EPSG:{(32600 if centre.latitude >= 0 else 32700) + zone}"


def ground_metres(points: np.ndarray, crs: str) -> np.ndarray:
    """Points as three Cartesian coordinates, between which distances are true metres."""
    if not crs:
        return np.column_stack([points[:, :2], np.zeros(len(points))])
    return to_geocentric(*transform(points, crs, WGS84).T)


def ground_steps(points: np.ndarray, crs: str) -> np.ndarray:
    """For each point of a projected CRS, the 2 × 2 matrix from map steps to metres east, north.

    It holds the unit, the scale factor and the grid convergence.
    """
    if not crs:
        return np.tile(np.eye(2), (len(points), 1, 1))
    moves = np.array([[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]])
    around = transform((points[:, None, :2] + moves).reshape(-1, 2), crs, WGS84).reshape(-1, 5, 2)
    local = np.array([LocalFrame(*five[0]).project(*five[1:].T) for five in around])
    return (local[:, :2] - local[:, 2:]).transpose(0, 2, 1) / 2


def first_projected(candidates: list[str], points: np.ndarray, crs: str) -> str:
    """The first candidate that is projected, or one that suits the points. A local grid
    stays one.
    """
    projected = next(filter(is_projected, candidates), "")
    return projected or (crs and suitable_crs(*transform(points, crs, WGS84).T))
