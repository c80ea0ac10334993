"""From fixes and paths to the place of each trace."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.radar import positions
from firnline.geophysics.radar.positions import unwrap_midnight
from support.complaints import assert_warned, refused
from support.numbered_lines import FRAME, east_of, fixes, line_of, places
from support.small import line

X = np.arange(60.0)
STILL = positions.Fixes(np.arange(2.0), *np.ones((3, 2)))


def test_fixes_reach_one_interval_beyond_their_ends(heard):
    key = np.arange(20, 81, 10)
    found = positions.locate(line_of(), fixes(key, 2.0 * key, 100 + key / 10))
    expected = np.where(np.abs(np.arange(101) - 50) <= 40, np.arange(101), np.nan)
    assert east_of(found) == approx(2 * expected, nan_ok=True, abs=1e-3)
    assert found.distance_m == approx(2 * expected - 20, nan_ok=True, abs=1e-3)
    assert found.elevation_m == approx(100 + expected / 10, nan_ok=True)
    assert "20 of 101 traces lie beyond" in heard.warnings


@pytest.mark.parametrize("bad", [[50], range(40, 55)])
def test_bad_fixes_and_heights_cost_only_themselves(heard, bad):
    key, height_m = np.arange(101.0), np.full(101, 100.0)
    height_m[[10, 20]] = -9999, 400
    found = positions.locate(line_of(), fixes(key, key + 900 * np.isin(key, bad), height_m))
    assert (east_of(found), found.elevation_m) == (approx(key, abs=1e-3), approx(100))
    assert f"{len(bad)} of 101 position fixes jump" in heard.warnings
    assert "2 heights" in heard.warnings


def test_noise_at_a_stop_adds_no_distance():
    east_m = np.r_[np.arange(200.0), np.full(300, 200), np.arange(200, 401)]
    points_m = np.column_stack([east_m, 0 * east_m, 0 * east_m])
    points_m += np.random.default_rng(0).normal(0, 0.3, points_m.shape)
    assert positions.travelled_m(points_m) == approx(east_m, abs=5)


def test_traces_are_spread_along_a_path(heard):
    path = fixes([0, 1], np.r_[0.0, 400], np.r_[10, 50])
    even = positions.locate_along(line_of(5), path)
    assert east_of(even) == approx(even.distance_m, abs=1e-3) == np.arange(0, 401, 100)
    wheeled = positions.locate_along(line_of(3, distance_m=np.r_[380.0, 285, 0]), path)
    assert (east_of(wheeled), wheeled.elevation_m) == (
        approx([0, 100, 400], 0, 1e-3),
        approx([10, 20, 50]),
    )
    assert not heard.warnings
    positions.locate_along(line_of(2, distance_m=np.r_[0.0, 340]), path)
    assert "340.0 m of line" in heard.warnings


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_distance_follows_a_bend_along_any_axis(axis):
    turn = np.linspace(0, np.pi, 200)
    points_m = np.roll(np.column_stack([np.sin(turn), np.cos(turn), 0 * turn]), axis, axis=1)
    assert positions.travelled_m(10 * points_m) == approx(10 * turn, abs=0.01)


@pytest.mark.parametrize(("step_m", "interval"), [(1, 1), (50, 10), (0.1, 0.01)])
def test_fixes_that_leave_the_track_count_only_if_they_come_back(step_m, interval, heard):
    def jumps(*aside_m):
        """The fixes whose traces are put somewhere else."""
        given = positions.Fixes(interval * X, *places(step_m * X, sum(aside_m)), 0 * X)
        found = positions.locate(line(), given, given.key)
        north_m = FRAME.project(found.longitude, found.latitude)[:, 1]
        return np.flatnonzero(~np.isclose(north_m, sum(aside_m), atol=1)).tolist()

    away = (X >= 10) & (X < 18)
    assert jumps(9000.0 * away, 9000.0 * np.roll(away, 20)) == [*range(10, 18), *range(30, 38)]
    assert jumps(9000.0 * (X >= 10), -4000.0 * (X >= 18)) == []
    assert jumps((100 + 25 * step_m) * away) == []
    assert heard.warnings == "line: 16 of 60 position fixes jump off the track and were left out.\n"


def test_a_fix_with_no_time_or_no_height_costs_only_itself(heard):
    given = fixes(np.where(X == 9, np.nan, X), 2 * X)
    given = replace(given, elevation_m=np.select([X == 20, X == 22], [np.nan, 500], 100))
    found = positions.locate(line(by_odometer=False), given)
    assert (found.distance_m, found.elevation_m) == (approx(2 * X, abs=0.01), approx(100))
    assert positions.locate(line(by_odometer=True), given).distance_m == approx(X)


def test_only_a_fall_of_over_half_a_day_is_midnight():
    hours = unwrap_midnight(3600 * np.r_[23, np.nan, 1, 12, 1, 14, 1]) / 3600
    assert hours == approx([23, np.nan, 25, 36, 25, 38, 49], nan_ok=True)


def test_fixes_from_before_the_receivers_lock_are_warned_of():
    def run(at):
        positions.locate(line(), positions.Fixes(np.r_[0, 59], *np.full((3, 2), at)))

    assert_warned("no valid position fix", run, 0.0, 1.0)


def test_a_path_of_no_length_is_refused():
    with refused("path given for it has no length"):
        positions.locate_along(line(), STILL)
