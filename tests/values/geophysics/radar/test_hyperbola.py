"""Velocities from diffraction hyperbolas."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.radar import hyperbola
from support.sections import section

KNOWN = {"history": ("time_zero: known",)}
X = np.arange(60.0)


def test_a_hyperbola_is_fitted_on_its_own_limbs_with_the_antennas_apart():
    legs_m = np.hypot(X - 27, 20) + np.hypot(X - 33, 20)
    time_ns = np.where(np.abs(X - 30) <= 15, legs_m / 0.17, 240)
    own = section((time_ns, 3), count=60, samples=300, antenna_separation_m=6.0, **KNOWN)
    start = hyperbola.through(own, (30, time_ns[30]), (45, time_ns[45]))
    found = hyperbola.fitted(own, start)
    assert (found.separation_m, found.apex_m) == (6, approx(30, abs=0.1))
    assert (found.velocity_m_us, found.depth_m) == approx((170, 20), rel=0.01)
    assert 0.02 * 170 < found.velocity_sd_m_us < 0.025 * 170


def test_a_hyperbola_through_two_clicks_and_its_fit():
    def twtt_ns(x_m):
        return (np.hypot(x_m - 98, 30) + np.hypot(x_m - 102, 30)) / 0.16

    known = {"antenna_separation_m": 4, "history": ("time_zero: set",)}
    line = section((twtt_ns(np.arange(200)), 1), count=200, noise=0.02, **known)
    start = hyperbola.through(line, (100, twtt_ns(100)), (130, twtt_ns(130)))
    found = hyperbola.fitted(line, replace(start, velocity_m_us=157, apex_m=100.5))
    for own in (start, found):
        assert (own.apex_m, own.depth_m, own.velocity_m_us) == approx((100, 30, 160), rel=0.003)
    assert found.velocity_sd_m_us == approx(3.2, rel=0.02)
    with pytest.raises(FirnlineError, match="No hyperbola fits"):
        hyperbola.through(line, (100, 400), (130, 410))
    with pytest.raises(FirnlineError, match="not migrated"):
        hyperbola.through(line.after("migration", "done"), (100, 400), (130, 550))
