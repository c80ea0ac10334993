"""The cells of a map and of its volume."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.outline import area_of
from firnline.workflows.steps.map_area import grid_within, map_area
from support.local_maps import RING


def test_a_map_and_the_cells_of_its_volume_cover_the_same_ground():
    corners = np.array([[100.0, 200], [2100, 1200]])
    area = map_area(corners, "", None)
    assert (area.grid.cell, area.grid.bounds) == (5, (0, 2200, 100, 1300))
    assert area.for_volume.grid.bounds == approx((0, 2200, 100, 1300), abs=11)
    assert area.for_volume.grid.cell == approx(np.sqrt(2200 * 1200 / 25_000))
    triangle = np.array([[0.0, 0], [1000, 0], [0, 400], [0, 0]])
    area = map_area(corners, "", 30, [np.r_[505, -100], np.r_[900, 700]], [triangle])
    assert area.grid.bounds == approx((505, 925, -110, 700))
    assert area.for_volume.grid.bounds == approx((505, 900, 0, 400), abs=3)
    inside_m2 = area.for_volume.cell_area_m2[area.for_volume.outline].sum()
    assert inside_m2 == approx(0.2 * (495**2 - 100**2), rel=0.02)
    assert map_area(corners, "", 30, None, [triangle]).grid.bounds == (0, 1020, 0, 420)
    assert grid_within(np.zeros(2), np.r_[1e4, 1e4], 1).cell == approx(10)
    assert grid_within(np.zeros(2), np.r_[1e4, 1], 1e4).cell == approx(2.5)
    assert area_of([RING / 1000 + 1e8]) == approx(0.4, rel=1e-6)


def test_a_maps_cells_have_their_true_area():
    points = np.array([[499_000.0, 8e6], [501_000, 8_001_000]])
    area = map_area(points, "EPSG:32624", None)
    assert area.grid == Grid(498_900, 8_001_100, 5, 240, 440)
    assert (area.unit_m, area.cell_area_m2) == (approx(1 / 0.9996), approx(25 / 0.9996**2, 1e-5))
    assert area.for_volume.cell_area_m2.size == approx(25_000, rel=0.02)
    box = map_area(points, "EPSG:32624", 100, [[499_050, 8e6], [499_450, 8_000_230]])
    assert box.grid == Grid(499_050, 8_000_230, 100, 3, 4)
