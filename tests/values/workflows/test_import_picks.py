"""Picks from several files."""

from pytest import approx

import firnline as f
from support.complaints import refused
from support.small import rows_of


def test_imported_picks_are_counted_and_put_on_one_map(tmp_path):
    (tmp_path / "a.csv").write_text("line,lon,lat,twtt_ns\nx,-39,72,100\ny,-39,72.1,200")
    (tmp_path / "b.csv").write_text("line,lon,lat,twtt_ns\nz,-38.9,72,300")
    found = f.import_picks(tmp_path, horizon="ash")
    assert (found.picks.crs, found["twtt_ns"].tolist()) == ("EPSG:32624", [100, 200, 300])
    assert found.picks.flat()["longitude"] == approx([-39, -39, -38.9])
    assert rows_of(found)[0] == "a.csv|picks|||2 of ash, on 2 lines"


def test_an_empty_folder_is_refused(tmp_path):
    with refused("holds no"):
        f.import_picks(tmp_path)
