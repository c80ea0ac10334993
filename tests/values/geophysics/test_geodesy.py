"""The ellipsoid and local frames."""

import numpy as np
from pytest import approx

from firnline.geophysics.geodesy import LocalFrame, path_length_m, to_geocentric


def test_the_ellipsoid_has_its_published_size():
    assert to_geocentric([90, 0], [0, 90]) == approx(
        np.array([[0, 6378137, 0], [0, 0, 6356752.314]]), abs=1e-3
    )
    quadrant_m = path_length_m(to_geocentric(np.zeros(9001), np.linspace(0, 90, 9001)))[-1]
    assert quadrant_m == approx(10_001_965.7, abs=0.2)
    frame, far_m = LocalFrame(10, 70), np.array([[2e5, -1e5]])
    assert frame.project(*frame.unproject(far_m)) == approx(far_m, abs=1e-3)
