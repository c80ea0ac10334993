"""The fit of a firn column, to times that were ray-traced through another."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp.firn_fit import FirnFit, fit_firn
from firnline.geophysics.cdp.picked import PickedTimes, analyse_picked
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from support import gathers
from support.gathers import C
from support.moveout import exact_spread, fitted_picks, traced_ns

PRIOR = Ice(168.1, 0.8)
COLUMN = gathers.column(np.random.default_rng(0))[0]
SPREAD_M, DEPTHS_M = np.linspace(10, 200, 12), (60, 150, 300)
ALONG = np.linspace(-1, 1, 12)


def fitted(times_ns=None, prior=PRIOR, sd_ns=0.5, sd_m_us=0.3, **errors):
    times_ns = traced_ns(COLUMN, DEPTHS_M, SPREAD_M) if times_ns is None else times_ns
    own = fitted_picks(SPREAD_M, times_ns, sd_ns, sd_m_us)
    return fit_firn(replace(exact_spread(SPREAD_M), **errors), own, prior, "looyenga")


@pytest.mark.parametrize(
    ("error", "offset_m", "late_ns"),
    [
        ({"time_zero_sd_ns": 2}, SPREAD_M, 2),
        ({"first_offset_sd_m": 0.1}, SPREAD_M + 0.1, -0.1 / C),  # the air wave set time zero
        ({"scale_sd": 0.001}, SPREAD_M * 1.001, 0),
        ({"delay_sd_ns": np.r_[0.2, 0, 0]}, SPREAD_M, 0.2 * ALONG),
        ({"delay_sd_ns": np.r_[0, 0.5, 0]}, SPREAD_M, 0.25 * (3 * ALONG**2 - 1)),
    ],
)
def test_a_shared_error_adds_to_the_depths_errors_what_it_does_to_the_depths(
    error, offset_m, late_ns
):
    exact, moved = fitted(), fitted(traced_ns(COLUMN, DEPTHS_M, offset_m) + late_ns)
    added_m = np.sqrt(fitted(**error).depth_sd_m ** 2 - exact.depth_sd_m**2)
    assert added_m == approx(np.abs(moved.depth_m - exact.depth_m), rel=0.1, abs=0.003)


def test_the_ice_velocity_follows_its_prior_by_the_share_of_the_variance_that_is_left():
    low, high = (fitted(prior=Ice(own, 0.8)).ice for own in (168.6, 169))
    assert (high.velocity_m_us - low.velocity_m_us) / 0.4 == approx(
        (low.velocity_sd_m_us / 0.8) ** 2, rel=0.1
    )


def test_without_moveout_a_depth_has_the_errors_of_its_time_and_of_the_column():
    found = fitted(sd_ns=40, sd_m_us=1000)
    by_time_m = 40 * found.model.velocity_at(found.depth_m) / 2000
    assert found.depth_sd_m == approx(
        np.hypot(by_time_m, found.model.depth_sd_at(found.depth_m)), rel=0.01
    )


def test_a_fitted_column_gives_the_times_of_its_reflections():
    model = VelocityModel.uniform(Ice(170))
    fit = FirnFit(model, PRIOR, 0, True, np.r_[40.0], None, None, 1)
    assert fit.times_ns(0, SPREAD_M) == approx(np.hypot(80, SPREAD_M) / 0.17)


@pytest.mark.parametrize(("reach_m", "resolved"), [(400, True), (30, False)])
def test_firn_resolves_the_ice_with_long_offsets_and_loses_a_stray_pick(reach_m, resolved):
    velocity, ice_m_us, _ = gathers.column(np.random.default_rng(0))
    offset_m = np.linspace(reach_m / 12, reach_m, 12)
    times = {f"r{z}": gathers.reflection_ns(velocity, z, offset_m) for z in range(150, 401, 50)}
    times |= {"air": offset_m / C, "stray": np.hypot(3100, offset_m / 0.12)}
    given = PickedTimes("", list(times), offset_m, np.array(list(times.values())))
    fit = analyse_picked(given, "firn", PRIOR, "looyenga").layering.firn
    assert (fit.resolved, fit.outlier.tolist()) == (resolved, [n == 3 for n in range(7)])
    assert fit.ice.velocity_m_us == approx(ice_m_us, abs=2.5 * fit.ice.velocity_sd_m_us)


@pytest.mark.parametrize("strays", [[(2200, 0.26)], [(2000, 0.13), (4400, 0.22)]])
def test_stray_picks_do_not_bend_the_firn_of_the_others(strays):
    random, offset_m = np.random.default_rng(1), np.linspace(25, 400, 16)
    velocity, ice_m_us, _ = gathers.column(random)
    times = [gathers.reflection_ns(velocity, z, offset_m) for z in range(150, 451, 50)]
    times = [*random.normal(times, 0.2), *(np.hypot(t, offset_m / v) for t, v in strays)]
    names = ["air", *map(str, range(len(times)))]
    given = PickedTimes("", names, offset_m, np.array([offset_m / C, *times]))
    found = analyse_picked(given, "firn", PRIOR, "looyenga").layering
    assert found.picks.twtt_ns[found.firn.outlier] == approx([t for t, _ in strays], abs=1)
    clean = replace(given, events=names[:8], twtt_ns=given.twtt_ns[:8])
    ice = analyse_picked(clean, "firn", PRIOR, "looyenga").layering.ice
    assert found.ice.velocity_m_us == approx(ice.velocity_m_us, abs=ice.velocity_sd_m_us)
    assert found.ice.velocity_m_us == approx(ice_m_us, abs=0.2)
