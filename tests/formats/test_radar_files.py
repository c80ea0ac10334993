import shutil
import zipfile
from dataclasses import replace
from datetime import datetime, timezone

import numpy as np
import pytest
from pytest import approx

from firnline.formats.radar import gpz, netcdf, segy_line
from firnline.formats.radar.any_format import find_radar_files, read_radar
from firnline.geophysics.errors import FirnlineError
from support import field_files as made

NOON_S = datetime(2021, 3, 9, 12, tzinfo=timezone.utc).timestamp()


def assert_whole(line, count=20):
    assert np.array_equal(np.asarray(line.amplitude)[:, 2:], made.TRACES[:count, 2:])
    assert line.dt_ns == approx(0.8)


@pytest.mark.parametrize(
    "date", ["2021-03-09", "2021-Mar-09", "9 March 2021", "09.03.2021", "March 9, 2021"]
)
def test_a_header_in_any_order_with_free_text_and_any_date(tmp_path, date):
    path = made.pulseekko(
        tmp_path, before=("Glacier d'Argentière, −5 °C".replace("−", "-"), "note = cold", date)
    )
    header = path.with_suffix(".HD")
    header.write_bytes(b"\r\r\n".join(header.read_bytes().split(b"\r\n")[::-1]))
    (line,) = read_radar(path)
    assert_whole(line)
    assert (line.twtt_ns[4], line.length_m, line.time_s[0]) == (0, 9.5, NOON_S)


def test_feet_and_lower_case_names(tmp_path):
    made.pulseekko(tmp_path, POSITION_UNITS="ft").rename(tmp_path / "line.dt1")
    (line,) = read_radar(*find_radar_files([tmp_path]))
    assert (line.length_m, line.antenna_separation_m) == approx((9.5 * 0.3048, 0.3048))


def test_a_timed_line_takes_its_distances_from_the_fixes(tmp_path):
    path = made.pulseekko(tmp_path, TRIGGER_MODE="Free run")
    assert np.isnan(read_radar(path)[0].length_m)
    made.gps(path, {n: made.sentence(0.5, 1e-4 * n) for n in (0, 19)})
    assert read_radar(path)[0].length_m == approx(19e-4 * 110574, abs=0.1)


@pytest.mark.parametrize("write", [made.pulseekko, made.mala, made.gssi, made.segy])
def test_a_cut_file_gives_its_whole_traces(tmp_path, heard, write):
    path = write(tmp_path)
    assert_whole(read_radar(path)[0])
    path.write_bytes(path.read_bytes()[:-9])
    assert_whole(read_radar(path)[0], 19)
    assert "middle of a trace" in heard.warnings


def test_the_size_beats_the_headers_count(tmp_path, heard):
    assert_whole(read_radar(made.pulseekko(tmp_path, NUMBER_OF_TRACES=10**12))[0])
    assert "holds 20 traces" in heard.warnings


def test_an_impossible_trace_length_is_refused(tmp_path):
    with pytest.raises(FirnlineError, match=r"line.DT1.*samples a trace"):
        read_radar(made.pulseekko(tmp_path, **{"NUMBER OF PTS/TRC": 10**10}))


def test_a_broken_sidecar_costs_only_the_positions(tmp_path, heard):
    path = made.pulseekko(tmp_path)
    path.with_suffix(".GPS").write_bytes(np.random.default_rng(0).bytes(2000))
    assert_whole(line := read_radar(path)[0])
    assert not line.located.any()
    assert "no positions" in heard.warnings


def test_mala_in_32_bits_is_preferred_and_south_west_is_negative(tmp_path):
    made.mala(tmp_path), made.mala(tmp_path, ".rd7")
    (path,) = find_radar_files([tmp_path])
    assert_whole(line := read_radar(path)[0])
    assert (path.suffix, line.longitude[3], line.latitude[3]) == (
        ".rd7",
        approx(-8.5),
        approx(-71.00003, abs=1e-8),
    )


def test_each_dzt_channel_is_a_line(tmp_path):
    first, second = read_radar(made.gssi(tmp_path, 2))
    assert_whole(first)
    assert np.array_equal(second.amplitude[:], 2 * first.amplitude[:])
    assert (second.name, second.length_m) == ("line_ch2", 9.5)


@pytest.mark.parametrize("order", ["big", "little"])
@pytest.mark.parametrize("code", [1, 3, 5])
def test_segy_from_a_drone(tmp_path, order, code):
    assert_whole(line := read_radar(made.segy(tmp_path, order, code))[0])
    assert (line.longitude[10], line.latitude[10]) == approx((-70, -33.0001), abs=1e-8)


def test_projected_segy_needs_its_crs(tmp_path, heard):
    path = made.segy(tmp_path, units=1)
    assert read_radar(path)[0].length_m == approx(9.5)
    assert "Set CRS" in heard.warnings
    assert read_radar(path, "EPSG:32633")[0].longitude == approx(15)


