"""The first breaks and the echo of one record."""

import numpy as np
from pytest import approx

from firnline.geophysics.seismic import picking
from support.blows import POINTS_M, X_M, below, shot, waves


def test_an_echo_is_timed_on_the_records_own_clock():
    direct = 20 + X_M / 3.75, 100
    record = shot(waves(direct, (20 + below(150), 20), noise=0.1), -30)
    found = picking.pick_arrivals(record, POINTS_M, 3750, delay_ms=-10)
    assert found.direct_ms == approx(X_M / 3.75 - 10, abs=0.4)
    assert found.reflected_ms == approx(below(150) - 10, abs=0.3)
    silent = picking.pick_arrivals(shot(waves(direct), -20), POINTS_M, 3750)
    assert np.isnan(silent.reflected_ms).all()
