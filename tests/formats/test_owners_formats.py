"""Made-up files in other programs' layouts, and our exports as other programs read them."""

import csv
from dataclasses import replace

import h5py
import netCDF4
import numpy as np
import pytest
import segyio
from pytest import approx

import firnline
from firnline.formats.radar.any_format import read_radar
from support import field_files as made
from support.small import picks, warned

NORTH = 61 + 1e-4 * np.arange(20)


def fixes(east, height_m):
    kinds = [("lon", "f8"), ("lat", "f8"), ("hgt", "f8"), ("utc", "S26")]
    return np.array([(east, north, height_m, b"2024-04-19T12:00:00") for north in NORTH], kinds)


def test_groundhog_with_a_gps_on_each_antenna(tmp_path):
    with h5py.File(tmp_path / "line.h5", "w") as file:
        file["raw/rx0"] = made.TRACES.T.astype(np.int64)
        file["raw/rx0"].attrs.update(fs=2e7, pre_trig=4, stack=100)
        file["raw/rxFix0"], file["raw/txFix0"] = fixes(-145, 1500), fixes(-145.001, 1502)
    (line,) = firnline.import_radar(tmp_path)
    assert np.array_equal(line.amplitude[:], made.TRACES)
    assert (line.twtt_ns[4], line.dt_ns, line.elevation_m[0]) == approx((0, 50, 1501))
    assert (line.longitude, line.latitude) == (approx(-145.0005), approx(NORTH))
    assert line.antenna_separation_m == approx(54.1, abs=0.1)


@pytest.mark.parametrize("unit", [h5py.string_dtype(), "S5"])
def test_icebridge_alaska(tmp_path, unit):
    pair = np.dtype([("value", "f8"), ("unit", unit)])
    with h5py.File(tmp_path / "line.h5", "w") as file:
        file["raw/rx0"], file["raw/tx0"] = np.zeros((64, 20)), np.zeros(64)
        file["raw/rx0"].attrs["samplingFrequency"] = np.array((5e7, "hertz"), pair)
        file["raw/tx0"].attrs["centerFrequency"] = np.array((2.5e6, "hertz"), pair)
        file["drv/proc0"] = (1j * made.TRACES.T).astype(np.complex64)
        file["ext/nav0"], file["ext/srf0"] = fixes(-145, 1560), np.full(20, 1500.0)
        file["drv/pick/twtt_surf"] = np.r_[-1, np.full(19, 4.1e-7)]
    (line,) = firnline.import_radar(tmp_path)
    assert line.amplitude[:] == approx(made.TRACES.astype(float) ** 2)
    assert (line.dt_ns, line.frequency_mhz, line.had("detection")) == (approx(20), 2.5, True)
    assert line.surface_twtt_ns[:2] == approx([400.3, 410], abs=0.1)
    assert line.latitude == approx(NORTH)


@pytest.mark.parametrize(("times", "mark"), [("twtt", "_"), ("return-time", "-")])
def test_ridal(tmp_path, times, mark):
    with netCDF4.Dataset(tmp_path / "line.nc", "w") as file:
        file.createDimension("x", 20), file.createDimension("y", 64)
        file.createVariable("data", "f4", ("y", "x"))[:] = made.TRACES.T
        file.createVariable(times, "f4", ("y",))[:] = 0.4 * np.arange(64)
        along = {"easting": 5e5, "northing": 8e6 + np.arange(20), "elevation": 90, "time": 1.6e9}
        for name, values in along.items():
            file.createVariable(name, "f8", ("x",))[:] = values
        file.setncatts({"crs": "EPSG:32633", "antenna": "800 MHz shielded"})
        file.setncattr(f"antenna{mark}separation", np.float32(0.25))
        file.setncattr_string(f"processing{mark}steps", ["zero_corr", "kirchhoff_migration2d"])
    (line,) = firnline.import_radar(tmp_path)
    assert np.array_equal(line.amplitude[:], made.TRACES)
    assert (line.dt_ns, line.frequency_mhz, line.antenna_separation_m) == approx((0.4, 800, 0.25))
    assert (line.longitude[0], line.length_m) == approx((15, 19), rel=1e-3)
    assert (line.had("migration"), line.had("gain")) == (True, False)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(("dt_ns", "interval"), [(0.8, 800), (32.768, 33), (50, 50)])
def test_segy_as_segyio_and_obspy_read_it(tmp_path, dt_ns, interval):
    import obspy

    (line,) = read_radar(made.mala(tmp_path))
    clock_s = np.datetime64("2024-02-03T04:05:06").astype(float) + np.arange(20)
    line = replace(line, twtt_ns=dt_ns * (np.arange(64) - 4), time_s=clock_s)
    (path,) = firnline.export_segy(line, tmp_path / "out")
    with segyio.open(str(path), ignore_geometry=True) as file:
        assert file.bin[segyio.BinField.Interval] == interval
        assert file.attributes(segyio.TraceField.CDP)[:].tolist() == list(range(1, 21))
    assert path.read_bytes()[3296:3300] == bytes([1, 2, 3, 4])
    stream = obspy.read(str(path), format="SEGY")
    assert np.array_equal([trace.data for trace in stream], made.TRACES)
    assert str(stream[2].stats.starttime).startswith("2024-02-03T04:05:08")
    (back,) = read_radar(path)
    assert (back.twtt_ns, back.time_s) == (approx(line.twtt_ns, abs=0.5), approx(clock_s, abs=0.5))


