"""Give each trace a position from fixes that are sparser, noisier or longer than the line."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import median_filter

from ...legacy import forwarder
from ..errors import FirnlineError
from ..feedback import note, warn
from ..geodesy import interpolate_rows, path_length_m, to_geocentric, to_geographic
from ..numerics import group_means, robust_sd, unset_zeros
from .radargram import Radargram

DAY_S = 86400.0
_LOWEST_M, _HEIGHT_LEAP_M = -450.0, 100.0
_LEAP_M, _LEAP_PACES, _MOST_LEAPS = 200.0, 30.0, 50  # no vehicle speeds up so much in one step
_JITTER_M = 15  # a plain GPS strays no further
_JUMP_PACES = 6  # and a radar no further than this many of its usual steps
_SAME_LENGTH = 0.1  # a wheel slips, and a drawn path cuts corners, by less
_FEWEST_TO_OUTVOTE, _FEWEST_FOR_NOISE = 5, 8  # fixes: for a running median, and for a scatter
_RETURNS = 5  # a track that comes back so many times nearer than it leapt had jumped


@dataclass(frozen=True)
class Fixes:
    """Positions, each with the trace number, distance or time (`key`) at which it was taken."""

    key: np.ndarray
    longitude: np.ndarray
    latitude: np.ndarray
    elevation_m: np.ndarray

    @classmethod
    def of_traces(cls, *place: np.ndarray, may_repeat: bool = False) -> Fixes:
        """One a trace. One that is repeated until the next arrives is in place only at first."""
        fresh = np.r_[True, np.any(np.diff(place[:2]) != 0, axis=0)] | (not may_repeat)
        fresh[-1] = True
        return cls(np.arange(len(fresh), dtype=float), *place).take(fresh)

    def take(self, rows: np.ndarray) -> Fixes:
        return Fixes(*(values[rows] for values in vars(self).values()))


def unwrap_midnight(time_s: np.ndarray) -> np.ndarray:
    """Times of day made to run on through midnight."""
    time_s, known = time_s.copy(), np.isfinite(time_s)
    days = np.cumsum(np.diff(time_s[known], prepend=time_s[known][:1]) < -DAY_S / 2)
    time_s[known] += DAY_S * days
    return time_s


def _extended(at: np.ndarray, key: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Interpolate, and extrapolate by up to one interval between fixes. NaN further out."""
    if len(key) == 1:
        return np.where((at == key[0])[:, None], rows, np.nan)
    reach = 1.05 * np.median(np.diff(key))
    before = rows[0] - (rows[1] - rows[0]) * reach / (key[1] - key[0])
    beyond = rows[-1] + (rows[-1] - rows[-2]) * reach / (key[-1] - key[-2])
    key = np.r_[key[0] - reach, key, key[-1] + reach]
    values = interpolate_rows(at, key, np.vstack([before, rows, beyond]))
    return np.where(((at >= key[0]) & (at <= key[-1]))[:, None], values, np.nan)


def interpolate_known(at: np.ndarray, key: np.ndarray, values: np.ndarray) -> np.ndarray:
    """A quantity logged with some of the fixes, at each trace."""
    known = np.isfinite(values) & np.isfinite(key)
    if not known.any():
        return np.full(len(at), np.nan)
    key, first = np.unique(key[known], return_index=True)
    return _extended(at, key, values[known][first, None])[:, 0]


def _jumps(key: np.ndarray, points_m: np.ndarray) -> np.ndarray:
    """Fixes that leave the track and come back, far faster than the radar moves."""
    if len(key) < _FEWEST_TO_OUTVOTE:
        return np.zeros(len(key), dtype=bool)
    interval = np.diff(key)
    speed = np.quantile(np.linalg.norm(np.diff(points_m, axis=0), axis=1) / interval, 0.5)
    # On a steady course the running median is the fix itself; at the ends it is a close neighbour.
    usual = median_filter(points_m, size=(min(9, len(key) - 1) | 1, 1), mode="mirror")
    longest = np.maximum(np.r_[interval[0], interval], np.r_[interval, interval[-1]])
    found = np.linalg.norm(points_m - usual, axis=1) > _JITTER_M + _JUMP_PACES * speed * longest
    # A longer run of bad fixes shows as two leaps, of which the second undoes the first.
    steps_m = np.linalg.norm(np.diff(points_m, axis=0), axis=1)
    leaps = np.flatnonzero(steps_m > _LEAP_M + _LEAP_PACES * speed * interval).tolist()
    while len(leaps) > 1:
        out = leaps.pop(0)
        ahead = np.array(leaps[:_MOST_LEAPS])
        apart_m = np.linalg.norm(points_m[ahead + 1] - points_m[out], axis=1)
        back = ahead[(apart_m < steps_m[out] / _RETURNS) & (2 * (ahead - out) < len(key))]
        if len(back):
            found[out + 1 : back[0] + 1] = True
            leaps = leaps[leaps.index(back[0]) + 1 :]
    return found


def _wild_heights(height_m: np.ndarray, points_m: np.ndarray) -> np.ndarray:
    """Those below any land, and those that no slope leads to from the fixes around them."""
    wild = (height_m < _LOWEST_M) | unset_zeros(height_m, _HEIGHT_LEAP_M)
    known = np.flatnonzero(np.isfinite(height_m) & ~wild)
    if len(known) >= _FEWEST_TO_OUTVOTE:
        size = min(9, len(known) - 1) | 1
        step_m = np.median(np.linalg.norm(np.diff(points_m[known], axis=0), axis=1))
        apart_m = np.abs(height_m[known] - median_filter(height_m[known], size, mode="mirror"))
        wild[known] = apart_m > _HEIGHT_LEAP_M + size * step_m
    return wild


