"""The provider: an algorithm for each workflow, and the bundled models."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..formats.drivers import RASTER_DRIVERS
from ..workflows import WORKFLOWS
from ..workflows.core.declaration import declaration_of
from .core.algorithm import ICON, Algorithm

_HERE = Path(__file__).parent


class FirnlineProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "firnline"

    def name(self) -> str:
        return "Firnline"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [extension for _, extension in self.supportedOutputRasterLayerFormatAndExtensions()]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [(driver, suffix[1:]) for suffix, driver in RASTER_DRIVERS.items()]

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self._add_models()
        self.algorithmsLoaded.emit()

    def loadAlgorithms(self) -> None:
        for name in WORKFLOWS:
            self.addAlgorithm(Algorithm(declaration_of(name)))
        self._add_models()

    def _add_models(self) -> None:
        # A model finds its steps through the registry, which on the first load lacks this provider.
        if QgsApplication.processingRegistry().providerById(self.id()) is None:
            return
        for path in sorted((_HERE / "models").glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            model.fromFile(str(path))
            model.setSourceFilePath(str(path))
            self.addAlgorithm(model)
