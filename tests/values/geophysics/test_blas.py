"""Matrix products that go round GSL to numpy's own BLAS."""

import ctypes
import sys

import numpy as np
import pytest
from pytest import approx

from support.libraries import blas_among

WHOLE, REAL, MATRIX = ctypes.c_int, ctypes.c_float, [ctypes.c_void_p, ctypes.c_int]
SGEMM = ctypes.CFUNCTYPE(None, *[WHOLE] * 6, REAL, *MATRIX, *MATRIX, REAL, *MATRIX)
GSL = {"cblas_sgemm": SGEMM(lambda *_: None)}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="GSL hides BLAS only on Linux")


@on_linux
def test_blas_reads_a_matrix_by_its_strides():
    def read_as(left):
        """CBLAS's code for plain or transposed, and the step; None if numpy is left to do it."""
        calls, right = [], np.ones((left.shape[1], 1000), "f")
        sgemm = SGEMM(lambda *given: calls.append((given[1], given[8])))
        blas_among({"cblas_sgemm": sgemm}, GSL).matrix_product(left, right)
        return calls[0] if calls else None

    matrix = np.zeros((6, 10), "f")
    views = matrix, matrix[:, :4], matrix.T, matrix[::2]
    assert list(map(read_as, views)) == [(111, 10), (111, 10), (112, 10), (111, 20)]
    assert not any(map(read_as, (matrix[:, ::2], matrix[::-1], matrix.astype(float))))


@on_linux
def test_the_product_that_goes_round_gsl_is_numpys(monkeypatch):
    core = next(own for name, own in sys.modules.items() if name.endswith("._multiarray_umath"))
    if not hasattr(ctypes.CDLL(core.__file__), "cblas_sgemm"):
        pytest.skip("this numpy does not show its BLAS")
    left, right = np.random.default_rng(0).random((2, 40, 50), "f")
    expected = left[:30] @ right.T
    with monkeypatch.context() as patch:
        patch.delattr(np, "matmul")  # which would be GSL's
        found = blas_among(loaded_first=GSL).matrix_product(left[:30], right.T)
    assert found == approx(expected, rel=1e-5)
