"""Picks as archives and models take them: GlaThiDa, Bedmap, AntArchitecture and IsoInv."""

from __future__ import annotations

import csv
import datetime
import re
from collections.abc import Mapping, Sequence
from itertools import chain, count
from pathlib import Path

import numpy as np

from ..cells.numbers import inert

FULL_NAME = "Profile: "  # in GlaThiDa's remarks, where its id is too short for a line's name
BEDMAP_KEYS = (
    "project time_coverage_start time_coverage_end creator_name institution acknowledgement source "
    "references platform instrument history electromagnetic_wave_speed_in_ice firn_correction "
    "centre_frequency comment metadata_link license Conventions"
)
_BEDMAP_MISSING = "-9999"
_ID_LETTERS = 8
_DATUM_REMARKS = {
    "ellipsoid": "Elevation above the WGS 84 ellipsoid. ",
    "auto": "Elevation of unknown datum. ",
}


def _text(values: np.ndarray, decimals: int, missing: str) -> np.ndarray:
    return np.where(np.isfinite(values), np.char.mod(f"%.{decimals}f", values), missing)


def _write(path: Path, comments: list[str], columns: Mapping[str, object], rows: int) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.writelines(f"#{comment}\n" for comment in comments)
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(columns)
        writer.writerows(
            zip(*(np.broadcast_to(np.asarray(c), rows).tolist() for c in columns.values()))
        )


def _profile_ids(lines: np.ndarray) -> dict[str, str]:
    """A name that is too long keeps its end, where its number is; or else it is numbered."""
    ids = {name: name for name in dict.fromkeys(lines) if len(inert(name)) <= _ID_LETTERS}
    for name in (name for name in dict.fromkeys(lines) if name not in ids):
        options = chain([re.sub(r"[\W_]", "", name)[-_ID_LETTERS:]], map(str, count(1)))
        ids[name] = next(option for option in options if option and option not in ids.values())
    return ids


def write_glathida(
    path: Path, picks: Mapping[str, np.ndarray], date: datetime.date | None, datum: str = "auto"
) -> None:
    """Lengths are whole metres. The database sets the ids of survey and glacier.

    It takes elevations as above sea level, unless the remarks say otherwise.
    """
    rows, day = len(picks["depth_m"]), date.isoformat() if date else ""
    ids, has_height = _profile_ids(picks["line"]), np.isfinite(picks["surface_elevation_m"])
    remarks = [
        (_DATUM_REMARKS.get(datum, "") * known + (FULL_NAME + name) * (ids[name] != name)).strip()
        for name, known in zip(picks["line"], has_height.tolist())
    ]
    columns = {
        "survey_id": 1,
        "glacier_id": "",
        "profile_id": [inert(ids[name]) for name in picks["line"]],
        "point_id": np.arange(1, rows + 1),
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
        "remarks": remarks,
    }
    _write(path, [], columns, rows)


def write_bedmap(
    path: Path,
    picks: Mapping[str, np.ndarray],
    date: datetime.date | None,
    header: Mapping[str, str] | None = None,
) -> None:
    """The travel time is in seconds, though the archive's own name for it says metres."""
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
        "two_way_travel_time (m)": _text(picks["twtt_ns"] / 1e9, 12, _BEDMAP_MISSING),
        "aircraft_altitude (m)": _BEDMAP_MISSING,
        "along_track_distance (m)": _text(picks["distance_m"], 2, _BEDMAP_MISSING),
    }
    years = dict.fromkeys(
        ("time_coverage_start", "time_coverage_end"), str(date.year) if date else ""
    )
    stated = {**years, **(header or {})}
    comments = [f"{key}: {stated.get(key, '')}" for key in BEDMAP_KEYS.split()]
    _write(path, comments, columns, len(depth_m))


def write_layers(path: Path, picks: Mapping[str, np.ndarray], date: datetime.date | None) -> None:
    """One long table of every horizon."""
    columns: dict[str, object] = {
        name: list(map(inert, picks[name])) for name in ("line", "horizon")
    }
    for decimals, names in (
        (0, "trace"),
        (7, "longitude latitude"),
        (3, "distance_m surface_elevation_m twtt_ns twtt_sd_ns depth_m depth_sd_m shared_sd_m"),
        (2, "age_a age_bp_a age_sd_a confidence"),
    ):
        columns |= {name: _text(picks[name], decimals, "") for name in names.split()}
    columns["date"] = date.isoformat() if date else ""
    _write(path, [], columns, len(picks["depth_m"]))


def write_antarchitecture(path: Path, picks: Mapping[str, np.ndarray], rows: np.ndarray) -> None:
    """One layer's rows. They are placed by `x` and `y` in EPSG:3031, if the picks have those."""
    place = {"PSX": "x", "PSY": "y"} if "x" in picks else {"lon": "longitude", "lat": "latitude"}
    surface_m, thickness_m = picks["surface_elevation_m"][rows], picks["thickness_m"][rows]
    lengths_m = {"IRH_DEPTH": picks["depth_m"][rows], "ICE_THK": thickness_m}
    lengths_m |= {"SURF_ELEV": surface_m, "BED_ELEV": surface_m - thickness_m}
    columns: dict[str, object] = {
        name: _text(picks[key][rows], 2 if "x" in picks else 7, "") for name, key in place.items()
    }
    columns["Line_ID"] = list(map(inert, picks["line"][rows]))
    columns |= {name: _text(m, 2, "") for name, m in lengths_m.items() if np.isfinite(m).any()}
    _write(path, [], columns, len(rows))


def write_layer_list(
    path: Path, files: Sequence[str], layers: Sequence[str], ages: np.ndarray
) -> None:
    names = {"file": list(map(inert, files)), "horizon": list(map(inert, layers))}
    years = {"age_bp_a": _text(ages[0], 1, ""), "age_sd_a": _text(ages[1], 1, "")}
    _write(path, [], {**names, **years}, len(files))


def write_isoinv(path: Path, table: np.ndarray, layers: Sequence[str]) -> None:
    """`table` has longitude, latitude, x, y, distance in km, thickness, and each layer's depth."""
    names = [
        "lon",
        "lat",
        "x",
        "y",
        "distance(km)",
        "thickness",
        *(re.sub(r"\W", "_", name) for name in layers),
    ]
    formats = ["%.7f", "%.7f", "%.2f", "%.2f", "%.4f", *["%.2f"] * (1 + len(layers))]
    np.savetxt(path, table, formats, "\t", header="\t".join(names), comments="", encoding="utf-8")


def write_isoinv_ages(path: Path, ages: np.ndarray) -> None:
    np.savetxt(path, ages.T, "%.1f", "\t", header="age(yr BP)\tsd(yr)", comments="#")
