"""The units and signs of a table's picks, settled by how its columns agree with each other."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geophysics.feedback import note
from ...geophysics.numerics import known_median
from ...geophysics.wording import worded
from ..columns.table import Table
from ..columns.unit_choice import plausible_units
from .columns import Column

_VELOCITY_M_NS = (0.11, 0.30)  # from soaked firn to air; a narrower span than feet are from metres
_UNSTATED_LENGTHS = ("m", "cm", "ft", "mm", "km")  # the likeliest first
_AGREE_M, _AGREE_SHARE = 2.0, 0.1  # rounding, and a firn correction
_NONE = (-1, -9, -99)  # codes for what cannot be negative
_FEW = 0.1


def positive(table: Table, column: Column) -> Column:
    """Times and thicknesses may be counted downwards as negative, but not both ways at once."""
    values = np.where(np.isin(column.values, _NONE), np.nan, column.values)
    below, above = np.sum(values < 0), np.sum(values > 0)
    label = f"{table.source}: column {table.label(column.index)}"
    if below > above and above <= _FEW * below:
        note("{} is negative, and was read as counting downwards.", [label])
        return replace(column, values=-column.values)
    if below > max(_FEW * above, 1):
        raise table.error(
            "column {} has {} negative values and {} positive ones, so it is no {}.",
            f"{column.quantity.key}=<another column>, or bed=<this one> if it is an elevation",
            [table.label(column.index), below, above, column.quantity.key],
        )
    return column


def settled(table: Table, column: Column) -> Column:
    """With the unit that it states, or the only one that its own values allow."""
    if not np.isfinite(column.values).any():
        return replace(column, unit=next(iter(column.quantity.units)))
    return replace(column, unit=table.unit_of(column.index, column.quantity, column.values))


def _options(column: Column, unstated: list[str]) -> list[str]:
    return [column.unit] if column.unit else unstated


def time_with_depth(table: Table, time: Column, depth: Column) -> tuple[Column, Column]:
    """Their units are those in which the wave has a possible velocity."""
    ratio = 2 * known_median(np.where(time.values > 0, depth.values / time.values, np.nan))
    if np.isnan(ratio):
        return settled(table, time), settled(table, depth)
    advice = table.unit_advice(depth.index, depth.quantity)
    times = _options(time, plausible_units(time.quantity, abs(known_median(time.values))))
    for length in _options(depth, list(_UNSTATED_LENGTHS)):
        for unit in times:
            velocity = ratio * depth.quantity.units[length] / time.quantity.units[unit]
            if _VELOCITY_M_NS[0] <= velocity <= _VELOCITY_M_NS[1]:
                if length != (depth.unit or "m"):
                    text = "column {} was read in {}, which alone suits its travel times."
                    table.warn(text, [table.label(depth.index), length], advice)
                return replace(time, unit=unit), replace(depth, unit=length)
    stated = bool(time.unit and depth.unit)
    time, depth = settled(table, time), settled(table, depth)
    velocity = 2000 * known_median(depth.converted / time.converted)
    cause = worded(
        "columns {} and {} make the velocity {:.3g} m/µs, which no snow or ice has.",
        [table.label(depth.index), table.label(time.index), velocity],
    )
    if not stated and velocity > 1000 * _VELOCITY_M_NS[1]:
        raise table.error(cause, advice)
    table.warn("{} The times may be one-way, or include the air.", [cause])
    return time, depth


def agrees(depth_m: np.ndarray, other_m: np.ndarray) -> bool:
    miss = np.abs(other_m - depth_m) / (_AGREE_M + _AGREE_SHARE * np.abs(depth_m))
    return not known_median(miss) > 1


def depth_with_elevations(table: Table, depth: Column, between_m: np.ndarray) -> Column:
    """Its unit is that in which it equals the surface less the bed."""
    for unit in _options(depth, list(_UNSTATED_LENGTHS)):
        if agrees(replace(depth, unit=unit).converted, between_m):
            return replace(depth, unit=unit)
    depth = settled(table, depth)
    raise table.error(
        "its thickness is about {:.4g} m, but its surface is {:.4g} m above its bed.",
        "thickness=, surface= and bed=<column> [<unit>]; or one of them to none",
        [known_median(depth.converted), known_median(between_m)],
    )
