from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.signal import hilbert

import firnline
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar import processing, traces
from firnline.geophysics.radar.migration import migrate_phase_shift, migrate_stolt, stolt
from firnline.geophysics.radar.recipe import Recipe, process
from support.sections import pulse, section


def peak_ns(line, trace, after_ns=0):
    envelope = np.abs(hilbert(np.asarray(line.amplitude)[trace])) * (line.twtt_ns > after_ns)
    weight = np.maximum(envelope - 0.7 * envelope.max(), 0)
    return np.average(line.twtt_ns, weights=weight)


@pytest.mark.parametrize("separation_m", [0.0, 4.0, 20.0])
def test_time_zero_allows_for_the_antenna_separation(separation_m):
    line = section(
        (83.3 + separation_m / 0.2998, 30),
        (83.3 + 700, 1),
        noise=0.01,
        antenna_separation_m=separation_m,
    )
    assert peak_ns(process(line, Recipe(migration="none")), 300, 300) == approx(700, abs=0.3)


def test_without_a_direct_wave_time_zero_is_kept(heard):
    assert peak_ns(process(section((1300, 1)), Recipe()), 300) == approx(1300, abs=1)
    assert "no direct wave" in heard.warnings


def test_filters_remove_wow_and_hum_and_shift_nothing():
    clean = section((601, 1), noise=0, count=3)
    dirt = 50 + 40 * np.exp(-clean.twtt_ns / 400) + np.sin(2 * np.pi * 0.22 * clean.twtt_ns)
    line = replace(clean, amplitude=clean.amplitude.map(lambda block: block + dirt))
    line = processing.band_pass(processing.dewow(line))
    assert np.corrcoef(line.amplitude[:][0, 30:-30], clean.amplitude[:][0, 30:-30])[0, 1] > 0.98
    assert peak_ns(line, 0, 100) == approx(601, abs=0.1)


def test_background_removal_spares_a_flat_layer_unless_told():
    line = section((30, 20), (500, 1), noise=0.01)
    spared, erased = (
        np.asarray(processing.remove_background(line, whole).amplitude) for whole in (False, True)
    )
    assert np.abs(spared[:, :25]).max() < 0.1
    assert spared[:, 250].mean() == approx(1, abs=0.01)
    assert np.abs(erased).max() < 0.1


def test_even_spacing_stacks_a_stop_and_keeps_positions():
    distance_m = np.r_[
        np.arange(100.0), np.full(400, 100.0), 100 + np.cumsum(np.tile([0.8, 1.2], 50))
    ]
    line = section(
        (300 + distance_m, 1), distance_m=distance_m, elevation_m=distance_m / 10, noise=0.05
    )
    even = processing.space_evenly(line)
    assert even.distance_m == approx(np.arange(201.0))
    assert even.elevation_m == approx(even.distance_m / 10)
    traces = np.asarray(even.amplitude)
    assert traces[100, 400:].std() < 0.1 * traces[50, 400:].std()
    assert peak_ns(even, 151) == approx(451, abs=1)


def test_stolt_puts_a_dipping_plane_where_it_is():
    x_m, dip = np.arange(600) * 0.5, np.radians(25)
    depth_m = 20 + x_m * np.tan(dip)
    line = migrate_stolt(
        section((2 * depth_m * np.cos(dip) / 0.168, 1), spacing_m=0.5, noise=0), 168.0
    )
    for trace in (100, 250, 400):
        assert peak_ns(line, trace) * 0.084 == approx(depth_m[trace], abs=0.05)


def test_stolt_matches_its_plain_formula():
    traces = pulse(2.0 * np.arange(96) - np.hypot(100, 10 * (np.arange(24)[:, None] - 12)))
    omega, k = 2 * np.pi * np.fft.rfftfreq(192, 2.0), 2 * np.pi * np.fft.fftfreq(60, 1.0)
    source = np.hypot(omega, 0.084 * k[:, None])
    exact = np.einsum(
        "kt,kwt->kw",
        np.fft.fft(traces, 60, axis=0),
        np.exp(-1j * source[..., None] * 2.0 * np.arange(96)),
    )
    exact *= np.divide(omega, source, out=np.ones_like(source), where=source > 0) * (
        source < omega[-1]
    )
    expected = np.fft.irfft(np.fft.ifft(exact, axis=0), 192)[:24, :96]
    assert (
        np.abs(stolt(traces.astype(np.float32), 2.0, 1.0, 168.0) - expected).max()
        < 0.02 * expected.max()
    )


