"""A radar line's geometry, edits and display, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.geodesy import LocalFrame
from firnline.geophysics.radar import consistency, editing, heights, positions, timed_track
from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.radar.screen import Look, Screen, Window, carried
from firnline.geophysics.radar.section import VerticalAxis, for_display, read_traces

FRAME, DAY = LocalFrame(10, 70), 86400
MODEL = VelocityModel.uniform(Ice(170))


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


def test_pauses_spacing_and_the_air_leg():
    distance_m = np.r_[np.arange(0, 80, 2.0), np.full(30, 78), 200 + np.arange(0, 62, 2)]
    surface_ns = np.r_[100, np.full(99, np.nan), 200]
    line = line_of(distance_m=distance_m, surface_twtt_ns=surface_ns, antenna_separation_m=18)
    assert (line.stretches, line.spacing_m, line.length_m) == (
        [slice(0, 70), slice(70, 101)],
        2,
        260,
    )
    assert line.air_ns == approx(np.arange(100, 201))
    flown = replace(line, elevation_m=np.full(101, 500.0))
    assert flown.ice_surface_m(np.r_[0, 1], np.r_[30 / 0.299792458, 0]) == approx([488, 500])
    part = line.part(10, 500)
    assert (part.amplitude.shape, part.amplitude[0, 1], part.distance_m[0]) == ((91, 50), 10001, 20)


def test_a_line_is_another_only_if_its_echoes_moved():
    line = line_of()
    assert line.after("gain", "AGC").identity == line.identity
    for step in ("edit", "time_zero", "spacing", "migration"):
        assert line.after(step, "done").identity != line.identity
    assert line.after("time_zero", "at 12.5 ns").after("time_zero", "at -2 ns").zero_ns == 10.5


def test_traces_are_raised_mapped_and_sampled():
    traces = line_of(2000).amplitude
    assert traces.raised(np.r_[-1, 48], 3)[:2].tolist() == [[0, 0, 1], [1048, 1049, 0]]
    steps = traces.map_with_margin(lambda block: np.gradient(block**2 / 1e6, axis=0), 1)
    assert steps[10:12][:, 0] == approx([20, 22])
    assert traces.spread(16)[:, 0] / 1000 == approx(np.r_[0:8, 1992:2000])
    assert read_traces(line_of(), np.r_[2, 7, 90])[:, 1] == approx([2001, 7001, 90001])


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


def test_a_track_is_matched_by_the_time_of_day_and_not_across_its_gaps():
    unwrapped = positions.unwrap_midnight(np.array([DAY - 1, np.nan, 1, 0.5]))
    assert unwrapped == approx([DAY - 1, np.nan, DAY + 1, DAY + 0.5], nan_ok=True)
    time_s = np.r_[0:100, 400:600.0]
    track = fixes(20_000 * DAY + 3600 + time_s, time_s)
    line = line_of(4, time_s=3600 + np.r_[10.0, 60, 200, 500])
    found = timed_track.locate_by_time(line, track, 5)
    assert east_of(found) == approx([15, 65, np.nan, 505], nan_ok=True, abs=1e-3)
    assert timed_track.covered_share(line.time_s, track.key) == 0.75
    with pytest.raises(FirnlineError, match=r"starts \+990 s after"):
        timed_track.locate_by_time(line, track, -1000)
    with pytest.raises(FirnlineError, match="on 2 days"):
        timed_track.locate_by_time(line, fixes(np.r_[track.key, track.key + DAY], np.r_[0:600.0]))
    with pytest.raises(FirnlineError, match="two places at once"):
        timed_track.locate_by_time(line, fixes(np.r_[track.key, track.key + 0.5], np.r_[0:600.0]))


@pytest.mark.parametrize(("late_s", "said"), [(5, ""), (18, "CLOCK_OFFSET of 20.")])
def test_a_lines_own_gps_finds_the_clocks_offset(heard, late_s, said):
    time_s = np.arange(101.0)
    own, tracked = (line_of(east_m=2 * (time_s - lag), time_s=time_s) for lag in (0, late_s))
    timed_track.warn_if_apart(own, tracked, 2)
    assert said in heard.warnings
    assert bool(said) == bool(heard.warnings)


def test_heights_from_a_dem_under_a_flown_line(heard):
    known = {"elevation_m": np.r_[1050.0, 1060, 1070], "surface_twtt_ns": np.full(3, 200.0)}
    found = heights.on_surface(line_of(3, np.arange(3.0), **known), np.r_[1000, 1010, -9999])
    assert found.elevation_m == approx([1029.98, 1039.98, 1049.98], abs=0.01)
    assert "+20.0 m from those" in heard.notes
    assert "1 traces are off the DEM" in heard.warnings


def test_smoothing_takes_out_what_is_shorter_than_its_window():
    along_m = np.arange(2001.0)
    long_m = 5 * np.sin(along_m / 300)
    line = line_of(2001, distance_m=along_m, elevation_m=long_m + np.sin(2 * np.pi * along_m / 42))
    assert heights.smoothed(line, 42).elevation_m[50:-50] == approx(long_m[50:-50], abs=0.06)


def test_a_line_is_cut_turned_and_joined(heard):
    number = np.arange(101.0)
    line = line_of(east_m=2 * number, distance_m=2 * number, frequency_mhz=50)
    assert [editing.trace_at(line, at) for at in (20, 20.1, 999)] == [10, 11, 101]
    first, second = editing.split(line, [1, 40, 41, 100])
    assert (second.name, second.amplitude[0, 0], second.distance_m[-1]) == ("a_2", 40000, 120)
    whole = editing.joined([first, second])
    assert whole.distance_m == approx(line.distance_m)
    assert whole.amplitude[38:42][:, 0] == approx([38000, 39000, 40000, 41000])
    assert not heard.warnings
    editing.joined([first, editing.reverse(second)])
    assert "a_2 begins 122 m from the end of a_1" in heard.warnings
    for change in ({"frequency_mhz": 80}, {"history": ("gain: AGC",)}):
        with pytest.raises(FirnlineError, match="cannot be joined"):
            editing.joined([first, replace(second, **change)])


@pytest.mark.parametrize(("least_deg", "turns"), [(55, [60]), (65, [])])
def test_a_turn_is_measured_in_degrees(least_deg, turns):
    beyond = np.maximum(np.arange(101.0) - 60, 0)
    east_m, north_m = np.arange(101) - beyond / 2, beyond * np.sqrt(0.75)
    line = line_of(101, east_m, north_m, distance_m=np.arange(101.0))
    assert editing.turns(line, least_deg) == turns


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


def test_the_screen_shows_the_samples_under_its_pixels():
    line = line_of()
    screen, axis = Screen(line, Look("plain")), VerticalAxis("time", line, MODEL)
    image = screen.image(axis, Window(9, 13, 465, 505), 2, 2)
    assert image == approx(np.array([[10047.5, 12047.5], [np.nan] * 2]), nan_ok=True)
    signed = Screen(line)  # about their medians, the samples run from −24.5 to 24.5
    assert signed.shares(np.r_[-30, -12.25, 0, 30], 1) == approx([0, 0.25, 0.5, 1])


def test_looks():
    line, wave = line_of(1), 3 * np.cos(np.arange(2000) * 2 * np.pi / 11.3)[None]
    line = replace(line, amplitude=Traces.of(wave), twtt_ns=np.arange(2000.0))
    for look, value in (
        (Look("envelope"), 3),
        (Look("db"), 20 * np.log10(3)),
        (Look("envelope", "agc"), np.sqrt(2)),
        (Look("envelope", "time"), 3000),
    ):
        assert look.applied(line, wave)[0, 1000] == approx(value, rel=0.04)
    power = line.after("detection", "simulated")
    assert for_display(power, np.array([[1.0, 10, 1000]]))[0] == approx([-10, 0, 20])
    gained = Look(gain="time").applied(power, 1 + 0 * wave)[0]
    assert gained[1000] - gained[100] == approx(20, abs=1e-3)
    fading = 10 ** (-line.twtt_ns[None] / 500)
    assert Look(gain="agc").applied(power, fading)[0, 100:-100] == approx(0, abs=0.02)


def test_a_window_keeps_its_place_on_another_version_of_the_line():
    raw = line_of(distance_m=np.arange(101.0))
    new = line_of(51, distance_m=np.arange(0, 101.0, 2), history=("time_zero: at 30 ns",))
    old, new = (VerticalAxis("time", own, MODEL) for own in (raw, new))
    assert carried(Window(20, 60, 100, 200), old, new) == approx((10, 30, 70, 170))
    lost = VerticalAxis("time", line_of(), MODEL)
    assert carried(Window(20, 60, 100, 200), old, lost, 5) == approx((25, 65, 100, 200))


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_distance_follows_a_bend_along_any_axis(axis):
    turn = np.linspace(0, np.pi, 200)
    points_m = np.roll(np.column_stack([np.sin(turn), np.cos(turn), 0 * turn]), axis, axis=1)
    assert positions.travelled_m(10 * points_m) == approx(10 * turn, abs=0.01)
