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
from ...geophysics.wording import worded
from ..cells import units
from . import quantities as q
from .core_sites import CoreSite
from .single_core import depths_from
from .table import Table

AGE = q.Quantity(
    "age",
    "age_a",
    r"\bage\b|\b(years?|yrs?|date|bp|b2k|ce|ad)\b|alter",
    units.YEARS,
    unless=r"\b(mce|air|delta|per|rate)\b|gas",
)
AGE_SD = q.Quantity(
    "age_sd",
    "age_sd_a",
    rf"{q.ERROR_WORDS}|^2 ?(sigma|sd|σ)$|\b(mce|ci)\b",
    units.YEARS,
    unless="depth",
)
USUAL_AGE_SHARE = 0.01  # the error of a date that states none
_USUAL_M_WE_A = (0.003, 4.0)  # from the driest dome to all but the snowiest ice caps
_MOST_M_WE_A, _DEEP_CORE_M = 30.0, 300.0  # those have less than this, and no such cores
_DATUMS = {"survey": None, "bp": 1950, "b2k": 2000}
# How far from zero the surface's age may come out by chance, and the most that a datum explains.
_SURFACE_SLACK_A, _SURFACE_SLACK_SHARE, _LATEST_DATUM_A = 8.0, 0.4, 120.0


def dated_core(
    site: CoreSite,
    survey_year: float | None,
    models: Sequence[VelocityModel],
    age_datum: str,
    layer_m: float,
    is_tied: bool,
) -> Core:
    model = nearest_model(models, np.r_[site.longitude], np.r_[site.latitude]) or models[0]
    scale = age_scale(site.table, survey_year, model, age_datum, layer_m)
    if survey_year is not None and not is_tied and len(scale.depth_m) > 1:
        scale = _with_new_snow(site.table, scale, model, layer_m)
    return Core(*site[:3], scale, model)


def _with_new_snow(table: Table, scale: AgeScale, model: VelocityModel, layer_m: float) -> AgeScale:
    """If snow fell after the drilling, radar depths are not the core's until they are tied."""
    since_a = _at_surface_a(scale.depth_m, scale.age_a, model)
    if since_a < _SURFACE_SLACK_SHARE * (scale.age_a[0] - since_a) + 1:
        return scale
    if since_a > USUAL_AGE_SHARE * scale.ages_at(np.r_[layer_m], model)[0]:
        table.warn(
            "its top is {:.0f} years older than the survey. Under the snow that fell since, layers"
            " are dated about so much too old, which their errors include. To allow for it, run "
            "{tie_radar} and convert the picks with its model.",
            [since_a],
        )
    return replace(scale, age_sd_a=np.hypot(scale.age_sd_a, since_a))


def _without_stray_row(
    source: str, rows: np.ndarray, depth_m: np.ndarray, years: np.ndarray
) -> np.ndarray:
    """Some tables begin with the core's position. It shows as out of both order and proportion."""
    first, rest = rows[:1], rows[1:]
    if len(rest) < 2 or np.any(np.diff(depth_m[rest]) < 0) or not np.ptp(depth_m[rest]):
        return rows
    if depth_m[rest[0]] < abs(depth_m[first[0]]):
        a_per_m = (years[rest[-1]] - years[rest[0]]) / np.ptp(depth_m[rest])
        expected = years[rest[-1]] + a_per_m * (depth_m[first[0]] - depth_m[rest[-1]])
        if abs(years[first[0]] - expected) > np.ptp(years[rest]):
            warn(
                "{}: the first row ({:g}, {:g}) fits neither the order nor the ages of the "
                "others, and was left out.",
                [source, depth_m[first[0]], years[first[0]]],
            )
            return rest
    return rows


