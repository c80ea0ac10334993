"""Straight arrivals are found on a record where they were put."""

import numpy as np
from pytest import approx

from firnline.geophysics.cdp.delays import advanced
from firnline.geophysics.cdp.direct_waves import Arrival, clear_of, refined, straight_arrivals
from support.moveout import record_of


def test_a_straight_wave_is_found_on_its_own_samples():
    (found,) = (
        own
        for own in straight_arrivals(record_of((30 + np.linspace(0, 138, 24), 7)))
        if own.coherence > 0.8
    )
    assert (found.first_ns, found.moveout_ns, found.strength) == approx((30, 138, 7))


def test_a_record_is_read_between_samples_and_moved_by_its_delays():
    own = record_of((np.r_[100.4, 203.7], 1))
    assert own.along(np.array([[100.4], [206.2]]))[:, 0] == approx(
        [1, 1j * np.exp(-1 / 16)], abs=0.01
    )
    moved = advanced(own, np.r_[0.4, -1.3]).signal
    assert moved == approx(record_of((np.r_[100.0, 205], 1)).signal, abs=1e-4)


def test_a_straight_arrival_is_refined_and_its_errors_follow_the_scatter():
    share = np.linspace(0, 1, 40)
    own = record_of((50 + 200 * share + 0.2 * (-1) ** np.arange(40), 1))
    found = refined(own, Arrival(51, 198.5, 1, 1), None)
    assert (found.first_ns, found.moveout_ns) == approx((50, 200), abs=0.3)
    assert found.moveout_sd_ns == approx(0.2 / (share.std() * 40**0.5), rel=0.02)
    assert found.first_sd_ns == approx(np.hypot(0.6 / 40**0.5, found.moveout_sd_ns / 2), rel=0.02)
    clear = clear_of(own, Arrival(50, 600, 1, 1), Arrival(50, 700, 1, 1))
    assert clear.tolist() == ((share > 0.15) & (share < 0.9)).tolist()
