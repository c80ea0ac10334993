"""A print layout of any survey, made of the layers that the project has."""

from __future__ import annotations

import datetime
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from qgis import core

from ..formats.files import unique_name
from ..formats.raster import Raster
from ..geophysics.errors import FirnlineError
from ..processing_provider.core.compat import tr
from ..workflows.steps.heights import visits_among
from . import layout_items as items
from .dock.pick_layer import texts_in

_PAGE_MM, _MAP_MM, _SIDE_MM = (297, 210), (16, 20, 205, 178), 227
_RIM, _OPACITY = 0.06, 0.8
_NOT_A_THICKNESS = ("", "elevation", "uncertainty")


def _quantity(layer: Any) -> str | None:
    """What Firnline wrote into a raster; "" for another's single band, and None for all else."""
    if isinstance(layer, core.QgsRasterLayer) and layer.providerType() == "gdal":
        with suppress(FirnlineError):
            first, *others = Raster(layer.source(), "").bands().values()
            return first.quantity or (None if others else "")
    return None


def _has(*names: str) -> Callable[[Any], bool]:
    return lambda layer: (
        isinstance(layer, core.QgsVectorLayer)
        and all(layer.fields().lookupField(name) >= 0 for name in names)
    )


def _is_outline(layer: Any) -> bool:
    is_area = (
        _has()(layer) and layer.geometryType() == core.QgsWkbTypes.GeometryType.PolygonGeometry
    )
    return is_area and not _has("sill_m")(layer)


def _overlap(layer: core.QgsMapLayer, raster: core.QgsRasterLayer) -> float:
    """The share of their extents' union that the two have in common."""
    onto = core.QgsCoordinateTransform(layer.crs(), raster.crs(), core.QgsProject.instance())
    try:
        extent, other = onto.transformBoundingBox(layer.extent()), raster.extent()
    except core.QgsCsException:
        return 0
    common = extent.intersect(other).area()
    return float(common / (extent.area() + other.area() - common))


def _restyled(layer: core.QgsMapLayer, change: Callable[[Any], None]) -> str:
    """Its style after a change, which the layer itself does not get."""
    change(copy := layer.clone())
    style = core.QgsMapLayerStyle()
    style.readFromLayer(copy)
    return str(style.xmlData())


def _shade(dem: core.QgsRasterLayer) -> None:
    shade = core.QgsHillshadeRenderer(dem.dataProvider(), 1, 315, 45)
    shade.setZFactor(1 / 111_000 if dem.crs().isGeographic() else 1)
    shade.setOpacity(0.6)
    dem.setRenderer(shade)
    dem.resampleFilter().setZoomedInResampler(core.QgsBilinearRasterResampler())


def _hollow(outline: core.QgsVectorLayer) -> None:
    line = {"style": "no", "outline_width": "0.35", "outline_color": "black"}
    outline.setRenderer(core.QgsSingleSymbolRenderer(core.QgsFillSymbol.createSimple(line)))


def _legend(layout: core.QgsLayout, view: core.QgsLayoutItemMap, titled: dict[str, Any]) -> None:
    legend = items.place(layout, core.QgsLayoutItemLegend(layout), _SIDE_MM, 44, 62, 60)
    legend.setAutoUpdateModel(False)
    legend.setLinkedMap(view)
    legend.setBackgroundEnabled(False)
    legend.model().setLayerStyleOverrides(view.layerStyleOverrides())
    (root := legend.model().rootGroup()).clear()
    for title, layer in titled.items():
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", title)
        if layer.renderer().type() == "categorizedSymbol":  # the contours of the first horizon
            core.QgsLegendRenderer.setNodeLegendStyle(node, core.QgsLegendStyle.Style.Hidden)
            core.QgsMapLayerLegendUtils.setLegendNodeOrder(node, [0])
            core.QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, title)
        legend.model().refreshLayerLegend(node)


def add_survey_layout(project: core.QgsProject, active: Any = None) -> core.QgsPrintLayout:
    """Around the active map of Firnline's, or else the uppermost.

    Of each other kind of layer it takes the uppermost there, but the outline that fits best.
    """
    listed = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layer()]
    maps = [
        layer for layer in (active, *listed) if (_quantity(layer) or "") not in _NOT_A_THICKNESS
    ]
    if not maps:
        raise FirnlineError("The project has no map of a thickness. Run {grid_surface} first.")
    raster, quantity = maps[0], _quantity(maps[0])
    here = [layer for layer in listed if layer.isSpatial() and _overlap(layer, raster) > 0]
    contours = next(filter(_has("level_m", "kind"), here), None)
    kind = contours and ", ".join(texts_in(contours, "kind"))
    outline = max(
        filter(_is_outline, here), key=lambda layer: _overlap(layer, raster), default=None
    )
    surveys = {
        frozenset(texts_in(layer, "recording")): layer
        for layer in here[::-1]
        if _has("radargram")(layer)
    }
    lines = list(surveys.values()) or list(filter(_has("horizon", "twtt_ns"), here))[:1]
    titled = {
        **{tr("Soundings") + f": {layer.name()}" * (len(lines) > 1): layer for layer in lines},
        tr("Outline"): outline,
        tr("Overdeepenings"): next(filter(_has("sill_m", "chance"), here), None),
        tr("Bed elevation (m)") if kind == "elevation" else tr("Contours"): contours,
    }
    titled = {title: layer for title, layer in titled.items() if layer is not None}
    dem = next((layer for layer in here if _quantity(layer) == ""), None)

    taken = {layout.name().lower() for layout in project.layoutManager().layouts()}
    name = project.title() or project.baseName() or tr("Survey")
    layout = items.new_layout(project, unique_name(name, taken), *_PAGE_MM)
    shown = [*titled.values(), raster, *[dem] * (dem is not None)]
    view = items.map_view(layout, shown, raster, _RIM, *_MAP_MM)
    changes = [
        (dem, _shade),
        (outline, _hollow),
        (raster, lambda layer: layer.renderer().setOpacity(_OPACITY)),
    ]
    view.setKeepLayerStyles(True)
    view.setLayerStyleOverrides(
        {layer.id(): _restyled(layer, to) for layer, to in changes if layer is not None}
    )

    title = tr("Thickness (m)") if quantity == "depth" else raster.name()
    items.label(layout, name, 16, _MAP_MM[0], 8, 260, 10, bold=True)
    items.label(layout, title, 10, _SIDE_MM + 2, 20, 62, 6, bold=True)
    items.colour_bar(layout, raster, _SIDE_MM, 26)
    _legend(layout, view, titled)
    items.scale_bar(layout, view, _SIDE_MM, 150)
    dates = {date for layer in filter(_has("horizon"), here) for date in texts_in(layer, "date")}
    visits = visits_among(np.array(list(dates), dtype=object))
    facts = [tr("Surveyed {}").format(", ".join(visits))] * bool(visits)
    facts += [tr("Shading: {}").format(dem.name())] if dem is not None else []
    facts += [f"{raster.crs().description()}, km", tr("Made on {}").format(datetime.date.today())]
    items.label(layout, "\n".join(facts), 8, _SIDE_MM + 2, 168, 62, 30)
    project.layoutManager().addLayout(layout)
    return layout
