"""The tracker's measures, against sums."""

import numpy as np
import pytest
from pytest import approx
from scipy.ndimage import uniform_filter1d

from firnline.geophysics.tracking import features
from support.power_images import image_of


def soft(value, half):
    return value / (abs(value) + half)


def test_each_measure_of_the_surface_is_a_difference_of_levels():
    level = np.random.default_rng(0).uniform(20, 60, 120).astype("f")
    spread = np.where(np.arange(120) == level[:68].argmax(), 1, 8).astype("f")
    block = features.Block(np.tile(level[:, None], 41), 0, 0, level[:, None], spread[:, None])
    found = features.surface_features(block)
    own, louder = level[70], np.sort(level[:68])
    expected = {
        "peak": soft(own - level[68:73].mean(), 5),
        "against_loudest": soft(own - level.max(), 8),
        "rise": soft(own - level[65:69].mean(), 10),
        "quiet_air": soft(own - level[54:65].mean(), 20),
        "air_above": soft(level[30:63].mean() - level[6:30].mean(), 15),
        "tail": soft(own - level[72:79].mean(), 10),
        "stronger_above": soft(louder[-1] - own, 8),
        "echo_above": soft(louder[-2] - own, 12),
        "stronger_below": soft(level[73:112].max() - own, 8),
        "flicker": -1,
        "row_varies": 0,
    }
    assert {n: np.broadcast_to(v, (120, 41))[70, 20] for n, v in found.items()} == approx(
        expected, abs=1e-4
    )


@pytest.mark.parametrize("measure", [features.surface_features, features.bed_features])
@pytest.mark.parametrize("surface_ns", [None, np.linspace(30, 90, 300)])
def test_measures_are_the_same_in_blocks_as_in_one_piece(monkeypatch, measure, surface_ns):
    image = image_of(np.random.default_rng(0).uniform(0, 30, (300, 70))).flown_over(surface_ns)
    whole = features.map_features(image, measure, lambda _, values: values)
    monkeypatch.setattr(features, "BLOCK_CELLS", 1)
    assert np.abs(features.map_features(image, measure, lambda _, v: v) - whole).max() < 1e-4


def test_a_ridge_is_the_best_mean_along_a_dip_with_the_line_mirrored_at_its_ends():
    level = np.random.default_rng(0).uniform(0, 30, (40, 90))
    level[np.arange(40), 20 + np.arange(40)] = 200
    names = []

    def kept(named, values):
        names[:] = named
        return values

    found = features.map_features(image_of(level), features.bed_features, kept)
    relief = level - uniform_filter1d(level, 13)
    for name, reach, half in (("ridge", 4, 6), ("long_ridge", 13, 4)):
        column = np.arange(20 - reach, 21 + reach)
        on_dip = relief[column, 20 + column].mean()
        assert found[names.index(name), 20, 40] == approx(soft(on_dip, half), abs=1e-5)
    twice = features.map_features(
        image_of(np.r_[level[::-1], level]), features.surface_features, kept
    )
    once = features.map_features(image_of(level), features.surface_features, kept)
    assert twice[names.index("flicker"), 40:] == approx(once[names.index("flicker")], abs=1e-5)