@pytest.mark.parametrize("depth_m", [25.0, 110.0])
def test_phase_shift_focuses_a_point_in_and_under_firn(depth_m):
    z = np.arange(0, 200, 0.05)
    velocity = 168 + 65 * np.clip(1 - z / 60, 0, 1) ** 2
    slab = velocity[z < depth_m] / 1000
    sine = np.linspace(0, 0.93 / slab[0], 200)[:, None] * slab
    offset_m, time_ns = (np.sum(0.05 * f / np.sqrt(1 - sine**2), axis=1) for f in (sine, 2 / slab))
    arrival_ns = np.interp(np.abs(np.arange(600) - 300) * 0.5, offset_m, time_ns, right=1e5)
    line = section((arrival_ns, 1), spacing_m=0.5, noise=0)
    focused = migrate_phase_shift(line, VelocityModel.from_velocity(z, velocity, 0 * z))
    energy = np.sum(np.asarray(focused.amplitude) ** 2, axis=1)
    assert energy[297:304].sum() > 0.85 * energy.sum()
    assert peak_ns(focused, 300) == approx(time_ns[0], abs=1.5)
    blurred = np.sum(np.asarray(migrate_stolt(line, 168.0).amplitude) ** 2, axis=1)
    assert blurred[297:304].sum() < 0.6 * blurred.sum()


def test_a_step_is_not_repeated_unasked(heard):
    once = process(section((40, 20), (700, 1), count=60), Recipe())
    assert process(once, Recipe()).history == once.history
    assert "migration was done before" in heard.notes
    twice = process(once, Recipe(repeat=True))
    assert len(twice.history) == 2 * len(once.history) - 1  # the surface is settled once


def test_the_block_size_does_not_matter(monkeypatch):
    x = np.arange(3000)
    line = section(
        (40, 20),
        (400 + 60 * np.sin(x / 90), 1),
        count=3000,
        samples=300,
        distance_m=x + 0.2 * np.sin(x),
    )
    whole = np.asarray(process(line, Recipe()).amplitude)
    monkeypatch.setattr(traces, "BLOCK_SAMPLES", 2**12)
    assert np.std(np.asarray(process(line, Recipe()).amplitude) - whole) < 0.01 * whole.std()


def test_dewow_alone_takes_off_the_offset_and_the_slow_decay():
    clean = section((601, 1), noise=0, count=3)
    wow = 50 + 40 * np.exp(-clean.twtt_ns / 400)
    line = replace(clean, amplitude=clean.amplitude.map(lambda block: block + wow))
    only_dewow = Recipe(False, bandpass=False, background="none", gain="none", migration="none")
    dewowed = process(line, only_dewow).amplitude[0]
    assert dewowed[30:-30] == approx(clean.amplitude[0][30:-30], abs=0.1)


def test_agc_evens_out_echoes_and_the_spreading_gain_grows_with_time():
    line = section((300, 100), (1300, 1), noise=0, count=3)
    early, late = processing.apply_gain(line, automatic=True).amplitude[0][[150, 650]]
    # A lone pulse fills this share of a window of 20 cycles.
    assert (
        early
        == approx(late, rel=1e-3)
        == approx(np.mean(pulse(np.arange(-200, 200)) ** 2) ** -0.5, rel=0.02)
    )
    gained = processing.apply_gain(line)
    assert gained.amplitude[0][[150, 650]] == approx([100 * 300 / 20, 1300 / 20])
    assert processing.without_gain(gained).amplitude[0] == approx(line.amplitude[0])


def point_echo(velocity_m_us, start_ns=0.0):
    arrival_ns = np.hypot(900, 2000 * (np.arange(400) - 200) * 0.5 / velocity_m_us)
    line = section((arrival_ns - start_ns, 1), count=400, samples=600, spacing_m=0.5, noise=0)
    return replace(line, twtt_ns=line.twtt_ns + start_ns)


def focus(line):
    energy = np.sum(np.asarray(line.amplitude) ** 2, axis=1)
    return energy[197:204].sum() / energy.sum()


@pytest.mark.parametrize("migration", ["stolt", "phase_shift"])
def test_migration_uses_the_velocity_that_it_is_given(migration):
    given = {"time_zero": False, "background": "none", "gain": "none", "platform": "ground"}
    line, ice = point_echo(140.0), firnline.Ice(140)
    assert focus(firnline.process_radar([line], migration=migration, ice=ice, **given)[0]) > 0.9
    assert focus(firnline.process_radar([line], migration=migration, **given)[0]) < 0.3


def test_migration_counts_time_from_zero_when_the_record_starts_late():
    line = point_echo(168.0, start_ns=500)
    z = np.array([0.0, 70, 90, 300])
    slower_below = VelocityModel.from_velocity(z, np.array([168.0, 168, 168, 150]), 0 * z)
    for migrated in (migrate_stolt(line, 168.0), migrate_phase_shift(line, slower_below)):
        assert focus(migrated) > 0.9
        assert peak_ns(migrated, 200) == approx(900, abs=1)
