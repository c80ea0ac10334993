"""Textbook dynamic time warping."""

import numpy as np
import pytest

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.ties.dtw import dtw


def test_dtw_by_hand():
    cost, path = dtw(np.array([0.0, 2, 5, 1]), np.array([0.0, 0, 2.5, 5, 5, 0]))
    assert (cost, path.tolist()) == (1.5, [[0, 0], [0, 1], [1, 2], [2, 3], [2, 4], [3, 5]])


def test_dtw_refuses_what_would_not_fit_in_memory():
    with pytest.raises(FirnlineError):
        dtw(np.zeros(11_000), np.zeros(11_000))
