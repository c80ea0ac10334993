"""Beds away from the soundings: guides, volumes, relocation, levelling and export."""

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import valley
from pytest import approx
from qgis.core import QgsProcessingException

import firnline
from firnline.formats.raster import Raster, write_raster
from firnline.geophysics import crossings
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.levelling import level
from support.qgis_app import Log, cell_values, columns, make_layer, rms

UTM, ORIGIN = "EPSG:32633", np.array([500_000.0, 7_000_000.0])
# A trunk 800 m wide, and an arm 500 m wide that is never sounded.
RING = [
    (-400, -1500),
    (400, -1500),
    (400, -250),
    (2000, -250),
    (2000, 250),
    (400, 250),
    (400, 1500),
    (-400, 1500),
    (-400, -1500),
]
RUN = np.linspace(-1, 1, 41)
POINTS = np.vstack([np.column_stack([370 * RUN, y + 0 * RUN]) for y in (-1100, -700, 700, 1100)])
TRUNK_M = 150 * np.sqrt(1 - (POINTS[:, 0] / 400) ** 2) + np.random.default_rng(0).normal(0, 4, 164)


@pytest.fixture
def outline(run):
    return make_layer(
        "Polygon", UTM, ["Polygon((" + ",".join(f"{x} {y}" for x, y in ORIGIN + RING) + "))"]
    )


def soundings(points=POINTS, **fields):
    return make_layer("Point", UTM, ORIGIN + points, **fields)


@pytest.mark.slow
def test_an_unsounded_arm_has_ice_and_the_margin_none(run, outline):
    found = [
        run(
            "gridsurface",
            INPUT=soundings(thickness=TRUNK_M),
            OUTLINE=outline,
            CELL_SIZE=cell,
            UNCERTAINTY="TEMPORARY_OUTPUT",
        )
        for cell in (10, 75)
    ]
    x, y = (ORIGIN + np.array([(1300, 0), (1300, 245), (-395, 0)])).T
    (arm_m, *margins_m), sd_m = (
        cell_values(found[0]["OUTPUT"], x, y),
        cell_values(found[0]["UNCERTAINTY"], x, y),
    )
    assert 80 < arm_m < 150 and sd_m[0] > 15 and max(margins_m) < 35
    assert found[0]["VOLUME"] == approx(found[1]["VOLUME"], rel=0.002)
    assert found[0]["VOLUME_SD"] > 0.025 * found[0]["VOLUME"]
    assert 25 < found[0]["UNSOUNDED"] < 60 and found[0]["BLANK"] == 0


@pytest.mark.slow
def test_ice_does_not_thin_towards_an_open_margin(run, outline):
    x, y = ORIGIN[0] - 400, ORIGIN[1]
    front = make_layer("LineString", UTM, [f"LineString({x} {y - 500}, {x} {y + 500})"])
    given = {"INPUT": soundings(thickness=TRUNK_M), "OUTLINE": outline, "CELL_SIZE": 10}
    closed_m, open_m = (
        cell_values(run("gridsurface", **given, **more)["OUTPUT"], np.r_[x + 5], np.r_[y])[0]
        for more in ({}, {"OPEN_MARGINS": front})
    )
    assert open_m > closed_m + 10


def test_blank_cells_are_counted(run, outline):
    given = {"INPUT": soundings(thickness=TRUNK_M), "OUTLINE": outline, "CELL_SIZE": 40}
    assert 15 < run("gridsurface", log := Log(), MAX_DISTANCE=600, **given)["BLANK"] < 35
    assert "leaves blank" in log.warnings


def test_an_outline_far_from_the_soundings_is_refused(run, outline):
    with pytest.raises(QgsProcessingException, match="no cell of the grid is near"):
        run("gridsurface", INPUT=soundings(POINTS + 10_000, thickness=TRUNK_M), OUTLINE=outline)


def test_a_window_on_an_ice_sheet_does_not_thin_at_its_edges(run):
    rng = np.random.default_rng(1)
    points = np.vstack(
        [np.column_stack([4e4 * RUN, y + 0 * RUN]) for y in np.linspace(-4e4, 4e4, 7)]
    )
    thickness_m = (
        2500
        + 150 * np.sin(points[:, 0] / 9e3) * np.cos(points[:, 1] / 2e4)
        + rng.normal(0, 20, len(points))
    )
    box = (
        "Polygon((450000 6950000, 550000 6950000, 550000 7050000, 450000 7050000, 450000 6950000))"
    )
    found = run(
        "gridsurface",
        INPUT=soundings(points, thickness=thickness_m),
        OUTLINE=make_layer("Polygon", UTM, [box]),
        CELL_SIZE=2000,
    )
    assert found["VOLUME"] == approx(2500 * 1e10, rel=0.02)


