"""First breaks, triggers and the firn that they imply, against times worked out by hand."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.formats.columns.bed_points import PlacedShot
from firnline.geophysics.logs import Log
from firnline.geophysics.seismic import first_breaks as breaks
from firnline.geophysics.seismic import medium, refraction
from firnline.geophysics.seismic.bed_dip import Sounding
from firnline.geophysics.seismic.trigger import Delay
from firnline.workflows.steps import bed_survey
from support.seismic import FIRNS, diving_s, head_s
from support.small import rows_of

X_M = np.arange(20, 260, 20.0)
SAMPLE = np.arange(600.0)


def shot(delay=None, late_s=0.0, sd_s=np.nan, depth_m=0.0):
    time_s = np.hypot(X_M, 800) / 3750 + late_s
    own = Sounding(np.zeros(3), np.outer(X_M, [1, 0, 0]), time_s, sd_s + 0 * X_M, depth_m, 0.003)
    return PlacedShot("a", None, own, np.column_stack([X_M, X_M / 3750 + late_s]), delay or Delay())


def test_a_shot_that_shows_no_delay_takes_the_usual_one_with_its_spread(heard):
    delays = [Delay(0.002, 0.004), Delay(0.008, 0.004), Delay()]
    found = bed_survey._all_less([shot()] * 3, delays)
    assert [shot().sounding.time_s[0] - own.sounding.time_s[0] for own in found] == approx(
        [0.002, 0.008, 0.005]
    )
    assert [1000 * own.sounding.common_sd_s for own in found] == approx([5, 5, 34**0.5])
    assert found[1].direct == approx(shot().direct[1:] - [0, 0.008])
    assert "+5.0 ± 5.0 ms" in heard.notes and found[2].delay == Delay(0, 0)


def test_a_known_column_shows_the_delay_of_a_buried_shot():
    own = shot(late_s=0.004, depth_m=12)
    own = replace(own, direct=np.vstack([own.direct, np.tile([2000, 0.17], (30, 1))]))
    found = bed_survey._by_column(own, medium.Medium(3750, 75))
    assert (found.time_s, found.sd_s) == approx((0.004, np.hypot(0.0005, 1.3 / 3750)), rel=0.03)
    assert not bed_survey._by_column(replace(own, direct=own.direct[12:]), None).is_known


@pytest.mark.parametrize(
    ("stated", "given_ms", "taken_ms"), [(Delay(0.002, 0), None, 2), (Delay(0.002, 0), 4, 4)]
)
def test_a_given_delay_beats_a_stated_one(stated, given_ms, taken_ms):
    (found,), ice = bed_survey.timed_in_medium(
        [shot(stated, taken_ms / 1000)], None, None, 9, given_ms
    )
    assert found.sounding.time_s == approx(shot().sounding.time_s)
    assert (ice.velocity_m_s, ice.velocity_sd_m_s, ice.has_firn) == (approx(3750), approx(9), False)


def test_times_without_an_error_get_their_scatter_unless_one_is_given():
    own = shot(late_s=0.001 * (-1.0) ** np.arange(12), sd_s=np.where(X_M < 50, 0.002, np.nan))

    def errors_ms(own, given_ms):
        found, _ = bed_survey.with_time_errors([own] * 2, medium.Medium(3750), given_ms)
        return 1000 * found.sounding.time_sd_s

    assert errors_ms(own, 0.7) == approx(0.7)
    assert errors_ms(own, None) == approx([2, 2] + [1.1] * 10, rel=0.1)
    assert errors_ms(shot(), None) == approx(0.01)
    assert errors_ms(replace(own, sounding=own.sounding.only(np.r_[3:5])), None) == approx(0.5)


def test_a_doubtful_echo_widens_the_dip_by_its_chance_of_being_wrong():
    table = {"offset_m": X_M, "time_s": np.hypot(X_M, 800) / 3750}
    sure, doubtful = (
        f.bed_dip({**table, "confidence": own}, velocity_m_s=3750, time_sd_ms=0.2)
        for own in (1, 0.6)
    )
    assert doubtful["dip_sd_deg"] == approx(np.hypot(sure["dip_sd_deg"], 12))
    assert doubtful["distance_sd_m"] > 3 * sure["distance_sd_m"]


def test_late_direct_waves_get_the_usual_firn_that_makes_them_so(heard):
    def velocity(depth_m):
        return 3800 * (1 - 0.45 * np.exp(-depth_m / 15) - 0.27 * np.exp(-depth_m / 3))

    direct = np.column_stack([X_M, diving_s(velocity, X_M)])
    found = medium.choose_medium(3800, 0, None, 0, direct)
    assert found.firn_velocity_m_s == approx(velocity(found.firn_depth_m), rel=0.015)
    delay_s = 2 * np.sum(1 / velocity(np.arange(0.05, 90, 0.1)) - 1 / 3800) * 0.1
    assert found.firn_sd_s == approx(0.3 * delay_s, rel=0.04) and found.flag == "firn assumed"
    taken_m = float(heard.warnings.split("takes ")[1].split()[0])
    assert taken_m == approx(1900 * delay_s, abs=1)
    assert medium.choose_medium(None, 0, None, 0, direct).velocity_m_s == 3800


def test_the_velocity_of_direct_waves_under_firn_lies_within_its_errors():
    misses, random = [], np.random.default_rng(0)
    for velocity, reach_m in product(FIRNS.values(), (150, 300, 450, 600, 1000)):
        offset_m = np.linspace(reach_m / 24, reach_m, 24)
        time_s = diving_s(velocity, offset_m) + random.normal(0, 2e-4, (4, 24))
        for own in time_s:
            if found := medium._by_direct_waves(np.column_stack([offset_m, own]), 10):
                misses.append((found.velocity_m_s - velocity(1000)) / found.velocity_sd_m_s)
    assert len(misses) > 40 and np.mean(np.abs(misses) < 2) > 0.93


def test_a_wave_that_still_gains_speed_is_as_far_again_from_the_ice():
    offset_m = np.arange(200, 401, 20.0)
    time_s = 0.01 + offset_m / 3700 - 2e-8 * (offset_m - 300) ** 2 - 0.01 * (offset_m == 400)
    found = medium._still_rising_m_s(np.column_stack([offset_m, time_s]), 3700, 0.0099)
    assert found == approx(2e-8 * 180 * 3700**2)


@pytest.mark.parametrize(("delay_s", "is_ice"), [(0.004, True), (0.03, False)])
def test_direct_waves_under_firn_fall_short_of_the_ice(delay_s, is_ice):
    distance_m = np.arange(20, 401, 20.0)
    time_s = distance_m / 3700 + delay_s * np.minimum(distance_m / 150, 1)
    found = medium._by_direct_waves(np.column_stack([distance_m, time_s]), 20)
    short_m_s = 3700 * 0.09 * delay_s / (280 / 3700 + delay_s)
    assert bool(found) == is_ice
    if is_ice:
        assert (found.velocity_m_s, found.velocity_sd_m_s) == approx(
            (3700 + short_m_s, np.hypot(20, short_m_s))
        )


def test_a_profile_that_still_rises_a_little_adds_that_to_its_error():
    found = medium.choose_medium(
        None, 0, Log(np.r_[0, 80, 100.0], np.r_[2e3, 3790, 3800]), 0, X_M[:0]
    )
    assert (found.velocity_m_s, found.velocity_sd_m_s) == approx((3800, 20))


def arrivals(onset, cycle=20, noise=1e-3, seed=0):
    after = np.maximum(SAMPLE - onset[:, None], 0) / cycle
    pulses = np.sin(2 * np.pi * after) * np.exp(-after)
    return pulses + np.random.default_rng(seed).normal(0, noise, pulses.shape)


@pytest.mark.parametrize("zero", [0, 300])
def test_a_break_far_from_its_neighbours_curve_is_made_again_or_dropped(zero):
    onset = zero + 20 + X_M / 2
    traces = arrivals(onset)
    traces[5] += 0.2 * arrivals(onset - 65, 6, 0)[5]
    traces[8] = arrivals(onset + 90)[8]
    traces[10] = 0
    found = breaks._breaks(traces, zero, 0.25, 20, X_M, 1e-6)
    assert found == approx(
        np.where(np.isin(np.r_[:12], [8, 10]), np.nan, onset), abs=1, nan_ok=True
    )
    few = breaks._breaks(traces[:7], zero, 0.25, 20, X_M[:7], 1e-6)
    assert few[5] == approx(onset[5] - 65, abs=2)


def test_a_break_sooner_than_any_wave_is_no_break():
    onset = np.where(X_M == 200, 90, 20 + X_M)
    found = breaks.first_breaks(arrivals(onset)[5:], 0, 0.25, X_M[5:])
    assert found.sample == approx(np.where(onset == 90, np.nan, onset)[5:], abs=1, nan_ok=True)
    assert found.cycle == approx(20, rel=0.2) and not found.smeared


def test_the_signs_of_a_filtered_record():
    onset = 100 + X_M
    found, sharp = breaks.FirstBreaks(onset, 20, False), arrivals(onset)
    growing = sharp + 0.03 * np.sin(SAMPLE) * np.exp(np.minimum(SAMPLE - onset[:, None], 0) / 25)
    assert [breaks._is_heralded(own, found) for own in (sharp, growing)] == [False, True]
    assert [breaks._is_sharp(arrivals(onset, noise=n), found) for n in (0.02, 0.1)] == [True, False]
    louder = arrivals(onset + 45)
    assert [breaks._is_abrupt(sharp + n * louder, found) for n in (4, 6)] == [True, False]
    smooth = np.sin(SAMPLE / 4) * np.exp(-(((SAMPLE - onset[:, None]) / 20) ** 2))
    assert [breaks._was_filtered(smooth + n * sharp) for n in (1e-6, 0.1)] == [True, False]
    step = 1 + 9.0 * (onset[:, None] <= SAMPLE)
    assert breaks._steps(step, onset, 16) == approx(100)


def line(offset_m, time_s, shot_m=0.0, **known):
    level = 0 * offset_m
    return refraction.Line(shot_m + level, shot_m + offset_m, time_s, level, level, **known)


@pytest.mark.parametrize(("off_ms", "is_kept"), [(1.8, True), (2.2, False), (-2.2, False)])
def test_a_spike_is_left_out_and_a_bend_is_not(off_ms, is_kept, heard):
    offset_m = np.arange(10, 410, 10.0)
    time_s = np.minimum(offset_m / 1000, 0.04 + offset_m / 5000) + off_ms / 1000 * (offset_m == 200)
    found = refraction._without_spikes(line(offset_m, time_s))
    assert found.offset_m.tolist() == offset_m[(offset_m != 200) | is_kept].tolist()
    assert ("offsets of 200 m" in heard.warnings) != is_kept


def test_a_far_shot_takes_the_trigger_delay_of_a_near_one():
    offset_m, is_far = np.r_[1:11:2.0, 100:150:10], np.arange(10) >= 5
    found, sd_s, _ = refraction._from_the_surface(
        line(offset_m, 0.01 + offset_m / 3750, -99 * is_far)
    )
    assert found.time_s == approx((offset_m + 0.15) / 3750)
    known = refraction._from_the_surface(
        line(offset_m + 99, 0.5 + 0 * offset_m, delay_s=0.1, delay_sd_s=0.002)
    )
    assert (known[0].time_s, known[1]) == (approx(0.4), 0.002) and 0 < sd_s < 0.0005


def test_the_report_of_a_dipping_bed_gives_its_depth_under_each_shot():
    shot_m, along_m = np.repeat([-600.0, 600], 14), np.geomspace(8, 1200, 14)
    geophone_m, velocity = np.r_[along_m - 600, 600 - along_m], FIRNS["bare"]
    head = head_s(velocity, 70, 2, 5500, shot_m, geophone_m)
    time_ms = 1000 * np.minimum(diving_s(velocity, np.abs(geophone_m - shot_m)), head)
    table = {"shot_m": shot_m, "geophone_m": geophone_m, "direct_ms": time_ms}
    found = f.refraction(table, trigger_delay_ms=0)
    assert (found.bed_depth_m, found.bed_dip_deg) == approx((70, 2), rel=0.03)
    rows = dict(own.split("|") for own in rows_of(found))
    ends_m = [float(rows[f"Depth under the shot at {x} m"].split()[0]) for x in (-600, 600)]
    assert ends_m == approx([49, 91], abs=2) and "falling along" in rows["Dip"]
    assert "at 4800 m/s" in rows["Hidden-layer bound"]
    assert found.bed_velocity_m_s == approx(5500, rel=0.005)
    one_way = {name: own[:14] for name, own in table.items()}
    found = f.refraction(
        one_way, trigger_delay_ms=0, known_bed_velocity_m_s=None, hidden_velocity_m_s=6000
    )
    assert (found.bed_dip_deg, found.bed_dip_sd_deg) == (None, None)
    assert "one way only" in found.report.warnings[-1]
    assert not any("Hidden" in own or "under the shot" in own for own in rows_of(found))
