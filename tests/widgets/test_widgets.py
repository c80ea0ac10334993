"""The dock's widgets on their own. CI runs these under PyQt6 as well as under QGIS's Qt."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.screen import Look
from firnline.geophysics.radar.section import VerticalAxis
from firnline.plugin.dock import qt
from firnline.plugin.dock.controls import EditBar, ProcessBar, ViewBar
from firnline.plugin.dock.drawing import Marks
from firnline.plugin.dock.keys import Keys
from firnline.plugin.dock.trace_panel import TracePanel
from firnline.plugin.dock.view import RadargramView
from support.sections import BED, DIRECT, X, section

Button, Modifier = qt.Qt.MouseButton, qt.Qt.KeyboardModifier
Kind = qt.QtCore.QEvent.Type


@pytest.fixture(scope="session")
def application(request):
    if qt.QtCore.__name__.startswith("qgis"):
        request.getfixturevalue("run")
    return qt.QtWidgets.QApplication.instance() or qt.QtWidgets.QApplication([])


@pytest.fixture
def view(application):
    view = RadargramView()
    view.resize(800, 400)
    rows = np.column_stack([X, BED, np.where(X < 300, 1, 0.2)])
    view.marks = Marks({"bed": rows}, {"bed": rows[:1, :2]}, {"bed": rows[5:6, :2]})
    view.show_section(VerticalAxis("time", section(DIRECT, (BED, 3)), VelocityModel.uniform(Ice())))
    return view


def mouse(view, kind, trace, twtt_ns):
    point = qt.QPointF(view.frame.x(trace), view.frame.y(twtt_ns))
    left = Button.LeftButton
    event = qt.QtGui.QMouseEvent(kind, point, point, left, left, Modifier.NoModifier)
    qt.QtWidgets.QApplication.sendEvent(view, event)


def test_picks_are_drawn_in_colour_on_the_grey_radargram(view):
    view.show_cursor(500)
    image = view.grab().toImage()

    def coloured(traces, twtt_ns):
        places = zip(view.frame.x(traces).round(), view.frame.y(twtt_ns).round())
        return np.mean([image.pixelColor(int(x), int(y)).saturation() > 100 for x, y in places])

    sure, doubtful = np.arange(20, 280), np.arange(320, 480)
    assert 0.8 > coloured(sure, BED[sure]) > coloured(doubtful, BED[doubtful]) + 0.15 > 0.2
    assert coloured(sure, 600 + 0 * sure) == 0


def test_a_click_a_sweep_and_the_wheel(view):
    heard = []
    view.clicked.connect(lambda *place: heard.append(place))
    view.dragged.connect(lambda path: heard.append(tuple(path[[0, -1], 0])))
    for kind in (Kind.MouseButtonPress, Kind.MouseButtonRelease):
        mouse(view, kind, 200, 900)
    view.takes_drag = lambda _: True
    for kind, trace in (
        (Kind.MouseButtonPress, 100),
        (Kind.MouseMove, 300),
        (Kind.MouseButtonRelease, 300),
    ):
        mouse(view, kind, trace, 900)
    assert heard == [approx((200, 900), abs=6), approx((100, 300), abs=2)]

    middle, still = view.frame.box.center(), qt.QtCore.QPoint()
    turned = (qt.QtCore.QPoint(0, 120), Button.NoButton, Modifier.NoModifier)
    wheel = qt.QtGui.QWheelEvent(
        middle, middle, still, *turned, qt.Qt.ScrollPhase.NoScrollPhase, False
    )
    qt.QtWidgets.QApplication.sendEvent(view, wheel)
    assert view.shown[1] - view.shown[0] == approx(450)


def test_the_bars(application):
    viewing, editing = ViewBar(qt.QComboBox(), qt.QComboBox()), EditBar(qt.QComboBox())
    viewing.contrast.setValue(100)
    assert viewing.clip_share == approx(0.5)
    editing.erase.trigger()
    assert editing.erase.isChecked() and not editing.pan.isChecked()
    editing.horizon.setCurrentText("Bed")
    assert editing.horizon_name == "bed" and not editing.grab().isNull()
    assert ProcessBar(editing).settings["MIGRATION"] == "auto"


def test_keys_trigger_their_actions_and_move_the_view(view):
    bar, keys = EditBar(qt.QComboBox()), Keys(view)
    keys.bind_actions(bar)
    view.bind_moves(keys)
    for key in (qt.Qt.Key.Key_H, qt.Qt.Key.Key_Plus):
        event = qt.QtGui.QKeyEvent(Kind.KeyPress, key, Modifier.NoModifier)
        qt.QtWidgets.QApplication.sendEvent(view, event)
    assert bar.hand.isChecked()
    assert view.shown.right - view.shown.left == approx(420)


@pytest.mark.parametrize("look", [Look("envelope"), Look("db", "time"), Look("envelope", "agc")])
def test_the_bed_is_bright_in_every_look(view, look):
    view.marks = Marks()
    view.set_look(look, "magma")
    image, x = view.grab().toImage(), round(view.frame.x(100))
    on, off = (
        image.pixelColor(x, round(view.frame.y(t))).lightness() for t in (BED[100], BED[100] - 60)
    )
    assert on > off + 60
    assert not TracePanel(view).grab().isNull()
