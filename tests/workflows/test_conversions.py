"""Depths know their velocity model, and a hyperbola gives one."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

import firnline
from firnline.geophysics.radar import hyperbola
from firnline.geophysics.radar.radargram import Radargram, Traces

PICKS = {
    "lon": np.linspace(10, 10.1, 40),
    "lat": 70,
    "twtt_ns": np.geomspace(20, 30000, 40),
    "twtt_sd_ns": 2,
}


def firn(temperature_c, accumulation, longitude=10):
    climate = {"temperature_c": temperature_c, "accumulation_m_we_a": accumulation}
    return firnline.firn_correction(**climate, location=(longitude, 70))


@settings(max_examples=6)
@example(-15, 2, False)  # deep firn, whose error builds up long after its correction
@example(-55, 0.5, False)
@given(st.floats(-55, -15), st.floats(0.5, 2), st.booleans())
def test_converting_again_keeps_the_firn_also_for_new_picks(temperature_c, wetness, two):
    accumulation = 0.2 * wetness * np.exp((temperature_c + 30) / 14)  # cold sites are dry
    models = [firn(temperature_c, accumulation), *[firn(-30, 0.2, 10.1)] * two]
    first = firnline.depth_convert(PICKS, velocity_model=models)
    mended = first.depths.flat()
    mended["conversion"] = np.where(np.arange(40) == 30, None, mended["conversion"])
    again = firnline.depth_convert(mended)
    assert np.all(np.abs(again["depth_m"] - first["depth_m"]) < 0.02 + first["depth_sd_m"] / 4)
    widening = again["depth_sd_m"] / first["depth_sd_m"]
    assert np.all((widening > 0.8) & (widening < (1.4 if two else 1.25)))
    assert again["water_equivalent_m"] == approx(first["water_equivalent_m"], rel=0.02, abs=0.1)


def test_a_stated_velocity_replaces_the_old_and_an_unknown_one_is_warned_of():
    first = firnline.depth_convert(PICKS, velocity_model=firn(-30, 0.2))
    assert firnline.depth_convert(first, ice=firnline.Ice(160))["depth_m"][-1] == approx(2400)
    old = {name: own for name, own in first.depths.flat().items() if name != "conversion"}
    assert "does not say how they were converted" in firnline.depth_convert(old).report.warnings[0]
    snow = firnline.depth_convert(PICKS, snow_density_kg_m3=350)
    assert firnline.depth_convert(snow)["depth_m"] == approx(snow["depth_m"], rel=1e-4)


def scattered(velocity_m_us, rng):
    """A point 30 m down at 50 m, under antennas 4 m apart, at 50 MHz."""
    x_m, twtt_ns = np.arange(0, 100, 0.5), np.arange(0, 900, 2.0)
    echo_ns = 1000 * (np.hypot(x_m - 48, 30) + np.hypot(x_m - 52, 30)) / velocity_m_us
    phase2 = (np.pi * 0.05 * (twtt_ns - echo_ns[:, None])) ** 2
    traces = (1 - 2 * phase2) * np.exp(-phase2) + rng.normal(0, 0.15, phase2.shape)
    known = {"distance_m": x_m, "frequency_mhz": 50, "antenna_separation_m": 4}
    return Radargram.new(
        "a", Traces.of(traces), twtt_ns, history=("time_zero: set",), **known
    ), echo_ns


@pytest.mark.parametrize("velocity_m_us", [130, 168, 210])
def test_a_roughly_drawn_hyperbola_gives_the_velocity(velocity_m_us):
    line, echo_ns = scattered(velocity_m_us, np.random.default_rng(velocity_m_us))
    start = hyperbola.through(line, (101, echo_ns[100] + 4), (150, echo_ns[150] - 5))
    fit = hyperbola.fitted(line, start)
    assert (
        abs(fit.velocity_m_us / velocity_m_us - 1)
        < 0.01
        < abs(start.velocity_m_us / velocity_m_us - 1)
    )
    assert (fit.depth_m, fit.apex_m) == approx((30, 50), abs=0.4)
    with pytest.raises(firnline.FirnlineError, match="not migrated"):
        hyperbola.through(replace(line, history=(*line.history, "migration: x")), (1, 2), (9, 20))


def test_a_stated_ice_is_used_even_if_it_is_the_usual_one():
    first = firnline.depth_convert(PICKS, velocity_model=firn(-30, 0.2))
    solid = firnline.depth_convert(first, ice=firnline.Ice(168.1, 0.5))
    assert solid["depth_m"] == approx(168.1 * PICKS["twtt_ns"] / 2000)
    assert any("leave `ice`" in text for text in solid.report.warnings)
    assert firnline.depth_convert(first)["depth_m"][-1] > solid["depth_m"][-1] + 10


@pytest.mark.parametrize(("stated", "sd_m_us"), [(0.5, 0.5), (0.5001, 0.5001), (None, 6.9)])
def test_snow_has_the_error_that_is_stated_or_else_three_percent(stated, sd_m_us):
    found = firnline.depth_convert({"twtt_ns": [10]}, ice=firnline.Ice(230, stated))
    assert found["depth_sd_m"] == approx(10 * sd_m_us / 2000)


def test_a_conversion_is_data_that_survives_a_csv_file(tmp_path):
    first = firnline.depth_convert(PICKS, velocity_model=firn(-30, 0.2))
    stored = json.loads(first["conversion"][0])
    assert (stored["version"], stored["velocity_m_us"]) == (2, approx(168.1, abs=0.1))
    assert stored["firn_m"][-1] == approx(firn(-30, 0.2).firn_correction_m, abs=0.1)
    assert len(first["conversion"][0]) <= 254  # what a shapefile holds
    first.save(tmp_path / "depths.csv")
    again = firnline.depth_convert(tmp_path / "depths.csv")
    assert again["depth_m"] == approx(first["depth_m"], abs=0.1)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('{"version":3}', "later Firnline"),
        ('{"version":2,"velocity_m_us":null}', "is no conversion"),
        ("[1]", "is no conversion"),
        ("{DEM}", "'{DEM}' is no conversion"),
    ],
)
def test_a_conversion_that_cannot_be_read_is_refused(text, said):
    with pytest.raises(firnline.FirnlineError, match=said):
        firnline.depth_convert(PICKS | {"conversion": text})
