import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import minimize

from firnline.formats.seismic.any_format import read_shots
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.seismic import image_point
from firnline.geophysics.seismic.bed_dip import Sounding, bed_points, reflection_point
from firnline.geophysics.seismic.medium import Medium, direct_wave_velocity, kohnen_density
from firnline.geophysics.seismic.picking import pick_arrivals
from firnline.geophysics.seismic.refraction import (
    Line,
    equivalent_layer_m,
    hidden_layer_m,
    interpret,
)
from firnline.geophysics.seismic.shot import Shot
from support.seismic import FIRNS, bed_normal, diving_s, head_s, leg_s, reflected, reversed_line

ICE = Medium(3720.0)
SPREAD = np.array([(x, y, 0.0) for x in (-60, 0, 60) for y in (-30, 30)])
SHOT, BED = np.array([500.0, 40, 0]), np.array([200.0, 0, -300])


def sounding(time_s, geophones_m=SPREAD, shot_m=SHOT, sd_s=1e-4, **more):
    return Sounding(shot_m, geophones_m, time_s, np.full(len(time_s), sd_s), **more)


@given(
    st.floats(0, 45),
    st.floats(0, 360),
    st.integers(3, 9),
    st.floats(-0.3, 0.3),
    st.floats(0, 25),
    st.integers(0, 999),
)
def test_any_plane_comes_back_from_any_layout(dip_deg, direction_deg, count, slope, buried_m, seed):
    random = np.random.default_rng(seed)
    geophones_m = random.uniform(-80, 80, (count, 3)) * [1, 1, 0.05 * (count > 3)]
    shot_m = random.uniform(-300, 300, 3) * [1, 1, 0]
    for points_m in (geophones_m, shot_m):
        points_m[..., 2] += slope * points_m[..., 0]
    extents_m = np.linalg.svd((geophones_m - geophones_m.mean(axis=0))[:, :2])[1]
    assume(extents_m[1] > 0.2 * extents_m[0])
    normal = bed_normal(dip_deg, direction_deg)
    time_s, point_m = reflected(
        shot_m - [0, 0, buried_m], geophones_m, np.array([0, 0, -700]), normal
    )
    (found,) = bed_points(sounding(time_s, geophones_m, shot_m, shot_depth_m=buried_m), ICE)
    assert found.point_m == approx(point_m, abs=1e-3)
    assert found.dip_deg == approx(dip_deg, abs=1e-3)
    assert found.downhill * np.sin(np.radians(dip_deg)) == approx(normal[:2], abs=1e-5)


def test_stated_errors_have_their_coverage():
    random, hits = np.random.default_rng(0), []
    time_s, point_m = reflected(SHOT, SPREAD, BED, bed_normal(20, 200))
    for _ in range(150):
        noisy = sounding(
            time_s + random.normal(0, 2e-4, 6),
            SPREAD + random.normal(0, 0.3, (6, 3)),
            SHOT + random.normal(0, 0.3, 3),
            2e-4,
            position_sd_m=0.3,
        )
        found = bed_points(noisy, Medium(random.normal(3720, 10), 10))[0]
        turn_deg = (np.degrees(np.arctan2(*found.downhill)) - 200 + 180) % 360 - 180
        off_plane_m = (found.point_m - BED) @ bed_normal(20, 200) / np.cos(np.radians(20))
        errors = found.point_m[2] - point_m[2], off_plane_m, found.dip_deg - 20, turn_deg
        hits.append(
            np.abs(errors)
            / (found.depth_sd_m, found.local_sd_m, found.dip_sd_deg, found.dip_direction_sd_deg)
        )
    assert np.mean(np.array(hits) < 1, axis=0) == approx(0.68, abs=0.09)
    assert np.mean(np.array(hits) < 2, axis=0) == approx(0.95, abs=0.05)


def test_the_four_geophone_formula_is_as_good_as_the_paper_says():
    corners_m = np.array([(-0.5, 0, 0), (0, -0.5, 0), (0.5, 0, 0), (0, 0.5, 0)])
    for direction in (
        bed_normal(dip, azimuth) * [1, 1, -1]
        for dip in range(0, 80, 5)
        for azimuth in range(0, 360, 15)
    ):
        image_m = image_point.four_geophone_image(
            corners_m, np.linalg.norm(5 * direction - corners_m, axis=1)
        )
        assert np.linalg.norm(image_m) == approx(5, rel=0.005)
        assert np.abs(
            np.arccos(image_m[:2] / np.linalg.norm(image_m)) - np.arccos(direction[:2])
        ).max() < np.radians(9 / 60)


def test_equation_8_is_exact_and_equation_10_holds():
    corners_m, image_m = (
        np.array([(0.0, 0, 0), (60, 0, 0), (0, -60, 0)]),
        np.array([80.0, 50, -150]),
    )
    assert image_point.three_geophone_image(
        corners_m, np.linalg.norm(image_m - corners_m, axis=1)
    ) == approx(image_m)
    p, s, b = np.linalg.norm([image_m, SHOT, SHOT - image_m], axis=1)
    point_m, normal = reflection_point(SHOT, np.zeros(3), image_m)
    assert np.linalg.norm(point_m) == approx(p * (p**2 - s**2) / (b**2 + p**2 - s**2))
    assert normal[:2] @ (image_m - SHOT)[:2] < 0  # Eq. 11 points up dip


