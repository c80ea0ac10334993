"""What is painted around and over the radargram."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import cycle
from typing import Any

import numpy as np

from ...geophysics.constants import BED, CONFIDENT
from ...geophysics.numerics import runs
from ...geophysics.radar.screen import Window
from ...geophysics.radar.section import VerticalAxis
from ...geophysics.surfaces.grid import round_step
from .qt import QColor, QPainter, QPen, QPointF, QPolygonF, QRectF, Qt, tr

MARGINS = (64, 8, -10, -24)
_BED_COLOUR, CURSOR_COLOUR = "#ff3b1f", "#ff00c8"
_LAYER_COLOURS = ("#ffb000", "#00d29a", "#35b4ff", "#f0e442", "#e58bc0")
_REVIEW_COLOUR = "#ffe600"
_DASHES = ((2.0, 6.0), (7.0, 5.0), (18.0, 3.0))  # in pixels: doubtful, confident, and by hand
_GAP_PIXELS, _LEAP_PIXELS = 3, 40
Rows = dict[str, np.ndarray]


@dataclass
class Marks:
    """Rows of trace and two-way time, by horizon. Picks have their confidence in a third column.

    `by_hand` tells for each pick whether a person made it, and `erased` for each trace. `lines` are
    the trace and name of those that cross. `stretch` is under review, with `rival` as the other
    route across it. A click would change the traces in `changing`.
    """

    picks: Rows = field(default_factory=dict)
    crossings: Rows = field(default_factory=dict)
    seeds: Rows = field(default_factory=dict)
    by_hand: Rows = field(default_factory=dict)
    erased: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=bool))
    lines: list[tuple[float, str]] = field(default_factory=list)
    curves: list[np.ndarray] = field(default_factory=list)
    stretch: tuple[int, int] | None = None
    rival: np.ndarray = field(default_factory=lambda: np.empty((0, 3)))
    changing: tuple[int, int] | None = None

    @property
    def colours(self) -> dict[str, str]:
        names = sorted({*self.picks, *self.crossings, *self.seeds} - {BED})
        return {BED: _BED_COLOUR, **dict(zip(names, cycle(_LAYER_COLOURS)))}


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


def ticks(ends: Any, count: float, least_step: float = 0.0) -> np.ndarray:
    low, high = min(ends), max(ends)
    step = max(round_step(max(high - low, 1e-6) / max(count, 1)), least_step)
    return step * np.arange(math.ceil(low / step), math.floor(high / step) + 1)


def axes(painter: QPainter, frame: Frame, axis: VerticalAxis, unit: str, title: str) -> None:
    box, align = frame.box, Qt.AlignmentFlag
    painter.setPen(QColor("black"))
    for level in ticks(frame.window[2:], box.height() / 60):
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
    along, unit = (axis.line.distance_m, unit) if has_distance else (traces, "")
    for value in ticks(np.interp(frame.window[:2], traces, along), box.width() / 130, not unit):
        x = frame.x(np.interp(value, along, traces))
        painter.drawLine(QPointF(x, box.bottom()), QPointF(x, box.bottom() + 4))
        painter.drawText(
            QRectF(x - 50, box.bottom() + 4, 100, 18), align.AlignCenter, f"{value:g}{unit}"
        )
    painter.rotate(-90)
    painter.drawText(
        QRectF(-box.bottom(), 0, box.height(), 18),
        align.AlignCenter,
        title or axis_titles()[axis.kind],
    )
    painter.rotate(90)


def _points(frame: Frame, axis: VerticalAxis, rows: np.ndarray) -> list[QPointF]:
    """Some hundreds at most."""
    rows = rows[(rows[:, 0] >= frame.window.left) & (rows[:, 0] <= frame.window.right)]
    rows = rows[:: len(rows) // 400 + 1]
    x, y = frame.x(rows[:, 0]), frame.y(axis.from_twtt(rows[:, 0], rows[:, 1]))
    return list(map(QPointF, x.tolist(), y.tolist()))


def polyline(x: np.ndarray, y: np.ndarray) -> QPolygonF:
    return QPolygonF(list(map(QPointF, x.tolist(), y.tolist())))


def _stroke(painter: QPainter, path: QPolygonF, colour: str, dashes: tuple[float, ...]) -> None:
    """With a dark edge, so that it shows on any colour. The echo shows between its dashes."""
    for ink, width in ((QColor(0, 0, 0, 130), 3.2), (QColor(colour), 1.6)):
        pen = QPen(ink, width, cap=Qt.PenCapStyle.FlatCap)
        if dashes:
            pen.setDashPattern([length / width for length in dashes])
        painter.setPen(pen)
        if len(path) > 1:
            painter.drawPolyline(path)
        else:
            painter.drawLine(path[0] - QPointF(2, 0), path[0] + QPointF(2, 0))


def _horizon(
    painter: QPainter, frame: Frame, axis: VerticalAxis, rows: np.ndarray, by_hand: Any, colour: str
) -> None:
    kind = np.where(rows[:, 2] < CONFIDENT, 0, np.where(by_hand, 2, 1))
    seen = (rows[:, 0] >= frame.window.left - 1) & (rows[:, 0] <= frame.window.right + 1)
    rows, kind = rows[seen], kind[seen]
    kept = np.unique(np.round(frame.x(rows[:, 0])), return_index=True)[1]  # one for each pixel
    rows, kind = rows[kept], kind[kept]
    x, y = frame.x(rows[:, 0]), frame.y(axis.from_twtt(rows[:, 0], rows[:, 1]))
    gaps = (np.diff(rows[:, 0]) > 1) & (np.diff(x) > _GAP_PIXELS)
    edges = np.flatnonzero(gaps | (np.diff(kind) != 0) | (np.abs(np.diff(y)) > _LEAP_PIXELS)) + 1
    for run in np.split(np.arange(len(x)), edges) if len(x) else ():
        _stroke(painter, polyline(x[run], y[run]), colour, _DASHES[kind[run[0]]])


def shade(painter: QPainter, frame: Frame, span: tuple[float, float], colour: QColor) -> None:
    painter.fillRect(
        frame.rectangle(Window(span[0] - 0.5, span[1] + 0.5, *frame.window[2:])), colour
    )


def _label(painter: QPainter, point: QPointF, text: str, colour: str) -> None:
    for ink, shift in (("black", 1), (colour, 0)):
        painter.setPen(QColor(ink))
        painter.drawText(point + QPointF(shift, shift), text)


def _along_the_top(painter: QPainter, frame: Frame, shown: Marks) -> None:
    top = frame.box.top()
    for start, stop in runs(shown.erased).tolist() if shown.erased.any() else ():
        left, right = frame.x(start - 0.5), frame.x(stop - 0.5)
        painter.fillRect(QRectF(left, top, max(right - left, 1), 5), QColor(_BED_COLOUR))
    for trace, name in shown.lines:
        _stroke(painter, polyline(frame.x(np.full(2, trace)), top + np.array([0, 22])), "white", ())
        _label(painter, QPointF(frame.x(trace) + 4, top + 19), name, "white")
    for trace in shown.stretch or ():
        edges = np.array([top, frame.box.bottom()])
        _stroke(painter, polyline(frame.x(np.full(2, trace)), edges), _REVIEW_COLOUR, ())
    if shown.stretch:
        left, right = frame.x(np.array(shown.stretch))
        painter.fillRect(
            QRectF(left, frame.box.bottom() - 6, right - left, 6), QColor(_REVIEW_COLOUR)
        )


def marks(painter: QPainter, frame: Frame, axis: VerticalAxis, shown: Marks) -> None:
    """Picks are dotted if doubtful, dashed if confident, and in long dashes if made by hand.

    Other lines' picks are rings, and seeds are squares.
    """
    colours = shown.colours
    if shown.changing and shown.changing[0] < shown.changing[1]:
        shade(painter, frame, shown.changing, QColor(53, 180, 255, 45))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    _along_the_top(painter, frame, shown)
    for name, rows in shown.picks.items():
        _horizon(painter, frame, axis, rows, shown.by_hand.get(name, False), colours[name])
        if points := _points(frame, axis, rows):
            _label(painter, points[len(points) // 3] + QPointF(0, -9), name, colours[name])
    _horizon(painter, frame, axis, shown.rival, False, _REVIEW_COLOUR)
    for rows in filter(len, shown.curves):
        _stroke(
            painter,
            polyline(frame.x(rows[:, 0]), frame.y(axis.from_twtt(*rows.T))),
            _REVIEW_COLOUR,
            _DASHES[1],
        )
    for name, rows in shown.crossings.items():
        painter.setPen(QPen(QColor(colours[name]), 2))
        for point in _points(frame, axis, rows):
            painter.drawEllipse(point, 6, 6)
    for name, rows in shown.seeds.items():
        painter.setPen(QPen(QColor(colours[name]), 2))
        for point in _points(frame, axis, rows):
            painter.drawRect(QRectF(point.x() - 5, point.y() - 5, 10, 10))


def cursor(painter: QPainter, frame: Frame, trace: float) -> None:
    painter.setPen(QColor(CURSOR_COLOUR))
    x = frame.x(trace)
    painter.drawLine(QPointF(x, frame.box.top()), QPointF(x, frame.box.bottom()))
