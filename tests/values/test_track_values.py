"""Crossings, clocks, triggers and pulses, at the limits that their methods state."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cores.synthetic import wavelet
from firnline.geophysics.crossings import find_crossings
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.radar.positions import Fixes, unwrap_midnight
from firnline.geophysics.radar.timed_track import locate_by_time
from firnline.geophysics.seismic import repeats, trigger
from firnline.geophysics.seismic.bed_dip import Sounding, bed_points
from firnline.geophysics.seismic.first_breaks import first_breaks
from firnline.geophysics.seismic.medium import Medium
from firnline.geophysics.seismic.shot import Shot
from support.seismic import hammer_record
from support.small import line, placed


def path(*corners, step_m=1.0):
    corners = np.array(corners, float)
    along_m = np.r_[0, np.cumsum(np.linalg.norm(np.diff(corners, axis=0), axis=1))]
    at_m = np.arange(0, along_m[-1] + step_m / 2, step_m)
    return np.column_stack([*(np.interp(at_m, along_m, own) for own in corners.T), 0 * at_m])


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


def test_only_a_fall_of_over_half_a_day_is_midnight():
    hours = unwrap_midnight(3600 * np.r_[23, np.nan, 1, 12, 1, 14, 1]) / 3600
    assert hours == approx([23, np.nan, 25, 36, 25, 38, 49], nan_ok=True)


@pytest.mark.parametrize("is_mixed", [False, True])
def test_a_track_may_be_out_of_order_but_not_in_two_places(is_mixed):
    time_s = np.r_[:60:2, 1:60:2] if is_mixed else np.r_[30:60, :30]
    north_m = 900.0 * (np.arange(60) >= 30) * is_mixed
    fixes = Fixes(1.0 * time_s, *placed(30.0 * time_s, north_m).values(), np.zeros(60))
    own = line(time_s=np.arange(60.0), spacing_m=30)
    if is_mixed:
        with pytest.raises(FirnlineError, match="two places at once"):
            locate_by_time(own, fixes)
    else:
        assert locate_by_time(own, fixes).longitude == approx(placed(30.0 * np.r_[:60])["lon"])


def blow(name, late=0, east_m=0.0, depth_m=0.0):
    time_ms = np.arange(400.0)
    trace = np.exp(-(((time_ms - 100 - late) / 2) ** 2)) * np.cos(time_ms - late)
    points_m = np.array([[10.0, 0, 0]])
    return Shot(name, trace[None], time_ms, ["1"], np.r_[east_m, 0, 0], points_m, depth_m)


@pytest.mark.parametrize(
    ("other", "is_stacked"),
    [
        ({"late": 20}, True),
        ({"late": -20}, True),
        ({"late": 30}, False),
        ({"east_m": 0.2, "depth_m": 0.2}, True),
        ({"east_m": 0.3}, False),
        ({"depth_m": 0.3}, False),
    ],
)
def test_a_repeat_is_in_the_same_place_and_within_the_triggers_jitter(other, is_stacked, heard):
    found = repeats.stack_repeats([blow("a"), blow("b", **other)])
    assert [own.name for own in found] == (["a+b"] if is_stacked else ["a", "b"])
    assert found[0].traces == approx(blow("a").traces, abs=1e-9)
    assert bool(heard.warnings) == (other == {"late": 30})


@pytest.mark.parametrize(("bend_sds", "is_bent"), [(1.3, False), (1.7, True), (-3, False)])
def test_a_bend_of_the_first_breaks_is_not_taken_for_a_delay(bend_sds, is_bent):
    offset_m = np.arange(2, 12, 2.0)
    weight = 1 / (offset_m + 2)
    design = np.vander(offset_m, 3, increasing=True)
    fitting = np.linalg.pinv(design * weight[:, None]) * weight
    bend = -bend_sds * 0.00025 * np.linalg.norm(fitting[2])
    time_s = 0.01 + 0.001 * offset_m + bend * offset_m**2
    *_, slope, intercept = np.polyfit(offset_m, time_s, 1 + is_bent, w=weight)
    assert trigger.surface_delay(offset_m, time_s).time_s == approx(intercept - 0.3 * slope)


def test_first_breaks_do_not_depend_on_how_early_the_record_starts():
    traces, time_ms, points_m, _ = hammer_record(2)
    traces, offset_m = traces[:, :500].copy(), np.abs(points_m[:, 0])
    quiet = np.random.default_rng(0).normal(0, np.std(traces[:, :8]) / 3, (len(traces), 400))
    early = first_breaks(np.hstack([quiet, traces]), 400, time_ms[1], offset_m)
    assert early.sample - 400 == approx(
        first_breaks(traces, 0, time_ms[1], offset_m).sample, abs=1.5
    )


@pytest.mark.parametrize(("scatter_ms", "flag"), [(0.4, False), (3, True)])
def test_a_little_scatter_along_a_line_is_statics_and_much_is_no_plane(scatter_ms, flag):
    x_m = np.arange(-300, 301, 25.0)
    time_s = np.hypot(x_m, 800) / 3750 + scatter_ms / 1000 * (-1) ** np.arange(25)
    shot = Sounding(np.zeros(3), np.outer(x_m, [1, 0, 0]), time_s, np.full(25, 2e-4))
    (found,) = bed_points(shot, Medium(3750, 0))
    assert ("not plane" in found.flag) == flag and found.depth_m == approx(400, abs=1)


def test_each_wavelet_has_its_shape_and_unit_height():
    cycles = np.linspace(-10, 10, 4001)
    for kind, sign in (("ricker", 1), ("monopulse", -1), ("burst", 1)):
        pulse = wavelet(kind, cycles)
        assert pulse.max() == approx(1, abs=1e-3) and pulse[::-1] == approx(sign * pulse)
        assert np.abs(np.fft.rfft(pulse, 20_000)).argmax() / 100 == approx(1, abs=0.02)
    assert wavelet("burst", np.r_[0.5, 5]) == approx([-1, np.exp(-1)], rel=1e-3)
