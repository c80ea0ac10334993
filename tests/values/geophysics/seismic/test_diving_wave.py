"""Smooth curves through first breaks."""

from dataclasses import replace

import numpy as np
from pytest import approx

from firnline.geophysics.seismic.diving_wave import TravelTimeCurve


def test_a_curves_slope_is_that_of_its_times():
    x_m = np.arange(20, 1220, 40.0)
    curve = TravelTimeCurve.fit(x_m, x_m / 3600)
    curve = replace(curve, weights=np.ones(len(curve.weights)))
    slope = (curve.time_s(x_m + 0.001) - curve.time_s(x_m - 0.001)) / 0.002
    assert curve.slowness_s_m(x_m) == approx(slope, rel=1e-5)
