"""The dock's editing state, with no window."""

import numpy as np
import pytest
from pytest import approx
from qgis import core

import firnline
from firnline.formats.radar import segy_line
from support.qgis_app import columns
from support.sections import BED, DIRECT, section

COUNT = 120


@pytest.fixture(scope="module")
def files(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("session")
    for name, latitude in (("a", 60.0), ("b", 60.001)):
        place = {"longitude": np.linspace(10, 10.002, COUNT), "latitude": np.full(COUNT, latitude)}
        line = section(DIRECT, (BED[:COUNT] / 2, 3), count=COUNT, samples=450, **place)
        segy_line.write(folder / f"{name}.sgy", line, "EPSG:4326")
    run("importradar", INPUT=[folder], OUTPUT=folder / "lines.gpkg")
    return folder


@pytest.fixture
def session(files):
    from firnline.plugin.dock.session import Session

    session = Session()
    session.traverse = core.QgsVectorLayer(str(files / "lines.gpkg"))
    session.open_line("a")
    yield session
    session.choose_picks(None)
    core.QgsProject.instance().clear()


def picked(session):
    core.QgsApplication.processEvents()
    return session.editor.picks.horizon("bed").picked.tolist()


def draw(session, first, last):
    session.edit().draw("bed", np.array([first, last]), np.array([300.0, 310.0]))


def test_the_first_stroke_makes_a_layer_and_each_is_one_step_to_undo(session):
    assert session.picks is None
    draw(session, 3, 5), draw(session, 8, 9)
    assert picked(session) == [3, 4, 5, 8, 9]
    session.undo()
    assert picked(session) == [3, 4, 5]
    session.redo()
    assert picked(session) == [3, 4, 5, 8, 9]
    assert (session.horizons(), session.unused_horizon()) == (["bed"], "layer_1")


def test_temporary_picks_are_saved_to_the_file_that_is_asked_for(session, tmp_path):
    draw(session, 3, 5)
    with pytest.raises(firnline.FirnlineError, match="will be gone"):
        session.save(lambda: "")
    (tmp_path / "taken.gpkg").write_text("mine")
    with pytest.raises(firnline.FirnlineError, match=r"taken\.gpkg exists"):
        session.save(lambda: str(tmp_path / "taken"))
    session.save(lambda: str(tmp_path / "picks"))
    assert columns(tmp_path / "picks.gpkg")["twtt_ns"] == approx([300, 305, 310])
    draw(session, 8, 9)
    session.save(pytest.fail)
    assert len(columns(tmp_path / "picks.gpkg")["trace"]) == 5


def test_doubts_are_gone_through_on_every_line_until_none_is_left(session, run):
    picks = run("trackhorizons", INPUT=session.traverse)["OUTPUT"]
    place, doubts = picks.fields().lookupField("confidence"), "trace >= 40 and trace < 70"
    picks.dataProvider().changeAttributeValues(
        {f.id(): {place: 0.1} for f in picks.getFeatures(doubts)}
    )
    session.choose_picks(picks)
    visited = []
    for accept in (True, False):
        assert session.mark_doubt("bed", 1)
        visited.append((session.line.name, *session.stretch))
        session.settle("bed", accept)
    assert visited == [("a", 40, 69), ("b", 40, 69)]
    assert 50 not in picked(session) and session.mark_doubt("bed", 1) is None
    session.open_line("a")
    assert session.editor.picks.horizon("bed").confidence[50] > 0.9


def test_the_other_route_across_a_doubt_is_taken_in_one_step(session):
    with pytest.raises(firnline.FirnlineError, match="No other route"):
        session.take_rival()
    draw(session, 0, COUNT - 1)
    place, origin = map(session.picks.fields().lookupField, ("confidence", "origin"))
    for own in session.picks.getFeatures("trace > 9"):
        session.picks.changeAttributeValues(own.id(), {place: 0.1, origin: None})
    session.choose_picks(session.picks)
    assert session.mark_doubt("bed", 1)[:2] == (10, COUNT - 1)
    session.take_rival()
    bed = session.editor.picks.horizon("bed")
    assert bed.twtt_ns[:10] == approx(300, abs=1)
    assert bed.twtt_ns[10:] == approx(BED[10:COUNT] / 2, abs=2)
    assert not bed.doubtful(session.line, True)
    session.undo()
    assert picked(session) and session.editor.picks.horizon("bed").twtt_ns.max() == approx(310)


def test_a_preview_and_a_closed_line_cannot_be_picked(session):
    session.is_previewed = True
    with pytest.raises(firnline.FirnlineError, match="preview"):
        session.edit()
    session.open_line("")
    with pytest.raises(firnline.FirnlineError, match="select a line"):
        session.edit()
    assert session.picks is None
