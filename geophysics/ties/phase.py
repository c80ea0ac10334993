"""The phase of a trace against another, which antennas, filters and recorders leave unknown."""

from __future__ import annotations

import numpy as np

from ..feedback import steps
from ..numerics import parabola_vertex
from ..radar.signal import analytic
from .warping import NATS, Limits, Warper

# At a sixth of a cycle apart, the nearest scores within 2 % of the best phase.
TURNS_RAD = np.arange(6) * np.pi / 3


def phase_rotated(values: np.ndarray, turn_rad: float) -> np.ndarray:
    """With the phase of every frequency advanced. Gaps stay zero."""
    return (analytic(values) * np.exp(1j * turn_rad)).real * (values != 0) if turn_rad else values


def best_phase(
    warper: Warper, first: np.ndarray, second: np.ndarray, limits: Limits, reach: float
) -> tuple[float, np.ndarray]:
    """The turn of `first`, in radians, that ties best; and for each sample, the probability that
    its place is the same, within `reach` samples, at the true one.

    In a narrow band a turn looks like a shift, so the ties at other phases are rivals.
    """
    tried = [warper.warp(phase_rotated(first, turn), second, limits) for turn in steps(TURNS_RAD)]
    places, scores = map(np.array, zip(*tried))
    best = int(scores.argmax())
    between = float(parabola_vertex(*np.take(scores, best + np.arange(-1, 2), mode="wrap")))
    weights = np.exp(NATS * (scores - scores[best]))
    agreeing = weights @ (np.abs(places - places[best]) <= reach) / weights.sum()
    return (best + between) * TURNS_RAD[1], agreeing
