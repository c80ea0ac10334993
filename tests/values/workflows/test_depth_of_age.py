"""Isochrones between dated layers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import firnline as f
from support.complaints import refused
from support.small import placed, warned
from support.steady_ice import CORE, layered

# Snow fell ten times as fast in the second century as in the third.
AGES = {"depth_m": [0, 10, 28, 30, 40], "age_a": [0, 100, 190, 290, 400]}


def dated(depth_m=(10, 12, 14, 30, 36, 42), ages=AGES, **more):
    picks = placed(np.tile([0, 100, 200.0], 2)) | {"horizon": list("aaabbb"), "depth_m": depth_m}
    return f.date_horizons(picks | more, ages, location=CORE)


def test_ages_are_spaced_as_in_the_core():
    found = f.depth_of_age(dated(depth_sd_m=0.3, surface_elevation_m=100), "145, 290 50")
    assert list(found["horizon"]) == ["145 a"] * 3 + ["290 a"] * 3 + ["50 a"] * 3
    assert found["age_a"] == approx(np.repeat([145, 290, 50], 3))
    expected_m = np.outer([19, 30, 5], [1, 1.2, 1.4]).ravel()
    assert found["depth_m"] == approx(expected_m, abs=0.05)
    assert found["elevation_m"] == approx(100 - found["depth_m"])
    assert found["depth_sd_m"][3:6] == approx(0.3, abs=0.01)
    assert 0.3 < found["depth_sd_m"][0] < found["depth_sd_m"][2] < 1.5


def test_the_scale_fits_a_shapefile_and_outlasts_a_deleted_layer():
    picks, ages, _ = layered("glen", count=5, places=3, unsteady=0.3)
    whole = f.date_horizons(picks, ages, location=CORE).dated
    assert max(len(text or "") for text in whole["age_scale"]) <= 254
    left_out = whole["horizon"] == "layer_2"
    found = f.depth_of_age(whole.take(~left_out), whole["age_a"][left_out][0])
    assert found["depth_m"] == approx(whole["depth_m"][left_out], abs=0.5)


def test_with_no_core_the_error_is_wide_enough_for_the_unknown_snowfall():
    found = f.depth_of_age(dated(ages={"horizon": ["a", "b"], "age_a": [100, 290]}), 190)
    assert 10 < found["depth_m"][0] < 30 and found["depth_sd_m"][0] > 1


@given(st.permutations(range(6)))
def test_rows_come_in_the_order_of_the_line_however_the_picks_lie(order):
    picks = dated(distance_m=[0, 100, 200] * 2).dated.take(np.array(order))
    assert f.depth_of_age(picks, 100)["depth_m"] == approx([10, 12, 14])


def test_there_is_no_depth_below_the_deepest_layer_of_a_place():
    found = f.depth_of_age(dated(confidence=[1, 1, 1, 1, 0.2, 1]), [50, 200, 900])
    assert np.isnan(found["depth_m"]).tolist() == [0, 0, 0, 0, 1, 0, 1, 1, 1]
    assert found["flag"][4] == "below the dated layers" and warned(found, "no depth for 900")
    assert found.report.html()


def test_layers_that_cross_are_left_out_there():
    found = f.depth_of_age(dated((10, 40, 14, 30, 36, 42)), 145)
    assert np.isnan(found["depth_m"]).tolist() == [0, 1, 0] and warned(found, "2 picks cross")


@pytest.mark.parametrize(
    ("ages_a", "reason"),
    [("old", "cannot be"), ([], "cannot be"), (-5, "above zero"), (900, "oldest dated layer")],
)
def test_ages_that_have_no_depth_are_refused(ages_a, reason):
    with refused(reason):
        f.depth_of_age(dated(), ages_a)


def test_picks_with_no_ages_are_refused():
    with refused("run `date_horizons`"):
        f.depth_of_age({"depth_m": [1.0, 2]}, 5)
