"""From a recorded line to a gather with true offsets and times, checked against the air wave."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import note, warn
from ..radar import processing
from ..radar.faults import dead_traces, report_dead_traces
from ..radar.radargram import Radargram
from ..radar.signal import analytic, band_passed, dominant_frequency_mhz
from .delays import advanced, channel_delays_ns
from .direct_waves import Arrival, Record, clear_of, refined, straight_arrivals
from .offsets import first_offset, span_of
from .spread import AIR_SPEEDS, EXACT, UNCHECKED_DRIFT_NS, Setup, Spread, delay_errors_ns

MIN_TRACES = 8
MAX_VALUES = 2**26
# The air wave's pulse changes with offset. Timed from a wavelength outwards, that passes for a
# drift of this many cycles, on real gathers and in full-wave simulations; further out, for less.
_FALSE_DRIFT_CYCLES = 0.06
_JITTER_LEFT = 0.3  # of the channels' delays, after their correction
_UNSTEADY = 0.1  # of a drift: how far it may stray from a straight line
_LARGE_DRIFT_CYCLES = 0.2
_LEAST_MOVEOUT_CYCLES = 0.6  # with less, an arrival is as level as on a common-offset line
_HALF_SPEED_WITHIN = 0.03  # the air wave, where the header has half the offsets
_RIVAL = 0.6  # of the best coherence: a slower arrival with less is a side lobe
_ANY_WAVE = 0.45  # the same for the air wave, which is the weakest
_SLOWER = 1.08  # times the moveout: anything nearer is the same wave
_SLOWEST = 10  # and no ground is slower than this
_CLEARLY_SLOWER = 1.15  # so much slower a wave shows that the first one is in the air
_EARLY_CYCLES = 0.7  # a slower wave may seem to start this much before the first
_LATE_CYCLES = 1.5  # and one that starts later than this is a reflection
_BAND = 0.3, 2.5  # of the antenna's frequency: wide, to keep the pulse's front sharp
_POSSIBLE_CYCLES = 0.6, 1.5  # of the antenna's: a spectrum's peak beyond these is noise
_TIMING_CYCLES = 0.02  # no pulse is timed better, however clear


@dataclass(frozen=True)
class Gather:
    """Traces by increasing offset. Sample 0 of `record` is at `start_ns` after the pulse left.

    `drift_ns`, from the first trace to the last, and the channels' own delays, whose RMS is
    `jitter_ns`, have been taken out. The drift is NaN if it could not be measured.
    """

    record: Record
    offset_m: np.ndarray
    start_ns: float
    time_zero_sd_ns: float
    first_offset_sd_m: float
    scale_sd: float
    air: Arrival | None
    surface: Arrival | None
    drift_ns: float = np.nan
    jitter_ns: float = 0.0
    setup: Setup = EXACT

    @property
    def drift_sd_ns(self) -> float:
        if self.air is None or np.isnan(self.drift_ns):
            return UNCHECKED_DRIFT_NS
        cycle_ns, timed = self.record.cycle_ns, clear_of(self.record, self.air, self.surface)
        wavelengths = max(self.offset_m[timed.argmax()] / (LIGHT_M_NS * cycle_ns), 1)
        false_ns = (
            _FALSE_DRIFT_CYCLES * cycle_ns / wavelengths,
            self.setup.false_drift_ns(self.offset_m),
        )
        return math.hypot(self.air.moveout_sd_ns, *false_ns)

    @property
    def spread(self) -> Spread:
        delay_sd_ns = delay_errors_ns(
            self.drift_sd_ns, _JITTER_LEFT * self.jitter_ns, len(self.offset_m)
        )
        delay_sd_ns[1:] = np.hypot(delay_sd_ns[1:], _UNSTEADY * np.nan_to_num(self.drift_ns) / 2)
        shared = self.time_zero_sd_ns, self.first_offset_sd_m, self.scale_sd, delay_sd_ns
        return Spread(self.offset_m, *shared, *self.velocity_of(self.surface), self.setup)

    @property
    def twtt_ns(self) -> np.ndarray:
        return self.start_ns + self.record.dt_ns * np.arange(self.record.signal.shape[1])

    def velocity_of(self, arrival: Arrival | None) -> tuple[float, float]:
        """A straight arrival's velocity and its error, in m/µs; NaN if it was not found."""
        if arrival is None:
            return np.nan, np.nan
        spread_m = float(np.ptp(self.offset_m) / np.ptp(self.record.share))  # with any dead ends
        velocity = 1000 * spread_m / arrival.moveout_ns
        timing_sd = arrival.moveout_sd_ns / arrival.moveout_ns
        return velocity, velocity * math.hypot(timing_sd, self.scale_sd, self.setup.velocity_sd)


