"""Logs are put on one step, without their trends and with one spread."""

import numpy as np
from pytest import approx

from firnline.geophysics.logs import Log
from firnline.geophysics.ties.preparation import prepare, surrogate


def test_a_prepared_log_has_no_trend_one_spread_and_keeps_its_gaps():
    depth_m = np.r_[np.arange(5, 100, 0.05), np.arange(120, 300, 0.05)]
    signal = np.sin(depth_m * 2 * np.pi / 1.3)
    series = prepare(Log(depth_m, 3 * depth_m + signal * (1 + depth_m / 30)), "anomalies", 0.1)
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


def test_a_density_log_is_compared_without_its_densification():
    depth_m = np.arange(0, 40, 0.5)
    wiggles = 15 * np.sin(2 * depth_m)
    density = 917 / (
        1 + 1.6 * np.exp(-0.09 * np.minimum(depth_m, 9.7) - 0.03 * np.maximum(depth_m - 9.7, 0))
    )
    found = prepare(Log(depth_m, density + wiggles), "density", 0.5)
    assert np.corrcoef(found.values, wiggles)[0, 1] > 0.9


def test_a_log_is_as_loud_beside_a_gap_as_elsewhere():
    depth_m = np.r_[0:100:0.1, 140:150:0.1, 190:300:0.1]
    found = prepare(Log(depth_m, np.sin(9 * depth_m)), "anomalies", 0.1)
    assert found.values[1410:1490].std() == approx(1, abs=0.12)


def test_a_radar_trace_is_tied_by_its_envelope():
    depth_m = np.arange(0, 60, 0.02)
    pulses = np.exp(-(((depth_m[:, None] - [20, 41]) / 0.4) ** 2)).sum(axis=1)
    first, second = (
        prepare(Log(depth_m, 5 + pulses * np.cos(25 * depth_m + phase)), "envelope", 0.1)
        for phase in (0, 2)
    )
    assert first.values == approx(second.values, abs=0.2)
    assert (first.values[:300].argmax(), first.values[300:].argmax()) == (200, 110)


def test_a_log_is_averaged_onto_its_step_and_a_gap_is_not_bridged():
    depth_m = np.r_[0:10:0.1, 10.3:20:0.1, 22:30:0.1]
    zigzag = (-1.0) ** np.arange(len(depth_m))
    found, clean = (
        prepare(Log(depth_m, np.sin(2 * depth_m) + n * zigzag), "anomalies", 0.4001) for n in (1, 0)
    )
    assert np.corrcoef(found.values[2:20], clean.values[2:20])[0, 1] > 0.999
    assert np.corrcoef(found.values[2:20], np.sin(0.8 * np.arange(2, 20)))[0, 1] > 0.99
    assert np.flatnonzero(~found.known).tolist() == [51, 52, 53, 54]


def test_two_samples_in_a_step_are_averaged_and_a_coarse_log_has_no_gaps():
    depth_m = np.arange(60.0)
    single = Log(depth_m, np.sin(depth_m))
    # The sample at 30 m becomes two, of the same mean.
    values = np.r_[single.values[:30], np.sin(30) + np.r_[-2, 2], single.values[31:]]
    double = Log(np.r_[:30, 29.9, 30.4, 31:60], values)
    assert prepare(double, "anomalies", 1).values == approx(prepare(single, "anomalies", 1).values)
    assert prepare(single, "anomalies", 0.1).known.all()
