"""Vertical axes of time, depth and elevation."""

from dataclasses import replace

import numpy as np
from pytest import approx

import firnline as f
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.section import VerticalAxis
from support.complaints import refused
from support.numbered_lines import line_of
from support.small import SITES, line

MODEL = VelocityModel.uniform(Ice(170))


def test_axes_of_depth_and_elevation():
    line = line_of(2, elevation_m=np.r_[100.0, 120], antenna_separation_m=16)
    trace, twtt_ns = np.r_[0, 1], np.full(2, 200.0)  # legs of 17 m
    for kind, value in (("time", [200, 200]), ("depth", [15, 15]), ("elevation", [85, 105])):
        axis = VerticalAxis(kind, line, MODEL)
        assert axis.from_twtt(trace, twtt_ns) == approx(value)
        assert axis.to_twtt(trace, np.array(value, float)) == approx(twtt_ns)
    assert axis.limits() == approx((120, 100 - np.sqrt(41.65**2 - 64)))
    assert np.isnan(axis.to_twtt(trace, np.r_[110.0, 110])).tolist() == [True, False]
    flown = VerticalAxis("depth", replace(line, surface_twtt_ns=np.r_[100.0, 0]), MODEL)
    assert flown.from_twtt(trace, twtt_ns) == approx([8.5, 17])
    assert flown.to_twtt(trace, np.r_[8.5, 17]) == approx(twtt_ns)


def test_depth_starts_at_the_surface():
    axis = VerticalAxis("depth", line(), VelocityModel.uniform(f.Ice(170)))
    assert axis.to_twtt(np.r_[0, 0], np.r_[-0.5, 0.85]) == approx([np.nan, 10], nan_ok=True)


def test_an_axis_of_elevation_needs_elevations():
    with refused("no elevations"):
        VerticalAxis("elevation", line(), SITES[0])