@pytest.mark.slow
def test_a_dem_over_part_of_the_outline_keeps_the_volume(run, outline, tmp_path):
    volumes, bed = [], soundings(elevation_m=1000 - TRUNK_M)
    for rows in (70, 28):
        grid = Grid(ORIGIN[0] - 500, ORIGIN[1] + 1700, 50, rows, 54)
        write_raster(tmp_path / f"{rows}.tif", grid, UTM, {"dem": np.full((rows, 54), 1000.0)})
        given = {"OUTLINE": outline, "DEM": tmp_path / f"{rows}.tif", "CELL_SIZE": 40}
        volumes.append(
            run("gridsurface", log := Log(), INPUT=bed, FIELD="elevation_m", **given)["VOLUME"]
        )
    plain = run("gridsurface", INPUT=soundings(thickness=TRUNK_M), OUTLINE=outline, CELL_SIZE=40)
    assert volumes == approx([plain["VOLUME"]] * 2, rel=0.03)
    assert "The DEM has no value in" in log.warnings


@pytest.mark.parametrize("guided", [True, False])
def test_one_straight_line_is_a_profile(run, outline, guided):
    picks = soundings(POINTS[:41], thickness=TRUNK_M[:41])
    found = run(
        "gridsurface", log := Log(), INPUT=picks, OUTLINE=outline if guided else None, CELL_SIZE=10
    )
    on, off = cell_values(
        found["OUTPUT"], ORIGIN[0] + np.zeros(2), ORIGIN[1] - np.array([1100, 1000])
    )
    assert on == approx(150, abs=8) and np.isnan(off)
    assert found["VOLUME"] is None and "this is a profile" in log.warnings


def test_a_measured_layer_is_not_clipped_to_an_extrapolated_bed(run):
    near, far = POINTS[:82], POINTS[82:]
    bed_m = 95 + 8 * np.sin(near[:, 0] / 70) * np.sign(near[:, 1] + 900)
    picks = soundings(
        np.vstack([near, far]),
        horizon=np.repeat(["bed", "ash"], 82),
        depth_m=np.r_[bed_m, 298 + far[:, 0] / 1e3],
    )
    found = run("gridsurface", log := Log(), INPUT=picks, CELL_SIZE=50, MAX_DISTANCE=0)
    names = Raster.of(Path(found["OUTPUT"])).bands()
    ash_m, under_m = (names[name].sample(ORIGIN + far[[20]], UTM)[0] for name in ("ash", "bed"))
    assert ash_m == approx(298, abs=1) and under_m >= ash_m - 0.01
    assert "crossed a better-known horizon" in log.warnings


def test_levelling_trusts_no_single_crossing_and_resists_one_bad_one():
    pairs = np.array([(a, b) for a in range(4) for b in range(4, 8)] + [(0, 8)])
    misfit = np.where(pairs[:, 0] == 1, 3.0, 0) + np.r_[40, np.zeros(15), 25]
    assert level(pairs, misfit, 9)[0] == approx([0, -3, 0, 0, 0, 0, 0, 0, 0], abs=0.05)


def test_levelling_makes_no_negative_depth():
    x, y = (
        np.r_[np.tile(300 * RUN, 3), np.repeat([-100, 0, 100], 41)],
        np.r_[np.repeat([-101, 1, 101], 41), np.tile(300 * RUN, 3)],
    )
    line = np.repeat(list("abcdef"), 41)
    depth_m = np.maximum(30 - (x / 50) ** 2, 0) + 6 * (line == "b") * (np.abs(x) < 200)
    levelled = firnline.crossovers({"x": x, "y": y, "line": line, "depth_m": depth_m}).levelled
    assert levelled["depth_m"].min() == 0 and levelled["adjustment_m"].min() == approx(-6, abs=0.1)


