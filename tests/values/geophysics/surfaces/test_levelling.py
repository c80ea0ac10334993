"""Misfits at crossings, and the shifts that level them."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.surfaces import levelling


@pytest.mark.parametrize(("bad_m", "stands_out"), [(2, False), (3.5, True)])
def test_a_line_stands_out_from_the_scatter_of_the_crossings(bad_m, stands_out):
    pairs = np.array([(a, b + 4) for a, b in np.ndindex(4, 4)])
    misfit = (-1.0) ** pairs.sum(axis=1) + bad_m * (pairs[:, 0] == 1)
    shift, found = levelling.level(pairs, misfit, 8)
    assert shift == approx(-bad_m * (np.arange(8) == 1), abs=1e-6)
    assert found.tolist() == [stands_out and n == 1 for n in range(8)]


def test_one_wrong_crossing_hardly_moves_its_lines():
    pairs = np.array([(a, b + 4) for a, b in np.ndindex(4, 4)])
    misfit = 0.1 * (-1.0) ** pairs.sum(axis=1) + 50 * (np.arange(16) == 5)
    assert np.abs(levelling.level(pairs, misfit, 8)[0]).max() < 0.3


def test_a_gap_is_judged_by_the_sparsest_line_and_values_are_read_between_picks():
    dense_m = np.outer(np.r_[-50:-10, 10:50], [1.0, 0, 0])
    sparse_m = np.outer(np.arange(-45, 50, 20), [0, 1.0, 0])
    points_m, lines = np.vstack([dense_m, sparse_m]), [np.r_[:80], np.r_[80:85]]
    found = levelling.Crossovers.of(points_m, lines)
    assert found.sides(points_m.sum(axis=1) + 7) == approx(np.array([[7, 7]]))
    closer = levelling.Crossovers.of(points_m * [1, 0.05, 1], lines)
    assert not len(closer.line)


def test_levelling_gives_one_bad_line_its_whole_error():
    pairs = np.array([(a, b) for a in range(3) for b in range(3, 6)] + [(0, 6)])
    offset = np.r_[0, 8, 0, 0, 0, 0, 5]
    shift, stands_out = levelling.level(pairs, offset[pairs] @ [1.0, -1], 7)
    assert levelling.checked(pairs, 7).tolist() == [True] * 9 + [False]
    assert (shift, np.flatnonzero(stands_out)) == (approx([0, -8, 0, 0, 0, 0, 0], abs=1e-6), 1)


def test_a_misfit_is_the_first_line_less_the_second_between_their_picks():
    along = np.arange(-10, 10.0)
    points_m = np.vstack([np.outer(along + 0.25, [1, 0, 0]), np.outer(along + 0.5, [0, 1, 0])])
    lines, values = [np.r_[:20], np.r_[20:40]], np.r_[100 + 4 * along, 90 + 2 * along]
    assert levelling.Crossovers.of(points_m, lines).misfit(values) == approx([99 - 89])
    broken = [lines[0], np.r_[20:22, 38:40]]
    assert len(levelling.Crossovers.of(points_m, broken, 5).line) == 0
