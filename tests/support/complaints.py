"""Checks that a run, in an empty folder, is refused or warned of for its reason."""

import os
from contextlib import contextmanager
from tempfile import TemporaryDirectory

import numpy as np
import pytest

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.feedback import Transcript, listening


@contextmanager
def in_an_empty_folder():
    before = os.getcwd()
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            yield
        finally:
            os.chdir(before)


@contextmanager
def refused(reason):
    """The block raises an error that matches the pattern, and leaves no file behind."""
    with in_an_empty_folder():
        with pytest.raises(FirnlineError, match=reason):
            yield
        assert not os.listdir(), os.listdir()


def assert_warned(text, run, with_cause, without):
    """`run(with_cause)` gives a warning that holds the text, and `run(without)` gives none such."""
    for given, expected in ((with_cause, True), (without, False)):
        with in_an_empty_folder(), listening(said := Transcript()), np.errstate(all="ignore"):
            run(given)
        assert any(text in warning for warning in said.warnings) == expected, said.warnings
