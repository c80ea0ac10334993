"""Windows in which the picks of a CDP gather, or of shot records, are corrected."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis import core
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QLabel, QVBoxLayout

from ...formats import schemas
from ...formats.columns.arrivals import label_key
from ...formats.radar.any_format import read_radar
from ...formats.seismic.any_format import read_shots
from ...geophysics.cdp.analysis import SCANNED
from ...geophysics.cdp.gather import prepare_gather
from ...geophysics.cdp.spectra import velocity_spectra
from ...geophysics.constants import HAND
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import silenced
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram, Traces
from ...geophysics.radar.screen import Look
from ...geophysics.radar.section import VerticalAxis
from ...geophysics.seismic import flags
from ...geophysics.seismic.shot import Shot
from ...processing_provider.core.compat import tr
from ..dialogs import show_algorithm
from . import layer_edits
from .controls import Bar, combo
from .drawing import Marks
from .keys import Keys
from .layer_choice import LayerChoice
from .pick_layer import new_layer, read_rows
from .view import RadargramView

_ON_PIXELS = 10
_VELOCITIES = 400  # about one for each pixel across the spectrum
_HAND_SAMPLES = 2.0  # the error of an onset that is placed by eye


def _show(view: RadargramView, image: np.ndarray, down: np.ndarray, across: np.ndarray) -> None:
    line = Radargram.new(
        "", Traces.of(image.astype(np.float32)), down, distance_m=across.astype(float)
    )
    view.show_section(VerticalAxis("time", line, VelocityModel.uniform(Ice())))


class _Window(QDialog):
    """Views side by side, whose marks come from a layer and go back to its edit buffer."""

    def __init__(
        self, parent: Any, title: str, fields: Sequence[str], hint: str, count: int
    ) -> None:
        super().__init__(parent, windowTitle=title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1000, 640)
        self.bar, self.views = Bar(), [RadargramView() for _ in range(count)]
        self.choice = self.bar.labelled(tr("Picks"), LayerChoice(fields, tr("none")))
        self.status = QLabel(hint, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        layout, row = QVBoxLayout(self), QHBoxLayout()
        layout.addWidget(self.bar)
        layout.addLayout(row, stretch=1)
        layout.addWidget(self.status)
        for action, work in (
            (
                self.bar.button(tr("Undo"), tr("Undo the last edit."), "Ctrl+Z"),
                lambda: self.layer.undoStack().undo(),
            ),
            (
                self.bar.button(tr("Redo"), tr("Redo the edit that was undone."), "Ctrl+Y"),
                lambda: self.layer.undoStack().redo(),
            ),
            (
                self.bar.button(tr("Save"), tr("Save the picks."), "Ctrl+S"),
                lambda: layer_edits.save(self.layer),
            ),
        ):
            action.triggered.connect(lambda _, work=work: self.attempt(work))
        for view in self.views:
            row.addWidget(view)
            (keys := Keys(view)).bind_actions(self.bar)
            view.bind_moves(keys)
        self.choice.changed.connect(self.show_marks)
        self.finished.connect(lambda _: self.choice.release())

    @property
    def layer(self) -> core.QgsVectorLayer:
        if self.choice.layer is None:
            raise FirnlineError("Choose the layer with the picks first.")
        return self.choice.layer

    def attempt(self, work: Callable[..., Any], *arguments: Any) -> None:
        try:
            work(*arguments)
        except FirnlineError as error:
            self.status.setText(str(error))
        self.show_marks()

    def rows(self, *names: str) -> tuple[np.ndarray, list[np.ndarray]]:
        if self.choice.layer is None:
            return np.empty(0, dtype=int), [np.empty(0)] * len(names)
        ids, table = read_rows(self.layer, "TRUE", names)
        return ids, list(table.columns)

    def show_marks(self) -> None:
        raise NotImplementedError


class GatherWindow(_Window):
    def __init__(self, parent: Any, file: Path) -> None:
        with silenced(), np.errstate(all="ignore"):
            gather = prepare_gather(read_radar(file)[0])
            record, self.offset_m, self.file = gather.record, gather.offset_m, file
            self.trials = np.linspace(*SCANNED["any"], _VELOCITIES)
            spectra = velocity_spectra(
                record.signal.real, gather.twtt_ns, self.offset_m, self.trials, record.cycle_ns
            )
        hint = tr(
            "Click on the spectrum to add a reflection, or to move the one at that time. "
            "Right-click to delete one."
        )
        super().__init__(parent, file.name, ("twtt_ns", "velocity_m_us", "semblance"), hint, 2)
        self.gather, self.spectrum = self.views
        self.gather.set_look(Look(gain="agc"), "gray")
        self.spectrum.set_look(Look("plain"), "viridis")
        self.spectrum.unit = " m/µs"
        self.spectrum.set_contrast(0.9999)
        _show(self.gather, record.signal.real, gather.twtt_ns, self.offset_m)
        _show(self.spectrum, spectra.semblance, spectra.twtt_ns, self.trials)
        self.spectrum.clicked.connect(partial(self.attempt, self.pick))
        self.spectrum.right_clicked.connect(partial(self.attempt, self.drop))
        run = self.bar.button(
            tr("Run with these…"), tr("Open 'CDP velocity' with these reflections.")
        )
        run.triggered.connect(lambda _: self.attempt(self.run))
        self.show_marks()

    def _reflections(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Id, time and velocity of this gather's; those of other sites are left alone."""
        ids, (twtt_ns, velocity, site) = self.rows("twtt_ns", "velocity_m_us", "site")
        is_here = np.isfinite(twtt_ns + velocity) & (
            (site == self.file.stem) | (len(set(site)) < 2)
        )
        return ids[is_here], twtt_ns[is_here], velocity[is_here]

    def _at(self, twtt_ns: float) -> np.ndarray:
        """The id of the reflection at this height, if there is one."""
        ids, times_ns, _ = self._reflections()
        apart = np.abs(self.spectrum.frame.y(times_ns) - self.spectrum.frame.y(twtt_ns))
        return ids[(apart < _ON_PIXELS) & (apart == apart.min(initial=np.inf))]

    def pick(self, column: float, twtt_ns: float) -> None:
        if self.choice.layer is None:
            layer = new_layer(
                schemas.REFLECTIONS, tr("Reflections"), core.QgsCoordinateReferenceSystem()
            )
            core.QgsProject.instance().addMapLayer(layer)
        sites = set(self.rows("site")[1][0])
        row = {
            "site": sites.pop() if len(sites) == 1 else self.file.stem,
            "twtt_ns": twtt_ns,
            "velocity_m_us": np.interp(column, np.arange(len(self.trials)), self.trials),
            "origin": HAND,
        }
        with layer_edits.one_step(self.layer, self.file.stem, ("origin",)):
            layer_edits.delete_rows(self.layer, self._at(twtt_ns))
            layer_edits.add_rows(
                self.layer, {name: np.array([value]) for name, value in row.items()}
            )

    def drop(self, _column: float, twtt_ns: float) -> None:
        with layer_edits.one_step(self.layer, self.file.stem):
            layer_edits.delete_rows(self.layer, self._at(twtt_ns))

    def run(self) -> None:
        given = {"INPUT": str(self.file), "EDITED_PICKS": self.layer.id()}
        self.dialog = show_algorithm("firnline:cdpvelocity", given)

    def show_marks(self) -> None:
        _, times_ns, velocities = self._reflections()
        columns = np.interp(velocities, self.trials, np.arange(len(self.trials)))
        traces = np.arange(len(self.offset_m))
        self.spectrum.marks = Marks(crossings={"bed": np.column_stack([columns, times_ns])})
        curves = (
            np.hypot(time_ns, 1000 * self.offset_m / v) for time_ns, v in zip(times_ns, velocities)
        )
        self.gather.marks = Marks(
            curves=[np.column_stack([traces, curve_ns]) for curve_ns in curves]
        )
        for view in self.views:
            view.update()


