"""MATLAB files: version 5 through scipy, and version 7.3, which is HDF5, through GDAL."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from scipy.io import loadmat

from ..geophysics.errors import FirnlineError
from .gdal_errors import gdal_failure
from .gdal_library import gdal, need_gdal
from .radar.variables import attributes_of, hdf5_root

MAX_VALUES = 2**30  # in one variable, which MATLAB files only give whole
_DAMAGED = "is not a readable MATLAB 7.3 file ({}). Save it again with -v7."


def _plain(value: Any) -> Any:
    """Structs as dicts, cells as lists and text as str; numeric arrays stay as they are."""
    if not isinstance(value, np.ndarray):
        return None
    if value.dtype.names:
        structs = [{key: _plain(item[key]) for key in value.dtype.names} for item in value.ravel()]
        return structs[0] if len(structs) == 1 else structs
    if value.dtype == object:
        return [_plain(item) for item in value.ravel()]
    return "".join(value.ravel()).strip() if value.dtype.kind == "U" else value


def _hdf5_group(group: gdal.Group, wanted: tuple[str, ...] | None = None) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name in group.GetMDArrayNames() or []:
        array = group.OpenMDArray(name) if wanted is None or name in wanted else None
        if array is None:
            continue
        attributes = attributes_of(array)
        if array.GetTotalElementsCount() > MAX_VALUES:
            raise FirnlineError(
                "its variable {} has over {} values. Split the line.", [name, MAX_VALUES]
            )
        values = np.empty((0, 0)) if attributes.get("MATLAB_empty") else array.ReadAsArray().T
        is_text = attributes.get("MATLAB_class") == "char"
        found[name] = "".join(map(chr, values.ravel().astype(int))) if is_text else values
    for name in set(group.GetGroupNames() or []) & set(wanted or []):
        found[name] = _hdf5_group(group.OpenGroup(name))
    return found


def _is_hdf5(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(10) == b"MATLAB 7.3"


def has_cells(path: Path) -> bool:
    """Whether the file is of version 7.3, and holds cells or arrays of structs."""
    if not _is_hdf5(path):
        return False
    with gdal_failure(_DAMAGED):
        return "#refs#" in (hdf5_root(path).GetGroupNames() or [])


def read_variables(path: Path, names: tuple[str, ...]) -> dict[str, Any]:
    """Those of the named variables that the file has. Cells of version 7.3 cannot be read."""
    if _is_hdf5(path):
        need_gdal("MATLAB's version 7.3", "HDF5")
        with gdal_failure(_DAMAGED):
            return _hdf5_group(hdf5_root(path), names)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            content = loadmat(str(path), variable_names=list(names))
    except Exception as error:  # scipy raises many kinds on a damaged file
        raise FirnlineError(
            "is not a readable MATLAB file ({}). Save it again.", [error]
        ) from error
    return {name: _plain(content[name]) for name in names if name in content}


def numbers(variables: Any, name: str) -> np.ndarray:
    """A numeric variable, or a field of a struct, as floats; empty if there is none."""
    value = variables.get(name) if isinstance(variables, Mapping) else None
    if not isinstance(value, np.ndarray) or value.dtype.kind not in "biuf":
        return np.empty((0, 0))
    with np.errstate(invalid="ignore"):
        return np.where(np.isfinite(value), value, np.nan).astype(float)


def per_trace(variables: Any, name: str, count: int) -> np.ndarray:
    """A variable with one value a trace; NaN throughout if it is absent or of another length."""
    values = numbers(variables, name).ravel()
    return values if len(values) == count else np.full(count, np.nan)
