"""Pulses and their frequency."""

import numpy as np
from pytest import approx

from firnline.geophysics.radar import processing, signal
from firnline.geophysics.radar.signal import dominant_frequency_mhz
from support.sections import pulse, section

TIME_NS = 2.0 * np.arange(900)


def test_silence_has_a_cycle_of_eight_samples():
    assert dominant_frequency_mhz(np.zeros((3, 100)), 2.5) == 50


def test_pulses_and_their_frequency():
    trough_ns = np.sqrt(1.5) / np.pi * 20
    assert signal.ricker(np.r_[0, trough_ns], 50) == approx([1, -2 * np.exp(-1.5)])
    wave = pulse(TIME_NS - 900)
    assert np.abs(signal.analytic(wave, 10)) == approx(
        np.exp(-(((TIME_NS - 900) / 11) ** 2)), abs=0.02
    )
    line = section((300, 5), (900, 1), count=20, frequency_mhz=np.nan)
    assert processing.period_ns(line) == approx(20, rel=0.06)
    assert processing.period_ns(line.after("detection", "simulated")) == 8
