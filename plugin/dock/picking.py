"""What the mouse does to picks with each tool."""

from __future__ import annotations

import numpy as np

from ...geophysics.constants import HAND
from ...geophysics.errors import FirnlineError
from ...geophysics.tracking.hand_edits import seed_span
from .controls import EditBar
from .qt import Qt, QtWidgets
from .session import Session
from .view import RadargramView

_ON_PIXELS, _ALONG_PIXELS = 9, 30  # a click on a mark, and a drag along a horizon


def _shift_is_held() -> bool:
    return bool(QtWidgets.QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier)


class Picking:
    """Places come as rows of trace and level, as the view gives them."""

    def __init__(self, session: Session, view: RadargramView, bar: EditBar) -> None:
        self.session, self.view, self.bar = session, view, bar

    def _pixels_apart(self, rows: np.ndarray, place: np.ndarray) -> np.ndarray:
        """From rows of trace and two-way time."""
        frame, level = self.view.frame, self.view.level_of(rows[:, 0], rows[:, 1])
        return np.hypot(frame.x(rows[:, 0]) - frame.x(place[0]), frame.y(level) - frame.y(place[1]))

    def _seed_at(self, place: np.ndarray) -> int | None:
        rows = self.view.marks.seeds.get(self.bar.horizon_name, np.empty((0, 2)))
        apart = self._pixels_apart(rows, place)
        return int(rows[apart.argmin(), 0]) if np.any(apart < _ON_PIXELS) else None

    def span_of_seed(self, trace: int) -> tuple[int, int] | None:
        """What a click on this trace would change."""
        editor = self.session.editor
        if editor is None or not self.bar.seed.isChecked():
            return None
        horizon, stretch = editor.picks.horizon(self.bar.horizon_name), self.session.stretch
        return seed_span(horizon, trace, self.view.shown[:2], stretch, _shift_is_held())

    def click(self, place: np.ndarray) -> None:
        (trace,), (twtt_ns,) = self.view.on_line(place[None])
        if self.bar.pan.isChecked():
            self._follow_crossing(place)
        elif np.isnan(twtt_ns):
            return
        elif self.bar.seed.isChecked():
            editor = self.session.edit()
            editor.add_seed(
                self.bar.horizon_name,
                int(trace),
                twtt_ns,
                self.span_of_seed(trace) or (trace, trace),
            )
        elif self.bar.hand.isChecked():
            editor, path = self.session.edit(), [(trace, twtt_ns)]
            horizon = editor.picks.horizon(self.bar.horizon_name)
            drawn = np.flatnonzero(horizon.origin == HAND)
            if _shift_is_held() and len(drawn):
                other = drawn[np.abs(drawn - trace).argmin()]
                path.insert(0, (other, horizon.twtt_ns[other]))
            editor.draw(self.bar.horizon_name, *np.array(path).T)

    def right_click(self, place: np.ndarray) -> None:
        if self.bar.seed.isChecked() and (seed := self._seed_at(place)) is not None:
            self.session.edit().delete_seed(self.bar.horizon_name, seed)

    def takes_drag(self, place: np.ndarray) -> bool:
        """Whether a drag from here edits; if not, it pans."""
        on_seed = self.bar.seed.isChecked() and self._seed_at(place) is not None
        return on_seed or not (self.bar.pan.isChecked() or self.bar.seed.isChecked())

    def drag(self, path: np.ndarray) -> None:
        (trace, twtt_ns), name = self.view.on_line(path), self.bar.horizon_name
        inside = np.isfinite(twtt_ns)
        if self.bar.erase.isChecked():
            self._erase(path, int(trace.min()), int(trace.max()))
        elif self.bar.hand.isChecked() and inside.any():
            self.session.edit().draw(name, trace[inside], twtt_ns[inside])
        elif (
            self.bar.seed.isChecked()
            and inside[-1]
            and (seed := self._seed_at(path[0])) is not None
        ):
            self.session.edit().move_seed(name, seed, int(trace[-1]), twtt_ns[-1])

    def _erase(self, path: np.ndarray, first: int, last: int) -> None:
        """It is the horizon that the mouse went along which goes, whichever is chosen."""
        frame, path, apart = self.view.frame, path[np.argsort(path[:, 0])], {}
        for name, rows in self.view.marks.picks.items():
            rows = rows[(rows[:, 0] >= first) & (rows[:, 0] <= last)]
            if len(rows):
                ours = np.interp(rows[:, 0], *path.T)
                theirs = self.view.level_of(rows[:, 0], rows[:, 1])
                apart[name] = float(np.median(np.abs(frame.y(ours) - frame.y(theirs))))
        name = min(apart, key=apart.__getitem__, default="")
        if not name or apart[name] > _ALONG_PIXELS:
            raise FirnlineError("Nothing was erased. Drag along the picks that are to go.")
        self.bar.horizon.setCurrentText(name)
        self.session.edit().erase(name, first, last)

    def _follow_crossing(self, place: np.ndarray) -> None:
        for crossing in self.session.crossings:
            frame = self.view.frame
            if abs(frame.x(crossing.trace) - frame.x(place[0])) < _ON_PIXELS:
                self.session.open_line(crossing.line)
                self.view.centre_on(crossing.its_trace)
                return
