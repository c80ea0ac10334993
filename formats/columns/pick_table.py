"""Picks as a typed value. A foreign table is interpreted here, and nowhere after."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ...geophysics.constants import BED, BY_HAND
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ..crs import WGS84, transform
from ..names import horizon_name
from ..schemas import kind_of
from . import quantities as q
from .coordinates import located, points_of
from .table import Table


@dataclass(frozen=True)
class PickTable:
    """A row for each pick, with `points` in `crs`. A missing number is NaN, and missing text is "".

    `columns` are all that the picks came with, to be passed on to an output.
    """

    source: str
    crs: str
    columns: dict[str, np.ndarray]
    points: np.ndarray
    horizon: np.ndarray
    line: np.ndarray
    trace: np.ndarray
    distance_m: np.ndarray
    twtt_ns: np.ndarray
    twtt_sd_ns: np.ndarray
    surface_twtt_ns: np.ndarray
    surface_twtt_sd_ns: np.ndarray
    antenna_separation_m: np.ndarray
    confidence: np.ndarray
    power_db: np.ndarray
    polarity: np.ndarray
    migrated: np.ndarray
    depth_m: np.ndarray
    depth_sd_m: np.ndarray
    shared_sd_m: np.ndarray
    elevation_m: np.ndarray
    surface_elevation_m: np.ndarray
    water_equivalent_m: np.ndarray
    water_equivalent_sd_m: np.ndarray
    flag: np.ndarray
    conversion: np.ndarray
    origin: np.ndarray
    radargram_id: np.ndarray
    recording: np.ndarray
    raw_trace: np.ndarray
    time_zero_ns: np.ndarray
    migration: np.ndarray
    date: np.ndarray
    height_datum: np.ndarray

    @classmethod
    def of(
        cls, table: Table, *sought: q.Quantity, needed: q.Quantity | None = None, horizon: str = BED
    ) -> PickTable:
        """In a foreign table the horizon, the `sought` and the `needed` may go by other names."""
        table = located(table)
        known = {quantity.field: quantity for quantity in (*sought, needed) if quantity}

        def column(name: str) -> np.ndarray:
            quantity, is_text = known.get(name) or q.exactly(name), kind_of(name) is str
            if name in table.declared and quantity.key not in table.choices:
                return (table.cells if is_text else table.declared_numbers)(table.declared[name])
            if quantity is not needed and not table.has(quantity):
                blank = np.array("", dtype=object) if is_text else np.array(np.nan)
                return np.broadcast_to(blank, len(table))
            return table.text(quantity) if is_text else table.numbers(quantity)

        typed = (column(field.name) for field in fields(cls)[5:])
        names = horizons_of(table, horizon)
        return cls(table.source, table.crs, table.fields(), points_of(table), names, *typed)

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: np.ndarray) -> PickTable:
        arrays = {name: column[rows] for name, column in vars(self).items() if np.ndim(column)}
        return replace(self, columns={n: c[rows] for n, c in self.columns.items()}, **arrays)

    @property
    def air_ns(self) -> np.ndarray:
        """The part of each time that was spent above the ice: zero on the ground."""
        return np.nan_to_num(self.surface_twtt_ns)

    @property
    def trust(self) -> np.ndarray:
        """The confidence. Picks that state none are taken as right."""
        return np.nan_to_num(self.confidence, nan=1.0)

    @property
    def by_hand(self) -> np.ndarray:
        """Which rows a person has picked, mended, accepted or erased."""
        return np.isin(self.origin, BY_HAND)

    @property
    def is_relocated(self) -> bool:
        return "moved_m" in self.columns

    def geographic(self) -> np.ndarray:
        """Longitudes and latitudes; NaN without a position or a CRS."""
        return transform(self.points * (1 if self.crs else np.nan), self.crs, WGS84).T


def horizons_of(table: Table, default: str = BED) -> np.ndarray:
    """Each row's horizon."""
    names = table.text(q.HORIZON, default)
    for spelling in {name for name in set(names) if horizon_name(name) != name}:
        names[names == spelling] = horizon_name(spelling)
    return names


def confident_rows(confidence: np.ndarray, least: float, source: str) -> np.ndarray:
    """Those with at least this confidence, or with none stated."""
    kept = ~(confidence < least)
    if not kept.any():
        raise FirnlineError(
            "{}: no pick has a confidence of {:g} or more, so they are probably not on their "
            "horizon. Check them and give seeds, or lower {MIN_CONFIDENCE}.",
            [source, least],
        )
    if not kept.all():
        warn(
            "{}: {} of {} picks have a confidence below {:g}, and were left out.",
            [source, np.sum(~kept), len(kept), least],
        )
    return kept


def warn_of_missing_depths(source: str, depth_m: np.ndarray, twtt_ns: np.ndarray) -> None:
    """Picks that were mended after their conversion have a time and no depth."""
    if count := np.sum(np.isnan(depth_m) & np.isfinite(twtt_ns)):
        warn(
            "{}: {} picks have a time but no depth, and were left out. Run {depth_convert} first.",
            [source, count],
        )
