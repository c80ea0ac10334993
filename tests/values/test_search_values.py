"""The search for a seismic echo and the odds that it states, on stacks worked out by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic import echo_search as search
from firnline.geophysics.seismic import first_breaks, picking, repeats
from firnline.geophysics.seismic.echo_search import Echo, Spread
from firnline.geophysics.seismic.shot import Shot

X_M, TIME_MS = np.arange(10, 130, 10.0), np.arange(800) / 2
POINTS_M = np.outer(X_M, [1, 0, 0])
SPREAD = Spread(None, TIME_MS, POINTS_M, 10 + X_M / 3.75, 3.75)


def waves(*arrivals, noise=1.0, seed=0):
    """Each arrival is its onset in ms and its size."""
    traces = np.random.default_rng(seed).normal(0, noise, (12, 800))
    for onset_ms, size in arrivals:
        cycles = np.maximum(TIME_MS - onset_ms[:, None], 0) / 8
        traces += size * np.sin(2 * np.pi * cycles) * np.exp(-1.6 * cycles)
    return traces


def below(time_ms):
    return np.hypot(time_ms, X_M / 3.75)


def echo(time_ms, power):
    return Echo(time_ms + 0 * X_M, 100, power)


def test_a_stack_takes_the_nearest_samples_within_the_record():
    unit = np.arange(1600.0).reshape(2, 800)
    found = search._at_times(SPREAD, unit, np.array([[[-9, 1.2, 1.3, 900]] * 2]))
    assert found[0].tolist() == [[0, 2, 3, 799], [800, 802, 803, 1599]]


def test_a_stacks_power_is_that_of_most_of_its_traces():
    values = np.array([[0.5] * 12, [2] * 12, [0.5] * 11 + [50]], "F").T[None]
    assert search._stack_power(values)[0] == approx([3, 48, (5.5 + 1.8) ** 2 / 12])


def test_a_wide_spread_is_searched_in_no_more_directions_than_can_be_afforded():
    points_m = np.random.default_rng(0).uniform(-500, 500, (20, 3))
    assert 700 < len(search._directions(points_m, 20)) < 1500


def test_hum_is_what_stacks_on_both_sides_of_an_echo():
    for sizes, power in (((1, 2), 12), ((3, 2), 48), ((0, 2), 48), ((0, 0), 0)):
        unit = np.where(TIME_MS < 200, *sizes) * np.ones((12, 1), "F")
        assert search._lasting_power(SPREAD, unit, echo(200, 9)) == approx(power)


@pytest.mark.parametrize(("speed_m_ms", "power"), [(1.8, 48), (0.5, 48), (9e9, 0)])
def test_an_echo_may_be_a_slow_wave_along_the_surface(speed_m_ms, power):
    time_ms = 100 + X_M / speed_m_ms
    unit = (2 * (np.abs(TIME_MS - time_ms[:, None]) < 3)).astype("F")
    spread = replace(SPREAD, velocity_m_ms=2.0 if power == 0 else 3.75)
    assert search._slow_power(spread, unit, Echo(time_ms, 100, 9)) == approx(power)


def test_an_echo_within_a_cycle_of_a_stronger_one_is_the_same():
    found = search._distinct([echo(209, 7), echo(100, 8), echo(200, 9), echo(111, 6)])
    assert [own.power for own in found] == [9, 8, 6]


def test_an_echos_chance_is_that_of_noise_or_of_the_runners_up():
    best, ghost = echo(100, 20), echo(130, 15)
    alone = search._judged(best, [best, ghost, echo(300, 14)], 1000, 0.5)
    assert (alone.by_noise, alone.chance) == approx([500 * np.exp(-20)] * 2)
    others = [echo(200 + 10 * n, power) for n, power in enumerate((14, 12, 11, 9))]
    found = search._judged(best, [best, ghost, *others], 1, 0.5)
    # The gaps of 1 and 2 at ranks 2 and 3 give a scale of 4.
    assert (found.by_noise, found.chance) == approx((np.exp(-20), 0.5 * 4 * np.exp(-11 / 4)))


def test_the_number_of_trials_is_that_of_cycles_times_directions():
    spread = replace(SPREAD, traces=waves(), points_m=POINTS_M / 100)
    found, trials = search._band_echoes(spread, 100)
    assert trials == approx((400 - 12.7 - 10) / 10, rel=0.02)
    assert 0 < len(found) < 14 and max(own.power for own in found) < 12
    assert search._band_echoes(replace(spread, clear_ms=395 + 0 * X_M), 100) == ([], 0)


def test_noise_that_all_traces_share_stacks_about_as_one_trace():
    spread = replace(SPREAD, traces=np.tile(waves()[0], (12, 1)), points_m=POINTS_M / 100)
    assert max(own.power for own in search._band_echoes(spread, 100)[0]) < 1.25 * search._LOUDEST**2


def test_the_first_of_two_clear_echoes_is_taken_and_a_window_betters_its_odds():
    spread = replace(SPREAD, traces=waves((below(150), 9), (below(300), 10)))
    whole = search.find_echo(spread, 125)
    assert whole.time_ms == approx(below(152), abs=3)
    narrow = search.find_echo(spread, 125, (130, 200))
    assert narrow.by_noise / whole.by_noise == approx(70 / (399.5 - 10 - 65 / 3.75))


def shot(traces, start_ms=0.0):
    return Shot("a", traces, TIME_MS + start_ms, list("abcdefghijkl"), np.zeros(3), POINTS_M)


def test_an_echo_is_timed_on_the_records_own_clock():
    direct = 20 + X_M / 3.75, 100
    record = shot(waves(direct, (20 + below(150), 20), noise=0.1), -30)
    found = picking.pick_arrivals(record, POINTS_M, 3750, delay_ms=-10)
    assert found.direct_ms == approx(X_M / 3.75 - 10, abs=0.4)
    assert found.reflected_ms == approx(below(150) - 10, abs=0.3)
    silent = picking.pick_arrivals(shot(waves(direct), -20), POINTS_M, 3750)
    assert np.isnan(silent.reflected_ms).all()


def test_noisy_breaks_that_look_alike_are_timed_against_their_stack():
    misses = []
    for seed in range(4):
        traces = waves((20 + X_M / 3.75, 14), seed=seed)
        found = first_breaks.first_breaks(traces, 0, 0.5, X_M)
        misses.append(np.std(found.sample / 2 - X_M / 3.75))
    assert np.mean(misses) < 0.12


def test_a_repeat_has_the_same_geophones_and_is_matched_below_its_hiss():
    first = shot(waves((20 + X_M / 3.75, 5)))
    assert not repeats._is_repeat(first, replace(first, geophones=list("bacdefghijkl")), 1)
    hiss = 3 * np.sin(2 * np.pi * TIME_MS / 1.5)
    clean = waves((20 + X_M / 3.75, 5), noise=0)
    assert repeats._lag(shot(clean + hiss), shot(np.roll(clean, 40, 1) - hiss)) == (
        40,
        approx(1, abs=0.1),
    )
