"""Grids, outlines, covariances, levelling and sections, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.surfaces import levelling, outline, relocation, sections
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.fitting import CrossValidation, empirical_variogram
from firnline.geophysics.surfaces.grid import Grid, round_step
from firnline.geophysics.surfaces.guide import glacier_guide
from firnline.geophysics.surfaces.kriging import krige, sd_of_sum
from firnline.geophysics.surfaces.mapping import MapArea, Surface, closed_margin, is_profile
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.geophysics.surfaces.stack import contour_levels, stack_surfaces

RING = np.array([[0.0, 0], [1000, 0], [1000, 400], [0, 400], [0, 0]])


def test_a_grid_and_its_cells():
    assert [round_step(step) for step in (0.19, 2, 4.9, 70)] == approx([0.1, 2, 2, 50])
    low, high = np.r_[13.0, 21], np.r_[38.0, 39]
    grid = Grid.covering(low, high, 10)
    assert (grid, grid.bounds) == (Grid(10, 40, 10, 2, 3), (10, 40, 20, 40))
    assert Grid.covering(low, high, 10, snap=False) == Grid(13, 39, 10, 2, 3)
    assert grid.centres()[[0, 4]].tolist() == [[15, 35], [25, 25]]
    image, points = np.arange(6.0).reshape(2, 3), np.array([[21.0, 29], [99, 99]])
    assert (grid.at(image, points), grid.between(image, points)) == (
        approx([4, 2]),
        approx([2.4, 2]),
    )
    with pytest.raises(FirnlineError, match="limit"):
        Grid.covering(low, high, 0.002)


def test_outlines():
    hole = outline.wound(RING / 2 + 100, is_outer=False)
    assert outline.area_of([outline.wound(RING[::-1], True), hole]) == 300_000
    assert outline.dotted([RING], 600)[:, 0] == approx([0, 600, 1000, 600, 0])
    points = np.array([[500.0, 200], [500, 440], [500, 460], [-100, 0]])
    assert outline.are_near(points, [RING], 50, False).tolist() == [False, True, False, False]
    assert outline.are_near(points, [RING], 50, True).tolist() == [True, True, False, False]


def test_a_margin_is_open_where_thick_ice_is_sounded_beside_it():
    thickness = Soundings.of_values(np.array([[500.0, 200], [30, 200]]), np.r_[150.0, 90])
    points_m, share = closed_margin([RING], thickness, 5)
    gap_m = 2 * np.sqrt(180**2 - 30**2)
    assert share == approx(1 - gap_m / 2800, abs=0.003)
    assert np.linalg.norm(points_m - [30, 200], axis=1).min() > 180


@pytest.mark.parametrize(("a", "b", "polynomial"), [(0, 0, 1), (1, 0, 3), (1, 1, 13 / 3)])
def test_the_three_matern_models(a, b, polynomial):
    model = Covariance(5, 100, a, b, nugget=1)
    assert model.variogram(200) == approx(1 + 5 * (1 - polynomial * np.exp(-2)))
    assert model.smoothness == 0.5 + a + b


def test_ranges_are_stretched_along_their_azimuth():
    model = Covariance(1, 100, stretch=np.log(4) * np.r_[0.5, 0.75**0.5], trend=True)
    assert model.anisotropy == approx((4, 60))
    ends_m = np.array([[200 * 0.75**0.5, 100], [25, -50 * 0.75**0.5]])
    assert np.linalg.norm(model.in_ranges(ends_m), axis=1) == approx(1)
    assert model.at(ends_m) == approx(np.diag(model.between(ends_m, ends_m)))


def test_noise_is_what_scatters_of_the_stated_error_and_the_nuggets():
    data = Soundings.joined(
        Soundings.of_values(np.zeros((3, 2)), np.r_[10, 10, np.nan], np.r_[2, 5, 1]),
        Soundings.of_gradients(np.zeros((1, 2)), np.array([[0.1, np.nan]]), np.r_[0.5]),
    )
    known = {"slope_nugget": 0.1, "usual_sd": 3, "scatter_share": 0.25, "relative_nugget": 0.02}
    model = Covariance(1, 1, nugget=7, **known)
    assert model.common_variance(data) == approx([3, 6.75, 0])
    assert model.noise(data) == approx([1 + 9, 18.25 + 9, 0.35])


def test_soundings_are_thinned_by_their_weights():
    points_m = np.array([[0.0, 0], [5, 0], [30, 0]])
    data = Soundings.of_values(points_m, np.r_[10.0, 20, 7], np.r_[1, 2, np.nan], np.r_[1, 6, 0])
    assert (data.sd[2], data.span_m) == (1.5, 30)
    thin = data.thinned(10, 5)
    found = thin.points_m[0, 0], thin.value[0], thin.sd[0], thin.shared_sd[0]
    assert found == approx((1, 12, 1.6**0.5, 2), rel=0.015)
    assert len(data.thinned(1, 2)) <= 2


def test_the_gap_between_lines_and_a_profile():
    x_m, y_m = (own.ravel() for own in np.meshgrid(np.arange(0, 2001.0, 4), np.arange(11) * 200))
    data = Soundings.of_values(np.column_stack([x_m, y_m]), 0.1 * x_m)
    assert data.gap_m() == approx(90, abs=3)
    assert np.sort(np.concatenate(data.scales())).tolist() == list(range(len(data)))
    assert (is_profile(data), is_profile(data.take(y_m == 200))) == (False, True)
    lag_m, half_square = empirical_variogram(data.take(y_m == 200))
    assert half_square[4:] == approx(0.005 * lag_m[4:] ** 2, rel=0.03)
    assert lag_m[-1] == approx(2000 / 3, rel=0.07)


def test_kriging_between_two_soundings_and_far_from_them():
    data = Soundings.of_values(np.array([[-100.0, 0], [100, 0]]), np.r_[10.0, 20], 0, 2)
    model, near, apart = Covariance(4, 100, 0, nugget=1e-6), np.exp(-1), np.exp(-2)
    targets_m = np.array([[0.0, 0], [100, 0], [0, 1e4]])
    found = krige(data, model, targets_m)
    variances = 4 * np.array([1.5 + apart / 2 - 2 * near, 0, 1.5 + apart / 2])
    assert (found.value, found.shared_sd) == (approx([15, 20, 15], rel=1e-4), approx(2))
    assert found.sd == approx(np.sqrt(variances + 4), rel=0.01)
    assert sd_of_sum(data, model, targets_m[:1], np.r_[3.0]) == approx(
        3 * variances[0] ** 0.5, 0.01
    )
    test = CrossValidation(np.zeros(2), np.r_[3.0, -4], np.r_[2.0, 1], None)
    assert (test.rmse, test.coverage(2)) == approx((12.5**0.5, 0.5))


def test_the_guide_is_the_root_of_the_distance_and_thin_where_steep():
    grid = Grid(-20, 420, 10, 44, 104)
    inside, margin_m = outline.cells_inside(grid, [RING]), outline.dotted([RING], 2)
    shape = glacier_guide(grid, inside, margin_m, margin_m, None, 50).terms[0]
    assert shape[6, 52] / shape[3, 52] == approx(np.sqrt((45 + 1.7) / (15 + 1.7)), rel=0.02)
    x_m = grid.centres()[:, 0].reshape(inside.shape)
    surface_m = np.where(x_m < 500, 0.1, 0.4) * (x_m - 500)
    shape = glacier_guide(grid, inside, margin_m[:0], margin_m, surface_m, 20).terms[0]
    sines = np.sin(np.arctan(np.hypot([0.1, 0.4], 0.05)))
    assert shape[22, 20] / shape[22, 80] == approx((sines[1] / sines[0]) ** 0.6, rel=0.01)


def test_levelling_gives_one_bad_line_its_whole_error():
    pairs = np.array([(a, b) for a in range(3) for b in range(3, 6)] + [(0, 6)])
    offset = np.r_[0, 8, 0, 0, 0, 0, 5]
    shift, stands_out = levelling.level(pairs, offset[pairs] @ [1.0, -1], 7)
    assert levelling.checked(pairs, 7).tolist() == [True] * 9 + [False]
    assert (shift, np.flatnonzero(stands_out)) == (approx([0, -8, 0, 0, 0, 0, 0], abs=1e-6), 1)


def test_a_misfit_is_the_first_line_less_the_second_between_their_picks():
    along = np.arange(-10, 10.0)
    points_m = np.vstack([np.outer(along + 0.25, [1, 0, 0]), np.outer(along + 0.5, [0, 1, 0])])
    lines, values = [np.r_[:20], np.r_[20:40]], np.r_[100 + 4 * along, 90 + 2 * along]
    assert levelling.Crossovers.of(points_m, lines).misfit(values) == approx([99 - 89])
    broken = [lines[0], np.r_[20:22, 38:40]]
    assert len(levelling.Crossovers.of(points_m, broken, 5).line) == 0


def test_points_reach_a_section_along_their_strike_or_straight_if_near():
    path_m = np.array([[0.0, 0], [1000, 0]])
    points_m = np.array([[300.0, 100], [600, 40], [600, 60], [800, 200], [300, 400]])
    downhill = np.array([[0.1, 0.1], [0, 0.5], [0, 0.5], [0, 0], [0.1, 0.1]])
    found = sections.project_along_strike(path_m, points_m, np.full(5, 50.0), downhill, 300)
    assert (found.rows.tolist(), found.distance_m) == ([0, 1, 3], approx([400, 600, 800]))
    assert (found.offset_m, found.elevation_m) == (approx([100, 40, 200]), approx([50, 70, 50]))
    assert found.dip_deg == approx([5.7106, 0, 0], abs=1e-3)
    points_m = np.array([[20.0, 0], [0, 0], [30, 5], [10, 0]])
    assert sections.down_the_valley(points_m, points_m[:, 0]).tolist() == [2, 0, 3, 1]


@pytest.mark.parametrize(("migrated", "air_m"), [(False, 0), (True, 0), (False, 100)])
def test_echoes_from_a_dipping_plane_go_back_onto_it(migrated, air_m):
    along, line = (own.ravel() for own in np.meshgrid(np.arange(0, 800, 80.0), np.arange(9)))
    points_m, dip = np.column_stack([100.0 * line, along]), np.radians(12)
    bed_m, in_air = 300 + np.tan(dip) * points_m[:, 0], np.arcsin(np.sin(dip) * 299.79 / 168.1)
    aside_m = air_m * np.tan(in_air)
    ice_m = (bed_m - aside_m * np.tan(dip)) * np.cos(dip)
    range_m = ice_m + air_m * (1 / np.cos(in_air) - 1) * 168.1 / 299.79
    ones = np.ones(len(line))
    echoes = relocation.Echoes(
        points_m, 0 * ones, range_m, 0.1 * ones, air_m * ones, line, ones * migrated, ones > 0
    )
    found = relocation.relocate(echoes, 0.3)
    assert found.elevation_m == approx(-ice_m * np.cos(dip), abs=0.3)
    moved_m = np.outer(-aside_m - ice_m * np.sin(dip), [1, 0])
    assert found.points_m - points_m == approx(moved_m, abs=1.5)
    assert found.dip_known.all()
    alone = relocation.Echoes(*(own[line == 0] for own in vars(echoes).values()))
    found = relocation.relocate(alone, 0.3)
    assert not found.dip_known.any()
    assert found.doubt_m == approx(0.09 * (alone.range_m + air_m * 299.79 / 168.1), rel=1e-3)


def surface(value, sd, away_m, far=(0, 0, 0, 0)):
    images = (np.array([own], float) for own in (value, sd))
    known = Surface(*images, np.array([far], bool), None, None, None, 0, 7.0)
    return replace(known, distance_m=np.array([away_m], float))


def test_where_horizons_cross_the_better_known_stays(heard):
    area = MapArea(Grid(0, 0, 10, 1, 4), 1, np.full((1, 4), 100.0))
    surfaces = {
        "ash": surface([-5, 30, 30, 30], [1] * 4, [10, 10, 90, 10]),
        "bed": surface([50, 20, 20, 100], [4] * 4, [100, 100, 100, 500], (0, 0, 0, 1)),
    }
    stack = stack_surfaces(surfaces, "depth", area, np.full((1, 4), 1000.0))
    assert list(stack.values) == ["bed", "ash"]
    assert stack.values["ash"][0] == approx([0, 30, 20, 30])
    assert stack.elevations["bed"][0] == approx([950, 970, 980, np.nan], nan_ok=True)
    totals = stack.volume_m3, stack.volume_sd_m3, stack.unsounded_share, stack.blank_share
    assert totals == approx((20_000, 7, 0.5, 0.5))
    assert "In 1 cells, bed crossed" in heard.warnings
    heights = {"bed": surface([950, 1010, 980, 900], [4] * 4, [0] * 4)}
    stack = stack_surfaces(heights, "elevation", area, np.full((1, 4), 1000.0))
    assert (stack.elevations["bed"][0, 1], stack.volume_m3) == (1000, 17_000)


def test_contours_are_round_and_within_the_image():
    image = np.array([3.0, np.nan, 50])
    assert contour_levels(image, 20).tolist() == [20, 40]
    assert contour_levels(image, None).tolist() == list(range(5, 50, 5))
    with pytest.raises(FirnlineError, match="contour levels"):
        contour_levels(image, 0.04)
