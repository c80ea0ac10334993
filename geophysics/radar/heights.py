"""Better heights for a line than those of a plain GPS."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.ndimage import median_filter
from scipy.signal import savgol_filter

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import note, warn
from ..numerics import group_means
from .radargram import Radargram

_STEPS_A_WINDOW = 21
_SPIKE_STEPS = 5
_GEOID_M = 110.0  # the most that datums differ by


def smoothed(line: Radargram, window_m: float) -> Radargram:
    """A running straight line over this distance, after spikes are cut. Even slopes are kept."""
    known = np.isfinite(line.distance_m + line.elevation_m)
    if not known.any() or not np.ptp(line.distance_m[known]):
        warn("{} has no heights or no distances, so nothing was smoothed.", [line.name])
        return line
    along_m, height_m = line.distance_m[known], line.elevation_m[known]
    step_m = max(window_m / _STEPS_A_WINDOW, float(np.ptp(along_m)) / len(along_m))
    group = np.unique(np.round(along_m / step_m), return_inverse=True)[1]
    at_m = np.linspace(along_m.min(), along_m.max(), int(np.ptp(along_m) / step_m) + 2)
    even_m = np.interp(at_m, group_means(group, along_m), group_means(group, height_m))
    size = min(int(window_m / step_m) | 1, (len(at_m) - 1) | 1)
    if size >= 3:
        even_m = savgol_filter(
            median_filter(even_m, min(_SPIKE_STEPS, size), mode="nearest"), size, 1
        )
    elevation_m = np.where(known, np.interp(line.distance_m, at_m, even_m), line.elevation_m)
    return replace(line, elevation_m=elevation_m)


def on_surface(line: Radargram, surface_m: np.ndarray) -> Radargram:
    """The antenna's height from that of the ice under each trace, which is NaN off the DEM."""
    if np.isnan(surface_m).all():
        raise FirnlineError(
            "no trace of it lies on the DEM. Check its positions and the DEM's CRS."
        )
    if line.surface_twtt_ns is not None and np.isnan(line.surface_twtt_ns).all():
        raise FirnlineError(
            "it was flown, so the DEM is not its height. Give the DEM to {depth_convert}."
        )
    antenna_m = surface_m + line.air_ns * LIGHT_M_NS / 2
    above_m, off = line.elevation_m - antenna_m, np.isnan(surface_m)
    offset_m = float(np.nanmedian(above_m)) if np.isfinite(above_m).any() else 0.0
    (warn if abs(offset_m) > _GEOID_M else note)(
        "{}: heights are now the DEM's. Its own were {:+.1f} m from those.", [line.name, offset_m]
    )
    if (off & line.located).any():
        warn(
            "{}: {} traces are off the DEM. They keep their own heights, shifted by {:+.1f} m to "
            "meet it.",
            [line.name, off.sum(), -offset_m],
        )
    elevation_m = np.where(off, line.elevation_m - offset_m, antenna_m)
    return replace(line, elevation_m=elevation_m, height_datum="DEM")
