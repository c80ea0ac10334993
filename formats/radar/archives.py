"""The netCDF radargrams of the polar data centres, which differ mostly in their names."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.radar.positions import DAY_S, Fixes, interpolate_known, locate, unwrap_midnight
from ...geophysics.radar.radargram import Radargram, Traces
from ..cells import units
from ..cells.numbers import without_missing_codes
from ..files import reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from ..records import finite, sample_count
from ..timestamps import date_s, timestamp_s
from .matlab_radar import as_echogram, kept_times_ns, untruncated
from .netcdf import root_group


@dataclass(frozen=True)
class _Centre:
    """`echoes` are patterns for the variable with the traces, the preferred one first."""

    name: str
    echoes: str
    is_upside_down: bool = False


_CENTRES = (
    _Centre("NSIDC", "amplitude"),
    _Centre("UTIG", r"amplitude_high_gain data_hi(gh)?_gain amplitude_low_gain data_low?_gain"),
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
_DAMAGED = "is not a readable netCDF radargram ({}). Download it again."
_LEAST_DB, _MOST_DB = 10.0, 300.0  # from noise to the surface's echo, if the numbers are decibels
_RECORD_NS = (200.0, 2e5)  # a span of a thousand, so that only one unit of time can fit
_STEP_S = {"milliseconds": 1e-3, "seconds": 1.0, "minutes": 60.0, "hours": 3600.0, "days": DAY_S}


def _echoes(root: gdal.Group) -> tuple[_Centre | None, list[str]]:
    names = [
        name
        for name in root.GetMDArrayNames() or []
        if root.OpenMDArray(name).GetDimensionCount() == 2
    ]
    if "firnline_format" not in {attribute.GetName() for attribute in root.GetAttributes()}:
        for centre in _CENTRES:
            patterns = centre.echoes.split()
            found = [name for own in patterns for name in names if re.fullmatch(own, name.lower())]
            if found:
                return centre, list(dict.fromkeys(found))
    return None, []


def is_archive(path: Path) -> bool:
    """Whether a netCDF file is a data centre's radargram."""
    with suppress(FirnlineError):
        need_gdal("netCDF", "netCDF")
        with gdal_failure(_DAMAGED):
            return _echoes(root_group(path))[0] is not None
    return False


def _values(array: gdal.MDArray, **part: list[int]) -> np.ndarray:
    values = array.ReadAsArray(**part).astype(float)
    blank = array.GetNoDataValueAsDouble() or np.nan  # GDAL gives zero for none
    values = without_missing_codes(np.where(values == blank, np.nan, values))
    return values * (array.GetScale() or 1) + (array.GetOffset() or 0)


def _variable(root: gdal.Group, names: str) -> tuple[np.ndarray, str]:
    """The values and the unit of the first of these that the file has."""
    spelt = {name.lower(): name for name in root.GetMDArrayNames()}
    for name in filter(spelt.__contains__, names.split()):
        array = root.OpenMDArray(spelt[name])
        if array.GetDimensionCount() == 1 and array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC:
            return _values(array), array.GetUnit()
    return np.empty(0), ""


def _axis_ns(values: np.ndarray, stated: str) -> np.ndarray:
    if len(values) < 2 or not np.isfinite(values).all():
        raise FirnlineError("has no travel times. One of these is needed: {}.", [_NAMES["twtt"]])
    fitting = [
        unit
        for unit in ("ns", "us", "s")
        if _RECORD_NS[0] <= np.ptp(values) * units.NANOSECONDS[unit] < _RECORD_NS[1]
    ]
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
    return (
        unwrap_midnight(values)
        if np.fmax.reduce(values, None, initial=0) < 2 * DAY_S
        else np.nan * values
    )


def _scale(sample: np.ndarray, centre: _Centre) -> str:
    """BAS labels power as dBm, so the values are asked rather than the label."""
    sample = sample[np.isfinite(sample)]
    if not len(sample):
        return "power"
    if 0.25 < np.mean(sample < 0) < 0.75 and abs(np.median(sample)) < 0.1 * np.std(sample):
        return "amplitude"
    may_be_db = centre.name != "BAS" and _LEAST_DB < np.ptp(sample) < _MOST_DB
    return "dB" if may_be_db or sample.min() < 0 else "power"


