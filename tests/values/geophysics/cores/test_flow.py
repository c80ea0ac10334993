"""Flow models, against their papers' own formulas for the age."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.cores.flow import Flow, fitted_flow

DEPTH = np.array([0.01, 0.3, 0.55, 0.9])


def test_nye_is_a_logarithm_whatever_the_shape():
    assert Flow("nye", 1.4).unthinned(DEPTH) == approx(-np.log(1 - DEPTH), rel=1e-4)


def test_dansgaard_and_johnsen_above_and_below_their_kink():
    h, y = 0.4, 1 - DEPTH
    above = (2 - h) / 2 * np.log((2 - h) / (2 * np.maximum(y, h) - h))
    below = (2 - h) * np.maximum(h / y - 1, 0)
    assert Flow("dansgaard_johnsen", 2 / (2 - h)).unthinned(DEPTH) == approx(
        above + below, rel=1e-4
    )


def test_lliboutry_with_an_exponent_of_three():
    assert Flow("lliboutry", 1.25).sinking(DEPTH) == approx(1 - 5 / 4 * DEPTH + DEPTH**5 / 4)


@given(st.sampled_from(["lliboutry", "dansgaard_johnsen"]), st.floats(1, 2))
def test_ice_sinks_ever_slower_and_stops_at_the_bed(model, shape):
    sinking = Flow(model, shape).sinking(np.linspace(0, 0.9999, 50))
    assert np.all(np.diff(sinking) < 0) and sinking[[0, -1]] == approx([1, 0], abs=1e-3)


@pytest.mark.parametrize("shape", [1.05, 1.45])
def test_the_shape_is_found_across_the_end_of_an_ice_age(shape):
    depth = np.linspace(0, 0.7, 200)
    steady_a = 1e4 * Flow("lliboutry", shape).unthinned(depth)
    found = fitted_flow("lliboutry", [(depth, steady_a + 1.5 * np.maximum(steady_a - 6e3, 0))])
    assert abs(found.shape - shape) < 2 * found.shape_sd < 0.25


def test_a_shallow_core_leaves_the_usual_shape():
    depth = np.linspace(0, 0.005, 20)
    assert vars(fitted_flow("lliboutry", [(depth, 1e4 * depth)])) == approx(
        vars(fitted_flow("lliboutry", [])), abs=0.02
    )
