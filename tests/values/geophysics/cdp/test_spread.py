"""The errors that all reflections of a gather share."""

from dataclasses import replace

import numpy as np
from pytest import approx

from firnline.geophysics.cdp import layering
from firnline.geophysics.cdp.spread import delay_errors_ns
from support.moveout import exact_spread, picks


def test_shared_errors_add_in_quadrature():
    assert delay_errors_ns(2, 3, 9) == approx(np.sqrt([3 + 1, 5, 7]))
    spread = replace(exact_spread(np.linspace(2, 40, 20)), delay_sd_ns=np.r_[1.0, 2, 3])
    assert spread.delays_ns(np.r_[2, 21]) == approx(np.array([[-1, 2, -3], [0, -1, 0]]))
    spread = replace(spread, time_zero_sd_ns=6, first_offset_sd_m=0.8, scale_sd=0.03)
    moveout_ns = np.hypot(150, 200) - np.hypot(150, 10)
    expected = np.linalg.norm([1 / moveout_ns, 0.02, 0.02, 0.03])
    assert layering.shared_error(spread, picks([150], 200)) == approx(expected)
