"""Echoes of points under the simulated glacier's firn, and of a surface made of such points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.ndimage import map_coordinates

from . import glacier

_STEP_M, _DEEPEST_M, _WIDEST_M = 1.0, 420.0, 330.0
_STEEPEST = 0.9  # offset over depth: about 40°, where the antenna's beam has faded
_POINTS_AT_ONCE = 128


def _excess_ns(air_m: float) -> np.ndarray:
    """By depth and offset, the two-way time beyond that of a straight ray through solid ice.

    That changes slowly enough to interpolate. Rays bend by Snell's law, in the air too.
    """
    depth_m, offset_m = np.arange(0, _DEEPEST_M, _STEP_M), np.arange(0, _WIDEST_M, _STEP_M)
    slab_m = np.r_[air_m, np.full(len(depth_m) - 1, _STEP_M)]
    velocity = np.r_[glacier.LIGHT_M_NS, glacier.radar_m_ns(depth_m[1:] - _STEP_M / 2)]
    fastest = velocity[slab_m > 0].max()
    sine = np.sin(np.linspace(0, 1.56, 400))[:, None] * velocity / fastest * (slab_m > 0)
    path_m = slab_m / np.sqrt(1 - sine**2)
    reach_m, time_ns = np.cumsum(path_m * sine, axis=1).T, 2 * np.cumsum(path_m / velocity, 1).T
    excess = time_ns - 2 * np.hypot(reach_m, depth_m[:, None]) / glacier.ICE_M_NS
    return np.array([np.interp(offset_m, *ray) for ray in zip(reach_m, excess)])


@dataclass(frozen=True)
class Diffraction:
    """Antennas at `along_m` and `height_m`, over snow whose elevation is given at `ground_m`."""

    along_m: np.ndarray
    height_m: np.ndarray
    ground_m: np.ndarray
    surface_m: np.ndarray
    separation_m: float

    def arrivals(self, points: np.ndarray, is_surface: bool) -> Iterator[tuple[np.ndarray, ...]]:
        """Time and weight by point and trace, for rows of distance, depth and coefficient.

        The points of a surface are evenly spaced, and weighted as in Kirchhoff's integral.
        """
        usual_m = float(self.height_m.mean())
        excess_ns, bob_ns = _excess_ns(usual_m), 2 * (self.height_m - usual_m) / glacier.LIGHT_M_NS
        snow_m = np.interp(self.along_m, self.ground_m, self.surface_m)
        tilt = np.interp(self.along_m, self.ground_m, np.gradient(self.surface_m, self.ground_m))
        for first in range(0, len(points), _POINTS_AT_ONCE):
            at_m, depth_m, coefficient = points[first : first + _POINTS_AT_ONCE].T[..., None]
            ahead_m = at_m - self.along_m
            below_m = snow_m - np.interp(at_m, self.ground_m, self.surface_m) + depth_m
            # The firn lies parallel to the surface, so offset and depth are taken against that.
            offset_m, below_m = np.abs(ahead_m - tilt * below_m), below_m + tilt * ahead_m
            heard = offset_m < np.minimum(_STEEPEST * below_m, _WIDEST_M)
            offset_m, below_m = offset_m[heard], below_m[heard]
            range_m = np.hypot(offset_m, below_m)
            straight_ns = 2 * np.hypot(range_m, self.separation_m / 2) / glacier.ICE_M_NS
            place = np.array([below_m, offset_m]) / _STEP_M
            time_ns, weight = np.zeros((2, *heard.shape))
            time_ns[heard] = straight_ns + map_coordinates(
                excess_ns, place, order=1, mode="nearest"
            )
            beam = 1 - (offset_m / below_m / _STEEPEST) ** 4
            if is_surface:
                step_m = points[1, 0] - points[0, 0]
                weight[heard] = beam**2 * step_m / np.sqrt(np.pi * range_m * glacier.ICE_M_NS)
            else:
                weight[heard] = beam * (below_m / range_m) ** 6
            yield time_ns + bob_ns, weight * coefficient

    @staticmethod
    def pulse(dt_ns: float, frequency_mhz: float, is_surface: bool) -> np.ndarray:
        """Ricker's; for a surface its half derivative, which the sum over the points undoes."""
        time_ns = dt_ns * np.arange(-160, 161)
        u2 = (np.pi * frequency_mhz / 1000 * time_ns) ** 2
        pulse = (1 - 2 * u2) * np.exp(-u2)
        if not is_surface:
            return pulse
        return fft.irfft(
            fft.rfft(pulse) * np.sqrt(2j * np.pi * fft.rfftfreq(len(pulse), dt_ns)), len(pulse)
        )
