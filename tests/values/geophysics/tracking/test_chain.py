"""The tracker's chain, against plain matrices."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.tracking import chain
from support.chains import by_whole_matrices


@pytest.mark.parametrize("states_in_memory", [2**25, 400])
def test_the_posterior_is_that_of_the_chains_whole_matrix(states_in_memory, monkeypatch):
    monkeypatch.setattr(chain, "STATES_IN_MEMORY", states_in_memory)
    random, terrain = np.random.default_rng(0), chain.Terrain((1.5, 6.0), 0.1)
    placed, absent = random.lognormal(0, 1, (2, 7, 9)).astype("f"), random.uniform(0.5, 2, 7)
    found = chain.posterior(placed, absent, terrain, np.zeros(7, bool))
    expected = by_whole_matrices(placed, absent, terrain, np.zeros(7, bool))
    assert found.placed == approx(expected[0], abs=1e-5)
    assert found.absent == approx(expected[1], abs=1e-5)
