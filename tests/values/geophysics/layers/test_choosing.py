"""Which layers are offered, and which are chosen."""

import numpy as np
from pytest import approx

from firnline.geophysics.layers import choosing
from firnline.geophysics.layers.choosing import Candidates
from firnline.geophysics.layers.stratigraphy import Stratigraphy
from support import small


def test_each_echo_offers_one_layer():
    wave_ns = 25 * np.sin(np.arange(100) / 15)
    strata = Stratigraphy.of(small.line((250 + wave_ns, 2), (400 + wave_ns, 2), count=100))
    found = choosing.candidates(strata)
    best = np.sort(found.mean_row[np.argsort(-found.merit)[:2]])
    assert strata.image.ice_ns(best) == approx([250, 400], abs=5)


def test_chosen_layers_keep_apart_and_away_from_those_taken():
    row = np.r_[10.0, 14, 50, 90, 130]
    offers = Candidates(0, row, row + 5, np.r_[1, 0.9, 0.6, 0.2, 0.5])
    assert offers.best(3, np.empty(0)).tolist() == [10, 50, 130]
    assert offers.best(9, np.r_[50.0]).tolist() == [10, 90, 130]
