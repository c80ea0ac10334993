"""Where along a traverse the firn must be modelled, so that it can be interpolated between."""

from __future__ import annotations

import numpy as np

from ..constants import ICE_DENSITY_KG_M3
from ..feedback import steps
from ..geodesy import to_geocentric
from .densification import Climate, herron_langway
from .depth import interpolation_weights

MOST_SITES = 40  # each costs a conversion of every pick
_CLOSE_ENOUGH_M = 0.2  # of air: a tenth of the model's own error
_DEPTH_M = np.arange(0.5, 300)


def air_contents_m(climates: np.ndarray, surface_density_kg_m3: float) -> np.ndarray:
    """By Herron and Langway, for rows of temperature in °C and accumulation in m w.e./a."""
    densities = [
        herron_langway(_DEPTH_M, Climate(*row), surface_density_kg_m3) for row in steps(climates)
    ]
    return np.sum(1 - np.array(densities) / ICE_DENSITY_KG_M3, axis=1)


def representative_sites(places_deg: np.ndarray, air_m: np.ndarray) -> tuple[list[int], float]:
    """Places from which the air content at all is interpolated well, and the greatest miss.

    The one that is missed worst is added, again and again.
    """
    points_m = to_geocentric(*places_deg.T)
    chosen = [int(np.linalg.norm(points_m - points_m.mean(axis=0), axis=1).argmax())]
    while True:
        miss_m = np.abs(air_m[chosen] @ interpolation_weights(points_m[chosen], points_m) - air_m)
        worst = int(miss_m.argmax())
        if miss_m[worst] < _CLOSE_ENOUGH_M or len(chosen) == MOST_SITES or worst in chosen:
            return sorted(chosen), float(miss_m[worst])
        chosen.append(worst)
