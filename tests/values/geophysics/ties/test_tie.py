"""Ties of logs whose warp is known: their limits, their pieces and their odds."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.logs import Log
from firnline.geophysics.ties.dtw import dtw
from firnline.geophysics.ties.pairing import Pairing
from firnline.geophysics.ties.preparation import Series, surrogate
from firnline.geophysics.ties.tie import Tie, tie
from support.wiggles import FINE_M, log

SHORT_M = np.arange(0, 24, 0.06)


def warped(length_m, warp, **more):
    depth_m = np.arange(0, length_m, 0.05)
    return Pairing(log(depth_m, warp(depth_m)), log(FINE_M[::3]), ("anomalies",) * 2, **more)


def wiggles(first, second, **more):
    return Pairing(first, second, ("anomalies",) * 2, **more)


def sine(step_m, bottom_m=100.0):
    depth_m = np.arange(0, bottom_m + step_m / 2, step_m)
    return Log(depth_m, np.sin(depth_m))


def test_the_limits_of_a_pairing():
    own = Log(np.arange(10, 200.0), np.zeros(190))
    first, second = (Series(top, 0.5, np.zeros(300), np.ones(300, bool)) for top in (10, 4))
    pairing = Pairing(own, own, ("peaks", "peaks"), 0.25)
    limits = pairing.limits(first, second)  # sample 180 is at 100 m
    assert (limits.lowest[180], limits.highest[180]) == approx((2 * (60 - 4), 2 * (145 - 4)))
    assert (limits.surface, limits.shallow) == (approx((-20, -8, 6)), True)
    tied = replace(pairing, max_shift_m=3, ties_m=np.array([[20.0, 21]])).limits(first, second)
    assert (tied.lowest[180], tied.highest[180], *tied.ties[0]) == approx((186, 198, 20, 34))
    assert not tied.shallow
    assert not pairing.limits(replace(first, start_m=40), second).shallow
    deep = Log(own.depth_m + 100, own.values)
    cut = replace(pairing, reference=deep, max_shift_m=5.5).overlapping()
    assert (cut.log.depth_m[0], cut.reference.depth_m[-1]) == (105, 204)


def test_shifts_are_exact_at_tie_points_and_constant_beyond_the_ends():
    series = Series(0, 1, np.zeros(21), np.ones(21, bool))
    found = Tie(series, series, 1.1 * series.depth_m + 1, None, 0, 0, 0, np.array([[10, 12.5]]))
    assert found.shift_m(np.array([-5, 3, 7.5, 10, 30])) == approx([1, 1.3, 2, 2.5, 3])
    overrun = replace(found, ties_m=np.array([[18, 13.0]]))
    assert overrun.shift_m(np.array([18])) == approx([-5])


def test_what_cannot_be_tied_is_refused():
    own = Log(np.arange(0, 50, 0.1), np.random.default_rng(0).normal(size=500))
    pairing = Pairing(own, own, ("anomalies", "anomalies"), 0.1)
    for change, reason in (
        (
            {"ties_m": np.array([[10, 20.0], [20, 10]])},
            "cross each other, first at 10 → 20 m and 20",
        ),
        ({"ties_m": np.array([[10, 10.0], [20, 40]])}, "cannot be met"),
        ({"log": Log(own.depth_m, 0 * own.values)}, "too even"),
    ):
        with pytest.raises(FirnlineError, match=reason):
            tie(replace(pairing, **change), surrogates=0)


@pytest.mark.parametrize(
    ("first", "second", "blur_m", "step_m"),
    [
        (sine(0.01), sine(0.02), 0, 0.06),
        (sine(0.01), sine(1), 0, 0.25),
        (sine(0.01), sine(0.01), 2, 0.5),
        (sine(0.01, 8), sine(0.01), 0, 0.02),
    ],
)
def test_logs_are_compared_as_finely_as_both_allow(first, second, blur_m, step_m):
    assert Pairing(first, second, ("peaks",) * 2, blur_m=blur_m).finest_m == approx(step_m)


def test_only_what_a_shift_can_reach_is_compared():
    short = Log(40 + np.arange(41) / 2, np.ones(41))
    found = Pairing(short, sine(0.5), ("peaks",) * 2, max_shift_m=5).overlapping()
    assert (found.reference.depth_m[[0, -1]].tolist(), len(found.log.depth_m)) == ([35.5, 64.5], 41)


def test_tie_points_open_all_depths():
    own = warped(20, lambda z: z + 200, ties_m=np.array([[10.0, 210]]))
    first, second = own.prepared(0.1)
    found = own.limits(first, second)
    assert found.lowest.max() < 0 and found.highest.min() > len(second.values)
    assert found.ties == approx(np.array([[100, 2100]]))


def test_a_short_log_on_a_long_one_is_searched_at_the_long_ones_step(monkeypatch):
    monkeypatch.setattr("firnline.geophysics.ties.tie.MAX_SAMPLES", 600)
    own = warped(60, lambda z: z)
    assert tie(own, "classic_dtw", 0).first.step_m == approx(0.5, rel=0.01)
    found = tie(replace(own, max_shift_m=5), "dtw", 0)
    assert found.segment_m == approx(3 * found.first.step_m)
    assert np.median(np.abs(found.tied_m - found.first.depth_m)) < 0.05


@pytest.mark.parametrize("ties_m", [np.empty((0, 2)), np.array([[70.0, 77.0]])])
def test_a_coarse_tie_is_refined_in_pieces(ties_m, monkeypatch):
    monkeypatch.setattr("firnline.geophysics.ties.tie.MAX_SAMPLES", 600)
    found = tie(
        warped(90, lambda z: 1.1 * z, ties_m=ties_m, max_shift_m=12, max_stretch=0.15), surrogates=0
    )
    assert found.first.step_m == approx(0.06)
    assert np.abs(found.tied_m - 1.1 * found.first.depth_m)[30:-30].max() < 0.06


def test_a_refined_tie_keeps_near_the_coarse_one(monkeypatch):
    monkeypatch.setattr("firnline.geophysics.ties.tie.MAX_SAMPLES", 300)
    depth_m = np.arange(0, 54, 0.02)

    def rippled(shift_m):
        """The ripples are louder than the rest, but cancel over the coarse step of 0.18 m."""
        at_m = depth_m + shift_m
        ripples = 4 * log(at_m / 2 + 100).values * np.sin(2 * np.pi * at_m / 0.18)
        return Log(depth_m, log(depth_m / 2).values + ripples)

    found = tie(wiggles(rippled(3), rippled(0), max_shift_m=4, max_stretch=0.15), surrogates=0)
    assert np.abs(found.tied_m - found.first.depth_m).max() < 1.2


def test_nothing_matches_beyond_the_ends_of_the_reference():
    found = tie(
        wiggles(log(np.arange(0, 36, 0.06)), log(SHORT_M), max_shift_m=20, max_stretch=0.15),
        surrogates=0,
    )
    assert found.tied_m[-1] > 30 and found.correlation > 0.98


def test_textbook_dtw_keeps_to_its_limits_beyond_a_tie_point():
    def tied(reach_m):
        first, second = (Log(SHORT_M, np.exp(-(((SHORT_M - m) / 0.1) ** 2))) for m in (13.5, 19.5))
        own = Pairing(
            first, second, ("peaks",) * 2, max_shift_m=reach_m, ties_m=np.array([[9.0, 10]])
        )
        found = tie(own, "classic_dtw", 0)
        return found.first.depth_m, found.tied_m

    assert np.interp(13.5, *tied(6.5)) == approx(19.5, abs=0.06)
    assert np.abs(np.subtract(*tied(5))).max() < 5.1


def test_textbook_dtw_scores_its_distance_and_skips_tie_points_off_the_logs():
    # The logs are alike only above the tie point, so its distance must count with the rest.
    first = log(SHORT_M, np.where(SHORT_M < 20, SHORT_M, SHORT_M + 99))
    own = wiggles(first, log(SHORT_M), max_shift_m=1, ties_m=np.array([[20.0, 20], [22, 500]]))
    found = tie(own, "classic_dtw", 19)
    assert found.p_value == 1 / 20
    assert np.abs(found.tied_m - found.first.depth_m).max() < 1.1


@pytest.mark.parametrize("alike", [0.55, 0.6, 0.65])
def test_a_tie_is_real_by_how_far_it_stands_above_chance(alike):
    depth_m = SHORT_M[:150]
    mixed = Log(depth_m, alike * log(depth_m).values + (1 - alike) * log(depth_m + 99).values)
    found = tie(wiggles(mixed, log(depth_m)), "classic_dtw", 19)
    random = np.random.default_rng(0)
    fakes = [surrogate(found.first, random) for _ in range(19)]
    real, *chance = (dtw(own, found.second.values)[0] for own in (found.first.values, *fakes))
    odds = 8 ** ((np.mean(chance) - real) / np.std(chance) - 2.2)
    # Textbook DTW is sure of no place by more than a tenth.
    assert found.confidence == approx(0.1 * odds / (1 + odds))


def test_a_tie_that_is_not_significant_is_real_by_a_tenth_at_most():
    own = log(SHORT_M[:150])
    found = tie(wiggles(own, own), "classic_dtw", 16)
    assert (found.p_value, found.confidence) == (1 / 17, approx(0.1 * 0.1))


def volcanic(seed, depth_m, age_of):
    """A core's acidity: the same eruptions at its own strengths, in its own noise."""
    ages, strengths = np.random.default_rng(99).uniform(0, 1, (2, 90)) * [[400], [1]]
    random = np.random.default_rng(seed)
    strengths = (2 + 12 * strengths**3) * random.lognormal(0, 0.3, 90)
    peaks = np.exp(-(((age_of(depth_m)[:, None] - ages) / 0.06) ** 2)) @ strengths
    return Log(depth_m, 10 + peaks + random.normal(0, 1, len(depth_m)))


