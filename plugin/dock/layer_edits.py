"""Changes to a layer through its edit buffer, each as one step to undo."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from qgis import core

from ...formats import schemas
from ...geophysics.errors import FirnlineError
from ...processing_provider.core.compat import make_field
from .pick_layer import place_of

OURS = "Firnline: "  # how the title of each of the dock's steps begins


def start_editing(layer: core.QgsVectorLayer) -> None:
    if layer.subsetString():
        raise FirnlineError(
            "{} is filtered, so some of its picks are out of sight. Clear the filter to edit it.",
            [layer.name()],
        )
    if not layer.isEditable():
        layer.reload()  # its file may have been replaced since QGIS opened it
        if not layer.startEditing():
            raise FirnlineError(
                "{} cannot be edited. Save it as a GeoPackage first.", [layer.name()]
            )


@contextmanager
def one_step(layer: core.QgsVectorLayer, title: str, needed: Iterable[str] = ()) -> Iterator[None]:
    """The `needed` fields are added if the layer lacks them."""
    start_editing(layer)
    layer.beginEditCommand(OURS + title)
    try:
        for name in needed:
            if place_of(layer, name) < 0:
                done(layer, layer.addAttribute(make_field(name, schemas.kind_of(name))))
        yield
    except BaseException:
        layer.destroyEditCommand()
        raise
    layer.endEditCommand()
    layer.triggerRepaint()


def done(layer: core.QgsVectorLayer, succeeded: bool) -> None:
    if not succeeded:
        raise FirnlineError("{} refused the change. Save it as a GeoPackage first.", [layer.name()])


def _attributes(
    layer: core.QgsVectorLayer, columns: Mapping[str, np.ndarray]
) -> Iterator[dict[int, object]]:
    places = {name: place for name in columns if (place := place_of(layer, name)) >= 0}
    for row in zip(*(columns[name].tolist() for name in places)):
        yield {
            place: value if value == value and value != "" else None
            for place, value in zip(places.values(), row)
        }


def add_rows(
    layer: core.QgsVectorLayer, columns: Mapping[str, np.ndarray], points: np.ndarray | None = None
) -> None:
    features, fields = [], layer.fields()
    for number, attributes in enumerate(_attributes(layer, columns)):
        features.append(feature := core.QgsFeature(fields))
        feature.setAttributes([attributes.get(place) for place in range(len(fields))])
        if points is not None and layer.isSpatial() and np.isfinite(points[number]).all():
            point = core.QgsPoint(*points[number].tolist())
            if core.QgsWkbTypes.hasZ(layer.wkbType()):
                point.addZValue(np.nan)
            feature.setGeometry(core.QgsGeometry(point))
    done(layer, not features or layer.addFeatures(features))


def set_rows(
    layer: core.QgsVectorLayer, ids: np.ndarray, columns: Mapping[str, np.ndarray]
) -> None:
    for number, attributes in zip(ids.tolist(), _attributes(layer, columns)):
        done(layer, layer.changeAttributeValues(number, attributes))


def delete_rows(layer: core.QgsVectorLayer, ids: np.ndarray) -> None:
    done(layer, not len(ids) or layer.deleteFeatures(ids.tolist()))


def replace_rows(layer: core.QgsVectorLayer, where: str, features: list[core.QgsFeature]) -> None:
    """Copies of the features, which may lack later fields, in place of those that match."""
    delete_rows(layer, np.array([feature.id() for feature in layer.getFeatures(where)]))
    copies = core.QgsVectorLayerUtils.makeFeaturesCompatible(features, layer)
    for copy in copies:
        for key in layer.primaryKeyAttributes():
            copy.setAttribute(key, None)
    done(layer, not copies or layer.addFeatures(copies))


def is_temporary(layer: core.QgsVectorLayer | None) -> bool:
    return layer is not None and layer.providerType() == "memory"


def save(layer: core.QgsVectorLayer) -> None:
    if layer.isEditable() and not layer.commitChanges():
        raise FirnlineError(
            "{} could not be saved: {}", [layer.name(), " ".join(layer.commitErrors())]
        )


def make_permanent(layer: core.QgsVectorLayer, path: Path) -> None:
    """Write a temporary layer to a GeoPackage, and go on with that."""
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    context = core.QgsProject.instance().transformContext()
    failed, reason, *_ = core.QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), context, options
    )
    if failed:
        raise FirnlineError("{} could not be saved: {}", [layer.name(), reason])
    layer.setDataSource(str(path), layer.name(), "ogr", core.QgsDataProvider.ProviderOptions())
