"""Vector layers without QGIS: GeoJSON as it is, and anything else through GDAL."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import checkpoint
from .cells.sheet import parse_choices
from .columns.table import Table
from .crs import WGS84
from .files import read_lines, reading
from .gdal_errors import gdal_failure
from .gdal_library import gdal, need_gdal
from .kml import KML_FILES, timed_points
from .shapes import Shapes, paths_of

_GIS_FILES = ".gpkg .shp .geojson .json .gpx .kml .kmz .gml .fgb .sqlite .dbf .vrt .parquet"
GIS_FILES = (*_GIS_FILES.split(), ".dxf", ".mif")
Feature = tuple[Mapping[str, Any], Any]  # its fields, and its geometry as GeoJSON has it


def _single_parts(geometry: Any) -> Iterator[tuple[str, Any]]:
    kind = geometry["type"] if geometry else ""
    if kind == "GeometryCollection":
        for member in geometry["geometries"]:
            yield from _single_parts(member)
    elif kind.startswith("Multi"):
        yield from ((kind[len("Multi") :], part) for part in geometry["coordinates"])
    elif kind and geometry["coordinates"]:
        yield kind, geometry["coordinates"]


def _column(cells: list[Any]) -> np.ndarray:
    if set(map(type, cells)) <= {int, float, type(None)}:
        return np.array(cells, dtype=float)
    return np.array([None if cell is None else str(cell) for cell in cells], dtype=object)


def _shapes(
    path: Path, features: Sequence[Feature], crs: str, columns: str, setting: str
) -> Shapes:
    if not features:
        raise FirnlineError("has no features. Check the file.")
    points, paths, kinds = np.full((len(features), 3), np.nan), [], set()
    for row, (_, geometry) in enumerate(features):
        for kind, coordinates in _single_parts(geometry):
            kinds.add(kind)
            if kind == "Point":
                points[row, : len(coordinates)] = coordinates[:3]
            else:
                is_area = kind == "Polygon"
                paths += paths_of(row, coordinates if is_area else [coordinates], is_area)
    names = dict.fromkeys(name for fields, _ in features for name in fields)
    values = {name: _column([fields.get(name) for fields, _ in features]) for name in names}
    placed = points if "Point" in kinds or (kinds and not names) else None
    table = Table.of_columns(path.name, values, points=placed, crs=crs * bool(kinds))
    table = replace(table, choices=parse_choices(columns), setting=setting)
    return Shapes(table, paths, "Polygon" in kinds, path)


def _geojson(path: Path) -> tuple[list[Feature], str]:
    content = json.loads("\n".join(read_lines(path)))
    crs = (content.get("crs") or {}).get("properties", {}).get("name", WGS84)
    if content["type"] != "FeatureCollection":
        content = {"features": [content if content["type"] == "Feature" else {"geometry": content}]}
    features = [(each.get("properties") or {}, each["geometry"]) for each in content["features"]]
    code = crs.rpartition(":")[2]
    return features, WGS84 if code == "CRS84" else f"EPSG:{code}" if "EPSG" in crs else crs


def _crs_text(system: Any) -> str:
    # A GeoPackage with no CRS calls itself "Undefined geographic SRS".
    if system is None or system.GetName().lower().startswith("undefined"):
        return ""
    is_listed = system.GetAuthorityName(None) == "EPSG"
    return f"EPSG:{system.GetAuthorityCode(None)}" if is_listed else str(system.ExportToWkt())


def _through_gdal(path: Path) -> tuple[list[Feature], str]:
    need_gdal(f"reading {path.suffix}")
    with gdal_failure("cannot be opened as a layer ({}). Check that the file is whole."):
        dataset, features = gdal.OpenEx(str(path), gdal.OF_VECTOR), []
        is_track = path.suffix.lower() == ".gpx"
        layer = dataset.GetLayerByName("track_points") if is_track else dataset.GetLayer(0)
        for feature in layer:
            checkpoint()
            shape = feature.GetGeometryRef()
            placed = shape is not None and not shape.IsEmpty()
            geometry = json.loads(shape.GetLinearGeometry().ExportToJson()) if placed else None
            features.append((feature.items(), geometry))
        return features, _crs_text(layer.GetSpatialRef())


def read_shapes(path: Path, columns: str = "", setting: str = "columns") -> Shapes:
    """The first layer of a file. `columns` and `setting` are as for `read_table`."""
    with reading(path):
        path.stat()
        if path.suffix.lower() in KML_FILES and (timed := timed_points(path)):
            timed = replace(timed, choices=parse_choices(columns), setting=setting)
            return Shapes(timed, file=path)
        if path.suffix.lower() not in (".geojson", ".json"):
            return _shapes(path, *_through_gdal(path), columns, setting)
        try:
            return _shapes(path, *_geojson(path), columns, setting)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise FirnlineError("is not whole GeoJSON ({}). Save it again.", [error]) from error
