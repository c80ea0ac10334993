"""Keys that work while the radargram has the focus, ahead of QGIS's own shortcuts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .qt import QEvent, QKeySequence, QObject, Qt, QWidget

_MODIFIERS = (
    ("Ctrl+", Qt.KeyboardModifier.ControlModifier),
    ("Shift+", Qt.KeyboardModifier.ShiftModifier),
)


class Keys(QObject):
    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        self._slots: dict[str, Callable[[], Any]] = {}
        widget.installEventFilter(self)

    def bind(self, key: str, slot: Callable[[], Any]) -> None:
        """`key` is spelt as in "Ctrl+Shift+Z"."""
        self._slots[key] = slot

    def bind_actions(self, owner: QWidget) -> None:
        """Those of its actions that name a key."""
        for action in owner.actions():
            for key in (action.property("keys") or "").split():
                self.bind(key, action.trigger)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        name = QKeySequence(event.key()).toString()
        held = "".join(text for text, flag in _MODIFIERS if event.modifiers() & flag)
        slot = self._slots.get(name if name in ("+", "-") else held + name)
        if slot is None:
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            slot()
        return True
