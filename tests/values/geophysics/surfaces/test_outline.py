"""The area of an outline, and the points along and near it."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces import outline
from support.local_maps import RING


def test_outlines():
    hole = outline.wound(RING / 2 + 100, is_outer=False)
    assert outline.area_of([outline.wound(RING[::-1], True), hole]) == 300_000
    assert outline.densified([RING], 600)[:, 0] == approx([0, 600, 1000, 600, 0])
    points = np.array([[500.0, 200], [500, 440], [500, 460], [-100, 0]])
    assert outline.are_near(points, [RING], 50, False).tolist() == [False, True, False, False]
    assert outline.are_near(points, [RING], 50, True).tolist() == [True, True, False, False]
