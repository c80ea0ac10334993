"""Sections through surfaces that can be worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats import schemas
from firnline.formats.schemas import Schema
from firnline.geophysics.surfaces.grid import Grid
from firnline.workflows.core.results import Layer, Maps
from support import small
from support.complaints import assert_warned, refused
from support.small import RAMP, drawn

LINE, ERRORS = drawn([5, 9], [95, 9]), replace(RAMP, quantity="uncertainty")
REFUSED = {
    "cannot be `uncertainty`": lambda: f.cross_section(LINE, surfaces=RAMP, uncertainty=RAMP),
    "cannot be `dem`": lambda: f.cross_section(LINE, surfaces=RAMP, dem=RAMP),
    "cannot be `surfaces`": lambda: f.cross_section(LINE, surfaces=ERRORS),
    "nothing to draw": lambda: f.cross_section(drawn([0, 0], [9, 9])),
    "has no length": lambda: f.cross_section(drawn([5, 5], [5, 5]), surfaces=[RAMP]),
    "over 1,000,000": lambda: f.cross_section(drawn([0, 5], [2e3, 5]), surfaces=RAMP, step_m=1e-3),
    "cross none of the data": lambda: f.cross_section(drawn([0, 500], [9, 500]), surfaces=[RAMP]),
}


def test_sections_without_names_are_numbered_from_one():
    paths = [np.array([[5.0, y_m], [95, y_m]]) for y_m in (20, 50)]
    lines = Layer.of(Schema("LineString", "line"), {"line": ["", ""]}, paths)
    assert sorted(set(f.cross_section(lines, surfaces=RAMP)["profile"])) == ["1", "2"]
    assert set(f.cross_section(drawn([5, 9], [95, 9]), surfaces=RAMP)["profile"]) == {"a"}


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


def test_sections_and_their_thalweg():
    grid = Grid(0, 1000, 10, 100, 100)
    x, y = grid.centres().T.reshape(2, 100, 100)
    bed, dem, sd = (
        Maps(grid, "", images, kind)
        for images, kind in (
            ({"ash": 10 + 0 * x, "bed": 200 - np.abs(x - 505) / 5 - y / 20}, "depth"),
            ({"surface": 1000 + y / 10}, "elevation"),
            ({"bed": y / 100}, "uncertainty"),
        )
    )
    paths = [np.array([[105.0, at], [905, at]]) for at in (200, 800, 400)]
    lines = Layer.of(schemas.Schema("LineString", "line"), {"line": list("abc")}, paths)
    point = {"depth_m": [150.0], "dip_deg": 20, "dip_direction_deg": 270}
    seismic = Layer.of(schemas.BED_POINTS, point, np.array([[305.0, 260, 876]]))
    found = f.cross_section(
        lines,
        surfaces=[bed],
        uncertainty=sd,
        dem=dem,
        bed_points=seismic,
        step_m=200,
        max_distance_m=100,
    )
    own = (found["profile"] == "a") & (found["horizon"] == "bed")
    assert found["distance_m"][own] == approx([0, 200, 400, 600, 800, 200])
    assert found["depth_m"][own] == approx([110, 150, 190, 150, 110, 144])
    assert found["elevation_m"][own] == approx(1020 - found["depth_m"][own])
    assert found["depth_sd_m"][own][:5] == approx(2)
    assert (found["offset_m"][own][5], found["dip_deg"][own][5]) == approx((60, -20))
    valley = found.thalweg
    assert (valley["profile"].tolist(), valley["length_m"]) == (["b", "c"], approx([400, 200]))
    assert valley["distance_m"] == approx([0, 400])
    for name, slope in (("bed", 0.15), ("surface", 0.1)):
        assert valley[f"{name}_slope_deg"] == approx(np.degrees(np.arctan(slope)))
    assert not found.report.warnings


def test_a_section_that_only_falls_is_warned_of():
    def run(back):
        f.cross_section(drawn([9, 50], [90, 50], *[[20, 50]] * back), surfaces=[RAMP])

    assert_warned("not cross a deepest", run, 0, 1)


@pytest.mark.parametrize("reason", REFUSED)
def test_a_section_that_cannot_be_drawn_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()


def test_depths_with_no_dem_are_named_so_and_give_no_slope():
    paths = [np.array([[5.0, y_m], [95, y_m]]) for y_m in (20, 50)]
    lines = Layer.of(Schema("LineString", "line"), {"line": ["a", "b"]}, paths)
    found = f.cross_section(lines, surfaces=RAMP, quantity="depth")
    assert np.isnan(found.thalweg["bed_slope_deg"]).all()
    assert found.thalweg["depth_m"] == approx(found["depth_m"].max())
    for (axes,) in (figure.axes for figure in found.report.figures()):
        assert axes.get_ylabel().startswith("Depth")
        assert axes.yaxis.get_major_formatter()(-50, 0) == "50"


def test_soundings_near_a_section_are_drawn_and_it_is_saved(tmp_path):
    near = {"x": [20, 40, 60, 120], "y": [55, 90, 30, 50], "depth_m": [3.0, 4, 5, 6]}
    line = drawn([5, 50], [95, 50])
    found = f.cross_section(line, surfaces=[RAMP], picks=near, folder=tmp_path, file_type="svg")
    (dots,) = (own for own in found.plot().axes[0].lines if own.get_label() == "soundings")
    assert dots.get_xydata() == approx(np.array([[15, -3], [55, -5]]))
    assert "<svg" in (tmp_path / "a.svg").read_text()
