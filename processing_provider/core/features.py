"""Read a layer, or a table's file, into arrays."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis import core

from ...formats.crs import transform
from ...formats.tables.geopackage import read_point_columns
from ...formats.tables.reader import WORKBOOKS, read_table, table_from_rows
from ...formats.tables.table import Table, parse_choices
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import checkpoint
from .compat import crs_text, python_value
from .job import Job, existing_file, layer_file
from .schemas import full_name

_GIS_FILES = (
    ".gpkg",
    ".shp",
    ".geojson",
    ".json",
    ".gpx",
    ".kml",
    ".kmz",
    ".gml",
    ".fgb",
    ".sqlite",
    ".dbf",
    ".vrt",
    ".parquet",
    ".dxf",
    ".mif",
)
_CHUNK = 20_000
_NOWHERE = (np.nan, np.nan, np.nan)


@dataclass(frozen=True)
class Shapes:
    """A table, and for a line or polygon layer each row's geometry. `file` is where it lives."""

    table: Table
    geometries: list[core.QgsGeometry]
    file: Path | None = None

    def parts(self, crs: str) -> list[tuple[int, np.ndarray]]:
        """Each line or ring as its row number and its vertices x, y, z, with x and y in `crs`."""
        found = []
        for row, geometry in enumerate(self.geometries):
            straight = core.QgsGeometry(geometry)
            straight.convertToStraightSegment()
            for part in straight.constParts() if not straight.isNull() else ():
                rings = (
                    [part]
                    if part.dimension() < 2
                    else [
                        part.exteriorRing(),
                        *map(part.interiorRing, range(part.numInteriorRings())),
                    ]
                )
                for ring in rings:
                    vertices = np.array([(v.x(), v.y(), v.z()) for v in ring.vertices()]).reshape(
                        -1, 3
                    )
                    vertices[:, :2] = transform(vertices, self.table.crs, crs)
                    found.append((row, vertices))
        return [(row, vertices) for row, vertices in found if len(vertices) > 1]

    def dissolved(self) -> Shapes:
        """All geometries as one, so that the borders between neighbours are gone."""
        return Shapes(
            self.table,
            [
                core.QgsGeometry.unaryUnion(
                    [g.makeValid() for g in self.geometries if not g.isNull()]
                )
            ],
        )

    def nearness(self, crs: str) -> Callable[[np.ndarray, float], np.ndarray]:
        """A test of which points in `crs` are within a distance of any geometry."""
        whole = core.QgsGeometry.collectGeometry(self._in(crs))
        return lambda points, distance: np.array(
            [
                whole.distance(core.QgsGeometry(core.QgsPoint(x, y))) <= distance
                for x, y in points.tolist()
            ],
            dtype=bool,
        )

    def wkb(self, crs: str) -> list[bytes]:
        return [bytes(geometry.asWkb()) for geometry in self._in(crs)]

    def _in(self, crs: str) -> list[core.QgsGeometry]:
        systems = (core.QgsCoordinateReferenceSystem(text) for text in (self.table.crs, crs))
        operation = core.QgsCoordinateTransform(*systems, core.QgsCoordinateTransformContext())
        copies = [
            core.QgsGeometry(geometry) for geometry in self.geometries if not geometry.isNull()
        ]
        for geometry in copies:
            geometry.transform(operation)
        return copies


def _column(values: tuple[Any, ...], field: core.QgsField, texts: dict[Any, Any]) -> np.ndarray:
    kinds = set(map(type, values))
    if not kinds <= {int, float, str}:
        values = tuple(map(python_value, values))
    if field.isNumeric():
        return np.array(values, dtype=int if kinds == {int} else float)
    # A million picks have a handful of names between them: keep each once.
    return np.array([texts.setdefault(value, value) for value in values], dtype=object)


def _position(geometry: core.QgsGeometry) -> tuple[float, float, float]:
    if geometry.isNull():
        return _NOWHERE
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()


