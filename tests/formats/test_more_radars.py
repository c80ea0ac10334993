"""Made-up files in the layouts of the data centres, of drones, and of processed GNSS tracks."""

import struct

import numpy as np
import pytest
from pytest import approx
from scipy.io import savemat

import firnline
from firnline.formats.radar.any_format import read_radar
from support import field_files as made

POWER = 1 + 1e6 * np.exp(-((np.arange(300) - 50 - np.arange(20)[:, None] / 10) ** 2))
MICROSECONDS, NORTH = 0.02 * np.arange(300), -80 + 1e-4 * np.arange(20)
ARCHIVES = {
    "NSIDC": {
        "amplitude": 10 * np.log10(POWER),
        "fasttime": MICROSECONDS,
        "lat": NORTH,
        "lon": 0 * NORTH + 7,
    },
    "UTIG": {
        "amplitude_low_gain": 0 * POWER,
        "amplitude_high_gain": 10 * np.log10(POWER),
        "fasttime": MICROSECONDS,
        "lat": NORTH,
        "lon": 0 * NORTH + 7,
    },
    "BAS": {
        "polarised_chirp_SSHH_data": POWER.T,
        "fast_time": MICROSECONDS,
        "latitude_layerData": NORTH,
        "longitude_layerData": 0 * NORTH + 7,
    },
    "AWI": {
        "WAVEFORM": 10 * np.log10(POWER.T[::-1]),
        "TWT": 1000 * MICROSECONDS,
        "LATITUDE": NORTH,
        "LONGITUDE": 0 * NORTH + 7,
    },
}


def netcdf(path, variables):
    pytest.importorskip("osgeo")
    import netCDF4

    with netCDF4.Dataset(path, "w") as file:
        for size in (20, 300):
            file.createDimension(f"n{size}", size)
        for name, values in variables.items():
            file.createVariable(name, "f8", [f"n{size}" for size in values.shape])[:] = values
        clock = file.createVariable("time", "f8", ["n20"])
        clock[:], clock.units = np.arange(20), "seconds since 1971-01-01 00:01:00"


@pytest.mark.parametrize("centre", ARCHIVES)
def test_a_data_centres_netcdf_is_found_in_a_folder(tmp_path, centre):
    netcdf(tmp_path / "flight.nc", ARCHIVES[centre])
    netcdf(tmp_path / "dem.nc", {"height": POWER})
    (line,) = firnline.import_radar(tmp_path)
    assert np.asarray(line.amplitude) == approx(POWER, rel=1e-4)
    assert (line.dt_ns, line.time_s[1]) == approx((20, 365 * 86400 + 61), abs=1e-6)
    assert line.latitude == approx(NORTH)
    assert line.had("detection")


def test_the_other_gain_can_be_chosen(tmp_path):
    netcdf(tmp_path / "flight.nc", ARCHIVES["UTIG"] | {"amplitude_low_gain": 5 * np.log10(POWER)})
    (line,) = firnline.import_radar(tmp_path, variable="amplitude_low_gain")
    assert line.amplitude[0] == approx(np.sqrt(POWER[0]), rel=1e-4)


def test_cresis_compression_is_undone(tmp_path):
    """Each trace was moved down to a common height, and then the top rows were dropped."""
    lowered = np.arange(20) % 4
    data = np.array([np.roll(POWER[0], rows) for rows in lowered])[:, 10:200]
    content = {
        "Data": data.T,
        "Time": 1e-6 * MICROSECONDS,
        "Truncate_Bins": np.arange(11, 201),
        "Elevation_Correction": lowered,
        "Surface": 1e-6 + 2e-8 * lowered,
        "Elevation": 2000 + lowered * 2.99792458,
        "Latitude": NORTH,
        "Longitude": 0 * NORTH + 7,
    }
    savemat(tmp_path / "frame.mat", content)
    (line,) = read_radar(tmp_path / "frame.mat")
    assert line.twtt_ns[np.asarray(line.amplitude).argmax(axis=1)] == approx(1000)
    assert line.surface_twtt_ns == approx(1000)
    assert line.elevation_m == approx(2000)


@pytest.mark.parametrize("bits", [16, 32])
def test_impulseradar(tmp_path, bits):
    made.TRACES.astype(f"<i{bits // 8}").tofile(tmp_path / "line_001_0.iprb")
    (tmp_path / "line_001_0.iprh").write_text(
        f"HEADER VERSION: 20\nDATA VERSION: {bits}\nANTENNA: 400 MHz\nANTENNA SEPARATION: 0.23\n"
        "SAMPLES: 64\nFREQUENCY: 5120\nTRIG SOURCE: wheel\nDISTANCE INTERVAL: 0.052\n"
        "USER DISTANCE INTERVAL: 0.05\nZERO LEVEL: 10"
    )
    rows = [f"{n}\t2021-03-09\t12:00:{n:02d}:500\t65.1\tN\t18.7\tE\t317\tM\t4" for n in (1, 20)]
    (tmp_path / "line_001.cor").write_text("\n".join(rows))
    (line,) = firnline.import_radar(tmp_path)
    assert np.array_equal(line.amplitude[:], made.TRACES)
    assert (line.twtt_ns[10], line.dt_ns, line.spacing_m) == approx((0, 1 / 5.12, 0.052))
    assert (line.frequency_mhz, line.latitude[5], line.time_s[0] % 60) == approx((400, 65.1, 1.5))


