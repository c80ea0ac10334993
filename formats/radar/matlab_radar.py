"""Radargrams in MATLAB files: ImpDAR's, and CReSIS echograms."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.positions import Fixes, locate
from ...geophysics.radar.radargram import Radargram, Traces
from ..matlab import numbers, per_trace, read_variables
from ..records import finite, sample_count

_IMPDAR = ("data", "travel_time", "dist", "lat", "long", "elev", "decday", "flags")
_CRESIS = ("Data", "Time", "Latitude", "Longitude", "Elevation", "GPS_time", "Surface")
_DATENUM_1970 = 719529
_IMPDAR_STEPS = {
    "bpass": ("dewow", "bandpass"),
    "hfilt": ("background",),
    "rgain": ("gain",),
    "agc": ("gain",),
    "interp": ("spacing",),
    "nmo": ("time_zero",),
    "crop": ("time_zero",),
}


def _radargram(path: Path, data: Any, twtt_ns: np.ndarray) -> Radargram:
    if not isinstance(data, np.ndarray) or data.ndim != 2 or data.dtype.kind not in "iufc":
        raise FirnlineError("its radar data are not a matrix of numbers. Save it again.")
    samples = sample_count(len(twtt_ns))
    traces = data.T if data.shape[0] == samples else data
    return Radargram.new(path.stem, Traces.of(traces), twtt_ns)


def _located(line: Radargram, content: dict[str, Any], *names: str) -> Radargram:
    count = len(line.amplitude)
    longitude, latitude, elevation_m = (per_trace(content, name, count) for name in names)
    latitude[(longitude == 0) & (latitude == 0)] = np.nan  # ImpDAR's "no GPS"
    if not np.isfinite(longitude + latitude).any():
        return line
    return locate(line, Fixes(np.arange(count, dtype=float), longitude, latitude, elevation_m))


def impdar_flag(content: dict[str, Any], name: str) -> bool:
    """Whether ImpDAR's flags record this step as done."""
    return bool(np.any(numbers(content.get("flags"), name).ravel()[:1] > 0))


def _impdar(path: Path, content: dict[str, Any]) -> Radargram:
    line = _radargram(path, content["data"], 1000 * numbers(content, "travel_time").ravel())
    count, source = len(line.amplitude), line.amplitude
    done = [
        step
        for flag, steps in _IMPDAR_STEPS.items()
        if impdar_flag(content, flag)
        for step in steps
    ]
    flags = content.get("flags")
    method = flags.get("mig") if isinstance(flags, dict) else None
    if impdar_flag(content, "mig") or (
        isinstance(method, str) and method.lower() not in ("", "none")
    ):
        done.append("migration")
    days = per_trace(content, "decday", count)
    line = replace(
        line,
        amplitude=Traces(source.shape, lambda a, b: finite(source.read(a, b).real)),
        distance_m=1000 * per_trace(content, "dist", count),
        time_s=86400 * np.where(days > _DATENUM_1970, days - _DATENUM_1970, days % 1),
        # After ImpDAR's moveout correction the times are vertical ones.
        antenna_separation_m=0.0 if impdar_flag(content, "nmo") else np.nan,
        history=tuple(f"{step}: in ImpDAR" for step in dict.fromkeys(done)),
    )
    return _located(line, content, "long", "lat", "elev")


def _cresis(path: Path, content: dict[str, Any]) -> Radargram:
    line = _radargram(path, content["Data"], 1e9 * numbers(content, "Time").ravel())
    source = line.amplitude
    steps = ("time_zero", "dewow", "bandpass", "background", "migration")
    line = replace(
        line,
        amplitude=Traces(source.shape, lambda a, b: finite(np.abs(source.read(a, b)))),
        time_s=per_trace(content, "GPS_time", len(source)),
        antenna_separation_m=0.0,
        history=("detection: samples are power", *(f"{step}: by CReSIS" for step in steps)),
    )
    # A frame that nobody has picked holds zeros or NaN. Traces without a pick are tracked later.
    surface_ns = 1e9 * per_trace(content, "Surface", len(source))
    picked = (surface_ns > 0) & (surface_ns < line.twtt_ns[-1])
    if picked.any():
        line = replace(line, surface_twtt_ns=np.where(picked, surface_ns, np.nan))
    return _located(line, content, "Longitude", "Latitude", "Elevation")


def read(path: Path) -> list[Radargram]:
    content = read_variables(path, _IMPDAR + _CRESIS)
    if {"data", "travel_time"} <= set(content):
        return [_impdar(path, content)]
    if {"Data", "Time"} <= set(content):
        return [_cresis(path, content)]
    raise FirnlineError(
        "has neither ImpDAR's 'data' and 'travel_time' nor CReSIS's 'Data' and 'Time'. "
        "If it holds picks alone, use 'Import picks'."
    )
