"""A change of the glacier, another height datum, or neither."""

import numpy as np
import pytest

from firnline.geophysics.surfaces.change import SurfaceChange

ALONG = np.tile(np.linspace(0, 1, 200), 6)
POINTS = 1000 * np.column_stack([ALONG, np.repeat(np.arange(6), 200)])
LINES = np.arange(1200).reshape(6, -1)
WANDER_M = 4 * np.sin(np.arange(1200) / 9)


@pytest.mark.parametrize(
    ("change_m", "datums_m", "verdict"),
    [
        (0.8 + 0 * ALONG, [-50], "same"),
        (2 + WANDER_M, [-50], "same"),
        (-3 + 0 * ALONG, [-3], "changed"),
        (-30 * ALONG, None, "changed"),
        (15 - 30 * ALONG, None, "changed"),
        (-20 + 0 * ALONG, [-50, 50], "changed"),
        (-48 + WANDER_M, [-50, 50], "datum"),
        (-20 + 0 * ALONG, None, "unclear"),
        (-50 + 0 * ALONG, [50], "unclear"),
        (-28 - 20 * ALONG, [-30], "unclear"),
        (-28 - 20 * ALONG, [30], "changed"),
        (1500 + 90 * ALONG, [-50], "wild"),
    ],
)
def test_what_a_difference_of_surfaces_means(change_m, datums_m, verdict):
    assert SurfaceChange.of(POINTS, change_m, LINES).verdict(datums_m) == verdict


def test_one_old_line_among_many_is_a_change():
    lines = np.arange(1200).reshape(120, -1)
    assert SurfaceChange.of(POINTS, -12.0 * (np.arange(1200) < 10), lines).is_real
