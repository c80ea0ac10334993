"""Blue Systems IceRadar HDF5: line_N/location_M/datacapture_0/echogram_K, with XML attributes."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import checkpoint, note, warn
from ...geophysics.radar.radargram import Radargram, Traces
from ..files import natural_order, reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal
from ..records import finite, sample_count, time_axis_ns
from . import alaska, nmea
from .variables import hdf5_root

_DAMAGED = "is not a readable HDF5 radargram ({}). Copy it from the radar again."


def _children(group: gdal.Group, prefix: str) -> list[str]:
    names = group.GetGroupNames() or []
    return sorted((name for name in names if name.startswith(prefix)), key=natural_order)


def _settings(array: gdal.MDArray) -> dict[str, str]:
    """The values in the attributes, under their names' letters, since versions space those."""
    text = "".join(attribute.ReadAsString() or "" for attribute in array.GetAttributes())
    pairs = re.findall(r"<Name>([^<]*)</Name>\s*<Val>([^<]*)</Val>", text)
    return {re.sub(r"[^a-z]", "", name.lower()): value.strip() for name, value in reversed(pairs)}


def _number(settings: dict[str, str], *names: str) -> float:
    text = next((settings[name] for name in names if name in settings), "").replace(",", ".")
    return float(text) if re.fullmatch(r"[-+]?\d{1,15}\.?\d*([eE][-+]?\d{1,2})?", text) else np.nan


def _fix(trace: int, settings: dict[str, str]) -> nmea.Fix | None:
    """Angles are NMEA's ddmm.mmm, and count towards the side that is in the field's name."""
    north, east = (
        next((sign * _number(settings, n) for n, sign in names.items() if n in settings), np.nan)
        for names in ({"latn": 1, "lats": -1, "lat": 1}, {"longw": -1, "longe": 1, "long": 1})
    )
    if 0 in (_number(settings, name) for name in ("gpsfixvalid", "gpsmessageok", "fixquality")):
        return None
    try:
        longitude = nmea.degrees(str(abs(east)), "EW"[east < 0])
        latitude = nmea.degrees(str(abs(north)), "NS"[north < 0])
    except ValueError:
        return None
    clock_s = nmea.clock_s(str(_number(settings, "gpstimestamputc")))
    return nmea.Fix(trace, longitude, latitude, _number(settings, "altaslm"), clock_s)


def _line(path: Path, name: str, arrays: list[gdal.MDArray], sides: str) -> Radargram:
    settings = [_settings(array) for array in arrays]
    places = [array.GetFullName() for array in arrays]
    rates_hz = (_number(setting, "samplerate") for setting in settings)
    rate_hz = next((rate for rate in rates_hz if rate > 0), np.nan)
    # A longer record starts earlier before its trigger.
    starts_s = np.array([_number(setting, "relativeinitialx") for setting in settings])
    starts_s = np.nan_to_num(starts_s, nan=np.nan_to_num(np.nanmedian(starts_s)))
    delays = np.nan_to_num(np.round((starts_s - starts_s.min()) * rate_hz))
    lengths = [array.GetTotalElementsCount() for array in arrays]
    samples = sample_count(int(max(delays + lengths)))
    if np.ptp(lengths) or delays.any():
        note("{}: its record length changes, so traces were aligned on their trigger.", [name])

    def block(start: int, stop: int) -> np.ndarray:
        traces = np.zeros((stop - start, samples), dtype=np.float32)
        with reading(path), gdal_failure(_DAMAGED):
            root = hdf5_root(path)
            for trace, place, delay in zip(traces, places[start:stop], delays[start:stop]):
                values = finite(root.OpenMDArrayFromFullname(place).ReadAsArray()).ravel()
                trace[int(delay) :][: len(values)] = values
        return traces

    twtt_ns = time_axis_ns(samples, 1e9 / rate_hz) + 1e9 * starts_s.min()
    line = Radargram.new(name, Traces((len(arrays), samples), block), twtt_ns)
    fixes = list(filter(None, map(_fix, range(len(arrays)), settings)))
    if 0 < len(fixes) < len(arrays):
        warn("{}: {} traces have no valid fix of their own.", [name, len(arrays) - len(fixes)])
    if sides:
        north, east = (1 - 2 * (side in "SW") for side in sides)
        fixes = [
            fix._replace(longitude=east * abs(fix.longitude), latitude=north * abs(fix.latitude))
            for fix in fixes
        ]
    elif fixes and not {"longe", "lats"} & set(settings[0]):
        warn(
            "{}: the file may not record its hemispheres, and was placed at {:.1f}° N {:.1f}° E. "
            "If that is wrong, set {HEMISPHERES}.",
            [name, fixes[0].latitude, fixes[0].longitude],
        )
    return nmea.with_fixes(line, fixes)


def read(path: Path, sides: str = "") -> list[Radargram]:
    """`sides` are the hemispheres, such as "NE". The file may be another radar's HDF5."""
    with gdal_failure(_DAMAGED):
        lines = alaska.lines_in(path, root := hdf5_root(path))
        for name in _children(root, "line_"):
            group = root.OpenGroup(name)
            channels: dict[tuple[int, str], list[gdal.MDArray]] = defaultdict(list)
            for location in map(group.OpenGroup, _children(group, "location_")):
                checkpoint()
                captures = map(location.OpenGroup, _children(location, "datacapture_"))
                for number, capture in enumerate(captures):
                    for echogram in capture.GetMDArrayNames() or []:
                        channels[number, echogram].append(capture.OpenMDArray(echogram))
            for number, arrays in enumerate(channels.values(), 1):
                title = f"{path.stem}_{name}" + f"_ch{number}" * (len(channels) > 1)
                lines.append(_line(path, title, arrays, sides))
    if not lines:
        raise FirnlineError(
            "has no lines of IceRadar (line_N), Groundhog or IceBridge Alaska (raw/rx0). Check "
            "that it is the radar's own file."
        )
    return lines
