"""Open Processing's own windows, which differ between QGIS 3 and 4."""

from __future__ import annotations

from typing import Any

from qgis import core

from ..geophysics.errors import FirnlineError

_WITHOUT_WIDGET_CLASSES = 40300  # the builds that lead to QGIS 4.4


def show_algorithm(algorithm_id: str, given: dict[str, Any]) -> Any:
    """The dialog, which the caller must hold on to. From QGIS 4.2 it is a widget in a frame."""
    import processing

    dialog = processing.createAlgorithmDialog(algorithm_id, given)
    getattr(dialog, "showWidget", dialog.show)()
    return dialog


def link_files_by_expression(model: core.QgsProcessingModelAlgorithm) -> None:
    """QGIS's own editor of a step would swap a file that feeds a table for some other input."""
    source = core.QgsProcessingModelChildParameterSource
    files = {each.name() for each in model.parameterDefinitions() if each.type() == "file"}
    for step in map(model.childAlgorithm, model.childAlgorithms()):
        for name, (link, *_) in step.parameterSources().items():
            is_table = step.algorithm().parameterDefinition(name).type() == "source"
            if is_table and link.parameterName() in files:
                expression = f"parameter('{link.parameterName()}')"
                step.addParameterSources(name, [source.fromExpression(expression)])


def show_in_designer(model_id: str) -> Any:
    """As a copy, so that saving it does not change the plugin."""
    model = core.QgsApplication.processingRegistry().createAlgorithmById(model_id)
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # QGIS 4 is moving it to C++
        raise FirnlineError(
            "This QGIS lets no plugin open the designer. Open a copy of {} there.",
            [model.sourceFilePath()],
        ) from None
    model.setSourceFilePath("")
    if core.Qgis.QGIS_VERSION_INT >= _WITHOUT_WIDGET_CLASSES:
        link_files_by_expression(model)
    designer = ModelerDialog.create(model)
    designer.show()
    return designer
