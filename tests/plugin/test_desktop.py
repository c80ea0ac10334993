"""What support/desktop.py saw in the real desktop."""

import json

import numpy as np
import pytest
from pytest import approx

from support.installed import build_zip, call

OFFLINE = (
    "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
    "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
)


@pytest.fixture(scope="module")
def seen(run, root, survey, tmp_path_factory):
    work = tmp_path_factory.mktemp("desktop")
    files = [next((survey / "radar").glob(f"{name}.*")) for name in ("across3", "along2")]
    run(
        "processradar",
        INPUT=run("importradar", INPUT=files)["OUTPUT"],
        OUTPUT=work / "traverse.gpkg",
    )
    run("trackhorizons", INPUT=work / "traverse.gpkg", OUTPUT=work / "picks.gpkg")
    (settings := work / "profiles/default/QGIS").mkdir(parents=True)
    (settings / "QGIS3.ini").write_text(OFFLINE)
    desktop = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        work,
        "--code",
        root / "tests/support/desktop.py",
    ]
    call(
        work,
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24",
        *desktop,
        QT_QPA_PLATFORM="xcb",
        WORK=work,
        ZIP=build_zip(root, work),
    )
    found = json.loads((work / "seen.json").read_text())
    assert not found["errors"], found["errors"][0]
    return found


def traces(picks):
    return np.array(sorted(map(int, picks)))


def test_the_selected_line_is_shown_with_the_crossing_lines_pick(seen):
    ((trace, twtt_ns),) = seen["crossings"]
    assert seen["line"] == "across3"
    # Each line hears the nearest bump beside it. The other's air leg would be 170 ns.
    assert twtt_ns == approx(seen["before"][str(round(trace))], abs=45)


def test_the_cursor_is_linked_both_ways(seen):
    assert seen["marker_miss_m"] is not False
    assert seen["marker_miss_m"] < 5
    assert seen["cursor_trace"] == approx(200, abs=8)


def test_a_stretch_is_erased_and_tracked_again_between_seeds(seen):
    gone = np.setdiff1d(traces(seen["before"]), traces(seen["erased"]))
    assert (gone[0], gone[-1], len(gone)) == approx((200, 400, 201), abs=2)
    assert seen["retracked"] == approx(seen["before"], abs=5)


def test_undo_and_save_are_the_layers_own(seen):
    assert seen["on_disk"] == seen["undone"] == seen["before"]
    assert seen["seeds_after_undo"] == 0


def test_a_new_horizon_is_seeded_in_elevation(seen):
    assert traces(seen["saved"])[[0, -1]] == approx([100, 300], abs=1)
    assert seen["saved"] == approx({trace: seen["before"][trace] for trace in seen["saved"]}, abs=5)
    assert seen["new_layer"] == 1


def test_zoom_and_pan(seen):
    whole, zoomed, panned = (np.array(seen[name][:2]) for name in ("whole", "zoomed", "panned"))
    assert zoomed == approx(300 + (whole - 300) * 0.75**3, abs=1)
    assert panned == approx(zoomed + 50, abs=1)


def test_a_missing_radargram_is_named(seen):
    assert "along2.nc is missing" in seen["missing"]


def test_every_dialog_opens_singly_in_batch_and_in_the_designer(seen):
    assert len(seen["dialogs"]) >= 23


def test_loading_is_light_and_unloading_leaves_nothing(seen):
    assert not seen["heavy"]
    assert seen["unloaded"] == seen["fresh"] != seen["loaded"]
