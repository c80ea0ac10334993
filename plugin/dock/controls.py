"""The dock's two rows of controls."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QActionGroup, QComboBox, QLabel, QSlider, QToolBar

from ...geophysics.constants import BED
from ...processing_provider.core.compat import tr
from . import pick_layer, traverse_layer
from .drawing import axis_titles


def _combo() -> QComboBox:
    box = QComboBox(minimumContentsLength=10)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


class LayerChoice(QComboBox):
    """Among the project's layers that have these fields. The newest is taken if none is chosen."""

    changed = pyqtSignal()

    def __init__(self, fields: Sequence[str], without: str) -> None:
        super().__init__()
        self.setMaximumWidth(170)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.fields = fields
        self.addItem(without, "")
        self._add(QgsProject.instance().mapLayers().values())
        self.currentIndexChanged.connect(lambda _: self.changed.emit())
        QgsProject.instance().layersAdded.connect(self._add)
        QgsProject.instance().layerWillBeRemoved[str].connect(self._drop)

    @property
    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.currentData())

    def choose(self, layer: Any) -> None:
        if layer is not None and (index := self.findData(layer.id())) > 0:
            self.setCurrentIndex(index)

    def _add(self, layers: Any) -> None:
        before = self.count()
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and all(
                layer.fields().lookupField(name) >= 0 for name in self.fields
            ):
                self.addItem(layer.name(), layer.id())
        if self.currentIndex() == 0 and self.count() > before:
            self.setCurrentIndex(self.count() - 1)

    def _drop(self, layer_id: str) -> None:
        if self.currentData() == layer_id:
            self.setCurrentIndex(0)
        if (index := self.findData(layer_id)) > 0:
            self.blockSignals(True)
            self.removeItem(index)
            self.blockSignals(False)

    def release(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._add)
        QgsProject.instance().layerWillBeRemoved[str].disconnect(self._drop)


def _add_labelled(bar: QToolBar, label: str, widget: Any) -> Any:
    bar.addWidget(QLabel(f"  {label} "))
    bar.addWidget(widget)
    return widget


class ViewBar(QToolBar):
    def __init__(self) -> None:
        super().__init__()
        self.traverse = _add_labelled(
            self, tr("Traverse"), LayerChoice(traverse_layer.FIELDS, tr("none"))
        )
        self.line = _add_labelled(self, tr("Line"), _combo())
        self.axis = _add_labelled(self, tr("Vertical axis"), _combo())
        for kind, title in axis_titles().items():
            self.axis.addItem(title, kind)
        self.model = _add_labelled(
            self, tr("Velocity model"), LayerChoice(("site", "velocity_m_us"), tr("solid ice"))
        )
        slider = QSlider(Qt.Orientation.Horizontal, maximum=100, value=30, maximumWidth=140)
        self.contrast = _add_labelled(self, tr("Contrast"), slider)
        self.whole = self.addAction(tr("Whole line"))

    @property
    def clip_share(self) -> float:
        """From 99.9 % of the amplitudes between black and white down to half."""
        return 1 - 0.001 * 500 ** (self.contrast.value() / 100)


class EditBar(QToolBar):
    def __init__(self) -> None:
        super().__init__()
        self.picks = _add_labelled(
            self, tr("Picks"), LayerChoice(pick_layer.FIELDS, tr("new layer"))
        )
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
