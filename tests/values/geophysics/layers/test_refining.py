"""From isochrones to picks: their ends, their order and their room."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers import refining
from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.stratigraphy import Isochrones
from support import small
from support.drawn_layers import blank_image
from support.sections import pulse


def picked_in_silence(twtt_ns, confidence):
    """The traces on which each layer is kept, where no echo draws it from its time."""
    image = blank_image(len(twtt_ns))
    found = refining.pick_layers(image, Isochrones(image.row_of(twtt_ns), 1 / confidence - 1))
    return [own.trace.tolist() for own in found.values()]


def test_a_layer_ends_at_the_ice_surface_and_at_the_start_of_the_record():
    line = small.line(history=("time_zero: known",))
    line = replace(line, twtt_ns=line.twtt_ns + 100)
    image = LayerImage.of(line)
    row = image.row_of(np.linspace(30, 170, len(image.cells)))[:, None]
    (found,) = refining.pick_layers(image, Isochrones(row, 0 * row)).values()
    assert 100 < found.twtt_ns.min() < 106 and len(found.trace) == approx(30, abs=4)


def test_the_usual_order_of_two_layers_is_where_both_are_sure():
    twtt_ns = np.column_stack([np.full(10, 100), np.where(np.arange(10) < 4, 130, 90)])
    confidence = np.column_stack([np.ones(10), np.where(np.arange(10) < 4, 0.9, 0.2)])
    assert picked_in_silence(twtt_ns, confidence) == [list(range(10)), [0, 1, 2, 3]]


def test_a_layer_that_crosses_one_surer_layer_of_two_goes():
    twtt_ns = np.array([[100, 120, 200]] * 5 + [[130, 120, 200]])
    kept = picked_in_silence(twtt_ns, np.tile([0.6, 0.9, 0.9], (6, 1)))
    assert kept == [list(range(5)), list(range(6)), list(range(6))]


def test_of_two_layers_that_cross_the_less_sure_goes_only_where_they_do():
    along = np.arange(2500)
    twtt_ns = np.column_stack([100 + 0 * along, 130 - along // 2000 * 40])
    confidence = np.column_stack([0.8 + 0 * along, np.where(along < 2300, 0.6, 0.9)])
    kept = picked_in_silence(twtt_ns, confidence)
    assert kept == [list(range(2300)), [*range(2000), *range(2300, 2500)]]


@pytest.mark.parametrize("side", [1, -1])
def test_an_echo_draws_a_layer_less_than_halfway_to_its_neighbour(side):
    image = blank_image(20)
    image.cells[:] = 100 * pulse(image.ice_ns(np.arange(121)) - 100, 1000 / image.cycle_ns)
    row = image.row_of(np.tile([200, 100 + 2 * side, 100 + 4 * side], (20, 1)))
    far, first, second = refining.pick_layers(image, Isochrones(row, 0 * row)).values()
    assert (far.twtt_ns, first.twtt_ns) == (approx(200), approx(100, abs=0.3))
    assert second.twtt_ns == approx(100 + side * (4 - 0.45 * 2))
