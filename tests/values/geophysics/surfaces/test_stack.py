"""Several horizons in their order, and their contours."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.surfaces import mapping, stack
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.mapping import MapArea, Surface
from firnline.geophysics.surfaces.stack import contour_levels, stack_surfaces
from support.local_maps import COARSE_GRID

AREA = mapping.MapArea(COARSE_GRID, 1, np.full((10, 10), 1e4))


def surface(value, sd, away_m, far=(0, 0, 0, 0)):
    images = (np.array([own], float) for own in (value, sd))
    known = Surface(*images, np.array([far], bool), None, None, None, 0, 7.0)
    return replace(known, distance_m=np.array([away_m], float))


def test_horizons_are_ordered_by_their_differences_and_a_blank_cell_stays_blank():
    def surface(depth_m, sd_m):
        value = np.full((10, 10), depth_m)
        return mapping.Surface(value, sd_m + 0 * value, value < 0, None, None, None, 0, 1)

    surfaces = {"a": surface(20.0, 1), "b": surface(50.0, 2), "c": surface(30.0, 3)}
    surfaces["c"].value[0, 0] = np.nan
    found = stack.stack_surfaces(surfaces, "depth", AREA, None)
    assert list(found.values) == ["b", "c", "a"] and np.isnan(found.values["c"][0, 0])
    assert found.volume_m3 == approx(5e7)
    assert np.isnan(stack.stack_surfaces(surfaces, "other", AREA, None).volume_m3)


def test_where_horizons_cross_the_better_known_stays(heard):
    area = MapArea(Grid(0, 0, 10, 1, 4), 1, np.full((1, 4), 100.0))
    surfaces = {
        "ash": surface([-5, 30, 30, 30], [1] * 4, [10, 10, 90, 10]),
        "bed": surface([50, 20, 20, 100], [4] * 4, [100, 100, 100, 500], (0, 0, 0, 1)),
    }
    stack = stack_surfaces(surfaces, "depth", area, np.full((1, 4), 1000.0))
    assert list(stack.values) == ["bed", "ash"]
    assert stack.values["ash"][0] == approx([0, 30, 20, 30])
    assert stack.elevations["bed"][0] == approx([950, 970, 980, np.nan], nan_ok=True)
    totals = stack.volume_m3, stack.volume_sd_m3, stack.unsounded_share, stack.blank_share
    assert totals == approx((20_000, 7, 0.5, 0.5))
    assert "In 1 cells, bed crossed" in heard.warnings
    heights = {"bed": surface([950, 1010, 980, 900], [4] * 4, [0] * 4)}
    stack = stack_surfaces(heights, "elevation", area, np.full((1, 4), 1000.0))
    assert (stack.elevations["bed"][0, 1], stack.volume_m3) == (1000, 17_000)


def test_contours_are_round_and_within_the_image():
    image = np.array([3.0, np.nan, 50])
    assert contour_levels(image, 20).tolist() == [20, 40]
    assert contour_levels(image, None).tolist() == list(range(5, 50, 5))
    with pytest.raises(FirnlineError, match="contour levels"):
        contour_levels(image, 0.04)
