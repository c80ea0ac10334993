"""Positions for radar lines from a table of points or from drawn paths."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.radar.positions import Fixes, locate, locate_along
from ...geophysics.radar.radargram import ELLIPSOID, SEA_LEVEL, Radargram
from ...geophysics.radar.timed_track import covered_share, locate_by_time, warn_if_apart
from ...geophysics.wording import worded
from ..timestamps import utc_of_gps_s
from . import quantities as q
from .clock import Clock, clock_of
from .coordinates import geographic, heights_of, located
from .table import Table

_DATUMS = {
    ELLIPSOID: r"ellips|\b(hae|mae)\b|wgs ?84",
    SEA_LEVEL: r"ortho|\b(a?msl|m?asl|geoid)\b|sea level|a s l",
}
_COUNTER = r"\b(f?id|no|nr|index|point|pt)\b"
_NEARLY_ALL = 0.98  # of the steps of a clock go forwards, allowing for midnight and bad rows


def _datum(table: Table) -> str:
    for index in table.candidates(q.HEIGHT):
        whole = replace(table, names=[f"{table.names[index]} {table.units[index]} ."])
        return next((datum for datum, words in _DATUMS.items() if whole.says(0, words)), "")
    return ""


def _refuse_unread_times(table: Table) -> None:
    """A column that only ever grows, and is no row number, may be a clock under any name."""
    used = table.columns_of(q.LONGITUDE, q.LATITUDE, q.EASTING, q.NORTHING, q.HEIGHT, q.LINE)
    for index in sorted(set(range(len(table.names))) - used):
        values = table.raw_numbers(index, quiet=True)
        if np.isnan(values).all():  # text with several numbers in it, by its digits
            digits = (re.findall(r"\d+", cell) for cell in table.cells(index))
            values = np.array([float("".join(d)[-15:]) if len(d) > 1 else np.nan for d in digits])
        moves = np.diff(values[np.isfinite(values)])
        if len(moves) < 2:
            continue
        is_count = np.nanmin(values) <= 1 and np.all(moves == 1)
        if np.mean(moves > 0) >= _NEARLY_ALL and not (is_count or table.says(index, _COUNTER)):
            name = table.names[index] or index + 1
            raise table.error(
                "column {} may say when or where each position was taken.",
                f"time={name}, trace={name} or distance={name}; or time=none to go by their order",
                [table.label(index)],
            )


def _in_utc(clock: Clock, table: Table, scale: str) -> dict[str, np.ndarray]:
    scale = clock.scale if scale == "auto" else scale
    if not scale:
        raise FirnlineError(
            "{}: {} may be in GPS time or in UTC, which are 18 s apart. Set {TIME_SCALE}.",
            [table.source, clock.label],
        )
    told = worded("GPS time, and the leap seconds were taken off") if scale == "gps" else "UTC"
    table.note("times are from {}, in {}.", [clock.label, told])
    in_utc = utc_of_gps_s if scale == "gps" else np.asarray
    return {way: in_utc(time_s) for way, time_s in clock.readings.items()}


@dataclass(frozen=True)
class PositionTable:
    """`match` says what the fixes' key is. `lines` names each fix's line, or is None for "any".

    `times_s` has each way to read the track's times, under the choice that sets it. `distance_m`
    serves lines that have no clock.
    """

    source: str
    fixes: Fixes
    match: str
    lines: np.ndarray | None
    clock_offset_s: float
    times_s: dict[str, np.ndarray] = field(default_factory=dict)
    distance_m: np.ndarray | None = None
    datum: str = ""
    setting: str = "POSITIONS_COLUMNS"

    @classmethod
    def of(
        cls,
        table: Table,
        paths: Sequence[tuple[int, np.ndarray]],
        crs: str,
        clock_offset_s: float,
        line_count: int,
        time_scale: str = "auto",
    ) -> PositionTable:
        """`paths` are drawn lines: each one's row in the table, and longitude, latitude, height."""
        found = cls._drawn(table, paths) if paths else cls._logged(table, crs, time_scale)
        if found.lines is None and found.match != "time" and line_count > 1:
            cause = "{} radar files need a field that says which line each position is for."
            raise table.error(cause, "line=<column>", [line_count])
        table.note("positions are matched by {}.", [found.match])
        return replace(found, clock_offset_s=clock_offset_s, setting=table.setting)

    @classmethod
    def _drawn(cls, table: Table, paths: Sequence[tuple[int, np.ndarray]]) -> PositionTable:
        if not table.crs:
            raise FirnlineError(
                "{}: the layer has no reference system. Assign one to it.", [table.source]
            )
        naming = next((c for c in (q.LINE, q.exactly("name")) if table.has(c)), None)
        rows = np.concatenate([np.full(len(vertices), row) for row, vertices in paths])
        fixes = Fixes(rows.astype(float), *np.concatenate([vertices for _, vertices in paths]).T)
        return cls(table.source, fixes, "path", table.text(naming)[rows] if naming else None, 0)

    @classmethod
    def _logged(cls, table: Table, crs: str, time_scale: str) -> PositionTable:
        table = located(table.kept(), crs, "{CRS}")
        longitude, latitude = geographic(table)
        if not np.isfinite(longitude).any():
            raise table.error(
                "no coordinates were found.", "x=<column>; y=<column>, or longitude and latitude"
            )
        chosen = [key for key in ("trace", "time", "distance") if key in table.choices]
        by_trace = table.has(q.TRACE) and ("trace" in chosen or not chosen)
        clock = None if by_trace or chosen == ["distance"] else clock_of(table)
        distance_m = table.numbers(q.DISTANCE) if table.has(q.DISTANCE) and not by_trace else None
        times_s = _in_utc(clock, table, time_scale) if clock else {}
        if by_trace:
            match, key = "trace", table.numbers(q.TRACE)
        elif times_s:
            match, key = "time", next(iter(times_s.values()))
        elif distance_m is not None:
            match, key = "distance", distance_m
        else:
            match, key = "order", np.zeros(len(table))
            if not chosen:
                _refuse_unread_times(table)
        fixes = Fixes(key, longitude, latitude, heights_of(table))
        # A GPS track's name is its own, not a radar line's.
        lines = table.text(q.LINE) if table.has(q.LINE) else None
        return cls(table.source, fixes, match, lines, 0, times_s, distance_m, _datum(table))

    def _rows_of(self, name: str) -> np.ndarray | None:
        every = np.ones(len(self.fixes.key), dtype=bool)
        if self.lines is None:
            return every
        stems = {text: (text.lower(), PurePath(text).stem.lower()) for text in set(self.lines)}
        rows = np.array([name.lower() in stems[text] for text in self.lines])
        if not rows.any():
            return every if self.match == "time" or set(self.lines) == {""} else None
        return rows

    def _by_time(self, line: Radargram, rows: np.ndarray) -> Radargram:
        """The line's own clock is the witness to how the track's times are written."""
        readings = self.times_s or {"": self.fixes.key}
        fixes = {way: replace(self.fixes, key=key).take(rows) for way, key in readings.items()}
        time_s = line.time_s + self.clock_offset_s
        fitting = [way for way, timed in fixes.items() if covered_share(time_s, timed.key) > 0]
        ways = fitting or list(fixes)[:1]
        found = [locate_by_time(line, fixes[way], self.clock_offset_s) for way in ways]
        if not all(np.allclose(each.latitude, found[0].latitude, 0, 1e-7, True) for each in found):
            raise FirnlineError(
                "the times of {} fit it in more ways than one. Set {} to {}.",
                [self.source, self.setting, " or ".join(fitting)],
            )
        if len(fixes) > 1:
            note(
                "{}: of the ways to read its times, {} fits the radar's clock.",
                [self.source, fitting[0]],
            )
        return found[0]

    def locate(self, line: Radargram) -> Radargram:
        rows = self._rows_of(line.name)
        if rows is None:
            warn(
                "{} has no positions under the name {}; that line keeps what it has.",
                [self.source, line.name],
            )
            return line
        found = self._matched(line, rows)
        warn_if_apart(line, found, self.clock_offset_s if self.match == "time" else None)
        return replace(found, height_datum=self.datum)

    def _matched(self, line: Radargram, rows: np.ndarray) -> Radargram:
        fixes = self.fixes.take(rows)
        if self.match == "time" and (np.isfinite(line.time_s).any() or self.distance_m is None):
            return self._by_time(line, rows)
        if self.match == "trace":
            return locate(line, fixes)
        if self.match in ("time", "distance"):
            if not line.length_m > 0:
                raise FirnlineError(
                    "it has no odometer distances. Match the positions by trace or time."
                )
            key = fixes.key if self.distance_m is None else self.distance_m[rows]
            return locate(line, replace(fixes, key=key), line.distance_m)
        if self.match == "path" and np.ptp(fixes.key):
            raise FirnlineError(
                "{} has several paths for it. Select one, or name them in a field 'line'.",
                [self.source],
            )
        if self.match == "order" and len(fixes.key) == len(line.amplitude):
            return locate(line, replace(fixes, key=np.arange(len(fixes.key), dtype=float)))
        return locate_along(line, fixes.take(np.isfinite(fixes.longitude)))
