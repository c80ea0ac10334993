"""Radar lines in SEG-Y, where by custom the header's microseconds are picoseconds."""

from __future__ import annotations

import re
import textwrap
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m
from ...geophysics.radar.positions import Fixes, locate
from ...geophysics.radar.processing import evenly_sampled, is_evenly_spaced
from ...geophysics.radar.radargram import Radargram
from .. import segy
from ..crs import WGS84, is_projected, metres_per_unit, transform
from ..records import time_axis_ns

_STEPS = (
    "time_zero",
    "dewow",
    "bandpass",
    "background",
    "spacing",
    "migration",
    "gain",
    "detection",
)


def _stated(text: str, key: str) -> str:
    match = re.search(rf"{key} = (\S+)", text)
    return match[1] if match else ""


def _stated_number(text: str, key: str) -> float:
    value = _stated(text, key)
    return float(value) if re.fullmatch(r"-?\d{1,9}(\.\d+)?", value) else np.nan


def _clock_s(headers: dict[str, np.ndarray]) -> np.ndarray:
    time_s = 3600 * headers["hour"] + 60 * headers["minute"] + headers["second"]
    dated = (headers["year"] > 1970) & (headers["year"] < 2200)
    year_s = (
        np.where(dated, headers["year"] - 1970, 0)
        .astype(int)
        .astype("datetime64[Y]")
        .astype("datetime64[s]")
        .astype(float)
    )
    time_s += year_s + 86400 * (headers["day"] - 1) * dated
    # The clock counts whole seconds, and a radar records many traces in each.
    ticks = np.flatnonzero(np.diff(time_s)) + 1
    if len(ticks) < 2:
        return time_s * np.nan
    trace = np.arange(len(time_s))
    return np.interp(trace, ticks, time_s[ticks]) + (
        trace - np.clip(trace, ticks[0], ticks[-1])
    ) / np.median(np.diff(ticks))


def read(path: Path, crs: str = "") -> list[Radargram]:
    file = segy.SegyFile.open(path)
    count, samples = file.traces.shape
    # What Firnline's own export says in the text header, where SEG-Y has no field for it.
    done = tuple(f"{step}: before export" for step in _STEPS if f"DONE {step} " in file.text)
    line = Radargram.new(
        path.stem,
        file.traces,
        time_axis_ns(samples, file.interval / 1000) + file.delay[0],
        time_s=_clock_s(file.headers),
        frequency_mhz=_stated_number(file.text, "FREQUENCY_MHZ"),
        antenna_separation_m=_stated_number(file.text, "SEPARATION_M"),
        distance_m=np.arange(count) * _stated_number(file.text, "SPACING_M"),
        history=done,
    )
    given = [file.points(which) for which in ("source", "group", "middle")]
    points, in_degrees = next((found for found in given if found[0][:, :2].any()), given[0])
    if given[0][0][:, :2].any() and given[1][0][:, :2].any() and not in_degrees:
        points[:, :2] = (given[0][0] + given[1][0])[:, :2] / 2
    height_m = next(
        (found[0][:, 2] for found in given if found[0][:, 2].any()), np.full(count, np.nan)
    )
    own = _stated(file.text, "CRS")
    crs = WGS84 if in_degrees else own if re.fullmatch(r"EPSG:\d{4,6}", own) else crs
    if not points[:, :2].any():
        return [line]
    if not crs:
        warn(
            f"{path.name}: its coordinates have no reference system, so it has distances but no "
            "positions. Set CRS."
        )
        return [replace(line, distance_m=path_length_m(points[:, :2]), elevation_m=height_m)]
    scale = 1.0 if in_degrees or file.metres == 1 else metres_per_unit(crs)
    longitude, latitude = transform(
        np.where(points[:, :2].any(axis=1, keepdims=True), points / scale, np.nan), crs, WGS84
    ).T
    # A position repeated until the next fix arrives is in place only on its first trace.
    fresh = np.r_[True, np.any(np.diff(points[:, :2], axis=0) != 0, axis=1)]
    fresh[-1] = True
    return [
        locate(
            line,
            Fixes(
                np.flatnonzero(fresh).astype(float),
                longitude[fresh],
                latitude[fresh],
                height_m[fresh],
            ),
        )
    ]


