"""The dock itself: which line is open, and how the controls, the view and the map are wired."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsPointXY
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QMainWindow,
    QVBoxLayout,
    QWidget,
)

from ...geophysics.constants import BY_HAND, ERASED
from ...geophysics.errors import FirnlineError
from ...geophysics.radar.screen import carried
from ...geophysics.radar.section import VerticalAxis
from ...processing_provider.core.compat import tr
from ...processing_provider.core.job import explained
from ..radargram_folders import point_to
from . import pick_layer, records, traverse_layer
from .commands import Commands
from .controls import EditBar, ProcessBar, ViewBar
from .drawing import Marks, axis_titles
from .keys import Keys
from .layer_choice import LayerChoice
from .map_link import MapLink
from .picking import Picking
from .session import Session
from .trace_panel import TracePanel
from .traverse_layer import line_names
from .trials import Trials
from .view import RadargramView


class RadargramDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Radargram"))
        self.setObjectName("FirnlineRadargram")
        self.iface = iface
        self.show_bar = ViewBar(
            LayerChoice(traverse_layer.FIELDS, tr("none")),
            LayerChoice(
                ("site", "velocity_m_us", "permittivity", "depth_m"),
                tr("no model"),
                unless="semblance",
            ),
        )
        self.edit_bar = EditBar(LayerChoice(pick_layer.FIELDS, tr("new layer"), unless="moved_m"))
        self.process_bar, self.view = ProcessBar(self.edit_bar), RadargramView()
        self.panel, self.link = TracePanel(self.view), MapLink(iface.mapCanvas(), self)
        self.status = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.readout = QLabel(textFormat=Qt.TextFormat.PlainText, indent=12)
        self.session = session = Session(self)
        self.records: Any = None
        self.picking = Picking(session, self.view, self.edit_bar)
        self.commands = Commands(session, self.view, self.edit_bar)
        self.trials = Trials(session, self.view, self.process_bar, self.show_bar)
        session.picks = self.edit_bar.picks.layer
        # A layer that is saved or replaced signals before its features are in place.
        self._relist = QTimer(
            self, singleShot=True, interval=0, timeout=self.slot(self._list_lines)
        )
        # While a layer is moved in the legend, its neighbours are active for a moment.
        self._follow = QTimer(self, singleShot=True, interval=0, timeout=self._follow_active_layer)
        self._lay_out()
        self._follow_active_layer()
        self._wire()
        self._bind_keys()
        self.slot(self._list_lines)()

    def _lay_out(self) -> None:
        # Only in a main window does a bar that is too long unfold with its boxes and menus.
        self.setWidget(frame := QMainWindow(contextMenuPolicy=Qt.ContextMenuPolicy.NoContextMenu))
        frame.setCentralWidget(body := QWidget())
        layout, middle, foot = QVBoxLayout(body, spacing=0), QHBoxLayout(), QHBoxLayout()
        layout.setContentsMargins(2, 0, 2, 0)
        for bar in (self.show_bar, self.edit_bar, self.process_bar):
            frame.addToolBar(bar)
            frame.addToolBarBreak()
        for row, wide, narrow in (
            (middle, self.view, self.panel),
            (foot, self.status, self.readout),
        ):
            row.addWidget(wide, stretch=1)
            row.addWidget(narrow)
            layout.addLayout(row, stretch=int(row is middle))
        for action, icon in {**self.show_bar.icons, **self.edit_bar.icons}.items():
            action.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
        self.process_bar.hide()
        self.panel.hide()

    def slot(self, work: Callable[..., Any], arguments: int = 0) -> Callable[..., None]:
        """What a signal calls: the work with so many of its arguments, and any refusal said."""

        def run(*given: Any) -> None:
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                with np.errstate(all="ignore"):
                    work(*given[:arguments])
            except FirnlineError as error:
                self.say(explained(error))
            finally:
                QApplication.restoreOverrideCursor()

        return run

    def _wire(self) -> None:
        show, edit, process = self.show_bar, self.edit_bar, self.process_bar
        view, slot = self.view, self.slot
        session, trials, commands = self.session, self.trials, self.commands
        self.iface.currentLayerChanged.connect(self._follow_soon)
        wiring: tuple[tuple[Any, Any], ...] = (
            (show.traverse.changed, self._list_lines),
            (show.line.activated, lambda: session.open_line(show.line.currentText())),
            (show.axis.currentIndexChanged, self._set_axis),
            (show.model.changed, self._set_axis),
            (show.velocity.valueChanged, self._set_axis),
            (show.on_map.triggered, self.link.choose_line),
            (session.opened, self._show_line),
            (session.changed, self.show_marks),
            (session.editing, self._before_edit),
            (edit.picks.changed, self._choose_picks),
            (edit.horizon.currentTextChanged, self.show_marks),
            (edit.hide_picks.toggled, self.show_marks),
            (edit.next.triggered, partial(commands.go_to_doubt, 1)),
            (edit.back.triggered, partial(commands.go_to_doubt, -1)),
            (edit.accept.triggered, partial(commands.settle, True)),
            (edit.other.triggered, commands.take_rival),
            (edit.reject.triggered, partial(commands.settle, False)),
            (edit.new_horizon.triggered, commands.new_horizon),
            (edit.rename.triggered, commands.rename),
            (edit.delete.triggered, commands.delete),
            (edit.undo.triggered, commands.undo),
            (edit.redo.triggered, session.redo),
            (edit.save.triggered, commands.save),
            (process.preview.triggered, trials.show_preview),
            (process.flip.triggered, trials.flip),
            (process.run.triggered, trials.run_on_all),
            (process.keep.triggered, trials.keep_velocity),
            *(
                (box.toggled, trials.refresh)
                for box in (process.dewow, process.bandpass, process.migration)
            ),
            *((box.valueChanged, trials.refresh) for box in (process.low, process.high)),
            *((box.activated, trials.refresh) for box in (process.background, process.gain)),
            *((group.triggered, self._set_look) for group in (show.mode, show.gain, show.colours)),
            (show.open_gather.triggered, partial(records.ask_for_gather, self)),
            (show.open_shots.triggered, partial(records.ask_for_shots, self)),
            (show.find.triggered, self._ask_for_folder),
        )
        for signal, work in wiring:
            signal.connect(slot(work))
        show.contrast.valueChanged.connect(lambda _: view.set_contrast(show.clip_share))
        show.whole.triggered.connect(lambda: view.show_window(view.whole))
        show.wiggle.toggled.connect(self.panel.setVisible)
        show.processing.toggled.connect(process.setVisible)
        edit.tools.triggered.connect(self._take_tool)
        view.hovered.connect(self._hover)
        view.left.connect(lambda: self._point_at(None))
        view.clicked.connect(slot(self._click, 2))
        view.right_clicked.connect(slot(self._right_click, 2))
        view.dragged.connect(slot(self._drag, 1))
        view.takes_drag = self.picking.takes_drag
        view.failed.connect(self.say)
        session.said.connect(self.say)
        view.centred.connect(self._point_at)
        self.link.pointed.connect(view.show_cursor)
        self.link.clicked.connect(slot(self._open_from_map, 1))
        view.set_contrast(show.clip_share)

    def _bind_keys(self) -> None:
        keys = Keys(self.view)
        for bar in (self.show_bar, self.edit_bar, self.process_bar):
            keys.bind_actions(bar)
            bar.actionTriggered.connect(lambda _: self.view.setFocus())
        for key, way in (("PgDown", 1), ("PgUp", -1)):
            keys.bind(key, self.slot(partial(self._step_line, way)))
        self.view.bind_moves(keys)

    def say(self, text: str) -> None:
        self.status.setText(text)

    @property
    def line_names(self) -> list[str]:
        return [self.show_bar.line.itemText(n) for n in range(self.show_bar.line.count())]

    def _watch(self, layer: Any) -> None:
        """Follow a traverse's selection and its features, in place of the last one's."""
        for watched, join in ((self.session.traverse, "disconnect"), (layer, "connect")):
            if watched is not None:
                getattr(watched.selectionChanged, join)(self._follow_selection)
                for signal in (
                    watched.featuresDeleted,
                    watched.featureAdded,
                    watched.attributeValueChanged,
                    watched.subsetStringChanged,
                    watched.dataSourceChanged,
                ):
                    getattr(signal, join)(self._relist_soon)
        self.session.traverse = layer

    def _follow_soon(self) -> None:
        self._follow.start()

    def _follow_active_layer(self) -> None:
        self.show_bar.traverse.choose(self.iface.activeLayer())

    def _relist_soon(self) -> None:
        self._relist.start()

    def _list_lines(self) -> None:
        """The same line stays open, at the same place, if the traverse has it."""
        layer, box = self.show_bar.traverse.layer, self.show_bar.line
        before, window, name = self.view.axis, self.view.shown, box.currentText()
        is_another = layer is not None and layer is not self.session.traverse
        self._watch(layer)
        if is_another:
            self.session.name, self.session.line = "", None
            self.edit_bar.picks.keep_to(lambda picks: pick_layer.belongs(picks, layer))
        box.clear()
        box.addItems([] if layer is None else line_names(layer))
        is_same = name in self.line_names
        self.session.open_line(name if is_same else self._selected() or box.currentText())
        if is_same and before and self.view.axis:
            self.view.show_window(carried(window, before, self.view.axis))

    def _selected(self) -> str:
        chosen = [] if self.session.traverse is None else self.session.traverse.selectedFeatures()
        return str(chosen[0]["line"]) if chosen else ""

    def _follow_selection(self) -> None:
        if name := self._selected():
            self.slot(partial(self.session.open_line, name))()

    def _step_line(self, way: int) -> None:
        if names := self.line_names:
            self.session.open_line(names[(self.show_bar.line.currentIndex() + way) % len(names)])

    def _open_from_map(self, point: QgsPointXY) -> None:
        if self.session.traverse is not None and (
            name := self.link.line_at(self.session.traverse, point)
        ):
            self.session.open_line(name)
            if (trace := self.link.trace_at(point)) is not None:
                self.view.centre_on(trace)

    def _show_line(self) -> None:
        self.trials.forget()
        self.show_bar.line.setCurrentText(self.session.name)
        self.say(tr("Import radar files, then select a line of the survey."))
        if self.session.line:
            self._take_tool(self.edit_bar.tools.checkedAction())
        self.link.follow(self.session.line)
        self._set_axis()

    def _choose_picks(self) -> None:
        self.session.choose_picks(self.edit_bar.picks.layer)
        if self.session.line and self.show_bar.axis.currentData() != "time":
            self._set_axis()  # they may have been converted by another model

    def _set_axis(self) -> None:
        session, show, axis = self.session, self.show_bar, None
        show.velocity.setEnabled(show.model.layer is None)
        try:
            session.choose_model(show.model.layer, show.velocity_m_us)
            if line := self.trials.preview if session.is_previewed else session.line:
                axis = VerticalAxis(self.show_bar.axis.currentData(), line, session.model)
        finally:
            self.view.show_section(axis)

    def _before_edit(self) -> None:
        self.edit_bar.hide_picks.setChecked(False)
        self.say("")

    def _set_look(self) -> None:
        self.view.set_look(self.show_bar.look, self.show_bar.colours.checkedAction().data())

    def show_marks(self) -> None:
        marks, name = Marks(curves=self.trials.curves()), self.edit_bar.horizon_name
        if not (self.session.is_previewed or self.edit_bar.hide_picks.isChecked()):
            marks.lines += [(crossing.trace, crossing.line) for crossing in self.session.crossings]
            for horizon in {
                horizon for crossing in self.session.crossings for horizon in crossing.twtt_ns
            }:
                rows = [
                    (crossing.trace, crossing.twtt_ns[horizon])
                    for crossing in self.session.crossings
                    if horizon in crossing.twtt_ns
                ]
                marks.crossings[horizon] = np.array(rows)
            if editor := self.session.editor:
                horizons, current = editor.picks.horizons, editor.picks.horizon(name)
                marks.picks.update(editor.picks.rows)
                marks.by_hand.update(
                    {n: np.isin(h.origin[h.picked], BY_HAND) for n, h in horizons.items()}
                )
                marks.seeds[name] = np.column_stack([current.seeds, current.twtt_ns[current.seeds]])
                marks.erased, marks.stretch = current.origin == ERASED, self.session.stretch
                rival = self.session.rival
                marks.rival = np.column_stack(
                    [rival.trace, rival.twtt_ns, np.ones(len(rival.trace))]
                )
                self.edit_bar.offer(sorted({*horizons, *marks.crossings}))
        self.view.marks = marks
        self.view.update()
        self.panel.update()

    def _take_tool(self, action: Any) -> None:
        shapes = Qt.CursorShape
        self.view.setCursor(
            shapes.OpenHandCursor if action is self.edit_bar.pan else shapes.CrossCursor
        )
        if action in self.process_bar.actions():
            self.show_bar.processing.setChecked(True)
        self.say(action.toolTip())

    def _point_at(self, trace: int | None) -> None:
        self.view.marks.changing = (
            None if trace is None or self.session.is_previewed else self.picking.span_of_seed(trace)
        )
        self.view.show_cursor(trace)
        self.link.mark(None if self.session.is_previewed else trace)
        if trace is not None and self.panel.isVisible():
            self.panel.show_trace(trace)

    def _hover(self, trace: float, level: float) -> None:
        self._point_at(number := int(self.view.on_line(np.array([[trace, level]]))[0][0]))
        title = axis_titles()[self.show_bar.axis.currentData()]
        self.readout.setText(f"{tr('Trace')} {number}   {title} {level:.1f}")

    def _click(self, *place: float) -> None:
        if self.process_bar.zero.isChecked():
            self.trials.set_time_zero(np.array(place))
        else:
            self.picking.click(np.array(place))

    def _right_click(self, *place: float) -> None:
        if self.process_bar.zero.isChecked():
            self.trials.set_time_zero(None)
        else:
            self.picking.right_click(np.array(place))

    def _drag(self, path: np.ndarray) -> None:
        if self.process_bar.zero.isChecked():
            self.trials.set_time_zero(path[-1])
        elif self.process_bar.hyperbola.isChecked():
            self.trials.fit_hyperbola(path)
        else:
            self.picking.drag(path)

    def _ask_for_folder(self) -> None:
        if self.session.traverse is not None and (
            folder := QFileDialog.getExistingDirectory(self, tr("The folder with the radargrams"))
        ):
            count = point_to(self.session.traverse, Path(folder))
            self._list_lines()
            self.say(tr("{} radargrams were found.").format(count))

    def remove(self) -> None:
        """Let go of everything outside the dock."""
        self.iface.currentLayerChanged.disconnect(self._follow_soon)
        self.show_bar.traverse.setCurrentIndex(0)
        for choice in (self.show_bar.traverse, self.show_bar.model, self.edit_bar.picks):
            choice.release()
        if self.records is not None:
            self.records.close()
        self.link.remove()
        self.iface.removeDockWidget(self)
        self.deleteLater()
