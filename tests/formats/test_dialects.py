"""Tables as programs write them, and as Firnline saves them."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

import firnline
from support.written_tables import outcome

NAN = np.nan


def test_written_tables_are_equal_or_warned_of_or_refused(tmp_path):
    once_wrong = 597256, 702523, 730144, 799190, 823375, 863212, 870273, 883380
    outcomes = [outcome(seed, tmp_path) for seed in (*range(300), *once_wrong)]
    assert [seed for seed, found in enumerate(outcomes) if found[2] == "WRONG"] == []
    sound = Counter(result for _, damage, result in outcomes if damage == "none")
    assert sound["equal"] > 0.9 * sum(sound.values())
    assert len({found[:2] for found in outcomes}) > 40


def read(folder, text):
    (path := folder / "table.txt").write_text(text, "utf-8")
    table = firnline.read_table(path)
    return list(table.names), table.raw_numbers(len(table.names) - 1)


@pytest.mark.parametrize(
    ("text", "names", "last"),
    [
        ("390792, 7454594, 1.234\n390802, 7454594, 1.345\n", ["", "", ""], [1.234, 1.345]),
        ("# age depth\n0 0.5\n5 2\n", ["age", "depth"], [0.5, 2]),
        ("# Depth (m) age (kyr)\t\n0\t1\n5\t2\n", ["Depth (m)", "age (kyr)"], [1, 2]),
        ("# a b\n# measured by us in the spring\n0 1\n5 2\n", ["a", "b"], [1, 2]),
        ("x\ty\n520 000\t8 669 000\n520 010\t8 669 010\n", ["x", "y"], [8669000, 8669010]),
        ("1,5 2,5\n2,5 3,5\n", ["", ""], [2.5, 3.5]),
        ("a;b\n1;1,234\n2;1,345\n", ["a", "b"], [1.234, 1.345]),
        ("id,b\n1,5\n#N/A,6\n3,7\n", ["id", "b"], [5, 6, 7]),
        ("a,b\n1,5\n2,6\nb,a\n7,3\n", ["a", "b"], [5, 6, 7]),
        ("a,bed\n1,-998\n2,-999\n3,-1000\n", ["a", "bed"], [-998, -999, -1000]),
        ("# t y\n0.25   ,6016466\n0.26   ,6016474\n", ["t", "y"], [6016466, 6016474]),
        ("   bed z    y\n9     71  5.5\n10    63  6.5\n", ["", "bed z", "y"], [5.5, 6.5]),
        ("z;y\n392;5.916.909\n405;5.916.905\n", ["z", "y"], [5916909, 5916905]),
        ("a,b\n1,5\n2,-999\n3,7\n", ["a", "b"], [5, NAN, 7]),
    ],
)
def test_plain_tables_are_read_without_a_word(tmp_path, heard, text, names, last):
    assert read(tmp_path, text) == (names, approx(last, nan_ok=True))
    assert not heard.warnings


ROWS = "".join(f"A,{8 + n / 100:.2f},{100 + n:.1f}\n" for n in range(6))


@pytest.mark.parametrize(
    ("text", "last", "said"),
    [
        (f"line,lon,z\n{ROWS}A,west,8.07,106.0\n", range(100, 107), "line 8 .* read as it fits"),
        (f"line,lon,z\n{ROWS}A,8.07,1,106.0\n", range(100, 106), "line 8 .* left out"),
        (f"line,lon,z\n{ROWS}A,8.07,10", range(100, 106), "line 8 ends the file"),
        (f"line,lon,z\n#{ROWS}", range(101, 106), "line 2 begins with a comment's mark"),
        ("a    b    c\n1.0  5.0  9.0\n2.0       9.1\n3.0  5.2  9.2\n", [9, 9.1, 9.2], "line 3"),
        ("a,bed\n1,-1500\n2,-999\n3,-200\n", [-1500, NAN, -200], "-999 in data row 2"),
        ("  line  bed z\nLine 1    541\nLine 2    548\n", [541, 548], "line 1 .* for a title"),
        ("line\ty\tz\nL 1\t700\t5\nL 1\t701\t6\nL 2\t702\n", [5, 6, NAN], "line 4 .* as it fits"),
        ("Survey, day two\nx bed z\n1,5\n2,6\n", [5, 6], "line 2 .* taken for a title"),
        ("a b c\n1 5 9\n2  6 6\n3 7 8\n", [9, 6, 8], "line 3 has a wide gap"),
        ('"a" "b"\n"1" 5 9\n"2" 6 8\n"', [9, 8], "line 4 .* left out"),
        ("a;b\n1;1.284\n2;1.287\n", [1.284, 1.287], "'1.284' was read with a decimal point"),
        ("a,b\n1,-999\n2,-999\n", [NAN, NAN], "2 cells .* taken as missing"),
        ("# ice age depth\n1 5\n2 6\n", [5, 6], "line 1 .* taken for a title"),
    ],
)
def test_a_damaged_row_is_named(tmp_path, text, last, said):
    with pytest.warns(firnline.FirnlineWarning, match=said):
        assert read(tmp_path, text)[1] == approx(list(last), nan_ok=True)


def test_a_second_table_in_other_units_is_refused(tmp_path):
    with pytest.raises(firnline.FirnlineError, match="line 4 begins a second table"):
        read(tmp_path, "lon,depth_m\n1,5\n2,6\nlon,depth_ft\n3,20\n")


NAMES = st.sampled_from(["-10E", "=1+1", "'-a", "@x", "#1", "#a", "007", "1.0", "total", "NA", "%"])
NAMES |= st.text("ab1 -+=,;'\"#é.", min_size=1, max_size=6).map(str.strip).filter(bool)


@settings(max_examples=25)
@example(["#1", "1"])
@example([",1,"])
@given(st.lists(NAMES, min_size=1, max_size=4, unique=True))
def test_what_is_saved_is_read_back_equal(tmp_path_factory, names):
    lines = np.repeat(names, 2).tolist()
    picks = {"lon": 8 + np.arange(len(lines)) / 1e3, "lat": 46.5, "depth_m": 99.0}
    layer = firnline.import_picks(picks).picks
    layer.columns["line"] = np.array(lines, object)
    layer.save(path := tmp_path_factory.mktemp("saved") / "picks.csv")
    assert firnline.import_picks(path)["line"].tolist() == lines
