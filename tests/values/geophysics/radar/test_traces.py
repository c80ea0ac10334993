"""Traces that are read on demand."""

import numpy as np
from pytest import approx

from firnline.geophysics.radar.section import read_traces
from firnline.geophysics.radar.traces import Traces, side_by_side
from support.numbered_lines import line_of


def test_traces_are_raised_mapped_and_sampled():
    traces = line_of(2000).amplitude
    assert traces.raised(np.r_[-1, 48], 3)[:2].tolist() == [[0, 0, 1], [1048, 1049, 0]]
    steps = traces.map_with_margin(lambda block: np.gradient(block**2 / 1e6, axis=0), 1)
    assert steps[10:12][:, 0] == approx([20, 22])
    assert traces.spread(16)[:, 0] / 1000 == approx(np.r_[0:8, 1992:2000])
    assert read_traces(line_of(), np.r_[2, 7, 90])[:, 1] == approx([2001, 7001, 90001])


def test_only_short_lines_share_the_cores():
    lines = [Traces((count, 1024), None) for count in (100, 2048)]
    assert (side_by_side(lines), side_by_side(lines, 2**20), side_by_side(lines[:1])) == (4, 0, 81)


def test_a_spread_of_mapped_traces_is_the_same_from_a_short_line_as_from_a_long_one():
    for samples in (3, 1000):
        traces = Traces.of(np.c_[:5000] * np.ones(samples)).map(lambda block: 2 * block)
        assert traces.spread(16)[:, 0].tolist() == (2 * np.r_[:8, 4992:5000]).tolist()
