"""Seeds and erasures on one line, kept in step with the picks layer's undo stack."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...geophysics.constants import BED
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.mending import retrack
from ...geophysics.tracking.seeds import Seeds
from .pick_layer import LinePicks


class _Seed(NamedTuple):
    step: int  # of the undo stack, which made it
    horizon: str
    trace: int
    twtt_ns: float


class Editor(QObject):
    """`changed` follows any change to the layer, whoever made it."""

    changed = pyqtSignal()

    def __init__(self, layer: QgsVectorLayer, line: Radargram, parent: QObject) -> None:
        super().__init__(parent)
        self.layer, self.line = layer, line
        self.picks = LinePicks.read(layer, line)
        self._seeds: list[_Seed] = []
        # Saving renumbers the features after it has signalled, so they are read a moment later.
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._reread)
        self._signals = (
            layer.undoStack().indexChanged,
            layer.afterCommitChanges,
            layer.subsetStringChanged,
        )
        for signal in self._signals:
            signal.connect(self._reread_soon)

    def release(self) -> None:
        self._soon.stop()
        for signal in self._signals:
            signal.disconnect(self._reread_soon)
        self.deleteLater()

    def _reread_soon(self) -> None:
        # A seed goes when its step is undone, or when saving clears the stack.
        self._seeds = [seed for seed in self._seeds if seed.step <= self.layer.undoStack().index()]
        self._soon.start()

    def _reread(self) -> None:
        self.picks = LinePicks.read(self.layer, self.line)
        self.changed.emit()

    def seeds(self, horizon: str) -> np.ndarray:
        """Rows of trace and two-way time, along the line. A later seed on a trace replaces one."""
        times = {seed.trace: seed.twtt_ns for seed in self._seeds if seed.horizon == horizon}
        return np.array(sorted(times.items())).reshape(-1, 2)

    def add_seed(self, horizon: str, trace: int, twtt_ns: float) -> None:
        """Track from the seed before this one to the seed after it."""
        rows = self.seeds(horizon)
        rows = np.vstack(
            [rows[rows[:, 0] < trace][-1:], [trace, twtt_ns], rows[rows[:, 0] > trace][:1]]
        )
        found = retrack(self.line, Seeds(rows[:, 0].astype(int), rows[:, 1]), horizon == BED)
        self.picks.replace(horizon, rows[0, 0], rows[-1, 0], found)
        self._seeds.append(_Seed(self.layer.undoStack().index(), horizon, trace, twtt_ns))

    def erase(self, horizon: str, first: float, last: float) -> None:
        self._seeds = [
            s for s in self._seeds if s.horizon != horizon or not first <= s.trace <= last
        ]
        self.picks.replace(horizon, first, last, None)
