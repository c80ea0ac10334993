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
from ...geophysics.radar.positions import DAY_S, Fixes, locate
from ...geophysics.radar.processing import evenly_sampled, is_evenly_spaced
from ...geophysics.radar.radargram import Radargram
from .. import segy
from ..crs import WGS84, is_projected, metres_per_unit, transform
from ..records import time_axis_ns
from . import radar_systems

_IN_PS = "TIMES ARE 1000 TIMES SHORTER THAN IN SEISMICS: INTERVAL IN PS, DELAY IN NS"
_IN_NS = "INTERVAL IN NS, DELAY IN MICROSECONDS"  # where picoseconds overflow their 15 bits
_UNSET_INTERVAL = 1000  # what seismic programs write unless they are told otherwise
_EITHER_UNIT = 60  # as picoseconds, less is rare on ice; as nanoseconds, more is
_UNSET_BEYOND_M = 100.0  # among numbers this large, a zero is unset
_STACKED, _UTC = 4, 4  # the standard's codes for a sorting, and for a clock
_STEPS = "time_zero dewow bandpass background spacing migration gain detection"


def _stated(text: str, key: str) -> str:
    match = re.search(rf"{key} = (\S+)", text)
    return match[1] if match else ""


def _stated_number(text: str, key: str) -> float:
    value = _stated(text, key)
    return float(value) if re.fullmatch(r"-?\d{1,9}(\.\d+)?", value) else np.nan


def _clock_s(headers: dict[str, np.ndarray]) -> np.ndarray:
    time_s = 3600 * headers["hour"] + 60 * headers["minute"] + headers["second"]
    dated = (headers["year"] > 1970) & (headers["year"] < 2200)
    years = np.where(dated, headers["year"] - 1970, 0).astype(int)
    year_s = years.astype("M8[Y]").astype("M8[s]").astype(float)
    time_s += year_s + 86400 * (headers["day"] - 1) * dated
    # The clock counts whole seconds, and a radar records many traces in each.
    ticks = np.flatnonzero(np.diff(time_s)) + 1
    if len(ticks) < 2:
        return time_s * np.nan
    trace = np.arange(len(time_s))
    beyond_s = (trace - np.clip(trace, ticks[0], ticks[-1])) / np.median(np.diff(ticks))
    return np.interp(trace, ticks, time_s[ticks]) + beyond_s


def _interval_ns(file: segy.SegyFile, name: str) -> float:
    """The format has no unit for a radar's interval: some write ps, and some ns."""
    of_traces, interval = float(np.median(file.headers["interval"])), file.interval
    if _IN_NS in file.text:
        return interval
    if of_traces and abs(of_traces - interval) >= 1:
        if interval != _UNSET_INTERVAL:
            raise FirnlineError(
                "its header gives a sample interval of {:g}, and its traces {:g}. Set "
                "{SAMPLE_INTERVAL}.",
                [interval, of_traces],
            )
        dt_ns = of_traces if of_traces < _EITHER_UNIT else of_traces / 1000
        warn(
            "{}: its header gives a sample interval of {:g}, and its traces {:g}, which was taken "
            "as {:g} ns. BAS's 45 stands for 45.4545. Set {SAMPLE_INTERVAL} if you know it.",
            [name, interval, of_traces, dt_ns],
        )
        return dt_ns
    is_in_ps = "INTERVAL IN PS" in file.text or radar_systems.is_theirs(file)
    if interval < _EITHER_UNIT and not is_in_ps:
        raise FirnlineError(
            "its sample interval of {:g} may be in picoseconds or in nanoseconds. Set "
            "{SAMPLE_INTERVAL}.",
            [interval],
        )
    return interval / 1000


