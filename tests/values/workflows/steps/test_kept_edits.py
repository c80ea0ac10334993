"""Edits that outlast a new run of the tracker."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import firnline
from firnline.formats.columns.pick_table import PickTable
from firnline.workflows.steps.kept_edits import with_edits
from support.sections import BED, DIRECT, section
from support.small import placed, rows_of


def test_edits_take_the_place_of_picks_on_their_own_horizon_and_line():
    place = placed(np.arange(600.0))
    line = section(DIRECT, (BED, 2), longitude=place["lon"], latitude=place["lat"])
    found = firnline.track_horizons(line)
    assert rows_of(found)[0].startswith("line|bed|100|100|")
    columns = {name: own[[5, 9]].copy() for name, own in found.picks.columns.items()}
    columns["twtt_ns"], columns["origin"] = np.r_[1.0, 2], np.array(["hand", ""], object)
    edited = replace(found.picks, columns=columns, shapes=found.picks.shapes[[5, 9]])
    kept = with_edits(found.picks, PickTable.of(edited.table), [line])
    assert kept["twtt_ns"] == approx(np.where(np.arange(600) == 5, 1, found["twtt_ns"]))
    assert kept.shapes == approx(found.picks.shapes)
    with pytest.raises(firnline.FirnlineError, match="do not fit it now"):
        with_edits(found.picks, PickTable.of(edited.table), [line.after("migration", "done")])
