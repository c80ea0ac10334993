"""The search for a seismic echo and the odds that it states, on stacks worked out by hand."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.seismic.echo_search import Spread, find_echo, in_band, levels
from support.blows import POINTS_M, TIME_MS, X_M, below, waves

CLOCK_MS = 2.5 * np.arange(800)
LINE_M = np.outer(np.arange(-55, 60, 10.0), [1, 0, 0])
ONE_BAND_HZ = 400  # with samples this coarse, only the band at 100 Hz is then searched


def spiked(*echoes, points_m=LINE_M, hum_ms=(0, 0), clear_ms=1000.0):
    """Each echo is its times and its size in the band at 100 Hz, whose cycle is four samples.

    A tone of size 1 sets the level. It changes sign from trace to trace, and so does not stack,
    except within `hum_ms`. An echo of size a on n traces therefore has the power n a².
    """
    count, is_hum = len(points_m), (hum_ms[0] <= CLOCK_MS) & (hum_ms[1] > CLOCK_MS)
    sign = np.where(is_hum, 1, (-1) ** np.arange(count)[:, None])
    traces = sign * np.sin(2 * np.pi * CLOCK_MS / 10)
    gain = np.abs(in_band(1.0 * (CLOCK_MS == 1000)[None], 2.5, 100)).max()
    for time_ms, size in echoes:
        traces[np.arange(count), np.round(time_ms / 2.5).astype(int)] += size / gain
    return Spread(traces, CLOCK_MS, points_m, np.full(count, clear_ms), 3.75)


def of_power(time_ms, power):
    return np.full(12, time_ms), np.sqrt(power / 12)


def found_in(spread, *window_ms):
    return find_echo(spread, ONE_BAND_HZ, *window_ms)


def trials_a_cycle(points_m):
    """The record is searched over 98.75 cycles, and noise reaches a power P once in e^P trials."""
    time_ms = np.hypot(1500, np.linalg.norm(points_m - points_m.mean(axis=0), axis=1) / 3.75)
    found = found_in(spiked((time_ms, 2), points_m=points_m))
    return found.by_noise * np.exp(found.power) / 98.75


def test_a_band_keeps_its_centre_and_the_level_is_that_of_the_quieter_side():
    time_ms = np.arange(4000) / 4
    for hz, gain in ((100, 1), (200, np.exp(-2))):
        signal = in_band(np.cos(2 * np.pi * hz * time_ms / 1000)[None], 0.25, 100)
        assert np.abs(signal[0, 2000]) == approx(gain, abs=0.002)
    step = np.where(np.arange(1000) < 500, 1.0, 3)[None]
    assert levels(step, 10)[0, [100, 505, 900]] == approx([1, 1, 3])
    assert levels(step**4, 10)[0, 490] == approx(81 / 4)


@pytest.mark.parametrize(("late_ms", "found_ms"), [(1, 1501), (1.5, 1499)])
def test_a_stack_takes_the_nearest_samples_within_the_record(late_ms, found_ms):
    # The times that are tried fall this much after each sample, and the last beyond the record.
    found = found_in(spiked(of_power(1500, 48), clear_ms=1000 + late_ms))
    assert found.time_ms == approx(found_ms, abs=0.1)


@pytest.mark.parametrize(
    ("sizes", "power"),
    [
        (0.5, 3),
        (2, 48),
        # With the tone the others have a size of √2. The loud one is cut to 1.8 times that.
        (np.r_[[1] * 11, 50], ((11 + 1.8 * 2**0.5) ** 2 + 1) / 12),
    ],
)
def test_a_stacks_power_is_that_of_most_of_its_traces(sizes, power):
    assert found_in(spiked((np.full(12, 1500), sizes))).power == approx(power, rel=0.03, abs=0.3)


def test_the_number_of_trials_is_that_of_cycles_times_directions():
    # The line's RMS length is 0.92 wavelengths, so it tells sines apart that differ by 1 / 12.
    dip_deg = np.degrees(np.arcsin(np.abs(np.arange(-11, 12)) / 12))
    assert trials_a_cycle(LINE_M) == approx(np.exp(-dip_deg[dip_deg < 50] / 12).sum(), rel=1e-3)
    assert found_in(spiked(of_power(1500, 48), clear_ms=1990)) is None


def test_echoes_are_sought_in_true_directions_and_a_line_cannot_tell_how_far_aside():
    turned_m = np.outer(LINE_M[:, 0], [0.6, 0.8, 0])
    for points_m in (turned_m, LINE_M + np.r_[0, 60, 0]):
        assert trials_a_cycle(points_m) == approx(trials_a_cycle(LINE_M))
    image_m = 3.75 * 1500 * np.r_[0.6 * 0.5, 0.8 * 0.5, -(0.75**0.5)]
    time_ms = np.linalg.norm(turned_m - image_m, axis=1) / 3.75
    assert found_in(spiked((time_ms, 2), points_m=turned_m)).time_ms == approx(time_ms, abs=0.01)


def test_a_wide_spread_is_searched_in_no_more_directions_than_can_be_afforded():
    half_m = np.random.default_rng(0).uniform(-200, 200, (10, 3)) * [1, 1, 0]
    # Directions lie evenly in their sines, out to 0.96, and each counts by its dip.
    sine = np.linspace(0, 0.96, 1000)
    dip_deg = np.degrees(np.arcsin(sine))
    usual = np.average(np.exp(-dip_deg / 12) * (dip_deg < 50), weights=sine)
    assert 700 < trials_a_cycle(np.vstack([half_m, -half_m])) / usual < 1500


def test_an_echos_chance_is_that_of_noise_or_of_the_runners_up():
    best, ghost, half_ms = of_power(1100, 20), of_power(1130, 15), (1000, 1498.75)
    alone = found_in(spiked(best, ghost, of_power(1300, 14)), half_ms)
    by_noise = 0.5 * 98.75 * trials_a_cycle(LINE_M) * np.exp(-alone.power)
    assert (alone.by_noise, alone.chance) == approx([by_noise] * 2, rel=1e-3, abs=0)
    others = [of_power(1300 + 150 * n, power) for n, power in enumerate((14, 12, 11, 9))]
    found = found_in(spiked(best, ghost, *others), half_ms)
    # The gaps of 1 and 2 at ranks 2 and 3 give a scale of 4.
    assert found.chance == approx(0.5 * 4 * np.exp((9 - found.power) / 4), rel=0.1)
    assert found.power == approx(20, rel=0.05)


def test_an_echo_within_a_cycle_of_a_stronger_one_is_the_same():
    # At 300 Hz two bands are searched, and each shows every echo. One other echo may be a multiple.
    best, other = of_power(1100, 20), of_power(1300, 8)
    found = find_echo(spiked(best, other), 300)
    assert found.chance == found.by_noise
    # Two that are two cycles apart both count.
    found = found_in(spiked(best, other, of_power(1320, 8)))
    assert found.chance == approx(2 * np.exp(8 - found.power), rel=0.5)


@pytest.mark.parametrize(
    ("hum_ms", "clear_ms", "is_hum"),
    [
        ((1400, 1600), 1000, True),
        ((1490, 1600), 1000, False),
        ((1400, 1510), 1000, False),
        ((1490, 1600), 1480, True),  # nothing before it is heard
    ],
)
def test_hum_is_what_stacks_on_both_sides_of_an_echo(hum_ms, clear_ms, is_hum):
    # On a crest of the hum, it has a size of 3. The hum's power is 12, and 1.5 would be chance.
    found = found_in(spiked((np.full(12, 1502.5), 2), hum_ms=hum_ms, clear_ms=clear_ms))
    assert found.power == approx(108 / (12 / 1.5 if is_hum else 1), rel=0.1)


@pytest.mark.parametrize(("speed_m_ms", "count", "step_m"), [(1.8, 12, 1.0), (0.5, 4, 5.0)])
def test_an_echo_may_be_a_slow_wave_along_the_surface(speed_m_ms, count, step_m):
    # The first stacks in part as a wave from below, and the second by skipping a cycle a trace.
    x_m = step_m * np.arange(1, count + 1)
    ringing = [(ms + x_m / speed_m_ms, size) for ms, size in ((1490, 2), (1500, 3), (1510, 2))]
    assert found_in(spiked(*ringing, points_m=np.outer(x_m, [1, 0, 0]))) is None


def test_a_level_wave_is_no_slow_wave_on_a_spread_that_can_tell_them_apart():
    found = found_in(
        spiked(of_power(1500, 108), points_m=np.outer(1.4 * np.arange(1, 13), [1, 0, 0]))
    )
    assert found.time_ms == approx(1500, abs=1)


def test_noise_that_all_traces_share_stacks_about_as_one_trace():
    spread = Spread(np.tile(waves()[0], (12, 1)), TIME_MS, POINTS_M / 100, 10 + X_M / 3.75, 3.75)
    assert find_echo(spread, 125).power < 1.25 * 4**2  # no trace counts for over 4 times its level


@pytest.mark.parametrize(
    ("first_hz", "echo_hz", "band_hz"),
    [(60, 27, 39.84), (60, 150, 102), (300, 53, 77.82), (300, 750, 510)],
)
def test_an_echo_is_sought_down_to_25_hz_or_a_sixth_of_the_first_arrivals(
    first_hz, echo_hz, band_hz
):
    # The echo lies beyond the last band, so one more band would show it better.
    time_ms = np.arange(4000) / 20 * 300 / first_hz
    cycles = (time_ms - np.hypot(time_ms[2400], LINE_M[:, :1] / 3.75)) * echo_hz / 1000
    traces = np.random.default_rng(0).normal(0, 1, cycles.shape)
    traces += 1.5 * np.cos(2 * np.pi * cycles) * np.exp(-(cycles**2))
    found = find_echo(Spread(traces, time_ms, LINE_M, np.full(12, time_ms[800]), 3.75), first_hz)
    assert found.frequency_hz == approx(band_hz, rel=1e-3) and found.chance < 0.01


def test_the_first_of_two_clear_echoes_is_taken_and_a_window_betters_its_odds():
    spread = Spread(
        waves((below(150), 9), (below(300), 10)), TIME_MS, POINTS_M, 10 + X_M / 3.75, 3.75
    )
    whole = find_echo(spread, 125)
    assert whole.time_ms == approx(below(152), abs=3)
    narrow = find_echo(spread, 125, (130, 200))
    assert narrow.by_noise / whole.by_noise == approx(70 / (399.5 - 10 - 65 / 3.75))
