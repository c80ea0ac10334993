"""Write arrays as a vector layer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis import core

from ...formats.cells.numbers import inert, to_numbers
from ...formats.columns.table import Table
from ...formats.files import safe_name
from ...formats.geopackage_rows import fill_layer
from ...formats.schemas import Schema, kind_of
from ...formats.vector import GIS_FILES
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, steps
from ...geophysics.wording import worded
from ...workflows.core.outputs import LayerOutput
from ...workflows.core.results import Layer
from ...workflows.core.traverse import Traverse
from . import styles
from .compat import make_field
from .job import Job
from .replacing import edits_in, layers_of, refuse_lost_edits, refuse_unsaved
from .styling import closing, save_style, style_on_load

_CHUNK = 20_000
_AXES = {"NoGeometry": 0, "Point": 2, "PointZ": 3}  # of the layers that are written by column
_SPREADSHEETS = (".csv", ".tsv", ".xlsx", ".ods")  # which hold no geometry


def _kind(name: str, column: np.ndarray, schema: Schema) -> type:
    if name in schema.fields.split():
        return kind_of(name)
    if column.dtype.kind in "fiub":
        return float if column.dtype.kind == "f" else int
    kinds = set(map(type, column)) - {type(None)}
    return bool if kinds == {bool} else str


def _typed(column: np.ndarray, kind: type, for_spreadsheet: bool = False) -> np.ndarray:
    """Numbers with NaN for NULL, or Python's own text or truth values with None."""
    if kind in (str, bool):
        if len(column) > 1 and not column.strides[0]:  # one value for all rows
            return np.broadcast_to(_typed(column[:1], kind, for_spreadsheet), len(column))
        spell = (lambda cell: inert(str(cell))) if for_spreadsheet and kind is str else kind
        cells = [None if cell is None or cell != cell else spell(cell) for cell in column.tolist()]
        return np.array(cells, dtype=object)
    if column.dtype == object:
        column = to_numbers(["" if cell is None else str(cell) for cell in column], ".")
    if column.dtype.kind != "f":
        return column.astype(np.int64 if kind is int else float)
    return np.where(np.isfinite(column), np.trunc(column) if kind is int else column, np.nan)


def _cells(column: np.ndarray, kind: type, for_spreadsheet: bool) -> list[Any]:
    """Python's own values, with None for NULL. QGIS drops features that hold numpy scalars."""
    typed = _typed(column, kind, for_spreadsheet)
    if typed.dtype.kind != "f":
        return list(typed.tolist())
    values = np.nan_to_num(typed).astype(np.int64 if kind is int else float).astype(object)
    values[np.isnan(typed)] = None
    return list(values)


def _geometries(shapes: Any, geometry: str) -> Iterator[core.QgsGeometry | None]:
    axes = 3 if geometry.endswith("Z") else 2
    if isinstance(shapes, np.ndarray):
        points: Any = shapes[:, :axes].tolist()
        for point in points:
            yield (
                None if math.isnan(point[0] + point[1]) else core.QgsGeometry(core.QgsPoint(*point))
            )
    else:
        for vertices in shapes:
            shape = core.QgsLineString(*vertices[:, :axes].T.tolist())
            if geometry == "Polygon":
                shape = core.QgsPolygon(shape)
            yield core.QgsGeometry(shape) if len(vertices) > 1 else None


def _add_features(
    sink: Any, file: str, layout: tuple[Any, ...], columns: dict[str, Any], shapes: Any
) -> None:
    """`columns` has each field's values and their type."""
    fields, geometry = layout[0], core.QgsWkbTypes.displayString(layout[1])
    for_spreadsheet = file.lower().endswith((".csv", ".tsv"))
    count = len(next(iter(columns.values()))[0])
    for start in steps(range(0, count, _CHUNK)):
        part = slice(start, start + _CHUNK)
        cells = (_cells(column[part], kind, for_spreadsheet) for column, kind in columns.values())
        features = [core.QgsFeature(fields) for _ in range(min(_CHUNK, count - start))]
        for feature, row in zip(features, zip(*cells)):
            feature.setAttributes(list(row))
        placed = () if shapes is None else _geometries(shapes[part], geometry)
        for feature, shape in zip(features, placed):
            if shape is not None:
                feature.setGeometry(shape)
        if not sink.addFeatures(features, core.QgsFeatureSink.Flag.FastInsert):
            raise FirnlineError(
                "{}: cannot be written ({}). Check the free space, or use GeoPackage.",
                [file, sink.lastError()],
            )


def _is_used_beside(file: Path, folder: str) -> bool:
    """Whether a layer of the same name in another format keeps its radargrams in this folder."""
    tables = {*GIS_FILES, *_SPREADSHEETS} - {".dbf" if file.suffix == ".shp" else file.suffix}
    others = (file.with_suffix(suffix) for suffix in tables)
    return any(other.is_file() and folder.encode() in other.read_bytes() for other in others)


