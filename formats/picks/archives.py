"""Thicknesses as the archives take them: GlaThiDa's table of points, and Bedmap's CSV."""

from __future__ import annotations

import csv
import datetime
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ..cells.numbers import inert

_BEDMAP_MISSING = "-9999"


def _text(values: np.ndarray, decimals: int, missing: str) -> np.ndarray:
    return np.where(np.isfinite(values), np.char.mod(f"%.{decimals}f", values), missing)


def _write(path: Path, comments: list[str], columns: Mapping[str, object], count: int) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.writelines(f"#{comment}\n" for comment in comments)
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows(
            zip(*(np.broadcast_to(np.asarray(c), count).tolist() for c in columns.values()))
        )


def write_glathida(path: Path, picks: Mapping[str, np.ndarray], date: datetime.date | None) -> None:
    """Lengths are whole metres. The database sets the ids of survey and glacier."""
    count, day = len(picks["depth_m"]), date.isoformat() if date else ""
    columns = {
        "survey_id": 1,
        "glacier_id": "",
        "profile_id": list(map(inert, picks["line"])),
        "point_id": np.arange(1, count + 1),
        "date": day,
        "max_date": day,
        "elevation_date": "",
        "max_elevation_date": "",
        "latitude": _text(picks["latitude"], 7, ""),
        "longitude": _text(picks["longitude"], 7, ""),
        "elevation": _text(picks["surface_elevation_m"], 0, ""),
        "thickness": _text(picks["depth_m"], 0, ""),
        "thickness_uncertainty": _text(np.ceil(picks["depth_sd_m"]), 0, ""),
        "flag": "",
        "remarks": "",
    }
    _write(path, [], columns, count)


def write_bedmap(path: Path, picks: Mapping[str, np.ndarray], date: datetime.date | None) -> None:
    """The travel time is left out: its column's name gives it in metres."""
    surface_m, depth_m = picks["surface_elevation_m"], picks["depth_m"]
    columns = {
        "trajectory_id": list(map(inert, picks["line"])),
        "trace_number": _text(picks["trace"], 0, _BEDMAP_MISSING),
        "longitude (degree_east)": _text(picks["longitude"], 7, _BEDMAP_MISSING),
        "latitude (degree_north)": _text(picks["latitude"], 7, _BEDMAP_MISSING),
        "date": date.isoformat() if date else _BEDMAP_MISSING,
        "time_UTC": _BEDMAP_MISSING,
        "surface_altitude (m)": _text(surface_m, 2, _BEDMAP_MISSING),
        "land_ice_thickness (m)": _text(depth_m, 2, _BEDMAP_MISSING),
        "bedrock_altitude (m)": _text(surface_m - depth_m, 2, _BEDMAP_MISSING),
        "two_way_travel_time (m)": _BEDMAP_MISSING,
        "aircraft_altitude (m)": _BEDMAP_MISSING,
        "along_track_distance (m)": _text(picks["distance_m"], 2, _BEDMAP_MISSING),
    }
    year = date.year if date else ""
    comments = [
        "project: ",
        f"time_coverage_start: {year}",
        f"time_coverage_end: {year}",
        "institution: ",
    ]
    _write(path, comments, columns, len(depth_m))
