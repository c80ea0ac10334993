"""The age of a layer from the cores that it passes."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cores.dating import AgeScale
from firnline.geophysics.cores.layer_ages import Core, CoreAge, LayerAge, date_layer
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.geodesy import to_geocentric


@pytest.mark.parametrize(("other_a", "excess", "differs"), [(102, 0, False), (105, 6, True)])
def test_two_cores_are_weighed_by_their_errors(other_a, excess, differs):
    layer = LayerAge([CoreAge("A", 0, 0, 0, 100, 1), CoreAge("B", 0, 0, 0, other_a, 2)])
    assert layer.age == approx((80 + other_a / 5, np.sqrt(0.8 + excess)))
    (found,) = layer.disagreements
    assert (found.age_a, found.sd_a, layer.spread_a) == approx((other_a - 100, 5**0.5, found.age_a))
    assert found.is_significant == differs


def test_the_spread_of_three_cores_is_from_the_youngest_to_the_oldest():
    assert LayerAge([CoreAge("", 0, 0, 0, age_a, 1) for age_a in (103, 110, 100)]).spread_a == 10


def test_a_core_counts_if_a_confident_pick_is_near_and_above_its_end(heard):
    scale = AgeScale(np.array([10.0, 30]), np.array([20.0, 100]), np.array([1.0, 3]))
    solid = VelocityModel.uniform(Ice())
    cores = [Core(name, east, 0, scale, solid) for name, east in zip("ABCDE", range(5))]
    picks = np.array([[15, 0.1, 1, 0], [25, 0.1, 0.6, 0], [15, 0.1, 0.4, 0], [35, 0.1, 1, 0]])
    layer = date_layer("ash", picks, to_geocentric(np.arange(4) + 0.001, np.zeros(4)), cores, 200)
    found = [(own.distance_m, own.age_a) for own in layer.at_cores]
    assert np.array(found) == approx(np.array([[111.3, 40], [111.3, 80]]), rel=1e-3)
    assert "older at B than at A" in heard.warnings
    for reason in ("no confident pick within 200 m of C", "last date of D", "no pick within 200"):
        assert reason in heard.notes
