import struct

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import osr
from pytest import approx
from qgis import core
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from firnline.formats.raster import Raster
from support.qgis_app import Log, cell_values, columns, make_layer, rms
from support.seismic import FIRNS, bed_normal, hammer_record, reflected, reversed_line

SPREAD = np.array([(x, y, 0.02 * x) for x in (-60, 0, 60) for y in (-30, 30)])
PLACES = [
    ("EPSG:4326", 179.999, -70),
    ("EPSG:3031", 120, -88),
    ("EPSG:3413", 10, 79),
    ("EPSG:32633", 12.2, 47),
    ("EPSG:2230", -117, 33),
]


def mapper(longitude, latitude, crs):
    """From metres about a place to a CRS, by PROJ's azimuthal equidistant projection."""
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromProj4(f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84")
    target.SetFromUserInput(crs)
    target.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    operation = osr.CoordinateTransformation(source, target)
    return lambda points_m: np.array(
        [(*operation.TransformPoint(x, y)[:2], z) for x, y, z in np.atleast_2d(points_m).tolist()]
    )


@settings(max_examples=25)
@given(st.sampled_from(PLACES), st.floats(2, 30), st.floats(0, 359))
def test_any_plane_in_any_crs(run, place, dip_deg, direction_deg):
    crs, longitude, latitude = place
    shot_m = np.array([450.0, 100, 9])
    time_s, point_m = reflected(
        shot_m, SPREAD, np.array([0, 0, -500]), bed_normal(dip_deg, direction_deg)
    )
    on_map = mapper(longitude, latitude, crs)
    geophones, shot = (on_map(points_m - point_m * [1, 1, 0]) for points_m in (SPREAD, shot_m))
    arrivals = make_layer("PointZ", crs, geophones, shot="A", reflected_ms=1000 * time_s)
    found = columns(
        run(
            "beddip", INPUT=arrivals, SHOTS=make_layer("PointZ", crs, shot, shot="A"), VELOCITY=3720
        )["OUTPUT"]
    )
    metre = 1e-5 if crs == "EPSG:4326" else 1
    assert (found["x"][0], found["y"][0]) == approx(on_map([0, 0, 0])[0, :2], abs=0.01 * metre)
    assert (found["z"][0], found["elevation_m"][0], found["depth_m"][0]) == approx(
        (point_m[2], point_m[2], 0.02 * point_m[0] - point_m[2]), abs=0.01
    )
    assert found["dip_deg"][0] == approx(dip_deg, abs=0.01)
    assert (found["dip_direction_deg"][0] - direction_deg + 180) % 360 == approx(180, abs=0.01)
    assert (found["dip_direction_deg"][0] - found["strike_deg"][0]) % 360 == approx(90)


def test_a_typed_spreadsheet_works_and_a_bad_shot_does_not_stop_the_rest(run, tmp_path):
    time_s, point_m = reflected(
        np.array([500.0, 0, 10]), SPREAD, np.array([0, 0, -300]), bed_normal(12, 90)
    )
    direct_s = np.linalg.norm(SPREAD - [500, 0, 10], axis=1) / 3720
    rows = [(7, *g, d, t) for g, d, t in zip(SPREAD, direct_s, time_s)] + [
        (8, *g, "", t) for g, t in zip(SPREAD[:2], time_s[:2])
    ]
    text = "Shot;Easting;Northing;Elevation;Direct (s);Reflected (s)\n" + "\n".join(
        ";".join(map(str, row)) for row in rows
    )
    (tmp_path / "times.csv").write_text(text.replace(".", ","))
    (tmp_path / "shots.csv").write_text("shot,x,y,z\n007,500,0,10\n008,500,0,10\n")
    log = Log()
    result = run(
        "beddip",
        log,
        INPUT=tmp_path / "times.csv",
        SHOTS=tmp_path / "shots.csv",
        RAYS="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    found = columns(result["OUTPUT"])
    assert [*found["x"], *found["y"], *found["z"]] == approx(point_m, abs=0.01)
    assert "Shot 8 was left out: it has reflections on 2 geophones" in log.warnings
    assert result["RAYS"].featureCount() == 1


@pytest.mark.parametrize(("map_crs", "tick"), [("EPSG:3031", (0, 1)), ("EPSG:32746", (1, 0))])
def test_the_dip_tick_points_down_dip_on_any_map(run, map_crs, tick):
    """At 90° E, east is down the polar map and to the right in UTM."""
    on_map, shot_m = mapper(90, -78, "EPSG:3031"), np.array([400.0, 0, 8])
    time_s = reflected(shot_m, SPREAD, np.array([0, 0, -400]), bed_normal(20, 90))[0]
    arrivals, shots = (
        make_layer("PointZ", "EPSG:3031", on_map(SPREAD), shot=1, reflected_ms=1000 * time_s),
        make_layer("PointZ", "EPSG:3031", on_map(shot_m), shot=1),
    )
    layer = run("beddip", INPUT=arrivals, SHOTS=shots, VELOCITY=3720)["OUTPUT"]
    layer.setLabelsEnabled(False)
    x, y = (columns(layer, map_crs)[axis][0] for axis in "xy")
    view = core.QgsMapSettings()
    view.setLayers([layer])
    view.setDestinationCrs(core.QgsCoordinateReferenceSystem(map_crs))
    view.setOutputSize(QSize(101, 101))
    view.setOutputDpi(400)
    view.setExtent(core.QgsRectangle(x - 50, y - 50, x + 50, y + 50))
    context = core.QgsExpressionContext()
    context.appendScope(core.QgsExpressionContextUtils.mapSettingsScope(view))
    view.setExpressionContext(context)
    job = core.QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    inked = [
        QColor(job.renderedImage().pixel(50 + side * tick[0], 50 + side * tick[1])).red() < 128
        for side in (15, -15)
    ]
    assert inked == [True, False]


def test_refraction_from_a_table_of_places(run, tmp_path):
    shot_m, geophone_m, time_s = reversed_line(FIRNS["ending"])
    result = run(
        "refraction",
        INPUT=make_layer(shot_m=shot_m, geophone_m=geophone_m, direct_ms=1000 * time_s),
        REPORT=tmp_path / "report.html",
    )
    assert (result["BED_DEPTH"] / 10, result["BED_DIP"], result["BED_VELOCITY"] / 1000) == approx(
        (25.4, 2.8, 6), abs=0.1
    )
    assert "Hidden-layer bound" in (tmp_path / "report.html").read_text()
    log, half = Log(), len(time_s) // 2
    result = run(
        "refraction",
        log,
        INPUT=make_layer(offset_m=(geophone_m - shot_m)[:half], direct_ms=1000 * time_s[:half]),
    )
    assert result["BED_DIP"] is None
    assert "one way only" in log.warnings
    assert columns(result["OUTPUT"])["density_kg_m3"][[0, -1]] == approx([396, 915], abs=15)


@pytest.fixture(scope="module")
def results(run, survey, tmp_path_factory):
    folder = tmp_path_factory.mktemp("seismic")
    breaks = run(
        "pickarrivals",
        INPUT=[survey / "seismic/refraction"],
        CRS="EPSG:32620",
        REFLECTION=False,
        PLOTS=folder / "plots",
    )["OUTPUT"]
    outputs = {
        "pickarrivals:Arrivals": "arrivals.gpkg",
        "beddip:Bed points": "bed.gpkg",
        "gridsurface:Depth": "depth.tif",
    }
    run(
        "Seismic shots to bed surface",
        INPUT=survey / "seismic/reflection",
        CRS="EPSG:32620",
        FIRN=run("refraction", INPUT=breaks)["OUTPUT"],
        DEM=survey / "dem.tif",
        **{key: folder / name for key, name in outputs.items()},
    )
    return folder


@pytest.mark.slow
def test_the_sample_shots_give_the_true_bed(results, survey):
    found = columns(results / "bed.gpkg")
    error_m = found["depth_m"] - Raster(str(survey / "truth/depths.tif"), "").sample(
        np.column_stack([found["x"], found["y"]]), ""
    )
    assert len(set(found["shot"])) >= 75
    assert rms(error_m) < 4
    assert np.mean(np.abs(error_m) < 2 * found["local_sd_m"]) > 0.9
    assert sorted(file.name for file in (results / "plots").iterdir()) == ["north.png", "south.png"]


@pytest.mark.slow
def test_dips_cut_the_error_of_the_surface_by_a_quarter(run, results, survey):
    plain = run("gridsurface", INPUT=results / "bed.gpkg", DEM=survey / "dem.tif", MAX_DISTANCE=0)[
        "OUTPUT"
    ]
    x, y = (
        grid.ravel()
        for grid in np.meshgrid(np.arange(390505, 393300, 40.0), np.arange(7454205, 7457500, 40.0))
    )
    truth_m = Raster(str(survey / "truth/depths.tif"), "").sample(np.column_stack([x, y]), "")
    errors_m = np.array(
        [cell_values(path, x, y) - truth_m for path in (results / "depth.tif", plain)]
    )
    with_dips, without = errors_m[:, np.isfinite(errors_m).all(axis=0)]
    assert rms(with_dips) < 0.75 * rms(without)


def test_positions_from_layers_replace_the_headers(run, data):
    geophones = make_layer(
        "PointZ",
        "EPSG:32722",
        [(566000 + 5 * n, 7632000, 600) for n in range(24)],
        geophone=np.arange(1, 25),
    )
    shots = make_layer("PointZ", "EPSG:32722", [(565990, 7632000, 600)], shot="1")
    found = columns(
        run(
            "pickarrivals",
            INPUT=[data / "seismic/land-line/1.dat"],
            GEOPHONE_POSITIONS=geophones,
            SHOT_POSITIONS=shots,
        )["OUTPUT"]
    )
    assert found["offset_m"] == approx(10 + 5 * np.arange(24), rel=1e-3)


@pytest.mark.parametrize("suffix", [None, ".gpkg", ".geojson"])
def test_a_grid_with_no_crs_never_comes_back_as_degrees(run, survey, tmp_path, suffix):
    files = {
        n: tmp_path / f"{n}{suffix}" if suffix else "TEMPORARY_OUTPUT" for n in ("OUTPUT", "SHOTS")
    }
    shots = sorted((survey / "seismic/reflection").iterdir())[:3]
    picked = run("pickarrivals", INPUT=shots, **files)
    result = run("beddip", INPUT=picked["OUTPUT"], SHOTS=picked["SHOTS"])
    assert abs(result["ICE_VELOCITY"] - 3800) < 2 * result["ICE_VELOCITY_SD"] < 200
    assert not result["OUTPUT"].crs().isValid()


def test_a_summits_delay_is_a_pretrigger(run, data):
    folder = data / "cases/seg2-summit-pretrigger"
    found = columns(run("pickarrivals", INPUT=[folder], REFLECTION=False)["OUTPUT"])
    miss_ms = found["direct_ms"] - np.loadtxt(folder / "authors_picks_ms.txt")[:, 1]
    assert np.median(np.abs(np.nan_to_num(miss_ms, nan=99))) < 1.5
    assert np.sum(np.abs(miss_ms) < 2) >= 8


def test_an_unset_height_is_no_height(run, data):
    found = columns(run("pickarrivals", INPUT=[data / "cases/shot-source-height-unset"])["OUTPUT"])
    assert found["offset_m"][[0, -1]] == approx([10, 240])


@pytest.mark.parametrize("order", "<>")
def test_seismic_unix_in_either_byte_order(run, tmp_path, order):
    traces, _, points_m, echo_ms = hammer_record(0, echo=6)
    with (tmp_path / "blow.su").open("wb") as file:
        for trace, x_m in zip(traces, points_m[:, 0]):
            header = bytearray(240)
            struct.pack_into(order + "hi4xi", header, 70, -10, 500, round(500 + 10 * x_m))
            struct.pack_into(order + "HH", header, 114, len(trace), 250)
            file.write(header + trace.astype(order + "f4").tobytes())
    found = columns(run("pickarrivals", INPUT=[tmp_path])["OUTPUT"])
    assert found["offset_m"] == approx(np.abs(points_m[:, 0]))
    assert np.nanmedian(found["reflected_ms"] - echo_ms) == approx(0, abs=1.5)
