"""Sample rasters and seismic points along lines, and turn the sections into table columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...figures.profiles import section_figure
from ...formats.columns.arrivals import Ground, placed
from ...formats.columns.pick_table import PickTable
from ...formats.columns.quantities import exactly
from ...formats.columns.table import Table
from ...formats.crs import ground_metres, transform
from ...formats.files import make_folder, safe_name, whole_or_not
from ...formats.raster import Raster
from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import steps, warn
from ...geophysics.geodesy import interpolate_rows, path_length_m
from ...geophysics.surfaces.sections import (
    Projected,
    Section,
    down_the_valley,
    meeting_the_surface,
    project_across,
    project_along_strike,
)
from ..core.report import Report, with_error

MAX_SAMPLES, _IN_REPORT = 1_000_000, 30


def _seismic(
    table: Table, ground: Ground, path_m: np.ndarray, reach_m: float, as_depth: bool
) -> Projected:
    points = placed(table, ground.crs)
    points_m = np.nan_to_num(ground.to_metres(points)[:, :2], nan=1e9)
    dip, direction = (
        np.nan_to_num(table.numbers(exactly(name), 0.0))
        for name in ("dip_deg", "dip_direction_deg")
    )
    # The frame's north is true north only at its middle.
    turn_deg = ground.frame.true_azimuth_deg(points_m, np.array([0.0, 1.0])) if ground.frame else 0
    azimuth = np.radians(direction - np.nan_to_num(turn_deg))
    downhill = np.tan(np.radians(dip))[:, None] * np.column_stack(
        [np.sin(azimuth), np.cos(azimuth)]
    )
    height_m = -table.numbers(exactly("depth_m"), np.nan) if as_depth else points[:, 2]
    return project_along_strike(path_m, points_m, height_m, downhill, reach_m)


def sample_section(
    name: str,
    vertices: np.ndarray,
    crs: str,
    step_m: float | None,
    surfaces: Mapping[str, Raster],
    errors: Mapping[str, Raster],
    dem: Raster | None,
    bed_points: Table | None,
    reach_m: float,
) -> Section:
    """Each surface's `quantity` says whether it is a depth or an elevation."""
    ground = Ground.around(vertices, crs)
    path_m = ground.to_metres(vertices)[:, :2]
    along_m = path_length_m(path_m)
    count = along_m[-1] / step_m if step_m else 400
    if not along_m[-1] > 0 or count > MAX_SAMPLES:
        raise FirnlineError(
            "Section {} has no length, or over {:,} samples. Check the line and {STEP}.",
            [name, MAX_SAMPLES],
        )
    distance_m = np.unique(np.r_[np.arange(count) * along_m[-1] / count, along_m[-1]])
    points = ground.to_map(
        np.column_stack([interpolate_rows(distance_m, along_m, path_m), 0 * distance_m])
    )
    quantities = [raster.quantity for raster in surfaces.values()]
    has_heights = bool(dem) or not surfaces or "elevation" in quantities
    surface_m = (
        dem.sample(points, crs) if dem else np.full(len(points), np.nan if has_heights else 0.0)
    )
    values = {horizon: raster.sample(points, crs) for horizon, raster in surfaces.items()}
    elevations_m = {
        horizon: profile_m if surfaces[horizon].quantity == "elevation" else surface_m - profile_m
        for horizon, profile_m in values.items()
    }
    order = sorted(
        values,
        key=lambda horizon: (
            -sum(np.nansum(other - elevations_m[horizon]) > 0 for other in elevations_m.values())
        ),
    )
    if order:
        elevations_m[order[0]] = meeting_the_surface(elevations_m[order[0]], surface_m)
    only_error = (
        next(iter(errors.values())) if len(errors) == 1 and not set(errors) & set(order) else None
    )
    found = {
        horizon: errors.get(horizon, only_error if horizon == order[0] else None)
        for horizon in order
    }
    sds_m = {
        horizon: raster.sample(points, crs) if raster else np.nan * distance_m
        for horizon, raster in found.items()
    }
    seismic = _seismic(bed_points, ground, path_m, reach_m, not has_heights) if bed_points else None
    return Section(
        name,
        distance_m,
        points[:, :2],
        surface_m,
        {horizon: elevations_m[horizon] for horizon in order},
        sds_m,
        seismic,
        has_heights,
    )


def with_soundings(section: Section, picks: PickTable, crs: str, reach_m: float) -> Section:
    """Each at its own elevation if it has one, and otherwise at its depth below the section."""
    ground = Ground.around(section.points, crs)
    path_m, points_m = (
        ground.to_metres(np.pad(points, ((0, 0), (0, 1))))[:, :2]
        for points in (section.points, transform(picks.points, picks.crs, crs))
    )
    is_drawn = np.isin(picks.horizon, [*section.elevations_m, BED]) & (picks.trust >= CONFIDENT)
    is_drawn &= np.isfinite(picks.depth_m) | np.isfinite(picks.elevation_m)
    found = project_across(
        section.distance_m, path_m, points_m, np.where(is_drawn, 0, np.nan), reach_m
    )
    surface_m = np.interp(found.distance_m, section.distance_m, section.surface_m)
    stated_m = picks.elevation_m[found.rows] * (1 if section.has_heights else np.nan)
    elevation_m = np.where(np.isnan(stated_m), surface_m - picks.depth_m[found.rows], stated_m)
    return replace(section, soundings=replace(found, elevation_m=elevation_m))


