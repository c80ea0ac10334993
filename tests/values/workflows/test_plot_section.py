"""What a section's figure holds."""

from unittest import mock

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.figures.safe_figure import SafeFigure
from support import small
from support.complaints import refused
from support.sections import section

LINE = small.located(50.0 * np.arange(60))
LOG = {"depth_m": np.arange(1, 40.0), "ecm": np.arange(1, 40.0) % 7}


def drawn(folder, line=LINE, **given):
    with mock.patch.object(SafeFigure, "savefig", autospec=True) as saved:
        saved.side_effect = lambda _, path, **__: path.touch()
        f.plot_section(line, folder, **given)
    return saved.call_args[0][0].axes


def place(east_m, north_m=0.0):
    return tuple(float(each[0]) for each in small.placed(np.r_[east_m], north_m).values())


@pytest.mark.parametrize(
    ("places", "panels"),
    [
        ({}, "SL"),
        ({"location": place(0)}, "LS"),
        ({"location": place(1500)}, "SLS"),
        ({"location": place(0), "second_log": LOG, "second_location": place(2950)}, "LSL"),
        ({"location": place(0), "second_log": LOG, "second_location": place(0, 9000)}, "LS"),
    ],
)
def test_each_log_stands_at_its_cores_place(tmp_path, places, panels):
    axes = drawn(tmp_path, log=LOG, **places)
    assert "".join("S" if each.images else "L" for each in axes) == panels


def test_the_window_is_in_the_unit_of_the_axis_and_cuts_the_log(tmp_path):
    picture, log = drawn(tmp_path, log=LOG, axis="depth", top=20, bottom=5)
    assert picture.get_ylim() == approx((20, 5))
    assert log.lines[0].get_ydata()[[0, -1]] == approx([5, 20], abs=1.01)
    with refused("outside `top` and `bottom`"):
        f.plot_section(LINE, ".", top=9000)


def test_gain_brings_out_what_has_faded(tmp_path):
    line = section(count=20, samples=600, noise=1)
    line = line.after(
        "test", "", amplitude=line.amplitude.map(lambda a: a * np.geomspace(1, 1e-4, 600))
    )
    for gain_percent, share in ((0, 5e-4), (100, 1)):
        image = drawn(tmp_path, line, gain_percent=gain_percent)[0].images[0].get_array()
        assert np.log10(image[-200:].std() / image[:200].std()) == approx(np.log10(share), abs=0.3)


def test_a_dated_layer_is_named_with_its_age(tmp_path):
    picks = {"horizon": ["ash", "dust", "bed"], "trace": 3, "twtt_ns": [50.0, 80, 120]}
    picks |= {"age_a": [120.2, 300, np.nan], "age_sd_a": [3.1, np.nan, np.nan]}
    (axes,) = drawn(tmp_path, picks=picks)
    named = {text.get_text() for text in axes.get_legend().texts}
    assert named == {"ash, 120 ± 3 a", "dust, 300 a", "bed"}
