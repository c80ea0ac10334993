"""A choice among the project's layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from .qt import QComboBox, pyqtSignal


class LayerChoice(QComboBox):
    """Among the project's layers that have these fields. It follows the newest, unless
    the one that is chosen has unsaved edits. Layers with the field `unless` are not offered.
    """

    changed = pyqtSignal()

    def __init__(self, fields: Sequence[str], without: str, unless: str = "") -> None:
        super().__init__()
        self.setMaximumWidth(170)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.fields, self.unless = fields, unless
        self.addItem(without, "")
        self._add(QgsProject.instance().mapLayers().values())
        self.currentIndexChanged.connect(lambda _: self.changed.emit())
        QgsProject.instance().layersAdded.connect(self._add)
        QgsProject.instance().layerWillBeRemoved[str].connect(self._drop)

    @property
    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.currentData())

    def choose(self, layer: Any) -> None:
        if layer is not None and (index := self.findData(layer.id())) > 0:
            self.setCurrentIndex(index)

    def keep_to(self, suits: Callable[[QgsVectorLayer], bool]) -> None:
        """Unless the chosen layer suits, the newest that does; or else none."""
        if self.layer is None or not suits(self.layer):
            newest_first = range(self.count() - 1, 0, -1)
            layer_at = QgsProject.instance().mapLayer
            self.setCurrentIndex(
                next((n for n in newest_first if suits(layer_at(self.itemData(n)))), 0)
            )

    def _add(self, layers: Any) -> None:
        before = self.count()
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and all(
                layer.fields().lookupField(name) >= 0 for name in self.fields
            ):
                if self.unless and layer.fields().lookupField(self.unless) >= 0:
                    continue
                self.addItem(layer.name(), layer.id())
                layer.nameChanged.connect(self._rename)
        if self.count() > before and not (self.layer is not None and self.layer.isModified()):
            self.setCurrentIndex(self.count() - 1)

    def _rename(self) -> None:
        self.setItemText(self.findData(self.sender().id()), self.sender().name())

    def _drop(self, layer_id: str) -> None:
        if self.currentData() == layer_id:
            self.setCurrentIndex(0)
        if (index := self.findData(layer_id)) > 0:
            self.blockSignals(True)
            self.removeItem(index)
            self.blockSignals(False)

    def release(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._add)
        QgsProject.instance().layerWillBeRemoved[str].disconnect(self._drop)
