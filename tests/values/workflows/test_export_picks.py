"""Which picks go to an archive."""

import csv
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from support.complaints import assert_warned, refused
from support.small import picks, placed

REFUSED = {
    "`date` cannot be": lambda: f.export_picks(picks(), "a.csv", date="10/05/2026"),
    "archives take CSV": lambda: f.export_picks(picks(), "a.txt"),
    "no pick of the bed": lambda: f.export_picks(picks(horizon="ash"), "a.csv"),
}


def test_only_sure_and_placed_picks_of_the_bed_are_exported(tmp_path):
    table = picks(depth_m=[11, 22, 33], horizon=["bed", "ash", "bed"], confidence=[0.6, 1, 0.4])
    for least, depths_m in ((0.5, ["11"]), (0.3, ["11", "33"])):
        path = f.export_picks(table, tmp_path / "a.CSV", date="2026-05-10", min_confidence=least)
        rows = list(csv.DictReader(path.read_text().splitlines()))
        assert [re.sub(r"\..*", "", own["thickness"]) for own in rows] == depths_m
        assert (float(rows[0]["longitude"]), float(rows[0]["latitude"])) == approx((-39, 72))
        assert rows[0]["date"] == "2026-05-10"


def test_a_missing_date_is_warned_of():
    def run(date):
        f.export_picks(picks(), "a.csv", date=date)

    assert_warned("has no date", run, "", "2026-05-10")


def test_picks_without_a_depth_are_counted():
    def run(z):
        f.export_picks(picks(depth_m=[9, z, 9]), "a.csv")

    assert_warned("1 picks of the bed have no depth", run, np.nan, 9)


@pytest.mark.parametrize("reason", REFUSED)
def test_what_an_archive_would_not_take_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()


def test_bedmap_gets_the_time_in_the_ice_in_seconds(tmp_path):
    path = f.export_picks(
        picks(twtt_ns=1238.5, surface_twtt_ns=1000), tmp_path / "a.csv", archive="bedmap"
    )
    rows = list(csv.DictReader(path.read_text().splitlines()[18:]))
    assert float(rows[0]["two_way_travel_time (m)"]) == approx(238.5e-9, rel=1e-6, abs=0)


def dated(latitude=72, lines=("a",)):
    """Two layers and a bed at three places a line. The lower layer is missing at the middle one."""
    east_m = np.tile([0, 100, 200, 0, 200, 0, 100, 200.0], len(lines))
    table = placed(east_m, np.repeat(500 * np.arange(len(lines)), 8)) | {
        "line": np.repeat(lines, 8)
    }
    table["lat"] = table["lat"] + latitude - 72
    table["horizon"] = (["=top"] * 3 + ["low/er"] * 2 + ["bed"] * 3) * len(lines)
    table["depth_m"] = [10, 11, 12, 30, 32, 100, 101, 102.0] * len(lines)
    ages = {"horizon": ["=top", "low/er"], "age_a": [100, 300], "age_sd_a": [4, 9]}
    return f.date_horizons(table | {"surface_elevation_m": 900}, ages)


def by_horizon(found):
    return sorted(found["depth_m"][found["horizon"] == n].tolist() for n in set(found["horizon"]))


DEPTHS_M = [[10, 11, 12], [30, 32], [100, 101, 102]]


def test_the_long_table_has_every_horizon_with_ages(tmp_path):
    path = f.export_picks(dated(), tmp_path / "a.csv", archive="layers", date="2020-01-01")
    rows = list(csv.DictReader(path.read_text().splitlines()))
    assert [rows[3][name] for name in ("age_a", "age_bp_a", "age_sd_a")] == [
        "300.00",
        "230.00",
        "9.00",
    ]
    assert rows[0]["horizon"] == "'=top" and by_horizon(f.import_picks(path)) == DEPTHS_M


@pytest.mark.parametrize(("latitude", "place"), [(-75, "PSX,PSY"), (72, "lon,lat")])
def test_antarchitecture_has_a_file_a_layer(tmp_path, latitude, place):
    given = dated(latitude)
    path = f.export_picks(given, tmp_path / "a.csv", archive="antarchitecture", date="2020-01-01")
    assert path.read_text().splitlines()[2] == "a_low_er.csv,low/er,230.0,9.0"
    header, _, last = (tmp_path / "a_low_er.csv").read_text().splitlines()
    assert header == f"{place},Line_ID,IRH_DEPTH,ICE_THK,SURF_ELEV,BED_ELEV"
    assert last.endswith(",a,32.00,102.00,900.00,798.00")
    back = f.import_picks(sorted(tmp_path.glob("a_*.csv")))
    assert by_horizon(back) == DEPTHS_M
    assert back.picks.flat()["latitude"] == approx(latitude, abs=1e-5)


def test_isoinv_has_a_column_a_layer_and_a_file_a_line(tmp_path):
    path = tmp_path / "radar-data.txt"
    f.export_picks(dated(lines=("a", "b")), path, archive="isoinv", date="2020-01-01")
    assert np.loadtxt(tmp_path / "ages.txt").tolist() == [[30, 4], [230, 9]]
    expected = [[0, 100, 10, 30], [0.1, 101, 11, np.nan], [0.2, 102, 12, 32]]
    for file in (path, tmp_path / "radar-data_b.txt"):
        assert np.loadtxt(file, skiprows=1)[:, 4:] == approx(np.array(expected), nan_ok=True)
    back = f.import_picks(path)
    assert by_horizon(back) == DEPTHS_M
    again = f.date_horizons(back, tmp_path / "ages.txt", survey_year=2020)
    assert sorted(set(again["age_a"][:5])) == [100, 300]


@pytest.mark.parametrize("archive", ["antarchitecture", "isoinv"])
def test_layers_need_a_date_for_their_ages_and_some_layer(archive):
    with refused("Set `date`"):
        f.export_picks(dated(), "a.csv", archive=archive)
    with refused("only the bed"):
        f.export_picks(picks(), "a.csv", archive=archive)


def test_depths_on_a_cores_scale_are_exported_and_mapped_from_the_surface(tmp_path):
    tied = replace(VelocityModel.uniform(Ice(170)), zero_m=3.0)
    east_m, north_m = np.mgrid[:400:100, :400:100].reshape(2, -1)
    found = f.depth_convert(placed(east_m, north_m) | {"twtt_ns": 1000.0}, velocity_model=tied)
    assert found["depth_m"] == approx(82)
    assert f.import_picks(f.export_picks(found, tmp_path / "a.csv"))["depth_m"] == approx(85)
    assert np.nanmedian(f.grid_surface(found).surface["bed"]) == approx(85, abs=0.1)
