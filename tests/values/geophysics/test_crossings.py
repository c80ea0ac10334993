"""Where lines cross, and what is no crossing."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.crossings import find_crossings


def legs(*corners, count=101):
    legs = [np.linspace(a, b, count)[:-1] for a, b in zip(corners, corners[1:])]
    return np.pad(np.vstack([*legs, corners[-1]]), ((0, 0), (0, 1)))


def path(*corners, step_m=1.0):
    corners = np.array(corners, float)
    along_m = np.r_[0, np.cumsum(np.linalg.norm(np.diff(corners, axis=0), axis=1))]
    at_m = np.arange(0, along_m[-1] + step_m / 2, step_m)
    return np.column_stack([*(np.interp(at_m, along_m, own) for own in corners.T), 0 * at_m])


def test_a_crossing_is_placed_between_vertices_and_found_once():
    along = legs([0, 0], [100, 0])
    found = find_crossings([along, legs([30.5, -20.25], [30.5, 79.75]), legs([60, 50], [60, -50])])
    assert found.line.tolist() == [[0, 1], [0, 2]]
    assert found.vertex == approx(np.array([[30.5, 20.25], [60, 50]]))


def test_what_is_no_crossing():
    along = legs([0, 0], [100, 0])
    for rise_m, count in ((3.5, 0), (5.5, 1)):  # 4° and 6.3°
        assert len(find_crossings([along, legs([0, -rise_m], [100, rise_m])])) == count
    broken = np.delete(legs([50, -50], [50, 50]), np.s_[30:70], axis=0)
    assert (len(find_crossings([along, broken], 20)), len(find_crossings([along, broken]))) == (
        0,
        1,
    )
    assert len(find_crossings([along, legs([50, 1], [50, 101])])) == 0
    for size_m, count in ((3, 0), (40, 1)):  # a shuffle on the spot, and a loop
        loop = size_m * np.array([[1, 0], [1, 1], [0, 1], [0, -1]])
        line = np.vstack([legs([-100, 0], loop[0])[:-1], legs(*loop, count=size_m + 1)])
        assert len(find_crossings([line])) == count


def test_a_stop_does_not_cross_itself_and_a_line_crosses_up_to_its_end():
    jitter_m = np.random.default_rng(0).uniform(0.1, 1.9, (300, 1)) * [0.01, 0, 0] + [50, 0, 0]
    first_m = np.vstack(
        [np.outer(np.r_[:50], [1.0, 0, 0]), jitter_m[:9], np.outer(np.r_[51:102], [1.0, 0, 0])]
    )
    second_m = np.outer(np.r_[-20:20], [0, 1.0, 0]) + np.r_[100.5, 0.5, 0]
    found = find_crossings([first_m, second_m, np.zeros((1, 3))])
    assert (found.line.tolist(), found.vertex) == ([[0, 1]], approx(np.array([[108.5, 19.5]])))


@pytest.mark.parametrize(
    ("loop_m", "step_m", "count"), [(24, 0.5, 0), (32, 1, 0), (36, 0.5, 1), (80, 5, 0), (160, 5, 1)]
)
def test_a_line_crosses_itself_only_after_a_real_loop(loop_m, step_m, count):
    side = loop_m / 4
    corners = [-50, 0.1], [side, 0.1], [side, side], [0.1, side], [0.1, -50]
    assert len(find_crossings([path(*corners, step_m=step_m)])) == count


@pytest.mark.parametrize(("angle_deg", "count"), [(4, 0), (6, 1), (174, 1), (176, 0)])
def test_lines_that_run_together_do_not_cross(angle_deg, count):
    end = 100.25 * np.r_[np.cos(np.radians(angle_deg)), np.sin(np.radians(angle_deg))]
    found = find_crossings([path([-30.5, 0], [70, 0]), path(-end, end)])
    assert found.vertex == approx(np.array([[30.5, 100.25]])[:count])


def test_a_long_stride_crosses_unless_it_is_a_gap():
    first, second = path([-200, 0], [200, 0]), path([0.5, -200], [0.5, 200])
    first = first[(first[:, 0] < -5) | (first[:, 0] > 45)]
    assert [len(find_crossings([first, second], gap_m)) for gap_m in (30, 60)] == [0, 1]
    assert find_crossings([first, second]).vertex[0] == approx([194 + 6.5 / 52, 200])
