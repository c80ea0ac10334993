"""The dock itself, which wires the controls, the view, the map and the picks together."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QLabel, QVBoxLayout, QWidget

from ...formats.files import natural_order
from ...formats.tables.contents import velocity_models_from
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.depth import nearest_model
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.radar.section import VerticalAxis
from ...processing_provider.core.compat import tr
from ...processing_provider.core.features import read_layer
from . import pick_layer, traverse_layer
from .controls import EditBar, ViewBar
from .drawing import Marks, axis_titles
from .editor import Editor
from .layer_choice import LayerChoice
from .map_link import MapLink
from .pick_layer import new_pick_layer
from .traverse_layer import crossing_picks, line_of
from .view import RadargramView


class RadargramDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Radargram"))
        self.setObjectName("FirnlineRadargram")
        self.iface = iface
        self.show_bar, self.edit_bar, self.view = (
            ViewBar(
                LayerChoice(traverse_layer.FIELDS, tr("none")),
                LayerChoice(("site", "velocity_m_us"), tr("solid ice")),
            ),
            EditBar(LayerChoice(pick_layer.FIELDS, tr("new layer"))),
            RadargramView(),
        )
        self.status = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.readout = QLabel(textFormat=Qt.TextFormat.PlainText, indent=12)
        self.edit_bar.addWidget(self.readout)
        self.link = MapLink(iface.mapCanvas(), self)
        self.line: Radargram | None = None
        self.editor: Editor | None = None
        self._traverse: Any = None
        self._crossings: dict[str, np.ndarray] = {}
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget(), spacing=0)
        layout.setContentsMargins(2, 0, 2, 0)
        for part in (self.show_bar, self.edit_bar, self.view, self.status):
            layout.addWidget(part, stretch=int(part is self.view))
        self.show_bar.traverse.choose(iface.activeLayer())
        self._wire()
        self._list_lines()

    def _wire(self) -> None:
        show, edit, view = self.show_bar, self.edit_bar, self.view
        self.iface.currentLayerChanged.connect(show.traverse.choose)
        show.traverse.changed.connect(self._list_lines)
        show.line.activated.connect(lambda _: self._open_line())
        show.axis.currentIndexChanged.connect(lambda _: self._set_axis())
        show.model.changed.connect(self._set_axis)
        show.contrast.valueChanged.connect(lambda _: view.set_contrast(show.clip_share))
        show.whole.triggered.connect(lambda: view.show_window(view.whole))
        edit.picks.changed.connect(self._open_picks)
        edit.horizon.currentTextChanged.connect(lambda _: self._show_marks())
        edit.tools.triggered.connect(self._take_tool)
        edit.undo.triggered.connect(lambda: self.editor and self.editor.layer.undoStack().undo())
        view.hovered.connect(self._hover)
        view.left.connect(lambda: self._point_at(None))
        view.clicked.connect(self._seed)
        view.swept.connect(self._erase)
        view.failed.connect(self.status.setText)
        self.link.pointed.connect(view.show_cursor)
        view.set_contrast(show.clip_share)

    @contextmanager
    def _working(self) -> Iterator[None]:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            with np.errstate(all="ignore"):
                yield
        except FirnlineError as error:
            self.status.setText(str(error))
        finally:
            QApplication.restoreOverrideCursor()

    def _list_lines(self) -> None:
        if self._traverse is not None:
            self._traverse.selectionChanged.disconnect(self._follow_selection)
        self._traverse, box = self.show_bar.traverse.layer, self.show_bar.line
        box.clear()
        if self._traverse is not None:
            self._traverse.selectionChanged.connect(self._follow_selection)
            for feature in sorted(
                self._traverse.getFeatures(), key=lambda f: natural_order(f["line"])
            ):
                box.addItem(str(feature["line"]), feature.id())
        if not self._follow_selection():
            self._open_line()

    def _follow_selection(self) -> bool:
        chosen = self._traverse.selectedFeatureIds() if self._traverse is not None else []
        if chosen:
            self.show_bar.line.setCurrentIndex(self.show_bar.line.findData(chosen[0]))
            self._open_line()
        return bool(chosen)

    def _feature(self) -> Any:
        return self._traverse.getFeature(self.show_bar.line.currentData())

    def _open_line(self) -> None:
        self.line = None
        self.status.setText(tr("Import radar files, then select a line of the traverse."))
        if self.show_bar.line.currentIndex() >= 0:
            with self._working():
                self.line = line_of(self._traverse, self._feature())
        self.link.follow(self.line)
        self._set_axis()
        self._open_picks()

    def _set_axis(self) -> None:
        line, layer, axis = self.line, self.show_bar.model.layer, None
        if line:
            self._take_tool(self.edit_bar.tools.checkedAction())
        with self._working():
            if line:
                models = velocity_models_from(read_layer(layer)) if layer is not None else []
                model = nearest_model(
                    models, line.longitude, line.latitude
                ) or VelocityModel.uniform(Ice())
                axis = VerticalAxis(self.show_bar.axis.currentData(), line, model)
        self.view.show_section(axis)

    def _open_picks(self) -> None:
        if self.editor:
            self.editor.release()
        self.editor, self._crossings, layer = None, {}, self.edit_bar.picks.layer
        if self.line and layer is not None:
            with self._working():
                self.editor = Editor(layer, self.line, self)
                self.editor.changed.connect(self._show_marks)
                self._crossings = crossing_picks(self._traverse, self._feature(), self.line, layer)
        self._show_marks()

    def _show_marks(self) -> None:
        self.view.marks, horizon = Marks(), self.edit_bar.horizon_name
        if self.editor:
            self.view.marks = Marks(
                self.editor.picks.rows, self._crossings, {horizon: self.editor.seeds(horizon)}
            )
            self.edit_bar.offer(sorted({*self.editor.picks.rows, *self._crossings}))
        self.view.update()

    def _take_tool(self, action: Any) -> None:
        self.view.sweeping = action is self.edit_bar.erase
        shapes = Qt.CursorShape
        self.view.setCursor(
            shapes.OpenHandCursor if action is self.edit_bar.pan else shapes.CrossCursor
        )
        self.status.setText(action.toolTip())

    def _point_at(self, trace: int | None) -> None:
        self.view.show_cursor(trace)
        self.link.mark(trace)

    def _nearest_trace(self, trace: float) -> int:
        return round(min(max(trace, 0), self.view.whole.right - 0.5))

    def _hover(self, trace: float, level: float) -> None:
        self._point_at(number := self._nearest_trace(trace))
        title = axis_titles()[self.show_bar.axis.currentData()]
        self.readout.setText(f"{tr('Trace')} {number}   {title} {level:.1f}")

    def _seed(self, trace: float, level: float) -> None:
        if not (self.edit_bar.seed.isChecked() and self.view.axis and self.line):
            return
        number = self._nearest_trace(trace)
        twtt_ns = float(self.view.axis.to_twtt(np.array([number]), np.array([level]))[0])
        if not self.line.twtt_ns[0] <= twtt_ns <= self.line.twtt_ns[-1]:
            return
        if self.edit_bar.picks.layer is None:
            new_pick_layer(self._traverse.crs())
        with self._working():
            if self.editor:
                self.editor.add_seed(self.edit_bar.horizon_name, number, twtt_ns)
                self.status.setText(
                    tr("New picks have no depth yet. Save the layer, then convert it to depth.")
                )

    def _erase(self, first: float, last: float) -> None:
        with self._working():
            if self.editor:
                self.editor.erase(self.edit_bar.horizon_name, first, last)

    def remove(self) -> None:
        """Let go of everything outside the dock."""
        self.iface.currentLayerChanged.disconnect(self.show_bar.traverse.choose)
        self.show_bar.traverse.setCurrentIndex(0)
        for choice in (self.show_bar.traverse, self.show_bar.model, self.edit_bar.picks):
            choice.release()
        self.link.remove()
        self.iface.removeDockWidget(self)
        self.deleteLater()
