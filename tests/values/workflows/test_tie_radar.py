"""Ties of simulated lines, whose velocity and offset are known."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import refused
from support.cored_lines import CORE, DENSITY, acid_log, cored_line
from support.small import rows_of, warned

LOG = acid_log(1, 500)
ECM = {"depth_m": LOG[0], "ecm": LOG[1]}
QUICK = {"location": CORE, "surrogates": 199}


@cache
def firn():
    return f.firn_correction(DENSITY)


@cache
def cored(**changes):
    return cored_line(1, LOG, count=30, **changes)


@cache
def tied(**changes):
    return f.tie_radar(cored(**changes).line, ECM, velocity_model=firn(), **QUICK)


def depths_m(model, twtt_ns):
    return f.depth_convert({"twtt_ns": twtt_ns, "twtt_sd_ns": 0}, velocity_model=model)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"phase_deg": 180, "ice_m_us": 167.2, "offset_m": -2},
        {"frequency_mhz": 12, "phase_deg": 0},
        {"frequency_mhz": 150, "bandwidth_mhz": 30, "offset_m": 9},
    ],
    ids=str,
)
def test_velocity_offset_and_depths_come_back(changes):
    found, truth = tied(**changes), cored(**changes)
    assert found.p_value <= 0.01 and not found.report.warnings
    error_m_us = found.ice_velocity_m_us - changes.get("ice_m_us", 168.4)
    assert abs(error_m_us) < 2.5 * found.ice_velocity_sd_m_us < 3
    assert abs(found.offset_m - changes.get("offset_m", 3.5)) < 2.5 * found.offset_sd_m < 8
    depths = depths_m(found, truth.twtt_ns)
    assert depths["depth_m"] == approx(truth.core_m, abs=1.5)
    assert np.all(np.abs(depths["depth_m"] - truth.core_m) < 2 * depths["depth_sd_m"])


def test_depths_count_from_the_cores_zero_and_elevations_from_the_surface():
    picks = {"twtt_ns": [3000.0], "surface_elevation_m": 1000}
    found = f.depth_convert(picks, velocity_model=tied())
    assert found["elevation_m"] == approx(1000 - found["depth_m"] - tied().offset_m)
    assert f.depth_convert(found)["depth_m"] == approx(found["depth_m"], abs=0.1)


def test_a_wandering_depth_scale_is_followed_and_a_straight_one_is_not():
    assert "Warp|none" in rows_of(tied())
    found, truth = tied(wander_m=1.5), cored(wander_m=1.5)
    assert any(row.startswith("Warp|up to") for row in rows_of(found))
    assert np.std(depths_m(found, truth.twtt_ns)["depth_m"] - truth.core_m) < 0.5  # of 1.06


@pytest.mark.parametrize("seed", [2, 3, 4])
def test_another_sites_log_changes_no_depth(seed):
    other = dict(zip(ECM, acid_log(seed, 500)))
    found = f.tie_radar(cored().line, other, velocity_model=firn(), **QUICK)
    assert found.p_value > 0.01 and warned(found, "no better than chance")
    assert found.ice_velocity_m_us is found.offset_m is None and not len(found.matches)
    times_ns = cored().twtt_ns
    assert depths_m(found, times_ns)["depth_m"] == approx(depths_m(firn(), times_ns)["depth_m"])


def test_a_column_of_noise_beside_the_log_does_not_spoil_the_tie():
    noise = np.random.default_rng(0).normal(3.17, 0.01, len(LOG[0]))
    both = f.tie_radar(cored().line, ECM | {"permittivity": noise}, velocity_model=firn(), **QUICK)
    assert (both.ice_velocity_m_us, both.offset_m) == (tied().ice_velocity_m_us, tied().offset_m)


def test_each_layer_is_matched_with_its_peak():
    truth = cored()
    peaks_m = [LOG[0][np.argmax(LOG[1] * (np.abs(LOG[0] - m) < 40))] for m in (200, 400)]
    times_ns = [*np.interp(peaks_m, truth.core_m, truth.twtt_ns), truth.line.twtt_ns[-20]]
    picks = {"line": "simulated", "trace": 29, "horizon": ["a", "b", "c"], "twtt_ns": times_ns}
    found = f.tie_radar(truth.line, ECM, velocity_model=firn(), picks=picks, **QUICK).matches
    assert found["depth_m"] == approx([*peaks_m, np.nan], abs=0.2, nan_ok=True)
    assert list(found["flag"]) == ["", "", "not logged"]
    cycle_m = 168.4 / 35 / 2
    assert np.all((found["depth_sd_m"][:2] > cycle_m / 5) & (found["depth_sd_m"][:2] < cycle_m / 2))


def test_each_of_two_cores_gets_its_own_tie():
    near, far = cored(), cored(ice_m_us=169.5, offset_m=8)
    moved = replace(far.line, name="far", longitude=far.line.longitude + 1)
    second = {"second_reference": ECM, "second_location": (CORE[0] + 1, CORE[1])}
    found = f.tie_radar([near.line, moved], ECM, velocity_model=firn(), **second, **QUICK)
    assert set(found.matches["line"]) == {"simulated", "far"}
    for truth, longitude in ((near, CORE[0]), (far, CORE[0] + 1)):
        picks = {"twtt_ns": truth.twtt_ns, "longitude": longitude, "latitude": CORE[1]}
        depth_m = f.depth_convert(picks, velocity_model=found)["depth_m"]
        assert depth_m == approx(truth.core_m, abs=1)


def test_errors_grow_with_the_way_to_the_core():
    far = f.tie_radar(cored().line, ECM, velocity_model=firn(), location=(CORE[0] + 0.05, CORE[1]))
    assert far.ice_velocity_sd_m_us > 2 * tied().ice_velocity_sd_m_us


def test_with_no_firn_given_the_offset_is_vague_but_deep_layers_are_right():
    found = f.tie_radar(cored().line, ECM, **QUICK)
    assert warned(found, "central Greenland") and found.offset_sd_m > 2
    assert depths_m(found, cored().twtt_ns[5:])["depth_m"] == approx(cored().core_m[5:], abs=1)


@pytest.mark.parametrize(
    ("log", "place", "reason"),
    [
        (ECM, (-30, 73), "no line passes within 2000 m"),
        (ECM, None, "position of reference is not known"),
        (ECM | {"depth_m": LOG[0] + 900}, CORE, "the log runs from 902 to"),
        (ECM | {"depth_m": LOG[0] * 100}, CORE, "below any core"),
        (ECM | {"depth_m": LOG[0] / 0.3048}, CORE, "ties only if its depths are in ft"),
        (ECM | {"depth_m": LOG[0] / 1000}, CORE, "unit of the log's depths"),
        (ECM | {"ecm": 0 * LOG[1] + 3}, CORE, "does not vary"),
    ],
)
def test_what_cannot_be_tied_is_refused(log, place, reason):
    with refused(reason):
        f.tie_radar(cored().line, log, velocity_model=firn(), location=place)


def test_a_core_that_ends_in_the_firn_hardly_changes_the_ice():
    log = acid_log(1, 60)
    line = cored_line(1, log, frequency_mhz=250, offset_m=1, count=12).line
    slow = f.firn_correction(DENSITY | {"density_kg_m3": 0.95 * DENSITY["density_kg_m3"]})
    found = f.tie_radar(line, dict(zip(ECM, log)), velocity_model=slow, **QUICK)
    assert found.p_value <= 0.01
    assert abs(found.ice_velocity_m_us - 168.4) < 2 * found.ice_velocity_sd_m_us < 1.5


@pytest.mark.parametrize("seed", [1, 2])
def test_the_firn_of_other_sites_is_kept_whether_the_core_ties_or_not(seed):
    far = (CORE[0] + 2, CORE[1])
    sites = [
        f.firn_correction(DENSITY, location=CORE),
        f.firn_correction(temperature_c=-50, accumulation_m_we_a=0.1, location=far),
    ]
    log = dict(zip(ECM, acid_log(seed, 500)))
    found = f.tie_radar(cored().line, log, velocity_model=sites, **QUICK)
    picks = {"twtt_ns": 5000.0, "longitude": [CORE[0], far[0]], "latitude": CORE[1]}
    before, after = (f.depth_convert(picks, velocity_model=m)["depth_m"] for m in (sites, found))
    assert np.diff(before) > 2 and np.diff(after) == approx(np.diff(before), abs=0.1)
    assert (found.p_value <= 0.01) == (seed == 1)
