"""First arrivals through firn, against closed forms."""

import numpy as np
from pytest import approx

from firnline.geophysics.seismic.diving_wave import TravelTimeCurve
from firnline.geophysics.seismic.firn_rays import MIDDLES_M, first_arrival_s


def test_a_linear_gradient_has_its_closed_forms():
    offset_m, slowness = np.linspace(2, 150, 75), 1 / (1000 + 30 * MIDDLES_M)
    for depth_m in (0, 8):
        excess = 900 * (offset_m**2 + depth_m**2) / (2000 * (1000 + 30 * depth_m))
        time_s = np.arccosh(1 + excess) / 30
        assert first_arrival_s(slowness, offset_m, depth_m) == approx(time_s, rel=0.005)
    curve = TravelTimeCurve.of_firn(offset_m, np.arcsinh(0.015 * offset_m) / 15)
    assert curve.slowness_s_m(offset_m) == approx(1e-3 / np.hypot(1, 0.015 * offset_m), rel=0.02)
    assert np.interp([5, 20, 35], *curve.profile()) == approx([1150, 1600, 2050], rel=0.01)
