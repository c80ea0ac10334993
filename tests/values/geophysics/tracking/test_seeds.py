"""What seeds do to the odds."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.tracking.seeds import Seeds
from support.power_images import image_of, power_image


def test_seeds_and_the_columns_between_them():
    image, seeds = power_image(), Seeds(np.r_[60, 20, 21, 64], np.r_[163.0, 0, 83, 563])
    assert np.array(seeds.cells(image)) == approx(np.array([[10, 30, 32], [10, 20, 70]]))
    assert seeds.rows_between(image)[[0, 15, 99]] == approx([10, 12.5, 70])
    assert seeds.columns_away(image)[[4, 10, 15, 40]] == approx([6, 0, 5 * 15 / 20, 8])
    assert np.flatnonzero(seeds.leaps(image)).tolist() == [31]
    placed, absent = np.ones((2, 100, 100)), np.ones(100)
    seeds.weigh(image, placed, absent)
    assert np.flatnonzero(placed[0, 10] > 1e-6).tolist() == [9, 10, 11]
    assert placed[0, 4, [10, 16]] == approx([1, 2 ** -np.exp(-0.5)])
    assert absent[[4, 10]] == approx([np.exp(-3 * np.exp(-0.06)), 0], abs=1e-9)


@pytest.mark.parametrize("off_rows", [-2, 2])
def test_a_seed_beside_a_faint_echo_makes_it_as_good_as_a_strong_rival(off_rows):
    odds = np.full((20, 60), 0.01, "f")
    odds[:, 20], odds[:, 40] = 4, 1000
    image = image_of(10.0 * (odds > 1))
    found = Seeds(np.r_[10], np.r_[2.0 * (20 + off_rows)]).reweighted(image, odds)
    assert found[10, [20, 40]] == approx(np.sqrt(100 * np.exp(4.5)), rel=1e-4)
    assert found[10, 5] == approx(np.sqrt(0.5 * np.exp(-3.5)), rel=1e-4)


def test_a_seed_where_nothing_shows_has_a_say_only_nearby():
    odds = np.full((400, 60), 0.01, "f")
    odds[:, 40] = 1000
    found = Seeds(np.r_[10], np.r_[40.0]).reweighted(image_of(0 * odds), odds)
    assert found[[10, 399], 40] == approx([found[10, 20], 1000], rel=0.01)
