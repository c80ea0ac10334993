"""From a recorded line to a gather with true offsets and times, checked against the air wave."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import note, warn
from ..radar import processing
from ..radar.radargram import Radargram
from ..radar.signal import analytic, band_passed, dominant_frequency_mhz
from .direct_waves import Arrival, Record, refined, straight_arrivals

MIN_TRACES = 8
MAX_VALUES = 2**26


@dataclass(frozen=True)
class Gather:
    """Traces by increasing offset. Sample 0 of `record` is at `start_ns` after the pulse left."""

    record: Record
    offset_m: np.ndarray
    start_ns: float
    time_zero_sd_ns: float
    first_offset_sd_m: float
    scale_sd: float
    air: Arrival | None
    surface: Arrival | None

    @property
    def twtt_ns(self) -> np.ndarray:
        return self.start_ns + self.record.dt_ns * np.arange(self.record.signal.shape[1])

    def velocity_of(self, arrival: Arrival | None) -> tuple[float, float]:
        """A straight arrival's velocity and its error, in m/µs; NaN if it was not found."""
        if arrival is None:
            return np.nan, np.nan
        velocity = 1000 * float(np.ptp(self.offset_m)) / arrival.moveout_ns
        return velocity, velocity * float(
            np.hypot(arrival.moveout_sd_ns / arrival.moveout_ns, self.scale_sd)
        )


def _record(line: Radargram) -> tuple[Record, np.ndarray]:
    """The filtered traces in order of their header positions, and those."""
    count, samples = line.amplitude.shape
    if count < MIN_TRACES or count * samples > MAX_VALUES:
        raise FirnlineError(
            f"with {count} traces it is not a gather, which has {MIN_TRACES} to "
            f"{MAX_VALUES // samples}. Choose the CMP or WARR file."
        )
    nominal_ns = processing.period_ns(line)
    traces = band_passed(
        np.asarray(line.amplitude), line.dt_ns, 300 / nominal_ns, 2500 / nominal_ns
    )
    cycle_ns = np.clip(
        1000 / dominant_frequency_mhz(traces, line.dt_ns), 0.6 * nominal_ns, 1.5 * nominal_ns
    )
    position_m = line.distance_m
    if not (np.isfinite(position_m).all() and line.length_m > 0):
        position_m = np.full(count, np.nan)
    order = np.argsort(position_m, kind="stable")
    share = (
        np.linspace(0, 1, count)
        if np.isnan(position_m[0])
        else (position_m[order] - position_m.min()) / line.length_m
    )
    signal = analytic(traces[order] / (np.abs(traces).max() or 1))
    return Record(signal, share, line.dt_ns, float(cycle_ns)), position_m[order]


def _following(first: Arrival, found: list[Arrival], cycle_ns: float) -> Arrival | None:
    """The earliest of the clear arrivals that are slower than the first and start with it."""
    slower = [
        a
        for a in found
        if 1.08 < a.moveout_ns / first.moveout_ns < 10
        and a.first_ns > first.first_ns - 0.7 * cycle_ns
    ]
    # The two must meet at zero offset, which cannot be before the record starts.
    slower = [
        a
        for a in slower
        if first.at((first.first_ns - a.first_ns) / (a.moveout_ns - first.moveout_ns))
        > -max(3 * cycle_ns, 0.25 * first.moveout_ns)
    ]
    slower = [a for a in slower if a.coherence > 0.6 * max(other.coherence for other in slower)]
    return min(slower, key=lambda a: a.first_ns, default=None)


