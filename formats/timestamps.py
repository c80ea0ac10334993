"""Dates and times as people and instruments write them, as seconds since 1970 in UTC."""

from __future__ import annotations

import re
from datetime import datetime, timezone

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = re.compile(
    r"(?i)(\d{1,2}):(\d{1,2})(?::(\d{1,2}(?:[.,]\d+)?))?\s*([ap]m)?\s*(?:([+-])(\d\d):?(\d\d)?\s*$)?"
)
_UNKNOWN = float("nan")


def midnight_s(year: int, month: int, day: int) -> float:
    """The start of a day; NaN if there is no such day."""
    try:
        return datetime(year, month, day, tzinfo=timezone.utc).timestamp()
    except (ValueError, OverflowError):
        return _UNKNOWN


def date_s(text: str) -> float:
    """The start of the day that the text names. NaN for none, and for 01/02/2024: it is
    two days.
    """
    text = text.lower()
    if match := re.search(
        r"(?<!\d)(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?!\d)"
        r"|^\s*((?:19|"
        r"20)\d\d)(\d\d)(\d\d)\s*t?\s*$",
        text,
    ):
        return midnight_s(*(int(part) for part in match.groups() if part))
    if match := re.search(r"(?<!\d)(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)(?!\d)", text):
        first, second, year = (int(match[n]) for n in (1, 3, 4))
        year += 0 if year > 99 else 2000 if year < 70 else 1900
        if first > 12 or first == second or match[2] == ".":
            return midnight_s(year, second, first)
        return midnight_s(year, first, second) if second > 12 else _UNKNOWN
    month = next(
        (n for n, name in enumerate(_MONTHS, 1) if re.search(rf"(?<![a-z]){name}", text)), 0
    )
    numbers = sorted(map(int, re.findall(r"\d{1,8}", _CLOCK.sub("", text))))
    if month and len(numbers) == 2 and numbers[1] > 1900:
        return midnight_s(numbers[1], month, numbers[0])
    return _UNKNOWN


def timestamp_s(text: str) -> float:
    """A time of day, counted from 1970 if the text also has a date. NaN if it has no time."""
    clock = _CLOCK.search(text)
    if not clock:
        return _UNKNOWN
    hours, minutes, seconds, half, sign, zone_hours, zone_minutes = clock.groups()
    hour = int(hours) % 12 + 12 * (half.lower() == "pm") if half else int(hours)
    time_s = 3600 * hour + 60 * int(minutes) + float((seconds or "0").replace(",", "."))
    if sign:
        time_s -= int(sign + "1") * (3600 * int(zone_hours) + 60 * int(zone_minutes or 0))
    day_s = date_s(text[: clock.start()])
    return time_s + (day_s if day_s == day_s else 0.0)
