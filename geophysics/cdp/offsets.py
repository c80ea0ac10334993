"""A gather's offsets: the reading of the header that the direct waves bear out best.

Each reading has a cost, which is minus the logarithm of its odds: so much for being unusual, and
half the square of each witness's miss in errors. The cheapest is taken.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..constants import LIGHT_M_NS
from ..errors import FirnlineError
from ..feedback import warn
from ..radar.radargram import Radargram
from ..wording import worded
from .direct_waves import Arrival

T = TypeVar("T")
_SDS = 3  # a witness that misses by more contradicts a reading
_CONTRADICTED = _SDS**2 / 2  # the cost of disbelieving one witness
_SECOND_CHOICE = 1.0  # positions that are half the offsets, or a separation for the first offset
_UNEXPLAINED = _CONTRADICTED  # more, where nothing says why the witness is wrong
_LAST_RESORT = 20.0  # what is stated gives way only if it is impossible
# An air wave that is late by less than both of these shows a drift of time zero, and no wrong step.
_MOST_DRIFT_NS, _MOST_DRIFT_SHARE = 8.0, 0.08
_TILT_CYCLES = 0.25  # the pulse changes shape over the first wavelengths, which tilts its line
_ZERO_CYCLES = 0.6  # a header's time zero is at the pulse's onset, and ours at its peak
_SAME_PHASE = 0.25  # the sine of the angle within which two pulses have one shape
_MOVEOUT_SD_CYCLES = 0.05  # an air wave changes its shape along the gather
_ALIKE_SD_CYCLES, _UNLIKE_SD_CYCLES = 0.02, 0.2  # of the time between two pulses' peaks


def _miss(apart: float, sd: float) -> float:
    return 0.5 * (apart / sd) ** 2


def _cheapest(readings: Iterable[tuple[float, T, str]]) -> T:
    """Of readings with their cost and their warning, if any."""
    _, reading, warning = min(readings, key=lambda one: np.nan_to_num(one[0], nan=np.inf))
    if warning:
        warn("{}", [warning])
    return reading


@dataclass(frozen=True)
class Span:
    """The last offset less the first, its relative error, and the factor on header positions.

    `drift_ns` is how much later time zero is on the last trace than on the first, if that is known.
    """

    length_m: float
    scale_sd: float
    factor: float
    drift_ns: float = np.nan


def _spans(
    air: Arrival, cycle_ns: float, header_m: float, given_m: float | None
) -> Iterator[tuple[float, Span, str]]:
    most_ns = max(min(_MOST_DRIFT_NS, _MOST_DRIFT_SHARE * air.moveout_ns), _TILT_CYCLES * cycle_ns)

    def drifting(length_m: float, cost: float = 0.0) -> tuple[float, Span]:
        drift_ns = air.moveout_ns - length_m / LIGHT_M_NS
        cost += _miss(drift_ns, most_ns / _SDS + air.moveout_sd_ns)
        return cost, Span(length_m, 0.0, length_m / header_m, drift_ns)

    yield *drifting(given_m or header_m), ""
    if given_m:
        warning = worded(
            "With {OFFSET_STEP} as given, the air wave would travel at {:.0f} m/µs, not 300. "
            "Check the step.",
            [1000 * given_m / air.moveout_ns],
        )
        yield _CONTRADICTED, Span(given_m, 0.0, given_m / header_m), warning
        return
    warning = worded(
        "The air wave shows that the header's positions are half the offsets, so they were doubled."
    )
    yield *drifting(2 * header_m, _SECOND_CHOICE), warning
    measured_m = LIGHT_M_NS * air.moveout_ns
    warning = worded(
        "The offsets span {:.2f} m by the air wave, and {} by the header. The air wave's was "
        "used; set {OFFSET_STEP} if you know it.",
        [measured_m, f"{header_m:.2f} m" if header_m > 0 else "none"],
    )
    scale_sd = float(np.hypot(air.moveout_sd_ns, _MOVEOUT_SD_CYCLES * cycle_ns)) / air.moveout_ns
    yield _CONTRADICTED, Span(measured_m, scale_sd, measured_m / header_m), warning


def span_of(air: Arrival | None, cycle_ns: float, header_m: float, given_m: float | None) -> Span:
    """The span as it is given, as the header has it, twice that, or as the air wave measures it."""
    if air:
        return _cheapest(_spans(air, cycle_ns, header_m, given_m))
    if not (given_m or header_m) > 0:
        raise FirnlineError(
            "it has no positions, and no air wave to measure them by. Set {OFFSET_STEP} and "
            "{FIRST_OFFSET}."
        )
    warn("No air wave was found, so offsets and time zero could not be checked against it.")
    return Span(given_m or header_m, 0.0, given_m / header_m if given_m else 1.0)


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
        [
            air.first_sd_ns,
            surface.first_sd_ns,
            (_ALIKE_SD_CYCLES if alike else _UNLIKE_SD_CYCLES) * cycle_ns,
        ]
    )
    apart_ns = surface.first_ns - air.first_ns
    return FirstOffset(apart_ns * metres_per_ns, float(sd_ns * metres_per_ns))


@dataclass(frozen=True)
class _Witnesses:
    """The first offset by the header's time zero, to half a cycle; and by two waves' meeting."""

    timed: FirstOffset
    met: FirstOffset | None

    @property
    def best(self) -> FirstOffset:
        return self.met or self.timed

    @property
    def finding(self) -> str:
        found = [self.best.offset_m, self.best.sd_m]
        return worded("the direct waves put the first offset at {:.1f} ± {:.1f} m", found)

    def against(self, offset_m: float) -> float:
        """One wave alone cannot tell a late time zero from a long offset, but it is never early."""
        apart_m = offset_m - self.best.offset_m
        return _miss(apart_m if self.met else max(apart_m, 0), self.best.sd_m)

    def untimely(self, offset_m: float) -> float:
        return _miss(offset_m - self.timed.offset_m, 2 * _ZERO_CYCLES * self.timed.sd_m / _SDS)

    def is_possible(self, offset_m: float) -> bool:
        """Antennas cannot stand in one place, nor so far apart that a pulse arrives too soon."""
        farthest_m = max(self.timed.offset_m, self.best.offset_m)
        return 0 < offset_m <= farthest_m + _SDS * max(self.timed.sd_m, self.best.sd_m)


def _first_offsets(
    seen: _Witnesses, header_m: float, separation_m: float
) -> Iterator[tuple[float, FirstOffset, str]]:
    best, position = seen.best, worded("first position, {:g} m, is", [header_m])

    def instead(used_m: float, what: str = "") -> str:
        return worded(
            "The {} no offset: {}. {:.2f} m was used{}. Set {FIRST_OFFSET} if you know it.",
            [position if np.isfinite(header_m) else "header gives", seen.finding, used_m, what],
        )

    apart = FirstOffset(separation_m, min(best.sd_m, separation_m / 2) / 2)
    unusual = instead(separation_m, worded(", the antenna separation")) if header_m else ""
    for cost, stated, warning in ((0, FirstOffset(header_m), ""), (_SECOND_CHOICE, apart, unusual)):
        if not seen.is_possible(stated_m := stated.offset_m):
            continue
        yield cost + seen.against(stated_m), stated, warning
        if seen.met:
            warning = worded(
                "A slower wave meets the air wave as if the first offset were {:.1f} m. The "
                "header's {:g} m was kept, since its time zero agrees, and that wave was taken for "
                "a shallow reflection. If it is the surface wave, set {FIRST_OFFSET}.",
                [best.offset_m, stated_m],
            )
            reflected = FirstOffset(stated_m, stated.sd_m, is_direct=False)
            yield cost + _CONTRADICTED + seen.untimely(stated_m), reflected, warning
        warning = worded(
            "The header's first offset is {:g} m, but {}. The header's was kept, and the errors "
            "widened. Set {FIRST_OFFSET} if you know it.",
            [stated_m, seen.finding],
        )
        widened = FirstOffset(stated_m, abs(stated_m - best.offset_m))
        yield cost + _CONTRADICTED + _UNEXPLAINED * bool(seen.met), widened, warning
    if header_m == 0:  # which may only count from the first trace
        miss = seen.against(0) if seen.met else seen.untimely(0)
        yield _LAST_RESORT - _CONTRADICTED + miss, FirstOffset(0.0, best.sd_m), ""
    measured_m = max(best.offset_m, 0.0)
    yield _LAST_RESORT, FirstOffset(measured_m, best.sd_m), instead(measured_m)


def first_offset(
    line: Radargram,
    cycle_ns: float,
    air: Arrival | None,
    surface: Arrival | None,
    span_m: float,
    header_m: float,
    given_m: float | None,
) -> FirstOffset:
    """As given; or else the header's first position, `header_m`, its antenna separation, or what
    the direct waves measure.
    """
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
    seen = _Witnesses(timed, _meeting(air, surface, span_m, cycle_ns) if air and surface else None)
    if given_m is None:
        return _cheapest(_first_offsets(seen, header_m, separation_m))
    if contradicted := seen.against(given_m) > _CONTRADICTED:
        warn("{FIRST_OFFSET} is {:g} m, but {}.", [given_m, seen.finding])
    return FirstOffset(given_m, 0.0, not (contradicted and given_m < seen.best.offset_m))
