"""The widget that shows a window on a radargram, and turns mouse events into traces and levels."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geophysics.errors import FirnlineError
from ...geophysics.radar.screen import Screen, Window
from ...geophysics.radar.section import VerticalAxis
from . import drawing
from .drawing import Frame, Marks
from .qt import QColor, QImage, QPainter, QPointF, QRectF, Qt, QTimer, QWidget, pyqtSignal

_REDRAW_MS = 60
_CLICK_PIXELS = 4


class RadargramView(QWidget):
    """Dragging pans, unless `sweeping` is set; the other buttons always pan. The wheel zooms."""

    hovered = pyqtSignal(float, float)
    left = pyqtSignal()
    clicked = pyqtSignal(float, float)
    swept = pyqtSignal(float, float)
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setMinimumHeight(200)
        self.source: Screen | None = None
        self.axis: VerticalAxis | None = None
        self.whole = self.shown = Window(0, 1, 0, 1)
        self.marks = Marks()
        self.cursor_trace: float | None = None
        self.sweeping = False
        self._clip_share = 0.99
        self._picture: tuple[QImage, Window] | None = None
        self._pressed: tuple[QPointF, Frame] | None = None
        self._sweep: tuple[float, float] | None = None
        # While the window moves the last picture is stretched; a sharp one follows.
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS, timeout=self._render)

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
            self.source = self.source if same else Screen(axis.line)
        self._render()

    def set_contrast(self, clip_share: float) -> None:
        self._clip_share = clip_share
        self._redraw.start()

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
                image = self.source.image(self.axis, self.shown, width, height) / self.source.clip(
                    self._clip_share
                )
            except FirnlineError as error:
                self.failed.emit(str(error))
                return
            grey = (
                np.nan_to_num(127.5 * (1 + np.clip(image, -1, 1)), nan=255)
                .astype(np.uint8)
                .tobytes()
            )
            self._picture = (
                QImage(grey, width, height, width, QImage.Format.Format_Grayscale8).copy(),
                self.shown,
            )
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter, frame = QPainter(self), self.frame
        painter.fillRect(self.rect(), QColor("white"))
        if self._picture and self.axis:
            drawing.axes(painter, frame, self.axis)
            painter.setClipRect(frame.box)
            painter.drawImage(frame.rectangle(self._picture[1]), self._picture[0])
            drawing.marks(painter, frame, self.axis, self.marks)
            if self._sweep:
                painter.fillRect(
                    frame.rectangle(Window(*self._sweep, *self.shown[2:])), QColor(213, 94, 0, 70)
                )
            if self.cursor_trace is not None:
                drawing.cursor(painter, frame, self.cursor_trace)
        painter.end()

    def resizeEvent(self, event: Any) -> None:
        self._redraw.start()

    def leaveEvent(self, event: Any) -> None:
        self.left.emit()

    def mousePressEvent(self, event: Any) -> None:
        self._pressed = QPointF(event.pos()), self.frame

    def mouseMoveEvent(self, event: Any) -> None:
        here = QPointF(event.pos())
        if self._pressed and (here - self._pressed[0]).manhattanLength() > _CLICK_PIXELS:
            start, before = self._pressed
            if self.sweeping and event.buttons() & Qt.MouseButton.LeftButton:
                self._sweep = before.at(start)[0], before.at(here)[0]
                self.update()
            else:
                moved = np.subtract(before.at(start), before.at(here))
                self.show_window(Window(*(before.window + np.repeat(moved, 2))))
        if self.axis and self.frame.box.contains(here):
            self.hovered.emit(*self.frame.at(here))

    def mouseReleaseEvent(self, event: Any) -> None:
        pressed, sweep, here = self._pressed, self._sweep, QPointF(event.pos())
        self._pressed = self._sweep = None
        self.update()
        if not (pressed and self.axis and event.button() == Qt.MouseButton.LeftButton):
            return
        if sweep:
            self.swept.emit(*sorted(sweep))
        elif (here - pressed[0]).manhattanLength() <= _CLICK_PIXELS and self.frame.box.contains(
            here
        ):
            self.clicked.emit(*self.frame.at(here))

    def wheelEvent(self, event: Any) -> None:
        """Along the line; with Ctrl, up and down."""
        factor = 0.75 ** (event.angleDelta().y() / 120)
        upright = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        centre = np.repeat(self.frame.at(event.position()), 2)
        scale = np.repeat((1, factor) if upright else (factor, 1), 2)
        self.show_window(Window(*(centre + scale * (self.shown - centre))))
