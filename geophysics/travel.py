"""Whether points are listed in the order in which they were travelled."""

from __future__ import annotations

import numpy as np

from .geodesy import path_length_m

_BACK_COSINE = -0.5  # a turn of over 120°
_MOST_TURNED = 0.1  # of the way; a survey turns back once a line, and a sorted table all the time
_STRAIGHT = 1.3  # times the distance between its ends is the longest way along a straight line


def _turns_back(points_m: np.ndarray) -> bool:
    """Each turn weighs as its shorter leg, so that neither a stop nor a jump counts for much."""
    legs_m = np.diff(points_m, axis=0)
    legs_m = legs_m[legs_m.any(axis=1)]
    length_m = np.linalg.norm(legs_m, axis=1)
    is_back = np.sum(legs_m[1:] * legs_m[:-1], axis=1) < _BACK_COSINE * length_m[1:] * length_m[:-1]
    turned_m = np.minimum(length_m[1:], length_m[:-1])[is_back]
    return len(turned_m) > 1 and turned_m.sum() > _MOST_TURNED * length_m.sum()


def travel_order(points_m: np.ndarray) -> np.ndarray | None:
    """The order as it is; or, if that zigzags, the one along a straight line; or else None."""
    if not _turns_back(points_m):
        return np.arange(len(points_m))
    centred_m = points_m - points_m.mean(axis=0)
    order = np.argsort(centred_m @ np.linalg.eigh(centred_m.T @ centred_m)[1][:, -1], kind="stable")
    way_m = path_length_m(points_m[order])[-1]
    return order if way_m < _STRAIGHT * np.linalg.norm(np.ptp(points_m, axis=0)) else None
