"""Ages, masses and accumulation, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cores import dating
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from support.gathers import C

SOLID = VelocityModel.uniform(Ice())
SCALE = dating.AgeScale(np.array([10.0, 30]), np.array([20.0, 100]), np.array([1.0, 3]))


def test_mass_follows_density_or_else_velocity():
    firn = replace(VelocityModel.uniform(Ice(200), 100), density_kg_m3=np.array([400.0, 900]))
    mass_m, per_m = dating.water_equivalent_m(firn, np.array([100.0, 110]))
    assert (mass_m, per_m) == (approx([65, 74]), approx([0.9, 0.9]))
    assert dating.water_equivalent_m(SOLID, np.r_[100.0])[0] == approx(91.7)
    snow = 0.917 * ((299.792458 / 230) ** (2 / 3) - 1) / ((299.792458 / 168.1) ** (2 / 3) - 1)
    assert dating.water_equivalent_m(VelocityModel.uniform(Ice(230)), np.r_[2.0])[1] == approx(snow)


def test_the_velocity_at_the_bottom_of_a_model_is_that_of_its_ice():
    model = VelocityModel.from_velocity(np.r_[0, 10, 50.0], np.r_[220, 200, 160.0], np.ones(3))
    assert dating.water_equivalent_m(model, np.r_[60.0])[1] == approx(0.917)
    firn = 0.917 * ((1000 * C / 200) ** (2 / 3) - 1) / ((1000 * C / 160) ** (2 / 3) - 1)
    assert dating.water_equivalent_m(model, np.r_[10.0])[1] == approx(firn)


def test_an_age_has_the_errors_of_its_depth_the_snowfall_and_the_dates():
    bridge = 0.04 * 20 * 60 / 80
    assert SCALE.at(15, 0.5, SOLID) == approx((40, np.sqrt(2**2 + bridge + 1.5**2)))
    assert SCALE.at(10, 0.5, SOLID) == approx((20, np.hypot(2, 1)))
    assert SCALE.at(5, 0, SOLID) == approx((10, np.sqrt(0.04 * 5 + 1)))
    assert np.isnan([SCALE.at(depth_m, 0, SOLID) for depth_m in (0, 30.1)]).all()


def test_a_layers_depth_at_a_core_is_as_doubtful_as_it_varies_on_the_way():
    distance_m, depth_m = np.array([100, 110, 140, 190, 500]), np.array([20, 22, 21, 25, 90.0])
    found = dating.depth_at_core(distance_m, depth_m, np.array([0.3, 0.4, 0.5, 9, 9]))
    assert found == approx((21, np.sqrt(0.16 + (1 + 1 + 0 + 16) / 4)))


def test_a_thickness_is_as_doubtful_as_its_pick_is_far():
    found = dating.thickness_at(np.c_[[0, 30, 9000.0]], np.c_[[0.0]], np.r_[200.0], np.r_[4.0])
    assert found == approx(np.array([[200] * 3, [4, 5, np.hypot(4, 100)]]))


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_released_accumulation_thinning_and_nearest_bed():
    assert dating.accumulation(50, 2, 200, 8) == approx((0.25, 0.25 * np.sqrt(0.0036)))
    assert dating.thinning(np.r_[500.0], 1000) == approx(1 - 0.5 / np.log(2))
    points_m = np.array([[0, 0], [9, 0], [2, 0], [8, 0], [np.nan, 0]])
    found = dating.nearest_thickness_m(points_m, np.r_[100.0, 200, 5, 6, 7], np.r_[0, 1])
    assert found == approx([100, 200, 100, 200, np.nan], nan_ok=True)
