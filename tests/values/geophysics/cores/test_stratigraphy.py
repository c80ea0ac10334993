"""Picks arranged by place."""

import numpy as np

from firnline.geophysics.cores.stratigraphy import stacking_order, strata_of

NONE = np.nan


def strata(first_m, second_m, line="a"):
    east_m, count = np.r_[first_m, second_m], len(first_m)
    horizons = {"upper": np.arange(count), "lower": np.arange(count, len(east_m))}
    lines, unknown = np.resize(np.array(line, dtype=object), len(east_m)), NONE * east_m
    return strata_of(horizons, lines, unknown, unknown, np.c_[east_m])


def test_a_gap_stays_a_gap_and_places_follow_the_fullest_layer():
    found = strata([10.0, 30], [30.0, 20, 10, 0])
    assert found.rows.tolist() == [[1, -1, 0, -1], [2, 3, 4, 5]]
    assert found.above().tolist() == [-1, -1, 1, -1, 0, -1]


def test_staggered_picks_pair_up_but_not_across_lines():
    assert np.all(strata([0.0, 10, 20], [4.0, 14, 24]).rows >= 0)
    assert np.sum(strata([0.0, 10, 20], [0.0, 10, 20], list("aaabbb")).rows >= 0) == 6


def test_layers_are_ordered_where_they_meet_and_not_by_their_mean_depths():
    depth_m = np.array([[25, 22, NONE, NONE], [20, NONE, 90, 95], [NONE, NONE, 80, 85]])
    assert stacking_order(depth_m).tolist() == [2, 1, 0]
