"""Links across crossings and along lines, and the loops that they close."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.crossings import Crossings
from firnline.geophysics.layers.network import Link, Network, Tie
from firnline.geophysics.layers.stratigraphy import Isochrones
from support.drawn_layers import even_strata, strata


@pytest.mark.parametrize(("late_ns", "sign"), [(0, 1), (8, 1), (-8, -1)])
def test_a_crossing_is_matched_by_its_pattern_even_if_one_line_is_inverted(late_ns, sign):
    crossing = Crossings(np.array([[0, 1]]), np.array([[40.0, 40]]))
    found = Network({0: strata(), 1: strata(late_ns, sign)}, crossing)
    assert found.links[0].onward(300, 0) == (approx(300 + late_ns, abs=0.7), approx(0.003))
    assert found.likeness[0] > 0.9


def test_a_loop_that_does_not_close_leaves_its_miss_on_the_weakest_link():
    # Two lines cross at both ends. A layer falls 5 ns along the clear one, and 17 along the other.
    lines = {0: even_strata(0.25, 0.001), 1: even_strata(0.85, 1)}
    network = Network(lines, Crossings(np.array([[0, 1]] * 2), np.array([[0.0, 0], [10, 10]])))
    row = np.where(np.arange(11) == 0, 50, np.nan)[:, None]
    ice_ns, risk, mistie_ns = network.close({0: Isochrones(row, 0 * row)}, 1)[..., 0]
    assert ice_ns == approx([100, 100, 105, 105], abs=0.3)
    assert mistie_ns == approx([0, 0, 0, 12], abs=0.3)
    # Blank traces are joined by their times, at a risk of 0.05.
    assert risk == approx([0, 0.05, 0.01, 0.06], abs=0.006)


def test_a_link_works_both_ways_and_a_tie_names_what_slipped():
    link = Link((4, 7), np.r_[0.0, 100], np.r_[10.0, 130], np.r_[0.1, 0.3])
    assert (link.onward(50, 4), link.onward(70, 7)) == (approx((70, 0.2)), approx((50, 0.2)))
    assert Tie(("", ""), (0, 0), 20, 1, 0, {"a": 9, "b": -11}).a_cycle_off == ["b"]
