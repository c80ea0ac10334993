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


@pytest.mark.parametrize("states_in_memory", [2**25, 300_000])
@pytest.mark.parametrize("twin", [False, True])
def test_a_long_line_in_lanes_is_as_if_it_were_gone_through_in_order(
    monkeypatch, states_in_memory, twin
):
    monkeypatch.setattr(chain, "STATES_IN_MEMORY", states_in_memory)
    placed, absent, paused = likelihoods(1, 1303, 30)
    if twin:  # two like echoes, so that a lane never forgets which of them it started on
        placed[:], paused[:] = 0.01, False
        placed[..., [3, 26]], placed[:, :3, 26] = 30, 20
    terrain = chain.Terrain((0.5, 1.0), 1e-9)
    found = chain.posterior(placed, absent, terrain, paused)
    expected = by_whole_matrices(placed, absent, terrain, paused)
    assert found.placed == approx(expected[0], abs=0.005)
    assert found.absent == approx(expected[1], abs=0.005)


@given(st.integers(0, 10**6), st.integers(1, 12))
def test_seeds_that_zigzag_in_every_column_leave_a_posterior(seed, jump):
    rng, placed = np.random.default_rng(seed), np.full((2, 40, 60), 1e-20, np.float32)
    row = 24 + jump * rng.integers(0, 2, 40)
    placed[:, np.arange(40), row] = 100
    terrain = chain.Terrain((0.7, 2.0), 1e-12)
    found = chain.posterior(placed, np.full(40, 1e-20), terrain, row < 0)
    assert found.placed[np.arange(40), row] == approx(1, abs=1e-3)


@pytest.mark.parametrize("dip", [-1.2, 0.6])
def test_a_dip_is_held_past_the_end_of_its_echo(dip):
    column, placed = np.arange(50), np.ones((2, 50, 200), dtype=np.float32)
    row = np.round(100 + dip * column).astype(int)
    placed[:, column[:40], row[:40]] = 10
    found = chain.posterior(placed, np.ones(50), TERRAIN, column < 0)
    assert found.placed[-1].argmax() - row[39] == approx(10 * dip, rel=0.7)
