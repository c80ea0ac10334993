"""Real lines from their files to a checked bed map; or, on the second start, what is left of it."""

import os
from pathlib import Path

import numpy as np
from qgis import core, gui
from qgis.PyQt.QtTest import QTest

from .driver import (
    WORK,
    Hands,
    iface,
    install,
    open_dock,
    picture,
    play,
    project,
    run_dialog,
    seen,
    when_asked,
)

HOME = WORK / "survey"


def make_permanent(layer, path):
    iface.setActiveLayer(layer)
    menu = iface.layerTreeView().menuProvider().createContextMenu()
    when_asked(
        lambda asked: (asked.findChild(gui.QgsFileWidget).setFilePath(str(path)), asked.accept())
    )
    next(own for own in menu.actions() if own.text().startswith("Make Permanent")).trigger()
    QTest.qWait(500)


def newest(algorithm):
    return project.layerTreeRoot().findGroup(algorithm).findLayers()[0].layer()


def interpret(dock, name, file):
    hands = Hands(dock.view)
    run_dialog("importradar", INPUT=file)
    run_dialog("processradar")
    make_permanent(traverse := newest("Process radar lines"), HOME / f"{name}.gpkg")
    project.removeMapLayer(newest("Import radar files").id())
    iface.setActiveLayer(traverse)
    run_dialog("trackhorizons", OUTPUT=HOME / f"{name}_picks.gpkg")
    run_dialog("depthconvert", OUTPUT=HOME / f"{name}_depths.gpkg")

    hands.keys("n")
    first, last = dock.session.stretch
    picture(f"{name} doubt")
    horizon = dock.session.editor.picks.horizon("bed")
    middle = (first + last) // 2
    hands.keys("s")
    hands.click(middle, np.interp(middle, horizon.picked, horizon.twtt_ns[horizon.picked]))
    picture(f"{name} mended")
    for key in "a" + "xa" * 20:
        if dock.session.stretch:
            hands.keys(key)
    hands.keys("ctrl+s", "Home")
    seen[f"{name} checked"] = dock.session.stretch is None
    run_dialog("gridsurface", OUTPUT=HOME / f"{name}_bed.tif")


def what_is_there(dock):
    layers = [
        own
        for own in project.mapLayers().values()
        if Path(own.source()).parent.name in ("survey", "moved")
    ]
    seen["valid"] = {Path(own.source().partition("|")[0]).name: own.isValid() for own in layers}
    seen["groups"] = [
        (own.name(), [type(leaf.layer()).__name__ for leaf in own.findLayers()])
        for own in project.layerTreeRoot().findGroups()
    ]
    seen["dock"] = (
        dock.isVisible(),
        dock.session.line.name,
        dock.edit_bar.picks.currentText(),
        dock.view.shown,
    )
    seen["edits"], seen["lines"] = {}, []
    for layer in layers:
        if "_depths" in layer.source():
            rows = (
                (
                    own["trace"],
                    own["origin"],
                    own["depth_m"] if own["depth_m"] != core.NULL else None,
                )
                for own in layer.getFeatures()
                if own["origin"]
            )
            seen["edits"][Path(layer.source()).name] = sorted(rows)
    picture("end")
    for index in range(1, dock.show_bar.traverse.count()):
        dock.show_bar.traverse.setCurrentIndex(index)
        seen["lines"].append(dock.session.line.name if dock.session.line else dock.status.text())
    seen["lines"].sort()


def scenario():
    plugin = install()
    if (WORK / "moved").is_dir():
        iface.addProject(str(WORK / "moved/survey.qgz"))
        QTest.qWait(1000)
    else:
        HOME.mkdir()
        dock = open_dock(plugin)
        for name in ("ground", "air"):
            interpret(dock, name, os.environ[name.upper()])
        temporary = [
            own.id()
            for own in project.mapLayers().values()
            if not own.source().startswith(str(HOME))
        ]
        seen["loaded"] = [
            (own.name(), [type(leaf.layer()).__name__ for leaf in own.findLayers()])
            for own in project.layerTreeRoot().findGroups()
        ]
        picture("map")
        project.removeMapLayers(temporary)
        assert project.write(str(HOME / "survey.qgz"))
    what_is_there(plugin.dock)
    core.QgsApplication.processEvents()


play(scenario)
