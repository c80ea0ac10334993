"""OpenBLAS as numpy means to use it: its own products, and no threads within ours."""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import product
from threading import Lock
from typing import Any

import numpy as np

_lock = Lock()
_held: list[int] = []  # for each holder, the number of threads that it found


_ROW_MAJOR, _AS_IT_IS = 101, 111  # CBLAS's own codes


def _numpys(*names: str) -> Any:
    """The first of these functions that numpy's own libraries have; None if it is out of reach."""
    for package, name in product(("_core", "core"), names):
        with suppress(KeyError, OSError, AttributeError):
            module = sys.modules[f"numpy.{package}._multiarray_umath"]
            return getattr(ctypes.CDLL(module.__file__), name)
    return None


@lru_cache(maxsize=1)
def _controls() -> tuple[Any, Any]:
    """The getter and setter of the number of threads."""
    names = [f"{a}openblas_{{}}_num_threads{b}" for a, b in product(("", "scipy_"), ("", "64_"))]
    get_count, set_count = (_numpys(*(n.format(own) for n in names)) for own in ("get", "set"))
    return get_count or int, set_count or int


@lru_cache(maxsize=1)
def _hidden_sgemm() -> Any:
    """On Linux, QGIS loads GSL first, and numpy then calls its plain loops in place of OpenBLAS."""
    own = _numpys("cblas_sgemm") if sys.platform == "linux" else None
    if not own or bytes(own) == bytes(getattr(ctypes.CDLL(None), "cblas_sgemm", own)):
        return None
    whole, real, matrix = ctypes.c_int, ctypes.c_float, [ctypes.c_void_p, ctypes.c_int]
    own.argtypes, own.restype = [*[whole] * 6, real, *matrix * 2, real, *matrix], None
    return own


def _is_in_rows(matrix: np.ndarray) -> bool:
    is_plain = matrix.dtype == np.float32 and matrix.flags.aligned and matrix.size > 0
    return is_plain and matrix.strides[1] == 4 and matrix.strides[0] >= 4 * matrix.shape[1]


def multiplied(left: np.ndarray, right: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """`left @ right` for two matrices, ten times sooner within QGIS if they are float32 rows."""
    (rows, inner), columns, sgemm = left.shape, right.shape[1], _hidden_sgemm()
    out = np.empty((rows, columns), np.result_type(left, right)) if out is None else out
    fits = len(right) == inner and out.shape == (rows, columns)
    if not (sgemm and fits and all(map(_is_in_rows, (left, right, out)))):
        return np.matmul(left, right, out=out)
    a, b, c = ((own.ctypes.data, own.strides[0] // 4) for own in (left, right, out))
    sgemm(_ROW_MAJOR, _AS_IT_IS, _AS_IT_IS, rows, columns, inner, 1, *a, *b, 0, *c)
    return out


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The setting is the whole process's, so the last holder to leave puts it back."""
    get_count, set_count = _controls()
    with _lock:
        _held.append(get_count())
        set_count(1)
    try:
        yield
    finally:
        with _lock:
            set_count(_held.pop())
