"""Covariances and noise, against their formulas."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces.covariance import Covariance
from firnline.geophysics.surfaces.soundings import Soundings


@pytest.mark.parametrize(("a", "b", "polynomial"), [(0, 0, 1), (1, 0, 3), (1, 1, 13 / 3)])
def test_the_three_matern_models(a, b, polynomial):
    model = Covariance(5, 100, a, b, nugget=1)
    assert model.variogram(200) == approx(1 + 5 * (1 - polynomial * np.exp(-2)))
    assert model.smoothness == 0.5 + a + b


def test_ranges_are_stretched_along_their_azimuth():
    model = Covariance(1, 100, stretch=np.log(4) * np.r_[0.5, 0.75**0.5], trend=True)
    assert model.anisotropy == approx((4, 60))
    ends_m = np.array([[200 * 0.75**0.5, 100], [25, -50 * 0.75**0.5]])
    assert np.linalg.norm(model.in_ranges(ends_m), axis=1) == approx(1)
    assert model.at(ends_m) == approx(np.diag(model.between(ends_m, ends_m)))


def test_noise_is_what_scatters_of_the_stated_error_and_the_nuggets():
    data = Soundings.joined(
        Soundings.of_values(np.zeros((3, 2)), np.r_[10, 10, np.nan], np.r_[2, 5, 1]),
        Soundings.of_gradients(np.zeros((1, 2)), np.array([[0.1, np.nan]]), np.r_[0.5]),
    )
    known = {"slope_nugget": 0.1, "usual_sd": 3, "scatter_share": 0.25, "relative_nugget": 0.02}
    model = Covariance(1, 1, nugget=7, **known)
    assert model.common_variance(data) == approx([3, 6.75, 0])
    assert model.noise(data) == approx([1 + 9, 18.25 + 9, 0.35])