def test_a_tangle_is_refused_before_it_fills_the_memory(monkeypatch):
    monkeypatch.setattr(crossings, "MAX_CROSSINGS", 2000)
    x, y = np.random.default_rng(0).uniform(0, 1000, (2, 3000))
    with pytest.raises(firnline.FirnlineError, match="in no order"):
        firnline.crossovers({"x": x, "y": y, "depth_m": x, "line": np.arange(3000) // 5})


@pytest.mark.parametrize("migrated", [True, False])
def test_a_valleys_picks_move_to_its_bed(run, migrated):
    picks = valley.sounded(migrated=migrated)
    layer = soundings(np.column_stack([picks.pop("x"), picks.pop("y")]), **picks)
    result = run("relocatepicks", INPUT=layer)["OUTPUT"]
    found = columns(result)
    x, y = found["x"] - ORIGIN[0], found["y"] - ORIGIN[1]
    assert rms(found["elevation_m"] - valley.bed_m(x, y)) < 3
    assert found["depth_m"] + found["elevation_m"] == approx(valley.surface_m(x, y), abs=0.3)
    west = found["line"] == "1.0"
    assert np.median(found["dip_direction_deg"][west]) == approx(98, abs=6)
    assert np.median(found["dip_deg"][west]) == approx(27.5, abs=1.5)  # 335 m off the axis
    for algorithm in ("relocatepicks", "depthconvert"):
        with pytest.raises(QgsProcessingException, match="has been relocated"):
            run(algorithm, INPUT=result)


def test_a_lone_line_stays_with_a_wide_error(heard):
    moved = firnline.relocate_picks(valley.sounded((300,), ())).picks
    miss_m, sd_m = valley.misses(moved)
    assert np.abs(moved.shapes[:, 0] - 300).max() < 1 and rms(miss_m) > 20
    assert np.mean(miss_m < 2 * sd_m) > 0.9
    assert set(moved["flag"]) == {"no cross dip"} and "Nothing shows the dip" in heard.warnings


def test_from_the_air_rays_bend_at_the_surface():
    x, y = (own.ravel() for own in np.meshgrid(np.arange(-300, 301, 150.0), 500 * RUN))
    entry, bed = np.arange(-500, 500.0)[:, None], np.arange(-700, 700.0)
    in_ice_m = np.hypot(entry - bed, 400 + 0.2 * bed).min(axis=1)
    range_m = (np.hypot(entry - x, 300) * 168.1 / 299.79 + in_ice_m[:, None]).min(
        axis=0
    ) - 300 * 168.1 / 299.79
    picks = {"x": x, "y": y, "line": x, "depth_m": range_m, "surface_twtt_ns": 600 / 0.29979}
    moved = firnline.relocate_picks(picks).picks
    assert moved["depth_m"] == approx(400 + 0.2 * moved.shapes[:, 0], abs=0.5)
    assert np.median(moved["moved_m"]) == approx(180, abs=10)


@pytest.mark.parametrize(
    ("archive", "column", "within_m"),
    [("glathida", "thickness", 0.5), ("bedmap", "land_ice_thickness (m)", 0.01)],
)
def test_exported_thicknesses_are_read_back(run, tmp_path, archive, column, within_m):
    picks = soundings(
        POINTS[:6],
        line=np.repeat(["a,1", "b"], 3),
        horizon=["bed"] * 5 + ["ash"],
        confidence=[0.2, 1, 1, 1, 1, 1.0],
        depth_m=TRUNK_M[:6],
        depth_sd_m=2.2,
        surface_elevation_m=1500.0,
    )
    for _ in range(2):
        file = run(
            "exportpicks",
            INPUT=picks,
            FORMAT=archive,
            DATE="2026-05-10",
            OUTPUT=tmp_path / "out.csv",
        )["OUTPUT"]
    with open(file) as text:
        rows = list(csv.DictReader(row for row in text if row[0] != "#"))
    assert [float(row[column]) for row in rows] == approx(TRUNK_M[1:5], abs=within_m)
    assert {row["date"] for row in rows} == {"2026-05-10"}
    back = columns(run("importpicks", INPUT=[file])["OUTPUT"], UTM)
    assert back["depth_m"] == approx(TRUNK_M[1:5], abs=within_m)
    assert back["elevation_m"] == approx(1500 - TRUNK_M[1:5], abs=within_m)
    assert back["x"] == approx(ORIGIN[0] + POINTS[1:5, 0], abs=0.05)
    assert list(back["line"]) == ["a,1", "a,1", "b", "b"]


@pytest.mark.slow
def test_a_nanometre_in_the_positions_changes_no_relocated_pick(survey):
    table = firnline.import_picks(survey / "truth/along_lines.csv", crs="EPSG:32620").picks
    nudge_m = np.random.default_rng(0).normal(0, 1e-9, table.shapes.shape)
    first, second = (
        firnline.relocate_picks(replace(table, shapes=table.shapes + own)).picks["depth_m"]
        for own in (0, nudge_m)
    )
    assert first == approx(second, abs=1e-6)
