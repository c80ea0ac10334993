"""The reflectors that run beside a route. A layer has neighbours that follow its every bend, and
so survive stacking along it. A bed has none, least of all beneath it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from .power_image import PowerImage
from .route import around

# An echo's own reach, how far to look for its neighbours, and how many of their rows count.
_OWN_ROWS, _BESIDE_ROWS, _NEIGHBOUR_ROWS = 7, 70, 6
_TWIN_ROWS = 5  # any nearer, two echoes are one train
_RIDGE_DB = (1.0, 4.0)  # in the stack: what speckle leaves, and a plain reflector
_OUTSHONE_DB = 15.0  # so much fainter than the route's echo, a reflector is no rival
_MULTIPLE_ROWS, _MULTIPLE_SHARE = 4.0, 0.1  # how near to twice the route's depth its multiple lies


class Neighbours(NamedTuple):
    """From 0 to 1 for each column: many echoes against the route's own; one about as loud as it;
    and such a one beneath it.
    """

    company: np.ndarray
    twin: np.ndarray
    twin_below: np.ndarray


def neighbours_of(image: PowerImage, row: np.ndarray, stacked_columns: int) -> Neighbours:
    offsets = np.arange(-_BESIDE_ROWS, _BESIDE_ROWS + 1)
    stack_db = uniform_filter1d(around(image.level_db, row, offsets), stacked_columns, axis=0)
    ridge_db = stack_db - uniform_filter1d(stack_db, 2 * _OWN_ROWS - 1)
    is_route = np.abs(offsets) <= 1
    route_db = np.maximum(ridge_db[:, is_route].max(axis=1), 0)
    ridge_db *= offsets > (image.first_row - row)[:, None] + _OWN_ROWS
    beside_db = np.sort(ridge_db * (np.abs(offsets) > _OWN_ROWS))[:, -_NEIGHBOUR_ROWS:].mean(axis=1)

    depth = (row - image.surface_row)[:, None]
    ridge_db *= np.abs(offsets - depth) > _MULTIPLE_ROWS + _MULTIPLE_SHARE * depth
    lead_db = stack_db[:, is_route].max(axis=1, keepdims=True) - stack_db
    ridge_db *= np.clip(1 - lead_db / _OUTSHONE_DB, 0, 1)
    above, below = (
        np.interp(ridge_db[:, side * offsets > _TWIN_ROWS].max(axis=1), _RIDGE_DB, (0, 1))
        for side in (-1, 1)
    )
    return Neighbours(beside_db / (1 + beside_db + route_db), np.maximum(above, below), below)
