"""Which picks go to an archive."""

import csv
import re

import numpy as np
import pytest
from pytest import approx

import firnline as f
from support.complaints import assert_warned, refused
from support.small import picks

REFUSED = {
    "`date` cannot be": lambda: f.export_picks(picks(), "a.csv", date="10/05/2026"),
    "archives take CSV": lambda: f.export_picks(picks(), "a.txt"),
    "no pick of the bed": lambda: f.export_picks(picks(horizon="ash"), "a.csv"),
}


def test_only_sure_and_placed_picks_of_the_bed_are_exported(tmp_path):
    table = picks(depth_m=[11, 22, 33], horizon=["bed", "ash", "bed"], confidence=[0.6, 1, 0.4])
    for least, depths_m in ((0.5, ["11"]), (0.3, ["11", "33"])):
        path = f.export_picks(table, tmp_path / "a.CSV", date="2026-05-10", min_confidence=least)
        rows = list(csv.DictReader(path.read_text().splitlines()))
        assert [re.sub(r"\..*", "", own["thickness"]) for own in rows] == depths_m
        assert (float(rows[0]["longitude"]), float(rows[0]["latitude"])) == approx((-39, 72))
        assert rows[0]["date"] == "2026-05-10"


def test_a_missing_date_is_warned_of():
    def run(date):
        f.export_picks(picks(), "a.csv", date=date)

    assert_warned("has no date", run, "", "2026-05-10")


def test_picks_without_a_depth_are_counted():
    def run(z):
        f.export_picks(picks(depth_m=[9, z, 9]), "a.csv")

    assert_warned("1 picks of the bed have no depth", run, np.nan, 9)


@pytest.mark.parametrize("reason", REFUSED)
def test_what_an_archive_would_not_take_is_refused(reason):
    with refused(reason):
        REFUSED[reason]()
