"""What a user gives a workflow, as the values that the science takes."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Union

import numpy as np

from ...formats.cells.sheet import parse_choices
from ...formats.columns import table
from ...formats.columns.table import Table
from ...formats.columns.velocity_models import velocity_models_from
from ...formats.raster import Dem, Raster
from ...formats.shapes import Shapes, paths_of
from ...formats.vector import GIS_FILES, read_shapes
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.wording import worded
from .inputs import READ_TABLE_COLUMNS
from .outcome import Outcome
from .results import Layer, Maps
from .traverse import Traverse, read_traverse

PathLike = Union[str, Path]
PathsLike = Union[PathLike, Sequence[PathLike]]
TableLike = Union[PathLike, Table, Shapes, Layer, Outcome, Mapping[str, Any]]
ShapesLike = Union[TableLike, Traverse]
RasterLike = Union[PathLike, Raster, Maps, Outcome]
ModelsLike = Union[TableLike, VelocityModel, Sequence[Union[TableLike, VelocityModel]], None]
LinesLike = Union[PathLike, Traverse, Radargram, Sequence[Radargram]]


def _refusal(given: object, wanted: str) -> FirnlineError:
    return FirnlineError("A {} was given where {} is needed.", [type(given).__name__, wanted])


def read_table(path: TableLike, columns: str = "", setting: str = "") -> Table:
    """A table or a point layer, for when its columns or units must be named.

    `columns` is as in "depth=2 [cm]; density=rho; sheet=D2". `setting` is what messages call it.
    """
    setting = setting or READ_TABLE_COLUMNS
    if not isinstance(path, (str, os.PathLike)):
        return replace(as_table(path, "the table"), choices=parse_choices(columns), setting=setting)
    if Path(path).suffix.lower() in GIS_FILES:
        return read_shapes(Path(path), columns, setting).table
    return table.read_table(path, columns, setting)


def as_paths(given: PathsLike) -> list[Path]:
    listed = (
        [given]
        if isinstance(given, (str, os.PathLike)) or not isinstance(given, Iterable)
        else list(given)
    )
    if not listed or not all(isinstance(item, (str, os.PathLike)) for item in listed):
        raise _refusal(given, "a path or a list of paths")
    paths = list(map(Path, listed))
    if not any(path.exists() for path in paths):
        raise FirnlineError("{} does not exist. Check the path.", [paths[0]])
    return paths


def _column(values: Any) -> np.ndarray:
    array = np.asarray(list(values.values()) if isinstance(values, Mapping) else values).ravel()
    return array if array.dtype.kind in "fiu" else array.astype(object)


def as_table(given: TableLike, name: str) -> Table:
    """From a path, a result, a DataFrame or a dict of columns. Those last three go by `name`."""
    found: Any = given.main if isinstance(given, Outcome) else given
    if isinstance(found, (str, os.PathLike)):
        return read_table(Path(found))
    if isinstance(found, (Table, Shapes)):
        return found if isinstance(found, Table) else found.table
    if isinstance(found, Layer):
        return replace(found.table, source=name, setting=READ_TABLE_COLUMNS)
    if hasattr(found, "reset_index"):  # pandas: a named index is a column, and a Series a table
        found = found.reset_index(drop=found.ndim == 2 and not any(found.index.names))
    if not hasattr(found, "keys"):
        raise _refusal(found, "a table")
    try:
        columns = np.broadcast_arrays(*(_column(found[key]) for key in found))
    except ValueError:
        raise FirnlineError("The columns of {} differ in length. Even them out.", [name]) from None
    return Table(name, list(map(str, found)), [""] * len(columns), columns, {}, READ_TABLE_COLUMNS)


def maybe_table(given: TableLike | None, name: str) -> Table | None:
    return None if given is None else as_table(given, name)


def maybe_shapes(given: ShapesLike | None, name: str) -> Shapes | None:
    if given is None or isinstance(given, Shapes):
        return given
    if isinstance(given, (str, os.PathLike)) and Path(given).suffix.lower() in GIS_FILES:
        return read_shapes(Path(given), "", READ_TABLE_COLUMNS)
    layer = given.layer() if isinstance(given, Traverse) else given
    lines = layer.shapes if isinstance(layer, Layer) and isinstance(layer.shapes, Sequence) else ()
    is_area = isinstance(layer, Layer) and layer.schema.geometry == "Polygon"
    paths = [path for row, line in enumerate(lines) for path in paths_of(row, [line], is_area)]
    return Shapes(as_table(layer, name), paths, is_area)


def maybe_raster(given: RasterLike | None) -> Raster | None:
    main = given.main if isinstance(given, Outcome) else given
    if main is None or isinstance(main, Raster):
        return main
    if isinstance(main, Maps):
        return main.raster
    if not isinstance(main, (str, os.PathLike)):
        raise _refusal(main, "a raster")
    return Raster.of(Path(main))


def refuse_maps_of(quantities: Sequence[str], bands: Iterable[Raster], role: str) -> None:
    """Firnline's own rasters say what they hold, so one in the wrong place can be told."""
    for band in bands:
        if band.quantity in quantities:
            raise FirnlineError(
                "{} is a map of {}, and cannot be {}. Choose another raster.",
                [band.source, band.quantity, role],
            )


def maybe_dem(given: RasterLike | None) -> Raster | None:
    if dem := maybe_raster(given):
        refuse_maps_of(("depth", "uncertainty"), dem.bands().values(), worded("{DEM}"))
    return Dem(**vars(dem)) if type(dem) is Raster else dem


def as_models(given: ModelsLike) -> list[VelocityModel]:
    """One for each site."""
    if given is None or isinstance(given, VelocityModel):
        return [given] if given else []
    if isinstance(given, (list, tuple)):
        return [model for item in given for model in as_models(item)]
    return velocity_models_from(as_table(given, "velocity_model"))  # type: ignore[arg-type]


def as_traverse(given: LinesLike) -> Traverse:
    """From lines, or from the file of a traverse layer."""
    if isinstance(given, Traverse):
        return given
    if isinstance(given, (str, os.PathLike)):
        if Path(given).suffix.lower() not in GIS_FILES:
            raise FirnlineError("{} is no survey layer. Give it to {import_radar} first.", [given])
        return read_traverse(read_shapes(Path(given)))[0]
    lines = list(given) if isinstance(given, Iterable) else [given]
    if not all(isinstance(line, Radargram) for line in lines):
        raise _refusal(given, "a radar survey")
    return Traverse.of(lines)
