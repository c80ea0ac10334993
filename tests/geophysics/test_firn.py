import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from firnline.formats.columns.quantities import DENSITY
from firnline.formats.columns.single_core import log_from
from firnline.formats.columns.table import read_table
from firnline.geophysics.firn.column import column_from_climate, column_from_log
from firnline.geophysics.firn.correction import firn_correction
from firnline.geophysics.firn.densification import Climate
from firnline.geophysics.firn.depth import convert_to_depth, site_weights
from firnline.geophysics.firn.ice import Ice, ice_velocity_m_us, water_percent
from firnline.geophysics.firn.mixing import (
    COMPARED_LAWS,
    density_from_velocity,
    permittivity,
    velocity_from_density,
)
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.logs import Log

C = 299.792458
GRIP = Climate(-31.7, 0.21)


def real_log(data, name):
    return log_from(read_table(data / "cores/density" / name), DENSITY)


def corrected(log, law="looyenga"):
    return firn_correction(column_from_log(log), Ice(), law)


def test_published_ice_values():
    assert permittivity(168.38) == approx(3.17, abs=1e-3)
    assert velocity_from_density(500, "linear", 168.13) == approx(C / (1 + 0.000853 * 500), abs=0.1)
    assert ice_velocity_m_us(-32) == 168.1
    assert ice_velocity_m_us(-32, 300) == approx(167.8, abs=0.01)
    assert 167.2 < ice_velocity_m_us(0) < 167.5
    wet = C / (0.98 * (C / 168.1) ** (2 / 3) + 0.02 * 88 ** (1 / 3)) ** 1.5
    assert water_percent(Ice(wet), Ice())[0] == approx(2)


@pytest.mark.parametrize(
    ("law", "density"),
    [("air_in_ice", 525.2), ("ice_in_air", 587.5), ("maxwell_garnett", 556.4), ("looyenga", 550.0)],
)
def test_density_of_a_permittivity(law, density):
    assert density_from_velocity(C / 2.1035**0.5, law, C / 3.17**0.5) == approx(density, abs=0.1)


@given(st.sampled_from(COMPARED_LAWS), st.floats(50, 917), st.floats(160, 175))
def test_mixing_laws_invert_and_end_at_the_ice_velocity(law, density, ice):
    assert velocity_from_density(917, law, ice) == approx(ice)
    assert density_from_velocity(velocity_from_density(density, law, ice), law, ice) == approx(
        density, abs=0.01
    )


def test_herron_langway_at_grip():
    column = column_from_climate(GRIP, 367)
    assert (column.depth_of(550), column.depth_of(830), column.air_content_m) == approx(
        (12.66, 81.2, 25.3), abs=0.06
    )
    assert firn_correction(column, Ice(), "looyenga").correction_m == approx(11.84, abs=0.02)
    assert firn_correction(column, Ice(), "linear").correction_m == approx(11.10, abs=0.02)


def test_the_short_grip_log_is_extended_and_says_so(data, heard):
    log = real_log(data, "dens_grip.txt")
    result = corrected(log)
    assert 11.25 < result.correction_m < 11.9
    assert corrected(log, "linear").correction_m == approx(10.9, abs=0.3)
    assert "extended below 82.3 m" in heard.warnings
    assert result.budget_m["extension down to solid ice"] > 0.2
    deep = real_log(data, "gisp2.txt")
    joined = corrected(Log(np.r_[log.depth_m, deep.depth_m], np.r_[log.values, deep.values]))
    assert 11.2 < joined.correction_m < 11.45


def test_air_content_at_egrip(data):
    column = column_from_log(real_log(data, "EGRIP_S6_core_density_measurements_Rasmussen2023.tab"))
    assert column.air_content_m == approx(22, abs=0.7)


def test_the_error_of_extending_covers_what_cutting_real_logs_does(data):
    misses = []
    for name in (
        "dens_ngrip.txt",
        "dens_dye3.txt",
        "HUMB150 density.dat",
        "DepthDensity_lowRes__B20.csv",
        "sp19_density.csv",
        "alley_koci.txt",
    ):
        log = real_log(data, name)
        whole = corrected(log).correction_m
        for top, bottom in ((0, 15), (0, 30), (0, 60), (20, 70), (50, 200)):
            part = (log.depth_m >= top) & (log.depth_m <= bottom)
            cut = corrected(Log(log.depth_m[part], log.values[part]))
            misses.append(abs(cut.correction_m - whole) / cut.correction_sd_m)
    assert np.mean(np.array(misses) < 2) >= 0.9
    assert np.median(misses) > 0.2


@pytest.mark.parametrize(
    ("name", "climate"),
    [
        ("dens_grip.txt", GRIP),
        ("dens_ngrip.txt", Climate(-31.5, 0.175)),
        ("dens_dye3.txt", Climate(-21, 0.5)),
    ],
)
def test_climate_alone_predicts_real_cores_within_its_error(data, name, climate):
    predicted = firn_correction(column_from_climate(climate), Ice())
    assert (
        abs(predicted.correction_m - corrected(real_log(data, name)).correction_m)
        < 1.5 * predicted.correction_sd_m
        < 2.2
    )


def slowness_ns_m(depth_m):
    return (1 + (C / 168.1 - 1) * (1 - 0.6 * np.exp(-depth_m / 35))) / (C / 1000)


def ray_time_ns(depth_m, separation_m):
    def integral(f, p):
        return 2 * quad(lambda z: f(z) / np.sqrt(slowness_ns_m(z) ** 2 - p**2), 0, depth_m)[0]

    p = brentq(lambda p: integral(lambda z: p, p) - separation_m, 0, 0.999 * slowness_ns_m(0))
    return integral(lambda z: slowness_ns_m(z) ** 2, p)


@pytest.mark.parametrize(
    ("depth_m", "separation_m"), [(3, 1), (10, 0), (25, 10), (130, 20), (800, 20), (3000, 0)]
)
def test_depth_is_right_inside_and_below_the_firn(depth_m, separation_m):
    z = np.arange(0, 300, 0.5)
    model = corrected(Log(z, 917 * (1 - 0.6 * np.exp(-z / 35))), "linear").model
    time_ns = np.array([ray_time_ns(depth_m, separation_m)])
    found = convert_to_depth(
        time_ns, np.zeros(1), np.array([separation_m]), [model], np.ones((1, 1))
    )
    assert found.depth_m[0] == approx(depth_m, abs=0.02)


def test_depth_errors_have_their_stated_coverage():
    random = np.random.default_rng(0)
    depth_m, separation_m = random.uniform(20, 900, 4000), np.full(4000, 15.0)
    time_ns = np.hypot(2 * depth_m, separation_m) / random.normal(
        0.1681, 0.0005, 4000
    ) + random.normal(0, 8, 4000)
    found = convert_to_depth(
        time_ns,
        np.full(4000, 8.0),
        separation_m,
        [VelocityModel.uniform(Ice())],
        np.ones((1, 4000)),
    )
    assert np.mean(np.abs(found.depth_m - depth_m) < found.depth_sd_m) == approx(0.683, abs=0.025)


def test_sites_are_interpolated_along_the_traverse_across_the_antimeridian():
    models = [
        VelocityModel.uniform(Ice()).at_site("", longitude, -78.0)
        for longitude in (179.0, -179.0, -177.0)
    ]
    weights = site_weights(models, np.array([179.0, 179.5, -179.0, -176.0]), np.full(4, -78.0))
    assert (
        approx(np.array([[1, 0, 0], [0.75, 0.25, 0], [0, 1, 0], [0, 0, 1]]), abs=0.01) == weights.T
    )
