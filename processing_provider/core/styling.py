"""Put a style on an output: as QGIS loads it, and in its file for when it is opened again."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QTimer

from .job import Job

Style = Callable[[Any], None]


class _Styler(core.QgsProcessingLayerPostProcessorInterface):
    # QGIS does not keep the Python half of a post-processor alive.
    alive: deque[_Styler] = deque(maxlen=1000)  # noqa: RUF012

    def __init__(self, style: Style, shown: bool) -> None:
        super().__init__()
        self.style, self.shown = style, shown
        self.alive.append(self)

    def postProcessLayer(self, layer: core.QgsMapLayer, context: Any, feedback: Any) -> None:
        self.style(layer)
        layer.triggerRepaint()
        if not self.shown:  # the layer may not be in the legend yet
            QTimer.singleShot(0, partial(_hide, layer.id()))


def _hide(layer_id: str) -> None:
    if node := core.QgsProject.instance().layerTreeRoot().findLayer(layer_id):
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)


def style_on_load(job: Job, source: str, style: Style, shown: bool = True) -> Any:
    """The details of the layer's loading, if the user asked for that."""
    if not job.context.willLoadLayerOnCompletion(source):
        return None
    details = job.context.layerToLoadOnCompletionDetails(source)
    details.setPostProcessor(_Styler(style, shown))
    return details


def save_style(layer: core.QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        save("Firnline", "", True, "")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
