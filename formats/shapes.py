"""A layer of any geometry, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..geophysics.surfaces.outline import area_of, wound
from .columns.table import Table
from .crs import transform


@dataclass(frozen=True)
class Shapes:
    """A table, with each line or ring as its row and its vertices x, y, z.

    With `is_area`, outer rings run anticlockwise and holes clockwise. `file` is where it lives.
    """

    table: Table
    paths: Sequence[tuple[int, np.ndarray]] = ()
    is_area: bool = False
    file: Path | None = None

    def parts(self, crs: str) -> list[tuple[int, np.ndarray]]:
        """The paths with x and y in `crs`."""
        if not self.paths:
            return []
        rows, paths = zip(*self.paths)
        vertices = np.concatenate(paths)
        vertices[:, :2] = transform(vertices, self.table.crs, crs)
        moved = np.split(vertices, np.cumsum(list(map(len, paths)))[:-1])
        if self.is_area:  # in degrees, a ring over 180° or around a pole seems to run the other way
            moved = [wound(ring, area_of([given]) >= 0) for ring, given in zip(moved, paths)]
        return list(zip(rows, moved))


def paths_of(row: int, parts: Sequence[Any], is_area: bool) -> list[tuple[int, np.ndarray]]:
    """One line, or one polygon's outer ring and holes, as `Shapes` holds them."""
    found = []
    for number, part in enumerate(parts):
        given = np.array(part, dtype=float)
        if len(given) > 1:
            vertices = np.column_stack([given, np.full(len(given), np.nan)])[:, :3]
            found.append((row, wound(vertices, number == 0) if is_area else vertices))
    return found
