"""From times to depths, between sites and for doubtful picks."""

import numpy as np
from pytest import approx

from firnline.geophysics.firn.depth import (
    Depths,
    below_surface,
    convert_to_depth,
    nearest_model,
    site_weights,
    with_doubt,
)
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel


def test_sites_share_a_point_by_distance(heard):
    models = [VelocityModel.uniform(Ice(v)).at_site("", x, 70) for v, x in ((165, 0), (171, 0.1))]
    longitude, latitude = np.array([0.025, 0.2, np.nan]), np.array([70, 70, np.nan])
    expected = np.array([[0.75, 0, 0.5], [0.25, 1, 0.5]])
    assert site_weights(models, longitude, latitude) == approx(expected, abs=1e-4)
    assert nearest_model(models, longitude, latitude) is models[1]
    convert_to_depth(np.r_[10, 100, np.nan], np.zeros(3), np.full(3, 5), models, expected)
    assert heard.warnings.startswith("1 picks are earlier")


def test_from_the_air_the_separation_does_not_count():
    ice_ns, separation_m = below_surface(np.r_[900, 900], np.r_[0, 200], np.r_[4, 4])
    assert (ice_ns.tolist(), separation_m.tolist()) == ([900, 700], [4, 0])


def test_a_shallow_doubtful_pick_may_be_wrong_by_a_share_of_the_usual_thickness():
    depths = Depths(np.array([400.0, 400, 50, 50]), np.full(4, 3.0), np.ones(4))
    widened = with_doubt(depths, np.array([1, 0.96, 0.4, np.nan]))
    assert widened.depth_sd_m == approx([3, 3, np.hypot(3, 40 * np.log(12)), 3])
