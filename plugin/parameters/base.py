"""What the widgets share."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import gui
from qgis.PyQt.QtWidgets import QHBoxLayout, QWidget

# Qt still calls the Python objects that were let go of. They are small, and are kept for good:
# releasing one crashes QGIS, from a slot or once sip reports its panel as deleted.
_PANELS: list[QWidget] = []


class Wrapper(gui.QgsAbstractProcessingParameterWidgetWrapper):
    """In a model, inputs of the kinds in `sources`, and `outputs` of other steps, may feed it."""

    sources: ClassVar[list[str]]
    outputs: ClassVar[list[str]]

    def controls(self) -> list[Any]:
        raise NotImplementedError

    def createWidget(self) -> QWidget:
        """Python loses its hold on the widget that it hands over, so the controls lie inside it."""
        panel = QWidget()
        row = QHBoxLayout(panel)
        row.setContentsMargins(0, 0, 0, 0)
        for control in self.controls():
            row.addWidget(control)
        _PANELS.append(panel)
        return panel

    @classmethod
    def in_designer(cls, parameter: Any, dialog: Any) -> Any:
        """QGIS's own widget for a step, told what may feed it. It drops any other link."""
        widget = gui.QgsProcessingModelerParameterWidget(
            dialog.model, dialog.childId, parameter, dialog.context
        )
        widget.populateSources(cls.sources, cls.outputs, [])
        return widget
