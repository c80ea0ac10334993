"""The one algorithm class: a workflow's declaration, as QGIS shows it and runs it."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QIcon

from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import stage
from ...geophysics.wording import Wording, worded_as
from ...workflows.core.declaration import GROUPS, Declaration
from ...workflows.core.inputs import Parameter
from ...workflows.core.outputs import FolderOutput, Output, ReportOutput, Result, SurveyOutput
from .arguments import check_input, value_of
from .compat import tr
from .definitions import definition_of
from .hooks import HOOKS
from .job import Job, existing_file, explained, explaining
from .outputs import check_output, is_wanted, place_for, write
from .replacing import layers_of, reload_layers_of
from .spelling import ById, ByLabel

ICON = Path(__file__).parents[1] / "icon.svg"
MANUAL_SCHEME = "firnline"  # of the addresses that the plugin opens in its own manual


def _check(parameter: Parameter, job: Job) -> None:
    if isinstance(parameter, Output):
        check_output(parameter, job)
    else:
        check_input(parameter, job)


class Algorithm(core.QgsProcessingAlgorithm):
    _written: Sequence[Path] = ()

    def __init__(self, declaration: Declaration) -> None:
        super().__init__()
        self.declaration, self.declared = declaration, declaration.parameters
        self.shown = ByLabel(self.declared).filled

    @property
    def wording(self) -> Wording:
        """The desktop has made labels the usual way to name things."""
        return (ByLabel if isinstance(Wording.usual, ByLabel) else ById)(self.declared)

    def name(self) -> str:
        return self.declaration.id

    def displayName(self) -> str:
        return tr(self.declaration.title)

    def groupId(self) -> str:
        return self.declaration.group

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def tags(self) -> list[str]:
        return ["glacier", "ice", *self.declaration.keywords.split(", ")]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def shortDescription(self) -> str:
        return self.shown(self.declaration.paragraphs[0])

    def shortHelpString(self) -> str:
        text = [html.escape(self.shown(paragraph)) for paragraph in self.declaration.paragraphs]
        text += [
            f"<b>{html.escape(tr(each.label))}</b>: {html.escape(self.shown(each.help))}"
            for each in sorted(self.declared.values(), key=lambda parameter: parameter.advanced)
            if each.help
        ]
        return "\n".join(text)

    def helpUrl(self) -> str:
        return f"{MANUAL_SCHEME}:algorithms.md#{self.name()}"

    def createInstance(self) -> Algorithm:
        return Algorithm(self.declaration)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.declared.values():
            if isinstance(parameter, Result):
                self.addOutput(core.QgsProcessingOutputNumber(parameter.id, tr(parameter.label)))
                continue
            definition = definition_of(parameter, self.shown(parameter.help))
            if isinstance(parameter, ReportOutput):  # the list of results shows only this name
                definition.setDescription(f"{definition.description()}: {self.displayName()}")
            self.addParameter(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        job = Job(self, parameters, context)
        try:
            with worded_as(self.wording):
                for parameter in self.declared.values():
                    _check(parameter, job)
        except FirnlineError as error:
            return False, explained(error)
        return True, ""

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """Only here may the project's layers be touched, since this is their thread."""
        job, values = Job(self, parameters, context, feedback), {}
        with worded_as(self.wording), explaining():
            for parameter in self.declared.values():
                _check(parameter, job)
                if parameter.keyword and not isinstance(parameter, Output):
                    values[parameter.keyword] = value_of(parameter, job)
        job.described, self._prepared = job.settings(), (job, values)
        return True

    def _execute(self, job: Job, values: dict[str, Any]) -> None:
        declaration = self.declaration
        arguments = {name: value() if callable(value) else value for name, value in values.items()}
        outputs = [each for each in self.declared.values() if isinstance(each, Output)]
        folders = [each for each in outputs if isinstance(each, FolderOutput)]
        arguments |= {folder.keyword: place_for(folder, job) for folder in folders}
        hook = HOOKS.get(declaration.name)
        with stage(0, 1 - declaration.writing):
            found = (partial(hook, job, declaration.run) if hook else declaration.run)(**arguments)
        with stage(1 - declaration.writing, 1):
            for output in outputs:
                if isinstance(output, SurveyOutput):
                    write(output, job, found)
                elif output.keyword and output not in folders and is_wanted(output, job):
                    write(output, job, getattr(found, output.keyword))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        job, values = self._prepared
        del self._prepared
        job.context, job.feedback = context, feedback or job.feedback
        with worded_as(self.wording):
            results = job.run(partial(self._execute, job, values))
        files = (existing_file(re.sub(r"\|.*", "", str(result))) for result in results.values())
        self._written = [*job.staging.replaced, *filter(None, files)]
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Layers that were open are reloaded, and need not be added again."""
        loading = context.layersToLoadOnCompletion()
        for file in dict.fromkeys(self._written):
            if layers_of(context.project(), file):
                reload_layers_of(file)
                if loading.pop(str(file), None):
                    context.setLayersToLoadOnCompletion(loading)
        return {}