def _points(file: segy.SegyFile) -> tuple[np.ndarray, bool]:
    """x, y, z of each trace, with NaN for heights that are unset; and whether x, y are degrees."""
    given = [file.points(which) for which in ("source", "group", "middle")]
    given = [radar_systems.points(file)] * 3 if radar_systems.is_theirs(file) else given
    points, in_degrees = next((found for found in given if found[0][:, :2].any()), given[0])
    xy, (source, group) = points[:, :2], (found[0][:, :2] for found in given[:2])
    if not in_degrees:
        both = source.any(axis=1, keepdims=True) & group.any(axis=1, keepdims=True)
        xy = np.where(both, (source + group) / 2, xy)
    height_m = next((found[0][:, 2] for found in given if found[0][:, 2].any()), 0 * xy[:, 0])
    usual_m = np.median(np.abs(height_m[height_m != 0])) if height_m.any() else np.inf
    is_unset = (height_m == 0) & (usual_m > _UNSET_BEYOND_M)
    return np.column_stack([xy, np.where(is_unset, np.nan, height_m)]), in_degrees


def read(path: Path, crs: str = "", dt_ns: float | None = None) -> list[Radargram]:
    """`dt_ns` replaces the sample interval of its headers."""
    file = segy.SegyFile.open(path)
    count, samples = file.traces.shape
    # What Firnline's own export says in the text header, where SEG-Y has no field for it.
    done = tuple(f"{s}: before export" for s in _STEPS.split() if f"DONE {s} " in file.text)
    start_ns = file.delay[0] / (1000 if radar_systems.is_theirs(file) else 1)
    start_ns *= 1000 if _IN_NS in file.text else 1
    line = Radargram.new(
        path.stem,
        file.traces,
        time_axis_ns(samples, dt_ns or _interval_ns(file, path.name)) + start_ns,
        time_s=_clock_s(file.headers),
        frequency_mhz=_stated_number(file.text, "FREQUENCY_MHZ"),
        antenna_separation_m=_stated_number(file.text, "SEPARATION_M"),
        distance_m=np.arange(count) * _stated_number(file.text, "SPACING_M"),
        history=done,
    )
    stated_crs = _stated(file.text, "CRS")
    crs = stated_crs if re.fullmatch(r"EPSG:\d{4,6}", stated_crs) else crs
    return [radar_systems.with_flight(_placed(line, file, crs), file, path)]


def _placed(line: Radargram, file: segy.SegyFile, crs: str) -> Radargram:
    points, in_degrees = _points(file)
    crs, height_m, is_set = WGS84 if in_degrees else crs, points[:, 2], points[:, :2].any(axis=1)
    if not is_set.any():
        return line
    if not in_degrees and not points[:, :2].any(axis=0).all():
        note("{}: one of its coordinates is always zero, so the other is a distance.", [line.name])
        return replace(line, distance_m=path_length_m(points[:, :2]), elevation_m=height_m)
    if not crs:
        warn(
            "{}: its coordinates have no reference system, so it has distances but no positions. "
            "Set {CRS}.",
            [line.name],
        )
        is_set |= np.abs(points[is_set, :2]).max(axis=1).min() < _UNSET_BEYOND_M
        distance_m = np.full(len(points), np.nan)
        distance_m[is_set] = path_length_m(points[is_set, :2])
        return replace(line, distance_m=distance_m, elevation_m=height_m)
    scale = 1.0 if in_degrees or file.metres == 1 else metres_per_unit(crs)
    longitude, latitude = transform(np.where(np.c_[is_set], points / scale, np.nan), crs, WGS84).T
    return locate(line, Fixes.of_traces(longitude, latitude, height_m, may_repeat=True))


def _text_header(line: Radargram, crs: str, units: str) -> bytes:
    unbroken = is_evenly_spaced(line) and not line.pauses.any()
    facts = [
        f"RADAR LINE {line.name[:50]}, WRITTEN BY FIRNLINE",
        units,
        f"CRS = {crs}",
        f"FREQUENCY_MHZ = {line.frequency_mhz:.3f}",
        f"SEPARATION_M = {line.antenna_separation_m:.3f}",
        f"SPACING_M = {line.spacing_m if unbroken else np.nan:.6f}",
    ]
    facts += [textwrap.shorten("DONE " + s.replace(":", " ", 1), 76) + " " for s in line.history]
    rows = [*facts[:38], *[""] * (38 - len(facts)), "SEG-Y_REV2.0", "END TEXTUAL HEADER"]
    cards = (f"C{number:2d} {row}"[:80].ljust(80) for number, row in enumerate(rows, 1))
    return "".join(cards).encode("cp037", "replace")


