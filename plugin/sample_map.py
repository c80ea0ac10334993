"""The sample project's print layout: the bed, its uncertainty, and the accumulation."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from .sample_steps import DATED_LAYER

_PAGE_MM, _MAP_MM = (373, 188), (108, 140)
_CAPTION = (
    "Simulated survey. Red: radar lines. Symbols: seismic strike and dip, labelled with the "
    "dip. Star: CDP and core site. WGS 84 / UTM 20N, km."
)


def _font(points: int, bold: bool = False) -> QFont:
    font = QFont("DejaVu Sans", points)
    font.setBold(bold)
    return font


def _text_format(points: int, bold: bool = False) -> core.QgsTextFormat:
    text = core.QgsTextFormat.fromQFont(_font(points, bold))
    text.setColor(QColor("black"))
    return text


def _place(layout: core.QgsLayout, item: Any, *box_mm: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*box_mm))
    return item


def _label(
    layout: core.QgsLayout, text: str, points: int, *box_mm: float, bold: bool = False
) -> None:
    label = _place(layout, core.QgsLayoutItemLabel(layout), *box_mm)
    label.setText(text)
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(_text_format(points, bold))
    else:
        label.setFont(_font(points, bold))


def _colour_bar(layout: core.QgsLayout, raster: core.QgsRasterLayer, left_mm: float) -> None:
    legend = _place(layout, core.QgsLayoutItemLegend(layout), left_mm, 159, 60, 12)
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


def _panel(
    layout: core.QgsLayout, layers: Sequence[core.QgsMapLayer], letter: str, left_mm: float
) -> core.QgsLayoutItemMap:
    raster = layers[-1]
    view = _place(layout, core.QgsLayoutItemMap(layout), left_mm, 13, *_MAP_MM)
    view.setCrs(raster.crs())
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.zoomToExtent(raster.extent().buffered(60))
    view.setFrameEnabled(True)
    grid, kinds = view.grid(), core.QgsLayoutItemMapGrid
    grid.setEnabled(True)
    grid.setIntervalX(1000)
    grid.setIntervalY(1000)
    grid.setStyle(kinds.GridStyle.FrameAnnotationsOnly)
    grid.setFrameStyle(kinds.FrameStyle.InteriorTicks)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(kinds.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression("@grid_number / 1000")
    grid.setAnnotationTextFormat(_text_format(8))
    for side in (kinds.BorderSide.Top, kinds.BorderSide.Right):
        grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
    _label(layout, f"({letter}) {raster.name()}", 11, left_mm, 6, _MAP_MM[0], 7, bold=True)
    _colour_bar(layout, raster, left_mm)
    return view


def _dating(layers: Mapping[str, core.QgsMapLayer]) -> str:
    picks = layers["dated"].getFeatures() if "dated" in layers else ()
    for pick in picks:
        if pick["horizon"] == DATED_LAYER and pick["age_a"]:
            return (
                f" (c) is the mean above {DATED_LAYER}, which the core dates to "
                f"{pick['age_a']:.0f} ± {pick['age_sd_a']:.0f} years. It is corrected for thinning."
            )
    return ""


def add_map_layout(project: core.QgsProject, layers: Mapping[str, core.QgsMapLayer]) -> None:
    layout = core.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Bed and uncertainty")
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(*_PAGE_MM))
    panels = (
        "bed_points cdp_model traverse outline contours elevation",
        "cdp_model traverse outline uncertainty",
        "cdp_model traverse outline accumulation",
    )
    for letter, left_mm, names in zip("abc", (14, 137, 260), panels):
        view = _panel(
            layout, [layers[name] for name in names.split() if name in layers], letter, left_mm
        )
    bar = _place(layout, core.QgsLayoutItemScaleBar(layout), 321, 160, 45, 10)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.setUnitsPerSegment(500)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(_text_format(8))
    _label(layout, _CAPTION + _dating(layers), 8, 14, 177, 354, 9)
    project.layoutManager().addLayout(layout)
