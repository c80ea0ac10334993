"""Undo that goes on past a save, at which QGIS forgets its own steps."""

from __future__ import annotations

from typing import NamedTuple

from qgis import core

from . import layer_edits

_MOST_STEPS = 200
_RESTORED = "undo of a saved edit"


class Place(NamedTuple):
    """The line that was open, and the doubtful stretch that was marked on it."""

    line: str
    stretch: tuple[int, int] | None


class _Step(NamedTuple):
    """The features that matched an expression before an edit."""

    where: str
    features: list[core.QgsFeature]
    place: Place


class History:
    """QGIS undoes what is unsaved. A saved edit is undone by a further one, that puts its features
    back. Those further ones lie at the bottom of QGIS's stack, so their number is all the state.
    """

    def __init__(self, layer: core.QgsVectorLayer) -> None:
        self.layer, self.stack, self.place = layer, layer.undoStack(), Place("", None)
        self.saved: list[_Step] = []
        self._unsaved: dict[int, _Step] = {}
        self._saving: list[_Step] = []
        self._wiring = (
            (layer.beforeCommitChanges, self._before_saving),
            (layer.afterCommitChanges, self._after_saving),
            (layer.dataSourceChanged, self._forget),
        )
        for signal, work in self._wiring:
            signal.connect(work)

    def release(self) -> None:
        for signal, work in self._wiring:
            signal.disconnect(work)

    def record(self, where: str) -> None:
        """Call it before an edit that changes only features which match `where`."""
        features = list(self.layer.getFeatures(where))
        self._unsaved[self.stack.index()] = _Step(where, features, self.place)

    def _is_restoring(self, index: int) -> bool:
        return 0 <= index < self.stack.count() and self.stack.text(index).endswith(_RESTORED)

    def _step_at(self, index: int) -> _Step | None:
        is_ours = self.stack.text(index).startswith(layer_edits.OURS)
        return self._unsaved.get(index) if is_ours and not self._is_restoring(index) else None

    def _standing(self) -> list[_Step]:
        restored = sum(map(self._is_restoring, range(self.stack.index())))
        return self.saved[: max(len(self.saved) - restored, 0)]

    def _before_saving(self, *_: object) -> None:
        unsaved = filter(None, map(self._step_at, range(self.stack.index())))
        self._saving = [*self._standing(), *unsaved][-_MOST_STEPS:]

    def _after_saving(self) -> None:
        self.saved, self._unsaved = self._saving, {}

    def _forget(self) -> None:
        self.saved, self._unsaved = [], {}

    def undo(self) -> Place | None:
        """It gives the place of the edit, if the dock made it."""
        last = self.stack.index() - 1
        if last >= 0 and not self._is_restoring(last):
            step = self._step_at(last)
            self.stack.undo()
        elif step := next(reversed(self._standing()), None):
            with layer_edits.one_step(self.layer, _RESTORED):
                layer_edits.replace_rows(self.layer, step.where, step.features)
        self.layer.triggerRepaint()
        return step.place if step else None

    def redo(self) -> None:
        if self.stack.canRedo() and not self._is_restoring(self.stack.index()):
            self.stack.redo()
        elif self._is_restoring(self.stack.index() - 1):
            self.stack.undo()
        self.layer.triggerRepaint()
