"""Which shots are repeats, and how they are stacked."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic.repeats import stack_repeats
from firnline.geophysics.seismic.shot import Shot
from support.blows import SQUARE_M, TIME_MS, X_M, shot, wave, waves


def blow(name, late=0, east_m=0.0, depth_m=0.0):
    time_ms = np.arange(400.0)
    trace = np.exp(-(((time_ms - 100 - late) / 2) ** 2)) * np.cos(time_ms - late)
    points_m = np.array([[10.0, 0, 0]])
    return Shot(name, trace[None], time_ms, ["1"], np.r_[east_m, 0, 0], points_m, depth_m)


@pytest.mark.parametrize(
    ("other", "is_stacked"),
    [
        ({"late": 20}, True),
        ({"late": -20}, True),
        ({"late": 30}, False),
        ({"east_m": 0.2, "depth_m": 0.2}, True),
        ({"east_m": 0.3}, False),
        ({"depth_m": 0.3}, False),
    ],
)
def test_a_repeat_is_in_the_same_place_and_within_the_triggers_jitter(other, is_stacked, heard):
    found = stack_repeats([blow("a"), blow("b", **other)])
    assert [own.name for own in found] == (["a+b"] if is_stacked else ["a", "b"])
    assert found[0].traces == approx(blow("a").traces, abs=1e-9)
    assert bool(heard.warnings) == (other == {"late": 30})


def test_repeats_are_weighed_by_how_quiet_they_are(heard):
    def noisy(name, start, noise, east_m=0.0):
        traces = 10 * wave([start] * 4, 2000) + random.normal(0, noise, (4, 2000))
        return Shot(name, traces, np.arange(2000) / 2, list("1234"), np.r_[east_m, 0, 0], SQUARE_M)

    random = np.random.default_rng(0)
    shots = [noisy("a", 100, 0.1), noisy("b", 130, 0.3, 0.2), noisy("c", 100, 0.1, 0.3)]
    both, alone = stack_repeats(shots)
    assert (both.name, alone.name) == ("a+b", "c")
    left = both.traces - 10 * wave([100] * 4, 2000)
    assert left.std() == approx(np.hypot(0.075, 0.075), rel=0.06)
    assert len(stack_repeats(shots, unit_m=2)) == 2
    assert not heard.warnings


def test_a_repeat_has_the_same_geophones_and_is_matched_below_its_hiss():
    first = shot(waves((20 + X_M / 3.75, 5)))
    assert len(stack_repeats([first, first])) == 1
    assert len(stack_repeats([first, replace(first, geophones=list("bacdefghijkl"))])) == 2
    clean, hiss = waves((20 + X_M / 3.75, 5), noise=0), 3 * np.sin(2 * np.pi * TIME_MS / 1.5)
    (found,) = stack_repeats([shot(clean + hiss), shot(np.roll(clean - hiss, 40, 1))])
    # Only at the right lag does the hiss cancel.
    assert found.traces[:, :-40] == approx(clean[:, :-40], abs=0.1)
