"""Positions for radar lines from a table of points or from drawn paths."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.radar.positions import (
    Fixes,
    locate,
    locate_along,
    locate_by_time,
    unwrap_midnight,
)
from ...geophysics.radar.radargram import Radargram
from . import quantities as q
from .contents import geographic, heights_of, located
from .table import Table


@dataclass(frozen=True)
class PositionTable:
    """`match` says what the fixes' key is. `lines` names each fix's line, or is None for "any"."""

    source: str
    fixes: Fixes
    match: str
    lines: np.ndarray | None
    clock_offset_s: float

    @classmethod
    def of(
        cls,
        table: Table,
        paths: Sequence[tuple[int, np.ndarray]],
        crs: str,
        clock_offset_s: float,
        line_count: int,
    ) -> PositionTable:
        """`paths` are drawn lines: each one's row in the table, and longitude, latitude, height."""
        naming = next((c for c in (q.LINE, q.exactly("name")) if table.has(c)), None)
        lines = table.text(naming) if naming else None
        if paths:
            if not table.crs:
                raise FirnlineError(
                    f"{table.source}: the layer has no reference system. Assign one to it."
                )
            rows = np.concatenate([np.full(len(vertices), row) for row, vertices in paths])
            fixes = Fixes(
                rows.astype(float), *np.concatenate([vertices for _, vertices in paths]).T
            )
            match, lines = "path", None if lines is None else lines[rows]
        else:
            table = located(table, crs, "CRS")
            longitude, latitude = geographic(table)
            if not np.isfinite(longitude).any():
                raise table.error(
                    "no coordinates were found.",
                    "x=<column>; y=<column>, or longitude and latitude",
                )
            keys = [c for c in (q.TRACE, q.DISTANCE, q.CLOCK) if table.has(c)]
            keys.sort(key=lambda c: c.key not in table.choices)
            match = keys[0].key if keys else "order"
            key = (
                table.clock_s()
                if match == "time"
                else table.numbers(keys[0])
                if keys
                else np.zeros(len(table))
            )
            fixes = Fixes(
                unwrap_midnight(key) if match == "time" else key,
                longitude,
                latitude,
                heights_of(table),
            )
            # A GPS track's name is its own, not a radar line's.
            lines = lines if naming is q.LINE else None
        if lines is None and match != "time" and line_count > 1:
            raise table.error(
                f"{line_count} radar files need a field that says which line each position is for.",
                "line=<column>",
            )
        note(f"{table.source}: positions are matched by {match}.")
        return cls(table.source, fixes, match, lines, clock_offset_s)

    def _fixes_of(self, name: str) -> Fixes | None:
        if self.lines is None:
            return self.fixes
        spellings = {
            text
            for text in set(self.lines)
            if name.lower() in (text.lower(), PurePath(text).stem.lower())
        }
        rows = np.array([text in spellings for text in self.lines])
        if not rows.any():
            return self.fixes if self.match == "time" or set(self.lines) == {""} else None
        return self.fixes.take(rows)

    def locate(self, line: Radargram) -> Radargram:
        fixes = self._fixes_of(line.name)
        if fixes is None:
            warn(
                f"{self.source} has no positions under the name {line.name}; that line keeps "
                "what it has."
            )
            return line
        if self.match == "time":
            return locate_by_time(line, fixes, self.clock_offset_s)
        if self.match == "trace":
            return locate(line, fixes)
        if self.match == "distance":
            if not line.length_m > 0:
                raise FirnlineError(
                    "it has no odometer distances. Match the positions by trace or time."
                )
            return locate(line, fixes, line.distance_m)
        if self.match == "path" and np.ptp(fixes.key):
            raise FirnlineError(
                f"{self.source} has several paths for it. Select one, or name them in a "
                "field 'line'."
            )
        if self.match == "order" and len(fixes.key) == len(line.amplitude):
            return locate(
                line,
                replace(fixes, key=np.arange(len(fixes.key), dtype=float)),
            )
        return locate_along(line, fixes.take(np.isfinite(fixes.longitude)))
