"""The picks' own surface heights and a DEM's: how they differ, and which hold."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...formats.columns import quantities as q
from ...formats.columns.pick_table import PickTable
from ...formats.columns.table import Table
from ...formats.crs import geoid_heights_m
from ...formats.raster import Raster
from ...geophysics.constants import BED, THIN_M
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.numerics import members
from ...geophysics.radar.radargram import ELLIPSOID, SEA_LEVEL
from ...geophysics.surfaces.change import (
    CHANGED,
    DATUM,
    DATUM_M,
    SAME_SURFACE_M,
    UNCLEAR,
    WILD,
    SurfaceChange,
)
from ...geophysics.wording import worded
from ..core.report import Report

# Each choice that converts: the sign with which the geoid's height is added, and the new datum.
_CONVERSIONS = {"to_sea_level": (-1, SEA_LEVEL), "to_ellipsoid": (1, ELLIPSOID)}
_HIGHEST_GEOID_M = 120.0
_VISIT_DAYS = 30  # a surface changes too little within a campaign to matter


@dataclass(frozen=True)
class Heights:
    """For each pick. `surveyed_m` were `raised_m` to `datum`. They `hold`, or the DEM's do."""

    surveyed_m: np.ndarray
    dem_m: np.ndarray
    raised_m: np.ndarray
    datum: np.ndarray
    dates: np.ndarray
    hold: bool

    @property
    def from_dem(self) -> np.ndarray:
        return np.isfinite(self.dem_m) & (np.isnan(self.surveyed_m) | (not self.hold))

    @property
    def surface_m(self) -> np.ndarray:
        """As it was during the survey."""
        return np.where(self.from_dem, self.dem_m, self.surveyed_m)

    @property
    def datums(self) -> np.ndarray:
        return np.where(
            self.from_dem, "DEM", np.where(self.datum == "", np.array(None), self.datum)
        )

    @cached_property
    def visits(self) -> list[str]:
        return visits_among(self.dates)

    def add_to(self, report: Report) -> None:
        change_m, rows = self.dem_m - self.surveyed_m, []
        known = np.isfinite(change_m)
        for date, visit in sorted(members(visits_of(self.dates[known])).items()):
            spread_m = np.quantile(change_m[known][visit], [0.5, 0.05, 0.95]).round(1) + 0.0
            rows.append((date or "not known", len(visit), *(f"{m:+.1f}" for m in spread_m)))
        if rows:
            header = "Survey from", "Picks", "Median (m)", "5 % lie below", "5 % lie above"
            report.table("The DEM less the picks' own surface", header, rows)
            report.assume(
                "The picks' own heights hold, so the bed lies where they put it."
                if self.hold
                else "The DEM's heights hold, so each depth counts from the DEM."
            )


def visits_of(dates: np.ndarray) -> np.ndarray:
    """For each date, the first day of its campaign; "" if it is none."""
    found, first, last = np.full(len(dates), "", dtype=object), "", -np.inf
    for text, rows in sorted(members(dates).items()):
        try:
            day = datetime.date.fromisoformat(text[:10]).toordinal()
        except ValueError:
            continue
        first, last = text[:10] if day - last > _VISIT_DAYS else first, day
        found[rows] = first
    return found


def visits_among(dates: np.ndarray) -> list[str]:
    """The first day of each campaign, in order."""
    return sorted(set(visits_of(dates)) - {""})


def _geoid_m(points: np.ndarray, crs: str, geoid: Raster | None) -> np.ndarray:
    if geoid is None:
        return geoid_heights_m(points, crs)
    found_m = geoid.sample(points, crs)
    if not np.all(np.abs(found_m[np.isfinite(points[:, 0])]) < _HIGHEST_GEOID_M):
        raise FirnlineError(
            "{} does not give the geoid's height in metres at every pick. Choose another {GEOID}.",
            [geoid.source],
        )
    return found_m


def _converted(heights: Heights, picks: PickTable, choice: str, geoid: Raster | None) -> Heights:
    """Those that are on the new datum already stay, and so do those that came from this DEM."""
    (sign, datum), geoid_m = _CONVERSIONS[choice], _geoid_m(picks.points, picks.crs, geoid)
    if np.isnan(geoid_m).all():
        raise FirnlineError(
            "PROJ has no geoid here, or {} has no CRS. Give a raster of the geoid as {GEOID}.",
            [picks.source],
        )
    is_the_dems = (heights.datum == "DEM") & (
        np.abs(heights.surveyed_m - heights.dem_m) < SAME_SURFACE_M
    )
    raised_m = np.where((heights.datum == datum) | is_the_dems, 0, sign * np.nan_to_num(geoid_m))
    if raised_m.any():
        note("The picks' heights were moved by {:+.1f} m.", [np.median(raised_m[raised_m != 0])])
    else:
        note("{} is on that datum already, so nothing was converted.", [picks.source])
    datums = np.full(len(picks), datum, dtype=object)
    surveyed_m, raised_m = heights.surveyed_m + raised_m, heights.raised_m + raised_m
    return replace(heights, surveyed_m=surveyed_m, raised_m=raised_m, datum=datums)


def _change(heights: Heights, picks: PickTable) -> SurfaceChange | None:
    change_m = heights.dem_m - heights.surveyed_m
    if not len(rows := np.flatnonzero(np.isfinite(change_m))):
        return None
    return SurfaceChange.of(
        picks.points[rows, :2], change_m[rows], members(picks.line[rows]).values()
    )


