"""Layers on lines drawn by the tests' own code."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.layers import slopes
from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.tracking.mending import retrack
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.survey import Survey, track
from support.sections import DIRECT, X, as_power, section, share_within

CYCLE_NS = 20
RNG = np.random.default_rng(5)
FLAT_NS = 200 + np.cumsum(RNG.uniform(25, 55, 24))
STRENGTH = RNG.uniform(0.5, 1.5, 24) * RNG.choice([-1, 1], 24)
FOLDED_NS = FLAT_NS[:, None] * (1 + 0.12 * np.sin(X / 70))


def layered(times_ns=FOLDED_NS, fading=1.0, **known):
    return section(DIRECT, *zip(times_ns, STRENGTH[:, None] * fading), **known)


def seeded(line, **points):
    """Each layer's seeds are pairs of trace and time."""
    seeds = {name: {0: Seeds(*np.array(own).T)} for name, own in points.items()}
    return track([line], False, 0, seeds)[0]


def at(layer, *traces):
    return [(trace, FOLDED_NS[layer, trace]) for trace in traces]


@pytest.mark.parametrize("form", [lambda line: line, as_power])
def test_neighbours_carry_a_layer_through_where_it_vanishes(form):
    fading = np.ones((24, 600))
    fading[10, 200:420] = 0
    picks = seeded(form(layered(fading=fading)), ash=at(10, 50))["ash"]
    assert share_within(picks, FOLDED_NS[10], CYCLE_NS / 2) == 1
    assert picks.twtt_ns[450:] == approx(FOLDED_NS[10, 450:], abs=4)
    assert picks.twtt_sd_ns[300] > 1.1 * picks.twtt_sd_ns[50]
    assert picks.power_db[300] < picks.power_db[50] - 6


def test_a_lone_echo_is_timed_by_its_peak_wherever_the_click_lands():
    truth_ns = 600 + 80 * np.sin(X / 90)
    for sign, miss_ns in ((1, 5), (-1, -5)):
        picks = seeded(section(DIRECT, (truth_ns, 2 * sign)), a=[(300, truth_ns[300] + miss_ns)])[
            "a"
        ]
        assert np.std(picks.twtt_ns - truth_ns) < 0.04 * CYCLE_NS
        assert np.mean(picks.twtt_ns - truth_ns) == approx(0, abs=0.8)
        assert np.median(picks.polarity) == sign


def test_confidence_falls_across_a_disturbance_and_a_seed_restores_it():
    line = layered(fading=1.0 * (np.abs(X - 300) > 70), noise=0.3)
    once, twice = (seeded(line, a=at(12, *traces))["a"] for traces in ((60,), (60, 540)))
    assert once.confidence[100] > 0.95
    assert once.confidence[500] < once.confidence[200] - 0.15
    assert twice.confidence[500] > 0.95 > twice.confidence[300]
    assert twice.twtt_ns[400:] == approx(FOLDED_NS[12, 400:], abs=5)


def test_a_seed_on_one_layer_helps_its_neighbours():
    """Evenly spaced and equal layers give no pattern, so only the seed can tell the step."""
    times_ns = np.arange(300, 1200, 30.0)[:, None] + 90 * (X > 300)
    line = section(DIRECT, *((own, 1.0 * (np.abs(X - 300) > 30)) for own in times_ns))
    line = replace(
        line, amplitude=Traces.of(np.asarray(line.amplitude) * (abs(line.twtt_ns - 800) < 350))
    )
    alone = seeded(line, a=[(50, 690)])["a"]
    helped = seeded(line, a=[(50, 690)], b=[(50, 720), (550, 810)])["a"]
    assert abs(alone.twtt_ns[550] - 780) > CYCLE_NS
    assert helped.twtt_ns[550] == approx(780, abs=CYCLE_NS / 2)


def test_the_pattern_is_matched_across_a_pause():
    kept = np.abs(X - 220) > 25
    line = section(count=kept.sum(), distance_m=1.0 * X[kept])
    line = replace(line, amplitude=Traces.of(np.asarray(layered().amplitude)[kept]))
    assert share_within(seeded(line, a=at(15, 20))["a"], FOLDED_NS[15, kept], 5) > 0.98


