"""Patterns matched row by row, against known shifts and least squares."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers import flow, matching
from firnline.geophysics.layers.steepness import steepest_rows


def test_knots_are_joined_by_straight_lines():
    assert (matching.knot_rows(25).tolist(), len(matching.knot_rows(26))) == ([0, 12, 24], 4)
    assert matching.at_rows(np.array([[0.0, 12, 36]]))[0] == approx(np.r_[0:12, 12:36:2])
    field = np.array([[0.0, 1, 2], [10, 20, 40]])
    found = flow.field_at(field, np.r_[0, 1, 1, 9], np.r_[6.0, 18, -5, 99])
    assert found == approx([0.5, 30, 10, 40], abs=0.03)


@pytest.mark.parametrize("shift", [-4.3, 0.4, 2.0])
def test_a_pattern_is_matched_to_a_fraction_of_a_row(shift):
    random, row = np.random.default_rng(0), np.arange(240.0)
    at, size = random.uniform(0, 240, (60, 1)), random.normal(size=(60, 1))

    def trace(by):
        away = (row - at - by) / 6
        return np.sum(size * np.exp(-((away / 0.6) ** 2)) * np.cos(2 * np.pi * away), axis=0)[None]

    match = matching.best_match(matching.likeness(trace(0), trace(shift), 9), 5, 0.3)
    assert match.shift[0, 2:-2] == approx(shift, abs=0.25)
    assert np.median(match.likeness) > 0.93
    assert match.chance.min() > 0.95
    cells = np.vstack([trace(n * shift / 8) for n in range(40)])
    assert steepest_rows(cells, 6) == approx(abs(shift) / 8, rel=0.2)


def test_smoothing_is_least_squares_down_each_trace():
    shift, weight = np.random.default_rng(0).uniform(0.1, 2, (2, 3, 6))
    steps, bends = np.diff(np.eye(6), axis=0), np.diff(np.eye(6), 2, axis=0)
    for own, y, w in zip(matching.smoothed(shift, weight, 2, 3), shift, weight):
        design = np.vstack([np.diag(w**0.5), 2**0.5 * steps, 3**0.5 * bends])
        assert own == approx(np.linalg.lstsq(design, np.r_[w**0.5 * y, [0] * 9], None)[0], 1e-4)
