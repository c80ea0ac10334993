import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.cores.decomp import decompose, ice_loss_of, mix, pre_images, unmix
from firnline.geophysics.cores.synthetic import synthetic_trace


def forward(share, loss, ice=3.12):
    """The mixing law in polar form, apart from Firnline's."""
    size, angle = np.hypot(ice, loss) ** (1 / 3), -np.arctan2(loss, ice) / 3
    return (1 - share + share * size * np.cos(angle) + 1j * share * size * np.sin(angle)) ** 3


def test_published_values():
    assert mix([0.4, 0.8], [0.5, 6]) == approx(
        [1.665393 - 0.131137j, 2.800674 - 4.049819j], abs=1e-6
    )
    firn = mix([0.8, 0.8], [6, 9])
    shares, exact = pre_images(firn)
    assert exact.all()
    assert shares == approx(np.array([[0.8, 0.8], [0.457869, 0.750652]]), abs=1e-6)
    assert -unmix(firn, shares[1]).imag == approx([17.69776, 10.16679], abs=1e-5)


@given(st.floats(0.05, 1), st.floats(0, 40))
def test_the_true_share_is_always_a_pre_image(share, loss):
    firn = forward(np.array([share]), np.array([loss]))
    assert np.nanmin(np.abs(pre_images(firn)[0] - share)) < 1e-6
    assert ice_loss_of(-firn.imag, np.array([share])) == approx(loss, abs=1e-8)


def test_114720_samples_invert_with_no_failure():
    random, depth_m = np.random.default_rng(0), np.linspace(0, 150, 114_720)
    share = np.minimum(1 - 0.62 * np.exp(-depth_m / 40) * random.normal(1, 0.03, len(depth_m)), 1)
    loss = random.uniform(0.3, 3, len(depth_m)) + 16 * np.exp(-(((depth_m % 20 - 10) / 0.1) ** 2))
    found = decompose(depth_m, forward(share, loss), np.full(len(loss), 0.01 + 0.01j))
    assert np.isfinite(found.density_kg_m3 + found.ice_loss_factor).all()
    right = np.isclose(found.density_kg_m3, 919.7 * share, atol=1e-3)
    assert np.all(right | found.ambiguous)
    assert right.mean() > 0.999 > 0.01 > found.ambiguous.mean()
    assert found.ice_loss_factor[loss > 14] == approx(loss[loss > 14])


def test_errors_cover_and_bad_samples_are_flagged():
    random = np.random.default_rng(0)
    share = random.uniform(0.6, 0.9, 3000)
    firn = (
        forward(share, 1.5, random.normal(3.12, 0.04, 3000))
        + random.normal(0, 0.025, 3000)
        + 1j * random.normal(0, 0.01, 3000)
    )
    found = decompose(np.arange(3002.0), np.r_[firn, np.nan, 0.8], np.full(3002, 0.025 + 0.01j))
    assert np.mean(
        np.abs(found.density_kg_m3[:-2] - 919.7 * share) < found.density_sd_kg_m3[:-2]
    ) == approx(0.69, abs=0.03)
    assert np.mean(
        np.abs(found.ice_loss_factor[:-2] - 1.5) < found.ice_loss_factor_sd[:-2]
    ) == approx(0.68, abs=0.03)
    assert np.nanmedian(found.density_sd_kg_m3) == approx(15, abs=3)
    assert list(found.flag[-2:]) == ["no measurement", "no mixture of ice and air gives this"]


def test_a_volcanic_peak_shows_in_the_ice_and_not_in_the_firn():
    depth_m = np.arange(3, 8, 0.01)
    peak = np.exp(-(((depth_m - 5.25) / 0.08) ** 2))
    firn = forward(0.45 + 0.05 * np.sin(depth_m * 9 + 1.44), 1 + 0.25 * peak)
    found = decompose(depth_m, firn, 0 * firn)
    assert abs(depth_m[np.argmax(-firn.imag)] - 5.25) > 0.15
    assert depth_m[found.ice_loss_factor.argmax()] == approx(5.25, abs=0.011)


def layer_echo(thickness_m, wavelet):
    """The echo of a layer of Δtan δ = 0.0018 in ice at 35 MHz, over that of a half-space."""
    depth_m = np.array([0, 100, 100 + 1e-6, 100 + thickness_m, 100 + thickness_m + 1e-6, 400])
    conductivity = (
        0.0018
        * (299.792458 / 168.1) ** 2
        * 2
        * np.pi
        * 35e6
        * 8.854e-6
        * np.array([0, 0, 1, 1, 0, 0])
    )
    trace = synthetic_trace(depth_m, np.full(6, 917.0), conductivity, 35, wavelet, 168.1)
    middle = np.argmin(np.abs(trace.depth_m - 100 - thickness_m / 2))
    return (trace.envelope[middle] if wavelet == "sine" else np.abs(trace.amplitude).max()) / (
        0.0018 / 4
    )


@pytest.mark.parametrize("wavelengths", [0.01, 0.125, 0.25, 0.5, 0.75])
def test_a_sine_swings_between_nothing_and_twice_the_half_space(wavelengths):
    assert layer_echo(wavelengths * 168.1 / 35, "sine") == approx(
        2 * abs(np.sin(2 * np.pi * wavelengths)), abs=0.03
    )


def test_a_pulse_sees_thin_layers_in_proportion():
    echoes = [
        layer_echo(thickness_m, "ricker") / thickness_m for thickness_m in (0.01, 0.1, 0.5, 1.0)
    ]
    assert echoes[1:3] == approx([echoes[0]] * 2, rel=0.1)
    assert echoes[3] > 0.65 * echoes[0]


def test_a_density_step_gives_fresnels_coefficient_at_its_time():
    trace = synthetic_trace(
        np.array([0, 20, 20 + 1e-6, 50]),
        np.array([500.0, 500, 917, 917]),
        np.zeros(4),
        100,
        "ricker",
        168.1,
    )
    ice = 299.792458 / 168.1
    firn = (1 + 500 / 917 * (ice ** (2 / 3) - 1)) ** 1.5
    assert trace.amplitude.min() == approx((firn - ice) / (firn + ice), rel=0.03)
    assert trace.twtt_ns[trace.amplitude.argmin()] == approx(40 * firn / 0.299792458, abs=0.35)
    assert not trace.conductivity_amplitude.any()
