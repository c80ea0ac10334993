"""The columns, rows and cells of a layer image."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.layers.image import LayerImage
from firnline.geophysics.layers.steepness import steepest_rows
from firnline.geophysics.radar.traces import Traces
from firnline.geophysics.tracking.power_image import ready_to_track
from support.drawn_layers import blank_image, layered
from support.sections import as_power, section


def test_columns_end_at_a_pause_and_are_the_same_from_either_end():
    def edges(distance_m):
        line = section((100, 2), count=len(distance_m), samples=100, distance_m=distance_m)
        return LayerImage.of(line).edges.tolist()

    # Half a wavelength is about 1.5 m, which holds four of these traces.
    paused_m = 0.34 * np.arange(420) + 50 * (np.arange(420) >= 210)
    assert edges(paused_m) == sorted([*range(0, 421, 4), 210])
    assert edges(10 * paused_m) == list(range(421))
    uneven = edges(0.34 * np.arange(403))
    assert uneven == [403 - own for own in uneven[::-1]] and len(uneven) == 102


def test_rows_count_from_the_records_start_or_from_the_surface_under_an_aircraft():
    line = layered()
    late = LayerImage.of(replace(line, twtt_ns=line.twtt_ns - 30))
    flown = LayerImage.of(replace(layered(air_ns=100.0), twtt_ns=line.twtt_ns - 30))
    assert (late.top_ns, flown.top_ns, flown.surface_ns) == (-30, 0, 0)
    unset = LayerImage.of(section((60, 30), (290, 2), count=20, samples=300))
    assert unset.ice_ns(unset.first_row) == approx(60 + 2.5 * unset.cycle_ns, abs=1)


@pytest.mark.parametrize("scale", [1e-25, 1e25])
def test_an_image_does_not_depend_on_the_units_of_its_line(scale):
    line = layered().after("bandpass", "known")
    found = LayerImage.of(replace(line, amplitude=Traces.of(scale * line.amplitude[:]))).cells
    assert found == approx(LayerImage.of(line).cells, abs=1)


def test_the_layers_of_recorded_power_are_as_coarse_as_its_traces_agree_on():
    speckle = np.random.default_rng(0).exponential(1, (32, 1500))
    line = replace(as_power(section(count=32, samples=1500)), amplitude=Traces.of(speckle))
    layering_ns = 3.3 * ready_to_track(line)[1]
    power = np.exp(0.7 * np.sin(2 * np.pi * line.twtt_ns / layering_ns)) * speckle
    found = LayerImage.of(replace(line, amplitude=Traces.of(power)))
    assert found.cycle_ns == approx(layering_ns, rel=0.1)


def test_gentle_layers_on_a_long_line_are_followed_on_wider_columns():
    def layers(trace, time_ns):
        """They fall 0.4 rows from trace to trace."""
        return 45 * np.sin(2 * np.pi * (time_ns / 20 - 0.4 * trace[:, None] / 6))

    line = section(count=12_000, samples=180, dt_ns=10 / 9, noise=0, history=("bandpass: known",))
    traces = layers(np.arange(12_000), line.twtt_ns)
    assert steepest_rows(traces[:200, ::3].astype(np.int8), 6) == approx(0.4, abs=0.02)
    found = LayerImage.of(replace(line, amplitude=Traces.of(traces)))
    assert len(found.cells) == 6001
    middle = (found.edges[:-1] + found.edges[1:] - 1) / 2
    expected = layers(middle, found.ice_ns(np.arange(found.cells.shape[1])))
    assert np.abs(found.cells - expected).max() < 4


def test_cells_are_read_between_rows_and_not_outside():
    cells = (32 * np.arange(3) + np.array([[0], [16]])).astype(np.int8)
    image = replace(blank_image(11), cells=cells, edges=np.r_[0, 3, 8], top_ns=10)
    found = image.at(np.r_[0, 1, 1, 2, -1], np.r_[0.5, 2, 2.1, 1, 1])
    assert found == approx([0.5, 2.5, 0, 0, 0])
    assert (image.ice_ns(3), image.row_of(16)) == (16, 3)
    assert image.column_of(np.r_[2.4, 2.6, 99]).tolist() == [0, 1, 1]