def _without_repeated_ages(
    source: str, rows: np.ndarray, depth_m: np.ndarray, years: np.ndarray
) -> np.ndarray:
    """Tables repeat their last age below where they are dated, and rounded ages repeat too."""
    if not len(rows):
        raise FirnlineError("{} has no row with a depth and an age. Check its columns.", [source])
    gains = np.diff(years[rows]) * (np.sign(years[rows[-1]] - years[rows[0]]) or -1)
    if np.any(gains < 0) or (len(gains) and not gains.any()):
        row = rows[1 + np.argmax(gains < 0)]
        raise FirnlineError(
            "{}: ages must grow steadily with depth, and at {:g} m they do not. Mend or remove "
            "data row {}.",
            [source, depth_m[row], row + 1],
        )
    if len(repeats := rows[1:][gains == 0]):
        warn(
            "{}: {} rows repeat the age above them, and were left out; the first is at {:g} m.",
            [source, len(repeats), depth_m[repeats[0]]],
        )
    return rows[np.r_[True, gains > 0]]


def _named_datum(name: str) -> int | None:
    is_bp = re.search(r"(?<![a-z])(cal|k?a|k?yrs?)?b\.?p(?![a-z])|1950|before present", name)
    return 2000 if re.search(r"b2k|2000", name) else 1950 if is_bp else None


def _error_column(table: Table) -> str:
    """The age's own error has its words; or, if it says nothing but "error", stands beside it."""
    age, errors = table.find(AGE), table.candidates(AGE_SD)
    words = {n: set(units.split_name(table.names[n], AGE.units)[0].split()) for n in (age, *errors)}
    named = [n for n in errors if re.search(AGE.pattern, " ".join(words[n]))]
    alike = [n for n in named if words[n] >= words[age]]
    plain = [n for n in errors if set(range(age + 1, n)) <= {*errors, *table.candidates(q.DEPTH)}]
    found = sorted(alike, key=lambda n: len(words[n]))[:1] or named or plain
    return "" if len(found) > 1 else str(found[0] + 1) if found else "none"


