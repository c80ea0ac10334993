"""A GeoPackage's index, built by GDAL. New layers are now written with theirs."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from ..formats.gdal_errors import gdal_failure
from ..formats.gdal_library import gdal
from ..geophysics.threads import awaited

_ABORT_EVERY_S = 0.01  # an interruption that falls between two statements is lost


def add_spatial_index(path: Path) -> None:
    """Before GDAL 3.8 this takes many seconds for a million rows, so Cancel interrupts it."""
    failure = "{}: cannot be written ({}). Check the free space."
    with gdal_failure(failure, path.name):
        opened = [gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)]
        layer = opened[0].GetLayer(0)
        names = [own.replace("'", "''") for own in (layer.GetName(), layer.GetGeometryColumn())]
        del layer

    def build() -> None:
        with gdal_failure(failure, path.name):
            call = "SELECT CreateSpatialIndex('{}', '{}')".format(*names)
            opened[0].ReleaseResultSet(opened[0].ExecuteSQL(call))

    with ThreadPoolExecutor(1) as pool:
        building = pool.submit(build)
        try:
            awaited(building)
        finally:
            while not wait([building], _ABORT_EVERY_S).done:
                opened[0].AbortSQL()
            opened.clear()
