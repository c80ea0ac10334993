"""Named measures of each cell of a power image: the evidence for the surface and for the bed.

Windows are counted in rows, which are pulse widths, and levels are differences in decibels. So
no feature depends on the radar's frequency, power or units.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import TypeVar

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d

from ..threads import threaded
from .power_image import PowerImage

T = TypeVar("T")
Features = dict[str, np.ndarray]
BLOCK_CELLS = 2**17
_MARGIN_COLUMNS = 14  # no feature looks further along the line
_SLOPES = (-3.0, -1.8, -1.0, -0.6, -0.25, 0.0, 0.25, 0.6, 1.0, 1.8, 3.0)  # rows a column
_SURFACE_TAIL_ROWS = 5  # the surface's own echo lasts this long, and rivals nothing
_END_ROWS = 8  # filters wrap the transmitted pulse round into these, so they rival nothing
_STEADY_DB = 5.0  # the transmitter's pulse is the same in each trace to within this
_SILENCE_DB = -200.0


@dataclass(frozen=True)
class Block:
    """Some columns of an image, with the median level of each row of the whole, and its spread."""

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
    use: Callable[[slice, tuple[str, ...], np.ndarray], T],
) -> Iterator[T]:
    """`use` on each run of columns, the features' names, and their values by feature, column and
    row. The runs are shared among the free cores.
    """
    level_db, surface_row = image.level_db, image.surface_row.astype(np.float32)[:, None]
    low, usual, high = row_levels_db(image)
    size = max(BLOCK_CELLS // level_db.shape[1], 8 * _MARGIN_COLUMNS)

    def run_from(start: int) -> T:
        wide = slice(max(start - _MARGIN_COLUMNS, 0), start + size + _MARGIN_COLUMNS)
        inner = slice(start - wide.start, start - wide.start + size)
        block = Block(
            level_db[wide], surface_row[wide], float(image.row_of(image.zero_ns)), usual, high - low
        )
        found = measure(block)
        values = [np.broadcast_to(one, block.level_db.shape)[inner] for one in found.values()]
        return use(slice(start, start + size), tuple(found), np.array(values, dtype=np.float32))

    return threaded(run_from, range(0, len(level_db), size))


def _squashed(values: np.ndarray, half: float) -> np.ndarray:
    """Squashed into ±1, reaching a half at `half`, so that no extreme record is far from all."""
    return values / (np.abs(values) + np.float32(half))


def _along(image: np.ndarray, columns: int) -> np.ndarray:
    return uniform_filter1d(image, columns, axis=0)


def _means(image: np.ndarray, reach: int = 64) -> Callable[[int, int], np.ndarray]:
    """A function that gives the mean from so many rows below each cell to so many."""
    rows = image.shape[1]
    sums = np.cumsum(np.pad(image, ((0, 0), (reach + 1, reach)), mode="symmetric"), axis=1)
    return lambda first, last: (
        (sums[:, reach + 1 + last :][:, :rows] - sums[:, reach + first :][:, :rows])
        / np.float32(last - first + 1)
    )


def _shifted(image: np.ndarray, rows: int, fill: float) -> np.ndarray:
    """The value so many rows below each cell."""
    padded = np.pad(image, ((0, 0), (abs(rows), abs(rows))), constant_values=fill)
    return padded[:, abs(rows) + rows :][:, : image.shape[1]]


def _most(image: np.ndarray, first: int, fill: float) -> np.ndarray:
    """The greatest of the eight rows that start so many below each cell."""
    image = np.pad(image, ((0, 0), (abs(first), abs(first) + 7)), constant_values=fill)
    for span in (1, 2, 4):
        image = np.maximum(image[:, span:], image[:, :-span])
    return image[:, abs(first) + first :][:, : image.shape[1] - 2 * abs(first)]


def _widened(image: np.ndarray) -> np.ndarray:
    """The greatest of each cell and those above and below it."""
    padded = np.pad(image, ((0, 0), (1, 1)), mode="edge")
    return np.maximum(np.maximum(padded[:, :-2], padded[:, 2:]), image)


def _most_above(image: np.ndarray, gap: int, fill: float) -> np.ndarray:
    return _shifted(np.maximum.accumulate(image, axis=1), -gap, fill)


def _most_below(image: np.ndarray, gap: int, fill: float) -> np.ndarray:
    image = np.where(np.arange(image.shape[1]) < _END_ROWS, np.float32(fill), image[:, ::-1])
    return _most_above(image, gap, fill)[:, ::-1]


def _at(image: np.ndarray, row: np.ndarray) -> np.ndarray:
    rows = np.clip(row + 0.5, 0, image.shape[1] - 1).astype(np.intp)
    return np.take_along_axis(image, rows, axis=1)


def _slant_means(image: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean along the best straight dip through each cell, over 9 and over 27 columns."""
    (columns, rows), pad = image.shape, (13, int(13 * max(_SLOPES)))
    padded = np.pad(np.pad(image, ((pad[0],) * 2, (0, 0)), "symmetric"), ((0, 0), (pad[1],) * 2))

    def summed(values: np.ndarray, slope: float, offsets: range) -> np.ndarray:
        wide, tall = offsets[-1], int(offsets[-1] * max(_SLOPES))
        size = (values.shape[0] - 2 * wide, values.shape[1] - 2 * tall)
        parts = (values[wide + n :, tall + round(n * slope) :] for n in offsets)
        return reduce(np.add, (part[: size[0], : size[1]] for part in parts))

    short = long = np.full(image.shape, -np.inf, dtype=np.float32)
    for slope in _SLOPES:
        nine = summed(summed(padded, slope, range(-1, 2)), slope, range(-3, 4, 3))
        short = np.maximum(short, nine[9:, int(9 * max(_SLOPES)) :][:columns, :rows])
        long = np.maximum(long, summed(nine, slope, range(-9, 10, 9)))
    return short / 9, long / 27


