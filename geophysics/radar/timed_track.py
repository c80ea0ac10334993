"""Positions from a track that was logged apart from the radar, by the clocks of both."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..errors import FirnlineError
from ..feedback import warn
from ..geodesy import path_length_m, to_geocentric
from ..wording import worded
from .positions import DAY_S, Fixes, locate
from .radargram import Radargram

_GAP_STEPS, _GAP_S = 20.0, 120.0  # a track that is silent for longer than both was switched off
_APART_M = 15.0  # two receivers on one sledge agree better than this
_SCRAMBLED = 3.0  # times as long in the order of its times as in that of its rows
_MUCH_NEARER = 3  # so many times nearer at another time, the tracks differ by their clocks


def _covered(time_s: np.ndarray, track_s: np.ndarray) -> np.ndarray:
    track_s = np.unique(track_s[np.isfinite(track_s)])
    if len(track_s) < 2:
        return np.zeros(len(time_s), dtype=bool)
    steps_s = np.diff(track_s)
    running = steps_s <= max(_GAP_STEPS * float(np.median(steps_s)), _GAP_S)
    return np.r_[False, running, False][np.searchsorted(track_s, time_s)] | np.isin(time_s, track_s)


def _on_each_day(time_s: np.ndarray, track_s: np.ndarray) -> list[np.ndarray]:
    """The radar's times as they are; or, if either clock has no date, on each day of the track."""
    if not np.isfinite(time_s).any() or not np.isfinite(track_s).any():
        return []
    start = np.nanmin(time_s)
    if min(start, np.nanmin(track_s)) >= 2 * DAY_S:
        return [time_s]
    days = np.unique(np.round((track_s[np.isfinite(track_s)] - start) / DAY_S))
    return [time_s + DAY_S * day for day in days]


def covered_share(time_s: np.ndarray, track_s: np.ndarray) -> float:
    """The share of the traces during which the track was running, on the day that suits best."""
    shares = (_covered(dated_s, track_s).mean() for dated_s in _on_each_day(time_s, track_s))
    return float(max(shares, default=0.0))


def _refuse_scrambled(fixes: Fixes, time_s: np.ndarray) -> None:
    near = (fixes.key >= np.nanmin(time_s)) & (fixes.key <= np.nanmax(time_s))
    near &= np.isfinite(fixes.longitude + fixes.latitude)
    points_m, key = to_geocentric(fixes.longitude[near], fixes.latitude[near]), fixes.key[near]
    if len(key) > 3 and np.any(np.diff(key) < 0):
        by_time_m = path_length_m(points_m[np.argsort(key, kind="stable")])[-1]
        if by_time_m > _SCRAMBLED * path_length_m(points_m)[-1] + _APART_M:
            raise FirnlineError(
                "the track is in two places at once, as if of two days or two receivers. Give it a "
                "column of dates, or keep one of them."
            )


def locate_by_time(radargram: Radargram, fixes: Fixes, clock_offset_s: float = 0.0) -> Radargram:
    """Match fixes by time. If either side has no date, the time of day decides."""
    days = _on_each_day(radargram.time_s + clock_offset_s, fixes.key)
    if not days:
        raise FirnlineError("its traces have no times. Match the positions by trace or distance.")
    fitting = [dated_s for dated_s in days if _covered(dated_s, fixes.key).any()]
    if not fitting:
        raise FirnlineError(
            "the track starts {:+.0f} s after the line and does not overlap it. If the radar's "
            "clock was on local time or wrong, set {CLOCK_OFFSET}.",
            [np.nanmin(fixes.key) - np.nanmin(days[0])],
        )
    if len(fitting) > 1:
        raise FirnlineError(
            "its clock has no date, and the track runs at that time on {} days. Give the track of "
            "its own day.",
            [len(fitting)],
        )
    time_s = fitting[0]
    _refuse_scrambled(fixes, time_s)
    within = (time_s > np.nanmin(fixes.key)) & (time_s < np.nanmax(fixes.key))
    return locate(radargram, fixes, np.where(within & ~_covered(time_s, fixes.key), np.nan, time_s))


def warn_if_apart(line: Radargram, tracked: Radargram, clock_offset_s: float | None) -> None:
    """Where a line has a GPS of its own, that checks the track and the clocks."""
    both = line.located & tracked.located
    if both.sum() < 2:
        return
    ours_m, theirs_m = (to_geocentric(x.longitude[both], x.latitude[both]) for x in (line, tracked))
    apart_m = float(np.median(np.linalg.norm(ours_m - theirs_m, axis=1)))
    if apart_m < _APART_M:
        return
    nearest_m, nearest = cKDTree(theirs_m).query(ours_m)
    lag_s = np.nanmedian(line.time_s[both][nearest] - line.time_s[both])
    remedy = worded("Check that it is this line's track, and how it is matched.")
    if clock_offset_s is not None and np.median(nearest_m) < apart_m / _MUCH_NEARER:
        remedy = worded("They agree with a {CLOCK_OFFSET} of {:.0f}.", [clock_offset_s + lag_s])
    warn(
        "{}: the track puts it {:.0f} m from where its own GPS does. {}",
        [line.name, apart_m, remedy],
    )
