"""Head waves and the refractors that they give, against plain geometry."""

import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic.refraction import Line, Refractor, equivalent_layer_m, interpret
from support.blows import snow_ice_rock

X_M = np.arange(20, 1220, 40.0)


def line(shot_m, geophone_m, time_s, **known):
    shot_m, geophone_m, time_s = np.broadcast_arrays(shot_m, geophone_m, time_s)
    level = {"shot_height_m": 0 * time_s, "geophone_height_m": 0 * time_s, "delay_s": 0.0}
    return Line(shot_m, geophone_m, time_s, **{**level, **known})


def over_a_dipping_bed(shot_m, geophone_m, dip_deg, height_m=0.0):
    """3600 m/s on 6000 m/s, which is 100 m below place 0 and height 0."""
    ends_m, dip = np.array(np.broadcast_arrays(shot_m, geophone_m)), np.radians(dip_deg)
    offset_m, above_m = (
        np.ptp(ends_m, axis=0),
        ends_m * np.sin(dip) + (height_m + 100) * np.cos(dip),
    )
    head_s = offset_m * np.cos(dip) / 6000 + above_m.sum(axis=0) * 0.8 / 3600
    heights = dict.fromkeys(("shot_height_m", "geophone_height_m"), height_m + 0 * offset_m)
    return line(*ends_m, np.minimum(offset_m / 3600, head_s), **heights)


def test_a_level_bed_under_bare_ice_by_its_intercept_time(heard):
    offset_m = np.arange(20, 1000, 20.0)
    time_s = np.minimum(offset_m / 3600, offset_m / 6000 + 2 * 100 * 0.8 / 3600)
    time_s[10] += 0.01
    zeros = 0 * offset_m
    found = interpret(Line(zeros, offset_m, time_s, zeros, zeros, slope_deg=10, delay_s=0.0))
    bed = found.bed
    expected = 100 / np.cos(np.radians(10)), -10, 6000
    assert (bed.depth_m, bed.dip_deg, bed.velocity_m_s) == approx(expected, rel=1e-3)
    assert (bed.dip_known, found.line.offset_m[found.wave == 1].min()) == (
        False,
        approx(400, abs=20),
    )
    assert "offsets of 220 m stand out" in heard.warnings
    assert equivalent_layer_m(30, 3600, 4800, 6000) == approx(30 * (0.8 / 3600) / (0.6 / 4800))


def test_a_refractor_is_ice_by_its_velocity():
    found = [Refractor(1, 0, own, True).is_ice for own in (3300, 3500, 3900, 4100)]
    assert found == [False, True, True, False]


def test_a_steep_refractor_under_uneven_ground():
    offset_m = np.arange(20, 601, 20.0)
    own = over_a_dipping_bed(
        np.repeat([-300.0, 300], 30), np.r_[offset_m - 300, 300 - offset_m], 15, 6
    )
    found = interpret(own)
    assert (found.bed.depth_m, found.bed.dip_deg, found.bed.velocity_m_s) == approx(
        (100, 15, 6000), rel=1e-4
    )
    assert found.bed.dip_known and found.fitted_s == approx(own.time_s, rel=1e-4)


def test_a_known_velocity_gives_the_dip_of_a_line_shot_one_way():
    found = interpret(over_a_dipping_bed(-400.0, np.arange(-360, 401, 40.0), 5), 6000).bed
    assert (found.depth_m, found.dip_deg) == approx((100, 5), rel=1e-4) and found.dip_known


def test_shots_that_move_away_from_one_geophone_show_no_dip():
    assert not interpret(over_a_dipping_bed(np.arange(-360, 401, 40.0), -400.0, 5)).bed.dip_known


@pytest.mark.parametrize("given_m_s", [None, 6000])
def test_snow_on_ice_on_rock_are_two_refractors(given_m_s):
    found = interpret(line(0.0, *snow_ice_rock()), given_m_s)
    assert [own.depth_m for own in found.refractors] == approx([4, 64], rel=0.01)
    assert [own.velocity_m_s for own in found.refractors] == approx([3600, 6000], rel=0.002)
    assert np.interp([3, 5, 60], found.depth_m, found.velocity_m_s) == approx(
        [1000, 3600, 3600], rel=0.002
    )


@pytest.mark.parametrize("seed", range(3))
def test_noise_makes_no_head_wave_and_hides_none(seed):
    noise_s = np.random.default_rng(seed).normal(0, 5e-4, 30)
    assert not interpret(line(0.0, X_M, X_M / 3600 + noise_s)).wave.any()
    found = interpret(line(0.0, X_M, np.minimum(X_M / 3600, X_M / 6000 + 0.08) + noise_s))
    assert np.sum(found.wave != (X_M > 720)) <= 1


def test_a_rough_bed_is_found_and_so_is_one_that_only_one_shot_reaches():
    time_s = np.minimum(X_M / 3600, X_M / 6000 + 0.08) + 0.002 * np.sin(X_M / 50) * (X_M > 780)
    both = line(
        np.r_[0 * X_M, 0 * X_M[:8] + 1200], np.r_[X_M, 1200 - X_M[:8]], np.r_[time_s, time_s[:8]]
    )
    found = interpret(both).wave
    assert np.sum(found != (both.offset_m > 720)) <= 1


@pytest.mark.parametrize(("off_ms", "is_kept"), [(1.8, True), (2.2, False), (-2.2, False)])
def test_a_spike_is_left_out_and_a_bend_is_not(off_ms, is_kept, heard):
    offset_m = np.arange(10, 410, 10.0)
    time_s = np.minimum(offset_m / 1000, 0.04 + offset_m / 5000) + off_ms / 1000 * (offset_m == 200)
    found = interpret(line(0.0, offset_m, time_s)).line
    assert found.offset_m.tolist() == offset_m[(offset_m != 200) | is_kept].tolist()
    assert ("offsets of 200 m" in heard.warnings) != is_kept


def test_a_far_shot_takes_the_trigger_delay_of_a_near_one(heard):
    offset_m = np.r_[1:11:2.0, 100:150:10]
    shot_m = np.where(offset_m < 99, 0.0, -99)
    found = interpret(line(shot_m, shot_m + offset_m, 0.01 + offset_m / 3750, delay_s=np.nan))
    assert found.line.time_s == approx((offset_m + 0.15) / 3750)
    assert re.search(r"\+10\.0 ± 0\.[1-4] ms", heard.warnings)


def test_a_known_trigger_delay_is_taken_off_and_its_error_reaches_the_bed():
    own = over_a_dipping_bed(-400.0, np.arange(-360, 401, 40.0), 0)
    found = interpret(replace(own, time_s=own.time_s + 0.1, delay_s=0.1, delay_sd_s=0.002))
    assert found.line.time_s == approx(own.time_s)
    moves_m = [
        interpret(replace(own, delay_s=delay_s)).bed.depth_m - 100 for delay_s in (-0.002, 0.002)
    ]
    assert found.bed.depth_sd_m == approx(np.sqrt(np.mean(np.square(moves_m))), rel=0.35)
