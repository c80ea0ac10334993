"""Snow of one density, and the water that it holds."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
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
    with pytest.raises(FirnlineError, match="not both"):
        snow.constant_model(Ice(230), 400, 30)


def test_faster_snow_is_deeper_but_lighter():
    model, weights = snow.uniform_snow(400, 3, Ice(168.1, 0)), np.ones((1, 1))
    depths = convert_to_depth(np.r_[100.0], np.r_[0.5], np.zeros(1), [model], weights)
    mass_m, sd_m = snow.water_equivalent(depths, [model], weights)
    low, truth, high = (density * snow_m_us(density) / 2e4 for density in (397, 400, 403))
    assert mass_m == approx(truth, rel=1e-4)
    assert sd_m == approx(np.linalg.norm([(high - low) / 2, 0.005 * truth, 0.02 * truth]), 1e-3)
