import shutil

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis import core
from scipy.io import loadmat, savemat

from support.qgis_app import Log, cell_values, columns, make_layer

MODEL = "Radar traverse to layer and bed surfaces"
LIGHT, ICE = 0.299792458, 0.1681


def tracked(run, file, log=None, **options):
    lines = run("processradar", INPUT=run("importradar", INPUT=[file])["OUTPUT"])["OUTPUT"]
    return run("trackhorizons", log, INPUT=lines, **options)["OUTPUT"]


@pytest.mark.parametrize("has_surface", [True, False])
def test_the_air_leg_is_taken_off(run, data, tmp_path, has_surface):
    content = loadmat(next((data / "cases/cresis-air-leg").iterdir()))
    surface_ns = 1e9 * content["Surface"].ravel()
    names = {name for name in content if name[0] != "_"} - ({"Surface"}, set())[has_surface]
    savemat(tmp_path / "frame.mat", {name: content[name] for name in names})
    picks = tracked(run, tmp_path / "frame.mat")
    once = run("depthconvert", INPUT=picks)["OUTPUT"]
    for depths in map(columns, (once, run("depthconvert", INPUT=once)["OUTPUT"])):
        assert len(depths["trace"]) == 80
        assert depths["surface_twtt_ns"] == approx(surface_ns, abs=0 if has_surface else 25)
        assert depths["twtt_ns"] == approx(surface_ns + 2000 / ICE, abs=25)
        assert depths["depth_m"] == approx(1000, abs=3)
        assert depths["elevation_m"] == approx(1000, abs=4)


def test_a_frame_over_the_sea_ends_well_and_warns(run, data, tmp_path):
    log, report = Log(), tmp_path / "report.html"
    file = data / "tracking/no-bed/Data_20221210_01_001.mat"
    picks = columns(tracked(run, file, log, REPORT=report))
    assert not np.any(picks["confidence"] >= 0.5)
    assert np.abs(picks["surface_twtt_ns"] - 3900).max() < 200
    assert "the bed was not found" in log.warnings
    assert "Stretches of the bed to look at" in report.read_text()
    assert tracked(run, file, MIN_CONFIDENCE=0.5).featureCount() == 0


def bed_map(run, folder, tmp_path, log=None, **inputs):
    names = {"depthconvert:Picks": "picks.gpkg", "gridsurface:Depth": "depth.tif"}
    names |= {"gridsurface:Elevation": "bed.tif", "processradar:Traverse": "lines.gpkg"}
    names |= {"firncorrection:Velocity model": "model.gpkg"}
    run(MODEL, log, INPUT=folder, **inputs, **{key: tmp_path / name for key, name in names.items()})
    dataset = gdal.Open(str(tmp_path / "bed.tif"))
    assert dataset.GetRasterBand(1).GetDescription() == "bed"
    picks = columns(tmp_path / "picks.gpkg")
    sure = (picks["horizon"] == "bed") & (picks["confidence"] > 0.9)
    return {name: values[sure] for name, values in picks.items()}


@pytest.mark.slow
def test_the_model_takes_a_real_flight_to_a_bed_map(run, data, tmp_path):
    name = "WSB_JKB1a_AVT01a_focused"
    (tmp_path / "radar").mkdir()
    shutil.copy(data / f"tracking/bed/{name}.mat", tmp_path / "radar")
    picks = bed_map(run, tmp_path / "radar", tmp_path)
    labels = np.genfromtxt(data / f"tracking/bed-truth/{name}.csv", delimiter=",", names=True)
    labels = labels[picks["trace"].astype(int)]
    thickness_m = (labels["bed_from_ns"] - labels["surface_ns"]) * ICE / 2
    bed_m = 4000 - labels["surface_ns"] * LIGHT / 2 - thickness_m
    assert len(bed_m) > 500
    for file, truth_m in (("depth.tif", thickness_m), ("bed.tif", bed_m)):
        assert (
            np.median(np.abs(cell_values(tmp_path / file, picks["x"], picks["y"]) - truth_m)) < 20
        )


def test_the_model_needs_no_density_log_on_bare_ice(run, data, tmp_path):
    picks = bed_map(run, data / "radar/juneau", tmp_path, log := Log(), LAYER_COUNT=0)
    assert picks["depth_m"] == approx(picks["twtt_ns"] * ICE / 2)
    mapped_m = cell_values(tmp_path / "depth.tif", picks["x"], picks["y"])
    assert mapped_m == approx(picks["depth_m"], abs=4)
    assert "taken as bare" in log.warnings


@pytest.fixture
def doubtful_picks():
    """A flat bed at 200 m. One line was flown, and a patch of another is on a layer at 60 m."""
    along = np.arange(0.0, 1000, 10)
    lines = [np.column_stack([along, 0 * along + y]) for y in (105, 505, 905)]
    points = np.vstack([*lines, *(line[:, ::-1] for line in lines)])
    name, wrong = np.repeat(list("abcdef"), 100), np.abs(np.arange(600) - 150) < 12
    air_ns = np.where(name == "a", 800.0, np.nan)
    return make_layer(
        "Point",
        "EPSG:32633",
        points + np.array([500_000, 7_000_000]),
        line=name,
        twtt_ns=np.nan_to_num(air_ns) + np.where(wrong, 60, 200 + points[:, 0] / 1000) * 2 / ICE,
        twtt_sd_ns=5.0,
        surface_twtt_ns=air_ns,
        confidence=np.where(wrong, 0.3, 0.99),
    )


def test_depths_and_grids_do_not_believe_a_doubtful_pick(run, doubtful_picks):
    layer = run("depthconvert", INPUT=doubtful_picks)["OUTPUT"]
    depths = columns(layer)
    wrong = depths["confidence"] < 0.5
    assert list(depths["flag"]) == ["doubtful" if one else None for one in wrong]
    assert depths["depth_sd_m"][wrong].min() > 40 > 1 > depths["depth_sd_m"][~wrong].max()
    x, y = depths["x"][wrong], depths["y"][wrong]
    grid = run("gridsurface", log := Log(), INPUT=layer, CELL_SIZE=20)["OUTPUT"]
    assert cell_values(grid, x, y) == approx(200.5, abs=1)
    assert "23 of 600 picks have a confidence below 0.5" in log.warnings
    with pytest.raises(core.QgsProcessingException, match="lower MIN_CONFIDENCE"):
        run("gridsurface", INPUT=layer, MIN_CONFIDENCE=1)


def test_crossovers_compare_confident_times_in_the_ice(run, doubtful_picks):
    found = run("crossovers", INPUT=doubtful_picks, ADJUSTED="TEMPORARY_OUTPUT")
    assert columns(found["OUTPUT"])["misfit_ns"] == approx([0] * 8, abs=0.1)
    before = columns(doubtful_picks)["twtt_ns"]
    assert columns(found["ADJUSTED"])["twtt_ns"] == approx(before, abs=0.1)


def test_our_own_picks_come_back_with_their_doubt_and_without_their_air(
    run, doubtful_picks, tmp_path
):
    saved = run("depthconvert", INPUT=doubtful_picks, OUTPUT=tmp_path / "picks.gpkg")["OUTPUT"]
    before, after = columns(saved), columns(run("importpicks", INPUT=[saved])["OUTPUT"])
    assert after["twtt_ns"] == approx(before["depth_m"] * 2 / ICE)
    assert after["confidence"] == approx(before["confidence"])
