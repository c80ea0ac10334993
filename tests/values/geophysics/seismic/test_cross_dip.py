"""The dip across a line of geophones, from its neighbours."""

import numpy as np
from pytest import approx

from firnline.geophysics.seismic.cross_dip import Facet, cross_tilt


def test_a_crossing_or_parallel_line_gives_the_cross_dip_if_it_is_near():
    def facet(east_m, heading, normal, distance_m=300):
        charge_m, normal = np.array([east_m, 0.0, 0]), np.array(normal)
        return Facet(
            charge_m, charge_m - distance_m * normal, np.array(heading), normal, 0.003, 0.1
        )

    own = facet(0, [0, 1, 0], [0, 0, 1])  # to its left is west
    crossing = facet(30, [1, 0, 0], [0.1, 0, 0.99**0.5], 303)
    assert cross_tilt(own, [crossing])[0] == approx(-0.1, abs=0.002)
    tilt, sd = cross_tilt(own, [facet(120, [0, 1, 0], [0, 0, 1], 312)])
    assert (tilt, sd) == approx((-0.1, np.hypot(1.2, 0.1 * 2**0.5) / 120), rel=0.01)
    assert cross_tilt(own, [facet(500, [0, 1, 0], [0, 0, 1], 350)]) is None
