"""The surface and the bed that BAS keeps beside the traces in its netCDF radargrams."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...geophysics.errors import FirnlineError
from ..crs import WGS84
from ..files import reading
from ..gdal_errors import gdal_failure
from ..radar.archives import picked_ns
from ..radar.netcdf import root_group
from ..radar.variables import DAMAGED, variable
from .imported import ImportedPicks


def picks_from_bas(path: Path, horizon: str) -> list[ImportedPicks]:
    with reading(path), gdal_failure(DAMAGED):
        root = root_group(path)
        bed_ns, surface_ns = picked_ns(root, "bed"), picked_ns(root, "surface")
        longitude, latitude, surface_m, depth_m = (
            variable(root, f"{name}_layerdata")[0]
            for name in ("longitude", "latitude", "surface_altitude", "land_ice_thickness")
        )
        if not 0 < len(bed_ns) == len(surface_ns) == len(longitude) == len(latitude):
            raise FirnlineError("holds none of BAS's picks. Give a radargram to {import_radar}.")
    stated = {"surface_elevation_m": surface_m, "depth_m": depth_m}
    picks = ImportedPicks.of(
        np.column_stack([longitude, latitude]),
        WGS84,
        path.stem,
        horizon,
        trace=np.arange(len(bed_ns)),
        twtt_ns=bed_ns - surface_ns,
        **{name: values for name, values in stated.items() if len(values) == len(bed_ns)},
    )
    return [picks]
