"""What processing warns of."""

import numpy as np

import firnline as f
from support.complaints import assert_warned
from support.small import line


def test_a_line_without_distances_is_not_migrated():
    def run(n):
        f.process_radar(line(spacing_m=n))

    assert_warned("was not migrated", run, np.nan, 1)


def test_a_faint_surface_under_an_aircraft_is_warned_of():
    def run(size):
        f.process_radar(line((200, size)), platform="air")

    assert_warned("process flown lines on their own", run, 1, 25)


def test_a_time_zero_far_from_the_direct_wave_is_warned_of():
    def run(ns):
        f.process_radar(line(), time_zero_ns=ns)

    assert_warned("its direct wave puts it at 20", run, 45, 8)