@pytest.mark.parametrize("method", ["four_geophones", "three_geophones"])
def test_the_papers_methods_on_a_slope_are_near_exact(method):
    geophones_m, shot_m = (
        points_m + (points_m @ [0.03, -0.02, 0])[..., None] * [0, 0, 1]
        for points_m in (SPREAD, SHOT)
    )
    time_s, point_m = reflected(shot_m, geophones_m, BED, bed_normal(25, 10))
    (found,) = bed_points(sounding(time_s, geophones_m, shot_m), ICE, method)
    assert found.method == method
    assert found.dip_deg == approx(25, abs=0.15)
    assert 0 < found.from_exact_m == approx(np.linalg.norm(found.point_m - point_m), abs=1e-4)
    assert found.from_exact_m < 1.5


def test_a_bent_reflector_is_flagged_and_solved_in_triangles():
    time_s = reflected(SHOT, SPREAD[:4], BED, bed_normal(10, 0))[0] + [0, 0, 0, 2e-3]
    found = bed_points(sounding(time_s, SPREAD[:4]), ICE)
    assert [point.flag for point in found] == ["not plane"] * 2
    assert abs(found[0].diagonal_ms) == approx(1, abs=0.3)


def test_impossible_shots_give_their_reason():
    time_s = reflected(SHOT, SPREAD, BED, bed_normal(10, 0))[0]
    hilly_m = SPREAD + np.array([0, 9, 20, 0, 4, 14])[:, None] * [0, 0, 1]
    from_above_s = np.linalg.norm(hilly_m - [600, 0, 500], axis=1) / 3720
    for shot, reason in (
        (sounding(time_s[[0, 0, 1]], SPREAD[[0, 0, 1]]), "fewer than three places"),
        (sounding(time_s[:2], SPREAD[:2]), "three are needed"),
        (sounding(time_s / 2), "earlier than the direct wave"),
        (sounding(time_s[:3] + np.array([0, 0.03, 0]), SPREAD[:3]), "no reflector explains"),
        (sounding(from_above_s, hilly_m), "above the surface"),
    ):
        with pytest.raises(FirnlineError, match=reason):
            bed_points(shot, ICE)


def test_rays_bend_through_the_firn():
    velocity, normal, geophones_m = FIRNS["ending"], bed_normal(15, 140), SPREAD[[0, 1, 4]]

    def time_s(geophone_m):
        def by_way_of(at_m):
            depth_m = -BED[2] + (at_m - BED[:2]) @ normal[:2] / normal[2]
            return leg_s(velocity, np.hypot(*(at_m - SHOT[:2])), depth_m, 6.0) + leg_s(
                velocity, np.hypot(*(at_m - geophone_m[:2])), depth_m
            )

        return minimize(
            by_way_of, BED[:2], method="Nelder-Mead", options={"xatol": 0.05, "fatol": 1e-9}
        ).fun

    shot, z = (
        sounding(np.array([time_s(g) for g in geophones_m]), geophones_m, shot_depth_m=6.0),
        np.arange(0, 80, 0.25),
    )
    (bent,), (straight,) = (
        bed_points(shot, Medium(3810, 0, z, velocity(z))),
        bed_points(shot, Medium(3810)),
    )
    assert (bent.point_m - BED) @ normal == approx(0, abs=0.05)
    assert bent.dip_deg == approx(15, abs=0.02)
    assert (straight.point_m - BED) @ normal < -20


def test_direct_waves_give_the_velocity_despite_firn_and_head_waves():
    distance_m = np.linspace(450, 1200, 60)
    time_s = np.minimum(
        0.012 + distance_m / 3810, 0.118 + distance_m / 6000
    ) + np.random.default_rng(0).normal(0, 1e-4, 60)
    assert direct_wave_velocity(distance_m, time_s)[::2] == approx((3810, 0.012), rel=0.02)


def line_of(shot_m, geophone_m, time_s):
    return Line(
        shot_m,
        geophone_m,
        time_s + np.random.default_rng(1).normal(0, 1e-4, len(time_s)),
        0 * shot_m,
        0 * shot_m,
    )


@pytest.mark.parametrize("firn", FIRNS)
def test_firn_and_bed_come_back_from_a_reversed_line(firn):
    result = interpret(line_of(*reversed_line(FIRNS[firn])))
    assert abs(result.bed.depth_m - 254) < min(2, 3 * result.bed.depth_sd_m)
    assert (result.bed.dip_deg, result.bed.velocity_m_s / 1000) == approx((2.8, 6), abs=0.05)
    rows = (result.depth_m >= 3) & (result.depth_m <= 40)
    error = result.velocity_m_s - FIRNS[firn](result.depth_m)
    assert np.abs(error / result.velocity_m_s)[rows].max() < 0.03
    assert np.mean(np.abs(error)[rows] < 2.5 * result.velocity_sd_m_s[rows]) > 0.8


