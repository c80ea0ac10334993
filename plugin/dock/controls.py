"""The dock's rows of controls. They are given their choices of layer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...formats.names import horizon_name
from ...geophysics.constants import BED, LIGHT_M_US
from ...geophysics.radar.screen import Look
from .drawing import axis_titles
from .qt import (
    QActionGroup,
    QComboBox,
    QDoubleSpinBox,
    QLabel,
    QMenu,
    QSize,
    QSlider,
    Qt,
    QToolBar,
    QToolButton,
    tr,
)

_UNSET_M_US = 30.0  # slower than water


def combo(options: Mapping[str, str] | None = None) -> QComboBox:
    box = QComboBox(minimumContentsLength=10 if options else 8)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setMaximumWidth(170)
    for value, title in (options or {}).items():
        box.addItem(title, value)
    return box


class Bar(QToolBar):
    """`icons` names QGIS's pictures for the buttons that need no word."""

    def __init__(self) -> None:
        super().__init__(movable=False, iconSize=QSize(18, 18))
        self.icons: dict[Any, str] = {}

    def labelled(self, label: str, widget: Any) -> Any:
        self.addWidget(QLabel(f"  {label} "))
        self.addWidget(widget)
        return widget

    def hinted(self, hint: str, widget: Any) -> Any:
        """For what explains itself, where a label would not fit."""
        widget.setToolTip(hint)
        widget.setAccessibleName(hint)
        self.addWidget(widget)
        return widget

    def button(self, name: str, hint: str, keys: str = "", checked: bool | None = None) -> Any:
        """With `checked` it is a switch."""
        action = self.addAction(name)
        action.setToolTip(f"{hint} [{keys.split()[0]}]" if keys else hint)
        action.setProperty("keys", keys)
        action.setCheckable(checked is not None)
        action.setChecked(bool(checked))
        return action

    def menu(self, title: str) -> QMenu:
        button = QToolButton(text=f"{title} ")
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setMenu(QMenu(button))
        self.addWidget(button)
        return button.menu()


def _one_of(menu: QMenu, options: Mapping[str, str]) -> QActionGroup:
    group = QActionGroup(menu)
    for value, title in options.items():
        action = group.addAction(menu.addAction(title))
        action.setCheckable(True)
        action.setData(value)
    group.actions()[0].setChecked(True)
    menu.addSeparator()
    return group


class ViewBar(Bar):
    def __init__(self, traverse: Any, model: Any) -> None:
        super().__init__()
        self.traverse = self.labelled(tr("Survey"), traverse)
        self.line = self.hinted(tr("Line"), combo())
        self.on_map = self.button(tr("On the map"), tr("Click a line on the map to open it."), "M")
        self.axis = self.hinted(tr("Vertical axis"), combo(axis_titles()))
        self.model = self.hinted(tr("Velocity model"), model)
        speed = QDoubleSpinBox(
            minimum=_UNSET_M_US,
            maximum=LIGHT_M_US,
            decimals=1,
            suffix=" m/µs",
            specialValueText=tr("as converted"),
            keyboardTracking=False,
        )
        self.velocity = self.hinted(
            tr("The velocity without a model. By default that of the picks' depths, or solid ice."),
            speed,
        )
        slider = QSlider(
            Qt.Orientation.Horizontal, maximum=100, value=30, minimumWidth=60, maximumWidth=90
        )
        self.contrast = self.hinted(tr("Contrast"), slider)
        display = self.menu(tr("Display"))
        self.mode = _one_of(
            display,
            {"amplitude": tr("Amplitude"), "envelope": tr("Envelope"), "db": tr("Power in dB")},
        )
        self.gain = _one_of(
            display,
            {
                "none": tr("No display gain"),
                "time": tr("Gain with time"),
                "agc": tr("Automatic gain"),
            },
        )
        self.colours = _one_of(
            display,
            {
                "gray": tr("Grey"),
                "gray_r": tr("Grey, inverted"),
                "RdBu_r": tr("Blue to red"),
                "viridis": tr("Viridis"),
                "magma": tr("Magma"),
            },
        )
        self.whole = self.button(tr("Whole line"), tr("Show all of the line."), "Home")
        self.wiggle = self.button(
            tr("Trace"), tr("Show the trace under the mouse, and its spectrum."), "T", False
        )
        self.processing = self.button(
            tr("Process"), tr("Try processing, and fit hyperbolas."), "", False
        )
        more = self.menu(tr("More"))
        self.open_gather = more.addAction(tr("Open a CDP gather…"))
        self.open_shots = more.addAction(tr("Open shot records…"))
        self.find = more.addAction(tr("Find missing radargrams…"))
        self.icons = {self.on_map: "mActionIdentify", self.whole: "mActionZoomFullExtent"}

    @property
    def velocity_m_us(self) -> float:
        """Zero if none is set."""
        return float(self.velocity.value()) * (self.velocity.value() > _UNSET_M_US)

    @property
    def clip_share(self) -> float:
        """From 99.9 % of the amplitudes between black and white down to half."""
        return 1 - 0.001 * 500 ** (self.contrast.value() / 100)

    @property
    def look(self) -> Look:
        return Look(self.mode.checkedAction().data(), self.gain.checkedAction().data())


