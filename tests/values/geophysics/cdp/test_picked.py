"""Gathers that come as picked times, against times worked out by hand."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.cdp.picked import PickedTimes, analyse_picked
from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from support.complaints import refused
from support.gathers import C

OFFSET_M = np.linspace(2, 40, 20)
LONG_M = np.arange(4, 100, 4.0)
LATE_NS = np.tile([1.0, -1, -1, 1], 6)  # no straight line or hyperbola takes these up


def picked(offset_m=OFFSET_M, **events):
    times = PickedTimes("", list(events), offset_m, np.array(list(events.values())))
    return analyse_picked(times, "any", Ice(), "looyenga")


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


def test_a_surface_wave_is_slower_than_light():
    with refused("surface wave would travel at 320"):
        picked(surface=OFFSET_M / 0.32)


@pytest.mark.parametrize(
    ("misfit_ns", "scatter_ns"),
    [
        ([1, -2, 1, np.nan, np.nan], np.sqrt((6 + 0.5**2) / 2)),
        ([1, -1, -1, 1, np.nan], np.sqrt((4 + 0.5**2) / 3)),
        ([1, -2, 0, 2, -1], np.sqrt(10 / 3)),
    ],
)
def test_few_picked_times_lean_on_the_usual_error(misfit_ns, scatter_ns):
    offset_m = np.arange(50, 300, 50.0)
    found = picked(offset_m, surface=5 * offset_m + misfit_ns).spread
    used_m = offset_m[np.isfinite(misfit_ns)]
    assert found.surface_sd_m_us == approx(40 * scatter_ns / np.linalg.norm(used_m - used_m.mean()))


def test_three_times_of_a_reflection_have_the_usual_error():
    offset_m = np.r_[10, 30, 50.0]
    time_ns = np.hypot(300, 5 * offset_m)
    by = np.column_stack([np.full(3, 300), -(offset_m**2) / 8]) / time_ns[:, None]
    found = picked(offset_m, r=time_ns).layering.picks
    assert np.r_[found.twtt_sd_ns, found.velocity_sd_m_us] == approx(
        0.5 * np.linalg.norm(np.linalg.pinv(by), axis=1)
    )


@pytest.mark.parametrize("is_straight", [True, False])
@pytest.mark.parametrize(("wave", "speed", "bent_ns"), [("air", C, 25), ("surface", 0.2, 50)])
def test_an_unnamed_direct_wave_starts_first_and_is_straight(
    wave, speed, bent_ns, is_straight, heard
):
    short_ns = np.where(LONG_M < 20, np.hypot(100, 5 * LONG_M), np.nan)  # it ends first
    first_ns = LONG_M / speed + bent_ns * (LONG_M == 48) * (not is_straight)
    found = picked(LONG_M, b=short_ns, first=first_ns)
    assert (f"so it is the {wave} wave" in heard.notes) == is_straight
    assert "b" in found.events
    assert ("no air wave" not in heard.warnings) == (is_straight and wave == "air")
    assert np.isfinite(found.spread.surface_m_us) == (is_straight and wave == "surface")


def test_a_channels_delay_is_no_more_than_the_air_wave_shows():
    found = picked(LONG_M, air=LONG_M / C + LATE_NS / 2, r=np.hypot(500, LONG_M / 0.17) + LATE_NS)
    assert found.delay_ns == approx(LATE_NS / 2)


def test_picked_reflections_come_in_order_of_time_and_lose_what_they_share():
    given = {"c": (900, 0.2), "a": (300, 0.17), "b": (300.5, 0.15)}
    events = {name: np.hypot(t, LONG_M / v) + LATE_NS for name, (t, v) in given.items()}
    events["c"][-1] = np.nan
    found = picked(LONG_M, **events)
    assert found.events == ["a", "b", "c"] and found.layering.picks.twtt_sd_ns.max() < 0.12
    # Each channel is off by 1.05 ns, which 24 of them pass on to the Legendre terms so.
    assert found.spread.delay_sd_ns[1:] == approx(1.05 * np.sqrt(np.r_[5, 7] / 24), rel=0.05)
