"""Kriging, against plain linear algebra."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.fitting import CrossValidation
from firnline.geophysics.surfaces.kriging import krige, sd_of_sum
from firnline.geophysics.surfaces.soundings import Soundings
from support.local_maps import COARSE_GRID, HILLS, RANDOM_M, SCATTERED_M, matern


def test_kriging_reaches_far_targets_and_does_not_depend_on_the_origin():
    points_m = np.random.default_rng(0).uniform(0, 1000, (30, 2))
    data, model = Soundings.of_values(points_m, np.sin(np.arange(30.0))), Covariance(4, 200)
    targets_m = np.array([[500.0, 500], [9000, 500]])
    alone = [krige(data, model, own[None]).value[0] for own in targets_m]
    assert krige(data, model, targets_m).value == approx(alone)
    dense = Soundings.of_values(np.mgrid[:1000:45.0, :1000:45.0].reshape(2, -1).T, np.ones(529))
    assert krige(dense, model, targets_m).value == approx(1)
    targets_m, origin_m = points_m[:, ::-1], np.r_[5e5, 7e6]
    moved = replace(data, points_m=points_m + origin_m)
    here = sd_of_sum(data, model, targets_m, np.ones(30))
    assert sd_of_sum(moved, model, targets_m + origin_m, np.ones(30)) == approx(here)


def test_patches_give_what_one_large_system_does():
    shared_sd = 1 + SCATTERED_M[:, 0] / 500
    data = Soundings.of_values(SCATTERED_M, HILLS, 0.0, shared_sd)
    model, targets_m = Covariance(400, 300, nugget=0.5, relative_nugget=1e-4), COARSE_GRID.centres()
    whole, found = (krige(data, model, targets_m, patch) for patch in (600, 24))
    assert found.value == approx(whole.value, abs=0.3)
    assert found.shared_sd == approx(1 + targets_m[:, 0] / 500, abs=0.02)
    least = 0.5 + 1e-4 * found.value**2 + found.shared_sd**2
    assert np.all((found.sd**2 > least) & (found.sd**2 < least + 4))


def test_a_surface_has_no_step_where_patches_meet():
    noisy = np.random.default_rng(1).normal(HILLS, 5)
    along_m = np.column_stack([np.arange(100, 900, 0.5), np.full(1600, 430)])
    found = krige(
        Soundings.of_values(SCATTERED_M, noisy), Covariance(400, 300, nugget=25), along_m, 24
    )
    assert np.abs(np.diff(found.value, 2)).max() < 0.005


@pytest.mark.parametrize("nugget", [1e-3, 1.0])
def test_kriging_is_the_textbooks_in_both_precisions(nugget):
    value, targets_m = np.sin(RANDOM_M / 200).sum(axis=1), RANDOM_M[:40, ::-1]
    data, model = Soundings.of_values(RANDOM_M, value), Covariance(9, 200, nugget=nugget)
    towards = matern(RANDOM_M, targets_m)
    weights = np.linalg.solve(matern(RANDOM_M, RANDOM_M) + nugget * np.eye(60), towards)
    found = krige(data, model, targets_m)
    assert found.value == approx(value.mean() + (value - value.mean()) @ weights, abs=1e-4)
    left = matern(targets_m, targets_m) - towards.T @ weights
    assert found.sd**2 == approx(np.diag(left) + nugget, rel=1e-3)
    share = np.full(40, 0.01)
    assert sd_of_sum(data, model, targets_m, share) ** 2 == approx(share @ left @ share, rel=0.05)


def test_a_trend_and_a_slope_are_carried_beyond_the_soundings():
    plane = Soundings.of_values(RANDOM_M, RANDOM_M @ [0.002, -0.001], 0.2)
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
