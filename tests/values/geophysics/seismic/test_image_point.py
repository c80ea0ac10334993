"""The shapes of spreads, and the shot's image in the bed."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic import flags, image_point
from support.blows import SQUARE_M


def test_squares_triangles_and_lines_are_known_by_their_shape():
    assert [sorted(own) for own in image_point.squares(SQUARE_M)] == [[0, 1, 2, 3]]
    assert not image_point.squares(SQUARE_M * [1, 1.3, 1])
    assert len(image_point.right_triangles(SQUARE_M * [1, 2.5, 1])) == 4
    assert not image_point.right_triangles(SQUARE_M * [1, 3.5, 1])
    assert image_point.diagonal_difference(np.r_[10, 11, 14, 12]) == 0.5
    assert np.abs(image_point.heading_of(SQUARE_M * [1, 0.02, 1])) == approx([1, 0, 0])
    assert not image_point.heading_of(SQUARE_M * [1, 0.04, 1]).any()
    assert flags.joined("a; b", "", "b; c") == "a; b; c"


@pytest.mark.parametrize(("angle_deg", "triangles"), [(88, [[0, 1, 2]]), (86, []), (94, [])])
def test_a_right_angle_may_be_two_degrees_off_but_not_four(angle_deg, triangles):
    turn = np.radians(angle_deg)
    geophones_m = 30 * np.array([[0, 0, 0], [1, 0, 0], [np.cos(turn), np.sin(turn), 0]])
    assert [sorted(own) for own in image_point.right_triangles(geophones_m)] == triangles


def test_geophones_over_a_ridge_are_still_in_a_line():
    x_m = np.arange(20, 1220, 40.0)
    geophones_m = np.column_stack([x_m, 0 * x_m, -np.abs(x_m - 600) / 3])
    assert np.abs(image_point.heading_of(geophones_m)) == approx([1, 0, 0])


def test_with_spare_geophones_the_image_is_the_weighted_least_squares_point():
    random = np.random.default_rng(0)
    weight, image_m = random.uniform(0.2, 1, 8), np.r_[80, 0, -400]
    spread_m, line_m = random.uniform(-200, 200, (8, 3)) * [[[1, 1, 0.1]], [[1, 0, 0.1]]]
    for geophones_m in (spread_m, line_m):
        paths_m = np.linalg.norm(geophones_m - image_m, axis=1) + random.normal(0, 3, 8)
        if geophones_m is spread_m:
            found_m = image_point.exact_image(geophones_m, paths_m, weight)[0]
        else:
            east = np.r_[1.0, 0, 0]
            found_m = image_point.inline_image(geophones_m, paths_m, weight, 0 * east, east)[0]
        rays_m = found_m - geophones_m
        length_m = np.linalg.norm(rays_m, axis=1)
        assert (weight**2 * (paths_m / length_m - 1)) @ rays_m == approx(0, abs=1e-3)
        assert found_m == approx(image_m, abs=25)
    paths_m = np.linalg.norm(spread_m[:3] - image_m, axis=1)
    assert image_point.exact_image(spread_m[:3], paths_m)[0] == approx(image_m)