def travelled_m(points_m: np.ndarray) -> np.ndarray:
    """Distance along a track, without the metres that GPS noise would add during a stop.

    The track is followed in strides of several times the noise; points in between are projected
    onto their stride.
    """
    if len(points_m) < _FEWEST_FOR_NOISE:
        return path_length_m(points_m)
    points_m = points_m - points_m[0]
    noise_m = np.linalg.norm([robust_sd(c) for c in np.diff(points_m, 2, axis=0).T]) / np.sqrt(6)
    stride_m2 = float(np.clip(8 * noise_m, 0.5, 10.0)) ** 2
    anchors, (x0, y0, z0) = [0], (0.0, 0.0, 0.0)
    for index, (x, y, z) in enumerate(points_m.tolist()):
        if (x - x0) ** 2 + (y - y0) ** 2 + (z - z0) ** 2 > stride_m2:
            anchors.append(index)
            x0, y0, z0 = x, y, z
    if len(anchors) == 1:
        return np.zeros(len(points_m))
    reached = path_length_m(points_m[anchors])
    stride = (
        np.minimum(np.searchsorted(anchors, np.arange(len(points_m)), "right"), len(anchors) - 1)
        - 1
    )
    heading = np.diff(points_m[anchors], axis=0) / np.diff(reached)[:, None]
    along = np.sum((points_m - points_m[anchors][stride]) * heading[stride], axis=1)
    distance = np.maximum(reached[stride] + along, 0)
    return (np.maximum.accumulate(distance) + np.minimum.accumulate(distance[::-1])[::-1]) / 2


def locate(radargram: Radargram, fixes: Fixes, trace_keys: np.ndarray | None = None) -> Radargram:
    """Interpolate the fixes to the traces, whose keys are their numbers unless given.

    An odometer's distances are kept; without one, distance is measured along the fixes.
    """
    name = radargram.name
    at = np.arange(len(radargram.amplitude), dtype=float) if trace_keys is None else trace_keys
    good = (
        np.isfinite(fixes.key) & (np.abs(fixes.latitude) <= 90) & (np.abs(fixes.longitude) <= 360)
    )
    good &= (fixes.longitude != 0) | (fixes.latitude != 0)  # as a receiver writes before its lock
    if not good.any():
        warn("{}: there is no valid position fix, so the line has no positions.", [name])
        return radargram
    key, group = np.unique(fixes.key[good], return_inverse=True)
    geocentric = to_geocentric(fixes.longitude[good], fixes.latitude[good])
    points = np.stack([group_means(group, axis) for axis in geocentric.T], axis=1)
    elevation_m = group_means(group, fixes.elevation_m[good])
    jump = _jumps(key, points)
    if jump.any() and not jump.all():
        warn(
            "{}: {} of {} position fixes jump off the track and were left out.",
            [name, jump.sum(), len(key)],
        )
        key, points, elevation_m = key[~jump], points[~jump], elevation_m[~jump]

    if (wild := _wild_heights(elevation_m, points)).any():
        warn(
            "{}: {} heights such as {:g} m were left out.", [name, wild.sum(), elevation_m[wild][0]]
        )
        elevation_m = np.where(wild, np.nan, elevation_m)

    along = _extended(at, key, np.column_stack([points, travelled_m(points)]))
    missing = int(np.isnan(along[:, 0]).sum())
    if missing:
        warn(
            "{}: {} of {} traces lie beyond the fixes and have no position.",
            [name, missing, len(at)],
        )
    longitude, latitude = to_geographic(along[:, :3])
    distance_m = radargram.distance_m
    by_odometer = radargram.by_odometer and radargram.length_m > 0
    if not by_odometer and missing < len(at):
        distance_m = along[:, 3] - np.nanmin(along[:, 3])
    return replace(
        radargram,
        longitude=longitude,
        latitude=latitude,
        elevation_m=interpolate_known(at, key, elevation_m),
        distance_m=distance_m,
        by_odometer=bool(by_odometer),
    )


def locate_along(radargram: Radargram, path: Fixes) -> Radargram:
    """Spread the traces from end to end of a path, by their odometer if they have one."""
    length_m = path_length_m(to_geocentric(path.longitude, path.latitude))
    if not length_m[-1] > 0:
        raise FirnlineError("the path given for it has no length. Draw it from start to end.")
    share = np.linspace(0, 1, len(radargram.amplitude))
    if radargram.length_m > 0:
        share = np.abs(radargram.distance_m - radargram.distance_m[0]) / radargram.length_m
        (warn if abs(length_m[-1] / radargram.length_m - 1) > _SAME_LENGTH else note)(
            "{}: {:.1f} m of line were spread along a path of {:.1f} m.",
            [radargram.name, radargram.length_m, length_m[-1]],
        )
    else:
        note("{}: with no odometer, traces were spread evenly along the path.", [radargram.name])
        radargram = replace(radargram, distance_m=share * length_m[-1], by_odometer=False)
    points = to_geocentric(path.longitude, path.latitude)
    at = share * length_m[-1]
    longitude, latitude = to_geographic(interpolate_rows(at, length_m, points))
    elevation_m = interpolate_known(at, length_m, path.elevation_m)
    return replace(radargram, longitude=longitude, latitude=latitude, elevation_m=elevation_m)


__getattr__ = forwarder(__name__)
