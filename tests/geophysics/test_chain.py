import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.tracking import chain

TERRAIN = chain.Terrain((1.0, 3.0), 1e-3)


def likelihoods(seed, columns=9, rows=7):
    rng = np.random.default_rng(seed)
    placed = np.exp(rng.normal(0, 1.5, (2, columns, rows))).astype(np.float32)
    return placed, np.exp(rng.normal(0, 1, columns)), rng.random(columns) < 0.15


def by_whole_matrices(placed, absent, paused):
    """The textbook algorithm, on the matrix of all states that one forward step implies."""
    _, columns, rows = placed.shape
    walk, leaves = chain._Walk(rows, TERRAIN), TERRAIN.leaves
    gaits = len(walk.changes)
    anywhere = np.repeat(walk.anywhere[:, 0], rows)

    def step(pause):
        units = np.eye(gaits * rows, dtype=np.float32).reshape(-1, gaits, rows)
        moves = np.array([walk.moved(walk.changes @ one, pause).ravel() for one in units])
        return np.block(
            [[moves, np.full((len(moves), 1), leaves)], [leaves * anywhere, 1 - leaves]]
        )

    steps = {pause: step(pause) for pause in (False, True)}
    seen = [np.r_[placed[[0] * (gaits - 2) + [1, 1], n].ravel(), absent[n]] for n in range(columns)]
    before, after = [np.r_[anywhere, 1] / 2], [np.ones(gaits * rows + 1)]
    for n in range(columns):
        before.append(before[-1] @ steps[paused[n]] * seen[n])
    for n in range(columns - 1, 0, -1):
        after.insert(0, steps[paused[n]] @ (after[0] * seen[n]))
    both = np.array(before[1:]) * after
    both /= both.sum(axis=1, keepdims=True)
    return both[:, :-1].reshape(columns, gaits, rows).sum(axis=1), both[:, -1]


@given(st.integers(0, 10**6))
def test_the_posterior_is_that_of_the_whole_transition_matrix(seed):
    placed, absent, paused = likelihoods(seed)
    found = chain.posterior(placed, absent, TERRAIN, paused)
    expected = by_whole_matrices(placed, absent, paused)
    assert found.placed == approx(expected[0], abs=1e-4)
    assert found.absent == approx(expected[1], abs=1e-4)


def test_recomputing_states_changes_no_posterior(monkeypatch):
    placed, absent, paused = likelihoods(0, 203, 30)
    whole = chain.posterior(placed, absent, TERRAIN, paused)
    monkeypatch.setattr(chain, "_STATES_IN_MEMORY", 9000)
    assert chain.posterior(placed, absent, TERRAIN, paused).placed == approx(whole.placed, abs=1e-6)


@pytest.mark.parametrize("dip", [-1.2, 0.6])
def test_a_dip_is_held_past_the_end_of_its_echo(dip):
    column, placed = np.arange(50), np.ones((2, 50, 200), dtype=np.float32)
    row = np.round(100 + dip * column).astype(int)
    placed[:, column[:40], row[:40]] = 10
    found = chain.posterior(placed, np.ones(50), TERRAIN, column < 0)
    assert found.placed[-1].argmax() - row[39] == approx(10 * dip, rel=0.7)
