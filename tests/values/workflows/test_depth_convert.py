"""Depth conversion of tables so small that every field can be worked out by hand."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support import small
from support.complaints import refused
from support.small import SITES, placed, rows_of, warned

ICE = f.Ice(170, 1.7)


def test_every_field_of_a_converted_pick():
    picks = {
        "horizon": ["bed", "bed", "ash", "bed"],
        "twtt_ns": [2200, 2200, 1200, np.nan],
        "twtt_sd_ns": 20,
        "surface_twtt_ns": 200,
        "confidence": [1, 0.2, 0.2, 1],
        "surface_elevation_m": 1000,
        "depth_m": [np.nan, np.nan, np.nan, 77],
    }
    found = f.depth_convert(picks, ice=ICE, surface_sd_ns=0)
    sure_m = 1.7 * 2**0.5
    assert (found["depth_m"], found["elevation_m"]) == (
        approx([170, 170, 85, 77]),
        approx([830, 830, 915, 923]),
    )
    assert found["shared_sd_m"][:3] == approx([1.7, 1.7, 0.85])
    doubted_m = np.hypot(sure_m, 17 * np.log(16))
    assert found["depth_sd_m"][:3] == approx([sure_m, doubted_m, np.hypot(1.7, 0.85)])
    assert found["flag"].tolist() == [None, "doubtful", "doubtful", None]
    assert found["water_equivalent_m"] == approx(0.917 * found["depth_m"])
    assert found["water_equivalent_sd_m"][0] == approx(0.917 * np.hypot(sure_m, 3.4))
    assert warned(found, "2 of 4 picks are more likely wrong")
    assert "ash|1|85.0|85.0|1.9|0.85" in rows_of(found)
    apart = f.depth_convert({"twtt_ns": [200]}, ice=ICE, antenna_separation_m=16)
    assert apart["depth_m"] == approx(15)
    assert warned(apart, "no twtt_sd_ns")


@pytest.mark.parametrize(
    ("confidence", "added_m2"),
    [([1, 1, 1], 0.2**2), ([0.25, 0.25, 0], 0.25 * 0.2**2 + 0.75 * 2**2), ([np.nan] * 3, 2**2)],
)
def test_a_tie_adds_its_precision_if_right_and_its_shift_if_wrong(confidence, added_m2):
    model = {
        "depth_m": [0, 50, 100],
        "velocity_m_us": 170,
        "depth_sd_m": [0, 0.3, 0.3],
        "tied_depth_m": [0, 52, 102],
        "confidence": confidence,
    }
    picks = {"twtt_ns": [2000 * 100 / 170], "twtt_sd_ns": 0}
    found = f.depth_convert(picks, velocity_model=model)
    assert found["depth_m"] == approx(102)
    assert found["shared_sd_m"] == approx(np.sqrt(0.3**2 + added_m2), rel=0.01)


def test_picks_are_converted_as_before_and_a_new_one_as_its_neighbour():
    parts = [
        f.depth_convert({**placed(np.r_[east_m]), "twtt_ns": 2000}, ice=f.Ice(v, 1))["conversion"][
            0
        ]
        for east_m, v in ((0, 160), (900, 170))
    ]
    table = {**placed(np.r_[0, 900, 800, 100.0]), "twtt_ns": 1000, "conversion": [*parts, "", ""]}
    assert f.depth_convert(table)["depth_m"] == approx([80, 85, 85, 80])
    assert f.depth_convert(table, ice=f.Ice(150, 1))["depth_m"] == approx(75)
    for before_m, said in ((84.9, False), (85.2, True), (82.9, True)):
        warnings = f.depth_convert({"twtt_ns": 1000, "depth_m": before_m}).report.warnings
        assert any(f"{before_m - 84.05:+.1f} m from these" in own for own in warnings) == said


def test_converting_again_keeps_other_flags_and_drops_the_ages():
    picks = {"twtt_ns": [2000] * 3, "twtt_sd_ns": [5, 5, np.nan], "age_a": 9}
    found = f.depth_convert({**picks, "flag": ["doubtful", "mine", ""]})
    assert found["flag"].tolist() == [None, "mine", None] and "age_a" not in found.depths.columns
    assert warned(found, "Date them again") and warned(found, "no twtt_sd_ns")
    snow = f.depth_convert(found, snow_density_kg_m3=300)
    assert snow["depth_m"] == approx(240, abs=6) and not warned(snow, "had depths")


def test_a_model_that_ends_in_ice_is_safe_below_its_end():
    model = {"depth_m": [0, 40, 50], "velocity_m_us": [200, 190, 170]}
    found = f.depth_convert({"twtt_ns": [5000], "twtt_sd_ns": 1}, velocity_model=model)
    assert not found.report.warnings


@pytest.mark.parametrize(
    ("text", "velocity_m_us", "end_m", "is_warned"),
    [
        ("picks lie far below", 190, 50, True),
        ("picks lie far below", 190, 150, False),
        ("ends at 50 m with", 190, 50, True),
        ("ends at 50 m with", 175, 50, False),
    ],
)
def test_picks_far_below_a_model_that_ends_in_firn_are_warned_of(
    text, velocity_m_us, end_m, is_warned
):
    model = {"depth_m": [0, end_m], "velocity_m_us": velocity_m_us}
    assert warned(f.depth_convert({"twtt_ns": [2000]}, velocity_model=model), text) == is_warned


def test_a_model_and_a_snow_density_together_are_refused():
    with refused("not both"):
        f.depth_convert(small.picks(twtt_ns=99), velocity_model=SITES, snow_density_kg_m3=300)


def test_the_models_of_several_sites_need_their_positions():
    with refused("not all have a position"):
        f.depth_convert(small.picks(twtt_ns=99), velocity_model=SITES)


def test_a_flown_depth_has_the_error_of_its_surface_too():
    def sd_ns(stated_ns=None, **more):
        picks = {"trace": np.arange(400), "twtt_ns": 3000, "twtt_sd_ns": 3} | more
        found = f.depth_convert(picks, ice=f.Ice(170, 1e-6), surface_sd_ns=stated_ns)
        return found["depth_sd_m"] / 0.085

    assert sd_ns() == approx(3)
    assert sd_ns(surface_twtt_ns=900 + np.arange(400)) == approx(18**0.5)
    assert sd_ns(surface_twtt_ns=np.random.default_rng(0).normal(900, 20, 400)) == approx(20, 0.15)
    assert sd_ns(surface_twtt_ns=900, surface_twtt_sd_ns=4) == approx(5)
    assert sd_ns(0, surface_twtt_ns=900, surface_twtt_sd_ns=4) == approx(3)


def test_the_firns_error_grows_away_from_its_log_and_stays_with_the_picks():
    depth_m = np.arange(1.0, 150)
    log = {"depth_m": depth_m, "density_kg_m3": 917 - 560 * np.exp(-depth_m / 40)}
    firn = f.firn_correction(log, location=(-38, 72))
    picks = {"longitude": -38, "latitude": [72, 72.01, 73, 78.8], "twtt_ns": 3000, "twtt_sd_ns": 1}
    found = f.depth_convert(picks, velocity_model=firn)
    added_m = np.sqrt(found["shared_sd_m"] ** 2 - found["shared_sd_m"][0] ** 2)
    assert added_m[1] < 0.2 and 1 < added_m[2] < 1.8 < added_m[3] < 2.6
    assert warned(found, "759 km from where the firn is known")
    assert f.depth_convert(found)["shared_sd_m"] == approx(found["shared_sd_m"], rel=0.06)
    same = f.depth_convert(picks, velocity_model=firn, firn_spread_percent=0)
    assert same["shared_sd_m"] == approx(found["shared_sd_m"][0])
