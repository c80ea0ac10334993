"""What the scenes of support/desktop.py saw in the real desktop."""

import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import Qgis

from firnline.formats.radar import segy_line
from support.dry_snow import snow_m_us
from support.installed import in_the_desktop
from support.sections import DIRECT, section
from support.small import placed

scene = pytest.mark.scene
SNOW_M_US = 235
HAS_WIDGET_TYPES = Qgis.QGIS_VERSION_INT >= 34000


def write_snow(work):
    """Three simulated lines of 30 m over some 2 m of snow, and probes beside them in cm."""
    (work / "snow").mkdir()
    x_m, rows = np.arange(200) * 0.15, ["lon,lat,snow depth"]
    for y_m in (0, 8, 16):
        depth_m, place = 2 + 0.15 * np.sin(x_m / 4.77 + y_m), placed(x_m, y_m)
        line = section(
            DIRECT, (DIRECT[0] + 16 * 2000 * depth_m / SNOW_M_US, 3), count=200, samples=450
        )
        line = replace(line, twtt_ns=line.twtt_ns / 16, frequency_mhz=800, distance_m=x_m)
        line = replace(line, longitude=place["lon"], latitude=place["lat"])
        segy_line.write(work / f"snow/{y_m}.sgy", line, "EPSG:32624")
        probes = np.column_stack([*placed(x_m, y_m + 0.5).values(), np.round(100 * depth_m)])
        rows += [",".join(map(str, row)) for row in probes[20::50].tolist()]
    (work / "probes.csv").write_text("\n".join(rows))


@pytest.fixture(scope="module")
def inputs(run, survey, tmp_path_factory):
    work = tmp_path_factory.mktemp("desktop")
    (work / "radar").mkdir()
    for name in ("across3", "along2"):
        for file in (survey / "radar").glob(f"{name}.*"):
            shutil.copy(file, work / "radar")
    write_snow(work)
    run("importradar", INPUT=[work / "radar"], OUTPUT=work / "raw.gpkg")
    run("processradar", INPUT=work / "raw.gpkg", OUTPUT=work / "traverse.gpkg")
    run("trackhorizons", INPUT=work / "traverse.gpkg", OUTPUT=work / "picks.gpkg")
    firn = run("firncorrection", INPUT=survey / "density.csv")["OUTPUT"]
    run("depthconvert", INPUT=work / "picks.gpkg", VELOCITY_MODEL=firn, OUTPUT=work / "depths.gpkg")
    shot = sorted((survey / "seismic/reflection").iterdir())[20]
    for file in (shot, survey / "dem.tif", survey / "outline.geojson", *(survey / "cdp").iterdir()):
        shutil.copy(file, work)
    run("pickarrivals", INPUT=[shot], OUTPUT=work / "arrivals.gpkg")
    doubt = "UPDATE arrivals SET flag = 'filtered onset; doubtful echo', confidence = 0.2"
    gdal.OpenEx(str(work / "arrivals.gpkg"), gdal.OF_UPDATE).ExecuteSQL(doubt)
    return work


@pytest.fixture(scope="module")
def played():
    return {}


def is_skipped(item):
    return any(mark.args[0] for mark in item.iter_markers("skipif"))


@pytest.fixture
def seen(request, root, inputs, played, tmp_path):
    """What the test's own scene saw. One desktop plays all that are wanted, since it is slow to
    start. If a scene brings it down, that one fails, and the next test starts another.
    """
    (name,) = request.node.get_closest_marker("scene").args
    if name not in played:
        items = (item for item in request.session.items if not is_skipped(item))
        marks = (item.get_closest_marker("scene") for item in items)
        wanted = {mark.args[0]: None for mark in marks if mark and mark.args[0] not in played}
        order, crash = sorted(wanted, key=lambda each: (each == "unload", each != name)), ""
        shutil.copytree(inputs, tmp_path / "files")
        try:
            in_the_desktop(root, tmp_path, "desktop", most_s=None, SCENES=" ".join(order))
        except AssertionError as error:
            crash = str(error)
        for each in order:
            if not (file := tmp_path / f"{each}.json").exists():
                played[each] = {"errors": [crash]}
                break
            played[each] = json.loads(file.read_text())
    assert not played[name]["errors"], played[name]["errors"][0]
    return played[name]


