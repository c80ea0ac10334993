"""A layer or a table's file, chosen among the layers that fit."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import core, gui

from ...workflows.core.schemas import fits
from .base import Wrapper


class LayerWrapper(Wrapper):
    name = "firnline_layer"
    sources: ClassVar = ["source", "vector", "layer", "file", "string"]
    outputs: ClassVar = ["outputVector", "outputLayer", "outputFile", "outputString"]

    def createWidget(self) -> Any:
        self.box = gui.QgsProcessingMapLayerComboBox(self.parameterDefinition(), self.type())
        self.box.setWidgetContext(self.widgetContext())
        core.QgsProject.instance().layersAdded.connect(self._offer)
        self._offer()
        self.box.valueChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        return self.box

    def _offer(self) -> None:
        wanted = self.parameterDefinition().metadata().get("takes", "")
        layers = core.QgsProject.instance().mapLayers().values()
        unfit = [
            own
            for own in layers
            if isinstance(own, core.QgsVectorLayer) and not fits(own.fields().names(), wanted)
        ]
        self.box.findChild(gui.QgsMapLayerComboBox).setExceptedLayerList(unfit)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        self.box.setValue(value, context)

    def widgetValue(self) -> Any:
        return self.box.value()
