"""Where an echo is sought on a shot record, and what is told of its picks."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.seismic import flags
from firnline.geophysics.seismic.picking import Arrivals
from firnline.geophysics.seismic.shot import Shot
from firnline.workflows.steps import shot_records


def test_a_rough_depth_and_a_window_leave_what_both_allow():
    window, offset_m = shot_records.window_ms, np.r_[200, np.nan, 400]
    early_ms, late_ms = np.hypot([340, 460], 300) / 4 + [0, 20]
    assert window((0, np.inf), 200, offset_m, 4000) == approx((early_ms, late_ms))
    assert window((120, 140), 200, offset_m, 4000) == (120, 140)
    assert window((0, np.inf), 200, np.nan * offset_m, 4000) is None
    assert window((50, np.inf), None, offset_m, 4000) == (50, np.inf)
    assert window((0, 90), None, offset_m, 4000) == (0, 90)
    with pytest.raises(f.FirnlineError, match="after 200 ms and before 157"):
        window((200, np.inf), 200, offset_m, 4000)


@pytest.mark.parametrize(
    ("flag", "echo_ms", "sought", "text"),
    [
        (flags.SMEARED, 99, True, "no sharp start"),
        (flags.DOUBTFUL_ECHO, 99, True, "at 99 ms may be another wave"),
        ("", np.nan, True, "No reflection was found up to 300 ms"),
        ("", np.nan, False, ""),
        ("", 99, True, ""),
    ],
)
def test_each_doubt_about_a_record_is_told(flag, echo_ms, sought, text, heard):
    picks = Arrivals(np.ones(2), np.r_[echo_ms, np.nan], np.ones(2), 1, flag=flag)
    shot_records.tell_of_picks(Shot("", None, np.r_[0, 300], [], None, None), picks, True, sought)
    assert text in heard.warnings and bool(heard.warnings) == bool(text)