def save_figures(sections: Sequence[Section], folder: Path, file_type: str) -> None:
    make_folder(folder)
    taken: set[str] = set()
    for section in steps(sections):
        with whole_or_not(folder / f"{safe_name(section.name, taken)}.{file_type}") as part:
            section_figure(section).savefig(part, dpi=170)


def profile_fields(section: Section, has_heights: bool) -> list[dict[str, np.ndarray]]:
    """The columns of each horizon's samples, and of the seismic points, with "points"."""

    def part(distance_m: np.ndarray, elevation_m: np.ndarray, **more: Any) -> dict[str, np.ndarray]:
        surface_m = np.interp(distance_m, section.distance_m, section.surface_m)
        scale = 1 if has_heights else np.nan
        columns = {
            "profile": section.name,
            "distance_m": distance_m,
            "depth_m": surface_m - elevation_m,
            "elevation_m": elevation_m * scale,
            "surface_elevation_m": surface_m * scale,
            **dict.fromkeys(("depth_sd_m", "offset_m", "dip_deg"), np.nan),
            **more,
        }
        known = np.isfinite(elevation_m)
        points = interpolate_rows(distance_m, section.distance_m, section.points)
        return {
            **{name: np.broadcast_to(c, len(known))[known] for name, c in columns.items()},
            "points": points[known],
        }

    parts = [
        part(
            section.distance_m,
            elevation_m,
            horizon=name,
            kind="gridded",
            depth_sd_m=section.sds_m[name],
        )
        for name, elevation_m in section.elevations_m.items()
    ]
    if found := section.seismic:
        parts.append(
            part(
                found.distance_m,
                found.elevation_m,
                horizon=BED,
                kind="seismic",
                offset_m=found.offset_m,
                dip_deg=found.dip_deg,
            )
        )
    return parts or [part(section.distance_m, section.surface_m, horizon="surface", kind="gridded")]


def _deepest_row(section: Section) -> tuple[str, int, str, str]:
    """Its name; and the place, depth and elevation of its deepest point."""
    at, bed = section.deepest(), next(iter(section.elevations_m))
    bed_m, sd_m = float(section.elevations_m[bed][at]), float(section.sds_m[bed][at])
    return (
        section.name,
        round(float(section.distance_m[at])),
        with_error(float(section.surface_m[at]) - bed_m, sd_m, "m"),
        with_error(bed_m, sd_m, "m") if section.has_heights else "–",
    )


def report_sections(report: Report, sections: Sequence[Section]) -> None:
    for section in sections:
        if section.elevations_m and section.deepest() in (None, 0, len(section.distance_m) - 1):
            warn(
                "Section {} does not cross a deepest point. Extend it across the valley.",
                [section.name],
            )
    if rows := [_deepest_row(section) for section in sections if section.deepest() is not None]:
        report.table("Deepest points", ("Section", "Along it (m)", "Depth", "Elevation"), rows)
        report.assume(
            "The only error is that of {UNCERTAINTY}, whose causes are in the report of "
            "{grid_surface}. The DEM's is not included."
        )
    for section in sections[:_IN_REPORT]:
        caption = f"Section {section.name}. Bands are two standard deviations."
        report.figure(caption, section_figure, section)


def thalweg_fields(
    sections: Sequence[Section], crs: str
) -> tuple[dict[str, np.ndarray], list[np.ndarray]]:
    """A segment between the deepest points of each two neighbouring sections.

    Slopes are positive downhill. Depths alone do not tell a slope, nor which way the valley falls.
    """
    found = [
        (s.name, *s.points[at], next(iter(s.elevations_m.values()))[at], s.surface_m[at])
        for s in sections
        if (at := s.deepest()) is not None
    ]
    names = np.array([row[0] for row in found], dtype=object)
    table = np.array([row[1:] for row in found]).reshape(-1, 4)
    order = (
        down_the_valley(
            ground_metres(table, crs), np.where(np.isnan(table[:, 3]), table[:, 2], table[:, 3])
        )
        if found
        else np.empty(0, dtype=int)
    )
    names, table = names[order], table[order]
    along_m = path_length_m(ground_metres(table, crs))[: len(table)]
    bed_deg, surface_deg = (
        np.degrees(np.arctan2(-np.diff(height_m), np.diff(along_m)))
        for height_m in table[:, 2:].T * (1 if sections[0].has_heights else np.nan)
    )
    depth_m = table[:, 3] - table[:, 2]
    columns = {
        "profile": names[:-1],
        "other_profile": names[1:],
        "distance_m": along_m[:-1],
        "length_m": np.diff(along_m),
        "depth_m": depth_m[:-1],
        "other_depth_m": depth_m[1:],
    }
    return {**columns, "bed_slope_deg": bed_deg, "surface_slope_deg": surface_deg}, [
        table[n : n + 2] for n in range(len(table) - 1)
    ]
