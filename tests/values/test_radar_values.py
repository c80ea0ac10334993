"""Migration, positions and edits at the ends of lines and across their pauses."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar import (
    consistency,
    editing,
    heights,
    hyperbola,
    migration,
    positions,
    processing,
    timed_track,
)
from firnline.geophysics.radar.section import VerticalAxis
from firnline.geophysics.radar.signal import dominant_frequency_mhz
from firnline.geophysics.radar.traces import Traces
from support.sections import pulse, section
from support.small import line, located, placed

X = np.arange(60.0)
KNOWN = {"history": ("time_zero: known",)}


def fixes(key, east_m):
    return positions.Fixes(key, *placed(east_m).values(), 0 * east_m)


def test_an_echo_moves_sideways_by_its_range_at_most():
    assert migration._aperture_traces(1000, 4, 160) == 20 + 16


@pytest.mark.parametrize("rows", [np.s_[:], np.s_[3:5], np.s_[8:14], np.s_[13:30]])
def test_each_stretch_is_migrated_alone_with_a_margin(rows):
    def summed(block):
        padded = np.pad(block, ((1, 1), (0, 0)))
        return padded[:-2] + block + padded[2:]

    values, stretches = np.arange(30, dtype="f")[:, None], [np.s_[0:10], np.s_[10:20], np.s_[20:30]]
    found = migration._by_stretch(Traces.of(values), stretches, summed, 1)
    assert found[rows] == approx(np.vstack([summed(values[own]) for own in stretches])[rows])


@pytest.mark.parametrize("start_ns", [0, 150])
@pytest.mark.parametrize("method", ["stolt", "phase_shift"])
def test_a_dipping_plane_steepens_by_the_migrators_equation(method, start_ns):
    along_m, sine = np.arange(200) / 2, 0.4
    time_ns = 200 + 2 * sine * along_m / 0.17
    own = section((time_ns - start_ns, 1), count=200, samples=400, spacing_m=0.5, noise=0)
    own = replace(own, twtt_ns=own.twtt_ns + start_ns)
    if method == "stolt":
        found = migration.migrate_stolt(own, 170)
    else:
        # The last step in velocity hands the wavefield on from one method to the other.
        velocity = np.r_[170.9, 170.9, 169.5, 169.5]
        model = VelocityModel.from_velocity(np.r_[0, 25, 25.1, 90], velocity, 0 * velocity)
        found = migration.migrate_phase_shift(own, model)
    expected = pulse(own.twtt_ns * np.sqrt(1 - sine**2) - time_ns[40:120, None])
    assert np.abs(found.amplitude[40:120] - expected).max() < 0.15


def test_resampling_keeps_a_constant():
    own = replace(line(count=2), amplitude=Traces.of(np.ones((2, 300))))
    assert processing.resample_time(own, np.arange(0.5, 500, 1.3)).amplitude[:] == approx(1)


def test_an_arrival_in_the_second_half_of_a_record_is_no_direct_wave():
    found = [
        processing.direct_wave_ns(section((own, 9), count=9, samples=300)) for own in (250, 350)
    ]
    assert found == [approx(250, abs=1), None]


def test_even_spacing_starts_where_the_line_does_and_counts_what_it_leaves_out(heard):
    distance_m = np.where(X == 7, np.nan, 100.3 + X / 4)
    own = replace(line(distance_m=distance_m), amplitude=Traces.of(np.outer(X, np.ones(300))))
    found = processing.space_evenly(own, 1.25)
    assert found.amplitude[2:-1][:, 0] == approx(5 * np.arange(2, 12))
    assert "1 traces with no distance" in heard.warnings


def test_silence_has_a_cycle_of_eight_samples():
    assert dominant_frequency_mhz(np.zeros((3, 100)), 2.5) == 50


def test_a_hyperbola_is_fitted_on_its_own_limbs_with_the_antennas_apart():
    legs_m = np.hypot(X - 27, 20) + np.hypot(X - 33, 20)
    time_ns = np.where(np.abs(X - 30) <= 15, legs_m / 0.17, 240)
    own = section((time_ns, 3), count=60, samples=300, antenna_separation_m=6.0, **KNOWN)
    start = hyperbola.through(own, (30, time_ns[30]), (45, time_ns[45]))
    found = hyperbola.fitted(own, start)
    assert (found.separation_m, found.apex_m) == (6, approx(30, abs=0.1))
    assert (found.velocity_m_us, found.depth_m) == approx((170, 20), rel=0.01)
    assert 0.02 * 170 < found.velocity_sd_m_us < 0.025 * 170


@pytest.mark.parametrize("spacing_m", [0.25, 4])
def test_a_turn_is_one_turn_at_any_spacing_and_a_sidestep_is_none(spacing_m):
    along_m = np.arange(0, 400, spacing_m)
    north_m = np.maximum(along_m - 250, 0) + 5 * (np.abs(along_m - 100) < 4)
    own = located(np.minimum(along_m, 250), north_m, distance_m=along_m)
    assert along_m[editing.turns(own, 60)] == approx([250], abs=spacing_m)


def test_two_turns_close_together_are_both_found():
    along_m = np.arange(0, 400, 2.0)
    east_m = np.minimum(along_m, 150) - np.maximum(along_m - 210, 0)
    own = located(east_m, np.clip(along_m - 150, 0, 60), distance_m=along_m)
    assert along_m[editing.turns(own, 60)] == approx([150, 210])


def test_joined_lines_keep_what_they_share():
    first, second = (line(name=n, antenna_separation_m=2.0, height_datum="DEM") for n in "ab")
    found = editing.joined([first, second])
    assert (found.name, found.height_datum) == ("a+b", "DEM")
    assert editing.joined([first, replace(second, height_datum="geoid")]).height_datum == ""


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


def test_depth_starts_at_the_surface():
    axis = VerticalAxis("depth", line(), VelocityModel.uniform(f.Ice(170)))
    assert axis.to_twtt(np.r_[0, 0], np.r_[-0.5, 0.85]) == approx([np.nan, 10], nan_ok=True)


@pytest.mark.parametrize(("step_m", "interval"), [(1, 1), (50, 10), (0.1, 0.01)])
def test_fixes_that_leave_the_track_count_only_if_they_come_back(step_m, interval):
    def jumps(*aside_m):
        points_m = np.column_stack([step_m * X, sum(aside_m), 0 * X])
        return np.flatnonzero(positions._jumps(interval * X, points_m)).tolist()

    away = (X >= 10) & (X < 18)
    assert jumps(9000.0 * away, 9000.0 * np.roll(away, 20)) == [*range(10, 18), *range(30, 38)]
    assert jumps(9000.0 * (X >= 10), -4000.0 * (X >= 18)) == []
    assert jumps((100 + 25 * step_m) * away) == []


def test_a_fix_with_no_time_or_no_height_costs_only_itself(heard):
    given = fixes(np.where(X == 9, np.nan, X), 2 * X)
    given = replace(given, elevation_m=np.select([X == 20, X == 22], [np.nan, 500], 100))
    found = positions.locate(line(by_odometer=False), given)
    assert (found.distance_m, found.elevation_m) == (approx(2 * X, abs=0.01), approx(100))
    assert positions.locate(line(by_odometer=True), given).distance_m == approx(X)


def test_a_track_covers_the_times_between_its_fixes_and_a_lone_fix_its_own():
    track_s = np.r_[X, 900]
    assert timed_track._covered(np.r_[-1, 0.5, 500, 900], track_s).tolist() == [0, 1, 0, 1]
    assert timed_track.covered_share(np.nan * X, track_s) == 0


def test_a_track_is_scrambled_only_while_the_line_runs():
    key, east_m = np.r_[X, X + 0.5, 70], np.r_[X, X + 500, np.nan]
    with pytest.raises(f.FirnlineError, match="two places at once"):
        timed_track._refuse_scrambled(fixes(key, east_m), np.r_[0, 80])
    timed_track._refuse_scrambled(fixes(key, east_m), np.r_[65, 80])


@pytest.mark.parametrize(
    ("north_m", "offset_s", "is_clock"), [(0, 0, True), (30, 0, False), (0, None, False)]
)
def test_a_clock_is_blamed_only_if_the_track_runs_along_the_line(
    north_m, offset_s, is_clock, heard
):
    timed_track.warn_if_apart(located(2 * X, time_s=X), located(2 * X - 20, north_m), offset_s)
    assert "its own GPS" in heard.warnings and ("CLOCK_OFFSET of 10" in heard.warnings) == is_clock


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
