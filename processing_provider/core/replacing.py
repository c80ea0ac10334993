"""An output that takes the place of a file: what must not be lost, and what must be reloaded."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis import core
from qgis.PyQt.QtCore import QCoreApplication, QObject, pyqtSignal, pyqtSlot

from ...geophysics.constants import BY_HAND
from ...geophysics.errors import FirnlineError
from .job import layer_file

if TYPE_CHECKING:
    from ...formats.columns.table import Table

_PLACE = ("line", "horizon", "trace", "shot", "geophone")
_TIMES = ("twtt_ns", "direct_ms", "reflected_ms")


def layers_of(project: core.QgsProject | None, file: Path) -> list[core.QgsMapLayer]:
    """The project's layers that come from this file."""
    layers = project.mapLayers().values() if project and file.is_file() else ()
    return [
        layer
        for layer in layers
        if (source := layer_file(layer)) and os.path.samefile(source, file)
    ]


def refuse_unsaved(layers: list[core.QgsMapLayer]) -> None:
    for layer in layers:
        if isinstance(layer, core.QgsVectorLayer) and layer.isModified():
            raise FirnlineError(
                "The layer {} has unsaved edits, and would be replaced. Save or discard them, or "
                "choose another output.",
                [layer.name()],
            )


def edits_in(source: str) -> Table | None:
    """The rows of a layer's file that a person made. None if it has none."""
    from .features import read_layer

    options = core.QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = core.QgsVectorLayer(source, Path(source).name, "ogr", options)
    if not layer.isValid() or layer.fields().lookupField("origin") < 0:
        return None
    layer.setSubsetString(
        f'"origin" IN ({", ".join(map(core.QgsExpression.quotedString, BY_HAND))})'
    )
    return read_layer(layer) if next(layer.getFeatures(), None) else None


def _edits(table: Table) -> list[tuple[Any, ...]]:
    from ...formats.columns.quantities import exactly

    labels = (table.text(exactly(name), "") for name in _PLACE)
    times = (table.numbers(exactly(name), float("nan")).round(3).astype(str) for name in _TIMES)
    return list(zip(*labels, *times))


def refuse_lost_edits(source: str, fresh: Table, remedy: str) -> None:
    import numpy as np

    from ...formats.columns.pick_table import PickTable
    from ...formats.columns.quantities import exactly
    from ...workflows.steps.kept_edits import carried_into

    if (old := edits_in(source)) is None:
        return
    kept = set(_edits(fresh.take(np.isin(fresh.text(exactly("origin"), ""), BY_HAND))))
    is_lost = np.array([edit not in kept for edit in _edits(old)])
    if is_lost.any() and all(table.has(exactly("radargram_id")) for table in (old, fresh)):
        is_lost &= ~carried_into(PickTable.of(old), PickTable.of(fresh))
    if is_lost.any():
        raise FirnlineError(
            "{} holds {} picks or erasures made by hand, which would be lost. {}",
            [old.source, is_lost.sum(), remedy],
        )


def reload(layer: core.QgsMapLayer) -> None:
    """QGIS keeps the features and ids of a replaced file until it is made to look."""
    if isinstance(layer, core.QgsVectorLayer) and layer.isEditable():
        if layer.isModified():
            return
        layer.rollBack()
    layer.dataProvider().reloadData()
    options = core.QgsDataProvider.ProviderOptions()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
    layer.triggerRepaint()


class _Reloader(QObject):
    """Layers belong to the main thread, and a model's steps end on another."""

    replaced = pyqtSignal(str)

    @pyqtSlot(str)
    def reload(self, file: str) -> None:
        for layer in layers_of(core.QgsProject.instance(), Path(file)):
            reload(layer)


_RELOADER = _Reloader()
if application := QCoreApplication.instance():
    _RELOADER.moveToThread(application.thread())
_RELOADER.replaced.connect(_RELOADER.reload)


def reload_layers_of(file: Path) -> None:
    _RELOADER.replaced.emit(str(file))
