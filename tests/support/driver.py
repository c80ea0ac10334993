"""Work the QGIS desktop from inside, with the X server's mouse and keys.

A scenario writes what it saw to $WORK/seen.json, and pictures beside it.
"""

import faulthandler
import json
import os
import subprocess
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis import core
from qgis.PyQt.QtCore import QPointF, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QTextEdit

WORK, seen = Path(os.environ["WORK"]), {"errors": []}
iface, project = qgis.utils.iface, core.QgsProject.instance()


def xdo(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)
    QTest.qWait(120)


def move(widget, x, y):
    point = widget.mapToGlobal(QPointF(x, y).toPoint())
    xdo("mousemove", point.x(), point.y())


def click(widget):
    move(widget, widget.width() / 2, widget.height() / 2)
    xdo("click", 1)


def focus(widget):
    """There is no window manager to do it."""
    widget.window().raise_()
    xdo("windowfocus", int(widget.window().winId()))


def picture(name, widget=None):
    QTest.qWait(200)
    (widget or iface.mainWindow()).grab().save(str(WORK / f"{name}.png"))


class Hands:
    """On a radargram's view, by trace and level."""

    def __init__(self, view):
        self.view = view

    def point(self, trace, level):
        move(self.view, self.view.frame.x(trace), self.view.frame.y(level))

    def click(self, trace, level, button=1):
        self.point(trace, level)
        xdo("click", button)
        QTest.qWait(150)

    def drag(self, start, *path):
        self.point(*start)
        xdo("mousedown", 1)
        for place in path:
            self.point(*place)
        xdo("mouseup", 1)

    def keys(self, *keys):
        focus(self.view)
        move(self.view, 100, 40)
        for key in keys:
            xdo("key", key)


def install():
    import pyplugin_installer

    iface.mainWindow().setGeometry(0, 0, 1400, 900)
    pyplugin_installer.instance().installFromZipFile(os.environ["ZIP"])
    iface.messageBar().clearWidgets()
    return qgis.utils.plugins["firnline"]


def open_dock(plugin):
    plugin.actions[0].trigger()
    iface.mainWindow().resizeDocks([plugin.dock], [480], Qt.Orientation.Vertical)
    QTest.qWait(300)
    return plugin.dock


def when_asked(answer):
    """Do this to the next modal dialog."""

    def wait():
        dialog = QApplication.activeModalWidget()
        answer(dialog) if dialog else QTimer.singleShot(100, wait)

    QTimer.singleShot(100, wait)


def type_into(dialog, text):
    box = dialog.findChild(QLineEdit)
    box.setText(str(text))
    QTest.keyClick(box, Qt.Key.Key_Return)


def run_dialog(algorithm, **typed):
    """Type paths into an algorithm's dialog, and press Run. It gives the log."""
    import processing
    from processing.tools.dataobjects import createContext

    dialog = (
        algorithm
        if not isinstance(algorithm, str)
        else processing.createAlgorithmDialog(f"firnline:{algorithm}")
    )
    dialog.show()
    for name, text in typed.items():
        widget = dialog.mainWidget().wrappers[name].wrappedWidget()
        box = widget.findChild(QLineEdit)
        QTest.keyClicks(box, str(text))
        QTest.keyClick(box, Qt.Key.Key_Tab)
    ended = []
    dialog.algorithmFinished.connect(lambda worked, _: ended.append(worked))
    given = dialog.createProcessingParameters()
    accepted, why = dialog.algorithm().checkParameterValues(given, createContext())
    assert accepted, (why, given)  # else a message box would wait for ever
    QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton)
    while not ended:
        QTest.qWait(100)
    QTest.qWait(300)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert ended[0], log
    dialog.close()
    iface.messageBar().clearWidgets()
    return log


def dismiss_if_unanswered():
    dialog = QApplication.activeModalWidget()
    if dialog and dialog.property("waited"):
        seen["errors"].append(f"Nobody answered '{dialog.windowTitle()}'.")
        picture("unanswered", dialog)
        dialog.close()
    elif dialog:
        dialog.setProperty("waited", True)


def _attempt(scenario, file, most_s):
    """Whatever goes wrong in it is among what it saw. If it hangs, QGIS ends."""
    faulthandler.dump_traceback_later(most_s, exit=True, file=2)
    try:
        scenario()
    except Exception:
        seen["errors"].append(traceback.format_exc())
        picture(f"failure of {file.stem}")
    file.write_text(json.dumps(seen, default=lambda own: own.tolist()))


def _soon(work):
    def main():
        QTimer(QApplication.instance(), timeout=dismiss_if_unanswered).start(5000)
        faulthandler.enable(2)
        sys.excepthook = lambda *error: seen["errors"].append(
            "".join(traceback.format_exception(*error))
        )
        work()
        os._exit(0)

    QTimer.singleShot(500, main)


def play(scenario):
    _soon(lambda: _attempt(scenario, WORK / "seen.json", 280))


def play_scenes(start, scenes, set_stage):
    """Each has its own time, and writes what it saw to <its name>.json."""

    def each():
        _attempt(start, WORK / "seen.json", 60)
        for name, scene in scenes.items():
            seen.clear(), seen.update(errors=[])
            _attempt(lambda n=name, s=scene: s(*set_stage(n)), WORK / f"{name}.json", 90)

    _soon(each)
