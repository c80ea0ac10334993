"""From soundings to a surface: its reach, its margin and its far field."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import cdist

from firnline.geophysics.surfaces import mapping
from firnline.geophysics.surfaces.far_field import FarField
from firnline.geophysics.surfaces.guide import Guide
from firnline.geophysics.surfaces.kriging import krige, sd_of_sum
from firnline.geophysics.surfaces.mapping import closed_margin
from firnline.geophysics.surfaces.soundings import Soundings
from firnline.workflows.steps.map_area import map_area
from support.local_maps import (
    EVERYWHERE,
    FINE_GRID,
    HILLS,
    RANDOM_M,
    RING,
    SCATTERED_M,
    without_the_fit,
)


def test_one_dip_makes_a_map_of_a_profile():
    line = Soundings.of_values(SCATTERED_M[:20] * [1, 0], HILLS[:20])
    dip = Soundings.of_gradients(np.zeros((1, 2)), np.zeros((1, 2)), 0.1)
    assert [mapping.is_profile(own) for own in (line, Soundings.joined(line, dip))] == [True, False]


@pytest.mark.parametrize(("sd_m", "is_open"), [(0, True), (15, False)])
def test_a_doubtful_sounding_does_not_open_a_margin(sd_m, is_open):
    ring = np.array([[0.0, 0], [1000, 0], [1000, 1000], [0, 1000], [0, 0]])
    data = Soundings.of_values(np.array([[70.0, 500], [500, 500]]), np.r_[100.0, 100], sd_m)
    assert (mapping.closed_margin([ring], data, 10)[1] < 1) == is_open


@without_the_fit()
def test_near_and_far_estimates_are_joined_by_their_variances():
    data = Soundings.of_values(RANDOM_M, 3 + 5 * np.sin(RANDOM_M[:, 0] / 150), 0, 3)
    far = FarField.of(data, Guide.none(FINE_GRID, EVERYWHERE), 100)
    found = mapping.map_surface(
        data, mapping.MapArea(FINE_GRID, 1, np.ones((20, 20))), far_field=far
    )
    near, (far_m, far_sd) = (
        krige(data, found.model, FINE_GRID.centres()),
        far.at(FINE_GRID.centres()),
    )
    # Kriging counts for less beyond a thickness from the soundings. Their shared 3 m stay apart.
    variance = near.sd**2 - 3**2
    away = found.distance_m.ravel() / data.value.mean()
    weights = np.array([variance * (1 + away**2), far_sd**2]) ** -1.5
    kept, share = weights / weights.sum(axis=0)
    assert kept[near.value < -1].max() > 0.005 and np.ptp(np.sign(variance - far_sd**2)) == 2
    assert found.value.ravel() == approx(kept * near.value.clip(0) + share * far_m, rel=1e-4)
    own = kept * np.minimum(variance, far_sd**2) + share * far_sd**2
    apart = kept * share * (near.value - far_m) ** 2
    assert found.sd.ravel() ** 2 == approx(own + apart + 3**2, rel=1e-4)


@without_the_fit()
def test_cells_far_from_lines_and_from_a_profile_are_left_out():
    x_m, y_m = np.mgrid[:1001:10.0, :201:100.0].reshape(2, -1)
    lines = Soundings.of_values(np.column_stack([x_m, y_m]), 50 + 0 * x_m, 0, 2)
    area = map_area(lines.points_m, "", 20, [np.r_[0, -300], np.r_[1000, 500]])
    away_m = cdist(area.centres_m(), lines.points_m).min(axis=1)
    found = mapping.map_surface(lines, area)
    assert found.reach_m == approx(3 * 45, abs=6) and not found.is_profile
    assert found.far.ravel().tolist() == (away_m > found.reach_m).tolist()
    assert found.distance_m.ravel() == approx(away_m, abs=1e-3)
    cells = np.isfinite(found.coarse.value).ravel()
    area_m2 = area.for_volume.cell_area_m2.ravel()[cells].astype(float)
    own_m3 = sd_of_sum(found.data, found.model, area.for_volume.centres_m()[cells], area_m2)
    assert found.volume_sd_m3 == approx(np.hypot(own_m3, 2 * area_m2.sum()), rel=1e-3)
    assert not mapping.map_surface(lines, replace(area, for_volume=None), 0).far.any()
    for cell_m, reach_m in ((20, 30), (10, 20)):
        area = map_area(lines.points_m, "", cell_m)
        found = mapping.map_surface(lines.take(y_m == 100), area)
        assert found.reach_m == approx(reach_m) and np.isnan(found.volume_sd_m3)


def test_a_margin_is_open_where_thick_ice_is_sounded_beside_it():
    thickness = Soundings.of_values(np.array([[500.0, 200], [30, 200]]), np.r_[150.0, 90])
    points_m, share = closed_margin([RING], thickness, 5)
    gap_m = 2 * np.sqrt(180**2 - 30**2)
    assert share == approx(1 - gap_m / 2800, abs=0.003)
    assert np.linalg.norm(points_m - [30, 200], axis=1).min() > 180
