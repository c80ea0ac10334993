"""Snow of one density, and the water that it holds."""

import numpy as np
from pytest import approx

from firnline.geophysics.firn import snow
from firnline.geophysics.firn.depth import convert_to_depth
from firnline.geophysics.firn.ice import Ice
from support.dry_snow import snow_m_us


def test_snow_of_one_density_or_velocity():
    model = snow.constant_model(Ice(), 400, 30)
    by_density = 30 * (snow_m_us(399.5) - snow_m_us(400.5))
    assert model.velocity_m_us == approx(snow_m_us(400), rel=1e-5)
    assert model.velocity_sd_m_us == approx(np.hypot(by_density, 0.5 * 400 / 917), rel=1e-3)
    for ice, sd in ((Ice(230), 6.9), (Ice(230, 2), 2), (Ice(179), 0.5)):
        assert snow.constant_model(ice, None, 30).velocity_sd_m_us == approx(sd)


def test_wet_snow_has_its_depth_from_its_velocity_and_its_mass_from_its_density(heard):
    root = 0.04 * 88 ** (1 / 3) + 0.45 * (299.79 / 168.1) ** (2 / 3) + 0.51
    velocity, density, one = 299.79 / root**1.5, 40 + 0.45 * 917, np.ones((1, 1))
    model = snow.constant_model(Ice(velocity), density, 30)
    depths = convert_to_depth(np.r_[20.0], np.r_[0.0], np.zeros(1), [model], one)
    mass_m, sd_m = snow.water_equivalent(depths, [model], one)
    assert (
        mass_m == approx(velocity / 100 * density / 1000) and "with 4.0 % of water" in heard.notes
    )
    assert sd_m == approx(mass_m * np.hypot(0.03, 0.07), rel=0.01)
    snow.constant_model(Ice(260), 400, 30)
    assert "faster than even dry snow" in heard.warnings


def test_debris_has_a_wide_error_and_no_water_equivalent():
    model, one = snow.constant_model(Ice(110), None, 30), np.ones((1, 1))
    depths = convert_to_depth(np.r_[200.0], np.r_[0.0], np.zeros(1), [model], one)
    assert (depths.depth_m, depths.depth_sd_m) == (approx(11), approx(0.33))
    assert np.isnan(snow.water_equivalent(depths, [model], one)).all()


def test_faster_snow_is_deeper_but_lighter():
    model, weights = snow.uniform_snow(400, 3, Ice(168.1, 0)), np.ones((1, 1))
    depths = convert_to_depth(np.r_[100.0], np.r_[0.5], np.zeros(1), [model], weights)
    mass_m, sd_m = snow.water_equivalent(depths, [model], weights)
    low, truth, high = (density * snow_m_us(density) / 2e4 for density in (397, 400, 403))
    assert mass_m == approx(truth, rel=1e-4)
    assert sd_m == approx(np.linalg.norm([(high - low) / 2, 0.005 * truth, 0.02 * truth]), 1e-3)
