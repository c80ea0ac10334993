"""What is being interpreted: the open line, its picks, and their undoing and saving. No window."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import cast

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...formats.columns.conversion import model_of
from ...formats.columns.velocity_models import velocity_models_from
from ...formats.files import unique_name
from ...geophysics.constants import BED, ICE_VELOCITY_M_US
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import silenced
from ...geophysics.firn.depth import nearest_model
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar.radargram import Radargram
from ...geophysics.tracking.mending import second_best_bed
from ...geophysics.tracking.picks import Picks
from ...geophysics.tracking.review import Stretch
from ...processing_provider.core.features import read_layer
from ...processing_provider.core.job import layer_file
from ..radargram_folders import adopt
from . import layer_edits, pick_layer
from .editor import Editor
from .history import History, Place
from .review import doubts_ahead
from .traverse_layer import Crossing, crossings_of, line_named, line_names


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
        self.history: History | None = None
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

    def _converted_by(self) -> VelocityModel | None:
        """The model that gave the open line's picks their depths."""
        if self.picks is None or pick_layer.place_of(self.picks, "conversion") < 0:
            return None
        where = f'{pick_layer.equals("line", self.name)} AND "conversion" IS NOT NULL'
        request = QgsFeatureRequest().setFilterExpression(where).setLimit(1)
        return next(
            (model_of(feature["conversion"]) for feature in self.picks.getFeatures(request)), None
        )

    def choose_model(self, layer: QgsVectorLayer | None, velocity_m_us: float = 0) -> None:
        """A layer's; or else one velocity, or that of the picks' depths, or solid ice."""
        self.model, line = VelocityModel.uniform(Ice(velocity_m_us or ICE_VELOCITY_M_US)), self.line
        try:
            if line and layer is not None:
                models = velocity_models_from(read_layer(layer))
                self.model = nearest_model(models, line.longitude, line.latitude) or self.model
            elif not velocity_m_us:
                self.model = self._converted_by() or self.model
        finally:
            if self.editor:
                self.editor.model = self.model

    def choose_picks(self, layer: QgsVectorLayer | None) -> None:
        if self.editor:
            self.editor.release()
        if self.history and self.history.layer is not layer:
            self.history.release()
            self.history = None
        if layer is not None:
            self.history = self.history or History(layer)
        self.picks, self.editor, self.crossings, self.rival = layer, None, [], Picks.none()
        try:
            if self.line and self.history:
                self.editor = Editor(layer, self.line, self.model, self, self.history.record)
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
        if self.traverse is not None and not pick_layer.belongs(self.picks, self.traverse):
            raise FirnlineError(
                "{} holds the picks of another survey. Choose this one's, or a new layer.",
                [self.chosen_picks().name()],
            )
        cast(History, self.history).place = Place(self.name, self.stretch)
        self.editing.emit()
        return cast(Editor, self.editor)

    def horizons(self) -> list[str]:
        """On any line."""
        return [] if self.picks is None else sorted(pick_layer.texts_in(self.picks, "horizon"))

    def unused_horizon(self) -> str:
        taken = self.horizons()
        return next(f"layer_{n}" for n in count(1) if f"layer_{n}" not in taken)

    def _chosen_history(self) -> History:
        if self.history is None:
            self.choose_picks(self.chosen_picks())
        return cast(History, self.history)

    def undo(self, horizon: str = BED) -> None:
        """Back to the line of the last edit, and to the stretch that was marked then."""
        place = self._chosen_history().undo()
        if place and place.line in line_names(self.traverse):
            if place.line != self.name:
                self.open_line(place.line)
            if place.stretch != self.stretch:
                self.choose_picks(self.picks)  # the other route is sought beside the old picks
                self._mark(horizon, place.stretch)

    def redo(self) -> None:
        self._chosen_history().redo()

    def save(self, ask_for_file: Callable[[], str]) -> Path | None:
        """A temporary layer is given a file. A temporary survey goes beside that, since the picks
        cannot be edited without it, and its file is returned.
        """
        layer_edits.save(layer := self.chosen_picks())
        if layer_edits.is_temporary(layer):
            self._make_permanent(layer, ask_for_file())
        if not (layer_edits.is_temporary(self.traverse) and (home := layer_file(layer))):
            return None
        taken = {file.stem.lower() for file in home.parent.iterdir()}
        path = home.with_name(f"{unique_name(f'{home.stem}_survey', taken)}.gpkg")
        layer_edits.make_permanent(self.traverse, path)
        adopt(self.traverse)
        return path

    def _make_permanent(self, layer: QgsVectorLayer, name: str) -> None:
        if not name:
            raise FirnlineError(
                "{} is temporary, and will be gone when QGIS closes.", [layer.name()]
            )
        path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        if path != Path(name) and path.exists():  # nobody has been asked about this one
            raise FirnlineError("{} exists. Choose another name.", [path.name])
        steps = self._chosen_history().saved
        layer_edits.make_permanent(layer, path)
        self._chosen_history().saved = steps  # the file is another, but its picks are the same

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
        self._mark(horizon, found and (found.first, found.last))
        return found

    def _mark(self, horizon: str, stretch: tuple[int, int] | None) -> None:
        self.stretch, self.rival = stretch, Picks.none()
        if self.stretch and self.editor and horizon == BED:
            with silenced(), suppress(FirnlineError):  # a line that cannot be tracked has no rival
                bed_ns = self.editor.picks.horizon(BED).twtt_ns
                self.rival = second_best_bed(self.editor.line, bed_ns, self.stretch)
        self.changed.emit()

    def take_rival(self) -> None:
        if not len(self.rival.trace):
            raise FirnlineError("No other route is shown. N goes to the next doubtful stretch.")
        self.edit().take_route(BED, self.rival)

    def settle(self, horizon: str, accept: bool) -> None:
        """Accept or erase the marked stretch."""
        if self.stretch is None:
            raise FirnlineError("No stretch is marked. N goes to the next doubtful one.")
        (self.edit().accept if accept else self.edit().erase)(horizon, *self.stretch)
