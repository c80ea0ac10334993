"""A gather that comes as picked times, without its traces."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..constants import LIGHT_M_NS, LIGHT_M_US, WATER_VELOCITY_M_US
from ..errors import FirnlineError
from ..feedback import note, warn
from ..firn.ice import Ice
from .layering import Layering, find_layering, possible_medium, surface_layering
from .reflections import Reflections, moveout_terms
from .spread import AIR_SPEEDS, EXACT, UNCHECKED_DRIFT_NS, Setup, Spread, delay_errors_ns

AIR, SURFACE = "air", "surface"
MIN_OFFSETS = 3
_THROUGH_ZERO = 0.1  # of its moveout: a direct wave passes this near time zero at zero offset
_LEAST_SD_NS = 0.05  # no time is picked better than this
_USUAL_SD_NS = 0.5  # taken where there are too few picks to scatter
_UNNAMED_AIR = 0.05  # an event that is not called the air wave must be this near light's speed
_WATER_INDEX = 9  # no radio wave is slower than in water


@dataclass(frozen=True)
class PickedTimes:
    """`twtt_ns` is indexed by event and offset, with NaN where there is no pick.

    The offsets increase. The direct waves are the events named `AIR` and `SURFACE`.
    """

    name: str
    events: list[str]
    offset_m: np.ndarray
    twtt_ns: np.ndarray
    longitude: float = np.nan
    latitude: float = np.nan


@dataclass(frozen=True)
class PickedAnalysis:
    """`events` names the reflections, and `twtt_ns` has their times less each `delay_ns`."""

    times: PickedTimes
    spread: Spread
    delay_ns: np.ndarray
    events: list[str]
    twtt_ns: np.ndarray
    layering: Layering


def _line(offset_m: np.ndarray, time_ns: np.ndarray) -> tuple[float, float, np.ndarray]:
    """Slowness in ns/m, the time at zero offset, and the misfits."""
    picked = np.isfinite(time_ns)
    slowness, zero_ns = np.polyfit(offset_m[picked], time_ns[picked], 1)
    return slowness, zero_ns, time_ns - zero_ns - slowness * offset_m


def _curve(offset_m: np.ndarray, time_ns: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The terms of `moveout_terms`, their errors for an error of 1 ns a pick, and the misfits."""
    picked, misfit_ns = np.isfinite(time_ns), np.full(len(time_ns), np.nan)
    arrival_ns = np.maximum(time_ns[picked], _LEAST_SD_NS)
    basis, fitting = moveout_terms(offset_m[picked], arrival_ns)
    terms = fitting @ arrival_ns**2
    misfit_ns[picked] = arrival_ns - np.sqrt(np.abs(basis @ terms))
    return terms, np.linalg.norm(fitting * 2 * arrival_ns, axis=1), misfit_ns


def _scatter_ns(misfit_ns: np.ndarray, fitted: int) -> float:
    """With `fitted` terms. The usual error counts as one more misfit where there are few."""
    free = int(np.isfinite(misfit_ns).sum()) - fitted
    usual = float(free < MIN_OFFSETS)
    variance = (np.nansum(misfit_ns**2) + usual * _USUAL_SD_NS**2) / (max(free, 0) + usual)
    return max(float(np.sqrt(variance)), _LEAST_SD_NS)


def _air_wave(offset_m: np.ndarray, events: dict[str, np.ndarray]) -> str | None:
    """The event of that name, or else a first one that travels at the speed of light."""
    name = AIR if AIR in events else min(events, key=lambda event: np.nanmin(events[event]))
    slowness, _, misfit_ns = _line(offset_m, events[name])
    speed = 1 / (slowness * LIGHT_M_NS)
    if name == AIR and not AIR_SPEEDS[0] < speed < AIR_SPEEDS[1]:
        raise FirnlineError(
            "its air wave would travel at {:.0f} m/µs, not 300. Check the units, and that the "
            "offsets are between the antennas, not from their midpoint.",
            [speed * LIGHT_M_US],
        )
    straight = np.nanmax(np.abs(misfit_ns)) < _THROUGH_ZERO * slowness * np.ptp(offset_m) / 2
    if name != AIR and (name == SURFACE or not (straight and abs(speed - 1) < _UNNAMED_AIR)):
        return None
    if name != AIR:
        note("'{}' comes first and travels at the speed of light, so it is the air wave.", [name])
    return name


