"""Firnline's `blas` among shared libraries that a test makes up."""

import ctypes
import importlib.util
from types import SimpleNamespace

from firnline.geophysics import blas


def blas_among(numpys=None, loaded_first=()):
    """A fresh copy of the module, since it looks for each function only once.

    `numpys` are the functions of numpy's library by name, by default the real ones. `loaded_first`
    are those that the process finds before them, as it does GSL's within QGIS.
    """

    def library(path):
        if path is None:
            return SimpleNamespace(**dict(loaded_first))
        return ctypes.CDLL(path) if numpys is None else SimpleNamespace(**numpys)

    spec = importlib.util.spec_from_file_location("blas", blas.__file__)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.ctypes = SimpleNamespace(**{**vars(ctypes), "CDLL": library})
    return module
