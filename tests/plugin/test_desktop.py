"""What support/desktop.py saw in the real desktop."""

import shutil

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from support.installed import in_the_desktop


@pytest.fixture(scope="module")
def seen(run, root, survey, tmp_path_factory):
    work = tmp_path_factory.mktemp("desktop")
    files = [next((survey / "radar").glob(f"{name}.*")) for name in ("across3", "along2")]
    run("importradar", INPUT=files, OUTPUT=work / "raw.gpkg")
    run("processradar", INPUT=work / "raw.gpkg", OUTPUT=work / "traverse.gpkg")
    run("trackhorizons", INPUT=work / "traverse.gpkg", OUTPUT=work / "picks.gpkg")
    firn = run("firncorrection", INPUT=survey / "density.csv")["OUTPUT"]
    run("depthconvert", INPUT=work / "picks.gpkg", VELOCITY_MODEL=firn, OUTPUT=work / "depths.gpkg")
    shot = sorted((survey / "seismic/reflection").iterdir())[20]
    for file in (shot, *(survey / "cdp").iterdir()):
        shutil.copy(file, work)
    run("pickarrivals", INPUT=[shot], OUTPUT=work / "arrivals.gpkg")
    doubt = "UPDATE arrivals SET flag = 'filtered onset; doubtful echo', confidence = 0.2"
    gdal.OpenEx(str(work / "arrivals.gpkg"), gdal.OF_UPDATE).ExecuteSQL(doubt)
    return in_the_desktop(root, work, "desktop")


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


def test_a_second_mend_changes_only_its_own_stretch_and_refills_no_erasure(seen):
    gone = np.setdiff1d(traces(seen["before"]), traces(seen["erased"]))
    assert (gone[0], gone[-1], len(gone)) == approx((200, 300, 101), abs=2)
    assert seen["mended"] == approx(seen["erased"], abs=6)
    marked = traces({trace for trace, origin in seen["origins"].items() if origin != "erased"})
    assert (marked[0], marked[-1], len(marked)) == approx((100, 450, 102), abs=3)
    outside = [str(trace) for trace in np.setdiff1d(traces(seen["erased"]), marked)]
    assert all(seen["mended"][trace] == seen["before"][trace] for trace in outside)


def test_seeds_are_moved_and_deleted_and_hand_picks_do_not_snap(seen):
    assert seen["seeds"] == approx([150, 400, 480], abs=1)
    assert [seen["drawn"][str(trace)] for trace in range(502, 518)] == approx([1500] * 16, abs=12)


def test_undo_redo_and_save_work_by_key(seen):
    assert seen["unsaved"] == seen["undone"] == seen["before"]
    assert seen["saved"] == seen["redone"] == seen["drawn"]


def test_tracking_again_keeps_edits_and_leaves_no_stale_ids(seen):
    assert seen["tracked_again"] == seen["saved"]
    assert sorted(seen["layers_after_rerun"]) == ["picks", "traverse"]
    assert seen["others_kept"]
    assert seen["layer_lost"] == approx(51, abs=3)


def test_edits_are_not_replaced(seen):
    assert "has unsaved edits" in seen["refused_unsaved"]
    assert "made by hand, which would be lost" in seen["refused_edits"]
    assert "is filtered" in seen["filtered"][0] and not seen["filtered"][1]


def test_a_horizon_is_renamed_and_deleted_on_every_line(seen):
    assert seen["renamed"][0] > 100 and seen["renamed"][1] == seen["deleted"] == 0


def test_mended_picks_get_their_depth_with_the_firn(seen):
    assert traces(seen["depth_origins"])[[0, -1]] == approx([100, 300], abs=1)
    assert seen["depths_after"] == approx(seen["depths_before"], abs=0.6)
    assert seen["followed"] == "With depth"


def test_one_key_goes_through_the_doubts_of_all_lines(seen):
    assert set(seen["visited"]) == {"across3", "along2"}
    assert seen["reviewed"] == "No doubtful stretch of bed is left."


def test_a_crossing_and_the_map_open_lines(seen):
    assert (seen["crossed_to"], seen["from_the_map"]) == ("along2", "across3")


def test_picks_are_neither_shown_nor_edited_on_the_raw_line(seen):
    assert "otherwise processed" in seen["on_raw"][0]
    assert not seen["on_raw"][1] and not seen["raw_edit"]


def test_raw_processed_and_previewed_are_seen_at_one_place(seen):
    assert seen["places"][0] == approx(seen["places"][1], abs=3)
    for place in seen["previewed"][1:]:
        assert place[:2] == approx(seen["previewed"][0][:2], abs=3)
    history, zero_ns = seen["preview"]
    assert any(entry.startswith("migration") for entry in history)
    assert zero_ns == seen["run_on_all"] == approx(150, abs=12)


def test_a_hyperbola_becomes_the_velocity_model(seen):
    fitted_m_us, kept_m_us = seen["hyperbola"]
    assert kept_m_us == approx(fitted_m_us, abs=0.01)
    assert fitted_m_us == approx(178, rel=0.1)


def test_picks_of_a_gather_and_a_shot_are_corrected(seen):
    ((twtt_ns, velocity),) = seen["reflections"]
    assert (twtt_ns, velocity) == approx((402, 210), abs=4)
    assert seen["arrivals"][2] == approx(300, abs=2) != seen["arrivals"][1]
    assert seen["doubts"][1:3] == [["filtered onset; doubtful echo", 0.2], ["filtered onset", 1]]


def test_dialogs_keep_files_and_links_and_offer_what_fits(seen):
    assert seen["rewired"] == []
    assert seen["history"] and seen["batch"]
    assert seen["offered"] == ["traverse"]
    assert seen["choice"] == ["Phase shift", "phase_shift"]
    assert seen["designer"] > 1


def test_zoom_and_pan(seen):
    whole, zoomed, panned = (np.array(seen[name][:2]) for name in ("whole", "zoomed", "panned"))
    assert zoomed == approx(300 + (whole - 300) * 0.75**3, abs=1)
    assert panned == approx(zoomed + 50, abs=1)


def test_a_missing_folder_is_named_and_found_again(seen):
    assert "along2.nc is missing" in seen["missing"]
    assert seen["found_again"] == "along2"


def test_a_deleted_line_and_a_removed_layer_do_no_harm(seen):
    assert seen["after_deleting"] == [["across3"], "across3"]
    assert seen["new_layer"] == 1


def test_every_dialog_opens_singly_in_batch_and_in_the_designer(seen):
    assert len(seen["dialogs"]) >= 23


def test_loading_is_light_and_unloading_leaves_nothing(seen):
    assert not seen["heavy"]
    assert seen["unloaded"] == seen["fresh"] != seen["loaded"]


def test_help_buttons_and_the_menu_open_the_manual_at_the_right_place(seen):
    assert seen["help"] == [
        "Tie a log to a core: dtwtie",
        "All at once",
        "index.md",
        "2. Import the lines",
    ]