def test_an_aircrafts_bobbing_is_not_in_the_layers():
    air_ns = 150 + 25 * np.sin(X / 4)
    line = layered(FOLDED_NS + air_ns, surface_twtt_ns=air_ns)
    picks = seeded(line, a=[(100, FOLDED_NS[8, 100] + air_ns[100])])["a"]
    assert share_within(picks, FOLDED_NS[8] + air_ns, 4) == 1
    assert picks.surface_twtt_ns == approx(air_ns)


def test_layers_end_at_the_bed_and_take_no_slope_from_it():
    bed_ns = 1500 - 800 * np.exp(-(((X - 400) / 130) ** 2))
    flat_ns = FLAT_NS[:, None] + 0 * X
    line = section(DIRECT, *zip(flat_ns, STRENGTH[:, None] * (flat_ns < bed_ns)), (bed_ns, 12))
    found = track([line], True, 12)[0]
    bed = found.pop("bed")
    assert len(found) == 12
    for picks in found.values():
        assert np.all(picks.twtt_ns < np.interp(picks.trace, bed.trace, bed.twtt_ns))
        assert np.ptp(picks.twtt_ns[picks.confidence > 0.9]) < CYCLE_NS


def test_noise_has_no_layers(heard):
    assert track([section(DIRECT)], False, 5) == [{}]
    assert "only 0 of the 5 layers" in heard.warnings


def test_unseeded_layers_are_spread_over_the_depth_and_named_from_the_top():
    found = track([layered()], False, 6)[0]
    layers = [np.abs(FOLDED_NS - own.twtt_ns).mean(axis=1).argmin() for own in found.values()]
    assert list(found) == [f"layer_{n}" for n in range(1, 7)]
    assert np.diff([-1, *layers, 24]).min() >= 1 and np.diff([-1, *layers, 24]).max() <= 7


@settings(max_examples=8)
@given(st.lists(st.tuples(st.integers(0, 2), st.integers(0, 149), st.floats(0, 1790)), min_size=2))
def test_no_seeds_make_layers_cross(points):
    seeds = {}
    for name, trace, twtt_ns in points:
        seeds.setdefault("abc"[name], []).append((trace, twtt_ns))
    found = list(seeded(layered().part(0, 150), **seeds).values())
    for first, second in zip(found, found[1:] + found[:1] * (len(found) > 2)):
        _, here, there = np.intersect1d(first.trace, second.trace, return_indices=True)
        assert len(set(np.sign(first.twtt_ns[here] - second.twtt_ns[there]))) <= 1
    assert all(np.all((own.confidence > 0) & (own.confidence <= 1)) for own in found)


def test_the_block_size_does_not_matter(monkeypatch):
    image = LayerImage.of(layered())
    whole = slopes.find_slopes(image).slope
    monkeypatch.setattr(slopes, "BLOCK_CELLS", 1)
    assert slopes.find_slopes(image).slope == approx(whole, abs=0.01)


def test_a_stretch_is_mended_between_two_clicks():
    picks = retrack(layered(), Seeds(*np.array(at(7, 200, 330)).T), False)
    assert picks.trace.tolist() == list(range(200, 331))
    assert picks.twtt_ns == approx(FOLDED_NS[7, 200:331], abs=4)


def test_a_mended_layer_is_followed_through_a_fold_far_below_its_clicks():
    folded_ns = FLAT_NS[:, None] + 560 * np.exp(-(((X - 300) / 140) ** 2))
    trace = np.array([20, 580])
    picks = retrack(layered(folded_ns), Seeds(trace, folded_ns[3, trace]), False)
    assert picks.twtt_ns == approx(folded_ns[3, 20:581], abs=5)
    assert picks.confidence.min() > 0.5


def square(late_ns=0.0, sign=1):
    """Four lines around a loop. The second may be late or inverted. The last fades midway."""
    along, one, lines, truths = X - 300.0, np.ones(600), [], []
    routes = (along, -200 * one), (200 * one, along), (along, 200 * one), (-200 * one, along)
    for n, (east_m, north_m) in enumerate(routes):
        longitude, latitude = LocalFrame(10.0, 78.0).unproject(np.column_stack([east_m, north_m]))
        truths.append(FLAT_NS[:, None] * (1 + 0.08 * np.sin(east_m / 150) + north_m / 5000))
        truths[-1] += late_ns * (n == 1)
        fading = sign if n == 1 else 1.0 * (np.abs(along) > 100) if n == 3 else 1
        known = {"longitude": longitude, "latitude": latitude, "name": "ABCD"[n], "seed": n}
        lines.append(layered(truths[-1], fading, **known))
    return lines, truths


