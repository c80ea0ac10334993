"""A track that is matched to a line by their clocks."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.radar import positions, timed_track
from firnline.geophysics.radar.positions import Fixes
from firnline.geophysics.radar.timed_track import locate_by_time
from support.complaints import refused
from support.numbered_lines import DAY, east_of, fixes, line_of
from support.small import line, located, placed

X = np.arange(60.0)
STILL = positions.Fixes(np.arange(2.0), *np.ones((3, 2)))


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


def test_a_track_covers_the_times_between_its_fixes_and_a_lone_fix_its_own():
    track_s = np.r_[X, 900]
    shares = [timed_track.covered_share(np.r_[own], track_s) for own in (-1, 0.5, 500, 900)]
    assert shares == [0, 1, 0, 1]
    assert timed_track.covered_share(np.nan * X, track_s) == 0


def test_a_track_is_scrambled_only_while_the_line_runs():
    later = np.arange(65.0, 200)
    track = fixes(np.r_[X, X + 0.5, later], np.r_[X, X + 500, np.where(later == 70, np.nan, later)])
    with pytest.raises(f.FirnlineError, match="two places at once"):
        timed_track.locate_by_time(line(time_s=1.5 * X), track)
    found = timed_track.locate_by_time(line(time_s=100 + X), track)
    assert east_of(found) == approx(100 + X, abs=1e-3)


@pytest.mark.parametrize(
    ("north_m", "offset_s", "is_clock"), [(0, 0, True), (30, 0, False), (0, None, False)]
)
def test_a_clock_is_blamed_only_if_the_track_runs_along_the_line(
    north_m, offset_s, is_clock, heard
):
    timed_track.warn_if_apart(located(2 * X, time_s=X), located(2 * X - 20, north_m), offset_s)
    assert "its own GPS" in heard.warnings and ("CLOCK_OFFSET of 10" in heard.warnings) == is_clock


@pytest.mark.parametrize("is_mixed", [False, True])
def test_a_track_may_be_out_of_order_but_not_in_two_places(is_mixed):
    time_s = np.r_[:60:2, 1:60:2] if is_mixed else np.r_[30:60, :30]
    north_m = 900.0 * (np.arange(60) >= 30) * is_mixed
    fixes = Fixes(1.0 * time_s, *placed(30.0 * time_s, north_m).values(), np.zeros(60))
    own = line(time_s=np.arange(60.0), spacing_m=30)
    if is_mixed:
        with pytest.raises(FirnlineError, match="two places at once"):
            locate_by_time(own, fixes)
    else:
        assert locate_by_time(own, fixes).longitude == approx(placed(30.0 * np.r_[:60])["lon"])


def test_a_line_without_times_is_refused():
    with refused("have no times"):
        timed_track.locate_by_time(line(), STILL)
