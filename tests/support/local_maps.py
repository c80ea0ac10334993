"""Places, grids and outlines on a map of a kilometre, with no CRS."""

from unittest import mock

import numpy as np
from scipy.spatial.distance import cdist

from firnline.formats.schemas import Schema
from firnline.formats.shapes import Shapes
from firnline.geophysics.surfaces import mapping
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.grid import Grid
from firnline.workflows.core.results import Layer
from firnline.workflows.steps import soundings

SCATTERED_M = np.random.default_rng(0).uniform(0, 1000, (600, 2))
HILLS = 100 + 20 * np.sin(SCATTERED_M / 200).sum(axis=1)
COARSE_GRID = Grid(0, 1000, 100, 10, 10)
RANDOM_M = np.random.default_rng(3).uniform(0, 1000, (60, 2))
FINE_GRID = Grid(0, 1000, 50, 20, 20)
EVERYWHERE = np.ones((20, 20), dtype=bool)
RING = np.array([[0.0, 0], [1000, 0], [1000, 400], [0, 400], [0, 0]])
HERE = soundings.Placement("", 1.0)


def matern(first_m, second_m):
    """Of smoothness 3/2 with a range of 200 m, and a vague mean."""
    r = cdist(first_m, second_m) / 200
    return 9 * ((1 + r) * np.exp(-r) + 10)


def without_the_fit():
    """It takes long, and has tests of its own."""
    return mock.patch.object(
        mapping, "fit_covariance", lambda data: (Covariance(9, 200, nugget=1), None)
    )


def outline_of(ring):
    table = Layer.of(Schema("", "name"), {"name": ["a"]}).table
    return Shapes(table, [(0, np.pad(ring, ((0, 0), (0, 1))))], True)


def points_at(x_m, y_m, **columns):
    return Layer.of(Schema("Point", "line"), {"line": y_m, **columns}, np.column_stack([x_m, y_m]))
