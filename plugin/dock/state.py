"""What the dock shows, saved with the project."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject

from ...geophysics.radar.screen import Window

if TYPE_CHECKING:
    from .dock import RadargramDock

ENTRY = ("Firnline", "dock")


def _choices(dock: RadargramDock) -> dict[str, Any]:
    show = dock.show_bar
    return {
        "traverse": show.traverse,
        "picks": dock.edit_bar.picks,
        "model": show.model,
        "axis": show.axis,
    }


def _groups(dock: RadargramDock) -> dict[str, Any]:
    return {name: getattr(dock.show_bar, name) for name in ("mode", "gain", "colours")}


def write(dock: RadargramDock) -> None:
    state = {
        **{name: box.currentData() for name, box in _choices(dock).items()},
        **{name: group.checkedAction().data() for name, group in _groups(dock).items()},
        "line": dock.show_bar.line.currentText(),
        "horizon": dock.edit_bar.horizon_name,
        "contrast": dock.show_bar.contrast.value(),
        "velocity": dock.show_bar.velocity.value(),
        "window": [] if dock.session.is_previewed else [float(edge) for edge in dock.view.shown],
    }
    QgsProject.instance().writeEntry(*ENTRY, json.dumps(state) if dock.isVisible() else "")


def read(dock: RadargramDock) -> None:
    """Whatever of it still exists."""
    try:
        state = json.loads(QgsProject.instance().readEntry(*ENTRY)[0])
        for name, box in _choices(dock).items():
            box.setCurrentIndex(max(box.findData(state[name]), 0))
        for name, group in _groups(dock).items():
            for action in (action for action in group.actions() if action.data() == state[name]):
                action.trigger()
        dock.show_bar.contrast.setValue(int(state["contrast"]))
        dock.show_bar.velocity.setValue(float(state.get("velocity", 0)))
        dock.edit_bar.horizon.setCurrentText(str(state["horizon"]))
        if state["line"] in dock.line_names:
            dock.session.open_line(state["line"])
            dock.view.show_window(Window(*map(float, state["window"])))
    except (ValueError, LookupError, TypeError):
        return
