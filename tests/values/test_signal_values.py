"""Filters and processing steps, against their formulas."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar import hyperbola, processing, signal
from firnline.geophysics.radar.migration import phase_shift, stolt
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.radar.recipe import Recipe, process
from support.sections import DIRECT, pulse, section

TIME_NS = 2.0 * np.arange(900)


def tone(frequency_mhz):
    wave = np.sin(2 * np.pi * frequency_mhz * TIME_NS / 1000)
    return replace(section(count=2), amplitude=Traces.of(np.tile(wave, (2, 1))))


def amplitude_of(line):
    return np.sqrt(2 * np.mean(line.amplitude[0, 200:700] ** 2))


@pytest.mark.parametrize(("mhz", "gain"), [(10, 1 / 257), (20, 0.5), (50, 0.995), (100, 0.5)])
def test_the_band_pass_halves_its_corners(mhz, gain):
    assert amplitude_of(processing.band_pass(tone(mhz))) == approx(gain, abs=0.002)


@pytest.mark.parametrize("mhz", [5, 12, 50])
def test_dewow_takes_off_the_mean_of_two_cycles(mhz):
    gain = 1 - np.sinc(mhz * 0.042) / np.sinc(mhz * 0.002)
    assert amplitude_of(processing.dewow(tone(mhz))) == approx(gain, abs=0.005)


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


@pytest.mark.parametrize("start_ns", [0, 60])
def test_migration_leaves_level_layers_as_they_are(start_ns):
    traces = np.tile(pulse(TIME_NS[:200] - 80) + 0.5 * pulse(TIME_NS[:200] - 300), (300, 1))
    velocity = np.interp(TIME_NS[:200], (0, 150), (220, 170))
    for found in (
        stolt(traces, 2, 1, 170, start_ns),
        phase_shift(traces, 2, 1, velocity, start_ns),
    ):
        assert found[150] == approx(traces[0], abs=0.02)


def test_a_recipe_chooses_its_migration():
    line, depth_m = section(DIRECT, count=20, samples=200), np.r_[0, 100.0]
    model = VelocityModel.from_velocity(depth_m, np.r_[200.0, 200], np.ones(2))
    for migration, given, details in (
        ("auto", None, "Stolt, 160.0"),
        ("stolt", model, "Stolt, 200.0"),
        ("auto", model, "phase shift, 200.0 to"),
        ("phase_shift", None, "phase shift, 160.0 to"),
    ):
        recipe = Recipe(migration=migration, velocity_m_us=160, platform="ground")
        assert process(line, recipe, given).details_of("migration")[0].startswith(details)
    steps = [entry.partition(":")[0] for entry in process(line, Recipe(spacing_m=2)).history]
    assert " ".join(steps) == "dewow bandpass time_zero surface background spacing migration gain"


def test_a_hyperbola_through_two_clicks_and_its_fit():
    def twtt_ns(x_m):
        return (np.hypot(x_m - 98, 30) + np.hypot(x_m - 102, 30)) / 0.16

    known = {"antenna_separation_m": 4, "history": ("time_zero: set",)}
    line = section((twtt_ns(np.arange(200)), 1), count=200, noise=0.02, **known)
    start = hyperbola.through(line, (100, twtt_ns(100)), (130, twtt_ns(130)))
    found = hyperbola.fitted(line, replace(start, velocity_m_us=157, apex_m=100.5))
    for own in (start, found):
        assert (own.apex_m, own.depth_m, own.velocity_m_us) == approx((100, 30, 160), rel=0.003)
    assert found.velocity_sd_m_us == approx(3.2, rel=0.02)
    with pytest.raises(FirnlineError, match="No hyperbola fits"):
        hyperbola.through(line, (100, 400), (130, 410))
    with pytest.raises(FirnlineError, match="not migrated"):
        hyperbola.through(line.after("migration", "done"), (100, 400), (130, 550))
