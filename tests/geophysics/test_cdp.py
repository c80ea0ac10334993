from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.ndimage import uniform_filter1d

from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.dix import dix
from firnline.geophysics.cdp.gather import prepare_gather
from firnline.geophysics.cdp.reflections import Reflections
from firnline.geophysics.cdp.spectra import velocity_spectra
from firnline.geophysics.firn.calibration import calibrate
from firnline.geophysics.firn.column import column_from_climate
from firnline.geophysics.firn.correction import firn_correction
from firnline.geophysics.firn.densification import Climate
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.radargram import Traces
from firnline.geophysics.rays import ray_parameter, vertical_slowness
from support.gathers import DEPTH, gather, reflection_ns
from support.sections import pulse

PRIOR = Ice(168.1, 0.8)
GRIP = firn_correction(column_from_climate(Climate(-31.7, 0.21), 367), Ice()).model


def errors(geometry, seeds):
    """Rows of error and stated sd, for the ice velocity and then the firn correction."""
    rows = []
    for seed in range(seeds):
        line, ice, correction = gather(geometry, seed)
        fit = analyse(prepare_gather(line), "firn", PRIOR).firn
        rows.append(
            [
                fit.ice.velocity_m_us - ice,
                fit.ice.velocity_sd_m_us,
                fit.model.firn_correction_m - correction,
                fit.correction_sd_m,
            ]
        )
    return np.abs(rows).T


@pytest.mark.slow
def test_hempels_geometry_gives_velocity_and_correction_with_honest_errors():
    velocity, velocity_sd, correction, correction_sd = errors("hempel", 50)
    assert np.sqrt(np.mean(velocity**2)) < 0.16
    assert np.sqrt(np.mean(correction**2)) < 0.2
    for ratio in (velocity / velocity_sd, correction / correction_sd):
        assert 0.55 <= np.mean(ratio < 1) <= 0.82
        assert np.mean(ratio < 2) >= 0.9


@pytest.mark.slow
def test_travassos_geometry_gives_the_correction_and_owns_up_to_the_velocity(heard):
    velocity, velocity_sd, correction, correction_sd = errors("travassos", 6)
    assert np.sqrt(np.mean(correction**2)) < 0.5
    assert np.all(velocity < 2.5 * velocity_sd)
    assert np.all(correction < 2.5 * correction_sd)
    assert "does not resolve the ice velocity" in heard.warnings


def test_moveout_in_firn_is_no_hyperbola():
    velocity, offset_m = GRIP.velocity_at(DEPTH) / 1000, np.arange(0, 401, 10.0)
    assert np.ptp(reflection_ns(velocity, 800, offset_m)) == approx(290, abs=6)
    time_ns = reflection_ns(velocity, 800, offset_m)
    slope, zero2 = np.polyfit(offset_m**2, time_ns**2, 1)
    assert np.sqrt(zero2 / slope) / 2 - 800 == approx(0.9, abs=0.1)
    thickness_m, slowness = 0.2 * (DEPTH < 130), 1 / velocity
    parameter = ray_parameter(thickness_m, slowness, offset_m)
    time_ns = parameter * offset_m + vertical_slowness(slowness, parameter) @ thickness_m
    assert time_ns[:28] == approx(reflection_ns(velocity, 130, offset_m[:28]), abs=0.02)
    slope, zero2 = np.polyfit(offset_m**2, time_ns**2, 1)
    assert 1000 / np.sqrt(slope) - GRIP.rms_velocity_at(time_ns[0]) == approx(1.9, abs=0.3)
    # About 2 m: it moves by a few tenths with the column and the spread of offsets.
    assert np.sqrt(zero2 / slope) / 2 - 130 == approx(2.0, abs=0.3)

    result = analyse(
        prepare_gather(gather("hempel", 0, 0.02, velocity=velocity, depths=[130, 400, 800])[0]),
        "firn",
        PRIOR,
    )
    assert result.intervals.depth_m[0] > 130.6  # the stretch mute spares Dix the farthest offsets
    assert result.firn.depth_m == approx([130, 400, 800], abs=0.3)


