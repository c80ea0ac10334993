"""The first breaks of buried shots, against rays traced from the surface."""

import numpy as np
from pytest import approx

from firnline.geophysics.seismic import buried
from support.seismic import FIRNS, buried_s, diving_s


def test_only_a_buried_shot_of_unknown_delay_is_given_one():
    offset_m, velocity = np.r_[2:40:4.0, 40:100:20], FIRNS["deep"]
    is_buried = np.repeat([True, False], 13)
    time_s = np.r_[buried_s(velocity, offset_m, 3.0) + 0.005, diving_s(velocity, offset_m)]
    found = buried.redatumed(np.tile(offset_m, 2), time_s, 3.0 * is_buried, is_buried)
    assert found.delay.time_s == approx(0.005, abs=4e-4)
    assert found.time_s == approx(np.tile(time_s[13:], 2), abs=5e-4)


def test_a_buried_shot_with_only_far_geophones_is_lifted_by_the_nearest_eight():
    offset_m, velocity = np.arange(150, 550, 40.0), FIRNS["deep"]
    time_s = buried_s(velocity, offset_m, 2.0)
    found = buried.redatumed(offset_m, time_s, np.full(10, 2.0), np.zeros(10, dtype=bool))
    assert found.time_s == approx(diving_s(velocity, offset_m), abs=7e-4)
    late = buried.redatumed(
        offset_m, time_s + 0.02 * (offset_m > 160), np.full(10, 2.0), offset_m < 0
    )
    assert np.abs(late.time_s - found.time_s)[0] > 1e-5
