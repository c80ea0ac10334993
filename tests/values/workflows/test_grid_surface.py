"""Maps and volumes of known beds."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.workflows.core import given
from support.complaints import refused
from support.pick_grids import ALONG_M, DEM, PICKED_M, UNPLACED, survey_points
from support.small import drawn, picks, placed, rows_of, warned

REFUSED = {
    "nothing to grid": lambda: f.grid_surface(),
    "no positions to grid": lambda: f.grid_surface(UNPLACED),
    "4 different places": lambda: f.grid_surface(picks(), with_elevation=False),
    "all at one place": lambda: f.grid_surface(picks(lon=1.0, lat=[70.0] * 3)),
    "has no horizon 'ash'": lambda: f.grid_surface(picks(horizon="bed"), horizon="ash"),
    "must be projected": lambda: f.grid_surface(picks(), crs="EPSG:4269"),
    "has no polygon": lambda: f.grid_surface(picks(), outline=drawn([0, 0], [9, 9])),
}


def test_the_bed_as_an_elevation_gives_the_map_and_volume_of_the_bed_as_a_depth():
    ring = np.array([[-300.0, -200], [300, -200], [300, 200], [-300, 200], [-300, -200]])
    outline = replace(given.maybe_shapes(drawn(*ring), "outline"), is_area=True)
    depth_m = 60 * (1 - (PICKED_M / [320, 220]) ** 2).prod(axis=1)
    picks = survey_points(depth_m=depth_m, elevation_m=1000 + ALONG_M / 10 - depth_m)
    deep, high = (
        f.grid_surface(picks, field=own, outline=outline, dem=DEM, cell_size_m=50)
        for own in ("depth_m", "elevation_m")
    )
    assert high["bed"] == approx(deep.elevation["bed"], abs=1, nan_ok=True)
    assert high.volume_m3 == approx(deep.volume_m3, rel=0.01)
    assert (deep.surface.quantity, high.surface.quantity) == ("depth", "elevation")
    volume = dict(own.split("|", 1) for own in rows_of(deep))["Volume"].split()
    assert (float(volume[0]), float(volume[2])) == approx(
        (deep.volume_m3 / 1e6, deep.volume_sd_m3 / 1e6), rel=0.05
    )


@pytest.mark.parametrize("horizon", ["bed", "ash"])
def test_seismic_points_join_the_bed_alone(horizon):
    known = {"depth_m": 150.0, "depth_sd_m": 0.1, "dip_deg": 0.0, "dip_direction_deg": 0.0}
    seismic = survey_points(np.array([[0.0, 400], [200, 400], [0, 500], [200, 500]]), **known)
    picks = survey_points(depth_m=100 + np.sin(ALONG_M), horizon=horizon)
    found = f.grid_surface(picks, bed_points=seismic, cell_size_m=100, max_distance_m=0)
    at = np.array([[100.0, 450], [0, 0]])
    assert found.surface.grid.at(found["bed"], at)[0] == approx(150, abs=5)
    assert found.surface.grid.at(found[horizon], at)[1] == approx(100, abs=3)
    assert warned(found, "were not joined with ash") == (horizon == "ash")


def test_one_line_gives_a_profile_with_no_volume():
    found = f.grid_surface(
        survey_points(PICKED_M[:6], depth_m=100 + np.sin(ALONG_M[:6])), cell_size_m=40
    )
    assert warned(found, "this is a profile") and np.isnan(found.volume_m3)
    assert not any("Volume" in own for own in rows_of(found))


def test_the_volume_under_a_plane_within_an_extent():
    random = np.random.default_rng(0)
    east_m, north_m = random.uniform(-500, 500, (2, 40))
    points = {**placed(east_m, north_m), "depth_m": 100 + east_m / 20, "surface_elevation_m": 900}
    points |= {"depth_sd_m": 2.01, "shared_sd_m": 2}
    extent = (499_600, 7_988_700, 500_400, 7_989_200)
    found = f.grid_surface(points, extent=extent, cell_size_m=100, max_distance_m=0)
    expected = np.tile(100 + np.arange(-350, 351, 100) / 20, (5, 1))
    assert (found["bed"], found.elevation["bed"]) == (
        approx(expected, abs=0.3),
        approx(900 - expected, abs=0.3),
    )
    assert (found.volume_m3, found.volume_sd_m3) == approx((4e7, 8e5), rel=0.02)
    assert (found.uncertainty["bed"], found.blank_percent) == (approx(2, abs=0.2), 0)


@pytest.mark.parametrize(
    ("field", "least", "is_held"),
    [("accumulation_m_we_a", 0, True), ("accumulation_m_we_a", -0.01, False), ("melt", 0, False)],
)
def test_accumulation_is_not_carried_below_zero_unless_a_point_is(field, least, is_held):
    x, y = np.mgrid[:600:50, :600:50].reshape(2, -1)
    points = {"x": 5e5 + x, "y": 7e6 + y, field: least + x / 1000}
    extent = (5e5 - 100, 7e6, 5e5 + 550, 7e6 + 550, "EPSG:32633")
    found = f.grid_surface(points, field=field, quantity="other", crs="EPSG:32633", extent=extent)
    lowest = np.nanmin(*found.surface.images.values())
    assert lowest == 0 if is_held else lowest < -0.03


@pytest.mark.parametrize("reason", REFUSED)
def test_what_cannot_be_gridded_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()


@pytest.mark.parametrize(
    ("field", "more", "stated", "shared"),
    [
        (
            "accumulation_m_we_a",
            {"accumulation_sd_m_we_a": 5, "depth_m": 100, "depth_sd_m": 3},
            None,
            4,
        ),
        ("age_a", {"age_sd_a": 5}, None, 5),
        ("thickness_m", {"thickness_sd_m": 5}, None, 2),
        ("thickness_m", {}, 7, 7),
    ],
)
def test_an_error_that_all_points_share_is_not_averaged_away(field, more, stated, shared):
    random = np.random.default_rng(0)
    values = random.normal(100, np.sqrt(max(25 - shared**2, 0.01)), 300)
    points = {**placed(*random.uniform(0, 500, (2, 300))), field: values}
    found = f.grid_surface(points | more, field=field, cell_size_m=50, shared_sd_percent=stated)
    assert 0.95 * shared < np.nanmin(found.uncertainty["bed"]) < 1.3 * shared


def test_a_glaciers_bedrock_basin_totals_and_map(tmp_path):
    """A bowl of ice 400 m across and 80 m deep, under a surface that rises eastwards."""
    turn = np.linspace(0, 2 * np.pi, 80)
    ring = 200 * np.column_stack([np.cos(turn), np.sin(turn)])
    outline = replace(given.maybe_shapes(drawn(*ring), "outline"), is_area=True)
    x, y = np.mgrid[-180:181:20.0, -150:151:50.0].reshape(2, -1)
    depth_m = 80 * (1 - (x**2 + y**2) / 200**2)
    points = {"x": x[depth_m > 0], "y": y[depth_m > 0], "depth_m": depth_m[depth_m > 0]}
    found = f.grid_surface(
        points, outline=outline, dem=DEM, cell_size_m=5, map_file=tmp_path / "a.pdf"
    )
    assert (found.area_m2, found.mean, found.maximum) == approx((np.pi * 200**2, 40, 80), rel=0.03)
    assert found.total_sd > 0.019 * found.total and not len(found.opened_margins)
    at = np.array([[0.0, 0], [215, 0], [0, -215]])
    assert found.bedrock.raster.sample(at, "") == approx([920, 1021.5, 1000], abs=0.5)
    assert np.abs(np.diff(found.bedrock["bedrock"])).max() < 11
    # The bed is 0.002 (x + 25)² + 0.002 y² + 918.75, and spills at 980 m in the west.
    lakes = found.overdeepenings
    assert lakes["max_depth_m"] == approx([61.25], abs=5) and lakes["chance"][0] > 0.9
    assert lakes["volume_m3"] == approx(np.pi * 175**2 * 61.25 / 2, rel=0.15)
    assert np.hypot(*(lakes.shapes[0] - [-25, 0]).T) == approx(175, abs=12)
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert found.surface.plot().axes[1].get_ylabel() == "bed: depth (m)"


def test_snow_has_its_totals_and_is_not_unsounded_between_its_lines():
    snow = survey_points(depth_m=2 + 0.1 * np.sin(ALONG_M), water_equivalent_m=0.7)
    depth, mass = (
        f.grid_surface(snow, field=name, extent=(-200, -120, 200, 120), cell_size_m=20)
        for name in ("depth_m", "water_equivalent_m")
    )
    assert depth.unsounded_percent < 1 and not depth.report.warnings
    assert (mass.area_m2, mass.mean, mass.total) == approx((96_000, 0.7, 67_200), rel=0.01)
    assert np.isnan(mass.volume_m3) and depth.overdeepenings is None


def test_zeros_around_a_dem_that_was_cut_are_no_ground(tmp_path, heard):
    pytest.importorskip("osgeo")
    for top_m, beyond_m in ((1000, np.nan), (30, 0)):
        cut = np.where(np.arange(60) < 30, top_m, 0.0) * np.ones((60, 1))
        replace(DEM, images={"dem": cut}, quantity="").save(tmp_path / "dem.tif")
        found_m = given.maybe_dem(tmp_path / "dem.tif").sample(np.array([[-5.0, 0], [50, 0]]), "")
        assert found_m[1] == approx(beyond_m, nan_ok=True)
    assert "cells of 0 were taken as voids" in heard.warnings
