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

    def __init__(self, style: Style | None, shown: bool, algorithm: Any) -> None:
        super().__init__()
        self.style, self.shown, self.group = style, shown, algorithm.displayName()
        self.low = any(
            own.type() == "rasterDestination" for own in algorithm.parameterDefinitions()
        )
        self.alive.append(self)

    def postProcessLayer(self, layer: core.QgsMapLayer, context: Any, feedback: Any) -> None:
        if self.style:
            self.style(layer)
        layer.triggerRepaint()
        # The layer may not be in the legend yet.
        QTimer.singleShot(0, partial(_arrange, layer.id(), self.group, self.low, self.shown))


def _height(layer: core.QgsMapLayer | None) -> int:
    """Points come first, then lines, areas and tables, and rasters under them all."""
    if not isinstance(layer, core.QgsVectorLayer):
        return 4
    kinds = core.QgsWkbTypes.GeometryType
    order = (kinds.PointGeometry, kinds.LineGeometry, kinds.PolygonGeometry)
    return order.index(layer.geometryType()) if layer.geometryType() in order else 3


def _arrange(layer_id: str, name: str, low: bool, shown: bool) -> None:
    """Into the group of its algorithm. A `low` one goes just above the first rasters."""
    root = core.QgsProject.instance().layerTreeRoot()
    if not (node := root.findLayer(layer_id)):
        return
    height, top = _height(node.layer()), root.children()
    group = next(
        (own for own in top if core.QgsLayerTree.isGroup(own) and own.name() == name), None
    )
    if group is None:
        below = (n for n, own in enumerate(top) if own is not node and _has_rasters(own))
        group = root.insertGroup(next(below, len(top)) if low else 0, name)
    moved = node.clone()
    moved.setItemVisibilityChecked(shown)
    moved.setExpanded(shown)
    group.insertChildNode(sum(_height(own.layer()) <= height for own in group.findLayers()), moved)
    node.parent().removeChildNode(node)


def _has_rasters(node: Any) -> bool:
    leaves = node.findLayers() if core.QgsLayerTree.isGroup(node) else [node]
    return any(isinstance(own.layer(), core.QgsRasterLayer) for own in leaves)


def style_on_load(job: Job, source: str, style: Style | None, shown: bool = True) -> Any:
    """The details of the layer's loading, if the user asked for that."""
    if not job.context.willLoadLayerOnCompletion(source):
        return None
    details = job.context.layerToLoadOnCompletionDetails(source)
    details.setPostProcessor(_Styler(style, shown, job.algorithm))
    return details


def save_style(layer: core.QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        save("Firnline", "", True, "")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
