"""Files and folders. QGIS's own list drops whatever is no layer, in batch and from the history."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit, QToolButton

from ...processing_provider.core.compat import python_value, tr
from .base import Wrapper

_BETWEEN = " | "  # no file name on Windows has this


class FilesWrapper(Wrapper):
    sources: ClassVar = ["file", "multilayer", "string"]
    outputs: ClassVar = ["outputFile", "outputFolder", "outputString"]

    def controls(self) -> list[Any]:
        self.text = QLineEdit()
        self.text.textChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        files, folder = QToolButton(text=tr("Files…")), QToolButton(text=tr("Folder…"))
        files.clicked.connect(self._ask_for_files)
        folder.clicked.connect(self._ask_for_folder)
        return [self.text, files, folder]

    def _ask_for_files(self) -> None:
        if names := QFileDialog.getOpenFileNames(
            self.text, self.parameterDefinition().description()
        )[0]:
            self.setWidgetValue(names, None)

    def _ask_for_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(
            self.text, self.parameterDefinition().description()
        ):
            self.setWidgetValue(name, None)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        names = value if isinstance(value, (list, tuple)) else [value]
        self.text.setText(_BETWEEN.join(filter(None, map(python_value, names))))

    def widgetValue(self) -> list[str] | None:
        names = (name.strip().strip('"') for name in self.text.text().split(_BETWEEN.strip()))
        return list(filter(None, names)) or None
