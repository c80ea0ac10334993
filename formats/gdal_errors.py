"""Make GDAL's failures raise, without changing its settings for the rest of QGIS."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from threading import RLock

from ..geophysics.errors import FirnlineError
from ..geophysics.threads import on_one_thread
from .gdal_library import gdal, need_gdal, ogr, osr, quieten_hdf5

_IN_USE = RLock()  # HDF5, which netCDF rests on too, is seldom built for two threads at once


def _is_gdals(error: Exception) -> bool:
    """Before GDAL 3.7 a failed call returns None, and it is the next line that raises."""
    raised_in = Path(traceback.extract_tb(error.__traceback__)[-1].filename)
    on_none = isinstance(error, AttributeError) and "'NoneType'" in str(error)
    return on_none or raised_in.parent.name == "osgeo"


@contextmanager
def gdal_failure(message: str, *values: object) -> Iterator[None]:
    """Raise `FirnlineError` if GDAL fails inside. GDAL's reason is the template's last value."""
    need_gdal()
    quieten_hdf5()
    failures: list[str] = []

    def collect(level: int, _code: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    try:
        with _IN_USE, on_one_thread(), ExitStack() as stack:
            for module in (gdal, ogr, osr):
                if hasattr(module, "ExceptionMgr"):  # since GDAL 3.7
                    stack.enter_context(module.ExceptionMgr())
            gdal.PushErrorHandler(collect)
            stack.callback(gdal.PopErrorHandler)
            yield
    except (RuntimeError, AttributeError, TypeError, UnicodeError) as error:
        if not (failures or _is_gdals(error)):
            raise
        failures.append(str(error) if isinstance(error, RuntimeError) else "unexpected content")
    if failures:
        raise FirnlineError(message, [*values, failures[0].strip().rstrip(".")])
