"""Logs of a value against depth."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.logs import Log


def test_a_log_is_sorted_averaged_and_binned():
    log = Log.tidy(np.array([3, 0.5, 3, np.nan, 1, 4.5]), np.array([1, 2, 5, 9, 4, 8.0]))
    assert (log.depth_m, log.values) == (approx([0.5, 1, 3, 4.5]), approx([2, 4, 3, 8]))
    assert (log.spacing_m, log.at(2.0)) == (1.5, 3.5)
    binned = log.binned(2)
    assert (binned.depth_m, binned.values) == (approx([0.75, 3, 4.5]), approx([3, 3, 8]))
    assert len(Log.tidy(np.arange(2.0), np.ones(2)).values) == 2
    with pytest.raises(FirnlineError, match="fewer than two"):
        Log.tidy(np.ones(3), np.ones(3))
