"""Distances that the odometer, the GPS and the clock must agree on."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.radar import consistency
from support.complaints import refused
from support.numbered_lines import line_of
from support.small import line, located

X = np.arange(60.0)


@pytest.mark.parametrize(
    ("wheel_m", "gps_m", "used_m", "warned"),
    [
        (1000, 1100, 1000, False),
        (1000, 1300, 1000, True),
        (1000, 1600, 1600, True),
        (1000, 600, 600, True),
        (16, 8, 16, False),
        (100, 8, 100, True),
    ],
)
def test_the_odometer_stands_unless_the_gps_rules_it_out(heard, wheel_m, gps_m, used_m, warned):
    line = line_of(east_m=np.linspace(0, gps_m, 101), distance_m=np.linspace(0, wheel_m, 101))
    assert consistency.with_distances(line).length_m == approx(used_m)
    assert bool(heard.warnings) == warned
    assert consistency.with_distances(line, "gps").length_m == approx(gps_m)
    assert consistency.with_distances(line, "odometer") is line


@pytest.mark.parametrize(
    ("spacing_m", "step_s", "cause"),
    [(90, 1, ""), (110, 1, "65 wavelengths"), (28, 0.1, ""), (32, 0.1, "320 m/s")],
)
def test_distances_that_no_radar_could_have(heard, spacing_m, step_s, cause):
    number = np.arange(101.0)
    known = {"distance_m": spacing_m * number, "time_s": step_s * number, "frequency_mhz": 100}
    assert np.isnan(consistency.plausible(line_of(**known)).length_m) == bool(cause)
    assert cause in heard.warnings
    assert consistency.plausible(line_of(east_m=number, **known)).length_m == 100 * spacing_m


@pytest.mark.parametrize(("leap_m", "warned"), [(20, False), (50, True)])
def test_a_gps_that_catches_up_is_warned_of(heard, leap_m, warned):
    number = np.arange(101.0)
    distance_m = number + leap_m * (number > 60)
    consistency.plausible(line_of(distance_m=distance_m, time_s=number, by_odometer=False))
    assert ("leaps 51 m, first at trace 60" in heard.warnings, bool(heard.warnings)) == (
        warned,
    ) * 2


@pytest.mark.parametrize(
    ("step_m", "by_odometer", "leaps"), [(2, False, True), (5, False, False), (2, True, False)]
)
def test_a_leap_is_measured_against_the_usual_pace(step_m, by_odometer, leaps, heard):
    distance_m = step_m * X + 50 * (X > 30)
    consistency.plausible(line(distance_m=distance_m, time_s=X, by_odometer=by_odometer))
    assert ("GPS leaps" in heard.warnings) == leaps


def test_an_impossible_speed_shows_on_the_traces_that_have_a_time_and_a_place():
    own = line(time_s=np.where(X < 9, np.nan, X / 1000))
    assert np.isnan(consistency.plausible(own).distance_m).all()
    fixed = located(np.where(X < 9, np.nan, X), time_s=own.time_s)
    assert consistency.plausible(fixed).distance_m == approx(X)


def test_distances_by_gps_need_positions():
    with refused("give it no length"):
        consistency.with_distances(line(), "gps")