def test_a_drone_with_its_flight_log(tmp_path):
    start = bytearray(b"C 1 SkyHub".ljust(3200) + bytes(400))
    struct.pack_into("<h2xh2xh", start, 3216, 800, 64, 3)
    with (tmp_path / "day-gpr.sgy").open("wb") as file:
        file.write(start)
        for n, trace in enumerate(made.TRACES):
            header = bytearray(240)
            struct.pack_into("<2f8xh", header, 72, -7030.0, 4648 + 0.001 * n, 2)
            file.write(header + trace.tobytes())
    (line,) = firnline.import_radar(tmp_path)
    assert (line.longitude[0], line.latitude[0]) == approx((-70.5, 46.8))
    rows = [
        f"2021/03/09,12:00:{n:02d}.1,46.9,-70.6,20,{46.8 + 1e-5 * n},-70.5,2900,{n}"
        for n in range(20)
    ]
    names = (
        "Date,Time,Latitude,Longitude,Altitude,Latitude RTK,Longitude RTK,Altitude RTK,zGPR:Trace"
    )
    (tmp_path / "day-position.csv").write_text("\n".join([names, *rows]))
    (line,) = firnline.import_radar(tmp_path)
    assert line.latitude == approx(46.8 + 1e-5 * np.arange(20), abs=1e-8)
    assert line.elevation_m == approx(2900)
    assert line.surface_twtt_ns is not None


def geocentric(latitude, height_m):
    sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    normal_m = 6378137 / np.sqrt(1 - 0.00669437999 * sine**2)
    across_m, turn = (normal_m + height_m) * cosine, np.radians(-0.5)
    return (
        across_m * np.cos(turn),
        across_m * np.sin(turn),
        (normal_m * 0.99330562001 + height_m) * sine,
    )


# Each row is of the fix at n seconds after noon in UTC, n thousandths of a minute north of 70° S.
LOGS = {
    "weeks": ("% GPST latitude(deg)", lambda n, y: f"2148 {216018 + n}.000 {y:.9f} -0.5 900 1 9"),
    "utc": (
        "%  UTC latitude(deg)",
        lambda n, y: f"2021/03/09 12:00:{n:02d}.0, {y:.9f}, -0.5, 900, 1",
    ),
    "dms": (
        "% GPST latitude(d'\")",
        lambda n, y: f"2148 {216018 + n}.0 -70 0 {0.06 * n:.4f} -0 30 0 900 1",
    ),
    "ecef": (
        "% GPST x-ecef(m)",
        lambda n, y: f"2148 {216018 + n}.0 {' '.join(map(str, geocentric(y, 900)))} 1",
    ),
    "nrcan": (
        "HDR GRP CANADIAN GEODETIC SURVEY\nDIR FRAME STN DAYofYEAR YEAR-MM-DD HR:MN:SS.SS NSV "
        "LATDD "
        "LATMN LATSS LONDD LONMN LONSS HGT(m) UTMZONE",
        lambda n, y: (
            f"BWD IGS14 A 68.5 2021-03-09 12:00:{n + 18}.00 9 -70 0 {0.06 * n:.4f} -0 30 0.0 900 30"
        ),
    ),
}


@pytest.mark.parametrize("kind", LOGS)
def test_processed_gnss_tracks(tmp_path, kind):
    (header, row), south = LOGS[kind], -70 - np.arange(30) / 60000
    (tmp_path / "a.pos").write_text("\n".join([header, *map(row, range(30), south)]))
    (line,) = firnline.import_radar(made.pulseekko(tmp_path), positions=tmp_path / "a.pos")
    assert line.latitude == approx(south[:20], abs=1e-8)
    assert (line.longitude[3], line.elevation_m[3]) == approx((-0.5, 900))
    assert line.height_datum == "ellipsoid"


def test_a_track_on_the_wrong_clock_is_caught_by_the_lines_own_gps(tmp_path, heard):
    own = {n: made.sentence(10, 60 + 3e-4 * n, f"1200{n:02d}") for n in range(20)}
    rows = [f"12:00:{n:02d},10,{60 + 3e-4 * (n - 5)}" for n in range(40)]
    (tmp_path / "a.csv").write_text("\n".join(["time,lon,lat", *rows]))
    firnline.import_radar(made.gps(made.pulseekko(tmp_path), own), positions=tmp_path / "a.csv")
    assert "agree with a `clock_offset_s` of 5." in heard.warnings


def test_a_line_in_a_gap_of_its_track_is_refused(tmp_path):
    rows = [f"{hour}:00:{n:02d},10,{hour + 1e-5 * n}" for hour in (11, 13) for n in range(40)]
    (tmp_path / "a.csv").write_text("\n".join(["time,lon,lat", *rows]))
    with pytest.raises(firnline.FirnlineError, match="does not overlap"):
        firnline.import_radar(made.pulseekko(tmp_path), positions=tmp_path / "a.csv")


def test_a_run_of_bad_fixes_costs_only_those(tmp_path):
    north = 60 + 5e-6 * np.arange(20)
    fixes = {n: made.sentence(10 + (6 <= n < 13), north[n]) for n in range(20)}
    (line,) = firnline.import_radar(made.gps(made.pulseekko(tmp_path), fixes))
    assert line.longitude == approx(10)


def test_reflexw_picks(tmp_path):
    rows = [
        f"L1.01T {n} {n / 2} 0 {520000 + n} 8669000 1500 {1000 + n} {84 + 0.084 * n} 31"
        for n in range(5)
    ]
    (tmp_path / "bed.PCK").write_text("\n".join(rows))
    found = firnline.import_picks(tmp_path, crs="EPSG:32633")
    assert (found["twtt_ns"][0], found["elevation_m"][0], found["line"][0]) == (
        1000,
        1416,
        "L1.01T",
    )
