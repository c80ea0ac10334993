"""What a velocity analysis needs to know of a gather besides its reflections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from ..constants import LIGHT_M_NS

# Of light: drift and the channels' delays move the air wave no further. None in snow is as fast.
AIR_SPEEDS = (0.87, 1.15)
UNCHECKED_DRIFT_NS = 1.0  # what a warming radar may drift by, with no air wave to show it
DELAY_SHAPES = 3

SCATTER = "the scatter of the reflections' times"
TAPE, CLOCK = "the distances between the antennas", "the radar's clock"
# What each column of `Spread.time_errors_ns` comes from.
CAUSES = (
    "time zero",
    "the first offset",
    TAPE,
    CLOCK,
    *["drift of time zero, and the channels' delays"] * DELAY_SHAPES,
    *["the layers' dip"] * 2,
)


@dataclass(frozen=True)
class Setup:
    """What is known of the field work that the gather's times hardly show.

    `tape_sd` and `clock_sd` are relative. The layers deepen at `dip_rad` from a fixed antenna
    towards the moving one. About a common midpoint, a dip does nothing, and both of its fields
    are zero.
    """

    tape_sd: float = 0.0
    clock_sd: float = 0.0
    dip_rad: float = 0.0
    dip_sd_rad: float = 0.0

    @property
    def velocity_sd(self) -> float:
        return float(np.hypot(self.tape_sd, self.clock_sd))

    def false_drift_ns(self, offset_m: np.ndarray) -> float:
        """A wrong tape or clock moves the air wave, which is then corrected as if it drifted."""
        return self.velocity_sd * float(np.ptp(offset_m)) / LIGHT_M_NS


EXACT = Setup()


@dataclass(frozen=True)
class Spread:
    """Offsets in increasing order, the errors that all reflections share, and the surface wave.

    What is left of the drift and of the channels' delays is a sum of the Legendre polynomials of
    degree 1 to 3 along the spread. `delay_sd_ns` has the error of each one's coefficient.
    `scale_sd` is the relative error of offsets that the air wave measured, in place of the tape.
    """

    offset_m: np.ndarray
    time_zero_sd_ns: float
    first_offset_sd_m: float
    scale_sd: float
    delay_sd_ns: np.ndarray
    surface_m_us: float
    surface_sd_m_us: float
    setup: Setup = EXACT

    def delays_ns(self, offset_m: np.ndarray) -> np.ndarray:
        """By offset and shape: the delay that one sd of each makes."""
        along = np.interp(offset_m, self.offset_m[[0, -1]], (-1, 1))
        return legvander(along, DELAY_SHAPES)[:, 1:] * self.delay_sd_ns

    def time_errors_ns(
        self, offset_m: np.ndarray, along_ns_m: np.ndarray, down_ns_m: np.ndarray, deepest: float
    ) -> np.ndarray:
        """By offset and cause: how much later one sd of each makes a reflection.

        The rays' horizontal and vertical slowness are those at the reflector. `deepest` is its
        time as a share of the last one's, since the dip may change with depth. A wrong clock is a
        wrong tape on a column of another size.
        """
        # Time zero came from the air wave, so a wrong first offset moved it too.
        shifted, scaled = along_ns_m - 1 / LIGHT_M_NS, along_ns_m * offset_m
        dipped = down_ns_m * offset_m * self.setup.dip_sd_rad
        return np.column_stack(
            [
                np.full(len(offset_m), self.time_zero_sd_ns),
                shifted * self.first_offset_sd_m,
                scaled * (self.scale_sd or self.setup.tape_sd),
                scaled * self.setup.clock_sd,
                self.delays_ns(offset_m),
                dipped,
                dipped * (deepest - 0.5),
            ]
        )


def delay_errors_ns(drift_sd_ns: float, channel_sd_ns: float, channels: int) -> np.ndarray:
    """`Spread.delay_sd_ns`, from the error of the drift from end to end and that of one channel."""
    sd_ns = channel_sd_ns * np.sqrt((2 * np.arange(1, DELAY_SHAPES + 1) + 1) / channels)
    sd_ns[0] = np.hypot(sd_ns[0], drift_sd_ns / 2)
    return sd_ns
