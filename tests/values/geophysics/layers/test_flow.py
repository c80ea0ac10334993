"""Layers carried along a field of slopes."""

import numpy as np
from pytest import approx

from firnline.geophysics.layers import flow, matching
from firnline.geophysics.layers.slopes import uncrossed


def test_layers_are_carried_by_the_slope_halfway_across_each_gap():
    slope = np.tile(0.1 * matching.knot_rows(100), (3, 1))
    pinned = np.array([[np.nan], [20], [np.nan], [np.nan]])
    grown = 1.05 / 0.95
    assert flow.carried(slope, pinned)[2:, 0] == approx([20 * grown, 20 * grown**2])
    for heading in (1, -1):
        assert flow.across(slope, np.r_[0], np.r_[20.0], heading) == approx(
            20 * grown**heading, 1e-3
        )
    assert uncrossed(np.array([[0.0, 1, 21]]))[0] == approx(np.r_[0, 1, 7] + 14 / 3)
