"""The netCDF radargrams of the polar data centres, which differ mostly in their names."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...geophysics.constants import LIGHT_M_NS
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.radar.positions import DAY_S, Fixes, interpolate_known, locate, unwrap_midnight
from ...geophysics.radar.radargram import Radargram, Traces
from ..cells import units
from ..cells.numbers import without_missing_codes
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from ..records import finite
from ..timestamps import date_s, timestamp_s
from . import ridal
from .matlab_radar import as_echogram, kept_times_ns, untruncated
from .netcdf import root_group
from .variables import DAMAGED, attributes_of, traces_of, variable


@dataclass(frozen=True)
class _Centre:
    """`echoes` are patterns for the variable with the traces, the preferred one first."""

    name: str
    echoes: str
    is_upside_down: bool = False


_CENTRES = (
    _Centre("NSIDC", "amplitude"),
    _Centre("UTIG", r"(amplitude|data)_hi(gh)?_gain (amplitude|data)_low?_gain"),
    _Centre("BAS", r"chirp_data \w*chirp\w*_data pulse_data \w*pulse\w*_data"),
    _Centre("AWI", "waveform", is_upside_down=True),
)
_NAMES = {
    "twtt": "fasttime fast_time fast-time twt",
    "longitude": "lon longitude longitude_layerdata",
    "latitude": "lat latitude latitude_layerdata",
    "height": "altitude aircraft_altitude_layerdata elevation",
    "clock": "time utc_time_layerdata",
    "surface": "surface",
}
_LEAST_DB, _MOST_DB = 10.0, 300.0  # from noise to the surface's echo, if the numbers are decibels
_RECORD_NS = (200.0, 2e5)  # a span of a thousand, so that only one unit of time can fit
_STEP_S = {"milliseconds": 1e-3, "seconds": 1.0, "minutes": 60.0, "hours": 3600.0, "days": DAY_S}


def _echoes(root: gdal.Group) -> tuple[_Centre | None, list[str]]:
    arrays = root.GetMDArrayNames() or []
    names = [name for name in arrays if root.OpenMDArray(name).GetDimensionCount() == 2]
    for centre in _CENTRES if "firnline_format" not in attributes_of(root) else ():
        patterns = centre.echoes.split()
        if found := [name for p in patterns for name in names if re.fullmatch(p, name.lower())]:
            return centre, list(dict.fromkeys(found))
    return None, []


def is_archive(path: Path) -> bool:
    """Whether a netCDF file is a data centre's radargram, or ridal's."""
    with suppress(FirnlineError):
        need_gdal("netCDF", "netCDF")
        with gdal_failure(DAMAGED):
            return ridal.is_ridal(root := root_group(path)) or _echoes(root)[0] is not None
    return False


def _axis_ns(values: np.ndarray, stated: str) -> np.ndarray:
    if len(values) < 2 or not np.isfinite(values).all():
        raise FirnlineError("has no travel times. One of these is needed: {}.", [_NAMES["twtt"]])
    spans_ns = {unit: np.ptp(values) * units.NANOSECONDS[unit] for unit in ("ns", "us", "s")}
    fitting = [unit for unit, span in spans_ns.items() if _RECORD_NS[0] <= span < _RECORD_NS[1]]
    unit = units.named_unit(stated, units.NANOSECONDS) or next(iter(fitting), None)
    if not unit:
        raise FirnlineError(
            "the unit of its travel times is unknown. Give them a 'units' attribute."
        )
    return values * units.NANOSECONDS[unit]


def _clock_s(values: np.ndarray, stated: str) -> np.ndarray:
    """From CF's "seconds since 2017-01-01 00:00:00", or from the seconds of a day."""
    step, since, origin = stated.lower().partition(" since ")
    if since and step.strip() in _STEP_S:
        start_s = timestamp_s(origin) if ":" in origin else date_s(origin)
        return values * _STEP_S[step.strip()] + np.nan_to_num(start_s)
    is_of_day = np.fmax.reduce(values, None, initial=0) < 2 * DAY_S
    return unwrap_midnight(values) if is_of_day else np.nan * values


def _scale(sample: np.ndarray, centre: _Centre) -> str:
    """BAS labels power as dBm, so the values are asked rather than the label."""
    sample = sample[np.isfinite(sample)]
    if not len(sample):
        return "power"
    if 0.25 < np.mean(sample < 0) < 0.75 and abs(np.median(sample)) < 0.1 * np.std(sample):
        return "amplitude"
    may_be_db = centre.name != "BAS" and _LEAST_DB < np.ptp(sample) < _MOST_DB
    return "dB" if may_be_db or sample.min() < 0 else "power"


def _upright(traces: Traces, twtt_ns: np.ndarray, centre: _Centre) -> tuple[Traces, np.ndarray]:
    """Echoes fade with time, which bears out a centre's habit of storing the last sample first."""
    is_flipped = twtt_ns[0] > twtt_ns[-1]
    if centre.is_upside_down and not is_flipped:
        level = np.nanmean(traces.spread(32), axis=0)
        is_flipped = np.nanargmax(level) > len(level) / 2
    return traces.map(lambda block: block[:, ::-1]) if is_flipped else traces, np.sort(twtt_ns)


