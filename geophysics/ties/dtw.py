"""Textbook dynamic time warping: both ends pinned, and any stretch allowed."""

from __future__ import annotations

import numpy as np

from ..errors import FirnlineError
from ..feedback import checkpoint

MAX_CELLS = 10**8


def dtw(
    first: np.ndarray, second: np.ndarray, band: tuple[int, int] | None = None
) -> tuple[float, np.ndarray]:
    """Textbook dynamic time warping: the least Σ |first[i] − second[j]| on a path, and its i, j.

    A step is to the next i, the next j or both, and both ends are pinned. So it is only right for
    logs of the same span. The cells of one anti-diagonal depend only on the two before it, so each
    is one vector operation. Only which way each cell was reached is kept, in two bytes.

    Parameters
    ----------
    first, second : evenly sampled values in one unit
    band : the least and the greatest j − i

    Sources
    -------
    Sakoe and Chiba 1978.
    """
    rows, columns = len(first), len(second)
    if rows * columns > MAX_CELLS:
        raise FirnlineError(
            "DTW of {} × {} samples is past the limit of {:,} cells. Resample them.",
            [rows, columns, MAX_CELLS],
        )
    least, most = (
        (min(band[0], 0, columns - rows), max(band[1], 1, columns - rows))
        if band
        else (-rows, columns)
    )
    diagonals = np.arange(rows + columns - 1)
    starts = np.maximum(np.maximum(diagonals - columns + 1, 0), -((most - diagonals) // 2))
    stops = np.minimum(np.minimum(diagonals, rows - 1), (diagonals - least) // 2) + 1
    offsets = np.r_[0, np.cumsum(stops - starts)]
    from_left, straight = np.empty((2, offsets[-1]), dtype=bool)
    backwards = np.ascontiguousarray(second[::-1], dtype=float)
    # Totals by row, moved up by one so that place 0 is the edge above the table.
    older, old, new = np.full((3, rows + 2), np.inf)
    older[0], work = 0.0, np.empty(rows)
    for diagonal, (start, stop, at) in enumerate(
        zip(starts.tolist(), stops.tolist(), offsets.tolist())
    ):
        if not diagonal % 4096:
            checkpoint()
        count, skip = stop - start, columns - 1 - diagonal
        above = old[start:stop]
        left = old[start + 1 : stop + 1]
        corner = older[start:stop]
        total = new[start + 1 : stop + 1]
        np.less_equal(left, above, out=from_left[at : at + count])
        np.minimum(left, above, out=total)
        np.less_equal(corner, total, out=straight[at : at + count])
        np.minimum(corner, total, out=total)
        cost = np.subtract(
            first[start:stop], backwards[skip + start : skip + stop], out=work[:count]
        )
        total += np.abs(cost, out=cost)
        new[start] = new[stop + 1] = np.inf
        older, old, new = old, new, older

    cell_of, (i, j) = (offsets[:-1] - starts).tolist(), (rows - 1, columns - 1)
    path = [(i, j)]
    while i or j:
        cell = cell_of[i + j] + i
        i, j = (i - 1, j - 1) if straight[cell] else (i, j - 1) if from_left[cell] else (i - 1, j)
        path.append((i, j))
    return float(old[rows]), np.array(path[::-1])