def _delays_ns(offset_m: np.ndarray, air_ns: np.ndarray, others: list[np.ndarray]) -> np.ndarray:
    """A steady drift, and as much of each channel's own delay as smooths the other events.

    The rest of it is the noise in the air wave's picks.
    """
    slope, zero_ns, residual_ns = _line(offset_m, air_ns - offset_m / LIGHT_M_NS)
    steady_ns, residual_ns = zero_ns + slope * offset_m, np.nan_to_num(residual_ns)
    before, after = (
        np.nan_to_num([_curve(offset_m, time_ns - delay_ns)[2] for time_ns in others])
        for delay_ns in (steady_ns, steady_ns + residual_ns)
    )
    change = np.sum((before - after) ** 2)
    share = np.sum(before * (before - after)) / change if change > _LEAST_SD_NS**2 else 1.0
    return steady_ns + np.clip(share, 0, 1) * residual_ns


def _surface_wave(offset_m: np.ndarray, events: dict[str, np.ndarray]) -> str | None:
    """The event of that name, or else a first one that is a straight line through time zero."""
    if SURFACE in events or not events:
        return SURFACE if events else None
    name = min(events, key=lambda event: np.nanmin(events[event]))
    slowness, zero_ns, misfit_ns = _line(offset_m, events[name])
    reach_ns = _THROUGH_ZERO * slowness * np.ptp(offset_m) / 2
    if max(abs(zero_ns), np.nanmax(np.abs(misfit_ns))) > reach_ns:
        return None
    note("'{}' is a straight line through time zero, so it is the surface wave.", [name])
    return name


def _surface_velocity(offset_m: np.ndarray, time_ns: np.ndarray) -> tuple[float, float]:
    slowness, _, misfit_ns = _line(offset_m, time_ns)
    if not 1 / LIGHT_M_NS < slowness < _WATER_INDEX / LIGHT_M_NS:
        raise FirnlineError(
            "its surface wave would travel at {:.3g} m/µs. Check the units of the offsets and the "
            "times.",
            [1000 / slowness],
        )
    lever_m = np.std(offset_m[np.isfinite(time_ns)]) * np.sqrt(np.isfinite(time_ns).sum())
    return 1000 / slowness, 1000 * _scatter_ns(misfit_ns, 2) / lever_m / slowness**2


def _reflections(
    offset_m: np.ndarray, events: dict[str, np.ndarray]
) -> tuple[list[str], Reflections, float]:
    """In order of time; and the error of a channel, from the misfits that all events share."""
    fits = {name: _curve(offset_m, time_ns) for name, time_ns in events.items()}
    if odd := [name for name, (terms, *_) in fits.items() if not min(terms[:2]) > 0]:
        warn("The times of {} lie on no hyperbola, and were left out.", [", ".join(odd)])
    names = sorted(fits.keys() - set(odd), key=lambda name: fits[name][0][0])
    misfit_ns = np.array([fits[name][2] for name in names]).reshape(-1, len(offset_m))
    shared = np.isfinite(misfit_ns).sum(axis=0) >= MIN_OFFSETS
    common_ns = np.zeros(len(offset_m))
    common_ns[shared] = np.nanmedian(misfit_ns[:, shared], axis=0) if shared.any() else 0
    rows = []
    for name, residual_ns in zip(names, misfit_ns - common_ns):
        (zero2, slowness2, bend_ns), sds, _ = fits[name]
        sds, zero_ns, velocity = (
            sds * _scatter_ns(residual_ns, 3),
            np.sqrt(zero2),
            1000 / slowness2**0.5,
        )
        zero_sd_ns, velocity_sd = sds[0] / (2 * zero_ns), velocity * sds[1] / (2 * slowness2)
        reach_m = offset_m[np.isfinite(residual_ns)].max()
        rows.append([zero_ns, zero_sd_ns, velocity, velocity_sd, reach_m, bend_ns, sds[2], np.nan])
    picks = Reflections(*np.array(rows).reshape(-1, len(fields(Reflections))).T)
    distinct = np.diff(picks.twtt_ns, prepend=0) > 0
    channel_sd_ns = _scatter_ns(common_ns[shared], 3) if shared.sum() > MIN_OFFSETS else 0.0
    return (
        [n for n, is_distinct in zip(names, distinct) if is_distinct],
        picks.take(distinct),
        channel_sd_ns,
    )


