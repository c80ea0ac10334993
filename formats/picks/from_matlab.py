"""Picks in MATLAB files: ImpDAR's, and CReSIS layer files and echograms."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.constants import BED, LIGHT_M_NS
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.geodesy import path_length_m, to_geocentric
from ..crs import WGS84
from ..files import reading
from ..matlab import has_cells, numbers, per_trace, read_variables
from ..radar.matlab_radar import impdar_flag, impdar_lowered_rows, impdar_zero_ns
from .imported import ImportedPicks

_IMPDAR = ("picks", "travel_time", "lat", "long", "elev", "dist", "flags", "trig", "elevation")
_PLACES = ("lon", "lat", "elev"), ("Longitude", "Latitude", "Elevation")
_CRESIS = ("twtt", "id", "lyr_id", "layerData", "Surface", "Bottom", *_PLACES[0], *_PLACES[1])
_SURFACE_ID, _BOTTOM_ID = 1, 2


def _impdar(path: Path, content: dict[str, Any], horizon: str) -> list[ImportedPicks]:
    """`samp2` is the sample at the middle of each picked pulse."""
    samples = np.atleast_2d(numbers(content["picks"], "samp2"))
    twtt_ns = 1000 * numbers(content, "travel_time").ravel()
    count, labels = samples.shape[1], numbers(content["picks"], "picknums").ravel()
    if not samples.size or not len(twtt_ns):
        return []
    if impdar_flag(content, "elev"):  # which moves the picks one sample further than the traces
        samples -= impdar_lowered_rows(content | read_variables(path, ("data",)), count) + 1
    zero_ns = impdar_zero_ns(content, count)
    points = np.column_stack([per_trace(content, name, count) for name in ("long", "lat")])
    points[~points.any(axis=1)] = np.nan
    return [
        ImportedPicks.of(
            points,
            WGS84,
            path.stem,
            horizon if len(samples) == 1 else f"pick_{labels[n] if n < len(labels) else n + 1:g}",
            trace=np.arange(count),
            distance_m=1000 * per_trace(content, "dist", count),
            twtt_ns=np.interp(row, np.arange(len(twtt_ns)), twtt_ns, np.nan, np.nan) - zero_ns,
            surface_elevation_m=per_trace(content, "elev", count),
            antenna_separation_m=0.0 if impdar_flag(content, "nmo") else np.nan,
        )
        for n, row in enumerate(samples)
    ]


def _layer_names(path: Path) -> dict[int, str]:
    """From the segment's layer organiser beside Data_YYYYMMDD_SS_FFF.mat, if it can be read."""
    organiser = path.with_name("layer_" + "_".join(path.stem.split("_")[1:3]) + ".mat")
    try:
        content = read_variables(organiser, ("lyr_id", "lyr_name")) if organiser.is_file() else {}
    except FirnlineError:
        return {}
    names = content.get("lyr_name")
    ids = np.nan_to_num(numbers(content, "lyr_id").ravel()).astype(int)
    named = zip(ids, names if isinstance(names, list) else ())
    return {number: name for number, name in named if name and isinstance(name, str)}


def _layer_times_s(content: dict[str, Any]) -> dict[int, np.ndarray]:
    """Times from the aircraft by layer id, in any of the three layouts."""
    if "twtt" in content:
        ids = np.nan_to_num(numbers(content, "id").ravel()).astype(int)
        return dict(zip(ids, np.atleast_2d(numbers(content, "twtt"))))
    if isinstance(content.get("layerData"), list):
        # A layer's last `value` is its finished pick; the first holds only the manual points.
        values = (isinstance(each, dict) and each.get("value") for each in content["layerData"])
        finished = ((n, v[-1]) for n, v in enumerate(values, 1) if isinstance(v, list) and v)
        return {number: numbers(value, "data").ravel() for number, value in finished}
    named = {_SURFACE_ID: "Surface", _BOTTOM_ID: "Bottom"}
    return {number: numbers(content, name).ravel() for number, name in named.items()}


def _cresis(path: Path, content: dict[str, Any]) -> list[ImportedPicks]:
    times_s, names = _layer_times_s(content), {**_layer_names(path), _BOTTOM_ID: BED}
    air_ns = 1e9 * times_s.pop(_SURFACE_ID, np.empty(0))
    spelling = _PLACES["lon" not in content]
    longitude, latitude, aircraft_m = (per_trace(content, name, len(air_ns)) for name in spelling)
    if len(air_ns) and not np.isfinite(longitude + latitude).any():
        warn("{} has no positions.", [path.name])
    return [
        ImportedPicks.of(
            np.column_stack([longitude, latitude]),
            WGS84,
            path.stem,
            names.get(number, f"layer_{number}"),
            trace=np.arange(len(air_ns)),
            distance_m=path_length_m(to_geocentric(longitude, latitude)),
            twtt_ns=np.where(1e9 * time_s >= air_ns, 1e9 * time_s - air_ns, np.nan),
            surface_elevation_m=aircraft_m - air_ns * LIGHT_M_NS / 2,
            antenna_separation_m=0.0,
        )
        for number, time_s in times_s.items()
        if len(time_s) == len(air_ns) > 0
    ]


def picks_from_matlab(path: Path, horizon: str = BED) -> list[ImportedPicks]:
    """One set for each horizon. `horizon` names an ImpDAR file's only pick."""
    with reading(path), np.errstate(all="ignore"):
        content = read_variables(path, _IMPDAR + _CRESIS)
        if "lyr_id" in content:
            note("{} only names layers.", [path.name])
            return []
        found = _impdar(path, content, horizon) if "picks" in content else _cresis(path, content)
        found = [picks for picks in found if len(picks.points)]
        if not found and has_cells(path):
            raise FirnlineError(
                "keeps its layers in cells of MATLAB 7.3, which cannot be read. Save it with -v7."
            )
        if not found:
            raise FirnlineError(
                "holds no picks of ImpDAR, nor CReSIS layers below a picked surface. Check that "
                "it was picked."
            )
        return found
