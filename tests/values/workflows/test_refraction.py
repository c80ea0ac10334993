"""Profiles and beds from tables of first breaks, and what is said of them."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.blows import snow_ice_rock
from support.complaints import refused
from support.seismic import FIRNS, diving_s, head_s
from support.small import OFFSET_M, rows_of, warned


def breaks(offset_m=OFFSET_M, velocity=FIRNS["deep"], **more):
    table = {"offset_m": offset_m, "direct_ms": 1000 * diving_s(velocity, offset_m), **more}
    return f.refraction(table, trigger_delay_ms=0)


def test_a_firn_profile_has_kohnens_density_and_ends_at_its_deepest_ray():
    offset_m = np.arange(4, 100, 4.0)
    table = {"offset_m": offset_m, "direct_ms": 1000 * diving_s(FIRNS["deep"], offset_m) + 7}
    found = f.refraction(table, trigger_delay_ms=7)
    assert found["velocity_m_s"][2:] == approx(FIRNS["deep"](found["depth_m"][2:]), rel=0.02)
    kohnen = 915 / (1 + ((3850 - found["velocity_m_s"]) / 2250) ** 1.22)
    assert (found["density_kg_m3"], found.bed_depth_m) == (approx(kohnen), None)
    assert 15 < found["depth_m"][-1] < 25


def test_bare_ice_is_solid_and_a_given_delay_adds_no_error():
    found = breaks(OFFSET_M[::2], FIRNS["bare"])
    assert found["density_kg_m3"] == approx(915, abs=2)
    assert found["velocity_sd_m_s"].max() < 60
    assert not found.report.warnings


def test_the_report_of_a_dipping_bed_gives_its_depth_under_each_shot():
    shot_m, along_m = np.repeat([-600.0, 600], 14), np.geomspace(8, 1200, 14)
    geophone_m, velocity = np.r_[along_m - 600, 600 - along_m], FIRNS["bare"]
    head = head_s(velocity, 70, 2, 5500, shot_m, geophone_m)
    time_ms = 1000 * np.minimum(diving_s(velocity, np.abs(geophone_m - shot_m)), head)
    table = {"shot_m": shot_m, "geophone_m": geophone_m, "direct_ms": time_ms}
    found = f.refraction(table, trigger_delay_ms=0)
    assert (found.bed_depth_m, found.bed_dip_deg) == approx((70, 2), rel=0.03)
    rows = dict(own.split("|") for own in rows_of(found))
    ends_m = [float(rows[f"Depth under the shot at {x} m"].split()[0]) for x in (-600, 600)]
    assert ends_m == approx([49, 91], abs=2) and "falling along" in rows["Dip"]
    assert "at 4800 m/s" in rows["Hidden-layer bound"]
    assert found.bed_velocity_m_s == approx(5500, rel=0.005)
    one_way = {name: own[:14] for name, own in table.items()}
    found = f.refraction(
        one_way, trigger_delay_ms=0, known_bed_velocity_m_s=None, hidden_velocity_m_s=6000
    )
    assert (found.bed_dip_deg, found.bed_dip_sd_deg) == (None, None)
    assert "one way only" in found.report.warnings[-1]
    assert not any("Hidden" in own or "under the shot" in own for own in rows_of(found))


def test_under_snow_on_ice_the_bed_is_the_second_refractor():
    offset_m, time_s = snow_ice_rock()
    found = f.refraction({"offset_m": offset_m, "direct_ms": 1000 * time_s}, trigger_delay_ms=0)
    assert (found.bed_depth_m, found.bed_velocity_m_s) == approx((64, 6000), rel=0.01)
    assert sum("Hidden" in own for own in rows_of(found)) == 1
    assert found["density_kg_m3"][-1] == approx(915 / (1 + (250 / 2250) ** 1.22), abs=1)


@pytest.mark.parametrize(("further_m", "is_warned"), [(14, True), (6, False)])
def test_a_spread_that_starts_far_from_the_shot_is_warned_of(further_m, is_warned):
    assert warned(breaks(OFFSET_M[::2] + further_m), "nearest offset is") == is_warned


@pytest.mark.parametrize(("deep_m_s", "is_warned"), [(4500, True), (3800, False)])
def test_a_profile_that_is_faster_than_ice_is_warned_of(deep_m_s, is_warned):
    found = breaks(OFFSET_M[::2], lambda z: deep_m_s - 2000 * np.exp(-z / 3))
    assert warned(found, "faster than ice") == is_warned


@pytest.mark.parametrize(("flag", "is_warned"), [("filtered onset", True), ("", False)])
def test_breaks_from_filtered_records_are_warned_of(flag, is_warned):
    assert warned(breaks(OFFSET_M[::2], flag=flag), "from filtered records") == is_warned


@pytest.mark.parametrize(
    ("columns", "given", "reason"),
    [
        ({"offset_m": 1 + OFFSET_M % 16}, {}, "5 different offsets"),
        ({}, {"trigger_delay_ms": 8}, "delay is longer"),
        ({"direct_ms": OFFSET_M / 9}, {}, "offsets are in m"),
    ],
)
def test_breaks_that_give_no_profile_are_refused(columns, given, reason):
    with refused(reason):
        f.refraction({"offset_m": OFFSET_M, "direct_ms": OFFSET_M / 3.7, **columns}, **given)


def test_the_bed_is_a_point_under_the_middle_of_the_line():
    shot_m, along_m = np.repeat([-600.0, 600], 14), np.geomspace(8, 1200, 14)
    geophone_m, velocity = np.r_[along_m - 600, 600 - along_m], FIRNS["bare"]
    head = head_s(velocity, 70, 2, 5500, shot_m, geophone_m)
    time_ms = 1000 * np.minimum(diving_s(velocity, np.abs(geophone_m - shot_m)), head)
    place = {"y": 7_450_000.0, "z": 0.0}
    table = {"shot": np.repeat(["a", "b"], 14), "x": 5e5 + geophone_m, "direct_ms": time_ms}
    shots = {"shot": ["a", "b"], "x": [5e5 - 600, 5e5 + 600], **place}
    bed = f.refraction(table | place, shots=shots, trigger_delay_ms=0).bed
    assert bed.shapes[0, :2] == approx([5e5, 7_450_000], abs=1)
    assert (bed["depth_m"][0], abs(bed["dip_deg"][0])) == approx((70, 2), rel=0.03)
    assert breaks().bed is None
