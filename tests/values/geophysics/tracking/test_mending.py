"""A stretch that is tracked again."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.tracking.mending import retrack
from support.drawn_layers import seed
from support.sections import DIRECT, section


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
