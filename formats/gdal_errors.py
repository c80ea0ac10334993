"""Make GDAL's failures raise, without changing its settings for the rest of QGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from osgeo import gdal, ogr, osr

from ..geophysics.errors import FirnlineError


@contextmanager
def gdal_failure(message: str) -> Iterator[None]:
    """Raise `FirnlineError` with this message, and GDAL's in place of "{}", if GDAL
    fails inside.
    """
    failures: list[str] = []

    def collect(level: int, _code: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    try:
        with ExitStack() as stack:
            for module in (gdal, ogr, osr):
                if hasattr(module, "ExceptionMgr"):  # since GDAL 3.7
                    stack.enter_context(module.ExceptionMgr())
            gdal.PushErrorHandler(collect)
            stack.callback(gdal.PopErrorHandler)
            yield
    # Before 3.7 a failed call returns None, and it is the next line that raises.
    except (RuntimeError, AttributeError, TypeError, UnicodeError) as error:
        failures.append(str(error) if isinstance(error, RuntimeError) else "unexpected content")
    if failures:
        raise FirnlineError(message.replace("{}", failures[0].strip().rstrip(".")))
