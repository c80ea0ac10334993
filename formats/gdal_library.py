"""GDAL, which QGIS has and pip does not give. What needs it says so when it is used."""

from __future__ import annotations

import ctypes
import sys
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..geophysics.errors import FirnlineError

try:
    from osgeo import gdal, ogr, osr
except ImportError:
    gdal = ogr = osr = None

_PACKAGES = {
    "HDF5": "gdal-hdf5 in OSGeo4W, libgdal-hdf5 in conda",
    "netCDF": "libgdal-netcdf in conda",
}


def need_gdal(subject: str = "This", driver: str = "") -> None:
    if gdal is None:
        raise FirnlineError(
            "{} needs GDAL: conda install gdal, or apt install python3-gdal.", [subject]
        )
    if driver and gdal.GetDriverByName(driver) is None:
        package = f" ({_PACKAGES[driver]})" if driver in _PACKAGES else ""
        raise FirnlineError("{} needs GDAL's {} driver. Install it{}.", [subject, driver, package])


@lru_cache(maxsize=1)
def _hdf5_error_switch() -> Any:
    """HDF5's H5Eset_auto2, from the library that GDAL has loaded; None if it is out of reach."""
    for library in (getattr(sys.modules.get("osgeo._gdal"), "__file__", ""), "hdf5.dll"):
        with suppress(OSError, AttributeError):
            switch = ctypes.CDLL(library).H5Eset_auto2
            switch.argtypes = [ctypes.c_int64, ctypes.c_void_p, ctypes.c_void_p]
            return switch
    return None


def quieten_hdf5() -> None:
    """netCDF probes files with calls that may fail, and turns HDF5's printing of them off. But it
    does so only in the first thread that uses it, and each thread has its own switch.
    """
    if switch := _hdf5_error_switch():
        switch(0, None, None)


def _short_name(path: Path) -> str:
    buffer = ctypes.create_unicode_buffer(32768)
    ctypes.windll.kernel32.GetShortPathNameW(str(path), buffer, len(buffer))  # type: ignore[attr-defined]
    return buffer.value


def netcdf_name(path: Path) -> str:
    """On Windows netCDF reads paths in the ANSI code page. A file's 8.3 name fits that."""
    if sys.platform != "win32" or str(path).isascii():
        return str(path)
    return _short_name(path) or str(path)
