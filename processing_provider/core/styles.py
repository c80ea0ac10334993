"""How each kind of output is drawn. Ramps are matplotlib's, and run steadily from dark to light."""

from __future__ import annotations

import math
from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QColor

from ...formats.schemas import unit_of
from ...geophysics.surfaces.grid import round_step

DEPTH_RAMP, ELEVATION_RAMP, ERROR_RAMP = "viridis_r", "YlGnBu_r", "magma_r"


def _ramp(name: str) -> core.QgsGradientColorRamp:
    from matplotlib import cm

    # Contours and dip symbols are drawn on elevations, and would be lost in the darkest third.
    start = 0.35 if name == ELEVATION_RAMP else 0.0
    shares = [start + (1 - start) * n / 10 for n in range(11)]
    colours = [QColor.fromRgbF(*map(float, getattr(cm, name)(share))) for share in shares]
    stops = [core.QgsGradientStop(n / 10, colours[n]) for n in range(1, 10)]
    return core.QgsGradientColorRamp(colours[0], colours[-1], False, stops)


def _label(
    layer: core.QgsVectorLayer, expression: str, colour: str = "#222222", points: float = 7.5
) -> core.QgsPalLayerSettings:
    halo = core.QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.8)
    text = core.QgsTextFormat()
    text.setSize(points)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = core.QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if layer.geometryType() == core.QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = core.QgsPalLayerSettings.Placement.Line
    return settings


def _show_labels(layer: core.QgsVectorLayer, settings: core.QgsPalLayerSettings) -> None:
    layer.setLabeling(core.QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _single(layer: core.QgsVectorLayer, **properties: str) -> Any:
    is_line = layer.geometryType() == core.QgsWkbTypes.GeometryType.LineGeometry
    symbol = (core.QgsLineSymbol if is_line else core.QgsMarkerSymbol).createSimple(properties)
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))
    return layer.renderer().symbol()


def _graduated(
    layer: core.QgsVectorLayer, fields: str, ramp: str, size: str = "1.3", about_zero: bool = False
) -> None:
    symbol = _single(layer, size=size, outline_style="solid" if about_zero else "no")
    for field in fields.split():  # the first that has values
        index = layer.fields().lookupField(field)
        low, high = layer.minimumAndMaximumValue(index) if index >= 0 else (None, None)
        if isinstance(low, float) and isinstance(high, float) and low <= high:
            break
    else:
        return
    if about_zero:
        low, high = min(low, -high), max(high, -low)
    step = round_step(max(high - low, 1e-3) / 5)
    edges = range(math.floor(low / step), math.floor(high / step) + 1)
    classes = [
        core.QgsRendererRange(
            n * step,
            (n + 1) * step,
            symbol.clone(),
            f"{n * step:g} to {(n + 1) * step:g} {unit_of(field)}",
        )
        for n in edges
    ]
    renderer = core.QgsGraduatedSymbolRenderer(field, classes)
    renderer.updateColorRamp(_ramp(ramp))
    layer.setRenderer(renderer)


def traverse(layer: core.QgsVectorLayer) -> None:
    _single(layer, color="#c2312b", width="0.4")
    _show_labels(layer, _label(layer, '"line"', "#8f1d19"))


def picks(layer: core.QgsVectorLayer) -> None:
    _graduated(layer, "depth_m twtt_ns elevation_m", DEPTH_RAMP)


def misfits(layer: core.QgsVectorLayer) -> None:
    _graduated(layer, "misfit_m misfit_ns", "RdBu", "3", about_zero=True)


def thalweg(layer: core.QgsVectorLayer) -> None:
    _single(layer, color="#000000", width="0.5", line_style="dash")
    _show_labels(layer, _label(layer, """concat(round("bed_slope_deg", 1), '°')"""))


def opened_margins(layer: core.QgsVectorLayer) -> None:
    _single(layer, color="#e69f00", width="0.9")


def overdeepenings(layer: core.QgsVectorLayer) -> None:
    """The likelier, the more opaque."""
    fill = {"color": "#cc3399", "style": "b_diagonal", "outline_color": "#cc3399"}
    symbol = core.QgsFillSymbol.createSimple(fill)
    symbol.setDataDefinedProperty(
        core.QgsSymbol.Property.PropertyOpacity, core.QgsProperty.fromExpression('100 * "chance"')
    )
    layer.setRenderer(core.QgsSingleSymbolRenderer(symbol))


def site(layer: core.QgsVectorLayer) -> None:
    _single(layer, name="star", size="4", color="#ffffff", outline_color="#000000")


