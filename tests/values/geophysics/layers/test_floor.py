"""The bed as the floor of the layering."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers import floor
from firnline.geophysics.layers.floor import in_order
from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.tracking.picks import Picks
from support.drawn_layers import WAVE_NS, X, layered, seed, sure_picks
from support.sections import section


@pytest.mark.parametrize(
    ("relief", "size", "is_layer"), [(1, 2, True), (1.4, 2, True), (-2, 2, False), (1, 9, False)]
)
def test_a_deepest_echo_is_a_layer_if_it_is_as_faint_as_those_above_and_parallel(
    relief, size, is_layer
):
    air_ns = 60 + 0.5 * X
    line, bed_ns = layered(air_ns=air_ns), air_ns + 620 + relief * WAVE_NS
    bed = section((bed_ns, size), count=80, samples=400, noise=0).amplitude[:]
    line = replace(line, amplitude=Traces.of(line.amplitude[:] + bed))
    floor_ns = floor.above_the_bed(line, sure_picks(bed_ns), [], True)[1]
    assert floor_ns is None if is_layer else floor_ns == approx(bed_ns)


@pytest.mark.parametrize(("seed_ns", "is_floor"), [(580, True), (595, False)])
def test_a_bed_is_no_floor_if_a_layer_is_seeded_on_it(seed_ns, is_floor):
    found = floor.above_the_bed(layered(), sure_picks(600), [seed((5, seed_ns))], False)[1]
    assert (found is not None) == is_floor


def test_of_a_bed_above_a_layer_the_less_confident_goes():
    bed = Picks(np.arange(3), np.full(3, 100.0), np.ones(3), np.r_[0.9, 0.9, 0.2])
    layer = Picks(np.arange(4), np.r_[90.0, 110, 110, 110], np.ones(4), np.full(4, 0.6))
    bed, layers = in_order(bed, {"ash": layer})
    assert (bed.trace.tolist(), layers["ash"].trace.tolist()) == ([0, 1], [0, 2, 3])
