"""Lines from the air, and lines with a pause in recording."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.migration import migrate_phase_shift
from firnline.geophysics.radar.processing import is_evenly_spaced, space_evenly
from firnline.geophysics.radar.radargram import Radargram, Traces
from firnline.geophysics.radar.recipe import Recipe, process
from firnline.geophysics.radar.section import VerticalAxis
from firnline.geophysics.tracking.review import doubtful_stretches
from firnline.geophysics.tracking.seeds import Seeds
from firnline.geophysics.tracking.surface import with_surface
from firnline.geophysics.tracking.survey import track
from support.sections import BED, DIRECT, X, as_power, section, share_within

LIGHT, ICE = 0.299792458, 0.1681
HEIGHT_M = 50 + 2 * np.sin(X / 9) + 1.5 * np.sin(X / 17) + X / 100
AIR_NS, ICE_NS = 2 * HEIGHT_M / LIGHT, 0.8 * BED
SOLID = VelocityModel.uniform(Ice())


def flown(bed=0.6, **known):
    echoes = (AIR_NS, -25), (2 * AIR_NS, 2), (AIR_NS + 0.4 * ICE_NS, 0.7), (AIR_NS + ICE_NS, bed)
    return section((0, 30), *echoes, history=("time_zero: simulated",), **known)


@pytest.mark.parametrize(
    "line",
    [
        pytest.param(flown(elevation_m=900 + HEIGHT_M), id="by its height"),
        pytest.param(as_power(flown()), id="by its loud surface"),
    ],
)
def test_a_flown_line_is_recognised_and_its_bed_is_no_multiple(line, heard):
    found = track([line], True, 1)[0]
    assert "flown about 53 m" in heard.notes
    assert found["bed"].surface_twtt_ns == approx(AIR_NS[found["bed"].trace], abs=1.5)
    assert share_within(found["bed"], AIR_NS + ICE_NS, 8) > 0.95


def test_one_sign_of_flight_is_not_enough_but_is_mentioned(heard):
    assert with_surface(flown()).surface_twtt_ns is None
    assert "set PLATFORM to air" in heard.warnings
    assert with_surface(flown(), "air").surface_twtt_ns == approx(AIR_NS, abs=1)


def test_dunes_over_a_loud_bed_are_no_flight():
    thickness_m = HEIGHT_M + 20
    line = section(DIRECT, (2 * thickness_m / ICE, 5), elevation_m=900 + thickness_m)
    assert with_surface(line).surface_twtt_ns is None


def test_the_user_overrules_the_file_and_the_file_the_echoes(heard):
    stated_ns = np.where(X < 300, AIR_NS + 3, np.nan)
    line = flown(surface_twtt_ns=stated_ns)
    surface_ns = with_surface(line).surface_twtt_ns
    assert list(surface_ns[:300]) == list(stated_ns[:300])
    assert surface_ns[310:] == approx(AIR_NS[310:], abs=1)
    assert not heard.warnings
    assert with_surface(flown(surface_twtt_ns=AIR_NS + 200)).surface_twtt_ns == approx(AIR_NS + 200)
    assert "the file puts the surface at about 55" in heard.warnings
    grounded = with_surface(line, "ground")
    assert with_surface(grounded).surface_twtt_ns is None
    assert "PLATFORM overrules" in heard.warnings
    trace = X[::20]
    seeded = with_surface(line, seeds=Seeds(trace, 2 * AIR_NS[trace]))
    assert seeded.surface_twtt_ns[trace] == approx(2 * AIR_NS[trace], abs=20)
    with pytest.raises(FirnlineError, match="no platform"):
        with_surface(line, "drone")


def test_open_water_has_no_confident_bed(heard):
    line = with_surface(as_power(section((0, 30), (AIR_NS, 60), (2 * AIR_NS, 4))), "air")
    picks = track([line])[0]["bed"]
    assert not np.any(picks.confidence >= 0.5)
    assert "the bed was not found" in heard.warnings
    assert [stretch[:2] for stretch in doubtful_stretches(line, picks)] == [(0, 599)]


def test_migration_through_air_focuses_a_point_in_the_ice():
    # Fermat's principle: the quickest of all the places where a ray could enter the ice.
    entry_m, depth_m = np.linspace(0, 600, 6001)[:, None], 60.0
    time_ns = 2 * np.min(
        np.hypot(X - entry_m, HEIGHT_M) / LIGHT + np.hypot(entry_m - 300, depth_m) / ICE, axis=0
    )
    line = section((time_ns, np.exp(-(((X - 300) / 50) ** 2))), noise=0)

    def peak(one):
        image = np.abs(np.asarray(migrate_phase_shift(one, SOLID).amplitude))
        return image.max(), *np.unravel_index(image.argmax(), image.shape)

    height, trace, sample = peak(replace(line, surface_twtt_ns=AIR_NS))
    assert (trace, 2 * sample) == approx((300, AIR_NS[300] + 2 * depth_m / ICE), abs=4)
    assert height > 2 * peak(line)[0]


@pytest.mark.parametrize("kind", ["depth", "elevation"])
def test_sections_are_drawn_from_the_ice_surface(kind):
    axis = VerticalAxis(kind, flown(surface_twtt_ns=AIR_NS, elevation_m=900 + HEIGHT_M), SOLID)
    level = axis.from_twtt(X, AIR_NS + 200 / ICE)
    assert level == approx(100 if kind == "depth" else 800)
    assert axis.to_twtt(X, level) == approx(AIR_NS + 200 / ICE)


@given(st.integers(0, 10**6), st.floats(30, 5000))
def test_even_spacing_invents_no_trace_in_a_pause(seed, pause_m):
    rng = np.random.default_rng(seed)
    moves_m, at = rng.uniform(0.6, 1.4, 199), rng.integers(10, 190)
    moves_m[at] = pause_m
    distance_m = np.r_[0, np.cumsum(moves_m)]
    traces = Traces.of(np.repeat(distance_m[:, None], 4, axis=1))
    even = space_evenly(Radargram.new("line", traces, np.arange(4.0), distance_m=distance_m))
    assert is_evenly_spaced(even)
    assert len(even.stretches) == 2
    assert np.abs(even.distance_m[:, None] - distance_m).min(axis=1).max() < 0.8
    assert np.asarray(even.amplitude)[:, 0] == approx(even.distance_m, abs=0.8)


def test_a_change_of_pace_or_a_stop_is_no_pause():
    moves_m = np.r_[[0.5] * 100, np.random.default_rng(0).exponential(0.01, 100), [5.0] * 100]
    line = section(count=301, samples=8, distance_m=np.r_[0, np.cumsum(moves_m)])
    assert not line.pauses.any()


def test_the_bed_is_right_up_to_both_edges_of_a_pause():
    distance_m, bed_ns = X * 1.03 + np.sin(X) / 4 + 400 * (X >= 300), np.where(X < 300, 700, 1300)
    line = process(section(DIRECT, (bed_ns, 1), distance_m=distance_m), Recipe(time_zero=False))
    picks = track([line.in_memory()])[0]["bed"]
    at_m = line.distance_m[picks.trace]
    assert not np.any((at_m > distance_m[299] + 1) & (at_m < distance_m[300] - 1))
    assert len(picks.trace) > 0.95 * len(line.amplitude)
    assert picks.twtt_ns == approx(np.where(at_m < 500, 700, 1300), abs=12)


def test_no_ice_reaches_beyond_the_last_seed_that_says_so():
    """Open water with a loud multiple, and then a shelf that begins at a cliff."""
    shelf = 0.7 * len(X) <= X
    echoes = (AIR_NS, -25), (2 * AIR_NS + 60, 6 * ~shelf), (AIR_NS + ICE_NS, 3 * shelf)
    line = as_power(section((0, 30), *echoes, history=("time_zero: simulated",)))
    line, bed_ns = replace(line, surface_twtt_ns=AIR_NS), AIR_NS + ICE_NS * shelf
    trace = (np.array([0.1, 0.4, 0.9]) * len(X)).astype(int)
    bed = track([line], seeds={"bed": {0: Seeds(trace, bed_ns[trace])}})[0]["bed"]
    water = bed.take(bed.trace < 0.55 * len(X))
    assert len(water.trace) > 0.5 * len(X)
    assert water.twtt_ns == approx(AIR_NS[water.trace], abs=1)


def test_under_a_drone_the_surface_is_the_first_echo_though_the_water_is_louder(heard):
    air_ns = AIR_NS[:200] + 400
    line = section(
        (air_ns, -3), (air_ns + 130, 15), count=200, samples=600, history=("time_zero: s",)
    )
    cropped = replace(line, amplitude=line.amplitude[:][:, 300:], twtt_ns=line.twtt_ns[300:])
    bed = track([cropped])[0]["bed"]
    assert "starts in silence" in heard.notes
    assert bed.twtt_ns - bed.surface_twtt_ns == approx(130, abs=3)
