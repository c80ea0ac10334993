"""Picks and seeds as table columns."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...geophysics.constants import ERASED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.geodesy import to_geocentric
from ...geophysics.numerics import members
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.picks import Picks
from ...geophysics.tracking.seeds import Seeds
from ...geophysics.wording import worded
from ..crs import WGS84, transform
from ..timestamps import dates_of
from . import quantities as q
from .pick_table import PickTable
from .table import Table

ON_LINES = (q.LINE, q.TRACE, q.DISTANCE)  # what places a pick on a radargram
_SEED_REACH_M = 100.0
_UNPLACED = "It needs a line with its trace or distance_m, or a point within {:g} m of a line."


def pick_fields(line: Radargram, horizon: str, picks: Picks) -> dict[str, np.ndarray]:
    count = len(picks.trace)
    surface_ns, power_db, polarity = (
        np.full(count, np.nan) if column is None else column
        for column in (picks.surface_twtt_ns, picks.power_db, picks.polarity)
    )
    texts = {
        "line": line.name,
        "horizon": horizon,
        "radargram_id": line.identity,
        "recording": line.recording or None,
        "migration": line.migration or None,
        "height_datum": line.height_datum or None,
    }
    return {
        **{name: np.full(count, text, dtype=object) for name, text in texts.items()},
        "trace": picks.trace,
        "distance_m": line.distance_m[picks.trace],
        "twtt_ns": picks.twtt_ns,
        "twtt_sd_ns": picks.twtt_sd_ns,
        "confidence": picks.confidence,
        "surface_elevation_m": line.ice_surface_m(picks.trace, np.nan_to_num(surface_ns)),
        "antenna_separation_m": np.full(count, line.antenna_separation_m),
        "surface_twtt_ns": surface_ns,
        "power_db": power_db,
        "polarity": polarity,
        "migrated": np.full(count, int(line.had("migration"))),
        "raw_trace": line.raw_traces[picks.trace].round(2),
        "time_zero_ns": line.zeros_ns[picks.trace].round(3),
        "date": dates_of(line.time_s[picks.trace]),
        "longitude": line.longitude[picks.trace],
        "latitude": line.latitude[picks.trace],
    }


def pop_points(columns: dict[str, np.ndarray], crs: str) -> np.ndarray:
    """Takes the positions out of `pick_fields`, as points. An erased pick has none."""
    degrees = np.column_stack([columns.pop("longitude"), columns.pop("latitude")])
    if "origin" in columns:
        degrees[columns["origin"] == ERASED] = np.nan
    return transform(degrees, WGS84, crs)


def of_another_recording(picks: PickTable, recording: str) -> np.ndarray:
    """Which rows are known to come from another field file, such as last year's of this name."""
    return ~np.isin(picks.recording, ("", recording)) & bool(recording)


def made_on_another(picks: PickTable, line: Radargram) -> np.ndarray:
    """Which rows were picked on a version of the line in which its echoes lie elsewhere."""
    is_reprocessed = ~np.isin(picks.radargram_id, ("", line.identity))
    return is_reprocessed | of_another_recording(picks, line.recording)


def traces_on(picks: PickTable, line: Radargram) -> np.ndarray:
    """For each row, its trace on this line by `trace` or else `distance_m`; NaN if it has none.

    Even spacing renumbers traces, so where a row has both and they disagree, distance decides.
    """
    trace, distance_m = picks.trace, picks.distance_m
    known = np.flatnonzero(np.isfinite(line.distance_m))
    if not len(known):
        return trace
    order = known[np.argsort(line.distance_m[known], kind="stable")]
    slack = np.nan_to_num(line.spacing_m)
    on_line = np.abs(distance_m - np.clip(distance_m, *line.distance_m[order[[0, -1]]])) <= slack
    by_distance = np.round(np.interp(distance_m, line.distance_m[order], order))
    agrees = np.abs(np.interp(trace, known, line.distance_m[known]) - distance_m) <= slack
    return np.where(np.isnan(distance_m) | agrees, trace, np.where(on_line, by_distance, np.nan))


