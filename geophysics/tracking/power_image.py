"""A radargram as echo power in cells one pulse width tall, so that all radars look alike."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..constants import ICE_VELOCITY_M_US, LIGHT_M_NS
from ..errors import FirnlineError
from ..numerics import group_means, nearest_true
from ..radar import processing
from ..radar.radargram import Radargram
from ..radar.signal import analytic, dominant_frequency_mhz, quadrature

MAX_CELLS = 8_000_000  # a longer line has more traces averaged into each column
MAX_ROWS = 1500  # and a longer record more samples into each row
MIN_ROWS = 8
PULSE_CYCLES = 0.45  # the envelope of an impulse radar's noise changes over this part of a cycle
_CELL_ASPECT = 4.0  # width over height, in the ice: a slope of 14° then falls one row a column
_MIN_COLUMNS = 100  # traces are not averaged if fewer would remain
_DIRECT_WAVE_CYCLES = 2.5
# Within a pulse width, the change in level doubles with the lag; beyond it, it stays the same.
_SPECKLE_RATIO = 0.72
# Speckle changes by ln 4 between pulses. Only a squared trace, with its zeros, changes by more.
_SQUARED_CHANGE = 1.6
# Within an echo, the squared change in level grows fourfold when the lag doubles.
_ECHO_GROWTH = 2.8
_FINE_NOISE = 2.5  # loud echoes outlast a receiver's own speckle by less than this
_FLOOR_QUANTILE = 0.01  # what is quieter is padding or a null of the speckle
_DB_A_NAT = np.float32(10 / np.log(10))
_POSSIBLE_CYCLES = 0.6, 2  # of the antenna's


class TooShort(FirnlineError):
    """The line has too few traces or samples for any horizon."""


def echo_signal(line: Radargram, traces: np.ndarray, cycle_ns: float = 0.0) -> np.ndarray:
    """The analytic signal; or the envelope alone, where the radar recorded power."""
    if line.had("detection"):
        return np.sqrt(np.abs(traces))
    return analytic(traces, cycle_ns / line.dt_ns)


def _speckle_samples(power: np.ndarray) -> int:
    """The lag over which recorded power loses its memory."""
    level = np.log(np.maximum(np.abs(power), np.finfo(np.float32).tiny))

    def change(lag: int) -> float:
        return float(np.minimum(np.abs(level[:, lag:] - level[:, :-lag]), 3).mean())

    if change(1) > _SQUARED_CHANGE:
        return 2
    lags = range(1, max(power.shape[1] // (8 * MIN_ROWS), 1) + 1)
    return next((lag for lag in lags if change(lag) >= _SPECKLE_RATIO * change(2 * lag)), 1)


def _echo_samples(power: np.ndarray) -> int:
    """The lag over which the echoes that neighbouring traces share lose their memory.

    It is longer than the speckle's where noise was added after the receiver's filter.
    """
    level = np.log(np.maximum(np.abs(power), np.finfo(np.float32).tiny))
    level = np.maximum(level, np.quantile(level[::8], _FLOOR_QUANTILE))

    def shared_change(lag: int) -> float:
        change = level[:, lag:] - level[:, :-lag]
        return float(np.sum(change[1:] * change[:-1]) / change.size)

    lags = range(1, max(power.shape[1] // (3 * MIN_ROWS), 1) + 1)
    ended = (
        lag for lag in lags[:-1] if shared_change(2 * lag) <= _ECHO_GROWTH * shared_change(lag)
    )
    return next(ended, lags[-1])


def ready_to_track(line: Radargram) -> tuple[Radargram, float]:
    """The line evenly sampled and filtered, and the cycle of its echoes in ns.

    Power has no cycles. It gets those of an impulse radar with the same pulse width.
    """
    line = processing.evenly_sampled(line)
    if line.had("detection"):
        power = line.amplitude.spread()
        speckle, echo = _speckle_samples(power), _echo_samples(power)
        pulse = echo if echo > _FINE_NOISE * speckle else speckle
        return line, pulse * line.dt_ns / PULSE_CYCLES
    if not line.had("bandpass"):
        line = processing.band_pass(line)
    cycle_ns = 1000 / dominant_frequency_mhz(line.amplitude.spread(), line.dt_ns)
    # Echoes come back a little lower than the antenna's frequency, never at a third of it.
    return line, float(np.clip(cycle_ns, *processing.period_ns(line) * np.array(_POSSIBLE_CYCLES)))


def _pulse_samples(line: Radargram, cycle_ns: float) -> int:
    """A narrow band lengthens the pulse, though never beyond reason."""
    least = max(round(PULSE_CYCLES * cycle_ns / line.dt_ns), 1)
    if line.had("detection"):
        return least
    power = np.abs(echo_signal(line, line.amplitude.spread(64), cycle_ns)).astype(float) ** 2
    return int(np.clip(_speckle_samples(power), least, 2 * least))


def direct_wave_span_ns(line: Radargram, cycle_ns: float) -> tuple[float, float]:
    """When the pulse left, and when the direct waves have died down."""
    has_zero = line.had("time_zero") or line.had("detection")
    start_ns = 0.0 if has_zero else processing.direct_wave_ns(line) or 0.0
    crossing_ns = 2 * float(np.nan_to_num(line.antenna_separation_m)) / LIGHT_M_NS
    return start_ns, start_ns + crossing_ns + _DIRECT_WAVE_CYCLES * cycle_ns


def _row_m(row_ns: float) -> float:
    return row_ns * ICE_VELOCITY_M_US / 2000


def _columns(line: Radargram, row_ns: float, rows: int) -> np.ndarray:
    """The column of each trace. No column reaches across a pause."""
    count = len(line.amplitude)
    width_m = _CELL_ASPECT * _row_m(row_ns)
    wide = min(round(float(np.nan_to_num(width_m / line.spacing_m, nan=1))), count // _MIN_COLUMNS)
    starts = np.arange(1, count) % max(wide, count * rows // MAX_CELLS + 1) == 0
    return np.r_[0, np.cumsum(starts | line.pauses)]


@dataclass(frozen=True)
class PowerImage:
    """`level_db` is indexed by column and row, and `column` by trace. `line` has no gain.

    `aspect` is a cell's width over its height in the ice; NaN on a line with no distances.
    A column that `is_dead` holds no signal, and shows its nearest neighbour's.
    """

    line: Radargram
    level_db: np.ndarray
    column: np.ndarray
    samples_per_row: int
    cycle_ns: float
    zero_ns: float
    quiet_ns: float
    aspect: float
    is_dead: np.ndarray

    @classmethod
    def of(cls, line: Radargram) -> PowerImage:
        line, cycle_ns = ready_to_track(processing.without_gain(line))
        count, samples = line.amplitude.shape
        tall = max(_pulse_samples(line, cycle_ns), -(-samples // MAX_ROWS))
        rows, (zero_ns, quiet_ns) = samples // tall, direct_wave_span_ns(line, cycle_ns)
        if rows < MIN_ROWS or line.twtt_ns[-1] < quiet_ns + 2 * cycle_ns or count < 2:
            raise TooShort(
                "it is too short to track: it needs traces that outlast the direct wave."
            )
        column = _columns(line, tall * line.dt_ns, rows)
        power = np.zeros((column[-1] + 1, rows), dtype=np.float32)
        scale = np.abs(line.amplitude.spread(16)).max() or 1.0  # squares must stay within float32

        is_live = np.empty(count, dtype=bool)

        def summed(start: int, block: np.ndarray) -> tuple[slice, np.ndarray]:
            is_live[start : start + len(block)] = block.any(axis=1)
            block = block / scale
            if line.had("detection"):
                squares = np.abs(block)
            else:
                squares = np.square(quadrature(block, cycle_ns / line.dt_ns))
                squares += np.square(block, out=block)
            inside = column[start : start + len(block)]
            stacking = sparse.csr_matrix(
                (np.ones(len(block), np.float32), (inside - inside[0], np.arange(len(block))))
            )
            squares = (stacking @ squares)[:, : rows * tall]
            cells = sum((squares[:, n::tall] for n in range(1, tall)), squares[:, ::tall])
            return slice(inside[0], inside[-1] + 1), cells

        for in_block, sums in line.amplitude.each_block(summed):
            power[in_block] += sums
        live = np.bincount(column, is_live)
        power /= np.maximum(live, 1)[:, None]
        if live.any() and not live.all():
            power = power[nearest_true(live > 0)]
        heard = power[:: len(power) // 500 + 1]
        floor = np.quantile(heard[heard > 0], _FLOOR_QUANTILE) if heard.any() else 1.0
        level_db = _DB_A_NAT * np.log(np.maximum(power, np.float32(floor), out=power), out=power)
        aspect = line.spacing_m * count / len(power) / _row_m(tall * line.dt_ns)
        return cls(line, level_db, column, tall, cycle_ns, zero_ns, quiet_ns, aspect, live == 0)

    def coarser(self) -> PowerImage:
        """With rows twice as tall, as for a pulse twice as long."""
        pairs = self.level_db[:, : self.level_db.shape[1] // 2 * 2] / _DB_A_NAT
        return replace(
            self,
            level_db=np.logaddexp(pairs[:, ::2], pairs[:, 1::2]) * _DB_A_NAT,
            samples_per_row=2 * self.samples_per_row,
            cycle_ns=2 * self.cycle_ns,
            aspect=self.aspect / 2,
        )

    def flown_over(self, surface_twtt_ns: np.ndarray | None) -> PowerImage:
        return replace(self, line=replace(self.line, surface_twtt_ns=surface_twtt_ns))

    @cached_property
    def row_ns(self) -> float:
        return self.line.dt_ns * self.samples_per_row

    @property
    def after_pause(self) -> np.ndarray:
        """For each column, whether recording had paused before it."""
        return np.bincount(self.column[1:], self.line.pauses) > 0

    @property
    def first_row(self) -> np.ndarray:
        """For each column, the first row in which the bed can be told from the direct wave.

        From the air that is the surface itself, where there may be no ice.
        """
        if self.line.surface_twtt_ns is None:
            return np.full(len(self.level_db), self.row_of(self.quiet_ns))
        return self.surface_row - 2

    @property
    def surface_row(self) -> np.ndarray:
        """For each column, the row of the ice surface: time zero, on the ground."""
        if self.line.surface_twtt_ns is None:
            return np.full(len(self.level_db), self.row_of(self.zero_ns))
        return self.row_of(self.at_columns(self.line.surface_twtt_ns))

    def row_of(self, twtt_ns: np.ndarray | float) -> np.ndarray:
        return (twtt_ns - self.twtt_of(np.zeros(()))) / self.row_ns

    def twtt_of(self, row: np.ndarray) -> np.ndarray:
        first_ns = self.line.twtt_ns[0] + self.row_ns * (0.5 - 0.5 / self.samples_per_row)
        return first_ns + self.row_ns * row

    def at_columns(self, per_trace: np.ndarray) -> np.ndarray:
        return group_means(self.column, per_trace)

    def at_traces(self, per_column: np.ndarray) -> np.ndarray:
        """Interpolated between the columns' middles, but not across a pause."""
        place = self.line.unbridged
        return np.interp(place, self.at_columns(place), per_column)
