"""Reflections are picked and timed on a gather where they were put."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import reflections
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.direct_waves import Arrival
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.cdp.spectra import Spectra
from firnline.geophysics.firn.ice import Ice
from support.gathers import gather as simulated
from support.moveout import gather_of, record_of

OFFSET_M, TIME_NS = np.linspace(2, 48, 24), np.arange(600.0)
ECHO_NS = np.hypot(300, 5 * OFFSET_M)


def gather_with(*waves, **known):
    return gather_of(OFFSET_M, record_of(*waves), **known)


def timed(gather, *guesses, stretch=0.5, kind="semblance", interval_m_us=(1, 2000)):
    """The picks from a spectrum with a peak at each guess of time and velocity."""
    guesses = guesses or [(300, 200)]
    velocity_m_us = np.unique([1, *(own for _, own in guesses), 2000])
    image = np.full((len(velocity_m_us), gather.record.signal.shape[1]), 1e-4)
    for time_ns, own in guesses:
        image[velocity_m_us == own, time_ns] = 0.9
    spectra = Spectra(velocity_m_us, np.arange(image.shape[1]), image, image, image, 24)
    return reflections.pick_reflections(
        gather, gather.record, spectra, kind, interval_m_us, stretch
    )


def test_moveout_terms_give_a_hyperbola_back_and_the_bend_as_an_rms_time():
    offset_m = np.linspace(2, 40, 20)
    time_ns = np.hypot(200, 5 * offset_m)
    basis, fitting = reflections.moveout_terms(offset_m, time_ns)
    assert fitting @ time_ns**2 == approx([40000, 25, 0], abs=1e-6)
    bent_ns = np.sqrt(basis @ [40000, 25, 0.1]) - time_ns
    assert np.sqrt(np.mean(bent_ns**2)) == approx(0.1, rel=1e-3)
    assert bent_ns[-1] > 0
    assert reflections.mute_offset_m(400, 200, 0.25) == approx(60)
    member, rms_m = reflections.offset_bins(np.arange(1.0, 99), 48)
    assert (member.tolist(), rms_m[1]) == (np.repeat(range(24), 2).tolist(), approx(12.5**0.5))


def test_offsets_are_binned_evenly_and_never_too_few():
    member, offset_m = reflections.offset_bins(np.arange(1.0, 100), 48)
    assert member.tolist() == np.repeat(np.arange(24), 2).tolist()
    assert offset_m[:2] == approx(np.sqrt([2.5, 12.5]))
    assert reflections.offset_bins(OFFSET_M, 1)[1] == approx(OFFSET_M[:4])


def test_the_direct_waves_are_muted_and_echoes_evened_out():
    air, surface = Arrival(20, 100, 1, 1), Arrival(60, 200, 1, 1)
    steady = gather_with((ECHO_NS, 1), air=air, surface=surface)
    fading = np.exp(-TIME_NS / 300 + 2j * np.pi * TIME_NS / 10) * np.ones((24, 1))
    found = reflections.reflections_only(
        replace(steady, record=replace(steady.record, signal=fading))
    )
    live = found.signal != 0
    assert np.flatnonzero(np.diff(1 * live[0])).tolist() == [32, 47, 72]
    assert np.flatnonzero(np.diff(1 * live[-1])).tolist() == [132, 247, 272]
    assert np.abs(found.signal[0, 150:450]) == approx(1, abs=0.005)


def test_a_clean_echo_is_timed_from_a_rough_guess_with_the_least_errors():
    found = timed(gather_with((ECHO_NS + 20, 1), start_ns=-20), (302, 198))
    assert np.r_[found.twtt_ns, found.velocity_m_us, found.bend_ns] == approx(
        (300, 200, 0), abs=0.03
    )
    assert (found.max_offset_m, found.semblance) == (48, 0.9)
    design = np.column_stack([300 / ECHO_NS, -((1000 * OFFSET_M) ** 2) / 200**3 / ECHO_NS])
    zero_sd_ns, velocity_sd = 0.02 * np.sqrt(np.diag(np.linalg.inv(design.T @ design)))
    static_ns = np.hypot(0.06 / 24**0.5, 0.1)
    assert found.twtt_sd_ns == approx(np.hypot(zero_sd_ns, static_ns), rel=0.002)
    assert found.velocity_sd_m_us == approx(
        np.hypot(velocity_sd, 100 * static_ns / ECHO_NS.mean()), rel=0.01
    )
    assert found.bend_sd_ns == approx(0.02 * np.sqrt(1 + 1 / 24), rel=0.005)


def test_scatter_raises_an_echos_errors_until_it_is_no_echo():
    zigzag = (-1.0) ** np.arange(24)
    found = timed(gather_with((ECHO_NS + 0.5 * zigzag, 1)))
    scatter_ns = 0.5 * np.sqrt(24 / 21)
    assert found.bend_sd_ns == approx(scatter_ns / 24**0.5, rel=0.05)
    assert found.twtt_sd_ns == approx(np.sqrt(0.01 + (9 + 2) * scatter_ns**2 / 24), rel=0.05)
    assert timed(gather_with((ECHO_NS + 1.3 * zigzag, 1)))
    assert not timed(gather_with((ECHO_NS + 1.6 * zigzag, 1)))


def test_an_echo_must_last_over_enough_traces_and_may_change_its_sign():
    whole, far = gather_with((ECHO_NS, 1)), OFFSET_M > 33
    assert timed(whole, stretch=np.hypot(1, 5 * 21 / 300) - 1).max_offset_m == 20
    assert [len(timed(whole, stretch=np.hypot(1, x / 60) - 1)) for x in (11, 13)] == [0, 1]
    # One that fades is tried again at a stretch of 0.2, which reaches 39.8 m.
    for far_size, reach_m in ((0.1, 38), (0.14, 48)):
        assert timed(gather_with((ECHO_NS, np.where(far, far_size, 1)))).max_offset_m == reach_m
    turning = timed(gather_with((ECHO_NS, np.where(far, -1, 1))), kind="ab_semblance")
    assert (turning.velocity_m_us, turning.max_offset_m) == (approx([200], abs=0.05), 48)
    for velocity, count in ((1200, 0), (1000, 1)):
        flat = gather_with((np.hypot(300, 1000 * OFFSET_M / velocity), 1))
        assert len(timed(flat, (300, velocity))) == count


@pytest.mark.parametrize("side", [-1, 1])
def test_a_reflection_is_timed_only_on_traces_that_hold_all_of_it(side):
    record = record_of((ECHO_NS, 1))
    muted = (side * (TIME_NS - ECHO_NS[:, None]) > 4) & (OFFSET_M > 30)[:, None]
    found = timed(gather_of(OFFSET_M, replace(record, signal=record.signal * ~muted)))
    assert np.r_[found.velocity_m_us, found.max_offset_m] == approx([200, 30], abs=0.1)


@pytest.mark.parametrize("kind", ["semblance", "ab_semblance", "stacked_amplitude"])
def test_peaks_of_a_spectrum_count_if_they_are_coherent_loud_and_within_it(kind):
    semblance, amplitude = np.full((2, 5, 600), 1e-4)
    peaks = {150: (2, 0.5, 1), 156: (3, 0.6, 0.5), 220: (1, 0.9, 1), 290: (0, 0.9, 1)}
    peaks |= {360: (2, 0.29, 1), 430: (2, 0.9, 0.015), 480: (3, 0.34, 1)}
    for column, (row, *own) in peaks.items():
        semblance[row, column], amplitude[row, column] = own
    spectra = Spectra(np.r_[198:203.0], TIME_NS, semblance, semblance, amplitude, 24)
    # Each peak has its echo, so the spectrum alone decides.
    gather = gather_with(*((np.hypot(t, 5 * OFFSET_M), 1) for t in peaks if t != 156))
    found = reflections.pick_reflections(gather, gather.record, spectra, kind, (99, 299), 0.5)
    count = 2 if kind == "ab_semblance" else 3  # its trend fits more of the noise
    assert found.twtt_ns == approx([150, 220, 480][:count], abs=0.1)
    assert found.semblance == approx([0.5, 0.9, 0.34][:count])


@pytest.mark.parametrize(("semblance", "count"), [(0.3, 0), (0.345, 1)])
def test_a_lone_peak_must_beat_the_best_of_the_noise(semblance, count):
    image = np.full((41, 600), 1e-4)
    image[20, 300] = semblance
    spectra = Spectra(np.r_[180:221.0], TIME_NS, image, image, image, 99)
    assert (image.size / 36 * (1 - semblance) ** 23 < 0.05) == count
    gather = gather_with((ECHO_NS, 1))
    found = reflections.pick_reflections(
        gather, gather.record, spectra, "semblance", (99, 299), 0.5
    )
    assert found.twtt_ns == approx([300] * count, abs=0.1)


@pytest.mark.parametrize(("interval", "kept"), [(150, 3), (135, 2), (193, 3), (215, 2)])
def test_a_reflection_is_kept_if_its_interval_velocity_is_possible_within_errors(interval, kept):
    last = np.sqrt((170**2 * 2000 + interval**2 * 200) / 2200)
    echoes = (1000, 170), (2000, 170), (2200, last)
    record = record_of(*((np.hypot(t, 1000 * OFFSET_M / v), 1) for t, v in echoes), samples=2300)
    gather = gather_of(OFFSET_M, record)
    assert len(timed(gather, *echoes)) == 3
    assert len(timed(gather, *echoes, interval_m_us=(152, 192))) == kept


@pytest.mark.parametrize(("gap_ns", "count"), [(7.5, 1), (8.5, 2)])
def test_reflections_within_a_cycle_are_one(gap_ns, count):
    # The pulses are short enough to be timed apart.
    echoes = ((np.hypot(t, 5 * OFFSET_M), 1) for t in (500, 500 + gap_ns))
    found = timed(gather_of(OFFSET_M, record_of(*echoes, width=0.2)), (498, 200), (510, 200))
    assert len(found) == count


@pytest.mark.parametrize("crossing", [0.3, 0.5, 0.7])
def test_an_echo_that_changes_sign_keeps_its_velocity_under_plain_semblance(crossing):
    def fading(offset_m):
        return 1.5 * (crossing - offset_m / 250).clip(-0.7, 0.7)

    line = simulated("hempel", 1, 0.05, velocity=0.165, depths=[100, 200, 400], amplitudes=fading)[
        0
    ]
    assert analyse(prepare_gather(line), "ice", Ice()).picks.velocity_m_us == approx(
        [165] * 3, abs=0.6
    )
