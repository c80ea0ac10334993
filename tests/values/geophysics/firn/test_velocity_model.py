"""Velocity models, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from support.gathers import C


def graded():
    """From 230 m/µs at the surface to 170 at 60 m, each to 1 %."""
    depth_m = np.linspace(0, 60, 601)
    return VelocityModel.from_velocity(depth_m, 230 - depth_m, 0.01 * (230 - depth_m))


def test_a_linear_gradient_has_its_logarithmic_times():
    model, bottom_ns = graded(), 2000 * np.log(230 / 170)
    depth_m, twtt_ns = np.array([30, 145]), np.array([2000 * np.log(230 / 200), bottom_ns + 1000])
    assert (model.twtt_at(depth_m), model.depth_at(twtt_ns)) == (approx(twtt_ns), approx(depth_m))
    assert model.firn_correction_m == approx(60 - 170 * bottom_ns / 2000, rel=1e-5)
    assert model.depth_sd_at(depth_m) == approx(0.01 * depth_m)
    squares = np.array([1000 * (230**2 - 200**2), 1000 * (230**2 - 170**2) + 1000 * 170**2])
    assert model.rms_velocity_at(twtt_ns) == approx(np.sqrt(squares / twtt_ns), rel=1e-5)
    oblique_ns = np.sqrt(twtt_ns**2 + 1e6 * 20**2 * twtt_ns / squares)
    assert model.vertical_twtt(oblique_ns, 20) == approx(twtt_ns, rel=1e-5)
    assert np.isnan(model.vertical_twtt(np.array([80.0, -500]), 20)).all()


def test_a_model_that_starts_below_the_surface_carries_its_top_velocity_up():
    model = VelocityModel.from_velocity(np.array([10.0, 20]), np.full(2, 200.0), np.full(2, 4.0))
    assert (model.twtt_ns, model.depth_sd_m) == (approx([100, 200]), approx([0.2, 0.4]))
    assert (model.depth_at(50.0), model.depth_sd_at(5.0)) == approx((5, 0.1))
    with pytest.raises(FirnlineError, match="must both increase"):
        replace(model, twtt_ns=model.twtt_ns[::-1])


@pytest.mark.parametrize(("asked", "given"), [(1.1, 1.1), (3, C / 0.2), (0.1, 0.5)])
def test_a_warp_keeps_between_light_and_half_the_speed(asked, given):
    depth_m = np.arange(6.0)
    model = VelocityModel.from_velocity(depth_m, 200 + 0 * depth_m, 1 + 0 * depth_m)
    warped = model.warped(asked * depth_m)
    assert warped.depth_m == approx(given * depth_m)
    assert warped.velocity_m_us == approx([200 * given] * 5 + [200])


def test_a_time_under_a_nanosecond_has_a_depth():
    found = VelocityModel.uniform(Ice()).vertical_twtt(np.r_[-0.5, 0.5], 0.0)
    assert found == approx([np.nan, 0.5], nan_ok=True)
