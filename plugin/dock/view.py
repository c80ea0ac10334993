"""The widget that shows a window on a radargram, and turns mouse events into traces and levels."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.screen import Look, Screen, Window
from ...geophysics.radar.section import VerticalAxis
from . import drawing
from .drawing import Frame, Marks
from .keys import Keys
from .qt import (
    QColor,
    QImage,
    QPainter,
    QPointF,
    QRectF,
    Qt,
    QTimer,
    QtWidgets,
    QWidget,
    pyqtSignal,
)

_REDRAW_MS = 60
_CLICK_PIXELS = 4


@cache
def _palette(colours: str) -> np.ndarray:
    """256 colours of one of matplotlib's maps, and white for what is outside the record."""
    from matplotlib import cm

    return np.vstack([getattr(cm, colours)(np.arange(256), bytes=True), np.full(4, 255, np.uint8)])


class RadargramView(QWidget):
    """A drag pans, unless `takes_drag` claims the place where it starts. The wheel zooms.

    Places are a trace and a level of the vertical axis. `dragged` gives rows of them.
    """

    hovered = pyqtSignal(float, float)
    left = pyqtSignal()
    clicked = pyqtSignal(float, float)
    right_clicked = pyqtSignal(float, float)
    dragged = pyqtSignal(object)
    failed = pyqtSignal(str)
    centred = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setMinimumHeight(200)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.source: Screen | None = None
        self.axis: VerticalAxis | None = None
        self.whole = self.shown = Window(0, 1, 0, 1)
        self.marks = Marks()
        self.cursor_trace: float | None = None
        self.takes_drag: Callable[[np.ndarray], bool] = lambda _: False
        self.unit, self.title = " m", ""
        self._look, self._colours, self._clip_share = Look(), "gray", 0.99
        self._picture: tuple[QImage, Window] | None = None
        self._pressed: tuple[QPointF, Frame] | None = None
        self._path: list[tuple[float, float]] = []
        self._moved = False
        # While the window moves the last picture is stretched; a sharp one follows.
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS, timeout=self._render)

    def on_line(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The nearest trace to each place, and its time; NaN outside the record."""
        if self.axis is None:
            return np.zeros(len(places), dtype=int), np.full(len(places), np.nan)
        line = self.axis.line
        trace = np.clip(np.round(places[:, 0]), 0, len(line.amplitude) - 1).astype(int)
        twtt_ns = self.axis.to_twtt(trace, places[:, 1])
        return trace, np.where(
            (twtt_ns >= line.twtt_ns[0]) & (twtt_ns <= line.twtt_ns[-1]), twtt_ns, np.nan
        )

    def level_of(self, trace: np.ndarray, twtt_ns: np.ndarray) -> np.ndarray:
        return twtt_ns if self.axis is None else self.axis.from_twtt(trace, twtt_ns)

    def set_look(self, look: Look, colours: str) -> None:
        if self.source and look != self._look:
            self.source = Screen(self.source.line, look)
        self._look, self._colours = look, colours
        self._render()

    def _zoom(self, centre: tuple[float, float], across: float, down: float) -> None:
        middle = np.repeat(centre, 2)
        self.show_window(Window(*(middle + np.repeat((across, down), 2) * (self.shown - middle))))

    def _pan(self, across: float, down: float) -> None:
        sizes = np.diff(np.reshape(self.shown, (2, 2))).ravel()
        self.show_window(Window(*(self.shown + np.repeat(sizes * (across, down), 2))))

    def _zoom_evenly(self, factor: float) -> None:
        self._zoom(self.frame.at(self.frame.box.center()), factor, factor)

    def bind_moves(self, keys: Keys) -> None:
        """The arrows pan, and + and − zoom."""
        for key, way in {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}.items():
            keys.bind(key, partial(self._pan, *np.multiply(way, 0.3)))
        for key, factor in (("+", 0.7), ("=", 0.7), ("-", 1 / 0.7)):
            keys.bind(key, partial(self._zoom_evenly, factor))

    @property
    def frame(self) -> Frame:
        return Frame(QRectF(self.rect()).adjusted(*drawing.MARGINS), self.shown)

    def show_section(self, axis: VerticalAxis | None) -> None:
        """On the same line, the traces in view are kept."""
        same = axis is not None and self.source is not None and self.source.line is axis.line
        self.axis, self._picture = axis, None
        if axis is None:
            self.source = None
        else:
            self.whole = Window(-0.5, len(axis.line.amplitude) - 0.5, *axis.limits())
            self.shown = Window(*self.shown[:2], *self.whole[2:]) if same else self.whole
            self.source = self.source if same else Screen(axis.line, self._look)
        self._render()

    def set_contrast(self, clip_share: float) -> None:
        self._clip_share = clip_share
        self._redraw.start()

    def centre_on(self, trace: int) -> None:
        if self.axis:
            half = min((self.whole.right - self.whole.left) / 2, self.width() / 2)
            self.show_window(Window(trace - half, trace + half, *self.whole[2:]))
            self.centred.emit(trace)

    def show_window(self, window: Window) -> None:
        """As near to this window as fits inside the section."""
        edges = []
        for (start, stop), (low, high) in zip(
            np.reshape(window, (2, 2)), np.reshape(self.whole, (2, 2))
        ):
            size = np.clip((stop - start) / (high - low), 1e-5, 1)
            first = np.clip((start - low) / (high - low), 0, 1 - size)
            edges += [float(low + share * (high - low)) for share in (first, first + size)]
        self.shown = Window(*edges)
        self._redraw.start()
        self.update()

    def show_cursor(self, trace: float | None) -> None:
        self.cursor_trace = trace
        self.update()

    def _render(self) -> None:
        if self.source and self.axis:
            size = (self.frame.box.size() * self.devicePixelRatioF()).toSize()
            width, height = max(size.width(), 1), max(size.height(), 1)
            try:
                image = self.source.image(self.axis, self.shown, width, height)
                share = self.source.shares(image, self._clip_share)
            except FirnlineError as error:
                self.failed.emit(str(error))
                return
            pixels = _palette(self._colours)[np.nan_to_num(255.9 * share, nan=256).astype(int)]
            picture = QImage(pixels.tobytes(), width, height, QImage.Format.Format_RGBA8888).copy()
            self._picture = picture, self.shown
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter, frame = QPainter(self), self.frame
        painter.fillRect(self.rect(), QColor("white"))
        if self._picture and self.axis:
            drawing.axes(painter, frame, self.axis, self.unit, self.title)
            painter.setClipRect(frame.box)
            painter.drawImage(frame.rectangle(self._picture[1]), self._picture[0])
            drawing.marks(painter, frame, self.axis, self.marks)
            if len(self._path) > 1:
                trace, level = np.array(self._path).T
                drawing.shade(painter, frame, (trace.min(), trace.max()), QColor(213, 94, 0, 50))
                painter.setPen(QColor(drawing.CURSOR_COLOUR))
                painter.drawPolyline(drawing.polyline(frame.x(trace), frame.y(level)))
            if self.cursor_trace is not None:
                drawing.cursor(painter, frame, self.cursor_trace)
        painter.end()

    def resizeEvent(self, event: Any) -> None:
        self._redraw.start()

    def leaveEvent(self, event: Any) -> None:
        self.left.emit()

    def enterEvent(self, event: Any) -> None:
        """Keys work where the mouse is, unless text is being typed."""
        typing = QtWidgets.QApplication.focusWidget()
        if not (typing and typing.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)):
            self.setFocus()

    def mousePressEvent(self, event: Any) -> None:
        self._pressed, self._moved = (QPointF(event.pos()), self.frame), False
        place = self.frame.at(self._pressed[0])
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._path = [place] if is_left and self.axis and self.takes_drag(np.array(place)) else []

    def mouseMoveEvent(self, event: Any) -> None:
        here = QPointF(event.pos())
        if self._pressed:
            start, before = self._pressed
            self._moved |= (here - start).manhattanLength() > _CLICK_PIXELS
            if self._moved and self._path:
                self._path.append(self.frame.at(here))
                self.update()
            elif self._moved:
                moved = np.subtract(before.at(start), before.at(here))
                self.show_window(Window(*(before.window + np.repeat(moved, 2))))
        if self.axis and self.frame.box.contains(here):
            self.hovered.emit(*self.frame.at(here))

    def mouseReleaseEvent(self, event: Any) -> None:
        pressed, path, here = self._pressed, self._path, QPointF(event.pos())
        self._pressed, self._path = None, []
        self.update()
        if not (pressed and self.axis):
            return
        if len(path) > 1:
            self.dragged.emit(np.array(path))
        elif not self._moved and self.frame.box.contains(here):
            buttons = {
                Qt.MouseButton.LeftButton: self.clicked,
                Qt.MouseButton.RightButton: self.right_clicked,
            }
            if event.button() in buttons:
                buttons[event.button()].emit(*self.frame.at(here))

    def wheelEvent(self, event: Any) -> None:
        """Along the line; with Ctrl, up and down."""
        factor = 0.75 ** (event.angleDelta().y() / 120)
        upright = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        self._zoom(self.frame.at(event.position()), *((1, factor) if upright else (factor, 1)))
