"""The ice and firn that seismic waves are taken through, against times worked out by hand."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.logs import Log
from firnline.geophysics.seismic.medium import Medium, choose_medium, direct_wave_velocity
from support.seismic import FIRNS, diving_s

X_M = np.arange(20, 260, 20.0)
NO_DIRECT = np.empty((0, 2))


def by_direct_waves(distance_m, time_s, sd_m_s=0):
    """None if they give no velocity. A profile that ends in the firn spares fitting a usual one."""
    shallow = Log(np.r_[0, 10.0], np.r_[1000, 2000.0])
    found = choose_medium(None, sd_m_s, shallow, 0, np.column_stack([distance_m, time_s]))
    return None if found.flag == "velocity assumed" else found


def test_a_slab_of_firn_delays_and_shortens_a_ray():
    medium = Medium(4000, 0, np.r_[0, 30.0], np.r_[2000.0, 2000])
    delay_s, short_m = medium.firn_effect(np.r_[0, 0.6], 10)
    assert delay_s == approx([0.005, 20 * (0.91**0.5 / 2000 - 0.8 / 4000)])
    assert short_m == approx([0, 20 * (0.75 - 0.3 / 0.91**0.5)])
    assert medium.direct_s(np.r_[40.0, 400]) == approx(
        [0.02, 0.1 + 60 * 0.75**0.5 / 2000], rel=0.01
    )


@pytest.mark.parametrize("delay_s", [0, 0.004])
def test_direct_waves_give_a_velocity_with_the_textbooks_error(delay_s):
    distance_m = np.arange(20, 420, 10.0)
    time_s = delay_s + distance_m / 3700 + 1e-4 * np.tile([1, -1, -1, 1], 10)
    lever_m = np.linalg.norm(distance_m - distance_m.mean() * bool(delay_s))
    expected = 3700, 3700**2 * 1e-4 * np.sqrt(40 / 39) / lever_m, delay_s
    assert direct_wave_velocity(np.r_[distance_m, 900], np.r_[time_s, 0.2]) == approx(expected)


@pytest.mark.parametrize(("far_m", "delay_s"), [(600, 0.004), (800, 0)])
def test_a_delay_shows_only_on_a_spread_that_is_long_for_its_distance(far_m, delay_s):
    distance_m = far_m + np.arange(20, 200, 40.0)
    assert direct_wave_velocity(distance_m, 0.004 + distance_m / 3700)[2] == approx(delay_s)


def test_the_velocity_is_the_given_one_or_the_firns_or_the_direct_waves_or_a_usual_one(heard):
    def chosen(given=None, firn=None, direct=NO_DIRECT):
        found = choose_medium(given, 30, firn, 40, direct)
        return found.velocity_m_s, found.velocity_sd_m_s, found.flag

    depth_m, distance_m = np.arange(101.0), np.arange(50, 500, 50.0)
    levelled = Log(depth_m, np.minimum(1000 + 50 * depth_m, 3820))
    direct = np.column_stack([distance_m, distance_m / 3660])
    assert chosen(3700, levelled, direct) == (3700, 30, "")
    assert chosen(None, levelled, direct) == (3820, 50, "")
    assert chosen(direct=direct) == (approx(3660), approx(30), "")
    assert chosen() == chosen(direct=direct * [1, 0.8]) == (3750, 80, "velocity assumed")
    assert chosen(firn=Log(depth_m, 1000 + 20 * depth_m)) == (3800, 80, "velocity assumed")
    assert not heard.warnings
    chosen(3300)
    assert "VELOCITY is 3300" in heard.warnings
    with pytest.raises(FirnlineError, match="no ice has"):
        chosen(firn=Log(depth_m, 45 * depth_m))


def test_a_short_profile_goes_on_as_it_was_going():
    depth_m = np.arange(41.0)
    found = choose_medium(3800, 0, Log(depth_m, 3800 - 2000 * np.exp(-depth_m / 20)), 0, NO_DIRECT)
    assert found.firn_velocity_m_s == approx(3800 - 2000 * np.exp(-found.firn_depth_m / 20))
    below_s = -40 / 3800 * np.log(1 - 2000 / 3800 * np.exp(-2))
    assert (found.firn_depth_m[-1], found.firn_sd_s) == approx((140, 0.3 * below_s), rel=0.01)


def test_a_slab_of_two_rows_is_firn_and_a_levelled_profile_is_not_carried_on():
    profile = Log(np.r_[0, 30.0, 40], np.r_[2000, 3000, 3795.0])
    found = choose_medium(3800, 0, profile, 0, NO_DIRECT)
    assert (found.firn_depth_m.tolist(), found.firn_sd_s) == ([0, 30, 40], 0)
    assert Medium(3800, 0, profile.depth_m[:2], profile.values[:2]).has_firn


def test_a_profile_that_still_rises_a_little_adds_that_to_its_error():
    found = choose_medium(None, 0, Log(np.r_[0, 80, 100.0], np.r_[2e3, 3790, 3800]), 0, X_M[:0])
    assert (found.velocity_m_s, found.velocity_sd_m_s) == approx((3800, 20))


def test_late_direct_waves_get_the_usual_firn_that_makes_them_so(heard):
    def velocity(depth_m):
        return 3800 * (1 - 0.45 * np.exp(-depth_m / 15) - 0.27 * np.exp(-depth_m / 3))

    direct = np.column_stack([X_M, diving_s(velocity, X_M)])
    found = choose_medium(3800, 0, None, 0, direct)
    assert found.firn_velocity_m_s == approx(velocity(found.firn_depth_m), rel=0.015)
    delay_s = 2 * np.sum(1 / velocity(np.arange(0.05, 90, 0.1)) - 1 / 3800) * 0.1
    assert found.firn_sd_s == approx(0.3 * delay_s, rel=0.04) and found.flag == "firn assumed"
    taken_m = float(heard.warnings.split("takes ")[1].split()[0])
    assert taken_m == approx(1900 * delay_s, abs=1)
    assert choose_medium(None, 0, None, 0, direct).velocity_m_s == 3800


@pytest.mark.parametrize(("delay_s", "is_ice"), [(0, True), (0.003, False)])
def test_slow_direct_waves_are_ice_only_if_it_is_bare(delay_s, is_ice):
    distance_m = np.arange(20, 1220, 40.0)
    assert bool(by_direct_waves(distance_m, distance_m / 3500 + delay_s)) == is_ice


@pytest.mark.parametrize(("delay_s", "is_ice"), [(0.004, True), (0.03, False)])
def test_direct_waves_under_firn_fall_short_of_the_ice(delay_s, is_ice):
    distance_m = np.arange(20, 401, 20.0)
    time_s = distance_m / 3700 + delay_s * np.minimum(distance_m / 150, 1)
    found = by_direct_waves(distance_m, time_s, 20)
    short_m_s = 3700 * 0.09 * delay_s / (280 / 3700 + delay_s)
    assert bool(found) == is_ice
    if is_ice:
        assert (found.velocity_m_s, found.velocity_sd_m_s) == approx(
            (3700 + short_m_s, np.hypot(20, short_m_s))
        )


def test_a_wave_that_still_gains_speed_is_as_far_again_from_the_ice():
    offset_m = np.arange(200, 401, 20.0)
    time_s = 0.01 + offset_m / 3700 - 2e-8 * (offset_m - 290) ** 2 - 0.01 * (offset_m == 400)
    # Without the last pick they span 180 m, and travel at 3700 m/s in the middle of that.
    found = by_direct_waves(offset_m, time_s)
    assert found.velocity_m_s - 3700 == approx(2e-8 * 180 * 3700**2)


def test_the_velocity_of_direct_waves_under_firn_lies_within_its_errors():
    misses, random = [], np.random.default_rng(0)
    for velocity, reach_m in product(FIRNS.values(), (150, 300, 450, 600, 1000)):
        offset_m = np.linspace(reach_m / 24, reach_m, 24)
        time_s = diving_s(velocity, offset_m) + random.normal(0, 2e-4, (4, 24))
        for own in time_s:
            if found := by_direct_waves(offset_m, own, 10):
                misses.append((found.velocity_m_s - velocity(1000)) / found.velocity_sd_m_s)
    assert len(misses) > 40 and np.mean(np.abs(misses) < 2) > 0.93
