"""What a firn model is called, and what is said of it."""

import pytest
from pytest import approx

import firnline as f
from support.complaints import refused
from support.gathers import C
from support.small import rows_of, warned


def test_a_firn_model_is_named_by_its_source_unless_it_has_a_name():
    bare = f.firn_correction(bare_ice=True, ice=f.Ice(160, 2), location=(-39, 72))
    assert (bare["site"][0], bare["velocity_m_us"][0]) == ("bare ice", 160)
    assert (bare.firn_correction_m, bare.firn_correction_sd_m, bare.firn_air_content_m) == (0, 0, 0)
    assert bare.model.flat()["latitude"] == approx(72)
    assert f.firn_correction(bare_ice=True, site="snout")["site"][0] == "snout"
    climate = {"temperature_c": -30, "accumulation_m_we_a": 0.2}
    found = f.firn_correction(**climate, mixing="linear", bare_ice=True)
    assert found["site"][0] == "Herron–Langway"
    assert found.firn_correction_m == approx(found.firn_air_content_m * (1 - 0.1681 / C), rel=0.01)
    assert f"linear|{found.firn_correction_m:.2f} m" in rows_of(found)
    assert f.firn_correction(**climate, site="camp")["site"][0] == "camp"
    for name, value in climate.items():
        with pytest.raises(f.FirnlineError, match="or both"):
            f.firn_correction(**{name: value}, bare_ice=True)


def test_what_is_assumed_for_want_of_a_log_is_said():
    assert warned(f.firn_correction(bare_ice=True), "taken as bare")


def test_a_temperature_alone_is_no_climate():
    with refused("both `temperature_c` and"):
        f.firn_correction(temperature_c=-20, bare_ice=True)
