"""The picks' own heights against a DEM's, through the algorithms that compare them."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.columns.pick_table import PickTable
from firnline.formats.crs import geoid_heights_m
from firnline.workflows.core.given import as_table
from firnline.workflows.steps.heights import reconciled, visits_of
from support.complaints import refused
from support.pick_grids import ALONG_M, DEM, grid_of_picks, survey_points
from support.small import picks, rows_of, uniform_map, warned

LOST_M = 10 + ALONG_M / 20  # none in the west, and 20 m in the east
BED_M = 900 + 5 * np.cos(ALONG_M / 100)
TOP_M = 1000 + ALONG_M / 10 + LOST_M
EARLIER = survey_points(depth_m=TOP_M - BED_M, surface_elevation_m=TOP_M, elevation_m=BED_M)
GEOID, LEVEL = uniform_map(40), uniform_map(1000)


def converted(surveyed_m, depth_m=100, datum="", **more):
    given = picks(twtt_ns=depth_m / 0.08405, surface_elevation_m=surveyed_m, height_datum=datum)
    return f.depth_convert(given, **{"dem": LEVEL, **more})


@pytest.mark.parametrize(("choice", "moved_m"), [("auto", 0), ("dem", 10)])
def test_a_grid_keeps_the_bed_or_else_the_thickness(choice, moved_m):
    found = f.grid_surface(EARLIER, dem=DEM, heights=choice, cell_size_m=20)
    assert found.elevation.raster.sample(np.zeros((1, 2)), "") == approx(905 - moved_m, abs=0.5)
    assert found.surface.raster.sample(np.zeros((1, 2)), "") == approx(95 + moved_m, abs=0.5)
    rows = rows_of(found)
    assert "not known|24|-10.0|-20.0|+0.0" in rows
    assert f"Thickness and volume are as of|the {'survey' if moved_m else 'DEM'}" in rows
    assert warned(found, "a change of the glacier") == (not moved_m)


def test_relocation_keeps_the_beds_height_under_a_later_dem():
    level = replace(DEM, images={"surface": 0 * DEM["surface"] + 1000})
    earlier = survey_points(depth_m=105.0, surface_elevation_m=1005.0)
    assert f.relocate_picks(earlier, dem=level)["elevation_m"] == approx(900, abs=0.1)


@pytest.mark.parametrize(
    ("surveyed_m", "more", "surface_m", "datum"),
    [
        (1001, {}, 1000, "DEM"),
        (1006, {}, 1006, None),
        (1006, {"heights": "dem"}, 1000, "DEM"),
        (1006, {"depth_m": 2}, 1000, "DEM"),
        (0, {}, 1000, "DEM"),
        (1080, {"heights": "own"}, 1080, None),
        (1046, {"geoid": GEOID}, 1006, "sea_level"),
        (1046, {"geoid": GEOID, "heights": "to_sea_level", "dem": None}, 1006, "sea_level"),
        (966, {"geoid": GEOID, "heights": "to_ellipsoid"}, 1006, "ellipsoid"),
        (1000, {"geoid": GEOID, "heights": "to_sea_level", "datum": "DEM"}, 1000, "sea_level"),
        (961, {"geoid": GEOID, "datum": "sea_level"}, 1000, "DEM"),
    ],
)
def test_which_surface_a_depth_counts_from(surveyed_m, more, surface_m, datum):
    found = converted(surveyed_m, **more)
    assert found["surface_elevation_m"] == approx(surface_m) and found["height_datum"][0] == datum
    assert found["elevation_m"] == approx(surface_m - more.get("depth_m", 100))


def test_heights_that_are_converted_there_and_back_stay():
    given = picks(elevation_m=900.0, depth_m=100.0, height_datum="ellipsoid")
    table = PickTable.of(as_table(given, "picks"))
    assert reconciled(table, LEVEL.raster, "auto", GEOID.raster).raised_m == approx(0)


def test_a_difference_that_could_be_either_is_asked_about():
    with refused("may have changed, or the height datums differ.*`heights`"):
        converted(1080)
    with refused("does not give the geoid's height"):
        converted(1040, geoid=LEVEL)


def test_proj_knows_the_geoid_in_the_alps():
    (height_m,) = geoid_heights_m(np.array([[8.0, 46.5]]), "EPSG:4326")
    if np.isnan(height_m):
        pytest.skip("this PROJ has no grid of a geoid")
    assert height_m == approx(51, abs=3)


def test_days_that_follow_each_other_are_one_visit():
    dates = np.array(["2026-05-20", "", "2025-04-30", "2026-05-10", "spring"], dtype=object)
    assert visits_of(dates).tolist() == ["2026-05-10", "", "2025-04-30", "2026-05-10", ""]


@pytest.mark.parametrize("known", ["heights", "both", "dates"])
def test_no_year_is_levelled_onto_another(known):
    given = grid_of_picks()
    later = given["line"] >= 3
    given["depth_m"] = given["depth_m"] - 15 * later
    given |= {"surface_elevation_m": 1000 - 15.0 * later} if known != "dates" else {}
    given |= {"date": np.where(later, "2026-05-10", "2020-05-01")} if known != "heights" else {}
    found = f.crossovers(given)
    assert found.levelled["adjustment_m"] == approx(-6.0 * (given["line"] == 1), abs=0.01)
    if known == "dates":
        assert warned(found, "From 2020-05-01 to 2026-05-10, bed differs by -15.0 m")
    else:
        assert found["surface_change_m"] == approx(-15) and found.rms_levelled < 0.01


def test_heights_that_wander_are_no_change():
    given = grid_of_picks()
    found = f.crossovers(given | {"surface_elevation_m": 1000 + 4.0 * given["line"]})
    assert np.isnan(found["surface_change_m"]).all() and found.rms_levelled < 0.01
