"""A radargram boiled down to echo strength in decibels, at the resolution that tracking needs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d

from ..geophysics.constants import ICE_VELOCITY_M_US
from ..geophysics.errors import FirnlineError
from ..geophysics.radar.radargram import Radargram
from ..geophysics.tracking.power_image import direct_wave_span_ns, echo_signal, ready_to_track

ROWS_PER_CYCLE = 3
MAX_CELLS = 12_000_000  # a longer line has more traces averaged into each column
_DYNAMIC_RANGE = 1e-18  # beyond any radar: it only keeps silence from being minus infinity


def _cell_means(values: np.ndarray, wide: int, tall: int) -> np.ndarray:
    sums = reduce(np.add, (values[:, first::tall] for first in range(tall)))
    edges = np.arange(0, len(sums), wide)
    sizes = (tall * np.diff(edges, append=len(sums))).astype(np.float32)
    return (np.add.reduceat(sums, edges) if wide > 1 else sums) / sizes[:, None]


@dataclass(frozen=True)
class EchoImage:
    """`level_db` is indexed by column and row. Rows above `first_row` hold the direct wave.

    `phase_step` is the turn of the echoes' phase from one trace to the next, which tells their
    dip, as a complex number whose modulus is its steadiness. It is stored in two bytes a cell.
    """

    line: Radargram
    level_db: np.ndarray
    phase_step: np.ndarray
    traces_per_column: int
    samples_per_row: int
    cycle_ns: float
    first_row: int
    segment_columns: int

    @classmethod
    def of(cls, line: Radargram) -> EchoImage:
        line, cycle_ns = ready_to_track(line)
        (count, samples), dt_ns = line.amplitude.shape, line.dt_ns
        tall = max(int(cycle_ns / dt_ns / ROWS_PER_CYCLE + 0.3), 1)
        rows, quiet_ns = samples // tall, direct_wave_span_ns(line, cycle_ns)[1]
        first_row = max(int((quiet_ns - line.twtt_ns[0]) / dt_ns / tall), 0)
        if rows < first_row + 2 * ROWS_PER_CYCLE or count < 2:
            raise FirnlineError(
                "it is too short to track: it needs traces that outlast the direct wave."
            )

        # Traces within half a wavelength see the same reflector: average them, keeping 100 columns.
        wavelength_traces = np.nan_to_num(
            cycle_ns * ICE_VELOCITY_M_US / 1000 / line.spacing_m, nan=2.0
        )
        wide = max(min(int(wavelength_traces / 2), count // 100), count * rows // MAX_CELLS + 1)
        power = np.empty((-(-count // wide), rows), dtype=np.float32)
        scale = np.abs(line.amplitude.spread(16)).max() or 1.0  # squares must stay within float32
        phase_step = np.zeros((*power.shape, 2), dtype=np.int8)
        before = None
        for start, block in line.amplitude.blocks(wide):
            signal = echo_signal(line, block / scale, cycle_ns)[:, : rows * tall]
            previous = np.vstack([signal[:1] if before is None else before, signal[:-1]])
            before, columns = signal[-1:], slice(start // wide, -(-(start + len(block)) // wide))
            power[columns] = _cell_means(signal.real**2 + signal.imag**2, wide, tall)
            if not line.had("detection"):
                step = _cell_means(signal * previous.conj(), wide, tall)
                step *= 127 / np.maximum(np.maximum(power[columns], np.abs(step)), 1e-30)
                phase_step[columns, :, 0], phase_step[columns, :, 1] = step.real, step.imag
        power += _DYNAMIC_RANGE * power.max() + 1e-30
        length = int(np.clip(round(3 * wavelength_traces / wide), 2, 8))
        return cls(line, 10 * np.log10(power), phase_step, wide, tall, cycle_ns, first_row, length)

    def compact(self) -> EchoImage:
        """A copy of half the size, for keeping many lines at hand."""
        return replace(self, level_db=self.level_db.astype(np.float16))

    @property
    def cycle_rows(self) -> float:
        return self.cycle_ns / (self.line.dt_ns * self.samples_per_row)

    @property
    def column(self) -> np.ndarray:
        """That of each trace."""
        return np.arange(len(self.line.amplitude)) // self.traces_per_column

    @cached_property
    def trace_level_db(self) -> np.ndarray:
        return self.level_db[:, self.first_row :].mean(axis=1, dtype=np.float32)

    def row_of(self, twtt_ns: np.ndarray) -> np.ndarray:
        sample = (twtt_ns - self.line.twtt_ns[0]) / self.line.dt_ns
        return (sample + 0.5) / self.samples_per_row - 0.5

    def twtt_of(self, row: np.ndarray) -> np.ndarray:
        return self.line.twtt_ns[0] + self.line.dt_ns * ((row + 0.5) * self.samples_per_row - 0.5)

    def at_traces(self, per_column: np.ndarray) -> np.ndarray:
        centres = (np.arange(len(per_column)) + 0.5) * self.traces_per_column - 0.5
        return np.interp(np.arange(len(self.line.amplitude)), centres, per_column)

    def _window(self, image: np.ndarray, start_cycles: float, stop_cycles: float) -> np.ndarray:
        """The mean over a window of time placed relative to each cell."""
        size = max(round((stop_cycles - start_cycles) * self.cycle_rows), 1)
        shift = round(start_cycles * self.cycle_rows) + size // 2
        rows = np.clip(np.arange(image.shape[1]) + shift, 0, image.shape[1] - 1)
        return uniform_filter1d(image, size)[:, rows]

    def _detrended(self) -> tuple[np.ndarray, np.ndarray]:
        """The level less its decay with time, as it is and smoothed along the line."""
        level = self.level_db.astype(np.float32)
        typical = np.median(level[:: len(level) // 2000 + 1], axis=0)
        level -= median_filter(typical, int(10 * self.cycle_rows) | 1, mode="nearest")
        level[:, : self.first_row] = 0
        return level, uniform_filter1d(level, 5, axis=0)

    def peak_db(self) -> np.ndarray:
        """How far each cell stands above its surroundings: the mark of a layer."""
        level, smooth = self._detrended()
        level -= self._window(smooth, -10, 10)
        level[:, : self.first_row] = 0
        return level

    def onset_db(self) -> np.ndarray:
        """How much louder a cell and what follows are than what precedes: the mark of a bed.

        A rough bed starts a train of echoes and need not be the loudest of them, so the peak
        is averaged with steps over two, four and eight cycles.
        """
        level, smooth = self._detrended()
        onset = level - self._window(smooth, -10, 10)
        for cycles in (2, 4, 8):
            onset += self._window(level, -0.5, cycles)
            onset -= self._window(smooth, -2 * cycles, -1)
        onset[:, : self.first_row] = 0
        return onset / 4
