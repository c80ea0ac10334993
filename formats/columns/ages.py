"""A core's depth–age table, in years before the surface, calendar years, BP or b2k."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geophysics.cores.dating import AgeScale, water_equivalent_m
from ...geophysics.cores.layer_ages import Core
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.firn.depth import nearest_model
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.numerics import members
from ...geophysics.wording import worded
from ..cells import units
from . import quantities as q
from .coordinates import geographic, located
from .single_core import depths_from
from .table import Table

AGE = q.Quantity(
    "age",
    "age_a",
    r"\bage\b|\b(years?|yrs?|date|bp|b2k|ce|ad)\b|alter",
    units.YEARS,
    unless=r"\bmce\b|gas",
)
AGE_SD = q.Quantity("age_sd", "age_sd_a", q.ERROR_WORDS, units.YEARS, unless="depth")
CORE = q.CORE
_DATUMS = {"survey": None, "bp": 1950, "b2k": 2000}
# How far from zero the surface's age may come out by chance, and the most that a datum explains.
_SURFACE_SLACK_A, _SURFACE_SLACK_SHARE, _LATEST_DATUM_A = 8.0, 0.4, 120.0


def cores_from(
    table: Table,
    place: tuple[float, float],
    survey_year: float | None,
    models: Sequence[VelocityModel],
    setting: str = "{LOCATION}",
    age_datum: str = "auto",
) -> list[Core]:
    """The cores of a table, told apart by a `core` column or by their positions.

    A lone core is at `place`, a longitude and latitude that `setting` gives, unless that is NaN.
    Otherwise a core is where its rows are, or at the velocity model of its name, or the only one.
    """
    points = np.column_stack(geographic(located(table)))
    names = table.text(CORE, "")
    keys = names if any(names) else np.array([f"{x:.4f}, {y:.4f}" for x, y in points])
    groups, cores, setting = members(keys), [], worded(setting)
    if len(groups) > 1 and np.isfinite(place).all():
        raise FirnlineError(
            "{} has {} cores, and {} can place only one. Leave it empty, and give the table a "
            "longitude and a latitude.",
            [table.source, len(groups), setting],
        )
    for key, rows in groups.items():
        name = names[rows[0]] or (f"the core at {key}" if len(groups) > 1 else table.source)
        sites = [m for m in models if m.site == name or len(models) == len(groups) == 1]
        offers = np.array([place, *points[rows], *((m.longitude, m.latitude) for m in sites)])
        offers = offers[np.isfinite(offers).all(axis=1)]
        if not len(offers):
            remedy = (
                f"Set {setting}" if len(groups) == 1 else worded("Add a longitude and a latitude")
            )
            raise FirnlineError(
                "{}: the position of {} is not known. {}.", [table.source, name, remedy]
            )
        model = nearest_model(models, offers[:1, 0], offers[:1, 1]) or models[0]
        source = f"{table.source}, {name}" if len(groups) > 1 else table.source
        scale = age_scale(replace(table.take(rows), source=source), survey_year, model, age_datum)
        cores.append(Core(name, offers[0, 0], offers[0, 1], scale, model))
    return cores


def _without_stray_row(
    source: str, rows: np.ndarray, depth_m: np.ndarray, years: np.ndarray
) -> np.ndarray:
    """Some tables begin with the core's position. It shows as out of both order and proportion."""
    first, rest = rows[:1], rows[1:]
    if len(rest) < 2 or np.any(np.diff(depth_m[rest]) < 0) or not np.ptp(depth_m[rest]):
        return rows
    if depth_m[rest[0]] < abs(depth_m[first[0]]):
        usual = np.ptp(years[rest]) / np.ptp(depth_m[rest])
        expected = years[rest[-1]] + np.sign(years[rest[-1]] - years[rest[0]]) * usual * (
            depth_m[first[0]] - depth_m[rest[-1]]
        )
        if abs(years[first[0]] - expected) > np.ptp(years[rest]):
            warn(
                "{}: the first row ({:g}, {:g}) fits neither the order nor the ages of the "
                "others, and was left out.",
                [source, depth_m[first[0]], years[first[0]]],
            )
            return rest
    return rows


