"""Released names that have moved, or that Firnline no longer uses. Their old modules offer them.

This module imports nothing of Firnline's, so any other may use it.
"""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from typing import Any

_ROOT = __name__.rpartition(".")[0]
_READERS = "ages arrivals bed_points core_logs dielectric positions quantities reflections"
# Each old module, and those that now hold its names. These are gone, and these have lost some.
_GONE = {
    "formats.map_area": "legacy.rasters",
    "formats.sections": "workflows.steps.sections",
    "formats.tables": "",
    **{f"formats.tables.{name}": f"formats.columns.{name}" for name in _READERS.split()},
    **{f"formats.tables.{n}": f"formats.cells.{n}" for n in ("geopackage", "units")},
    "formats.tables.layout": "legacy.tables formats.cells.layout formats.cells.dialect",
    "formats.tables.cells": "formats.cells.numbers",
    "formats.tables.contents": "legacy.tables formats.columns.coordinates "
    "formats.columns.single_core formats.columns.velocity_models workflows.steps.soundings",
    "formats.tables.crossovers": "legacy.tables",
    "formats.tables.picks": "legacy.tables formats.columns.picks geophysics.numerics",
    "formats.tables.reader": "formats.columns.table formats.cells.reader",
    "formats.tables.soundings": "legacy.soundings workflows.steps.soundings",
    "formats.tables.table": "formats.columns.table",
    "geophysics.best_path": "legacy.best_path",
    "geophysics.tracking.course": "legacy.course",
    "geophysics.tracking.echo_image": "legacy.echo_image",
}
_THINNED = {
    "formats.columns.table": "legacy.tables",
    "formats.raster": "legacy.rasters",
    "geophysics.cores.dating": "legacy.dating",
    "geophysics.radar.positions": "geophysics.radar.timed_track",
    "geophysics.surfaces.fitting": "legacy.variogram",
    "geophysics.tracking.bed": "legacy.tracking",
    "geophysics.tracking.picks": "legacy.tracking",
}


def forwarder(module: str) -> Callable[[str], Any]:
    """The `__getattr__` of an old module."""
    old = module[len(_ROOT) + 1 :]

    def forward(name: str) -> Any:
        # QGIS asks each module for qCleanupResources as it unloads, when none may be imported.
        is_ours = not name.startswith("_") and name != "qCleanupResources"
        is_offered = is_ours or (name == "__all__" and old in _GONE)
        homes = (_GONE | _THINNED)[old].split() if is_offered else []
        names = {n: v for home in homes[::-1] for n, v in _public_names(home).items()}
        if name == "__all__" and is_offered:
            return list(names)
        if name not in names:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        warnings.warn(
            f"{module}.{name} is kept for old scripts. Use the functions of {_ROOT} itself.",
            DeprecationWarning,
            stacklevel=2,
        )
        return names[name]

    return forward


def _public_names(home: str) -> dict[str, Any]:
    return {n: v for n, v in vars(import_module(f"{_ROOT}.{home}")).items() if n[0] != "_"}


def offer_old_modules(package: str) -> None:
    """Let the modules that are gone from this package be imported still."""
    for name in (f"{_ROOT}.{old}" for old in _GONE):
        parent, _, last = name.rpartition(".")
        if parent == package:
            module = sys.modules[name] = module_from_spec(ModuleSpec(name, None, is_package=True))
            vars(module)["__getattr__"] = forwarder(name)
            setattr(sys.modules[package], last, module)
            offer_old_modules(name)
