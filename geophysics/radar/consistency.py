"""A line checked against itself: odometer against GPS, its speed, and its spacing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..constants import ICE_VELOCITY_M_US
from ..errors import FirnlineError
from ..feedback import warn
from ..geodesy import to_geocentric
from ..wording import worded
from .positions import travelled_m
from .radargram import Radargram

_GPS_NOISE_M = 10.0  # a difference in length that says nothing
_SLIP, _NO_ODOMETER = 1.15, 1.5  # ratios of lengths: more than a wheel slips, and more than it can
_LEAP_PACES = 15.0  # times its usual speed
_FASTEST_M_S = 300.0  # of any survey aircraft
_SPARSEST_WAVELENGTHS = 60.0  # between traces that still have their cycles
_FEWEST_MOVES = 5  # with fewer, a leap would itself set the usual pace
_NOISE_SDS = 3  # leaps that add up to less are the receiver's noise


def _by_gps_m(line: Radargram) -> np.ndarray:
    known, distance_m = line.located, np.full(len(line.amplitude), np.nan)
    if known.sum() > 1:
        distance_m[known] = travelled_m(to_geocentric(line.longitude[known], line.latitude[known]))
    return distance_m


def with_distances(line: Radargram, source: str = "auto") -> Radargram:
    """`source` is "odometer", "gps", or "auto" for the odometer unless the GPS rules it out."""
    if source == "odometer" or not line.by_odometer:
        return line
    gps_m = _by_gps_m(line)
    by_gps = replace(line, distance_m=gps_m, by_odometer=False)
    if source == "gps" and not by_gps.length_m > 0:
        raise FirnlineError("its positions give it no length. Leave {DISTANCES} at auto.")
    if source == "gps":
        return by_gps
    both = np.isfinite(gps_m + line.distance_m)
    wheel_m, track_m = (
        float(np.ptp(along_m[both])) if both.any() else 0.0 for along_m in (line.distance_m, gps_m)
    )
    ratio = max(wheel_m, track_m) / max(min(wheel_m, track_m), 1e-9)
    if abs(wheel_m - track_m) < _GPS_NOISE_M or ratio < _SLIP:
        return line
    # A GPS that stands still may be stuck, or be at the middle of a gather.
    is_overruled = ratio > _NO_ODOMETER and track_m > _GPS_NOISE_M
    used, other = ("GPS", "odometer") if is_overruled else ("odometer", "gps")
    warn(
        "{}: its header makes it {:.1f} m long, and its GPS {:.1f} m. The {}'s distances were "
        "used. For the others, set {DISTANCES} to {}.",
        [line.name, wheel_m, track_m, used, other],
    )
    return by_gps if is_overruled else line


def _warn_of_leaps(line: Radargram) -> None:
    """A receiver that has frozen catches up in one step, in which no time passes."""
    moves_m, steps_s = np.abs(np.diff(line.distance_m)), np.abs(np.diff(line.time_s))
    moving = (moves_m > 0) & (steps_s > 0)
    if line.by_odometer or moving.sum() < _FEWEST_MOVES:
        return
    speeds = moves_m / np.where(moving, steps_s, np.inf)
    leaps = np.flatnonzero(speeds > _LEAP_PACES * np.quantile(speeds[moving], 0.75))
    if moves_m[leaps].sum() > _NOISE_SDS * _GPS_NOISE_M:
        warn(
            "{}: its GPS leaps {:.0f} m, first at trace {}, as after freezing. Check the "
            "positions before that.",
            [line.name, moves_m[leaps].sum(), leaps[0]],
        )


def plausible(line: Radargram) -> Radargram:
    """Without distances that nothing but a header speaks for, and that no radar could have."""
    if not line.spacing_m > 0:
        return line
    _warn_of_leaps(line)
    timed = np.isfinite(line.time_s + line.distance_m)
    duration_s = float(np.ptp(line.time_s[timed])) if timed.any() else 0.0
    speed_m_s = float(np.ptp(line.distance_m[timed])) / duration_s if duration_s else 0.0
    wavelengths = line.spacing_m * line.frequency_mhz / ICE_VELOCITY_M_US
    if wavelengths > _SPARSEST_WAVELENGTHS and not line.had("detection"):
        cause = worded(
            "its traces would be {:.4g} m, or {:.0f} wavelengths, apart",
            [line.spacing_m, wavelengths],
        )
    elif speed_m_s > _FASTEST_M_S:
        cause = worded("it would have moved at {:.0f} m/s", [speed_m_s])
    else:
        return line
    if line.located.any():
        warn("{}: {}. Check its positions, its clock and its frequency.", [line.name, cause])
        return line
    warn(
        "{}: {}, so its distances were not used. Set {TRACE_SPACING} or {POSITIONS}.",
        [line.name, cause],
    )
    return replace(line, distance_m=np.nan * line.distance_m)
