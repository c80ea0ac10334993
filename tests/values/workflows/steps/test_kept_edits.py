"""Edits that outlast a new run of the tracker, and a new processing of their line."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import firnline
from firnline.formats import schemas
from firnline.formats.columns.pick_table import PickTable
from firnline.formats.columns.picks import pick_fields
from firnline.geophysics.radar import editing, processing
from firnline.geophysics.tracking.picks import Picks
from firnline.workflows.core.results import Layer
from firnline.workflows.steps.kept_edits import carried_into, warn_of_changes, with_edits
from support.sections import BED, DIRECT, section
from support.small import placed, rows_of

X = np.arange(600.0)
PLACE = dict(zip(("longitude", "latitude"), placed(X).values()))
LINE = replace(section(DIRECT, (BED, 2), **PLACE, elevation_m=1000 + 0 * X), recording="f1")
TRACE = np.r_[100:140, 200:220, 300]
ORIGIN = np.repeat(["hand", "erased", "seed"], [40, 20, 1]).astype(object)


def layer_on(line, trace, twtt_ns, origin):
    columns = pick_fields(line, "bed", Picks(trace, twtt_ns, 1 + 0 * twtt_ns, 1 + 0 * twtt_ns))
    points = np.column_stack([columns.pop("longitude"), columns.pop("latitude")])
    return Layer.of(schemas.PICKS, columns | {"origin": origin}, points, "EPSG:4326")


def edits_on(line, twtt_ns=BED):
    twtt_ns = np.where(ORIGIN == "erased", np.nan, twtt_ns[TRACE])
    return PickTable.of(layer_on(line, TRACE, twtt_ns, ORIGIN).table)


def carried(edits, line):
    every = np.arange(len(line.amplitude))
    found = with_edits(layer_on(line, every, 0.0 * every, ""), edits, [line])
    assert found["trace"].tolist() == every.tolist()
    return found


def test_edits_take_the_place_of_picks_on_their_own_horizon_and_line():
    found = firnline.track_horizons(LINE)
    assert rows_of(found)[0].startswith("line|bed|100|100|")
    columns = {name: own[[5, 9]].copy() for name, own in found.picks.columns.items()}
    columns["twtt_ns"], columns["origin"] = np.r_[1.0, 2], np.array(["hand", ""], object)
    edited = replace(found.picks, columns=columns, shapes=found.picks.shapes[[5, 9]])
    kept = with_edits(found.picks, PickTable.of(edited.table), [LINE])
    assert kept["twtt_ns"] == approx(np.where(X == 5, 1, found["twtt_ns"]))
    assert kept.shapes == approx(found.picks.shapes)


def test_edits_take_the_lines_new_positions_and_heights():
    moved = replace(LINE, latitude=LINE.latitude + 0.01, elevation_m=LINE.elevation_m + 30)
    found = carried(edits_on(LINE), moved).take(TRACE[ORIGIN != "erased"])
    assert found.shapes[:, 1] == approx(moved.latitude[found["trace"].astype(int)])
    assert found["surface_elevation_m"] == approx(1030) and set(found["origin"]) == {"hand", "seed"}


@given(st.floats(0.3, 4), st.floats(-20, 20), st.booleans())
def test_spacing_time_zero_and_direction_are_carried_exactly(spacing_m, zero_ns, backwards):
    edits, line = edits_on(LINE, 500 + X / 4), processing.set_time_zero(LINE, zero_ns)
    line = processing.space_evenly(editing.reverse(line) if backwards else line, spacing_m)
    found = carried(edits, line)
    east_m = np.interp(line.longitude, LINE.longitude, X)
    drawn, erased = ((east_m > a) & (east_m < b) for a, b in ((100, 139), (200, 219)))
    assert found["twtt_ns"][drawn] == approx(500 + east_m[drawn] / 4 - zero_ns, abs=0.3)
    assert np.all(found["origin"][drawn] == "hand") and np.all(found["origin"][erased] == "erased")
    assert east_m[found["origin"] == "seed"] == approx([300], abs=spacing_m)
    assert np.all(found["confidence"][drawn] == 1)
    assert carried_into(edits, PickTable.of(found.table)).all()


@pytest.mark.parametrize(("old_m_us", "moves"), [(167, False), (None, True)])
def test_edits_follow_their_echo_to_where_a_new_migration_puts_it(heard, old_m_us, moves):
    """A plane that dips at 20°. Unmigrated, its time is the cosine of that of its depth."""
    true_ns = (20 + np.tan(np.radians(20)) * np.clip(X - 60, 0, 120)) / 0.08405
    line = section(DIRECT, (true_ns, 2), **PLACE)
    old = line.after("migration", f"Stolt, {old_m_us} m/µs") if old_m_us else line
    edits = edits_on(old, true_ns * (np.cos(np.radians(20)) if moves else 1) + 2)
    found = carried(edits, line.after("migration", "Stolt, 168.1 m/µs")).take(TRACE[:40])
    assert found["twtt_ns"] == approx(true_ns[TRACE[:40]], abs=1.8)
    assert set(found["origin"]) == {"hand"} and np.all((found["confidence"] < 0.5) == moves)
    assert ("have moved with the echoes, on traces 100–139" in heard.warnings) == moves


def test_a_stroke_where_no_echo_shows_is_not_snapped_to_noise():
    old, new = (LINE.after("migration", f"Stolt, {speed} m/µs") for speed in (167, 168.1))
    assert np.all(carried(edits_on(LINE, 0 * X + 250), new)["confidence"][100:140] < 0.5)
    found = carried(edits_on(old, 0 * X + 250), new)
    assert found["twtt_ns"][100:140] == approx(250) and found["confidence"][100:140] == approx(1)
    assert found["confidence"][300] < 0.5


def test_edits_of_the_last_release_go_by_their_distance_and_their_echo():
    unknown = dict.fromkeys(("raw_trace", "time_zero_ns"), np.full(len(TRACE), np.nan))
    line = processing.space_evenly(processing.set_time_zero(LINE, 3), 2)
    found = carried(replace(edits_on(LINE), **unknown), line)
    assert found["twtt_ns"][51:69] == approx(BED[102:138:2] - 3, abs=1)


def test_edits_on_another_recording_or_on_lost_traces_are_not_carried(heard):
    edits, other, cut = (
        edits_on(LINE),
        replace(LINE, recording="f2"),
        editing.trimmed(LINE, 150, 600),
    )
    assert set(carried(edits, other)["origin"]) == {""} and "61 edits of" in heard.warnings
    assert carried_into(edits, PickTable.of(carried(edits, cut).table)).tolist() == list(
        TRACE > 150
    )
    warn_of_changes("lines", [LINE], [LINE])
    assert "lines" not in heard.warnings
    for fresh, told in ((cut, "belong to no line: line"), (editing.reverse(LINE), "change: line")):
        warn_of_changes("lines", [LINE], [fresh])
        assert told in heard.warnings