def test_bedmaps_header(tmp_path):
    converted = firnline.depth_convert(picks(twtt_ns=900), ice=firnline.Ice(167))
    more = {"archive": "bedmap", "date": "2026-05-10", "metadata": "Project=A; b\nc; license=CC0"}
    lines = firnline.export_picks(converted, tmp_path / "a.csv", **more).read_text().splitlines()
    header = dict(line[1:].split(": ") for line in lines[:18])
    assert lines[18].startswith("trajectory_id") and list(header)[-1] == "Conventions"
    assert [header[key] for key in ("project", "license", "time_coverage_end")] == [
        "A; b c",
        "CC0",
        "2026",
    ]
    assert header["electromagnetic_wave_speed_in_ice"].startswith("167.0")
    with pytest.raises(firnline.FirnlineError, match=r"'owner'.*creator_name"):
        firnline.export_picks(converted, tmp_path / "a.csv", archive="bedmap", metadata="owner=x")


@pytest.mark.parametrize("datum", ["ellipsoid", "sea_level"])
def test_glathidas_ids_and_datum(tmp_path, datum):
    lines = ["north_profile_1", "south_profile_1", "profile1"]
    table = picks(line=lines, surface_elevation_m=900)
    path = firnline.export_picks(table, tmp_path / "a.csv", height_datum=datum)
    rows = list(csv.DictReader(path.read_text().splitlines()))
    assert len({row["profile_id"] for row in rows if len(row["profile_id"]) <= 8}) == 3
    assert ("ellipsoid" in rows[2]["remarks"]) == (datum == "ellipsoid")
    assert firnline.import_picks(path)["line"].tolist() == lines


@pytest.mark.parametrize(
    ("case", "settings", "first"),
    [
        ("layers-anta/L1.csv", {}, {"depth_m": 300, "elevation_m": 2930}),
        ("layers-cavitte/IRH1.csv", {"crs": "EPSG:3031"}, {"depth_m": 300}),
        ("layers-pangaea/wide.tab", {}, {"twtt_ns": 35000}),
        ("layer-columns/isochrones.txt", {}, {"depth_m": 1077.76, "distance_m": 6300}),
        ("impdar-csv-elev/line.csv", {}, {"depth_m": 400}),
        ("ragu-merged-other-name/line_air_ice_pk.csv", {}, {"depth_m": 401, "twtt_ns": 4748}),
        ("bas-layerdata/SURVEY_F01.nc", {}, {"twtt_ns": 15030.1, "surface_elevation_m": 1000}),
    ],
)
def test_picks_of_other_programs(data, case, settings, first):
    found = firnline.import_picks(data / "cases" / case, **settings)
    assert {name: found[name][0] for name in first} == approx(first, abs=0.1)


def test_ragus_single_horizon_may_include_the_air(data):
    assert warned(firnline.import_picks(data / "cases/ragu-single-horizon"), "include the air")


@pytest.mark.parametrize(
    ("case", "height_m"),
    [("scalar", np.nan), ("takeoff-height", np.nan), ("with-log", 2912), ("rtk-off", 2912)],
)
def test_skyhub(data, heard, case, height_m):
    (line,) = firnline.import_radar(data / f"cases/skyhub-{case}")
    assert (line.latitude[0], line.longitude[0], line.length_m) == approx((46.8, 10.77, 43.4), 2e-3)
    assert line.elevation_m == approx(height_m, nan_ok=True)
    assert line.surface_twtt_ns is not None and not heard.warnings


def test_blue_systems_hemispheres_and_record_length(data):
    with pytest.warns(firnline.FirnlineWarning, match="hemispheres"):
        (line,) = firnline.import_radar(data / "cases/bsi-record-length-changes")
    assert line.twtt_ns[np.abs(line.amplitude[:]).argmax(axis=1)] == approx(0, abs=1e-6)
    (line,) = firnline.import_radar(data / "cases/bsi-v1-east", hemispheres="se")
    assert (line.longitude[0], line.latitude[0]) == approx((8.2, -61.667), abs=1e-3)


@pytest.mark.parametrize(("case", "surface_m"), [("utig-tx-offset", 2000), ("bas-layerdata", 1000)])
def test_the_archives_surface_is_at_its_height(data, case, surface_m):
    (line,) = firnline.process_radar(firnline.import_radar(data / "cases" / case))
    assert line.ice_surface_m(np.arange(20), line.air_ns) == approx(surface_m, abs=2)


def test_utigs_high_gain_is_preferred(data, heard):
    firnline.import_radar(data / "cases/utig-eagle-hi-gain")
    assert "'amplitude_hi_gain' was read" in heard.notes


@pytest.mark.parametrize(
    "case", ["rtklib-variants/tow_whole", "nrcan-variants/old", "nrcan-variants/nad83"]
)
def test_gnss_logs(data, heard, case):
    table = firnline.read_table(data / f"cases/{case}.pos")
    assert [column[0] for column in table.columns] == approx(
        [1744282813, 10.77, 46.7998, 2950], abs=1e-6
    )
    assert ("NAD83" in heard.notes) == case.endswith("nad83")
