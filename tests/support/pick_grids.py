"""Small surveys of picks on straight lines, and a DEM over them."""

import numpy as np

from firnline.formats.schemas import Schema
from firnline.geophysics.surfaces.grid import Grid
from firnline.workflows.core.results import Layer, Maps

from .small import placed

UNPLACED = {"depth_m": [10.0, 20], "line": "a"}
FOOT_M = 0.3048
LINE_NUMBER, ALONG_M = np.repeat(np.arange(4), 6), np.tile(np.arange(-200, 210, 80.0), 4)
PICKED_M = np.column_stack([ALONG_M, 80 * (LINE_NUMBER - 1.5)])
DEM_GRID = Grid(-600, 600, 20, 60, 60)
DEM = Maps(
    DEM_GRID, "", {"surface": 1000 + DEM_GRID.centres()[:, 0].reshape(60, 60) / 10}, "elevation"
)


def grid_of_picks():
    """Three lines each way over a level bed, of which the second is 6 m too deep."""
    line, along_m = np.repeat(np.arange(6), 40), np.tile(np.arange(-195, 200, 10.0), 6)
    aside_m, depth_m = 100.0 * (line % 3 - 1), 200 + 6.0 * (line == 1)
    return {
        **placed(*np.where(line < 3, (along_m, aside_m), (aside_m, along_m))),
        "line": line,
        "depth_m": depth_m,
        "twtt_ns": depth_m / 0.08405,
        "elevation_m": 1000 - depth_m,
        "depth_sd_m": 2.5,
        "shared_sd_m": 1.5,
        "twtt_sd_ns": 10,
    }


def survey_points(at=PICKED_M, **columns):
    return Layer.of(Schema("Point", "line"), {"line": LINE_NUMBER[: len(at)], **columns}, at)
