"""The delays of a gather's channels, from air waves that are late by known amounts."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp.delays import channel_delays_ns
from firnline.geophysics.cdp.direct_waves import Arrival
from support.moveout import record_of

SHARE, AIR = np.linspace(0, 1, 24), Arrival(40, 100, 1, 1)
LATE_NS = 0.8 * (-1.0) ** np.arange(24)


def inner_delays_ns(direct_ns, echoes_late_ns):
    """`direct_ns` has how long after the air wave's line each direct wave comes."""
    times_ns = [AIR.at(SHARE) + own for own in direct_ns]
    times_ns += [own + echoes_late_ns for own in range(230, 760, 45)]
    record = record_of(*((own, 1) for own in times_ns), dt_ns=2.0, samples=400, width=0.8)
    return channel_delays_ns(record, AIR)[7:-7]


@pytest.mark.parametrize(("shared", "counts"), [(1, True), (0.6, True), (0.45, False), (0, False)])
def test_a_channels_delay_counts_if_the_reflections_share_it(shared, counts):
    # Taking the delays off leaves (1 − shared)² of shared², which is 0.8 at 0.53.
    found_ns = inner_delays_ns([LATE_NS], 5 * SHARE + shared * LATE_NS)
    assert found_ns == approx(LATE_NS[7:-7] * counts, abs=0.13)


def test_the_air_waves_front_is_timed_before_a_wave_that_follows_it_closely():
    assert inner_delays_ns([LATE_NS, 20 - LATE_NS], LATE_NS) == approx(LATE_NS[7:-7], abs=0.25)


def test_a_slow_swell_of_the_air_wave_is_no_channels_delay():
    found_ns = inner_delays_ns([LATE_NS + np.sin(2 * np.pi * SHARE)], LATE_NS)
    assert found_ns == approx(LATE_NS[7:-7], abs=0.2)
