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
_ROW_MAJOR, _AS_IT_IS, _TRANSPOSED = 101, 111, 112  # CBLAS's own codes
_WORTH_A_CALL = 10_000  # multiplications: GSL does so many while ctypes prepares one call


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
    get_count, set_count = (_numpys(*(n.format(verb) for n in names)) for verb in ("get", "set"))
    return get_count or int, set_count or int


@lru_cache(maxsize=1)
def _hidden_sgemm() -> Any:
    """On Linux, QGIS loads GSL first, and numpy then calls its plain loops in place of OpenBLAS.

    That is settled as numpy loads, often before this plugin does, so each call must go round it.
    """
    sgemm = _numpys("cblas_sgemm") if sys.platform == "linux" else None
    if not sgemm or bytes(sgemm) == bytes(getattr(ctypes.CDLL(None), "cblas_sgemm", sgemm)):
        return None
    whole, real, matrix = ctypes.c_int, ctypes.c_float, [ctypes.c_void_p, ctypes.c_int]
    sgemm.argtypes, sgemm.restype = [*[whole] * 6, real, *matrix * 2, real, *matrix], None
    return sgemm


def _layout(matrix: np.ndarray) -> tuple[int, int] | None:
    """How CBLAS is to read it, and the step between its rows or columns; None if it cannot."""
    if matrix.dtype != np.float32 or not matrix.flags.aligned or not matrix.size:
        return None
    (down, along), (rows, columns) = matrix.strides, matrix.shape
    if along == 4 and down >= 4 * columns:
        return _AS_IT_IS, down // 4
    return (_TRANSPOSED, along // 4) if down == 4 and along >= 4 * rows else None


def matrix_product(
    left: np.ndarray, right: np.ndarray, out: np.ndarray | None = None
) -> np.ndarray:
    """`left @ right` for two matrices, ten times sooner within QGIS if they are float32."""
    (rows, inner), columns, sgemm = left.shape, right.shape[1], _hidden_sgemm()
    if not sgemm or rows * inner * columns < _WORTH_A_CALL:
        return np.matmul(left, right, out=out)
    out = np.empty((rows, columns), np.result_type(left, right)) if out is None else out
    a, b, c = map(_layout, (left, right, out))
    fits = len(right) == inner and out.shape == (rows, columns)
    if not (fits and a and b and c and c[0] == _AS_IT_IS):
        return np.matmul(left, right, out=out)
    factors = left.ctypes.data, a[1], right.ctypes.data, b[1]
    sgemm(_ROW_MAJOR, a[0], b[0], rows, columns, inner, 1, *factors, 0, out.ctypes.data, c[1])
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
