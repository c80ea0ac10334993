"""The reflectors that run beside a route. A layer has neighbours that follow its every bend, and
so survive stacking along it. A bed has none, least of all beneath it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..feedback import without_progress
from ..threads import threaded
from .power_image import PowerImage
from .route import around

_OFFSETS = np.arange(-70, 71)  # the rows in which an echo's neighbours are sought
_OWN_ROWS, _NEIGHBOUR_ROWS = 7, 6  # an echo's own reach, and how many of their rows count
_COLUMNS_AT_ONCE = 2000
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
    first, depth = np.array([image.first_row - row, row - image.surface_row], np.float32)[..., None]

    def in_run(run: np.ndarray) -> Neighbours:
        wide = slice(max(run[0] - stacked_columns // 2, 0), run[-1] + stacked_columns // 2 + 1)
        level_db = around(image.level_db[wide], row[wide], _OFFSETS)
        stack_db = uniform_filter1d(level_db, stacked_columns, axis=0)[run - wide.start]
        return _in_stack(stack_db, first[run], depth[run])

    runs = np.array_split(np.arange(len(row)), len(row) // _COLUMNS_AT_ONCE + 1)
    with without_progress():
        return Neighbours(*np.hstack(list(threaded(in_run, runs))))


def _in_stack(stack_db: np.ndarray, first: np.ndarray, depth: np.ndarray) -> Neighbours:
    """`first` is the offset of the first open row, and `depth` the route's below the surface."""
    offsets = _OFFSETS.astype(np.float32)
    ridge_db = stack_db - uniform_filter1d(stack_db, 2 * _OWN_ROWS - 1)
    is_route = np.abs(offsets) <= 1
    route_db = np.maximum(ridge_db[:, is_route].max(axis=1), 0)
    ridge_db *= offsets > first + _OWN_ROWS
    loudest_db = np.partition(ridge_db * (np.abs(offsets) > _OWN_ROWS), -_NEIGHBOUR_ROWS)
    beside_db = loudest_db[:, -_NEIGHBOUR_ROWS:].mean(axis=1)

    ridge_db *= np.abs(offsets - depth) > _MULTIPLE_ROWS + _MULTIPLE_SHARE * depth
    lead_db = stack_db[:, is_route].max(axis=1, keepdims=True) - stack_db
    ridge_db *= np.clip(1 - lead_db / _OUTSHONE_DB, 0, 1)
    above, below = (
        np.interp(ridge_db[:, side * offsets > _TWIN_ROWS].max(axis=1), _RIDGE_DB, (0, 1))
        for side in (-1, 1)
    )
    return Neighbours(beside_db / (1 + beside_db + route_db), np.maximum(above, below), below)
