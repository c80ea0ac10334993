"""What a velocity analysis needs to know of a gather besides its reflections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

# Of light: drift and the channels' delays move the air wave no further. None in snow is as fast.
AIR_SPEEDS = (0.87, 1.15)
UNCHECKED_DRIFT_NS = 1.0  # what a warming radar may drift by, with no air wave to show it
DELAY_SHAPES = 3


@dataclass(frozen=True)
class Spread:
    """Offsets in increasing order, the errors that all reflections share, and the surface wave.

    What is left of the drift and of the channels' delays is a sum of the Legendre polynomials of
    degree 1 to 3 along the spread. `delay_sd_ns` has the error of each one's coefficient.
    """

    offset_m: np.ndarray
    time_zero_sd_ns: float
    first_offset_sd_m: float
    scale_sd: float
    delay_sd_ns: np.ndarray
    surface_m_us: float
    surface_sd_m_us: float

    def delays_ns(self, offset_m: np.ndarray) -> np.ndarray:
        """By offset and shape: the delay that one sd of each makes."""
        along = np.interp(offset_m, self.offset_m[[0, -1]], (-1, 1))
        return legvander(along, DELAY_SHAPES)[:, 1:] * self.delay_sd_ns


def delay_errors_ns(drift_sd_ns: float, channel_sd_ns: float, channels: int) -> np.ndarray:
    """`Spread.delay_sd_ns`, from the error of the drift from end to end and that of one channel."""
    sd_ns = channel_sd_ns * np.sqrt((2 * np.arange(1, DELAY_SHAPES + 1) + 1) / channels)
    sd_ns[0] = np.hypot(sd_ns[0], drift_sd_ns / 2)
    return sd_ns