def _traces(path: Path, name: str, shape: list[int], along: int) -> Traces:
    def read(start: int, stop: int) -> np.ndarray:
        first, size = [0, 0], list(shape)
        first[along], size[along] = int(start), int(stop - start)
        with reading(path), gdal_failure(_DAMAGED):
            block = _values(root_group(path).OpenMDArray(name), array_start_idx=first, count=size)
        return block.T if along else block

    return Traces((shape[along], sample_count(shape[1 - along])), read)


def _upright(traces: Traces, twtt_ns: np.ndarray, centre: _Centre) -> tuple[Traces, np.ndarray]:
    """Echoes fade with time, which bears out a centre's habit of storing the last sample first."""
    is_flipped = twtt_ns[0] > twtt_ns[-1]
    if centre.is_upside_down and not is_flipped:
        level = np.nanmean(traces.spread(32), axis=0)
        is_flipped = np.nanargmax(level) > len(level) / 2
    return traces.map(lambda block: block[:, ::-1]) if is_flipped else traces, np.sort(twtt_ns)


def _line(path: Path, root: gdal.Group, centre: _Centre, name: str) -> Radargram:
    twtt_ns = _axis_ns(*_variable(root, _NAMES["twtt"]))
    twtt_ns = kept_times_ns(twtt_ns, _variable(root, "truncate_bins")[0])
    axes = root.OpenMDArray(name).GetDimensions()
    shape = [axis.GetSize() for axis in axes]
    if len(twtt_ns) not in shape or np.prod(shape, dtype=float) > 1e3 * path.stat().st_size:
        raise FirnlineError(_DAMAGED, ["its travel times do not fit its traces"])
    is_time = [axis.GetName().lower() in _NAMES["twtt"].split() for axis in axes]
    along = int(is_time[0] if any(is_time) else shape[0] == len(twtt_ns))
    traces, twtt_ns = _upright(_traces(path, name, shape, along), twtt_ns, centre)
    scale, count = _scale(traces.spread(32), centre), len(traces)
    note("{}: '{}' was read as {}, in the layout of {}.", [path.name, name, scale, centre.name])
    if scale == "dB":
        traces = traces.map(lambda block: 10 ** (np.minimum(block, _MOST_DB) / 10))
    line = Radargram.new(path.stem, traces.map(finite), twtt_ns)

    # Where BAS's chirp and pulse differ in their traces, both count the same transmissions.
    pulses = {
        len(own): own
        for kind in ("chirp", "pulse")
        if len(own := _variable(root, f"prinumber_{kind}")[0])
    }

    def per_trace(values: np.ndarray) -> np.ndarray:
        if len(values) != count and {len(values), count} <= set(pulses):
            return interpolate_known(pulses[count], pulses[len(values)], values)
        return values if len(values) == count else np.full(count, np.nan)

    longitude, latitude, height_m, surface_s = (
        per_trace(_variable(root, _NAMES[role])[0])
        for role in ("longitude", "latitude", "height", "surface")
    )
    echogram = as_echogram(line, centre.name, 1e9 * surface_s)
    if echogram.surface_twtt_ns is None and centre.name != "AWI":  # who also drive theirs
        echogram = replace(echogram, surface_twtt_ns=np.full(count, np.nan))
    line = replace(
        echogram,
        history=echogram.history[scale == "amplitude" :],
        time_s=per_trace(_clock_s(*_variable(root, _NAMES["clock"]))),
    )
    if centre.name != "NSIDC" and np.isfinite(height_m).any():
        warn(
            "{}: its times may not count from the transmission. That leaves thickness right and "
            "elevations wrong, so give {depth_convert} a DEM.",
            [path.name],
        )
    line = locate(line, Fixes(np.arange(count, dtype=float), longitude, latitude, height_m))
    return untruncated(line, per_trace(_variable(root, "elevation_correction")[0]))


def read(path: Path, variable: str = "") -> list[Radargram]:
    """`variable` chooses among a file's gains or pulses."""
    with gdal_failure(_DAMAGED):
        root = root_group(path)
        centre, names = _echoes(root)
        if centre is None or (variable and variable not in names):
            raise FirnlineError(
                "has no radargram '{}'. Set {VARIABLE} to one of: {}.", [variable, ", ".join(names)]
            )
        if len(names) > 1 and not variable:
            note(
                "{} also holds {}. For one of those, set {VARIABLE}.",
                [path.name, ", ".join(names[1:])],
            )
        return [_line(path, root, centre, variable or names[0])]
