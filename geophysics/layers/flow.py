"""Moving along a field of slopes.

A field is indexed by gap and knot: gap n lies between columns n and n + 1. A slope is the rows by
which a layer falls across a gap, and is given at the layer's row halfway across.
"""

from __future__ import annotations

import numpy as np

from ..feedback import checkpoint
from ..numerics import clipped
from .matching import KNOT_ROWS

_COLUMNS_UNCHECKED = 8192


def field_at(field: np.ndarray, gap: np.ndarray, row: np.ndarray) -> np.ndarray:
    """Beyond its edges, a field keeps the values that it has there."""
    knot = clipped(row * np.float32(1 / KNOT_ROWS), 0, field.shape[1] - 1.001)
    whole, flat = np.floor(knot), field.reshape(-1)
    low = whole.astype(np.intp) + field.shape[1] * clipped(gap, 0, len(field) - 1)
    upper = flat.take(low)
    return upper + (knot - whole) * (flat[1:].take(low) - upper)


def across(slope: np.ndarray, gap: np.ndarray, row: np.ndarray, heading: int) -> np.ndarray:
    """The rows that layers reach across a gap: forwards with a `heading` of 1, or back with −1."""
    return row + heading * field_at(slope, gap, row + heading * field_at(slope, gap, row) / 2)


def carried(slope: np.ndarray, pinned: np.ndarray) -> np.ndarray:
    """Layers carried forwards from the rows at which they are pinned, by column and layer.

    `pinned` is NaN elsewhere. At a pin this gives the row at which the layer arrived there.
    """
    knots = KNOT_ROWS * np.arange(slope.shape[1])
    rows, has_pins = np.full(pinned.shape, np.nan), np.isfinite(pinned).any(axis=1).tolist()
    if not any(has_pins):
        return rows
    for gap in range(has_pins.index(True), len(slope)):
        if not gap % _COLUMNS_UNCHECKED:
            checkpoint()
        row = (
            np.where(np.isnan(pinned[gap]), rows[gap], pinned[gap]) if has_pins[gap] else rows[gap]
        )
        rows[gap + 1] = row + np.interp(row, knots - slope[gap] / 2, slope[gap])
    return rows
