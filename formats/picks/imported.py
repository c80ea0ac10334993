"""What every reader of picks returns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

_OF_TIME = ("trace", "distance_m", "twtt_ns", "twtt_sd_ns", "confidence", "surface_elevation_m")
NUMBERS = (*_OF_TIME, "antenna_separation_m", "depth_m", "depth_sd_m", "elevation_m")


@dataclass(frozen=True)
class ImportedPicks:
    columns: dict[str, np.ndarray]
    points: np.ndarray
    crs: str
    # For each column of a table: what it was read as, its name, its unit and its range.
    understood: Sequence[tuple[str, str, str, str]] = ()

    @classmethod
    def of(
        cls, points: np.ndarray, crs: str, line: Any, horizon: Any, **known: Any
    ) -> ImportedPicks:
        """Rows with no time, depth or elevation are left out. Two heights give the third."""
        given = (np.broadcast_to(known.get(name, np.nan), len(points)) for name in NUMBERS)
        columns = {name: values.astype(float) for name, values in zip(NUMBERS, given)}
        heights = [columns[name] for name in ("surface_elevation_m", "depth_m", "elevation_m")]
        surface_m, depth_m, bed_m = heights
        sums = bed_m + depth_m, surface_m - bed_m, surface_m - depth_m
        for stated, implied in zip(heights, sums):
            np.copyto(stated, implied, where=np.isnan(stated))
        for name, text in (("line", line), ("horizon", horizon), ("date", known.get("date"))):
            columns[name] = np.broadcast_to(np.asarray(text, dtype=object), len(points))
        kept = np.isfinite(columns["twtt_ns"]) | np.isfinite(depth_m) | np.isfinite(bed_m)
        return cls({name: column[kept] for name, column in columns.items()}, points[kept, :2], crs)
