"""The simulated sample glacier sounded in two years, between which it thins; and probed snow."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from figure import Figure
from scipy.ndimage import gaussian_filter, map_coordinates, minimum_filter

import firnline
from firnline.formats.schemas import Schema
from firnline.geophysics.feedback import silenced
from firnline.geophysics.simulation import glacier
from firnline.geophysics.simulation.radar import ROUTES
from firnline.geophysics.surfaces.bedrock import find_basins
from firnline.geophysics.surfaces.grid import Grid

CRS, ORIGIN = "EPSG:32620", np.array([391_900.0, 7_455_850.0])
GRID = Grid(ORIGIN[0] - 1500, ORIGIN[1] + 1900, 20.0, 190, 150)
# At the northern and the southern end.
THINNINGS_M = ((0, 30), (15, 15), (30, 30), (3, 3))


def _bed_m(points_m: np.ndarray) -> np.ndarray:
    return glacier.surface_m(*points_m.T) - glacier.horizons_m(*points_m.T)["bed"]


def surface_m(points_m: np.ndarray, thinning_m: tuple[float, float]) -> np.ndarray:
    lost_m = np.interp(-points_m[:, 1], glacier.HALF_LENGTH_M * np.r_[-1, 1], thinning_m)
    return np.maximum(glacier.surface_m(*points_m.T) - lost_m, _bed_m(points_m))


def dem(thinning_m: tuple[float, float]) -> firnline.Maps:
    image = surface_m(GRID.centres() - ORIGIN, thinning_m).reshape(GRID.rows, -1)
    return firnline.Maps(GRID, CRS, {"surface": image}, "elevation")


def outline() -> firnline.Layer:
    ring = glacier.outline_m() + ORIGIN
    return firnline.Layer.of(Schema("Polygon", "name"), {"name": ["sample"]}, [ring], CRS)


def picks(thinning_m: tuple[float, float]) -> firnline.Layer:
    """The lines across are of the first year, and those along of the second. None has a date."""
    random, parts = np.random.default_rng(0), []
    for route in ROUTES:
        points_m = np.linspace(route.start_m, route.end_m, 150)
        top_m = surface_m(points_m, thinning_m if "along" in route.name else (0, 0))
        columns = {
            "line": route.name,
            "twtt_ns": 2 * (top_m - _bed_m(points_m)) / glacier.ICE_M_NS + random.normal(0, 5, 150),
            "twtt_sd_ns": 5,
            "surface_elevation_m": top_m + random.normal(0, 0.2, 150),
        }
        parts.append(firnline.Layer.of(Schema("Point", "line"), columns, points_m + ORIGIN, CRS))
    return firnline.Layer.joined(parts)


def misses(thinning_m: tuple[float, float], is_later: bool) -> tuple[float, float]:
    """By the whole chain with the DEM of one year: the bed's mean miss, and the volume's share."""
    surface, points_m = dem(thinning_m if is_later else (0, 0)), GRID.centres() - ORIGIN
    levelled = firnline.crossovers(firnline.depth_convert(picks(thinning_m), dem=surface)).levelled
    found = firnline.grid_surface(levelled, dem=surface, outline=outline(), cell_size_m=20)
    miss_m = found.elevation.raster.sample(GRID.centres(), CRS) - _bed_m(points_m)
    thickness_m = (surface["surface"].ravel() - _bed_m(points_m))[np.abs(points_m[:, 1]) < 1600]
    return np.nanmean(np.abs(miss_m)), found.volume_m3 / (thickness_m.sum() * GRID.cell**2) - 1


def probed(seed: int, count: int = 12) -> tuple[dict, dict, float]:
    """Probes up to 2 m beside a line over uneven snow, its picks, and the snow's velocity."""
    random, x_m = np.random.default_rng(seed), np.arange(0, 300, 0.25)
    field = gaussian_filter(random.normal(size=(1200, 40)), 12, mode="wrap")
    depth_m, speed = 1.5 + 0.25 * field / field.std(), random.uniform(205, 255)
    twtt_ns = 2000 * np.hypot(depth_m[:, 20], 0.1) / speed + random.normal(0, 0.1, len(x_m))
    at_m = random.uniform([0, -2], [299, 2], (count, 2))
    probe_m = map_coordinates(depth_m, (4 * at_m + [0, 20]).T, order=1) + random.normal(0, 0.02)
    probes = {"x": at_m[:, 0], "y": at_m[:, 1], "depth": (probe_m + random.normal(0, 0.03, count))}
    return probes, {"x": x_m, "y": 0, "twtt_ns": twtt_ns, "antenna_separation_m": 0.2}, speed


def _basins(seed: int) -> np.ndarray:
    """For each basin of a bed with known errors: its stated chance, and whether it is real."""
    random, shape = np.random.default_rng(seed), (50, 70)
    bed_m, error_m = (
        size * (own := gaussian_filter(random.normal(size=shape), cells)) / own.std()
        for size, cells in ((12, 3), (5, 4))
    )
    bed_m = bed_m + 1.5 * np.arange(shape[1])
    found = find_basins(bed_m, np.full(shape, 5.0), 0 * bed_m, 1 + 0 * bed_m, 4)
    depths_m = [flooded(own) - own for own in (bed_m, bed_m + error_m)]
    real_m3 = np.bincount(found.label.ravel(), (depths_m[0] * (depths_m[1] > 0)).ravel())[1:]
    return np.array([found.chance, real_m3 > found.volume_m3 / 2])


def flooded(bed_m: np.ndarray) -> np.ndarray:
    """By draining a flood inwards from the edges, which is slow and plain."""
    level_m = np.full(bed_m.shape, np.inf)
    for _ in range(sum(bed_m.shape)):
        level_m = np.maximum(bed_m, minimum_filter(level_m, 3, mode="constant", cval=-np.inf))
    return level_m


def figures(overlays: Path | None = None) -> list[Figure]:
    with silenced():
        bed_m, share = np.abs([misses(own, later) for own in THINNINGS_M for later in (0, 1)]).T
        snow = [(firnline.calibrate_velocity(a, picks=b), v) for a, b, v in map(probed, range(300))]
    miss, sd = np.transpose([(f.ice_velocity_m_us - v, f.ice_velocity_sd_m_us) for f, v in snow])
    chance, is_real = np.hstack([_basins(seed) for seed in range(30)])
    name, gap = "the sample, thinned by 0 to 30 m", []
    for rows in np.array_split(np.argsort(chance), 3):
        gap.append(100 * abs(chance[rows].mean() - is_real[rows].mean()))
    return [
        Figure(name, "mean miss of the bed, worst case", bed_m.max(), 2, 2, True, "m"),
        Figure(name, "each date's volume, worst case", 100 * share.max(), 3, 3, True),
        Figure.coverage("12 simulated probes beside a line", "velocity", miss, sd),
        Figure(
            "simulated basins, in thirds", "chance against share real", max(gap), None, 15, True
        ),
    ]
