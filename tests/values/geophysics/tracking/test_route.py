"""The likeliest route, and the values around it."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking.features import multiple_nearness
from firnline.geophysics.tracking.route import around, likeliest_route, sum_within
from firnline.geophysics.tracking.seeds import Seeds
from support.power_images import image_of


def test_values_around_a_route():
    image, row = np.arange(20.0).reshape(2, 10), np.r_[0.4, 4.6]
    assert around(image, row, np.r_[-1, 1]).tolist() == [[0, 1], [14, 16]]
    assert sum_within(image + 1, row, np.r_[1, 2]) == approx([1 + 2, 5 * 16])
    assert multiple_nearness(np.r_[40, 46, 0], np.r_[40, 40, 0]) == approx([1, 0.5, 0])


def test_a_route_leaps_between_seeds_that_no_slope_joins():
    odds = np.full((40, 200), 0.01, "f")
    odds[:20, 20] = odds[20:, 180] = 100
    image = image_of(0 * odds)
    found = likeliest_route(image, odds, Seeds(np.r_[18, 21], np.r_[40.0, 360]))
    assert found.row == approx(np.repeat([20, 180], 20), abs=0.2)
