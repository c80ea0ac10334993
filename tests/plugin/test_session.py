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
        line = section(DIRECT, (BED[:COUNT] / 2, latitude / 20), count=COUNT, samples=450, **place)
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


def test_undo_and_redo_go_on_past_a_save(session, tmp_path):
    draw(session, 3, 5), session.save(lambda: str(tmp_path / "picks"))
    session.edit().erase("bed", 4, 4), draw(session, 8, 9), session.save(pytest.fail)
    draw(session, 12, 13)
    states = [[], [3, 4, 5], [3, 5], [3, 5, 8, 9], [3, 5, 8, 9, 12, 13]]
    for state in [*states[-2::-1], []]:
        session.undo()
        assert picked(session) == state
    for state in states[1:3]:
        session.redo()
        assert picked(session) == state
    session.save(pytest.fail), session.undo(), session.save(pytest.fail)
    assert columns(tmp_path / "picks.gpkg")["twtt_ns"] == approx([300, 305, 310])


def test_a_temporary_survey_is_saved_beside_its_picks(session, run, files, tmp_path):
    session.traverse = run("importradar", INPUT=[files / "a.sgy"])["OUTPUT"]
    draw(session, 3, 5)
    assert session.save(lambda: str(tmp_path / "picks")) == tmp_path / "picks_survey.gpkg"
    (radargram,) = columns(tmp_path / "picks_survey.gpkg")["radargram"]
    assert (tmp_path / radargram).parent == tmp_path / "picks_survey_radargrams"
    assert session.save(pytest.fail) is None


def test_no_stroke_goes_into_the_picks_of_another_survey(session, run, files):
    draw(session, 3, 5)
    session.traverse = run("importradar", INPUT=[files / "b.sgy"])["OUTPUT"]
    session.open_line("b")
    with pytest.raises(firnline.FirnlineError, match="another survey"):
        draw(session, 8, 9)
    assert session.picks.featureCount() == 3


def test_the_depth_axis_has_the_velocity_that_is_typed_or_that_of_the_picks(session, run):
    draw(session, 3, 5)
    session.choose_picks(run("depthconvert", INPUT=session.picks, ICE_VELOCITY=230)["OUTPUT"])
    for typed, used in ((0, 230), (120, 120)):
        session.choose_model(None, typed)
        assert session.model.velocity_m_us == approx(used)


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
    assert session.mark_doubt("bed", 1) is None
    session.undo()
    assert (session.name, session.stretch) == ("b", (40, 69)) and 50 in picked(session)
    session.settle("bed", False)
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