def _named_datum(name: str) -> int | None:
    if re.search(r"b2k|2000", name):
        return 2000
    return (
        1950
        if re.search(r"(?<![a-z])(cal|k?a|k?yrs?)?b\.?p(?![a-z])|1950|before present", name)
        else None
    )


def _at_surface_a(depth_m: np.ndarray, years_a: np.ndarray, model: VelocityModel) -> float:
    """The age at depth zero, at the accumulation of the top rows."""
    mass_m = water_equivalent_m(model, depth_m)[0]
    top = max(int(np.sum(depth_m < depth_m[0] + 10)), 2) - 1
    return float(years_a[0] - mass_m[0] * (years_a[top] - years_a[0]) / (mass_m[top] - mass_m[0]))


def _refuse_other_datum(
    table: Table, depth_m: np.ndarray, years_a: np.ndarray, model: VelocityModel
) -> None:
    """Ages that count from the survey come to zero at the surface."""
    surface_a = _at_surface_a(depth_m, years_a, model) if len(depth_m) > 1 else years_a[0]
    is_off = (
        -_LATEST_DATUM_A
        < surface_a
        < -(_SURFACE_SLACK_A + _SURFACE_SLACK_SHARE * max(years_a[0], 0))
    )
    if is_off or years_a[0] < 0:
        raise FirnlineError(
            "{}: its ages come to about {:.0f} years at the surface, so they may count from 1950 "
            "or 2000. Set {AGE_DATUM}.",
            [table.source, surface_a],
        )


def age_scale(
    table: Table, survey_year: float | None, model: VelocityModel, stated: str = "auto"
) -> AgeScale:
    """`stated` is the ages' datum: "survey", "bp" or "b2k"; or "auto" to go by their name."""
    table = table.named_in_order(q.DEPTH, AGE)
    depth_m, value, sd_a = depths_from(table), table.numbers(AGE), table.numbers(AGE_SD, np.nan)
    rows = np.flatnonzero(np.isfinite(depth_m + value))
    rows = _without_stray_row(table.source, rows, depth_m, value)
    rows = rows[np.unique(depth_m[rows], return_index=True)[1]]
    depth_m, value, sd_a = depth_m[rows], value[rows], sd_a[rows]
    name = f"{table.names[table.find(AGE)]} {table.units[table.find(AGE)]}".lower()
    is_calendar = value[-1] < value[0] if len(rows) > 1 else "age" not in name
    years_a = -value if is_calendar else value
    if not len(rows) or np.any(np.diff(years_a) <= 0):
        raise FirnlineError(
            "{}: ages must grow steadily with depth. Remove the rows that repeat or reverse them.",
            [table.source],
        )
    datum = 0 if is_calendar else _DATUMS[stated] if stated != "auto" else _named_datum(name)
    if datum is None and stated == "auto":
        _refuse_other_datum(table, depth_m, years_a, model)
    surface_a, surface_sd_a = 0.0, 0.0
    if datum is not None and survey_year is not None:
        surface_a = datum - survey_year
    elif datum is not None or depth_m[0] == 0:
        if len(rows) < 2:
            raise FirnlineError(
                "{}: one date cannot tell the year of the surface. Set {SURVEY_YEAR}.",
                [table.source],
            )
        surface_a = _at_surface_a(depth_m, years_a, model)
        surface_sd_a = 0.1 * (years_a[0] - surface_a)
        if datum is not None:
            warn(
                "{}: the surface was dated to {:.0f} from the top rows. If the radar survey was "
                "later, set {SURVEY_YEAR}.",
                [table.source, datum - surface_a],
            )
    else:
        note("{}: ages are taken as years before the survey.", [table.source])
    if np.any(years_a[depth_m > 0] <= surface_a):
        raise FirnlineError(
            "{} has dates at or after {SURVEY_YEAR}. Check that year, and give it with its "
            "fraction, as in 2017.4.",
            [table.source],
        )
    if np.isnan(sd_a).any():
        note("Dates with no age_sd_a were given an error of 1 %.")
    return AgeScale(
        depth_m,
        years_a - surface_a,
        np.hypot(np.where(np.isnan(sd_a), 0.01 * (years_a - surface_a), sd_a), surface_sd_a),
    )
