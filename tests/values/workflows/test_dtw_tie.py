"""What is said of logs that cannot be tied."""

import numpy as np

import firnline as f
from support.complaints import refused
from support.wiggles import log


def test_a_tie_of_unrelated_logs_is_warned_of():
    depth_m = np.arange(0, 12, 0.1)
    first, second = (
        {"depth_m": depth_m, "conductivity_us_m": 20 + log(depth_m + own).values} for own in (0, 99)
    )
    found = f.dtw_tie(first, second, surrogates=9, max_shift_m=1)
    assert "no better than chance" in found.report.warnings[0]
    assert found["confidence"].max() <= 0.1


def test_logs_that_no_shift_brings_together_are_refused():
    first = {"depth_m": np.arange(200.0), "conductivity_us_m": 20 + np.sin(np.arange(200) ** 2)}
    with refused("do not overlap"):
        f.dtw_tie(first, {**first, "depth_m": 900 + first["depth_m"]}, max_shift_m=5)


def test_tie_points_named_after_their_cores_are_in_metres():
    depth_m = np.arange(0, 12, 0.1)
    own = {"depth_m": depth_m, "conductivity_us_m": 20 + log(depth_m).values}
    found = f.dtw_tie(own, own, tie_points={"b_m": [3, 9], "dome_c_m": [3.5, 9]}, surrogates=0)
    assert np.allclose(found["tied_depth_m"][[30, 90]], [3.5, 9])
