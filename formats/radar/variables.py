"""The arrays and attributes of netCDF and HDF5 files, through GDAL."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.radargram import Traces
from ..cells.numbers import without_missing_codes
from ..files import reading
from ..gdal_errors import gdal_failure
from ..gdal_library import gdal, need_gdal
from ..records import sample_count

DAMAGED = "is not a readable radargram ({}). Copy or download it again."
_MOST_PACKED = 1e3  # samples for each byte of a file


def hdf5_file(path: Path) -> gdal.Dataset:
    need_gdal("HDF5", "HDF5")
    return gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER, allowed_drivers=["HDF5"])


def hdf5_root(path: Path) -> gdal.Group:
    return hdf5_file(path).GetRootGroup()


def attributes_of(owner: gdal.Group | gdal.MDArray) -> dict[str, Any]:
    return {attribute.GetName(): attribute.Read() for attribute in owner.GetAttributes()}


def values_of(array: gdal.MDArray, **part: list[int]) -> np.ndarray:
    """With NaN where there is none. Of complex numbers, the magnitude."""
    values = array.ReadAsArray(**part)
    values = np.abs(values) if np.iscomplexobj(values) else values.astype(float)
    blank = array.GetNoDataValueAsDouble() or np.nan  # GDAL gives zero for none
    values = np.where(values == blank, np.nan, values)
    return values * (array.GetScale() or 1) + (array.GetOffset() or 0)


def variable(root: gdal.Group, names: str) -> tuple[np.ndarray, str]:
    """The values and the unit of the first of these that the file has."""
    spelt = {name.lower(): name for name in root.GetMDArrayNames()}
    for name in filter(spelt.__contains__, names.split()):
        array = root.OpenMDArray(spelt[name])
        if array.GetDimensionCount() == 1 and array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC:
            return without_missing_codes(values_of(array)), array.GetUnit()
    return np.empty(0), ""


def traces_of(
    path: Path, opened: Callable[[Path], gdal.Group], array: gdal.MDArray, along: int
) -> Traces:
    """`along` is the axis of the traces. The file is opened anew for each block."""
    name, shape = array.GetFullName(), [axis.GetSize() for axis in array.GetDimensions()]
    if len(shape) != 2 or np.prod(shape, dtype=float) > _MOST_PACKED * path.stat().st_size:
        raise FirnlineError(DAMAGED, ["it claims more traces than it holds"])

    def read(start: int, stop: int) -> np.ndarray:
        first, size = [0, 0], list(shape)
        first[along], size[along] = int(start), int(stop - start)
        with reading(path), gdal_failure(DAMAGED):
            source = opened(path).OpenMDArrayFromFullname(name)
            block = values_of(source, array_start_idx=first, count=size)
        return block.T if along else block

    return Traces((shape[along], sample_count(shape[1 - along])), read)