def _direct_waves(record: Record, length_m: float) -> tuple[Arrival | None, Arrival | None]:
    """The air wave and the surface wave, either of which may be missing."""
    found = straight_arrivals(record)
    found = [a for a in found if a.coherence > 0.45 * max(other.coherence for other in found)]
    if found and max(found, key=lambda a: a.strength).moveout_ns < 0.6 * record.cycle_ns:
        raise FirnlineError(
            "it is not a gather: its first arrival comes at one time on all traces, as on a "
            "common-offset line. Choose a CMP or WARR file, recorded with the antennas "
            "moving apart."
        )
    found = [a for a in found if a.moveout_ns >= 0.6 * record.cycle_ns]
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
        not speed < 0.87
        or abs(speed - 0.5) < 0.03
        or (second is not None and second.moveout_ns > 1.15 * first.moveout_ns)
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
        a for a in straight_arrivals(near) if a.first_ns < first.first_ns + 1.5 * near.cycle_ns
    ]
    second = _following(first, close, record.cycle_ns)
    return air, second and refined(near, second, first)


def _spread_m(
    air: Arrival | None, cycle_ns: float, header_m: float, given_m: float | None
) -> tuple[float, float, float]:
    """The last offset less the first, its relative error, and the factor on header positions."""
    if air is None:
        if not (given_m or header_m) > 0:
            raise FirnlineError(
                "it has no positions, and no air wave to measure them by. Set OFFSET_STEP and "
                "FIRST_OFFSET."
            )
        warn("No air wave was found, so offsets and time zero could not be checked against it.")
        return given_m or header_m, 0.0, given_m / header_m if given_m else 1.0
    measured_m = LIGHT_M_NS * air.moveout_ns
    # The pulse changes shape over the first few wavelengths, which tilts its line a little.
    tolerance_m = LIGHT_M_NS * (3 * air.moveout_sd_ns + 0.25 * cycle_ns)
    if given_m:
        if abs(given_m - measured_m) > tolerance_m:
            warn(
                "With OFFSET_STEP as given, the air wave would travel at "
                f"{1000 * given_m / air.moveout_ns:.0f} m/µs, not 300. Check the step."
            )
        return given_m, 0.0, given_m / header_m
    if abs(header_m - measured_m) <= tolerance_m:
        return header_m, 0.0, 1.0
    if abs(2 * header_m - measured_m) <= tolerance_m:
        warn(
            "The air wave shows that the header's positions are half the offsets, so they were "
            "doubled."
        )
        return 2 * header_m, 0.0, 2.0
    stated = f"{header_m:.2f} m" if header_m > 0 else "none"
    warn(
        f"The offsets span {measured_m:.2f} m by the air wave, and {stated} by the header. The "
        "air wave's was used; set OFFSET_STEP if you know it."
    )
    return (
        measured_m,
        float(np.hypot(air.moveout_sd_ns, 0.05 * cycle_ns)) / air.moveout_ns,
        measured_m / header_m,
    )


def _meeting_offset_m(
    air: Arrival, surface: Arrival, spread_m: float, cycle_ns: float
) -> tuple[float, float]:
    """The first offset and its error, from the two direct waves meeting at zero offset."""
    metres_per_ns = spread_m / (surface.moveout_ns - air.moveout_ns)
    # Pulses of different shape do not peak at the same moment.
    alike = abs(np.sin(air.phase - surface.phase)) < 0.25
    sd_ns = np.linalg.norm(
        [air.first_sd_ns, surface.first_sd_ns, (0.02 if alike else 0.2) * cycle_ns]
    )
    return (surface.first_ns - air.first_ns) * metres_per_ns, float(sd_ns * metres_per_ns)