class LayerWriter:
    def __init__(self, job: Job, output: LayerOutput) -> None:
        self.job, self.output, self.name, self.schema = job, output, output.id, output.schema
        self.may_discard = bool(output.companions())
        self.discard = self.may_discard and job.get("Boolean", "DISCARD_EDITS")

    @cached_property
    def _is_plain_file(self) -> bool:
        """False for a temporary layer, and for a table in a database or in a shared GeoPackage."""
        given = str(self.job.given(self.name))
        return given != core.QgsProcessing.TEMPORARY_OUTPUT and not re.match(
            r"[a-zA-Z]{2,}:", given
        )

    @cached_property
    def file(self) -> Path | None:
        """The file that will hold the layer."""
        if not self._is_plain_file:
            match = re.match(r"ogr:dbname='((?:[^'\\]|\\.)+)'", str(self.job.given(self.name)))
            return Path(re.sub(r"\\(.)", r"\1", match[1])) if match else None
        if not Path(str(self.job.given(self.name))).suffix:
            raise FirnlineError(
                "{}: '{}' has no file type. End it with .gpkg.",
                [self.output.name, self.job.given(self.name)],
            )
        return Path(self.job.get("OutputLayer", self.name))

    @property
    def stem(self) -> str:
        """A name for what is kept beside the layer."""
        table = re.search(r'table="([^"]+)"', str(self.job.given(self.name)))
        return (self.file.stem if self.file else "") + (
            f"_{safe_name(table[1], set())}" if table else ""
        )

    @property
    def _source(self) -> str:
        """The output as a layer's source, if there is a file of its name already."""
        table = re.search(r'table="([^"]+)"', str(self.job.given(self.name)))
        exists = self.file and self.file.is_file()
        return f"{self.file}{f'|layername={table[1]}' if table else ''}" if exists else ""

    def earlier_edits(self) -> Table | None:
        """What a person made in the layer that this replaces, unless it is to be discarded."""
        return edits_in(self._source) if self._source and not self.discard else None

    def write(self, layer: Layer) -> None:
        if self._source and not self.discard:
            remedy = (
                "Choose another output, or set {DISCARD_EDITS}."
                if self.may_discard
                else "Choose another output."
            )
            refuse_lost_edits(self._source, layer.table, worded(remedy))
        if self.file and self.file.is_file():  # an edit may have begun while this was running
            loaded = layers_of(self.job.context.project(), self.file)
            self.job.finishing.insert(0, partial(refuse_unsaved, loaded))
        shapes, crs = layer.shapes, layer.crs
        suffix = self.file.suffix.lower() if self.file else ""
        if suffix == ".shp" and shapes is None:
            raise FirnlineError(
                "{}: this result has no positions, which a shapefile needs. Use .gpkg or .csv.",
                [self.file],
            )
        full = layer.flat() if suffix in _SPREADSHEETS else layer.columns
        if self._is_plain_file:
            self._save(full, shapes, crs)
        else:  # nothing can be staged in a database, so it is written when all else has succeeded
            self.job.finishing.append(partial(self._save, full, shapes, crs))

    def _save(self, columns: dict[str, np.ndarray], shapes: Any, crs: str) -> None:
        kinds = {name: _kind(name, column, self.schema) for name, column in columns.items()}
        fields = core.QgsFields()
        for name, kind in kinds.items():
            fields.append(make_field(name, kind))
        geometry = (
            "NoGeometry"
            if shapes is None
            else "Point"
            if self.schema.geometry == "NoGeometry"
            else self.schema.geometry
        )
        layout = (
            fields,
            getattr(core.QgsWkbTypes.Type, geometry),
            core.QgsCoordinateReferenceSystem(crs),
        )
        staged = (
            self.job.staging.place_for(self.file) if self.file and self._is_plain_file else None
        )
        count = len(next(iter(columns.values())))
        if staged:
            sink, _ = core.QgsProcessingUtils.createFeatureSink(
                str(staged), self.job.context, *layout
            )
            result = str(self.file)
        else:
            sink, result = self.job.get("Sink", self.name, *layout)
        if staged and staged.suffix == ".gpkg" and geometry in _AXES:
            del sink  # closes the file
            typed = {name: _typed(columns[name], kind) for name, kind in kinds.items()}
            fill_layer(staged, typed, None if shapes is None else shapes[:, : _AXES[geometry]])
        else:
            _add_features(sink, result, layout, {n: (columns[n], kinds[n]) for n in kinds}, shapes)
            del sink
        self.job.results[self.name] = result
        style = (
            getattr(styles, self.schema.style) if self.schema.style and shapes is not None else None
        )
        if staged:
            with closing(core.QgsVectorLayer(str(staged))) as layer:
                is_whole = not count or layer.featureCount() in (count, -1)
                if is_whole and style and layer.isSpatial():
                    save_style(layer, staged, style)
            if not is_whole:
                raise FirnlineError(
                    "{}: not all rows could be written. Check the free space, or use GeoPackage.",
                    [result],
                )
        elif temporary := self.job.context.getMapLayer(result):
            temporary.setCrs(layout[2])  # a layer in memory takes EPSG:4326 for none
            if style:
                style(temporary)
        style_on_load(self.job, result, style)

    def write_traverse(self, traverse: Traverse) -> None:
        """The layer, and a folder beside it with the radargrams."""
        from ...workflows.steps.kept_edits import warn_of_replacing  # brings the tracker with it

        if self.file and self._is_plain_file:
            warn_of_replacing(self.file, traverse.lines)
        if self.file:
            prefix = Path(f"{self.stem}_radargrams")
            if _is_used_beside(self.file, prefix.name):
                prefix = Path(f"{self.stem}_{self.file.suffix[1:]}_radargrams")
            folder = self.job.staging.place_for(self.file.parent / prefix)
        else:
            prefix = Path(core.QgsProcessingUtils.generateTempFilename("radargrams"))
            folder = self.job.staging.place_for(prefix)
            note(
                "The radargrams are temporary, like the layer. If you make it permanent, they are "
                "copied beside it."
            )
        names = traverse.write_radargrams(folder)
        self.write(traverse.layer(radargram=[(prefix / name).as_posix() for name in names]))
