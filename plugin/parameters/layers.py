"""A layer or a table's file, chosen among the layers that fit."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import core, gui
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox

from ...processing_provider.core.compat import python_value
from ...workflows.core.schemas import fits
from .base import Wrapper


class LayerWrapper(Wrapper):
    sources: ClassVar = ["source", "vector", "layer", "file", "string"]
    outputs: ClassVar = ["outputVector", "outputLayer", "outputFile", "outputString"]

    def controls(self) -> list[Any]:
        self.box = gui.QgsProcessingMapLayerComboBox(self.parameterDefinition(), self.type())
        self.box.setWidgetContext(self.widgetContext())
        core.QgsProject.instance().layersAdded.connect(self._offer)
        self._offer()
        self.box.valueChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        return [self.box]

    def _fits(self, layer: Any) -> bool:
        wanted = self.parameterDefinition().metadata().get("takes", "")
        return isinstance(layer, core.QgsVectorLayer) and fits(layer.fields().names(), wanted)

    def _is_optional(self) -> bool:
        return bool(self.parameterDefinition().checkValueIsAcceptable(None))

    def _offer(self) -> None:
        layers = core.QgsProject.instance().mapLayers().values()
        unfit = [own for own in layers if not self._fits(own)]
        # PyQt knows the list only as a QComboBox.
        sip.cast(self.box.findChild(QComboBox), gui.QgsMapLayerComboBox).setExceptedLayerList(unfit)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        """Without a value, the active layer if it fits, as in QGIS's own dialogs."""
        if python_value(value) is not None or self._is_optional():
            self.box.setValue(value, context)
        elif (active := self.widgetContext().activeLayer()) and self._fits(active):
            self.box.setLayer(active)

    def widgetValue(self) -> Any:
        return self.box.value()
