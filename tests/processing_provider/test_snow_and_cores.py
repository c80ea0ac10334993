"""Snow surveys, and layers that pass several cores."""

import numpy as np
import pytest
from pytest import approx

from support.qgis_app import Log, columns, make_layer

ALONG = np.linspace(0, 0.8, 81)


def snow_m_ns(density):
    return 0.299792458 / (1 + density / 917 * (3.1806 ** (1 / 3) - 1)) ** 1.5


@pytest.mark.parametrize("given", [{"SNOW_DENSITY": 350}, {"ICE_VELOCITY": 1000 * snow_m_ns(350)}])
def test_snow_depth_and_water_equivalent(run, given):
    picks = make_layer(twtt_ns=[4 / snow_m_ns(350)], twtt_sd_ns=0.1)
    found = columns(run("depthconvert", INPUT=picks, **given)["OUTPUT"])
    assert found["depth_m"] == approx(2, abs=0.002)
    assert found["water_equivalent_m"] == approx(0.7, abs=0.002)
    assert 0.03 < found["depth_sd_m"] < 0.08


def test_the_water_equivalents_error_covers_a_wrong_density(run):
    density = np.random.default_rng(0).normal(350, 30, 2000)
    picks = make_layer(twtt_ns=4 / snow_m_ns(density), twtt_sd_ns=0.01)
    found = columns(run("depthconvert", INPUT=picks, SNOW_DENSITY=350)["OUTPUT"])
    for name, truth in (("depth", 2), ("water_equivalent", density / 500)):
        inside = np.abs(found[f"{name}_m"] - truth) < 2 * found[f"{name}_sd_m"]
        assert 0.93 < inside.mean() < 0.98


def test_wet_snow_takes_a_velocity_and_a_density(run):
    wet = {"SNOW_DENSITY": 450, "ICE_VELOCITY": 120}
    found = columns(run("depthconvert", INPUT=make_layer(twtt_ns=[20.0]), **wet)["OUTPUT"])
    assert (found["depth_m"][0], found["water_equivalent_m"][0]) == pytest.approx((1.2, 0.54))


@pytest.fixture
def picks(run):
    """Ten years a metre in the west and five in the east. One layer slips on the way."""
    layers = {"true": (20, 40), "slipped": (30, 66), "deep": (70, 140), "deepest": (120, 240)}
    depth_m = np.concatenate([np.linspace(*ends, 81) for ends in layers.values()])
    points = np.tile(np.column_stack([-38 + ALONG, np.full(81, 72.5)]), (4, 1))
    names = np.repeat(list(layers), 81)
    return make_layer("Point", "EPSG:4326", points, horizon=names, depth_m=depth_m, depth_sd_m=0.2)


@pytest.mark.parametrize("in_one_table", [True, False])
def test_two_cores_check_a_layer(run, picks, tmp_path, in_one_table):
    cores = {"west": (-38, 10), "east": (-37.2, 5)}
    rows = {
        name: [f"{name},{longitude},72.5,{z},{rate * z},1\n" for z in range(1, 101)]
        for name, (longitude, rate) in cores.items()
    }
    for name, own in {**rows, "both": rows["west"] + rows["east"]}.items():
        (tmp_path / f"{name}.csv").write_text(
            "core,lon,lat,depth_m,age_a,age_sd_a\n" + "".join(own)
        )
    tables = {"AGES": tmp_path / "west.csv", "SECOND_AGES": tmp_path / "east.csv"}
    tables, log = {"AGES": tmp_path / "both.csv"} if in_one_table else tables, Log()
    result = run("datehorizons", log, INPUT=picks, REPORT=tmp_path / "report.html", **tables)
    found = {name: values[::81] for name, values in columns(result["OUTPUT"]).items()}
    assert found["age_a"] == approx([200, 322, 700, np.nan], abs=3, nan_ok=True)
    assert found["age_spread_a"] == approx([0, 30, np.nan, np.nan], abs=0.5, nan_ok=True)
    assert found["age_sd_a"][0] < 2 and found["age_sd_a"][1] > 14
    assert result["DISAGREEMENT"] == approx(30, abs=0.5)
    assert "slipped is 30 ± " in log.warnings and "older at east than at west" in log.warnings
    assert "true" not in log.warnings and "deepest was not dated" in log.warnings
    assert "Between the cores" in (tmp_path / "report.html").read_text()


def test_a_real_age_table_that_begins_with_its_position(run, data, picks):
    (ages,), log = (data / "cores/greentracs").glob("*age*"), Log()
    place = "-38,72.5 [EPSG:4326]"
    dated = run("datehorizons", log, INPUT=picks, AGES=ages, LOCATION=place, SURVEY_YEAR=2017.4)
    assert columns(dated["OUTPUT"])["age_a"][[0, 81]] == approx([33, np.nan], abs=0.5, nan_ok=True)
    assert "the first row (73.5927, -47.1972)" in log.warnings
    again = run("depthconvert", log, INPUT=make_layer(twtt_ns=[300.0], age_a=33.0))["OUTPUT"]
    assert "age_a" not in columns(again) and "Date them again" in log.warnings
