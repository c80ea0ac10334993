"""The picks that a person made, carried over to a fresh run of the tracker."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...formats import schemas
from ...formats.columns.pick_table import PickTable
from ...formats.columns.picks import of_another_recording, pick_fields, pop_points
from ...formats.crs import transform
from ...formats.vector import read_shapes
from ...geophysics.constants import CONFIDENT
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, silenced, warn
from ...geophysics.numerics import members, runs
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking import carrying
from ...geophysics.tracking.hand_edits import Horizon, surface_ns_at
from ...geophysics.tracking.picks import Picks
from ...geophysics.wording import first_few
from ..core.results import Layer
from ..core.traverse import read_traverse


def _places(
    edits: PickTable, trace: np.ndarray, raw_trace: np.ndarray, distance_m: np.ndarray
) -> np.ndarray:
    """Among these traces, by the recorded trace. Those of older releases go by their distance."""
    by_trace = carrying.places_among(edits.raw_trace, raw_trace, trace)
    by_distance = carrying.places_among(edits.distance_m, distance_m, trace)
    return np.where(
        np.isfinite(edits.raw_trace) & np.isfinite(raw_trace).any(), by_trace, by_distance
    )


def _on(line: Radargram, edits: PickTable) -> np.ndarray:
    """Each edit's fractional trace on the line; NaN if it has none."""
    trace = np.arange(len(line.amplitude), dtype=float)
    is_same = np.isin(edits.radargram_id, ("", line.identity)) & np.isin(edits.trace, trace)
    place = np.where(is_same, edits.trace, _places(edits, trace, line.raw_traces, line.distance_m))
    return np.where(of_another_recording(edits, line.recording), np.nan, place)


def _tell_of_review(line: Radargram, name: str, before: Horizon, after: Horizon) -> None:
    if (moved := (after.confidence < CONFIDENT) & ~(before.confidence < CONFIDENT)).any():
        spans = [f"{a}–{b - 1}" for a, b in runs(moved).tolist()]
        warn(
            "{}: {} edited picks of {} have moved with the echoes, on traces {}. They count as "
            "doubtful until you accept them in the dock.",
            [line.name, moved.sum(), name, first_few(spans)],
        )


def _carried(line: Radargram, name: str, edits: PickTable, place: np.ndarray, crs: str) -> Layer:
    """One horizon's edits, with all that follows from the line worked out anew."""
    count, is_same = len(line.amplitude), np.isin(edits.radargram_id, ("", line.identity))
    shift_ns = edits.time_zero_ns - np.interp(place, np.arange(count), line.zeros_ns)
    is_exact = np.isfinite(shift_ns) & (edits.migration == line.migration)
    if line.drift_ns is not None and np.ptp(edits.time_zero_ns) > 0:  # both followed its drift
        shift_ns[:] = np.median(shift_ns)
    twtt_ns = edits.twtt_ns + np.where(is_same, 0, np.nan_to_num(shift_ns))
    before = Horizon(twtt_ns, edits.twtt_sd_ns, edits.confidence, edits.origin)
    found, source = carrying.resampled(before, edits.trace, place, count)
    if not np.all(is_same | is_exact):
        migration = edits.migration[0] or "yes" * bool(edits.migrated[0])
        before, found = found, carrying.snapped(line, found, migration)
        _tell_of_review(line, name, before, found)

    trace = np.flatnonzero(found.origin != "")
    times = found.twtt_ns[trace], found.twtt_sd_ns[trace], found.confidence[trace]
    echo = edits.power_db[source[trace]], edits.polarity[source[trace]]
    columns = pick_fields(line, name, Picks(trace, *times, surface_ns_at(line, trace), *echo))
    columns["origin"] = found.origin[trace]
    points = pop_points(columns, crs)
    return Layer.of(schemas.PICKS, columns, points, crs)


def _keys(*columns: np.ndarray) -> list[tuple[object, ...]]:
    return list(zip(*(column.tolist() for column in columns)))


