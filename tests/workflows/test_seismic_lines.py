"""Geophones in a line, and the velocity of the ice."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import firnline
from support.seismic import FIRNS, bed_normal, diving_s, leg_s, reflected

BED = np.array([0, 0, -400.0])


def survey(normal, *lines, along_m=None, noise_ms=0.0, seed=0):
    """Each line is its shot's east and north, and its azimuth."""
    along_m = np.arange(10, 250, 10.0) if along_m is None else along_m
    rows, rng = [], np.random.default_rng(seed)
    for number, (east, north, azimuth) in enumerate(lines):
        shot_m = np.array([east, north, 0.0])
        points_m = shot_m + along_m[:, None] * (bed_normal(90, azimuth) * [1, 1, 0])
        time_ms = 1000 * reflected(shot_m, points_m, BED, normal)[0]
        rows.append([number + 0 * along_m, *points_m.T, rng.normal(time_ms, noise_ms)])
    arrivals = dict(zip(("shot", "x", "y", "z", "reflected_ms"), np.hstack(rows)))
    east, north, _ = np.array(lines, dtype=float).T
    return arrivals, {"shot": np.arange(len(lines)), "x": east, "y": north, "z": 0.0}


@settings(max_examples=15)
@given(st.floats(0, 25), st.floats(0, 359), st.floats(0, 359))
def test_a_line_gives_the_distance_and_the_dip_along_it(dip_deg, direction_deg, azimuth):
    normal = bed_normal(dip_deg, direction_deg)
    found = firnline.bed_dip(*survey(normal, (0, 0, azimuth)), velocity_m_s=3720)
    assert found["distance_m"] == approx(400 * normal[2], abs=0.01)
    seen = bed_normal(found["dip_deg"][0], found["dip_direction_deg"][0])
    heading = bed_normal(90, azimuth)
    assert seen[:2] == approx(heading[:2] * (normal @ heading), abs=1e-4)
    assert found["flag"][0] == "no cross dip"
    assert found["local_sd_m"][0] > 3 * found["distance_sd_m"][0]


@pytest.mark.parametrize(
    "lines", [[(-60, 0, 90), (0, -60, 0)], [(0, 0, 30), (100, -60, 30), (200, -120, 210)]]
)
def test_crossing_or_parallel_spreads_give_the_whole_dip(lines):
    normal = bed_normal(18, 130)
    found = firnline.bed_dip(*survey(normal, *lines, noise_ms=0.05), velocity_m_s=3720)
    assert list(found["flag"]) == [""] * len(lines)
    assert found["dip_deg"] == approx(18, abs=1)
    assert found["dip_direction_deg"] == approx(130, abs=4)
    assert (found.points.shapes - BED) @ normal == approx(0, abs=0.5)


def test_spreads_along_one_line_still_lack_the_cross_dip():
    lines = [(0, north, 0) for north in (0, 100, 200)]
    found = firnline.bed_dip(*survey(bed_normal(18, 130), *lines, noise_ms=0.05), velocity_m_s=3720)
    assert set(found["flag"]) == {"no cross dip"}


@pytest.mark.slow
def test_errors_along_a_line_have_their_coverage():
    normal, ratios = bed_normal(10, 0), []
    for seed in range(40):
        tables = survey(normal, (0, 0, 0), noise_ms=0.4, seed=seed)
        found = firnline.bed_dip(*tables, velocity_m_s=3720, velocity_sd_m_s=0, position_sd_m=0)
        misses = found["distance_m"][0] - 400 * normal[2], found["dip_deg"][0] - 10
        ratios.append(np.abs(misses) / (found["distance_sd_m"][0], found["dip_sd_deg"][0]))
    assert np.mean(np.array(ratios) < 1) == approx(0.68, abs=0.14)
    assert np.mean(np.array(ratios) < 2) > 0.87


def test_a_long_spread_gives_the_velocity_and_offsets_are_enough():
    offset_m = np.arange(-600, 601, 25.0)
    found = firnline.bed_dip({"offset_m": offset_m, "time_s": np.hypot(offset_m, 900) / 3650})
    assert found.moveout_velocity_m_s == approx(3650, abs=10)
    assert abs(found["depth_m"][0] - 450) < found["depth_sd_m"][0] < 7


@pytest.mark.parametrize("profile_m", [0, 30, 220])
def test_no_velocity_of_the_firn_is_taken_for_the_ices(profile_m):
    """Direct waves at these offsets never leave the firn, and the trigger is 5 ms early."""
    velocity, offset_m = FIRNS["deep"], np.arange(30, 100, 10.0)
    delay_s = 0.005 * bool(profile_m)
    table = {
        "offset_m": offset_m,
        "direct_ms": 1000 * (diving_s(velocity, offset_m) + delay_s),
        "reflected_ms": [1000 * (2 * leg_s(velocity, x / 2, 300) + delay_s) for x in offset_m],
    }
    depth_m = np.arange(profile_m + 1.0)
    firn = {"depth_m": depth_m, "velocity_m_s": velocity(depth_m)} if profile_m else None
    found = firnline.bed_dip(table, firn=firn)
    assert found.ice_velocity_m_s == approx(3850, abs=60)
    assert abs(found["depth_m"][0] - 300) < 1.5 * found["depth_sd_m"][0] < (20 if firn else 30)
    assert ("firn assumed" in found["flag"][0]) == (not firn)
    assert ("velocity assumed" in found["flag"][0]) == (profile_m < 200)


def test_an_impossible_velocity_is_not_used():
    offset_m = np.arange(100, 200, 10.0)
    table = {"offset_m": offset_m, "reflected_ms": np.hypot(offset_m, 800) / 3.75}
    found = firnline.bed_dip({**table, "direct_ms": offset_m / 9})
    assert found["depth_m"] == approx(400, abs=1)


def test_a_dip_along_a_line_leaves_the_slope_across_it_to_the_other_points():
    normal = bed_normal(10, 90)
    lines = [(east, north, 0) for east in (-900, 0, 900) for north in (0, 500, 1000)]
    points = firnline.bed_dip(*survey(normal, *lines), velocity_m_s=3720)
    assert set(points["flag"]) == {"no cross dip"}
    depths = firnline.grid_surface(bed_points=points, cell_size_m=30).main["bed"]
    middle = depths[len(depths) // 2, depths.shape[1] // 2 + np.array([-3, 3])]
    assert np.diff(middle) / 180 == approx(np.sin(np.radians(10)), abs=0.03)
