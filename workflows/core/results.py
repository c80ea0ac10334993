"""Layers and maps. Each prints briefly, draws itself, and turns into pandas or xarray."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ...formats import schemas
from ...formats.cells.lines import is_comment
from ...formats.cells.numbers import inert
from ...formats.columns.table import Table
from ...formats.columns.velocity_models import velocity_model_fields
from ...formats.crs import WGS84, metres_per_unit, transform
from ...formats.files import whole_or_not
from ...formats.raster import GridRaster, contour_lines, write_raster
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.surfaces.grid import Grid
from ...geophysics.surfaces.stack import contour_levels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# What a layer is coloured by: the first of these that it has.
_SHOWN = (
    "reflectivity_db",
    "accumulation_m_we_a",
    "misfit_m",
    "depth_m",
    "twtt_ns",
    "elevation_m",
    "direct_ms",
)


def optional(package: str) -> Any:
    try:
        return import_module(package)
    except ImportError:
        raise FirnlineError("This needs {}: pip install {}", [package, package]) from None


@dataclass(frozen=True, repr=False, eq=False)
class Layer:
    """Columns by name, as in `layer["depth_m"]`, with a point or a line for each row in `crs`."""

    schema: schemas.Schema
    columns: dict[str, np.ndarray]
    shapes: np.ndarray | Sequence[np.ndarray] | None = None
    crs: str = ""

    @classmethod
    def of(
        cls,
        schema: schemas.Schema,
        columns: Mapping[str, Any],
        shapes: np.ndarray | Sequence[np.ndarray] | None = None,
        crs: str = "",
    ) -> Layer:
        """Fields of the schema that are not given are NaN. Further columns are kept after them."""
        count = max((len(c) for c in columns.values() if np.ndim(c)), default=0)
        declared = dict.fromkeys(schema.fields.split(), np.nan)
        extra = {
            name: c
            for name, c in columns.items()
            if name in declared or name.lower() not in declared
        }
        arrays = {name: np.asarray(c) for name, c in {**declared, **extra}.items()}
        arrays = {
            name: c.astype(object) if c.dtype.kind == "U" else c for name, c in arrays.items()
        }
        return cls(
            schema, {name: np.broadcast_to(c, count) for name, c in arrays.items()}, shapes, crs
        )

    @classmethod
    def of_model(cls, model: VelocityModel, crs: str, **more: np.ndarray) -> Layer:
        """A velocity model at its site's point; or as a plain table if that is unknown."""
        site = transform(np.array([[model.longitude, model.latitude]]), WGS84, crs)
        points = np.repeat(site, len(model.depth_m), axis=0) if np.isfinite(site).all() else None
        return cls.of(schemas.VELOCITY_MODEL, {**velocity_model_fields(model), **more}, points, crs)

    @classmethod
    def joined(cls, parts: Sequence[Layer]) -> Layer:
        """The rows of layers of one schema and CRS, which have points or no shapes."""
        filled = [part for part in parts if len(part)] or list(parts[:1])
        columns = {}
        for name in dict.fromkeys(name for part in filled for name in part.columns):
            pieces = [part.columns.get(name, np.full(len(part), np.nan)) for part in filled]
            columns[name] = np.concatenate(pieces)
        if all(part.shapes is None for part in filled):
            return cls(filled[0].schema, columns, None, filled[0].crs)
        points = [np.full((len(p), 2), np.nan) if p.shapes is None else p.shapes for p in filled]
        return cls(filled[0].schema, columns, np.concatenate(points), filled[0].crs)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[name]

    def __repr__(self) -> str:
        place = f" in {self.crs[:20]}" if self.crs and self.shapes is not None else ""
        return f"<Layer of {len(self)} rows{place}: {', '.join(self.columns)}>"

    def take(self, rows: np.ndarray) -> Layer:
        """Of a layer of points."""
        columns = {name: column[rows] for name, column in self.columns.items()}
        shapes = None if self.shapes is None else np.asarray(self.shapes)[rows]
        return replace(self, columns=columns, shapes=shapes)

    @cached_property
    def table(self) -> Table:
        points = None
        if isinstance(self.shapes, np.ndarray):
            points = np.column_stack([self.shapes, np.full(len(self), np.nan)])[:, :3]
        return Table.of_columns("the layer", self.columns, points=points, crs=self.crs)

    def flat(self) -> dict[str, np.ndarray]:
        """The columns, with those of the points: longitude and latitude, or a local grid's x, y."""
        if not isinstance(self.shapes, np.ndarray):
            return dict(self.columns)
        placed = transform(self.shapes, self.crs, WGS84).T
        axes = dict(zip(("longitude", "latitude") if self.crs else ("x", "y"), placed))
        return {
            **self.columns,
            **axes,
            **({"z": self.shapes[:, 2]} if self.schema.geometry == "PointZ" else {}),
        }

    def to_pandas(self) -> Any:
        """A DataFrame, with the points' longitude and latitude."""
        return optional("pandas").DataFrame(self.flat())

    def to_xarray(self) -> Any:
        """A Dataset along the dimension `row`."""
        return optional("xarray").Dataset({name: ("row", c) for name, c in self.flat().items()})

    def plot(self, field: str = "") -> Figure:
        """A map coloured by a field; or, without points, the fields against depth."""
        from ...figures.results import columns_figure, points_figure

        numbers = {
            n: c for n, c in self.columns.items() if c.dtype.kind == "f" and np.isfinite(c).any()
        }
        if field and field not in numbers:
            raise FirnlineError(
                "There is no '{}' to plot. Choose from: {}.", [field, ", ".join(numbers)]
            )
        if self.shapes is None or self.schema is schemas.VELOCITY_MODEL:
            return columns_figure(numbers, field)
        field = field or next((name for name in (*_SHOWN, *numbers) if name in numbers), "")
        return points_figure(self.shapes, numbers.get(field), field)

    def save(self, path: Path | str) -> None:
        """As CSV, which Firnline and QGIS both read."""
        if Path(path).suffix.lower() != ".csv":
            raise FirnlineError(
                "{}: layers are saved as .csv. For others, use to_pandas().", [path]
            )
        flat = self.flat()
        cells = [
            [inert(c) if isinstance(c, str) else "" if c != c else c for c in column.tolist()]
            for column in flat.values()
        ]
        # Among bare cells, #1 could pass for a comment, and ",1," for two ditto marks around 1.
        names = {cell for column in cells[:2] for cell in column if isinstance(cell, str)}
        has_mark = any(is_comment(name) or name.startswith(",") for name in names)
        with (
            whole_or_not(Path(path)) as partial,
            partial.open("w", encoding="utf-8", newline="") as file,
        ):
            writer = csv.writer(file, quoting=csv.QUOTE_ALL if has_mark else csv.QUOTE_MINIMAL)
            writer.writerow(map(inert, flat))
            writer.writerows(zip(*cells))


