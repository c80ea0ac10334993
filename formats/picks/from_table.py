"""Picks in any table with coordinates and a time, thickness or elevation."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.numerics import members
from ...geophysics.wording import worded
from ..columns import quantities as q
from ..columns.coordinates import located, points_of
from ..columns.table import Table
from ..timestamps import date_s, dates_of
from . import columns as c
from . import witnesses
from .columns import Column
from .flags import without_flagged
from .imported import ImportedPicks

_LONGEST_NS = 1e5
_DATE = replace(q.DATE, pattern=r"^((gps|utc|survey) ?)?date$")
_THICK_M, _HEIGHTS_M = (0, c.THICKEST_M), (c.LOWEST_M, c.HIGHEST_M)
_BOUNDS = {"twtt": (0, _LONGEST_NS), "thickness": _THICK_M, "sd": _THICK_M}  # others are heights


def _placed(table: Table, crs: str) -> Table:
    """With its points. A height that only the geometry has becomes the column z."""
    is_mapped = table.crs or table.points is not None or table.has(q.EASTING)
    table = located(table, crs, "{CRS}") if is_mapped else located(table)
    if not np.isfinite(points_of(table)).any() and not table.has(c.DISTANCE):
        raise table.error(
            "no coordinates were found.", "x=<column>; y=<column>, or longitude and latitude"
        )
    z = points_of(table)[:, 2]
    is_asked = table.choices.get("bed", table.choices.get("surface", "")).lower() == "z"
    if is_asked and np.isfinite(z).any():
        names, units = [*table.names, "z"], [*table.units, ""]
        return replace(table, names=names, units=units, columns=[*table.columns, z])
    return table


def _refusal(table: Table, found: dict[str, Column]) -> FirnlineError:
    taken = {column.index for key, column in found.items() if key != "z"}
    others = [table.label(n) for n in c.unread(table, taken)]
    others += ["the geometry's z"] * bool(np.any(np.nan_to_num(points_of(table)[:, 2])))
    cause = worded("no column is known to be a travel time, a thickness or the bed's elevation.")
    cause += worded(" It may be {}.", [" or ".join(others[:12])]) * bool(others)
    return table.error(cause, "twtt=<column> [<unit>], thickness=<column> or bed=<column>")


def _elevations(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """A plain height is the surface's, unless the table has a surface as well."""
    heights = (key for key in found if key in ("bed", "surface", "z"))
    found = found | {key: witnesses.settled(table, found[key]) for key in heights}
    height, surface, bed, depth = (found.get(key) for key in ("z", "surface", "bed", "thickness"))
    found.pop("z", None)
    if height is None:
        return found
    if table.names[height.index] == "elevation_m" and "depth_m" in table.names:  # Firnline's own
        return {"bed": height, **found}
    if surface is None:
        return {**found, "surface": height}
    if bed and depth and witnesses.agrees(depth.values, bed.converted - surface.converted):
        table.note("its surface and bed are ranges from the aircraft, as CReSIS has them.")
        for key, column in (("surface", surface), ("bed", bed)):
            found[key] = replace(column, values=height.converted - column.converted, unit="m")
    return found


def _in_ice(table: Table, time: Column, air: Column | None) -> Column:
    """The time to the surface is in the same unit, unless it states its own."""
    if air is None:
        return time
    if air.unit and time.unit:
        air = replace(air, values=air.converted / time.quantity.units[time.unit])
    is_declared = table.names[air.index] == c.AIR.field  # Firnline's is NULL on the ground
    table.note("the time to the surface was taken off.")
    in_ice = time.values - (np.nan_to_num(air.values) if is_declared else air.values)
    return replace(time, values=in_ice, unit=time.unit or air.unit)


def _with_units(table: Table, found: dict[str, Column]) -> dict[str, Column]:
    """Each unit is settled by another column if there is one to ask, and else by its own values."""
    signed = [key for key in ("twtt", "thickness") if key in found]
    found = _elevations(table, found | {k: witnesses.positive(table, found[k]) for k in signed})
    air, depth = found.pop("surface_twtt", None), found.get("thickness")
    if {"surface", "bed"} <= set(found):
        between_m = found["surface"].converted - found["bed"].converted
        if not depth and np.nanmedian(between_m) < 0:
            raise table.error("its bed lies above its surface.", "surface=<column>; bed=<column>")
        between = replace(found["bed"], values=between_m, unit="m")
        depth = witnesses.depth_with_elevations(table, depth, between_m) if depth else between
    elif depth and "twtt" not in found:
        depth = witnesses.settled(table, depth)
    if "twtt" in found:
        time = _in_ice(table, found["twtt"], air)
        if depth:
            found["twtt"], depth = witnesses.time_with_depth(table, time, depth)
        else:
            found["twtt"] = time if air and air.unit else witnesses.settled(table, time)
    if depth and "thickness" in found:
        found["thickness"] = depth
    if (error := found.pop("sd", None)) and error.unit == "%":
        if depth:
            sd_m = error.converted * depth.converted
            found["sd"] = replace(error, quantity=c.THICKNESS_SD, values=sd_m, unit="m")
    elif error:
        found["sd"] = replace(error, unit=error.unit or (depth and depth.unit) or "m")
    return found


