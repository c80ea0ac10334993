"""First breaks of waves that start at known samples."""

import numpy as np
import pytest
from pytest import approx
from scipy.ndimage import gaussian_filter1d

from firnline.geophysics.seismic.first_breaks import first_breaks
from support import blows
from support.blows import wave, waves
from support.seismic import hammer_record

X_M = np.arange(20, 260, 20.0)
SAMPLE = np.arange(600.0)


def arrivals(onset, cycle=20, noise=1e-3):
    return wave(onset, 600, cycle) + np.random.default_rng(0).normal(0, noise, (len(onset), 600))


def is_smeared(traces):
    return first_breaks(traces, 0, 0.25, X_M).smeared


@pytest.mark.parametrize("zero", [0, 300])
def test_a_break_far_from_its_neighbours_curve_is_made_again_or_dropped(zero):
    onset = zero + 80 + X_M / 2
    traces = arrivals(onset)
    traces[5] += 0.2 * arrivals(onset - 65, 6, 0)[5]
    traces[8] = arrivals(onset + 90)[8]
    traces[10] = 0
    found = first_breaks(traces, zero, 0.25, X_M).sample
    assert found == approx(
        np.where(np.isin(np.r_[:12], [8, 10]), np.nan, onset), abs=1, nan_ok=True
    )
    few = first_breaks(traces[:7], zero, 0.25, X_M[:7]).sample  # too few to show a curve
    assert few[5] == approx(onset[5] - 65, abs=2)


def test_a_break_sooner_than_any_wave_is_no_break():
    onset = np.where(X_M == 200, 90, 20 + X_M)
    found = first_breaks(arrivals(onset)[5:], 0, 0.25, X_M[5:])
    assert found.sample == approx(np.where(onset == 90, np.nan, onset)[5:], abs=1, nan_ok=True)
    assert found.cycle == approx(20, rel=0.2) and not found.smeared


def test_noisy_breaks_that_look_alike_are_timed_against_their_stack():
    misses = []
    for seed in range(4):
        traces = waves((20 + blows.X_M / 3.75, 14), seed=seed)
        found = first_breaks(traces, 0, 0.5, blows.X_M)
        misses.append(np.std(found.sample / 2 - blows.X_M / 3.75))
    assert np.mean(misses) < 0.12


def test_first_breaks_do_not_depend_on_how_early_the_record_starts():
    traces, time_ms, points_m, _ = hammer_record(2)
    traces, offset_m = traces[:, :500].copy(), np.abs(points_m[:, 0])
    quiet = np.random.default_rng(0).normal(0, np.std(traces[:, :8]) / 3, (len(traces), 400))
    early = first_breaks(np.hstack([quiet, traces]), 400, time_ms[1], offset_m)
    assert early.sample - 400 == approx(
        first_breaks(traces, 0, time_ms[1], offset_m).sample, abs=1.5
    )


def test_traces_that_grow_louder_before_their_breaks_were_filtered():
    onset = 100 + X_M
    herald = 0.02 * np.sin(SAMPLE) * np.exp(np.minimum(SAMPLE - onset[:, None], 0) / 25)
    assert [is_smeared(arrivals(onset, noise=0.003) + own) for own in (0, herald)] == [False, True]


@pytest.mark.parametrize(
    ("noise", "hiss", "smeared"), [(0.02, 1e-7, False), (0.1, 1e-7, True), (0.1, 1e-3, False)]
)
def test_blunt_breaks_were_filtered_if_the_record_has_no_hiss(noise, hiss, smeared):
    random = np.random.default_rng(0)
    smooth = gaussian_filter1d(wave(100 + X_M, 600, 40) + random.normal(0, 3 * noise, (12, 600)), 3)
    assert is_smeared(smooth + random.normal(0, hiss, smooth.shape)) == smeared


@pytest.mark.parametrize(("louder", "smeared"), [(4, False), (6, True)])
def test_a_faint_start_just_before_a_much_louder_wave_is_a_filters_tail(louder, smeared):
    # The last wave is so loud that the first may be mere leakage.
    onset = 100 + X_M
    traces = arrivals(onset) + louder * wave(onset + 45, 600) + 150 * wave(onset + 150, 600)
    found = first_breaks(traces, 0, 0.25, X_M)
    assert (found.smeared, found.sample) == (smeared, approx(onset + 45 * smeared, abs=1))
