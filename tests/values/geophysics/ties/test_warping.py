"""Warps of series whose stretch is known."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.ties.warping import Limits, Warper
from support.wiggles import SIGNAL

AT = np.arange(120.0)


@pytest.mark.parametrize("correlate", [True, False])
def test_a_series_on_itself_scores_its_energy_less_the_tolls(correlate):
    values = np.random.default_rng(0).choice([-1.0, 1], 140)
    limits = Limits(np.arange(100) - 10.0, np.arange(100) + 35.0, 0.1)
    warper = Warper(20, 50.0, 0.3, correlate, toll=0.2)
    places, score = warper.warp(values[17:117], values, limits)
    assert (places, score) == (approx(17 + np.arange(100)), approx(5 * 0.8))
    *same, sureness = warper.warp_with_sureness(values[17:117], values, limits, 2)
    assert same == [approx(places), score] and sureness.min() > 0.95


@pytest.mark.parametrize("stretch", [0.75, 1.3])
def test_a_steady_stretch_costs_nothing_and_leads_back_to_the_surface(stretch):
    second = SIGNAL[:900:3] / SIGNAL.std()
    first = np.interp(stretch * (AT + 40), np.arange(300), second)
    limits = Limits(0 * AT, 299 + 0 * AT, 0.5, (-40, 0, 1), shallow=True)
    places, score = Warper(20, 70.0, 0.3).warp(first, second, limits)
    assert places == approx(stretch * (AT + 40), abs=1)
    assert score == approx(np.sum(first**2) / 20, rel=0.15)


@pytest.mark.parametrize(("way", "expected"), [(-1, [124, 199, 231]), (1, [153, 201, 251])])
def test_a_tie_point_holds_a_warp_within_the_stretch_on_both_sides(way, expected):
    # A ramp draws the warp as far as it may go: a sample off the tie point, and then 1.25 or 0.8.
    limits = Limits(0 * AT - 999, 0 * AT + 999, 0.25, ties=np.array([[60.0, 200]]))
    places, _ = Warper(20, 0, 0).warp(np.ones(120), way * (np.arange(400.0) - 200), limits)
    assert places[[0, 60, 100]].tolist() == expected


def test_a_warp_leaves_numpy_as_it_was():
    before = np.getbufsize()
    Warper(20, 1, 1).warp(np.sin(AT), np.sin(AT), Limits(AT - 5, AT + 5, 0.2))
    assert np.getbufsize() == before
