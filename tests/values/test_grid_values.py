"""Validation, patches, levelling and relocation, against sums and plain geometry."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics import blas
from firnline.geophysics.crossings import find_crossings
from firnline.geophysics.surfaces import fitting, guide, levelling, mapping, relocation, stack
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.grid import Grid
from firnline.geophysics.surfaces.kriging import krige
from firnline.geophysics.surfaces.sections import Section, project_along_strike
from firnline.geophysics.surfaces.soundings import Soundings

POINTS_M = np.random.default_rng(0).uniform(0, 1000, (600, 2))
VALUE = 100 + 20 * np.sin(POINTS_M / 200).sum(axis=1)
GRID = Grid(0, 1000, 100, 10, 10)
AREA = mapping.MapArea(GRID, 1, np.full((10, 10), 1e4))


def test_a_validation_gives_its_rmse_and_coverage():
    found = fitting.CrossValidation(np.r_[10, 20, 30, 40], np.r_[11, 17, 30, 47], 2, None)
    assert (found.rmse, found.coverage(1), found.coverage(2)) == approx((14.75**0.5, 0.5, 0.75))


def test_the_variogram_of_a_ramp_is_half_its_rise_squared():
    along_m = np.arange(0, 1000, 10.0)
    data = Soundings.of_values(np.column_stack([along_m + 5000, 0 * along_m]), along_m / 10)
    lag_m, half = fitting.empirical_variogram(data)
    assert lag_m[0] == 10 and 280 < lag_m[-1] < 330
    assert half == approx((lag_m / 10) ** 2 / 2, rel=0.04)


def test_scatter_that_grows_with_thickness_is_fitted_as_such():
    true_m = 10 + POINTS_M[:250, 0] / 4
    noisy_m = true_m * np.random.default_rng(1).normal(1, 0.08, 250)
    model = fitting.fit_covariance(Soundings.of_values(POINTS_M[:250], noisy_m), 210)[0]
    assert np.sqrt(model.nugget + model.relative_nugget * 200**2) == approx(16, rel=0.25)
    assert np.sqrt(model.nugget + model.relative_nugget * 20**2) < 4


def test_patches_give_what_one_large_system_does():
    shared_sd = 1 + POINTS_M[:, 0] / 500
    data = Soundings.of_values(POINTS_M, VALUE, 0.0, shared_sd)
    model, targets_m = Covariance(400, 300, nugget=0.5, relative_nugget=1e-4), GRID.centres()
    whole, found = (krige(data, model, targets_m, patch) for patch in (600, 24))
    assert found.value == approx(whole.value, abs=0.3)
    assert found.shared_sd == approx(1 + targets_m[:, 0] / 500, abs=0.02)
    least = 0.5 + 1e-4 * found.value**2 + found.shared_sd**2
    assert np.all((found.sd**2 > least) & (found.sd**2 < least + 4))


def test_a_surface_has_no_step_where_patches_meet():
    noisy = np.random.default_rng(1).normal(VALUE, 5)
    along_m = np.column_stack([np.arange(100, 900, 0.5), np.full(1600, 430)])
    found = krige(
        Soundings.of_values(POINTS_M, noisy), Covariance(400, 300, nugget=25), along_m, 24
    )
    assert np.abs(np.diff(found.value, 2)).max() < 0.005


def test_the_widest_scale_is_a_few_soundings_and_the_last_is_the_rest():
    scales = Soundings.of_values(POINTS_M, VALUE).scales()
    assert [len(own) for own in scales[:2]] == [9, 27] and len(scales) == 4
    assert sorted(np.concatenate(scales)) == list(range(600))
    assert 60 < len(Soundings.of_values(POINTS_M, VALUE).thinned(20, 100)) <= 100


def test_one_dip_makes_a_map_of_a_profile():
    line = Soundings.of_values(POINTS_M[:20] * [1, 0], VALUE[:20])
    dip = Soundings.of_gradients(np.zeros((1, 2)), np.zeros((1, 2)), 0.1)
    assert [mapping.is_profile(own) for own in (line, Soundings.joined(line, dip))] == [True, False]


@pytest.mark.parametrize(("sd_m", "is_open"), [(0, True), (15, False)])
def test_a_doubtful_sounding_does_not_open_a_margin(sd_m, is_open):
    ring = np.array([[0.0, 0], [1000, 0], [1000, 1000], [0, 1000], [0, 0]])
    data = Soundings.of_values(np.array([[70.0, 500], [500, 500]]), np.r_[100.0, 100], sd_m)
    assert (mapping.closed_margin([ring], data, 10)[1] < 1) == is_open


def test_a_guide_has_a_mean_of_one_and_no_freedom_at_its_margin():
    inside = np.pad(np.ones((8, 8), bool), 1)
    edge_m = np.column_stack([np.full(100, 100.0), np.arange(0, 1000, 10.0)])
    found = guide.glacier_guide(GRID, inside, edge_m, edge_m, np.tile(np.arange(10.0), (10, 1)), 50)
    assert found.terms[0][inside].mean() == approx(guide.VAGUE)
    assert found.terms[-1] == approx(0.15 * found.freedom) and found.freedom[5, 0] < 0.5
    far = guide._smoothed(np.full((40, 1), 7.0), np.arange(40)[:, None] < 3, 2)
    assert far == approx(7)


def test_horizons_are_ordered_by_their_differences_and_a_blank_cell_stays_blank():
    def surface(depth_m, sd_m):
        value = np.full((10, 10), depth_m)
        return mapping.Surface(value, sd_m + 0 * value, value < 0, None, None, None, 0, 1)

    surfaces = {"a": surface(20.0, 1), "b": surface(50.0, 2), "c": surface(30.0, 3)}
    surfaces["c"].value[0, 0] = np.nan
    found = stack.stack_surfaces(surfaces, "depth", AREA, None)
    assert list(found.values) == ["b", "c", "a"] and np.isnan(found.values["c"][0, 0])
    assert found.volume_m3 == approx(5e7)
    assert np.isnan(stack.stack_surfaces(surfaces, "other", AREA, None).volume_m3)


@pytest.mark.parametrize(("bad_m", "stands_out"), [(2, False), (3.5, True)])
def test_a_line_stands_out_from_the_scatter_of_the_crossings(bad_m, stands_out):
    pairs = np.array([(a, b + 4) for a, b in np.ndindex(4, 4)])
    misfit = (-1.0) ** pairs.sum(axis=1) + bad_m * (pairs[:, 0] == 1)
    shift, found = levelling.level(pairs, misfit, 8)
    assert shift == approx(-bad_m * (np.arange(8) == 1), abs=1e-6)
    assert found.tolist() == [stands_out and n == 1 for n in range(8)]


def test_one_wrong_crossing_hardly_moves_its_lines():
    pairs = np.array([(a, b + 4) for a, b in np.ndindex(4, 4)])
    misfit = 0.1 * (-1.0) ** pairs.sum(axis=1) + 50 * (np.arange(16) == 5)
    assert np.abs(levelling.level(pairs, misfit, 8)[0]).max() < 0.3


def test_a_gap_is_judged_by_the_sparsest_line_and_values_are_read_between_picks():
    dense_m = np.outer(np.r_[-50:-10, 10:50], [1.0, 0, 0])
    sparse_m = np.outer(np.arange(-45, 50, 20), [0, 1.0, 0])
    points_m, lines = np.vstack([dense_m, sparse_m]), [np.r_[:80], np.r_[80:85]]
    found = levelling.Crossovers.of(points_m, lines)
    assert found.sides(points_m.sum(axis=1) + 7) == approx(np.array([[7, 7]]))
    closer = levelling.Crossovers.of(points_m * [1, 0.05, 1], lines)
    assert not len(closer.line)


def test_a_stop_does_not_cross_itself_and_a_line_crosses_up_to_its_end():
    jitter_m = np.random.default_rng(0).uniform(0.1, 1.9, (300, 1)) * [0.01, 0, 0] + [50, 0, 0]
    first_m = np.vstack(
        [np.outer(np.r_[:50], [1.0, 0, 0]), jitter_m[:9], np.outer(np.r_[51:102], [1.0, 0, 0])]
    )
    second_m = np.outer(np.r_[-20:20], [0, 1.0, 0]) + np.r_[100.5, 0.5, 0]
    found = find_crossings([first_m, second_m, np.zeros((1, 3))])
    assert (found.line.tolist(), found.vertex) == ([[0, 1]], approx(np.array([[108.5, 19.5]])))


def test_a_bed_with_holes_has_a_deepest_point():
    found = Section("", None, None, None, {"bed": np.r_[np.nan, 5, 3, 4]}, {}, None)
    assert found.deepest() == 2


def test_a_point_reaches_the_second_leg_of_a_bent_section():
    path_m = np.array([[0.0, 0], [100, 0], [100, 100], [200, 100]])
    found = project_along_strike(path_m, np.array([[110.0, 40]]), np.ones(1), np.zeros((1, 2)), 30)
    assert (found.distance_m, found.offset_m) == (approx([140]), approx([10]))


def echoes(points_m, range_m, line, air_m=0.0, migrated=False):
    one = np.ones(len(points_m))
    return relocation.Echoes(
        points_m,
        1000 * one,
        range_m * one,
        one / 10,
        air_m * one,
        line * one,
        one == migrated,
        one > 0,
    )


@pytest.mark.parametrize("migrated", [False, True])
def test_echoes_of_a_plane_go_back_onto_it_from_either_kind_of_line(migrated):
    line, along_m = np.repeat(np.arange(4), 5), np.tile(np.arange(-160, 170, 80.0), 4)
    points_m, gradient = np.column_stack([along_m, 80 * (line - 1.5)]), np.r_[0.2, -0.25]
    depth_m = 250 - points_m @ gradient
    seen = gradient * [not migrated, 1]
    range_m = depth_m / np.sqrt(1 + seen @ seen)
    found = relocation.relocate(echoes(points_m, range_m, line, migrated=migrated), 0.3)
    assert found.points_m == approx(points_m + np.outer(depth_m, seen) / (1 + seen @ seen), abs=2)
    assert found.elevation_m == approx(750 + found.points_m @ gradient, abs=0.3)
    assert found.dip_known.all() and found.doubt_m.max() < 3


@pytest.mark.parametrize(("air_m", "doubt_m"), [(0, 8), (50, 8 + 50 * 1.783 * 0.04), (900, 50)])
def test_a_lone_line_is_in_doubt_by_the_usual_dip_squared(air_m, doubt_m):
    points_m = np.outer(np.arange(0, 600, 40), [0.6, 0.8])
    found = relocation.relocate(echoes(points_m, 200, 0, air_m), 0.2)
    assert (found.doubt_m, found.points_m) == (
        approx(doubt_m, rel=0.002),
        approx(points_m, abs=0.1),
    )
    assert not found.dip_known.any()


def test_picks_take_after_the_nearest_nodes_of_their_own_line():
    points_m = np.outer(np.tile(np.arange(0, 300, 5.0), 2), [1, 0]) + 7000
    line = np.repeat([0, 1], 60)
    nodes = relocation._Nodes(echoes(points_m, 160, line))
    assert len(nodes.first) == 30 and nodes.to_picks @ nodes.mean(line) == approx(line)
    assert (nodes.to_picks @ nodes.points_m)[5:55] == approx(points_m[5:55], abs=3)
    many = relocation._Nodes(echoes(np.outer(np.arange(6000.0), [1, 0]), 4, 0))
    assert 1200 < len(many.first) <= 2500


def test_blas_reads_a_matrix_by_its_strides():
    matrix = np.zeros((6, 10), "f")
    views = matrix, matrix[:, :4], matrix.T, matrix[::2], matrix[:, ::2], matrix[::-1]
    assert list(map(blas._layout, views)) == [
        (111, 10),
        (111, 10),
        (112, 10),
        (111, 20),
        None,
        None,
    ]
    assert blas._layout(matrix.astype(float)) is None
