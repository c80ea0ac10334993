"""Each option of picking shot records, and what the report says of them."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.sample.seismograph import write_seg2
from support.complaints import refused
from support.seismic import hammer_record
from support.small import rows_of, warned


def test_shots_are_stacked_placed_counted_and_drawn(tmp_path):
    traces, time_ms, points_m, _ = hammer_record(1)
    at = np.r_[100.0, 200, 30]
    for name in "ab":
        write_seg2(tmp_path / f"{name}.sg2", traces[:, :400], time_ms[1], at, at + points_m)
    (tmp_path / "c.sg2").write_bytes(b"no record")
    found = f.pick_arrivals(tmp_path, reflection=False, plots=tmp_path / "new/plots")
    assert found.shots["shot"].tolist() == ["a+b"] and found.shots.shapes[0] == approx(at)
    assert found.arrivals.shapes == approx(at + points_m)
    assert len(list((tmp_path / "new/plots").iterdir())) == len(list(found.report.figures())) == 1
    assert rows_of(found)[0].startswith(f"a+b|{len(traces)}|{len(traces)}|0|")
    assert any(own.startswith("Not read") for own in found.report.warnings)
    assert not any("No reflection" in own for own in found.report.warnings)
    found = f.pick_arrivals(tmp_path, stack=False)
    assert found.shots["shot"].tolist() == ["a", "b"]
    assert any("up to 100 ms. Set a window" in own for own in found.report.warnings)


def test_a_record_without_an_echo_is_named_and_drawn(tmp_path):
    traces, time_ms, points_m, _ = hammer_record(1, echo=0)
    write_seg2(tmp_path / "a.sg2", traces[:, :500], time_ms[1], np.zeros(3), points_m)
    found = f.pick_arrivals(tmp_path)
    assert warned(found, "No reflection was found") and next(found.report.figures(), None)


@pytest.mark.parametrize(
    ("guide", "is_found"),
    [
        ({"window_from_ms": 300}, True),
        ({"window_from_ms": 500}, False),
        ({"window_to_ms": 300}, False),
        ({"rough_depth_m": 680}, True),
        ({"rough_depth_m": 550}, False),
        ({"rough_depth_m": 950}, False),
    ],
)
def test_an_echo_is_sought_where_the_user_says(tmp_path, guide, is_found):
    traces, time_ms, points_m, echo_ms = hammer_record(1, echo=10)
    write_seg2(tmp_path / "a.sg2", traces, time_ms[1], np.zeros(3), points_m)
    found = f.pick_arrivals(tmp_path, trigger_delay_ms=3, **guide)
    assert (np.abs(found["reflected_ms"] - echo_ms) < 2).any() == is_found
    assert (found["offset_m"], found["delay_ms"]) == (approx(np.abs(points_m[:, 0])), approx(3))


def test_an_empty_folder_is_refused(tmp_path):
    with refused("holds no"):
        f.pick_arrivals(tmp_path)
