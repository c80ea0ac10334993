"""What a firn model is called, and what is said of it."""

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import refused
from support.gathers import C
from support.small import rows_of, uniform_map, warned, world_map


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


def test_a_permittivity_log_gives_the_correction_of_its_own_velocities():
    depth_m = np.arange(0.25, 250, 0.5)
    index = 1.783 - 0.48 * np.exp(-depth_m / 35)
    found = f.firn_correction({"depth_m": depth_m, "permittivity": index**2})
    assert found.firn_correction_m == approx(0.48 * 35 / 1.783, abs=0.15)
    with refused("dry firn's are from 1 to 3.2"):
        f.firn_correction({"depth_m": depth_m, "permittivity": 100 * index})


def test_a_relative_density_is_a_share_of_ices():
    depth_m = np.arange(0.5, 150)
    share = 1 - 0.6 * np.exp(-depth_m / 35)
    found = f.firn_correction({"depth_m": depth_m, "relative density": share})
    assert found.firn_air_content_m == approx(0.6 * 35, abs=0.2)


COLDER_EAST = np.tile(np.linspace(-18, -45, 40), (40, 1))
SNOWY_MIDDLE = np.tile(0.1 + 0.4 * np.sin(np.linspace(0, np.pi, 40)) ** 2, (40, 1))
TRAVERSE = {"longitude": np.linspace(-39.9, -38.1, 60), "latitude": 72.0, "twtt_ns": 9000.0}


@pytest.mark.parametrize(("kelvin", "per_m"), [(0, 1), (273.15, 1000)])
def test_maps_of_the_climate_give_each_pick_its_own_firn(kelvin, per_m):
    maps = world_map(COLDER_EAST + kelvin), world_map(SNOWY_MIDDLE * per_m)
    firn = f.firn_correction(temperature_map=maps[0], accumulation_map=maps[1], lines=TRAVERSE)
    picks = f.depth_convert(TRAVERSE, velocity_model=firn)
    assert 3 < len(set(firn["site"])) < 30 and np.ptp(picks["firn_correction_m"]) > 3
    assert picks["depth_m"] - picks["firn_correction_m"] == approx(168.1 * 4.5, abs=0.01)
    for row in (0, 17, 31, 59):
        column = (TRAVERSE["longitude"][row] + 40) * 20 - 0.5
        climate = (np.interp(column, np.arange(40), m[0]) for m in (COLDER_EAST, SNOWY_MIDDLE))
        alone = f.firn_correction(**dict(zip(("temperature_c", "accumulation_m_we_a"), climate)))
        assert picks["firn_correction_m"][row] == approx(alone.firn_correction_m, abs=0.15)
        assert picks["firn_air_content_m"][row] == approx(alone.firn_air_content_m, abs=0.3)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"lines": None}, "need `lines`"),
        ({"accumulation_m_we_a": None}, "both a temperature and an accumulation"),
        ({"lines": TRAVERSE | {"latitude": 60}}, "has no value along"),
        ({"temperature_map": uniform_map(12)}, "firn needs -70 to 0"),
        ({"density": {"depth_m": [1, 2], "density": [400, 500]}}, "either a log"),
    ],
)
def test_maps_that_cannot_be_used_are_refused(changes, reason):
    given = {"temperature_map": uniform_map(-30), "accumulation_m_we_a": 0.2, "lines": TRAVERSE}
    with refused(reason):
        f.firn_correction(**given | changes)


def test_a_permittivity_log_that_levels_off_shows_its_own_ice():
    depth_m = np.arange(0.25, 250, 0.5)
    log = {"depth_m": depth_m, "permittivity": (1.76 - 0.48 * np.exp(-depth_m / 35)) ** 2}
    assert f.firn_correction(log).firn_correction_m == approx(0.48 * 35 / 1.76, abs=0.5)