def test_spread_shots_one_way_give_the_dip_and_a_single_shot_does_not():
    velocity = FIRNS["ending"]
    shot_m, geophone_m = (
        grid.ravel()
        for grid in np.meshgrid(np.r_[3, 9, 20, 45, 100:1901:150], -np.arange(0, 101, 20.0))
    )
    time_s = np.minimum(
        diving_s(velocity, shot_m - geophone_m),
        head_s(velocity, 254, -2.8, 6000, shot_m, geophone_m),
    )
    assert interpret(line_of(shot_m, geophone_m, time_s)).bed.dip_deg == approx(-2.8, abs=0.3)
    one_way = line_of(*(values[: len(values) // 2] for values in reversed_line(velocity)))
    assert not interpret(one_way).bed.dip_known
    assert interpret(one_way, 6000).bed.dip_deg == approx(2.8, abs=0.1)


def test_an_ice_layer_is_told_from_the_bed():
    def velocity(z):
        return np.where(z < 12.5, 1000 + 1700 * (1 - np.exp(-z / 6)), 3760)

    result = interpret(line_of(*reversed_line(velocity)))
    layer, bed = result.refractors
    assert layer.is_ice
    assert (layer.depth_m, bed.depth_m, layer.velocity_m_s / 100) == approx(
        (12.5, 254, 37.6), abs=2
    )


def test_the_hidden_layer_and_kohnens_density():
    assert equivalent_layer_m(177.5 - 150, 3700, 4800, 6100) == approx(46, abs=0.5)
    above_m, layer_m = hidden_layer_m(177.5, 3700, 4800, 6100)
    crossover_m = 2 * 177.5 * np.sqrt((6100 + 3700) / (6100 - 3700))
    assert crossover_m / 4800 + 2 * above_m * np.sqrt(3700**-2 - 4800**-2) == approx(
        crossover_m / 3700
    )
    assert layer_m > 46
    assert kohnen_density(np.array([3850, 1600]), 3850) == approx([915, 457.5])


@pytest.mark.parametrize(
    ("shot_m", "head_wave", "echo"),
    [
        ((600, 0, 0), 0, 1.0),
        ((1500, 200, 0), 0.4, 1.0),
        ((90, 0, 0), 0, 1.0),
        ((600, 0, 0), 0, 0.0),
    ],
)
def test_the_reflection_is_picked_among_other_waves(shot_m, head_wave, echo):
    shot_m, time_ms = np.array(shot_m, dtype=float), -10 + 0.5 * np.arange(2400)
    offset_m = np.linalg.norm(SPREAD - shot_m, axis=1)
    echo_ms = 1000 * reflected(shot_m, SPREAD, np.array([0, 0, -330]), bed_normal(15, 5))[0]
    traces = np.random.default_rng(0).normal(0, 0.04, (6, 2400))
    for onset_ms, strength, cycle_ms in (
        (offset_m / 3.72, 1, 8),
        (echo_ms, -echo, 8),
        (offset_m / 1.7, 6, 20),
        (offset_m / 6 + 135, head_wave, 9),
    ):
        cycles = np.maximum(time_ms - onset_ms[:, None], 0) / cycle_ms
        traces += strength * np.sin(2 * np.pi * cycles) * np.exp(-1.6 * cycles) * 1.5
    picks = pick_arrivals(Shot("", traces, time_ms, [], shot_m, SPREAD), SPREAD - shot_m, 3750)
    assert picks.direct_ms == approx(offset_m / 6 + 135 if head_wave else offset_m / 3.72, abs=0.7)
    if echo:
        assert picks.reflected_ms == approx(echo_ms, abs=0.6)
        assert np.std(picks.reflected_ms - echo_ms) < min(0.1, 2 * picks.reflected_sd_ms.mean())
    else:
        assert np.isnan(picks.reflected_ms).all()


def test_real_first_breaks_agree_with_the_authors(data):
    lines = (data / "seismic/land-line/field_example_02.sgt").read_text().splitlines()
    places_m, rows = np.loadtxt(lines[2:59])[:, 0], np.loadtxt(lines[61:])
    authors_ms = {(places_m[int(s) - 1], places_m[int(g) - 1]): 1000 * t for s, g, t in rows}
    for name in ("1", "3", "4"):
        (shot,) = read_shots(data / f"seismic/land-line/{name}.dat")
        picks = pick_arrivals(shot, np.nan_to_num(shot.geophone_points - shot.shot_point), 3750)
        miss_ms = np.abs(
            picks.direct_ms
            - [authors_ms[shot.shot_point[0], x] for x in shot.geophone_points[:, 0]]
        )
        assert np.median(np.nan_to_num(miss_ms, nan=99)) < 2.5
        assert np.nanmedian(miss_ms) < 2


def test_real_20_bit_samples(data):
    (shot,) = read_shots(data / "seismic/seg2-20bit/20180307_031245000.0.seg2")
    assert shot.traces[0] == approx(
        np.loadtxt(data / "seismic/seg2-20bit/20180307_031245000.0.DAT.gz"), rel=1e-6
    )
    assert shot.time_ms[:2] == approx([-10, -9.875])
