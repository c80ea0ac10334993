"""Numerical tools, rays, logs, crossings and progress, against values worked out by hand."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics import constants, feedback, numerics, rays
from firnline.geophysics.crossings import find_crossings
from firnline.geophysics.errors import Cancelled, FirnlineError, check_range, concerning
from firnline.geophysics.geodesy import LocalFrame, path_length_m, to_geocentric
from firnline.geophysics.logs import Log
from firnline.geophysics.parallel import each


def path(*corners, count=101):
    legs = [np.linspace(a, b, count)[:-1] for a, b in zip(corners, corners[1:])]
    return np.pad(np.vstack([*legs, corners[-1]]), ((0, 0), (0, 1)))


def test_constants_agree_with_each_other():
    magnetic_h_m = 4e-7 * np.pi
    light_m_s = (magnetic_h_m * constants.VACUUM_PERMITTIVITY_F_M) ** -0.5
    assert light_m_s == approx((1e6 * constants.LIGHT_M_US), rel=1e-8)
    assert light_m_s == approx((1e9 * constants.LIGHT_M_NS), rel=1e-8)


def test_small_numerical_tools():
    draws = np.r_[np.random.default_rng(0).normal(7, 2, 50_000), np.nan, 1e9]
    assert numerics.robust_sd(draws) == approx(2, rel=0.02)
    x = np.array([0.0, 1, 3, 7])
    assert numerics.running_integral(2 * x + 1, x) == approx(x**2 + x)
    assert numerics.parabola_vertex(*-((np.arange(-1, 2) - 0.3) ** 2)) == approx(0.3)
    assert numerics.parabola_vertex(*-((np.arange(-1, 2) + 2.0) ** 2)) == -0.5
    assert numerics.parabola_vertex(*np.array([2.0, 0, 1])) == 0
    means = numerics.group_means(np.array([0, 0, 0, 2]), np.array([1, np.nan, 4, 5]), 4)
    assert means == approx([2.5, np.nan, 5, np.nan], nan_ok=True)
    assert numerics.runs(np.array([1, 1, 0, 0, 1], bool)).tolist() == [[0, 2], [4, 5]]
    rows = numerics.members(np.array(list("babca")))
    assert [(k, v.tolist()) for k, v in rows.items()] == [("b", [0, 2]), ("a", [1, 4]), ("c", [3])]
    at = np.array([[-0.1, 0, 0.25, 2, 2.1]] * 2)
    found = numerics.sample_rows(np.array([[4.0, 8, 6], [1, 2, 3]]), at)
    assert found == approx(np.array([[0, 4, 5, 6, 0], [0, 1, 1.25, 3, 0]]))


def test_a_ray_obeys_snells_law_and_ignores_layers_that_it_does_not_cross():
    thickness_m, slowness, angle = np.array([10.0, 20, 0]), np.array([2.0, 1, 0.1]), np.radians(50)
    upper = np.arcsin(np.sin(angle) / 2)
    distance_m = np.array([0, 10 * np.tan(upper) + 20 * np.tan(angle)])
    parameter = rays.ray_parameter(thickness_m, slowness, distance_m)
    assert parameter == approx([0, np.sin(angle)], abs=1e-6)
    vertical = rays.vertical_slowness(slowness[:2], parameter)[1]
    assert vertical == approx([2 * np.cos(upper), np.cos(angle)])
    assert rays.layers_above(np.array([0.0, 2, 5]), 9.0) == approx([2, 3, 4])
    assert rays.layers_above(np.array([0.0, 2, 5]), 3.0) == approx([2, 1, 0])


def test_a_log_is_sorted_averaged_and_binned():
    log = Log.tidy(np.array([3, 0.5, 3, np.nan, 1, 4.5]), np.array([1, 2, 5, 9, 4, 8.0]))
    assert (log.depth_m, log.values) == (approx([0.5, 1, 3, 4.5]), approx([2, 4, 3, 8]))
    assert (log.spacing_m, log.at(2.0)) == (1.5, 3.5)
    binned = log.binned(2)
    assert (binned.depth_m, binned.values) == (approx([0.75, 3, 4.5]), approx([3, 3, 8]))
    assert len(Log.tidy(np.arange(2.0), np.ones(2)).values) == 2
    with pytest.raises(FirnlineError, match="fewer than two"):
        Log.tidy(np.ones(3), np.ones(3))


def test_the_ellipsoid_has_its_published_size():
    assert to_geocentric([90, 0], [0, 90]) == approx(
        np.array([[0, 6378137, 0], [0, 0, 6356752.314]]), abs=1e-3
    )
    quadrant_m = path_length_m(to_geocentric(np.zeros(9001), np.linspace(0, 90, 9001)))[-1]
    assert quadrant_m == approx(10_001_965.7, abs=0.2)
    frame, far_m = LocalFrame(10, 70), np.array([[2e5, -1e5]])
    assert frame.project(*frame.unproject(far_m)) == approx(far_m, abs=1e-3)


def test_a_crossing_is_placed_between_vertices_and_found_once():
    along = path([0, 0], [100, 0])
    found = find_crossings([along, path([30.5, -20.25], [30.5, 79.75]), path([60, 50], [60, -50])])
    assert found.line.tolist() == [[0, 1], [0, 2]]
    assert found.vertex == approx(np.array([[30.5, 20.25], [60, 50]]))


def test_what_is_no_crossing():
    along = path([0, 0], [100, 0])
    for rise_m, count in ((3.5, 0), (5.5, 1)):  # 4° and 6.3°
        assert len(find_crossings([along, path([0, -rise_m], [100, rise_m])])) == count
    broken = np.delete(path([50, -50], [50, 50]), np.s_[30:70], axis=0)
    assert (len(find_crossings([along, broken], 20)), len(find_crossings([along, broken]))) == (
        0,
        1,
    )
    assert len(find_crossings([along, path([50, 1], [50, 101])])) == 0
    for size_m, count in ((3, 0), (40, 1)):  # a shuffle on the spot, and a loop
        loop = size_m * np.array([[1, 0], [1, 1], [0, 1], [0, -1]])
        line = np.vstack([path([-100, 0], loop[0])[:-1], path(*loop, count=size_m + 1)])
        assert len(find_crossings([line])) == count


def test_progress_is_shared_out_among_nested_stages():
    class Bar(feedback.Listener):
        def progress(self, fraction):
            shown.append(fraction)

        def cancelled(self):
            return len(shown) > 4

    shown = []
    with feedback.listening(Bar()), feedback.overheard():
        with feedback.stage(0.2, 0.6):
            for _ in feedback.steps("ab"):
                feedback.progress(0.5)
        with pytest.raises(Cancelled):
            list(feedback.attended("ab"))
    assert shown == approx([0.3, 0.4, 0.5, 0.6, 0.6])


def test_remarks_that_differ_in_their_numbers_are_said_once(heard):
    said = {}
    for name, text in (("a", "is 1.5 m off"), ("b", "is -20 m off"), ("c", "is empty")):
        with feedback.held_back() as said[name]:
            feedback.warn(text)
            feedback.note("was read")
    assert not heard.warnings
    feedback.say_in_short(said, "shots")
    assert heard.warnings == "a (and 1 more shots): is 1.5 m off\nc: is empty\n"
    assert heard.notes == "a (and 2 more shots): was read\n"


def test_a_bad_job_is_named_once_and_costs_only_itself(heard):
    def work(name, value):
        with concerning(name), concerning(name):
            check_range("X", value, 0, 1)
        return 2 * value

    assert each(work, {"a": ("a", 1), "b": ("b", 3)}, None, "Lost") == {"a": 2}
    assert heard.warnings.startswith("Lost: b: X is 3, but")
    with pytest.raises(FirnlineError, match="b: X is -1"):
        each(work, {"b": ("b", -1)}, None, "Lost")
