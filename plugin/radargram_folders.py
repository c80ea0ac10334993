"""Keep a traverse's radargrams with its file."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterable
from functools import partial
from pathlib import Path, PurePath
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..formats.files import unique_name
from ..geophysics.errors import FirnlineError
from ..processing_provider.core.compat import tr
from ..processing_provider.core.job import layer_file


def _stated(layer: core.QgsVectorLayer) -> dict[int, str]:
    return {feature.id(): str(feature["radargram"]) for feature in layer.getFeatures()}


def _restate(layer: core.QgsVectorLayer, files: dict[int, Path]) -> None:
    """Relative to the layer's file where that can be, so that both can be moved."""
    home, place, names = layer_file(layer), layer.fields().lookupField("radargram"), {}
    for number, file in files.items():
        is_near = home is not None and home.anchor == file.anchor
        names[number] = {
            place: PurePath(
                os.path.relpath(file, home.parent) if home and is_near else file
            ).as_posix()
        }
    if not layer.dataProvider().changeAttributeValues(names):
        raise FirnlineError("{} cannot be edited. Save it as a GeoPackage first.", [layer.name()])
    layer.reload()


def point_to(layer: core.QgsVectorLayer, folder: Path) -> int:
    """Take the radargrams of the same names from this folder. It gives their number."""
    files = {number: folder / PurePath(name).name for number, name in _stated(layer).items()}
    found = {number: file for number, file in files.items() if file.is_file()}
    if not found:
        raise FirnlineError("None of the radargrams of {} is in {}.", [layer.name(), folder])
    _restate(layer, found)
    return len(found)


def adopt(layer: core.QgsVectorLayer) -> Path | None:
    """Copy temporary radargrams beside a layer that has been saved. It gives their new folder."""
    home, temporary = layer_file(layer), Path(core.QgsProcessingUtils.tempFolder())
    if home is None or temporary in home.parents:
        return None
    files = {n: Path(name) for n, name in _stated(layer).items() if temporary in Path(name).parents}
    if not files:
        return None
    folder = home.with_name(f"{home.stem}_radargrams")
    folder.mkdir(exist_ok=True)
    taken = {file.stem.lower() for file in folder.iterdir()}
    copies = {n: folder / f"{unique_name(file.stem, taken)}.nc" for n, file in files.items()}
    for number, file in files.items():
        shutil.copyfile(file, copies[number])
    _restate(layer, copies)
    return folder


class Keeper(QObject):
    """Watches the project for traverses that get a file, as by Make Permanent or Save As."""

    said = pyqtSignal(str, bool)  # the text, and whether it is a warning

    def __init__(self) -> None:
        super().__init__()
        project = core.QgsProject.instance()
        project.layersAdded.connect(self._watch)
        self._watch(project.mapLayers().values())

    def _watch(self, layers: Iterable[Any]) -> None:
        for layer in layers:
            if (
                isinstance(layer, core.QgsVectorLayer)
                and layer.fields().lookupField("radargram") >= 0
            ):
                layer.dataSourceChanged.connect(self._source_changed)
                self.keep(layer.id())

    def _source_changed(self) -> None:
        QTimer.singleShot(0, partial(self.keep, self.sender().id()))

    def keep(self, layer_id: str) -> None:
        layer = core.QgsProject.instance().mapLayer(layer_id)
        try:
            if layer is not None and layer.isValid() and (folder := adopt(layer)):
                self.said.emit(
                    tr("The radargrams of {} were copied to {}.").format(layer.name(), folder),
                    False,
                )
        except (OSError, FirnlineError) as error:
            self.said.emit(
                tr("The radargrams of {} are still temporary: {}").format(layer.name(), error), True
            )

    def release(self) -> None:
        core.QgsProject.instance().layersAdded.disconnect(self._watch)
        self.deleteLater()
