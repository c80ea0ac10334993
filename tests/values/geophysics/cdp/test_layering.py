"""From picked reflections to a velocity model, and what is said of it."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import layering
from firnline.geophysics.firn.ice import Ice
from support import gathers
from support.moveout import exact_spread, fitted_picks, picks, traced_ns

EXACT = exact_spread(np.linspace(2, 40, 20))


@pytest.mark.parametrize(("other", "sd", "warned"), [(161, 0.8**0.5, False), (170, 4, True)])
def test_ice_takes_the_weighted_mean_and_no_less_an_error_than_the_scatter(
    heard, other, sd, warned
):
    own, spread = picks([400, 2000], [160, other], 1, [1, 2]), replace(EXACT, scale_sd=0.01)
    ice, mean = layering.find_layering(spread, own, "ice", Ice(), "looyenga").ice, 128 + other / 5
    assert (ice.velocity_m_us, ice.velocity_sd_m_us) == approx(
        (mean, np.hypot(sd, mean / 100)), 2e-4
    )
    assert ("do not share one velocity" in heard.warnings) == warned


@pytest.mark.parametrize(("second_m_us", "is_one"), [(174, True), (176, False)])
def test_ice_has_one_velocity_within_a_few_percent(second_m_us, is_one, heard):
    own = picks([500, 1500], [168, second_m_us], 0.5, 0.5)
    layering.find_layering(EXACT, own, "ice", Ice(), "looyenga")
    assert ("do not share one velocity" in heard.warnings) != is_one
    assert bool(heard.warnings) != is_one


def test_layers_of_any_medium_carry_the_spreads_error(heard):
    spread = replace(EXACT, scale_sd=0.02, surface_m_us=100, surface_sd_m_us=1)
    for velocity, has_density in ((200, True), (100, False)):
        own = picks([100], velocity, 0, velocity / 100)
        model = layering.find_layering(spread, own, "any", Ice(), "linear").model
        assert model.velocity_sd_m_us == approx(velocity * 0.0005**0.5)
        assert model.depth_sd_m[-1] == approx(velocity / 20 * 0.0005**0.5)
        assert np.isfinite(model.density_kg_m3).all() == has_density
    assert layering.surface_layering(spread, own).model.velocity_sd_m_us == approx(15)
    assert [layering.possible_medium("ice", v) for v in (125, 135, np.nan)] == ["any", "ice", "ice"]


def in_firn(off_m_us, *strays):
    """The fit, from a prior that is so far below the true velocity in ice, and that velocity."""
    velocity, ice_m_us, _ = gathers.column(np.random.default_rng(0))
    offset_m = np.linspace(25, 400, 16)
    times_ns = [*traced_ns(velocity, range(200, 801, 100), offset_m)]
    times_ns += [np.hypot(t, offset_m / v) for t, v in strays]
    own = fitted_picks(offset_m, sorted(times_ns, key=min), 0.1, 0.02)
    prior = Ice(ice_m_us - off_m_us, 0.8)
    return layering.find_layering(exact_spread(offset_m), own, "firn", prior, "looyenga"), ice_m_us


@pytest.mark.parametrize(("off_m_us", "is_dry"), [(3.0, True), (3.4, False)])
def test_ice_that_is_four_errors_from_its_prior_is_told(off_m_us, is_dry, heard):
    found, ice_m_us = in_firn(off_m_us)
    assert found.ice.velocity_m_us == approx(ice_m_us, abs=0.1)
    assert ("not that of dry ice" in heard.warnings) != is_dry
    assert "do not fit" not in heard.warnings


def test_a_reflection_that_is_left_out_of_the_fit_is_told(heard):
    in_firn(0, (7700, 0.16))
    assert "reflections at 7700 ns do not fit" in heard.warnings
