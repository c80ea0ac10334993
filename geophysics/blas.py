"""Keep OpenBLAS from starting threads within ours, where they would only spin for the cores."""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from itertools import product
from threading import Lock
from typing import Any

_lock = Lock()
_held: list[int] = []  # for each holder, the number of threads that it found


@lru_cache(maxsize=1)
def _controls() -> tuple[Any, Any] | None:
    """The getter and setter of numpy's OpenBLAS; None if they are out of reach."""
    for package, prefix, suffix in product(("_core", "core"), ("", "scipy_"), ("", "64_")):
        with suppress(KeyError, OSError, AttributeError):
            library = ctypes.CDLL(sys.modules[f"numpy.{package}._multiarray_umath"].__file__)
            name = f"{prefix}openblas_{{}}_num_threads{suffix}"
            return getattr(library, name.format("get")), getattr(library, name.format("set"))
    return None


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The setting is the whole process's, so the last holder to leave puts it back."""
    get_count, set_count = _controls() or (int, int)
    with _lock:
        _held.append(get_count())
        set_count(1)
    try:
        yield
    finally:
        with _lock:
            set_count(_held.pop())