class EditBar(Bar):
    def __init__(self, picks: Any) -> None:
        super().__init__()
        self.picks = self.labelled(tr("Picks"), picks)
        self.horizon = self.hinted(tr("Horizon"), combo())
        self.horizon.setEditable(True)
        self.horizon.addItem(BED)
        horizons = self.menu("…")
        self.new_horizon = horizons.addAction(tr("New horizon"))
        self.rename = horizons.addAction(tr("Rename or merge…"))
        self.delete = horizons.addAction(tr("Delete the horizon"))
        self.addSeparator()
        self.tools = QActionGroup(self)
        self.pan = self.tool(
            self,
            tr("Pan"),
            tr(
                "Drag to pan. The wheel zooms along the line, and with Ctrl up and down. Click a "
                "ring to open the line that crosses there."
            ),
            "P",
        )
        self.seed = self.tool(
            self,
            tr("Seed"),
            tr(
                "Click on the echo at both ends of a stretch, and then within it. The shaded part "
                "is tracked again. Further clicks go on from there; with Shift, they begin anew. "
                "Drag a seed to move it; right-click to delete it."
            ),
            "S",
        )
        self.hand = self.tool(
            self, tr("By hand"), tr("Click or draw. The picks stay just where you put them."), "H"
        )
        self.erase = self.tool(
            self, tr("Erase"), tr("Drag along the stretch of a horizon that is to go."), "E"
        )
        self.pan.setChecked(True)
        self.addSeparator()
        self.back = self.button("◀", tr("Go to the previous doubtful stretch."), "Shift+N")
        self.next = self.button(
            tr("Next doubt"), tr("Go to the next doubtful stretch, on any line."), "N"
        )
        self.accept = self.button(
            tr("Accept"), tr("The marked stretch is right as it is. Go on."), "A"
        )
        self.other = self.button(
            tr("Other route"), tr("Take the yellow route across the marked stretch. Go on."), "O"
        )
        self.reject = self.button(tr("Reject"), tr("Erase the marked stretch, and go on."), "X")
        self.addSeparator()
        self.hide_picks = self.button(tr("Hide picks"), tr("See the echoes alone."), "V", False)
        self.undo = self.button(tr("Undo"), tr("Undo the last edit."), "Ctrl+Z")
        self.redo = self.button(
            tr("Redo"), tr("Redo the edit that was undone."), "Ctrl+Y Ctrl+Shift+Z"
        )
        self.save = self.button(tr("Save"), tr("Save the picks."), "Ctrl+S")
        self.icons = {
            self.pan: "mActionPan",
            self.hide_picks: "mActionHideAllLayers",
            self.undo: "mActionUndo",
            self.redo: "mActionRedo",
            self.save: "mActionSaveEdits",
        }

    def tool(self, bar: Bar, name: str, hint: str, keys: str) -> Any:
        """One of the things that the mouse may do, with its button in `bar`."""
        return self.tools.addAction(bar.button(name, hint, keys, False))

    @property
    def horizon_name(self) -> str:
        return horizon_name(self.horizon.currentText()) or BED

    def offer(self, names: Sequence[str]) -> None:
        wanted, current = list(dict.fromkeys([BED, *names])), self.horizon.currentText()
        if wanted != [self.horizon.itemText(n) for n in range(self.horizon.count())]:
            self.horizon.blockSignals(True)
            self.horizon.clear()
            self.horizon.addItems(wanted)
            self.horizon.setCurrentText(current)
            self.horizon.blockSignals(False)


def _megahertz() -> QDoubleSpinBox:
    return QDoubleSpinBox(
        maximum=20000, decimals=1, specialValueText=tr("auto"), keyboardTracking=False
    )


class ProcessBar(Bar):
    """`settings` are the parameters of 'Process radar lines'."""

    def __init__(self, tools: EditBar) -> None:
        super().__init__()
        self.dewow = self.button(tr("Dewow"), tr("Remove the slow drift."), "", True)
        self.bandpass = self.button(
            tr("Band-pass"), tr("Keep the band between these corners."), "", True
        )
        self.low, self.high = self.labelled("", _megahertz()), self.labelled(tr("to"), _megahertz())
        self.background = self.labelled(
            "MHz  " + tr("Background"),
            combo(
                {
                    "direct_wave": tr("Direct wave"),
                    "whole_record": tr("Whole record"),
                    "none": tr("None"),
                }
            ),
        )
        self.gain = self.labelled(
            tr("Gain"),
            combo({"spreading": tr("Spreading"), "agc": tr("Automatic gain"), "none": tr("None")}),
        )
        self.migration = self.button(
            tr("Migrate"), tr("Move dipping echoes to where they came from."), "", True
        )
        self.zero = tools.tool(
            self,
            tr("Time zero"),
            tr("Drag to when the pulse left. Right-click to leave that to the direct wave."),
            "Z",
        )
        self.preview = self.button(tr("Preview"), tr("Process the part that is in view."), "R")
        self.flip = self.button(
            tr("Flip"), tr("Between raw and processed, at the same place."), "F"
        )
        self.run = self.button(
            tr("Run on all lines…"), tr("Open 'Process radar lines' with these settings.")
        )
        self.addSeparator()
        self.hyperbola = tools.tool(
            self, tr("Hyperbola"), tr("Drag from the apex of a hyperbola down along one limb."), "Y"
        )
        self.keep = self.button(
            tr("Keep velocity"), tr("Add the hyperbola's velocity as a velocity model.")
        )
        self.keep.setEnabled(False)
        self.zero_ns: float | None = None

    @property
    def settings(self) -> dict[str, Any]:
        return {
            "DEWOW": self.dewow.isChecked(),
            "BANDPASS": self.bandpass.isChecked(),
            "LOW_CUT": self.low.value() or None,
            "HIGH_CUT": self.high.value() or None,
            "BACKGROUND": self.background.currentData(),
            "GAIN": self.gain.currentData(),
            "MIGRATION": "auto" if self.migration.isChecked() else "none",
            "TIME_ZERO_AT": self.zero_ns,
        }