def multiple_nearness(depth: np.ndarray, air: np.ndarray) -> np.ndarray:
    """Near 1 at twice the air leg, given in rows. A slope or a wrong time zero shifts that."""
    return (air > 0) / (1 + np.square(np.square((depth - air) / (4 + air / 20))))


def surface_features(block: Block) -> Features:
    """The surface is the first loud echo that is not the radar hearing its own pulse."""
    level, smooth = block.level_db, _along(block.level_db, 5)
    mean, flicker = _means(smooth), _along(np.abs(level - smooth), 15)
    steady = (block.spread_db < _STEADY_DB) & (level < block.usual_db + _STEADY_DB)
    echoes = np.where(steady, np.float32(_SILENCE_DB), smooth)
    return {
        "peak": _squashed(level - _means(level)(-2, 2), 5),
        "against_loudest": _squashed(level - level.max(axis=1, keepdims=True), 8),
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
    row = np.arange(level.shape[1], dtype=np.float32)
    depth, air = row - surface, surface - np.float32(block.zero_row)
    in_ice = depth > _SURFACE_TAIL_ROWS
    near, wide = _along(level, 3), _along(level, 11)
    fine, mean, broad = _means(level), _means(near), _means(wide)
    echo = _along(fine(0, 1), 3)
    typical = broad(-8, 8)
    floor = np.where(in_ice, typical, typical[:, -1:]).min(axis=1, keepdims=True)
    ridge, long_ridge = _slant_means(level - fine(-6, 6))
    onset, _ = _slant_means(fine(0, 2) - fine(-7, -2))
    # Steps are measured against the usual decay with time.
    even = _means(level - median_filter(block.usual_db, 41, mode="nearest"))
    _, step = _slant_means(even(-1, 6) - even(-12, -2))
    surface_db = _at(_most(wide, -3, _SILENCE_DB), np.maximum(surface, 0))
    # What is the same in every trace may be the instrument ringing.
    varying = ridge - np.maximum(block.usual_db - uniform_filter1d(block.usual_db, 13), 0)
    ice_echo = np.where(in_ice, echo, np.float32(_SILENCE_DB))
    ice_onset, ridges = onset * in_ice, _means(ridge * in_ice)
    source_onset, source_echo = (_widened(one) for one in (ice_onset, ice_echo))

    def parent(at_row: np.ndarray) -> np.ndarray:
        """How far an echo there starts afresh and outshines this one, as a multiple's must."""
        both = np.minimum(_at(source_onset, at_row), _at(source_echo, at_row) - echo)
        return _squashed(np.maximum(both, 0), 5)

    speckle = _means(np.abs(level - fine(-1, 1)))(-24, 24)
    unusual = echo - block.usual_db
    late = depth - air  # after the surface's multiple
    with_multiple = _at(
        _along(_at(ridge, row + air + surface - row[-1] // 2), 27), late + row[-1] // 2
    )
    from_half_depth = parent(surface + depth / 2)
    from_air_leg = parent(row - air) * (air > _SURFACE_TAIL_ROWS)
    from_surface = multiple_nearness(depth, air)
    # An echo that may be a multiple says nothing against those above it.
    primary = in_ice * np.maximum(
        1 - 2 * np.maximum(from_half_depth, from_air_leg) - from_surface, 0
    )
    return {
        "peak": _squashed(level - fine(-2, 2), 6),
        "start": _squashed(fine(0, 1) - mean(-4, -2), 8),
        "ridge": _squashed(ridge, 6),
        "long_ridge": _squashed(long_ridge, 4),
        "tilt": _squashed(ridge - _along(level - fine(-6, 6), 9), 3),
        "varying_ridge": _squashed(varying, 6),
        "onset": _squashed(onset, 8),
        "step": _squashed(step, 5),
        "broad_step": _squashed(_along(even(0, 24) - even(-28, -3), 11), 6),
        "speckle": 2 * _squashed(speckle, 2) - 1,
        "own_echo": _squashed((fine(-1, 2) - fine(-20, -3)) / (speckle + 0.5), 3),
        "over_noise": _squashed(echo - floor, 15),
        "over_usual": _squashed(unusual - np.median(unusual[:, ::4], axis=1, keepdims=True), 10),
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
