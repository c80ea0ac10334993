"""A simulated valley, sounded along and across its flow. It shares no code with relocation."""

from __future__ import annotations

import numpy as np
from figure import Figure

import firnline
from firnline.geophysics.feedback import silenced

HALF_WIDTH_M, DEEPEST_M = 600.0, 280.0


def surface_m(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return 2000 + 0.06 * y + 0 * x


def bed_m(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    across = (x - 40 * np.sin(y / 500)) / HALF_WIDTH_M
    return surface_m(x, y) - DEEPEST_M * (1 - across**2) * (1 + 0.06 * np.sin(y / 310))


def sounded(along_x=(-450, -225, 0, 225, 450), across_y=(-700, 0, 700), migrated=True) -> dict:
    """A range is the least distance to the bed: in the plane across the line, if it is migrated."""
    run, aside = np.arange(-1000, 1001, 10.0), np.arange(-260, 261, 2.0)
    lines = [(x + 0 * run, run, (0, 1)) for x in along_x]
    lines += [(run / 2.1, y + 0 * run, (1, 0)) for y in across_y]
    rng, parts = np.random.default_rng(0), []
    for number, (x, y, (east, north)) in enumerate(lines):
        ranges = []
        for px, py in zip(x, y):
            bx, by = np.meshgrid(px + aside[::3], py + aside[::3])
            if migrated:  # the plane across a line that climbs leans with it
                bx, by = px + north * aside, py + east * aside
                for _ in range(3 * north):
                    by = py + 0.06 * (surface_m(px, py) - bed_m(bx, by))
            offsets = bx - px, by - py, bed_m(bx, by) - surface_m(px, py)
            ranges.append(np.linalg.norm(offsets, axis=0).min())
        parts.append([x, y, ranges + rng.normal(0, 1, len(x)), 0 * x + number, np.arange(len(x))])
    x, y, depth_m, line, trace = np.hstack(parts)
    known = {"depth_sd_m": 1.0, "surface_elevation_m": surface_m(x, y), "migrated": int(migrated)}
    return {"x": x, "y": y, "line": line, "trace": trace, "depth_m": depth_m, **known}


def misses(layer: firnline.Layer) -> tuple[np.ndarray, np.ndarray]:
    """Each pick's height over the true bed, and its stated error."""
    return layer["elevation_m"] - bed_m(*layer.shapes.T), layer["depth_sd_m"]


def figures(overlays=None) -> list[Figure]:
    picks, name = sounded(), "simulated valley"
    with silenced():
        moved = firnline.relocate_picks(picks).picks
        before, after = (firnline.crossovers(own).rms for own in (picks, moved))
    miss_m, sd_m = misses(moved)
    return [
        Figure(
            name, "relocated picks: RMS error", float(np.sqrt(np.mean(miss_m**2))), 3, 3, True, "m"
        ),
        Figure.share(name, "within 2 sd", np.abs(miss_m) < 2 * sd_m, 88, 88),
        Figure(name, "crossovers, against those before", 100 * after / before, None, 40, True),
    ]
