"""The velocity above a point scatterer, from the hyperbola that it leaves on an unmigrated line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ..constants import LIGHT_M_US
from ..errors import FirnlineError
from ..numerics import sample_rows
from .processing import period_ns
from .radargram import Radargram
from .section import for_display
from .signal import analytic

_LEAST_TRACES = 7
_SEARCH_CYCLES = (0.8, 0.5, 0.4)  # to either side of the curve, in each round
_GEOMETRY = 0.02  # of the velocity: the odometer's error, and a scatterer that is no point
_SLOWEST_M_US = 30.0
_FASTEST_DRAWN_M_US = 360.0  # a curve in air that is drawn by hand may seem a fifth too fast


@dataclass(frozen=True)
class Hyperbola:
    """The scatterer is `depth_m` below `apex_m`. The curve was fitted `reach_m` to either side."""

    apex_m: float
    depth_m: float
    velocity_m_us: float
    reach_m: float
    separation_m: float
    velocity_sd_m_us: float = np.nan

    def twtt_ns(self, distance_m: np.ndarray) -> np.ndarray:
        legs_m = (
            np.hypot(distance_m - self.apex_m + way * self.separation_m / 2, self.depth_m)
            for way in (-1, 1)
        )
        return np.asarray(1000 * sum(legs_m) / self.velocity_m_us)


def through(line: Radargram, apex: tuple[float, float], limb: tuple[float, float]) -> Hyperbola:
    """The curve through two places, each a trace and a time."""
    if (
        line.had("migration")
        or not line.had("time_zero")
        or line.air_ns.any()
        or not line.length_m > 0
    ):
        raise FirnlineError(
            "A hyperbola needs a line on the ground that has distances and a time zero, and is not "
            "migrated. Preview it without migration."
        )
    apex_m, limb_m = np.interp([apex[0], limb[0]], np.arange(len(line.distance_m)), line.distance_m)
    reach_m, half_m = abs(limb_m - apex_m), float(np.nan_to_num(line.antenna_separation_m)) / 2
    velocity = 2000 * reach_m / np.sqrt(max(limb[1] ** 2 - apex[1] ** 2, 1e-9))
    if not _SLOWEST_M_US < velocity < _FASTEST_DRAWN_M_US:
        raise FirnlineError("No hyperbola fits. Drag from its apex down along one of its limbs.")
    depth_m = np.sqrt(max((velocity * apex[1] / 2000) ** 2 - half_m**2, 1e-4))
    return Hyperbola(float(apex_m), float(depth_m), float(velocity), float(reach_m), 2 * half_m)


def fitted(line: Radargram, start: Hyperbola) -> Hyperbola:
    """Moved onto the peak of the echo's envelope, on both limbs."""
    near = np.flatnonzero(np.abs(line.distance_m - start.apex_m) <= start.reach_m)
    if len(near) < _LEAST_TRACES:
        raise FirnlineError("Too few traces lie under the curve. Drag further along its limb.")
    traces = for_display(line, line.amplitude[near[0] : near[-1] + 1][near - near[0]])
    envelope = traces if line.had("detection") else np.abs(analytic(traces))
    distance_m, cycle_ns = line.distance_m[near], period_ns(line)

    def curve(terms: np.ndarray) -> Hyperbola:
        apex_m, depth_m, velocity = map(float, terms)
        return Hyperbola(apex_m, depth_m, velocity, start.reach_m, start.separation_m)

    terms = np.array([start.apex_m, start.depth_m, start.velocity_m_us])
    for cycles in _SEARCH_CYCLES:
        tried_ns = curve(terms).twtt_ns(distance_m)[:, None] + cycles * cycle_ns * np.linspace(
            -1, 1, 41
        )
        best = sample_rows(envelope, (tried_ns - line.twtt_ns[0]) / line.dt_ns).argmax(axis=1)
        peak_ns = tried_ns[np.arange(len(near)), best]
        fit = least_squares(
            lambda parameters, peak_ns=peak_ns: curve(parameters).twtt_ns(distance_m) - peak_ns,
            terms,
            loss="soft_l1",
            f_scale=cycle_ns / 10,
        )
        terms = fit.x
    # Neighbouring traces share their noise, so only a few of them count as independent.
    scatter_ns2 = np.mean(fit.fun**2) * max(len(near) / (2 * _LEAST_TRACES), 1)
    variance = scatter_ns2 * np.linalg.pinv(fit.jac.T @ fit.jac)[2, 2]
    sd = float(np.hypot(np.sqrt(abs(variance)), _GEOMETRY * terms[2]))
    if not _SLOWEST_M_US < terms[2] < LIGHT_M_US + 2 * sd:
        raise FirnlineError("No hyperbola fits. Drag from its apex down along one of its limbs.")
    return Hyperbola(*map(float, terms), start.reach_m, start.separation_m, sd)  # type: ignore[call-arg]
