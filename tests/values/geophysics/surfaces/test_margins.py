"""The bed's rise to a closed margin."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces.margins import BY_USER, Margins
from support.local_maps import RING


def test_a_thickness_is_cut_to_the_steepest_bed_unless_a_sounding_says_otherwise():
    margins = Margins.along([RING], 0.5)
    margins.cause[margins.points_m[:, 1] == 400] = BY_USER
    points_m = np.array([[500.0, 10], [500, 10], [500, 10], [500, 60], [500, 399]])
    share = margins.taper(points_m, np.full(5, 100.0), np.r_[500, 10, 0, 500, 500])
    assert share == approx([0.2, 0.5, 1, 1, 1], abs=1e-3)
    ((cause, vertices_m),) = margins.opened()
    assert cause == BY_USER and vertices_m[[0, -1]] == approx(RING[2:4])
