"""Velocity models, firn columns, snow and calibration, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn import snow
from firnline.geophysics.firn.calibration import calibrate
from firnline.geophysics.firn.column import FirnColumn, column_from_climate, column_from_log
from firnline.geophysics.firn.correction import firn_correction
from firnline.geophysics.firn.densification import Climate, herron_langway, staged_density
from firnline.geophysics.firn.depth import (
    Depths,
    below_surface,
    convert_to_depth,
    nearest_model,
    site_weights,
    with_doubt,
)
from firnline.geophysics.firn.ice import Ice, ice_velocity_m_us, water_percent
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.logs import Log

C = 299.792458


def snow_m_us(density):
    return C / (1 + density / 917 * ((C / 168.1) ** (2 / 3) - 1)) ** 1.5


def graded():
    """From 230 m/µs at the surface to 170 at 60 m, each to 1 %."""
    depth_m = np.linspace(0, 60, 601)
    return VelocityModel.from_velocity(depth_m, 230 - depth_m, 0.01 * (230 - depth_m))


def test_a_linear_gradient_has_its_logarithmic_times():
    model, bottom_ns = graded(), 2000 * np.log(230 / 170)
    depth_m, twtt_ns = np.array([30, 145]), np.array([2000 * np.log(230 / 200), bottom_ns + 1000])
    assert (model.twtt_at(depth_m), model.depth_at(twtt_ns)) == (approx(twtt_ns), approx(depth_m))
    assert model.firn_correction_m == approx(60 - 170 * bottom_ns / 2000, rel=1e-5)
    assert model.depth_sd_at(depth_m) == approx(0.01 * depth_m)
    squares = np.array([1000 * (230**2 - 200**2), 1000 * (230**2 - 170**2) + 1000 * 170**2])
    assert model.rms_velocity_at(twtt_ns) == approx(np.sqrt(squares / twtt_ns), rel=1e-5)
    oblique_ns = np.sqrt(twtt_ns**2 + 1e6 * 20**2 * twtt_ns / squares)
    assert model.vertical_twtt(oblique_ns, 20) == approx(twtt_ns, rel=1e-5)
    assert np.isnan(model.vertical_twtt(np.array([80.0, -500]), 20)).all()


def test_a_model_that_starts_below_the_surface_carries_its_top_velocity_up():
    model = VelocityModel.from_velocity(np.array([10.0, 20]), np.full(2, 200.0), np.full(2, 4.0))
    assert (model.twtt_ns, model.depth_sd_m) == (approx([100, 200]), approx([0.2, 0.4]))
    assert (model.depth_at(50.0), model.depth_sd_at(5.0)) == approx((5, 0.1))
    with pytest.raises(FirnlineError, match="must both increase"):
        replace(model, twtt_ns=model.twtt_ns[::-1])


@pytest.mark.parametrize(("asked", "given"), [(1.1, 1.1), (3, C / 200), (0.1, 0.5)])
def test_a_warp_keeps_between_light_and_half_the_speed(asked, given):
    depth_m = np.arange(6.0)
    model = VelocityModel.from_velocity(depth_m, 200 + 0 * depth_m, 1 + 0 * depth_m)
    warped = model.warped(asked * depth_m)
    assert warped.depth_m == approx(given * depth_m)
    assert warped.velocity_m_us == approx([200 * given] * 5 + [200])


def test_warm_or_pressed_or_wet_ice_is_slower():
    assert ice_velocity_m_us(0) == approx(168.1 * np.sqrt(3.15928 / 3.1884))
    assert ice_velocity_m_us(pressure_bar=250) == approx(168.1 / np.sqrt(1.003))
    wet = C / (0.98 * (C / 168) ** (2 / 3) + 0.02 * 88 ** (1 / 3)) ** 1.5
    percent, sd = water_percent(Ice(wet, 0.05), Ice(168, 0))
    assert percent == approx(2)
    assert sd == approx(water_percent(Ice(wet - 0.05), Ice(168))[0] - 2, rel=0.002)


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


def test_the_correction_and_its_budget_for_exponential_firn():
    depth_m = np.arange(0, 400, 0.25)
    pores = 0.6 * np.exp(-depth_m / 30)
    column = FirnColumn(depth_m, 917 * (1 - pores), {"scale": 0.1 * 917 * pores[None]})
    assert (column.air_content_m, column.depth_of(917 * 0.7)) == approx((18, 30 * np.log(2)), 1e-4)
    found, lighter = firn_correction(column, Ice(168.1, 0.5), "linear"), 1 - 168.1 / C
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


def test_a_log_is_kept_where_it_is_possible_and_extended_with_a_warning(heard):
    depth_m = np.arange(10, 50.1, 0.5)
    truth = herron_langway(depth_m, Climate(-30, 0.2), 350) + 8 * np.sin(depth_m)
    column = column_from_log(Log(depth_m, np.where(depth_m == 30, 5000, truth)))
    assert np.interp(depth_m, column.depth_m, column.density_kg_m3) == approx(truth, abs=1.5)
    assert "1 of 81 densities are impossible" in heard.warnings
    assert "above 10.0 m" in heard.warnings
    assert "below 50.0 m" in heard.warnings
    inside = (column.depth_m >= 10) & (column.depth_m <= 50)
    assert column.errors["measured densities"][0] == approx(0.01 * column.density_kg_m3 * inside)
    for side, share, rows in (
        ("up to the surface", 0.05, column.depth_m < 10),
        ("down to solid ice", 0.15, column.depth_m > 50),
    ):
        error = column.errors[f"extension {side}"][-1]
        assert error == approx(share * (917 - column.density_kg_m3) * rows)
    with pytest.raises(FirnlineError, match="in cm"):
        column_from_log(Log(20 * depth_m, truth))


@pytest.mark.parametrize(("temperature_c", "melts"), [(-17, False), (-13, True)])
def test_climate_warns_of_melt_and_ends_in_solid_ice(heard, temperature_c, melts):
    column = column_from_climate(Climate(temperature_c, 0.3))
    assert ("refrozen melt" in heard.warnings) == melts
    assert column.density_kg_m3[[0, -2, -1]] == approx([350, 916.8, 917], abs=0.05)


def test_snow_of_one_density_or_velocity():
    model = snow.constant_model(Ice(), 400, 30)
    by_density = 30 * (snow_m_us(399.5) - snow_m_us(400.5))
    assert model.velocity_m_us == approx(snow_m_us(400), rel=1e-5)
    assert model.velocity_sd_m_us == approx(np.hypot(by_density, 0.5 * 400 / 917), rel=1e-3)
    for ice, sd in ((Ice(230), 6.9), (Ice(230, 2), 2), (Ice(179), 0.5)):
        assert snow.constant_model(ice, None, 30).velocity_sd_m_us == approx(sd)
    with pytest.raises(FirnlineError, match="not both"):
        snow.constant_model(Ice(230), 400, 30)


def test_faster_snow_is_deeper_but_lighter():
    model, weights = snow.uniform_snow(400, 3, Ice(168.1, 0)), np.ones((1, 1))
    depths = convert_to_depth(np.r_[100.0], np.r_[0.5], np.zeros(1), [model], weights)
    mass_m, sd_m = snow.water_equivalent(depths, [model], weights)
    low, truth, high = (density * snow_m_us(density) / 2e4 for density in (397, 400, 403))
    assert mass_m == approx(truth, rel=1e-4)
    assert sd_m == approx(np.linalg.norm([(high - low) / 2, 0.005 * truth, 0.02 * truth]), 1e-3)


def test_sites_share_a_point_by_distance(heard):
    models = [VelocityModel.uniform(Ice(v)).at_site("", x, 70) for v, x in ((165, 0), (171, 0.1))]
    longitude, latitude = np.array([0.025, 0.2, np.nan]), np.array([70, 70, np.nan])
    expected = np.array([[0.75, 0, 0.5], [0.25, 1, 0.5]])
    assert site_weights(models, longitude, latitude) == approx(expected, abs=1e-4)
    assert nearest_model(models, longitude, latitude) is models[1]
    convert_to_depth(np.r_[10, 100, np.nan], np.zeros(3), np.full(3, 5), models, expected)
    assert heard.warnings.startswith("1 picks are earlier")


def test_from_the_air_the_separation_does_not_count():
    ice_ns, separation_m = below_surface(np.r_[900, 900], np.r_[0, 200], np.r_[4, 4])
    assert (ice_ns.tolist(), separation_m.tolist()) == ([900, 700], [4, 0])


def test_a_shallow_doubtful_pick_may_be_wrong_by_a_share_of_the_usual_thickness():
    depths = Depths(np.array([400.0, 400, 50, 50]), np.full(4, 3.0), np.ones(4))
    widened = with_doubt(depths, np.array([1, 0.96, 0.4, np.nan]))
    assert widened.depth_sd_m == approx([3, 3, np.hypot(3, 40 * np.log(12)), 3])


@pytest.mark.parametrize("sd_m", [0.5, 0.1, np.nan])
def test_calibration_is_a_straight_line_with_the_textbooks_errors(sd_m):
    twtt_ns = 3000.0 * np.arange(1, 6)
    depth_m = 0.085 * twtt_ns - 4 + np.array([0.12, -0.15, 0.1, -0.13, 0.11])
    found = calibrate(twtt_ns, depth_m, np.full(5, sd_m), VelocityModel.uniform(Ice()))
    line, spread = stats.linregress(twtt_ns / 2000, depth_m), np.std(twtt_ns / 2000) * np.sqrt(5)
    scatter_m = line.stderr * spread
    error_m = scatter_m * stats.t.ppf(0.8413, 3) if np.isnan(sd_m) else max(sd_m, scatter_m)
    assert (found.ice.velocity_m_us, found.offset_m) == approx((line.slope, -line.intercept))
    assert found.ice.velocity_sd_m_us == approx(error_m / spread)
    assert found.offset_sd_m == approx(error_m * np.sqrt(np.mean((twtt_ns / 2000) ** 2)) / spread)
    assert found.model.velocity_sd_m_us == approx(found.ice.velocity_sd_m_us, rel=0.01)
    assert found.offsets_m(np.r_[160.0])[:, 0] == approx(0.08 * twtt_ns - depth_m)


@pytest.mark.parametrize("factor", [0.7, 1.45])
def test_layers_that_give_no_ice_are_refused(factor):
    twtt_ns, model = np.r_[3000.0, 6000], VelocityModel.uniform(Ice())
    with pytest.raises(FirnlineError, match="not ice"):
        calibrate(twtt_ns, factor * 0.084 * twtt_ns, np.ones(2), model)
