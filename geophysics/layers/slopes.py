"""The slope of the layers everywhere on a line, and how far it can be relied on.

Nearby columns give a first estimate. Summing that would drift, so ever longer stacks along
it are matched in turn, and what they still disagree by is put where the slope is least sure.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d, minimum_filter1d

from ..feedback import checkpoint, stage, steps
from ..numerics import runs
from ..threads import threaded
from .flow import across, field_at
from .image import CYCLE_ROWS, LayerImage
from .matching import KNOT_ROWS, at_rows, best_match, knot_rows, likeness, smoothed

T = TypeVar("T")
BLOCK_CELLS = 120_000  # fits the cache, and BLAS starts no threads of its own for it
# Processing smears noise over a few traces, where it looks like flat layers. So slopes are measured
# across three gaps, reliability across five, and stacks leave out their nearest column.
_LAG, _APART_COLUMNS = 3, 2
_POOLED_COLUMNS, _POOL_MARGIN = 3.0, 8
# In rows a column: the steepest slope that is found, a usual one, and its change between knots.
_STEEPEST, _USUAL_SLOPE, _SLOPE_DRIFT = 4.4, 8.0, 0.3
_FIRST_WITNESSES, _FIRST_STRETCHING = 4.0, 30.0
_STACK_COLUMNS, _STACK_SAMPLES = (3, 6, 16, 48), 12
_LEFTOVER_REACH, _LEFTOVER_DRIFT = 3 * CYCLE_ROWS // 2, 0.5
_LEFTOVER_STRETCHING, _LEFTOVER_PRIOR = 10.0, 0.5
_FILL_STRETCHING, _FILL_BENDING = 0.1, 3.0  # small: they only rule where nothing is coherent
_BEST_COHERENCE, _LEAST_SIGNAL = 0.95, 0.02
_BLIND = (0.05, 0.15)  # the coherence of noise, and of the faintest layers
_DISTURBED = 0.4  # of the coherence of the better parts of the line
_BRIDGE_COLUMNS, _LONGEST_REACH = 16, 25 * CYCLE_ROWS
_BRIDGE_DRIFT, _BRIDGE_STRETCHING, _BRIDGE_CHANCE = 0.6, 3.0, 0.3
_STEEPEST_STRAIN = 0.5  # of a span between knots, across a gap: more would let layers cross
_LEAST_USUAL_SLOPE = 0.1  # rows a column: even flat layers may step across a disturbance


@dataclass(frozen=True)
class Slopes:
    """By gap and knot, as in `flow`. `coherence` is the correlation of the layers along the slope.

    `unmatched` is the probability that the pattern was not rightly matched across the disturbed
    stretch or the pause that a gap belongs to. Elsewhere it is 1 where no layer is near, or else 0.
    """

    slope: np.ndarray
    coherence: np.ndarray
    unmatched: np.ndarray


def _by_blocks(work: Callable[[slice], T], count: int, rows: int) -> Iterator[T]:
    size = max(BLOCK_CELLS // rows, 8 * _POOL_MARGIN)
    return threaded(work, (slice(n, min(n + size, count)) for n in range(0, count, size)))


def _first_slopes(image: LayerImage) -> np.ndarray:
    columns, rows = image.cells.shape
    lag = _LAG if columns > _LAG else 1

    def measured(block: slice) -> np.ndarray:
        first = max(block.start - _POOL_MARGIN, 0)
        cells = image.cells[first : block.stop + _POOL_MARGIN + lag]
        alike = likeness(cells[:-lag], cells[lag:], round(lag * _STEEPEST), _POOLED_COLUMNS)
        alike = alike[block.start - first : block.stop - first]
        match = best_match(alike, lag * _USUAL_SLOPE, lag * _SLOPE_DRIFT, _FIRST_WITNESSES)
        return smoothed(match.shift / lag, match.trust, _FIRST_STRETCHING)

    slope = np.vstack(list(_by_blocks(measured, columns - lag, rows)))
    return np.pad(slope, ((lag // 2, lag // 2), (0, 0)), mode="edge")


def _coherence(image: LayerImage, slope: np.ndarray) -> np.ndarray:
    knots = knot_rows(image.cells.shape[1])

    def measured(block: slice) -> np.ndarray:
        gap, sides = np.arange(block.start, block.stop)[:, None], []
        for heading in (-1, 1):
            row = knots + heading * slope[block] / 2
            for away in range(1, _APART_COLUMNS + 1):
                row = across(slope, gap + heading * away, row, heading)
            column = np.clip(gap + heading * _APART_COLUMNS + (heading > 0), 0, len(slope))
            sides.append(image.at(column, at_rows(row)))
        return likeness(sides[0], sides[1], 0)[..., 0]

    alike = np.vstack(list(_by_blocks(measured, len(slope), image.cells.shape[1])))
    pooled = gaussian_filter1d(gaussian_filter1d(alike, 1.5, axis=0), 2.0, axis=1)
    return np.clip(pooled, 0, _BEST_COHERENCE) * ~image.pauses[:, None]


def _filled(slope: np.ndarray, coherence: np.ndarray) -> np.ndarray:
    """Where nothing is coherent, the slope comes from the layers above and below."""
    signal = (coherence + _LEAST_SIGNAL) ** 4
    return smoothed(slope, signal / (1.02 - signal) + 1e-4, _FILL_STRETCHING, _FILL_BENDING)


def stack(
    image: LayerImage, slopes: Slopes, start: np.ndarray, row: np.ndarray, heading: int, count: int
) -> tuple[np.ndarray, list[np.ndarray]]:
    """Columns summed along the layers that are at `row` in the columns `start`.

    Also gives the rows of those layers halfway across each gap on the way.
    """
    total, halfway = np.float32(0), []
    for away in range(1, count):
        column = start + heading * away
        gap = column - (heading > 0)
        before, row = row, across(slopes.slope, gap, row, heading)
        halfway.append((before + row) / 2)
        if (away - 1) % -(-count // _STACK_SAMPLES) == 0:
            weight = field_at(slopes.coherence, gap, row) + np.float32(_LEAST_SIGNAL)
            total = total + image.at(column, at_rows(row)) * at_rows(weight)
    return np.asarray(total), halfway


def _leftover(image: LayerImage, slopes: Slopes, count: int) -> np.ndarray:
    """The change of slope that makes stacks of `count` columns on both sides of a gap agree."""
    slope, knots = slopes.slope, knot_rows(image.cells.shape[1])
    gaps = len(slope)
    variance = 1 / (slopes.coherence**2 / (1 - slopes.coherence**2) + np.float32(_LEAST_SIGNAL))
    half = np.arange((gaps - 1) // 2, -1, -max(count // 2, 1))
    nodes = np.union1d(half, gaps - 1 - half)  # the same from either end

    # An error of slope counts as far as it displaces the one stack against the other.
    away = np.arange(1 - count, count)[:, None, None]
    lever = np.minimum((count - np.abs(away)) / (count - 1), 1).astype(np.float32)

    def corrections(block: slice) -> tuple[np.ndarray, np.ndarray]:
        """The gaps that the stacks cross, and the gain at their knots: by step, node and knot."""
        node, level = nodes[block, None], slope[nodes[block]] / 2
        before, back = stack(image, slopes, node, knots - level, -1, count)
        after, ahead = stack(image, slopes, node + 1, knots + level, 1, count)
        gap, row = node + away, np.array([*back[::-1], knots + 0 * level, *ahead])
        inside = (gap >= 0) & (gap < gaps)
        spread = np.sum(field_at(variance, gap, row) * (lever**2 * inside), axis=0)
        alike = likeness(before, after, _LEFTOVER_REACH)
        match = best_match(alike, np.sqrt(count) / 2, _LEFTOVER_DRIFT)
        weight = match.trust + _LEFTOVER_PRIOR
        gain = smoothed(match.shift * match.trust / weight, weight, _LEFTOVER_STRETCHING) / spread
        fall, each = (row - knots).reshape(gap.size, -1), np.arange(gap.size).reshape(gap.shape)
        origin = knots - field_at(fall, each, 2 * knots - row)
        return gap[..., 0], field_at(gain, each[0], origin)

    change, say = np.zeros_like(slope), np.zeros(gaps, dtype=np.float32)
    for crossed, gains in _by_blocks(corrections, len(nodes), image.cells.shape[1]):
        for gap, gain, arm in zip(crossed, gains, lever.ravel()):
            inside = (gap >= 0) & (gap < gaps)
            change[gap[inside]] += arm**2 * gain[inside]
            say[gap[inside]] += arm
    return gaussian_filter1d(change * variance / say[:, None], 0.5, axis=1)


def _bridge(image: LayerImage, slopes: Slopes) -> None:
    """Match the pattern across each disturbed stretch and pause, and bend the slopes in place."""
    slope, knots = slopes.slope, knot_rows(image.cells.shape[1])[None]
    quality = gaussian_filter1d(slopes.coherence.mean(axis=1), 1.5)
    disturbed = (quality < _DISTURBED * np.quantile(quality, 0.75)) | image.pauses
    # A glimpse between two such stretches is too short to match by.
    disturbed = minimum_filter1d(
        maximum_filter1d(disturbed, _BRIDGE_COLUMNS + 1), _BRIDGE_COLUMNS + 1
    )
    usual_slope = max(float(np.sqrt(np.mean(slope**2))), _LEAST_USUAL_SLOPE)
    for start, stop in runs(disturbed).tolist():
        checkpoint()
        length = image.lengths[start:stop].sum()
        slopes.unmatched[start:stop] = 1
        if start == 0 or stop == len(slope) or length < _APART_COLUMNS + 1:
            continue
        sides, middle = [], (start + stop - 1) / 2
        for heading, end in ((-1, start), (1, stop)):
            row = knots + heading * slope[int(middle)] / 2 * middle.is_integer()
            for gap in range(start, stop)[::heading]:
                if heading * (gap - middle) > 0:
                    row = across(slope, np.array(gap), row, heading)
            sides.append(stack(image, slopes, np.array([[end]]), row, heading, _BRIDGE_COLUMNS)[0])
        usual = 2 + usual_slope * length
        alike = likeness(sides[0], sides[1], int(min(4 * usual + CYCLE_ROWS, _LONGEST_REACH)))
        match = best_match(alike, usual, _BRIDGE_DRIFT * np.sqrt(usual), witnesses=2)
        if match.chance.mean() > _BRIDGE_CHANCE:
            share = image.lengths[start:stop, None] / length
            slope[start:stop] += share * smoothed(match.shift, match.trust, _BRIDGE_STRETCHING)
            slopes.unmatched[start:stop] = 1 - match.chance


def _interpolated_across(slopes: Slopes) -> np.ndarray:
    """Within a disturbed stretch the slopes are noise. They become the gentlest curve that joins
    those at its ends and falls as far. At an end of the line they level off.
    """
    slope = slopes.slope.copy()
    for start, stop in runs(np.asarray(slopes.unmatched.any(axis=1))).tolist():
        before = slope[max(start - _POOL_MARGIN, 0) : start]
        after = slope[stop : stop + _POOL_MARGIN]
        if stop - start > _BRIDGE_COLUMNS and len(before) and len(after):
            along = (np.arange(stop - start)[:, None] + 0.5) / (stop - start)
            curve = before.mean(axis=0) * (1 - along) + after.mean(axis=0) * along
            missing = (slope[start:stop] - curve).mean(axis=0)
            slope[start:stop] = curve + 6 * along * (1 - along) * missing
        elif bool(len(before)) != bool(len(after)):
            fading = np.exp(-np.arange(stop - start) / _BRIDGE_COLUMNS)[:: 1 if len(before) else -1]
            slope[start:stop] = fading[:, None] * np.vstack([before, after]).mean(axis=0)
    return slope


def uncrossed(slope: np.ndarray) -> np.ndarray:
    """The slopes, held to a strain at which layers keep their order."""
    limit = _STEEPEST_STRAIN * KNOT_ROWS
    held = np.cumsum(np.clip(np.diff(slope, prepend=slope[:, :1]), -limit, limit), axis=1)
    return (held + (slope - held).mean(axis=1, keepdims=True)).astype(np.float32)


def find_slopes(image: LayerImage) -> Slopes:
    with stage(0, 0.25):
        slope = _first_slopes(image)
    unmatched = np.zeros_like(slope)
    with stage(0.25, 1):
        for number, count in steps(enumerate(_STACK_COLUMNS)):
            if number < 2:
                coherence = _coherence(image, slope)
                slope = _filled(slope, coherence)
            if number == 1:
                _bridge(image, Slopes(slope, coherence, unmatched))
            slope += _leftover(image, Slopes(slope, coherence, unmatched), count)
    slope = _interpolated_across(Slopes(slope, coherence, unmatched))
    coherence = _coherence(image, slope)
    blind = np.interp(coherence, _BLIND, (1, 0)).astype(np.float32)
    return Slopes(uncrossed(slope), coherence, np.where(unmatched > 0, unmatched, blind))
