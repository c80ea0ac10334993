"""A line as a pattern of layers: equal strength at all depths, and six rows to a cycle."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..constants import ICE_VELOCITY_M_US
from ..numerics import clipped, sample_rows
from ..radar import processing
from ..radar.radargram import Radargram, Traces
from ..radar.signal import analytic, band_passed
from ..threads import threaded
from ..tracking.power_image import TooShort, direct_wave_span_ns, ready_to_track
from .steepness import steepest_rows

CYCLE_ROWS = 6  # enough to interpolate linearly
MAX_CELLS = 48_000_000  # a longer line has more traces averaged into each column
_MIN_COLUMNS, _MIN_CYCLES = 100, 4
# A long line's columns are merged, down to this many, while no layer falls further across one.
_AMPLE_COLUMNS, _GENTLE_ROWS = 4000, 1.0
_LEVEL_CYCLES = 12  # strength is evened out over this much: a loud layer stays loud within it
_BED_CYCLES = 2.0  # the bed's echo starts this long before its peak
UNIT = 32  # a cell of the usual strength, as it is stored
_POWER_BAND = (0.25, 2.0)  # of the pulse's frequency: layers are what varies this fast in decibels
_COARSER, _OCTAVE = np.array([1, 1.5, 2.2, 3.3, 5, 7.5]), np.array([0.7, 1.4])
_RUN_TRACES, _AGREE = 8, 0.3  # `Traces.spread` gives runs this long; speckle reaches half of this
_GAIN = 1.25  # in agreement, for which a coarser scale is worth its lost detail
_POWER_RANGE = 1e-18  # beyond any radar: it only keeps silence from being minus infinity


def zero_mean_traces(line: Radargram, traces: np.ndarray, cycle_ns: float) -> np.ndarray:
    """Traces that swing about zero. Recorded power does so in decibels, once its trend is gone."""
    if not line.had("detection"):
        return traces
    power = np.abs(traces)
    level = np.log(power + (_POWER_RANGE * power.max() + np.finfo(np.float32).tiny))
    return band_passed(level, line.dt_ns, *(1000 * share / cycle_ns for share in _POWER_BAND))


def _layering_cycle_ns(line: Radargram, pulse_ns: float) -> float:
    """The finest scale at which neighbouring traces of power agree about as well as they will.

    Speckle may be much finer than the pulse.
    """
    traces = line.amplitude.spread()
    traces = traces[: len(traces) // _RUN_TRACES * _RUN_TRACES]
    best_ns, best = pulse_ns, 0.0
    for cycle_ns in pulse_ns * _COARSER:
        size = round(_LEVEL_CYCLES * cycle_ns / line.dt_ns)
        if not len(traces) or 3 * size > traces.shape[1]:
            break
        pattern = band_passed(
            zero_mean_traces(line, traces, cycle_ns), line.dt_ns, *(1000 * _OCTAVE / cycle_ns)
        )
        signal = analytic(pattern)[:, : traces.shape[1] // size * size]
        signal = signal.reshape(len(traces) // _RUN_TRACES, _RUN_TRACES, -1, size)
        shared = np.abs(np.sum(signal[:, 1:] * signal[:, :-1].conj(), axis=(1, 3)))
        agree = np.quantile(shared / (np.sum(np.abs(signal) ** 2, axis=(1, 3)) + 1e-30), 0.75)
        if agree < _GAIN * best:
            break
        if agree > _AGREE:
            best_ns, best = float(cycle_ns), agree
    return best_ns


def _column_edges(line: Radargram, cycle_ns: float, rows: int) -> np.ndarray:
    """The first trace of each column, and the end. They are the same from either end of the line.

    Traces within half a wavelength see the same reflector. No column reaches across a pause.
    """
    count = len(line.amplitude)
    half_wave = float(np.nan_to_num(cycle_ns * ICE_VELOCITY_M_US / 2000 / line.spacing_m, nan=1))
    wide = max(min(int(half_wave), count // _MIN_COLUMNS), count * rows // MAX_CELLS + 1)
    return _even_edges(line.pauses, wide)


def _even_edges(pauses: np.ndarray, wide: int) -> np.ndarray:
    count = len(pauses) + 1
    groups = count if wide == 1 else count // wide | 1
    edges = np.round(np.linspace(0, count, groups + 1)).astype(int)
    return np.union1d(edges, np.flatnonzero(pauses) + 1)


def _as_cells(traces: np.ndarray) -> np.ndarray:
    power = uniform_filter1d(traces**2, _LEVEL_CYCLES * CYCLE_ROWS + 1)
    return np.clip(np.rint(traces * (UNIT / np.sqrt(np.abs(power) + np.float32(1e-30)))), -127, 127)


@dataclass(frozen=True)
class LayerImage:
    """`cells` is indexed by column and row. Rows count time below the surface, from `top_ns`.

    So the rise and fall of an aircraft is not in them. `line` is evenly sampled and has no gain.
    """

    line: Radargram
    cells: np.ndarray
    edges: np.ndarray
    top_ns: float
    cycle_ns: float

    @classmethod
    def of(cls, line: Radargram, floor_ns: np.ndarray | None = None) -> LayerImage:
        """What lies below `floor_ns` on each trace is left blank."""
        line, cycle_ns = ready_to_track(processing.without_gain(line))
        if line.had("detection"):
            cycle_ns = _layering_cycle_ns(line, cycle_ns)
        top_ns = float(line.twtt_ns[0]) if line.surface_twtt_ns is None else 0.0
        bottom_ns = line.twtt_ns[-1] - line.air_ns.min()
        rows = int((bottom_ns - top_ns) / cycle_ns * CYCLE_ROWS) + 1
        if rows < _MIN_CYCLES * CYCLE_ROWS or len(line.amplitude) < 2:
            raise TooShort("it is too short to track: it needs traces of several cycles.")
        ice_ns = top_ns + np.arange(rows) * cycle_ns / CYCLE_ROWS
        edges = _column_edges(line, cycle_ns, rows)
        cells = np.empty((len(edges) - 1, rows), dtype=np.int8)
        scale = np.abs(line.amplitude.spread(16)).max() or 1.0  # squares must stay within float32

        def fill(columns: slice) -> None:
            traces_of = slice(edges[columns.start], edges[columns.stop])
            traces = zero_mean_traces(line, line.amplitude[traces_of] / scale, cycle_ns)
            starts = edges[columns] - traces_of.start
            air_ns = line.air_ns[traces_of, None]
            # Summing first is quicker, where it is the same.
            if line.surface_twtt_ns is None and len(starts) < len(traces):
                traces, air_ns = np.add.reduceat(traces, starts), air_ns[starts]
            traces = sample_rows(traces, (air_ns + ice_ns - line.twtt_ns[0]) / line.dt_ns)
            if len(starts) < len(traces):
                traces = np.add.reduceat(traces, starts)
            if floor_ns is not None:
                bed_ns = (floor_ns - line.air_ns)[edges[columns], None]
                traces *= ice_ns < bed_ns - _BED_CYCLES * cycle_ns
            cells[columns] = _as_cells(traces)

        list(threaded(fill, line.amplitude.groups(edges)))
        return cls(line, cells, edges, top_ns, cycle_ns)._coarsened()

    def _coarsened(self) -> LayerImage:
        """Gentle layers are followed as well on wider columns, and much sooner."""
        most = len(self.cells) // _AMPLE_COLUMNS
        if most < 2:
            return self
        wide = min(int(_GENTLE_ROWS / (steepest_rows(self.cells, CYCLE_ROWS) + 1e-9)), most)
        if wide < 2:
            return self
        edges, fine = _even_edges(self.pauses, wide), Traces.of(self.cells)

        def merged(columns: slice) -> np.ndarray:
            start = edges[columns.start]
            sums = np.add.reduceat(fine[start : edges[columns.stop]], edges[columns] - start)
            return _as_cells(sums).astype(np.int8)

        cells = np.vstack(list(threaded(merged, fine.groups(edges))))
        return replace(self, cells=cells, edges=self.edges[edges])

    def cropped(self, rows: slice) -> LayerImage:
        cells = np.ascontiguousarray(self.cells[:, rows])
        return replace(self, cells=cells, top_ns=float(self.ice_ns(rows.start)))

    @property
    def row_ns(self) -> float:
        return self.cycle_ns / CYCLE_ROWS

    @cached_property
    def lengths(self) -> np.ndarray:
        """For each column but the last, how many usual columns away the next one is."""
        lengths, after = np.ones(len(self.pauses)), self.edges[1:-1][self.pauses]
        width_m = self.line.spacing_m * self.edges[-1] / len(self.cells)
        lengths[self.pauses] = np.abs(np.diff(self.line.distance_m))[after - 1] / width_m
        return np.maximum(lengths, 1)

    @cached_property
    def pauses(self) -> np.ndarray:
        """For each column but the last, whether recording then paused."""
        return self.line.pauses[self.edges[1:-1] - 1]

    @cached_property
    def surface_ns(self) -> float:
        """Where the ice begins on the rows' clock: not at zero, if time zero was never set."""
        flown = self.line.surface_twtt_ns is not None
        return 0.0 if flown else direct_wave_span_ns(self.line, self.cycle_ns)[0]

    @cached_property
    def first_row(self) -> float:
        """The first in which a layer can be told from the direct wave, or the surface's echo."""
        zero_ns, quiet_ns = direct_wave_span_ns(self.line, self.cycle_ns)
        return float(self.row_of(self.surface_ns + quiet_ns - zero_ns))

    def column_of(self, trace: np.ndarray) -> np.ndarray:
        found = np.searchsorted(self.edges, np.round(trace), side="right") - 1
        return np.clip(found, 0, len(self.cells) - 1)

    def at_traces(self, by_column: np.ndarray) -> np.ndarray:
        """Interpolated between the columns' middles, but not across a pause."""
        place = self.line.unbridged
        middles = (place[self.edges[:-1]] + place[self.edges[1:] - 1]) / 2
        return np.column_stack([np.interp(place, middles, values) for values in by_column.T])

    def row_of(self, ice_ns: np.ndarray | float) -> np.ndarray:
        return (np.asarray(ice_ns) - self.top_ns) / self.row_ns

    def ice_ns(self, row: np.ndarray | float) -> np.ndarray:
        return self.top_ns + self.row_ns * np.asarray(row)

    def envelope(self, pattern: np.ndarray) -> np.ndarray:
        """The strength of the echoes in stacked columns. In power, a trough is no echo."""
        return np.maximum(pattern, 0) if self.line.had("detection") else np.abs(analytic(pattern))

    def at(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        """The pattern at fractional rows, in units of its usual strength; zero outside."""
        count, rows = self.cells.shape
        whole = np.floor(clipped(row, 0, rows - 2))
        share, flat = (row - whole).astype(np.float32, copy=False), self.cells.reshape(-1)
        low = whole.astype(np.intp)
        low += rows * clipped(column, 0, count - 1)
        upper = flat.take(low).astype(np.float32)
        found = upper + share * (flat[1:].take(low) - upper)
        found *= ((column >= 0) & (column < count)) * np.float32(1 / UNIT)
        found[(share < 0) | (share > 1)] = 0
        return found
