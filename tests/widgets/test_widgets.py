"""The dock's widgets on their own. CI runs these under PyQt6 as well as under QGIS's Qt."""

import numpy as np
import pytest
from pytest import approx

from firnline.geophysics.firn.ice import Ice
from firnline.geophysics.firn.velocity_model import VelocityModel
from firnline.geophysics.radar.section import VerticalAxis
from firnline.plugin.dock import qt
from firnline.plugin.dock.controls import EditBar, ViewBar
from firnline.plugin.dock.drawing import Marks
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
    on, off = (
        image.pixelColor(round(view.frame.x(100)), round(view.frame.y(t))) for t in (BED[100], 600)
    )
    assert on.saturation() > 100 and off.saturation() == 0 and 60 < off.value() < 200


def test_a_click_a_sweep_and_the_wheel(view):
    heard = []
    view.clicked.connect(lambda *place: heard.append(place))
    view.swept.connect(lambda *ends: heard.append(ends))
    for kind in (Kind.MouseButtonPress, Kind.MouseButtonRelease):
        mouse(view, kind, 200, 900)
    view.sweeping = True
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
