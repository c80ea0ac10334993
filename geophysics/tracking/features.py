"""Named measures of each cell of a power image: the evidence for the surface and for the bed.

Windows are counted in rows, which are pulse widths, and levels are differences in decibels. So
no feature depends on the radar's frequency, power or units.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d

from ..threads import threaded
from .power_image import PowerImage

Features = dict[str, np.ndarray]
BLOCK_CELLS, _CELLS_IN_CACHE = 2**17, 2**15
_MARGIN_COLUMNS = 17  # no feature looks further along the line
_SLOPES = (-3.0, -1.8, -1.0, -0.6, -0.25, 0.0, 0.25, 0.6, 1.0, 1.8, 3.0)  # rows a column
_SURFACE_TAIL_ROWS = 5  # the surface's own echo lasts this long, and rivals nothing
_END_ROWS = 8  # filters wrap the transmitted pulse round into these, so they rival nothing
_STEADY_DB = 5.0  # the transmitter's pulse is the same in each trace to within this
_SILENCE_DB = -200.0


@dataclass(frozen=True)
class Block:
    """Some columns of an image, with the median level of each row of the whole, and its spread.

    Arrays are by row and column, so that a shift down is a plain slice. A shift along the line
    wraps into the next row, and so spoils only the columns in the margins.
    """

    level_db: np.ndarray
    surface_row: np.ndarray
    zero_row: float
    usual_db: np.ndarray
    spread_db: np.ndarray


def row_levels_db(image: PowerImage) -> np.ndarray:
    """The lowest tenth, the median and the highest tenth of each row along the line."""
    some = image.level_db[:: len(image.level_db) // 500 + 1]
    return np.quantile(some, [0.1, 0.5, 0.9], axis=0).astype(np.float32)


def map_features(
    image: PowerImage,
    measure: Callable[[Block], Features],
    use: Callable[[tuple[str, ...], np.ndarray], np.ndarray],
) -> np.ndarray:
    """What `use` makes of each cell, by column and row. The work is shared among the free cores.

    It is given the features' names, and their values by feature and cell. Cells are the last axis
    of what it gives.
    """
    (count, rows), zero_row = image.level_db.shape, float(image.row_of(image.zero_ns))
    low, usual, high = row_levels_db(image)[..., None]
    surface_row = image.surface_row.astype(np.float32)
    runs = -(-count // max(BLOCK_CELLS // rows, 8 * _MARGIN_COLUMNS))
    runs += runs % 2 * (runs > 1)  # so that two cores finish together
    edges = np.linspace(0, count, runs + 1).astype(int).tolist()
    mirrored = np.pad(np.arange(count), _MARGIN_COLUMNS, mode="symmetric")

    def measured(run: slice) -> np.ndarray:
        wide = mirrored[run.start : run.stop + 2 * _MARGIN_COLUMNS]
        level_db = image.level_db[wide].T.copy()
        # On the ground one number serves, and all that follows from it is the same along a row.
        surface = surface_row[None, wide if np.ptp(surface_row[wide]) else wide[:1]]
        found = measure(Block(level_db, surface, zero_row, usual, high - low))
        whole = [np.broadcast_to(one, level_db.shape).ravel() for one in found.values()]
        used = [
            use(tuple(found), np.array([one[first : first + _CELLS_IN_CACHE] for one in whole]))
            for first in range(0, level_db.size, _CELLS_IN_CACHE)
        ]
        cells = np.concatenate(used, axis=-1).reshape(*used[0].shape[:-1], rows, -1)
        return cells[..., _MARGIN_COLUMNS:-_MARGIN_COLUMNS].swapaxes(-1, -2).copy()

    return np.concatenate(list(threaded(measured, map(slice, edges, edges[1:]))), axis=-2)


def _squashed(values: np.ndarray, half: float) -> np.ndarray:
    """Squashed into ±1, reaching a half at `half`, so that no extreme record is far from all."""
    size = np.abs(values)
    size += half
    return np.divide(values, size, out=size)


def _three(flat: np.ndarray, step: int) -> np.ndarray:
    """The sum of each value and those a step before and after it. The ends, which lack one, go."""
    total = flat[: len(flat) - 2 * step] + flat[2 * step :]
    total += flat[step : len(flat) - step]
    return total


def _along(image: np.ndarray, columns: int) -> np.ndarray:
    """The mean over an odd number of columns."""
    flat = np.pad(image.ravel(), columns // 2)
    sums, span = flat, 1
    while 3 * span <= columns:
        sums, span = _three(sums, span), 3 * span
    total = sum((flat[n:][: image.size] for n in range(span, columns)), sums[: image.size])
    return (total * (1 / columns)).reshape(image.shape)


def _running(ufunc: np.ufunc, image: np.ndarray) -> np.ndarray:
    """The sum or maximum of each cell and all above it. `image` is overwritten.

    Doubling the span takes more passes than `accumulate`, but numpy makes them far faster.
    """
    span, doubled = 1, np.empty_like(image)
    while span < len(image):
        doubled[:span] = image[:span]
        ufunc(image[span:], image[:-span], out=doubled[span:])
        image, doubled, span = doubled, image, 2 * span
    return image


def _means(image: np.ndarray, reach: int) -> Callable[[int, int], np.ndarray]:
    """A function that gives the mean from so many rows below each cell to so many."""
    rows = len(image)
    sums = _running(np.add, image[np.pad(np.arange(rows), (reach + 1, reach), mode="symmetric")])

    def mean(first: int, last: int) -> np.ndarray:
        total = sums[reach + 1 + last :][:rows] - sums[reach + first :][:rows]
        total *= 1 / (last - first + 1)
        return total

    return mean


def _shifted(image: np.ndarray, rows: int, fill: float) -> np.ndarray:
    """The value so many rows below each cell."""
    beyond = np.full((min(abs(rows), len(image)), image.shape[1]), fill, image.dtype)
    return np.concatenate([image[rows:], beyond] if rows >= 0 else [beyond, image[:rows]])


def _most(image: np.ndarray, first: int, fill: float) -> np.ndarray:
    """The greatest of the eight rows that start so many below each cell."""
    beyond = np.full((7, image.shape[1]), fill, image.dtype)
    most = np.concatenate([beyond, image, beyond])
    for span in (1, 2, 4):
        most = np.maximum(most[span:], most[:-span])
    return _shifted(most, first + 7, fill)[: len(image)]


def _widened(image: np.ndarray) -> np.ndarray:
    """The greatest of each cell and those above and below it."""
    padded = np.concatenate([image[:1], image, image[-1:]])
    return np.maximum(np.maximum(padded[:-2], padded[2:]), image)


def _most_above(image: np.ndarray, gap: int, fill: float) -> np.ndarray:
    return _shifted(_running(np.maximum, image.copy()), -gap, fill)


def _most_below(image: np.ndarray, gap: int, fill: float) -> np.ndarray:
    upended = image[::-1].copy()
    upended[:_END_ROWS] = fill
    return _shifted(_running(np.maximum, upended)[::-1], gap, fill)


def _at(image: np.ndarray, row: np.ndarray) -> np.ndarray:
    rows, columns = np.clip(row + 0.5, 0, len(image) - 1).astype(np.intp), image.shape[1]
    return image[rows[:, 0]] if rows.shape[1] == 1 else image.take(rows * columns + range(columns))


def _slant_means(image: np.ndarray, *columns: int) -> list[np.ndarray]:
    """The mean along the best straight dip through each cell, over 9 or 27 columns or both."""
    half, width = max(columns) // 2, image.shape[1]
    pad = half * (1 + int(max(_SLOPES)) * width)
    flat = np.pad(image.ravel(), pad)
    best = {count: np.full(image.size, -np.inf, np.float32) for count in columns}
    for slope in _SLOPES:
        steps = [abs(n + round(n * slope) * width) for n in (1, 3, 9) if n <= half]
        sums = flat[pad - sum(steps) : pad + image.size + sum(steps)]
        for count, step in zip((3, 9, 27), steps):
            sums = _three(sums, step)
            if count in best:
                inner = sums[(len(sums) - image.size) // 2 :][: image.size]
                np.maximum(best[count], inner, out=best[count])
    return [(best[count] / count).reshape(image.shape) for count in columns]


def multiple_nearness(depth: np.ndarray, air: np.ndarray) -> np.ndarray:
    """Near 1 at twice the air leg, given in rows. A slope or a wrong time zero shifts that."""
    return (air > 0) / (1 + np.square(np.square((depth - air) / (4 + air / 20))))


def surface_features(block: Block) -> Features:
    """The surface is the first loud echo that is not the radar hearing its own pulse."""
    level, smooth = block.level_db, _along(block.level_db, 5)
    mean, flicker = _means(smooth, 64), _along(np.abs(level - smooth), 15)
    steady = (block.spread_db < _STEADY_DB) & (level < block.usual_db + _STEADY_DB)
    echoes = np.where(steady, np.float32(_SILENCE_DB), smooth)
    return {
        "peak": _squashed(level - _means(level, 2)(-2, 2), 5),
        "against_loudest": _squashed(level - level.max(axis=0), 8),
        "rise": _squashed(smooth - mean(-5, -2), 10),
        "quiet_air": _squashed(smooth - mean(-16, -6), 20),
        "air_above": _squashed(mean(-40, -8) - mean(-64, -41), 15),
        "tail": _squashed(smooth - mean(2, 8), 10),
        "stronger_above": _squashed(_most_above(smooth, 3, _SILENCE_DB) - smooth, 8),
        "echo_above": _squashed(_most_above(echoes, 3, _SILENCE_DB) - smooth, 12),
        "stronger_below": _squashed(_most_below(smooth, 3, _SILENCE_DB) - smooth, 8),
        "flicker": 2 * _squashed(flicker, 1.5) - 1,
        "row_varies": 2 * _squashed(block.spread_db, 8) - 1,
    }


def bed_features(block: Block) -> Features:
    """The bed starts the last train of echoes that is no multiple."""
    level, surface = block.level_db, block.surface_row
    row = np.arange(len(level), dtype=np.float32)[:, None]
    depth, air = row - surface, surface - np.float32(block.zero_row)
    in_ice = depth > _SURFACE_TAIL_ROWS
    wide = _along(level, 11)
    fine, broad = _means(level, 20), _means(wide, 60)
    echo, relief = _along(fine(0, 1), 3), level - fine(-6, 6)
    typical = broad(-8, 8)
    floor = np.where(in_ice, typical, typical[-1]).min(axis=0)
    ridge, long_ridge = _slant_means(relief, 9, 27)
    (onset,) = _slant_means(fine(0, 2) - fine(-7, -2), 9)
    # Steps are measured against the usual decay with time.
    even = _means(level - median_filter(block.usual_db, (41, 1), mode="nearest"), 28)
    (step,) = _slant_means(even(-1, 6) - even(-12, -2), 27)
    surface_db = _at(_most(wide, -3, _SILENCE_DB), np.maximum(surface, 0))
    # What is the same in every trace may be the instrument ringing.
    varying = ridge - np.maximum(block.usual_db - uniform_filter1d(block.usual_db, 13, 0), 0)
    ice_echo = np.where(in_ice, echo, np.float32(_SILENCE_DB))
    ice_onset, ridges = onset * in_ice, _means(ridge * in_ice, 40)
    source_onset, source_echo = (_widened(one) for one in (ice_onset, ice_echo))

    def parent(at_row: np.ndarray) -> np.ndarray:
        """How far an echo there starts afresh and outshines this one, as a multiple's must."""
        both = np.minimum(_at(source_onset, at_row), _at(source_echo, at_row) - echo)
        return _squashed(np.maximum(both, 0), 5)

    speckle = _means(np.abs(level - fine(-1, 1)), 24)(-24, 24)
    unusual = echo - block.usual_db
    late = depth - air  # after the surface's multiple
    with_multiple = from_air_leg = np.zeros_like(depth)
    if air.max() > 0:
        levelled = _along(_at(ridge, row + air + surface - row[-1] // 2), 27)
        with_multiple = _at(levelled, late + row[-1] // 2)
        from_air_leg = parent(row - air) * (air > _SURFACE_TAIL_ROWS)
    from_half_depth = parent(surface + depth / 2)
    from_surface = multiple_nearness(depth, air)
    # An echo that may be a multiple says nothing against those above it.
    primary = in_ice * np.maximum(
        1 - 2 * np.maximum(from_half_depth, from_air_leg) - from_surface, 0
    )
    return {
        "peak": _squashed(level - fine(-2, 2), 6),
        "start": _squashed(fine(0, 1) - _along(fine(-4, -2), 3), 8),
        "ridge": _squashed(ridge, 6),
        "long_ridge": _squashed(long_ridge, 4),
        "tilt": _squashed(ridge - _along(relief, 9), 3),
        "varying_ridge": _squashed(varying, 6),
        "onset": _squashed(onset, 8),
        "step": _squashed(step, 5),
        "broad_step": _squashed(_along(even(0, 24) - even(-28, -3), 11), 6),
        "speckle": 2 * _squashed(speckle, 2) - 1,
        "own_echo": _squashed((fine(-1, 2) - fine(-20, -3)) / (speckle + 0.5), 3),
        "over_noise": _squashed(echo - floor, 15),
        "over_usual": _squashed(unusual - np.median(unusual[::4], axis=0), 10),
        "under_surface": _squashed(surface_db - echo, 25),
        "noise_above": _squashed(broad(-24, -4) - floor, 12),
        "noise_below": _squashed(broad(16, 60) - floor, 10),
        "stronger_above": _squashed(_most_above(ice_echo, 4, _SILENCE_DB) - echo, 12),
        "stronger_below": _squashed(_most_below(echo, 4, _SILENCE_DB) - echo, 8),
        "stronger_just_above": _squashed(_most(echo, -10, _SILENCE_DB) - echo, 8),
        "stronger_just_below": _squashed(_most(echo, 3, _SILENCE_DB) - echo, 8),
        "best_onset_above": _squashed(_most_above(ice_onset, 6, 0), 10),
        "best_onset_below": _squashed(_most_below(onset * primary, 6, 0), 8),
        "best_ridge_below": _squashed(
            _most_below(np.minimum(long_ridge, varying) * primary, 6, 0), 5
        ),
        "layers_above": _squashed(ridges(-40, -4), 2),
        "layers_below": _squashed(ridges(4, 40), 2),
        "surface_multiple": _squashed(np.maximum(with_multiple, 0), 3) * from_surface,
        "echo_at_half_depth": from_half_depth,
        "echo_an_air_leg_above": from_air_leg,
        "at_surface": np.clip(1.5 - np.abs(depth) / 2, 0, 1),
        "depth": _squashed(depth, 25),
        "best_step_below": _squashed(_most_below(step * primary, 12, 0), 5),
        "end_of_record": 1 - _squashed(row[::-1], 10),
    }
