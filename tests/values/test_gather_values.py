"""The parts of a velocity analysis, against values worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp import layering, offsets, reflections
from firnline.geophysics.cdp.delays import advanced
from firnline.geophysics.cdp.direct_waves import Arrival, Record, clear_of, refined
from firnline.geophysics.cdp.dix import dix
from firnline.geophysics.cdp.gather import Gather
from firnline.geophysics.cdp.picked import PickedTimes, analyse_picked
from firnline.geophysics.cdp.spectra import trial_velocities, velocity_spectra
from firnline.geophysics.cdp.spread import Spread, delay_errors_ns
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from support.sections import pulse, section

C = 0.299792458
OFFSET_M, TIME_NS = np.linspace(2, 40, 20), np.arange(600.0)
EXACT = Spread(OFFSET_M, 0, 0, 0, np.zeros(3), np.nan, np.nan)


def picks(twtt_ns, velocity_m_us, sd_ns=1.0, sd_m_us=1.0):
    columns = twtt_ns, sd_ns, velocity_m_us, sd_m_us, 40.0, np.nan, np.nan, 1.0
    return reflections.Reflections(*np.array(np.broadcast_arrays(*columns), float))


def record(time_ns):
    cycles = (TIME_NS - time_ns[:, None]) / 10
    signal = np.exp(-(cycles**2) + 2j * np.pi * cycles)
    return Record(signal, np.linspace(0, 1, len(time_ns)), 1.0, 10.0)


def test_dixs_errors_are_what_the_picks_errors_do():
    def solved(values):
        found = dix(picks(*values), (100, 300))
        return np.r_[found.velocity_m_us, found.depth_m]

    values = np.array([[200.0, 500], [220, 200]])
    lower = np.sqrt((200**2 * 500 - 220**2 * 200) / 300)
    assert solved(values) == approx([220, lower, 22, 22 + 0.15 * lower])
    nudges = 1e-3 * np.diag([3, 3, 2, 2]).reshape(4, 2, 2)
    sds = 1e3 * np.linalg.norm([solved(values + own) - solved(values) for own in nudges], axis=0)
    found = dix(picks(*values, 3, 2), (100, 300))
    assert np.r_[found.velocity_sd_m_us, found.depth_sd_m] == approx(sds, rel=1e-3)
    model = found.model()
    assert model.depth_at(np.r_[100.0, 500]) == approx([11, 22 + 0.15 * lower])
    assert model.velocity_at(np.r_[0, 22, 30]) == approx([220, 220, lower])


def test_shared_errors_add_in_quadrature():
    assert delay_errors_ns(2, 3, 9) == approx(np.sqrt([3 + 1, 5, 7]))
    spread = replace(EXACT, delay_sd_ns=np.r_[1.0, 2, 3])
    assert spread.delays_ns(np.r_[2, 21]) == approx(np.array([[-1, 2, -3], [0, -1, 0]]))
    spread = replace(spread, time_zero_sd_ns=6, first_offset_sd_m=0.8, scale_sd=0.03)
    moveout_ns = np.hypot(150, 200) - np.hypot(150, 10)
    expected = np.linalg.norm([1 / moveout_ns, 0.02, 0.02, 0.03])
    assert layering.shared_error(spread, picks([150], 200)) == approx(expected)


@pytest.mark.parametrize(("other", "sd", "warned"), [(161, 0.8**0.5, False), (170, 4, True)])
def test_ice_takes_the_weighted_mean_and_no_less_an_error_than_the_scatter(
    heard, other, sd, warned
):
    own, spread = picks([400, 2000], [160, other], 1, [1, 2]), replace(EXACT, scale_sd=0.01)
    ice, mean = layering.find_layering(spread, own, "ice", Ice(), "looyenga").ice, 128 + other / 5
    assert (ice.velocity_m_us, ice.velocity_sd_m_us) == approx((mean, np.hypot(sd, mean / 100)))
    assert ("do not share one velocity" in heard.warnings) == warned


def test_layers_of_any_medium_carry_the_spreads_error(heard):
    spread = replace(EXACT, scale_sd=0.02, surface_m_us=100, surface_sd_m_us=1)
    for velocity, has_density in ((200, True), (100, False)):
        own = picks([100], velocity, 0, velocity / 100)
        model = layering.find_layering(spread, own, "any", Ice(), "linear").model
        assert model.velocity_sd_m_us == approx(velocity * 0.0005**0.5)
        assert model.depth_sd_m[-1] == approx(velocity / 20 * 0.0005**0.5)
        assert np.isfinite(model.density_kg_m3).all() == has_density
    assert layering.surface_layering(spread, own).model.velocity_sd_m_us == approx(15)
    assert [layering.possible_medium("ice", v) for v in (125, 135, np.nan)] == ["any", "ice", "ice"]


def test_moveout_terms_give_a_hyperbola_back_and_the_bend_as_an_rms_time():
    time_ns = np.hypot(200, 5 * OFFSET_M)
    basis, fitting = reflections.moveout_terms(OFFSET_M, time_ns)
    assert fitting @ time_ns**2 == approx([40000, 25, 0], abs=1e-6)
    bent_ns = np.sqrt(basis @ [40000, 25, 0.1]) - time_ns
    assert np.sqrt(np.mean(bent_ns**2)) == approx(0.1, rel=1e-3)
    assert bent_ns[-1] > 0
    assert reflections.mute_offset_m(400, 200, 0.25) == approx(60)
    member, rms_m = reflections.offset_bins(np.arange(1.0, 99), 48)
    assert (member.tolist(), rms_m[1]) == (np.repeat(range(24), 2).tolist(), approx(12.5**0.5))


def test_a_record_is_read_between_samples_and_moved_by_its_delays():
    own = record(np.r_[100.4, 203.7])
    assert own.along(np.array([[100.4], [206.2]]))[:, 0] == approx(
        [1, 1j * np.exp(-1 / 16)], abs=0.01
    )
    moved = advanced(own, np.r_[0.4, -1.3]).signal
    assert moved == approx(record(np.r_[100.0, 205]).signal, abs=1e-4)


def test_a_straight_arrival_is_refined_and_its_errors_follow_the_scatter():
    share = np.linspace(0, 1, 40)
    own = record(50 + 200 * share + 0.2 * (-1) ** np.arange(40))
    found = refined(own, Arrival(51, 198.5, 1, 1), None)
    assert (found.first_ns, found.moveout_ns) == approx((50, 200), abs=0.3)
    assert found.moveout_sd_ns == approx(0.2 / (share.std() * 40**0.5), rel=0.02)
    assert found.first_sd_ns == approx(np.hypot(0.6 / 40**0.5, found.moveout_sd_ns / 2), rel=0.02)
    clear = clear_of(own, Arrival(50, 600, 1, 1), Arrival(50, 700, 1, 1))
    assert clear.tolist() == ((share > 0.15) & (share < 0.9)).tolist()


def test_a_gathers_velocities_drift_and_moveout():
    air, surface = Arrival(0, 38 / C, 1, 1, 0, 0.3), Arrival(40, 190, 1, 1, 0, 5.7)
    own = record(np.hypot(300, 5 * OFFSET_M) + 20)
    gather = Gather(own, OFFSET_M + 4, -20, 1, 2, 0.04, air, surface, 6, 2)
    assert gather.velocity_of(surface) == approx((200, 10))
    drift_sd_ns = np.hypot(0.3, 0.6 * 10 * C / 6)
    jitter_ns = 0.6 * np.sqrt(np.r_[3, 5, 7] / 20)
    assert gather.spread.delay_sd_ns == approx(np.hypot(jitter_ns, [drift_sd_ns / 2, 0.3, 0.3]))
    assert replace(gather, air=None).drift_sd_ns == 1
    flat = reflections.moveout_corrected(replace(gather, offset_m=OFFSET_M), own, 200, 0.1)
    assert flat[:, 320] == approx(np.where(OFFSET_M < 27.5, 1, np.nan), abs=0.01, nan_ok=True)


def test_semblance_amplitude_and_fold_of_one_clean_echo():
    traces = 3 * pulse(TIME_NS - np.hypot(200, 5 * OFFSET_M)[:, None]) + 1e-9
    found = velocity_spectra(traces, TIME_NS, OFFSET_M, np.r_[170.0, 200], 20, 0.25)
    at = np.abs(found.twtt_ns - 200).argmin()
    assert found.semblance[:, at] == approx([0.2, 1], abs=0.12)
    assert found.fold[:, at] == approx([12, 15], abs=1)
    rms = 3 * np.sqrt(np.mean(pulse(np.linspace(-10.5, 10.5, 99)) ** 2))
    assert found.stacked_amplitude[1, at] == approx(rms, rel=0.1)
    slowness = 1 / trial_velocities(100, 200, 100, 10)
    assert (slowness[0], slowness[-1], len(slowness)) == approx((0.01, 0.005, 225))


@pytest.mark.parametrize(
    ("header_m", "given_m", "span", "said"),
    [
        (59, None, (59, 0, 1, 1 / C), ""),
        (29.5, None, (59, 0, 2, 1 / C), "half the offsets"),
        (50, None, (60, np.hypot(0.1, 0.5) * C / 60, 1.2, np.nan), "span 60.00 m"),
        (50, 61, (61, 0, 1.22, -1 / C), ""),
        (50, 40, (40, 0, 0.8, np.nan), "travel at 200 m/µs"),
    ],
)
def test_the_span_is_checked_against_the_air_wave(heard, header_m, given_m, span, said):
    found = offsets.span_of(Arrival(0, 60 / C, 1, 1, 0, 0.1), 10, header_m, given_m)
    assert tuple(vars(found).values()) == approx(span, nan_ok=True)
    assert said in heard.warnings
    assert bool(said) == bool(heard.warnings)


@pytest.mark.parametrize(
    ("header_m", "separation_m", "given_m", "late_ns", "offset", "said"),
    [
        (4.2, 1, None, 0, (4.2, 0, True), ""),
        (0, 4.2, None, 0, (4.2, 0.06, True), ""),
        (500, 4.2, None, 0, (4.2, 0.06, True), "the antenna separation"),
        (500, np.nan, None, 0, (4, 0.12, True), "4.00 m was used"),
        (3, 1, None, 0, (3, 0, False), "shallow reflection"),
        (3, 1, None, 20, (3, 1, True), "errors widened"),
        (1, 1, 4.2, 0, (4.2, 0, True), ""),
        (1, 1, 3, 0, (3, 0, False), "FIRST_OFFSET is 3 m"),
        (1, 1, 5, 0, (5, 0, True), "at 4.0 ± 0.1 m"),
    ],
)
def test_the_first_offset_is_checked_against_both_direct_waves(
    heard, header_m, separation_m, given_m, late_ns, offset, said
):
    air, surface = (Arrival(late_ns + 4 / v, 60 / v, 1, 1, phase=0) for v in (0.3, 0.2))
    line = section(count=2, antenna_separation_m=separation_m)
    found = offsets.first_offset(line, 10, air, surface, 60, header_m, given_m)
    assert tuple(vars(found).values()) == approx(offset)
    assert said in heard.warnings
    assert bool(said) == bool(heard.warnings)


def picked(medium="any", **events):
    times = PickedTimes("", list(events), OFFSET_M, np.array(list(events.values())))
    return analyse_picked(times, medium, Ice(), "looyenga")


def test_picked_times_lose_their_delays_and_state_their_scatter():
    delay_ns = 7 + 0.02 * OFFSET_M + np.sin(OFFSET_M)
    noise_ns = 0.3 * (-1) ** np.arange(20)
    waves = {"air": OFFSET_M / C, "surface": 5 * OFFSET_M + 2, "r": np.hypot(300, 5 * OFFSET_M)}
    found = picked(**{name: own + delay_ns for name, own in waves.items()})
    assert found.delay_ns == approx(delay_ns, abs=0.03)
    assert (found.spread.surface_m_us, found.spread.time_zero_sd_ns) == approx((200, 2), rel=0.005)
    found = picked(surface=5 * OFFSET_M + noise_ns, r=waves["r"] + noise_ns)
    scatter_ns, own = 0.3 * np.sqrt(20 / 17), found.layering.picks
    assert found.spread.surface_sd_m_us == approx(40 * 0.316 / OFFSET_M.std() / 20**0.5, rel=0.02)
    by = np.column_stack([np.full(20, 300), -(OFFSET_M**2) / 8]) / waves["r"][:, None]
    sds = scatter_ns * np.linalg.norm(np.linalg.pinv(by), axis=1)
    assert np.r_[own.twtt_ns, own.velocity_m_us] == approx([300, 200], rel=0.002)
    assert np.r_[own.twtt_sd_ns, own.velocity_sd_m_us] == approx(sds, rel=0.02)


@pytest.mark.parametrize(
    ("events", "reason"),
    [
        ({"air": OFFSET_M / 0.24}, "air wave would travel at 240"),
        ({"air": OFFSET_M / 0.36}, "air wave would travel at 360"),
        ({"surface": OFFSET_M / 0.03}, "surface wave would travel at 30"),
        ({"r": np.hypot(300, 3 * OFFSET_M)}, "reflections would travel at 333"),
        ({"r": np.hypot(900, 40 * OFFSET_M)}, "reflections would travel at 25"),
        ({"air": OFFSET_M / C}, "no reflection and no surface wave"),
    ],
)
def test_picked_times_that_no_wave_could_have(events, reason):
    with pytest.raises(FirnlineError, match=reason):
        picked(**events)


def test_a_first_offset_of_zero_stands_if_both_waves_start_together(heard):
    air, surface = (Arrival(0, 60 / v, 1, 1, phase=0) for v in (0.3, 0.2))
    found = offsets.first_offset(section(count=2), 10, air, surface, 60, 0, None)
    assert (found.offset_m, found.sd_m, heard.warnings) == (0, approx(0.12), "")


@pytest.mark.parametrize(("interval", "kept"), [(150, 3), (135, 2), (193, 3), (215, 2)])
def test_a_reflection_is_kept_if_its_interval_velocity_is_possible_within_errors(interval, kept):
    last = np.sqrt((170**2 * 2000 + interval**2 * 200) / 2200)
    own = picks([1000, 2000, 2200], [170, 170, last], 1, 0.01)
    assert len(reflections._possible_chain(own, 152, 192, 10)) == kept
