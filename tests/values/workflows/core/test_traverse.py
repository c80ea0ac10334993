"""A survey's lines, their names and their files."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline as f
from firnline.workflows.core import traverse
from support.complaints import refused
from support.small import line, located


def named_line(name, count=60, **known):
    return located(np.arange(count, dtype=float), name=name, **known)


def test_a_survey_lists_its_lines_under_names_and_files_of_their_own(tmp_path):
    fixed = np.where(np.arange(40) % 8 == 3, 1, np.nan)
    lone = replace(named_line("a", 40), longitude=-39 * fixed, latitude=72 * fixed)
    assert traverse.Traverse.of([lone]).crs == "EPSG:32624"
    found = traverse.Traverse.of(
        [named_line("a"), lone, named_line("b/c", height_datum="ellipsoid")]
    )
    assert len({own.name for own in found}) == 3 and found["b/c"] is found[2]
    layer = found.layer()
    assert layer["n_traces"].tolist() == [60, 40, 60] and layer["length_m"] == approx([59, 39, 59])
    assert layer["height_datum"].tolist() == [None, None, "ellipsoid"]
    assert [len(own) for own in layer.shapes] == [60, 5, 60]
    assert layer.shapes[0][:, 0] == approx(500_000 + np.arange(60), abs=0.1)
    files = found.files_in(tmp_path / "x/y", "png")
    assert {file.parent for file in files} == {tmp_path / "x/y"} and len(set(files)) == 3
    many = traverse.Traverse.of([line(name=own) for own in "abcdefghi"], "EPSG:3031")
    assert repr(many) == "<Traverse of 9 lines in EPSG:3031: a, b, c, d, e, f, g, h, …>"
    assert repr(replace(many, lines=many.lines[:8])).endswith("h>")


def test_a_radargram_is_sought_beside_its_layer_and_then_beside_the_others(tmp_path):
    for folder in "ab":
        (tmp_path / folder / "lines").mkdir(parents=True)
    (tmp_path / "b/lines/1.nc").touch()
    a, b, c = (tmp_path / folder / "survey.gpkg" for folder in "abc")
    for home, others in ((b, []), (None, [a, b]), (c, [b])):
        assert traverse.radargram_file("lines/1.nc", home, others) == tmp_path / "b/lines/1.nc"
    with pytest.raises(f.FirnlineError, match="is missing"):  # not another survey's line 1
        traverse.radargram_file("lines/1.nc", a, [b])


def test_a_survey_of_no_lines_is_refused():
    with refused("There are no radar lines"):
        f.process_radar([])
