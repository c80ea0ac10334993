"""The times of a track, found by what its columns hold as well as by their names."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.positions import DAY_S, unwrap_midnight
from ..timestamps import GPS_EPOCH_S, WEEK_S, date_s, midnight_s, timestamp_s
from . import quantities as q
from .table import Table

_TIME = q.plain(
    "time",
    r"\b(time|timestamp|datetime|utc|gpst|zeit|uhrzeit|heure|hora|tid|время|epoch|tow|sow|sod"
    r"|mjd|hours?|seconds|secs)\b|^(t|gpstime|utctime|hhmmss)$",
    unless=r"zone|elapsed|travel|two way",
)
_DATE = q.plain("date", r"\b(date|datum|dato|fecha|data|дата)\b")
_PARTS = {
    "year": r"^(year|yr|yyyy|jahr)$",
    "month": r"^(month|mon|monat)$",
    "day": r"^(day|tag)$",
    "day_of_year": r"^(day ?of ?year|doy)$",
    "week": r"\bweek$",
    "hour": r"^((decimal )?hours?|hr|hh|stunde)$",
    "minute": r"^(min|minutes?)$",
    "second": r"^(sec|seconds?|ss|sekunde)$",
}
_GPS_TIME = r"\b(gpst|week|tow|sow|rcvr clk)\b"
_EXCEL_1970, _MATLAB_1970 = 25569, 719529
# Plain numbers as seconds: the range in which each way of counting falls, and its conversion.
_COUNTS = {
    "s": (0, 2 * DAY_S, 0, 1),
    "h": (0, 48, 0, 3600),
    "unix": (3e8, 4e9, 0, 1),
    "gps": (3e8, 4e9, -GPS_EPOCH_S, 1),
    "ms": (3e11, 4e12, 0, 1e-3),
    "ns": (3e17, 4e18, 0, 1e-9),
    "mjd": (44000, 88000, 40587, DAY_S),
    "excel": (29000, 73000, _EXCEL_1970, DAY_S),
    "matlab": (723000, 767000, _MATLAB_1970, DAY_S),
}
_LONGEST_STEP_S, _SHORTEST_STEP_S = 600.0, 0.005  # between the fixes of any receiver
_SAMPLED = 50
_DOTTED = r"(?:^|(?<= ))([012]?\d)[.h]([0-5]\d)[.m]([0-5]\d(?:[.,]\d+)?)s?$"
_COMPACT = r"^((?:19|20)\d{6})T?(\d\d)(\d\d)(\d\d)(?!\d)"
_CLOCK_TEXT = rf"\d:\d\d|{_DOTTED}|{_COMPACT}"
_ZONE = r"(?i)\b(?:utc|gmt) ?([+-]\d\d?)(?::?(\d\d))?"


@dataclass(frozen=True)
class Clock:
    """Each way to read the times, in seconds since 1970 or midnight, under the choice that sets it.

    `scale` is "utc", "gps", or "" where the name could mean either.
    """

    readings: dict[str, np.ndarray]
    scale: str
    label: str


def _holds(table: Table, index: int, pattern: str) -> bool:
    if table.columns[index].dtype != object:
        return False
    cells = [cell for cell in table.cells(index)[:: len(table) // _SAMPLED + 1] if cell]
    return 2 * sum(bool(re.search(pattern, cell)) for cell in cells) > len(cells)


def _time_column(table: Table) -> int | None:
    named = table.candidates(_TIME)
    if "time" in table.choices and named:
        return named[0]
    angles = table.columns_of(q.LONGITUDE, q.LATITUDE)
    clocked = [n for n in range(len(table.names)) if _holds(table, n, _CLOCK_TEXT)]
    found = [n for n in clocked if len(set(table.cells(n))) > 1 and n not in angles] or named
    in_utc = [n for n in found if table.says(n, r"\butc\b")]
    found = in_utc or [n for n in found if n in named] or found
    return table.only_one(found, "time") if found else None


def _part(table: Table, name: str) -> np.ndarray | None:
    found = table.candidates(q.plain(name, _PARTS[name]))
    return table.raw_numbers(found[0]) if found else None


def _orders(table: Table) -> list[str]:
    chosen = table.choices.get("dates", "").lower()
    if chosen not in ("", "dmy", "mdy"):
        raise table.error("'{}' is no order of a date.", "dates=dmy or dates=mdy", [chosen])
    return [chosen] if chosen else ["dmy", "mdy"]


def _days_s(table: Table, time: int | None) -> dict[str, np.ndarray]:
    """The start of each row's day in each possible order; zero if the table does not say."""
    year, month, day = (_part(table, name) for name in ("year", "month", "day"))
    of_year, week = _part(table, "day_of_year"), _part(table, "week")
    if week is not None:
        return {"": GPS_EPOCH_S + WEEK_S * week}
    if year is not None and (of_year is not None or (month is not None and day is not None)):
        dates = [year, 1 + 0 * year, 1 + 0 * year] if of_year is not None else [year, month, day]
        rows = np.nan_to_num(np.array(dates)).T.astype(int)
        days, which = np.unique(rows, axis=0, return_inverse=True)
        start_s = np.array([midnight_s(*date) for date in days.tolist()])[which.ravel()]
        return {"": start_s + (0 if of_year is None else DAY_S * (np.floor(of_year) - 1))}
    dated = [n for n in range(len(table.names)) if _holds(table, n, r"\d+([-/.])\w+\1\d\d")]
    dated = [n for n in dated if n != time or not _holds(table, n, f"^{_DOTTED}")]
    named = table.candidates(_DATE)
    named = [n for n in named if _holds(table, n, r"\d") or table.columns[n].dtype != object]
    index = time if time in dated else next(iter(dated or named), None)
    if index is None or (index == time and index not in dated):
        return {"": np.zeros(len(table))}
    texts = [re.sub(rf"[T\s]*\d{{1,2}}:.*| {_DOTTED}", "", cell) for cell in table.cells(index)]
    found = {}
    for order in _orders(table):
        days_s = {text: date_s(text, order) for text in set(texts)}
        found[f"dates={order}"] = np.array([days_s[text] for text in texts])
    serial = table.raw_numbers(index, quiet=True)
    low, high, zero, day_s = _COUNTS["excel"]
    if np.all((serial > low) & (serial < high)) and "dates" not in table.choices:
        found[""] = (np.floor(serial) - zero) * day_s
    most = max(np.isfinite(time_s).sum() for time_s in found.values())
    if 2 * most < len(table):
        cause = "'{}' in column {} is not understood as a date."
        choice = "dates=dmy or dates=mdy, or write the dates as 2026-05-10"
        raise table.error(cause, choice, [texts[0], table.label(index)])
    return {choice: time_s for choice, time_s in found.items() if np.isfinite(time_s).sum() == most}


