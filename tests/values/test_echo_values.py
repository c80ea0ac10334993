"""Direct waves and reflections are found on a gather where they were put."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import gather as gathers
from firnline.geophysics.cdp import offsets, reflections
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.direct_waves import Arrival, Record, straight_arrivals
from firnline.geophysics.cdp.spectra import Spectra
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.radar.radargram import Traces
from support import small

C = 0.299792458
OFFSET_M, TIME_NS = np.linspace(2, 48, 24), np.arange(600.0)
ECHO_NS = np.hypot(300, 5 * OFFSET_M)


def gather_of(*waves, **known):
    """Each wave is its times and its strength on the traces. A cycle is 10 ns."""
    signal = 0
    for time_ns, strength in waves:
        cycles = (TIME_NS - time_ns[:, None]) / 10
        signal += np.reshape(strength, (-1, 1)) * np.exp(-(cycles**2) + 2j * np.pi * cycles)
    record = Record(signal + 1e-9, np.linspace(0, 1, 24), 1.0, 10.0)
    return replace(gathers.Gather(record, OFFSET_M, 0, 0, 0, 0, None, None), **known)


def timed(gather, guess=(300, 200, 0.9), stretch=0.5, any_sign=False):
    row = reflections._timed(gather, gather.record, guess, stretch, any_sign)
    return row and reflections.Reflections(*np.array(row)[:, None])


def test_a_straight_wave_is_found_on_its_own_samples():
    (found,) = (
        own
        for own in straight_arrivals(gather_of((30 + np.linspace(0, 138, 24), 7)).record)
        if own.coherence > 0.8
    )
    assert (found.first_ns, found.moveout_ns, found.strength) == approx((30, 138, 7))


def test_a_clean_echo_is_timed_from_a_rough_guess_with_the_least_errors():
    found = timed(gather_of((ECHO_NS + 20, 1), start_ns=-20), (302, 198, 0.9))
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
    found = timed(gather_of((ECHO_NS + 0.5 * zigzag, 1)))
    scatter_ns = 0.5 * np.sqrt(24 / 21)
    assert found.bend_sd_ns == approx(scatter_ns / 24**0.5, rel=0.05)
    assert found.twtt_sd_ns == approx(np.sqrt(0.01 + (9 + 2) * scatter_ns**2 / 24), rel=0.05)
    assert timed(gather_of((ECHO_NS + 1.3 * zigzag, 1)))
    assert not timed(gather_of((ECHO_NS + 1.6 * zigzag, 1)))


def test_an_echo_must_last_over_enough_traces_and_may_change_its_sign():
    whole, far = gather_of((ECHO_NS, 1)), OFFSET_M > 33
    assert timed(whole, stretch=np.hypot(1, 5 * 21 / 300) - 1).max_offset_m == 20
    assert [bool(timed(whole, stretch=np.hypot(1, x / 60) - 1)) for x in (11, 13)] == [False, True]
    assert [bool(timed(gather_of((ECHO_NS, np.where(far, a, 1))))) for a in (0.1, 0.14)] == [0, 1]
    turning = gather_of((ECHO_NS, np.where(far, -1, 1)))
    assert timed(turning, any_sign=True).velocity_m_us == approx(200, abs=0.05)
    for velocity, is_timed in ((1200, False), (1000, True)):
        flat = gather_of((np.hypot(300, 1000 * OFFSET_M / velocity), 1))
        assert bool(timed(flat, (300, velocity, 1))) == is_timed


def test_offsets_are_binned_evenly_and_never_too_few():
    member, offset_m = reflections.offset_bins(np.arange(1.0, 100), 48)
    assert member.tolist() == np.repeat(np.arange(24), 2).tolist()
    assert offset_m[:2] == approx(np.sqrt([2.5, 12.5]))
    assert reflections.offset_bins(OFFSET_M, 1)[1] == approx(OFFSET_M[:4])


def test_the_direct_waves_are_muted_and_echoes_evened_out():
    air, surface = Arrival(20, 100, 1, 1), Arrival(60, 200, 1, 1)
    steady = gather_of((ECHO_NS, 1), air=air, surface=surface)
    fading = np.exp(-TIME_NS / 300 + 2j * np.pi * TIME_NS / 10) * np.ones((24, 1))
    found = reflections.reflections_only(
        replace(steady, record=replace(steady.record, signal=fading))
    )
    live = found.signal != 0
    assert np.flatnonzero(np.diff(1 * live[0])).tolist() == [32, 47, 72]
    assert np.flatnonzero(np.diff(1 * live[-1])).tolist() == [132, 247, 272]
    assert np.abs(found.signal[0, 150:450]) == approx(1, abs=0.005)


@pytest.mark.parametrize("kind", ["semblance", "ab_semblance", "stacked_amplitude"])
def test_peaks_of_a_spectrum_count_if_they_are_coherent_loud_and_within_it(kind):
    semblance, amplitude = np.full((2, 5, 400), 1e-4)
    peaks = {50: (2, 0.5, 1), 56: (3, 0.4, 0.5), 120: (1, 0.9, 1), 190: (0, 0.9, 1)}
    peaks |= {260: (2, 0.29, 1), 330: (2, 0.9, 0.015), 380: (3, 0.34, 1)}
    for column, (row, *own) in peaks.items():
        semblance[row, column], amplitude[row, column] = own
    spectra = Spectra(np.r_[160:210:10], TIME_NS[:400], semblance, semblance, amplitude, 24)
    expected = [[120, 170, 0.9], [50, 180, 0.5], [380, 190, 0.34]]
    count = 2 if kind == "ab_semblance" else 3  # its trend fits more of the noise
    assert reflections._candidates(spectra, kind, 10) == approx(np.array(expected[:count]))


@pytest.mark.parametrize(("semblance", "count"), [(0.3, 0), (0.345, 1)])
def test_a_lone_peak_must_beat_the_best_of_the_noise(semblance, count):
    image = np.full((41, 600), 1e-4)
    image[20, 300] = semblance
    spectra = Spectra(np.r_[180:221.0], TIME_NS, image, image, image, 99)
    assert (image.size / 36 * (1 - semblance) ** 23 < 0.05) == count
    gather = gather_of((ECHO_NS, 1))
    found = reflections.pick_reflections(
        gather, gather.record, spectra, "semblance", (99, 299), 0.5
    )
    assert found.twtt_ns == approx([300] * count, abs=0.1)


def test_the_surface_wave_is_the_first_clear_one_that_is_slower_and_starts_with_the_air_wave():
    air, surface = Arrival(20, 100, 1, 1), Arrival(26, 150, 0.7, 1)
    others = {
        "hardly slower": Arrival(21, 107, 1, 1),
        "far too slow": Arrival(21, 1100, 1, 1),
        "too early": Arrival(12, 150, 1, 1),
        "too faint": Arrival(22, 150, 0.4, 1),
        "later": Arrival(30, 150, 1, 1),
    }
    for name, other in others.items():
        assert gathers._following(air, [air, other, surface], 10) is surface, name
    assert gathers._following(air, [Arrival(44, 150, 1, 1)], 10)
    assert gathers._following(air, [Arrival(46, 150, 1, 1)], 10) is None


@pytest.mark.parametrize(("drift_ns", "is_warned"), [(1.9, False), (-2.1, True)])
def test_a_drift_is_taken_out_of_the_record_and_its_waves(drift_ns, is_warned, heard):
    record = gather_of((np.linspace(100, 100 + drift_ns, 24), 1)).record
    steady, waves = gathers._without_drift(record, (Arrival(0, 50, 1, 1), None), drift_ns)
    assert steady.signal[:, 100] == approx(1, abs=0.01)
    assert (waves[0].moveout_ns, waves[1], bool(heard.warnings)) == (50 - drift_ns, None, is_warned)


def test_offsets_without_a_direct_wave_are_the_stated_ones():
    def first_m(header_m, given_m, separation_m=np.nan):
        line = small.line(antenna_separation_m=separation_m)
        return offsets.first_offset(line, 10, None, None, 50, header_m, given_m).offset_m

    assert [first_m(3, 7), first_m(3, None, 2), first_m(0, None, 2), first_m(0, None)] == [
        7,
        3,
        2,
        0,
    ]
    for given_m, span in ((60, (60, 0, 1.5)), (None, (40, 0, 1))):
        assert astuple(offsets.span_of(None, 10, 40, given_m))[:3] == span
    with pytest.raises(FirnlineError, match="first offset is unknown"):
        first_m(np.nan, None)
    with pytest.raises(FirnlineError, match="no positions"):
        offsets.span_of(None, 10, np.nan, None)


WAVES = (0, C), (0, 0.2), (600, 0.19)


@pytest.mark.parametrize("how", ["backwards", "shuffled", "unplaced", "late", "told"])
def test_a_gather_is_the_same_however_it_was_recorded(how):
    line, given, late_ns = small.gather(*WAVES), {}, 0
    order = np.random.default_rng(0).permutation(24)
    if how == "backwards":
        line = replace(line, amplitude=Traces.of(line.amplitude[::-1].copy()))
    elif how == "shuffled":
        line = replace(
            line, amplitude=Traces.of(line.amplitude[:][order]), distance_m=small.OFFSET_M[order]
        )
    elif how == "unplaced":
        line, given = (
            replace(line, distance_m=np.full(24, np.nan)),
            {"first_offset_m": 4, "step_m": 4},
        )
    else:
        line, given = (
            replace(line, twtt_ns=line.twtt_ns + 7),
            {"zero_ns": 5} if how == "told" else {},
        )
        late_ns = 2 * (how == "told")
    found = gathers.prepare_gather(line, **given)
    assert (found.offset_m, found.start_ns) == (approx(small.OFFSET_M), approx(late_ns, abs=0.3))
    assert found.velocity_of(found.surface)[0] == approx(200, abs=0.3)
    assert found.time_zero_sd_ns == approx(0.4 * (how != "told"), rel=0.2)


def test_the_stack_follows_the_picks_and_has_their_echo():
    found = analyse(gathers.prepare_gather(small.gather(*WAVES, (900, 0.18))), "any", Ice())
    assert found.picks.twtt_ns == approx([600, 900], abs=0.5)
    assert found.stacking_velocity(found.picks.twtt_ns) == approx([190, 180], abs=0.3)
    traces, stack = found.corrected()
    at = np.abs(found.gather.twtt_ns - 600).argmin()
    assert stack[at] == approx(np.nanmean(traces[:, at])) and stack[250:350].argmax() + 250 == at
