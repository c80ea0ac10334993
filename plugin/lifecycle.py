"""What QGIS calls when it loads and unloads the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing_provider.provider import FirnlineProvider


class FirnlinePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: FirnlineProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = FirnlineProvider()
            self.provider.register()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("firnline")
            self.provider = None
