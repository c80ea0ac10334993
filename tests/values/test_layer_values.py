"""Layers across crossings and pauses, on drawn lines whose layers are known."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.crossings import Crossings, find_crossings
from firnline.geophysics.layers import floor, image, network, refining, slopes, survey
from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.steepness import steepest_rows
from firnline.geophysics.layers.stratigraphy import Stratigraphy
from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.tracking.mending import retrack
from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.seeds import Seeds
from support.sections import DIRECT, as_power, section

X = np.arange(80)
WAVE_NS = 20 * np.sin(X / 15)
LAYERS = [(150, 2), (205, -1), (290, 3), (335, 1), (420, -2), (510, 2)]


def layered(late_ns=0.0, sign=1, relief_ns=WAVE_NS, air_ns=0.0, **known):
    echoes = [(own + late_ns + relief_ns + air_ns, sign * size) for own, size in LAYERS]
    flown = {"surface_twtt_ns": air_ns + 0.0 * X} if np.any(air_ns) else {}
    known = {"history": ("time_zero: known", "surface: known"), **flown, **known}
    return section(*echoes, count=80, samples=400, **known)


@cache
def strata(late_ns=0.0, sign=1):
    return Stratigraphy.of(layered(late_ns, sign))


def seed(*places):
    return Seeds(*np.array(places, dtype=float).T)


def picks(twtt_ns):
    ones = {name: np.ones(80) for name in vars(Picks.none())}
    return Picks(**{**ones, "trace": X, "twtt_ns": twtt_ns + 0.0 * X})


@pytest.mark.parametrize(("late_ns", "sign"), [(0, 1), (8, 1), (-8, -1)])
def test_a_crossing_is_matched_by_its_pattern_even_if_one_line_is_inverted(late_ns, sign):
    link, likeness = network._match((0, 1), [strata(), strata(late_ns, sign)], [40, 40])
    assert link.onward(300, 0) == (approx(300 + late_ns, abs=0.7), approx(0.003))
    assert likeness > 0.9


def test_a_layer_keeps_its_name_on_a_crossing_line_whose_clock_is_a_cycle_off(heard):
    crossing = Crossings(np.array([[0, 1]]), np.array([[40.0, 40]]))
    seeds = {"ash": {0: seed((0, 290))}}
    found = survey.track_layers({0: strata(), 1: strata(14.0)}, crossing, seeds, 1)
    assert found.picks[1]["ash"].twtt_ns == approx(304 + WAVE_NS, abs=2)
    assert list(found.picks[0]) == ["ash", "layer_1"]
    assert np.abs(found.picks[0]["layer_1"].twtt_ns - 290 - WAVE_NS).min() > 30
    assert "a cycle off" in heard.warnings and "groups" not in heard.warnings
    assert found.ties[0].mistie_ns == approx({"ash": 0, "layer_1": 0}, abs=0.01)


def test_lines_that_do_not_cross_get_layers_of_their_own(heard):
    found = survey.track_layers({0: strata(), 1: strata(8.0)}, find_crossings([]), {}, 1)
    assert [list(own) for own in found.picks.values()] == [["layer_1"], ["layer_2"]]
    assert "2 groups" in heard.warnings


def test_a_loop_that_does_not_close_leaves_its_miss_on_the_weakest_link():
    def link(stations, late_ns, risk):
        return network.Link(stations, np.r_[0, 999], np.r_[0, 999] + late_ns, np.r_[risk, risk])

    own = network.Network.__new__(network.Network)
    own.links = [link((0, 1), 5, 0.01), link((1, 2), 5, 0.01), link((2, 0), 10, 1)]
    own.ends, own.line, own.cycle_ns = np.array([[0, 1], [1, 2], [2, 0]]), np.zeros(3), [20] * 3
    ice_ns, risk, mistie_ns = own._close(np.r_[300, np.nan, np.nan], np.zeros(3))
    assert ice_ns == approx([300, 305, 310], abs=0.5)
    assert mistie_ns == approx([0, 0, -20], abs=0.5)
    assert risk[0] < risk[1] < risk[2] < 0.03


@pytest.mark.parametrize(("second_ns", "text"), [(290, ""), (310, ""), (335, "is 2 cycles")])
def test_a_seed_that_the_layering_contradicts_is_named(second_ns, text, heard):
    seeds = {"ash": {0: seed((0, 290), (47, second_ns))}, "other": {}}
    survey.track_layers({0: strata()}, find_crossings([]), seeds)
    assert text in heard.warnings and ("seed of ash" in heard.warnings) == bool(text)


@pytest.mark.parametrize(("relief_ns", "air_ns"), [(0.2, 0), (0.2, 1), (1.2, 1), (2, 1)])
def test_a_layer_with_no_relief_may_be_ringing(relief_ns, air_ns, heard):
    own = LayerImage.of(layered(air_ns=air_ns * (100 + WAVE_NS)))
    survey._warn_of_level(own, {"a": picks(400 + relief_ns * WAVE_NS)})
    assert ("no relief on a" in heard.warnings) == (relief_ns < 2)


def test_only_a_layer_that_nobody_seeded_is_doubted_for_being_level(heard):
    level = {0: Stratigraphy.of(layered(relief_ns=0))}
    survey.track_layers(level, find_crossings([]), {"ash": {0: seed((0, 290))}}, 1)
    assert "no relief on layer_1." in heard.warnings


@pytest.mark.parametrize(
    ("relief", "size", "is_layer"), [(1, 2, True), (1.4, 2, True), (-2, 2, False), (1, 9, False)]
)
def test_a_deepest_echo_is_a_layer_if_it_is_as_faint_as_those_above_and_parallel(
    relief, size, is_layer
):
    air_ns = 60 + 0.5 * X
    line, bed_ns = layered(air_ns=air_ns), air_ns + 620 + relief * WAVE_NS
    bed = section((bed_ns, size), count=80, samples=400, noise=0).amplitude[:]
    own = Stratigraphy.of(replace(line, amplitude=Traces.of(line.amplitude[:] + bed)), bed_ns)
    assert floor._is_one_more_layer(own, picks(bed_ns)) == is_layer


@pytest.mark.parametrize(("seed_ns", "is_floor"), [(580, True), (595, False)])
def test_a_bed_is_no_floor_if_a_layer_is_seeded_on_it(seed_ns, is_floor):
    found = floor.above_the_bed(layered(), picks(600), [seed((5, seed_ns))], False)[1]
    assert (found is not None) == is_floor


def test_columns_end_at_a_pause_and_are_the_same_from_either_end():
    pauses = np.arange(19) == 9
    assert image._even_edges(pauses, 4).tolist() == [0, 4, 8, 10, 12, 16, 20]
    assert image._even_edges(pauses, 1).tolist() == list(range(21))


def test_rows_count_from_the_records_start_or_from_the_surface_under_an_aircraft():
    line = layered()
    late = LayerImage.of(replace(line, twtt_ns=line.twtt_ns - 30))
    flown = LayerImage.of(replace(layered(air_ns=100.0), twtt_ns=line.twtt_ns - 30))
    assert (late.top_ns, flown.top_ns, flown.surface_ns) == (-30, 0, 0)
    unset = LayerImage.of(section((60, 30), (290, 2), count=20, samples=300))
    assert unset.ice_ns(unset.first_row) == approx(60 + 2.5 * unset.cycle_ns, abs=1)


@pytest.mark.parametrize("scale", [1e-25, 1e25])
def test_an_image_does_not_depend_on_the_units_of_its_line(scale):
    line = layered().after("bandpass", "known")
    found = LayerImage.of(replace(line, amplitude=Traces.of(scale * line.amplitude[:]))).cells
    assert found == approx(LayerImage.of(line).cells, abs=1)


def test_the_layers_of_recorded_power_are_as_coarse_as_its_traces_agree_on():
    time_ns, random = 2.0 * np.arange(1500), np.random.default_rng(0)
    power = np.exp(0.7 * np.sin(2 * np.pi * time_ns / 33)) * random.exponential(1, (32, 1500))
    line = as_power(section(count=32, samples=1500))
    assert image._layering_cycle_ns(replace(line, amplitude=Traces.of(power)), 10) == 33


def test_gentle_layers_on_a_long_line_are_followed_on_wider_columns():
    column, row = np.ogrid[:12_000, :60]
    cells = (45 * np.sin((row - 0.4 * column) * np.pi / 3)).astype(np.int8)
    assert steepest_rows(cells[:200], 6) == approx(0.4, abs=0.02)
    line = section(count=12_000, samples=4)
    found = LayerImage(line, cells, np.arange(12_001), 0, 20)._coarsened()
    assert len(found.cells) == 6001
    middle = (found.edges[:-1] + found.edges[1:] - 1)[:, None] / 2
    expected = 45 * np.sin((row - 0.4 * middle) * np.pi / 3)
    assert np.abs(found.cells - expected).max() < 4


def test_slopes_are_the_same_in_blocks_as_in_one_piece(monkeypatch):
    own = LayerImage.of(section((290 + 20 * np.sin(np.r_[:200] / 15), 2), count=200, samples=250))
    whole = slopes._first_slopes(own)
    monkeypatch.setattr(slopes, "_BLOCK_CELLS", 1)
    assert slopes._first_slopes(own) == approx(whole, abs=1e-3)


def test_a_layer_that_crosses_one_surer_layer_of_two_goes():
    twtt_ns = np.array([[100, 120, 200]] * 5 + [[130, 120, 200]])
    kept = refining._in_order(twtt_ns, np.tile([0.6, 0.9, 0.9], (6, 1)))
    assert kept[:, 0].tolist() == [True] * 5 + [False] and kept[:, 1:].all()


@pytest.mark.parametrize("fall_ns", [0.1, 4])
def test_a_seed_follows_its_layer_however_far_that_falls(fall_ns):
    along, air_ns = np.arange(150), 200 + np.zeros(150)
    echoes = [(air_ns + own + fall_ns * along, 2) for own in range(400, 1500, 110)]
    history = ("time_zero: known", "surface: known")
    line = section(
        DIRECT, *echoes, count=150, samples=1200, surface_twtt_ns=air_ns, history=history
    )
    found = retrack(line, seed((0, 1150)), False, (0, 149))
    assert found.twtt_ns == approx(1150 + fall_ns * along, abs=3)