def with_edits(picks: Layer, edited: PickTable, lines: Sequence[Radargram]) -> Layer:
    """The edits take the place of the tracker's picks on their traces.

    Those on lines that are not given stay as they are.
    """
    edited = edited.take(edited.by_hand)
    if not len(edited):
        return picks
    others = edited.take(~np.isin(edited.line, [line.name for line in lines]))
    columns = {name: getattr(others, name) for name in schemas.PICKS.fields.split()}
    points = transform(others.points, others.crs, picks.crs)
    parts = [Layer.of(schemas.PICKS, columns, points, picks.crs)]
    for line in lines:
        edits = edited.take(edited.line == line.name)
        place = _on(line, edits)
        if (orphans := np.isnan(place)).any():
            warn(
                "{} edits of {} were left out: {} no longer has their traces, is another "
                "recording, or has another sample interval.",
                [orphans.sum(), edited.source, line.name],
            )
        edits, place = edits.take(~orphans), place[~orphans]
        parts += [
            _carried(line, name, edits.take(rows), place[rows], picks.crs)
            for name, rows in members(edits.horizon).items()
        ]
    kept, key = Layer.joined(parts), ("line", "horizon", "trace")
    taken = set(_keys(*(kept[name] for name in key)))
    free = np.array([edit not in taken for edit in _keys(*(picks[n] for n in key))], dtype=bool)
    note("{} picks and erasures made by hand were kept from {}.", [len(kept), edited.source])
    both = Layer.joined([picks.take(free), kept])
    names = (np.unique(both[n].astype(str), return_inverse=True)[1] for n in ("horizon", "line"))
    return both.take(np.lexsort([both["trace"], *names]))


def carried_into(edits: PickTable, fresh: PickTable) -> np.ndarray:
    """Which edits stand among the `fresh` picks too, there on another processing of their line."""
    found, made = np.zeros(len(edits), dtype=bool), fresh.take(fresh.by_hand)
    taken = set(_keys(made.line, made.horizon, made.trace))
    for name, rows in members(edits.line).items():
        old, new = edits.take(rows), fresh.take(fresh.line == name)
        if len(new):
            place = _places(old, new.trace, new.raw_trace, new.distance_m)
            is_taken = [
                [key in taken for key in _keys(old.line, old.horizon, side(place))]
                for side in (np.floor, np.ceil)
            ]
            is_redone = ~np.isin(old.radargram_id, new.radargram_id)
            found[rows] = (
                np.any(is_taken, axis=0) & is_redone & ~of_another_recording(old, new.recording[0])
            )
    return found


def _is_within(old: Radargram, new: Radargram) -> bool:
    """Whether the new line has all the recorded traces of the old, as far as either says."""
    is_other = old.recording and new.recording and old.recording != new.recording
    ends, raw = old.raw_traces[[0, -1]], new.raw_traces
    place = carrying.places_among(ends, raw, np.arange(len(raw)))
    return not is_other and bool(np.isfinite(place).all() or np.isnan(ends + raw[0]).any())


def _is_unchanged(old: Radargram, new: Radargram) -> bool:
    before, after = ([line.longitude, line.latitude, line.elevation_m] for line in (old, new))
    return old.identity == new.identity and np.array_equal(before, after, equal_nan=True)


def warn_of_changes(survey: str, old: Sequence[Radargram], new: Sequence[Radargram]) -> None:
    """What replacing the lines of a survey means for the picks that were made on them."""
    fresh = {line.name: line for line in new}
    lost = [
        line.name
        for line in old
        if line.name not in fresh or not _is_within(line, fresh[line.name])
    ]
    changed = [
        line.name
        for line in old
        if line.name not in lost and not _is_unchanged(line, fresh[line.name])
    ]
    if lost:
        warn(
            "In {}, these lines go, lose traces or become other recordings, so picks on them may "
            "belong to no line: {}. To keep them, cancel and choose another output.",
            [survey, first_few(lost)],
        )
    if changed:
        warn(
            "The positions or the echoes of these lines in {} change: {}. If they have picks, run "
            "{track_horizons} into their file again. It carries your edits across.",
            [survey, first_few(changed)],
        )


def warn_of_replacing(survey: Path, lines: Sequence[Radargram]) -> None:
    """If the file is a whole survey. Its picks stay as they are until they are tracked again."""
    with suppress(FirnlineError):
        with silenced():
            old = read_traverse(read_shapes(survey))[0]
        warn_of_changes(survey.name, old.lines, lines)
