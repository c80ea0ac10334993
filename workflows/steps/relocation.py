"""Picks as echoes on a map, and their reflection points as picks again."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...formats import schemas
from ...formats.columns.pick_table import PickTable
from ...formats.crs import first_projected, ground_steps, transform
from ...formats.raster import Raster
from ...formats.shapes import Shapes
from ...geophysics.constants import BED, CONFIDENT, LIGHT_M_NS
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m
from ...geophysics.numerics import members
from ...geophysics.seismic.flags import NO_CROSS_DIP
from ...geophysics.surfaces.mapping import closed_margin
from ...geophysics.surfaces.relocation import Echoes, Reflections, relocate, surface_near
from ...geophysics.surfaces.soundings import Soundings
from ...geophysics.threads import threaded
from ..core.results import Layer
from .heights import Heights
from .soundings import Placement

# The slopes that are usual across a line: 17° for a glacier's bed, and 3° for a layer.
_BED_SLOPE, _LAYER_SLOPE = 0.3, 0.05
_MARGIN_POINTS, _MARGIN_ERROR = 300, 0.1  # that error is a share of the usual thickness
_STALE = {*schemas.DATED_PICKS.fields.split(), *schemas.CONVERTED_PICKS.fields.split()} - {
    *schemas.DEPTH_PICKS.fields.split()
}
_MUCH_BLIND = 0.05  # of the picks: the ends of lines make up less


def _echoes(
    picks: PickTable, place: Placement, heights: Heights, migrated: str, usable: np.ndarray
) -> tuple[Echoes, bool]:
    """All the picks, and whether they have heights. Without any, the surface is level."""
    points_m, surface_m, done = place.points_m(picks), heights.surface_m, picks.migrated
    known = usable & np.isfinite(surface_m)
    if not known.any():
        note("With no surface heights, the surface is taken as level.")
        surface_m = np.zeros(len(picks))
    elif (usable & ~known).any():
        nearest = cKDTree(points_m[known]).query(points_m[usable & ~known])[1]
        surface_m[usable & ~known] = surface_m[known][nearest]
    if migrated == "auto" and np.isnan(done[usable]).any():
        note("Picks that do not say are taken as migrated along their lines. {MIGRATED} sets that.")
    line = np.zeros(len(picks), dtype=int)
    for number, rows in enumerate(members(picks.line).values()):
        line[rows] = number
    was_migrated = done != 0 if migrated == "auto" else np.full(len(picks), migrated == "yes")
    ranges = picks.depth_m, np.nan_to_num(picks.depth_sd_m), picks.air_ns * LIGHT_M_NS / 2
    echoes = Echoes(points_m, surface_m, *ranges, line, was_migrated, picks.trust >= CONFIDENT)
    return echoes, bool(known.any())


def _surface_at(
    points_m: np.ndarray, start: np.ndarray, echoes: Echoes, place: Placement, dem: Raster | None
) -> np.ndarray:
    """From the heights of the picks `start`, along the DEM, or else along the slope around each."""
    planar_m = surface_near(points_m, start, echoes)
    if dem is None:
        return planar_m
    there_m, here_m = (
        dem.sample(places_m / place.unit_m, place.crs)
        for places_m in (points_m, echoes.points_m[start])
    )
    return np.where(
        np.isnan(there_m + here_m), planar_m, echoes.surface_m[start] + there_m - here_m
    )


def _margin(
    echoes: Echoes, outline: Shapes, place: Placement, dem: Raster | None
) -> Soundings | None:
    """Where the bed meets the surface."""
    rings_m = place.parts_m(outline)
    if not rings_m or not np.ptp(echoes.points_m, axis=0).any():
        return None
    spacing_m = sum(path_length_m(ring)[-1] for ring in rings_m) / _MARGIN_POINTS
    points_m = closed_margin(
        rings_m, Soundings.of_values(echoes.points_m, echoes.range_m), spacing_m
    )[0]
    if not len(points_m):
        return None
    surface_m = _surface_at(
        points_m, cKDTree(echoes.points_m).query(points_m)[1], echoes, place, dem
    )
    return Soundings.of_values(
        points_m, surface_m, _MARGIN_ERROR * float(np.median(echoes.range_m))
    )


def _fields(
    echoes: Echoes, found: Reflections, place: Placement, dem: Raster | None, has_heights: bool
) -> dict[str, np.ndarray]:
    surface_m = _surface_at(found.points_m, np.arange(len(echoes.line)), echoes, place, dem)
    slope, heights = np.linalg.norm(found.gradient, axis=1), 1 if has_heights else np.nan
    # Grid north turns along a wide survey, so each direction takes a nearby point's.
    some = found.points_m[:: len(slope) // 200 + 1]
    turn = ground_steps(some / place.unit_m, place.crs)[cKDTree(some).query(found.points_m)[1]]
    east, north = np.einsum("nij,nj->in", turn, -found.gradient)
    return {
        "depth_m": np.maximum(surface_m - found.elevation_m, 0),
        "depth_sd_m": np.hypot(echoes.range_sd_m * np.hypot(1, slope), found.doubt_m),
        "elevation_m": found.elevation_m * heights,
        "surface_elevation_m": surface_m * heights,
        "dip_deg": np.degrees(np.arctan(slope)),
        "dip_direction_deg": np.degrees(np.arctan2(east, north)) % 360,
        "moved_m": np.linalg.norm(found.points_m - echoes.points_m, axis=1),
    }


def relocated(
    picks: PickTable,
    usable: np.ndarray,
    heights: Heights,
    dem: Raster | None,
    outline: Shapes | None,
    migrated: str,
) -> tuple[Layer, list[tuple[Any, ...]]]:
    """The layer, and for each horizon its name, picks, moves and share with no cross dip."""
    points, flag, summary = picks.points[:, :2].copy(), picks.flag.copy(), []
    crs = first_projected([picks.crs], points[usable], picks.crs)
    middle = np.median(transform(points[usable], picks.crs, crs), axis=0)
    place = Placement(crs, float(np.sqrt(abs(np.linalg.det(ground_steps(middle[None], crs)[0])))))
    echoes, has_heights = _echoes(picks, place, heights, migrated, usable)
    changed = "depth_m", "depth_sd_m", "elevation_m", "surface_elevation_m"
    new = {name: getattr(picks, name).copy() for name in changed}
    new |= {
        name: np.full(len(picks), np.nan) for name in ("dip_deg", "dip_direction_deg", "moved_m")
    }
    horizons = {name: rows[usable[rows]] for name, rows in members(picks.horizon).items()}
    jobs = []
    for name, rows in (each for each in horizons.items() if len(each[1])):
        of_horizon = Echoes(*(column[rows] for column in vars(echoes).values()))
        margin = _margin(of_horizon, outline, place, dem) if outline and name == BED else None
        jobs.append((name, rows, (of_horizon, _BED_SLOPE if name == BED else _LAYER_SLOPE, margin)))
    moved = threaded(lambda job: relocate(*job[2]), jobs)
    for found, (name, rows, (of_horizon, *_)) in zip(moved, jobs):
        for field, values in _fields(of_horizon, found, place, dem, has_heights).items():
            new[field][rows] = values
        points[rows] = transform(found.points_m / place.unit_m, crs, picks.crs)
        flag[rows[~found.dip_known & (flag[rows] == "")]] = NO_CROSS_DIP
        moved_m, blind = new["moved_m"][rows], float(np.mean(~found.dip_known))
        summary.append((name, len(rows), np.median(moved_m), moved_m.max(), round(100 * blind)))
        if blind > _MUCH_BLIND and name == BED:
            warn(
                "Nothing shows the dip across the line at {:.0%} of the bed's picks. Their errors "
                "were widened, and they are flagged '{}'.",
                [blind, NO_CROSS_DIP],
            )
    flag[flag == ""] = None
    # What followed from the old depths no longer holds.
    kept = {name: column for name, column in picks.columns.items() if name not in _STALE}
    if heights.raised_m.any() or "height_datum" in kept:
        new["height_datum"] = heights.datums
    return Layer.of(
        schemas.RELOCATED_PICKS, kept | new | {"flag": flag}, points, picks.crs
    ), summary
