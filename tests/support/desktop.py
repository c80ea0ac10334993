"""Scenes in the real desktop, each on a fresh project, a fresh dock and its own copy of the files.

$SCENES names those that are to be played.
"""

import os
import re
import shutil
import sys
from pathlib import Path

import numpy as np
import qgis.utils
from qgis import core
from qgis.PyQt.QtCore import QEvent, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QDialogButtonBox, QDockWidget

from .driver import (
    WORK,
    Hands,
    click,
    iface,
    install,
    move,
    open_dock,
    picture,
    play_scenes,
    project,
    run_dialog,
    seen,
    type_into,
    when_asked,
    xdo,
)


def traces_left_behind():
    window = iface.mainWindow()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return [
        len(window.findChildren(QDockWidget)),
        len(iface.mapCanvas().scene().items()),
        len(iface.pluginToolBar().actions()),
        sum("Firnline" in action.text() for action in iface.pluginMenu().actions()),
        sum(action.text() == "Radargram" for action in window.findChildren(QAction)),
        core.QgsApplication.processingRegistry().providerById("firnline") is not None,
    ]


def times(layer, horizon="bed", line="across3", field="twtt_ns"):
    own = (f for f in layer.getFeatures() if (f["line"], f["horizon"]) == (line, horizon))
    return {f["trace"]: f[field] for f in own if f[field]}


def on_disk(name):
    """From a copy, which QGIS has never had open."""
    copy = Path.cwd() / f"copy{len(list(Path.cwd().glob('copy*.gpkg')))}.gpkg"
    return core.QgsVectorLayer(str(shutil.copy(Path.cwd() / f"{name}.gpkg", copy)))


def load(name):
    layer = project.addMapLayer(core.QgsVectorLayer(str(Path.cwd() / f"{name}.gpkg"), name))
    QTest.qWait(200)
    return layer


def refusal(algorithm, **given):
    import processing

    try:
        processing.run(f"firnline:{algorithm}", given)
    except core.QgsProcessingException as error:
        return str(error)
    return ""


def look(dock, hands):
    picks, view, canvas = dock.session.picks, dock.view, iface.mapCanvas()
    seen["line"], seen["crossings"] = dock.session.line.name, view.marks.crossings["bed"]
    seen["before"] = times(picks)

    hands.point(200, 1000)
    (pick,) = picks.getFeatures("line = 'across3' and horizon = 'bed' and trace = 200")
    place = pick.geometry().asPoint()
    seen["marker_miss_m"] = dock.link.marker.isVisible() and dock.link.marker.center().distance(
        place
    )
    pixel = canvas.getCoordinateTransform().transform(place)
    move(canvas.viewport(), pixel.x(), pixel.y())
    seen["cursor_trace"] = view.cursor_trace


def edit_picks(dock, hands):
    picks, view = dock.session.picks, dock.view
    seen["before"] = bed = times(picks)
    click(dock.edit_bar.widgetForAction(dock.edit_bar.erase))
    hands.drag(*((trace, bed[trace]) for trace in (200, 250, 300)))
    seen["erased"] = times(picks)
    hands.keys("s")
    for trace in (100, 130, 150):
        hands.click(trace, bed[trace])
    xdo("keydown", "shift"), hands.click(400, bed[400]), xdo("keyup", "shift")
    hands.click(450, bed[450])
    seen["mended"], seen["origins"] = times(picks), times(picks, field="origin")
    hands.drag((450, bed[450]), (460, bed[460]), (480, bed[480]))
    hands.click(100, bed[100], button=3)
    seen["seeds"] = view.marks.seeds["bed"][:, 0]
    hands.keys("h", "t")
    hands.drag((500, 1500), (510, 1500), (520, 1500))
    seen["drawn"], seen["unsaved"] = times(picks), times(on_disk("picks"))
    picture("dock")
    hands.keys("t", *["ctrl+z"] * 9)
    seen["undone"] = times(picks)
    hands.keys(*["ctrl+y"] * 9)
    seen["redone"] = times(picks)

    hands.keys("ctrl+s")
    seen["saved"] = times(on_disk("picks"))
    hands.keys(*["ctrl+z"] * 9)
    seen["undone_after_saving"] = times(picks)


def draw(hands):
    hands.keys("h")
    hands.drag((500, 1500), (510, 1500), (520, 1500))


