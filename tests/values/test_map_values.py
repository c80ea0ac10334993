"""From soundings to a map: the fit, the far field and the cells, against plain linear algebra."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import cdist

import firnline
from firnline.formats.schemas import Schema
from firnline.formats.shapes import Shapes
from firnline.geophysics.surfaces import far_field, fitting, mapping
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.guide import Guide
from firnline.geophysics.surfaces.kriging import Estimate, krige, sd_of_sum
from firnline.geophysics.surfaces.outline import area_of
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.core.given import maybe_shapes
from firnline.workflows.core.results import Layer, Maps
from firnline.workflows.steps import soundings
from firnline.workflows.steps.glacier import guided
from firnline.workflows.steps.map_area import grid_within, map_area
from support.small import drawn

POINTS_M = np.random.default_rng(3).uniform(0, 1000, (60, 2))
RING = np.array([[0.0, 0], [1000, 0], [1000, 400], [0, 400], [0, 0]])
GRID = Grid(0, 1000, 50, 20, 20)
EVERYWHERE = np.ones((20, 20), dtype=bool)
HERE = soundings.Placement("", 1.0)


def matern(first_m, second_m):
    """Of smoothness 3/2 with a range of 200 m, and a vague mean."""
    r = cdist(first_m, second_m) / 200
    return 9 * ((1 + r) * np.exp(-r) + 10)


def outline_of(ring):
    table = Layer.of(Schema("", "name"), {"name": ["a"]}).table
    return Shapes(table, [(0, np.pad(ring, ((0, 0), (0, 1))))], True)


def points(x_m, y_m, **columns):
    return Layer.of(Schema("Point", "line"), {"line": y_m, **columns}, np.column_stack([x_m, y_m]))


@pytest.mark.parametrize("nugget", [1e-3, 1.0])
def test_kriging_is_the_textbooks_in_both_precisions(nugget):
    value, targets_m = np.sin(POINTS_M / 200).sum(axis=1), POINTS_M[:40, ::-1]
    data, model = Soundings.of_values(POINTS_M, value), Covariance(9, 200, nugget=nugget)
    towards = matern(POINTS_M, targets_m)
    weights = np.linalg.solve(matern(POINTS_M, POINTS_M) + nugget * np.eye(60), towards)
    found = krige(data, model, targets_m)
    assert found.value == approx(value.mean() + (value - value.mean()) @ weights, abs=1e-4)
    left = matern(targets_m, targets_m) - towards.T @ weights
    assert found.sd**2 == approx(np.diag(left) + nugget, rel=1e-3)
    share = np.full(40, 0.01)
    assert sd_of_sum(data, model, targets_m, share) ** 2 == approx(share @ left @ share, rel=0.05)


def test_a_trend_and_a_slope_are_carried_beyond_the_soundings():
    plane = Soundings.of_values(POINTS_M, POINTS_M @ [0.002, -0.001], 0.2)
    found = krige(plane, Covariance(1, 50, trend=True), np.array([[3000.0, 500]]))
    assert found.value == approx(5.5, abs=0.02)
    one = Soundings.of_values(np.zeros((1, 2)), np.r_[7.0])
    data = Soundings.joined(one, Soundings.of_gradients(one.points_m, np.array([[0.3, -0.1]]), 0))
    for trend in (False, True):
        found = krige(
            replace(data, points_m=data.points_m + 1e-3 * data.direction),
            Covariance(1, 500, 1, 1, trend=trend),
            np.array([[1.0, 0], [0, 2]]),
        )
        assert found.value == approx([7.3, 6.8], abs=0.005)


def test_a_trial_is_kriging_from_outside_the_block():
    data, model = Soundings.of_values(POINTS_M, np.sin(np.arange(60)), 0.5), Covariance(9, 200)
    trials = fitting._Trials.of(data, 100, 30)
    found = trials.run(model, 0.3)
    assert np.unique(found.block_m, return_counts=True) == (approx([40, 150, 300]), approx(10))
    for row in (0, 12, 29):
        near = trials.neighbours.take(row)
        near, at_m = near.take(near.sd < 1), trials.target.points_m[[row]]
        assert 30 < len(near) < 60 and cdist(at_m, near.points_m).min() > 0
        towards = matern(near.points_m, at_m)[:, 0]
        matrix = matern(near.points_m, near.points_m) + 0.25 * np.eye(len(near))
        weights = np.linalg.solve(matrix, towards)
        assert found.predicted[row] == approx(0.3 + weights @ (near.value - 0.3), abs=1e-5)
        assert found.sd[row] ** 2 == approx(99 - weights @ towards + 0.25, rel=1e-5)
    huddle = Soundings.of_values(
        np.array([[0.0, 0], [0, 0.01], [0.01, 0], [999, 777]]), np.r_[:4.0]
    )
    for near in fitting._Trials.of(huddle, 100, 12).neighbours.sd:
        assert (near < 1).any()


def test_the_fit_finds_the_model_that_a_field_was_drawn_from():
    random = np.random.default_rng(0)
    points_m = random.uniform(0, 2000, (400, 2))
    stretched_m = points_m * [0.6, 1 / 0.6]
    field = np.linalg.cholesky(matern(stretched_m, stretched_m) - 90 + 0.25 * np.eye(400))
    data = Soundings.of_values(points_m, field @ random.normal(size=400))
    model, test = fitting.fit_covariance(data, 150)
    assert 1.6 < model.anisotropy[0] < 2.8  # the prior holds it below the truth
    assert model.anisotropy[1] == approx(90, abs=10)
    true = Covariance(9, 200, nugget=0.25, stretch=(np.log(1 / 0.36), 0))
    best = fitting._Trials.of(data, data.gap_m(), 900).run(true, data.value.mean())
    assert test.rmse < 1.15 * best.rmse and not model.trend
    assert np.mean(test.standardised**2) == approx(1, abs=0.02)


def test_a_steep_plane_under_rough_ground_is_a_trend():
    x_m, y_m = np.mgrid[:1000:25.0, :1000:250.0].reshape(2, -1)
    value = 0.004 * y_m + np.sin(x_m / 30 + y_m) + np.cos(x_m / 47 - y_m**2)
    data = Soundings.of_values(np.column_stack([x_m, y_m]), 100 * value)
    model, test = fitting.fit_covariance(data, 90)
    other = fitting._Trials.of(data, data.gap_m(), 540)
    flipped = other.run(replace(model, trend=not model.trend), data.value.mean())
    assert test.rmse < 1.02 * flipped.rmse
    assert np.mean(test.standardised**2) == approx(1, abs=0.03)


def wedge():
    """A guide that thickens to the east, and its covariance written out."""
    shape = np.tile(0.5 + GRID.centres()[:20, 0] / 1000, (20, 1))

    def covariance(first_m, second_m):
        both = np.outer(0.5 + first_m[:, 0] / 1000, 0.5 + second_m[:, 0] / 1000)
        return both * (100 + 0.16 * np.exp(-cdist(first_m, second_m) / 400))

    return Guide(GRID, EVERYWHERE, [10 * shape], shape), covariance


def test_a_guide_is_conditioned_on_the_soundings_and_tested_without_some():
    (guide, covariance), at_m = wedge(), POINTS_M.clip(30, 970)
    value, data_m, far_m = 0.5 + at_m[:20, 0] / 900, at_m[:20], at_m[20:]
    process = far_field._Process(guide, Soundings.of_values(data_m, value, 0.1), 400)
    matrix = covariance(data_m, data_m) + (0.02 * 0.16 + 0.01) * np.eye(20)
    weights = np.linalg.solve(matrix, covariance(data_m, far_m))
    left = covariance(far_m, far_m) - covariance(far_m, data_m) @ weights
    nugget = 0.02 * 0.16 * (0.5 + far_m[:, 0] / 1000) ** 2
    assert process.predict(far_m) == (approx(value @ weights), approx(np.diag(left) + nugget))
    assert process.variance_of_sum(far_m, np.full(40, 0.1)) == approx(left.sum() / 100)
    weights = np.linalg.solve(matrix[3:, 3:], matrix[3:, :3])
    variances = np.diag(matrix[:3, :3] - matrix[:3, 3:] @ weights)
    assert process.left_out([np.r_[:3]]) == (
        approx(value[:3] - value[3:] @ weights),
        approx(variances),
    )
    thin = replace(process, data=replace(process.data, value=0 * value))
    assert thin.predict(far_m)[0] == approx(0.1 * (0.5 + far_m[:, 0] / 1000))


@pytest.mark.parametrize(("lean", "least", "most"), [(1, 0.99, 1), (0.5, 0.3, 0.8), (-1, -1, 0)])
def test_the_far_field_trusts_a_guide_as_far_as_it_predicts(lean, least, most):
    guide, at_m = wedge()[0], POINTS_M.clip(30, 970)
    value_m = 200 + 0.2 * lean * (at_m[:, 0] - 500) + 4 * np.sin(np.arange(60) ** 2)
    found = far_field.FarField.of(Soundings.of_values(at_m, value_m, 2.0), guide, 100)
    assert least < found.guide_weight <= most
    assert found.mean_m == approx(value_m.mean(), rel=0.01) and found.trust.sum() == approx(1)
    centres_m, weight = GRID.centres(), np.linspace(1, 2, 400)
    values, spreads = np.swapaxes([own.predict(centres_m) for own in found.processes], 0, 1)
    mean = found.trust @ values
    variance = found.trust @ (found.scale[:, None] * spreads + values**2) - mean**2 + 0.03**2
    assert np.array(found.at(centres_m)) == approx(found.mean_m * np.array([mean, variance**0.5]))
    own = [process.variance_of_sum(centres_m, weight) for process in found.processes]
    variance = found.trust @ (found.scale * own + (values @ weight) ** 2) - (mean @ weight) ** 2
    assert found.sd_of_sum(centres_m, weight) == approx(found.mean_m * variance**0.5)
    first = found.processes[0]
    misses, variances = first.left_out(far_field._clusters(first.data.points_m))
    assert found.scale[0] == approx(1.15**2 * (12 * np.mean(misses**2 / variances) + 1.5) / 13.5)
    assert (first.range_m, first.data.sd) == (400, approx(2 / found.mean_m))


def test_near_and_far_estimates_are_joined_by_their_variances():
    near = Estimate(np.r_[100.0, 100, -10], np.full(3, 5.0), np.full(3, 3.0))
    far = np.r_[110.0, 110, 20], np.r_[4.0, 4, 8]
    value, sd, share = mapping._joined(near, far, np.r_[0, 3**0.5, 0])
    assert (share, value) == (approx([1 / 2, 8 / 9, 1 / 9]), approx([105, 100 + 80 / 9, 20 / 9]))
    assert sd**2 == approx([25 + 25, 25 + 800 / 81, 9 + (128 + 64) / 9 + 7200 / 81])


@pytest.fixture
def given_model(monkeypatch):
    """The fit takes long, and has tests of its own."""
    monkeypatch.setattr(
        mapping, "fit_covariance", lambda data: (Covariance(9, 200, nugget=1), None)
    )


def test_cells_far_from_lines_and_from_a_profile_are_left_out(given_model):
    x_m, y_m = np.mgrid[:1001:10.0, :201:100.0].reshape(2, -1)
    lines = Soundings.of_values(np.column_stack([x_m, y_m]), 50 + 0 * x_m, 0, 2)
    area = map_area(lines.points_m, "", 20, [np.r_[0, -300], np.r_[1000, 500]])
    away_m = cdist(area.centres_m(), lines.points_m).min(axis=1)
    found = mapping.map_surface(lines, area)
    assert found.reach_m == approx(3 * 45, abs=6) and not found.is_profile
    assert found.far.ravel().tolist() == (away_m > found.reach_m).tolist()
    assert found.distance_m.ravel() == approx(away_m, abs=1e-3)
    cells = np.isfinite(found.coarse.value).ravel()
    area_m2 = area.for_volume.cell_area_m2.ravel()[cells].astype(float)
    own_m3 = sd_of_sum(found.data, found.model, area.for_volume.centres_m()[cells], area_m2)
    assert found.volume_sd_m3 == approx(np.hypot(own_m3, 2 * area_m2.sum()), rel=1e-3)
    assert not mapping.map_surface(lines, replace(area, for_volume=None), 0).far.any()
    for cell_m, reach_m in ((20, 30), (10, 20)):
        area = map_area(lines.points_m, "", cell_m)
        found = mapping.map_surface(lines.take(y_m == 100), area)
        assert found.reach_m == approx(reach_m) and np.isnan(found.volume_sd_m3)


def test_a_map_and_the_cells_of_its_volume_cover_the_same_ground():
    corners = np.array([[100.0, 200], [2100, 1200]])
    area = map_area(corners, "", None)
    assert (area.grid.cell, area.grid.bounds) == (5, (0, 2200, 100, 1300))
    assert area.for_volume.grid.bounds == approx((0, 2200, 100, 1300), abs=11)
    assert area.for_volume.grid.cell == approx(np.sqrt(2200 * 1200 / 25_000))
    triangle = np.array([[0.0, 0], [1000, 0], [0, 400], [0, 0]])
    area = map_area(corners, "", 30, [np.r_[505, -100], np.r_[900, 700]], [triangle])
    assert area.grid.bounds == approx((505, 925, -110, 700))
    assert area.for_volume.grid.bounds == approx((505, 900, 0, 400), abs=3)
    inside_m2 = area.for_volume.cell_area_m2[area.for_volume.outline].sum()
    assert inside_m2 == approx(0.2 * (495**2 - 100**2), rel=0.02)
    assert map_area(corners, "", 30, None, [triangle]).grid.bounds == (0, 1020, 0, 420)
    assert grid_within(np.zeros(2), np.r_[1e4, 1e4], 1).cell == approx(10)
    assert grid_within(np.zeros(2), np.r_[1e4, 1], 1e4).cell == approx(2.5)
    assert area_of([RING / 1000 + 1e8]) == approx(0.4, rel=1e-6)


def test_an_outline_guides_to_zero_except_where_it_is_open(heard):
    x_m, y_m = np.mgrid[200:801:100.0, 100:301:50.0].reshape(2, -1)
    value_m = 5 * np.sqrt(np.minimum(y_m, 400 - y_m))
    data = Soundings.of_values(np.column_stack([x_m, y_m]), value_m)
    stray = Soundings.of_values(np.array([[500.0, 420], [500, 900], [-99, 9]]), np.full(3, 900.0))
    front = maybe_shapes(drawn([0, 0], [0, 400]))
    found = guided(Soundings.joined(data, stray), HERE, outline_of(RING), front, None)
    assert "85% of the outline" in heard.notes and "shape a weight of 100%" in heard.notes
    assert found.mean_m == approx(value_m.mean())
    assert found.processes[0].range_m == approx(4 * 400_000 / 2800, rel=0.03)
    value_m = found.at(np.array([[2.0, 200], [998, 200], [500, 2], [500, 200]]))[0]
    assert value_m[[0, 3]] == approx(69, abs=8) and value_m[1:3].max() < 22


def slope_of(east, north):
    return Maps(GRID, "", {"top": 1000 + (GRID.centres() @ [east, north]).reshape(20, 20)}, "")


def test_elevations_and_dips_become_thicknesses_below_the_dem():
    at_m = np.array([[425.0, 525]])
    bed = Soundings.joined(
        Soundings.of_values(at_m, np.r_[800.0]),
        Soundings.of_gradients(at_m, np.array([[0.3, 0.1]]), 0),
    )
    dem, area = slope_of(0.1, -0.2), mapping.MapArea(GRID, 1, np.ones((20, 20)))
    holed = replace(dem, images={"top": np.nan * dem["top"]})
    for own, top in ((dem, 0 * dem["top"]), (holed, dem["top"])):
        assert HERE.thickness(bed, own.raster, area, top).value == approx([137.5, -0.2, -0.3])


@pytest.mark.parametrize(("dem", "rise"), [(None, [0.05, 0]), (slope_of(0.1, -0.2), [0.1, -0.2])])
def test_a_beds_dip_becomes_a_slope_of_the_thickness(dem, rise):
    x_m, y_m = np.r_[225.0, 725, 225], np.r_[225.0, 225, 725]
    known = {"depth_m": 100.0, "elevation_m": 900 + 0.05 * x_m, "dip_deg": 45.0, "dip_sd_deg": 2.0}
    flag = ["", "", "no cross dip"]
    table = points(x_m, y_m, dip_direction_deg=np.r_[90.0, 180, 270], flag=flag, **known).table
    found = HERE.bed_points(table, "depth", dem and dem.raster)
    east, north = rise
    assert found.value[3:] == approx([east + 1, east, north, north - 1, east - 1], abs=1e-6)
    assert (found.direction[-1], found.sd[3:]) == (approx([1, 0]), approx(np.radians(4)))


def test_holes_in_a_dem_are_kriged_within_the_outline(given_model, heard):
    dem, area = slope_of(0.002, 0), mapping.MapArea(GRID, 1, np.ones((20, 20)))
    true = dem["top"].copy()
    dem["top"][8:10, 5:15] = np.nan
    table = points(np.r_[1.0], np.r_[1.0], depth_m=1.0).table
    assert soundings.ice_surface([table], dem.raster, area, HERE) == approx(true, abs=0.1)
    assert "no value in" in heard.warnings
    assert soundings.ice_surface([table], None, area, HERE) is None


def test_an_outline_shows_the_dip_across_a_line_of_the_bed_alone():
    x_m = np.tile(np.arange(300, 701, 40.0), 2)
    horizon = np.repeat(["bed", "ash"], 11)
    picks = points(
        x_m, 90 + 0 * x_m, depth_m=np.repeat([60.0, 20], 11) + 3 * np.cos(x_m / 64), horizon=horizon
    )
    wide = outline_of(RING * [1, 10])
    found = firnline.relocate_picks(picks, outline=wide)
    assert found.picks.shapes[:11, 1].max() < 85
    assert found.picks.shapes[11:, 1] == approx(90, abs=0.1)
    assert firnline.relocate_picks(picks).picks.shapes[:, 1] == approx(90, abs=0.1)
