"""The tracker's measures, against sums."""

import numpy as np
from pytest import approx

from firnline.geophysics.tracking import features
from support.power_images import image_of


def soft(value, half):
    return value / (abs(value) + half)


def test_each_measure_of_the_surface_is_a_difference_of_levels():
    level = np.random.default_rng(0).uniform(20, 60, 120).astype("f")
    spread = np.where(np.arange(120) == level[:68].argmax(), 1, 8).astype("f")
    found = features.surface_features(features.Block(np.tile(level, (3, 1)), 0, 0, level, spread))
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
    assert {n: np.broadcast_to(v, (3, 120))[1, 70] for n, v in found.items()} == approx(
        expected, abs=1e-4
    )


def test_measures_are_the_same_in_blocks_as_in_one_piece(monkeypatch):
    image = image_of(np.random.default_rng(0).uniform(0, 30, (300, 70)))

    def measured():
        found = np.zeros((11, 300, 70))
        for own, values in features.map_features(
            image, features.surface_features, lambda own, _, values: (own, values)
        ):
            found[:, own] = values
        return found

    whole = measured()
    monkeypatch.setattr(features, "BLOCK_CELLS", 1)
    assert np.abs(measured() - whole).max() < 1e-4
