"""Values just inside and outside a method's limits."""

from ctypes import c_float, c_int, c_void_p
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics import blas
from firnline.geophysics.cdp import gather
from firnline.geophysics.cdp.direct_waves import Arrival
from firnline.geophysics.firn.column import column_from_log
from firnline.geophysics.firn.densification import fit_shape, shape_prior, staged_density
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.logs import Log
from firnline.geophysics.radar import heights
from firnline.geophysics.rays import ray_parameter
from firnline.geophysics.seismic import echo_search
from firnline.geophysics.ties.dtw import dtw
from support import small

DEPTH_M = np.arange(0, 80, 0.5)
PRIOR = shape_prior(None, 350.0)


@pytest.mark.parametrize(("first_hz", "lowest_hz"), [(60, 39.84), (300, 77.82)])
def test_an_echo_is_sought_down_to_25_hz_or_a_sixth_of_the_first_arrivals(
    first_hz, lowest_hz, monkeypatch
):
    bands_hz = []
    monkeypatch.setattr(echo_search, "_band_echoes", lambda _, hz: (bands_hz.append(hz) or [], 0))
    spread = echo_search.Spread(None, np.arange(9) / 4, None, None, 3.75)
    assert echo_search.find_echo(spread, first_hz) is None
    assert (min(bands_hz), max(bands_hz)) == approx((lowest_hz, 1.7 * first_hz), rel=1e-3)


def test_a_density_half_again_that_of_ice_is_left_out(heard):
    column_from_log(Log(DEPTH_M, np.where(DEPTH_M == 40, 1400, staged_density(DEPTH_M, PRIOR[0]))))
    assert "the first is 1400 kg/m³ at 40 m" in heard.warnings


def test_a_log_that_the_curve_fits_badly_leaves_its_shape_less_sure():
    smooth = staged_density(DEPTH_M, PRIOR[0])
    good, bad = (fit_shape(DEPTH_M, smooth + n * np.sin(DEPTH_M), PRIOR)[1] for n in (0, 90))
    assert np.all(np.diag(bad) > 1.5 * np.diag(good))


def test_the_product_that_goes_round_gsl_is_numpys(monkeypatch):
    if not (sgemm := blas._numpys("cblas_sgemm")):
        pytest.skip("this numpy does not show its BLAS")
    matrix = [c_void_p, c_int]
    sgemm.argtypes = [*[c_int] * 6, c_float, *matrix, *matrix, c_float, *matrix]
    monkeypatch.setattr(blas, "_hidden_sgemm", lambda: sgemm)
    left, right = np.random.default_rng(0).random((2, 40, 50), "f")
    assert blas.multiplied(left[:30], right.T) == approx(left[:30] @ right.T, rel=1e-5)


def test_dtw_refuses_what_would_not_fit_in_memory():
    with pytest.raises(f.FirnlineError):
        dtw(np.zeros(11_000), np.zeros(11_000))


@pytest.mark.parametrize("count", [5, 6, 7, 8])
def test_a_window_longer_than_the_line_keeps_its_slope(count):
    own = small.line(count=count, elevation_m=100 + np.arange(count) / 10)
    assert heights.smoothed(own, 15).elevation_m == approx(own.elevation_m, abs=0.05)


@pytest.mark.parametrize(("late_ns", "is_direct"), [(50, True), (120, False)])
def test_a_slower_wave_may_meet_the_first_a_quarter_of_its_moveout_early(late_ns, is_direct):
    first = Arrival(0, 400, 1, 1)
    slower = replace(first, first_ns=late_ns, moveout_ns=800)
    assert bool(gather._following(first, [slower], 5)) == is_direct


def test_a_model_that_ends_in_ice_is_safe_below_its_end():
    model = {"depth_m": [0, 40, 50], "velocity_m_us": [200, 190, 170]}
    found = f.depth_convert({"twtt_ns": [5000], "twtt_sd_ns": 1}, velocity_model=model)
    assert not found.report.warnings


def test_a_time_under_a_nanosecond_has_a_depth():
    found = VelocityModel.uniform(f.Ice()).vertical_twtt(np.r_[-0.5, 0.5], 0.0)
    assert found == approx([np.nan, 0.5], nan_ok=True)


def test_rays_are_traced_to_a_grid_of_offsets_as_to_each_row():
    offset_m, layers = np.arange(10, 130, 10.0).reshape(3, 4), (np.r_[10, 30.0], np.r_[4, 6.0])
    assert ray_parameter(*layers, offset_m).ravel() == approx(
        ray_parameter(*layers, offset_m.ravel())
    )
