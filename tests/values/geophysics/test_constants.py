"""The physical constants."""

import numpy as np
from pytest import approx

from firnline.geophysics import constants


def test_constants_agree_with_each_other():
    magnetic_h_m = 4e-7 * np.pi
    light_m_s = (magnetic_h_m * constants.VACUUM_PERMITTIVITY_F_M) ** -0.5
    assert light_m_s == approx((1e6 * constants.LIGHT_M_US), rel=1e-8)
    assert light_m_s == approx((1e9 * constants.LIGHT_M_NS), rel=1e-8)
