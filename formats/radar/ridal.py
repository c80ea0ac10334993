"""The netCDF that ridal writes: `data` by samples and traces. Older names have hyphens."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.positions import Fixes, locate
from ...geophysics.radar.radargram import Radargram
from ..crs import WGS84, transform
from ..gdal_library import gdal
from ..records import finite
from .netcdf import root_group
from .variables import DAMAGED, attributes_of, traces_of, variable

_TIMES = "twtt return-time return_time"
# Its time zero is the direct wave's onset, and not its peak, so that step is done again.
_STEPS = {"dewow": "dewow", "bandpass": "bandpass", "migration": "migrat", "gain": "gain|siglog"}


def is_ridal(root: gdal.Group) -> bool:
    names = set(root.GetMDArrayNames() or ())
    return {"data", "easting", "northing"} <= names and bool(names & set(_TIMES.split()))


def line_in(path: Path, root: gdal.Group) -> Radargram:
    said = {name.replace("-", "_"): value for name, value in attributes_of(root).items()}
    traces = traces_of(path, root_group, root.OpenMDArray("data"), 1).map(finite)
    twtt_ns, x, y, height_m, time_s = (
        variable(root, name)[0] for name in (_TIMES, "easting", "northing", "elevation", "time")
    )
    if len(twtt_ns) != traces.shape[1] or {len(x), len(y), len(height_m)} != {len(traces)}:
        raise FirnlineError(DAMAGED, ["its coordinates do not fit its traces"])
    frequency = re.search(r"(?i)(\d+\.?\d*) ?MHz", str(said.get("antenna")))
    apart_m = said.get("antenna_separation_effective", said.get("antenna_separation"))
    done = str(said.get("processing_steps", ""))
    line = Radargram.new(
        path.stem,
        traces,
        np.linspace(twtt_ns[0], twtt_ns[-1], len(twtt_ns)),  # they are rounded to 32 bits
        frequency_mhz=float(frequency[1]) if frequency else np.nan,
        antenna_separation_m=float(apart_m) if isinstance(apart_m, (int, float)) else np.nan,
        history=tuple(
            f"{step}: by ridal" for step, words in _STEPS.items() if re.search(words, done)
        ),
    )
    longitude, latitude = transform(np.column_stack([x, y]), str(said.get("crs", "")), WGS84).T
    line = locate(line, Fixes.of_traces(longitude, latitude, height_m))
    return replace(line, time_s=time_s) if len(time_s) == len(x) else line
