"""A layer or a table's file, chosen among the layers that fit."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import core, gui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox

from ...formats.schemas import fits
from ...processing_provider.core.compat import python_value
from .base import Wrapper


class _FittingLayers(gui.QgsProcessingMapLayerComboBox):
    def __init__(self, parameter: Any, kind: Any) -> None:
        super().__init__(parameter, kind)
        self._takes = parameter.metadata().get("takes", "")
        core.QgsProject.instance().layersAdded.connect(self._offer)
        self._offer()

    def takes(self, layer: Any) -> bool:
        return isinstance(layer, core.QgsVectorLayer) and fits(layer.fields().names(), self._takes)

    @pyqtSlot()
    def _offer(self) -> None:
        layers = core.QgsProject.instance().mapLayers().values()
        # PyQt knows the list only as a QComboBox.
        box = sip.cast(self.findChild(QComboBox), gui.QgsMapLayerComboBox)
        box.setExceptedLayerList([layer for layer in layers if not self.takes(layer)])


class LayerWrapper(Wrapper):
    sources: ClassVar = ["source", "vector", "layer", "file", "string"]
    outputs: ClassVar = ["outputVector", "outputLayer", "outputFile", "outputString"]
    _was_set = False

    def controls(self) -> list[Any]:
        self.box = _FittingLayers(self.parameterDefinition(), self.type())
        self.box.setWidgetContext(self.widgetContext())
        self.box.valueChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        return [self.box]

    def setWidgetValue(self, value: Any, context: Any) -> None:
        """A needed layer, or INPUT, starts as the active layer if that fits."""
        parameter, is_first, self._was_set = self.parameterDefinition(), not self._was_set, True
        is_wanted = parameter.name() == "INPUT" or not parameter.checkValueIsAcceptable(None)
        active = self.widgetContext().activeLayer()
        if python_value(value) is None and is_first and is_wanted and self.box.takes(active):
            self.box.setLayer(active)
        else:
            self.box.setValue(value, context)

    def widgetValue(self) -> Any:
        return self.box.value()
