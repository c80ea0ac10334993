"""A parameter or an output of an algorithm, which knows its QGIS definition and how to be read."""

from __future__ import annotations

from typing import Any, Generic, TypeVar

from qgis.core import QgsProcessingAlgorithm

from ...geophysics.errors import FirnlineError
from .compat import make_advanced, tr
from .job import Job

T = TypeVar("T")
# Processing imports this when it shows a dialog, and not before.
_WIDGETS = __name__.rsplit(".", 3)[0] + ".plugin.parameters.entry.Widget"


class Declared(Generic[T]):
    """A parameter or output whose value during a run is a T.

    `widget` names one of `plugin.parameters`. `takes` are the kinds of layer that it offers.
    """

    widget = takes = ""

    def __init__(
        self, label: str, help: str = "", *, advanced: bool = False, optional: bool = False
    ) -> None:
        self.label, self.help, self.advanced, self.optional = label, help, advanced, optional
        self.name = ""
        # Further parameters that come with this one, such as the names of a table's columns.
        self.companions: list[Declared[Any]] = []

    def __set_name__(self, _owner: type, name: str) -> None:
        self.name = name

    def __get__(self, algorithm: Any, _owner: type) -> T:
        if algorithm is None or algorithm.job is None:
            return self  # type: ignore[return-value]
        return self.value(algorithm.job)

    def named(self, name: str) -> Declared[T]:
        self.name = name
        return self

    def value(self, job: Job) -> T:
        if self.name not in job.values:
            job.values[self.name] = self.read(job)
        return job.values[self.name]

    def define(self) -> Any:
        """The QGIS parameter definition."""
        raise NotImplementedError

    def read(self, job: Job) -> T:
        raise NotImplementedError

    def register(self, algorithm: QgsProcessingAlgorithm) -> None:
        definition = self.define()
        definition.setHelp(tr(self.help))
        if self.widget:
            definition.setMetadata(
                {"widget_wrapper": {"class": _WIDGETS, "kind": self.widget}, "takes": self.takes}
            )
        if self.advanced:
            make_advanced(definition)
        algorithm.addParameter(definition)

    def check(self, job: Job) -> None:
        """Refuse a wrong value before the run starts."""
        definition = job.algorithm.parameterDefinition(self.name)
        if not definition.checkValueIsAcceptable(job.parameters.get(self.name), job.context):
            given = job.given(self.name)
            problem = "is needed" if given in (None, "") else f"cannot use '{given}'"
            raise FirnlineError("{} ({}) {}. {}", [self.name, self.label, problem, self.help])

    def prepare(self, job: Job) -> None:
        """Take what is needed from the project's layers, while still on their own thread."""
