"""Released names that have moved, or that Firnline no longer uses. Their old modules offer them.

This module imports nothing of Firnline's, so any other may use `forwarder`.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from importlib import import_module
from typing import Any

_ROOT = __name__.rpartition(".")[0]
# Each old module, and where its names now are.
_HOMES = {
    "formats.map_area": "legacy.rasters",
    "formats.raster": "legacy.rasters",
    "formats.sections": "workflows.core.sections",
    "formats.tables.crossovers": "workflows.core.crossed_picks",
    "formats.tables.soundings": "legacy.soundings",
    "geophysics.best_path": "legacy.best_path",
    "geophysics.tracking.bed": "legacy.tracking",
    "geophysics.tracking.course": "legacy.course",
    "geophysics.tracking.echo_image": "legacy.echo_image",
    "geophysics.tracking.picks": "legacy.tracking",
}


def forwarder(module: str) -> Callable[[str], Any]:
    """The `__getattr__` of an old module."""
    home = f"{_ROOT}.{_HOMES[module[len(_ROOT) + 1 :]]}"

    def forward(name: str) -> Any:
        if name.startswith("_") or not hasattr(import_module(home), name):
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        warnings.warn(
            f"{module}.{name} is kept for old scripts. Use the functions of {_ROOT} itself.",
            DeprecationWarning,
            stacklevel=2,
        )
        return getattr(import_module(home), name)

    return forward
