"""The velocity of radio waves in ice."""

import numpy as np
from pytest import approx

from firnline.geophysics.firn.ice import Ice, ice_velocity_m_us, water_percent
from support.gathers import C


def test_warm_or_pressed_or_wet_ice_is_slower():
    assert ice_velocity_m_us(0) == approx(168.1 * np.sqrt(3.15928 / 3.1884))
    assert ice_velocity_m_us(pressure_bar=250) == approx(168.1 / np.sqrt(1.003))
    wet = 1000 * C / (0.98 * (C / 0.168) ** (2 / 3) + 0.02 * 88 ** (1 / 3)) ** 1.5
    percent, sd = water_percent(Ice(wet, 0.05), Ice(168, 0))
    assert percent == approx(2)
    assert sd == approx(water_percent(Ice(wet - 0.05), Ice(168))[0] - 2, rel=0.002)
