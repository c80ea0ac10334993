"""The choice of a covariance, and its cross-validation."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces import fitting
from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.kriging import krige
from firnline.geophysics.surfaces.soundings import Soundings
from support.local_maps import RANDOM_M, SCATTERED_M, matern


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
    true_m = 10 + SCATTERED_M[:250, 0] / 4
    noisy_m = true_m * np.random.default_rng(1).normal(1, 0.08, 250)
    model = fitting.fit_covariance(Soundings.of_values(SCATTERED_M[:250], noisy_m), 210)[0]
    assert np.sqrt(model.nugget + model.relative_nugget * 200**2) == approx(16, rel=0.25)
    assert np.sqrt(model.nugget + model.relative_nugget * 20**2) < 4


def test_a_trial_is_kriging_from_outside_the_block():
    # Soundings come in pairs a millimetre apart, so a block holds both or neither.
    pair = np.repeat(np.arange(8), 2)
    points_m = RANDOM_M[pair] + np.outer(np.arange(16) % 2, [0.001, 0])
    data = Soundings.of_values(points_m, 3 + np.sin(pair) + np.arange(16) / 50, 0.5)
    model, found = fitting.fit_covariance(data, 5)
    assert np.unique(found.block_m, return_counts=True) == (
        approx(data.gap_m() * np.r_[0.4, 1.5, 3]),
        approx(10),
    )
    kept_sets, mean, counts = (
        np.array([*product([False, True], repeat=8)])[1:],
        data.value.mean(),
        [],
    )
    for measured, predicted, sd in zip(found.measured, found.predicted, found.sd):
        row = data.value.tolist().index(measured)
        matrix = model.between(*[points_m - points_m[row]] * 2) + np.diag(model.noise(data))
        for kept in kept_sets[~kept_sets[:, pair[row]]][:, pair]:
            weights = np.linalg.solve(matrix[kept][:, kept], matrix[kept, row])
            value = mean + weights @ (data.value[kept] - mean)
            variance = matrix[row, row] - weights @ matrix[kept, row]
            if abs(value - predicted) + abs(variance**0.5 - sd) < 1e-6:
                counts.append(kept.sum())
                break
    # Each trial is the textbook's kriging from some of the other pairs, and mostly from most.
    assert len(counts) == 30 and 9 < np.mean(counts) < 14


def test_the_fit_finds_the_model_that_a_field_was_drawn_from():
    random = np.random.default_rng(0)
    points_m, draws = random.uniform(0, 2000, (400, 2)), random.normal(size=400)
    others_m = random.uniform(0, 2000, (300, 2))
    stretched_m = np.vstack([points_m, others_m]) * [0.6, 1 / 0.6]
    true = matern(stretched_m, stretched_m) - 90 + 0.25 * np.eye(700)
    value, others = np.split(
        np.linalg.cholesky(true) @ np.r_[draws, random.normal(size=300)], [400]
    )
    data = Soundings.of_values(points_m, value)
    model, test = fitting.fit_covariance(data, 150)
    assert 1.6 < model.anisotropy[0] < 2.8  # the prior holds it below the truth
    assert model.anisotropy[1] == approx(90, abs=10)
    best = true[400:, :400] @ np.linalg.solve(true[:400, :400], value)
    found = krige(data, model, others_m).value
    assert np.linalg.norm(found - others) < 1.05 * np.linalg.norm(best - others)
    assert np.mean(test.standardised**2) == approx(1, abs=0.02) and not model.trend


@pytest.mark.parametrize("slope", [0, 2])
def test_a_steep_plane_under_rough_ground_is_a_trend(slope):
    points_m = SCATTERED_M[:200]
    value = slope * points_m[:, 1] + np.sin(points_m / 40).sum(axis=1)
    model, test = fitting.fit_covariance(Soundings.of_values(points_m, value), 90)
    assert model.trend == bool(slope)
    assert test.rmse < 0.9  # the roughness alone has an sd of 1
    assert np.mean(test.standardised**2) == approx(1, abs=0.03)


def test_no_trial_is_made_in_a_block_that_holds_every_sounding():
    points_m = np.array([[0.0, 0], [0, 0.01], [0.01, 0], [800, 777]])
    model, found = fitting.fit_covariance(Soundings.of_values(points_m, np.r_[:4.0]), 12)
    # From no soundings at all, the vague mean alone would have a variance of ten sills.
    assert found.sd.max() ** 2 < 10 * model.sill + model.nugget


@pytest.mark.parametrize("with_slopes", [False, True])
@pytest.mark.parametrize(
    "change",
    [
        {"sill": 50.005},
        {"range_m": 300.03},
        {"a": 0.9001},
        {"b": 0.4001},
        {"nugget": 0.5001},
        {"stretch": (0.3001, -0.2)},
        {"stretch": (0.3, -0.2001)},
        {"scatter_share": 0.5001},
    ],
    ids=str,
)
def test_the_surprise_changes_as_it_does_when_all_is_solved_again(with_slopes, change):
    random = np.random.default_rng(0)
    points_m = random.uniform(0, 1000, (150, 2))
    data = Soundings.of_values(points_m, 20 * np.sin(points_m / 200).sum(axis=1), 1.0)
    if with_slopes:
        rise = np.cos((places_m := points_m[:10] + 30) / 200) / 10
        data = Soundings.joined(data, Soundings.of_gradients(places_m, rise, np.full(10, 0.01)))
    model = Covariance(50, 300, 0.9, 0.4, 0.5, (0.3, -0.2), usual_sd=1, scatter_share=0.5)
    trials, near = fitting._Trials.of(data, 100, 60), replace(model, **change)
    here, there = (fitting._surprise(trials.run(one, 20)) for one in (model, near))
    assert trials.surprise_around(model, 20)(near) - here == approx(there - here, rel=0.01)
