from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import firnline
from firnline.geophysics.radar.heights import on_surface, smoothed
from firnline.geophysics.radar.radargram import Radargram, Traces

DEGREE_M = 111319.49


def walked(east_m, north_m, name="a", samples=16):
    steps_m = np.hypot(np.diff(east_m), np.diff(north_m))
    return Radargram.new(
        name,
        Traces.of(np.random.default_rng(0).normal(size=(len(east_m), samples)).astype("f4")),
        np.arange(samples, dtype=float),
        distance_m=np.r_[0, np.cumsum(steps_m)],
        longitude=10 + east_m / DEGREE_M,
        latitude=north_m / DEGREE_M,
        elevation_m=1000 + 0.1 * east_m,
    )


STRAIGHT = walked(2.0 * np.arange(100), np.zeros(100))


@given(st.sets(st.integers(1, 48), min_size=1, max_size=4))
def test_splitting_reversing_and_joining_backwards_reverses_the_line(cuts):
    parts = firnline.edit_lines(
        STRAIGHT, unit="trace", split_at=[2 * n for n in cuts], reverse=True
    )
    (whole,) = firnline.edit_lines(parts, names=[own.name for own in parts][::-1], join=True)
    assert np.array_equal(whole.amplitude[::-1], STRAIGHT.amplitude[:])
    assert np.array_equal(whole.amplitude[37:41], STRAIGHT.amplitude[:][::-1][37:41])
    assert whole.distance_m == approx(STRAIGHT.distance_m, abs=1e-3)
    assert whole.elevation_m == approx(STRAIGHT.elevation_m[::-1])


def test_a_trim_keeps_both_its_ends_and_leaves_other_lines_alone():
    both = [STRAIGHT, replace(STRAIGHT, name="b")]
    a, b = firnline.edit_lines(both, names="b", keep_from=10, keep_to=50)
    assert (a.length_m, b.length_m, b.distance_m[0]) == (198, 40, 0)
    assert np.array_equal(b.amplitude[:], a.amplitude[5:26])


def test_turns_and_pauses_are_found():
    run = np.arange(100.0)
    east_m, north_m = np.r_[run, 100 + 0 * run], np.r_[0 * run, run + 300 * (run >= 50)]
    parts = firnline.edit_lines(walked(east_m, north_m), turn_deg=60, split_at_pauses=True)
    assert [len(own.amplitude) for own in parts] == [100, 50, 50]


def test_records_of_different_lengths_are_joined_on_the_longer(heard):
    other = walked(900 + 2.0 * np.arange(50), np.zeros(50), "b", 24)
    (whole,) = firnline.edit_lines([STRAIGHT, other], join=True)
    assert whole.amplitude[3] == approx(np.r_[STRAIGHT.amplitude[3], np.zeros(8)], abs=1e-5)
    assert len(whole.stretches) == 2
    assert "begins 702 m from the end of a" in heard.warnings


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({}, "No edit"),
        ({"names": "c", "reverse": True}, "some of: a, b"),
        ({"keep_from": 500}, "nothing of its 100 traces"),
        ({"split_at": "1,5"}, "Write numbers"),
        ({"join": True}, "differ in processing"),
    ],
)
def test_refusals(settings, said):
    with pytest.raises(firnline.FirnlineError, match=said):
        firnline.edit_lines([STRAIGHT, STRAIGHT.after("gain", "agc", name="b")], **settings)


def test_smoothing_keeps_a_slope_and_loses_noise_and_spikes():
    noise_m = np.random.default_rng(0).normal(0, 2, 100) + 40 * (np.arange(100) == 30)
    line = smoothed(replace(STRAIGHT, elevation_m=STRAIGHT.elevation_m + noise_m), 60)
    assert np.abs(line.elevation_m - STRAIGHT.elevation_m).max() < 1.3


def test_heights_off_the_dem_are_brought_to_its_datum():
    surface_m = np.where(np.arange(100) < 80, STRAIGHT.elevation_m - 30, np.nan)
    assert on_surface(STRAIGHT, surface_m).elevation_m == approx(STRAIGHT.elevation_m - 30)
