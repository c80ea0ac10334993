"""Rays through level layers, against Snell's law."""

import numpy as np
from pytest import approx

from firnline.geophysics import rays


def test_a_ray_obeys_snells_law_and_ignores_layers_that_it_does_not_cross():
    thickness_m, slowness, angle = np.array([10.0, 20, 0]), np.array([2.0, 1, 0.1]), np.radians(50)
    upper = np.arcsin(np.sin(angle) / 2)
    distance_m = np.array([0, 10 * np.tan(upper) + 20 * np.tan(angle)])
    parameter = rays.ray_parameter(thickness_m, slowness, distance_m)
    assert parameter == approx([0, np.sin(angle)], abs=1e-6)
    vertical = rays.vertical_slowness(slowness[:2], parameter)[1]
    assert vertical == approx([2 * np.cos(upper), np.cos(angle)])
    assert rays.layers_above(np.array([0.0, 2, 5]), 9.0) == approx([2, 3, 4])
    assert rays.layers_above(np.array([0.0, 2, 5]), 3.0) == approx([2, 1, 0])


def test_rays_are_traced_to_a_grid_of_offsets_as_to_each_row():
    offset_m, layers = np.arange(10, 130, 10.0).reshape(3, 4), (np.r_[10, 30.0], np.r_[4, 6.0])
    assert rays.ray_parameter(*layers, offset_m).ravel() == approx(
        rays.ray_parameter(*layers, offset_m.ravel())
    )
