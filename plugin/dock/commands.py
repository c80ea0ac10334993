"""The dock's commands on a whole layer of picks."""

from __future__ import annotations

from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog

from ...formats.names import horizon_name
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...processing_provider.core.compat import tr
from . import layer_edits

if TYPE_CHECKING:
    from .dock import RadargramDock


class Commands:
    def __init__(self, dock: RadargramDock) -> None:
        self.dock, self.bar = dock, dock.edit_bar

    def _layer(self) -> QgsVectorLayer:
        if self.bar.picks.layer is None:
            raise FirnlineError(tr("Choose a survey and its picks first."))
        return self.bar.picks.layer

    def _names(self) -> list[str]:
        layer = self.bar.picks.layer
        found = () if layer is None else layer.uniqueValues(layer.fields().lookupField("horizon"))
        return sorted(name for name in found if isinstance(name, str))

    def new_horizon(self) -> None:
        taken = self._names()
        self.bar.horizon.setCurrentText(
            next(f"layer_{n}" for n in count(1) if f"layer_{n}" not in taken)
        )
        self.bar.seed.trigger()

    def rename(self) -> None:
        name, question = (
            self.bar.horizon_name,
            tr("New name for {} on all lines. Choose another horizon's to merge them."),
        )
        others = ["", *(own for own in self._names() if own != name)]
        new, agreed = QInputDialog.getItem(
            self.dock, self._layer().name(), question.format(name), others
        )
        new = horizon_name(new)
        if agreed and new not in ("", name):
            self.dock.editing().rename(name, new)
            self.bar.horizon.setCurrentText(new)

    def delete(self) -> None:
        name, _ = self.bar.horizon_name, self._layer()
        gone = self.dock.editing().delete(name)
        self.bar.horizon.setCurrentText(BED)
        self.dock.say(
            tr("{} picks of {} were deleted from all lines. Ctrl+Z brings them back.").format(
                gone, name
            )
        )

    def undo(self) -> None:
        self._layer().undoStack().undo()
        self._layer().triggerRepaint()

    def redo(self) -> None:
        self._layer().undoStack().redo()
        self._layer().triggerRepaint()

    def save(self) -> None:
        """A temporary layer is given a file."""
        layer = self._layer()
        layer_edits.save(layer)
        if layer.providerType() == "memory":
            start = str(Path(QgsProject.instance().homePath() or Path.home()) / "picks.gpkg")
            name = QFileDialog.getSaveFileName(
                self.dock, tr("Save the picks."), start, "GeoPackage (*.gpkg)"
            )[0]
            if not name:
                raise FirnlineError(
                    tr("{} is temporary, and will be gone when QGIS closes.").format(layer.name())
                )
            path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
            if path != Path(name) and path.exists():  # the dialog has not asked about this one
                raise FirnlineError(tr("{} exists. Choose another name.").format(path.name))
            layer_edits.make_permanent(layer, path)
        self.dock.say(tr("{} is saved.").format(layer.name()))