def ages_in(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Years, and their errors as one sd. An error that states no unit has the age's."""
    names = (re.sub(r" ?[(\[]±[)\]]", " ±", name) for name in table.names)
    table = replace(table, names=[re.sub(r"±|\+/?-", "error ", name) for name in names])
    if table.has(AGE_SD) and AGE_SD.key not in table.choices:
        table = replace(table, choices=table.choices | {AGE_SD.key: _error_column(table)})
    years, sd_a = table.numbers(AGE), table.numbers(AGE_SD, np.nan)
    if table.has(AGE_SD):
        index = table.find(AGE_SD)
        if not table.known_unit(index, AGE_SD):
            sd_a = sd_a * units.YEARS[table.known_unit(table.find(AGE), AGE) or "a"]
        if re.search(q.TWO_SD, table.title(index)):
            table.note("column {} is two errors, and was halved.", [table.label(index)])
            sd_a = sd_a / 2
    return years, sd_a


def datum_of(table: Table, values: np.ndarray, stated: str) -> tuple[np.ndarray, int | None]:
    """Ages from the top down, as years before a calendar year; or before the survey, if None."""
    name = table.title(table.find(AGE))
    if values[-1] < values[0] if len(values) > 1 else "age" not in name:
        return -values, 0
    return values, _named_datum(name) if stated == "auto" else _DATUMS[stated]


def unit_by_snowfall(
    table: Table, depth_m: np.ndarray, years_a: np.ndarray, model: VelocityModel, layer_m: float
) -> float:
    """What the ages must be multiplied by, if the snowfall that they imply is impossible.

    Depths in centimetres would do that too. The layers tell, if the table must then end above them.
    """
    top = max(int(np.searchsorted(depth_m, depth_m[0] + np.ptp(depth_m) / 10)), 1)
    mass_m = water_equivalent_m(model, depth_m[[0, top]])[0]
    rate = np.ptp(mass_m) / (years_a[top] - years_a[0])
    advice = table.unit_advice(table.find(AGE), AGE)
    cause = worded("its ages make the accumulation {:.3g} m w.e./a.", [rate])
    if _USUAL_M_WE_A[0] < rate < _USUAL_M_WE_A[1]:
        return 1.0
    is_possible = rate < (_USUAL_M_WE_A[1] if depth_m[-1] > _DEEP_CORE_M else _MOST_M_WE_A)
    if is_possible or "[" in table.choices.get(AGE.key, ""):
        table.warn("{} Check the units of its ages and depths.", [cause])
        return 1.0
    if depth_m[-1] / 100 > layer_m or rate > 1000 * _USUAL_M_WE_A[1]:
        choice = f"{advice}, or to depth=[cm]"
        raise table.error("{} Its ages may be ka, or its depths cm.", choice, [cause])
    table.warn("{} That cannot be, so its ages were read as ka.", [cause], advice)
    return 1000.0


def _at_surface_a(depth_m: np.ndarray, years_a: np.ndarray, model: VelocityModel) -> float:
    """The age at depth zero, at the accumulation of the top rows."""
    mass_m = water_equivalent_m(model, depth_m)[0]
    top = max(int(np.sum(depth_m < depth_m[0] + 10)), 2) - 1
    return float(years_a[0] - mass_m[0] * (years_a[top] - years_a[0]) / (mass_m[top] - mass_m[0]))


def _refuse_other_datum(
    table: Table, depth_m: np.ndarray, years_a: np.ndarray, model: VelocityModel, has_year: bool
) -> None:
    """Ages that count from the survey come to zero at the surface, if they begin near enough."""
    surface_a = _at_surface_a(depth_m, years_a, model) if len(depth_m) > 1 else years_a[0]
    slack_a = _SURFACE_SLACK_A + _SURFACE_SLACK_SHARE * max(years_a[0], 0)
    if slack_a > _LATEST_DATUM_A and table.names[table.find(AGE)] != AGE.field:
        doubt = worded(
            "{}: its ages begin at {:g} m, too deep to show whether they count from the survey, "
            "1950 or 2000. Set {AGE_DATUM}.",
            [table.source, depth_m[0]],
        )
        if has_year:  # which would be of no use to ages that count from the survey
            raise FirnlineError("{}", [doubt])
        warn("{}", [doubt])
    if -_LATEST_DATUM_A < surface_a < -slack_a or years_a[0] < 0:
        raise FirnlineError(
            "{}: its ages come to about {:.0f} years at the surface, so they may count from 1950 "
            "or 2000. Set {AGE_DATUM}.",
            [table.source, surface_a],
        )


def age_scale(
    table: Table,
    survey_year: float | None,
    model: VelocityModel,
    stated: str = "auto",
    layer_m: float = 0.0,
) -> AgeScale:
    """`stated` is the ages' datum: "survey", "bp" or "b2k"; or "auto" to go by their name.

    `layer_m` is the depth of the shallowest layer that is to be dated.
    """
    table = table.named_in_order(q.DEPTH, AGE)
    depth_m, (value, sd_a) = depths_from(table), ages_in(table)
    rows = np.flatnonzero(np.isfinite(depth_m + value))
    rows = _without_stray_row(table.source, rows, depth_m, value)
    rows = rows[np.unique(depth_m[rows], return_index=True)[1]]
    rows = _without_repeated_ages(table.source, rows, depth_m, value)
    depth_m, value, sd_a = depth_m[rows], value[rows], sd_a[rows]
    years_a, datum = datum_of(table, value, stated)
    if len(rows) > 1 and datum != 0:
        factor = unit_by_snowfall(table, depth_m, years_a, model, layer_m)
        years_a, sd_a = factor * years_a, factor * sd_a
    if datum is None and stated == "auto":
        _refuse_other_datum(table, depth_m, years_a, model, survey_year is not None)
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
            table.warn(
                "the surface was dated to {:.0f} from the top rows. If the radar survey was later,"
                " set {SURVEY_YEAR}.",
                [datum - surface_a],
            )
    else:
        table.note("ages are taken as years before the survey.")
    if np.any(years_a[depth_m > 0] <= surface_a):
        raise FirnlineError(
            "{} has dates at or after {SURVEY_YEAR}. Check that year, and give it with its "
            "fraction, as in 2017.4.",
            [table.source],
        )
    age_a = years_a - surface_a
    return AgeScale(depth_m, age_a, np.hypot(or_usual_error(sd_a, age_a), surface_sd_a))


def or_usual_error(sd_a: np.ndarray, age_a: np.ndarray) -> np.ndarray:
    if np.isnan(sd_a).any():
        note("Dates with no age_sd_a were given an error of 1 %.")
    return np.where(np.isnan(sd_a), USUAL_AGE_SHARE * age_a, sd_a)
