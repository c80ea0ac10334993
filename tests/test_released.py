"""What each release offered and stored still works. `scripts/record_release.py` records one."""

import json
import shutil
import warnings
from dataclasses import replace
from functools import reduce
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import firnline
from firnline.geophysics.firn.velocity_model import VelocityModel
from support.interface import algorithms, arguments
from support.qgis_app import columns
from support.sections import BED, DIRECT, section, share_within

RELEASES = sorted(Path(__file__).with_name("released").glob("*.json"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)


@each_release
def test_names_take_their_old_arguments(release):
    recorded = json.loads(release.read_text())
    for name, before in ((n, own) for n, own in recorded.items() if n.startswith("firnline")):
        module, _, path = name.partition(":")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            now = arguments(reduce(getattr, path.split("."), import_module(module)))
        assert len(now) >= len(before), name
        assert all(new in (old, f"{old}*") for old, new in zip(before, now)), name
        assert all(new.endswith("*") for new in now[len(before) :]), name


@each_release
def test_algorithms_keep_their_parameters_outputs_and_fields(run, release):
    recorded, now = json.loads(release.read_text()), algorithms()
    for name in (name for name in recorded if name.startswith("algorithm")):
        assert set(recorded[name]["offered"]) <= set(now[name]["offered"]), name
        assert set(now[name]["needed"]) <= set(recorded[name]["needed"]), name


@each_release
def test_a_stored_project_opens_and_goes_on(run, release, tmp_path):
    shutil.unpack_archive(release.with_suffix(".zip"), tmp_path)
    raw, firn, lines, picks, depths = (
        tmp_path / f"{name}.gpkg" for name in ("raw", "firn", "lines", "picks", "depths")
    )
    stored = columns(depths)
    again = columns(run("depthconvert", INPUT=picks, VELOCITY_MODEL=firn)["OUTPUT"])
    assert again["depth_m"] == approx(stored["depth_m"]) and stored.keys() - {"fid"} <= again.keys()
    assert firnline.depth_convert(picks, velocity_model=firn)["depth_m"] == approx(
        stored["depth_m"]
    )
    for traverse in (lines, run("processradar", INPUT=raw)["OUTPUT"]):
        found = columns(run("trackhorizons", INPUT=traverse)["OUTPUT"])
        assert np.median(found["twtt_ns"]) == approx(np.median(stored["twtt_ns"]), abs=2)


def test_superseded_names_warn_and_work():
    from firnline.formats import map_area
    from firnline.geophysics.tracking import bed, course, echo_image, picks, seeds

    with pytest.deprecated_call():
        image = echo_image.EchoImage.of(section(DIRECT, (BED, 1)))
        routes = {
            "found": bed.find_bed(image),
            "continuous": bed.continuous_echoes(image, image.onset_db())[0][0],
            "seeded": course.follow_seeds(image, seeds.Seeds(np.array([9]), BED[[9]]), False),
        }
        assert all(share_within(own, BED, 10) > 0.9 for own in picks.pick(image, routes).values())
    with pytest.deprecated_call():
        assert map_area.map_area(np.array([[0.0, 0], [100, 100]]), "", 10).grid.rows == 12


def test_a_conversion_that_was_stored_as_text_keeps_its_firn(run, tmp_path):
    shutil.unpack_archive(Path(__file__).with_name("released") / "5f16359.zip", tmp_path)
    stored = columns(tmp_path / "depths.gpkg")
    assert stored["conversion"][0].startswith("168.10 m/us sd 0.5; firn ")
    again = firnline.depth_convert(tmp_path / "depths.gpkg")
    assert again["depth_m"] == approx(stored["depth_m"], abs=0.05)
    assert np.all(again["depth_m"] > 168.1 * stored["twtt_ns"] / 2000 + 3)
    assert json.loads(again["conversion"][0])["version"] == 2


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_an_old_script_reads_tables_through_the_old_modules(tmp_path):
    (path := tmp_path / "picks.csv").write_text(
        "Profile,trace,UTC,TWT (us),lon,lat\n"
        "a,1,2020-01-01 00:00:01,2,10,60\na,2,2020-01-01 00:00:03,3,10.001,60\n"
    )
    script = """
import firnline.formats.tables.reader
from firnline.formats.tables import contents, picks, quantities
from firnline.formats.tables.crossovers import CrossedPicks
from firnline.formats.tables.table import *
table = contents.located(firnline.formats.tables.reader.read_table(path))
"""
    exec(script, names := {"path": path})
    table, solid = names["table"], [VelocityModel.uniform(firnline.Ice(170))]
    assert isinstance(table, names["Table"]) and names["CrossedPicks"](table).field == "twtt_ns"
    assert table.numbers(names["quantities"].TWTT).tolist() == [2000, 3000]
    assert np.diff(table.clock_s()).tolist() == [2]
    assert names["picks"].depths_of(table, solid, np.ones((1, 2)))[0] == approx([170, 255])
    line = replace(section(DIRECT), name="a")
    assert names["picks"].picks_on(table, line)["bed"].trace.tolist() == [1, 2]
