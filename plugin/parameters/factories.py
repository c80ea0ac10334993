"""How Processing finds the widgets: by a registered `widget_type`, or before 4.4 by a class."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis import gui

from .base import Wrapper

_WRAPPERS = {
    "firnline_choice": ("choices", "ChoiceWrapper"),
    "firnline_files": ("files", "FilesWrapper"),
    "firnline_layer": ("layers", "LayerWrapper"),
}


def _wrapper(widget_type: str) -> type[Wrapper]:
    """Imported when first shown: one rests on a class that QGIS does not promise to keep."""
    module, name = _WRAPPERS[widget_type]
    return getattr(import_module(f".{module}", __package__), name)


class Factory(gui.QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, widget_type: str) -> None:
        super().__init__()
        self._widget_type = widget_type

    def parameterType(self) -> str:
        return self._widget_type

    def createWidgetWrapper(self, parameter: Any, mode: Any) -> Wrapper:
        return _wrapper(self._widget_type)(parameter, mode)

    def compatibleParameterTypes(self) -> list[str]:
        return _wrapper(self._widget_type).sources

    def compatibleOutputTypes(self) -> list[str]:
        return _wrapper(self._widget_type).outputs


def registered_factories() -> list[Factory]:
    """They are QGIS's from now on, until `removeParameterWidgetFactory` deletes them."""
    registry = gui.QgsGui.processingGuiRegistry()
    return list(filter(registry.addParameterWidgetFactory, map(Factory, _WRAPPERS)))


class Widget:
    def __new__(
        cls, parameter: Any, dialog: Any, _row: int = 0, _column: int = 0, widget_type: str = ""
    ) -> Any:
        if hasattr(dialog, "childId"):
            wrapper = _wrapper(widget_type).in_designer(parameter, dialog)
        else:
            modes = gui.QgsProcessingGui.WidgetType
            mode = modes.Batch if "Batch" in type(dialog).__name__ else modes.Standard
            wrapper = _wrapper(widget_type)(parameter, mode)
        wrapper.setDialog(dialog)
        return wrapper
