"""The choice between a doubtful bed and no ice."""

from dataclasses import replace

import numpy as np
import pytest

from firnline.geophysics.tracking.bed_model import BedRoute
from support.power_images import image_of


@pytest.mark.parametrize(("bare_share", "is_bare"), [(0.3, True), (0.2, False)])
def test_no_ice_is_the_bet_where_it_is_five_times_likelier_than_a_doubtful_bed(bare_share, is_bare):
    image = image_of(np.zeros((2, 50)))
    sure = replace(BedRoute(image, np.r_[30, 30], {}, 0.05, bare_share, 0, []), on_multiple=0)
    route = replace(sure, signs={"posterior": np.r_[-99.0, 99]})
    assert route.settled()[0].tolist() == [0 if is_bare else 30, 30]


@pytest.mark.parametrize(("row", "middle"), [(30, 30), (8, 0)], ids=["thick", "thin"])
def test_between_two_stretches_of_bed_the_ice_runs_out_only_if_it_is_thin(row, middle):
    signs = {"posterior": np.r_[99.0, -99, 99]}
    route = BedRoute(image_of(np.zeros((3, 50))), np.full(3, row), signs, 0.05, 0.3, 0, [])
    assert route.settled()[0].tolist() == [row, middle, row]
