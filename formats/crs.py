"""Coordinate reference systems, for whole arrays. A CRS is WKT or "EPSG:n"; "" is a local grid.

GDAL does the work where it is installed, and pyproj elsewhere.
"""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache

import numpy as np

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import checkpoint
from ..geophysics.geodesy import LocalFrame, to_geocentric
from .gdal_errors import gdal_failure
from .gdal_library import osr

WGS84 = "EPSG:4326"
_WGS84_3D, _GEOIDS = "EPSG:4979", ("EPSG:4326+3855", "EPSG:4326+5773")
_CHUNK = 100_000
_NOT_UNDERSTOOD = "The coordinate reference system is not understood ({}). Choose another."


def reference(crs: str) -> osr.SpatialReference:
    with gdal_failure(_NOT_UNDERSTOOD):
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


@lru_cache(maxsize=32)
def _traits(crs: str) -> tuple[bool, bool, float]:
    """Whether it is projected, whether it is geographic, and the length of its unit."""
    if osr is not None:
        system = reference(crs)
        return bool(system.IsProjected()), bool(system.IsGeographic()), system.GetLinearUnits()
    import pyproj

    try:
        parsed = pyproj.CRS(crs)
    except pyproj.exceptions.CRSError as error:
        raise FirnlineError(_NOT_UNDERSTOOD, [error]) from error
    unit_m = parsed.axis_info[0].unit_conversion_factor if parsed.is_projected else 1.0
    return parsed.is_projected, parsed.is_geographic, unit_m


def is_projected(crs: str) -> bool:
    return bool(crs) and _traits(crs)[0]


def is_in_degrees(crs: str) -> bool:
    return bool(crs) and _traits(crs)[1]


@lru_cache(maxsize=32)
def area_of_use(crs: str) -> tuple[float, float, float, float]:
    """West, south, east and north in degrees; the whole Earth if the CRS does not say."""
    if osr is not None:
        if area := reference(crs).GetAreaOfUse():
            sides = ("west_lon", "south_lat", "east_lon", "north_lat")
            return tuple(getattr(area, f"{side}_degree") for side in sides)  # type: ignore[return-value]
    else:
        import pyproj

        if area := pyproj.CRS(crs).area_of_use:
            return tuple(area.bounds)  # type: ignore[return-value]
    return -180.0, -90.0, 180.0, 90.0


def name_of(crs: str) -> str:
    """Its code, or the name in its WKT."""
    return crs.split('"')[1] if '"' in crs else crs or "A local grid"


def metres_per_unit(crs: str) -> float:
    """The nominal length of a map unit, without the projection's scale factor."""
    return _traits(crs)[2] if crs else 1.0


def _transformed(points: np.ndarray, source: str, target: str) -> np.ndarray:
    if osr is None:
        import pyproj

        operation = pyproj.Transformer.from_crs(source, target, always_xy=True)
        return np.column_stack(operation.transform(*points.T.tolist()))
    systems = reference(source), reference(target)
    with gdal_failure("Coordinates cannot be transformed ({}). Check the layer's CRS."):
        return np.array(osr.CoordinateTransformation(*systems).TransformPoints(points.tolist()))


def transform(points: np.ndarray, source: str, target: str) -> np.ndarray:
    """Rows of x, y in another CRS; NaN where they have no place in it."""
    if source == target or not source or not target:
        return points[:, :2].astype(float)
    result = np.full((len(points), 2), np.nan)
    known = np.isfinite(points[:, :2]).all(axis=1)
    (_, in_degrees, _), _ = _traits(source), _traits(target)
    if in_degrees:
        known &= np.abs(points[:, 1]) <= 90
    rows = np.flatnonzero(known)
    for start in range(0, len(rows), _CHUNK):
        checkpoint()
        part = rows[start : start + _CHUNK]
        result[part] = _transformed(points[part, :2], source, target)[:, :2]
    return np.where(np.isfinite(result), result, np.nan)


def from_earth_centred(points_m: np.ndarray) -> np.ndarray:
    """Rows of longitude, latitude and ellipsoidal height."""
    return _transformed(points_m, "EPSG:4978", _WGS84_3D)


def geoid_heights_m(points: np.ndarray, crs: str) -> np.ndarray:
    """Above the ellipsoid, by EGM2008 or EGM96. NaN if PROJ has the grid of neither."""
    found, degrees = np.full(len(points), np.nan), transform(points, crs, WGS84)
    rows = np.flatnonzero(np.isfinite(degrees).all(axis=1) & bool(crs))
    for geoid in _GEOIDS if len(rows) else ():
        with suppress(FirnlineError):
            on_ellipsoid = np.pad(degrees[rows], ((0, 0), (0, 1)))
            height_m = _transformed(on_ellipsoid, _WGS84_3D, geoid)[:, 2]
            if np.isfinite(height_m).all() and height_m.any():  # with no grid, PROJ changes nothing
                found[rows] = -height_m
                break
    return found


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
