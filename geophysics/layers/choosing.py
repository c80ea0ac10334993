"""The layers of a line that are easiest to trace, spread over its depth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import checkpoint
from ..numerics import parabola_vertex
from .image import CYCLE_ROWS, UNIT
from .matching import at_rows, knot_rows
from .stratigraphy import Stratigraphy

_STACK_COLUMNS, _MOST_STACKS, _TRIED_COLUMNS = 32, 64, 101
# Stacks along slopes that were fitted to noise alone reach this strength.
_NOISE_STRENGTH = 0.7
_LEAST_SHARE = 0.5  # of the line, over which a layer must stand out
# Flatness is the share of an echo that survives a level stack of the whole line. A flat echo among
# folded layers is the direct wave, or ringing.
_FLAT, _FOLDED = 0.8, 0.3
_CROWDING = 0.85  # the merit lost by lying right beside a layer that is already taken


@dataclass(frozen=True)
class Candidates:
    """Layers by their rows in one column. `mean_row` is over the whole line."""

    column: int
    row: np.ndarray
    mean_row: np.ndarray
    merit: np.ndarray

    def best(self, count: int, taken_rows: np.ndarray) -> np.ndarray:
        """The rows of up to `count`, from the top down, away from each other and those taken."""
        if not len(self.row):
            return self.row
        spacing = max(np.ptp(self.mean_row) / (2 * count), CYCLE_ROWS)
        merit = self.merit.copy()
        chosen: list[int] = []

        def shun(mean_row: float) -> None:
            apart = np.abs(self.mean_row - mean_row)
            merit[:] *= (1 - _CROWDING * np.exp(-((apart / spacing) ** 2))) * (apart >= CYCLE_ROWS)

        for mean_row in np.interp(taken_rows, self.row, self.mean_row - self.row) + taken_rows:
            shun(mean_row)
        while len(chosen) < count and merit.max() > 0:
            chosen.append(int(merit.argmax()))
            shun(self.mean_row[chosen[-1]])
        return np.sort(self.row[chosen])


def _safest_column(strata: Stratigraphy) -> int:
    """The one from which the rest of the line is reached with the least risk."""
    risk = np.r_[0, np.cumsum(np.quantile(strata.risk, 0.25, axis=1), dtype=float)]
    half = np.linspace(0, (len(risk) - 1) // 2, _TRIED_COLUMNS).astype(int)
    tried = np.union1d(half, len(risk) - 1 - half)
    return int(tried[np.sum(1 / (1 + np.abs(risk[tried, None] - risk[tried])), axis=1).argmax()])


def candidates(strata: Stratigraphy) -> Candidates:
    """Merit is the strength of a layer's stacked echo, as far as it is surely the same layer."""
    image, column = strata.image, _safest_column(strata)
    columns, rows = image.cells.shape
    pins = strata.no_pins(len(knot_rows(rows)))
    pins.row[column] = knot_rows(rows)
    bundle = strata.through(pins)
    size = min(_STACK_COLUMNS, columns)
    half = np.linspace(0, (columns - size) // 2, min(columns // size, _MOST_STACKS // 2) + 1)
    strength, sure, places = [], [], []
    for start in np.union1d(half.astype(int), columns - size - half.astype(int)):
        checkpoint()
        stretch = np.arange(start, start + size)
        row = at_rows(bundle.row[stretch])
        stacked = image.at(stretch[:, None], row).mean(axis=0)
        places.append(row.mean(axis=0))
        strength.append(image.envelope(stacked) * (places[-1] > image.first_row) * (stacked != 0))
        sure.append(1 / (1 + at_rows(bundle.risk[stretch]).mean(axis=0)))
    merit = np.mean(np.multiply(strength, sure), axis=0)
    stands_out = np.mean(np.array(strength) > _NOISE_STRENGTH, axis=0) >= _LEAST_SHARE
    peak = np.flatnonzero((merit[1:-1] > merit[:-2]) & (merit[1:-1] >= merit[2:])) + 1
    peak = peak[stands_out[peak]]
    mean_row = np.mean(places, axis=0)
    level = image.envelope(image.cells[:: columns // 1000 + 1].mean(axis=0)) / UNIT
    flatness = np.interp(mean_row[peak], np.arange(rows), level) / np.mean(strength, axis=0)[peak]
    if len(peak) and np.median(flatness) < _FOLDED:
        peak = peak[flatness < _FLAT]
    row = peak + parabola_vertex(merit[peak - 1], merit[peak], merit[peak + 1])
    return Candidates(column, row, mean_row[peak], merit[peak])
