"""Gathers that come as picked times, ray-traced with no code of Firnline's."""

import numpy as np
import pytest
from pytest import approx

import firnline
from support.gathers import DEPTH, C, column, reflection_ns

OFFSETS_M, DEPTHS_M = np.linspace(4, 120, 12), (25, 40, 60, 85, 120, 160)


def picked(seed, names=("air", "surface"), channel_ns=1.5, pick_ns=0.1):
    """The table, and the firn correction."""
    rng = np.random.default_rng(seed)
    velocity, _, correction = column(rng)
    times = {names[0]: OFFSETS_M / C, names[1]: OFFSETS_M / velocity[0]}
    times |= {f"r{depth}": reflection_ns(velocity, depth, OFFSETS_M) for depth in DEPTHS_M}
    twtt_ns = np.array(list(times.values())) + rng.normal(20, channel_ns, len(OFFSETS_M))
    twtt_ns += rng.normal(0, pick_ns, twtt_ns.shape)
    twtt_ns[2, 7:] = twtt_ns[4, 3] = np.nan
    table = {
        "event": np.repeat(list(times), len(OFFSETS_M)),
        "offset_m": np.tile(OFFSETS_M, len(times)),
        "twtt_ns": twtt_ns.ravel(),
    }
    return table, correction, 2 * np.sum(0.1 / velocity[DEPTHS_M[-1] > DEPTH])


def traverse(count):
    tables, corrections, _ = zip(*map(picked, range(count)))
    table = {name: np.concatenate([own[name] for own in tables]) for name in tables[0]}
    number = np.repeat(np.arange(count), len(tables[0]["event"]))
    return {**table, "gather": number, "lon": -40 + 0.01 * number, "lat": 72.0}, corrections


@pytest.mark.slow
def test_each_gather_is_a_site_whose_error_covers_the_truth():
    table, truth_m = traverse(30)
    found = firnline.cdp_velocity(table)
    sites = found.sites.flat()
    assert sites["longitude"] == approx(-40 + 0.01 * np.arange(30))
    ratio = np.abs(sites["firn_correction_m"] - truth_m) / sites["firn_correction_sd_m"]
    assert np.median(sites["firn_correction_sd_m"]) < 1
    assert 0.5 <= np.mean(ratio < 1) <= 0.93
    assert np.mean(ratio < 2) >= 0.9
    assert len(found.report.warnings) < 5
    pick = {"lon": -39.95, "lat": 72, "twtt_ns": picked(5)[2]}
    assert firnline.depth_convert(pick, velocity_model=found)["depth_m"] == approx(160, abs=1)
    assert "Sites" in found.report.html()


def test_direct_waves_are_known_by_their_times_under_any_name():
    named, other = (firnline.cdp_velocity(picked(1, n)[0]) for n in (("Air wave", "GW"), "12"))
    assert other.firn_correction_m == approx(named.firn_correction_m)
    assert other.direct_velocity_m_us == approx(named.direct_velocity_m_us)
    assert list(other.reflections["event"]) == [f"r{depth}" for depth in DEPTHS_M]


def test_without_an_air_wave_the_user_gives_time_zero():
    table, truth_m, _ = picked(2, channel_ns=0)
    table = {name: own[len(OFFSETS_M) :] for name, own in table.items()}
    found = firnline.cdp_velocity(table, time_zero_ns=20)
    assert abs(found.firn_correction_m - truth_m) < 2 * found.firn_correction_sd_m < 3
    assert "unchecked" in found.report.warnings[0]


def test_a_bad_gather_costs_only_itself():
    table = traverse(3)[0]
    table["offset_m"] = table["offset_m"] / np.where(table["gather"] == 1, 2, 1)
    found = firnline.cdp_velocity(table)
    assert list(found.sites["site"]) == ["0", "2"]
    assert any("not from their midpoint" in text for text in found.report.warnings)


@pytest.mark.parametrize(
    ("change", "settings", "said"),
    [
        (lambda t: {n: c for n, c in t.items() if n != "gather"}, {}, "gather=<column>"),
        (lambda t: {n: c for n, c in t.items() if n != "event"}, {}, "event=<column"),
        (lambda t: t, {"site": "one"}, "for one gather"),
        (lambda t: t, {"first_offset_m": 2}, "for recorded gathers"),
    ],
)
def test_what_is_unclear_is_refused(change, settings, said):
    with pytest.raises(firnline.FirnlineError, match=said):
        firnline.cdp_velocity(change(traverse(3)[0]), **settings)
