"""The dip across a line of geophones, from other soundings nearby."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

USUAL_TILT = 0.2  # the sine of a dip that nothing shows
_REACH_DEPTHS = 1.5  # soundings further apart see different beds
_BENDING = 0.05  # the change of the bed's tilt over a distance of its depth
_USEFUL = 0.4  # of the usual tilt: an error below which the cross dip counts as known
_STEEPEST_TILT = 0.8  # the sine of 53°: no spread hears a steeper bed


@dataclass(frozen=True)
class Facet:
    """What a sounding shows of the bed: a shot's distance from it, and its upward `normal`.

    With geophones in a line, only the normal's part along `heading` is known; otherwise that is
    zero. `tilt_sd` is the error of that part. `point_m` is where the echo seems to come from.
    """

    charge_m: np.ndarray
    point_m: np.ndarray
    heading: np.ndarray
    normal: np.ndarray
    tilt_sd: float
    distance_sd_m: float

    @property
    def distance_m(self) -> float:
        return float((self.charge_m - self.point_m) @ self.normal)


def across(heading: np.ndarray) -> np.ndarray:
    return np.array([-heading[1], heading[0], 0.0])


def cross_tilt(facet: Facet, others: Sequence[Facet]) -> tuple[float, float] | None:
    """The normal's part `across` the heading, and its error. None if the others do not show it.

    A crossing line has it in its own dip. A parallel one has it in its distance from the bed.
    """
    side, rows = across(facet.heading), [(1 / USUAL_TILT, 0.0)]
    for other in others:
        apart_m = float(np.linalg.norm((other.point_m - facet.point_m)[:2]))
        if apart_m > _REACH_DEPTHS * facet.distance_m:
            continue
        bend = _BENDING * apart_m / facet.distance_m
        for axis in [other.heading] if other.heading.any() else [side]:
            sd = math.hypot(facet.tilt_sd, other.tilt_sd, bend, 1e-3)
            rows.append((axis @ side / sd, axis @ (other.normal - facet.normal) / sd))
        step_m = other.charge_m - facet.charge_m
        errors_m = facet.distance_sd_m, other.distance_sd_m, facet.tilt_sd * step_m @ facet.heading
        sd = math.hypot(*errors_m, bend * np.linalg.norm(step_m) / 2, 0.01)
        rise_m = other.distance_m - facet.distance_m - step_m @ facet.normal
        rows.append((step_m @ side / sd, rise_m / sd))
    lever, value = np.array(rows).T
    tilt, sd = lever @ value / (lever @ lever), (lever @ lever) ** -0.5
    # Neighbours share their errors, and may disagree by more than those.
    misfit = np.sum((value - lever * tilt)[1:] ** 2) / max(np.sum(np.abs(lever[1:]) > 1) - 1, 1)
    sd = max(sd * np.sqrt(max(misfit, 1.0)), 0.5 / np.abs(lever).max())
    return (
        (float(tilt), float(sd))
        if sd < _USEFUL * USUAL_TILT and abs(tilt) < _STEEPEST_TILT
        else None
    )
