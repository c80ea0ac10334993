"""Put a style on an output: as QGIS loads it, and in its file for when it is opened again."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from .job import Job

Style = Callable[[Any], None]
_waiting: set[str] = set()  # layers that QGIS has put at the top, and that are yet to be moved


class _Styler(core.QgsProcessingLayerPostProcessorInterface):
    # QGIS does not keep the Python half of a post-processor alive.
    alive: deque[_Styler] = deque(maxlen=1000)  # noqa: RUF012

    def __init__(self, style: Style | None, shown: bool, algorithm: Any) -> None:
        super().__init__()
        self.style, self.shown, self.group = style, shown, algorithm.displayName()
        self.low = any(
            definition.type() == "rasterDestination"
            for definition in algorithm.parameterDefinitions()
        )
        self.alive.append(self)

    def postProcessLayer(self, layer: core.QgsMapLayer, context: Any, feedback: Any) -> None:
        if self.style:
            self.style(layer)
        layer.triggerRepaint()
        # The layer may not be in the legend yet.
        _waiting.add(layer.id())
        QTimer.singleShot(0, partial(_arrange, layer.id(), self.group, self.low, self.shown))


def _height(layer: core.QgsMapLayer | None) -> int:
    """Points come first, then lines, areas and tables, and rasters under them all.

    Contours are of elevation where that is known, so its raster is the one that lies under them.
    """
    if not isinstance(layer, core.QgsVectorLayer):
        return 4 if layer and layer.name().endswith(" elevation") else 5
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
        (node for node in top if core.QgsLayerTree.isGroup(node) and node.name() == name), None
    )
    if group is None:
        below = (n for n, node in enumerate(top) if _has_rasters(node))
        group = root.insertGroup(next(below, len(top)) if low else 0, name)
    _waiting.discard(layer_id)
    moved = node.clone()
    moved.setItemVisibilityChecked(shown)
    moved.setExpanded(shown)
    group.insertChildNode(sum(_height(leaf.layer()) < height for leaf in group.findLayers()), moved)
    node.parent().removeChildNode(node)
    if shown:  # QGIS makes a new layer the active one on this signal, and moving it undid that
        core.QgsProject.instance().layerTreeRegistryBridge().addedLayersToLayerTree.emit(
            [moved.layer()]
        )


def _has_rasters(node: Any) -> bool:
    leaves = node.findLayers() if core.QgsLayerTree.isGroup(node) else [node]
    placed = (leaf.layer() for leaf in leaves if leaf.layerId() not in _waiting)
    return any(isinstance(layer, core.QgsRasterLayer) for layer in placed)


def style_on_load(job: Job, source: str, style: Style | None, shown: bool = True) -> Any:
    """The details of the layer's loading, if the user asked for that."""
    if not job.context.willLoadLayerOnCompletion(source):
        return None
    details = job.context.layerToLoadOnCompletionDetails(source)
    details.setPostProcessor(_Styler(style, shown, job.algorithm))
    return details


@contextmanager
def closing(layer: core.QgsMapLayer) -> Iterator[Any]:
    """Left to Python's collector, a layer may still hold its file when that is to be moved."""
    try:
        yield layer
    finally:
        sip.delete(layer)


def save_style(layer: core.QgsMapLayer, path: Path, style: Style) -> None:
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        save("Firnline", "", True, "")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
