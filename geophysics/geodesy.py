"""True metres and true north on the WGS 84 ellipsoid, at the poles and the antimeridian too."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

SEMI_MAJOR_M = 6378137.0
SEMI_MINOR_M = 6356752.314245
_AXES_M = np.array([SEMI_MAJOR_M, SEMI_MAJOR_M, SEMI_MINOR_M])


def _up(longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    lam, phi = np.radians(longitude), np.radians(latitude)
    return np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)


def to_geocentric(longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    """Earth-centred x, y, z in metres (the last axis) of points on the ellipsoid."""
    normal = _up(longitude, latitude)
    return normal * _AXES_M**2 / np.linalg.norm(normal * _AXES_M, axis=-1, keepdims=True)


def to_geographic(geocentric_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude in degrees of points on, or close to, the ellipsoid."""
    x, y, z = np.moveaxis(geocentric_m / _AXES_M**2, -1, 0)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def from_nmea_deg(angle: np.ndarray) -> np.ndarray:
    """Degrees from NMEA's way of writing them, dddmm.mmm."""
    return np.sign(angle) * (np.abs(angle) // 100 + np.abs(angle) % 100 / 60)


def path_length_m(points_m: np.ndarray) -> np.ndarray:
    """Distance along a polyline at each of its vertices."""
    return np.r_[0.0, np.cumsum(np.linalg.norm(np.diff(points_m, axis=0), axis=1))]


def interpolate_rows(at: np.ndarray, keys: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """`np.interp` for each column of `rows`."""
    return np.stack([np.interp(at, keys, column) for column in rows.T], axis=-1)


def interpolate_track(
    at: np.ndarray, keys: np.ndarray, longitude: np.ndarray, latitude: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Positions between known ones, NaN wherever a neighbour is unknown."""
    return to_geographic(interpolate_rows(at, keys, to_geocentric(longitude, latitude)))


def _east_north_up(longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
    lam, up = np.radians(longitude), _up(longitude, latitude)
    east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
    return np.stack([east, np.cross(up, east), up], axis=-2)


@dataclass(frozen=True)
class LocalFrame:
    """East and north in metres on the plane that touches the ellipsoid at one point.

    Lengths are true to 1 part in 10⁶ within 9 km of that point, and to 0.1 % within 280 km.
    """

    longitude: float
    latitude: float

    @classmethod
    def around(cls, longitude: ArrayLike, latitude: ArrayLike) -> LocalFrame:
        centre = np.nanmean(to_geocentric(longitude, latitude).reshape(-1, 3), axis=0)
        return cls(*map(float, to_geographic(centre)))

    def project(self, longitude: ArrayLike, latitude: ArrayLike) -> np.ndarray:
        offset = to_geocentric(longitude, latitude) - to_geocentric(self.longitude, self.latitude)
        return offset @ _east_north_up(self.longitude, self.latitude)[:2].T

    def unproject(self, east_north_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        axes = _east_north_up(self.longitude, self.latitude)
        on_plane = to_geocentric(self.longitude, self.latitude) + east_north_m @ axes[:2]
        # Drop along the plane's normal onto the ellipsoid: the near root of a quadratic.
        start, down = on_plane / _AXES_M, axes[2] / _AXES_M
        half, excess = start @ down, (start**2).sum(axis=-1) - 1
        drop_m = excess / (half + np.sqrt(half**2 - (down @ down) * excess))
        return to_geographic(on_plane - drop_m[..., None] * axes[2])

    def true_azimuth_deg(self, east_north_m: np.ndarray, direction: np.ndarray) -> np.ndarray:
        """Azimuth of a direction in this frame, from true north at the point where it applies."""
        vector = direction @ _east_north_up(self.longitude, self.latitude)[:2]
        local = np.einsum("...ij,...j->...i", _east_north_up(*self.unproject(east_north_m)), vector)
        return np.degrees(np.arctan2(local[..., 0], local[..., 1])) % 360