def analyse_picked(
    times: PickedTimes,
    medium: str,
    prior: Ice,
    law: str,
    zero_ns: float | None = None,
    setup: Setup = EXACT,
) -> PickedAnalysis:
    """`zero_ns` is when the pulse left. By default the air wave tells that, or else it is at 0."""
    offset_m, enough = times.offset_m, np.isfinite(times.twtt_ns).sum(axis=1) >= MIN_OFFSETS
    events = {
        name: event_ns for name, event_ns, ok in zip(times.events, times.twtt_ns, enough) if ok
    }
    if not events:
        raise FirnlineError("no event has times at {} offsets or more. Pick more.", [MIN_OFFSETS])
    if few := [name for name in times.events if name not in events]:
        warn("{}: with times at fewer than {} offsets, left out.", [", ".join(few), MIN_OFFSETS])
    delay_ns = np.full(len(offset_m), zero_ns or 0.0)
    zero_sd_ns, drift_sd_ns = _USUAL_SD_NS, UNCHECKED_DRIFT_NS
    if air := _air_wave(offset_m, events):
        air_ns = events.pop(air)
        delay_ns = _delays_ns(offset_m, air_ns, list(events.values()))
        drift_sd_ns = float(np.hypot(_LEAST_SD_NS, setup.false_drift_ns(offset_m)))
        delay_ns += 0 if zero_ns is None else zero_ns - delay_ns.mean()
    else:
        warn("There is no air wave among the events, so time zero and its drift are unchecked.")
    events = {name: time_ns - delay_ns for name, time_ns in events.items()}
    surface = np.nan, np.nan
    if name := _surface_wave(offset_m, events):
        surface_ns = events.pop(name)
        velocity, sd_m_us = _surface_velocity(offset_m, surface_ns)
        surface = velocity, float(np.hypot(sd_m_us, velocity * setup.velocity_sd))
        # It should pass through time zero, and shows how well that is known.
        zero_sd_ns = max(zero_sd_ns, abs(_line(offset_m, surface_ns)[1]))
    names, picks, channel_sd_ns = _reflections(offset_m, events)
    errors_ns = delay_errors_ns(drift_sd_ns, channel_sd_ns, len(offset_m))
    spread = Spread(offset_m, zero_sd_ns, 0.0, 0.0, errors_ns, *surface, setup)
    twtt_ns = np.array([events[name] for name in names]).reshape(-1, len(offset_m))
    if not names and np.isnan(surface[0]):
        raise FirnlineError("it has no reflection and no surface wave. Check the events' names.")
    if not names:
        layering = surface_layering(spread, picks)
    elif (
        not WATER_VELOCITY_M_US < (usual_m_us := float(np.median(picks.velocity_m_us))) < LIGHT_M_US
    ):
        raise FirnlineError(
            "its reflections would travel at {:.3g} m/µs. Check the units of the offsets and the "
            "times.",
            [usual_m_us],
        )
    else:
        medium = possible_medium(medium, np.fmin(surface[0], usual_m_us))
        offsets_m = [offset_m[np.isfinite(event_ns)] for event_ns in twtt_ns]
        layering = find_layering(spread, picks, medium, prior, law, offsets_m)
    return PickedAnalysis(times, spread, delay_ns, names, twtt_ns, layering)
