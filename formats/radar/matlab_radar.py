"""Radargrams in MATLAB files: ImpDAR's, and CReSIS echograms."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.constants import LIGHT_M_NS
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.radar.positions import Fixes, locate
from ...geophysics.radar.radargram import ELLIPSOID, MAX_SAMPLES, Radargram, Traces
from ..matlab import numbers, per_trace, read_variables
from ..records import finite, sample_count
from ..timestamps import utc_of_gps_s

_IMPDAR = "data travel_time dist lat long elev decday flags trig elevation"
_CRESIS = "Data Time Latitude Longitude Elevation GPS_time Surface"
_TRUNCATED = "Truncate_Bins Elevation_Correction"
_DATENUM_1970 = 719529
_IMPDAR_STEPS = {
    "bpass": ("dewow", "bandpass"),
    "hfilt": ("background",),
    "rgain": ("gain",),
    "agc": ("gain",),
    "interp": ("spacing",),
    "nmo": ("time_zero",),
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
    return locate(line, Fixes.of_traces(longitude, latitude, elevation_m))


def impdar_flag(content: dict[str, Any], name: str) -> bool:
    """Whether ImpDAR's flags record this step as done."""
    return bool(np.any(numbers(content.get("flags"), name).ravel()[:1] > 0))


def impdar_zero_ns(content: dict[str, Any], count: int) -> np.ndarray:
    """For each trace, the time of its trigger sample. Some loaders have made that zero already."""
    twtt_ns, trigger = 1000 * numbers(content, "travel_time").ravel(), numbers(content, "trig")
    if twtt_ns[0] < 0 or trigger.size not in (1, count):
        return np.zeros(count)
    trigger = np.broadcast_to(np.nan_to_num(trigger.ravel()), count)
    inside = (trigger > 0) & (trigger < len(twtt_ns) / 2)
    return np.where(inside, np.interp(trigger, np.arange(len(twtt_ns)), twtt_ns), 0.0)


def impdar_lowered_rows(content: dict[str, Any], count: int) -> np.ndarray:
    """How far ImpDAR's elevation correction has moved each trace down."""
    data, height_m = np.asarray(content.get("data")), per_trace(content, "elev", count)
    if not impdar_flag(content, "elev") or np.ndim(data) != 2:
        return np.zeros(count, dtype=int)
    extra = len(data) - numbers(content, "travel_time").size
    blanks = np.isnan(data)
    if extra > 0 and np.all(blanks.sum(axis=0) >= extra):  # it pads with NaN
        return np.asarray(blanks.argmin(axis=0))
    if extra <= 0 or not np.ptp(height_m) > 0:
        return np.zeros(count, dtype=int)
    axis_m = numbers(content, "elevation").ravel()
    row_m = axis_m[0] - axis_m[1] if len(axis_m) > 1 else np.ptp(height_m) / (extra + 0.5)
    return np.asarray((height_m.max() - height_m) / row_m).astype(int)


def _impdar_line(path: Path, content: dict[str, Any]) -> Radargram:
    """With the elevation correction undone, and times that count from the trigger."""
    data, twtt_ns = content["data"], 1000 * numbers(content, "travel_time").ravel()
    if impdar_flag(content, "elev") and np.ndim(data) == 2 and len(data) > len(twtt_ns):
        note("{}: ImpDAR's elevation correction was undone.", [path.name])
        rows = impdar_lowered_rows(content, data.shape[1])
        rows = np.minimum(rows + np.arange(len(twtt_ns))[:, None], len(data) - 1)
        data = np.take_along_axis(data, rows, 0)
    line = _radargram(path, data, twtt_ns)
    zero_ns = impdar_zero_ns(content, len(line.amplitude))
    if np.iscomplexobj(data):
        line = replace(line, amplitude=Traces.of(line.amplitude.read(0, len(zero_ns)).real))
    if np.ptp(zero_ns):
        rows = np.round((zero_ns - zero_ns.min()) / line.dt_ns).astype(int)
        line = replace(line, amplitude=line.amplitude.raised(rows, len(twtt_ns)))
    return replace(line, twtt_ns=twtt_ns - zero_ns.min())


