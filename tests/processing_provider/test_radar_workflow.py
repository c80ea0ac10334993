import shutil

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis import core

from firnline.geophysics.simulation import glacier
from support.qgis_app import Log, cell_values, columns, make_layer, rms

MODEL = "Radar traverse to layer and bed surfaces"


@pytest.fixture(scope="module")
def results(run, survey, tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    files = {
        "firncorrection:Velocity model": "firn.gpkg",
        "processradar:Traverse": "traverse.gpkg",
        "depthconvert:Picks": "picks.gpkg",
        "gridsurface:Depth": "depth.tif",
        "gridsurface:Uncertainty": "sd.tif",
        "gridsurface:Elevation": "bed.tif",
        "gridsurface:Contours": "contours.gpkg",
        "gridsurface:Surface report": "report.html",
    }
    inputs = {
        "INPUT": "radar",
        "DENSITY": "density.csv",
        "DEM": "dem.tif",
        "OUTLINE": "outline.geojson",
    }
    run(
        MODEL,
        **{key: survey / name for key, name in inputs.items()},
        **{key: folder / name for key, name in files.items()},
    )
    guides = {key: survey / inputs[key] for key in ("DEM", "OUTLINE")}
    run("relocatepicks", INPUT=folder / "picks.gpkg", OUTPUT=folder / "moved.gpkg", **guides)
    return folder


@pytest.mark.parametrize("horizon", ["bed", "layer_1", "layer_2", "layer_3"])
def test_relocated_depths_match_the_truth(results, horizon):
    def errors(file):
        picks = columns(results / file, "EPSG:4326")
        own = picks["horizon"] == horizon
        place = glacier.FRAME.project(picks["x"][own], picks["y"][own])
        return picks["depth_m"][own] - glacier.horizons_m(*place.T)[horizon], picks["depth_sd_m"][
            own
        ]

    (heard_m, _), (error_m, sd_m) = errors("picks.gpkg"), errors("moved.gpkg")
    assert len(error_m) > 9000
    assert rms(error_m) < (1 if horizon == "bed" else 0.4)
    assert rms(error_m) < rms(heard_m) / 2 or horizon != "bed"
    assert np.mean(np.abs(error_m) < 2 * sd_m) > 0.93


def test_surfaces_match_the_truth_within_their_uncertainty(results, survey):
    x, y = np.meshgrid(np.arange(390505, 393300, 40.0), np.arange(7454205, 7457500, 40.0))
    dataset = gdal.Open(str(results / "depth.tif"))
    assert [dataset.GetRasterBand(n + 1).GetDescription() for n in range(4)] == [
        "bed",
        "layer_3",
        "layer_2",
        "layer_1",
    ]
    from firnline.formats.raster import Raster

    for band in (1, 2, 3, 4):
        truth = Raster(str(survey / "truth/depths.tif"), "", band=band).sample(
            np.column_stack([x.ravel(), y.ravel()]), ""
        )
        error_m = cell_values(results / "depth.tif", x, y, band).ravel() - truth
        known = np.isfinite(error_m) & (truth > 20)
        # Beyond the outermost lines the bed is a guess, whose RMS moves between 3 and 4 m with the
        # blocks that the fit happens to draw.
        assert rms(error_m[known & (truth > 0.35 * np.nanmax(truth))]) < 2
        assert rms(error_m[known]) < (4.5 if band == 1 else 1.5)
        assert (
            np.mean(
                np.abs(error_m[known])
                < 2 * cell_values(results / "sd.tif", x, y, band).ravel()[known]
            )
            > 0.88
        )
    surface_m = cell_values(results / "bed.tif", x, y) + cell_values(results / "depth.tif", x, y)
    assert np.nanmedian(np.abs(surface_m - cell_values(survey / "dem.tif", x, y))) < 0.3


def test_outputs_reopen_with_their_style(results):
    assert (
        core.QgsRasterLayer(str(results / "depth.tif")).renderer().type() == "singlebandpseudocolor"
    )
    assert (
        core.QgsRasterLayer(str(results / "depth_layer_1.vrt")).renderer().type()
        == "singlebandpseudocolor"
    )
    assert core.QgsVectorLayer(str(results / "contours.gpkg")).labelsEnabled()
    assert core.QgsVectorLayer(str(results / "picks.gpkg")).renderer().classAttribute() == "depth_m"
    page = (results / "report.html").read_text()
    assert page.count("data:image/png") == 5
    assert "http" not in page.replace("base64", "").split("data:image")[0]


def test_a_moved_project_works_and_a_missing_radargram_is_named(run, results, tmp_path):
    shutil.copytree(results, tmp_path / "moved")
    traverse = core.QgsVectorLayer(str(tmp_path / "moved/traverse.gpkg"))
    traverse.setSubsetString("line = 'across2'")
    run(
        "plotsection",
        INPUT=traverse,
        PICKS=results / "picks.gpkg",
        AXIS="elevation",
        OUTPUT=tmp_path / "figures",
    )
    assert [file.name for file in (tmp_path / "figures").iterdir()] == ["across2.png"]
    (tmp_path / "moved/traverse_radargrams/across2.nc").unlink()
    with pytest.raises(core.QgsProcessingException, match=r"across2\.nc is missing"):
        run("trackhorizons", INPUT=traverse)


def test_a_seed_on_the_map_carries_its_layer_onto_every_line(run, results):
    picks = columns(results / "picks.gpkg", "EPSG:4326")
    row = np.flatnonzero(picks["horizon"] == "layer_2")[300]
    seeds = make_layer(
        "Point",
        "EPSG:4326",
        [(picks["x"][row], picks["y"][row])],
        twtt_ns=picks["twtt_ns"][row] + 6,
        horizon="Laki",
    )
    found = columns(run("trackhorizons", INPUT=results / "traverse.gpkg", SEEDS=seeds)["OUTPUT"])
    assert set(found["horizon"]) == {"Laki"}
    assert len(set(found["line"])) == 8
    assert found["twtt_ns"].mean() == approx(
        picks["twtt_ns"][picks["horizon"] == "layer_2"].mean(), abs=2
    )


def test_a_real_line_goes_from_file_to_bed_elevations(run, data):
    lines = run("processradar", INPUT=run("importradar", INPUT=[data / "radar/juneau"])["OUTPUT"])[
        "OUTPUT"
    ]
    assert columns(lines)["history"][0].count("migration") == 1
    picks = columns(
        run("depthconvert", INPUT=run("trackhorizons", INPUT=lines)["OUTPUT"])["OUTPUT"],
        "EPSG:4326",
    )
    # The picker's own, at every hundredth trace.
    assert picks["depth_m"][100::100] == approx([155, 200, 213, 185], abs=7)
    assert picks["elevation_m"][0] == approx(1112.7 - picks["depth_m"][0], abs=0.1)
    assert (picks["x"][0], picks["y"][0]) == approx((-134.208345, 58.649985), abs=1e-6)


def test_a_line_without_positions_stays_usable(run, survey, tmp_path):
    for suffix in (".DT1", ".HD"):
        shutil.copy(survey / f"radar/across3{suffix}", tmp_path)
    lines = run("processradar", INPUT=run("importradar", INPUT=[tmp_path])["OUTPUT"])["OUTPUT"]
    picks = columns(
        run("depthconvert", INPUT=run("trackhorizons", INPUT=lines)["OUTPUT"])["OUTPUT"]
    )
    assert np.isnan(picks["x"]).all()
    assert np.isnan(picks["elevation_m"]).all()
    assert picks["depth_m"].max() == approx(300 - 7, abs=8)


def test_positions_from_a_table_with_one_for_each_trace(run, data):
    folder = data / "radar/frenke"
    line = run(
        "importradar",
        INPUT=[folder / "LINE01.DT1"],
        POSITIONS=folder / "topo_LINE01.txt",
        CRS="EPSG:2056",
    )["OUTPUT"]
    vertices = [(v.x(), v.y()) for v in next(line.getFeatures()).geometry().vertices()]
    assert np.array(vertices) == approx(
        np.loadtxt(folder / "topo_LINE01.txt", skiprows=1)[:, :2], abs=0.005
    )
    with pytest.raises(core.QgsProcessingException, match="Set CRS"):
        run("importradar", INPUT=[folder / "LINE01.DT1"], POSITIONS=folder / "topo_LINE01.txt")


@pytest.mark.parametrize("how", ["trace", "distance_m", "drawn"])
def test_positions_from_a_layer(run, data, how):
    ends = [(500_000, 7_000_000), (500_000, 7_000_011.25)]
    if how == "drawn":
        layer = make_layer(
            "LineString", "EPSG:32633", ["LineString(500000 7000000, 500000 7000011.25)"]
        )
    else:
        layer = make_layer(
            "Point", "EPSG:32633", ends, **{how: [0, 45] if how == "trace" else [0.0, 11.25]}
        )
    line = run("importradar", INPUT=[data / "radar/frenke/LINE01.DT1"], POSITIONS=layer)["OUTPUT"]
    assert [v.y() for v in next(line.getFeatures()).geometry().vertices()] == approx(
        7e6 + 0.25 * np.arange(46), abs=1e-3
    )


def test_every_real_density_log_is_read_as_it_is(run, data, tmp_path):
    for file in (data / "cores/density").iterdir():
        result = run(
            "firncorrection",
            INPUT=file,
            REPORT=tmp_path / "report.html" if file.stem == "506" else None,
        )
        assert 7 < result["FIRN_CORRECTION"] < 18, file
        assert result["FIRN_AIR_CONTENT"] == approx(result["FIRN_CORRECTION"] / 0.468, rel=0.02)
    assert all(
        law in (tmp_path / "report.html").read_text()
        for law in ("looyenga", "linear", "kovacs", "maxwell_garnett")
    )


def test_two_sites_are_blended_by_position(run):
    sites = [
        run("firncorrection", TEMPERATURE=t, ACCUMULATION=0.2, LOCATION=f"{x},75 [EPSG:4326]")
        for t, x in ((-45, -40), (-20, -39))
    ]
    merged = run("native:mergevectorlayers", LAYERS=[site["OUTPUT"] for site in sites])["OUTPUT"]
    picks = make_layer(
        "Point", "EPSG:4326", [(-40, 75), (-39.5, 75), (-39, 75)], twtt_ns=10000.0, note="kept"
    )
    log = Log()
    found = columns(run("depthconvert", log, INPUT=picks, VELOCITY_MODEL=merged)["OUTPUT"])
    cold, warm = (site["FIRN_CORRECTION"] for site in sites)
    assert found["depth_m"] == approx(840.5 + np.array([cold, (cold + warm) / 2, warm]), abs=0.02)
    assert set(found["note"]) == {"kept"}
    assert "no twtt_sd_ns" in log.warnings


def test_real_thicknesses_grid_to_thickness_and_bed(run, data, tmp_path):
    folder = data / "picks/south-glacier"
    inputs = {
        "INPUT": "IceThick_SouthGlacier.shp",
        "OUTLINE": "SouthGlacier.shp",
        "DEM": "dem_SouthGlacier.tif",
    }
    result = run(
        "gridsurface",
        **{key: folder / name for key, name in inputs.items()},
        CELL_SIZE=20,
        ZERO_MARGIN=True,
        ELEVATION=tmp_path / "bed.tif",
    )
    points = columns(folder / inputs["INPUT"], "EPSG:32607")
    error_m = cell_values(result["OUTPUT"], points["x"], points["y"]) - points["thick"]
    assert np.isfinite(error_m).mean() > 0.98
    assert rms(error_m[np.isfinite(error_m)]) < 5
    assert (
        np.nanmedian(
            np.abs(cell_values(result["ELEVATION"], points["x"], points["y"]) - points["z_bed"])
        )
        < 4
    )
    assert 0.25e9 < result["VOLUME"] < 0.4e9


def test_each_line_gets_a_file_of_its_own(run, survey, tmp_path):
    file = tmp_path / "traverse.gpkg"
    run("importradar", INPUT=survey / "radar", OUTPUT=file)
    names = {path.stem for path in (tmp_path / "traverse_radargrams").glob("*.nc")}
    run("exportsegy", INPUT=file, OUTPUT=tmp_path / "segy")
    assert len(names) > 1 and {path.stem for path in (tmp_path / "segy").glob("*.sgy")} == names
    one_line = core.QgsVectorLayer(str(file))
    one_line.setSubsetString("line = 'across2'")
    run("plotsection", INPUT=one_line, OUTPUT=tmp_path / "figures")
    assert [path.name for path in (tmp_path / "figures").iterdir()] == ["across2.png"]


def test_lines_take_heights_from_a_dem_and_are_edited(run, survey, tmp_path):
    lines = run("importradar", INPUT=[survey / "radar/across3.DT1"], DEM=survey / "dem.tif")
    for _ in range(2):
        run("editlines", INPUT=lines["OUTPUT"], SPLIT_AT="400", OUTPUT=tmp_path / "cut.gpkg")
    found = columns(tmp_path / "cut.gpkg")
    assert list(found["line"]) == ["across3_1", "across3_2"]
    assert list(found["height_datum"]) == ["DEM"] * 2
    assert 395 < found["length_m"][0] <= 400
