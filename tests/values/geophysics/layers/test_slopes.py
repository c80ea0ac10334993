"""The slopes of layers, at a disturbed end and across blocks."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers import slopes
from firnline.geophysics.layers.image import LayerImage
from support.drawn_layers import blank_image
from support.sections import pulse, section


@pytest.mark.parametrize("way", [1, -1])
def test_slopes_level_off_into_a_disturbed_end(way):
    image, random = blank_image(120), np.random.default_rng(0)
    column, row = np.ogrid[:120, :121]
    at, size = random.uniform(-60, 130, (60, 1, 1)), random.normal(0, 20, (60, 1, 1))
    layers = np.sum(size * pulse(row - 0.5 * column - at, 1000 / 6), axis=0)
    image.cells[::way] = np.where(column < 80, layers, random.normal(0, 20, layers.shape))
    found = slopes.find_slopes(image)
    slope = way * np.median(found.slope[::way], axis=1)
    start = np.flatnonzero((found.unmatched[::way] == 1).all(axis=1))[0]
    assert start == approx(80, abs=3)
    assert slope[:70] == approx(0.5, abs=0.03) and slope[start] == approx(0.5, abs=0.05)
    assert slope[start:] == approx(slope[start] * np.exp(-np.arange(119 - start) / 16), rel=1e-3)


def test_slopes_are_the_same_in_blocks_as_in_one_piece(monkeypatch):
    own = LayerImage.of(section((290 + 20 * np.sin(np.r_[:200] / 15), 2), count=200, samples=250))
    whole = slopes.find_slopes(own).slope
    monkeypatch.setattr(slopes, "BLOCK_CELLS", 1)
    assert slopes.find_slopes(own).slope == approx(whole, abs=1e-3)
