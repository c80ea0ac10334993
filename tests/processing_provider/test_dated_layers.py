"""From a traverse through its cores to dated layers, their maps and their files, in QGIS."""

import numpy as np
import pytest
from pytest import approx

from support.qgis_app import Log, cell_values, columns

AT_CORE = "-65.5,67.2 [EPSG:4326]"


@pytest.fixture(scope="module")
def chain(run, survey, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dated")
    outputs = {
        "processradar:Traverse": folder / "lines.gpkg",
        "tieradar:Tied velocity model": folder / "tied.gpkg",
        "tieradar:Matches": folder / "matches.gpkg",
        "tieradar:Tie report": folder / "tie.html",
        "datehorizons:Dated picks": folder / "dated.gpkg",
    }
    tables = {"DENSITY": "density.csv", "REFERENCE": "core/dep.csv", "AGES": "core/ages.csv"}
    tables |= {"SECOND_REFERENCE": "south_core/ecm.csv", "SECOND_AGES": "south_core/ages.csv"}
    inputs = {name: survey / file for name, file in (tables | {"INPUT": "traverse"}).items()}
    run("Traverse to dated layers", **inputs, **outputs, LOCATION=AT_CORE, LAYER_COUNT=3)
    return folder


def test_the_model_ties_both_cores_and_they_agree_on_the_ages(chain):
    matches, dated = columns(chain / "matches.gpkg"), columns(chain / "dated.gpkg")
    assert list(matches["site"]) == ["dep.csv"] * 3 + ["south"] * 3
    assert matches["depth_m"][:3] == approx([73.3, 122.2, 183.3], abs=0.2)
    assert matches["tied_depth_m"] == approx(matches["depth_m"], abs=0.4)
    assert np.nanmax(dated["age_spread_a"] / dated["age_a"]) < 0.005
    at_core = (dated["trace"] == 7) & (dated["horizon"] != "bed")
    assert dated["accumulation_m_we_a"][at_core] == approx([0.25] * 3, rel=0.02)
    assert (chain / "tie.html").read_text().count("<img") == 2


def test_an_age_is_mapped_and_exported(run, survey, chain):
    found = run("depthofage", INPUT=chain / "dated.gpkg", AGES="300, 500", OUTPUT=chain / "a.gpkg")
    picks = columns(found["OUTPUT"])
    depth_m, age_a, _ = np.loadtxt(
        survey / "south_core/ages.csv", delimiter=",", skiprows=2, usecols=range(3)
    ).T
    assert picks["depth_m"][picks["trace"] == 307] == approx(
        np.interp([300, 500], age_a, depth_m), abs=0.6
    )
    grid = run("gridsurface", INPUT=found["OUTPUT"], HORIZON="300 a", OUTPUT=chain / "a.tif")
    assert cell_values(grid["OUTPUT"], picks["x"][50:51], picks["y"][50:51]) == approx(
        picks["depth_m"][50], abs=0.5
    )
    given = {"INPUT": chain / "dated.gpkg", "DATE": "2026-05-11"}
    run("exportpicks", **given, FORMAT="isoinv", OUTPUT=chain / "radar-data.txt")
    assert np.loadtxt(chain / "ages.txt").shape == (3, 2)
    run("exportpicks", **given, FORMAT="antarchitecture", OUTPUT=chain / "irh.csv")
    assert len(list(chain.glob("irh_layer_?.csv"))) == 3


def test_the_simulated_loss_comes_back_from_the_files(run, survey, chain):
    true_db_km = 20 / np.log(10) / 2600 / 0.1681 * 1000
    raw = run("importradar", INPUT=survey / "traverse")["OUTPUT"]
    picks = run("trackhorizons", INPUT=run("processradar", INPUT=raw, MIGRATION="none")["OUTPUT"])
    found = run("bedreflectivity", INPUT=run("depthconvert", INPUT=picks["OUTPUT"])["OUTPUT"])
    assert columns(found["OUTPUT"])["attenuation_db_km"] == approx(true_db_km, abs=1)
    migrated = run("bedreflectivity", INPUT=chain / "dated.gpkg")
    assert abs(migrated["MEAN_ATTENUATION"] - true_db_km) < migrated["MEAN_ATTENUATION_SD"]


def test_a_line_that_starts_on_its_direct_wave_is_tied_to_grip_and_to_no_other_core(run, data):
    folder = data / "ties/grip-simulated"
    lines = run("processradar", INPUT=run("importradar", INPUT=folder / "to_grip.mat")["OUTPUT"])
    given = {"INPUT": lines["OUTPUT"], "LOCATION": "-37.64,72.58 [EPSG:4326]"}
    given["VELOCITY_MODEL"] = run("firncorrection", INPUT=folder / "density.csv")["OUTPUT"]
    tied = run("tieradar", **given, REFERENCE=folder / "ecm.csv")
    assert tied["ICE_VELOCITY"] == approx(168.4, abs=0.3) and tied["P_VALUE"] <= 0.01
    assert tied["OFFSET"] == approx(3.5, abs=2 * tied["OFFSET_SD"])
    other = run("tieradar", log := Log(), **given, REFERENCE=folder / "unrelated_ecm.csv")
    assert other["P_VALUE"] > 0.05 and "no better than chance" in log.warnings


def test_dome_c_is_read_as_19_layers_and_a_bed_and_its_ages_as_ka(run, data):
    folder = data / "ties/dome-c"
    picks = run("importpicks", INPUT=folder / "radar-data.txt")["OUTPUT"]
    given = {"AGES": folder / "AICC2012.txt", "LOCATION": "123.358536,-75.102257 [EPSG:4326]"}
    dated = columns(run("datehorizons", log := Log(), INPUT=picks, **given)["OUTPUT"])
    assert len(set(dated["horizon"]) - {"bed"}) == 19 and np.sum(dated["horizon"] == "bed") == 173
    assert dated["age_a"][0] == approx(73_600, abs=100) and "read as ka" in log.warnings
