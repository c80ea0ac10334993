"""Filters, gains and resampling, against their formulas."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.radar import processing
from firnline.geophysics.radar.processing import apply_gain
from firnline.geophysics.radar.radargram import Radargram
from firnline.geophysics.radar.traces import Traces
from support import small
from support.complaints import refused
from support.sections import pulse, section
from support.small import line

X = np.arange(60.0)
TIME_NS = 2.0 * np.arange(900)
REFUSED = {
    "band 80–60 MHz is empty": lambda: processing.band_pass(line(), 80, 60),
    "above the 250 MHz": lambda: processing.band_pass(line(), 260, 900),
    "60 traces into 1476": lambda: processing.space_evenly(line(), 0.04),
    "60 traces into 1\\.": lambda: processing.space_evenly(line(), 200),
}


def amplitude_of(line):
    return np.sqrt(2 * np.mean(line.amplitude[0, 200:700] ** 2))


def tone(frequency_mhz):
    wave = np.sin(2 * np.pi * frequency_mhz * TIME_NS / 1000)
    return replace(section(count=2), amplitude=Traces.of(np.tile(wave, (2, 1))))


def test_agc_does_not_raise_silence():
    line = small.line(count=2)
    faint = np.where(np.arange(900) < 300, 1, 1e-9) * np.sin(np.arange(900.0)) * np.ones((2, 1))
    line = replace(line, amplitude=Traces.of(faint), twtt_ns=2.0 * np.arange(900))
    found = apply_gain(line, True).amplitude[:][0]
    assert (found[:200].std(), found[500:].std()) == approx((1, 1e-3), rel=0.03)


def test_resampling_keeps_a_constant():
    own = replace(line(count=2), amplitude=Traces.of(np.ones((2, 300))))
    assert processing.resample_time(own, np.arange(0.5, 500, 1.3)).amplitude[:] == approx(1)


def test_an_arrival_in_the_second_half_of_a_record_is_no_direct_wave():
    found = [
        processing.direct_wave_ns(section((own, 9), count=9, samples=300)) for own in (250, 350)
    ]
    assert found == [approx(250, abs=1), None]


def test_even_spacing_starts_where_the_line_does_and_counts_what_it_leaves_out(heard):
    distance_m = np.where(X == 7, np.nan, 100.3 + X / 4)
    own = replace(line(distance_m=distance_m), amplitude=Traces.of(np.outer(X, np.ones(300))))
    found = processing.space_evenly(own, 1.25)
    assert found.amplitude[2:-1][:, 0] == approx(5 * np.arange(2, 12))
    assert "1 traces with no distance" in heard.warnings


@pytest.mark.parametrize(("mhz", "gain"), [(10, 1 / 257), (20, 0.5), (50, 0.995), (100, 0.5)])
def test_the_band_pass_halves_its_corners(mhz, gain):
    assert amplitude_of(processing.band_pass(tone(mhz))) == approx(gain, abs=0.002)


@pytest.mark.parametrize("mhz", [5, 12, 50])
def test_dewow_takes_off_the_mean_of_two_cycles(mhz):
    gain = 1 - np.sinc(mhz * 0.042) / np.sinc(mhz * 0.002)
    assert amplitude_of(processing.dewow(tone(mhz))) == approx(gain, abs=0.005)


def test_resampling_keeps_a_tone_and_invents_nothing_before_the_record():
    twtt_ns = np.arange(-50, 1500, 0.7)
    found = processing.resample_time(tone(50), twtt_ns).amplitude[0]
    inside = twtt_ns > 10
    assert found[inside] == approx(np.sin(np.pi * twtt_ns[inside] / 10), abs=0.005)
    assert not found[twtt_ns < -2].any()
    uneven = replace(tone(50), twtt_ns=TIME_NS + 3 * (TIME_NS > 1000))
    assert processing.evenly_sampled(uneven).twtt_ns == approx(np.arange(0, 1801.9, 2))


def test_time_zero_moves_the_surface_too():
    line = section((300, 1), count=2, noise=0, surface_twtt_ns=np.full(2, 300.0))
    found = processing.set_time_zero(line, 41)
    assert found.amplitude[0] == approx(pulse(found.twtt_ns - 259), abs=0.005)
    assert (found.surface_twtt_ns[0], found.zero_ns, found.twtt_ns[-1]) == (259, 41, 1756)
    for zero_ns in (1798, -2000):
        with pytest.raises(FirnlineError, match="outside its record"):
            processing.set_time_zero(line, zero_ns)


def test_the_background_fades_out_a_cycle_after_the_direct_waves():
    ones = Traces.of(np.ones((2, 900)))
    line = replace(section(count=2, antenna_separation_m=2.99792458), amplitude=ones)
    found = processing.remove_background(line.after("time_zero", "set")).amplitude[0]
    assert found[[0, 30, 35, 40, 800]] == approx([0, 0, 0.5, 1, 1], abs=1e-5)


def test_the_spreading_gain_comes_off_exactly():
    line = section(count=2)
    gained = processing.apply_gain(line)
    assert gained.amplitude[0] == approx(line.amplitude[0] * np.maximum(TIME_NS / 20, 1))
    back = processing.without_gain(processing.apply_gain(gained))
    assert (back.amplitude[0], back.history) == (approx(line.amplitude[0], rel=1e-5), ())


def test_even_spacing_interpolates_everything_along_the_line():
    distance_m = 7 + np.cumsum(np.random.default_rng(0).uniform(0.2, 1.5, 80))
    known = {"elevation_m": 2 * distance_m, "time_s": 3 * distance_m, "surface_twtt_ns": distance_m}
    line = section(count=80, samples=2, distance_m=distance_m, **known)
    line = replace(line, amplitude=Traces.of(np.outer(distance_m, [1, 5])))
    even = processing.space_evenly(line, 2)
    at_m = even.distance_m[1:-1]
    assert even.distance_m == approx(distance_m[0] + 2 * np.arange(round(line.length_m / 2) + 1))
    found = even.elevation_m, even.time_s, even.surface_twtt_ns, even.amplitude[:, 1]
    assert np.array(found)[:, 1:-1] == approx(np.outer([2, 3, 1, 5], at_m), rel=1e-5)
    assert (processing.is_evenly_spaced(even), processing.is_evenly_spaced(line)) == (True, False)


@pytest.mark.parametrize("reason", REFUSED)
def test_an_impossible_band_or_spacing_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()


@pytest.mark.parametrize(("frequency_mhz", "window"), [(100, 11), (10, 101)])
def test_dewow_takes_off_the_running_mean_of_a_trace_whose_ends_are_held(frequency_mhz, window):
    trace = np.random.default_rng(0).normal(500, 30, 300).astype("f")
    line = Radargram.new(
        "", Traces.of(trace[None]), 2.0 * np.arange(300), frequency_mhz=frequency_mhz
    )
    mean = np.convolve(np.pad(trace, window // 2, "edge"), np.ones(window) / window, "valid")
    assert processing.dewow(line).amplitude[0] == approx(trace - mean, abs=1e-3)