@pytest.mark.parametrize(
    ("positions", "warning"),
    [
        (lambda x: x / 2, "half the offsets"),
        (lambda x: x + 170, "no offset"),
        (lambda x: 1.3 * x, "by the air wave"),
        (lambda x: x * np.nan, "by the air wave"),
    ],
)
def test_false_positions_are_corrected_by_the_direct_waves(heard, positions, warning):
    found = prepare_gather(gather("hempel", 1, 0.05, positions)[0])
    assert found.offset_m[[0, -1]] == approx([10, 400], abs=0.7)
    assert found.start_ns == approx(-60, abs=2)
    assert warning in heard.warnings


def test_a_closing_gather_and_the_users_geometry(heard):
    line = gather("hempel", 1)[0]
    closing = replace(line, amplitude=Traces.of(np.asarray(line.amplitude)[::-1]))
    assert prepare_gather(closing).drift_ns == approx(0, abs=1.3)
    assert "taken in reverse" in heard.notes
    assert not heard.warnings
    given = prepare_gather(line, first_offset_m=40, step_m=6, zero_ns=3)
    assert (*given.offset_m[:2], given.start_ns) == approx((40, 46, -53))
    assert "OFFSET_STEP" in heard.warnings
    assert "FIRST_OFFSET" in heard.warnings


def test_fast_spectra_match_the_plain_scan():
    twtt_ns, offset_m, velocity = (
        1.0 * np.arange(700),
        np.linspace(1, 40, 300),
        np.linspace(150, 260, 23),
    )
    traces = sum(
        pulse(twtt_ns - np.hypot(t, offset_m[:, None] / v), 60)
        for t, v in ((150, 0.22), (400, 0.18))
    )
    traces += 0.3 * uniform_filter1d(np.random.default_rng(0).normal(size=traces.shape), 5)
    fast = velocity_spectra(traces, twtt_ns, offset_m, velocity, 16.0, 100)
    for row, v in enumerate(velocity):
        moved = np.array(
            [
                np.interp(np.hypot(fast.twtt_ns, 1000 * x / v), twtt_ns, a)
                for x, a in zip(offset_m, traces)
            ]
        )
        coherent, total = (
            uniform_filter1d(e, 9) for e in (moved.mean(axis=0) ** 2, np.mean(moved**2, axis=0))
        )
        assert fast.semblance[row, 40:290] == approx((coherent / total)[40:290], abs=0.03)
        assert fast.stacked_amplitude[row, 40:290] == approx(np.sqrt(coherent)[40:290], abs=0.03)


def test_ab_semblance_survives_a_change_of_sign():
    twtt_ns, offset_m = 1.0 * np.arange(600), np.linspace(1, 60, 60)
    traces = (1 - offset_m[:, None] / 30) * pulse(
        twtt_ns - np.hypot(400, offset_m[:, None] / 0.18)
    ) + 1e-6
    spectra = velocity_spectra(traces, twtt_ns, offset_m, np.array([180.0]), 20.0)
    at = np.argmin(np.abs(spectra.twtt_ns - 400))
    assert spectra.semblance[0, at] < 0.05 < 0.95 < spectra.ab_semblance[0, at]


def test_dix_velocities_their_errors_and_flags():
    def picks(rms):
        return Reflections(
            np.array([100.0, 300, 400]), np.full(3, 1e-6), rms, np.full(3, 0.3), *np.ones((4, 3))
        )

    rms = np.sqrt(np.cumsum([100 * 220.0**2, 200 * 190**2, 100 * 170**2]) / [100, 300, 400])
    layers = dix(picks(rms), (160, 300))
    assert layers.velocity_m_us == approx([220, 190, 170])
    assert layers.depth_m == approx([11, 30, 38.5])
    drawn = [
        dix(picks(rms + noise), (1, 300))
        for noise in np.random.default_rng(0).normal(0, 0.3, (600, 3))
    ]
    assert np.std([d.velocity_m_us for d in drawn], axis=0) == approx(
        layers.velocity_sd_m_us, rel=0.1
    )
    assert np.std([d.depth_m for d in drawn], axis=0) == approx(layers.depth_sd_m, rel=0.1)
    assert list(dix(picks(np.array([220.0, 200, 170])), (160, 300)).non_physical) == [
        False,
        False,
        True,
    ]


def test_ice_has_one_velocity():
    result = analyse(prepare_gather(gather("hempel", 2, velocity=0.161)[0]), "ice", PRIOR)
    assert abs(result.ice.velocity_m_us - 161) < 3 * result.ice.velocity_sd_m_us < 0.5


