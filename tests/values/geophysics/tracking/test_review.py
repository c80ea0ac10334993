"""The stretches that need a look."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking.picks import Picks
from firnline.geophysics.tracking.review import doubtful_stretches
from support.power_images import QUIET_LINE


def test_doubtful_stretches_are_joined_and_named():
    confidence, twtt_ns = np.ones(200), np.full(200, 500.0)
    confidence[np.r_[10:20, 30:40, 80:90, 170:200]] = 0.2
    confidence[120:140], twtt_ns[80:90] = 0, 100
    picks = Picks(np.arange(200), twtt_ns, twtt_ns, confidence, np.full(200, 100.0))
    assert doubtful_stretches(QUIET_LINE, picks.take(confidence > 0)) == [
        (10, 39, "may be another echo", approx(14 / 30)),
        (80, 89, "no ice, or no echo from under it", approx(0.2)),
        (120, 139, "no echo of the bed", 0),
        (170, 199, "may be another echo", approx(0.2)),
    ]
