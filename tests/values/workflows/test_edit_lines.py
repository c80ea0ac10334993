"""Each option for cutting and joining lines."""

from dataclasses import replace

import numpy as np
import pytest

import firnline as f
from firnline.geophysics.radar.traces import Traces
from support.complaints import assert_warned, refused
from support.small import line

NOWHERE = np.full(60, np.nan)
REFUSED = {
    "no distances": lambda: f.edit_lines(line(distance_m=NOWHERE), keep_from=5),
    "no positions to find turns": lambda: f.edit_lines(line(), turn_deg=45),
    "`join` needs two": lambda: f.edit_lines(line(), join=True),
    "no split in the same": lambda: f.edit_lines([line()] * 2, join=True, split_at=[9]),
}


def numbered(name, count=60, **known):
    """Each trace holds its own number."""
    own = line(count=count, name=name, spacing_m=2.0, **known)
    return replace(own, amplitude=Traces.of(np.arange(count)[:, None] + np.zeros(300)))


@pytest.mark.parametrize(
    ("given", "ends"),
    [
        ({"keep_from": 19, "keep_to": 60}, [(10, 30)]),
        ({"keep_to": 30, "unit": "trace"}, [(0, 30)]),
        (
            {"keep_from": 9.5, "unit": "trace", "split_at": "20; 40,"},
            [(10, 19), (20, 39), (40, 59)],
        ),
        ({"split_at": [60], "reverse": True}, [(29, 0), (59, 30)]),
        ({"reverse": True}, [(59, 0)]),
    ],
)
def test_a_line_is_cut_at_the_traces_that_are_named(given, ends):
    found = f.edit_lines([numbered("a"), numbered("b, c")], names="a", **given)
    assert [tuple(own.amplitude[:][[0, -1], 0]) for own in found] == [*ends, (0, 59)]


def test_lines_are_joined_in_the_order_of_their_names(heard):
    lines = [numbered("a"), numbered("b", 20), numbered("c; d", 30)]
    assert [len(own.amplitude) for own in f.edit_lines(lines, names="b, a, b", join=True)] == [
        80,
        30,
    ]
    assert "80 traces" in heard.notes
    assert list(f.edit_lines(lines, names="c; d", keep_to=9))[2].amplitude.shape[0] == 5
    for given in ({"names": "a"}, {"split_at": "9"}, {"turn_deg": 90}, {"split_at_pauses": True}):
        with pytest.raises(f.FirnlineError, match="`join` needs"):
            f.edit_lines(lines, join=True, **given)


def test_a_split_beyond_the_end_is_warned_of():
    def run(at):
        f.edit_lines(line(), split_at=[at])

    assert_warned("was not split there", run, 70, 50)


@pytest.mark.parametrize("reason", REFUSED)
def test_an_edit_that_cannot_be_made_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()
