"""Rasters through GDAL: sampling a DEM, writing surfaces, drawing contours."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import cast

import numpy as np
from scipy.ndimage import map_coordinates

from ..geophysics.errors import FirnlineError
from ..geophysics.feedback import checkpoint, warn
from ..geophysics.surfaces.grid import Grid
from ..legacy import forwarder
from .crs import reference, transform
from .drivers import RASTER_DRIVERS
from .gdal_errors import gdal_failure
from .gdal_library import gdal, need_gdal, ogr

NO_DATA = -99999.0
_TILE = 1024
_NO_COAST_M = 100.0  # higher than any ice cliff
_QUANTITY = "FIRNLINE_QUANTITY"


@dataclass(frozen=True)
class Raster:
    """A raster that GDAL can open, read only where it is sampled."""

    source: str
    crs: str
    name: str = ""
    band: int = 1
    quantity: str = ""  # what Firnline wrote into it: "depth", "elevation", …
    # Beyond this range a value is a void, though the file may not declare it.
    possible = (-9000.0, 1e30)

    @contextmanager
    def _opened(self) -> Iterator[gdal.Dataset]:
        need_gdal(f"Reading {self.source}")
        with gdal_failure("{}: cannot be read as a raster ({}). Save it as GeoTIFF.", self.source):
            yield gdal.Open(self.source)

    @classmethod
    def of(cls, path: Path) -> Raster:
        """A file, in the CRS that it states."""
        with cls(str(path), "")._opened() as dataset:
            return cls(str(path), dataset.GetProjection(), path.stem)

    def bands(self) -> dict[str, Raster]:
        """Each band under its description, or the raster's name if it has none."""
        with self._opened() as dataset:
            quantity = dataset.GetRasterBand(1).GetMetadataItem(_QUANTITY) or ""
            numbers = range(1, dataset.RasterCount + 1)
            names = {n: dataset.GetRasterBand(n).GetDescription() for n in numbers}
        names = {n: name or self.name + f" {n}" * (len(names) > 1) for n, name in names.items()}
        return {name: Raster(self.source, self.crs, name, n, quantity) for n, name in names.items()}

    def sample(self, points: np.ndarray, crs: str) -> np.ndarray:
        """Bilinear values at points; NaN off the raster and in cells with no data."""
        x, y = transform(points, crs, self.crs).T
        values = np.full(len(points), np.nan)
        with self._opened() as dataset:
            band = dataset.GetRasterBand(self.band)
            inverse = gdal.InvGeoTransform(dataset.GetGeoTransform())
            size = np.array([dataset.RasterYSize, dataset.RasterXSize])
            cell = (np.reshape(inverse, (2, 3))[::-1] @ [np.ones(len(x)), x, y]).T
            inside = np.flatnonzero(((cell >= 0) & (cell <= size)).all(axis=1))
            voids: set[float] = set()
            # A continental DEM is read only in the tiles that hold points.
            tile = (cell[inside] // _TILE).astype(np.int64) @ np.array([2**31, 1], np.int64)
            order = np.argsort(tile, kind="stable")
            for part in np.split(inside[order], np.flatnonzero(np.diff(tile[order])) + 1):
                checkpoint()
                if len(part):
                    values[part] = self._bilinear(band, cell[part] - 0.5, size, voids)
        if voids:
            warn("{}: cells of {:g} were taken as voids.", [Path(self.source).name, min(voids)])
        return values

    def _is_void(self, values: np.ndarray, valid: np.ndarray) -> np.ndarray:
        return (values < self.possible[0]) | (values > self.possible[1])

    def _bilinear(
        self, band: gdal.Band, cell: np.ndarray, size: np.ndarray, voids: set[float]
    ) -> np.ndarray:
        low = np.clip(np.floor(cell.min(axis=0)), 0, size - 1).astype(int)
        high = np.minimum(np.floor(cell.max(axis=0)) + 2, size).astype(int)
        window = [int(n) for n in (*low[::-1], *(high - low)[::-1])]
        values = band.ReadAsArray(*window).astype(float)
        values = values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        valid = np.isfinite(values) & (band.GetMaskBand().ReadAsArray(*window) > 0)
        is_void = valid & self._is_void(values, valid)
        voids.update(values[is_void][:1].tolist())
        return _interpolated(values, valid & ~is_void, cell - low)


class Dem(Raster):
    """A raster of the surface's heights, which lie between the Dead Sea and Everest."""

    possible = (-500.0, 9000.0)

    def _is_void(self, values: np.ndarray, valid: np.ndarray) -> np.ndarray:
        """Zeros far below all else are no sea, but the fill around a DEM that was cut."""
        land_m = values[valid & (values != 0)]
        is_fill = len(land_m) and land_m.min() > _NO_COAST_M
        return super()._is_void(values, valid) | ((values == 0) & bool(is_fill))


@dataclass(frozen=True)
class GridRaster(Raster):
    """A raster in memory: images by name, on a grid."""

    grid: Grid | None = None
    images: Mapping[str, np.ndarray] = field(default_factory=dict)

    def bands(self) -> dict[str, Raster]:
        return {name: replace(self, name=name, band=n) for n, name in enumerate(self.images, 1)}

    def sample(self, points: np.ndarray, crs: str) -> np.ndarray:
        grid, image = cast(Grid, self.grid), list(self.images.values())[self.band - 1]
        x, y = transform(points, crs, self.crs).T
        cell = np.column_stack([grid.top - y, x - grid.left]) / grid.cell
        inside = ((cell >= 0) & (cell <= image.shape)).all(axis=1)
        values = np.full(len(points), np.nan)
        values[inside] = _interpolated(image, np.isfinite(image), cell[inside] - 0.5)
        return values


def _interpolated(values: np.ndarray, valid: np.ndarray, cell: np.ndarray) -> np.ndarray:
    layers = np.where(valid, values, 0), valid.astype(float)
    total, weight = (map_coordinates(layer, cell.T, order=1, mode="nearest") for layer in layers)
    return total / np.where(weight >= 0.5, weight, np.nan)


def _in_memory(
    grid: Grid, crs: str, bands: Mapping[str, np.ndarray], quantity: str = ""
) -> gdal.Dataset:
    size = grid.columns, grid.rows, len(bands)
    dataset = gdal.GetDriverByName("MEM").Create("", *size, gdal.GDT_Float32)
    dataset.SetGeoTransform((grid.left, grid.cell, 0, grid.top, 0, -grid.cell))
    if crs:
        dataset.SetSpatialRef(reference(crs))
    for number, (name, values) in enumerate(bands.items(), 1):
        band = dataset.GetRasterBand(number)
        band.SetDescription(name)
        band.SetMetadata({_QUANTITY: quantity} if quantity else {})
        band.SetNoDataValue(NO_DATA)
        band.WriteArray(np.where(np.isfinite(values), values, NO_DATA))
    return dataset


def write_raster(
    path: Path, grid: Grid, crs: str, bands: Mapping[str, np.ndarray], quantity: str = ""
) -> None:
    """One named band for each entry."""
    driver = RASTER_DRIVERS.get(path.suffix.lower())
    if driver is None:
        raise FirnlineError(
            "{}: surfaces are saved as {}. Use .tif.", [path.name, ", ".join(RASTER_DRIVERS)]
        )
    need_gdal(f"Writing {path.name}", driver)
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "BIGTIFF=IF_SAFER"] if driver == "GTiff" else []
    with gdal_failure("{}: cannot be written ({}). Check the free space, or use .tif.", path.name):
        source = _in_memory(grid, crs, bands, quantity)
        gdal.GetDriverByName(driver).CreateCopy(str(path), source, options=options).FlushCache()


def write_band_view(path: Path, raster: Path, band: int) -> None:
    """A VRT beside the raster that shows one of its bands as a raster of its own."""
    with gdal_failure("{}: cannot be written ({}). Check the free space.", path.name):
        gdal.Translate(str(path), str(raster), format="VRT", bandList=[band]).FlushCache()


def _vector_store() -> ogr.DataSource:
    return (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")


def contour_lines(
    grid: Grid, values: np.ndarray, levels: np.ndarray
) -> list[tuple[float, np.ndarray]]:
    """Each line's level and vertices."""
    if not len(levels):
        return []
    need_gdal("Drawing contours")
    with gdal_failure("Contours could not be drawn ({}). Try another {CONTOUR_INTERVAL}."):
        raster = _in_memory(grid, "", {"": values})
        store = _vector_store()
        layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        band, fixed = raster.GetRasterBand(1), list(map(float, levels))
        gdal.ContourGenerate(band, 0, 0, fixed, 1, NO_DATA, layer, -1, 0)
        return [(f["level"], np.array(f.GetGeometryRef().GetPoints())[:, :2]) for f in layer]


__getattr__ = forwarder(__name__)
