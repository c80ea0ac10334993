"""An invented valley glacier with firn and three layers. Coordinates are metres east and north.

The simulations share no physics with the methods that they are used to test.
"""

from __future__ import annotations

import numpy as np

from ..geodesy import LocalFrame

FRAME = LocalFrame(-65.5, 67.2)
HALF_WIDTH_M, HALF_LENGTH_M = 1200.0, 1600.0
LIGHT_M_NS, ICE_M_NS = 0.299792458, 0.1681
# Each layer's depth as a share of the thickness, and its reflection coefficient.
LAYERS = {"layer_1": (0.24, 0.012), "layer_2": (0.40, -0.012), "layer_3": (0.60, 0.014)}
SITE_M = np.array([0.0, 0.0])  # where the core was drilled and the gather recorded


def axis_east_m(north_m: np.ndarray) -> np.ndarray:
    return 70 * np.sin(north_m / 900)


def surface_m(east_m: np.ndarray, north_m: np.ndarray) -> np.ndarray:
    return 1800 + 0.015 * north_m + 3 * ((east_m - axis_east_m(north_m)) / HALF_WIDTH_M) ** 2


def thickness_m(east_m: np.ndarray, north_m: np.ndarray) -> np.ndarray:
    """A U-shaped trough with a basin and a bar; negative outside the glacier."""
    across = (east_m - axis_east_m(north_m)) / HALF_WIDTH_M
    deepest = 285 + 28 * np.cos((north_m - 450) / 380) + 0.008 * north_m
    knolls = 1 + 0.04 * np.sin(east_m / 230 + 1) * np.cos(north_m / 310)
    return deepest * (1 - np.abs(across) ** 2.4) * knolls


def _bumps_m(east_m: np.ndarray, north_m: np.ndarray) -> np.ndarray:
    """The bed's roughness: 0.8 m RMS, and too short for the layers or the seismics to feel."""
    waves = ((47, 0.3, 0.3), (71, 1.9, 0.5), (89, 1.0, 0.6), (131, 2.6, 0.75))  # m, radians, m
    return sum(  # type: ignore[return-value]
        height * np.sin(2 * np.pi * (east_m * np.cos(turn) + north_m * np.sin(turn)) / length)
        for length, turn, height in waves
    )


def horizons_m(east_m: np.ndarray, north_m: np.ndarray) -> dict[str, np.ndarray]:
    """The depth of each layer and of the bed."""
    thickness = thickness_m(east_m, north_m)
    snowfall = 1 + 0.06 * np.sin(east_m / 420 - north_m / 650)
    layers = {name: share * thickness * snowfall for name, (share, _) in LAYERS.items()}
    return {**layers, "bed": thickness + _bumps_m(east_m, north_m)}


def outline_m() -> np.ndarray:
    north_m = np.linspace(-HALF_LENGTH_M, HALF_LENGTH_M, 81)
    east, west = (
        np.column_stack([axis_east_m(north_m) + side, north_m])
        for side in (HALF_WIDTH_M, -HALF_WIDTH_M)
    )
    return np.vstack([east, west[::-1], east[:1]])


def density_kg_m3(depth_m: np.ndarray) -> np.ndarray:
    """Two exponentials, on purpose not the shape that Firnline fits, and some layering."""
    pores = 440 * np.exp(-depth_m / 30) + 120 * np.exp(-depth_m / 5)
    waves = ((1.3, 0.0), (1.83, 1.0), (2.3, 4.0), (3.1, 2.0), (0.41, 5.0), (0.23, 3.0))
    coarse_m = np.asarray(depth_m, np.float32)  # whose sine is far sooner
    layering = sum(np.sin(coarse_m / scale_m + phase) for scale_m, phase in waves)
    return 917 - pores - 0.5 * np.sqrt(pores) * layering * (pores > 10)


def radar_m_ns(depth_m: np.ndarray) -> np.ndarray:
    cube_root = 1 + density_kg_m3(depth_m) / 917 * ((LIGHT_M_NS / ICE_M_NS) ** (2 / 3) - 1)
    return LIGHT_M_NS / cube_root**1.5
