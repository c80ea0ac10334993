"""Carry a person's edits from one processing of a line to another."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..constants import HAND, MENDED, SEED
from ..numerics import runs
from ..radar.processing import period_ns
from ..radar.radargram import Radargram
from .hand_edits import HAND_CYCLES, Horizon
from .timing import time_crests

TO_REVIEW = 0.4  # the confidence of an edit that nobody has seen in its new place
_REACH_CYCLES = 0.75  # beyond this lies the next echo
_ABOVE_CYCLES, _STANDS_OUT = 3.0, 2.0  # an echo is so many times louder than the ice just above
_NEAR_TRACES = 15
_SLIGHT = 0.03  # of the velocity: within its usual error
_STEEPEST_SINE = 0.87  # of 60°: a steeper stroke is a leap between echoes


def places_among(wanted: np.ndarray, along: np.ndarray, trace: np.ndarray) -> np.ndarray:
    """The fractional trace at which a measure `along` a line has each wanted value.

    NaN where that is unknown, or more than a trace beyond the line's ends.
    """
    known = np.isfinite(along + trace)
    along, first = np.unique(along[known], return_index=True)
    if len(along) < 2:
        return np.full(len(wanted), np.nan)
    low, high = 2 * along[[0, -1]] - along[[1, -2]]
    found = np.interp(wanted, along, trace[known][first]).round(2)
    return np.where((wanted >= low) & (wanted <= high), found, np.nan)


def resampled(
    edits: Horizon, trace: np.ndarray, place: np.ndarray, count: int
) -> tuple[Horizon, np.ndarray]:
    """Edits that were on these traces, and now lie at fractional places on a line of `count`.

    A stroke stays unbroken, and a seed one trace. It also gives the edit that each trace is from.
    """
    order, every = np.argsort(place, kind="stable"), np.arange(count)
    place, at = place[order], np.round(place[order]).astype(int).clip(0, count - 1)
    is_joined = np.r_[False, np.abs(np.diff(trace[order])) == 1, False]
    between = is_joined[np.searchsorted(place, every, "right")]
    source = np.round(np.interp(every, place, np.arange(len(place)))).astype(int)
    seeds = np.flatnonzero(edits.origin[order] == SEED)
    source[at[seeds]] = seeds
    source, covered = order[source], between | np.isin(every, at)

    found = Horizon.empty(count)
    for name, column in vars(found).items():
        column[covered] = getattr(edits, name)[source[covered]]
    sloped_ns = np.interp(every, place, edits.twtt_ns[order])
    np.copyto(found.twtt_ns, sloped_ns, where=between & np.isfinite(sloped_ns + found.twtt_ns))
    found.origin[(found.origin == SEED) & ~np.isin(every, at[seeds])] = MENDED
    return found, source


def _velocity_m_ns(migration: str) -> float:
    """That at depth; zero for no migration, and NaN for one that does not say."""
    stated = re.search(r"([\d.]+) m/µs", migration)
    return float(stated[1]) / 1000 if stated else np.nan if migration else 0.0


def _remigrated_ns(line: Radargram, twtt_ns: np.ndarray, migration: str) -> np.ndarray:
    """Where a plane echo of slope p goes: t / √(1 − p² (v² − v₀²) / 4), with t below the air."""
    in_ice_ns, slope = twtt_ns - line.air_ns, np.zeros(len(twtt_ns))
    for start, stop in runs(np.isfinite(twtt_ns)).tolist():
        if stop - start > 2:
            along = np.gradient(in_ice_ns[start:stop]) / line.spacing_m
            slope[start:stop] = uniform_filter1d(along, _NEAR_TRACES, mode="nearest")
    gain = _velocity_m_ns(line.migration) ** 2 - _velocity_m_ns(migration) ** 2
    sine2 = np.minimum(np.nan_to_num(slope**2 * gain / 4), _STEEPEST_SINE**2)
    return line.air_ns + in_ice_ns / np.sqrt(1 - sine2)


def snapped(line: Radargram, edits: Horizon, migration: str) -> Horizon:
    """Edits that were made under another `migration`, on the echoes of this line.

    Those that have moved, or have no echo, are left to review. After a slight change of velocity,
    what was drawn by hand needs no echo.
    """
    timed, cycle_ns = np.isfinite(edits.twtt_ns), period_ns(line)
    if not timed.any():
        return edits
    rough_ns = _remigrated_ns(line, edits.twtt_ns, migration)
    whole_ns = np.interp(np.arange(len(timed)), edits.picked, rough_ns[timed])
    sought = {"echo": whole_ns, "above": whole_ns - _ABOVE_CYCLES * cycle_ns}
    crests = time_crests(line, sought, cycle_ns, _REACH_CYCLES * cycle_ns)
    echo, above = (
        uniform_filter1d(np.abs(crest.signal) * timed, _NEAR_TRACES) for crest in crests.values()
    )
    has_echo = timed & (echo > _STANDS_OUT * above)
    twtt_ns = np.where(has_echo, crests["echo"].twtt_ns, rough_ns)
    has_moved = np.abs(twtt_ns - edits.twtt_ns) > HAND_CYCLES * cycle_ns
    new_m_ns, old_m_ns = _velocity_m_ns(line.migration), _velocity_m_ns(migration)
    stands = (edits.origin == HAND) & (abs(new_m_ns - old_m_ns) < _SLIGHT * new_m_ns)
    in_doubt = has_moved | (timed & ~has_echo & ~stands)
    confidence = np.where(in_doubt, np.fmin(edits.confidence, TO_REVIEW), edits.confidence)
    return replace(edits, twtt_ns=twtt_ns, confidence=confidence)
