"""Firnline's own radargram: one netCDF-4 file a line. docs/formats.md describes it."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.radargram import Radargram, Traces
from ..files import need_room, reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal, netcdf_name
from ..records import finite, sample_count
from .variables import attributes_of

FORMAT_VERSION = 1
_MAX_TRACES, _HEADER_BYTES = 10**8, 2**16
_DAMAGED = "is not a whole Firnline radargram ({}). Import the line again."
# Variable: the field of `Radargram`, and its unit. Only some lines have the last three.
_ALONG_LINE = {
    "distance": ("distance_m", "m"),
    "longitude": ("longitude", "degrees_east"),
    "latitude": ("latitude", "degrees_north"),
    "elevation": ("elevation_m", "m"),
    "clock": ("time_s", "s"),
    "surface_twtt": ("surface_twtt_ns", "ns"),
    "raw_trace": ("raw_trace", "1"),
    "drift": ("drift_ns", "ns"),
}
_OPTIONAL = ("surface_twtt", "raw_trace", "drift")
_TEXTS = ("height_datum", "recording")


def _set_attribute(owner: Any, name: str, value: str | float) -> None:
    if isinstance(value, str):
        owner.CreateAttribute(name, [], gdal.ExtendedDataType.CreateString()).WriteString(value)
    else:
        number = gdal.GDT_Int32 if isinstance(value, int) else gdal.GDT_Float64
        owner.CreateAttribute(name, [], gdal.ExtendedDataType.Create(number)).Write(value)


def _describe(root: gdal.Group, line: Radargram) -> gdal.MDArray:
    """Write all but the traces, and give the array for those."""
    trace = root.CreateDimension("trace", None, None, len(line.amplitude))
    sample = root.CreateDimension("sample", None, None, len(line.twtt_ns))
    _set_attribute(root, "firnline_format", FORMAT_VERSION)
    _set_attribute(root, "line", line.name)
    _set_attribute(root, "frequency_mhz", float(line.frequency_mhz))
    _set_attribute(root, "antenna_separation_m", float(line.antenna_separation_m))
    _set_attribute(root, "history", "\n".join(line.history) or "none")
    for name in _TEXTS:
        if getattr(line, name):
            _set_attribute(root, name, getattr(line, name))
    double, single = map(gdal.ExtendedDataType.Create, (gdal.GDT_Float64, gdal.GDT_Float32))
    for name, (field, unit) in {"twtt": ("twtt_ns", "ns"), **_ALONG_LINE}.items():
        if (values := getattr(line, field)) is not None:
            array = root.CreateMDArray(name, [sample if name == "twtt" else trace], double)
            array.SetUnit(unit)
            array.WriteArray(np.ascontiguousarray(values, dtype=float))
    return root.CreateMDArray("amplitude", [trace, sample], single)


def write(path: Path, line: Radargram) -> None:
    need_gdal(f"Writing {path.name}", "netCDF")
    failure = "{}: cannot be written ({}). Check the free space in its folder."
    # HDF5 cannot close a file that it failed to write, and crashes when the program ends.
    count, samples = line.amplitude.shape
    need_room(path, 4 * count * samples + 8 * (len(_ALONG_LINE) * count + samples) + _HEADER_BYTES)
    # The file is open until these are dropped, which a traceback must not prevent.
    handles: list[Any] = []
    try:
        with gdal_failure(failure, path.name):
            driver = gdal.GetDriverByName("netCDF")
            handles.append(driver.CreateMultiDimensional(netcdf_name(path), [], ["FORMAT=NC4"]))
            handles.append(_describe(handles[0].GetRootGroup(), line))
        for start, block in line.amplitude.blocks():
            with gdal_failure(failure, path.name):
                handles[1].WriteArray(np.ascontiguousarray(block), array_start_idx=[start, 0])
        with gdal_failure(failure, path.name):
            handles.clear()
    finally:
        with suppress(FirnlineError), gdal_failure(failure, path.name):
            handles.clear()


def root_group(path: Path) -> gdal.Group:
    file = gdal.OpenEx(netcdf_name(path), gdal.OF_MULTIDIM_RASTER, allowed_drivers=["netCDF"])
    return file.GetRootGroup()


def read(path: Path) -> list[Radargram]:
    need_gdal("netCDF", "netCDF")
    with gdal_failure(_DAMAGED):
        root = root_group(path)
        attributes = attributes_of(root)
        if "firnline_format" not in attributes:
            raise FirnlineError(
                "is a netCDF file, but no radargram of Firnline, NSIDC, BAS, UTIG, AWI or ridal. "
                "Import the field file."
            )
        numbers = ("firnline_format", "frequency_mhz", "antenna_separation_m")
        if not all(isinstance(attributes.get(name, 0), (int, float)) for name in numbers):
            raise FirnlineError(_DAMAGED, ["its header holds text for a number"])
        if attributes["firnline_format"] > FORMAT_VERSION:
            raise FirnlineError(
                "has radargram format {:g}, newer than this Firnline's {}. Update the plugin.",
                [attributes["firnline_format"], FORMAT_VERSION],
            )
        shape = [dimension.GetSize() for dimension in root.OpenMDArray("amplitude").GetDimensions()]
        if len(shape) != 2 or shape[0] > min(_MAX_TRACES, path.stat().st_size):
            raise FirnlineError(_DAMAGED, ["it claims more traces than it holds"])
        samples = sample_count(shape[1])
        twtt_ns = root.OpenMDArray("twtt").ReadAsArray()
        along = {
            field: root.OpenMDArray(name).ReadAsArray()
            for name, (field, _) in _ALONG_LINE.items()
            if name not in _OPTIONAL or name in root.GetMDArrayNames()
        }

    # Opened anew for each block: a handle left open would lock the file on Windows.
    def block(start: int, stop: int) -> np.ndarray:
        with reading(path), gdal_failure(_DAMAGED):
            array = root_group(path).OpenMDArray("amplitude")
            part = {"array_start_idx": [int(start), 0], "count": [int(stop - start), samples]}
            return finite(array.ReadAsArray(**part))

    along |= {name: str(attributes.get(name, "")) for name in _TEXTS}
    history = tuple(step for step in str(attributes.get("history", "")).split("\n") if ":" in step)
    along |= {key: attributes.get(key, np.nan) for key in ("frequency_mhz", "antenna_separation_m")}
    name, traces = str(attributes.get("line", path.stem)), Traces((shape[0], samples), block)
    return [Radargram(name, traces, twtt_ns, history=history, **along)]
