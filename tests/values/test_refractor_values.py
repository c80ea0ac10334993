"""Head waves and reflections under sloping ground, against plain geometry."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.logs import Log
from firnline.geophysics.seismic import bed_dip, buried, image_point, medium, refraction
from firnline.geophysics.seismic.diving_wave import TravelTimeCurve
from firnline.geophysics.seismic.medium import Medium
from support.seismic import FIRNS, bed_normal, buried_s, diving_s, reflected
from support.small import rows_of

X_M = np.arange(20, 1220, 40.0)
ICE = Medium(3600)


def line(shot_m, geophone_m, time_s, **known):
    shot_m, geophone_m, time_s = np.broadcast_arrays(shot_m, geophone_m, time_s)
    level = {"shot_height_m": 0 * time_s, "geophone_height_m": 0 * time_s, "delay_s": 0.0}
    return refraction.Line(shot_m, geophone_m, time_s, **{**level, **known})


def head_s(ends_m, heights_m, dip_deg):
    """Under 3600 m/s on 6000 m/s, from the ends' places along the bed and above it."""
    dip = np.radians(dip_deg)
    along = ends_m * np.cos(dip) - heights_m * np.sin(dip)
    above = ends_m * np.sin(dip) + (heights_m + 200) * np.cos(dip)
    return np.abs(along[1] - along[0]) / 6000 + above.sum(axis=0) * 0.8 / 3600


def test_a_steep_refractor_under_uneven_ground():
    ends_m = np.array([np.repeat([-300.0, 300], 5), np.r_[100:301:50, -300:-99:50]])
    heights_m = np.tile(6 + 0 * ends_m[0], (2, 1))
    own = line(*ends_m, head_s(ends_m, heights_m, 15))
    own = replace(own, shot_height_m=heights_m[0], geophone_height_m=heights_m[1])
    found, fitted_s = refraction._refractor(own, np.ones(10, bool), ICE, None)
    assert (found.depth_m, found.dip_deg, found.velocity_m_s) == approx((200, 15, 6000))
    assert found.dip_known and fitted_s == approx(own.time_s)


def test_a_known_velocity_gives_the_dip_of_a_line_shot_one_way():
    ends_m = np.array([np.full(5, -300.0), np.r_[100:301:50]])
    own = line(*ends_m, head_s(ends_m, 0 * ends_m, 5))
    found = refraction._refractor(own, np.ones(5, bool), ICE, 6000)[0]
    assert (found.depth_m, found.dip_deg, found.dip_known) == (approx(200), approx(5), True)


def test_shots_that_move_with_the_geophones_show_no_dip():
    own = line(-X_M / 2, X_M / 2, X_M / 6000 + 0.05)
    assert not refraction._refractor(own, X_M > 0, ICE, None)[0].dip_known


def test_snow_on_ice_on_rock_are_two_refractors():
    offset_m = np.r_[1:20:2.0, 24:100:12, 140:1000:70]
    speeds = np.r_[1000, 3600, 6000]
    thick_m = np.r_[4, 60]
    times_s = [
        offset_m / own + 2 * thick_m[:n] @ np.sqrt(speeds[:n] ** -2.0 - own**-2.0)
        for n, own in enumerate(speeds)
    ]
    own, wave = line(0.0, offset_m, np.min(times_s, axis=0)), np.argmin(times_s, axis=0)
    for given_m_s in (None, 6000):
        found = refraction._interpret(own, wave, given_m_s)
        assert [r.depth_m for r in found.refractors] == approx([4, 64], rel=0.01)
        assert [r.velocity_m_s for r in found.refractors] == approx([3600, 6000], rel=0.002)
    assert np.interp([3, 5, 60], found.depth_m, found.velocity_m_s) == approx(
        [1000, 3600, 3600], rel=0.002
    )
    table = {"offset_m": offset_m, "direct_ms": 1000 * own.time_s}
    whole = f.refraction(table, trigger_delay_ms=0)
    assert (whole.bed_depth_m, whole.bed_velocity_m_s) == approx((64, 6000), rel=0.01)
    assert sum("Hidden" in own for own in rows_of(whole)) == 1
    assert whole["density_kg_m3"][-1] == approx(915 / (1 + (250 / 2250) ** 1.22), abs=1)


@pytest.mark.parametrize("seed", range(3))
def test_noise_makes_no_head_wave_and_hides_none(seed):
    noise_s, every = np.random.default_rng(seed).normal(0, 5e-4, 30), X_M > 0
    assert not refraction._head_wave(line(0.0, X_M, X_M / 3600 + noise_s), every).any()
    time_s = np.minimum(X_M / 3600, X_M / 6000 + 0.08) + noise_s
    found = refraction._head_wave(line(0.0, X_M, time_s), every)
    assert np.sum(found != (X_M > 720)) <= 1


