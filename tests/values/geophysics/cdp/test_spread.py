"""The errors that all reflections of a gather share."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import layering
from firnline.geophysics.cdp.spread import Setup, delay_errors_ns
from support.gathers import C
from support.moveout import exact_spread, picks


def test_shared_errors_add_in_quadrature():
    assert delay_errors_ns(2, 3, 9) == approx(np.sqrt([3 + 1, 5, 7]))
    spread = replace(exact_spread(np.linspace(2, 40, 20)), delay_sd_ns=np.r_[1.0, 2, 3])
    assert spread.delays_ns(np.r_[2, 21]) == approx(np.array([[-1, 2, -3], [0, -1, 0]]))


@pytest.mark.parametrize(
    ("flaw", "late_ns"),
    [
        ({"time_zero_sd_ns": 0.1}, lambda x: hyperbola(x) + 0.1),
        ({"first_offset_sd_m": 0.02}, lambda x: hyperbola(x + 0.02) - 0.02 / C),
        ({"setup": Setup(tape_sd=0.002)}, lambda x: hyperbola(1.002 * x)),
        ({"setup": Setup(clock_sd=0.002)}, lambda x: 1.002 * hyperbola(x)),
        (
            {"setup": Setup(dip_sd_rad=0.002 / 1.25**0.5)},  # the last reflection's is 1.12 times
            lambda x: 5 * np.sqrt(x**2 + 30**2 + 60 * x * np.sin(0.002)),
        ),
    ],
)
def test_a_shared_error_is_what_that_flaw_does_to_a_hyperbola(flaw, late_ns):
    offset_m = np.linspace(2, 40, 24)
    time_ns = late_ns(offset_m)
    slowness = np.polyfit(offset_m**2, time_ns**2, 1, w=1 / time_ns)[0] ** 0.5
    found = layering.shared_error(replace(exact_spread(offset_m), **flaw), picks([150], 200))
    assert found == approx(abs(5 / slowness - 1), rel=0.02)


def hyperbola(offset_m):
    return np.hypot(150, 5 * offset_m)