def _impdar(path: Path, content: dict[str, Any]) -> Radargram:
    line = _impdar_line(path, content)
    count, flagged = len(line.amplitude), (f for f in _IMPDAR_STEPS if impdar_flag(content, f))
    done = [step for flag in flagged for step in _IMPDAR_STEPS[flag]]
    flags = content.get("flags")
    # A crop sets time zero only if it took samples off the top, and left no pre-trigger.
    if np.any(numbers(flags, "crop").ravel()[1:2] > 0) and not np.any(numbers(content, "trig") > 0):
        done.append("time_zero")
    method = flags.get("mig") if isinstance(flags, dict) else None
    is_named = isinstance(method, str) and method.lower() not in ("", "none")
    if impdar_flag(content, "mig") or is_named:
        done.append("migration")
    days = per_trace(content, "decday", count)
    line = replace(
        line,
        amplitude=line.amplitude.map(finite),
        distance_m=1000 * per_trace(content, "dist", count),
        time_s=86400 * np.where(days > _DATENUM_1970, days - _DATENUM_1970, days % 1),
        # After ImpDAR's moveout correction the times are vertical ones.
        antenna_separation_m=0.0 if impdar_flag(content, "nmo") else np.nan,
        history=tuple(f"{step}: in ImpDAR" for step in dict.fromkeys(done)),
    )
    return _located(line, content, "long", "lat", "elev")


def untruncated(line: Radargram, corrected_rows: np.ndarray) -> Radargram:
    """Undo CReSIS's compression, which moves each trace down as if flown at one height."""
    rows = np.clip(np.nan_to_num(corrected_rows), 0, MAX_SAMPLES).astype(int)
    if not rows.any():
        return line
    samples, late_ns = sample_count(len(line.twtt_ns) + rows.max()), rows * line.dt_ns
    return replace(
        line,
        amplitude=line.amplitude.raised(rows - rows.max(), samples),
        twtt_ns=line.twtt_ns[0] + line.dt_ns * (np.arange(samples) - rows.max()),
        elevation_m=line.elevation_m - late_ns * LIGHT_M_NS / 2,
        surface_twtt_ns=None if line.surface_twtt_ns is None else line.surface_twtt_ns - late_ns,
    )


def kept_times_ns(twtt_ns: np.ndarray, bins: np.ndarray) -> np.ndarray:
    """A truncated echogram has the whole time axis, and the numbers from 1 of the rows it kept."""
    if 0 < len(bins) < len(twtt_ns) and np.all((bins >= 1) & (bins <= len(twtt_ns))):
        return twtt_ns[bins.astype(int) - 1]
    return twtt_ns


def as_echogram(line: Radargram, maker: str, surface_ns: np.ndarray) -> Radargram:
    """A line of power, as the archives publish it: filtered and focused, with one antenna."""
    steps = ("time_zero", "dewow", "bandpass", "background", "migration")
    # A frame that nobody has picked holds zeros or NaN. Traces without a pick are tracked later.
    picked = (surface_ns > 0) & (surface_ns < line.twtt_ns[-1])
    return replace(
        line,
        antenna_separation_m=0.0,
        history=("detection: samples are power", *(f"{step}: by {maker}" for step in steps)),
        surface_twtt_ns=np.where(picked, surface_ns, np.nan) if picked.any() else None,
    )


def _cresis(path: Path, content: dict[str, Any]) -> Radargram:
    twtt_ns = 1e9 * numbers(content, "Time").ravel()
    twtt_ns = kept_times_ns(twtt_ns, numbers(content, "Truncate_Bins").ravel())
    line = _radargram(path, content["Data"], twtt_ns)
    count = len(line.amplitude)
    line = replace(
        as_echogram(line, "CReSIS", 1e9 * per_trace(content, "Surface", count)),
        amplitude=line.amplitude.map(lambda block: finite(np.abs(block))),
        time_s=utc_of_gps_s(per_trace(content, "GPS_time", count)),
        height_datum=ELLIPSOID,
    )
    line = _located(line, content, "Longitude", "Latitude", "Elevation")
    return untruncated(line, per_trace(content, "Elevation_Correction", count))


def read(path: Path) -> list[Radargram]:
    content = read_variables(path, tuple(f"{_IMPDAR} {_CRESIS} {_TRUNCATED}".split()))
    if {"data", "travel_time"} <= set(content):
        return [_impdar(path, content)]
    if {"Data", "Time"} <= set(content):
        return [_cresis(path, content)]
    raise FirnlineError(
        "has neither ImpDAR's 'data' and 'travel_time' nor CReSIS's 'Data' and 'Time'. If it "
        "holds picks alone, use {import_picks}."
    )
