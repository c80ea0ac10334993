"""Calibration on tables so small that the result can be worked out by hand."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support import small
from support.complaints import refused
from support.small import SITES, warned


def test_calibration_weighs_both_errors_and_names_the_layer_that_does_not_fit():
    twtt_ns = 2000.0 * np.arange(1, 8)
    depth_m = 0.085 * twtt_ns - 4 - 9 * (twtt_ns == 8000)
    layers = {"twtt_ns": twtt_ns, "depth_m": depth_m, "depth_sd_m": 0.3, "twtt_sd_ns": 4.759}
    found = f.calibrate_velocity(layers)
    assert (found.ice_velocity_m_us, found.offset_m) == approx((170, 4))
    assert found.ice_velocity_sd_m_us == approx(np.hypot(0.5 / 28**0.5, 170 * 0.0005), rel=1e-3)
    assert warned(found, "layer 4 at 667 m does not fit: it is +9.0 m")


def test_one_of_five_layers_can_be_left_out_of_a_calibration():
    twtt_ns = 2000.0 * np.arange(1, 6)
    depth_m = 0.085 * twtt_ns + 9 + 30 * (twtt_ns == 8000)
    found = f.calibrate_velocity({"twtt_ns": twtt_ns, "depth_m": depth_m, "depth_sd_m": 0.5})
    assert found.ice_velocity_m_us == approx(170)


def test_what_is_assumed_for_want_of_a_firn_model_is_said():
    found = f.calibrate_velocity({"twtt_ns": [3e3, 6e3, 9e3], "depth_m": [252, 504, 756]})
    assert warned(found, "no firn correction") and "vertical two-way times" in found.report.html()


@pytest.mark.parametrize(("count", "is_warned"), [(2, True), (3, False)])
def test_two_layers_leave_nothing_to_check_the_fit(count, is_warned):
    number = 1 + np.arange(count)
    found = f.calibrate_velocity({"twtt_ns": 3e3 * number, "depth_m": 252 * number})
    assert warned(found, "nothing to check the fit") == is_warned


def test_the_models_of_several_sites_are_refused():
    with refused("Select the one"):
        f.calibrate_velocity(small.picks(twtt_ns=200), velocity_model=SITES)


def test_one_layer_is_refused():
    with refused("two layers or more"):
        f.calibrate_velocity(small.picks(twtt_ns=900))
