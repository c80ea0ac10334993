"""Which echoes have the phase of a seeded one. It tells two reflectors apart after they touch."""

from __future__ import annotations

from functools import reduce

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..numerics import parabola_vertex
from .power_image import PowerImage, echo_signal
from .route import around
from .seeds import Seeds

_POOLED = (5, 3)  # columns and rows: a route may run a row off its crest
# The seeded echo is judged over so many columns, in which speckle averages out, and may dip so far.
_JUDGED_COLUMNS, _DIP_ROWS = 21, 3
_NATS = 3.0  # at the most, for a quarter turn; a bed's own phase turns where it gets wet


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


def phase_log_odds(image: PowerImage, seeds: Seeds) -> np.ndarray:
    """For each cell, what its phase says of its being on the seeds' reflector.

    It says nothing where the seeded echo has no steady phase, or the seeds disagree.
    """
    phase, (column, row) = crest_phases(image), seeds.cells(image)
    every = np.arange(len(phase))
    between, reach = np.interp(every, column, row), np.arange(-_DIP_ROWS, _DIP_ROWS + 1)
    crest = between + reach[around(image.level_db, between, reach).argmax(axis=1)]
    beside = uniform_filter1d(around(phase, crest, np.zeros(1, int))[:, 0], _JUDGED_COLUMNS)
    meant = np.interp(every, column, beside[column]).astype(np.complex64)[:, None]
    steady = np.abs(meant) ** 2
    return np.float32(_NATS) * steady * np.minimum((phase * meant.conj()).real - steady, 0)