def traces(picks):
    return np.array(sorted(map(int, picks)))


@scene("look")
def test_the_selected_line_is_shown_with_the_crossing_lines_pick(seen):
    ((trace, twtt_ns),) = seen["crossings"]
    assert seen["line"] == "across3"
    # Each line hears the nearest bump beside it. The other's air leg would be 170 ns.
    assert twtt_ns == approx(seen["before"][str(round(trace))], abs=45)


@scene("look")
def test_the_cursor_is_linked_both_ways(seen):
    assert seen["marker_miss_m"] is not False
    assert seen["marker_miss_m"] < 5
    assert seen["cursor_trace"] == approx(200, abs=8)


@scene("edit_picks")
def test_a_second_mend_changes_only_its_own_stretch_and_refills_no_erasure(seen):
    gone = np.setdiff1d(traces(seen["before"]), traces(seen["erased"]))
    assert (gone[0], gone[-1], len(gone)) == approx((200, 300, 101), abs=2)
    assert seen["mended"] == approx(seen["erased"], abs=6)
    marked = traces({trace for trace, origin in seen["origins"].items() if origin != "erased"})
    assert (marked[0], marked[-1], len(marked)) == approx((100, 450, 102), abs=3)
    outside = [str(trace) for trace in np.setdiff1d(traces(seen["erased"]), marked)]
    assert all(seen["mended"][trace] == seen["before"][trace] for trace in outside)


@scene("edit_picks")
def test_seeds_are_moved_and_deleted_and_hand_picks_do_not_snap(seen):
    assert seen["seeds"] == approx([130, 150, 400, 480], abs=1)
    assert [seen["drawn"][str(trace)] for trace in range(502, 518)] == approx([1500] * 16, abs=12)


@scene("edit_picks")
def test_undo_redo_and_save_work_by_key(seen):
    assert seen["unsaved"] == seen["undone"] == seen["undone_after_saving"] == seen["before"]
    assert seen["saved"] == seen["redone"] == seen["drawn"]


@scene("track_again")
def test_tracking_again_keeps_edits_and_leaves_no_stale_ids(seen):
    assert seen["tracked_again"] == seen["saved"]
    assert sorted(seen["layers_after_rerun"]) == ["picks", "traverse"]
    assert seen["others_kept"]
    assert seen["layer_lost"] == approx(51, abs=3)


@pytest.mark.slow
@scene("second_visit")
def test_a_second_visit_keeps_the_edits_and_ends_in_a_layout(seen):
    assert "carries your edits across" in seen["warned"] and "carries your edits" in seen["hidden"]
    assert seen["after"]["510"] == approx(seen["before"]["510"] + 6)
    assert seen["drawn"] == approx([1500] * 21, abs=12)
    assert "a change of the glacier" in seen["gridded"]
    assert seen["laid_out"] == ["Radar survey", "Contours", "bed depth", "dem"]
    assert "Surveyed 2026-05-10" in seen["labels"]


@pytest.mark.slow
@scene("snow_survey")
def test_probes_take_a_snow_survey_to_its_water_equivalent(seen):
    assert (seen["picks_of_snow"], seen["picks_of_glacier"]) == ("new layer", "picks")
    assert seen["axis_m_us"] == approx(SNOW_M_US, rel=0.01)
    assert snow_m_us(1000 * float(seen["mean_m"]) / 2) == approx(SNOW_M_US, rel=0.015)


@scene("try_to_lose_edits")
def test_edits_are_not_replaced(seen):
    assert "has unsaved edits" in seen["refused_unsaved"]
    assert "made by hand, which would be lost" in seen["refused_edits"]
    assert "is filtered" in seen["filtered"][0] and not seen["filtered"][1]


@scene("rename_and_delete")
def test_a_horizon_is_renamed_and_deleted_on_every_line(seen):
    assert seen["renamed"][0] > 100 and seen["renamed"][1] == seen["deleted"] == 0


@scene("mend_depths")
def test_mended_picks_get_their_depth_with_the_firn(seen):
    assert traces(seen["depth_origins"])[[0, -1]] == approx([100, 300], abs=1)
    assert seen["depths_after"] == approx(seen["depths_before"], abs=0.6)
    assert seen["followed"] == "With depth"