def track_again(dock, hands):
    """More horizons give every feature another id."""
    import processing

    traverse, picks = dock.session.traverse, dock.session.picks
    draw(hands), hands.keys("ctrl+s")
    seen["saved"] = times(on_disk("picks"))
    given = {"INPUT": traverse.id(), "TARGET": "both", "LAYER_COUNT": 1}
    dialog = processing.createAlgorithmDialog("firnline:trackhorizons", given)
    run_dialog(dialog, OUTPUT=Path.cwd() / "picks.gpkg")
    seen["layers_after_rerun"] = [layer.name() for layer in project.mapLayers().values()]
    seen["tracked_again"], layer = times(picks), times(picks, "layer_1")
    others = times(picks, line="along2")
    hands.keys("e")
    span = [trace for trace in layer if 300 <= trace <= 350]
    hands.drag(*((trace, layer[trace]) for trace in (span[0], span[len(span) // 2], span[-1])))
    hands.keys("ctrl+s")
    saved = on_disk("picks")
    seen["others_kept"] = (
        times(saved, line="along2") == others and times(saved) == seen["tracked_again"]
    )
    seen["layer_lost"] = len(layer) - len(times(saved, "layer_1"))


def redo(algorithm, output, **given):
    """Over a file of the scene's. It gives the dialog's log."""
    import processing

    dialog = processing.createAlgorithmDialog(f"firnline:{algorithm}", given)
    return run_dialog(dialog, OUTPUT=Path.cwd() / output)


def second_visit(dock, hands):
    """Better heights and another velocity arrive, and then the client wants a map."""
    traverse, picks, here = dock.session.traverse, dock.session.picks, Path.cwd()
    draw(hands), hands.keys("ctrl+s")
    seen["before"] = times(picks, field="surface_elevation_m")
    redo("importradar", "raw.gpkg", INPUT=[str(here / "radar")], HEIGHT_OFFSET=6)
    dock.show_bar.traverse.choose(traverse)
    again = {"INPUT": str(here / "raw.gpkg"), "ICE_VELOCITY": 167, "TIME_ZERO_AT": 20}
    seen["warned"] = redo("processradar", "traverse.gpkg", **again)
    seen["hidden"] = dock.status.text()
    redo("trackhorizons", "picks.gpkg", INPUT=traverse.id())
    seen["after"] = times(picks, field="surface_elevation_m")
    drawn = dock.session.editor.picks.horizon("bed")
    seen["drawn"] = drawn.twtt_ns[drawn.origin == "hand"] + dock.session.line.zero_ns

    dem = project.addMapLayer(core.QgsRasterLayer(str(here / "dem.tif"), "dem"))
    redo("depthconvert", "depths.gpkg", INPUT=picks.id())
    maps = {"DEM": dem.id(), "OUTLINE": str(here / "outline.geojson"), "CELL_SIZE": 40}
    seen["gridded"] = redo("gridsurface", "ice.tif", INPUT=str(here / "depths.gpkg"), **maps)
    next(own for own in plugin.actions if own.text() == "Lay out the map").trigger()
    (layout,) = project.layoutManager().printLayouts()
    core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=70).save(str(WORK / "layout.png"))
    seen["laid_out"] = [own.name() for own in layout.referenceMap().layers()]
    labels = (own for own in layout.items() if isinstance(own, core.QgsLayoutItemLabel))
    seen["labels"] = " ".join(own.text() for own in labels)
    for designer in iface.openLayoutDesigners():
        designer.close()


def snow_survey(dock, hands):
    """From the files to a map of the water equivalent, beside a glacier's survey."""
    here = Path.cwd()
    redo("importradar", "snow.gpkg", INPUT=[str(here / "snow")], FREQUENCY=800)
    seen["picks_of_snow"] = dock.edit_bar.picks.currentText()
    redo("processradar", "snow_lines.gpkg", INPUT=str(here / "snow.gpkg"), ICE_VELOCITY=230)
    redo("trackhorizons", "ground.gpkg", INPUT=str(here / "snow_lines.gpkg"))
    ground = {"INPUT": str(here / "probes.csv"), "PICKS": str(here / "ground.gpkg")}
    redo("calibratevelocity", "probed.gpkg", **ground)
    model = {"INPUT": ground["PICKS"], "VELOCITY_MODEL": str(here / "probed.gpkg")}
    redo("depthconvert", "snow_depths.gpkg", **model)
    dock.show_bar.model.setCurrentIndex(0), dock.show_bar.axis.setCurrentIndex(1)
    seen["axis_m_us"] = dock.view.axis.model.velocity_m_us[-1]
    hands.keys("t"), hands.point(100, 1), picture("snow")
    given = {"INPUT": str(here / "snow_depths.gpkg"), "FIELD": "water_equivalent_m"}
    seen["mean_m"] = re.search(r"'MEAN': ([\d.]+)", redo("gridsurface", "swe.tif", **given))[1]
    dock.show_bar.traverse.choose(*project.mapLayersByName("traverse"))
    seen["picks_of_glacier"] = dock.edit_bar.picks.currentText()


def try_to_lose_edits(dock, hands):
    traverse, picks = dock.session.traverse, dock.session.picks
    draw(hands)
    seen["refused_unsaved"] = refusal("trackhorizons", INPUT=traverse, OUTPUT=picks.source())
    hands.keys("ctrl+s")
    seen["refused_edits"] = refusal(
        "importpicks", INPUT=[str(Path.cwd() / "depths.gpkg")], OUTPUT=picks.source()
    )

    picks.setSubsetString("confidence > 0.9")
    hands.keys("h")
    hands.click(50, 1000)
    seen["filtered"] = dock.status.text(), picks.isModified()


def rename_and_delete(dock, hands):
    picks = dock.session.picks
    when_asked(lambda asked: (asked.setTextValue("ash"), asked.accept()))
    dock.edit_bar.rename.trigger()
    seen["renamed"] = len(times(picks, "ash", "along2")), len(times(picks, "bed", "along2"))
    dock.edit_bar.delete.trigger()
    seen["deleted"] = len(times(picks, "ash", "along2"))


def mend_depths(dock, hands):
    depths = load("depths")
    depths.setName("With depth")
    seen["followed"] = dock.edit_bar.picks.currentText()
    bed, seen["depths_before"] = times(depths), times(depths, field="depth_m")
    dock.show_bar.axis.setCurrentIndex(2)
    hands.keys("s")
    for trace in (100, 300):
        hands.click(trace, dock.view.level_of(np.array([trace]), np.array([bed[trace]]))[0])
    seen["depths_after"], seen["depth_origins"] = (
        times(depths, field=n) for n in ("depth_m", "origin")
    )
    picture("elevation")


def review(dock, hands):
    depths = load("depths")
    doubts = depths.getFeatures("trace >= 600 and trace < 650")
    place = depths.fields().lookupField("confidence")
    depths.dataProvider().changeAttributeValues({own.id(): {place: 0.2} for own in doubts})
    dock.session.choose_picks(depths)
    seen["visited"] = []
    hands.keys("n")
    picture("review")
    seen["first"] = dock.session.name, dock.session.stretch
    hands.keys("x", "ctrl+z")
    seen["restored"] = dock.session.name, dock.session.stretch
    while dock.session.stretch and len(seen["visited"]) < 30:
        seen["visited"].append(dock.session.line.name)
        hands.keys("a")
    seen["reviewed"] = dock.status.text()


def zoom_and_pan(dock, hands):
    view = dock.view
    hands.keys("p", "Home")
    level = (view.shown.top + view.shown.bottom) / 2
    hands.point(300, level), xdo("click", "--repeat", 3, "--delay", 20, 4)
    seen["whole"], seen["zoomed"] = view.whole, view.shown
    hands.drag((300, level), (250, level))
    seen["panned"] = view.shown


def open_other_lines(dock, hands):
    view, canvas, traverse = dock.view, iface.mapCanvas(), dock.session.traverse
    hands.click(*view.marks.crossings["bed"][0])
    seen["crossed_to"] = dock.session.line.name
    hands.keys("m")
    (line,) = traverse.getFeatures("line = 'across3'")
    pixel = canvas.getCoordinateTransform().transform(line.geometry().interpolate(200).asPoint())
    move(canvas.viewport(), pixel.x(), pixel.y()), xdo("click", 1), QTest.qWait(300)
    seen["from_the_map"] = dock.session.line.name


def fit_a_hyperbola(dock, hands):
    """The one of a pocket of water, 2.1 µs down near the line's end."""
    load("raw")
    dock.process_bar.migration.setChecked(False)
    hands.keys("Home", "r", "y")
    dock.view.show_window(type(dock.view.shown)(600, 790, 1900, 2700))
    hands.drag((692, 2125), (710, 2170), (730, 2310))
    picture("hyperbola")
    dock.process_bar.keep.trigger()
    seen["hyperbola"] = dock.trials.fit.velocity_m_us, dock.session.model.velocity_m_us[-1]


def try_processing(dock, hands):
    def place():
        axis, (left, right, top, _) = dock.view.axis, dock.view.shown
        along_m = np.interp(
            [left, right], np.arange(len(axis.line.distance_m)), axis.line.distance_m
        )
        return [*along_m, top + axis.line.zero_ns]

    hands.keys("Home", "plus", "plus")
    seen["places"] = [place()]
    load("raw")
    seen["places"].append(place())
    hands.keys("z", "Up", "Up", "Up")
    middle = np.mean(dock.view.shown[:2])
    hands.drag((middle, 400), (middle, 300), (middle, 150))
    seen["previewed"] = [place()]
    hands.keys("r")
    seen["preview"] = dock.view.axis.line.history, dock.view.axis.line.zero_ns
    seen["previewed"].append(place())
    picture("preview")
    hands.keys("f")
    seen["previewed"].append(place())
    dock.process_bar.run.trigger()
    seen["run_on_all"] = dock.trials.dialog.createProcessingParameters()["TIME_ZERO_AT"]
    dock.trials.dialog.close()


def pick_on_the_raw_line(dock, hands):
    load("raw")
    seen["on_raw"] = dock.status.text(), len(dock.view.marks.picks)
    hands.keys("s")
    hands.click(np.mean(dock.view.shown[:2]), np.mean(dock.view.shown[2:]))
    seen["raw_edit"] = dock.edit_bar.picks.layer.isModified()


def correct_records(dock, hands):
    from firnline.plugin.dock.records import GatherWindow, ShotWindow

    window = GatherWindow(dock, Path.cwd() / "cdp.DT1")
    window.show(), QTest.qWait(400)
    hands, column = Hands(window.spectrum), np.searchsorted(window.trials, [200, 210])
    hands.keys("equal", "minus")
    for place in ((column[0], 400), (column[0], 800), (column[1], 402)):
        hands.click(*place)
    picture("gather", window)
    hands.click(column[0], 800, button=3)
    seen["reflections"] = [(f["twtt_ns"], f["velocity_m_us"]) for f in window.layer.getFeatures()]
    window.layer.rollBack(), window.close()

    load("arrivals")
    window = ShotWindow(dock, [next(Path.cwd().glob("*.sg2"))])
    window.show(), QTest.qWait(400)
    hands = Hands(window.view)
    hands.click(2, 300)
    picture("shot", window)
    hands.keys("ctrl+s")
    seen["arrivals"] = [f["reflected_ms"] for f in on_disk("arrivals").getFeatures()]
    seen["doubts"] = [(f["flag"], f["confidence"]) for f in on_disk("arrivals").getFeatures()]
    window.close()


def open_every_dialog(dock, hands):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    def links(child):
        found = {
            name: [
                (own.parameterName(), own.outputChildId(), own.outputName(), own.expression())
                for own in sources
            ]
            for name, sources in child.parameterSources().items()
        }
        return {name: own for name, own in found.items() if any(own[0])}

    seen["dialogs"], seen["rewired"], blank = [], [], core.QgsProcessingModelAlgorithm()
    for algorithm in core.QgsApplication.processingRegistry().providerById("firnline").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(950, 760)
        dialog.grab().save(str(WORK / f"dialog {algorithm.name()}.png"))
        for shown in (
            dialog,
            BatchAlgorithmDialog(algorithm.create()),
            ModelerParametersDialog(algorithm.create(), blank),
        ):
            shown.close()
        seen["dialogs"].append(algorithm.name())
        for name, child in (
            algorithm.childAlgorithms().items() if hasattr(algorithm, "childAlgorithms") else ()
        ):
            step = ModelerParametersDialog(
                child.algorithm().create(), algorithm, name, child.configuration()
            )
            if links(step.createAlgorithm()) != links(child):
                seen["rewired"].append(str((name, links(step.createAlgorithm()), links(child))))


def fill_in_dialogs(dock, hands):
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    seen["refusal"] = refusal("gridsurface", OUTPUT="TEMPORARY_OUTPUT")
    files = [str(Path.cwd() / "a.DT1"), str(Path.cwd() / "b.DT1")]
    again = processing.createAlgorithmDialog("firnline:importradar", {"INPUT": files})
    seen["history"] = again.mainWidget().wrappers["INPUT"].parameterValue() == files
    batch = BatchAlgorithmDialog(
        core.QgsApplication.processingRegistry().createAlgorithmById("firnline:importradar")
    )
    table = batch.mainWidget()
    table.tblParameters.cellWidget(0, table.parameter_to_column["INPUT"]).setRowValue(
        0, files[1], core.QgsProcessingContext()
    )
    seen["batch"] = table.wrappers[0][0].parameterValue() == files[1:]
    dialog = processing.createAlgorithmDialog("firnline:processradar", {"MIGRATION": "phase_shift"})
    widgets = dialog.mainWidget()
    offered = widgets.wrappers["INPUT"].wrappedWidget().findChild(QComboBox)
    seen["offered"] = [offered.itemText(n).split()[0] for n in range(offered.count())]
    seen["choice"] = (
        widgets.wrappers["MIGRATION"].wrappedWidget().findChild(QComboBox).currentText(),
        widgets.wrappers["MIGRATION"].parameterValue(),
    )
    plugin.actions[-1].trigger()
    seen["designer"] = len(plugin.designer.model().childAlgorithms())
    plugin.designer.setDirty(False), plugin.designer.close()


def use_dialogs_without_the_class(dock, hands):
    """As in QGIS 4.4, which finds a parameter's widget only by its registered type."""
    from firnline.plugin.dialogs import link_files_by_expression
    from firnline.processing_provider.core import definitions

    named, definitions._WIDGETS = definitions._WIDGETS, None
    try:
        plugin.provider.refreshAlgorithms()
        fill_in_dialogs(dock, hands)
        for model in plugin.provider.algorithms():
            if hasattr(model, "childAlgorithms"):
                link_files_by_expression(model)
        open_every_dialog(dock, hands)
    finally:
        definitions._WIDGETS = named
        plugin.provider.refreshAlgorithms()


def read_the_manual(dock, hands):
    import processing

    def heading():
        QTest.qWait(300)
        in_view = plugin.manual.viewport().rect().contains(plugin.manual.cursorRect().center())
        return in_view and plugin.manual.textCursor().block().text()

    seen["help"] = []
    for name in ("dtwtie", "Seismic shots to bed surface"):
        dialog = processing.createAlgorithmDialog(f"firnline:{name}")
        dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
        seen["help"].append(heading())
        picture(f"help {name}", plugin.manual)
        dialog.close()
    next(own for own in plugin.actions if own.text() == "Manual").trigger()
    seen["help"].append(plugin.manual.page)
    plugin.manual.anchorClicked.emit(QUrl("tutorial.md#2-import-the-lines"))
    seen["help"].append(heading())
    picture("manual", plugin.manual)
    plugin.manual.close()


def lose_the_radargrams(dock, hands):
    traverse = dock.session.traverse
    (Path.cwd() / "traverse_radargrams").rename(Path.cwd() / "elsewhere")
    traverse.selectByExpression("line = 'along2'")
    seen["missing"] = dock.status.text()
    when_asked(lambda asked: type_into(asked, Path.cwd() / "elsewhere"))
    dock.show_bar.find.trigger()
    seen["found_again"] = dock.session.line.name


def remove_lines_and_layers(dock, hands):
    traverse = dock.session.traverse
    traverse.selectByExpression("line = 'along2'")
    traverse.startEditing(), traverse.deleteSelectedFeatures(), QTest.qWait(300)
    seen["after_deleting"] = dock.line_names, dock.session.line.name
    traverse.rollBack()

    project.removeMapLayers(
        [own.id() for own in project.mapLayers().values() if own is not traverse]
    )
    hands.keys("s")
    hands.click(300, 1500)
    (fresh,) = project.mapLayersByName("Picks")
    seen["new_layer"] = fresh.featureCount()


def unload(dock, hands):
    """It comes last."""
    traverse = dock.session.traverse
    plugin.make_sample(Path.cwd())
    qgis.utils.unloadPlugin("firnline")
    seen.update(at_start, unloaded=traces_left_behind())
    traverse.removeSelection(), move(iface.mapCanvas(), 50, 50), project.clear()


def start():
    global plugin
    at_start["fresh"] = traces_left_behind()
    plugin = install()
    at_start["loaded"] = traces_left_behind()
    at_start["heavy"] = sorted({"scipy", "matplotlib"} & set(sys.modules))


def set_stage(scene):
    """The dock, and hands on it, with the line across3 and its picks open."""
    for window in QApplication.topLevelWidgets():
        if window.isVisible() and window is not iface.mainWindow():
            window.hide()
    for layer in project.mapLayers().values():
        if isinstance(layer, core.QgsVectorLayer):
            layer.rollBack()
    if plugin.dock is not None:
        plugin.dock.remove()
        plugin.dock = None
    project.clear()
    os.chdir(shutil.copytree(WORK / "files", WORK / scene))
    _, traverse = load("picks"), load("traverse")
    iface.zoomFull()
    dock = open_dock(plugin)
    traverse.selectByExpression("line = 'across3'")
    QTest.qWait(400)
    return dock, Hands(dock.view)


plugin, at_start = None, {}
play_scenes(start, {name: globals()[name] for name in os.environ["SCENES"].split()}, set_stage)
