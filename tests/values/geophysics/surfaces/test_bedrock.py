"""The bed joined to the ground, and the lakes that it would hold."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from second_visit import flooded

from firnline.geophysics.surfaces.bedrock import find_basins, joined_to_ground

ROW, COLUMN = np.mgrid[:41, :81]


def basins(bed_m, sd_m=0.0):
    return find_basins(bed_m, sd_m + 0 * bed_m, 0 * bed_m, np.full(bed_m.shape, 100.0), 3)


def test_two_bowls_have_their_size_and_the_shallow_one_is_in_doubt():
    deep, shallow = (np.maximum(1 - np.hypot(ROW - 20, COLUMN - c) ** 2 / 144, 0) for c in (20, 60))
    found = basins(500 - 30 * deep - 2.5 * shallow, 6)
    assert found.max_depth_m == approx([30, 2.5]) and found.sill_m == approx(500)
    assert found.area_m2 == approx(np.pi * 120**2, rel=0.04)
    assert found.volume_m3 == approx(np.pi * 120**2 * np.r_[30, 2.5] / 2, rel=0.01)
    assert found.chance[0] > 0.95 and found.chance[1] < 0.6


def test_a_bowl_that_opens_onto_the_maps_edge_holds_no_water():
    bed_m = np.where(COLUMN < 20, np.nan, np.hypot(ROW - 20, COLUMN - 20))
    assert not len(basins(bed_m).chance)


@given(st.integers(0, 10**6))
def test_lakes_are_as_deep_as_a_flood_leaves_them(seed):
    random = np.random.default_rng(seed)
    bed_m = np.kron(random.normal(0, 20, (6, 6)), np.ones((3, 3))) + random.random((18, 18))
    found, water_m = basins(bed_m), flooded(bed_m) - bed_m
    assert found.volume_m3 == approx(100 * np.bincount(found.label.ravel(), water_m.ravel())[1:])
    assert np.all(found.label[water_m > 5] > 0)


def test_the_ground_is_the_dems_but_where_it_must_climb_from_thick_ice():
    inside = (COLUMN >= 20) & (COLUMN < 60)
    thickness_m = np.where(inside, 2.5 * (COLUMN - 19), np.nan)
    found = joined_to_ground(1000.0 + ROW, 1000 + ROW - thickness_m, inside, 10) - ROW
    assert found[:, :20] == approx(1000) and found[:, 64:] == approx(1000)
    assert found[0, 59:65] == approx([900, 920, 940, 960, 980, 1000])
