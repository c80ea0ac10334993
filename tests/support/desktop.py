"""Run inside the QGIS desktop: install the zip, use the dock with the X server's mouse, unload.

Writes what it saw to $WORK/seen.json, and pictures beside it.
"""

import faulthandler
import json
import os
import subprocess
import sys
import traceback
from pathlib import Path

import numpy as np
import qgis.utils
from qgis import core
from qgis.PyQt.QtCore import QEvent, QPointF, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget

WORK, seen = Path(os.environ["WORK"]), {"errors": []}
iface, project = qgis.utils.iface, core.QgsProject.instance()


def mouse(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)
    QTest.qWait(150)


def move(widget, x, y):
    point = widget.mapToGlobal(QPointF(x, y).toPoint())
    mouse("mousemove", point.x(), point.y())


def press(bar, action):
    move(button := bar.widgetForAction(action), button.width() / 2, button.height() / 2)
    mouse("click", 1)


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


def times(layer, horizon):
    own = (f for f in layer.getFeatures() if (f["line"], f["horizon"]) == ("across3", horizon))
    return {f["trace"]: f["twtt_ns"] for f in own}


def use_the_dock(dock, traverse, picks):
    view, tools, canvas = dock.view, dock.edit_bar, iface.mapCanvas()

    def point_at(trace, level):
        move(view, view.frame.x(trace), view.frame.y(level))

    def drag(start, stop):
        point_at(*start), mouse("mousedown", 1), point_at(*stop), mouse("mouseup", 1)

    traverse.selectByExpression("line = 'across3'")
    QTest.qWait(600)
    seen["line"], seen["crossings"] = dock.line.name, view.marks.crossings["bed"].tolist()
    seen["before"] = bed = times(picks, "bed")

    point_at(200, 1000)
    (pick,) = picks.getFeatures("line = 'across3' and horizon = 'bed' and trace = 200")
    place = pick.geometry().asPoint()
    seen["marker_miss_m"] = dock.link.marker.isVisible() and dock.link.marker.center().distance(
        place
    )
    pixel = canvas.getCoordinateTransform().transform(place)
    move(canvas.viewport(), pixel.x(), pixel.y())
    seen["cursor_trace"] = view.cursor_trace

    press(tools, tools.erase)
    drag((200, 1000), (400, 1000))
    seen["erased"] = times(picks, "bed")
    press(tools, tools.seed)
    for trace in (190, 410):
        point_at(trace, bed[trace]), mouse("click", 1), QTest.qWait(200)
    seen["retracked"], seen["on_disk"] = (
        times(picks, "bed"),
        times(core.QgsVectorLayer(picks.source()), "bed"),
    )
    iface.mainWindow().grab().save(str(WORK / "dock.png"))
    for _ in range(3):
        press(tools, tools.undo)
    seen["undone"], seen["seeds_after_undo"] = times(picks, "bed"), len(view.marks.seeds["bed"])

    press(tools, tools.new_horizon)
    dock.show_bar.axis.setCurrentIndex(2)
    for trace in (100, 300):
        point_at(trace, view.axis.from_twtt(np.array([trace]), np.array([bed[trace]]))[0])
        mouse("click", 1), QTest.qWait(200)
    iface.mainWindow().grab().save(str(WORK / "elevation.png"))
    picks.commitChanges()
    seen["saved"] = times(core.QgsVectorLayer(picks.source()), "layer_1")

    press(tools, tools.pan)
    level = (view.shown.top + view.shown.bottom) / 2
    point_at(300, level), mouse("click", "--repeat", 3, "--delay", 20, 4)
    seen["whole"], seen["zoomed"] = view.whole, view.shown
    drag((300, level), (250, level))
    seen["panned"] = view.shown


def scenario():
    import pyplugin_installer

    iface.mainWindow().setGeometry(0, 0, 1400, 900)
    seen["fresh"] = traces_left_behind()
    pyplugin_installer.instance().installFromZipFile(os.environ["ZIP"])
    iface.messageBar().clearWidgets()
    seen["loaded"], plugin = traces_left_behind(), qgis.utils.plugins["firnline"]
    seen["heavy"] = sorted({"scipy", "matplotlib"} & set(sys.modules))
    picks, traverse = (
        project.addMapLayer(core.QgsVectorLayer(str(WORK / f"{n}.gpkg"), n))
        for n in ("picks", "traverse")
    )
    QTest.qWait(300)
    iface.zoomFull()
    plugin.actions[0].trigger()
    iface.mainWindow().resizeDocks([plugin.dock], [440], Qt.Orientation.Vertical)
    use_the_dock(plugin.dock, traverse, picks)
    open_every_dialog()

    (WORK / "traverse_radargrams/along2.nc").unlink()
    traverse.selectByExpression("line = 'along2'")
    seen["missing"] = plugin.dock.status.text()
    project.removeMapLayer(picks.id())
    traverse.selectByExpression("line = 'across3'")
    press(plugin.dock.edit_bar, plugin.dock.edit_bar.seed)
    move(plugin.dock.view, 600, 150), mouse("click", 1), QTest.qWait(200)
    (fresh,) = project.mapLayersByName("Picks")
    seen["new_layer"] = fresh.featureCount()
    fresh.rollBack()

    plugin.make_sample(WORK)
    qgis.utils.unloadPlugin("firnline")
    del plugin
    seen["unloaded"] = traces_left_behind()
    traverse.removeSelection(), move(iface.mapCanvas(), 50, 50), project.clear()


def open_every_dialog():
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    seen["dialogs"], model = [], core.QgsProcessingModelAlgorithm()
    for algorithm in core.QgsApplication.processingRegistry().providerById("firnline").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(950, 760)
        dialog.grab().save(str(WORK / f"dialog {algorithm.name()}.png"))
        for shown in (
            dialog,
            BatchAlgorithmDialog(algorithm.create()),
            ModelerParametersDialog(algorithm.create(), model),
        ):
            shown.close()
        seen["dialogs"].append(algorithm.name())


def main():
    faulthandler.enable(2)
    faulthandler.dump_traceback_later(120, exit=True, file=2)  # a modal dialog would wait for ever
    sys.excepthook = lambda *error: seen["errors"].append(
        "".join(traceback.format_exception(*error))
    )
    try:
        scenario()
    except Exception:
        seen["errors"].append(traceback.format_exc())
    (WORK / "seen.json").write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(500, main)