CORE_M = np.array([130.0, 210, 345, 480, 590, 700, 802])


def test_seven_layers_give_hempels_velocity_and_offset_back():
    twtt_ns = GRIP.twtt_at(CORE_M + 3.5)
    start = firn_correction(column_from_climate(Climate(-31.7, 0.21), 367), Ice(169.0)).model
    result = calibrate(twtt_ns, CORE_M, np.zeros(7), start)
    assert result.ice.velocity_m_us == approx(168.1, abs=0.005)
    assert result.offset_m == approx(3.5, abs=0.1)
    assert result.model.depth_at(twtt_ns) == approx(CORE_M + 3.5, abs=0.1)
    assert not result.misfit.any()


@pytest.mark.parametrize("stated_m", [0.0, 0.4])
def test_calibration_errors_cover_and_a_wrong_layer_is_found(stated_m):
    random, model = np.random.default_rng(0), VelocityModel.uniform(Ice())
    twtt_ns, sd_m = model.twtt_at(CORE_M), np.full(7, stated_m)
    fits = [calibrate(twtt_ns, CORE_M + random.normal(0, 0.4, 7), sd_m, model) for _ in range(150)]
    assert (
        0.58
        < np.mean([abs(f.ice.velocity_m_us - 168.1) < f.ice.velocity_sd_m_us for f in fits])
        < 0.8
    )
    assert np.mean([f.misfit.any() for f in fits]) < 0.1
    wrong = calibrate(twtt_ns, CORE_M + random.normal(0, 0.4, 7) + 6 * (CORE_M == 480), sd_m, model)
    assert list(CORE_M[wrong.misfit]) == [480]


def late(line, delay_ns):
    """The line with each trace recorded later by its own delay."""
    spectrum = np.fft.rfft(np.asarray(line.amplitude))
    turn = np.outer(delay_ns, np.fft.rfftfreq(len(line.twtt_ns), line.dt_ns))
    return replace(line, amplitude=Traces.of(np.fft.irfft(spectrum * np.exp(-2j * np.pi * turn))))


@pytest.mark.parametrize(("drift_ns", "jitter_ns"), [(-6, 0), (3, 1.5)])
def test_drift_and_the_traces_own_delays_are_taken_out(drift_ns, jitter_ns):
    line, ice, correction = gather("hempel", 3, 0.05, air=6)
    own_ns = np.random.default_rng(0).normal(0, jitter_ns, 79)
    found = prepare_gather(late(line, np.linspace(0, drift_ns, 79) + own_ns))
    assert found.offset_m[[0, -1]] == approx([10, 400])
    assert found.drift_ns == approx(drift_ns, abs=1)
    assert found.jitter_ns == approx(jitter_ns, rel=0.25)
    fit = analyse(found, "firn", PRIOR).firn
    assert abs(fit.ice.velocity_m_us - ice) < 2.5 * fit.ice.velocity_sd_m_us < 0.8
    assert abs(fit.model.firn_correction_m - correction) < 2.5 * fit.correction_sd_m < 2


def test_a_possible_first_offset_stands_and_its_doubt_is_counted(heard):
    found = prepare_gather(gather("hempel", 1, 0.05, lambda x: x - 8, delay_ns=100)[0])
    assert found.offset_m[0] == 2
    assert found.first_offset_sd_m == approx(8, abs=1)
    assert "The header's was kept" in heard.warnings


def test_dead_traces_keep_their_places_in_a_gather(heard):
    line, ice, _ = gather("hempel", 3, 0.05, air=6)
    is_live = ~np.isin(np.arange(79), (0, 30, 78))
    found = prepare_gather(replace(line, amplitude=np.asarray(line.amplitude) * is_live[:, None]))
    assert "3 traces hold no signal, and were left out: 0, 30, 78" in heard.warnings
    assert found.offset_m == approx(np.linspace(10, 400, 79)[is_live], abs=0.3)
    assert found.velocity_of(found.air)[0] == approx(299.8, abs=0.5)
    fit = analyse(found, "firn", PRIOR).firn
    assert abs(fit.ice.velocity_m_us - ice) < 2.5 * fit.ice.velocity_sd_m_us < 0.8