def picked_ns(root: gdal.Group, horizon: str) -> np.ndarray:
    """BAS's picks of the "surface" or the "bed". Labelled as times, they are sample numbers."""
    if not len(samples := variable(root, f"{horizon}_pick_layerdata")[0]):
        return samples
    twtt_ns = _axis_ns(*variable(root, _NAMES["twtt"]))
    return np.interp(samples, np.arange(len(twtt_ns)), twtt_ns, np.nan, np.nan)


def _stated_delay_ns(root: gdal.Group) -> float:
    """UTIG starts recording before it transmits."""
    text = str(attributes_of(root).get("TX-record_offset"))
    found = re.search(r"(\d+\.?\d*) microseconds", text)
    return 1000 * float(found[1]) if found else np.nan


def _line(path: Path, root: gdal.Group, centre: _Centre, name: str) -> Radargram:
    twtt_ns = _axis_ns(*variable(root, _NAMES["twtt"]))
    twtt_ns = kept_times_ns(twtt_ns, variable(root, "truncate_bins")[0])
    axes = root.OpenMDArray(name).GetDimensions()
    shape = [axis.GetSize() for axis in axes]
    if len(twtt_ns) not in shape:
        raise FirnlineError(DAMAGED, ["its travel times do not fit its traces"])
    is_time = [axis.GetName().lower() in _NAMES["twtt"].split() for axis in axes]
    along = int(is_time[0] if any(is_time) else shape[0] == len(twtt_ns))
    traces = traces_of(path, root_group, root.OpenMDArray(name), along).map(without_missing_codes)
    traces, twtt_ns = _upright(traces, twtt_ns, centre)
    scale, count = _scale(traces.spread(32), centre), len(traces)
    note("{}: '{}' was read as {}, in the layout of {}.", [path.name, name, scale, centre.name])
    if scale == "dB":
        traces = traces.map(lambda block: 10 ** (np.minimum(block, _MOST_DB) / 10))

    # Where BAS's chirp and pulse differ in their traces, both count the same transmissions.
    counted = (variable(root, f"prinumber_{kind}")[0] for kind in ("chirp", "pulse"))
    pulses = {len(numbers): numbers for numbers in counted if len(numbers)}

    def per_trace(values: np.ndarray) -> np.ndarray:
        if len(values) != count and {len(values), count} <= set(pulses):
            return interpolate_known(pulses[count], pulses[len(values)], values)
        return values if len(values) == count else np.full(count, np.nan)

    roles = (_NAMES[role] for role in ("longitude", "latitude", "height", "surface"))
    longitude, latitude, height_m, surface_s = (per_trace(variable(root, n)[0]) for n in roles)
    surface_ns, late_ns = 1e9 * surface_s, _stated_delay_ns(root)
    picks_ns = per_trace(picked_ns(root, "surface"))
    ice_m = per_trace(variable(root, "surface_altitude_layerdata")[0])
    if np.isfinite(lags_ns := picks_ns - 2 * (height_m - ice_m) / LIGHT_M_NS).any():
        # BAS's surface is from lidar or an altimeter, and better than the radar's range to it.
        late_ns = float(np.nanmedian(lags_ns))
        surface_ns = picks_ns - late_ns
        height_m = height_m + np.nan_to_num(lags_ns - late_ns) * LIGHT_M_NS / 2
    line = Radargram.new(path.stem, traces.map(finite), twtt_ns - np.nan_to_num(late_ns))
    echogram = as_echogram(line, centre.name, surface_ns)
    if echogram.surface_twtt_ns is None and centre.name != "AWI":  # who also drive theirs
        echogram = replace(echogram, surface_twtt_ns=np.full(count, np.nan))
    time_s = per_trace(_clock_s(*variable(root, _NAMES["clock"])))
    line = replace(echogram, history=echogram.history[scale == "amplitude" :], time_s=time_s)
    if centre.name != "NSIDC" and np.isnan(late_ns) and np.isfinite(height_m).any():
        warn(
            "{}: its times may not count from the transmission. That leaves thickness right and "
            "elevations wrong, so give {depth_convert} a DEM.",
            [path.name],
        )
    line = locate(line, Fixes.of_traces(longitude, latitude, height_m))
    return untruncated(line, per_trace(variable(root, "elevation_correction")[0]))


def read(path: Path, name: str = "") -> list[Radargram]:
    """`name` chooses among a file's gains or pulses."""
    with gdal_failure(DAMAGED):
        root = root_group(path)
        if ridal.is_ridal(root):
            return [ridal.line_in(path, root)]
        centre, names = _echoes(root)
        if centre is None or (name and name not in names):
            raise FirnlineError(
                "has no radargram '{}'. Set {VARIABLE} to one of: {}.", [name, ", ".join(names)]
            )
        if len(names) > 1 and not name:
            note(
                "{} also holds {}. For one of those, set {VARIABLE}.",
                [path.name, ", ".join(names[1:])],
            )
        return [_line(path, root, centre, name or names[0])]