def _from_numbers(table: Table, index: int, has_week: bool) -> dict[str, np.ndarray]:
    """Every way of counting in which the values are possible, and come at a receiver's pace."""
    values, name = table.raw_numbers(index), table.names[index] or index + 1
    known, stated = values[np.isfinite(values)], table.stated_unit(index, _TIME).lower()
    if has_week:
        return {"": values}
    found = {
        way: (values - zero) * step_s
        for way, (low, high, zero, step_s) in _COUNTS.items()
        if len(known) and low <= known.min() and known.max() < high
    }
    if len(known) and np.all((known < 240000) & (known % 100 < 60) & (known // 100 % 100 < 60)):
        found["hhmmss"] = 3600 * (values // 10000) + 60 * (values // 100 % 100) + values % 100
    stated = "hhmmss" if stated.startswith("hhmmss") else stated
    if stated in found:
        return {"": found[stated]}
    for way in ("gps", "mjd"):
        if not table.says(index, way):
            found.pop(way, None)
    return {f"time={name} [{way}]": time_s for way, time_s in found.items() if _is_paced(time_s)}


def _is_paced(time_s: np.ndarray) -> bool:
    steps_s = np.diff(np.unique(time_s[np.isfinite(time_s)]))
    return len(steps_s) > 0 and _SHORTEST_STEP_S < np.median(steps_s) < _LONGEST_STEP_S


def _times_s(table: Table, index: int) -> dict[str, np.ndarray]:
    if not _holds(table, index, _CLOCK_TEXT):
        return _from_numbers(table, index, _part(table, "week") is not None)
    cells = [re.sub(_DOTTED, r"\1:\2:\3", cell) for cell in table.cells(index)]
    zone = re.search(r"\d ?(?!(?:AM|PM|UTC|GMT|GPST?)$)([A-Z]{2,5})$", cells[0])
    if zone and not re.search(_ZONE, table.names[index]):
        raise FirnlineError(
            "{}: the time zone {} is not known. Write it as +02:00.", [table.source, zone[1]]
        )
    if _holds(table, index, _COMPACT):
        cells = [re.sub(_COMPACT, r"\1 \2:\3:\4", cell) for cell in cells]
    else:
        cells = [re.sub(r"^.*?(?=(?<!\d)\d\d?:)", "", cell, count=1) for cell in cells]
    return {"": np.array([timestamp_s(cell) for cell in cells])}


def _zone_s(table: Table, index: int | None) -> float:
    """As in a column called "time (UTC+2)"."""
    if index is None or not (zone := re.search(_ZONE, table.title(index))):
        return 0.0
    return np.copysign(3600 * abs(int(zone[1])) + 60 * int(zone[2] or 0), int(zone[1]))


def _scale(table: Table, index: int | None) -> str:
    """GPS time is known by its name, by a column of weeks, or by NRCan's receiver clock."""
    if index is not None and table.says(index, r"\butc\b"):
        return "utc"
    if any(table.says(n, _GPS_TIME) for n in range(len(table.names))):
        return "gps"
    if index is None:
        return "utc"
    whole = f"{table.title(index)} {table.cells(index)[0].lower()}"
    is_vague = re.search("gps|gnss", whole)
    return "gps" if re.search("gpst(?!ime)", whole) else "" if is_vague else "utc"


def clock_of(table: Table) -> Clock | None:
    """None if the table has no times, or the user has set time=none."""
    if table.choices.get("time", "").lower() == "none":
        return None
    hour, minute, second = (_part(table, name) for name in ("hour", "minute", "second"))
    if {"h", "m", "s"} <= set(table.names):
        hour, minute, second = (table.raw_numbers(table.names.index(name)) for name in "hms")
    if hour is not None and "time" not in table.choices:
        index, label = None, "the columns of hours and days"
        parts = zip((hour, minute, second), (3600, 60, 1))
        times_s: dict = {"": sum(part * unit_s for part, unit_s in parts if part is not None)}
    elif (index := _time_column(table)) is not None:
        times_s, label = _times_s(table, index), f"column {table.label(index)}"
    else:
        return None
    readings: dict[str, np.ndarray] = {}
    for order, day_s in _days_s(table, index).items():
        for way, time_s in times_s.items():
            is_dated = np.fmin.reduce(time_s, initial=np.inf) > 2 * WEEK_S
            on_day_s = time_s + day_s if day_s.any() else unwrap_midnight(time_s)
            reading_s = time_s if is_dated else on_day_s
            is_new = not any(np.array_equal(reading_s, old, True) for old in readings.values())
            if is_new and 2 * np.isfinite(reading_s).sum() > len(reading_s):
                readings["; ".join(filter(None, (way, order)))] = reading_s - _zone_s(table, index)
    if not readings:
        ways = " or ".join([*_COUNTS, "hhmmss"])
        choice = f"time=<column> [<{ways}>], or time=none to go by their order"
        raise table.error("the times in {} are not understood.", choice, [label])
    return Clock(readings, _scale(table, index), label)
