"""A choice that shows words, and gives the id that scripts use."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.PyQt.QtWidgets import QComboBox

from .base import Wrapper


class ChoiceWrapper(Wrapper):
    sources: ClassVar = ["enum", "string"]
    outputs: ClassVar = ["outputString"]

    def controls(self) -> list[Any]:
        self.box, parameter = QComboBox(), self.parameterDefinition()
        for title, option in zip(parameter.metadata()["titles"], parameter.options()):
            self.box.addItem(title, option)
        self.box.currentIndexChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return [self.box]

    def setWidgetValue(self, value: Any, context: Any) -> None:
        """An old history has the option's position instead."""
        self.box.setCurrentIndex(
            value if isinstance(value, int) else max(self.box.findData(value), 0)
        )

    def widgetValue(self) -> str:
        return str(self.box.currentData())
