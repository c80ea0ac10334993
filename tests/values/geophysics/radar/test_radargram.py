"""What a line knows of itself."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from support.complaints import refused
from support.numbered_lines import line_of
from support.sections import section
from support.small import line

REFUSED = {
    "no whole trace": lambda: section(count=0),
    "does not increase": lambda: replace(line(), twtt_ns=-line().twtt_ns),
    "match its traces in number": lambda: line(time_s=np.zeros(3)),
}


def test_pauses_spacing_and_the_air_leg():
    distance_m = np.r_[np.arange(0, 80, 2.0), np.full(30, 78), 200 + np.arange(0, 62, 2)]
    surface_ns = np.r_[100, np.full(99, np.nan), 200]
    line = line_of(distance_m=distance_m, surface_twtt_ns=surface_ns, antenna_separation_m=18)
    assert (line.stretches, line.spacing_m, line.length_m) == (
        [slice(0, 70), slice(70, 101)],
        2,
        260,
    )
    assert line.air_ns == approx(np.arange(100, 201))
    flown = replace(line, elevation_m=np.full(101, 500.0))
    assert flown.ice_surface_m(np.r_[0, 1], np.r_[30 / 0.299792458, 0]) == approx([488, 500])
    part = line.part(10, 500)
    assert (part.amplitude.shape, part.amplitude[0, 1], part.distance_m[0]) == ((91, 50), 10001, 20)


def test_a_line_is_another_only_if_its_echoes_moved():
    line = line_of()
    assert line.after("gain", "AGC").identity == line.identity
    for step in ("edit", "time_zero", "spacing", "migration"):
        assert line.after(step, "done").identity != line.identity
    assert line.after("time_zero", "at 12.5 ns").after("time_zero", "at -2 ns").zero_ns == 10.5


@pytest.mark.parametrize("reason", REFUSED)
def test_what_is_no_radargram_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()
