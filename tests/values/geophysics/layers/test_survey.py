"""Layers over several lines: their names, and what is warned of."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.crossings import Crossings, find_crossings
from firnline.geophysics.layers import survey
from firnline.geophysics.layers.stratigraphy import Stratigraphy
from support.drawn_layers import WAVE_NS, layered, seed, strata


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


@pytest.mark.parametrize(("second_ns", "text"), [(290, ""), (310, ""), (335, "is 2 cycles")])
def test_a_seed_that_the_layering_contradicts_is_named(second_ns, text, heard):
    seeds = {"ash": {0: seed((0, 290), (47, second_ns))}, "other": {}}
    survey.track_layers({0: strata()}, find_crossings([]), seeds)
    assert text in heard.warnings and ("seed of ash" in heard.warnings) == bool(text)


@pytest.mark.parametrize(("relief", "air"), [(0.2, 0), (0.2, 1), (1.2, 1), (2, 1)])
def test_a_layer_with_no_relief_may_be_ringing(relief, air, heard):
    line = layered(relief_ns=(relief - air) * WAVE_NS, air_ns=air * (100 + WAVE_NS))
    found = survey.track_layers({0: Stratigraphy.of(line)}, find_crossings([]), {}, 1)
    assert np.std(found.picks[0]["layer_1"].twtt_ns - relief * WAVE_NS) < 1
    assert ("no relief on layer_1" in heard.warnings) == (relief < 2)


def test_only_a_layer_that_nobody_seeded_is_doubted_for_being_level(heard):
    level = {0: Stratigraphy.of(layered(relief_ns=0))}
    survey.track_layers(level, find_crossings([]), {"ash": {0: seed((0, 290))}}, 1)
    assert "no relief on layer_1." in heard.warnings