@dataclass(frozen=True, repr=False, eq=False)
class Maps:
    """An image for each horizon, as in `maps["bed"]`. Row 0 is in the north; NaN is empty."""

    grid: Grid
    crs: str
    images: Mapping[str, np.ndarray]
    quantity: str
    unit: str = "m"

    def __getitem__(self, horizon: str) -> np.ndarray:
        return self.images[horizon]

    def __iter__(self) -> Iterator[str]:
        return iter(self.images)

    def __repr__(self) -> str:
        cells = f"{self.grid.columns} × {self.grid.rows} cells of {self.grid.cell:g}"
        place = self.crs[:20] or "a local grid"
        return f"<Maps of {self.quantity} on {cells} in {place}: {', '.join(self)}>"

    @property
    def raster(self) -> GridRaster:
        return GridRaster(self.quantity, self.crs, "", 1, self.quantity, self.grid, self.images)

    def to_xarray(self) -> Any:
        """A Dataset on `y` and `x`, with a variable for each horizon."""
        centres = self.grid.centres()
        axes = {"y": centres[:: self.grid.columns, 1], "x": centres[: self.grid.columns, 0]}
        images = {name: (("y", "x"), image) for name, image in self.images.items()}
        return optional("xarray").Dataset(
            images, axes, {"crs": self.crs, "quantity": self.quantity}
        )

    def to_pandas(self) -> Any:
        """A DataFrame of the cells that have a value."""
        images = {name: image.ravel() for name, image in self.images.items()}
        cells = optional("pandas").DataFrame({**dict(zip("xy", self.grid.centres().T)), **images})
        return cells.dropna(how="all", subset=list(images))

    def plot(self, horizon: str = "") -> Figure:
        """One horizon's map; by default the first."""
        from ...figures.results import image_figure

        horizon = horizon or next(iter(self))
        label = f"{horizon}: {self.quantity}" + f" ({self.unit})" * bool(self.unit)
        map_unit = "m" if metres_per_unit(self.crs) == 1 else "map units"
        return image_figure(self.grid, self[horizon], label, map_unit)

    def contours(self, interval: float | None = None) -> Layer:
        """Lines at this interval, or at a round one. It needs GDAL."""
        lines = [
            (name, *line)
            for name, image in self.images.items()
            for line in contour_lines(self.grid, image, contour_levels(image, interval))
        ]
        names, levels, vertices = zip(*lines) if lines else ((), (), ())
        columns = {"horizon": names, "level_m": levels, "kind": self.quantity}
        return Layer.of(schemas.CONTOURS, columns, vertices, self.crs)

    def save(self, path: Path | str) -> None:
        """As a GeoTIFF with a band for each horizon. It needs GDAL."""
        with whole_or_not(Path(path)) as partial:
            write_raster(partial, self.grid, self.crs, self.images, self.quantity)
