"""The best path across an image of scores (column, row), by dynamic programming."""

from __future__ import annotations

from functools import reduce

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..geophysics.feedback import checkpoint

FORBIDDEN = -1e3
STATES_IN_MEMORY = 2**24
_SEGMENTS_IN_CACHE = 32
# A bend of n rows costs n² up to 3, and 6 a row beyond, where real kinks lie. Taking or leaving
# each of these (rows, cost) in turn finds the best of all bends without trying each.
_BENDS = ((1, 1), (1, 3), (1, 5), (1, 6), (2, 12), (4, 24), (8, 48), (16, 96))


def _bend_units(rows: np.ndarray) -> np.ndarray:
    return np.where(rows <= 3, rows**2, np.where(rows <= 34, 6 * rows - 9, np.inf))


def best_path(score: np.ndarray, step_cost: float, max_step: int | None = None) -> np.ndarray:
    """The row in each column that maximises the total score less `step_cost` × (rows moved)².

    It takes rows² a column, so it is for narrow images.
    """
    rows = np.arange(score.shape[1])
    moves = np.abs(rows[:, None] - rows)
    cost = np.where(moves <= (max_step or len(rows)), step_cost * moves**2.0, np.inf)
    came_from = np.empty(score.shape, dtype=np.int16)
    total = np.zeros(len(rows))
    for column, gain in enumerate(score):
        if not column % 4096:
            checkpoint()
        options = total - cost
        came_from[column] = best = options.argmax(axis=1)
        total = options[rows, best] + gain
    path = [int(total.argmax())]
    for choices in came_from[:0:-1]:
        path.append(choices[path[-1]])
    return np.array(path[::-1], dtype=int)


def _segment_scores(
    score: np.ndarray, grain: np.ndarray, length: int, turns: np.ndarray
) -> np.ndarray:
    """For each segment, rise and end row: the sum of the scores along that straight segment."""
    rows, max_rise = score.shape[1], len(turns) // 2
    layers = np.pad(
        [score, grain.real, grain.imag], ((0, 0), (0, -len(score) % length), (max_rise, max_rise))
    )
    layers[0, :, :max_rise] = layers[0, :, -max_rise:] = FORBIDDEN
    layers = layers.reshape(3, -1, length, layers.shape[2])
    sums = np.empty((layers.shape[1], len(turns), rows), dtype=np.float32)
    for first in range(0, len(sums), _SEGMENTS_IN_CACHE):
        part = slice(first, first + _SEGMENTS_IN_CACHE)
        for index, turn in enumerate(turns.tolist()):
            tops = (
                max_rise - round((index - max_rise) * (1 - (n + 1) / length)) for n in range(length)
            )
            plain, real, imaginary = reduce(
                np.add, (layers[:, part, n, top : top + rows] for n, top in enumerate(tops))
            )
            sums[part, index] = plain + turn.real * real - turn.imag * imaginary
    return sums


def _advance(sums: np.ndarray, total: np.ndarray, bend_cost: float) -> None:
    """Turn segment scores, in place, into the best totals of paths that end with each segment."""
    rises, rows = total.shape
    padded = np.full((rises, rows + rises - 1), -np.inf, dtype=np.float32)
    turned = padded[:, rises // 2 : rises // 2 + rows]
    # A view in which the row of each rise is shifted by that rise.
    step, item = padded.strides
    arriving = as_strided(padded[:, rises - 1 :], (rises, rows), (step - item, item))
    for segment in sums:
        turned[:] = total
        for reach, cost in _BENDS:
            cheaper = turned - np.float32(bend_cost * cost)
            np.maximum(turned[reach:], cheaper[:-reach], out=turned[reach:])
            np.maximum(turned[:-reach], cheaper[reach:], out=turned[:-reach])
        segment += arriving
        segment -= segment.max()  # keeps float32 exact enough on a line of any length
        total = segment


def smoothest_path(
    score: np.ndarray, grain: np.ndarray, turns: np.ndarray, length: int, bend_cost: float
) -> np.ndarray:
    """The best path of straight segments `length` columns long, as a fractional row a column.

    There is one of `turns` for each rise of a segment, from −n to n rows. A cell adds its score
    and Re(turn × grain): the complex `grain` rewards a path that runs along the image's stripes.

    A change of rise between segments costs `bend_cost` × rows²; a steady dip is free. So the path
    holds its course through a faint stretch, and gains little by chasing speckle. It is the
    global optimum. On long lines only every so many states are kept, and those between them are
    computed again on the way back.
    """
    columns, rows = score.shape
    rises = np.arange(len(turns)) - len(turns) // 2
    chunk = length * max(STATES_IN_MEMORY // (len(rises) * rows), 1)

    def totals(start: int, before: np.ndarray) -> np.ndarray:
        checkpoint()
        sums = _segment_scores(
            score[start : start + chunk], grain[start : start + chunk], length, turns
        )
        # The first segment may come from anywhere.
        _advance(sums if start else sums[1:], before if start else sums[0], bend_cost)
        return sums

    starts = range(0, columns, chunk)
    kept = [np.zeros((len(rises), rows), dtype=np.float32)]
    for start in starts[:-1]:
        kept.append(totals(start, kept[-1])[-1].copy())
    knots: list[int] = []
    rise = 0
    for start, before in zip(starts[::-1], kept[::-1]):
        for total in totals(start, before)[::-1]:
            if knots:
                rise = rises[
                    np.argmax(total[:, knots[-1]] - bend_cost * _bend_units(np.abs(rises - rise)))
                ]
            else:
                index, row = np.unravel_index(total.argmax(), total.shape)
                rise, knots = int(rises[int(index)]), [int(row)]
            knots.append(knots[-1] - rise)
    return np.interp(np.arange(columns), length * np.arange(len(knots)) - 1, knots[::-1])
