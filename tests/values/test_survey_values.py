"""Workflows on maps in feet, on tables with holes, and what they tell of both."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats import schemas
from firnline.formats.sample.seismograph import write_seg2
from firnline.formats.schemas import Schema
from firnline.geophysics.seismic import flags
from firnline.geophysics.seismic.picking import Arrivals
from firnline.geophysics.seismic.shot import Shot
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core import given
from firnline.workflows.core.results import Layer, Maps
from firnline.workflows.pick_arrivals import _tell
from firnline.workflows.steps import soundings
from firnline.workflows.steps.crossed_picks import CrossedPicks
from firnline.workflows.steps.map_area import map_area
from support import small
from support.seismic import hammer_record
from support.small import drawn, placed, rows_of, warned

FOOT_M = 0.3048
LINE, ALONG_M = np.repeat(np.arange(4), 6), np.tile(np.arange(-200, 210, 80.0), 4)
POINTS_M = np.column_stack([ALONG_M, 80 * (LINE - 1.5)])
GRID = Grid(-600, 600, 20, 60, 60)
DEM = Maps(GRID, "", {"surface": 1000 + GRID.centres()[:, 0].reshape(60, 60) / 10}, "elevation")
FEET = "+proj=tmerc +lat_0=72 +lon_0=-39 +datum=WGS84 +units=ft"


def points(at=POINTS_M, **columns):
    return Layer.of(Schema("Point", "line"), {"line": LINE[: len(at)], **columns}, at)


@pytest.mark.parametrize("source", ["dem", "picks", "feet"])
def test_picks_under_sloping_ground_are_relocated_to_a_level_bed_or_up_a_dipping_one(source):
    surface_m, dip = 1000 + ALONG_M / 10, np.radians(15)
    range_m = (surface_m - 750 + POINTS_M[:, 1] * np.tan(dip)) * np.cos(dip)
    columns = {"depth_m": np.where(np.arange(24) == 5, np.nan, range_m), "depth_sd_m": 20.0}
    picks, dem = points(**columns, age_a=1.0, own=7.0), DEM
    if source == "picks":
        picks, dem = points(**columns, age_a=1.0, own=7.0, surface_elevation_m=surface_m), None
    if source == "feet":
        pytest.importorskip("osgeo", reason="a CRS in feet needs GDAL")
        picks = replace(picks, shapes=POINTS_M / FOOT_M, crs=FEET)
        dem = replace(DEM, grid=Grid(-600 / FOOT_M, 600 / FOOT_M, 20 / FOOT_M, 60, 60), crs=FEET)
    result = f.relocate_picks(picks, dem=dem, migrated="no")
    found, kept = result.picks, np.arange(24) != 5
    moved_m = found.shapes[kept, :2] * (FOOT_M if source == "feet" else 1) - POINTS_M[kept]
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
    found = f.relocate_picks(points(POINTS_M[:6], horizon=horizon, **columns))
    assert set(found["flag"]) == {flags.NO_CROSS_DIP} and found["elevation_m"] == approx(800)
    usual = 0.3 if horizon == "bed" else 0.05
    assert found["depth_sd_m"] == approx((200 + 1.783 * 29.98) * usual**2, rel=0.002)
    assert warned(found, "at 100% of the bed's picks") == (horizon == "bed")


def test_lengths_become_metres_and_depths_point_down_but_other_quantities_stay():
    table = points(POINTS_M[:2], **{"depth [cm]": np.r_[-100.0, -300]}).table
    place = soundings.Placement("", FOOT_M)
    found = {kind: place.values(table, "depth [cm]", kind) for kind in ("depth", "elevation")}
    assert (found["depth"].value, found["elevation"].value) == (approx([1, 3]), approx([-1, -3]))
    assert found["depth"].points_m == approx(POINTS_M[:2] * FOOT_M, abs=0.005)
    assert not found["depth"].sd.any() and not found["depth"].shared_sd.any()


def test_a_dem_in_feet_is_read_at_places_in_metres():
    place, at_m = soundings.Placement("", FOOT_M), np.array([[30.48, 0], [304.8, 0]])
    area = map_area(np.array([[900.0, -50], [1100, 50]]), "", 50)
    top = np.tile(area.grid.centres()[: area.grid.columns, 0], (area.grid.rows, 1))
    found = place.thickness(Soundings.of_values(at_m, np.r_[900.0, 900]), DEM.raster, area, top)
    assert found.value == approx([110, 100])
    table = points(POINTS_M[:1]).table
    assert place._surface_gradient(table, at_m[:1], DEM.raster)[0] == approx([0.1 / FOOT_M, 0])


def test_a_field_of_unknown_meaning_is_taken_as_a_depth_with_a_warning(heard):
    assert soundings.guess_kind("h") == "depth" and "set QUANTITY" in heard.warnings
    table = given.as_table({"depth_m": [np.nan] * 2, "elevation_m": [np.nan, 5]})
    assert soundings.value_field(table, "") == "elevation_m"


def test_the_bed_as_an_elevation_gives_the_map_and_volume_of_the_bed_as_a_depth():
    ring = np.array([[-300.0, -200], [300, -200], [300, 200], [-300, 200], [-300, -200]])
    outline = replace(given.maybe_shapes(drawn(*ring)), is_area=True)
    depth_m = 60 * (1 - (POINTS_M / [320, 220]) ** 2).prod(axis=1)
    picks = points(depth_m=depth_m, elevation_m=1000 + ALONG_M / 10 - depth_m)
    deep, high = (
        f.grid_surface(picks, field=own, outline=outline, dem=DEM, cell_size_m=50)
        for own in ("depth_m", "elevation_m")
    )
    assert high["bed"] == approx(deep.elevation["bed"], abs=1, nan_ok=True)
    assert high.volume_m3 == approx(deep.volume_m3, rel=0.01)
    assert (deep.surface.quantity, high.surface.quantity) == ("depth", "elevation")
    volume = dict(own.split("|") for own in rows_of(deep))["Volume within the outline"].split()
    assert (float(volume[0]), float(volume[2])) == approx(
        (deep.volume_m3 / 1e6, deep.volume_sd_m3 / 1e6), rel=0.05
    )


@pytest.mark.parametrize("horizon", ["bed", "ash"])
def test_seismic_points_join_the_bed_alone(horizon):
    known = {"depth_m": 150.0, "depth_sd_m": 0.1, "dip_deg": 0.0, "dip_direction_deg": 0.0}
    seismic = points(np.array([[0.0, 400], [200, 400], [0, 500], [200, 500]]), **known)
    picks = points(depth_m=100 + np.sin(ALONG_M), horizon=horizon)
    found = f.grid_surface(picks, bed_points=seismic, cell_size_m=100, max_distance_m=0)
    at = np.array([[100.0, 450], [0, 0]])
    assert found.surface.grid.at(found["bed"], at)[0] == approx(150, abs=5)
    assert found.surface.grid.at(found[horizon], at)[1] == approx(100, abs=3)
    assert warned(found, "were not joined with ash") == (horizon == "ash")


def test_one_line_gives_a_profile_with_no_volume():
    found = f.grid_surface(points(POINTS_M[:6], depth_m=100 + np.sin(ALONG_M[:6])), cell_size_m=40)
    assert warned(found, "this is a profile") and np.isnan(found.volume_m3)
    assert not any("Volume" in own for own in rows_of(found))


def test_a_section_without_a_dem_has_depths_and_the_beds_error_but_no_heights():
    images = {"ash": small.RAMP["bed"] / 2, "bed": small.RAMP["bed"]}
    sd = replace(small.RAMP, images={"band": np.ones((10, 10))}, quantity="uncertainty")
    seismic = Layer.of(schemas.BED_POINTS, {"depth_m": [7.0]}, np.array([[30.0, 60, 900]]))
    found = f.cross_section(
        drawn([15, 50], [55, 50]),
        surfaces=[replace(small.RAMP, images=images)],
        uncertainty=sd,
        bed_points=seismic,
        step_m=40,
    )
    assert found["depth_m"] == approx([1, 5, 0.5, 2.5, 7]) and np.isnan(found["elevation_m"]).all()
    assert found["depth_sd_m"] == approx([1, 1, np.nan, np.nan, np.nan], nan_ok=True)
    assert found["dip_deg"][-1] == 0


def test_levelling_lifts_no_pick_out_of_the_ice_and_goes_by_trace():
    line, along_m = np.repeat(np.arange(6), 10), np.tile(np.arange(-45, 50, 10.0), 6)
    aside_m = 20.0 * (line % 3 - 1)
    depth_m = np.where(line == 1, np.where(along_m == 45, 2, 16), 10.0)
    table = {**placed(*np.where(line < 3, (along_m, aside_m), (aside_m, along_m))), "line": line}
    table |= {"depth_m": np.r_[np.nan, depth_m[1:]], "distance_m": along_m}
    table["trace"] = np.where(along_m == 5, np.nan, along_m % 20)
    order = np.random.default_rng(0).permutation(60)
    found = f.crossovers({name: own[order] for name, own in table.items()})
    assert (
        len(found.crossings) == 9
        and "elevation_m" not in CrossedPicks(given.as_table(table)).levelled()
    )
    assert found.levelled["depth_m"][np.argsort(order)][10:20] == approx([10] * 9 + [0])
    assert rows_of(found)[1].startswith("bed|1|3|-6|")
    assert warned(f.crossovers({name: own[:20] for name, own in table.items()}), "No lines cross")


def test_converting_again_keeps_other_flags_and_drops_the_ages():
    picks = {"twtt_ns": [2000] * 3, "twtt_sd_ns": [5, 5, np.nan], "age_a": 9}
    found = f.depth_convert({**picks, "flag": ["doubtful", "mine", ""]})
    assert found["flag"].tolist() == [None, "mine", None] and "age_a" not in found.depths.columns
    assert warned(found, "Date them again") and warned(found, "no twtt_sd_ns")
    snow = f.depth_convert(found, snow_density_kg_m3=300)
    assert snow["depth_m"] == approx(240, abs=6) and not warned(snow, "had depths")


def test_what_is_assumed_for_want_of_a_log_is_said():
    assert warned(f.firn_correction(bare_ice=True), "taken as bare")
    found = f.calibrate_velocity({"twtt_ns": [3e3, 6e3, 9e3], "depth_m": [252, 504, 756]})
    assert warned(found, "no firn correction") and "vertical two-way times" in found.report.html()


def test_a_shot_that_cannot_be_solved_is_named():
    offset_m = np.tile(np.arange(50, 300, 50.0), 2)
    time_ms = np.where(np.arange(10) < 8, np.hypot(offset_m, 600) / 3.75, np.nan)
    time_ms[5] = np.nan
    table = {"shot": np.repeat(["a", "b"], 5), "offset_m": offset_m, "reflected_ms": time_ms}
    assert warned(f.bed_dip(table, velocity_m_s=3750), "Shot b was left out")


@pytest.mark.parametrize(
    ("flag", "echo_ms", "sought", "text"),
    [
        (flags.SMEARED, 99, True, "no sharp start"),
        (flags.DOUBTFUL_ECHO, 99, True, "at 99 ms may be another wave"),
        ("", np.nan, True, "No reflection was found up to 300 ms"),
        ("", np.nan, False, ""),
        ("", 99, True, ""),
    ],
)
def test_each_doubt_about_a_record_is_told(flag, echo_ms, sought, text, heard):
    picks = Arrivals(np.ones(2), np.r_[echo_ms, np.nan], np.ones(2), 1, flag=flag)
    _tell(Shot("", None, np.r_[0, 300], [], None, None), picks, True, sought)
    assert text in heard.warnings and bool(heard.warnings) == bool(text)


def test_a_record_without_an_echo_is_named_and_drawn(tmp_path):
    traces, time_ms, points_m, _ = hammer_record(1, echo=0)
    write_seg2(tmp_path / "a.sg2", traces[:, :500], time_ms[1], np.zeros(3), points_m)
    found = f.pick_arrivals(tmp_path)
    assert warned(found, "No reflection was found") and next(found.report.figures(), None)


def test_paths_are_all_paths_and_at_least_one_exists(tmp_path):
    assert given.as_paths([tmp_path, "nowhere"])[0] == tmp_path
    with pytest.raises(f.FirnlineError, match="list of paths"):
        given.as_paths([tmp_path, 3])
    table = given.as_table({"a": [1.5], "b": ["text"]})
    assert [own.dtype.kind for own in table.columns] == ["f", "O"]
