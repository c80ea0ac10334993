"""DECOMP of a log that is mixed by Looyenga's law."""

import numpy as np
from pytest import approx

import firnline as f
from firnline.geophysics.cores.decomp import decompose


def test_a_dielectric_log_in_its_own_units():
    depth_m = np.arange(20.0)
    density = 400 + 20 * depth_m
    firn = (1 + density / 919.7 * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    log = {"depth_m": depth_m, "permittivity": firn.real, "loss_factor": -firn.imag}
    measured = {"depth_m": depth_m, "density_kg_m3": density}
    found = f.decomp(log, density=measured, frequency_khz=500)
    assert found["ice_conductivity_us_m"] == approx(27.816, rel=1e-4)
    assert found["ice_conductivity_sd_us_m"] == approx(27.816 * found["ice_loss_factor_sd"], 1e-4)
    assert (found.slope, found["ice_permittivity"]) == (approx(1), approx(3.12))
    worse = f.decomp(log, measurement_sd_percent=10)
    stated = decompose(depth_m, firn, 0.1 * firn.conj()).ice_loss_factor_sd
    assert worse["ice_loss_factor_sd"] == approx(stated)
