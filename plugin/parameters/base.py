"""A widget is registered under a name, which a parameter gives as its `widget_type`."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis import gui
from qgis.PyQt import sip


class Wrapper(gui.QgsAbstractProcessingParameterWidgetWrapper):
    """In a model, inputs of the kinds in `sources`, and `outputs` of other steps, may feed it."""

    name: ClassVar[str]
    sources: ClassVar[list[str]]
    outputs: ClassVar[list[str]]


class Factory(gui.QgsProcessingParameterWidgetFactoryInterface):
    def __init__(self, kind: type[Wrapper]) -> None:
        super().__init__()
        self.kind = kind

    def parameterType(self) -> str:
        return self.kind.name

    def createWidgetWrapper(self, parameter: Any, dialog_type: Any) -> Wrapper:
        wrapper = self.kind(parameter, dialog_type)
        sip.transferto(wrapper, wrapper)  # or its Python half is collected while QGIS still uses it
        return wrapper

    def compatibleParameterTypes(self) -> list[str]:
        return self.kind.sources

    def compatibleOutputTypes(self) -> list[str]:
        return self.kind.outputs
