"""Radar lines whose samples tell where they came from, and fixes to place them by."""

import numpy as np

from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.radar import positions
from firnline.geophysics.radar.radargram import Radargram
from firnline.geophysics.radar.traces import Traces

FRAME, DAY = LocalFrame(10, 70), 86400


def places(east_m, north_m=0):
    return FRAME.unproject(np.column_stack(np.broadcast_arrays(east_m, north_m)))


def east_of(line):
    return FRAME.project(line.longitude, line.latitude)[:, 0]


def line_of(count=101, east_m=None, north_m=0, name="a", **known):
    """Each sample holds 1000 × its trace + its number."""
    if east_m is not None:
        known["longitude"], known["latitude"] = places(east_m, north_m)
    values = 1000.0 * np.arange(count)[:, None] + np.arange(50)
    return Radargram.new(name, Traces.of(values), 10.0 * np.arange(50), **known)


def fixes(key, east_m, height_m=100.0):
    return positions.Fixes(np.array(key, float), *places(east_m), height_m + 0.0 * east_m)
