"""Firnline: from radar and seismic field files to layer and bed surfaces in QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. The import is late so that notebooks need no QGIS."""
    from .plugin.lifecycle import FirnlinePlugin

    return FirnlinePlugin(iface)