def test_a_rough_bed_is_found_and_so_is_one_that_only_one_shot_reaches():
    time_s = np.minimum(X_M / 3600, X_M / 6000 + 0.08) + 0.002 * np.sin(X_M / 50) * (X_M > 780)
    both = line(
        np.r_[0 * X_M, 0 * X_M[:8] + 1200], np.r_[X_M, 1200 - X_M[:8]], np.r_[time_s, time_s[:8]]
    )
    found = refraction._head_wave(both, both.time_s > 0)
    assert np.sum(found != (both.offset_m > 720)) <= 1


def test_a_curves_slope_is_that_of_its_times():
    curve = TravelTimeCurve.fit(X_M, X_M / 3600)
    curve = replace(curve, weights=np.ones(len(curve.weights)))
    slope = (curve.time_s(X_M + 0.001) - curve.time_s(X_M - 0.001)) / 0.002
    assert curve.slowness_s_m(X_M) == approx(slope, rel=1e-5)


def test_only_a_buried_shot_of_unknown_delay_is_given_one():
    offset_m, velocity = np.r_[2:40:4.0, 40:100:20], FIRNS["deep"]
    is_buried = np.repeat([True, False], 13)
    time_s = np.r_[buried_s(velocity, offset_m, 3.0) + 0.005, diving_s(velocity, offset_m)]
    found = buried.lifted(np.tile(offset_m, 2), time_s, 3.0 * is_buried, is_buried)
    assert found.delay.time_s == approx(0.005, abs=4e-4)
    assert found.time_s == approx(np.tile(time_s[13:], 2), abs=5e-4)


def test_a_slab_of_two_rows_is_firn_and_a_levelled_profile_is_not_carried_on():
    profile = Log(np.r_[0, 30.0, 40], np.r_[2000, 3000, 3795.0])
    found = medium._carried_on(Medium(3800), profile)
    assert (found.firn_depth_m.tolist(), found.firn_sd_s) == ([0, 30, 40], 0)
    assert Medium(3800, 0, profile.depth_m[:2], profile.values[:2]).has_firn


def test_a_delay_shows_only_on_a_spread_that_is_long_for_its_distance():
    assert [medium._shows_a_delay(far_m + X_M[:5]) for far_m in (600, 800)] == [True, False]


@pytest.mark.parametrize(("delay_s", "is_ice"), [(0, True), (0.003, False)])
def test_slow_direct_waves_are_ice_only_if_it_is_bare(delay_s, is_ice):
    direct = np.column_stack([X_M, X_M / 3500 + delay_s])
    assert bool(medium._by_direct_waves(direct, 0)) == is_ice


def test_depth_is_below_sloping_ground_far_from_the_origin():
    shot_m, normal = np.r_[5000.0, 3000, 900], bed_normal(20, 70)
    level_m = np.array([[60.0, 10], [20, 50], [-10, -30], [70, 80]])
    geophones_m = shot_m + np.column_stack([level_m, level_m @ [0.2, -0.1]])
    time_s, point_m = reflected(shot_m, geophones_m, shot_m - [0, 0, 300], normal, 3600)
    (found,) = bed_dip.bed_points(
        bed_dip.Sounding(shot_m, geophones_m, time_s, 1e-4 + 0 * time_s), ICE
    )
    surface_m = 900 + (point_m - shot_m)[:2] @ [0.2, -0.1]
    assert (found.point_m, found.depth_m) == (approx(point_m), approx(surface_m - point_m[2]))


def test_a_poor_geophone_adds_little_to_the_errors():
    geophones_m = np.array([[50.0, 0, 0], [0, 50, 0], [-50, 0, 0], [0, -50, 0], [40, 40, 0]])
    time_s = np.linalg.norm(geophones_m - [0, 0, -600], axis=1) / 3600
    every = bed_dip.Sounding(np.zeros(3), geophones_m, time_s, np.r_[[1e-4] * 4, 1e-2])
    with_it, without = (bed_dip.bed_points(own, ICE)[0] for own in (every, every.only(np.r_[:4])))
    assert with_it.dip_sd_deg == approx(without.dip_sd_deg, rel=0.1)


def test_geophones_over_a_ridge_are_still_in_a_line():
    geophones_m = np.column_stack([X_M, 0 * X_M, -np.abs(X_M - 600) / 3])
    assert np.abs(image_point.heading_of(geophones_m)) == approx([1, 0, 0])


def test_a_right_angle_may_be_two_degrees_off_but_not_four():
    turns = np.radians([88, 86])
    legs_m = 30 * np.column_stack([np.cos(turns), np.sin(turns)])
    assert [image_point._is_right_angle(np.r_[30.0, 0], own) for own in legs_m] == [True, False]
