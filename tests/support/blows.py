"""Records of a few clean seismic waves, and the geophones that they fall on."""

import numpy as np

from firnline.geophysics.seismic.shot import Shot

X_M, TIME_MS = np.arange(10, 130, 10.0), np.arange(800) / 2
POINTS_M = np.outer(X_M, [1, 0, 0])
SQUARE_M = np.array([[20.0, 20, 0], [-20, 20, 0], [-20, -20, 0], [20, -20, 0]])


def wave(start, samples=400, cycle=20, decay=1.0):
    """A trace for each start. Times are in samples."""
    cycles = np.maximum(np.arange(samples) - np.reshape(start, (-1, 1)), 0) / cycle
    return np.sin(2 * np.pi * cycles) * np.exp(-decay * cycles)


def waves(*arrivals, noise=1.0, seed=0):
    """Traces at X_M and TIME_MS. Each arrival is its onsets in ms and its size."""
    traces = np.random.default_rng(seed).normal(0, noise, (12, 800))
    return traces + sum(size * wave(2 * onset_ms, 800, 16, 1.6) for onset_ms, size in arrivals)


def below(time_ms):
    """The onsets at X_M of an echo from a level bed."""
    return np.hypot(time_ms, X_M / 3.75)


def shot(traces, start_ms=0.0):
    return Shot("a", traces, TIME_MS + start_ms, list("abcdefghijkl"), np.zeros(3), POINTS_M)


def snow_ice_rock():
    """Offsets and first breaks in s, for 4 m at 1000 m/s and 60 m at 3600 on rock of 6000."""
    offset_m = np.r_[1:20:2.0, 24:100:12, 140:1000:70]
    speeds, thick_m = np.r_[1000, 3600, 6000], np.r_[4, 60]
    times_s = [
        offset_m / own + 2 * thick_m[:n] @ np.sqrt(speeds[:n] ** -2.0 - own**-2.0)
        for n, own in enumerate(speeds)
    ]
    return offset_m, np.min(times_s, axis=0)
