"""DECOMP, against firn that is mixed by Looyenga's law."""

from dataclasses import replace

import numpy as np
from pytest import approx

from firnline.geophysics.cores import decomp


def test_decomps_errors_are_what_each_error_does_to_it():
    def solved(firn, ice=3.12, sd=0j):
        return decomp.decompose(np.zeros(1), np.array([firn]), np.array([sd]), None, ice)

    def values(*given):
        return np.r_[solved(*given).density_kg_m3, solved(*given).ice_loss_factor]

    firn = (1 + 0.7 * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    assert values(firn) == approx([0.7 * 919.7, 1])
    changes = [
        (values(firn + by, 3.12 + ice) - values(firn - by, 3.12 - ice)) / 2
        for by, ice in ((0.02, 0), (0.01j, 0), (0, 0.04))
    ]
    found = solved(firn, sd=0.02 + 0.01j)
    expected = np.linalg.norm([*changes, [0.7 * 3, 0]], axis=0)
    assert np.r_[found.density_sd_kg_m3, found.ice_loss_factor_sd] == approx(expected, rel=0.002)
    assert (found.flag[0], found.ambiguous[0]) == ("", False)
    assert solved(3.5 - 0.1j, sd=0.01 + 0.01j).flag[0] == "denser than ice"
    assert solved(2 + 0.2j, sd=0.01 + 0.01j).flag[0] == "negative loss"


def test_conductivity_alone_with_a_density_log():
    def firn_loss(share, loss):
        return -((1 + share * ((3.12 - 1j * loss) ** (1 / 3) - 1)) ** 3).imag

    assert decomp.loss_factor(13.908, 250) == approx(1, rel=1e-4)
    loss = firn_loss(0.6, 2) * np.array([1, np.nan, 1, -1])
    found = decomp.decompose_with_density(loss, 0.001, 551.82 * np.r_[1, 1, np.nan, 1], 0.9197)
    by_loss = (firn_loss(0.6, 2.001) - loss[0]) / 0.001
    sd = np.hypot(0.001, firn_loss(0.601, 2) - loss[0]) / by_loss
    assert (found.ice_loss_factor[0], found.ice_loss_factor_sd[0]) == approx((2, sd), rel=0.005)
    assert found.flag.tolist() == ["", "no measurement", "no density", "negative loss"]
    ours = replace(found, density_kg_m3=np.r_[306, 408, 1], density_sd_kg_m3=np.full(3, 3.0))
    compared = decomp.compare_densities(ours, np.r_[300, 400, np.nan], 4)
    assert compared == approx((1.02, 5 / 500, 4, 2))
