"""One trace as a wiggle beside the radargram, over its spectrum."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geophysics.radar.screen import Window
from ...geophysics.radar.section import for_display
from .drawing import Frame, polyline, ticks
from .qt import QColor, QPainter, QPointF, QRectF, Qt, QWidget, tr
from .view import RadargramView

_WIDTH, _SPAN_DB = 130, 50.0


class TracePanel(QWidget):
    """It shows the trace under the view's cursor, with its picks, over the levels in view."""

    def __init__(self, view: RadargramView) -> None:
        super().__init__()
        self.view, self.trace = view, 0
        self.setFixedWidth(2 * _WIDTH + 20)

    def show_trace(self, trace: int) -> None:
        self.trace = trace
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter, axis, shown = QPainter(self), self.view.axis, self.view.frame
        painter.fillRect(self.rect(), QColor("white"))
        if axis is not None:
            line, number = axis.line, min(self.trace, len(axis.line.amplitude) - 1)
            values = for_display(line, line.amplitude[number : number + 1])[0]
            levels = axis.from_twtt(np.full(len(values), number), line.twtt_ns)
            seen = (levels - shown.window.top) * (levels - shown.window.bottom) <= 0
            if seen.sum() > 3:
                box = QRectF(4, shown.box.top(), _WIDTH, shown.box.height())
                frame = Frame(box, Window(-1, 1, *shown.window[2:]))
                self._wiggle(painter, frame, values[seen], levels[seen])
                self._picks(painter, frame, number)
                self._spectrum(painter, box.translated(_WIDTH + 8, 0), values[seen], line.dt_ns)
        painter.end()

    def _wiggle(
        self, painter: QPainter, frame: Frame, values: np.ndarray, levels: np.ndarray
    ) -> None:
        painter.setPen(QColor("black"))
        painter.drawPolyline(
            polyline(frame.x(values / (np.abs(values).max() or 1)), frame.y(levels))
        )
        self._caption(painter, frame.box, f"{tr('Trace')} {self.trace}")

    def _picks(self, painter: QPainter, frame: Frame, trace: int) -> None:
        marks, box = self.view.marks, frame.box
        for name, rows in marks.picks.items():
            for y in frame.y(self.view.level_of(*rows[rows[:, 0] == trace, :2].T)).tolist():
                if box.top() <= y <= box.bottom():
                    painter.setPen(QColor(marks.colours[name]))
                    painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
                    painter.drawText(QPointF(box.left(), y - 3), name)

    def _spectrum(self, painter: QPainter, box: QRectF, values: np.ndarray, dt_ns: float) -> None:
        size = np.abs(np.fft.rfft((values - values.mean()) * np.hanning(len(values)))) + 1e-30
        level_db = 20 * np.log10(size / size.max())
        frequency_mhz = np.fft.rfftfreq(len(values), dt_ns / 1000)
        frame = Frame(box, Window(-_SPAN_DB, 0, 0, float(frequency_mhz[-1])))
        painter.setPen(QColor("#0072b2"))
        painter.drawPolyline(
            polyline(frame.x(np.maximum(level_db, -_SPAN_DB)), frame.y(frequency_mhz))
        )
        painter.setPen(QColor("black"))
        for tick in ticks(frame.window[2:], box.height() / 60)[1:]:
            painter.drawText(QPointF(box.right() - 30, frame.y(tick)), f"{tick:g}")
        self._caption(
            painter, box, tr("Peak at {} MHz").format(f"{frequency_mhz[size.argmax()]:.3g}")
        )

    def _caption(self, painter: QPainter, box: QRectF, text: str) -> None:
        painter.drawText(
            QRectF(box.left(), box.bottom() + 4, box.width(), 18),
            Qt.AlignmentFlag.AlignCenter,
            text,
        )
