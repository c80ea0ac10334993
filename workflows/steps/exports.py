"""Picks as the files that archives and models take."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...formats.columns import quantities as q
from ...formats.columns.conversion import model_of, zeros_m
from ...formats.columns.pick_table import PickTable, confident_rows
from ...formats.columns.table import Table
from ...formats.crs import WGS84, first_projected, transform
from ...formats.files import safe_name
from ...formats.picks import archives
from ...formats.picks.layer_columns import ANTARCTIC_CRS
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m, to_geocentric
from ...geophysics.numerics import members
from ..core.report import version
from .dating import from_the_top
from .isochrones import strata_by

Columns = dict[str, np.ndarray]
Files = dict[Path, Callable[[Path], None]]  # each with what writes it
_ANTARCTIC_DEG = -60.0


def exported(table: Table, of_bed: bool, min_confidence: float) -> PickTable:
    """The picks that have a depth and a place, with that depth below the surface."""
    picks = PickTable.of(table, q.THICKNESS, q.LINE)
    placed = np.isfinite(picks.depth_m + sum(picks.geographic()))
    wanted, kind = (picks.horizon == BED) | (not of_bed), " of the bed" * of_bed
    if not np.any(placed & wanted):
        raise FirnlineError(
            "{} has no pick{} with a depth and a place on Earth. Run {depth_convert} first, on "
            "lines with GPS.",
            [picks.source, kind],
        )
    if lost := np.sum(wanted & ~placed):
        warn("{} picks{} have no depth or no position, and were left out.", [lost, kind])
    ages = {name: table.numbers(q.exactly(name), np.nan) for name in ("age_a", "age_sd_a")}
    picks = replace(picks, columns=ages).take(placed & wanted)
    picks = picks.take(confident_rows(picks.confidence, min_confidence, picks.source))
    if (zero_m := zeros_m(picks.conversion)).any():
        note(
            "Depths are written from the surface, {:.1f} m above the core's zero.",
            [np.median(zero_m)],
        )
    return replace(
        picks, depth_m=picks.depth_m + zero_m, line=np.where(picks.line == "", "1", picks.line)
    )


def columns_of(picks: PickTable, day: datetime.date | None) -> Columns:
    """With times in the ice alone, and with ages before 1950 if the date is known."""
    columns = vars(picks) | picks.columns | dict(zip(("longitude", "latitude"), picks.geographic()))
    since_1950_a = (day - datetime.date(1950, 1, 1)).days / 365.25 if day else np.nan
    return columns | {
        "twtt_ns": picks.twtt_ns - picks.air_ns,
        "age_bp_a": columns["age_a"] - since_1950_a,
    }


def bedmap_header(picks: PickTable, given: str) -> dict[str, str]:
    """What the picks tell, under what the user gives as key=value; key=value."""
    header = {"history": f"Exported by Firnline {version()}", "Conventions": "ACDD-1.3, CF-1.8"}
    if models := [model_of(text) for text in set(picks.conversion) if text]:
        speed, firn_m = np.median([(m.velocity_m_us[-1], m.firn_correction_m) for m in models], 0)
        header["electromagnetic_wave_speed_in_ice"] = f"{speed:.1f} (meters/microseconds)"
        header["firn_correction"] = f"{firn_m + 0:.1f} (m)"
    keys = {key.lower(): key for key in archives.BEDMAP_KEYS.split()}
    for pair in filter(str.strip, re.split(r"[;\n]\s*(?=\w+ *=)", given)):
        key, equals, value = (" ".join(part.split()) for part in pair.partition("="))
        if not equals or key.lower() not in keys:
            raise FirnlineError(
                "{METADATA} has '{}', which is no key=value of Bedmap's. Its keys are: {}.",
                [key, ", ".join(keys.values())],
            )
        header[keys[key.lower()]] = value.rstrip(";")
    if lacking := [key for key in keys.values() if key not in header and "coverage" not in key]:
        note("Bedmap's header still lacks {}. Give them as {METADATA}.", [", ".join(lacking)])
    return header


def _layer_ages(picks: PickTable, columns: Columns, layers: list[str]) -> np.ndarray:
    """Years BP and their errors, by layer."""
    horizons = members(picks.horizon)
    ages = [
        [np.fmax.reduce(columns[field][horizons[name]]) for name in layers]
        for field in ("age_bp_a", "age_sd_a", "age_a")
    ]
    if np.isnan(ages[2]).any():
        warn("Some layers have no age. To give them one, run {date_horizons} first.")
    if np.isnan(ages[0]).all() and np.isfinite(ages[2]).any():
        raise FirnlineError(
            "This format has ages before 1950, and the picks' count from the survey. Set {DATE}."
        )
    return np.array(ages[:2])


def _layers(picks: PickTable) -> list[str]:
    if not (layers := from_the_top(picks)):
        raise FirnlineError(
            "{} has no layers, only the bed. Choose another {FORMAT}.", [picks.source]
        )
    return layers


def antarchitecture_files(picks: PickTable, columns: Columns, path: Path) -> Files:
    """A file for each layer, beside `path`, which lists them with their ages."""
    layers, horizons, taken = _layers(picks), members(picks.horizon), set[str]()
    strata, columns = strata_by(picks, horizons), dict(columns)
    bed_m = strata.of(picks.depth_m)[strata.names.index(BED)] if BED in horizons else None
    columns["thickness_m"] = np.nan * picks.depth_m if bed_m is None else bed_m[strata.place_of]
    if np.all(columns["latitude"] < _ANTARCTIC_DEG):
        columns["x"], columns["y"] = transform(picks.points, picks.crs, ANTARCTIC_CRS).T
    names = [f"{path.stem}_{safe_name(name, taken)}.csv" for name in layers]
    files: Files = {
        path.with_name(file): partial(
            archives.write_antarchitecture, picks=columns, rows=horizons[name]
        )
        for file, name in zip(names, layers)
    }
    ages = _layer_ages(picks, columns, layers)
    return files | {path: partial(archives.write_layer_list, files=names, layers=layers, ages=ages)}


def isoinv_files(picks: PickTable, columns: Columns, path: Path) -> Files:
    """The model takes one line at a time, so each after the first gets a file of its own."""
    layers, horizons = _layers(picks), members(picks.horizon)
    if BED not in horizons:
        warn("IsoInv needs the ice thickness, and {} has no bed. Track it too.", [picks.source])
    strata = strata_by(picks, {name: horizons[name] for name in (BED, *layers) if name in horizons})
    depth_m = strata.of(picks.depth_m)
    depth_m = depth_m if BED in horizons else np.vstack([np.nan * depth_m[0], depth_m])
    at, taken = picks.take(strata.places), {"ages"}
    degrees = at.geographic().T
    grid_m = transform(at.points, at.crs, first_projected([], degrees, WGS84))
    ages = path.with_name("ages.txt" if path.name == "radar-data.txt" else f"{path.stem}_ages.txt")
    files: Files = {
        ages: partial(archives.write_isoinv_ages, ages=_layer_ages(picks, columns, layers))
    }
    for line, rows in members(at.line).items():
        ways = at.distance_m[rows], path_length_m(to_geocentric(*degrees[rows].T))
        along_m = next(way for way in ways if np.isfinite(way).all())
        table = np.column_stack([degrees[rows], grid_m[rows], along_m / 1000, depth_m[:, rows].T])
        file = path.with_stem(f"{path.stem}_{safe_name(line, taken)}") if path in files else path
        files[file] = partial(archives.write_isoinv, table=table, layers=layers)
    return files
