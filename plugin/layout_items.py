"""The parts of a print layout. Places and sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..geophysics.surfaces.grid import round_step


def _font(points: int, bold: bool = False) -> QFont:
    font = QFont("DejaVu Sans", points)
    font.setBold(bold)
    return font


def _text_format(points: int, bold: bool = False) -> core.QgsTextFormat:
    text = core.QgsTextFormat.fromQFont(_font(points, bold))
    text.setColor(QColor("black"))
    return text


def place(layout: core.QgsLayout, item: Any, *box_mm: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*box_mm))
    return item


def label(
    layout: core.QgsLayout, text: str, points: int, *box_mm: float, bold: bool = False
) -> None:
    label = place(layout, core.QgsLayoutItemLabel(layout), *box_mm)
    label.setText(text.replace("[%", "[\u200b%"))  # QGIS would run it as an expression
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(_text_format(points, bold))
    else:
        label.setFont(_font(points, bold))


def colour_bar(layout: core.QgsLayout, raster: core.QgsRasterLayer, *corner_mm: float) -> None:
    legend = place(layout, core.QgsLayoutItemLegend(layout), *corner_mm, 60, 12)
    legend.setAutoUpdateModel(False)
    legend.setBackgroundEnabled(False)
    root = legend.model().rootGroup()
    root.clear()
    node = root.addLayer(raster)
    core.QgsLegendRenderer.setNodeLegendStyle(node, core.QgsLegendStyle.Style.Hidden)
    nodes = legend.model().layerLegendNodes(node)
    core.QgsMapLayerLegendUtils.setLegendNodeOrder(node, [len(nodes) - 1])
    settings = core.QgsColorRampLegendNodeSettings()
    settings.setOrientation(Qt.Orientation.Horizontal)
    settings.setTextFormat(_text_format(8))
    core.QgsMapLayerLegendUtils.setLegendNodeColorRampSettings(node, len(nodes) - 1, settings)
    core.QgsMapLayerLegendUtils.setLegendNodeSymbolSize(
        node, len(nodes) - 1, core.QgsLayoutSize(45, 3.5).toQSizeF()
    )
    legend.model().refreshLayerLegend(node)


def new_layout(project: core.QgsProject, name: str, *page_mm: float) -> core.QgsPrintLayout:
    layout = core.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(name)
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(*page_mm))
    return layout


def map_view(
    layout: core.QgsLayout,
    layers: Sequence[core.QgsMapLayer],
    raster: core.QgsRasterLayer,
    rim: float,
    *box_mm: float,
) -> core.QgsLayoutItemMap:
    """Of the raster and a `rim` around it, which is a share of its width. Its ticks are in km."""
    view, extent = place(layout, core.QgsLayoutItemMap(layout), *box_mm), raster.extent()
    view.setCrs(raster.crs())
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.zoomToExtent(extent.buffered(rim * extent.width()))
    view.setFrameEnabled(True)
    grid, kinds = view.grid(), core.QgsLayoutItemMapGrid
    grid.setEnabled(True)
    grid.setIntervalX(step := round_step(view.extent().width() / 2.5))
    grid.setIntervalY(step)
    grid.setStyle(kinds.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(kinds.FrameStyle.InteriorTicks)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(kinds.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression("@grid_number / 1000")
    grid.setAnnotationTextFormat(_text_format(8))
    for side in (kinds.BorderSide.Top, kinds.BorderSide.Right):
        grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
    return view


def scale_bar(layout: core.QgsLayout, view: core.QgsLayoutItemMap, *corner_mm: float) -> None:
    """Up to 50 mm long."""
    bar = place(layout, core.QgsLayoutItemScaleBar(layout), *corner_mm, 45, 10)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.setUnitsPerSegment(round_step(max(view.scale(), 1) * 0.025))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text_format(8))
