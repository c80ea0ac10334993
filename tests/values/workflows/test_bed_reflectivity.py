"""Attenuation and reflectivity of simulated beds."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import refused
from support.small import placed, warned
from support.steady_ice import bed_powers


def patch_db(found, is_wet):
    return np.median(found["reflectivity_db"][is_wet]) - np.median(
        found["reflectivity_db"][~is_wet]
    )


@pytest.mark.parametrize(
    "changes", [{}, {"height_m": 600}, {"wet_db": -10}, {"wet_db": 0}], ids=str
)
def test_the_attenuation_and_a_patch_come_back(changes):
    picks, is_wet = bed_powers(rough_db=0.3, **changes)
    found = f.bed_reflectivity(picks)
    assert found["attenuation_db_km"] == approx(12, abs=0.7)
    assert 1 < found.attenuation_sd_db_km < 1.6
    assert patch_db(found, is_wet) == approx(changes.get("wet_db", 10), abs=1)
    assert np.mean(
        np.abs(found["reflectivity_db"]) < 2 * found["reflectivity_sd_db"], where=~is_wet
    ) == approx(0.95, abs=0.04)


def test_a_wet_trough_does_not_bend_the_attenuation_in_any_order_of_rows():
    picks = bed_powers(wet_db=0, rough_db=0.3)[0]
    picks["power_db"] += 10 * (np.convolve(picks["depth_m"], np.ones(9) / 9, "same") > 1750)
    order = np.random.default_rng(0).permutation(800)
    for rows in (np.arange(800), order):
        shuffled = {name: np.broadcast_to(column, 800)[rows] for name, column in picks.items()}
        assert f.bed_reflectivity(shuffled).attenuation_db_km == approx(12, abs=1)


def test_errors_of_the_depths_do_not_flatten_the_fit():
    picks = bed_powers(wet_db=0, rough_db=0, noise_m=120, count=5000)[0]
    assert f.bed_reflectivity(picks).attenuation_db_km == approx(12, abs=0.5)
    assert f.bed_reflectivity(picks | {"depth_sd_m": 0}).attenuation_db_km < 10


def test_windows_follow_a_change_and_lines_that_agree_share_one_value():
    halves = [bed_powers(n, rate, wet_db=0, rough_db=0.2)[0] for n, rate in enumerate((8, 18))]
    picks = {name: np.r_[halves[0][name], halves[1][name]] for name in ("depth_m", "power_db")}
    picks |= placed(np.linspace(0, 80e3, 1600))
    found = f.bed_reflectivity(picks, window_m=20e3)["attenuation_db_km"]
    assert (found[:500], found[-500:]) == (approx(8, abs=1.5), approx(18, abs=1.5))
    by_line = f.bed_reflectivity(picks | {"line": np.repeat(["a", "b"], 800)})["attenuation_db_km"]
    assert by_line[[0, -1]] == approx([8, 18], abs=1.2)
    alike = bed_powers(wet_db=0)[0] | {"line": np.repeat(list("abcd"), 200)}
    assert np.ptp(f.bed_reflectivity(alike)["attenuation_db_km"]) < 0.5


def layers_over_a_flat_bed():
    depth_m = np.repeat([300, 600, 900, 1200, 2000.0], 30)
    power_db = -20 * np.log10(depth_m) - 0.024 * depth_m + np.repeat([0.5, -0.5, -0.5, 0.5, 40], 30)
    names = np.repeat([*"abcd", "bed"], 30)
    return placed(np.tile(np.arange(30) * 50.0, 5)) | {
        "depth_m": depth_m,
        "power_db": power_db,
        "horizon": names,
    }


def test_over_a_flat_bed_the_layers_give_the_attenuation():
    found = f.bed_reflectivity(layers_over_a_flat_bed())
    assert found["attenuation_db_km"] == approx(12) and set(found["horizon"]) == {"bed"}
    assert warned(found, "among the layers")
    given = f.bed_reflectivity(layers_over_a_flat_bed(), source="bed", attenuation_db_km=20)
    assert (given.attenuation_db_km, given.attenuation_sd_db_km) == (20, 5) and given.report.html()


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"power_db": np.nan}, "had AGC"),
        ({"power_db": np.random.default_rng(0).normal(50, 1, 800)}, "has had a gain"),
        ({"depth_m": np.nan}, "no depths"),
        ({"depth_m": 1500}, "vary too little"),
        ({"depth_m": np.random.default_rng(0).normal(1500, 3, 800)}, "vary too little"),
    ],
)
def test_powers_that_show_nothing_are_refused(changes, reason):
    with refused(reason):
        f.bed_reflectivity(bed_powers()[0] | changes)


def test_a_drift_of_the_power_along_the_line_widens_the_error():
    picks = bed_powers(wet_db=0, rough_db=0.2)[0]
    picks["depth_m"] = picks["depth_m"] + np.linspace(0, 1500, 800)
    picks["power_db"] = -20 * np.log10(picks["depth_m"]) - 0.024 * picks["depth_m"]
    steady = f.bed_reflectivity(picks, trend_sd_db=0)
    picks["power_db"] += np.linspace(0, 8, 800)
    drifting = f.bed_reflectivity(picks, trend_sd_db=0)
    assert steady.attenuation_sd_db_km < 0.2
    assert 1 < abs(drifting.attenuation_db_km - 12) < 2 * drifting.attenuation_sd_db_km
