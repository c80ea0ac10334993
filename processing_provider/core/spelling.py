"""Messages in the user's language, with the names that QGIS shows or that a command line takes."""

from __future__ import annotations

from ...workflows.core.declaration import Spelling, declaration_of
from ...workflows.core.inputs import Parameter
from .compat import tr


class ById(Spelling):
    """For `qgis_process` and other scripts."""

    def translated(self, template: str) -> str:
        return tr(template)

    def algorithm(self, name: str) -> str:
        return f"firnline:{declaration_of(name).id}"

    def parameter(self, parameter: Parameter) -> str:
        return parameter.id


class ByLabel(ById):
    """For the desktop."""

    def algorithm(self, name: str) -> str:
        return f"'{tr(declaration_of(name).title)}'"

    def parameter(self, parameter: Parameter) -> str:
        return f"'{tr(parameter.label)}'"
