"""The class that a parameter's metadata names. Processing calls it to get the widget."""

from __future__ import annotations

from typing import Any

from qgis import gui

from .base import Wrapper
from .choices import ChoiceWrapper
from .files import FilesWrapper
from .layers import LayerWrapper

_KINDS: dict[str, type[Wrapper]] = {
    "choice": ChoiceWrapper,
    "files": FilesWrapper,
    "layer": LayerWrapper,
}


class Widget:
    def __new__(
        cls, parameter: Any, dialog: Any, _row: int = 0, _column: int = 0, kind: str = ""
    ) -> Any:
        if hasattr(dialog, "childId"):
            wrapper = _KINDS[kind].in_designer(parameter, dialog)
        else:
            types = gui.QgsProcessingGui.WidgetType
            wrapper = _KINDS[kind](
                parameter, types.Batch if "Batch" in type(dialog).__name__ else types.Standard
            )
        wrapper.setDialog(dialog)
        return wrapper
