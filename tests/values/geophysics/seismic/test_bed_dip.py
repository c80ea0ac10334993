"""Bed points and their errors, against plain geometry."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic import bed_dip
from firnline.geophysics.seismic.medium import Medium
from support.blows import SQUARE_M
from support.seismic import bed_normal, reflected

ICE = Medium(3750)


def over_a_level_bed(geophones_m=SQUARE_M, **more):
    time_s = np.linalg.norm(geophones_m - [0, 0, -600], axis=1) / 3750
    return bed_dip.Sounding(np.zeros(3), geophones_m, time_s, 1e-7 + 0 * time_s, **more)


def test_each_error_of_a_sounding_does_what_it_must():
    def errors(shot, medium=ICE):
        (point,) = bed_dip.bed_points(shot, medium)
        assert (point.depth_m, point.distance_m, point.dip_deg) == approx((300, 300, 0), abs=1e-3)
        return point.depth_sd_m, point.local_sd_m, point.distance_sd_m, point.shared_sd_m

    by_velocity = errors(over_a_level_bed(), Medium(3750, 37.5))
    assert by_velocity == approx([3] * 4, rel=0.06)
    by_time = errors(over_a_level_bed(common_sd_s=0.003), Medium(3750, firn_sd_s=0.004))
    assert by_time == approx([9.375] * 3 + [7.5], rel=0.06, abs=1e-6)
    (point,) = bed_dip.bed_points(replace(over_a_level_bed(), time_sd_s=np.full(4, 1e-4)), ICE)
    tilt = 0.375 / 40 * np.sqrt(2)
    assert (np.radians(point.dip_sd_deg), point.position_sd_m) == approx(
        (tilt, 300 * tilt), rel=0.06
    )


def test_depth_counts_from_the_surface_above_a_buried_charge():
    sloping_m = SQUARE_M + np.outer(SQUARE_M[:, 0], [0, 0, 0.1])
    shot = over_a_level_bed(sloping_m, shot_depth_m=10)
    assert shot.surface() == approx([0.1, 0, 0], abs=1e-9)
    (point,) = bed_dip.bed_points(shot, ICE)
    assert (point.depth_m, point.distance_m) == approx((305, 295), abs=0.01)


def test_spare_geophones_show_the_timing_error_and_long_spreads_the_velocity():
    random = np.random.default_rng(0)
    shot = over_a_level_bed(random.uniform(-300, 300, (20, 3)) * [1, 1, 0])
    shots = [replace(shot, time_s=random.normal(shot.time_s, 2e-4)) for _ in range(30)]
    assert bed_dip.timing_scatter_s(shots, ICE) == approx(2e-4, rel=0.1)
    assert bed_dip.timing_scatter_s([over_a_level_bed()] * 11, ICE) is None
    found = [
        bed_dip.moveout_velocity([replace(own, time_sd_s=np.full(20, 2e-4))], Medium(3720))
        for own in shots
    ]
    velocity_m_s, sd_m_s = np.array(found).T
    assert velocity_m_s.mean() == approx(3750, abs=10)
    assert np.median(sd_m_s) == approx(velocity_m_s.std(), rel=0.3)


def test_a_moveout_velocity_is_no_surer_than_its_times_say():
    shot = over_a_level_bed(np.random.default_rng(0).uniform(-300, 300, (20, 3)) * [1, 1, 0])
    fine, coarse = (
        bed_dip.moveout_velocity([replace(shot, time_sd_s=np.full(20, sd_s))], ICE)[1]
        for sd_s in (1e-4, 2e-4)
    )
    assert coarse == approx(2 * fine, rel=0.01)


def test_depth_is_below_sloping_ground_far_from_the_origin():
    shot_m, normal = np.r_[5000.0, 3000, 900], bed_normal(20, 70)
    level_m = np.array([[60.0, 10], [20, 50], [-10, -30], [70, 80]])
    geophones_m = shot_m + np.column_stack([level_m, level_m @ [0.2, -0.1]])
    time_s, point_m = reflected(shot_m, geophones_m, shot_m - [0, 0, 300], normal, 3750)
    (found,) = bed_dip.bed_points(
        bed_dip.Sounding(shot_m, geophones_m, time_s, 1e-4 + 0 * time_s), ICE
    )
    surface_m = 900 + (point_m - shot_m)[:2] @ [0.2, -0.1]
    assert (found.point_m, found.depth_m) == (approx(point_m), approx(surface_m - point_m[2]))


def test_a_poor_geophone_adds_little_to_the_errors():
    geophones_m = np.array([[50.0, 0, 0], [0, 50, 0], [-50, 0, 0], [0, -50, 0], [40, 40, 0]])
    time_s = np.linalg.norm(geophones_m - [0, 0, -600], axis=1) / 3750
    every = bed_dip.Sounding(np.zeros(3), geophones_m, time_s, np.r_[[1e-4] * 4, 1e-2])
    with_it, without = (bed_dip.bed_points(own, ICE)[0] for own in (every, every.only(np.r_[:4])))
    assert with_it.dip_sd_deg == approx(without.dip_sd_deg, rel=0.1)


@pytest.mark.parametrize(("scatter_ms", "flag"), [(0.4, False), (3, True)])
def test_a_little_scatter_along_a_line_is_statics_and_much_is_no_plane(scatter_ms, flag):
    x_m = np.arange(-300, 301, 25.0)
    time_s = np.hypot(x_m, 800) / 3750 + scatter_ms / 1000 * (-1) ** np.arange(25)
    shot = bed_dip.Sounding(np.zeros(3), np.outer(x_m, [1, 0, 0]), time_s, np.full(25, 2e-4))
    (found,) = bed_dip.bed_points(shot, Medium(3750, 0))
    assert ("not plane" in found.flag) == flag and found.depth_m == approx(400, abs=1)
