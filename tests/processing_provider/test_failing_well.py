import resource
import signal
from contextlib import contextmanager

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from support import field_files as made
from support.qgis_app import Log, columns


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@contextmanager
def full_disk(free_bytes):
    before = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (free_bytes, before[0][1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before[0])
        signal.signal(signal.SIGXFSZ, before[1])


def test_one_bad_file_does_not_stop_the_others(run, tmp_path):
    made.pulseekko(tmp_path, "good")
    (tmp_path / "bad.DZT").write_bytes(b"not a radar file")
    assert list(columns(run("importradar", log := Log(), INPUT=[tmp_path])["OUTPUT"])["line"]) == [
        "good"
    ]
    assert "bad.DZT" in log.warnings


def test_cancelling_leaves_the_earlier_output(run, survey, tmp_path):
    run("importradar", INPUT=[made.pulseekko(tmp_path)], OUTPUT=tmp_path / "lines.gpkg")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "importradar",
            Log(cancel_at=40),
            INPUT=[survey / "radar"],
            OUTPUT=tmp_path / "lines.gpkg",
        )
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "geojson"])
def test_a_full_disk_leaves_the_earlier_output(run, tmp_path, suffix):
    (table := tmp_path / "in.csv").write_text("lon,lat,twtt_ns\n" + "10,60,2000\n" * 9000)
    (output := tmp_path / f"out.{suffix}").write_text("earlier")
    before = contents(tmp_path)
    with full_disk(200_000), pytest.raises(QgsProcessingException, match="space"):
        run("depthconvert", INPUT=table, OUTPUT=output)
    assert contents(tmp_path) == before


def test_a_full_disk_leaves_no_radargram(run, survey, tmp_path):
    with full_disk(200_000), pytest.raises(QgsProcessingException, match="space"):
        run("importradar", INPUT=[survey / "radar"], OUTPUT=tmp_path / "lines.gpkg")
    assert not contents(tmp_path)


def test_an_output_that_names_an_input_is_refused(run, tmp_path):
    (table := tmp_path / "in.csv").write_text("lon,lat,twtt_ns\n10,60,2000\n")
    (tmp_path / "link.csv").symlink_to(table)
    before = contents(tmp_path)
    for output in (table, tmp_path / "link.csv"):
        with pytest.raises(QgsProcessingException, match="is an input"):
            run("depthconvert", INPUT=table, OUTPUT=output)
    assert contents(tmp_path) == before


def test_a_grid_past_the_limit_is_refused(run, tmp_path):
    rows = [f"{10 + n % 5 / 10},{60 + n // 5 / 10},{100 + n}" for n in range(25)]
    (table := tmp_path / "in.csv").write_text("\n".join(["lon,lat,depth_m", *rows]))
    with pytest.raises(QgsProcessingException, match="CELL_SIZE"):
        run("gridsurface", INPUT=table, CELL_SIZE=0.1)


@pytest.mark.parametrize("suffix", ["gpx", "csv"])
def test_a_separate_track_is_matched_by_time(run, tmp_path, suffix):
    fixes = [(f"2021-03-09T10:00:{s:02d}Z", 60 + 1e-5 * s) for s in range(0, 60, 5)]
    points = "".join(
        f'<trkpt lat="{lat}" lon="10"><time>{when}</time></trkpt>' for when, lat in fixes
    )
    texts = {
        "gpx": '<?xml version="1.0"?><gpx '
        f'version="1.1"><trk><trkseg>{points}</trkseg></trk></gpx>',
        "csv": "time,latitude,longitude\n" + "".join(f"{when},{lat},10\n" for when, lat in fixes),
    }
    (track := tmp_path / f"track.{suffix}").write_text(texts[suffix])
    given = {"INPUT": [made.pulseekko(tmp_path, clock_s=43212)], "POSITIONS": track}
    with pytest.raises(QgsProcessingException, match="CLOCK_OFFSET"):
        run("importradar", **given)
    start = columns(run("importradar", CLOCK_OFFSET=-7200, **given)["OUTPUT"], "EPSG:4326")
    assert start["y"] == approx([60.00012], abs=1e-7)


def test_a_shapefile_that_is_cut_as_it_closes_is_not_kept(run, tmp_path):
    (table := tmp_path / "picks.csv").write_text("lon,lat,depth\n" + "8,46,100\n8.1,46,90\n" * 100)
    run("importpicks", INPUT=[table], OUTPUT=tmp_path / "out.shp")
    before = contents(tmp_path)
    with (
        full_disk((tmp_path / "out.dbf").stat().st_size - 300),
        pytest.raises(QgsProcessingException),
    ):
        run("importpicks", INPUT=[table], OUTPUT=tmp_path / "out.shp")
    assert contents(tmp_path) == before


def test_two_formats_of_one_name_keep_their_own_radargrams(run, tmp_path):
    line, out = made.mala(tmp_path), tmp_path / "out"
    run("importradar", INPUT=[line], OUTPUT=out / "lines.gpkg")
    before = contents(out / "lines_radargrams")
    for _ in range(2):
        run("importradar", INPUT=[line], FREQUENCY=55, OUTPUT=out / "lines.shp")
    assert contents(out / "lines_radargrams") == before
    run("importradar", INPUT=[line], OUTPUT=out / "lines.gpkg")
    folders = sorted(path.name for path in out.iterdir() if path.is_dir())
    assert folders == ["lines_radargrams", "lines_shp_radargrams"]


def test_first_breaks_of_another_program_through_the_dialog(run, data):
    profile = columns(run("refraction", INPUT=data / "cases/first-break-files/line.sgt")["OUTPUT"])
    assert profile["velocity_m_s"][0] == approx(1800, rel=0.02)