@scene("review")
def test_one_key_goes_through_the_doubts_of_all_lines(seen):
    assert set(seen["visited"]) == {"across3", "along2"}
    assert seen["restored"] == seen["first"]
    assert seen["reviewed"] == "No doubtful stretch of bed is left."


@scene("open_other_lines")
def test_a_crossing_and_the_map_open_lines(seen):
    assert (seen["crossed_to"], seen["from_the_map"]) == ("along2", "across3")


@scene("pick_on_the_raw_line")
def test_picks_are_neither_shown_nor_edited_on_the_raw_line(seen):
    assert "otherwise processed" in seen["on_raw"][0]
    assert not seen["on_raw"][1] and not seen["raw_edit"]


@scene("try_processing")
def test_raw_processed_and_previewed_are_seen_at_one_place(seen):
    assert seen["places"][0] == approx(seen["places"][1], abs=3)
    for place in seen["previewed"][1:]:
        assert place[:2] == approx(seen["previewed"][0][:2], abs=3)
    history, zero_ns = seen["preview"]
    assert any(entry.startswith("migration") for entry in history)
    assert zero_ns == seen["run_on_all"] == approx(150, abs=12)


@scene("fit_a_hyperbola")
def test_a_hyperbola_becomes_the_velocity_model(seen):
    fitted_m_us, kept_m_us = seen["hyperbola"]
    assert kept_m_us == approx(fitted_m_us, abs=0.01)
    assert fitted_m_us == approx(178, rel=0.1)


@scene("correct_records")
def test_picks_of_a_gather_and_a_shot_are_corrected(seen):
    ((twtt_ns, velocity),) = seen["reflections"]
    assert (twtt_ns, velocity) == approx((402, 210), abs=4)
    assert seen["arrivals"][2] == approx(300, abs=2) != seen["arrivals"][1]
    assert seen["doubts"][1:3] == [["filtered onset; doubtful echo", 0.2], ["filtered onset", 1]]


@scene("fill_in_dialogs")
def test_dialogs_keep_files_and_offer_what_fits(seen):
    assert seen["history"] and seen["batch"]
    assert seen["offered"] == ["traverse"]
    assert seen["choice"] == ["Phase shift", "phase_shift"]
    assert seen["designer"] > 1


@scene("zoom_and_pan")
def test_zoom_and_pan(seen):
    whole, zoomed, panned = (np.array(seen[name][:2]) for name in ("whole", "zoomed", "panned"))
    assert zoomed == approx(300 + (whole - 300) * 0.75**3, abs=1)
    assert panned == approx(zoomed + 50, abs=1)


@scene("lose_the_radargrams")
def test_a_missing_folder_is_named_and_found_again(seen):
    assert "along2.nc is missing" in seen["missing"]
    assert seen["found_again"] == "along2"


@scene("remove_lines_and_layers")
def test_a_deleted_line_and_a_removed_layer_do_no_harm(seen):
    assert seen["after_deleting"] == [["across3"], "across3"]
    assert seen["new_layer"] == 1


@scene("open_every_dialog")
def test_every_dialog_opens_singly_in_batch_and_in_the_designer(seen):
    assert len(seen["dialogs"]) >= 23
    assert seen["rewired"] == []


@pytest.mark.skipif(not HAS_WIDGET_TYPES, reason="widget_type came with QGIS 3.40")
@scene("use_dialogs_without_the_class")
def test_the_widgets_are_found_by_their_type_alone(seen):
    test_dialogs_keep_files_and_offer_what_fits(seen)
    test_every_dialog_opens_singly_in_batch_and_in_the_designer(seen)


@scene("unload")
def test_loading_is_light_and_unloading_leaves_nothing(seen):
    assert not seen["heavy"]
    assert seen["unloaded"] == seen["fresh"] != seen["loaded"]


@scene("read_the_manual")
def test_help_buttons_and_the_menu_open_the_manual_at_the_right_place(seen):
    assert seen["help"] == [
        "Tie a log to a core: dtwtie",
        "All at once",
        "index.md",
        "2. Import the lines",
    ]


@scene("fill_in_dialogs")
def test_a_refusal_names_the_dialogs_labels(seen):
    assert "Give points as 'Points', or 'Seismic bed points'." in seen["refusal"]