def _text_header(line: Radargram, crs: str) -> bytes:
    unbroken = is_evenly_spaced(line) and not line.pauses.any()
    facts = [
        f"RADAR LINE {line.name[:50]}, WRITTEN BY FIRNLINE",
        "TIMES ARE 1000 TIMES SHORTER THAN IN SEISMICS: INTERVAL IN PS, DELAY IN NS",
        f"CRS = {crs}",
        f"FREQUENCY_MHZ = {line.frequency_mhz:.3f}",
        f"SEPARATION_M = {line.antenna_separation_m:.3f}",
        f"SPACING_M = {line.spacing_m if unbroken else np.nan:.6f}",
        *(
            textwrap.shorten("DONE " + entry.replace(":", " ", 1), 76) + " "
            for entry in line.history
        ),
    ]
    rows = [*facts[:38], *[""] * (38 - len(facts)), "SEG-Y_REV2.0", "END TEXTUAL HEADER"]
    return "".join(
        f"C{number:2d} {row}"[:80].ljust(80) for number, row in enumerate(rows, 1)
    ).encode("cp037", "replace")


def write(path: Path, line: Radargram, crs: str) -> None:
    """Big-endian IEEE floats. Coordinates are in `crs` if it is a metric EPSG one, else in arc
    seconds.
    """
    line = evenly_sampled(line)
    count, samples = line.amplitude.shape
    interval_ps = round(1000 * line.dt_ns)
    if samples >= 2**15 or not 0 < interval_ps < 2**15 or abs(line.twtt_ns[0]) >= 2**15:
        raise FirnlineError(
            f"{line.name}: SEG-Y holds up to 32,767 samples, picoseconds a sample and nanoseconds "
            "of delay. Use its netCDF file."
        )
    if abs(interval_ps / 1000 / line.dt_ns - 1) > 1e-5:
        note(
            f"{line.name}: programs older than SEG-Y revision 2 will read {interval_ps} ps a "
            f"sample for {1000 * line.dt_ns:.3f}."
        )
    metric = crs.startswith("EPSG:") and is_projected(crs) and metres_per_unit(crs) == 1
    crs, scalar, factor = (crs, -100, 100) if metric else (WGS84, -1000, 3_600_000)
    xy = np.round(
        np.nan_to_num(transform(np.column_stack([line.longitude, line.latitude]), WGS84, crs))
        * factor
    )
    header = np.zeros(1, segy.file_layout(">"))
    header["interval"], header["fine_interval"], header["samples"] = (
        interval_ps,
        1000 * line.dt_ns,
        samples,
    )
    header["code"], header["measure"], header["major"], header["fixed_length"] = segy.IEEE, 1, 2, 1
    time_scalar = next(n for n in (1000, 100, 10, 1) if abs(line.twtt_ns[0]) * n < 2**15)
    with path.open("wb") as file:
        file.write(_text_header(line, crs) + header.tobytes())
        for start, block in line.amplitude.blocks():
            rows, records = (
                slice(start, start + len(block)),
                np.zeros(len(block), segy.trace_layout(">", samples, segy.IEEE)),
            )
            records["sequence"] = records["channel"] = np.arange(count)[rows] + 1
            records["record"], records["kind"], records["count"], records["interval"] = (
                1,
                1,
                samples,
                interval_ps,
            )
            records["xy_scalar"], records["z_scalar"], records["xy_units"] = (
                scalar,
                -100,
                1 if metric else 2,
            )
            records["delay"], records["time_scalar"] = (
                round(line.twtt_ns[0] * time_scalar),
                -time_scalar,
            )
            records["source_z"] = records["group_z"] = np.round(
                100 * np.nan_to_num(line.elevation_m[rows])
            )
            for which in ("source", "group", "middle"):
                records[f"{which}_x"], records[f"{which}_y"] = xy[rows].T
            records["samples"] = block
            file.write(records.tobytes())