def seeds_from(
    table: Table, lines: Sequence[Radargram], default_horizon: str
) -> dict[str, dict[int, Seeds]]:
    """Seeds by horizon and line number. A row is placed by its line and trace, or by its point."""
    picks = PickTable.of(table, *ON_LINES, needed=q.TWTT, horizon=default_horizon)
    picks = picks.take(picks.origin != ERASED)
    twtt_ns, names, points = picks.twtt_ns, picks.line, to_geocentric(*picks.geographic())
    placed = np.isfinite(points).all(axis=1)
    owner, trace = np.full(len(picks), -1), np.zeros(len(picks))
    miss_m = np.full(len(picks), _SEED_REACH_M)
    for index, line in enumerate(lines):
        named = (names == line.name) | ((names == "") & (len(lines) == 1))
        stated = traces_on(picks, line)
        direct = named & np.isfinite(stated)
        owner[direct], trace[direct], miss_m[direct] = index, stated[direct], -1
        rows, known = np.flatnonzero(placed & (named | (names == ""))), np.flatnonzero(line.located)
        if len(rows) and len(known):
            traces_m = to_geocentric(line.longitude[known], line.latitude[known])
            distance_m, nearest = cKDTree(traces_m).query(points[rows])
            closer = distance_m < miss_m[rows]
            rows = rows[closer]
            owner[rows] = index
            trace[rows] = known[nearest[closer]]
            miss_m[rows] = distance_m[closer]

    grouped: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for row in range(len(picks)):
        if owner[row] < 0 and names[row] and all(line.name != names[row] for line in lines):
            table.warn("the seeds on {} were left out, since no such line was given.", [names[row]])
            continue
        line = lines[owner[row]]
        last, (early_ns, late_ns) = len(line.amplitude) - 1, line.twtt_ns[[0, -1]]
        is_inside = 0 <= trace[row] < len(line.amplitude) and early_ns <= twtt_ns[row] <= late_ns
        if owner[row] < 0 or not is_inside:
            extent = [line.name, last, early_ns, late_ns]
            remedy = worded("{} has traces 0 to {}, and times from {:.0f} to {:.0f} ns.", extent)
            if owner[row] < 0:
                remedy = worded(_UNPLACED, [_SEED_REACH_M])
            raise FirnlineError(
                "{}: seed {} is on no radargram. {}", [table.source, row + 1, remedy]
            )
        grouped[picks.horizon[row]][int(owner[row])].append(row)
    if not grouped:
        raise FirnlineError(
            "{}: no seed names one of the lines {}. Check the field 'line'.",
            [table.source, ", ".join(line.name for line in lines[:8])],
        )
    return {
        name: {n: Seeds(trace[rows], twtt_ns[rows]) for n, rows in by_line.items()}
        for name, by_line in grouped.items()
    }


def picks_on(picks: PickTable, line: Radargram) -> dict[str, Picks]:
    """Those that lie on this line, by horizon."""
    picks = picks.take(np.isin(picks.line, ("", line.name)))
    if (foreign := made_on_another(picks, line)).any():
        warn(
            "{}: the picks of {} were made on it as otherwise processed, and are not shown. Give "
            "the survey that they were tracked on.",
            [picks.source, line.name],
        )
        picks = picks.take(~foreign)
    columns = traces_on(picks, line), picks.twtt_ns, picks.twtt_sd_ns, picks.trust
    known = np.isfinite(columns[0] + columns[1])
    return {
        name: Picks(*(column[rows[known[rows]]] for column in columns))
        for name, rows in members(picks.horizon).items()
    }


def age_labels(table: Table, horizon: np.ndarray) -> dict[str, str]:
    """Each dated horizon's name with its age, as in "layer_1, 120 ± 3 a"."""
    age_a, sd_a = (table.numbers(q.exactly(field), np.nan) for field in ("age_a", "age_sd_a"))
    dated = np.flatnonzero(np.isfinite(age_a))
    return {
        name: f"{name}, {age_a[row]:.0f}" + f" ± {sd_a[row]:.0f}" * bool(sd_a[row] >= 1) + " a"
        for name, rows in members(horizon[dated]).items()
        for row in dated[rows[:1]]
    }
