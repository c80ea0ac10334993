"""What is tracked, and what cannot be."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import assert_warned, refused
from support.small import line


@pytest.mark.parametrize(
    ("given", "names"),
    [
        ({"target": "both", "layer_count": 1}, ["bed", "layer_1"]),
        ({"target": "both", "seeds": {"trace": [50], "twtt_ns": [450]}}, ["bed"]),
        ({"target": "layers", "seeds": {"trace": [50], "twtt_ns": [250]}}, ["layer_1"]),
        ({"min_confidence": 1}, []),
    ],
)
def test_the_target_and_the_seeds_say_what_is_tracked(given, names):
    wave_ns = 20 * np.sin(np.arange(100) / 20 - 2.5)
    own = line((250 + wave_ns, 1), (450 - wave_ns, 4), count=100)
    found = f.track_horizons(own, **given)
    assert list(dict.fromkeys(found["horizon"])) == names
    for name, time_ns in (("bed", 450), ("layer_1", 250)):
        at = (found["horizon"] == name) & (found["trace"] == 50)
        assert found["twtt_ns"][at] == approx([time_ns] * (name in names), abs=2)


def test_a_line_without_layers_is_warned_of():
    def run(size):
        f.track_horizons(line((200, size), (300, size), count=200), target="layers")

    assert_warned("no continuous echo", run, 0, 1)


def test_tracking_no_layers_is_refused():
    with refused("nothing to track"):
        f.track_horizons(line(), target="layers", layer_count=0)