def _datums_m(heights: Heights, picks: PickTable, geoid: Raster | None) -> dict[str, float] | None:
    """What each conversion that is possible would add to the heights; None if that is unknown."""
    first = int(np.isfinite(heights.dem_m).argmax())
    (geoid_m,) = _geoid_m(picks.points[[first]], picks.crs, geoid).tolist()
    possible = {
        choice: sign * geoid_m
        for choice, (sign, datum) in _CONVERSIONS.items()
        if np.any(heights.datum != datum)
    }
    return possible if np.isfinite(geoid_m) else None


def _question(told: str, datums_m: dict[str, float] | None) -> FirnlineError:
    geoid = worded("The geoid's height is not known here.")
    if datums_m:
        geoid = worded(
            "The geoid and the ellipsoid are {:.0f} m apart here.", [abs(min(datums_m.values()))]
        )
    return FirnlineError(
        "{} The glacier may have changed, or the height datums differ. {} Set {HEIGHTS} to own if "
        "the glacier has changed; to to_sea_level or to_ellipsoid to convert the picks' heights to "
        "the DEM's datum; or to dem if they are wrong.",
        [told, geoid],
    )


def _told(picks: PickTable, change: SurfaceChange) -> str:
    return worded(
        "The DEM lies {:+.1f} m from the surface of {}, mostly {:+.1f} to {:+.1f} m.",
        [change.median_m, picks.source, change.low_m, change.high_m],
    )


def _judged(
    heights: Heights, picks: PickTable, change: SurfaceChange, geoid: Raster | None
) -> Heights:
    """Which heights hold, where the user has not said."""
    datums_m, told = _datums_m(heights, picks, geoid), _told(picks, change)
    verdict = change.verdict(None if datums_m is None else list(datums_m.values()))
    if verdict == UNCLEAR:
        raise _question(told, datums_m)
    if verdict == DATUM and datums_m:
        misses_m = {choice: abs(datum_m - change.median_m) for choice, datum_m in datums_m.items()}
        warn(
            "{} That is the geoid's height here, so it was taken as another height datum, and "
            "converted. If the glacier has changed by that much, set {HEIGHTS} to own.",
            [told],
        )
        heights = _converted(heights, picks, min(misses_m, key=misses_m.__getitem__), geoid)
        left = _change(heights, picks)
        return replace(heights, hold=bool(left and left.is_real and not left.is_even))
    if verdict == CHANGED:
        even = worded(" It is the same everywhere, as a wrong height datum would be.")
        warn(
            "{} That was taken as a change of the glacier, so the bed stays where the picks put "
            "it.{} If their heights are wrong, set {HEIGHTS} to dem.",
            [told, even * (change.is_even and abs(change.common_m) > DATUM_M)],
        )
    elif verdict == WILD:
        warn(
            "{} No datum and no glacier explains that: one of them may be in feet, or unmeasured. "
            "The DEM's heights are used. If they are the wrong ones, leave the DEM out.",
            [told],
        )
    else:
        note("{} The DEM's heights are used.", [told])
    return replace(heights, hold=verdict == CHANGED)


def reconciled(picks: PickTable, dem: Raster | None, choice: str, geoid: Raster | None) -> Heights:
    """`choice` is that of the parameter HEIGHTS."""
    implied_m = picks.elevation_m + picks.depth_m
    surveyed_m = np.where(np.isnan(picks.surface_elevation_m), implied_m, picks.surface_elevation_m)
    dem_m = dem.sample(picks.points, picks.crs) if dem else np.full(len(picks), np.nan)
    heights = Heights(
        surveyed_m, dem_m, np.zeros(len(picks)), picks.height_datum, picks.date, choice != "dem"
    )
    if choice == "auto" and geoid and np.any(picks.height_datum != SEA_LEVEL):
        heights = _converted(heights, picks, "to_sea_level", geoid)
    elif choice in _CONVERSIONS:
        heights = _converted(heights, picks, choice, geoid)
    if not (change := _change(heights, picks)):
        return heights
    deepest_m = np.nanquantile(np.r_[picks.depth_m, 0], 0.9)
    if choice == "auto" and deepest_m > THIN_M:
        return _judged(heights, picks, change, geoid)
    heights = replace(heights, hold=choice not in ("auto", "dem"))
    if heights.hold:
        (warn if abs(change.common_m) > DATUM_M else note)(
            "{} With this {HEIGHTS}, that counts as a change of the glacier.",
            [_told(picks, change)],
        )
    else:
        note("{} The DEM's heights are used.", [_told(picks, change)])
    return heights


def as_of_dem(table: Table, picks: PickTable, heights: Heights, of_depths: bool) -> Table:
    """The picks' table on the DEM's datum. If it is `of_depths`, the bed's count from the DEM."""
    added_m = dict.fromkeys(("surface_elevation_m", "elevation_m"), heights.raised_m)
    grown_m = np.nan_to_num(heights.dem_m - heights.surface_m) * (picks.horizon == BED)
    if of_depths and grown_m.any():
        note("The bed's thickness and volume are as of the DEM.")
        if above := np.sum(picks.depth_m + grown_m < 0):
            warn(
                "The DEM lies below the bed at {} picks, where the ice was taken as gone.", [above]
            )
        added_m["depth_m"] = np.maximum(grown_m, -picks.depth_m)
    columns: list[Any] = list(table.columns)
    for name, more_m in added_m.items():
        for index in table.candidates(q.exactly(name)) if more_m.any() else ():
            columns[index] = getattr(picks, name) + more_m
    return replace(table, columns=columns)
