"""The time, power and error of a crest."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.timing import Crests, time_crests
from support.power_images import QUIET_LINE
from support.sections import section


def test_a_crests_time_power_sign_and_error():
    line = section((500.7, -10), count=100, noise=0)
    found = time_crests(line, {"": np.full(100, 506.0)}, 20, 10)[""]
    assert (found.twtt_ns, found.power_db) == (approx(500.7, abs=0.05), approx(20, abs=0.1))
    assert (found.polarity, found.twtt_sd_ns) == (approx(-1), approx(0.8))
    jitter_ns = np.random.default_rng(0).normal(0, 2, 600)
    rough = time_crests(section((500 + jitter_ns, 1), noise=0), {"": np.full(600, 500.0)}, 20, 10)
    assert np.sqrt(np.mean(rough[""].twtt_sd_ns ** 2)) == approx(np.hypot(2, 0.8), rel=0.1)
    crests = Crests(np.r_[5.0, 6], np.r_[3.0, 3], np.r_[10j, 10j])
    picks = Picks.at_crests(QUIET_LINE, crests, np.r_[4, 4], np.r_[0, 0.5])
    assert np.r_[picks.trace, picks.twtt_sd_ns, picks.power_db, picks.polarity] == approx(
        [1, 5, 20, 0]
    )
    for gain in ("AGC", "in ImpDAR"):
        assert (
            Picks.at_crests(QUIET_LINE.after("gain", gain), crests, 0, np.ones(2)).power_db is None
        )