def _clock_fields(time_s: np.ndarray) -> dict[str, np.ndarray]:
    """Zero where the time, or its date, is unknown."""
    stamp = np.nan_to_num(time_s).astype(np.int64).astype("M8[s]")
    year, day, is_dated = stamp.astype("M8[Y]"), stamp.astype("M8[D]"), time_s > 2 * DAY_S
    second = (stamp - day).astype(int)
    return {
        "year": (1970 + year.astype(int)) * is_dated,
        "day": (1 + (day - year).astype(int)) * is_dated,
        "hour": second // 3600,
        "minute": second // 60 % 60,
        "second": second % 60,
        "time_basis": _UTC * np.isfinite(time_s),
    }


def write(path: Path, line: Radargram, crs: str) -> None:
    """Big-endian IEEE floats. Coordinates are in `crs` if it is a metric EPSG one, else in arc
    seconds.
    """
    line = evenly_sampled(line)
    count, samples = line.amplitude.shape
    fits_ps = max(round(1000 * line.dt_ns), abs(line.twtt_ns[0])) < 2**15
    unit, per_ns = ("ps", 1000) if fits_ps else ("ns", 1)
    interval, delay = per_ns * line.dt_ns, per_ns * line.twtt_ns[0] / 1000
    if samples >= 2**15 or not 0 < round(interval) < 2**15 or abs(delay) >= 2**15:
        raise FirnlineError(
            "{}: SEG-Y holds up to 32,767 samples, and not this interval with this delay. Use its "
            "netCDF file.",
            [line.name],
        )
    if abs(round(interval) / interval - 1) > 1e-5 or not fits_ps:
        note(
            "{}: its interval is {:.3f} {}. Programs older than SEG-Y revision 2 will read {}.",
            [line.name, interval, unit, round(interval)],
        )
    metric = crs.startswith("EPSG:") and is_projected(crs) and metres_per_unit(crs) == 1
    crs, scalar, factor = (crs, -100, 100) if metric else (WGS84, -1000, 3_600_000)
    xy = transform(np.column_stack([line.longitude, line.latitude]), WGS84, crs)
    xy, z = np.round(factor * np.nan_to_num(xy)), np.round(100 * np.nan_to_num(line.elevation_m))
    header = np.zeros(1, segy.file_layout(">"))
    header["interval"], header["fine_interval"] = round(interval), interval
    header["samples"], header["byte_order"] = samples, 0x01020304
    header["ensemble_traces"], header["fold"], header["sorting"] = 1, 1, _STACKED
    clock = _clock_fields(line.time_s)
    header["code"], header["measure"], header["major"], header["fixed_length"] = segy.IEEE, 1, 2, 1
    time_scalar = next(n for n in (1000, 100, 10, 1) if abs(delay) * n < 2**15)
    with path.open("wb") as file:
        file.write(_text_header(line, crs, _IN_PS if fits_ps else _IN_NS) + header.tobytes())
        for start, block in line.amplitude.blocks():
            rows = slice(start, start + len(block))
            records = np.zeros(len(block), segy.trace_layout(">", samples, segy.IEEE))
            for name in ("sequence", "in_file", "channel", "cdp"):
                records[name] = np.arange(count)[rows] + 1
            for name, values in clock.items():
                records[name] = values[rows]
            records["record"] = records["kind"] = records["in_cdp"] = 1
            records["count"] = samples
            records["interval"] = round(interval)
            records["xy_scalar"] = scalar
            records["z_scalar"] = -100
            records["xy_units"] = 1 if metric else 2
            records["delay"] = round(delay * time_scalar)
            records["time_scalar"] = -time_scalar
            records["source_z"] = records["group_z"] = z[rows]
            for which in ("source", "group", "middle"):
                records[f"{which}_x"], records[f"{which}_y"] = xy[rows].T
            records["samples"] = block
            file.write(records.tobytes())