def test_exported_segy_is_read_by_segyio_and_by_us(tmp_path):
    import segyio

    (line,) = read_radar(made.mala(tmp_path))
    line = replace(line.after("gain", "t", twtt_ns=line.twtt_ns - 3.2), antenna_separation_m=1.0)
    segy_line.write(tmp_path / "out.sgy", line, "EPSG:4326")
    with segyio.open(str(tmp_path / "out.sgy"), ignore_geometry=True) as file:
        assert np.array_equal(file.trace.raw[:], made.TRACES)
        assert file.bin[segyio.BinField.Interval] == 800
        assert file.header[3][segyio.TraceField.SourceY] == round(-71.00003 * 3.6e6)
    (back,) = read_radar(tmp_path / "out.sgy")
    assert back.twtt_ns == approx(line.twtt_ns)
    assert back.latitude == approx(line.latitude, abs=1e-6)
    assert (back.had("gain"), back.frequency_mhz, back.elevation_m[0]) == (True, 100, 40)


@pytest.mark.parametrize("hdf5", [False, True])
def test_cresis_echograms(tmp_path, hdf5):
    (line,) = read_radar(made.cresis(tmp_path, hdf5))
    assert line.amplitude[:] == approx(made.TRACES.astype(float) ** 2)
    assert (line.twtt_ns[1], line.latitude[10], line.longitude[10]) == approx((1008, -87.999, 140))


def test_archive_members_stay_inside_their_folder(tmp_path):
    (tmp_path / "in").mkdir()
    lines = read_radar(made.gpz(tmp_path / "in", ["a/line", "b/line", f"../..{tmp_path}/out"]))
    assert sorted(line.name for line in lines) == ["a_line", "b_line", "out"]
    assert_whole(lines[2])
    assert [path.name for path in tmp_path.iterdir()] == ["in"]


def test_an_archive_past_the_limit_is_not_unpacked(tmp_path):
    with zipfile.ZipFile(tmp_path / "huge.gpz", "w") as archive:
        archive.writestr("line.DT1", b"0")
        archive.infolist()[0].file_size = gpz.MAX_UNPACKED_BYTES + 1
    with pytest.raises(FirnlineError, match="would unpack"):
        read_radar(tmp_path / "huge.gpz")


def test_gp2_positions(tmp_path):
    path = made.pulseekko(tmp_path)
    rows = [f'{n + 1},0.1,{n / 2},0,"{made.sentence(10, 60 + 1e-5 * n)}"' for n in (0, 9, 19)]
    path.with_suffix(".GP2").write_text(
        "\n".join([";GPS@@@", "traces,odo_tick,pos(m),time_elapsed(s),GPS", *rows])
    )
    assert read_radar(path)[0].latitude == approx(60 + 1e-5 * np.arange(20), abs=1e-8)


def test_format_1_opens_whole(root):
    (line,) = read_radar(root / "tests/fixtures/radargram_format_1.nc")
    assert_whole(line)
    assert (line.name, line.history) == ("simulated", ("gain: none, made up",))
    assert (line.frequency_mhz, line.antenna_separation_m, line.twtt_ns[4]) == (100, 1, 0)
    along = (line.distance_m, line.longitude, line.latitude, line.elevation_m, line.time_s - NOON_S)
    assert [values[19] for values in along] == approx([9.5, 10, 60.00019, 1500, 19], abs=1e-6)


def test_a_radargram_is_plain_netcdf_and_a_newer_one_is_named(tmp_path):
    import netCDF4

    netcdf.write(tmp_path / "line.nc", read_radar(made.pulseekko(tmp_path))[0])
    with netCDF4.Dataset(tmp_path / "line.nc", "a") as file:
        assert file["amplitude"].dimensions == ("trace", "sample")
        assert np.array_equal(file["amplitude"][:], made.TRACES)
        assert file["twtt"].units == "ns"
        file.firnline_format = netcdf.FORMAT_VERSION + 1
    with pytest.raises(FirnlineError, match=r"line.nc.*Update the plugin"):
        read_radar(tmp_path / "line.nc")


def test_real_segy_and_iceradar(data):
    (line,) = read_radar(data / "radar/segy-little-endian/test.sgy")
    assert (*line.amplitude.shape, line.dt_ns) == approx((223, 1000, 0.4))
    assert line.amplitude[:1].sum(dtype=float) == approx(-343.6447, abs=1e-3)
    lines = read_radar(data / "radar/blue-systems/test_bsi.h5")
    assert [(*line.amplitude.shape, round(line.dt_ns, 6)) for line in lines] == [(10, 2976, 4)] * 2
    assert (lines[0].latitude[1], lines[0].longitude[1]) == approx((60.72714, -138.84348), abs=1e-4)


def test_real_fixes_at_the_south_pole(data, tmp_path):
    shutil.copy(data / "radar/dzg-south-pole/test_dat1.DZG", tmp_path / "line.DZG")
    path = made.gssi(tmp_path)
    path.write_bytes(path.read_bytes() + path.read_bytes()[1024:] * 50)
    assert np.nanmedian(read_radar(path)[0].latitude) == approx(-89.5, abs=0.1)
