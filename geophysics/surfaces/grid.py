"""A north-up grid of square cells, in map units."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import map_coordinates

from ..errors import FirnlineError

MAX_CELLS = 50_000_000


def round_step(step: float) -> float:
    """The largest of 1, 2, 5 times a power of ten that is no more than `step`."""
    power = 10.0 ** np.floor(np.log10(step))
    return float(power * max(factor for factor in (1, 2, 5) if factor * power <= step * (1 + 1e-9)))


@dataclass(frozen=True)
class Grid:
    left: float
    top: float
    cell: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, low: np.ndarray, high: np.ndarray, cell: float, snap: bool = True) -> Grid:
        """A grid over a box. With `snap`, its edges are whole multiples of the cell size."""
        left, top = (
            (np.floor(low[0] / cell) * cell, np.ceil(high[1] / cell) * cell)
            if snap
            else (low[0], high[1])
        )
        columns, rows = np.maximum(
            np.ceil(np.array([high[0] - left, top - low[1]]) / cell - 1e-6), 1
        )
        if not rows * columns <= MAX_CELLS:
            raise FirnlineError(
                "The grid would have {:.0f} × {:.0f} cells; the limit is {:,}. Set a larger "
                "{CELL_SIZE} or a smaller {EXTENT}.",
                [columns, rows, MAX_CELLS],
            )
        return cls(float(left), float(top), cell, int(rows), int(columns))

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, right, bottom, top."""
        return (
            self.left,
            self.left + self.columns * self.cell,
            self.top - self.rows * self.cell,
            self.top,
        )

    def widened(self, cells: int) -> Grid:
        """By so many cells on each side."""
        left, top = self.left - cells * self.cell, self.top + cells * self.cell
        return Grid(left, top, self.cell, self.rows + 2 * cells, self.columns + 2 * cells)

    def place(self, points: np.ndarray) -> np.ndarray:
        """Column and row, counted in cells from the top left corner."""
        return (points[:, :2] - [self.left, self.top]) * [1, -1] / self.cell

    def at(self, image: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The cell of an image under each point, or the nearest one."""
        column, row = self.place(points).T
        row, column = np.clip(row, 0, self.rows - 1), np.clip(column, 0, self.columns - 1)
        return image[row.astype(np.intp), column.astype(np.intp)]

    def between(self, image: np.ndarray, points: np.ndarray) -> np.ndarray:
        """An image interpolated to points. Beyond its edges it keeps their values."""
        return map_coordinates(image, self.place(points).T[::-1] - 0.5, order=1, mode="nearest")

    def onto(self, image: np.ndarray, other: Grid) -> np.ndarray:
        return self.between(image, other.centres()).reshape(other.rows, other.columns)

    def centres(self) -> np.ndarray:
        """x, y of every cell, row by row from the top."""
        x = self.left + self.cell * (np.arange(self.columns) + 0.5)
        y = self.top - self.cell * (np.arange(self.rows) + 0.5)
        return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
