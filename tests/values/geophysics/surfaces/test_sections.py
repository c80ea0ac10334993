"""Points projected onto a section."""

import numpy as np
from pytest import approx

from firnline.geophysics.surfaces import sections
from firnline.geophysics.surfaces.sections import Section, project_along_strike


def test_a_bed_with_holes_has_a_deepest_point():
    found = Section("", None, None, None, {"bed": np.r_[np.nan, 5, 3, 4]}, {}, None)
    assert found.deepest() == 2


def test_a_point_reaches_the_second_leg_of_a_bent_section():
    path_m = np.array([[0.0, 0], [100, 0], [100, 100], [200, 100]])
    found = project_along_strike(path_m, np.array([[110.0, 40]]), np.ones(1), np.zeros((1, 2)), 30)
    assert (found.distance_m, found.offset_m) == (approx([140]), approx([10]))


def test_points_reach_a_section_along_their_strike_or_straight_if_near():
    path_m = np.array([[0.0, 0], [1000, 0]])
    points_m = np.array([[300.0, 100], [600, 40], [600, 60], [800, 200], [300, 400]])
    downhill = np.array([[0.1, 0.1], [0, 0.5], [0, 0.5], [0, 0], [0.1, 0.1]])
    found = sections.project_along_strike(path_m, points_m, np.full(5, 50.0), downhill, 300)
    assert (found.rows.tolist(), found.distance_m) == ([0, 1, 3], approx([400, 600, 800]))
    assert (found.offset_m, found.elevation_m) == (approx([100, 40, 200]), approx([50, 70, 50]))
    assert found.dip_deg == approx([5.7106, 0, 0], abs=1e-3)
    points_m = np.array([[20.0, 0], [0, 0], [30, 5], [10, 0]])
    assert sections.down_the_valley(points_m, points_m[:, 0]).tolist() == [2, 0, 3, 1]


def test_a_thin_end_of_the_bed_meets_the_surface_and_a_thick_one_does_not():
    bed_m = np.r_[np.nan, np.nan, -5, -60, -100, -80, np.nan]
    found = sections.meeting_the_surface(bed_m, np.zeros(7))
    assert found == approx([np.nan, 0, -5, -60, -100, -80, np.nan], nan_ok=True)
