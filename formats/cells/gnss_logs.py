"""Processed GNSS tracks: RTKLIB's .pos, Emlid's .LLH, and the .pos of NRCan's CSRS-PPP."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ..crs import from_earth_centred
from ..timestamps import GPS_EPOCH_S, WEEK_S, timestamp_s
from .numbers import is_number, to_numbers
from .sheet import Sheet

LOG_SUFFIXES = (".pos", ".llh")
_NRCAN_NAMES = ("YEAR-MM-DD", "LATDD", "LONDD")
_JAPAN_S = 9 * 3600


def _cells(lines: Sequence[str], width: int, source: str) -> np.ndarray:
    rows = [re.split(r"[,;\s]+", line.strip()) for line in lines if line.strip()]
    whole = [row[:width] for row in rows if len(row) >= width]
    if not whole:
        raise FirnlineError("has no whole solution. Process the track again.")
    if len(whole) < len(rows):
        warn("{}: {} rows are cut short, and were left out.", [source, len(rows) - len(whole)])
    return np.array(whole, dtype=object).T


def _degrees(parts: np.ndarray) -> np.ndarray:
    """The sign is on the degrees, even where they are -0."""
    whole, minutes, seconds = (to_numbers(part, ".") for part in parts)
    return np.copysign(np.abs(whole) + minutes / 60 + seconds / 3600, whole)


def _sheet(source: str, scale: str, datum: str, *columns: np.ndarray) -> Sheet:
    names = [scale, "longitude", "latitude", f"{datum} height"]
    return Sheet(source, names, ["", "", "", "m"], list(columns))


def _stamps_s(dates: np.ndarray, times: np.ndarray) -> np.ndarray:
    return np.array([timestamp_s(f"{date} {time}") for date, time in zip(dates, times)])


def _rtklib(source: str, lines: Sequence[str]) -> Sheet:
    """Without a header, as from Emlid's receivers, it is degrees in GPS time."""
    header = " ".join(line for line in lines if line.startswith("%"))
    names = next((line for line in lines if re.match(r"%\s*(GPST|UTC|JST)\b", line)), "% GPST")
    if "baseline" in names:
        raise FirnlineError("holds baselines. Save the solution as latitude, longitude and height.")
    width = 10 if "d'" in names else 6
    cells = _cells([line for line in lines if not line.startswith("%")], width, source)
    if is_number(cells[0][0]):
        time_s = GPS_EPOCH_S + WEEK_S * to_numbers(cells[0], ".") + to_numbers(cells[1], ".")
    else:
        time_s = _stamps_s(*cells[:2])
    if width == 10:
        place = _degrees(cells[5:8]), _degrees(cells[2:5]), to_numbers(cells[8], ".")
    else:
        given = np.array([to_numbers(column, ".") for column in cells[2:5]])
        place = tuple(from_earth_centred(given.T).T if "ecef" in names else given[[1, 0, 2]])
    scale = "gpst" if "GPST" in names else "utc"
    datum = "orthometric" if "/geodetic" in header else "ellipsoidal"
    sheet = _sheet(source, scale, datum, time_s - _JAPAN_S * ("JST" in names), *place)
    return sheet.take(cells[-1] != "0")  # a quality of 0 is no solution


def _nrcan(source: str, names: list[str], lines: Sequence[str]) -> Sheet:
    date, north, east = map(names.index, _NRCAN_NAMES)
    # Where both passes are listed, the backward one has the converged solution.
    smoothed = [line for line in lines if line.startswith("BWD")]
    cells = _cells(smoothed or lines, east + 4, source)
    angles = _degrees(cells[east : east + 3]), _degrees(cells[north : north + 3])
    time_s = _stamps_s(*cells[date : date + 2])
    if any(str(frame).startswith("NAD") for frame in cells[1]):
        note("{}: its NAD83 was taken as WGS 84, which is 1 to 2 m away.", [source])
    return _sheet(source, "gpst", "ellipsoidal", time_s, *angles, to_numbers(cells[-1], "."))


def log_sheet(source: str, lines: Sequence[str]) -> Sheet | None:
    """Seconds since 1970, place and height, under names that give the time scale and the datum.

    None if the lines are in none of these formats.
    """
    for number, line in enumerate(lines[:200]):
        names = line.replace("(d)", "DD").split()  # older files have LAT(d)
        if set(_NRCAN_NAMES) <= set(names):
            return _nrcan(source, names, lines[number + 1 :])
    first = next((line for line in lines if line.strip() and not line.startswith("%")), "")
    if re.match(r"\s*(\d{4}/\d\d/\d\d\s+\d\d:|\d{4}[,\s]+\d{1,6}(\.\d+)?[,\s]+-?\d+[.\s])", first):
        return _rtklib(source, lines)
    return None