class ShotWindow(_Window):
    def __init__(self, parent: Any, files: Sequence[Path]) -> None:
        with silenced():
            self.shots: list[Shot] = [shot for file in files for shot in read_shots(file)]
        hint = tr(
            "Click or draw to put the chosen arrival on the traces. Right-click to clear it on one."
        )
        super().__init__(
            parent, tr("Shot records"), ("shot", "geophone", "direct_ms", "reflected_ms"), hint, 1
        )
        (self.view,) = self.views
        self.shot = self.bar.labelled(tr("Shot"), combo())
        self.shot.addItems([shot.name for shot in self.shots])
        self.arrival = self.bar.labelled(
            tr("Arrival"), combo({"reflected_ms": tr("Reflection"), "direct_ms": tr("First break")})
        )
        self.view.unit, self.view.title = "", tr("Time (ms)")
        self.view.set_look(Look(gain="agc"), "gray")
        self.view.takes_drag = lambda _: True
        self.view.clicked.connect(lambda *place: self.attempt(self.pick, np.array([place])))
        self.view.dragged.connect(partial(self.attempt, self.pick))
        self.view.right_clicked.connect(
            lambda trace, _: self.attempt(self.pick, np.array([[trace, np.nan]]))
        )
        self.shot.currentIndexChanged.connect(lambda _: self._open())
        self._open()

    def _open(self) -> None:
        shot = self.shots[self.shot.currentIndex()]
        _show(self.view, shot.traces, shot.time_ms, np.arange(len(shot.traces)) + 1)
        self.show_marks()

    def _arrivals(self) -> tuple[np.ndarray, np.ndarray, dict[str, np.ndarray]]:
        """Id, trace and fields of the open shot's rows. A stack's rows serve each of its shots."""
        shot = self.shots[self.shot.currentIndex()]
        fields = ("direct_ms", "reflected_ms", "flag")
        ids, (names, geophones, *columns) = self.rows("shot", "geophone", *fields)
        numbers = {label_key(str(name)): n for n, name in enumerate(shot.geophones)}
        trace = np.array(
            [numbers.get(label_key(str(geophone)), -1) for geophone in geophones], dtype=int
        )
        is_its = [label_key(shot.name) in map(label_key, str(name).split("+")) for name in names]
        rows = np.array(is_its, dtype=bool) & (trace >= 0)
        return ids[rows], trace[rows], dict(zip(fields, (column[rows] for column in columns)))

    def pick(self, path: np.ndarray) -> None:
        """Rows of trace and time. A time of NaN clears the pick."""
        layer, field, path = self.layer, self.arrival.currentData(), path[np.argsort(path[:, 0])]
        layer_edits.start_editing(layer)
        ids, trace, before = self._arrivals()
        on = (trace >= round(path[0, 0])) & (trace <= round(path[-1, 0]))
        if not on.any():
            raise FirnlineError("{} has no row for this shot and geophone.", [layer.name()])
        time_ms = np.interp(trace[on], *path.T)
        columns = {field: time_ms, "origin": np.full(len(time_ms), HAND, dtype=object)}
        if field == "reflected_ms":
            columns["reflected_sd_ms"] = (
                _HAND_SAMPLES * self.shots[self.shot.currentIndex()].dt_ms + 0 * time_ms
            )
            # The picker's doubt was about its own echo.
            kept = [flags.without(str(f or ""), flags.DOUBTFUL_ECHO) for f in before["flag"][on]]
            columns |= {"flag": np.array(kept, dtype=object), "confidence": 1 + 0 * time_ms}
        with layer_edits.one_step(layer, self.shot.currentText(), ("origin",)):
            layer_edits.set_rows(layer, ids[on], columns)

    def show_marks(self) -> None:
        _, trace, found = self._arrivals()
        times_ms = {"bed": found["reflected_ms"], "direct": found["direct_ms"]}
        self.view.marks = Marks(
            crossings={n: np.column_stack([trace, t])[np.isfinite(t)] for n, t in times_ms.items()}
        )
        self.view.update()


def _present(dock: Any, window: _Window) -> None:
    if dock.records is not None:
        dock.records.close()
    dock.records = window
    window.finished.connect(lambda _: setattr(dock, "records", None))
    window.show()


def ask_for_gather(dock: Any) -> None:
    if name := QFileDialog.getOpenFileName(dock, tr("Open a CDP gather…"))[0]:
        _present(dock, GatherWindow(dock, Path(name)))


def ask_for_shots(dock: Any) -> None:
    if names := QFileDialog.getOpenFileNames(dock, tr("Open shot records…"))[0]:
        _present(dock, ShotWindow(dock, list(map(Path, names))))
