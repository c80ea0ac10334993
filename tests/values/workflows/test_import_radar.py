"""What is stated, noted and warned of when lines are imported."""

from pathlib import Path

import numpy as np
from pytest import approx

import firnline as f
from support import field_files
from support.complaints import assert_warned, refused


def test_what_the_user_states_of_a_line_replaces_its_header(tmp_path, heard):
    field_files.mala(tmp_path)
    (plain,) = f.import_radar(tmp_path)
    assert plain.elevation_m == approx(40) and "datum sea_level" in heard.notes
    assert "| 20 | 21.2 m by positions | 1.116 m | 0.8 ns | 100 MHz |" in heard.notes
    stated = {"antenna_separation_m": 3, "frequency_mhz": 80, "height_datum": "ellipsoid"}
    (own,) = f.import_radar(tmp_path, trace_spacing_m=0.25, height_offset_m=-7, **stated)
    assert {name: getattr(own, name) for name in stated} == stated and own.by_odometer
    assert (own.distance_m, own.elevation_m) == (approx(np.arange(20) / 4), approx(33))
    assert "4.75 m by header" in heard.notes and "33 to 33 m, datum ellipsoid" in heard.notes
    assert "has no positions" not in heard.notes and not heard.warnings


def test_a_line_without_positions_is_noted(tmp_path, heard):
    f.import_radar(field_files.pulseekko(tmp_path))
    assert "has no positions" in heard.notes


def test_a_clock_offset_without_a_track_is_warned_of():
    def run(s):
        f.import_radar(field_files.pulseekko(Path()), clock_offset_s=s)

    assert_warned("were not used", run, 60, 0)


def test_an_empty_folder_is_refused(tmp_path):
    with refused("holds no"):
        f.import_radar(tmp_path)
