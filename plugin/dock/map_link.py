"""The marker that ties a place on the map to a trace of the radargram."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPointXY, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...formats.crs import WGS84, transform
from ...geophysics.radar.radargram import Radargram
from ...processing_provider.core.compat import crs_text
from .drawing import CURSOR_COLOUR
from .traverse_layer import line_near

_REACH_PIXELS = 25


class MapLink(QObject):
    """`pointed` gives the trace under the mouse on the map, or None away from the line."""

    pointed = pyqtSignal(object)
    clicked = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas = canvas
        self.marker = QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor(CURSOR_COLOUR))
        self.marker.setIconSize(14)
        self.marker.setPenWidth(3)
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(lambda point, _: self.clicked.emit(point))
        self.follow(None)
        canvas.xyCoordinates.connect(self._mouse_on_map)
        canvas.destinationCrsChanged.connect(self._project)

    def follow(self, line: Radargram | None) -> None:
        self._degrees = (
            np.column_stack([line.longitude, line.latitude]) if line else np.empty((0, 2))
        )
        self._project()

    def _project(self) -> None:
        crs = crs_text(self.canvas.mapSettings().destinationCrs())
        self._points = (
            transform(self._degrees, WGS84, crs) if crs and len(self._degrees) else np.empty((0, 2))
        )
        self.mark(None)

    def mark(self, trace: int | None) -> None:
        known = (
            trace is not None
            and trace < len(self._points)
            and np.isfinite(self._points[trace]).all()
        )
        if known:
            self.marker.setCenter(QgsPointXY(*map(float, self._points[trace])))
        self.marker.setVisible(bool(known))

    def choose_line(self) -> None:
        """From now on a click on the map is `clicked`."""
        self.canvas.setMapTool(self.tool)

    def line_at(self, traverse: QgsVectorLayer, point: QgsPointXY) -> str | None:
        beside = QgsPointXY(point.x() + _REACH_PIXELS * self.canvas.mapUnitsPerPixel(), point.y())
        here, there = (
            self.canvas.mapSettings().mapToLayerCoordinates(traverse, place)
            for place in (point, beside)
        )
        return line_near(traverse, here, here.distance(there))

    def trace_at(self, point: QgsPointXY) -> int | None:
        miss = np.hypot(*(self._points - [point.x(), point.y()]).T)
        is_near = np.any(miss < _REACH_PIXELS * self.canvas.mapUnitsPerPixel())
        return int(np.nanargmin(miss)) if is_near else None

    def _mouse_on_map(self, point: QgsPointXY) -> None:
        self.mark(trace := self.trace_at(point))
        self.pointed.emit(trace)

    def remove(self) -> None:
        self.canvas.xyCoordinates.disconnect(self._mouse_on_map)
        self.canvas.destinationCrsChanged.disconnect(self._project)
        self.canvas.unsetMapTool(self.tool)
        self.tool.deleteLater()
        self.canvas.scene().removeItem(self.marker)
