"""What is painted around and over the radargram."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import cycle
from typing import Any

import numpy as np

from ...geophysics.constants import BED
from ...geophysics.radar.screen import Window
from ...geophysics.radar.section import VerticalAxis
from ...geophysics.surfaces.grid import round_step
from .qt import QColor, QPainter, QPen, QPointF, QPolygonF, QRectF, Qt, tr

MARGINS = (64, 8, -10, -24)
_BED_COLOUR, CURSOR_COLOUR = "#ff3b1f", "#ff00c8"
_LAYER_COLOURS = ("#ffb000", "#00d29a", "#35b4ff", "#f0e442", "#e58bc0")
Rows = Mapping[str, np.ndarray]


@dataclass(frozen=True)
class Marks:
    """Rows of trace and two-way time, by horizon. Picks have their confidence in a third column."""

    picks: Rows = field(default_factory=dict)
    crossings: Rows = field(default_factory=dict)
    seeds: Rows = field(default_factory=dict)


@dataclass(frozen=True)
class Frame:
    """A window of the section, and the box of pixels that it fills."""

    box: QRectF
    window: Window

    def x(self, trace: Any) -> Any:
        left, right = self.window[:2]
        return self.box.left() + (trace - left) / (right - left) * self.box.width()

    def y(self, level: Any) -> Any:
        top, bottom = self.window[2:]
        return self.box.top() + (level - top) / (bottom - top) * self.box.height()

    def at(self, point: QPointF) -> tuple[float, float]:
        left, right, top, bottom = self.window
        offset = point - self.box.topLeft()
        return left + offset.x() / self.box.width() * (
            right - left
        ), top + offset.y() / self.box.height() * (bottom - top)

    def rectangle(self, window: Window) -> QRectF:
        corners = (QPointF(self.x(window[n]), self.y(window[n + 2])) for n in (0, 1))
        return QRectF(*corners).normalized()


def axis_titles() -> dict[str, str]:
    return {"time": tr("Time (ns)"), "depth": tr("Depth (m)"), "elevation": tr("Elevation (m)")}


def _ticks(ends: Any, count: float) -> np.ndarray:
    low, high = min(ends), max(ends)
    step = round_step(max(high - low, 1e-6) / max(count, 1))
    return step * np.arange(math.ceil(low / step), math.floor(high / step) + 1)


def axes(painter: QPainter, frame: Frame, axis: VerticalAxis) -> None:
    box, align = frame.box, Qt.AlignmentFlag
    painter.setPen(QColor("black"))
    for level in _ticks(frame.window[2:], box.height() / 60):
        y = frame.y(level)
        painter.drawLine(QPointF(box.left() - 4, y), QPointF(box.left(), y))
        painter.drawText(
            QRectF(0, y - 10, box.left() - 6, 20),
            align.AlignRight | align.AlignVCenter,
            f"{level:g}",
        )
    traces = np.arange(len(axis.line.amplitude))
    # Distances are shown where they rise along the line; otherwise trace numbers.
    has_distance = axis.line.length_m > 0 and np.all(np.diff(axis.line.distance_m) >= 0)
    along, unit = (axis.line.distance_m, " m") if has_distance else (traces, "")
    for value in _ticks(np.interp(frame.window[:2], traces, along), box.width() / 130):
        x = frame.x(np.interp(value, along, traces))
        painter.drawLine(QPointF(x, box.bottom()), QPointF(x, box.bottom() + 4))
        painter.drawText(
            QRectF(x - 50, box.bottom() + 4, 100, 18), align.AlignCenter, f"{value:g}{unit}"
        )
    painter.rotate(-90)
    painter.drawText(
        QRectF(-box.bottom(), 0, box.height(), 18), align.AlignCenter, axis_titles()[axis.kind]
    )
    painter.rotate(90)


def _points(frame: Frame, axis: VerticalAxis, rows: np.ndarray) -> list[QPointF]:
    """At most one for each column of pixels."""
    rows = rows[(rows[:, 0] >= frame.window.left) & (rows[:, 0] <= frame.window.right)]
    rows = rows[np.unique(np.round(frame.x(rows[:, 0])), return_index=True)[1]]
    x, y = frame.x(rows[:, 0]), frame.y(axis.from_twtt(rows[:, 0], rows[:, 1]))
    return list(map(QPointF, x.tolist(), y.tolist()))


def marks(painter: QPainter, frame: Frame, axis: VerticalAxis, shown: Marks) -> None:
    """Picks as dots, faint where doubtful; crossing lines' picks as rings; seeds as squares."""
    names = sorted({*shown.picks, *shown.crossings, *shown.seeds} - {BED})
    colours = {BED: _BED_COLOUR, **dict(zip(names, cycle(_LAYER_COLOURS)))}
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for name, rows in shown.picks.items():
        colour, doubtful = QColor(colours[name]), rows[:, 2] < 0.5
        for chosen, opacity in ((doubtful, 90), (~doubtful, 255)):
            colour.setAlpha(opacity)
            painter.setPen(QPen(colour, 2))
            painter.drawPoints(QPolygonF(_points(frame, axis, rows[chosen])))
        if points := _points(frame, axis, rows):
            painter.drawText(points[len(points) // 3] + QPointF(0, -7), name)
    for name, rows in shown.crossings.items():
        painter.setPen(QPen(QColor(colours[name]), 2))
        for point in _points(frame, axis, rows):
            painter.drawEllipse(point, 6, 6)
    painter.setPen(QColor("black"))
    for name, rows in shown.seeds.items():
        painter.setBrush(QColor(colours[name]))
        for point in _points(frame, axis, rows):
            painter.drawRect(QRectF(point.x() - 4, point.y() - 4, 8, 8))


def cursor(painter: QPainter, frame: Frame, trace: float) -> None:
    painter.setPen(QColor(CURSOR_COLOUR))
    x = frame.x(trace)
    painter.drawLine(QPointF(x, frame.box.top()), QPointF(x, frame.box.bottom()))
