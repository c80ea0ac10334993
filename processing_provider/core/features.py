"""Read a layer, or a table's file, into arrays."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis import core

from ...formats.cells.geopackage import read_point_columns
from ...formats.cells.reader import WORKBOOKS
from ...formats.cells.sheet import parse_choices
from ...formats.columns.table import Table, read_table, table_from_rows
from ...formats.files import reading
from ...formats.kml import KML_FILES, timed_points
from ...formats.schemas import full_name
from ...formats.shapes import Shapes, paths_of
from ...formats.vector import GIS_FILES
from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import checkpoint
from .compat import crs_text, python_value
from .job import Job, existing_file, layer_file

_CHUNK, _LONG = 20_000, 2000  # features: read at once; and worth reading by column
_NOWHERE = (np.nan, np.nan, np.nan)


def _paths(row: int, geometry: core.QgsGeometry) -> list[tuple[int, np.ndarray]]:
    found = []
    geometry.convertToStraightSegment()
    for part in geometry.constParts() if not geometry.isNull() else ():
        rings = [part]
        if is_area := part.dimension() == 2:
            rings = [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))]
        vertices = [[(v.x(), v.y(), v.z()) for v in ring.vertices()] for ring in rings if ring]
        found += paths_of(row, vertices, is_area)
    return found


def _column(values: tuple[Any, ...], field: core.QgsField, texts: dict[Any, Any]) -> np.ndarray:
    kinds = set(map(type, values))
    if not kinds <= {int, float, str}:
        values = tuple(map(python_value, values))
    if field.isNumeric():
        return np.array(values, dtype=np.int64 if kinds == {int} else float)
    # A million picks have a handful of names between them: keep each once.
    return np.array([texts.setdefault(value, value) for value in values], dtype=object)


def _position(geometry: core.QgsGeometry) -> tuple[float, float, float]:
    if geometry.isNull():
        return _NOWHERE
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()


def _source_reader(
    source: core.QgsProcessingFeatureSource, choices: dict[str, str], setting: str
) -> Callable[[], Shapes]:
    """An iterator holds a snapshot of its layer, so that another thread may go through it."""
    flag = core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = source.getFeatures(core.QgsFeatureRequest(), flag)
    blank = Table(
        source.sourceName(), [], [], [], choices, setting, crs=crs_text(source.sourceCrs())
    )
    kind = core.QgsWkbTypes.geometryType(source.wkbType())
    return partial(_read_features, features, list(source.fields()), kind, blank, source)


def _read_features(
    features: Any, fields: list[core.QgsField], kind: Any, blank: Table, _kept_alive: Any
) -> Shapes:
    name = blank.source
    is_points = kind == core.QgsWkbTypes.GeometryType.PointGeometry
    is_plain = kind == core.QgsWkbTypes.GeometryType.NullGeometry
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
            "{} has no features, or none is selected. Check the layer and its filter.", [name]
        )
    names = [field.name() for field in fields]
    columns = [np.concatenate(parts) for parts in zip(*chunks)]
    if is_plain and fields and not any(field.isNumeric() for field in fields):
        # All text: titles, units and the real header may be among the rows.
        header = ["" if re.fullmatch(r"(?i)field_?\d+", text) else text for text in names]
        cells = [
            ["" if cell is None else str(cell).strip() for cell in row] for row in zip(*columns)
        ]
        with concerning(name):
            return Shapes(table_from_rows(name, [header, *cells], blank.choices, blank.setting))
    located = np.concatenate(points) if points else None
    table = replace(blank, names=names, units=[""] * len(names), columns=columns, points=located)
    paths = [path for row, geometry in enumerate(geometries) for path in _paths(row, geometry)]
    return Shapes(table, paths, kind == core.QgsWkbTypes.GeometryType.PolygonGeometry)


def read_layer(layer: core.QgsVectorLayer, columns: str = "", setting: str = "columns") -> Table:
    source = core.QgsProcessingFeatureSource(layer, core.QgsProcessingContext())
    return _source_reader(source, parse_choices(columns), setting)().table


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


def _long_geopackage(layer: core.QgsVectorLayer, path: Path) -> Callable[[], Table | None]:
    """What reads a large layer by column. It gives None if the layer does not allow that."""
    source = core.QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if path.suffix.lower() != ".gpkg" or layer.featureCount() < _LONG or source.get("layerId"):
        return lambda: None
    title, names, crs = layer.name(), layer.fields().names(), crs_text(layer.crs())

    def read() -> Table | None:
        found = read_point_columns(path, python_value(source.get("layerName")))
        if not found or list(found[0]) != names:
            return None
        return Table.of_columns(title, found[0], points=found[1], crs=crs)

    return read


def reader_of(job: Job, name: str, columns: str, setting: str) -> Callable[[], Shapes]:
    """What reads a parameter's layer or file. It touches no layer, so any thread may call it."""
    given = job.given(name)
    path, layer = existing_file(given), given if isinstance(given, core.QgsVectorLayer) else None
    is_gis = path is not None and path.suffix.lower() in GIS_FILES
    if layer is None and (
        path is None or is_gis or not isinstance(job.parameters[name], (str, Path))
    ):
        layer = core.QgsProcessingUtils.mapLayerFromString(str(given), job.context)
    path = path or layer_file(layer)
    if path:
        job.staging.protect(path)
    suffix, choices = path.suffix.lower() if path else "", parse_choices(columns)
    untouched = layer is None or _is_untouched(job, name, layer)
    # The table reader understands text and workbooks better than OGR does.
    if path and suffix not in GIS_FILES and untouched and (layer is None or not layer.isSpatial()):
        sheet = re.search(r"\|layername=([^|;]+)", layer.source() if layer else str(given))
        named = f"sheet={sheet[1]};" if sheet and suffix in WORKBOOKS else ""
        return lambda: Shapes(read_table(path, named + columns, setting), file=path)

    if path and suffix in KML_FILES and untouched:
        with reading(path):
            if timed := timed_points(path):
                return partial(Shapes, replace(timed, choices=choices, setting=setting), file=path)

    parameters = job.parameters
    if suffix == ".gpx" and str(given) == str(path):
        parameters = {name: f"{path}|layername=track_points"}
    source = job.algorithm.parameterAsSource(parameters, name, job.context)
    if source is None:
        raise FirnlineError(
            "{}: cannot be opened as a layer for {}. Check that the file is whole.",
            [given, job.declared[name].name],
        )
    by_column = _long_geopackage(layer, path) if path and layer is not None and untouched else None
    by_feature = _source_reader(source, choices, setting)

    def read() -> Shapes:
        if table := by_column and by_column():
            return Shapes(replace(table, choices=choices, setting=setting), file=path)
        shapes = by_feature()
        names = [full_name(name) if suffix == ".shp" else name for name in shapes.table.names]
        return replace(shapes, table=replace(shapes.table, names=names), file=path)

    return read
