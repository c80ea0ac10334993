"""Firnline: from radar and seismic field files to layer and bed surfaces.

The names in `__all__` are its Python interface. They load when first used, so that QGIS starts
without scipy, and notebooks without QGIS.
"""

from importlib import import_module
from typing import Any

from .workflows import WORKFLOWS

_HOMES = {
    **{name: f"workflows.{name}" for name in WORKFLOWS},
    "read_table": "workflows.core.given",
    "Ice": "geophysics.firn.ice",
    "Traverse": "workflows.core.traverse",
    "Radargram": "geophysics.radar.radargram",
    "Outcome": "workflows.core.outcome",
    "Layer": "workflows.core.results",
    "Maps": "workflows.core.results",
    "Report": "workflows.core.report",
    "FirnlineError": "geophysics.errors",
    "FirnlineWarning": "geophysics.errors",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted(__all__)


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.lifecycle import FirnlinePlugin

    return FirnlinePlugin(iface)
