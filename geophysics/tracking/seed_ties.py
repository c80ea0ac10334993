"""How well a route is tied to its seeds. A seed vouches only for the echo that it was put on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..numerics import nearest_true
from .power_image import PowerImage
from .rivals import pieces_of
from .route import around

_SHAPE_ROWS, _STACKED_COLUMNS = 8, 9


class Ties(NamedTuple):
    """For each column: the correlation of its echo's shape with the nearest seed's, and whether the
    route leaps on its way to the seed on either side.
    """

    likeness: np.ndarray
    broken: np.ndarray


def _unit(shapes: np.ndarray) -> np.ndarray:
    return shapes / (np.linalg.norm(shapes, axis=1, keepdims=True) + 1e-6)


def ties_to_seeds(image: PowerImage, row: np.ndarray, seeded: np.ndarray) -> Ties:
    if not len(seeded):
        return Ties(0 * row, 0 * row)
    level_db = around(image.level_db, row, np.arange(-_SHAPE_ROWS, _SHAPE_ROWS + 1))
    shapes = _unit(level_db - level_db.mean(axis=1, keepdims=True))
    stack = _unit(uniform_filter1d(shapes, _STACKED_COLUMNS, axis=0))
    column, piece = np.arange(len(row)), pieces_of(row)
    likeness = np.sum(stack * stack[nearest_true(np.isin(column, seeded))], axis=1)
    beside = seeded[np.clip(np.searchsorted(seeded, column) - [[1], [0]], 0, len(seeded) - 1)]
    return Ties(likeness, 1.0 * np.any(piece[beside] != piece, axis=0))
