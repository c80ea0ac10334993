"""The bed tracker on lines drawn by the tests' own code."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.firn.depth import Depths, with_doubt
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.tracking import weights
from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.mending import retrack
from firnline.geophysics.tracking.review import doubtful_stretches
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import track
from support.sections import BED, DIRECT, X, as_power, section, share_within


def bed_of(*echoes, **options):
    return track([section(DIRECT, *echoes, **options)])[0]["bed"]


def test_picks_are_finer_than_a_sample_and_within_their_error():
    picks = bed_of((BED, 1))
    error_ns = picks.twtt_ns - BED
    assert np.std(error_ns) < 0.4
    assert np.mean(np.abs(error_ns) < 2 * picks.twtt_sd_ns) > 0.95
    assert np.median(picks.twtt_sd_ns) < 1.5
    assert np.median(picks.confidence) > 0.9


@pytest.mark.parametrize(
    ("bed", "others"),
    [
        pytest.param(
            (BED, 0.4),
            [(0.3 * BED, 3), (0.55 * BED, 2), (0.8 * BED, 1)],
            id="fainter than the layers",
        ),
        pytest.param((0.55 * BED, 3), [(1.1 * BED, 0.8)], id="with its multiple"),
        pytest.param((BED, 2), [(1600, 1)], id="above ringing"),
        pytest.param((1400 + 0 * X, 2), [(500, 1), (0.7 * BED, 1)], id="flat"),
        pytest.param((300 + 1300 * (1 - ((X - 300) / 300) ** 2), 1.5), [], id="steep valley"),
        pytest.param((BED + 25 * np.sin(X / 7), 1.5), [], id="rough"),
        pytest.param((BED, 0.2), [], id="weak"),
    ],
)
def test_the_bed_is_found(bed, others):
    assert share_within(bed_of(bed, *others), bed[0], 8) > 0.95


def test_a_broad_echo_is_picked_where_it_starts():
    rng = np.random.default_rng(0)
    train = [
        (BED + late, rng.normal(0, 1.0, 600) * np.exp(-late / 200)) for late in range(15, 300, 8)
    ]
    assert share_within(bed_of((BED, 1.5), *train), BED, 20) > 0.9


def test_an_echo_130_db_under_the_loudest_is_found():
    line = as_power(section((20, 3e6), (BED, 1)))
    assert share_within(track([line])[0]["bed"], BED, 8) > 0.95


@pytest.mark.parametrize("layers", [[], [(0.7 * BED, 1.5)]])
def test_a_stretch_with_no_echo_has_no_confident_pick_and_is_listed(layers):
    line = section(DIRECT, (BED, 1.0 * ((X < 250) | (X > 350))), *layers)
    picks = track_bed(line)
    assert not np.any((picks.trace > 262) & (picks.trace < 338))
    assert share_within(picks, BED, 5) > 0.8
    (stretch,) = doubtful_stretches(line, picks)
    assert stretch[:2] == approx((250, 350), abs=15)
    assert stretch.finding == "no echo of the bed"


@pytest.mark.parametrize("seed", range(4))
def test_noise_has_no_bed_and_says_so(seed, heard):
    assert len(bed_of(seed=seed).trace) == 0
    assert "the bed was not found" in heard.warnings


def test_a_record_that_ends_among_layers_has_no_confident_bed(heard):
    rng = np.random.default_rng(1)
    layers = [(t * BED / 1200, rng.normal() * 3e3 / t) for t in rng.uniform(100, 2200, 70)]
    assert np.sum(bed_of(*layers).confidence >= 0.5) < 60
    assert "the bed was not found" in heard.warnings


def test_power_and_polarity_are_those_of_the_echo_before_any_gain():
    line = section(DIRECT, (BED, np.where(X < 300, 10.0, -1.0)), noise=0.02)
    for one in (line, process(line, Recipe(migration="none"))):
        picks = track_bed(one)
        assert np.median(picks.power_db[:280]) == approx(20, abs=1.5)  # filters take a little
        assert np.median(picks.power_db[320:]) == approx(0, abs=1.5)
        assert set(picks.polarity[:280]) == {1}
        assert set(picks.polarity[320:]) == {-1}
    assert track_bed(process(line, Recipe(gain="agc"))).power_db is None
    assert np.isnan(track_bed(as_power(line)).polarity).all()


def test_seeds_take_the_bed_from_a_deeper_and_louder_echo():
    upper = 0.6 * BED + 60 * np.sin(X / 40)
    line, trace = section(DIRECT, (upper, 0.6), (BED, 2)), np.array([100, 300, 500])
    assert share_within(track_bed(line), BED, 8) > 0.95
    picks = track_bed(line, Seeds(trace, upper[trace] + 5))
    assert share_within(picks, upper, 8) > 0.95
    assert picks.confidence[np.isin(picks.trace, trace)].min() > 0.99
    mended = retrack(line, Seeds(trace[:2], upper[trace[:2]]), True)
    assert list(mended.trace) == list(range(100, 301))
    assert mended.twtt_ns == approx(upper[100:301], abs=8)


@settings(max_examples=15)
@given(
    st.lists(
        st.tuples(st.integers(0, 59), st.floats(0, 398)),
        min_size=1,
        max_size=6,
        unique_by=lambda s: s[0],
    )
)
def test_the_bed_passes_any_seeds_however_wild(seeds):
    trace, twtt_ns = map(np.array, zip(*seeds))
    picks = track_bed(section(DIRECT, (250, 2), count=60, samples=200), Seeds(trace, twtt_ns))
    assert picks.twtt_ns[np.searchsorted(picks.trace, trace)] == approx(twtt_ns, abs=35)
    assert np.isfinite(picks.twtt_sd_ns + picks.confidence).all()


@settings(max_examples=6)
@given(st.floats(-12, 12), st.sampled_from([0.01, 1, 40]))
def test_units_and_frequency_make_no_difference(decades, slower):
    line = section(DIRECT, (BED[:150], 0.5), (0.6 * BED[:150], 1), count=150)
    other = replace(
        line,
        amplitude=Traces.of(np.asarray(line.amplitude) * np.float32(10**decades)),
        twtt_ns=line.twtt_ns * slower,
        distance_m=line.distance_m * slower,
        frequency_mhz=line.frequency_mhz / slower,
    )
    plain, scaled = track_bed(line), track_bed(other)
    assert scaled.twtt_ns / slower == approx(plain.twtt_ns, abs=0.1)
    # Pulses as short as a snow radar's have a network of their own.
    assert scaled.confidence == approx(plain.confidence, abs=0.1 if slower < 1 else 0.01)


def test_doubt_widens_an_error_until_it_covers_wrong_picks():
    rng, count = np.random.default_rng(0), 40_000
    confidence = rng.uniform(0.5, 0.95, count)
    miss_m = (rng.random(count) > confidence) * rng.exponential(0.2 * 300, count)
    stated = Depths(np.full(count, 300.0), np.full(count, 0.01), np.zeros(count))
    assert np.mean(miss_m < 2 * with_doubt(stated, confidence).depth_sd_m) == approx(0.95, abs=0.01)
    assert with_doubt(stated, confidence * 0 + 0.96).depth_sd_m == approx(0.01)


def test_the_model_has_under_a_thousand_weights(root):
    def count(value):
        parts = value.values() if isinstance(value, dict) else value
        return sum(map(count, parts)) if isinstance(value, (dict, list)) else 1

    files = [weights.SHIPPED, *(root / "benchmarks/held_out").glob("*.json")]
    assert len({file.read_text() for file in files}) == 5
    assert all(600 < count(json.loads(file.read_text())) < 1000 for file in files)
