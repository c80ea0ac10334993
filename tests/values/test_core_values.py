"""Dating, DECOMP, synthetic traces and the parts of a tie, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cores import dating, decomp
from firnline.geophysics.cores.layer_ages import Core, CoreAge, LayerAge, date_layer
from firnline.geophysics.cores.synthetic import synthetic_trace, wavelet
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.geodesy import to_geocentric
from firnline.geophysics.logs import Log
from firnline.geophysics.ties.dtw import dtw
from firnline.geophysics.ties.preparation import Series, prepare, surrogate
from firnline.geophysics.ties.tie import Pairing, Tie, tie
from firnline.geophysics.ties.warping import Limits, Warper

SOLID = VelocityModel.uniform(Ice())
SCALE = dating.AgeScale(np.array([10.0, 30]), np.array([20.0, 100]), np.array([1.0, 3]))


def test_mass_follows_density_or_else_velocity():
    firn = replace(VelocityModel.uniform(Ice(200), 100), density_kg_m3=np.array([400.0, 900]))
    mass_m, per_m = dating.water_equivalent_m(firn, np.array([100.0, 110]))
    assert (mass_m, per_m) == (approx([65, 74]), approx([0.9, 0.9]))
    assert dating.water_equivalent_m(SOLID, np.r_[100.0])[0] == approx(91.7)
    snow = 0.917 * ((299.792458 / 230) ** (2 / 3) - 1) / ((299.792458 / 168.1) ** (2 / 3) - 1)
    assert dating.water_equivalent_m(VelocityModel.uniform(Ice(230)), np.r_[2.0])[1] == approx(snow)


def test_an_age_has_the_errors_of_its_depth_the_snowfall_and_the_dates():
    bridge = 0.04 * 20 * 60 / 80
    assert SCALE.at(15, 0.5, SOLID) == approx((40, np.sqrt(2**2 + bridge + 1.5**2)))
    assert SCALE.at(10, 0.5, SOLID) == approx((20, np.hypot(2, 1)))
    assert SCALE.at(5, 0, SOLID) == approx((10, np.sqrt(0.04 * 5 + 1)))
    assert np.isnan([SCALE.at(depth_m, 0, SOLID) for depth_m in (0, 30.1)]).all()


def test_a_layers_depth_at_a_core_is_as_doubtful_as_it_varies_on_the_way():
    distance_m, depth_m = np.array([100, 110, 140, 190, 500]), np.array([20, 22, 21, 25, 90.0])
    found = dating.depth_at_core(distance_m, depth_m, np.array([0.3, 0.4, 0.5, 9, 9]))
    assert found == approx((21, np.sqrt(0.16 + (1 + 1 + 0 + 16) / 4)))


def test_accumulation_thinning_and_the_nearest_bed():
    assert dating.accumulation(50, 2, 200, 8) == approx((0.25, 0.25 * np.sqrt(0.0036)))
    assert dating.thinning(np.r_[500.0], 1000) == approx(1 - 0.5 / np.log(2))
    points_m = np.array([[0, 0], [9, 0], [2, 0], [8, 0], [np.nan, 0]])
    found = dating.nearest_thickness_m(points_m, np.r_[100.0, 200, 5, 6, 7], np.r_[0, 1])
    assert found == approx([100, 200, 100, 200, np.nan], nan_ok=True)


@pytest.mark.parametrize(("other_a", "excess", "differs"), [(102, 0, False), (105, 6, True)])
def test_two_cores_are_weighed_by_their_errors(other_a, excess, differs):
    layer = LayerAge([CoreAge("A", 0, 0, 0, 100, 1), CoreAge("B", 0, 0, 0, other_a, 2)])
    assert layer.age == approx((80 + other_a / 5, np.sqrt(0.8 + excess)))
    (found,) = layer.disagreements
    assert (found.age_a, found.sd_a, layer.spread_a) == approx((other_a - 100, 5**0.5, found.age_a))
    assert found.is_significant == differs


def test_a_core_counts_if_a_confident_pick_is_near_and_above_its_end(heard):
    cores = [Core(name, east, 0, SCALE, SOLID) for name, east in zip("ABCDE", range(5))]
    picks = np.array([[15, 0.1, 1], [25, 0.1, 0.6], [15, 0.1, 0.4], [35, 0.1, 1]])
    layer = date_layer("ash", picks, to_geocentric(np.arange(4) + 0.001, np.zeros(4)), cores, 200)
    found = [(own.distance_m, own.age_a) for own in layer.at_cores]
    assert np.array(found) == approx(np.array([[111.3, 40], [111.3, 80]]), rel=1e-3)
    assert "older at B than at A" in heard.warnings
    for reason in ("no confident pick within 200 m of C", "last date of D", "no pick within 200"):
        assert reason in heard.notes


def test_decomps_errors_are_what_each_error_does_to_it():
    def solved(firn, ice=3.12, sd=0j):
        return decomp.decompose(np.zeros(1), np.array([firn]), np.array([sd]), None, ice)

    def values(*given):
        return np.r_[solved(*given).density_kg_m3, solved(*given).ice_loss_factor]

    firn = (1 + 0.7 * ((3.12 - 1j) ** (1 / 3) - 1)) ** 3
    assert values(firn) == approx([0.7 * 919.7, 1])
    changes = [
        (values(firn + by, 3.12 + ice) - values(firn - by, 3.12 - ice)) / 2
        for by, ice in ((0.02, 0), (0.01j, 0), (0, 0.04))
    ]
    found = solved(firn, sd=0.02 + 0.01j)
    expected = np.linalg.norm([*changes, [0.7 * 3, 0]], axis=0)
    assert np.r_[found.density_sd_kg_m3, found.ice_loss_factor_sd] == approx(expected, rel=0.002)
    assert (found.flag[0], found.ambiguous[0]) == ("", False)
    assert solved(3.5 - 0.1j, sd=0.01 + 0.01j).flag[0] == "denser than ice"
    assert solved(2 + 0.2j, sd=0.01 + 0.01j).flag[0] == "negative loss"


def test_conductivity_alone_with_a_density_log():
    def firn_loss(share, loss):
        return -((1 + share * ((3.12 - 1j * loss) ** (1 / 3) - 1)) ** 3).imag

    assert decomp.loss_factor(13.908, 250) == approx(1, rel=1e-4)
    loss = firn_loss(0.6, 2) * np.array([1, np.nan, 1, -1])
    found = decomp.decompose_with_density(loss, 0.001, 551.82 * np.r_[1, 1, np.nan, 1], 0.9197)
    by_loss = (firn_loss(0.6, 2.001) - loss[0]) / 0.001
    sd = np.hypot(0.001, firn_loss(0.601, 2) - loss[0]) / by_loss
    assert (found.ice_loss_factor[0], found.ice_loss_factor_sd[0]) == approx((2, sd), rel=0.005)
    assert found.flag.tolist() == ["", "no measurement", "no density", "negative loss"]
    ours = replace(found, density_kg_m3=np.r_[306, 408, 1], density_sd_kg_m3=np.full(3, 3.0))
    compared = decomp.compare_densities(ours, np.r_[300, 400, np.nan], 4)
    assert compared == approx((1.02, 5 / 500, 4, 2))


@pytest.mark.parametrize("kind", ["ricker", "monopulse", "sine"])
def test_each_wavelet_has_unit_height_at_its_frequency(kind):
    pulse = wavelet(kind, np.arange(-50, 50, 0.01))
    assert np.abs(pulse).max() == approx(1, abs=0.002)
    assert np.abs(np.fft.rfft(pulse)).argmax() == 100


def test_a_step_in_conductivity_reflects_a_quarter_of_its_loss_tangent():
    depth_m = np.arange(20, 60, 0.01)
    found = synthetic_trace(
        depth_m, 917 + 0 * depth_m, 10.0 * (depth_m > 40), 100, "sine", 168, 250
    )
    tangent = 1e-5 / (2e8 * np.pi * 8.854e-12) * (168 / 299.79) ** 2
    middle = np.average(np.arange(len(found.envelope)), weights=found.envelope**2)
    assert found.envelope.max() == approx(tangent / 4, rel=0.02)
    assert found.twtt_ns[round(middle)] == approx(250 + 20 / 0.084, abs=1)
    assert np.interp([250, 250 + 20 / 0.084, 750], found.twtt_ns, found.depth_m) == approx(
        [20, 40, 62], abs=0.01
    )
    assert found.twtt_ns[0] == approx(170, abs=1)
    assert np.abs(found.density_amplitude).max() < 0.01 * found.envelope.max()


def test_dtw_by_hand():
    cost, path = dtw(np.array([0.0, 2, 5, 1]), np.array([0.0, 0, 2.5, 5, 5, 0]))
    assert (cost, path.tolist()) == (1.5, [[0, 0], [0, 1], [1, 2], [2, 3], [2, 4], [3, 5]])


def test_a_prepared_log_has_no_trend_one_spread_and_keeps_its_gaps():
    depth_m = np.r_[np.arange(5, 100, 0.05), np.arange(120, 300, 0.05)]
    signal = np.sin(depth_m * 2 * np.pi / 1.3)
    series = prepare(Log(depth_m, 3 * depth_m + signal * (1 + depth_m / 30)), "wiggles", 0.1)
    assert series.depth_m[~series.known][[0, -1]] == approx([100.05, 119.9], abs=0.11)
    assert not series.values[~series.known].any()
    assert (series.values[series.known].std(), series.values.mean()) == approx((1, 0), abs=1e-9)
    parts = [(series.depth_m > top) & (series.depth_m < top + 20) for top in (40, 230)]
    for own in parts:
        alike = np.corrcoef(series.values[own], np.sin(series.depth_m[own] * 2 * np.pi / 1.3))
        assert alike[0, 1] > 0.95
    assert series.values[parts[0]].std() == approx(series.values[parts[1]].std(), rel=0.1)
    fake = surrogate(series, np.random.default_rng(0))
    assert np.sort(fake) == approx(np.sort(series.values))
    assert not fake[~series.known].any()
    assert np.corrcoef(fake[1:], fake[:-1])[0, 1] == approx(np.cos(2 * np.pi / 13), abs=0.03)


def test_only_peaks_count_in_conductivity():
    depth_m, values = np.arange(0, 100, 0.1), np.random.default_rng(0).normal(size=1000)
    values[[300, 600]] = 30, -30
    found = prepare(Log(depth_m, values), "peaks", 0.1).values
    assert (found.argmax(), found[600]) == (300, found.min())
    assert found.min() > -1


def test_the_limits_of_a_pairing():
    log = Log(np.arange(10, 200.0), np.zeros(190))
    first, second = (Series(top, 0.5, np.zeros(300), np.ones(300, bool)) for top in (10, 4))
    pairing = Pairing(log, log, ("peaks", "peaks"), 0.25)
    limits = pairing.limits(first, second)  # sample 180 is at 100 m
    assert (limits.lowest[180], limits.highest[180]) == approx((2 * (60 - 4), 2 * (145 - 4)))
    assert (limits.surface, limits.shallow) == (approx((-20, -8, 6)), True)
    tied = replace(pairing, max_shift_m=3, ties_m=np.array([[20.0, 21]])).limits(first, second)
    assert (tied.lowest[180], tied.highest[180], *tied.ties[0]) == approx((186, 198, 20, 34))
    assert not tied.shallow
    assert not pairing.limits(replace(first, start_m=40), second).shallow
    deep = Log(log.depth_m + 100, log.values)
    cut = replace(pairing, reference=deep, max_shift_m=5.5).overlapping()
    assert (cut.log.depth_m[0], cut.reference.depth_m[-1]) == (105, 204)


def test_shifts_are_exact_at_tie_points_and_constant_beyond_the_ends():
    series = Series(0, 1, np.zeros(21), np.ones(21, bool))
    found = Tie(series, series, 1.1 * series.depth_m + 1, None, 0, 0, 0, np.array([[10, 12.5]]))
    assert found.shift_m(np.array([-5, 3, 7.5, 10, 30])) == approx([1, 1.3, 2, 2.5, 3])


@pytest.mark.parametrize("correlate", [True, False])
def test_a_series_on_itself_scores_its_energy_less_the_tolls(correlate):
    values = np.random.default_rng(0).choice([-1.0, 1], 140)
    limits = Limits(np.arange(100) - 10.0, np.arange(100) + 35.0, 0.1)
    warper = Warper(20, 50.0, 0.3, correlate, toll=0.2)
    places, score = warper.warp(values[17:117], values, limits)
    assert (places, score) == (approx(17 + np.arange(100)), approx(5 * 0.8))
    *same, sureness = warper.warp_with_sureness(values[17:117], values, limits, 2)
    assert same == [approx(places), score] and sureness.min() > 0.95


def test_what_cannot_be_tied_is_refused():
    log = Log(np.arange(0, 50, 0.1), np.random.default_rng(0).normal(size=500))
    pairing = Pairing(log, log, ("wiggles", "wiggles"), 0.1)
    for change, reason in (
        ({"ties_m": np.array([[10, 20.0], [20, 10]])}, "cross each other"),
        ({"ties_m": np.array([[10, 10.0], [20, 40]])}, "cannot be met"),
        ({"log": Log(log.depth_m, 0 * log.values)}, "too even"),
    ):
        with pytest.raises(FirnlineError, match=reason):
            tie(replace(pairing, **change), surrogates=0)


def test_the_spread_of_three_cores_is_from_the_youngest_to_the_oldest():
    assert LayerAge([CoreAge("", 0, 0, 0, age_a, 1) for age_a in (103, 110, 100)]).spread_a == 10
