"""Velocity spectra of one clean echo."""

import numpy as np
from pytest import approx

from firnline.geophysics.cdp.spectra import trial_velocities, velocity_spectra
from support.sections import pulse


def test_semblance_amplitude_and_fold_of_one_clean_echo():
    offset_m, time_ns = np.linspace(2, 40, 20), np.arange(600.0)
    traces = 3 * pulse(time_ns - np.hypot(200, 5 * offset_m)[:, None]) + 1e-9
    found = velocity_spectra(traces, time_ns, offset_m, np.r_[170.0, 200], 20, 0.25)
    at = np.abs(found.twtt_ns - 200).argmin()
    assert found.semblance[:, at] == approx([0.2, 1], abs=0.12)
    assert found.fold[:, at] == approx([12, 15], abs=1)
    rms = 3 * np.sqrt(np.mean(pulse(np.linspace(-10.5, 10.5, 99)) ** 2))
    assert found.stacked_amplitude[1, at] == approx(rms, rel=0.1)
    slowness = 1 / trial_velocities(100, 200, 100, 10)
    assert (slowness[0], slowness[-1], len(slowness)) == approx((0.01, 0.005, 225))


def test_a_dense_gather_has_the_spectra_of_a_plain_scan():
    offset_m, time_ns = 20 + np.arange(200) / 4, 2.0 * np.arange(400)
    late = (time_ns - np.hypot(400, offset_m[:, None] / 0.17)) / 20
    traces = np.cos(2 * np.pi * late) * np.exp(-(late**2)) * (1 - offset_m[:, None] / 70)
    traces = (traces + 1e-6) * (offset_m < 65)[:, None]
    found = velocity_spectra(traces, time_ns, offset_m, np.r_[150.0, 170, 200], 20)
    at = 1, np.argmin(np.abs(found.twtt_ns - 400))
    size = 1 - offset_m[offset_m < 65] / 70
    assert found.fold[at] == 180 and found.ab_semblance[at] > 0.85
    assert found.semblance[at] == approx(size.mean() ** 2 / np.mean(size**2), rel=0.1)
