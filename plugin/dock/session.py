"""What is being interpreted: the open line, its picks, and their undoing and saving. No window."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import cast

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...formats.columns.velocity_models import velocity_models_from
from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import unheard
from ...geophysics.firn.depth import nearest_model
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.mending import second_best_bed
from ...geophysics.tracking.picks import Picks
from ...geophysics.tracking.review import Stretch
from ...processing_provider.core.features import read_layer
from . import layer_edits, pick_layer
from .editor import Editor
from .review import doubts_ahead
from .traverse_layer import Crossing, crossings_of, line_named


class Session(QObject):
    """`opened` follows another line, `changed` any change to its picks, and `editing` comes before
    an edit. `stretch` is the first and last trace of the doubtful one that is marked, and
    `rival` the second-best route of the bed across it.
    """

    opened, changed, editing, said = pyqtSignal(), pyqtSignal(), pyqtSignal(), pyqtSignal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.traverse: QgsVectorLayer | None = None
        self.picks: QgsVectorLayer | None = None
        self.line: Radargram | None = None
        self.editor: Editor | None = None
        self.stretch: tuple[int, int] | None = None
        self.rival = Picks.none()
        self.crossings: list[Crossing] = []
        self.model, self.name, self.is_previewed = VelocityModel.uniform(Ice()), "", False

    def open_line(self, name: str) -> None:
        """A line of the traverse; with "", none."""
        self.name, self.line, self.stretch, self.is_previewed = name, None, None, False
        try:
            self.line = line_named(self.traverse, name) if name else None
        finally:
            self.opened.emit()
            self.choose_picks(self.picks)

    def choose_model(self, layer: QgsVectorLayer | None) -> None:
        self.model, line = VelocityModel.uniform(Ice()), self.line
        try:
            if line and layer is not None:
                models = velocity_models_from(read_layer(layer))
                self.model = nearest_model(models, line.longitude, line.latitude) or self.model
        finally:
            if self.editor:
                self.editor.model = self.model

    def choose_picks(self, layer: QgsVectorLayer | None) -> None:
        if self.editor:
            self.editor.release()
        self.picks, self.editor, self.crossings, self.rival = layer, None, [], Picks.none()
        try:
            if self.line and layer is not None:
                self.editor = Editor(layer, self.line, self.model, self)
                self.editor.changed.connect(self.changed)
                self.editor.said.connect(self.said)
                if self.editor.picks.foreign:
                    self.said.emit(str(self.editor.foreign_error()))
            if self.line:
                self.crossings = crossings_of(self.traverse, self.line, layer)
        finally:
            self.changed.emit()

    def open_radargram(self) -> Radargram:
        if self.line is None:
            raise FirnlineError("Import radar files, then select a line of the survey.")
        return self.line

    def chosen_picks(self) -> QgsVectorLayer:
        if self.picks is None:
            raise FirnlineError("Choose a survey and its picks first.")
        return self.picks

    def edit(self) -> Editor:
        """The editor, on a new layer if no picks are chosen."""
        if self.is_previewed:
            raise FirnlineError("A preview cannot be picked. Run it on all lines first.")
        self.open_radargram()
        if self.editor is None:
            is_new = self.picks is None
            self.choose_picks(pick_layer.new_pick_layer(self.traverse) if is_new else self.picks)
        self.editing.emit()
        return cast(Editor, self.editor)

    def horizons(self) -> list[str]:
        """On any line."""
        layer = self.picks
        found = () if layer is None else layer.uniqueValues(layer.fields().lookupField("horizon"))
        return sorted(name for name in found if isinstance(name, str))

    def unused_horizon(self) -> str:
        taken = self.horizons()
        return next(f"layer_{n}" for n in count(1) if f"layer_{n}" not in taken)

    def undo(self) -> None:
        self.chosen_picks().undoStack().undo()
        self.chosen_picks().triggerRepaint()

    def redo(self) -> None:
        self.chosen_picks().undoStack().redo()
        self.chosen_picks().triggerRepaint()

    def save(self, ask_for_file: Callable[[], str]) -> None:
        """A temporary layer is given a file."""
        layer_edits.save(layer := self.chosen_picks())
        if layer.providerType() != "memory":
            return
        if not (name := ask_for_file()):
            raise FirnlineError(
                "{} is temporary, and will be gone when QGIS closes.", [layer.name()]
            )
        path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        if path != Path(name) and path.exists():  # nobody has been asked about this one
            raise FirnlineError("{} exists. Choose another name.", [path.name])
        layer_edits.make_permanent(layer, path)

    def mark_doubt(self, horizon: str, way: int) -> Stretch | None:
        """Open and mark the next doubtful stretch on any line, or with −1 the one before."""
        if self.traverse is None or not self.name:
            raise FirnlineError("Choose a survey and its picks first.")
        ahead = doubts_ahead(
            self.traverse, self.chosen_picks(), horizon, self.name, self.stretch, way
        )
        name, found = next(ahead, (self.name, None))
        if found and (name != self.name or self.is_previewed):
            self.open_line(name)
        self.stretch, self.rival = found and (found.first, found.last), Picks.none()
        if self.stretch and self.editor and horizon == BED:
            with unheard(), suppress(FirnlineError):  # a line that cannot be tracked has no rival
                bed_ns = self.editor.picks.horizon(BED).twtt_ns
                self.rival = second_best_bed(self.editor.line, bed_ns, self.stretch)
        self.changed.emit()
        return found

    def take_rival(self) -> None:
        if not len(self.rival.trace):
            raise FirnlineError("No other route is shown. N goes to the next doubtful stretch.")
        self.edit().take_route(BED, self.rival)

    def settle(self, horizon: str, accept: bool) -> None:
        """Accept or erase the marked stretch."""
        if self.stretch is None:
            raise FirnlineError("No stretch is marked. N goes to the next doubtful one.")
        (self.edit().accept if accept else self.edit().erase)(horizon, *self.stretch)
