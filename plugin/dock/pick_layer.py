"""Read one line's picks from a layer, and change them through its edit buffer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis import core

from ...formats.crs import WGS84, transform
from ...formats.tables.picks import pick_fields, traces_on
from ...formats.tables.table import Table
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.numerics import members
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.picks import Picks
from ...processing_provider.core import styles
from ...processing_provider.core.compat import crs_text, make_field, python_value, tr
from ...workflows.core import schemas

FIELDS = ("line", "trace", "horizon", "twtt_ns")
_READ = ("trace", "distance_m", "twtt_ns", "confidence")


def new_pick_layer(crs: core.QgsCoordinateReferenceSystem) -> core.QgsVectorLayer:
    layer = core.QgsVectorLayer("Point", tr("Picks"), "memory")
    layer.setCrs(crs)
    fields = [make_field(name, schemas.kind_of(name)) for name in schemas.PICKS.fields.split()]
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    styles.picks(layer)
    return core.QgsProject.instance().addMapLayer(layer)


@dataclass(frozen=True)
class LinePicks:
    """`rows` has trace, two-way time and confidence, and `ids` each row's feature, by horizon."""

    layer: core.QgsVectorLayer
    line: Radargram
    rows: dict[str, np.ndarray]
    ids: dict[str, np.ndarray]

    @classmethod
    def read(cls, layer: core.QgsVectorLayer, line: Radargram) -> LinePicks:
        request = core.QgsFeatureRequest().setFlags(core.QgsFeatureRequest.Flag.NoGeometry)
        request.setFilterExpression(f'"line" = {core.QgsExpression.quotedString(line.name)}')
        places = [layer.fields().lookupField(name) for name in (*_READ, "horizon")]
        found = [
            (feature.id(), *(None if n < 0 else python_value(feature.attribute(n)) for n in places))
            for feature in layer.getFeatures(request)
        ]
        if not found:
            return cls(layer, line, {}, {})
        ids, *columns, horizons = (np.array(column, dtype=object) for column in zip(*found))
        table = Table(layer.name(), _READ, [""] * len(_READ), [c.astype(float) for c in columns])
        rows = np.column_stack([traces_on(table, line), *table.columns[2:]])
        groups = members(np.array([str(name or BED) for name in horizons], dtype=object))
        groups = {name: own[np.isfinite(rows[own, :2]).all(axis=1)] for name, own in groups.items()}
        return cls(
            layer,
            line,
            *({name: values[own] for name, own in groups.items()} for values in (rows, ids)),
        )

    def replace(self, horizon: str, first: float, last: float, picks: Picks | None) -> None:
        """Put these picks in place of the horizon's between two traces, as one step to undo."""
        layer = self.layer
        trace = self.rows.get(horizon, np.empty((0, 3)))[:, 0]
        doomed = self.ids.get(horizon, trace)[(trace >= first) & (trace <= last)].tolist()
        if not (layer.isEditable() or layer.startEditing()):
            raise FirnlineError(f"{layer.name()} cannot be edited. Save it as a GeoPackage first.")
        layer.beginEditCommand(f"Firnline: {horizon}")
        fresh = self._features(horizon, picks) if picks else []
        if (doomed and not layer.deleteFeatures(doomed)) or (
            fresh and not layer.addFeatures(fresh)
        ):
            layer.destroyEditCommand()
            raise FirnlineError(
                f"{layer.name()} refused the change. Save it as a GeoPackage first."
            )
        layer.endEditCommand()
        layer.triggerRepaint()

    def _features(self, horizon: str, picks: Picks) -> list[core.QgsFeature]:
        columns, fields = pick_fields(self.line, horizon, picks), self.layer.fields()
        degrees = np.column_stack([columns.pop("longitude"), columns.pop("latitude")])
        points = transform(degrees, WGS84, crs_text(self.layer.crs()))
        places = [
            max(map(fields.lookupField, (name, name[:10]))) for name in columns
        ]  # or a shapefile's
        features = []
        for point, row in zip(points.tolist(), zip(*(c.tolist() for c in columns.values()))):
            features.append(feature := core.QgsFeature(fields))
            for place, value in zip(places, row):
                if place >= 0 and value == value:
                    feature.setAttribute(place, value)
            if self.layer.isSpatial() and np.isfinite(point).all():
                feature.setGeometry(core.QgsGeometry(core.QgsPoint(*point)))
        return core.QgsVectorLayerUtils.makeFeaturesCompatible(features, self.layer)
