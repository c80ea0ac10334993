"""How Processing finds the widgets: by a registered `widget_type`, or before 4.4 by a class."""

from __future__ import annotations

from typing import Any

from qgis import gui

from .base import Wrapper
from .choices import ChoiceWrapper
from .files import FilesWrapper
from .layers import LayerWrapper

_WRAPPERS: dict[str, type[Wrapper]] = {
    "firnline_choice": ChoiceWrapper,
    "firnline_files": FilesWrapper,
    "firnline_layer": LayerWrapper,
}


class Factory(gui.QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, widget_type: str) -> None:
        super().__init__()
        self._widget_type = widget_type

    def parameterType(self) -> str:
        return self._widget_type

    def createWidgetWrapper(self, parameter: Any, mode: Any) -> Wrapper:
        return _WRAPPERS[self._widget_type](parameter, mode)

    def compatibleParameterTypes(self) -> list[str]:
        return _WRAPPERS[self._widget_type].sources

    def compatibleOutputTypes(self) -> list[str]:
        return _WRAPPERS[self._widget_type].outputs


def registered_factories() -> list[Factory]:
    """They are QGIS's from now on, until `removeParameterWidgetFactory` deletes them."""
    registry = gui.QgsGui.processingGuiRegistry()
    return list(filter(registry.addParameterWidgetFactory, map(Factory, _WRAPPERS)))


class Widget:
    def __new__(
        cls, parameter: Any, dialog: Any, _row: int = 0, _column: int = 0, widget_type: str = ""
    ) -> Any:
        if hasattr(dialog, "childId"):
            wrapper = _WRAPPERS[widget_type].in_designer(parameter, dialog)
        else:
            modes = gui.QgsProcessingGui.WidgetType
            mode = modes.Batch if "Batch" in type(dialog).__name__ else modes.Standard
            wrapper = _WRAPPERS[widget_type](parameter, mode)
        wrapper.setDialog(dialog)
        return wrapper
