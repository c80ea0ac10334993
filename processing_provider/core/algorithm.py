"""The base of every algorithm, which declares its parameters and says how to run.

Each class attribute that is a `Declared` is a parameter or an output, and its name is its id.
During `execute`, reading the attribute gives the value, ready to use.
"""

from __future__ import annotations

import html
import inspect
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...geophysics.errors import FirnlineError
from .compat import tr
from .declared import Declared
from .job import Job, existing_file, explained, explaining
from .replacing import layers_of, reload_layers_of

ICON = Path(__file__).parents[1] / "icon.svg"
MANUAL_SCHEME = "firnline"  # of the addresses that the plugin opens in its own manual
# In the order of the work. The toolbox sorts by name, hence the numbers.
GROUPS = {
    "sample": "0 Sample data",
    "radar": "1 Radar lines",
    "velocity": "2 Velocity and depth",
    "seismic": "3 Seismic sounding",
    "cores": "4 Ice cores",
    "surfaces": "5 Surfaces",
}


class Algorithm(QgsProcessingAlgorithm):
    """The class's name in lower case is the id, its package is its group, its docstring
    its help.
    """

    title: ClassVar[str]
    keywords: ClassVar[str] = ""
    job: Job | None = None
    _written: Sequence[Path] = ()

    def execute(self) -> None:
        raise NotImplementedError

    def protect(self, paths: Iterable[Path]) -> None:
        """Mark files that were found in an input folder as ones that no output may replace."""
        for path in paths if self.job else ():
            self.job.staging.protect(path)  # type: ignore[union-attr]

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

    def helpUrl(self) -> str:
        return f"{MANUAL_SCHEME}:algorithms.md#{self.name()}"

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for declared in self.declarations():
            declared.register(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        try:
            job = Job(self, parameters, context)
            for declared in self.declarations():
                declared.check(job)
        except FirnlineError as error:
            return False, explained(error)
        return True, ""

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        self._prepared = job = Job(self, parameters, context, feedback)
        with explaining():
            for declared in self.declarations():
                declared.check(job)
                declared.prepare(job)
        job.described = job.settings()
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        self.job = job = self._prepared
        job.context, job.feedback = context, feedback or job.feedback
        try:
            results = job.run(self.execute)
        finally:
            self.job = None
            del self._prepared
        files = (existing_file(re.sub(r"\|.*", "", str(own))) for own in results.values())
        self._written = [*job.staging.replaced, *filter(None, files)]
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Layers that were open are reloaded, and need not be added again."""
        loading = context.layersToLoadOnCompletion()
        for file in dict.fromkeys(self._written):
            if layers_of(context.project(), file):
                reload_layers_of(file)
                if loading.pop(str(file), None):
                    context.setLayersToLoadOnCompletion(loading)
        return {}
