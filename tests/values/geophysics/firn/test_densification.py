"""Densification curves, against their own equations."""

import numpy as np
from pytest import approx

from firnline.geophysics.firn.densification import (
    Climate,
    fit_shape,
    herron_langway,
    shape_prior,
    staged_density,
)


def test_herron_and_langways_own_equations():
    kelvin, top = 243.15, np.log(0.36 / (0.917 - 0.36))
    k0, k1 = 11 * np.exp(-10160 / 8.314 / kelvin), 575 * np.exp(-21400 / 8.314 / kelvin)
    critical = np.log(0.55 / (0.917 - 0.55))
    critical_m = (critical - top) / (0.917 * k0)
    z = np.exp([top + 0.917 * k0 * 5, *critical + 0.917 * k1 * (np.r_[40, 120] - critical_m) / 0.5])
    found = herron_langway(np.array([5.0, 40, 120]), Climate(-30, 0.25), 360)
    assert found == approx(917 * z / (1 + z))


def test_the_third_stage_begins_at_close_off():
    surface, close_off = np.log(600 / 317), np.log(830 / 87)
    shape, at_m = np.array([surface, 0, np.log(0.02), np.log(3)]), (close_off - surface) / 0.02
    z = np.exp(close_off + np.array([0, 0.6]))
    assert staged_density(np.array([at_m, at_m + 10]), shape) == approx(917 * z / (1 + z))


def test_a_log_that_the_curve_fits_badly_leaves_its_shape_less_sure():
    depth_m, prior = np.arange(0, 80, 0.5), shape_prior(None, 350.0)
    smooth = staged_density(depth_m, prior[0])
    good, bad = (fit_shape(depth_m, smooth + n * np.sin(depth_m), prior)[1] for n in (0, 90))
    assert np.all(np.diag(bad) > 1.5 * np.diag(good))
