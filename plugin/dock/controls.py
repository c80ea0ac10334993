"""The dock's two rows of controls. They are given their choices of layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...geophysics.constants import BED
from .drawing import axis_titles
from .qt import QActionGroup, QComboBox, QLabel, QSlider, Qt, QToolBar, tr


def _combo() -> QComboBox:
    box = QComboBox(minimumContentsLength=10)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def _add_labelled(bar: QToolBar, label: str, widget: Any) -> Any:
    bar.addWidget(QLabel(f"  {label} "))
    bar.addWidget(widget)
    return widget


class ViewBar(QToolBar):
    def __init__(self, traverse: Any, model: Any) -> None:
        super().__init__()
        self.traverse = _add_labelled(self, tr("Traverse"), traverse)
        self.line = _add_labelled(self, tr("Line"), _combo())
        self.axis = _add_labelled(self, tr("Vertical axis"), _combo())
        for kind, title in axis_titles().items():
            self.axis.addItem(title, kind)
        self.model = _add_labelled(self, tr("Velocity model"), model)
        slider = QSlider(Qt.Orientation.Horizontal, maximum=100, value=30, maximumWidth=140)
        self.contrast = _add_labelled(self, tr("Contrast"), slider)
        self.whole = self.addAction(tr("Whole line"))

    @property
    def clip_share(self) -> float:
        """From 99.9 % of the amplitudes between black and white down to half."""
        return 1 - 0.001 * 500 ** (self.contrast.value() / 100)


class EditBar(QToolBar):
    def __init__(self, picks: Any) -> None:
        super().__init__()
        self.picks = _add_labelled(self, tr("Picks"), picks)
        self.horizon = _add_labelled(self, tr("Horizon"), _combo())
        self.horizon.setEditable(True)
        self.horizon.addItem(BED)
        self.new_horizon = self.addAction(tr("New horizon"))
        self.addSeparator()
        self.tools = QActionGroup(self)
        self.pan = self._tool(
            tr("Pan"), tr("Drag to pan. The wheel zooms along the line, and with Ctrl up and down.")
        )
        self.seed = self._tool(
            tr("Seed"), tr("Click on the echo. The horizon is tracked again between the seeds.")
        )
        self.erase = self._tool(
            tr("Erase"), tr("Drag along the stretch of the horizon that is to go.")
        )
        self.pan.setChecked(True)
        self.addSeparator()
        self.undo = self.addAction(tr("Undo"))
        self.new_horizon.triggered.connect(self._start_horizon)

    def _tool(self, name: str, hint: str) -> Any:
        action = self.addAction(name)
        action.setCheckable(True)
        action.setToolTip(hint)
        return self.tools.addAction(action)

    @property
    def horizon_name(self) -> str:
        name = str(self.horizon.currentText()).strip()
        return BED if name.lower() in ("", BED) else name

    def offer(self, names: Sequence[str]) -> None:
        self.horizon.addItems([name for name in names if self.horizon.findText(name) < 0])

    def _start_horizon(self) -> None:
        layer = self.picks.layer
        taken = (
            set(map(str, layer.uniqueValues(layer.fields().lookupField("horizon"))))
            if layer
            else set()
        )
        name = next(f"layer_{n}" for n in range(1, len(taken) + 2) if f"layer_{n}" not in taken)
        self.horizon.setCurrentText(name)
        self.seed.trigger()
