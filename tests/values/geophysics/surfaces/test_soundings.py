"""Soundings that are thinned and sorted into scales."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces.mapping import is_profile
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.legacy.variogram import empirical_variogram
from support.local_maps import HILLS, SCATTERED_M


def test_the_widest_scale_is_a_few_soundings_and_the_last_is_the_rest():
    scales = Soundings.of_values(SCATTERED_M, HILLS).scales()
    assert [len(own) for own in scales[:2]] == [9, 27] and len(scales) == 4
    assert sorted(np.concatenate(scales)) == list(range(600))
    assert 60 < len(Soundings.of_values(SCATTERED_M, HILLS).thinned(20, 100)) <= 100


def test_soundings_are_thinned_by_their_weights():
    points_m = np.array([[0.0, 0], [5, 0], [30, 0]])
    data = Soundings.of_values(points_m, np.r_[10.0, 20, 7], np.r_[1, 2, np.nan], np.r_[1, 6, 0])
    assert (data.sd[2], data.span_m) == (1.5, 30)
    thin = data.thinned(10, 5)
    found = thin.points_m[0, 0], thin.value[0], thin.sd[0], thin.shared_sd[0]
    assert found == approx((1, 12, 1.6**0.5, 2), rel=0.015)
    assert len(data.thinned(1, 2)) <= 2


def test_the_gap_between_lines_and_a_profile():
    x_m, y_m = (own.ravel() for own in np.meshgrid(np.arange(0, 2001.0, 4), np.arange(11) * 200))
    data = Soundings.of_values(np.column_stack([x_m, y_m]), 0.1 * x_m)
    assert data.gap_m() == approx(90, abs=3)
    assert np.sort(np.concatenate(data.scales())).tolist() == list(range(len(data)))
    assert (is_profile(data), is_profile(data.take(y_m == 200))) == (False, True)
    lag_m, half_square = empirical_variogram(data.take(y_m == 200))
    assert half_square[4:] == approx(0.005 * lag_m[4:] ** 2, rel=0.03)
    assert lag_m[-1] == approx(2000 / 3, rel=0.07)
