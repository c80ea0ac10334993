"""The HDF5 of Groundhog and of IceBridge Alaska. Both hold samples by traces in raw/rx0."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.constants import LIGHT_M_NS
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note
from ...geophysics.geodesy import to_geocentric, to_geographic
from ...geophysics.radar.positions import Fixes, locate
from ...geophysics.radar.radargram import ELLIPSOID, Radargram
from ..gdal_library import gdal
from ..records import finite, time_axis_ns
from .matlab_radar import as_echogram
from .variables import hdf5_file, hdf5_root, traces_of, values_of


def _array(root: gdal.Group, *paths: str) -> gdal.MDArray | None:
    """The first of these that the file has."""
    for path in paths:
        *groups, name = path.split("/")
        group = root
        for part in groups:
            group = group and part in (group.GetGroupNames() or ()) and group.OpenGroup(part)
        if group and name in (group.GetMDArrayNames() or ()):
            return group.OpenMDArray(name)
    return None


def _setting(path: Path, array: gdal.MDArray | None, *names: str) -> float:
    """IceBridge's attributes are pairs of a value and its unit, which only this call can read."""
    said = gdal.MultiDimInfo(hdf5_file(path), array=array.GetFullName()) if array else {}
    found = next(
        (value for name, value in said.get("attributes", {}).items() if name in names), None
    )
    while isinstance(found, (dict, list)) and found:
        found = next(iter(found.values() if isinstance(found, dict) else found))
    return float(found) if isinstance(found, (int, float)) else np.nan


def _places(fixes: gdal.MDArray | None, count: int) -> np.ndarray:
    """Rows of longitude, latitude and height, from a table with a row for each trace."""
    if not fixes or fixes.GetTotalElementsCount() != count:
        return np.full((count, 3), np.nan)
    names = [part.GetName() for part in fixes.GetDataType().GetComponents()]
    wanted = "lon", "lat", "hgt" if "hgt" in names else "altM"
    places = np.column_stack([fixes.GetView(f'["{name}"]').ReadAsArray() for name in wanted])
    return np.where(places[:, :2].any(axis=1, keepdims=True), places, np.nan)


def _groundhog(path: Path, root: gdal.Group, group: str, echoes: gdal.MDArray) -> Radargram:
    """It is triggered by the direct wave. With a GPS on each antenna, a trace lies between them."""
    traces = traces_of(path, hdf5_root, echoes, 1).map(finite)
    twtt_ns = time_axis_ns(traces.shape[1], dt_ns := 1e9 / _setting(path, echoes, "fs"))
    before = np.nan_to_num(_setting(path, echoes, "pre_trig", "pre_trigger"))
    line = Radargram.new(path.stem, traces, twtt_ns - dt_ns * before)
    places, other = (
        _places(_array(root, *(f"{group}/{name}" for name in names)), len(traces))
        for names in (("rxFix0", "ppp0", "gps0"), ("txFix0",))
    )
    if np.isfinite(places + other).any():
        ends_m = [to_geocentric(*end[:, :2].T) for end in (places, other)]
        apart_m = float(np.nanmedian(np.linalg.norm(ends_m[1] - ends_m[0], axis=1)))
        line = replace(line, antenna_separation_m=apart_m)
        places = np.column_stack([*to_geographic(np.mean(ends_m, 0)), (places + other)[:, 2] / 2])
    note("{}: its group '{}' was read, in the layout of Groundhog.", [path.name, group])
    return locate(line, Fixes.of_traces(*places.T, may_repeat=True))


def _icebridge(path: Path, root: gdal.Group, echoes: gdal.MDArray) -> Radargram:
    """Its compressed pulses, as power. The surface is the one picked, or else the lidar's."""
    traces = traces_of(path, hdf5_root, echoes, 1).map(lambda block: finite(block**2))
    rate_hz = _setting(path, _array(root, "raw/rx0"), "samplingFrequency", "samplingFrequency-Hz")
    line = Radargram.new(path.stem, traces, time_axis_ns(traces.shape[1], 1e9 / rate_hz))
    places = _places(_array(root, "ext/nav0", "raw/loc0"), len(traces))

    def along(name: str) -> np.ndarray:
        found = values_of(array).ravel() if (array := _array(root, name)) else np.empty(0)
        return found if len(found) == len(traces) else np.full(len(traces), np.nan)

    picked_ns, lidar_ns = 1e9 * along("drv/pick/twtt_surf"), places[:, 2] - along("ext/srf0")
    surface_ns = np.where(picked_ns > 0, picked_ns, 2 * lidar_ns / LIGHT_M_NS)
    line = as_echogram(line, "IceBridge Alaska", surface_ns)
    line = replace(
        line,
        history=tuple(step for step in line.history if not step.startswith("migration")),
        frequency_mhz=_setting(path, _array(root, "raw/tx0"), "centerFrequency") / 1e6,
        surface_twtt_ns=np.where(surface_ns > 0, surface_ns, np.nan),
        height_datum=ELLIPSOID,
    )
    return locate(line, Fixes.of_traces(*places.T, may_repeat=True))


def lines_in(path: Path, root: gdal.Group) -> list[Radargram]:
    """None if the file is neither's. Of Groundhog's, the recording itself is preferred."""
    if echoes := _array(root, "drv/proc0"):
        return [_icebridge(path, root, echoes)]
    for group in ("raw", "restack", "proc"):
        if echoes := _array(root, f"{group}/rx0"):
            if np.isnan(_setting(path, echoes, "fs")):
                raise FirnlineError("has no compressed pulses (drv/proc0). Use the Level 1B file.")
            return [_groundhog(path, root, group, echoes)]
    return []
