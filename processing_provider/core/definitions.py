"""Each kind of parameter and output as QGIS defines it."""

from __future__ import annotations

from typing import Any

from qgis import core

from ...workflows.core import inputs, outputs
from .compat import tr

# Processing imports this when it shows a dialog, and not before.
_WIDGETS = __name__.rsplit(".", 3)[0] + ".plugin.parameters.factories.Widget"
_SOURCE = core.QgsProcessing.SourceType
_PLAIN = {
    inputs.FieldName: (core.QgsProcessingParameterField, None, "INPUT"),
    inputs.Crs: (core.QgsProcessingParameterCrs,),
    inputs.Text: (core.QgsProcessingParameterString,),
    inputs.Location: (core.QgsProcessingParameterPoint,),
    inputs.Extent: (core.QgsProcessingParameterExtent,),
    inputs.File: (core.QgsProcessingParameterFile,),
    inputs.Files: (core.QgsProcessingParameterMultipleLayers, _SOURCE.TypeFile),
    inputs.Raster: (core.QgsProcessingParameterRasterLayer,),
    inputs.Rasters: (core.QgsProcessingParameterMultipleLayers, _SOURCE.TypeRaster),
    outputs.RasterOutput: (core.QgsProcessingParameterRasterDestination,),
    outputs.FigureOutput: (
        core.QgsProcessingParameterFileDestination,
        "PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg)",
    ),
    outputs.CsvOutput: (
        core.QgsProcessingParameterFileDestination,
        "CSV files (*.csv);;Text files (*.txt)",
    ),
    outputs.FolderOutput: (core.QgsProcessingParameterFolderDestination,),
    outputs.ReportOutput: (core.QgsProcessingParameterFileDestination, "HTML files (*.html)"),
}


def default_of(parameter: inputs.Parameter) -> Any:
    """As the dialog shows it."""
    return getattr(parameter.default, "velocity_m_us", parameter.default)


def _bare(parameter: inputs.Parameter) -> Any:
    named, default = (parameter.id, tr(parameter.label)), default_of(parameter)
    if isinstance(parameter, inputs.Number):  # QGIS is not told the range: it would hide the unit
        kinds = core.QgsProcessingParameterNumber.Type
        kind = kinds.Integer if isinstance(parameter, inputs.Count) else kinds.Double
        return core.QgsProcessingParameterNumber(*named, kind, default, default is None)
    if isinstance(parameter, inputs.Switch):
        return core.QgsProcessingParameterBoolean(*named, default)
    if isinstance(parameter, inputs.Choice):
        options = list(parameter.options)
        return core.QgsProcessingParameterEnum(*named, options, False, default, False, True)
    if isinstance(parameter, inputs.Table):
        shapes = [getattr(_SOURCE, f"TypeVector{shape}") for shape in parameter.geometries or [""]]
        return core.QgsProcessingParameterFeatureSource(*named, shapes, None, parameter.optional)
    if isinstance(parameter, outputs.LayerOutput):
        kinds = {
            "Poin": _SOURCE.TypeVectorPoint,
            "Line": _SOURCE.TypeVectorLine,
            "Poly": _SOURCE.TypeVectorPolygon,
        }
        kind = kinds.get(parameter.schema.geometry[:4], _SOURCE.TypeVector)
        return core.QgsProcessingParameterFeatureSink(*named, kind, None, parameter.optional)
    define, *more = next(row for kind, row in _PLAIN.items() if isinstance(parameter, kind))
    return define(*named, *more, optional=parameter.optional)


def _widget(kind: str, **more: Any) -> dict[str, Any]:
    return {"widget_wrapper": {"class": _WIDGETS, "widget_type": f"firnline_{kind}"}, **more}


def _metadata(parameter: inputs.Parameter) -> dict[str, Any]:
    """It names one of `plugin.parameters`, where QGIS's own widget does not serve."""
    if isinstance(parameter, inputs.Choice):
        return _widget("choice", titles=list(map(tr, parameter.options.values())))
    if isinstance(parameter, inputs.Table):
        return _widget("layer", takes=parameter.takes)
    return _widget("files") if type(parameter) is inputs.Files else {}


def definition_of(parameter: inputs.Parameter, help: str) -> Any:
    definition = _bare(parameter)
    definition.setHelp(help)
    definition.setMetadata(_metadata(parameter))
    if isinstance(parameter, outputs.Output):
        definition.setCreateByDefault(not parameter.advanced)
    elif parameter.advanced:
        advanced = core.QgsProcessingParameterDefinition.Flag.FlagAdvanced
        definition.setFlags(definition.flags() | advanced)
    return definition