def _record(line: Radargram, is_even: bool) -> tuple[Record, np.ndarray]:
    """The filtered traces in order of their header positions, and those.

    Dead traces are left out of the record. The others keep their places in the whole spread.
    """
    count, samples = line.amplitude.shape
    if count < MIN_TRACES or count * samples > MAX_VALUES:
        raise FirnlineError(
            "with {} traces it is not a gather, which has {} to {}. Choose the CMP or WARR file.",
            [count, MIN_TRACES, MAX_VALUES // samples],
        )
    nominal_ns = processing.period_ns(line)
    traces = np.asarray(line.amplitude)
    is_dead = dead_traces(np.ptp(traces, axis=1))
    if is_dead.any():
        report_dead_traces(line.name, is_dead, MIN_TRACES)
    traces = band_passed(traces, line.dt_ns, *(1000 * f / nominal_ns for f in _BAND))
    cycle_ns = np.clip(
        1000 / dominant_frequency_mhz(traces, line.dt_ns),
        *np.multiply(_POSSIBLE_CYCLES, nominal_ns),
    )
    position_m = line.distance_m
    if not (np.isfinite(position_m).all() and line.length_m > 0):
        position_m = np.full(count, np.nan)
    order = np.argsort(position_m, kind="stable")
    share = (
        np.linspace(0, 1, count)
        if is_even or np.isnan(position_m[0])
        else (position_m[order] - position_m.min()) / line.length_m
    )
    is_live = ~is_dead[order]
    signal = analytic(traces[order[is_live]] / np.abs(traces).max())
    return Record(signal, share[is_live], line.dt_ns, float(cycle_ns)), position_m[order]


def _following(first: Arrival, found: list[Arrival], cycle_ns: float) -> Arrival | None:
    """The earliest of the clear arrivals that are slower than the first and start with it."""
    slower = [
        a
        for a in found
        if _SLOWER < a.moveout_ns / first.moveout_ns < _SLOWEST
        and a.first_ns > first.first_ns - _EARLY_CYCLES * cycle_ns
    ]
    # The two must meet at zero offset, which cannot be before the record starts.
    slower = [
        a
        for a in slower
        if first.at((first.first_ns - a.first_ns) / (a.moveout_ns - first.moveout_ns))
        > -max(3 * cycle_ns, 0.25 * first.moveout_ns)
    ]
    slower = [a for a in slower if a.coherence > _RIVAL * max(other.coherence for other in slower)]
    return min(slower, key=lambda a: a.first_ns, default=None)


def _direct_waves(record: Record, length_m: float) -> tuple[Arrival | None, Arrival | None]:
    """The air wave and the surface wave, either of which may be missing."""
    found = straight_arrivals(record)
    found = [a for a in found if a.coherence > _ANY_WAVE * max(other.coherence for other in found)]
    if (
        found
        and max(found, key=lambda a: a.strength).moveout_ns
        < _LEAST_MOVEOUT_CYCLES * record.cycle_ns
    ):
        raise FirnlineError(
            "it is not a gather: its first arrival comes at one time on all traces, as on a "
            "common-offset line. Choose a CMP or WARR file, recorded with the antennas "
            "moving apart."
        )
    found = [a for a in found if a.moveout_ns >= _LEAST_MOVEOUT_CYCLES * record.cycle_ns]
    earliest_ns = min((a.first_ns for a in found), default=0)
    first = min(
        (a for a in found if a.first_ns < earliest_ns + record.cycle_ns),
        key=lambda a: float(a.at(0.7)),
        default=None,
    )
    if first is None:
        return None, None
    second = _following(first, found, record.cycle_ns)
    speed = length_m / first.moveout_ns / LIGHT_M_NS
    is_air = (
        not speed < AIR_SPEEDS[0]
        or abs(speed - 0.5) < _HALF_SPEED_WITHIN
        or (second is not None and second.moveout_ns > _CLEARLY_SLOWER * first.moveout_ns)
    )
    if not is_air:
        return None, refined(record, first, None)
    air = refined(record, first, second)
    if second:
        return air, refined(record, second, first)
    # In lossy ground the surface wave is gone after the first few traces.
    rows = slice(0, max(len(record.share) // 4, MIN_TRACES))
    near = replace(record, signal=record.signal[rows], share=record.share[rows])
    close = [
        a
        for a in straight_arrivals(near)
        if a.first_ns < first.first_ns + _LATE_CYCLES * near.cycle_ns
    ]
    second = _following(first, close, record.cycle_ns)
    return air, second and refined(near, second, first)


def _without_drift(
    record: Record, waves: tuple[Arrival | None, ...], drift_ns: float
) -> tuple[Record, list[Arrival | None]]:
    if np.isnan(drift_ns):
        return record, list(waves)
    if abs(drift_ns) > _LARGE_DRIFT_CYCLES * record.cycle_ns:
        warn(
            "The air wave is {:+.1f} ns off at the far end. The offsets were kept, and that was "
            "corrected as a drift of time zero. If the step is in doubt, set {OFFSET_STEP}.",
            [drift_ns],
        )
    else:
        note("Time zero drifts by {:+.2f} ns along the gather, and was corrected.", [drift_ns])
    steady = [wave and replace(wave, moveout_ns=wave.moveout_ns - drift_ns) for wave in waves]
    return advanced(record, drift_ns * record.share), steady


def prepare_gather(
    line: Radargram,
    first_offset_m: float | None = None,
    step_m: float | None = None,
    zero_ns: float | None = None,
    setup: Setup = EXACT,
) -> Gather:
    """What is given is used, with a warning if the direct waves disagree; the rest they correct.

    `zero_ns` is when the pulse left, on the line's own time axis.
    """
    line = processing.evenly_sampled(line)
    record, position_m = _record(line, is_even=bool(step_m))
    header_m = float(np.ptp(position_m))
    given_m = step_m * (len(position_m) - 1) if step_m else None
    air, surface = _direct_waves(record, given_m or header_m)
    if not (air or surface):
        backwards = replace(record, signal=record.signal[::-1].copy(), share=1 - record.share[::-1])
        air, surface = _direct_waves(backwards, given_m or header_m)
        if air or surface:
            note("The antennas moved towards each other, so the traces were taken in reverse.")
            record = backwards
    jitter_ns = 0.0
    if air and (delay_ns := channel_delays_ns(record, air)).any():
        record, jitter_ns = advanced(record, delay_ns), float(np.std(delay_ns))
        air, surface = _direct_waves(record, given_m or header_m)
        note("The traces' own delays (sd {:.2f} ns) were corrected.", [jitter_ns])
    span = span_of(air, record.cycle_ns, header_m, given_m)
    record, (air, surface) = _without_drift(record, (air, surface), span.drift_ns)
    spread_m, position_m = span.length_m, span.factor * position_m
    first = first_offset(
        line, record.cycle_ns, air, surface, spread_m, position_m.min(), first_offset_m
    )
    first_m, surface = first.offset_m, surface if first.is_direct else None

    zero_sd_ns = 0.0 if zero_ns is not None else record.cycle_ns / 4
    if zero_ns is None and (wave := air or surface):
        # Pivot on the middle of the gather, where the line is best known, and go back at the known
        # speed.
        slowness_ns_m = 1 / LIGHT_M_NS if air else wave.moveout_ns / spread_m
        zero_ns = float(line.twtt_ns[0] + wave.at(0.5) - (first_m + spread_m / 2) * slowness_ns_m)
        zero_sd_ns = float(np.hypot(wave.first_sd_ns, _TIMING_CYCLES * record.cycle_ns))
        say = warn if abs(zero_ns) > 2 * record.cycle_ns and line.twtt_ns[0] < 0 else note
        say(
            "By the direct wave, time zero is {:+.2f} ns from the header's, and was corrected.",
            [zero_ns],
        )
    step_m = spread_m / (len(position_m) - 1)
    note(
        "Offsets run from {:.2f} to {:.2f} m, in steps of {:.4g} m.",
        [first_m, first_m + spread_m, step_m],
    )
    start_ns = float(line.twtt_ns[0]) - (zero_ns or 0.0)
    return Gather(
        record,
        first_m + spread_m * record.share,
        start_ns,
        zero_sd_ns,
        first.sd_m,
        span.scale_sd,
        air,
        surface,
        span.drift_ns,
        jitter_ns,
        setup,
    )
