import dtw as dtw_python
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.ndimage import gaussian_filter1d
from tie_accuracy import ERUPTIONS

from firnline.formats.columns.core_logs import CoreLog, core_log, pairing_of
from firnline.formats.columns.table import read_table
from firnline.geophysics.logs import Log
from firnline.geophysics.ties.dtw import dtw
from firnline.geophysics.ties.pairing import Pairing
from firnline.geophysics.ties.tie import tie


def real(data, name):
    return core_log(read_table(data / "cores" / name))


def tied(first, second, surrogates=0):
    return tie(pairing_of(first, second, None, None, None), surrogates=surrogates)


def wiggles(seed, length_m=60.0, step_m=0.25):
    depth_m = np.arange(0, length_m, step_m)
    return Log(
        depth_m, gaussian_filter1d(np.random.default_rng(seed).normal(size=len(depth_m)), 1.5)
    )


@given(st.integers(2, 60), st.integers(2, 60), st.integers(0, 999))
def test_unconstrained_dtw_is_dtw_pythons(rows, columns, seed):
    first, second = np.split(np.random.default_rng(seed).normal(size=rows + columns), [rows])
    theirs = dtw_python.dtw(first, second, step_pattern="symmetric1")
    distance, path = dtw(first, second)
    assert distance == approx(theirs.distance)
    assert np.array_equal(path.T, [theirs.index1, theirs.index2])


def test_a_band_is_dtw_pythons_too():
    first, second = np.random.default_rng(0).normal(size=(2, 80))
    theirs = dtw_python.dtw(
        first,
        second,
        step_pattern="symmetric1",
        window_type="sakoechiba",
        window_args={"window_size": 3},
    )
    assert dtw(first, second, (-3, 3))[0] == approx(theirs.distance)


@pytest.mark.parametrize(("first", "second"), [("B19", "B23"), ("B23", "B20")])
def test_dated_eruptions_land_on_each_other(data, first, second):
    result = tied(*(real(data, f"conductivity/DepthDEP__{name}.csv") for name in (first, second)))
    depth_m = np.array(ERUPTIONS[first])
    miss_m = np.abs(depth_m + result.shift_m(depth_m) - ERUPTIONS[second])
    assert np.mean(miss_m[np.isfinite(miss_m)] < 0.4) >= 0.9


@pytest.mark.parametrize(
    "name", ["dens_dye3.txt", "hawley08_neutron.txt", "sp19_density.csv", "HUMB150 density.dat"]
)
def test_a_known_warp_of_a_real_density_log_comes_back(data, name):
    reference = real(data, f"density/{name}")
    true_m, random = reference.log.depth_m, np.random.default_rng(0)
    warped_m = true_m + 0.015 * true_m[-1] * np.sin(2 * np.pi * true_m / (0.6 * true_m[-1]))
    log = Log(warped_m, reference.log.values + random.normal(0, 2, len(true_m)))
    result = tied(CoreLog("density", "", log, warped_m), reference, 19)
    assert np.sqrt(np.mean((warped_m + result.shift_m(warped_m) - true_m) ** 2)) < 0.4
    assert result.p_value <= 0.05


def test_unrelated_logs_are_seldom_significant():
    results = [
        tie(
            Pairing(wiggles(seed, 30), wiggles(100 + seed, 30), ("anomalies",) * 2, 0.15, 5),
            surrogates=19,
        )
        for seed in range(40)
    ]
    assert sum(result.p_value <= 0.05 for result in results) <= 4
    assert np.mean([result.confidence.mean() for result in results]) < 0.3


@pytest.mark.parametrize("method", ["cow", "dtw"])
def test_free_ends_gaps_and_uneven_samples(method):
    reference = wiggles(1, 90)
    depth_m = np.sort(np.random.default_rng(0).uniform(10, 70, 500))
    depth_m = depth_m[(depth_m < 30) | (depth_m > 36)]
    result = tie(
        Pairing(Log(depth_m, reference.at(1.1 * depth_m + 3)), reference, ("anomalies",) * 2),
        method,
        19,
    )
    assert np.quantile(np.abs(result.shift_m(depth_m) - (0.1 * depth_m + 3)), 0.9) < 0.25
    assert np.median(result.confidence) > 0.8


def test_there_is_no_confidence_beyond_the_end_of_the_reference():
    log = wiggles(1)
    result = tie(
        Pairing(log, Log(log.depth_m[:160], log.values[:160]), ("anomalies",) * 2), "cow", 19
    )
    confidence = np.interp([20, 50], result.first.depth_m, result.confidence)
    assert confidence[0] > 0.8 > 0.1 > confidence[1]


@pytest.mark.parametrize("method", ["cow", "dtw", "classic_dtw"])
def test_tie_points_and_limits_are_kept(method):
    ties_m = np.array([[20.0, 21.5], [40, 39]])
    result = tie(
        Pairing(wiggles(1), wiggles(2), ("anomalies",) * 2, 0.2, 3.0, ties_m=ties_m), method, 0
    )
    assert result.shift_m(ties_m[:, 0]) == approx([1.5, -1])
    assert np.abs(result.tied_m - result.first.depth_m).max() < 3.2
    stretch = np.diff(result.tied_m) / result.first.step_m
    assert method == "classic_dtw" or 1 / 1.201 < stretch.min() <= stretch.max() < 1.201


def test_long_logs_are_refined_to_the_finest_step(data):
    reference = real(data, "conductivity/EDML ECM.txt").log
    true_m = reference.depth_m[:60_000]
    warped_m = 1.05 * true_m + 3 * np.sin(true_m / 40)
    log = Log(warped_m, reference.values[:60_000] * np.random.default_rng(0).normal(1, 0.2, 60_000))
    result = tie(Pairing(log, Log(true_m, reference.values[:60_000]), ("peaks",) * 2), surrogates=0)
    assert (
        np.quantile(np.abs(warped_m + result.shift_m(warped_m) - true_m), 0.95)
        < 2 * result.first.step_m
        == approx(0.12)
    )
