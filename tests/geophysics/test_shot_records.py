"""Echoes, triggers and stacks, on records that are drawn with no code of Firnline's."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.signal import butter, sosfiltfilt

from firnline.geophysics.seismic.picking import pick_arrivals
from firnline.geophysics.seismic.refraction import Line, interpret
from firnline.geophysics.seismic.repeats import stack_repeats
from firnline.geophysics.seismic.shot import Shot
from support.seismic import FIRNS, buried_s, diving_s, hammer_record

OFFSETS_M = np.r_[2.5, 5, 7.5, 10, 15, np.arange(20, 301, 10.0)]


def blow(seed, name="blow", **settings):
    traces, time_ms, points_m, echo_ms = hammer_record(seed, **settings)
    return Shot(name, traces, time_ms, [], np.zeros(3), points_m), echo_ms


def picked(shot, *more):
    return pick_arrivals(shot, shot.geophone_points, 3750, *more)


@pytest.mark.parametrize("seed", range(4))
def test_an_echo_no_louder_than_the_noise_is_found_and_none_is_made_up(seed):
    shot, echo_ms = blow(seed, echo=2.0)
    found = picked(shot)
    assert abs(np.nanmean(found.reflected_ms - echo_ms)) < 2.5 * found.common_sd_ms < 5
    assert found.delay_ms == approx(3, abs=0.5)
    assert np.isnan(picked(blow(seed, echo=0)[0]).reflected_ms).all()


def test_a_window_chooses_between_two_echoes_and_is_kept_to():
    shot, echo_ms = blow(0, echo=5)
    faint = 0.5 * np.roll(shot.traces - blow(0, echo=0)[0].traces, 400, axis=1)
    shot = replace(shot, traces=shot.traces + faint)
    for window_ms, late_ms in ((None, 0), ((echo_ms.max() + 60, echo_ms.max() + 140), 100)):
        found = picked(shot, True, window_ms)
        assert np.nanmean(found.reflected_ms - echo_ms) == approx(late_ms, abs=2)


def test_repeats_are_aligned_and_stacked_and_other_records_are_not(heard):
    blows = [blow(1, str(n), echo=0.35, delay_ms=3 + n, noise_seed=n)[0] for n in range(6)]
    noise = np.random.default_rng(0).normal(size=blows[0].traces.shape)
    moved = replace(blows[0], name="moved", shot_point=np.array([2.0, 0, 0]))
    stack, *others = stack_repeats([*blows, moved, replace(blows[0], name="dud", traces=noise)])
    assert [own.name for own in (stack, *others)] == ["0+1+2+3+4+5", "moved", "dud"]
    assert "dud has the positions of shot 0" in heard.warnings
    assert np.isnan(picked(blows[0]).reflected_ms).all()
    assert np.nanmean(picked(stack).reflected_ms - blow(1)[1]) == approx(0, abs=4)


@pytest.mark.parametrize("band_hz", [(10, 900), (20, 300), (60, 180)])
@pytest.mark.parametrize("seed", range(3))
def test_first_breaks_survive_a_zero_phase_filter_or_are_flagged(seed, band_hz):
    shot = blow(seed)[0]
    filtered = sosfiltfilt(butter(4, band_hz, "band", fs=4000, output="sos"), shot.traces)
    plain, found = picked(shot, False), picked(replace(shot, traces=filtered), False)
    assert not plain.flag
    assert found.flag or np.nanmedian(np.abs(found.direct_ms - plain.direct_ms)) < 1


def profile_error(velocity, time_s, top_m=3, **known):
    noise_s = np.random.default_rng(1).normal(0, 5e-5, len(time_s))
    found = interpret(
        Line(0 * time_s, OFFSETS_M, time_s + noise_s, *np.zeros((2, len(time_s))), **known)
    )
    assert not found.refractors
    assert found.depth_m[-1] == found.sounded_m
    return np.abs(found.velocity_m_s / velocity(found.depth_m) - 1)[found.depth_m >= top_m].max()


@pytest.mark.parametrize("firn", ["deep", "ending"])
def test_a_trigger_delay_is_not_read_as_firn(firn, heard):
    time_s = diving_s(FIRNS[firn], OFFSETS_M)
    assert profile_error(FIRNS[firn], time_s) < 0.04
    assert not heard.warnings
    assert profile_error(FIRNS[firn], time_s + 0.004) < 0.04
    assert "Set TRIGGER_DELAY" in heard.warnings
    assert profile_error(FIRNS[firn], time_s + 0.004, delay_s=0.0) > 0.06


@pytest.mark.parametrize(
    ("firn", "depth_m"), [("deep", 4.0), ("deep", 20.0), ("exponential", 10.0)]
)
def test_a_buried_shot_gives_the_profile(firn, depth_m):
    time_s = buried_s(FIRNS[firn], OFFSETS_M, depth_m)
    assert profile_error(FIRNS[firn], time_s, shot_depth_m=depth_m) < 0.05
