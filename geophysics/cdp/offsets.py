"""A gather's offsets as the header or the user states them, checked against the direct waves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import warn
from ..radar.radargram import Radargram
from ..wording import worded
from .direct_waves import Arrival

# An air wave that is late by less than both of these shows a drift of time zero, and no wrong step.
_MOST_DRIFT_NS, _MOST_DRIFT_SHARE = 8.0, 0.08
_TILT_CYCLES = 0.25  # the pulse changes shape over the first wavelengths, which tilts its line
_ZERO_CYCLES = 0.6  # a header's time zero is at the pulse's onset, and ours at its peak
_SAME_PHASE = 0.25  # the sine of the angle within which two pulses have one shape


@dataclass(frozen=True)
class Span:
    """The last offset less the first, its relative error, and the factor on header positions.

    `drift_ns` is how much later time zero is on the last trace than on the first, if that is known.
    """

    length_m: float
    scale_sd: float
    factor: float
    drift_ns: float = np.nan


def span_of(air: Arrival | None, cycle_ns: float, header_m: float, given_m: float | None) -> Span:
    if air is None:
        if not (given_m or header_m) > 0:
            raise FirnlineError(
                "it has no positions, and no air wave to measure them by. Set {OFFSET_STEP} and "
                "{FIRST_OFFSET}."
            )
        warn("No air wave was found, so offsets and time zero could not be checked against it.")
        return Span(given_m or header_m, 0.0, given_m / header_m if given_m else 1.0)
    most_ns = max(min(_MOST_DRIFT_NS, _MOST_DRIFT_SHARE * air.moveout_ns), _TILT_CYCLES * cycle_ns)
    for stated_m in [given_m] if given_m else [header_m, 2 * header_m]:
        drift_ns = air.moveout_ns - stated_m / LIGHT_M_NS
        if abs(drift_ns) <= most_ns + 3 * air.moveout_sd_ns:
            if not given_m and stated_m != header_m:
                warn(
                    "The air wave shows that the header's positions are half the offsets, so they "
                    "were doubled."
                )
            return Span(stated_m, 0.0, stated_m / header_m, drift_ns)
    measured_m = LIGHT_M_NS * air.moveout_ns
    if given_m:
        warn(
            "With {OFFSET_STEP} as given, the air wave would travel at {:.0f} m/µs, not 300. "
            "Check the step.",
            [1000 * given_m / air.moveout_ns],
        )
        return Span(given_m, 0.0, given_m / header_m)
    stated = f"{header_m:.2f} m" if header_m > 0 else "none"
    warn(
        "The offsets span {:.2f} m by the air wave, and {} by the header. The air wave's was "
        "used; set {OFFSET_STEP} if you know it.",
        [measured_m, stated],
    )
    scale_sd = float(np.hypot(air.moveout_sd_ns, 0.05 * cycle_ns)) / air.moveout_ns
    return Span(measured_m, scale_sd, measured_m / header_m)


@dataclass(frozen=True)
class FirstOffset:
    """`is_direct` is false if the slower wave cannot have left with the air wave."""

    offset_m: float
    sd_m: float = 0.0
    is_direct: bool = True


def _meeting(air: Arrival, surface: Arrival, span_m: float, cycle_ns: float) -> FirstOffset:
    """From the two direct waves meeting at zero offset."""
    metres_per_ns = span_m / (surface.moveout_ns - air.moveout_ns)
    # Pulses of different shape do not peak at the same moment.
    alike = abs(np.sin(air.phase - surface.phase)) < _SAME_PHASE
    sd_ns = np.linalg.norm(
        [air.first_sd_ns, surface.first_sd_ns, (0.02 if alike else 0.2) * cycle_ns]
    )
    apart_ns = surface.first_ns - air.first_ns
    return FirstOffset(apart_ns * metres_per_ns, float(sd_ns * metres_per_ns))


def first_offset(
    line: Radargram,
    cycle_ns: float,
    air: Arrival | None,
    surface: Arrival | None,
    span_m: float,
    header_m: float,
    given_m: float | None,
) -> FirstOffset:
    """`header_m` is the first position. What is stated stands, unless it is impossible."""
    wave, separation_m = air or surface, line.antenna_separation_m
    if wave is None:
        stated_m = (header_m or np.nan_to_num(separation_m)) if given_m is None else given_m
        if not stated_m >= 0:
            raise FirnlineError(
                "its first offset is unknown, and it has no direct wave to measure it by. Set "
                "{FIRST_OFFSET}."
            )
        return FirstOffset(stated_m)
    speed_m_ns = span_m / wave.moveout_ns
    timed = FirstOffset(speed_m_ns * (wave.first_ns + line.twtt_ns[0]), speed_m_ns * cycle_ns / 2)
    met = _meeting(air, surface, span_m, cycle_ns) if air and surface else None
    measured = met or timed
    found = worded(
        "the direct waves put the first offset at {:.1f} ± {:.1f} m",
        [measured.offset_m, measured.sd_m],
    )

    def fits(stated_m: float) -> bool:
        # One wave alone cannot tell a late time zero from a long offset, but it cannot be early.
        miss_m = stated_m - measured.offset_m
        return (abs(miss_m) if met else miss_m) <= 3 * measured.sd_m

    def is_timely(stated_m: float) -> bool:
        return abs(stated_m - timed.offset_m) <= _ZERO_CYCLES * cycle_ns * speed_m_ns

    if given_m is not None:
        if not fits(given_m):
            warn("{FIRST_OFFSET} is {:g} m, but {}.", [given_m, found])
        return FirstOffset(given_m, 0.0, not met or fits(given_m) or given_m > met.offset_m)
    # Antennas cannot stand in one place, nor so far apart that the pulse arrives before it left.
    farthest_m = max(timed.offset_m, measured.offset_m) + 3 * max(timed.sd_m, measured.sd_m)
    stated = [own for own in (header_m, separation_m) if 0 < own <= farthest_m]
    position = (
        worded("first position, {:g} m, is", [header_m])
        if np.isfinite(header_m)
        else "header gives"
    )
    if not stated:
        if header_m == 0 and fits(0.0) and (met or is_timely(0.0)):
            return FirstOffset(0.0, measured.sd_m)
        used_m = max(measured.offset_m, 0.0)
        warn(
            "The {} no offset: {}. {:.2f} m was used. Set {FIRST_OFFSET} if you know it.",
            [position, found, used_m],
        )
        return FirstOffset(used_m, measured.sd_m)
    stated_m, sd_m = next(filter(fits, stated), stated[0]), 0.0
    if stated_m != header_m:
        sd_m = min(measured.sd_m, stated_m / 2) / 2
        if header_m != 0:
            warn(
                "The {} no offset: {}. {:.2f} m was used, the antenna separation. Set "
                "{FIRST_OFFSET} if you know it.",
                [position, found, stated_m],
            )
    if fits(stated_m):
        return FirstOffset(stated_m, sd_m)
    if met and is_timely(stated_m):
        warn(
            "A slower wave meets the air wave as if the first offset were {:.1f} m. The header's "
            "{:g} m was kept, since its time zero agrees, and that wave was taken for a shallow "
            "reflection. If it is the surface wave, set {FIRST_OFFSET}.",
            [met.offset_m, stated_m],
        )
        return FirstOffset(stated_m, sd_m, is_direct=False)
    warn(
        "The header's first offset is {:g} m, but {}. The header's was kept, and the errors "
        "widened. Set {FIRST_OFFSET} if you know it.",
        [stated_m, found],
    )
    return FirstOffset(stated_m, abs(stated_m - measured.offset_m))
