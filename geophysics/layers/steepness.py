"""A quick look at how steep the layers of an image get."""

from __future__ import annotations

import numpy as np

from ..feedback import checkpoint

_TILE = (32, 48)  # columns and rows: enough for noise to average out, too few to hide a fold
# Noise that processing has smeared looks flat at the first lag, and steep layers alias at the last.
_LAGS = (1, 3)
_COHERENT = 0.3  # several times what noise reaches in a tile
_FILLED = 0.5  # of the usual power: a tile that the bed cuts short holds too little to judge by
_NEARLY_ALL = 0.999


def steepest_rows(cells: np.ndarray, cycle_rows: int) -> float:
    """The greatest fall of coherent layers from one column to the next; infinite if none shows."""
    (wide, tall), turn = _TILE, 2 * np.pi / cycle_rows
    rows, found = (cells.shape[1] - 2) // tall * tall, [np.empty(0)]

    def sums(first: np.ndarray, second: np.ndarray) -> np.ndarray:
        return np.einsum("cr,cr->r", first, second).reshape(-1, tall).sum(axis=1)

    for start in range(0, len(cells) - wide - max(_LAGS) if rows > 0 else 0, wide):
        checkpoint()
        part = cells[start : start + wide + max(_LAGS)].astype(np.float32)
        here = part[:wide, 1 : rows + 1]
        power = sums(here, here)
        power[power < _FILLED * power.max()] = np.inf
        for lag in _LAGS:
            up, level, down = (sums(here, part[lag : lag + wide, n : n + rows]) for n in range(3))
            alike = level + 1j * (down - up) / (2 * np.sin(turn))
            found.append(np.abs(np.angle(alike[np.abs(alike) > _COHERENT * power])) / turn / lag)
    falls = np.concatenate(found)
    return float(np.quantile(falls, _NEARLY_ALL)) if len(falls) else np.inf
