"""Bed points from tables of reflection times over a level bed, and what is said of them."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.figures.seismic import plan_figure
from support.complaints import refused
from support.small import OFFSET_M, warned


def sounded(true_m_s=3750, **given):
    offset_m = np.arange(-600, 601, 50.0)
    table = {"offset_m": offset_m, "time_s": np.hypot(offset_m, 900) / true_m_s}
    return f.bed_dip(table, **{"velocity_m_s": 3750, **given})


def test_a_given_trigger_delay_and_error_reach_the_bed_points():
    offset_m = np.arange(-200, 201, 50.0)
    table = {"offset_m": offset_m, "reflected_ms": np.hypot(offset_m, 600) / 3.75 + 8}
    exact = {"velocity_m_s": 3750, "velocity_sd_m_s": 0, "position_sd_m": 0}
    found = f.bed_dip(table, trigger_delay_ms=8, time_sd_ms=0.4, **exact)
    assert found["depth_m"] == approx(300)
    assert found["distance_sd_m"] == approx(0.75 / 3, rel=0.08)


def test_only_the_picks_that_are_used_cast_doubt_on_a_bed_point():
    offset_m = np.arange(-200, 201, 50.0)
    table = {
        "offset_m": offset_m,
        "reflected_ms": np.hypot(offset_m, 900) / 3.75,
        "confidence": np.where(offset_m, 1, 0.2),
        "flag": np.where(offset_m, "", "doubtful echo"),
    }
    assert "doubtful" in f.bed_dip(table, velocity_m_s=3750)["flag"][0]
    table["reflected_ms"][4] = np.nan
    found = f.bed_dip(table, velocity_m_s=3750)
    assert "doubtful" not in found["flag"][0] and found["confidence"] == approx(1)


def test_a_doubtful_echo_widens_the_dip_by_its_chance_of_being_wrong():
    offset_m = np.arange(20, 260, 20.0)
    table = {"offset_m": offset_m, "time_s": np.hypot(offset_m, 800) / 3750}
    sure, doubtful = (
        f.bed_dip({**table, "confidence": own}, velocity_m_s=3750, time_sd_ms=0.2)
        for own in (1, 0.6)
    )
    assert doubtful["dip_sd_deg"] == approx(np.hypot(sure["dip_sd_deg"], 12))
    assert doubtful["distance_sd_m"] > 3 * sure["distance_sd_m"]


def test_a_moveout_velocity_is_weighed_against_the_usual_one():
    found = sounded(3650, velocity_m_s=None)
    weights = np.r_[np.hypot(0.015 * 3650, 23), 80] ** -2  # the times alone give ± 23 m/s
    measured = [found.moveout_velocity_m_s, 3750]
    assert found.ice_velocity_m_s == approx(np.average(measured, weights=weights), abs=3)
    assert found.ice_velocity_sd_m_s == approx(weights.sum() ** -0.5, rel=0.02)


def test_a_shot_that_cannot_be_solved_is_named():
    offset_m = np.tile(np.arange(50, 300, 50.0), 2)
    time_ms = np.where(np.arange(10) < 8, np.hypot(offset_m, 600) / 3.75, np.nan)
    time_ms[5] = np.nan
    table = {"shot": np.repeat(["a", "b"], 5), "offset_m": offset_m, "reflected_ms": time_ms}
    assert warned(f.bed_dip(table, velocity_m_s=3750), "Shot b was left out")


@pytest.mark.parametrize(("true_m_s", "is_warned"), [(3450, True), (3650, False)])
def test_a_moveout_far_from_the_given_velocity_is_warned_of(true_m_s, is_warned):
    assert warned(sounded(true_m_s), "bed may be curved") == is_warned


@pytest.mark.parametrize(("method", "is_warned"), [("four_geophones", True), ("exact", False)])
def test_a_method_that_does_not_suit_the_geophones_is_warned_of(method, is_warned):
    assert warned(sounded(method=method), "does not suit the geophones") == is_warned


def test_times_that_no_echo_could_have_are_refused():
    with refused("No shot could be solved"):
        f.bed_dip({"offset_m": OFFSET_M + 100, "reflected_ms": OFFSET_M / 9})


def test_the_plan_has_each_points_strike_and_a_tick_down_its_dip():
    columns = {"dip_direction_deg": np.r_[90.0], "dip_deg": np.r_[12.4], "depth_m": np.r_[200.0]}
    axes = plan_figure(np.zeros((1, 2)), columns).axes[0]
    strike, tick = (np.diff(line.get_xydata(), axis=0)[0] for line in axes.lines)
    assert strike[0] == approx(0, abs=1e-9) and abs(strike[1]) > 0
    assert tick[0] > 0 and tick[1] == approx(0, abs=1e-9)
    assert [text.get_text() for text in axes.texts] == ["12°"]
