"""The edit bar's commands: they ask the user, tell the session, and say what came of it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QFileDialog, QInputDialog

from ...formats.names import horizon_name
from ...geophysics.constants import BED
from ...geophysics.radar.screen import Window
from .controls import EditBar
from .qt import tr
from .session import Session
from .view import RadargramView

_LEAST_MARGIN = 60  # traces that are shown to either side of a doubtful stretch


class Commands:
    def __init__(self, session: Session, view: RadargramView, bar: EditBar) -> None:
        self.session, self.view, self.bar, self.say = session, view, bar, session.said.emit

    def new_horizon(self) -> None:
        self.bar.horizon.setCurrentText(self.session.unused_horizon())
        self.bar.seed.trigger()

    def rename(self) -> None:
        name, title = self.bar.horizon_name, self.session.chosen_picks().name()
        question = tr("New name for {} on all lines. Choose another horizon's to merge them.")
        others = ["", *(other for other in self.session.horizons() if other != name)]
        typed, agreed = QInputDialog.getItem(self.view, title, question.format(name), others)
        if agreed and (new := horizon_name(typed)) not in ("", name):
            self.session.edit().rename(name, new)
            self.bar.horizon.setCurrentText(new)

    def delete(self) -> None:
        name, _ = self.bar.horizon_name, self.session.chosen_picks()
        gone = self.session.edit().delete(name)
        self.bar.horizon.setCurrentText(BED)
        text = tr("{} picks of {} were deleted from all lines. Ctrl+Z brings them back.")
        self.say(text.format(gone, name))

    def save(self) -> None:
        start = str(Path(QgsProject.instance().homePath() or Path.home()) / "picks.gpkg")
        question = self.view, tr("Save the picks."), start, "GeoPackage (*.gpkg)"
        survey = self.session.save(lambda: QFileDialog.getSaveFileName(*question)[0])
        text = tr("{} is saved.").format(self.session.chosen_picks().name())
        if survey:
            text += " " + tr("Its survey was temporary, and is now {}.").format(survey)
        self.say(text)

    def _show_stretch(self, first: int, last: int) -> None:
        margin = max(0.5 * (last - first), _LEAST_MARGIN)
        self.view.show_window(Window(first - margin, last + margin, *self.view.whole[2:]))

    def undo(self) -> None:
        before = self.session.name, self.session.stretch
        self.session.undo(self.bar.horizon_name)
        if self.session.stretch and (self.session.name, self.session.stretch) != before:
            self._show_stretch(*self.session.stretch)
            text = tr("{}, traces {} to {}: undone, and marked again.")
            self.say(text.format(self.session.name, *self.session.stretch))

    def go_to_doubt(self, way: int) -> None:
        if not (found := self.session.mark_doubt(self.bar.horizon_name, way)):
            self.say(tr("No doubtful stretch of {} is left.").format(self.bar.horizon_name))
            return
        self._show_stretch(found.first, found.last)
        text = tr(
            "{}, traces {} to {}: confidence {:.2f}. A accepts, X erases, S and a click retrack, N "
            "goes on."
        )
        text = text.format(self.session.name, found.first, found.last, found.mean_confidence)
        if len(self.session.rival.trace):
            text += " " + tr("O takes the other route, in yellow.")
        self.say(text)

    def take_rival(self) -> None:
        self.session.take_rival()
        self.go_to_doubt(1)

    def settle(self, accept: bool) -> None:
        self.session.settle(self.bar.horizon_name, accept)
        self.go_to_doubt(1)
