"""Small numerical tools, against values worked out by hand."""

import numpy as np
from pytest import approx

from firnline.geophysics import numerics


def test_small_numerical_tools():
    draws = np.r_[np.random.default_rng(0).normal(7, 2, 50_000), np.nan, 1e9]
    assert numerics.robust_sd(draws) == approx(2, rel=0.02)
    x = np.array([0.0, 1, 3, 7])
    assert numerics.running_integral(2 * x + 1, x) == approx(x**2 + x)
    assert numerics.parabola_vertex(*-((np.arange(-1, 2) - 0.3) ** 2)) == approx(0.3)
    assert numerics.parabola_vertex(*-((np.arange(-1, 2) + 2.0) ** 2)) == -0.5
    assert numerics.parabola_vertex(*np.array([2.0, 0, 1])) == 0
    means = numerics.group_means(np.array([0, 0, 0, 2]), np.array([1, np.nan, 4, 5]), 4)
    assert means == approx([2.5, np.nan, 5, np.nan], nan_ok=True)
    assert numerics.runs(np.array([1, 1, 0, 0, 1], bool)).tolist() == [[0, 2], [4, 5]]
    rows = numerics.members(np.array(list("babca")))
    assert [(k, v.tolist()) for k, v in rows.items()] == [("b", [0, 2]), ("a", [1, 4]), ("c", [3])]
    at = np.array([[-0.1, 0, 0.25, 2, 2.1]] * 2)
    found = numerics.sample_rows(np.array([[4.0, 8, 6], [1, 2, 3]]), at)
    assert found == approx(np.array([[0, 4, 5, 6, 0], [0, 1, 1.25, 3, 0]]))
