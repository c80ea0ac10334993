"""Small inputs that are easy to misread, each with its right answer."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

import firnline
from firnline.formats.columns.clock import clock_of
from firnline.formats.radar.any_format import read_radar
from firnline.geophysics.geodesy import to_geocentric
from support.qgis_app import Log, columns

UTM = "EPSG:32633"


@pytest.fixture(scope="module")
def cases(data):
    return data / "cases"


@pytest.fixture
def imported(run, cases, tmp_path):
    def line(case, log=None, **more):
        run("importradar", log, INPUT=[cases / case], OUTPUT=tmp_path / "a.gpkg", **more)
        (file,) = (tmp_path / "a_radargrams").iterdir()
        found = read_radar(file)[0].in_memory()
        file.unlink()
        return found

    return line


@pytest.fixture
def picks(run, cases):
    def read(case, log=None, crs=UTM, **more):
        return columns(run("importpicks", log, INPUT=[cases / case], CRS=crs, **more)["OUTPUT"])

    return read


@pytest.mark.parametrize(
    ("case", "length_m", "warning"),
    [
        ("pe-free-run-south-cascade", 567, "GPS's distances were used"),
        ("dzt-wheel-setting-vs-gps", 29.5, "1.2 m long, and its GPS 29.5 m"),
        ("bsi-bad-messages-long", 145, "no valid fix"),
        ("dzg-one-cut-marker", 749, "damaged trace number"),
        ("segy-radsys-gps", 29.4, ""),
        ("segy-radsys-wheel", 29.5, ""),
        ("../radar/segy-little-endian", np.nan, "distances were not used"),
    ],
)
def test_lengths(imported, case, length_m, warning):
    assert imported(case, log := Log()).length_m == approx(length_m, rel=0.01, nan_ok=True)
    assert warning in log.warnings and bool(warning) == bool(log.warnings)
    assert "What was understood" in log.text


def test_the_user_has_the_last_word_on_distances(imported):
    assert imported("dzt-wheel-setting-vs-gps", DISTANCES="odometer").length_m == approx(1.18)
    assert imported("../radar/segy-little-endian", TRACE_SPACING=0.25).length_m == 55.5


@pytest.mark.parametrize(
    ("case", "place"),
    [("bsi-long-e", (139.8505, -60.8333, 3000)), ("segy-radsys-gps", (10.77, 46.8, 2900))],
)
def test_places(imported, case, place):
    line = imported(case)
    assert (line.longitude[0], line.latitude[0], line.elevation_m[0]) == approx(place, abs=1e-4)


@pytest.mark.parametrize(
    ("case", "settings", "shape", "start_ns", "dt_ns"),
    [
        ("cresis-truncated", {}, (80, 360), 2400, 40),
        ("segy-bas-interval", {"CRS": "EPSG:3031"}, (40, 400), 0, 45),
        ("segy-bas-interval", {"SAMPLE_INTERVAL": 45.4545}, (40, 400), 0, 45.4545),
        ("segy-interval-in-ns", {"SAMPLE_INTERVAL": 10}, (40, 256), 0, 10),
        ("segy-radsys-wheel", {}, (60, 128), 5, 0.8),
        ("netcdf-nsidc", {}, (80, 500), 0, 40),
        ("netcdf-bas", {}, (40, 400), 0, 45.4545),
    ],
)
def test_time_axes(imported, case, settings, shape, start_ns, dt_ns):
    line = imported(case, **settings)
    assert (*line.amplitude.shape, line.twtt_ns[0], line.dt_ns) == approx(
        (*shape, start_ns, dt_ns), rel=1e-5
    )


def test_an_interval_that_could_be_either_unit_is_asked_for(imported):
    with pytest.raises(QgsProcessingException, match="Set SAMPLE_INTERVAL"):
        imported("segy-interval-in-ns")


def test_a_distance_in_x_is_not_mapped(imported):
    line = imported("segy-profile-x-with-crs", CRS="EPSG:32632")
    assert not line.located.any()
    assert line.spacing_m == approx(0.5)


def bed(path):
    lines = firnline.process_radar(firnline.import_radar(path))
    found = firnline.depth_convert(firnline.track_horizons(lines, target="bed"))
    return np.nanmedian(found["depth_m"]), np.nanmedian(found["elevation_m"])


@pytest.mark.parametrize("name", ["cropped.mat", "uncropped.mat"])
def test_a_crop_of_the_bottom_is_no_time_zero(cases, name):
    assert bed(cases / "impdar-bottom-crop" / name)[0] == approx(16.8, abs=0.2)


def test_impdars_elevation_correction_is_undone(imported):
    traces = np.asarray(imported("impdar-elev-corrected").amplitude)
    assert traces.shape == (60, 407)
    assert set(np.abs(traces[:, 200:]).argmax(axis=1)) == {57}


@pytest.mark.parametrize("case", ["cresis-air-leg", "cresis-truncated", "netcdf-nsidc"])
def test_archived_flights_give_thickness_and_bed(cases, case):
    assert bed(cases / case) == approx((1000, 1000), abs=6)


@pytest.mark.parametrize(
    "track",
    [
        "track-dates/two_days.csv",
        "track-dates/hhmmss.csv",
        "track-time-unrecognised/ppp.csv",
        "track-time-unrecognised/track.kml",
        "track-rtklib/track.pos",
        "track-rtklib/track.LLH",
        "hemisphere/track_W.csv",
    ],
)
def test_tracks(imported, cases, track):
    lines = [
        imported("line-for-tracks", log := Log(), POSITIONS=cases / name)
        for name in ("track-time-unrecognised/right.csv", track)
    ]
    right_m, found_m = (to_geocentric(line.longitude, line.latitude) for line in lines)
    assert np.linalg.norm(found_m - right_m, axis=1).max() < 0.2
    assert lines[1].elevation_m == approx(lines[0].elevation_m, abs=0.1)
    assert not log.warnings


def test_a_workbook_that_counts_from_1904(cases):
    (time_s,) = clock_of(firnline.read_table(cases / "xlsx-1904/track.xlsx")).readings.values()
    assert str(np.datetime64(round(time_s[0]), "s")) == "2024-03-04T10:15:01"


@pytest.mark.parametrize(
    ("case", "field", "values"),
    [
        ("impdar-csv-microseconds", "twtt_ns", [5950]),
        ("impdar-csv-twtt", "twtt_ns", [96, 200]),
        ("impdar-csv-depth", "depth_m", [8.07, 16.81]),
        ("impdar-picks-pretrigger", "twtt_ns", [200]),
        ("impdar-elev-corrected", "twtt_ns", [96, 200]),
        ("irwis2-surface-is-elevation", "elevation_m", [-164.96, 902.11, 1627.58]),
        ("ragu-export", "twtt_ns", [6000]),
        ("ragu-export", "surface_elevation_m", [1200.2]),
        ("picks-impossible-values/nodata.csv", "depth_m", [100, 105]),
        ("picks-impossible-values/neg.csv", "depth_m", range(100, 106)),
        ("picks-impossible-values/km.csv", "x", range(520000, 520600, 100)),
        ("picks-depth-to-bed", "elevation_m", [1400]),
        ("picks-thickness-unrecognised/eisdicke.csv", "elevation_m", [1400]),
        ("picks-thickness-unrecognised/thk.csv", "elevation_m", [1400]),
        ("picks-thickness-unrecognised/tiefe.csv", "elevation_m", [1400]),
        ("picks-thickness-unrecognised/time_elev.csv", "elevation_m", [1400]),
        ("picks-standard-layouts/vaw.csv", "elevation_m", [1400]),
        ("total-row", "depth_m", [21.3, 25.8, 40.6, 63.1, 71.9, 1123.5]),
        ("newline-in-cell", "depth_m", [21.3, 25.8, 40.6, 63.1, 71.9, 1123.5]),
        ("first-row-text", "depth_m", [21.3, 25.8, 40.6, 63.1, 71.9, 1123.5]),
    ],
)
def test_values_of_picks(picks, case, field, values):
    assert np.unique(picks(case)[field].round(2)) == approx(list(values), abs=0.011)


@pytest.mark.parametrize(
    ("case", "first"),
    [("snowex-stated-ns-overridden", (1.45, 0.186)), ("snowex-depth-cm", (8.3, 1.011))],
)
def test_snow(picks, case, first):
    found = picks(case, crs="")
    assert (found["twtt_ns"][0], found["depth_m"][0]) == approx(first, abs=1e-3)


@pytest.mark.parametrize(
    ("case", "count", "lines"),
    [
        ("glathida-v4-point", 3, 1),
        ("glathida-folder", 3, 1),
        ("glathida-ttt", 5, 2),
        ("picks-standard-layouts/glathida3.csv", 5, 2),
        ("picks-standard-layouts/glathida4.csv", 6, 1),
        ("picks-standard-layouts/cresis.csv", 2, 2),
        ("picks-standard-layouts/line_nr.csv", 6, 2),
        ("picks-standard-layouts/vaw.csv", 6, 2),
        ("name-hash", 168, 8),
    ],
)
def test_rows_and_lines(picks, case, count, lines):
    found = picks(case)
    assert (len(found["line"]), len(set(found["line"]))) == (count, lines)


@pytest.mark.parametrize(
    ("case", "said", "remedy", "field", "value"),
    [
        ("picks-thickness-unrecognised/H.csv", "may be 'H'", "thickness=H", "depth_m", 100),
        ("picks-impossible-values/twt_us.csv", "ns or us", "twtt=twt [us]", "twtt_ns", 3500),
        (
            "picks-impossible-values/deg_xy.csv",
            "degrees",
            "longitude=x; latitude=y",
            "depth_m",
            100,
        ),
    ],
)
def test_what_is_unclear_is_asked_and_the_advice_works(picks, case, said, remedy, field, value):
    with pytest.raises(QgsProcessingException, match=f"{said}.*Set INPUT_COLUMNS"):
        picks(case)
    assert picks(case, INPUT_COLUMNS=remedy)[field][0] == value


def test_cells_of_matlab_7_3_get_the_right_advice(picks):
    with pytest.raises(QgsProcessingException, match="-v7"):
        picks("cresis-layer-v73-cells")


def test_hemispheres_and_bad_cells(picks):
    assert picks("hemisphere/hemis.csv", crs="EPSG:4326", INPUT_COLUMNS="bed=Alt")["x"][0] < -138
    picks("first-row-text", log := Log())
    assert "'about 520487.1' in data row 1" in log.warnings


def test_density_logs(run, cases):
    with pytest.raises(QgsProcessingException, match=r"lighter than any firn.*depth=\[cm\]"):
        run("firncorrection", INPUT=cases / "density-cm/171.csv")
    for choice, top in (("", 350), ("keep=profile_key:2", 550)):
        file, log = cases / "density-many-cores/sumup.csv", Log()
        model = columns(run("firncorrection", log, INPUT=file, INPUT_COLUMNS=choice)["OUTPUT"])
        assert np.interp(0.5, model["depth_m"], model["density_kg_m3"]) == approx(top, abs=25)
        assert ("tells 2 cores apart" in log.warnings) == (not choice)


def test_ages(run, cases):
    layer = cases / "ages-ka-bp/picks.gpkg"
    place = "{},{} [EPSG:4326]".format(*(columns(layer, "EPSG:4326")[axis][0] for axis in "xy"))

    def age(table, **more):
        given = {"AGES": cases / table, "LOCATION": place, "SURVEY_YEAR": 2024, **more}
        return columns(run("datehorizons", INPUT=layer, **given)["OUTPUT"])["age_a"][0]

    for name in ("WD2014.tab", "plain_ka_BP.tab", "right.csv"):
        assert age(f"ages-ka-bp/{name}") == approx(194, abs=2)
    for name in ("gisp2.tab", "gisp2_deep.tab"):
        with pytest.raises(QgsProcessingException, match="Set AGE_DATUM"):
            age(f"ages-bp-unlabelled/{name}")
    assert age("ages-bp-unlabelled/gisp2_deep.tab", AGE_DATUM="bp") == approx(181, abs=3)
    assert age("ages-bp-unlabelled/gisp2_deep.tab", AGE_DATUM="survey") == approx(107, abs=3)


def test_points_in_no_order_are_refused_by_crossovers(run, picks, cases):
    layer = run("importpicks", INPUT=[cases / "crossovers-unordered"], CRS="EPSG:21781")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="in no order"):
        run("crossovers", INPUT=layer)


def test_gridding(run, cases, tmp_path):
    given = {"INPUT": cases / "same-output/picks.csv", "CRS": UTM, "CELL_SIZE": 50}
    with pytest.raises(QgsProcessingException, match="OUTPUT and UNCERTAINTY are both"):
        run("gridsurface", **given, OUTPUT=tmp_path / "a.tif", UNCERTAINTY=tmp_path / "a.tif")
    with pytest.raises(QgsProcessingException, match="no cell of the grid is near"):
        run("gridsurface", **given, OUTLINE=cases / "wrong-outline/outline.geojson")
    run("gridsurface", log := Log(), INPUT=cases / "stray-point/picks.csv", CELL_SIZE=50)
    assert "at 0, 0 have no position; the first is data row 169" in log.warnings
