"""The base of every algorithm, which declares its parameters and says how to run.

Each class attribute that is a `Declared` is a parameter or an output, and its name is its id.
During `run`, reading the attribute gives the value, ready to use.
"""

from __future__ import annotations

import html
import inspect
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...geophysics.errors import FirnlineError
from .compat import make_advanced, tr

if TYPE_CHECKING:
    from .job import Job

T = TypeVar("T")
ICON = Path(__file__).parents[1] / "icon.svg"
# In the order of the work. The toolbox sorts by name, hence the numbers.
GROUPS = {
    "sample": "0 Sample data",
    "radar": "1 Radar lines",
    "velocity": "2 Velocity and depth",
    "seismic": "3 Seismic sounding",
    "cores": "4 Ice cores",
    "surfaces": "5 Surfaces",
}


class Declared(Generic[T]):
    """A parameter or output whose value during a run is a T."""

    def __init__(
        self, label: str, help: str = "", *, advanced: bool = False, optional: bool = False
    ) -> None:
        self.label, self.help, self.advanced, self.optional = label, help, advanced, optional
        self.name = ""
        # Further parameters that come with this one, such as the names of a table's columns.
        self.companions: list[Declared[Any]] = []

    def __set_name__(self, _owner: type, name: str) -> None:
        self.name = name

    def __get__(self, algorithm: Algorithm | None, _owner: type) -> T:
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

    def register(self, algorithm: Algorithm) -> None:
        definition = self.define()
        definition.setHelp(tr(self.help))
        if self.advanced:
            make_advanced(definition)
        algorithm.addParameter(definition)

    def check(self, job: Job) -> None:
        """Refuse a wrong value before the run starts."""
        definition = job.algorithm.parameterDefinition(self.name)
        if not definition.checkValueIsAcceptable(job.parameters.get(self.name), job.context):
            given = job.given(self.name)
            problem = "is needed" if given in (None, "") else f"cannot use '{given}'"
            raise FirnlineError(f"{self.name} ({self.label}) {problem}. {self.help}")


class Algorithm(QgsProcessingAlgorithm):
    """The class's name in lower case is the id, its package is its group, its docstring
    its help.
    """

    title: ClassVar[str]
    keywords: ClassVar[str] = ""
    job: Job | None = None

    def execute(self) -> None:
        raise NotImplementedError

    def protect(self, path: Path) -> None:
        """Mark a file that was found in an input folder as one that no output may replace."""
        if self.job:
            self.job.staging.protect(path)

    @classmethod
    def declarations(cls) -> list[Declared[Any]]:
        own = [item for item in vars(cls).values() if isinstance(item, Declared)]
        return [one for item in own for one in (item, *item.companions)]

    @classmethod
    def paragraphs(cls) -> list[str]:
        return [
            " ".join(text.split()) for text in inspect.cleandoc(cls.__doc__ or "").split("\n\n")
        ]

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def tags(self) -> list[str]:
        return ["glacier", "ice", *self.keywords.split(", ")]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def shortDescription(self) -> str:
        return tr(self.paragraphs()[0])

    def shortHelpString(self) -> str:
        text = [html.escape(tr(paragraph)) for paragraph in self.paragraphs()]
        text += [
            f"<b>{html.escape(tr(d.label))}</b>: {html.escape(tr(d.help))}"
            for d in sorted(self.declarations(), key=lambda declared: declared.advanced)
            if d.help
        ]
        return "\n".join(text)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for declared in self.declarations():
            declared.register(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        from .job import Job

        try:
            Job(self, parameters, context).check()
        except FirnlineError as error:
            return False, str(error)
        return True, ""

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        from .job import Job

        self.job = Job(self, parameters, context, feedback)
        try:
            return self.job.run()
        finally:
            self.job = None