def _first_offset_m(
    line: Radargram,
    record: Record,
    air: Arrival | None,
    surface: Arrival | None,
    spread_m: float,
    header_m: float,
    given_m: float | None,
) -> tuple[float, float]:
    stated_m = header_m if given_m is None else given_m
    if air and surface:
        measured_m, sd_m = _meeting_offset_m(air, surface, spread_m, record.cycle_ns)
        agrees = abs(stated_m - measured_m) <= 3 * sd_m
    elif wave := air or surface:
        # One wave alone cannot tell a late time zero from a long offset, but it cannot be early.
        speed_m_ns = spread_m / wave.moveout_ns
        measured_m, sd_m = (
            speed_m_ns * (wave.first_ns + line.twtt_ns[0]),
            speed_m_ns * record.cycle_ns / 2,
        )
        agrees = 0 <= stated_m <= measured_m + 3 * sd_m
    elif stated_m >= 0:
        return stated_m, 0.0
    else:
        raise FirnlineError(
            "its first offset is unknown, and it has no direct wave to measure it by. Set "
            "FIRST_OFFSET."
        )
    if given_m is not None:
        if not agrees:
            warn(
                f"FIRST_OFFSET is {given_m:g} m, but the direct waves put it at {measured_m:.1f} "
                f"± {sd_m:.1f} m."
            )
        return given_m, 0.0
    separation_m = line.antenna_separation_m
    fits_separation = separation_m > 0 and abs(separation_m - measured_m) <= 3 * sd_m
    # Antennas cannot stand in one place: a first position of zero usually counts from their
    # separation.
    if agrees and not (
        stated_m == 0 and fits_separation and abs(separation_m - measured_m) < abs(measured_m)
    ):
        return stated_m, 0.0
    used = (
        (separation_m, min(sd_m, separation_m) / 2)
        if fits_separation
        else (max(measured_m, 0.0), sd_m)
    )
    origin = ", the antenna separation" if fits_separation else ""
    position = f"first position, {header_m:g} m, is" if np.isfinite(header_m) else "header gives"
    warn(
        f"The {position} no offset: the direct waves put the first offset at {measured_m:.1f} ± "
        f"{sd_m:.1f} m. {used[0]:.2f} m was used{origin}. Set FIRST_OFFSET if you know it."
    )
    return used


def prepare_gather(
    line: Radargram,
    first_offset_m: float | None = None,
    step_m: float | None = None,
    zero_ns: float | None = None,
) -> Gather:
    """What is given is used, with a warning if the direct waves disagree; the rest they correct.

    `zero_ns` is when the pulse left, on the line's own time axis.
    """
    line = processing.evenly_sampled(line)
    record, position_m = _record(line)
    header_m = float(np.ptp(position_m))
    given_m = step_m * (len(position_m) - 1) if step_m else None
    if given_m:
        record = replace(record, share=np.linspace(0, 1, len(position_m)))
    air, surface = _direct_waves(record, given_m or header_m)
    if not (air or surface):
        backwards = replace(record, signal=record.signal[::-1].copy(), share=1 - record.share[::-1])
        air, surface = _direct_waves(backwards, given_m or header_m)
        if air or surface:
            note("The antennas moved towards each other, so the traces were taken in reverse.")
            record = backwards
    spread_m, scale_sd, factor = _spread_m(air, record.cycle_ns, header_m, given_m)
    first_m, first_sd_m = _first_offset_m(
        line, record, air, surface, spread_m, factor * position_m.min(), first_offset_m
    )

    zero_sd_ns = 0.0 if zero_ns is not None else record.cycle_ns / 4
    if zero_ns is None and (wave := air or surface):
        # Pivot on the middle of the gather, where the line is best known, and go back at the known
        # speed.
        slowness_ns_m = 1 / LIGHT_M_NS if air else wave.moveout_ns / spread_m
        zero_ns = float(line.twtt_ns[0] + wave.at(0.5) - (first_m + spread_m / 2) * slowness_ns_m)
        zero_sd_ns = float(np.hypot(wave.first_sd_ns, 0.02 * record.cycle_ns))
        say = warn if abs(zero_ns) > 2 * record.cycle_ns and line.twtt_ns[0] < 0 else note
        say(
            f"By the direct wave, time zero is {zero_ns:+.2f} ns from the header's, and was "
            "corrected."
        )
    step_m = spread_m / (len(position_m) - 1)
    note(
        f"Offsets run from {first_m:.2f} to {first_m + spread_m:.2f} m, in steps of {step_m:.4g} m."
    )
    start_ns = float(line.twtt_ns[0]) - (zero_ns or 0.0)
    return Gather(
        record,
        first_m + spread_m * record.share,
        start_ns,
        zero_sd_ns,
        first_sd_m,
        scale_sd,
        air,
        surface,
    )
