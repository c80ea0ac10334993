"""The firn correction and its errors, against closed forms."""

import numpy as np
from pytest import approx

from firnline.geophysics.firn.column import FirnColumn
from firnline.geophysics.firn.correction import firn_correction
from firnline.geophysics.firn.ice import Ice
from support.dry_snow import snow_m_us
from support.gathers import C


def test_the_correction_and_its_budget_for_exponential_firn():
    depth_m = np.arange(0, 400, 0.25)
    pores = 0.6 * np.exp(-depth_m / 30)
    column = FirnColumn(depth_m, 917 * (1 - pores), {"scale": 0.1 * 917 * pores[None]})
    assert (column.air_content_m, column.depth_of(917 * 0.7)) == approx((18, 30 * np.log(2)), 1e-4)
    found, lighter = firn_correction(column, Ice(168.1, 0.5), "linear"), 1 - 0.1681 / C
    by_looyenga = np.sum(1 - 168.1 / snow_m_us(917 * (1 - pores * np.exp(-0.125 / 30)))) / 4
    budget = {"scale": 1.8 * lighter, "mixing law": abs(18 * lighter - by_looyenga) / 2}
    assert found.correction_m == approx(18 * lighter, rel=1e-3)
    assert found.budget_m == approx(budget, rel=0.01)
    assert found.correction_sd_m == approx(np.hypot(*budget.values()), rel=0.01)
    assert found.model.depth_sd_m[-1] == approx(
        np.hypot(found.correction_sd_m, depth_m[-1] * 0.5 / 168.1)
    )
    index = 1 - 0.6 * lighter
    law = (index - 168.1 / snow_m_us(917 * 0.4)) / 2
    relative = np.hypot(np.hypot(0.06 * lighter, law) / index, 0.5 / 168.1)
    assert found.model.velocity_sd_m_us[0] == approx(168.1 / index * relative, rel=0.01)
