"""A shot record."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Shot:
    """Traces by geophone, on a time axis from the shot instant.

    Positions are rows of x, y, z as the file gives them, NaN where it does not. `in_degrees`
    says that x and y are longitude and latitude.
    """

    name: str
    traces: np.ndarray
    time_ms: np.ndarray
    geophones: list[str]
    shot_point: np.ndarray
    geophone_points: np.ndarray
    depth_m: float = 0.0
    in_degrees: bool = False

    @property
    def dt_ms(self) -> float:
        return float(self.time_ms[1] - self.time_ms[0])
