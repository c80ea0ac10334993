"""Make the sample project in the background, and open it."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis import core

from ..formats.files import unique_name
from ..geophysics.errors import FirnlineError
from ..processing_provider.core.compat import tr
from .sample_project import PROJECT_FILE, write_project
from .sample_steps import sample_steps


class SampleRun:
    """Runs the steps one after another in QGIS's task manager, where they can be cancelled."""

    def __init__(self, iface: Any, parent_folder: Path) -> None:
        taken = {path.name.lower() for path in parent_folder.iterdir()}
        self.iface, self.folder = iface, parent_folder / unique_name("firnline_sample", taken)
        self._waiting = sample_steps(self.folder)
        self._context, self._feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
        self.task: core.QgsTask | None = None
        iface.messageBar().pushInfo(
            "Firnline", tr("Making the sample project. It opens in a few minutes.")
        )
        self._next(True)

    def _next(self, succeeded: bool, _results: Any = None) -> None:
        self.task = None
        try:
            if not succeeded:
                raise FirnlineError(self._feedback.textLog().strip().rpartition("\n")[2])
            if self._waiting:
                name, parameters = self._waiting.pop(0)
                algorithm = core.QgsApplication.processingRegistry().algorithmById(name)
                self.task = core.QgsProcessingAlgRunnerTask(
                    algorithm, parameters, self._context, self._feedback
                )
                self.task.executed.connect(self._next)
                core.QgsApplication.taskManager().addTask(self.task)
                return
            write_project(self.folder).clear()
            self.iface.addProject(str(self.folder / PROJECT_FILE))
        except FirnlineError as error:
            self.iface.messageBar().pushWarning(
                tr("The sample project was not made"), html.escape(str(error))
            )

    def cancel(self) -> None:
        if self.task is not None:
            self.task.executed.disconnect(self._next)
            self.task.cancel()
            self.task.waitForFinished()
            self.task = None
