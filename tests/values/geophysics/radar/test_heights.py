"""The antenna's heights: from a DEM, and smoothed."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.radar import heights
from support import small
from support.complaints import assert_warned, refused
from support.numbered_lines import line_of
from support.small import line

X = np.arange(60.0)
NOWHERE = np.full(60, np.nan)


@pytest.mark.parametrize("count", [5, 6, 7, 8])
def test_a_window_longer_than_the_line_keeps_its_slope(count):
    own = small.line(count=count, elevation_m=100 + np.arange(count) / 10)
    assert heights.smoothed(own, 15).elevation_m == approx(own.elevation_m, abs=0.05)


def test_heights_from_a_dem_under_a_flown_line(heard):
    known = {"elevation_m": np.r_[1050.0, 1060, 1070], "surface_twtt_ns": np.full(3, 200.0)}
    found = heights.on_surface(line_of(3, np.arange(3.0), **known), np.r_[1000, 1010, np.nan])
    assert found.elevation_m == approx([1029.98, 1039.98, 1049.98], abs=0.01)
    assert "+20.0 m from those" in heard.notes
    assert "1 traces are off the DEM" in heard.warnings


def test_smoothing_takes_out_what_is_shorter_than_its_window():
    along_m = np.arange(2001.0)
    long_m = 5 * np.sin(along_m / 300)
    line = line_of(2001, distance_m=along_m, elevation_m=long_m + np.sin(2 * np.pi * along_m / 42))
    assert heights.smoothed(line, 42).elevation_m[50:-50] == approx(long_m[50:-50], abs=0.06)


def test_heights_are_smoothed_alike_over_short_and_long_lines():
    along = np.arange(300.0)
    height_m = 1000 + np.sin(along / 10) + 0.5 * (-1) ** along
    short, long = (
        heights.smoothed(line(count=300, spacing_m=own, elevation_m=height_m), 21 * own).elevation_m
        for own in (0.01, 8)
    )
    assert short == approx(long, abs=0.02)


def test_a_surface_that_is_known_in_part_gives_the_antennas_height_there():
    own = line(surface_twtt_ns=np.where(X < 5, np.nan, 200))
    assert heights.on_surface(own, 0 * X).elevation_m[5:] == approx(29.98, abs=0.01)


def test_smoothing_a_line_without_heights_is_warned_of():
    def run(z):
        heights.smoothed(line(elevation_m=np.full(60, z)), 9)

    assert_warned("nothing was smoothed", run, np.nan, 5)


def test_a_dem_that_cannot_give_the_antennas_height_is_refused():
    with refused("lies on the DEM"):
        heights.on_surface(line(), NOWHERE)
    with refused("it was flown"):
        heights.on_surface(line(surface_twtt_ns=NOWHERE), np.ones(60))
