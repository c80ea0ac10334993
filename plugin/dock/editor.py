"""Edits to one line's picks, kept in step with their layer and its undo stack."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...formats.columns.pick_table import horizons_of
from ...formats.columns.picks import pick_fields, pop_points
from ...geophysics.constants import ACCEPTED, BED, ERASED, RENAMED
from ...geophysics.errors import FirnlineError
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking import hand_edits
from ...geophysics.tracking.hand_edits import Change, Horizon
from ...geophysics.tracking.picks import Picks
from ...processing_provider.core.compat import crs_text, tr
from . import layer_edits
from .pick_depths import with_depths
from .pick_layer import LinePicks, horizon_filter, place_of, read_rows, stretch_filter

_WITH_CONFIDENCE = ("origin", "confidence", "depth_sd_m", "water_equivalent_sd_m", "flag")
_EDITS_OWN = ("origin", "radargram_id", "recording", "raw_trace", "time_zero_ns", "migration")
_NEIGHBOURS = 50  # traces to either side of an edit, whose picks show how it is to be converted


class Editor(QObject):
    """`changed` follows any change to the layer, whoever made it. `said` has news of an edit.

    Before each edit, `record` is given an expression for the features that it may change.
    """

    changed = pyqtSignal()
    said = pyqtSignal(str)

    def __init__(
        self,
        layer: QgsVectorLayer,
        line: Radargram,
        model: VelocityModel,
        parent: QObject | None = None,
        record: Callable[[str], None] = lambda _: None,
    ) -> None:
        super().__init__(parent)
        self.layer, self.line, self.model, self._record = layer, line, model, record
        self.picks = LinePicks.read(layer, line)
        # Saving renumbers the features after it has signalled, so they are read a moment later.
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._reread)
        self._signals = (
            layer.undoStack().indexChanged,
            layer.afterCommitChanges,
            layer.subsetStringChanged,
            layer.dataSourceChanged,
            layer.editingStarted,
        )
        for signal in self._signals:
            signal.connect(self._reread_soon)

    def release(self) -> None:
        self._soon.stop()
        for signal in self._signals:
            signal.disconnect(self._reread_soon)
        self.deleteLater()

    def _reread_soon(self) -> None:
        self._soon.start()

    def _reread(self) -> None:
        self._soon.stop()
        self.picks = LinePicks.read(self.layer, self.line)
        self.changed.emit()

    def _edit(self, name: str, make: Callable[[Horizon], Change]) -> Change:
        """The ids of features are only trusted once editing has begun, and nothing is pending."""
        if place_of(self.layer, "moved_m") >= 0:
            raise FirnlineError(
                "These picks have been relocated. Edit them as tracked, and relocate those."
            )
        layer_edits.start_editing(self.layer)
        if self._soon.isActive():
            self._reread()
        if self.picks.foreign:
            raise self.foreign_error()
        change = make(self.picks.horizon(name))
        if len(change.traces):
            self._record(stretch_filter(self.layer, self.line, name, *change.traces[[0, -1]]))
            with layer_edits.one_step(self.layer, name, _EDITS_OWN):
                self._write(name, change)
            self._soon.stop()
            self.picks.reread(name)
            self.changed.emit()
        return change

    def foreign_error(self) -> FirnlineError:
        return FirnlineError(
            "The picks of {} were made on it as otherwise processed, and are not shown. Choose the "
            "survey that they were tracked on. Or run {track_horizons} into their file again, "
            "which carries your edits across.",
            [self.line.name],
        )

    def _write(self, name: str, change: Change) -> None:
        trace, ids = self.picks.ids.get(name, np.empty((0, 2), dtype=int)).T
        columns = pick_fields(self.line, name, change.picks) | {"origin": change.origin}
        points = pop_points(columns, crs_text(self.layer.crs()))
        near = (trace >= change.traces[0] - _NEIGHBOURS) & (
            trace <= change.traces[-1] + _NEIGHBOURS
        )
        columns = with_depths(self.layer, columns, ids[near].tolist(), self.model)
        if (
            place_of(self.layer, "depth_m") >= 0
            and "depth_m" not in columns
            and np.isfinite(columns["twtt_ns"]).any()
        ):
            self.said.emit(
                tr(
                    "The new picks have no depth. Choose the velocity model that the others were "
                    "converted with."
                )
            )
        # Accepted picks keep their features, and so any fields of the user's own.
        stays = change.origin == ACCEPTED
        staying = np.isin(trace, change.picks.trace[stays])
        rows = np.flatnonzero(stays)[np.searchsorted(change.picks.trace[stays], trace[staying])]
        layer_edits.set_rows(
            self.layer,
            ids[staying],
            {n: columns[n][rows] for n in _WITH_CONFIDENCE if n in columns},
        )
        layer_edits.delete_rows(self.layer, ids[np.isin(trace, change.traces) & ~staying])
        layer_edits.add_rows(
            self.layer, {n: column[~stays] for n, column in columns.items()}, points[~stays]
        )

    def _mend(
        self,
        name: str,
        span: tuple[int, int],
        clicked: dict[int, float],
        dropped: int | None = None,
    ) -> None:
        self._edit(
            name,
            lambda horizon: hand_edits.mended(
                self.line, horizon, span, clicked, name == BED, dropped
            ),
        )
        if span[0] < span[1] and np.any(
            self.picks.horizon(name).origin[span[0] : span[1]] == ERASED
        ):
            self.said.emit(tr("What is erased stays so. Put a seed in it to fill it again."))

    def add_seed(self, name: str, trace: int, twtt_ns: float, span: tuple[int, int]) -> None:
        """Track this span again, as `hand_edits.seed_span` gave it."""
        self._mend(name, span, {trace: twtt_ns})

    def _around(self, name: str, seed: int) -> tuple[int, int]:
        return hand_edits.seed_span(self.picks.horizon(name), seed, (seed, seed), None)

    def move_seed(self, name: str, seed: int, trace: int, twtt_ns: float) -> None:
        first, last = self._around(name, seed)
        if first == last:
            raise FirnlineError("A lone seed is not moved. Undo it, or click a second one.")
        self._mend(name, (min(first, trace), max(last, trace)), {trace: twtt_ns}, seed)

    def delete_seed(self, name: str, seed: int) -> None:
        self._mend(name, self._around(name, seed), {}, seed)

    def draw(self, name: str, trace: np.ndarray, twtt_ns: np.ndarray) -> None:
        self._edit(name, lambda _: hand_edits.drawn(self.line, trace, twtt_ns))

    def erase(self, name: str, first: int, last: int) -> None:
        self._edit(name, lambda _: hand_edits.erased(first, last))

    def accept(self, name: str, first: int, last: int) -> None:
        self._edit(name, lambda horizon: hand_edits.accepted(self.line, horizon, first, last))

    def take_route(self, name: str, route: Picks) -> None:
        self._edit(name, lambda horizon: hand_edits.chosen(horizon, route))

    def rename(self, name: str, new: str) -> None:
        """On every line. Where `new` has a pick already, that one stays."""
        layer_edits.start_editing(self.layer)
        names = ("line", "trace", "horizon", "origin", "twtt_ns")
        self._record(both := f"{horizon_filter(name)} OR {horizon_filter(new)}")
        ids, table = read_rows(self.layer, both, names)
        moving, timed = horizons_of(table) == name, np.isfinite(table.columns[4])
        places = list(zip(table.cells(0), table.cells(1)))

        def among(rows: np.ndarray) -> np.ndarray:
            taken = {place for place, chosen in zip(places, rows) if chosen}
            return np.array([place in taken for place in places], dtype=bool)

        doomed = np.where(moving, among(~moving & timed), ~timed & among(moving))
        origin = table.cells(3, RENAMED)[moving & ~doomed]
        with layer_edits.one_step(self.layer, new, ("origin",)):
            layer_edits.delete_rows(self.layer, ids[doomed])
            renamed = {"horizon": np.full(len(origin), new, dtype=object), "origin": origin}
            layer_edits.set_rows(self.layer, ids[moving & ~doomed], renamed)

    def delete(self, name: str) -> int:
        """From every line. It gives the number of picks that went."""
        layer_edits.start_editing(self.layer)
        self._record(horizon_filter(name))
        with layer_edits.one_step(self.layer, name):
            ids = read_rows(self.layer, horizon_filter(name), ())[0]
            layer_edits.delete_rows(self.layer, ids)
        return len(ids)
