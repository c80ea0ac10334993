"""Published ages of layers, by their names or in their order."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.firn.velocity_model import VelocityModel
from . import quantities as q
from .ages import AGE, AGE_SD, ages_in, datum_of, or_usual_error, unit_by_snowfall
from .table import Table

_NAME = replace(
    q.NAME, pattern=rf"{q.NAME.pattern}|{q.HORIZON.pattern}|^(irh|isochrone?)( ?(name|id))?$"
)
_LARGEST_ERROR = 0.2  # of an age. As depth and age, such numbers would need 5 m of snow a year
_SLIGHT_SHARE = 0.01  # of the youngest age: the years since a datum may be left out below this
_YEARS_SINCE_DATUM, _SHALLOW_M = 80.0, 300.0  # those years may be most of a shallow layer's age


def _plain(name: str) -> str:
    """However it is spelt, and also as the name of the layer's file."""
    return re.sub(r"\.csv$|[\W_]", "", name.lower())


def _rows(table: Table, layers: Sequence[str]) -> tuple[Table, dict[str, int]]:
    """The row of each layer; none if this is a core's depth–age table."""
    for index in range(len(table.names)):
        cells = list(map(_plain, table.cells(index)))
        named = {name: cells.index(_plain(name)) for name in layers if _plain(name) in cells}
        is_told = any(not name.isdigit() for name in named) and not table.has(q.DEPTH)
        if is_told or (named and index in table.candidates(_NAME)):
            return table if any(table.names) else _unnamed(table, index), named
    if not any(table.names) and len(table.names) == 2 and not table.choices:
        age, error = (table.raw_numbers(n, quiet=True) for n in range(2))
        if len(table) == len(layers) and np.all(error < _LARGEST_ERROR * age):
            table = _unnamed(table)
    others = table.unused_numbers(table.columns_of(AGE, AGE_SD, _NAME))
    if table.has(q.DEPTH) or not table.has(AGE) or others:
        return table, {}
    if table.has(_NAME) and not all(map(str.isdigit, table.text(_NAME))):
        raise FirnlineError(
            "{} names none of the picks' layers, which are {}. Use those names.",
            [table.source, ", ".join(layers[:8])],
        )
    if len(table) != len(layers):
        raise FirnlineError(
            "{} has {} ages and no depths, and the picks have {} layers. Give a column 'horizon' "
            "with names such as {}, or one row for each layer from the top down.",
            [table.source, len(table), len(layers), layers[0]],
        )
    table.note("its ages are given to the layers in order, from the top down.")
    return table, dict(zip(layers, range(len(table))))


def _unnamed(table: Table, of_names: int = -1) -> Table:
    """With no header, an age comes before its error."""
    names = iter([AGE.field, AGE_SD.field])
    columns = range(len(table.names))
    return replace(table, names=["horizon" if n == of_names else next(names, "") for n in columns])


def published_ages(
    table: Table,
    layers_m: Mapping[str, float],
    model: VelocityModel,
    survey_year: float | None,
    stated: str,
) -> dict[str, tuple[float, float]]:
    """Years before the survey, with their errors, for layers at these depths, from the top down.

    It is empty if the table is a core's. `stated` is the datum, as in `age_scale`.
    """
    table, rows = _rows(table, list(layers_m))
    if not rows:
        return {}
    value, sd_a = (each[list(rows.values())] for each in ages_in(table))
    years_a, datum = datum_of(table, value, stated)
    if datum != 0 and len(dated := np.flatnonzero(years_a > 0)):
        depth_m = np.r_[0, layers_m[list(rows)[dated[-1]]]]
        since_a = _YEARS_SINCE_DATUM * bool(datum)
        oldest_a = years_a[dated[-1]] + since_a * (depth_m[1] < _SHALLOW_M)
        factor = unit_by_snowfall(table, depth_m, np.r_[0, oldest_a], model, np.inf)
        years_a, sd_a = factor * years_a, factor * sd_a
    if datum is not None and survey_year is not None:
        years_a = years_a + survey_year - datum
    elif datum is not None and _SLIGHT_SHARE * np.nanmin(years_a) < _YEARS_SINCE_DATUM:
        raise FirnlineError(
            "{}: its ages are BP or b2k, or fall with depth as calendar years do. Set "
            "{SURVEY_YEAR}.",
            [table.source],
        )
    known = np.isfinite(years_a)
    if not known.any() or np.any(np.diff(np.r_[0, years_a[known]]) <= 0):
        raise FirnlineError(
            "{}: ages must grow with depth, and from the top down the layers are {}. Check the "
            "table's rows, and {SURVEY_YEAR}.",
            [table.source, ", ".join(rows)],
        )
    sd_a = or_usual_error(sd_a, years_a)
    ages = {name: (age, sd) for name, age, sd in zip(rows, years_a, sd_a) if np.isfinite(age)}
    if undated := [name for name in layers_m if name not in ages]:
        warn("{} has no age for {}.", [table.source, ", ".join(undated)])
    return ages