@pytest.mark.parametrize(("late_ns", "sign"), [(0, 1), (22, 1), (0, -1)])
def test_crossings_join_layers_by_their_pattern(late_ns, sign, heard):
    lines, truths = square(late_ns, sign)
    survey = Survey.tracked(lines, False, 0, {"a": {0: Seeds(X[[80]], truths[0][14, [80]])}})
    for n, truth_ns in enumerate(truths):
        picks = survey.layers[n]["a"]
        assert picks.twtt_ns[[100, 500]] == approx(truth_ns[14, [100, 500]], abs=4)
        assert picks.confidence[[100, 500]].min() > 0.85  # on D, the far crossing restores it
    shifts = {tie.lines: tie.shift_ns for tie in survey.ties}
    assert [shifts[tuple(pair)] for pair in ("AB", "BC", "AD")] == approx(
        [late_ns, -late_ns, 0], abs=2
    )
    assert ("A (trace 500) and B (trace 100) is a cycle off" in heard.warnings) == bool(late_ns)


def test_seeds_on_different_layers_name_a_crossing(heard):
    lines, truths = square()
    seeds = {0: Seeds(X[[450]], truths[0][14, [450]]), 1: Seeds(X[[150]], truths[1][15, [150]])}
    survey = Survey.tracked(lines[:2], False, 0, {"a": seeds})
    (tie,) = survey.ties
    assert abs(tie.mistie_ns["a"]) == approx(truths[0][15, 500] - truths[0][14, 500], abs=8)
    assert "is a cycle off for a" in heard.warnings
    assert survey.layers[0]["a"].twtt_ns[450] == approx(truths[0][14, 450], abs=3)
    assert survey.layers[1]["a"].twtt_ns[150] == approx(truths[1][15, 150], abs=3)


def test_lines_that_do_not_cross_share_no_names(heard):
    first, second = track(square()[0][::2], False, 2)
    assert len(first) == len(second) == 2 and not first.keys() & second.keys()
    assert "2 groups that do not cross" in heard.warnings


def test_speckle_finer_than_the_pulse_does_not_hide_layers_in_power():
    twtt_ns, truth_ns = 2.0 * np.arange(900), FOLDED_NS[::3]
    power = 1 + 30 * np.exp(-(((twtt_ns - truth_ns[..., None]) / 8) ** 2)).sum(axis=0)
    power *= np.random.default_rng(0).gamma(5, 0.2, power.shape)
    line = replace(section(), amplitude=Traces.of(power), history=("detection: simulated",))
    found = track([line], False, 5)[0].values()
    assert [max(share_within(own, t, 5) for t in truth_ns) > 0.9 for own in found] == [True] * 5


def test_a_seed_in_noise_is_not_trusted_far():
    assert seeded(section(DIRECT), a=[(20, 900)])["a"].confidence[300:].max() < 0.5


def test_seeds_against_the_layering_are_named_and_doubted(heard):
    picks = seeded(layered(), a=at(5, 100) + at(12, 500))["a"]
    assert "the seed of a at trace 500 is" in heard.warnings
    assert picks.confidence[300] < 0.5


def test_level_echoes_are_warned_of(heard):
    track([layered(FLAT_NS[:, None] + 0 * X)], False, 2)
    assert "no relief on layer_1, layer_2" in heard.warnings


@pytest.mark.parametrize(("fold_ns", "columns"), [(0, 4001), (60, 8000)])
def test_a_long_line_is_coarsened_unless_it_has_a_steep_fold(fold_ns, columns):
    along = np.arange(8000)
    times_ns = FLAT_NS[:7, None] + 20 * np.sin(along / 70) + fold_ns * np.tanh((along - 400) / 25)
    line = layered(times_ns, count=8000, samples=300)
    assert len(LayerImage.of(line).cells) == columns
    picks = seeded(line, ash=[(50, times_ns[3, 50])])["ash"]
    assert share_within(picks, times_ns[3], CYCLE_NS / 4) == 1
