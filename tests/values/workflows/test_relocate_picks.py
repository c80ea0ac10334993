"""Picks relocated onto known planes."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.seismic import flags
from firnline.geophysics.surfaces.grid import Grid
from support.complaints import refused
from support.local_maps import RING, outline_of, points_at
from support.pick_grids import (
    ALONG_M,
    DEM,
    FOOT_M,
    PICKED_M,
    UNPLACED,
    grid_of_picks,
    survey_points,
)
from support.small import FRAME, rows_of, warned

FEET = "+proj=tmerc +lat_0=72 +lon_0=-39 +datum=WGS84 +units=ft"


def test_an_outline_shows_the_dip_across_a_line_of_the_bed_alone():
    x_m = np.tile(np.arange(300, 701, 40.0), 2)
    horizon = np.repeat(["bed", "ash"], 11)
    picks = points_at(
        x_m, 90 + 0 * x_m, depth_m=np.repeat([60.0, 20], 11) + 3 * np.cos(x_m / 64), horizon=horizon
    )
    wide = outline_of(RING * [1, 10])
    found = f.relocate_picks(picks, outline=wide)
    assert found.picks.shapes[:11, 1].max() < 85
    assert found.picks.shapes[11:, 1] == approx(90, abs=0.1)
    assert f.relocate_picks(picks).picks.shapes[:, 1] == approx(90, abs=0.1)


@pytest.mark.parametrize("source", ["dem", "picks", "feet"])
def test_picks_under_sloping_ground_are_relocated_to_a_level_bed_or_up_a_dipping_one(source):
    surface_m, dip = 1000 + ALONG_M / 10, np.radians(15)
    range_m = (surface_m - 750 + PICKED_M[:, 1] * np.tan(dip)) * np.cos(dip)
    columns = {"depth_m": np.where(np.arange(24) == 5, np.nan, range_m), "depth_sd_m": 20.0}
    picks, dem = survey_points(**columns, age_a=1.0, own=7.0), DEM
    if source == "picks":
        picks, dem = (
            survey_points(**columns, age_a=1.0, own=7.0, surface_elevation_m=surface_m),
            None,
        )
    if source == "feet":
        pytest.importorskip("osgeo", reason="a CRS in feet needs GDAL")
        picks = replace(picks, shapes=PICKED_M / FOOT_M, crs=FEET)
        dem = replace(DEM, grid=Grid(-600 / FOOT_M, 600 / FOOT_M, 20 / FOOT_M, 60, 60), crs=FEET)
    result = f.relocate_picks(picks, dem=dem, migrated="no")
    found, kept = result.picks, np.arange(24) != 5
    moved_m = found.shapes[kept, :2] * (FOOT_M if source == "feet" else 1) - PICKED_M[kept]
    assert moved_m == approx(np.outer(range_m[kept], [0, -np.sin(dip)]), abs=6)
    assert found["moved_m"][kept] == approx(np.hypot(*moved_m.T), abs=0.1)
    assert found["surface_elevation_m"][kept] == approx(surface_m[kept], abs=0.6)
    assert found["depth_m"][kept] == approx(range_m[kept] * np.cos(dip), abs=1.5)
    assert found["elevation_m"][kept] == approx((surface_m - range_m * np.cos(dip))[kept], abs=1.5)
    assert found["depth_sd_m"][kept] == approx(20 / np.cos(dip), abs=0.5)
    assert "age_a" not in found.columns and found["own"] == approx(7)
    assert set(found["flag"]) == {None} and not result.report.warnings
    assert rows_of(result)[0].startswith("bed|23|")


@pytest.mark.parametrize("horizon", ["bed", "ash"])
def test_a_lone_flown_line_is_flagged_and_keeps_its_heights_where_it_has_none(horizon):
    surface_m = np.where(np.arange(6) == 3, np.nan, 1000)
    columns = {"depth_m": 200.0, "surface_twtt_ns": 200.0, "surface_elevation_m": surface_m}
    found = f.relocate_picks(survey_points(PICKED_M[:6], horizon=horizon, **columns))
    assert set(found["flag"]) == {flags.NO_CROSS_DIP} and found["elevation_m"] == approx(800)
    usual = 0.3 if horizon == "bed" else 0.05
    assert found["depth_sd_m"] == approx((200 + 1.783 * 29.98) * usual**2, rel=0.002)
    assert warned(found, "at 100% of the bed's picks") == (horizon == "bed")


def test_every_field_of_a_relocated_pick():
    picks, dip = grid_of_picks(), np.radians(10)
    east_m = FRAME.project(picks["lon"], picks["lat"])[:, 0]
    range_m = 200 + np.sin(dip) * east_m
    picks = {**picks, "depth_m": range_m, "elevation_m": 1000 - range_m, "depth_sd_m": 0.5}
    some = {name: np.resize(own, 240)[::3] for name, own in picks.items()}
    found = f.relocate_picks(some, migrated="no")
    assert found["depth_m"] == approx(range_m[::3] * np.cos(dip), abs=0.2)
    assert (found["elevation_m"] + found["depth_m"], found["depth_sd_m"]) == (
        approx(1000),
        approx(0.5 / np.cos(dip), rel=0.6),
    )
    assert (found["dip_deg"], found["dip_direction_deg"]) == (
        approx(10, abs=0.5),
        approx(90, abs=2),
    )
    assert found["moved_m"] == approx(range_m[::3] * np.sin(dip), abs=2)


def test_picks_without_places_are_refused():
    with refused("both a position and a depth"):
        f.relocate_picks(UNPLACED)
