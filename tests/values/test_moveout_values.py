"""Delays, direct waves and the fit of firn in a gather, against times worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.cdp import delays, firn_fit, gather, layering, offsets, picked, reflections
from firnline.geophysics.cdp.analysis import analyse
from firnline.geophysics.cdp.direct_waves import Arrival, Record
from firnline.geophysics.cdp.reflections import Reflections
from firnline.geophysics.cdp.spectra import velocity_spectra
from firnline.geophysics.cdp.spread import Spread
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.traces import Traces
from support import gathers, small
from support.small import OFFSET_M

C = 0.299792458
SHARE, TIME_NS = np.linspace(0, 1, 24), 2.0 * np.arange(400)
SPREAD = Spread(OFFSET_M, 0.5, 0.1, 0.002, np.r_[0.3, 0.2, 0.1], 220, 2)
PRIOR = f.Ice(168.1, 0.8)


def record(*times_ns):
    late = [(TIME_NS - np.reshape(own, (-1, 1))) / 20 for own in times_ns]
    return Record(sum(np.exp(2j * np.pi * own - (own / 0.8) ** 2) for own in late), SHARE, 2, 20)


def picks(twtt_ns, velocity_m_us):
    given = twtt_ns, 0.5, velocity_m_us, 0.5, 96, np.nan, np.nan, 0.8
    return Reflections(*np.array(np.broadcast_arrays(*given), dtype=float))


@pytest.mark.parametrize("is_shared", [True, False])
def test_a_channels_delay_counts_if_the_reflections_share_it(is_shared):
    late_ns, air = 0.8 * (-1.0) ** np.arange(24), Arrival(40, 100, 1, 1)
    echoes_ns = [own + 5 * SHARE + late_ns * is_shared for own in range(230, 760, 45)]
    found = record(air.at(SHARE) + late_ns, *echoes_ns)
    kinks_ns = delays._kinks_ns(found, air)
    assert kinks_ns == approx(2 * late_ns[1:-1] * is_shared, abs=0.2)
    delay_ns = delays.channel_delays_ns(found, air)
    assert delay_ns[7:-7] == approx(late_ns[7:-7] * is_shared, abs=0.13)


def test_the_air_waves_front_is_timed_before_a_wave_that_follows_it_closely():
    late_ns, air = 0.8 * (-1.0) ** np.arange(24), Arrival(40, 100, 1, 1)
    echoes_ns = [own + late_ns for own in range(230, 760, 45)]
    found = record(air.at(SHARE) + late_ns, air.at(SHARE) + 20 - late_ns, *echoes_ns)
    assert delays.channel_delays_ns(found, air)[7:-7] == approx(late_ns[7:-7], abs=0.25)


@pytest.mark.parametrize(
    ("speeds", "air", "surface"),
    [
        ([C], C, None),
        ([0.2], None, 0.2),
        ([C / 2], C / 2, None),  # the header gives half the offsets
        ([0.24, 0.17], 0.24, 0.17),
        ([0.24, 0.215], None, 0.24),
    ],
)
def test_the_first_wave_is_in_air_by_its_speed_or_by_a_clearly_slower_one(speeds, air, surface):
    waves = [20 + (20 + 92 * SHARE) / own for own in speeds]
    found = gather._direct_waves(record(*waves), 92)
    assert [own and 92 / own.moveout_ns for own in found] == [
        own and approx(own, rel=0.01) for own in (air, surface)
    ]


def test_a_surface_wave_that_fades_is_found_on_the_nearest_traces():
    air, surface = record(20 + OFFSET_M / C), record(20 + OFFSET_M / 0.12)
    both = replace(air, signal=air.signal + surface.signal * (SHARE < 0.32)[:, None])
    assert 92 / gather._direct_waves(both, 92)[1].moveout_ns == approx(0.12, rel=0.02)


@pytest.mark.parametrize(("moveout_ns", "is_gather"), [(6, False), (24, True)])
def test_the_strongest_wave_must_move_out(moveout_ns, is_gather):
    found = record(60 + moveout_ns * SHARE)
    found = replace(found, signal=found.signal + 0.3 * record(100 + 400 * SHARE).signal)
    if is_gather:
        assert gather._direct_waves(found, 24 * C)[0].moveout_ns == approx(24, abs=0.5)
    else:
        with pytest.raises(f.FirnlineError, match="common-offset"):
            gather._direct_waves(found, 10)


@pytest.mark.parametrize(("early_ns", "is_warned"), [(30, False), (50, True), (-50, False)])
@pytest.mark.parametrize("speed", [C, 0.2])
def test_time_zero_is_where_the_direct_wave_starts(speed, early_ns, is_warned, heard):
    line = small.gather((0, speed))
    line = replace(line, twtt_ns=line.twtt_ns - early_ns)
    found = gather.prepare_gather(line, first_offset_m=4)
    assert found.start_ns == approx(0, abs=0.7)
    assert ("from the header's" in heard.warnings) == is_warned
    assert ("from the header's" in heard.notes) != is_warned
    assert "in steps of 4 m" in heard.notes


def test_with_no_direct_wave_time_zero_is_the_headers_to_a_quarter_of_a_cycle():
    found = gather.prepare_gather(small.gather((600, 0.17)))
    assert (found.start_ns, found.time_zero_sd_ns) == (0, approx(found.record.cycle_ns / 4))


def test_the_span_may_be_off_by_three_errors_of_the_air_wave_more(heard):
    air = Arrival(0, 90 / C + 10, 1, 1, moveout_sd_ns=1)
    assert offsets.span_of(air, 10, 90, None) == offsets.Span(90, 0, 1, approx(10))
    assert offsets.span_of(None, 10, 0.5, None).length_m == 0.5
    offsets.span_of(air, 10, 70, None)
    assert "70.00 m by the header" in heard.warnings


def test_one_direct_wave_times_the_first_offset_to_half_a_cycle():
    air, line = Arrival(40, 300, 1, 1), small.line()
    assert offsets.first_offset(line, 20, air, None, 90, np.nan, None) == offsets.FirstOffset(12, 3)
    assert offsets.first_offset(line, 20, air, None, 90, 0.5, None) == offsets.FirstOffset(0.5)
    apart = replace(line, antenna_separation_m=2)
    assert offsets.first_offset(apart, 20, air, None, 90, 0, None) == offsets.FirstOffset(2, 0.5)


@pytest.mark.parametrize(("bent_ns", "name"), [(0, "first"), (25, None)])
def test_an_unnamed_direct_wave_starts_first_and_is_straight(bent_ns, name, heard):
    bend_ns, short_ns = bent_ns * (OFFSET_M == 48), np.where(OFFSET_M < 20, 100 + OFFSET_M, np.nan)
    assert picked._air_wave(OFFSET_M, {"b": short_ns, "first": OFFSET_M / C + bend_ns}) == name
    assert ("so it is the air wave" in heard.notes) == bool(name)
    assert picked._surface_wave(OFFSET_M, {"first": OFFSET_M / 0.2 + 2 * bend_ns}) == name


def test_a_surface_wave_is_slower_than_light():
    with pytest.raises(f.FirnlineError, match="travel at 320"):
        picked._surface_velocity(OFFSET_M, OFFSET_M / 0.32)


def test_a_channels_delay_is_no_more_than_the_air_wave_shows():
    late_ns = 0.5 * np.tile([1.0, -1, -1, 1], 6)
    echo_ns = np.hypot(500, OFFSET_M / 0.17)
    for others in ([echo_ns + 2 * late_ns], []):
        assert picked._delays_ns(OFFSET_M, OFFSET_M / C + late_ns, others) == approx(late_ns)


def test_picked_reflections_come_in_order_of_time_and_lose_what_they_share():
    late_ns = np.tile([1.0, -1, -1, 1], 6)
    given = {"c": (900, 0.2), "a": (300, 0.17), "b": (300.5, 0.15)}
    events = {name: np.hypot(t, OFFSET_M / v) + late_ns for name, (t, v) in given.items()}
    events["c"][-1] = np.nan
    names, found, channel_sd_ns = picked._reflections(OFFSET_M, events)
    assert (names, channel_sd_ns) == (["a", "b", "c"], approx(1.05, rel=0.05))
    assert found.twtt_sd_ns.max() < 0.12


def problem():
    return firn_fit._Problem(
        SPREAD, picks([500, 1500], [200, 182]), PRIOR, "looyenga", [OFFSET_M] * 2
    )


def test_the_fits_derivatives_are_those_of_its_misfits():
    own = problem()
    own.sd[:, 2] = 1
    x = np.r_[np.sin(np.arange(firn_fit._DEPTHS)), 50, 135]
    jacobian = own.evaluate(x)[1]
    for column in (0, 4, 9, *range(firn_fit._COLUMN, len(x))):
        step = 1e-3 * np.eye(len(x))[column]
        slope = (own.evaluate(x + step)[0] - own.evaluate(x - step)[0]) / 2e-3
        assert slope == approx(jacobian[:, column], rel=0.01, abs=2e-3)


def test_a_fitted_column_gives_the_times_of_its_reflections():
    model = VelocityModel.uniform(f.Ice(170))
    fit = firn_fit.FirnFit(model, PRIOR, 0, True, np.r_[40.0], None, None, 1)
    assert fit.times_ns(0, OFFSET_M) == approx(np.hypot(80, OFFSET_M) / 0.17)


@pytest.mark.parametrize(("reach_m", "resolved"), [(400, True), (30, False)])
def test_firn_resolves_the_ice_with_long_offsets_and_loses_a_stray_pick(reach_m, resolved):
    velocity, ice_m_us, _ = gathers.column(np.random.default_rng(0))
    offset_m = np.linspace(reach_m / 12, reach_m, 12)
    times = {f"r{z}": gathers.reflection_ns(velocity, z, offset_m) for z in range(150, 401, 50)}
    times |= {"air": offset_m / C, "stray": np.hypot(3100, offset_m / 0.12)}
    given = picked.PickedTimes("", list(times), offset_m, np.array(list(times.values())))
    fit = picked.analyse_picked(given, "firn", PRIOR, "looyenga").layering.firn
    assert (fit.resolved, fit.outlier.tolist()) == (resolved, [n == 3 for n in range(7)])
    assert fit.ice.velocity_m_us == approx(ice_m_us, abs=2.5 * fit.ice.velocity_sd_m_us)


@pytest.mark.parametrize("strays", [[(2200, 0.26)], [(2000, 0.13), (4400, 0.22)]])
def test_stray_picks_do_not_bend_the_firn_of_the_others(strays):
    random, offset_m = np.random.default_rng(1), np.linspace(25, 400, 16)
    velocity, ice_m_us, _ = gathers.column(random)
    times = [gathers.reflection_ns(velocity, z, offset_m) for z in range(150, 451, 50)]
    times = [*random.normal(times, 0.2), *(np.hypot(t, offset_m / v) for t, v in strays)]
    names = ["air", *map(str, range(len(times)))]
    given = picked.PickedTimes("", names, offset_m, np.array([offset_m / C, *times]))
    found = picked.analyse_picked(given, "firn", PRIOR, "looyenga").layering
    assert found.picks.twtt_ns[found.firn.outlier] == approx([t for t, _ in strays], abs=1)
    clean = replace(given, events=names[:8], twtt_ns=given.twtt_ns[:8])
    ice = picked.analyse_picked(clean, "firn", PRIOR, "looyenga").layering.ice
    assert found.ice.velocity_m_us == approx(ice.velocity_m_us, abs=ice.velocity_sd_m_us)
    assert found.ice.velocity_m_us == approx(ice_m_us, abs=0.2)


@pytest.mark.parametrize(("off", "text"), [(3.0, ""), (3.4, "not that of dry ice")])
def test_a_fits_limits_are_told(off, text, heard):
    fit = firn_fit.FirnFit(None, f.Ice(168.1 + off), 0.5, True, None, None, np.r_[False, True], 1)
    layering._warn_of_limits(fit, picks([500, 1500], 180), PRIOR)
    assert "reflections at 1500 ns do not fit" in heard.warnings
    assert ("dry ice" in heard.warnings) == bool(text)


@pytest.mark.parametrize(("second_m_us", "is_one"), [(174, True), (176, False)])
def test_ice_has_one_velocity_within_a_few_percent(second_m_us, is_one, heard):
    layering._one_velocity(SPREAD, picks([500, 1500], [168, second_m_us]))
    assert bool(heard.warnings) != is_one


@pytest.mark.parametrize(
    ("waves", "medium", "text"),
    [
        ([(500, 0.23)], "any", "No reflection has the moveout of ice"),
        ([(500, 0.1)], "any", "neither firn nor ice"),
        ([(400, 0.23), (650, 0.225), (950, 0.17)], "ice", ""),
    ],
)
def test_the_medium_stands_unless_its_reflections_rule_it_out(waves, medium, text, heard):
    found = analyse(gather.prepare_gather(small.gather((0, C), *waves)), "ice", PRIOR)
    assert found.medium == medium and text in heard.warnings
    assert ("the moveout of ice" in heard.warnings) == ("moveout" in text)


def test_reflections_within_a_cycle_are_one():
    close, apart = (picks([500, 500 + gap_ns], 170) for gap_ns in (15, 17))
    assert [len(reflections._possible_chain(own, 150, 200, 20)) for own in (close, apart)] == [1, 2]


def test_a_reflection_is_timed_only_on_traces_that_hold_all_of_it():
    line = small.gather((0, C), (600, 0.17))
    found = gather.prepare_gather(replace(line, amplitude=Traces.of(line.amplitude[:])))
    time_ns, arrival_ns = found.twtt_ns, np.hypot(600, OFFSET_M / 0.17)[:, None]
    for muted in (time_ns < arrival_ns - 8, time_ns > arrival_ns + 8):
        signal = found.record.signal * ~(muted & (OFFSET_M > 60)[:, None])
        row = reflections._timed(
            found, replace(found.record, signal=signal), (600, 170, 1), 1, False
        )
        assert (row[2], row[4]) == (approx(170, abs=1), approx(60))


def test_a_dense_gather_has_the_spectra_of_a_plain_scan():
    offset_m = 20 + np.arange(200) / 4
    late = (TIME_NS - np.hypot(400, offset_m[:, None] / 0.17)) / 20
    traces = np.cos(2 * np.pi * late) * np.exp(-(late**2)) * (1 - offset_m[:, None] / 70)
    traces = (traces + 1e-6) * (offset_m < 65)[:, None]
    found = velocity_spectra(traces, TIME_NS, offset_m, np.r_[150.0, 170, 200], 20)
    at = 1, np.argmin(np.abs(found.twtt_ns - 400))
    size = 1 - offset_m[offset_m < 65] / 70
    assert found.fold[at] == 180 and found.ab_semblance[at] > 0.85
    assert found.semblance[at] == approx(size.mean() ** 2 / np.mean(size**2), rel=0.1)


def test_a_slow_swell_of_the_air_wave_is_no_channels_delay():
    late_ns, air = 0.8 * (-1.0) ** np.arange(24), Arrival(40, 100, 1, 1)
    echoes_ns = [own + late_ns for own in range(230, 760, 45)]
    found = record(air.at(SHARE) + late_ns + np.sin(2 * np.pi * SHARE), *echoes_ns)
    assert delays.channel_delays_ns(found, air)[7:-7] == approx(late_ns[7:-7], abs=0.2)
