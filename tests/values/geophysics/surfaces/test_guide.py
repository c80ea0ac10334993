"""What a glacier's shape says of its thickness."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces import outline
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.guide import VAGUE, glacier_guide
from support.local_maps import COARSE_GRID, RING


def test_a_guide_has_a_mean_of_one_and_no_freedom_at_its_margin():
    inside = np.pad(np.ones((8, 8), bool), 1)
    edge_m = np.column_stack([np.full(100, 100.0), np.arange(0, 1000, 10.0)])
    found = glacier_guide(
        COARSE_GRID, inside, edge_m, edge_m, np.tile(np.arange(10.0), (10, 1)), 50
    )
    assert found.terms[0][inside].mean() == approx(VAGUE)
    assert found.terms[-1] == approx(0.15 * found.freedom) and found.freedom[5, 0] < 0.5


def test_the_guide_is_the_root_of_the_distance_and_thin_where_steep():
    grid = Grid(-20, 420, 10, 44, 104)
    inside, margin_m = outline.cells_inside(grid, [RING]), outline.densified([RING], 2)
    shape = glacier_guide(grid, inside, margin_m, margin_m, None, 50).terms[0]
    assert shape[6, 52] / shape[3, 52] == approx(np.sqrt((45 + 1.7) / (15 + 1.7)), rel=0.02)
    x_m = grid.centres()[:, 0].reshape(inside.shape)
    surface_m = np.where(x_m < 500, 0.1, 0.4) * (x_m - 500)
    shape = glacier_guide(grid, inside, margin_m[:0], margin_m, surface_m, 20).terms[0]
    sines = np.sin(np.arctan(np.hypot([0.1, 0.4], 0.05)))
    assert shape[22, 20] / shape[22, 80] == approx((sines[1] / sines[0]) ** 0.6, rel=0.01)


def test_far_from_a_dem_the_ice_has_the_dems_mean_slope():
    grid, nowhere = Grid(0, 400, 100, 4, 40), np.empty((0, 2))
    surface_m = np.tile(np.where(np.arange(40) < 4, 30.0 * np.arange(40), np.nan), (4, 1))
    found = glacier_guide(grid, np.ones((4, 40), bool), nowhere, nowhere, surface_m, 100)
    assert found.terms[0] == approx(VAGUE)
