"""Files and folders. QGIS's own list drops whatever is no layer, in batch and from the history."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.PyQt.QtWidgets import QFileDialog, QHBoxLayout, QLineEdit, QToolButton, QWidget

from ...processing_provider.core.compat import python_value, tr
from .base import Wrapper

_BETWEEN = " | "  # no file name on Windows has this


class FilesWrapper(Wrapper):
    name = "firnline_files"
    sources: ClassVar = ["file", "multilayer", "string"]
    outputs: ClassVar = ["outputFile", "outputFolder", "outputString"]

    def createWidget(self) -> QWidget:
        self.panel, self.text = QWidget(), QLineEdit()
        row = QHBoxLayout(self.panel)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.text, stretch=1)
        for title, ask in (
            (tr("Files…"), self._ask_for_files),
            (tr("Folder…"), self._ask_for_folder),
        ):
            row.addWidget(button := QToolButton(text=title))
            button.clicked.connect(ask)
        self.text.textChanged.connect(lambda _: self.widgetValueHasChanged.emit(self))
        return self.panel

    def _ask_for_files(self) -> None:
        if names := QFileDialog.getOpenFileNames(
            self.panel, self.parameterDefinition().description()
        )[0]:
            self.setWidgetValue(names, None)

    def _ask_for_folder(self) -> None:
        if name := QFileDialog.getExistingDirectory(
            self.panel, self.parameterDefinition().description()
        ):
            self.setWidgetValue(name, None)

    def setWidgetValue(self, value: Any, context: Any) -> None:
        names = value if isinstance(value, (list, tuple)) else [value]
        self.text.setText(_BETWEEN.join(filter(None, map(python_value, names))))

    def widgetValue(self) -> list[str] | None:
        names = (own.strip().strip('"') for own in self.text.text().split(_BETWEEN.strip()))
        return list(filter(None, names)) or None
