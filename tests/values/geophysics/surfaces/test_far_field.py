"""Thickness far from the soundings, against plain linear algebra."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import cdist

from firnline.geophysics.surfaces.far_field import FarField
from firnline.geophysics.surfaces.guide import Guide
from firnline.geophysics.surfaces.soundings import Soundings
from support.local_maps import EVERYWHERE, FINE_GRID, RANDOM_M

WEDGE = np.tile(0.5 + FINE_GRID.centres()[:20, 0] / 1000, (20, 1))
GUIDE = Guide(FINE_GRID, EVERYWHERE, [10 * WEDGE], WEDGE)


def shape_of(points_m, is_guided):
    """The guide thickens to the east, and its rival is even."""
    return 0.5 + points_m[:, 0] / 1000 if is_guided else np.ones(len(points_m))


def conditioned(data, points_m, is_guided):
    """The textbook's mean and covariance at the points, in units of the mean thickness."""

    def between(first_m, second_m):
        both = np.outer(shape_of(first_m, is_guided), shape_of(second_m, is_guided))
        return both * (100 + 0.16 * np.exp(-cdist(first_m, second_m) / 400))

    matrix = between(data.points_m, data.points_m) + np.diag(0.02 * 0.16 + data.sd**2)
    towards = between(data.points_m, points_m)
    weights = np.linalg.solve(matrix, towards)
    return data.value @ weights, between(points_m, points_m) - towards.T @ weights


def test_a_guide_is_conditioned_on_the_soundings_and_tested_without_some():
    # Two pairs that mirror each other: it does not matter which of them is left out together.
    points_m = np.array([[400.0, 200], [560, 200], [400, 800], [560, 800]])
    value = np.r_[1.1, 0.9, 1.1, 0.9]
    data = Soundings.of_values(points_m, value, 0.1)
    found = FarField.of(Soundings.of_values(points_m, 200 * value, 20.0), GUIDE, 100)
    # Three draws are of three clusters, and nine are of single soundings.
    clusters = 3 * [[0, 1], [2], [3]] + 9 * [[0], [1], [2], [3]]
    surprises, odds = [], []
    for is_guided, prior in ((True, 20), (False, 1)):
        misses, variances = [], []
        for rows in clusters:
            rest = data.take(np.delete(np.arange(4), rows))
            mean, left = conditioned(rest, points_m[rows], is_guided)
            misses += list(value[rows] - mean)
            variances += list(np.diag(left) + 0.02 * 0.16 + 0.1**2)
        surprises.append(np.mean(np.square(misses) / variances))
        odds.append(prior * ((surprises[-1] + 0.03**2) * np.exp(np.log(variances).mean())) ** -6)
    assert found.scale == approx(1.15**2 * (12 * np.array(surprises) + 1.5) / 13.5)
    assert found.trust == approx(odds / np.sum(odds))


@pytest.mark.parametrize(("lean", "least", "most"), [(1, 0.99, 1), (0.5, 0.3, 0.8), (-1, -1, 0)])
def test_the_far_field_trusts_a_guide_as_far_as_it_predicts(lean, least, most):
    at_m = RANDOM_M.clip(30, 970)
    value_m = 200 + 0.2 * lean * (at_m[:, 0] - 500) + 4 * np.sin(np.arange(60) ** 2)
    sounded = Soundings.of_values(at_m, value_m, 2.0)
    found = FarField.of(sounded, GUIDE, 100)
    assert least < found.guide_weight <= most
    assert found.mean_m == approx(value_m.mean(), rel=0.01) and found.trust.sum() == approx(1)
    data = sounded.thinned(FINE_GRID.cell, 60)
    data = replace(data, value=data.value / found.mean_m, sd=data.sd / found.mean_m)
    centres_m, weight = FINE_GRID.centres(), np.linspace(1, 2, 400)
    rivals = {1: [True], 0.5: [True, False], -1: [False]}[lean]
    values, left = map(np.array, zip(*(conditioned(data, centres_m, own) for own in rivals)))
    nuggets = [0.02 * 0.16 * shape_of(centres_m, own) ** 2 for own in rivals]
    spreads, mean = np.diagonal(left, axis1=1, axis2=2) + nuggets, found.trust @ values
    variance = found.trust @ (found.scale[:, None] * spreads + values**2) - mean**2 + 0.03**2
    assert np.array(found.at(centres_m)) == approx(found.mean_m * np.array([mean, variance**0.5]))
    squares = found.scale * (left @ weight @ weight) + (values @ weight) ** 2
    variance = found.trust @ squares - (mean @ weight) ** 2
    assert found.sd_of_sum(centres_m, weight) == approx(found.mean_m * variance**0.5)


def test_a_glacier_keeps_a_tenth_of_its_guide_where_the_soundings_find_no_ice():
    points_m = np.mgrid[125:900:150.0, 125:900:150.0].reshape(2, -1).T
    found = FarField.of(Soundings.of_values(points_m, 400.0 * (points_m[:, 0] > 500)), GUIDE, 100)
    west_m = points_m[:18]
    shapes = found.trust @ [shape_of(west_m, True), shape_of(west_m, False)]
    assert found.guide_weight > 0.9 and found.at(west_m)[0] == approx(0.1 * 200 * shapes)
