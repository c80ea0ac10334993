"""Rays through flat layers, for radar and seismic waves alike."""

from __future__ import annotations

import numpy as np

_ARRIVED_M = 1e-4  # far finer than any position is known


def ray_parameter(
    thickness_m: np.ndarray, slowness: np.ndarray, distance_m: np.ndarray
) -> np.ndarray:
    """The horizontal slowness p of the ray that crosses the layers and moves `distance_m` sideways.

    Layers are the last axis. Distance is Σ h p / √(s² − p²). It is concave in the tangent of the
    angle in the fastest layer, so Newton's method in that tangent rises to the root from zero.
    """
    fastest = np.min(np.where(thickness_m > 0, slowness, np.inf), axis=-1, keepdims=True)
    ratio = np.minimum(fastest / slowness, 1)
    reach, bending = thickness_m * ratio, 1 - ratio**2
    tangent = np.zeros((*np.broadcast_shapes(np.shape(distance_m), fastest.shape[:-1]), 1))
    for _ in range(40):
        factor = 1 / np.sqrt(1 + bending * tangent**2)
        share = reach * factor
        miss = np.asarray(distance_m)[..., None] - tangent * share.sum(axis=-1, keepdims=True)
        tangent += miss / np.sum(share * factor**2, axis=-1, keepdims=True)
        if not np.any(np.abs(miss) > _ARRIVED_M):
            break
    return (fastest * tangent / np.sqrt(1 + tangent**2))[..., 0]


def vertical_slowness(slowness: np.ndarray, parameter: np.ndarray) -> np.ndarray:
    """√(s² − p²) for each ray and layer. Travel time is p × distance + Σ h √(s² − p²)."""
    return np.sqrt(np.maximum(slowness**2 - parameter[..., None] ** 2, 1e-12 * slowness**2))


def layers_above(edges_m: np.ndarray, depth_m: np.ndarray | float) -> np.ndarray:
    """How much of each layer lies above a depth. `edges_m` are their tops; the last has
    no bottom.
    """
    return np.clip(np.asarray(depth_m)[..., None] - edges_m, 0, np.diff(edges_m, append=np.inf))
