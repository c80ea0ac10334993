"""Which echoes have the phase of a seeded one. It tells two reflectors apart after they touch."""

from __future__ import annotations

from functools import reduce

import numpy as np
from scipy.ndimage import maximum_filter1d

from ..numerics import parabola_vertex
from .power_image import PowerImage, echo_signal
from .route import around
from .seeds import Seeds

_POOLED = (5, 3)  # columns and rows: a route may run a row off its crest
# The seeded echo is judged this far to either side, to average out speckle, and may dip so far.
_JUDGED_COLUMNS, _DIP_ROWS = 10, 1
_NATS = 6.0  # against the opposite phase
# An echo this many rows off turns the seeded one's phase, unless it is so much fainter.
_BESIDE_ROWS, _APART_DB = np.r_[-4, -3, 3, 4], (3.0, 8.0)
_FADED_DB = (3.0, 8.0)  # under the seeded echo: still like it, and as unlike as the opposite phase


def crest_phases(image: PowerImage) -> np.ndarray:
    """For each cell, the mean phase at the envelope's crests around it, within the unit circle.

    One trace stands for each column.
    """
    line, (_, rows), tall = image.line, image.level_db.shape, image.samples_per_row
    scale = np.abs(line.amplitude.spread(16)).max() or 1.0
    stands, power = np.diff(image.column, prepend=-1) > 0, np.zeros(image.level_db.shape, "c8")

    def fill(start: int, block: np.ndarray) -> None:
        chosen = np.flatnonzero(stands[start : start + len(block)])
        signal = echo_signal(line, block[chosen] / scale, image.cycle_ns)[:, : rows * tall]
        size = np.abs(signal)
        trace, before = np.nonzero((size[:, 1:-1] > size[:, :-2]) & (size[:, 1:-1] >= size[:, 2:]))
        late_ns = line.dt_ns * parabola_vertex(*(size[trace, before + n] for n in range(3)))
        turned = signal[trace, before + 1] * np.exp(2j * np.pi * late_ns / image.cycle_ns)
        power[image.column[start + chosen[trace]], (before + 1) // tall] = turned * np.abs(turned)

    list(line.amplitude.each_block(fill))
    return _pooled(power) / (_pooled(np.abs(power)) + np.finfo(np.float32).tiny)


def _pooled(values: np.ndarray) -> np.ndarray:
    # A running mean would leave the rounding of a loud echo in all the faint ones after it.
    for axis, size in enumerate(_POOLED):
        padded = np.pad(values.swapaxes(0, axis), ((size // 2, size // 2), (0, 0)))
        values = reduce(np.add, (padded[n:][: values.shape[axis]] for n in range(size)))
        values = values.swapaxes(0, axis)
    return values


def with_phase(image: PowerImage, seeds: Seeds, log_odds: np.ndarray) -> np.ndarray:
    """The log-odds, less for each echo that is more unlike the seeded one than its rival is.

    A bed's own phase turns where it gets wet, so a much fainter echo is as unlike as one of the
    opposite phase. Nothing changes where the seeded echo is crowded, or has no steady phase.
    """
    phase, (column, row), level_db = crest_phases(image), seeds.cells(image), image.level_db
    every, reach = np.arange(len(phase)), np.arange(-_DIP_ROWS, _DIP_ROWS + 1)
    crest = np.interp(every, column, row)
    crest += reach[around(level_db, crest, reach).argmax(axis=1)]
    judged = np.clip(column[:, None] + np.r_[-_JUDGED_COLUMNS : _JUDGED_COLUMNS + 1], 0, every[-1])

    def at_seeds(values: np.ndarray) -> np.ndarray:
        near = values.ravel()[judged].mean(axis=1)
        return np.interp(every, column, near).astype(values.dtype)[:, None]

    meant, loud_db = (at_seeds(around(one, crest, np.zeros(1, int))) for one in (phase, level_db))
    beside_db = at_seeds(around(level_db, crest, _BESIDE_ROWS).max(axis=1))
    say = _NATS * np.abs(meant) ** 4 * _ramp(loud_db - beside_db, _APART_DB)
    turned = (1 - (phase * meant.conj()).real / (np.abs(meant) + 1e-6)) / 2
    faded = _ramp(loud_db - maximum_filter1d(level_db, _POOLED[1]), _FADED_DB)
    against = say * np.maximum(turned, faded)
    of_best = np.take_along_axis(against, (log_odds - against).argmax(axis=1)[:, None], axis=1)
    return log_odds - np.maximum(against - of_best, 0)


def _ramp(values: np.ndarray, ends: tuple[float, float]) -> np.ndarray:
    return np.clip((values - ends[0]) / (ends[1] - ends[0]), 0, 1)