def contours(layer: core.QgsVectorLayer) -> None:
    """Every horizon has its lines, but only the first is shown until the others are ticked."""
    symbol = _single(layer, color="30,30,30,170", width="0.15")
    request = core.QgsFeatureRequest().setFlags(core.QgsFeatureRequest.Flag.NoGeometry)
    has_kind = layer.fields().lookupField("kind") >= 0
    kinds = {
        str(feature["horizon"]): feature["kind"] if has_kind else ""
        for feature in layer.getFeatures(request)
    }
    categories = [
        core.QgsRendererCategory(name, symbol.clone(), f"{name} {kind}".strip(), n == 0)
        for n, (name, kind) in enumerate(kinds.items())
    ]
    layer.setRenderer(core.QgsCategorizedSymbolRenderer("horizon", categories))
    settings = _label(layer, 'round("level_m", 3)', "#555555", 6)
    settings.lineSettings().setPlacementFlags(core.QgsLabeling.LinePlacementFlag.OnLine)
    settings.minFeatureSize = 45
    settings.priority = 2
    _show_labels(layer, settings)


def surface(layer: core.QgsRasterLayer, ramp: str, low: float, high: float, unit: str = "") -> None:
    if not low <= high:
        return
    step = round_step(max(high - low, 1e-3) / 20)
    renderer = core.QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(math.floor(low / step) * step)
    renderer.setClassificationMax((math.floor(high / step) + 1) * step)
    shading = core.QgsColorRampShader
    renderer.createShader(
        _ramp(ramp), shading.Type.Interpolated, shading.ClassificationMode.Continuous
    )
    legend = core.QgsColorRampLegendNodeSettings()
    legend.setSuffix(f" {unit}".rstrip())
    renderer.shader().rasterShaderFunction().setLegendSettings(legend)
    layer.setRenderer(renderer)


def geophones(layer: core.QgsVectorLayer) -> None:
    _single(layer, name="triangle", size="1.8", color="#0072b2", outline_style="no")


def shots(layer: core.QgsVectorLayer) -> None:
    _single(layer, name="star", size="3", color="#e69f00", outline_color="#000000")


def rays(layer: core.QgsVectorLayer) -> None:
    _single(layer, color="90,90,90,150", width="0.15")


# The dip direction on the map as it is drawn, whatever its projection: the bearing to a point
# about 10 m down dip. QGIS adds the map's own rotation.
_DOWN_DIP = """
with_variable('p', transform($geometry, @layer_crs, 'EPSG:4326'),
with_variable('q', make_point(
    x(@p) + 1e-4 * sin(radians("dip_direction_deg")) / max(cos(radians(y(@p))), 1e-5),
    y(@p) + 1e-4 * cos(radians("dip_direction_deg"))),
coalesce(
    try(degrees(azimuth(
        transform(@p, 'EPSG:4326', @map_crs), transform(@q, 'EPSG:4326', @map_crs)))),
    "dip_direction_deg")))
"""


# The depth is added once the map is large enough to hold it.
_DIP_LABEL = """concat(round("dip_deg"), '°',
    if(@map_scale < 20000, concat(' ', round("depth_m"), ' m'), ''))"""


_GREY_IF_FLAGGED = "if(regexp_match(\"flag\", 'plane|cross|doubt'), '#808080', '#000000')"


def strike_and_dip(layer: core.QgsVectorLayer) -> None:
    """A line along the strike, with a tick down dip. A point whose dip is in doubt is grey."""
    angle = _DOWN_DIP if layer.crs().isValid() else '"dip_direction_deg"'
    symbol = _single(layer)
    symbol.deleteSymbolLayer(0)
    properties = core.QgsSymbolLayer.Property
    for size, turn, offset in (("4", " + 90", "0,0"), ("1.4", "", "0,-0.7")):
        stroke = core.QgsSimpleMarkerSymbolLayer.create(
            {"name": "line", "size": size, "outline_width": "0.35", "offset": offset}
        )
        stroke.setDataDefinedProperty(
            properties.PropertyAngle, core.QgsProperty.fromExpression(angle + turn)
        )
        stroke.setDataDefinedProperty(
            properties.PropertyStrokeColor, core.QgsProperty.fromExpression(_GREY_IF_FLAGGED)
        )
        symbol.appendSymbolLayer(stroke)
    settings = _label(layer, _DIP_LABEL, points=6)
    settings.dist = 1.2
    settings.obstacleSettings().setFactor(2)
    _show_labels(layer, settings)


def accumulation(layer: core.QgsVectorLayer) -> None:
    _graduated(layer, "accumulation_m_we_a", "viridis")


def reflectivity(layer: core.QgsVectorLayer) -> None:
    _graduated(layer, "reflectivity_db", "viridis")
