"""Ordinary input that is easy to get silently wrong."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support.qgis_app import Log, columns, make_layer

UTM = "EPSG:32632"
POINTS = np.array([500_000, 5_100_000]) + np.random.default_rng(0).uniform(0, 1000, (12, 2))
THICKNESS_M = 80 + (POINTS[:, 0] - 500_000) / 20


def grid(run, log=None, given=None, **fields):
    return run(
        "gridsurface",
        log,
        INPUT=make_layer("Point", UTM, POINTS, **fields),
        CELL_SIZE=100,
        **given or {},
    )


def test_thickness_in_feet_or_negative_gives_the_same_volume(run):
    volume = approx(grid(run, depth_m=THICKNESS_M)["VOLUME"], rel=1e-4)
    assert grid(run, thickness_ft=THICKNESS_M / 0.3048)["VOLUME"] == volume
    assert grid(run, depth_m=-THICKNESS_M)["VOLUME"] == volume


def test_guesses_and_omissions_are_told(run):
    grid(run, log := Log(), {"FIELD": "glacier"}, glacier=THICKNESS_M)
    grid(run, log, depth_m=np.r_[THICKNESS_M[:-2], np.nan, np.nan], twtt_ns=1000.0)
    grid(run, log, depth_m=np.nan, elevation_m=THICKNESS_M, horizon="Bed")
    assert "set QUANTITY" in log.warnings
    assert "2 picks have a time but no depth" in log.warnings
    assert "gridded as elevation" in log.text


def test_levelling_survives_a_second_conversion(run):
    along = np.column_stack([np.arange(-50.0, 51, 10), np.ones(11)])
    picks = make_layer(
        "Point",
        UTM,
        POINTS[0] + np.vstack([along, along[:, ::-1], along * [1, 21], along[:, ::-1] * [21, 1]]),
        line=np.repeat(list("abcd"), 11),
        twtt_ns=np.repeat([1000.0, 1100, 1000, 1100], 11),
    )
    levelled = run(
        "crossovers", INPUT=run("depthconvert", INPUT=picks)["OUTPUT"], ADJUSTED="TEMPORARY_OUTPUT"
    )["ADJUSTED"]
    assert columns(run("depthconvert", INPUT=levelled)["OUTPUT"])["depth_m"] == approx(1.05 * 84.05)


@pytest.mark.parametrize("suffix", ["shp", "csv"])
def test_picks_survive_poorer_formats(run, tmp_path, suffix):
    picks = make_layer("Point", UTM, POINTS, twtt_ns=2000.0, surface_elevation_m=900.0)
    first = run("depthconvert", INPUT=picks, OUTPUT=tmp_path / f"picks.{suffix}")["OUTPUT"]
    again = columns(run("depthconvert", INPUT=first, ICE_VELOCITY=170)["OUTPUT"], UTM)
    assert again["x"] == approx(POINTS[:, 0], abs=1e-3)
    assert again["elevation_m"] == approx(730)
    assert "elevation_" not in again


def test_a_table_is_not_saved_as_a_shapefile(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="no positions"):
        run("firncorrection", TEMPERATURE=-30, ACCUMULATION=0.2, OUTPUT=tmp_path / "model.shp")


def test_one_wrong_first_break_is_left_out(run):
    x = np.arange(10, 1500, 20.0)
    time_ms = 1000 * np.minimum(x / 3650, x / 5500 + 300 * np.sqrt(3650.0**-2 - 5500.0**-2))
    time_ms[20] += 25
    result = run(
        "refraction",
        log := Log(),
        INPUT=make_layer(offset_m=x, direct_ms=time_ms),
        REPORT="TEMPORARY_OUTPUT",
    )
    assert result["BED_DEPTH"] == approx(150, abs=1)
    assert "410 m stand out" in log.warnings
