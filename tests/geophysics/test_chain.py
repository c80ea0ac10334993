import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.tracking import chain
from support.chains import by_whole_matrices

TERRAIN = chain.Terrain((1.0, 3.0), 1e-3)


def likelihoods(seed, columns=9, rows=7):
    rng = np.random.default_rng(seed)
    placed = np.exp(rng.normal(0, 1.5, (2, columns, rows))).astype(np.float32)
    return placed, np.exp(rng.normal(0, 1, columns)), rng.random(columns) < 0.15


@given(st.integers(0, 10**6))
def test_the_posterior_is_that_of_the_whole_transition_matrix(seed):
    placed, absent, paused = likelihoods(seed)
    found = chain.posterior(placed, absent, TERRAIN, paused)
    expected = by_whole_matrices(placed, absent, TERRAIN, paused)
    assert found.placed == approx(expected[0], abs=1e-4)
    assert found.absent == approx(expected[1], abs=1e-4)


def test_recomputing_states_changes_no_posterior(monkeypatch):
    placed, absent, paused = likelihoods(0, 203, 30)
    whole = chain.posterior(placed, absent, TERRAIN, paused)
    monkeypatch.setattr(chain, "STATES_IN_MEMORY", 9000)
    assert chain.posterior(placed, absent, TERRAIN, paused).placed == approx(whole.placed, abs=1e-6)


@pytest.mark.parametrize("dip", [-1.2, 0.6])
def test_a_dip_is_held_past_the_end_of_its_echo(dip):
    column, placed = np.arange(50), np.ones((2, 50, 200), dtype=np.float32)
    row = np.round(100 + dip * column).astype(int)
    placed[:, column[:40], row[:40]] = 10
    found = chain.posterior(placed, np.ones(50), TERRAIN, column < 0)
    assert found.placed[-1].argmax() - row[39] == approx(10 * dip, rel=0.7)
