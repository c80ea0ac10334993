"""The parts of the seismic methods, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.logs import Log
from firnline.geophysics.seismic import bed_dip, echo_search, flags, image_point, trigger
from firnline.geophysics.seismic.cross_dip import Facet, cross_tilt
from firnline.geophysics.seismic.diving_wave import TravelTimeCurve
from firnline.geophysics.seismic.firn_rays import MIDDLES_M, first_arrival_s
from firnline.geophysics.seismic.medium import Medium, choose_medium, direct_wave_velocity
from firnline.geophysics.seismic.onsets import aligned, onset
from firnline.geophysics.seismic.refraction import Line, Refractor, equivalent_layer_m, interpret
from firnline.geophysics.seismic.repeats import stack_repeats
from firnline.geophysics.seismic.shot import Shot

SQUARE_M = np.array([[20.0, 20, 0], [-20, 20, 0], [-20, -20, 0], [20, -20, 0]])
ICE, NO_DIRECT = Medium(3750), np.empty((0, 2))


def over_a_level_bed(geophones_m=SQUARE_M, **more):
    time_s = np.linalg.norm(geophones_m - [0, 0, -600], axis=1) / 3750
    return bed_dip.Sounding(np.zeros(3), geophones_m, time_s, 1e-7 + 0 * time_s, **more)


def wave(start, samples=400, cycle=20):
    cycles = np.maximum(np.arange(samples) - np.reshape(start, (-1, 1)), 0) / cycle
    return np.sin(2 * np.pi * cycles) * np.exp(-cycles)


def test_each_error_of_a_sounding_does_what_it_must():
    def errors(shot, medium=ICE):
        (point,) = bed_dip.bed_points(shot, medium)
        assert (point.depth_m, point.distance_m, point.dip_deg) == approx((300, 300, 0), abs=1e-3)
        return point.depth_sd_m, point.local_sd_m, point.distance_sd_m, point.shared_sd_m

    by_velocity = errors(over_a_level_bed(), Medium(3750, 37.5))
    assert by_velocity == approx([3] * 4, rel=0.06)
    by_time = errors(over_a_level_bed(common_sd_s=0.003), Medium(3750, firn_sd_s=0.004))
    assert by_time == approx([9.375] * 3 + [0], rel=0.06, abs=1e-6)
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


def test_squares_triangles_and_lines_are_known_by_their_shape():
    assert [sorted(own) for own in image_point.squares(SQUARE_M)] == [[0, 1, 2, 3]]
    assert not image_point.squares(SQUARE_M * [1, 1.3, 1])
    assert len(image_point.right_triangles(SQUARE_M * [1, 2.5, 1])) == 4
    assert not image_point.right_triangles(SQUARE_M * [1, 3.5, 1])
    assert image_point.diagonal_difference(np.r_[10, 11, 14, 12]) == 0.5
    assert np.abs(image_point.heading_of(SQUARE_M * [1, 0.02, 1])) == approx([1, 0, 0])
    assert not image_point.heading_of(SQUARE_M * [1, 0.04, 1]).any()
    assert flags.joined("a; b", "", "b; c") == "a; b; c"


def test_a_crossing_or_parallel_line_gives_the_cross_dip_if_it_is_near():
    def facet(east_m, heading, normal, distance_m=300):
        charge_m, normal = np.array([east_m, 0.0, 0]), np.array(normal)
        return Facet(
            charge_m, charge_m - distance_m * normal, np.array(heading), normal, 0.003, 0.1
        )

    own = facet(0, [0, 1, 0], [0, 0, 1])  # to its left is west
    crossing = facet(30, [1, 0, 0], [0.1, 0, 0.99**0.5], 303)
    assert cross_tilt(own, [crossing])[0] == approx(-0.1, abs=0.002)
    tilt, sd = cross_tilt(own, [facet(120, [0, 1, 0], [0, 0, 1], 312)])
    assert (tilt, sd) == approx((-0.1, np.hypot(1.2, 0.1 * 2**0.5) / 120), rel=0.01)
    assert cross_tilt(own, [facet(500, [0, 1, 0], [0, 0, 1], 350)]) is None


def test_a_linear_gradient_has_its_closed_forms():
    offset_m, slowness = np.linspace(2, 150, 75), 1 / (1000 + 30 * MIDDLES_M)
    for depth_m in (0, 8):
        excess = 900 * (offset_m**2 + depth_m**2) / (2000 * (1000 + 30 * depth_m))
        time_s = np.arccosh(1 + excess) / 30
        assert first_arrival_s(slowness, offset_m, depth_m) == approx(time_s, rel=0.005)
    curve = TravelTimeCurve.of_firn(offset_m, np.arcsinh(0.015 * offset_m) / 15)
    assert curve.slowness_s_m(offset_m) == approx(1e-3 / np.hypot(1, 0.015 * offset_m), rel=0.02)
    assert np.interp([5, 20, 35], *curve.profile()) == approx([1150, 1600, 2050], rel=0.01)


def test_a_slab_of_firn_delays_and_shortens_a_ray():
    medium = Medium(4000, 0, np.r_[0, 30.0], np.r_[2000.0, 2000])
    delay_s, short_m = medium.firn_effect(np.r_[0, 0.6], 10)
    assert delay_s == approx([0.005, 20 * (0.91**0.5 / 2000 - 0.8 / 4000)])
    assert short_m == approx([0, 20 * (0.75 - 0.3 / 0.91**0.5)])
    assert medium.direct_s(np.r_[40.0, 400]) == approx(
        [0.02, 0.1 + 60 * 0.75**0.5 / 2000], rel=0.01
    )


@pytest.mark.parametrize("delay_s", [0, 0.004])
def test_direct_waves_give_a_velocity_with_the_textbooks_error(delay_s):
    distance_m = np.arange(20, 420, 10.0)
    time_s = delay_s + distance_m / 3700 + 1e-4 * np.tile([1, -1, -1, 1], 10)
    lever_m = np.linalg.norm(distance_m - distance_m.mean() * bool(delay_s))
    expected = 3700, 3700**2 * 1e-4 * np.sqrt(40 / 39) / lever_m, delay_s
    assert direct_wave_velocity(np.r_[distance_m, 900], np.r_[time_s, 0.2]) == approx(expected)


def test_the_velocity_is_the_given_one_or_the_firns_or_the_direct_waves_or_a_usual_one(heard):
    def chosen(given=None, firn=None, direct=NO_DIRECT):
        found = choose_medium(given, 30, firn, 40, direct)
        return found.velocity_m_s, found.velocity_sd_m_s, found.flag

    depth_m, distance_m = np.arange(101.0), np.arange(50, 500, 50.0)
    levelled = Log(depth_m, np.minimum(1000 + 50 * depth_m, 3820))
    direct = np.column_stack([distance_m, distance_m / 3660])
    assert chosen(3700, levelled, direct) == (3700, 30, "")
    assert chosen(None, levelled, direct) == (3820, 50, "")
    assert chosen(direct=direct) == (approx(3660), approx(30), "")
    assert chosen() == chosen(direct=direct * [1, 0.8]) == (3750, 80, "velocity assumed")
    assert chosen(firn=Log(depth_m, 1000 + 20 * depth_m)) == (3800, 80, "velocity assumed")
    assert not heard.warnings
    chosen(3300)
    assert "VELOCITY is 3300" in heard.warnings
    with pytest.raises(FirnlineError, match="no ice has"):
        chosen(firn=Log(depth_m, 45 * depth_m))


def test_a_short_profile_goes_on_as_it_was_going():
    depth_m = np.arange(41.0)
    found = choose_medium(3800, 0, Log(depth_m, 3800 - 2000 * np.exp(-depth_m / 20)), 0, NO_DIRECT)
    assert found.firn_velocity_m_s == approx(3800 - 2000 * np.exp(-found.firn_depth_m / 20))
    below_s = -40 / 3800 * np.log(1 - 2000 / 3800 * np.exp(-2))
    assert (found.firn_depth_m[-1], found.firn_sd_s) == approx((140, 0.3 * below_s), rel=0.01)


def test_a_trigger_delay_counts_if_it_is_significant(heard):
    assert trigger.Delay(0.003, 0.001).if_significant() == trigger.Delay(0.003, 0.001)
    assert trigger.Delay(0.003, 0.004).if_significant() == trigger.Delay(0, 0.005)
    offset_m = np.arange(2, 30, 2.0)
    found = trigger.surface_delay(offset_m, 0.01 + offset_m / 2000)
    assert (found.time_s, found.sd_s) == approx((0.01 - 0.15e-3, 3.3e-4), abs=3e-5)
    assert not trigger.surface_delay(offset_m + 11, offset_m / 2000).is_known
    column = trigger.column_delay(np.full(3, 0.05), np.full(3, 0.06), np.full(3, 0.04), 0)
    assert (column.time_s, column.sd_s) == approx((0.01, 0.0013))
    trigger.tell_of(column)
    assert "+10.0 ± 1.3 ms" in heard.warnings


def test_an_onset_is_finer_than_a_sample_at_any_strength_and_sign():
    for start, size in ((100.0, 1), (100.5, -1e-6), (37.25, 1e4)):
        assert onset(size * wave(start)[0, :130], 20) == approx(start, abs=0.4)
    start = np.r_[100, 120.3, 141.6, 160.1, 183.8]
    found, errors, alike, common = aligned(wave(start), start + np.r_[3, -2, 0, 2, -3], 20, 6)
    assert found - start == approx(np.mean(found - start), abs=0.15)
    assert (np.mean(found - start), common) == approx((0, 0.4), abs=0.5)
    assert (errors.max() < 0.3, alike.min() > 0.97) == (True, True)


def test_a_band_keeps_its_centre_and_the_level_is_that_of_the_quieter_side():
    time_ms = np.arange(4000) / 4
    for hz, gain in ((100, 1), (200, np.exp(-2))):
        signal = echo_search.in_band(np.cos(2 * np.pi * hz * time_ms / 1000)[None], 0.25, 100)
        assert np.abs(signal[0, 2000]) == approx(gain, abs=0.002)
    step = np.where(np.arange(1000) < 500, 1.0, 3)[None]
    assert echo_search.levels(step, 10)[0, [100, 505, 900]] == approx([1, 1, 3])
    assert echo_search.levels(step**4, 10)[0, 490] == approx(81 / 4)


def test_repeats_are_weighed_by_how_quiet_they_are(heard):
    def shot(name, start, noise, east_m=0.0):
        traces = 10 * wave([start] * 4, 2000) + random.normal(0, noise, (4, 2000))
        return Shot(name, traces, np.arange(2000) / 2, list("1234"), np.r_[east_m, 0, 0], SQUARE_M)

    random = np.random.default_rng(0)
    shots = [shot("a", 100, 0.1), shot("b", 130, 0.3, 0.2), shot("c", 100, 0.1, 0.3)]
    both, alone = stack_repeats(shots)
    assert (both.name, alone.name) == ("a+b", "c")
    left = both.traces - 10 * wave([100] * 4, 2000)
    assert left.std() == approx(np.hypot(0.075, 0.075), rel=0.06)
    assert len(stack_repeats(shots, unit_m=2)) == 2
    assert not heard.warnings


def test_a_level_bed_under_bare_ice_by_its_intercept_time(heard):
    offset_m = np.arange(20, 1000, 20.0)
    time_s = np.minimum(offset_m / 3600, offset_m / 6000 + 2 * 100 * 0.8 / 3600)
    time_s[10] += 0.01
    zeros = 0 * offset_m
    found = interpret(Line(zeros, offset_m, time_s, zeros, zeros, slope_deg=10, delay_s=0.0))
    bed = found.bed
    expected = 100 / np.cos(np.radians(10)), -10, 6000
    assert (bed.depth_m, bed.dip_deg, bed.velocity_m_s) == approx(expected, rel=1e-3)
    assert (bed.dip_known, found.line.offset_m[found.wave == 1].min()) == (
        False,
        approx(400, abs=20),
    )
    assert "offsets of 220 m stand out" in heard.warnings
    assert equivalent_layer_m(30, 3600, 4800, 6000) == approx(30 * (0.8 / 3600) / (0.6 / 4800))


def test_with_spare_geophones_the_image_is_the_weighted_least_squares_point():
    random = np.random.default_rng(0)
    weight, image_m = random.uniform(0.2, 1, 8), np.r_[80, 0, -400]
    spread_m, line_m = random.uniform(-200, 200, (8, 3)) * [[[1, 1, 0.1]], [[1, 0, 0.1]]]
    for geophones_m in (spread_m, line_m):
        paths_m = np.linalg.norm(geophones_m - image_m, axis=1) + random.normal(0, 3, 8)
        if geophones_m is spread_m:
            found_m = image_point.exact_image(geophones_m, paths_m, weight)[0]
        else:
            east = np.r_[1.0, 0, 0]
            found_m = image_point.inline_image(geophones_m, paths_m, weight, 0 * east, east)[0]
        rays_m = found_m - geophones_m
        length_m = np.linalg.norm(rays_m, axis=1)
        assert (weight**2 * (paths_m / length_m - 1)) @ rays_m == approx(0, abs=1e-3)
        assert found_m == approx(image_m, abs=25)
    paths_m = np.linalg.norm(spread_m[:3] - image_m, axis=1)
    assert image_point.exact_image(spread_m[:3], paths_m)[0] == approx(image_m)


def test_a_moveout_velocity_is_no_surer_than_its_times_say():
    shot = over_a_level_bed(np.random.default_rng(0).uniform(-300, 300, (20, 3)) * [1, 1, 0])
    fine, coarse = (
        bed_dip.moveout_velocity([replace(shot, time_sd_s=np.full(20, sd_s))], ICE)[1]
        for sd_s in (1e-4, 2e-4)
    )
    assert coarse == approx(2 * fine, rel=0.01)


def test_a_refractor_is_ice_by_its_velocity():
    found = [Refractor(1, 0, own, True).is_ice for own in (3300, 3500, 3900, 4100)]
    assert found == [False, True, True, False]
