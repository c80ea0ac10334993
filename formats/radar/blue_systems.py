"""Blue Systems IceRadar HDF5: line_N/location_M/datacapture_0/echogram_K, with XML attributes."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint, warn
from ...geophysics.radar.radargram import Radargram, Traces
from ..files import natural_order, reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from ..records import finite, sample_count, time_axis_ns
from . import nmea

_DAMAGED = "is not a readable IceRadar file ({}). Copy it from the radar again."


def _root(path: Path) -> gdal.Group:
    need_gdal("HDF5", "HDF5")
    return gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER, allowed_drivers=["HDF5"]).GetRootGroup()


def _children(group: gdal.Group, prefix: str) -> list[str]:
    return sorted(
        (name for name in group.GetGroupNames() or [] if name.startswith(prefix)), key=natural_order
    )


def _settings(array: gdal.MDArray) -> dict[str, str]:
    """Every name and value in the attributes, under the name's letters: versions space them
    differently.
    """
    text = "".join(attribute.ReadAsString() or "" for attribute in array.GetAttributes())
    pairs = re.findall(r"<Name>([^<]*)</Name>\s*<Val>([^<]*)</Val>", text)
    return {re.sub(r"[^a-z]", "", name.lower()): value.strip() for name, value in reversed(pairs)}


def _number(settings: dict[str, str], *names: str) -> float:
    text = next((settings[name] for name in names if name in settings), "").replace(",", ".")
    return float(text) if re.fullmatch(r"[-+]?\d{1,15}\.?\d*([eE][-+]?\d{1,2})?", text) else np.nan


def _fix(trace: int, settings: dict[str, str]) -> nmea.Fix | None:
    """Angles are NMEA's ddmm.mmm, and count towards the side that is in the field's name."""
    north, east = (
        next((sign * _number(settings, name) for name, sign in names if name in settings), np.nan)
        for names in (
            (("latn", 1), ("lats", -1), ("lat", 1)),
            (("longw", -1), ("longe", 1), ("long", 1)),
        )
    )
    if 0 in (_number(settings, name) for name in ("gpsfixvalid", "gpsmessageok", "fixquality")):
        return None
    try:
        longitude = nmea.degrees(str(abs(east)), "EW"[east < 0])
        latitude = nmea.degrees(str(abs(north)), "NS"[north < 0])
    except ValueError:
        return None
    return nmea.Fix(
        trace,
        longitude,
        latitude,
        _number(settings, "altaslm"),
        nmea.clock_s(str(_number(settings, "gpstimestamputc"))),
    )


def _line(path: Path, name: str, arrays: list[gdal.MDArray]) -> Radargram:
    settings = [_settings(array) for array in arrays]
    samples = sample_count(arrays[0].GetTotalElementsCount())
    places = [array.GetFullName() for array in arrays]
    if any(array.GetTotalElementsCount() != samples for array in arrays):
        warn("{}: its traces differ in length, and were cut or padded to the first one's.", [name])
        sample_count(max(array.GetTotalElementsCount() for array in arrays))
    rate_hz = next((rate for own in settings if (rate := _number(own, "samplerate")) > 0), np.nan)

    def block(start: int, stop: int) -> np.ndarray:
        traces = np.zeros((stop - start, samples), dtype=np.float32)
        with reading(path), gdal_failure(_DAMAGED):
            root = _root(path)
            for trace, place in zip(traces, places[start:stop]):
                values = finite(root.OpenMDArrayFromFullname(place).ReadAsArray()).ravel()[:samples]
                trace[: len(values)] = values
        return traces

    start_ns = 1e9 * np.nan_to_num(_number(settings[-1], "relativeinitialx"))
    line = Radargram.new(
        name, Traces((len(arrays), samples), block), time_axis_ns(samples, 1e9 / rate_hz) + start_ns
    )
    fixes = list(filter(None, map(_fix, range(len(arrays)), settings)))
    if 0 < len(fixes) < len(arrays):
        warn("{}: {} traces have no valid fix of their own.", [name, len(arrays) - len(fixes)])
    return nmea.with_fixes(line, fixes)


def read(path: Path) -> list[Radargram]:
    lines = []
    with gdal_failure(_DAMAGED):
        root = _root(path)
        for name in _children(root, "line_"):
            group = root.OpenGroup(name)
            channels: dict[str, list[gdal.MDArray]] = {}
            for location in map(group.OpenGroup, _children(group, "location_")):
                checkpoint()
                for number, capture in enumerate(
                    map(location.OpenGroup, _children(location, "datacapture_"))
                ):
                    for echogram in capture.GetMDArrayNames() or []:
                        channels.setdefault(f"{number}/{echogram}", []).append(
                            capture.OpenMDArray(echogram)
                        )
            for number, arrays in enumerate(channels.values(), 1):
                lines.append(
                    _line(
                        path, f"{path.stem}_{name}" + f"_ch{number}" * (len(channels) > 1), arrays
                    )
                )
    if not lines:
        raise FirnlineError(
            "has no IceRadar lines (groups line_N/location_M). Check that it is the radar's "
            "own file."
        )
    return lines
