"""Places as they are given and told."""

import numpy as np
import pytest

import firnline
from firnline.workflows.core.places import as_place
from firnline.workflows.steps import understood


def test_places():
    assert understood.place_text(np.r_[-39.0], np.r_[72.5]) == "72.5000° N 39.0000° W"
    assert understood.place_text(np.r_[9.0], np.r_[-0.5]) == "0.5000° S 9.0000° E"
    assert as_place((200, -80)) == (200, -80, "EPSG:4326")
    with pytest.raises(firnline.FirnlineError, match="no place on Earth"):
        as_place((70, 120))
