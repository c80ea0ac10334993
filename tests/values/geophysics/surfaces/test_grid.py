"""Grids and their cells."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.surfaces.grid import Grid, round_step


def test_a_grid_and_its_cells():
    assert [round_step(step) for step in (0.19, 2, 4.9, 70)] == approx([0.1, 2, 2, 50])
    low, high = np.r_[13.0, 21], np.r_[38.0, 39]
    grid = Grid.covering(low, high, 10)
    assert (grid, grid.bounds) == (Grid(10, 40, 10, 2, 3), (10, 40, 20, 40))
    assert Grid.covering(low, high, 10, snap=False) == Grid(13, 39, 10, 2, 3)
    assert grid.centres()[[0, 4]].tolist() == [[15, 35], [25, 25]]
    image, points = np.arange(6.0).reshape(2, 3), np.array([[21.0, 29], [99, 99]])
    assert (grid.at(image, points), grid.between(image, points)) == (
        approx([4, 2]),
        approx([2.4, 2]),
    )
    with pytest.raises(FirnlineError, match="limit"):
        Grid.covering(low, high, 0.002)
