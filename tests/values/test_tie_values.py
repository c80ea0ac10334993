"""Ties of logs whose warp is known: with tie points, in pieces, and under their trends."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.ndimage import gaussian_filter1d

import firnline as f
from firnline.geophysics.logs import Log
from firnline.geophysics.ties import preparation, tie
from firnline.geophysics.ties.preparation import Series
from firnline.geophysics.ties.warping import Limits, Warper

FINE_M = np.arange(0, 300, 0.02)
SIGNAL = gaussian_filter1d(np.random.default_rng(0).normal(size=len(FINE_M)), 5)
AT = np.arange(120.0)


def log(depth_m, true_m=None):
    return Log(depth_m, np.interp(depth_m if true_m is None else true_m, FINE_M, SIGNAL))


def pairing(length_m, warp, **more):
    depth_m = np.arange(0, length_m, 0.05)
    return tie.Pairing(log(depth_m, warp(depth_m)), log(FINE_M[::3]), ("wiggles",) * 2, **more)


def test_tie_points_open_all_depths():
    own = pairing(20, lambda z: z + 200, ties_m=np.array([[10.0, 210]]))
    first, second = own.prepared(0.1)
    found = own.limits(first, second)
    assert found.lowest.max() < 0 and found.highest.min() > len(second.values)
    assert found.ties == approx(np.array([[100, 2100]]))


@pytest.mark.parametrize("ties_m", [np.empty((0, 2)), np.array([[100.0, 110.0]])])
def test_a_coarse_tie_is_refined_in_pieces_that_keep_near_it(ties_m):
    own = pairing(150, lambda z: 1.1 * z, ties_m=ties_m)
    coarse = own.prepared(0.3)[0]
    rough_m = 1.1 * coarse.depth_m + 0.5 * np.sin(coarse.depth_m / 9) ** 2
    first, _, tied_m = tie._refined(own, coarse, rough_m, Warper(34, 8.0, 0.06))
    assert first.step_m == approx(0.1)
    assert np.abs(tied_m - 1.1 * first.depth_m)[30:-30].max() < 0.15
    _, _, held_m = tie._refined(own, coarse, rough_m + 3, Warper(34, 8.0, 0.06))
    assert np.abs(held_m - np.interp(first.depth_m, coarse.depth_m, rough_m + 3)).max() < 1.1


def test_a_short_log_on_a_long_one_is_searched_at_the_long_ones_step(monkeypatch):
    monkeypatch.setattr(tie, "MAX_SAMPLES", 600)
    own = pairing(60, lambda z: z)
    assert tie.tie(own, "classic_dtw", 0).first.step_m == approx(0.5, rel=0.01)
    found = tie.tie(replace(own, max_shift_m=5), "dtw", 0)
    assert found.segment_m == approx(3 * found.first.step_m)
    assert np.median(np.abs(found.tied_m - found.first.depth_m)) < 0.05


def test_textbook_dtw_scores_its_distance_and_skips_tie_points_off_the_logs():
    first, second = np.zeros(120), np.zeros(120)
    first[60], second[50] = 1, 3
    limits = Limits(AT - 5, AT + 30, 1, ties=np.array([[30, 30], [100, 500]]))
    assert tie._classic(first, second, limits)[1] == -(1 + 3)
    assert tie._classic(first, second, replace(limits, lowest=AT - 15))[1] == -(3 - 1)


def test_nothing_matches_beyond_the_ends_of_the_reference():
    second = Series(0, 1, np.ones(5), np.ones(5, bool))
    assert tie._matched(np.ones(3), second, np.r_[-1, 2, 5])[1].tolist() == [False, True, False]


@pytest.mark.parametrize("stretch", [0.75, 1.3])
def test_a_steady_stretch_costs_nothing_and_leads_back_to_the_surface(stretch):
    second = SIGNAL[:900:3] / SIGNAL.std()
    first = np.interp(stretch * (AT + 40), np.arange(300), second)
    limits = Limits(0 * AT, 299 + 0 * AT, 0.5, (-40, 0, 1), shallow=True)
    places, score = Warper(20, 70.0, 0.3).warp(first, second, limits)
    assert places == approx(stretch * (AT + 40), abs=1)
    assert score == approx(np.sum(first**2) / 20, rel=0.15)


def test_a_tie_point_holds_a_warp_within_the_stretch_on_both_sides():
    limits = Limits(0 * AT - 999, 0 * AT + 999, 0.25, ties=np.array([[60.0, 200]]))
    found = Warper(20, 1, 1)._trellis(120, np.ones(400), limits)
    spans = found.spans + found.origin
    assert spans[[0, 3, 6]].tolist() == [[124, 154], [199, 202], [247, 277]]


def test_a_warp_leaves_numpy_as_it_was():
    before = np.getbufsize()
    Warper(20, 1, 1).warp(np.sin(AT), np.sin(AT), Limits(AT - 5, AT + 5, 0.2))
    assert np.getbufsize() == before


def test_two_samples_in_a_step_are_averaged_and_a_coarse_log_has_no_gaps():
    assert preparation._even(Log(np.r_[0, 0.9, 1.4, 2], np.r_[0, 2, 6, 0]), 1)[0] == approx(
        [0, 4, 0]
    )
    assert preparation._even(Log(np.arange(30.0), np.zeros(30)), 0.1)[1].all()


def test_a_density_log_is_compared_without_its_densification():
    depth_m = np.arange(0, 40, 0.5)
    wiggles = 15 * np.sin(2 * depth_m)
    density = 917 / (
        1 + 1.6 * np.exp(-0.09 * np.minimum(depth_m, 9.7) - 0.03 * np.maximum(depth_m - 9.7, 0))
    )
    found = preparation.prepare(Log(depth_m, density + wiggles), "density", 0.5)
    assert np.corrcoef(found.values, wiggles)[0, 1] > 0.9


def test_a_log_is_as_loud_beside_a_gap_as_elsewhere():
    depth_m = np.r_[0:100:0.1, 140:150:0.1, 190:300:0.1]
    found = preparation.prepare(Log(depth_m, np.sin(9 * depth_m)), "wiggles", 0.1)
    assert found.values[1410:1490].std() == approx(1, abs=0.12)


def test_a_tie_of_unrelated_logs_is_warned_of():
    depth_m = np.arange(0, 12, 0.1)
    first, second = (
        {"depth_m": depth_m, "conductivity_us_m": 20 + log(depth_m + own).values} for own in (0, 99)
    )
    found = f.dtw_tie(first, second, surrogates=9, max_shift_m=1)
    assert "no better than chance" in found.report.warnings[0]
    assert found["confidence"].max() <= 0.1
