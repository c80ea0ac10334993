"""Dix's interval velocities, against values worked out by hand."""

import numpy as np
from pytest import approx

from firnline.geophysics.cdp.dix import dix
from support.moveout import picks


def test_dixs_errors_are_what_the_picks_errors_do():
    def solved(values):
        found = dix(picks(*values), (100, 300))
        return np.r_[found.velocity_m_us, found.depth_m]

    values = np.array([[200.0, 500], [220, 200]])
    lower = np.sqrt((200**2 * 500 - 220**2 * 200) / 300)
    assert solved(values) == approx([220, lower, 22, 22 + 0.15 * lower])
    nudges = 1e-3 * np.diag([3, 3, 2, 2]).reshape(4, 2, 2)
    sds = 1e3 * np.linalg.norm([solved(values + own) - solved(values) for own in nudges], axis=0)
    found = dix(picks(*values, 3, 2), (100, 300))
    assert np.r_[found.velocity_sd_m_us, found.depth_sd_m] == approx(sds, rel=1e-3)
    model = found.model()
    assert model.depth_at(np.r_[100.0, 500]) == approx([11, 22 + 0.15 * lower])
    assert model.velocity_at(np.r_[0, 22, 30]) == approx([220, 220, lower])