def two_sites(reverse=False, **more):
    core = volcanic(1, np.arange(300, 500, 0.02), lambda z: 0.45 * z + 3 * np.sin(z / 60))
    core = Log(core.depth_m, core.values[::-1]) if reverse else core
    reference = volcanic(2, np.arange(100, 260, 0.02), lambda z: z)
    return Pairing(core, reference, ("peaks",) * 2, 0.3, peak_stretch=2.0, **more)


def test_the_peaks_of_two_sites_give_their_stretch_and_offset():
    found = tie(two_sites())
    depth_m = found.first.depth_m
    miss_m = np.abs(found.tied_m - 0.45 * depth_m - 3 * np.sin(depth_m / 60))
    assert np.quantile(miss_m, 0.95) < 0.4
    assert found.p_value == 1 / 40
    assert np.median(found.confidence) > 0.8


def test_unrelated_peaks_earn_no_odds():
    pairing = replace(two_sites(reverse=True), max_stretch=2.0)
    assert pairing.peak_search().course(0.4, 3) is None


def test_a_tie_point_overrules_the_peaks():
    found = tie(two_sites(ties_m=np.array([[400.0, 150]])), surrogates=0)
    assert np.interp(400, found.first.depth_m, found.tied_m) == approx(150, abs=1)


@pytest.mark.parametrize("turn_deg", [0, 90, 135, 180])
def test_the_phase_of_a_trace_is_found(turn_deg):
    depth_m = np.arange(0, 120, 0.05)
    places_m, sizes = np.random.default_rng(0).uniform([[0], [-1]], [[120], [1]], (2, 150))

    def trace(at_m, turn_deg):
        cycles = (at_m[:, None] - places_m) / 2.4
        pulses = np.exp(-((cycles / 0.6) ** 2)) * np.cos(2 * np.pi * cycles - np.radians(turn_deg))
        return Log(depth_m, pulses @ sizes)

    true_m = 1.01 * depth_m + 0.5
    pair = wiggles(trace(true_m, turn_deg), trace(depth_m, 0), max_stretch=0.15, max_shift_m=8)
    found = tie(replace(pair, turn_rad=0.0), surrogates=19)
    assert np.quantile(np.abs(depth_m + found.shift_m(depth_m) - true_m), 0.9) < 0.2
    assert np.cos(found.turn_rad - np.radians(turn_deg)) > 0.95


def test_a_tie_by_chance_moves_no_depth_from_its_tie_points():
    pair = wiggles(log(SHORT_M), log(SHORT_M, SHORT_M + 99), max_stretch=0.15, max_shift_m=3)
    found = tie(pair, surrogates=19)
    assert np.abs(found.tied_m - found.first.depth_m).max() > 0.5
    assert not found.shift_m(SHORT_M).any()
    pinned = replace(found, ties_m=np.array([[5.0, 6], [15, 15.5]]))
    assert pinned.shift_m(np.array([0, 10, 20])) == approx([1, 0.75, 0.5])
