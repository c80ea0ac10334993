"""Vertical sections along drawn lines. Points are metres east and north."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import path_length_m

NEAR_M = 50.0  # Röthlisberger draws points nearer than this in full, and those further off dashed
_MARGIN_SHARE = 0.25  # of the greatest depth


@dataclass(frozen=True)
class Projected:
    """Seismic points on a section: where along it, from how far, and their apparent dip there.

    The dip is positive where the bed falls along the section. `rows` are the points that reach it.
    """

    rows: np.ndarray
    distance_m: np.ndarray
    offset_m: np.ndarray
    elevation_m: np.ndarray
    dip_deg: np.ndarray


@dataclass(frozen=True)
class Section:
    """The values along one line, by horizon with the deepest first.

    Without `has_heights` the surface is 0, and elevations are only minus the depths.
    """

    name: str
    distance_m: np.ndarray
    points: np.ndarray
    surface_m: np.ndarray
    elevations_m: dict[str, np.ndarray]
    sds_m: dict[str, np.ndarray]
    seismic: Projected | None
    has_heights: bool = True
    soundings: Projected | None = None

    def deepest(self) -> int | None:
        """The sample at which the bed is lowest."""
        bed_m = next(iter(self.elevations_m.values()), np.array([np.nan]))
        return int(np.nanargmin(bed_m)) if np.isfinite(bed_m).any() else None


def meeting_the_surface(elevation_m: np.ndarray, surface_m: np.ndarray) -> np.ndarray:
    """A bed that ends close under the surface, carried on to it in the next sample.

    A raster ends up to a cell short of its outline. Where the ice is thick there, it goes on.
    """
    depth_m = surface_m - elevation_m
    is_thin = depth_m < _MARGIN_SHARE * np.fmax.reduce(depth_m)
    beside = np.r_[is_thin[1:], False] | np.r_[False, is_thin[:-1]]
    return np.where(np.isnan(elevation_m) & beside, surface_m, elevation_m)


def project_across(
    distance_m: np.ndarray,
    path_m: np.ndarray,
    points_m: np.ndarray,
    elevation_m: np.ndarray,
    reach_m: float,
) -> Projected:
    """Points within reach of a section's samples, moved straight onto it. They have no dip."""
    rows = np.flatnonzero(np.isfinite(points_m.sum(axis=1) + elevation_m))
    nearest = cKDTree(path_m).query(points_m[rows])[1]
    heading = np.gradient(path_m, distance_m, axis=0)[nearest]
    away_m = points_m[rows] - path_m[nearest]
    along_m, offset_m = (
        distance_m[nearest] + np.sum(away_m * heading, axis=1),
        np.abs(_cross(heading, away_m)),
    )
    near = (offset_m <= reach_m) & (along_m >= 0) & (along_m <= distance_m[-1])
    near &= np.linalg.norm(away_m, axis=1) <= reach_m + np.diff(distance_m).max()
    return Projected(
        rows[near], along_m[near], offset_m[near], elevation_m[rows[near]], np.nan * along_m[near]
    )


def _cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def project_along_strike(
    path_m: np.ndarray,
    points_m: np.ndarray,
    elevation_m: np.ndarray,
    downhill: np.ndarray,
    reach_m: float,
) -> Projected:
    """Carry each point along its strike, which keeps its elevation, until it meets the section.

    `downhill` is tan(dip) times the unit vector down dip; zero where there is no dip. A point whose
    strike runs beside the section goes straight across instead, along its plane, if it is near.
    """
    starts_m, legs_m = path_length_m(path_m), np.diff(path_m, axis=0)
    length_m = np.diff(starts_m)
    heading = legs_m / np.maximum(length_m, 1e-9)[:, None]
    from_start = points_m[:, None] - path_m[:-1]
    strike = downhill[:, ::-1] * [1, -1] / np.maximum(np.hypot(*downhill.T), 1e-30)[:, None]
    sine = _cross(heading, strike[:, None])
    sine = np.where(np.abs(sine) > 1e-9, sine, np.nan)
    along_strike = (
        _cross(from_start, strike[:, None]) / sine,
        np.abs(_cross(heading, from_start) / sine),
    )
    straight = np.sum(from_start * heading, axis=-1), np.abs(_cross(heading, from_start))
    is_level = ~downhill.any(axis=1, keepdims=True)
    options = []
    for (run_m, way_m), limit_m, rank in (
        (along_strike, reach_m, 0),
        (straight, np.where(is_level, reach_m, min(NEAR_M, reach_m)), reach_m),
    ):
        options.append(
            (
                run_m,
                np.where(
                    (run_m >= 0) & (run_m <= length_m) & (way_m <= limit_m), way_m + rank, np.inf
                ),
            )
        )
    run_m, cost = (np.hstack(part) for part in zip(*options))
    rows = np.flatnonzero(np.isfinite(cost.min(axis=1)) & np.isfinite(elevation_m))
    best = cost[rows].argmin(axis=1)
    leg, run_m = best % len(length_m), run_m[rows, best]
    moved_m = path_m[leg] + run_m[:, None] * heading[leg] - points_m[rows]
    slope = np.sum(downhill[rows] * heading[leg], axis=1)
    return Projected(
        rows,
        starts_m[leg] + run_m,
        straight[1][rows, leg],
        elevation_m[rows] - np.sum(downhill[rows] * moved_m, axis=1),
        np.degrees(np.arctan(slope)),
    )


def down_the_valley(points_m: np.ndarray, height_m: np.ndarray) -> np.ndarray:
    """The order of some points along a valley: the shortest chain of nearest neighbours, from its
    high end.
    """
    apart_m = np.linalg.norm(points_m[:, None] - points_m, axis=-1)
    chains = []
    for first in np.argsort(-apart_m.max(axis=1))[:20]:
        chain, left = [first], apart_m.copy()
        while len(chain) < len(points_m):
            left[:, chain[-1]] = np.inf
            chain.append(left[chain[-1]].argmin())
        chains.append(np.array(chain))
    best = min(chains, key=lambda chain: apart_m[chain[:-1], chain[1:]].sum())
    return best[::-1] if height_m[best[0]] < height_m[best[-1]] else best
