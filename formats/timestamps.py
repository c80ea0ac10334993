"""Dates and times as people and instruments write them, as seconds since 1970 in UTC."""

from __future__ import annotations

import re
from datetime import datetime, timezone
from functools import lru_cache

import numpy as np

GPS_EPOCH_S, WEEK_S = 315964800.0, 604800.0
# The months that began with one more second between GPS time and UTC.
_LEAPS = (
    "1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 "
    "1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01"
)
_MONTHS = (
    *("jan|ene|gen", "f[eé][bv]", "m[aä]r|mrz", "a[pvb]r", "ma[yij]|mag", "jun|juin|giu"),
    *("jul|juil|lug", "aug|ao[uû]|ago", "se[pt]", "o[ckt]t", "nov", "d[eéi][czs]"),
)
_CLOCK = re.compile(
    r"(?i)(\d{1,2}):(\d{1,2})(?::(\d{1,2}(?:[.,:]\d+)?))?\s*([ap]m)?\s*(?:(?:utc|gmt)?([+-])(\d\d?):?(\d\d)?\s*$)?"
)
_YEAR_FIRST = re.compile(
    r"(?<!\d)(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)|^\s*((?:19|20)\d\d)(\d\d)(\d\d)\s*t?\s*$"
)
_UNKNOWN, _DAY_S, _LATEST_S = float("nan"), 86400, 4e9


def midnight_s(year: int, month: int, day: int) -> float:
    """The start of a day; NaN if there is no such day."""
    try:
        return datetime(year, month, day, tzinfo=timezone.utc).timestamp()
    except (ValueError, OverflowError):
        return _UNKNOWN


def dates_of(time_s: np.ndarray) -> np.ndarray:
    """Each time's day, as "2026-05-10"; None for a mere time of day."""
    is_dated = (np.abs(time_s) > 2 * WEEK_S) & (time_s < _LATEST_S)
    days = np.where(is_dated, time_s // _DAY_S, 0).astype(int)
    known, which = np.unique(days, return_inverse=True)
    return np.where(known != 0, known.astype("M8[D]").astype(str).astype(object), None)[which]  # type: ignore[call-overload]


def utc_of_gps_s(time_s: np.ndarray) -> np.ndarray:
    """Times of day are taken to be since the last leap second."""
    leaps_s = np.array(_LEAPS.split(), "M8[M]").astype("M8[s]").astype(float)
    return time_s - np.where(time_s < GPS_EPOCH_S, len(leaps_s), np.searchsorted(leaps_s, time_s))


@lru_cache(maxsize=64)  # a file's rows share a few dates
def date_s(text: str, order: str = "") -> float:
    """The start of the day that the text names; NaN for none.

    01/02/2024 and 010224 are two days each, and NaN unless `order` is "dmy" or "mdy".
    """
    text = text.lower()
    if order and re.fullmatch(r"\d{5,6}", text):
        text = "/".join(re.findall("..", text.zfill(6)))
    if match := _YEAR_FIRST.search(text):
        return midnight_s(*(int(part) for part in match.groups() if part))
    if match := re.search(r"(?<!\d)(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)(?!\d)", text):
        first, second, year = (int(match[n]) for n in (1, 3, 4))
        year += 0 if year > 99 else 2000 if year < 70 else 1900
        if order and match[2] != ".":
            return midnight_s(year, *((second, first) if order == "dmy" else (first, second)))
        if first > 12 or first == second or match[2] == ".":
            return midnight_s(year, second, first)
        return midnight_s(year, first, second) if second > 12 else _UNKNOWN
    named = (n for n, name in enumerate(_MONTHS, 1) if re.search(rf"(?<![a-z])({name})", text))
    numbers = sorted(map(int, re.findall(r"\d{1,8}", _CLOCK.sub("", text))))
    if (month := next(named, 0)) and len(numbers) == 2 and numbers[1] > 1900:
        return midnight_s(numbers[1], month, numbers[0])
    return _UNKNOWN


def timestamp_s(text: str) -> float:
    """A time of day, counted from 1970 if the text also has a date. NaN if it has no time."""
    clock = _CLOCK.search(text)
    if not clock:
        return _UNKNOWN
    hours, minutes, seconds, half, sign, zone_hours, zone_minutes = clock.groups()
    hour = int(hours) % 12 + 12 * (half.lower() == "pm") if half else int(hours)
    time_s = 3600 * hour + 60 * int(minutes) + float(re.sub("[,:]", ".", seconds or "0"))
    if sign:
        time_s -= int(sign + "1") * (3600 * int(zone_hours) + 60 * int(zone_minutes or 0))
    day_s = date_s(text[: clock.start()])
    return time_s + (day_s if day_s == day_s else 0.0)
