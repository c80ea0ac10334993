import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from scipy.io import loadmat, savemat

from support.qgis_app import Log, columns

TABLES = {
    "bedmap": "#project: made up\n#history: none\ntrajectory_id,trace_number,longitude "
    "(degree_east),latitude (degree_north),date,time_UTC,surface_altitude (m),land_ice_thickness "
    "(m),bedrock_altitude (m),two_way_travel_time (m),aircraft_altitude "
    "(m),along_track_distance (m)\n7,1,10.5,-75.25,-9999,-9999,3000,2500,500,3.2e-5,3400,0\n"
    "7,2,10.6,-75.25,-9999,-9999,3000,-9999,-9999,-9999,3400,50\n",
    "glathida": "GlaThiDa_ID,POLITICAL_UNIT,GLACIER_NAME,SURVEY_DATE,PROFILE_ID,POINT_ID,"
    "POINT_LAT,POINT_LON,ELEVATION,THICKNESS,THICKNESS_UNCERTAINTY,DATA_FLAG\n"
    '1,AQ,"MADE, UP",20009999,7,1,-75.25,10.5,3000,2500,12,\n',
    "cresis": "LAT,LON,TIME,THICK,ELEVATION,FRAME,SURFACE,BOTTOM,QUALITY\n"
    "-75.25,10.5,5000.5,2500,3400,7,400,2900,1\n",
    "elevations": "Line;Lon;Lat;Surface [m];Bed [m]\n7;10,5;-75,25;3000;500\n",
}


@pytest.mark.parametrize("kind", TABLES)
def test_tables_of_thickness(run, tmp_path, kind):
    (tmp_path / "picks.csv").write_text(TABLES[kind])
    layer = run("importpicks", INPUT=[tmp_path])["OUTPUT"]
    for picks in (
        columns(layer, "EPSG:4326"),
        columns(run("depthconvert", INPUT=layer)["OUTPUT"], "EPSG:4326"),
    ):
        assert [*picks["x"], *picks["y"], *picks["depth_m"], *picks["elevation_m"]] == approx(
            [10.5, -75.25, 2500, 500]
        )
        assert (picks["line"][0], picks["horizon"][0]) == ("7", "bed")


def test_the_air_leg_comes_off_a_table_of_times(run, tmp_path):
    (tmp_path / "picks.csv").write_text("lon,lat,surface_twtt_us,bed_twtt_us\n10,80,2.0,12.0\n")
    assert columns(run("importpicks", INPUT=[tmp_path])["OUTPUT"])["twtt_ns"] == approx([10000])


def test_real_cresis_layers_give_thicknesses_in_place(run, data):
    log = Log()
    picks = columns(
        run("depthconvert", INPUT=run("importpicks", log, INPUT=[data / "picks/cresis"])["OUTPUT"])[
            "OUTPUT"
        ],
        "EPSG:4326",
    )
    source = loadmat(data / "picks/cresis/Data_20181030_01_001.mat")
    own = (picks["line"] == "Data_20181030_01_001") & (picks["horizon"] == "bed")
    trace = picks["trace"][own].astype(int)
    assert own.sum() > 3000
    assert picks["depth_m"][own] == approx(
        168.1e6 / 2 * (source["twtt"][1] - source["twtt"][0])[trace]
    )
    assert np.array([picks["x"][own], picks["y"][own]]) == approx(
        np.array([source["lon"][0], source["lat"][0]])[:, trace]
    )
    assert 2600 < np.median(picks["surface_elevation_m"][own]) < 3000
    assert "Data_20181103_01_001.mat" in log.warnings


def test_older_cresis_layer_files(run, tmp_path):
    def layer(time_s):
        return {"value": np.array([{"data": [np.nan, np.nan]}, {"data": time_s}], dtype=object)}

    layers = np.array([layer([2e-6, 2e-6]), layer([12e-6, 13e-6])], dtype=object)
    savemat(
        tmp_path / "old.mat",
        {
            "layerData": layers,
            "Latitude": [70, 70.1],
            "Longitude": [-40, -40],
            "Elevation": [3300, 3300],
        },
    )
    picks = columns(run("importpicks", INPUT=[tmp_path])["OUTPUT"])
    assert (*picks["twtt_ns"], picks["surface_elevation_m"][0]) == approx(
        (10000, 11000, 3000.2), abs=0.1
    )


def test_real_impdar_picks_and_layers(run, data):
    juneau = columns(run("importpicks", INPUT=[data / "radar/juneau"])["OUTPUT"])
    assert (juneau["twtt_ns"].min(), juneau["twtt_ns"].max()) == approx((1135, 2600), abs=2)
    assert set(
        columns(
            run("importpicks", INPUT=[data / "radar/mat-small/small_data_picks.mat"])["OUTPUT"]
        )["horizon"]
    ) == {"pick_1", "pick_5"}
    south = columns(
        run("importpicks", INPUT=[data / "picks/south-glacier/IceThick_SouthGlacier.shp"])["OUTPUT"]
    )
    assert (len(south["depth_m"]), south["depth_m"].max()) == approx((9619, 204), abs=0.5)


def test_unknown_names_are_asked_for(run, data):
    file = data / "picks/marma/radar_glacier_180301.csv"
    with pytest.raises(QgsProcessingException, match="Set CRS"):
        run("importpicks", INPUT=[file])
    with pytest.raises(QgsProcessingException, match="Set INPUT_COLUMNS"):
        run("importpicks", INPUT=[file], CRS="EPSG:3006")
    picks = columns(
        run("importpicks", INPUT=[file], CRS="EPSG:3006", INPUT_COLUMNS="bed=glacier; line=Name")[
            "OUTPUT"
        ]
    )
    assert (picks["elevation_m"][0], len(set(picks["line"]))) == approx((1337.06, 5), abs=0.01)
