"""Wavelets and synthetic traces, against closed forms."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cores.synthetic import synthetic_trace, thin_layer_coefficient, wavelet


@pytest.mark.parametrize("kind", ["ricker", "monopulse", "sine"])
def test_each_wavelet_has_unit_height_at_its_frequency(kind):
    pulse = wavelet(kind, np.arange(-50, 50, 0.01))
    assert np.abs(pulse).max() == approx(1, abs=0.002)
    assert np.abs(np.fft.rfft(pulse)).argmax() == 100


def test_each_wavelet_has_its_shape_and_unit_height():
    cycles = np.linspace(-10, 10, 4001)
    for kind, sign in (("ricker", 1), ("monopulse", -1), ("burst", 1)):
        pulse = wavelet(kind, cycles)
        assert pulse.max() == approx(1, abs=1e-3) and pulse[::-1] == approx(sign * pulse)
        assert np.abs(np.fft.rfft(pulse, 20_000)).argmax() / 100 == approx(1, abs=0.02)
    assert wavelet("burst", np.r_[0.5, 5]) == approx([-1, np.exp(-1)], rel=1e-3)


def test_a_step_in_conductivity_reflects_a_quarter_of_its_loss_tangent():
    depth_m = np.arange(20, 60, 0.01)
    found = synthetic_trace(
        depth_m, 917 + 0 * depth_m, 10.0 * (depth_m > 40), 100, "sine", 168, 250
    )
    tangent = 1e-5 / (2e8 * np.pi * 8.854e-12) * (168 / 299.79) ** 2
    middle = np.average(np.arange(len(found.envelope)), weights=found.envelope**2)
    assert found.envelope.max() == approx(tangent / 4, rel=0.02)
    assert found.twtt_ns[round(middle)] == approx(250 + 20 / 0.084, abs=1)
    assert np.interp([250, 250 + 20 / 0.084, 750], found.twtt_ns, found.depth_m) == approx(
        [20, 40, 62], abs=0.01
    )
    assert found.twtt_ns[0] == approx(170, abs=1)
    assert np.abs(found.density_amplitude).max() < 0.01 * found.envelope.max()


def test_a_thin_layers_echo_is_as_in_hempels_first_figure():
    def echo(kind, *thickness_m):
        return thin_layer_coefficient(np.array(thickness_m), kind, 35, 168.1, 0.0018)

    wave_m, half_space = 168.1 / 35, 0.0018 / 4
    thickness_m = np.linspace(0, wave_m, 9)
    by_equation_a1 = 0.0018 / 2 * np.abs(np.sin(2 * np.pi * thickness_m / wave_m))
    assert echo("endless", *thickness_m) == approx(by_equation_a1, abs=1e-6)
    for kind in ("gaussian", "ricker"):
        assert echo(kind, 0.2) / echo(kind, 0.1) == approx(2, rel=0.03)
        assert echo(kind, 2.2, 6) == approx(half_space, rel=0.02)
