"""Isochrones through their pins, and their risk."""

import numpy as np
from pytest import approx

from support.drawn_layers import even_strata


def test_risk_adds_up_from_the_nearest_pin_and_a_miss_is_shared_out():
    strata = even_strata()
    pins = strata.no_pins(2)
    pins.row[2], pins.row[6, 1], pins.risk[2, 0] = (30, 60), 63, 0.5
    found = strata.through(pins)
    assert found.risk[:, 0] == approx(0.5 + 0.01 * np.abs(np.arange(11) - 2))
    assert found.row[:, 1] == approx(np.interp(np.arange(11), (2, 6), (60, 63)))
    assert found.risk[[3, 4, 8], 1] == approx([0.01 + 1 / 15, 0.02 + 1 / 7, 0.02])
    bent = strata.bent_to(pins).slopes.slope
    assert bent[:, 5] == approx([0, 0, 0.75, 0.75, 0.75, 0.75, 0, 0, 0, 0], abs=0.005)
    assert bent[2, 0] == approx(0.75 / np.e, rel=0.02)
