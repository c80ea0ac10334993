"""The bed of one line."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking.bed import track_bed
from firnline.geophysics.tracking.seeds import Seeds
from support import small

X = np.arange(200)


def test_where_seeds_show_no_ice_the_bed_is_the_surface_exactly():
    air_ns = 200 + 10 * np.sin(X / 20)
    line = small.line((air_ns + 1, 25), count=200, surface_twtt_ns=air_ns)
    found = track_bed(line, Seeds(X[::40], air_ns[::40]))
    assert len(found.trace) > 150 and found.twtt_ns == approx(air_ns[found.trace])
