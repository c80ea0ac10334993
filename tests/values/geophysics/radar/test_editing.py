"""Lines that are cut, turned and joined."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.radar import editing
from support.numbered_lines import line_of
from support.small import line, located


def test_a_line_is_cut_turned_and_joined(heard):
    number = np.arange(101.0)
    line = line_of(east_m=2 * number, distance_m=2 * number, frequency_mhz=50)
    assert [editing.trace_at(line, at) for at in (20, 20.1, 999)] == [10, 11, 101]
    first, second = editing.split(line, [1, 40, 41, 100])
    assert (second.name, second.amplitude[0, 0], second.distance_m[-1]) == ("a_2", 40000, 120)
    whole = editing.joined([first, second])
    assert whole.distance_m == approx(line.distance_m)
    assert whole.amplitude[38:42][:, 0] == approx([38000, 39000, 40000, 41000])
    assert not heard.warnings
    editing.joined([first, editing.reverse(second)])
    assert "a_2 begins 122 m from the end of a_1" in heard.warnings
    for change in ({"frequency_mhz": 80}, {"history": ("gain: AGC",)}):
        with pytest.raises(FirnlineError, match="cannot be joined"):
            editing.joined([first, replace(second, **change)])


@pytest.mark.parametrize(("least_deg", "turns"), [(55, [60]), (65, [])])
def test_a_turn_is_measured_in_degrees(least_deg, turns):
    beyond = np.maximum(np.arange(101.0) - 60, 0)
    east_m, north_m = np.arange(101) - beyond / 2, beyond * np.sqrt(0.75)
    line = line_of(101, east_m, north_m, distance_m=np.arange(101.0))
    assert editing.turns(line, least_deg) == turns


@pytest.mark.parametrize("spacing_m", [0.25, 4])
def test_a_turn_is_one_turn_at_any_spacing_and_a_sidestep_is_none(spacing_m):
    along_m = np.arange(0, 400, spacing_m)
    north_m = np.maximum(along_m - 250, 0) + 5 * (np.abs(along_m - 100) < 4)
    own = located(np.minimum(along_m, 250), north_m, distance_m=along_m)
    assert along_m[editing.turns(own, 60)] == approx([250], abs=spacing_m)


def test_two_turns_close_together_are_both_found():
    along_m = np.arange(0, 400, 2.0)
    east_m = np.minimum(along_m, 150) - np.maximum(along_m - 210, 0)
    own = located(east_m, np.clip(along_m - 150, 0, 60), distance_m=along_m)
    assert along_m[editing.turns(own, 60)] == approx([150, 210])


def test_joined_lines_keep_what_they_share():
    first, second = (line(name=n, antenna_separation_m=2.0, height_datum="DEM") for n in "ab")
    found = editing.joined([first, second])
    assert (found.name, found.height_datum) == ("a+b", "DEM")
    assert editing.joined([first, replace(second, height_datum="geoid")]).height_datum == ""
