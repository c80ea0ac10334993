"""Two reflectors that could each be the bed, and a bed that fades."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.mending import second_best_bed
from firnline.geophysics.tracking.phase import with_phase
from firnline.geophysics.tracking.power_image import PowerImage
from firnline.geophysics.tracking.rivals import second_route, steadier_route
from firnline.geophysics.tracking.route import around, likeliest_route
from firnline.geophysics.tracking.seed_ties import ties_to_seeds
from firnline.geophysics.tracking.seeds import Seeds
from support.power_images import image_of
from support.sections import DIRECT, section, share_within

TRACE = np.arange(240)
SNOW_NS = 600 + 30 * np.sin(TRACE / 45)


def snow_on_firn(apart_ns, louder):
    echoes = DIRECT, (SNOW_NS, 1.5), (SNOW_NS + apart_ns, -1.5 * louder)
    return section(*echoes, count=len(TRACE), samples=500, spacing_m=6)


def confident_errors(picks):
    return np.sum((np.abs(picks.twtt_ns - SNOW_NS[picks.trace]) > 10) & (picks.confidence >= 0.5))


@settings(max_examples=10)
@given(
    apart_ns=st.floats(70, 200) | st.floats(-200, -70),
    louder=st.floats(0.5, 3),
    seeded=st.lists(st.integers(0, 239), min_size=1, max_size=3, unique=True),
)
def test_a_right_seed_names_the_reflector_and_adds_no_confident_error(apart_ns, louder, seeded):
    line = snow_on_firn(apart_ns, louder)
    picks = track_bed(line, Seeds(np.array(seeded), SNOW_NS[seeded]))
    assert confident_errors(picks) <= confident_errors(track_bed(line))
    assert share_within(picks, SNOW_NS, 10) > 0.95


def test_a_twin_takes_confidence_away_and_is_the_second_best_route():
    alone, line = snow_on_firn(120, 0), snow_on_firn(120, 1)
    lone, first = track_bed(alone), track_bed(line)
    assert np.median(lone.confidence) > 0.9 > 0.7 > np.median(first.confidence)
    second = second_best_bed(line, first.twtt_ns, (0, 239))
    assert np.sort([first.twtt_ns, second.twtt_ns], axis=0) == approx(
        np.array([SNOW_NS, SNOW_NS + 120]), abs=3
    )
    assert not len(second_best_bed(alone, lone.twtt_ns, (0, 239)).trace)


def test_a_route_that_leaps_to_a_slightly_louder_echo_and_back_is_carried_through():
    odds, row = np.full((300, 80), 0.01, "f"), np.where(np.abs(np.arange(300) - 150) < 25, 10.0, 60)
    odds[:, 60], odds[126:175, 60], odds[:, 10] = 100, 0.01, 3
    none = np.empty(0, dtype=int)
    routes = np.array([row, second_route(odds, row, none)])
    instead = steadier_route(routes, odds, none, np.zeros(300, bool))
    assert instead[130:170] == approx(60, abs=1)
    assert np.isnan(instead[:120]).all()


def test_an_even_slope_is_no_excuse_for_a_leap():
    odds, row = np.full((120, 200), 0.01, "f"), 40.0 + np.arange(120)
    odds[np.arange(100), row[:100].astype(int)], odds[100:, 20] = 100, 1000
    row[104:] -= 20  # a hop, where the echo has faded
    none = np.empty(0, dtype=int)
    routes = np.array([row, np.full(120, 20.0)])
    assert np.isnan(steadier_route(routes, odds, none, np.zeros(120, bool))).all()


def test_a_seed_is_followed_however_far_it_lies_from_a_likelier_echo():
    image = image_of(np.zeros((360, 160)))
    odds = np.full(image.level_db.shape, 0.01, "f")
    odds[:, 30], odds[:, 140] = 90, 20
    seeds = Seeds(np.array([180]), image.twtt_of(np.array([140.0])))
    assert likeliest_route(image, odds, seeds, with_rival=True).row == approx(140, abs=1)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("crosses", [True, False])
@pytest.mark.parametrize("side", [1, -1])
def test_a_seed_keeps_to_its_phase_after_a_louder_reflector_has_touched(sign, crosses, side):
    trace = np.arange(300)
    away_ns = side * np.clip(np.abs(trace - 150) - 25, 0, 60)
    away_ns = away_ns * np.sign(trace - 150) if crosses else away_ns
    meant_ns, other = 700 + away_ns, (700 - away_ns, -2.1 * sign * (np.abs(away_ns) > 8))
    line = section(DIRECT, (meant_ns, 1.5 * sign), other, count=300, samples=500, spacing_m=6)
    picks, is_apart = track_bed(line, Seeds(trace[[30]], meant_ns[[30]])), np.abs(away_ns) > 30
    assert picks.twtt_ns[is_apart] == approx(meant_ns[is_apart], abs=10)


def test_a_seeded_bed_is_still_followed_where_its_own_phase_turns_over():
    line = section(DIRECT, (SNOW_NS, np.sign(120.5 - TRACE)), count=240, samples=500, spacing_m=6)
    picks = track_bed(line, Seeds(TRACE[[30]], SNOW_NS[[30]]))
    assert share_within(picks.take(picks.confidence > 0.5), SNOW_NS, 10) > 0.95


def test_a_route_that_must_leap_to_meet_a_seed_is_broken_on_both_sides_of_the_leap():
    row = np.where(np.arange(200) < 100, 20.0, 50)
    ties = ties_to_seeds(image_of(np.zeros((200, 80))), row, np.array([10, 60, 150]))
    assert ties.broken[[5, 40, 80, 120, 180]].tolist() == [0, 0, 1, 1, 0]


def test_only_an_echo_like_the_seeded_one_has_its_likeness():
    level_db = np.zeros((100, 60))
    level_db[:50, 30], level_db[50:, 25] = 20, 20
    likeness = ties_to_seeds(image_of(level_db), np.full(100, 30.0), np.array([10])).likeness
    assert likeness[[30, 80]] == approx([1, 0], abs=0.1)


def test_a_bed_whose_phase_turns_over_is_not_left_for_a_faint_layer_of_the_seeded_phase():
    echoes = (SNOW_NS, 2 * np.sign(120.5 - TRACE)), (SNOW_NS - 65, 0.6)
    line = section(DIRECT, *echoes, count=240, samples=500, spacing_m=6)
    assert share_within(track_bed(line, Seeds(TRACE[[30]], SNOW_NS[[30]])), SNOW_NS, 10) > 0.95


def test_a_seed_beside_a_louder_echo_does_not_take_that_ones_phase():
    apart_ns = 33 + np.clip(np.abs(TRACE - 120) - 20, 0, 70)
    echoes = (SNOW_NS, 1.5), (SNOW_NS + apart_ns, -1.8)
    image = PowerImage.of(section(DIRECT, *echoes, count=240, samples=500, spacing_m=6))
    found = with_phase(image, Seeds(TRACE[[120]], SNOW_NS[[120]]), 0 * image.level_db)
    assert around(found, image.row_of(SNOW_NS), np.arange(1)).mean() > -0.5