def _possible(table: Table, key: str, column: Column) -> np.ndarray:
    values, (low, high) = column.converted, _BOUNDS.get(key, _HEIGHTS_M)
    impossible = (values < low) | (values > high)
    if len(wrong := column.values[impossible]):
        table.warn(
            "{} cells of column {} are no possible {}, and were left out; the first is {:g}.",
            [len(wrong), table.label(column.index), key, wrong[0]],
        )
    return np.where(impossible, np.nan, values)


def _understood(
    table: Table, found: dict[str, Column], values: dict[str, np.ndarray]
) -> list[tuple[str, str, str, str]]:
    rows = []
    for key, column in found.items():
        known, unit = values[key][np.isfinite(values[key])], next(iter(column.quantity.units))
        span = f"{known.min():.6g} to {known.max():.6g} {unit}" if len(known) else "no value"
        rows.append((key, table.label(column.index), column.unit or "", span))
    others = c.unread(table, {column.index for column in found.values()})
    return [*rows, *[("not used", ", ".join(map(table.label, others[:12])), "", "")] * bool(others)]


def _lines(table: Table) -> np.ndarray:
    """A name that is given once, as in merged cells or over ditto marks, holds until the next."""
    if table.declared:
        return table.text(c.LINE, PurePath(table.source).stem)
    names = table.text(c.LINE, "")
    is_blank = (names == "") | (names == '"')
    if len(names) and not is_blank[0] and is_blank.any():
        table.warn("{} rows name no line, and got the one above them.", [is_blank.sum()])
        return names[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(names))))]
    return np.where(is_blank, PurePath(table.source).stem, names)


def _dates(table: Table) -> np.ndarray | None:
    """As "2026-05-10", where one column gives them beyond doubt."""
    if len(found := table.candidates(_DATE)) != 1:
        return None
    day_s = np.full(len(table), np.nan)
    for text, rows in members(table.cells(found[0])).items():
        day_s[rows] = date_s(text)
    return dates_of(day_s)


def picks_from_table(table: Table, crs: str, horizon: str) -> ImportedPicks:
    """A plain elevation is the surface's. Alone it could be either, and is asked about."""
    table = _placed(without_flagged(table), crs)
    found = c.find_columns(table)
    is_declared = "z" in found and {"elevation_m", "depth_m"} <= set(table.names)
    if not {"twtt", "thickness", "bed"} & set(found) and not is_declared:
        raise _refusal(table, found)
    found = _with_units(table, found)
    values = {key: _possible(table, key, column) for key, column in found.items()}
    if {"surface", "bed"} <= set(values):  # a bed that was worked out from a missing thickness
        between_m = values["surface"] - values["bed"]
        values["bed"][(between_m < -1) | (between_m > c.THICKEST_M)] = np.nan
    picks = ImportedPicks.of(
        points_of(table),
        table.crs,
        _lines(table),
        table.text(q.HORIZON, horizon),
        date=_dates(table),
        trace=table.numbers(q.TRACE, np.nan),
        distance_m=table.numbers(c.DISTANCE, np.nan),
        twtt_ns=values.get("twtt", np.nan),
        twtt_sd_ns=table.numbers(q.exactly("twtt_sd_ns"), np.nan),
        confidence=table.numbers(q.exactly("confidence"), np.nan),
        depth_m=values.get("thickness", np.nan),
        depth_sd_m=values.get("sd", np.nan),
        elevation_m=values.get("bed", np.nan),
        surface_elevation_m=values.get("surface", np.nan),
    )
    if not len(picks.points):
        raise _refusal(table, {})
    if unplaced := np.isnan(picks.points).any(axis=1).sum():
        table.warn("{} picks have no position.", [unplaced])
    return replace(picks, understood=_understood(table, found, values))