def _read_source(
    source: core.QgsProcessingFeatureSource, choices: dict[str, str], setting: str
) -> Shapes:
    fields, name = list(source.fields()), source.sourceName()
    kind = core.QgsWkbTypes.geometryType(source.wkbType())
    is_points = kind == core.QgsWkbTypes.GeometryType.PointGeometry
    is_plain = kind == core.QgsWkbTypes.GeometryType.NullGeometry
    features = source.getFeatures(
        core.QgsFeatureRequest(),
        core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks,
    )
    chunks, points, geometries = [], [], []
    texts: dict[Any, Any] = {}
    while batch := list(islice(features, _CHUNK)):
        checkpoint()
        rows = zip(*[feature.attributes() for feature in batch])
        chunks.append([_column(values, field, texts) for values, field in zip(rows, fields)])
        if is_points:
            points.append(np.array([_position(feature.geometry()) for feature in batch]))
        elif not is_plain:
            geometries += [feature.geometry() for feature in batch]
    if not chunks:
        raise FirnlineError(
            f"{name} has no features, or none is selected. Check the layer and its filter."
        )
    names, columns = (
        [field.name() for field in fields],
        [np.concatenate(parts) for parts in zip(*chunks)],
    )
    if is_plain and fields and not any(field.isNumeric() for field in fields):
        # All text: titles, units and the real header may be among the rows.
        header = ["" if re.fullmatch(r"(?i)field_?\d+", text) else text for text in names]
        cells = [
            ["" if cell is None else str(cell).strip() for cell in row] for row in zip(*columns)
        ]
        with concerning(name):
            return Shapes(table_from_rows(name, [header, *cells], choices, setting), [])
    located = np.concatenate(points) if points else None
    return Shapes(
        Table(
            name,
            names,
            [""] * len(names),
            columns,
            choices,
            setting,
            located,
            crs_text(source.sourceCrs()),
        ),
        geometries,
    )


def read_file(path: Path, columns: str, setting: str) -> Table:
    """A table or a point layer, by its path."""
    if path.suffix.lower() not in _GIS_FILES:
        return read_table(path, columns, setting)
    layer = core.QgsVectorLayer(str(path), path.name)
    if not layer.isValid():
        raise FirnlineError(f"{path}: cannot be opened as a layer. Check that the file is whole.")
    return read_layer(layer, columns, setting)


def read_layer(layer: core.QgsVectorLayer, columns: str = "", setting: str = "columns") -> Table:
    source = core.QgsProcessingFeatureSource(layer, core.QgsProcessingContext())
    return _read_source(source, parse_choices(columns), setting).table


def _is_untouched(job: Job, name: str, layer: core.QgsVectorLayer) -> bool:
    """Whether a layer is all of its file, with no selection, filter, edit or join."""
    value = job.parameters[name]
    if isinstance(value, core.QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    ):
        return False
    added = len(layer.fields()) != len(layer.dataProvider().fields())
    return not (layer.subsetString() or layer.isModified() or added)


def _long_geopackage(layer: core.QgsVectorLayer, path: Path) -> Table | None:
    if path.suffix.lower() != ".gpkg" or layer.featureCount() < _CHUNK:
        return None
    source = core.QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    found = (
        None
        if source.get("layerId")
        else read_point_columns(path, python_value(source.get("layerName")))
    )
    if not found or list(found[0]) != layer.fields().names():
        return None
    columns, points = found
    return Table(
        layer.name(),
        list(columns),
        [""] * len(columns),
        list(columns.values()),
        points=points,
        crs=crs_text(layer.crs()),
    )


def read_shapes(job: Job, name: str, columns: str, setting: str) -> Shapes:
    given = job.given(name)
    path, layer = existing_file(given), given if isinstance(given, core.QgsVectorLayer) else None
    is_gis = path is not None and path.suffix.lower() in _GIS_FILES
    if layer is None and (
        path is None or is_gis or not isinstance(job.parameters[name], (str, Path))
    ):
        layer = core.QgsProcessingUtils.mapLayerFromString(str(given), job.context)
    path = path or layer_file(layer)
    if path:
        job.staging.protect(path)
    untouched = layer is None or _is_untouched(job, name, layer)
    # The table reader understands text and workbooks better than OGR does.
    if (
        path
        and path.suffix.lower() not in _GIS_FILES
        and untouched
        and (layer is None or not layer.isSpatial())
    ):
        sheet = re.search(r"\|layername=([^|;]+)", layer.source() if layer else str(given))
        named = f"sheet={sheet[1]};" if sheet and path.suffix.lower() in WORKBOOKS else ""
        return Shapes(read_table(path, named + columns, setting), [], path)

    if path and layer is not None and untouched and (table := _long_geopackage(layer, path)):
        return Shapes(replace(table, choices=parse_choices(columns), setting=setting), [], path)

    parameters = job.parameters
    if path and path.suffix.lower() == ".gpx" and str(given) == str(path):
        parameters = {name: f"{path}|layername=track_points"}
    source = job.algorithm.parameterAsSource(parameters, name, job.context)
    if source is None:
        raise FirnlineError(
            f"{given}: cannot be opened as a layer for {name}. Check that the file is whole."
        )
    shapes = _read_source(source, parse_choices(columns), setting)
    table = shapes.table
    if path and path.suffix.lower() == ".shp":
        table = replace(table, names=[full_name(short) for short in table.names])
    return Shapes(table, shapes.geometries, path)
