"""Random edits, undos, saves and reruns on a real layer, and what each may change."""

import numpy as np
import pytest
from qgis import core

from firnline.geophysics.errors import FirnlineError
from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.tracking.hand_edits import seed_span

TRACES = 200


@pytest.fixture(scope="module")
def traverse(run, survey, tmp_path_factory):
    path = tmp_path_factory.mktemp("edits") / "traverse.gpkg"
    lines = run("importradar", INPUT=[survey / "radar/across3.DT1"])["OUTPUT"]
    lines = run(
        "editlines", INPUT=lines, UNIT="trace", KEEP_TO=2 * TRACES - 1, SPLIT_AT=str(TRACES)
    )
    run("processradar", INPUT=lines["OUTPUT"], MIGRATION="none", EVEN_SPACING=False, OUTPUT=path)
    return path


def picks_of(layer):
    fields = ("twtt_ns", "confidence", "origin")
    rows = [
        ((f["line"], f["horizon"], f["trace"]), tuple(f[n] or None for n in fields))
        for f in layer.getFeatures()
    ]
    assert len(dict(rows)) == len(rows), "a trace has two picks"
    return dict(rows)


def random_edit(editor, name, rng):
    """Make one, and give the traces that the user was shown."""
    first, last = np.sort(rng.integers(0, TRACES, 2)).tolist()
    horizon, kind = (
        editor.picks.horizon(name),
        rng.choice(["erase", "accept", "draw", "seed", "seed", "unseed"]),
    )
    time_ns = np.nan_to_num(horizon.twtt_ns[first], nan=900) + rng.normal(0, 10)
    if kind == "seed":
        span = seed_span(horizon, first, (0, TRACES), None)
        editor.add_seed(name, first, time_ns, span)
        return span
    if kind == "unseed" and len(horizon.seeds):
        span = seed_span(horizon, seed := int(rng.choice(horizon.seeds)), (seed, seed), None)
        editor.delete_seed(name, seed)
        return span
    last = min(last, first + 30)
    if kind == "draw":
        editor.draw(name, np.array([first, last]), np.full(2, time_ns))
    else:
        (editor.erase if kind == "erase" else editor.accept)(name, first, last)
    return first, last


@pytest.mark.parametrize("seed", range(3))
def test_no_pick_changes_outside_the_stretch_that_is_edited(run, traverse, tmp_path, seed):
    from firnline.plugin.dock import layer_edits
    from firnline.plugin.dock.editor import Editor
    from firnline.plugin.dock.traverse_layer import line_named, line_names

    def track():
        run(
            "trackhorizons",
            INPUT=traverse,
            TARGET="both",
            LAYER_COUNT=1,
            OUTPUT=tmp_path / "picks.gpkg",
        )

    track()
    project, rng, lines = (
        core.QgsProject.instance(),
        np.random.default_rng(seed),
        core.QgsVectorLayer(str(traverse)),
    )
    layer = project.addMapLayer(core.QgsVectorLayer(str(tmp_path / "picks.gpkg")))
    model = VelocityModel.uniform(Ice())
    editors = [Editor(layer, line_named(lines, name), model) for name in line_names(lines)]
    states, undone = [picks_of(layer)], []
    for action in rng.choice(
        ["edit", "undo", "redo", "save", "rerun"], 45, p=[0.6, 0.15, 0.07, 0.1, 0.08]
    ):
        core.QgsApplication.processEvents()
        if action == "edit":
            editor, name, steps = (
                editors[rng.integers(2)],
                str(rng.choice(["bed", "layer_1"])),
                layer.undoStack().index(),
            )
            first, last = random_edit(editor, name, rng)
            before, after = states[-1], picks_of(layer)
            changed = {key for key in {*before, *after} if before.get(key) != after.get(key)}
            assert all(
                key[:2] == (editor.line.name, name) and first <= key[2] <= last for key in changed
            )
            if layer.undoStack().index() > steps:
                states, undone = [*states, after], []
        elif action == "undo" and len(states) > 1:
            layer.undoStack().undo()
            undone.append(states.pop())
        elif action == "redo" and undone:
            layer.undoStack().redo()
            states.append(undone.pop())
        elif action in ("save", "rerun"):
            layer_edits.save(layer)
            states, undone = states[-1:], []
            if action == "rerun":
                track()
        assert picks_of(layer) == states[-1], action
    for editor in editors:
        editor.release()
    layer.rollBack()
    project.removeMapLayer(layer.id())


def test_edits_that_no_longer_fit_are_only_lost_when_asked(run, traverse, tmp_path):
    from firnline.plugin.dock import layer_edits
    from firnline.plugin.dock.editor import Editor
    from firnline.plugin.dock.traverse_layer import line_named

    picks = run("trackhorizons", INPUT=traverse, OUTPUT=tmp_path / "picks.gpkg")["OUTPUT"]
    layer, line = (
        core.QgsVectorLayer(picks),
        line_named(core.QgsVectorLayer(str(traverse)), "across3_1"),
    )
    Editor(layer, line, VelocityModel.uniform(Ice())).erase("bed", 10, 19)
    layer_edits.save(layer)
    depths = run("depthconvert", INPUT=picks)["OUTPUT"]
    for algorithm in ("relocatepicks", "gridsurface", "exportpicks"):
        run(algorithm, INPUT=depths)
    run("plotsection", INPUT=traverse, PICKS=depths)
    migrated = run("processradar", INPUT=traverse)["OUTPUT"]
    with pytest.raises(FirnlineError, match="otherwise processed"):
        Editor(layer, line_named(migrated, "across3_1"), VelocityModel.uniform(Ice())).erase(
            "bed", 0, 5
        )
    cut = run("editlines", INPUT=traverse, UNIT="trace", KEEP_FROM=15)["OUTPUT"]
    with pytest.raises(core.QgsProcessingException, match=r"holds 4 picks.* set DISCARD_EDITS"):
        run("trackhorizons", INPUT=cut, OUTPUT=picks)
    run("trackhorizons", INPUT=migrated, OUTPUT=picks)
    assert sum(own["origin"] == "erased" for own in core.QgsVectorLayer(picks).getFeatures()) == 10
    run("trackhorizons", INPUT=cut, OUTPUT=picks, DISCARD_EDITS=True)
    assert not any(own["origin"] for own in core.QgsVectorLayer(picks).getFeatures())
