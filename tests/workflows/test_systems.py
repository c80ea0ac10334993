"""What differs on Windows. These run on every system, and under Wine in CI."""

import gc
import sys
from dataclasses import replace

import numpy as np
import pytest

import firnline
from firnline.formats.files import remedy_for
from firnline.formats.gdal_library import netcdf_name
from firnline.formats.radar.any_format import read_radar
from support import field_files as made
from support import small

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows has this rule")
FORMATS = [made.pulseekko, made.mala, made.gssi, made.gpz]


def test_traces_past_two_billion_samples_and_four_billion_bytes(tmp_path):
    """The file is sparse, and takes no room."""
    count, samples, file = 2**17 + 9, 2**14, made.mala(tmp_path)
    (tmp_path / "line.cor").unlink()
    (tmp_path / "line.rad").write_text(f"FREQUENCY:1250\nSAMPLES:{samples}")
    with file.open("r+b") as opened:
        for trace in (2**16 + 1, count - 1):
            opened.seek(2 * samples * trace)
            opened.write(np.full(samples, trace % 100, "<i2").tobytes())
    traces = read_radar(file)[0].amplitude
    wanted = np.array([2**16, 2**16 + 1, count - 1], dtype=np.int32)
    assert traces.shape == (count, samples)
    assert traces[wanted][:, -1].tolist() == [0, 37, 80]
    assert traces[wanted[2] : wanted[2] + 1][0, 0] == traces.spread()[-1, 0] == 80


@pytest.mark.parametrize("make", FORMATS)
def test_an_input_can_be_moved_while_its_lines_are_in_use(tmp_path, make):
    (folder := tmp_path / "Größe 1 – 氷").mkdir()
    lines = firnline.import_radar(make(folder))
    assert np.asarray(lines[0].amplitude).any()
    for file in list(folder.iterdir()):
        file.replace(tmp_path / file.name)
    folder.rmdir()


@pytest.mark.parametrize("hold", [open, lambda path: np.memmap(path, mode="r")])
def test_a_file_in_use_is_replaced_whole_or_left_whole(tmp_path, hold):
    (path := tmp_path / "picks.csv").write_text("earlier")
    picks, held = firnline.import_picks(small.picks()), hold(path)
    if sys.platform == "win32":
        with pytest.raises(firnline.FirnlineError, match=r"picks.csv cannot .* has the file open"):
            picks.save(path)
        assert path.read_text() == "earlier"
    getattr(held, "close", gc.collect)()
    del held
    picks.save(path)
    assert list(tmp_path.iterdir()) == [path]
    assert len(firnline.import_picks(path).picks) == len(picks.picks)


@pytest.mark.parametrize("folder", ["Ölberg süd – 氷河", "/".join(["twenty letters, each"] * 14)])
def test_awkward_folders_and_names_keep_a_file_for_each_line(tmp_path, folder):
    names = ["CON", "nul.1", "Ærø", "west", "WEST", 'a:b?"c". ']
    lines = [replace(small.located(np.arange(60.0)), name=name) for name in names]
    files = firnline.export_segy(lines, tmp_path / folder)
    stems = [file.stem for file in files]
    assert stems == ["_CON", "_nul.1", "Ærø", "west", "WEST_2", "a_b_c"]
    assert sorted(line.name for line in firnline.import_radar(tmp_path / folder)) == sorted(stems)


def test_names_outside_the_code_page_are_saved_and_read(tmp_path):
    picks = firnline.import_picks(small.picks(line="Łódź 氷"))
    picks.save(tmp_path / "氷.csv")
    picks.report.save(tmp_path / "氷.html")
    assert set(firnline.import_picks(tmp_path / "氷.csv")["line"]) == {"Łódź 氷"}
    assert (tmp_path / "氷.html").read_text("utf-8") == picks.report.html()


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(firnline.FirnlineError, match="segy cannot be written"):
        firnline.export_segy(small.line(), tmp_path / "taken" / "segy")


@on_windows
def test_a_path_that_is_too_long_is_called_so():
    assert "long paths" in remedy_for(FileNotFoundError(2, "not found", "C:/" + "a/" * 130))


@on_windows
def test_netcdf_is_given_a_name_in_ascii(tmp_path):
    (file := tmp_path / "氷河.nc").touch()
    assert netcdf_name(file).isascii() and file.samefile(netcdf_name(file))
