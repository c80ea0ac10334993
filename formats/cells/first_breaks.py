"""First breaks as refraction programs save them: pyGIMLi's .sgt, and Refrapy's .rp."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.geodesy import path_length_m
from .sheet import Sheet

FIRST_BREAK_SUFFIXES = (".sgt", ".rp")


def _block(lines: list[str], usual: str) -> tuple[dict[str, np.ndarray], list[str]]:
    """A count, perhaps a comment with the columns' names, and so many rows; and the lines left."""
    count, is_named = int(lines[0].partition("#")[0]), lines[1].startswith("#")
    names = (lines[1].lstrip("#") if is_named else usual).lower().split()
    rest = lines[1 + is_named :]
    rows = np.array([rest[n].partition("#")[0].split() for n in range(count)], dtype=float)
    return dict(zip(names, rows.T)), rest[count:]


def _pygimli(lines: list[str]) -> np.ndarray:
    """Sensors count from 1, and times are seconds. Places are measured along the ground."""
    sensors, rest = _block(lines, "x y z")
    picks, points_m = _block(rest, "s g t")[0], np.column_stack(list(sensors.values()))
    order = np.argsort(points_m[:, np.ptp(points_m[:, :2], axis=0).argmax()], kind="stable")
    along_m = points_m[order[0], 0] + path_length_m(points_m[order])[np.argsort(order)]
    places_m = [np.r_[np.nan, along_m][picks[end].astype(int)] for end in "sg"]
    return np.array([*places_m, np.where(picks.get("valid", 1), 1000 * picks["t"], np.nan)])


def _refrapy(lines: list[str]) -> np.ndarray:
    """Under two lines about the spread, each shot's picks are followed by / and its place."""
    found: list[list[str]] = []
    picks: list[list[str]] = []
    for first, second, *_ in map(str.split, lines[2:]):
        if first == "/":
            found, picks = found + [[second, *pick] for pick in picks], []
        else:
            picks.append([first, second])
    if picks or not found:
        raise ValueError("the last shot has no place")
    return np.array(found, dtype=float).T


def first_break_sheet(source: str, lines: Sequence[str]) -> Sheet:
    filled = [line.strip() for line in lines if line.strip()]
    try:
        columns = (_refrapy if source.lower().endswith(".rp") else _pygimli)(filled)
    except (ValueError, LookupError) as error:
        raise FirnlineError("is cut short or damaged ({}). Save it again.", [error]) from None
    return Sheet.of_columns(source, dict(zip(("shot_m", "geophone_m", "direct_ms"), columns)))
