"""Pulses and their frequency."""

import numpy as np
import pytest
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


@pytest.mark.parametrize("frequency_mhz", [35, 140])
def test_a_record_that_starts_on_its_direct_wave_keeps_its_frequency(frequency_mhz):
    cycles = np.arange(4000) / 8
    ricker = (1 - 2 * (np.pi * (cycles[:33] - 2)) ** 2) * np.exp(
        -((np.pi * (cycles[:33] - 2)) ** 2)
    )
    spikes = np.random.default_rng(0).normal(size=(5, 4016)) * np.exp(-np.arange(4016) / 800)
    spikes[:, 16] = 3000
    traces = np.array([np.convolve(row, ricker, "same")[16:] for row in spikes])
    assert dominant_frequency_mhz(traces, 125 / frequency_mhz) == approx(frequency_mhz, rel=0.25)
