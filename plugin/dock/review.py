"""Go through a survey's doubtful stretches, line by line."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from ...geophysics.constants import BED
from ...geophysics.errors import FirnlineError
from ...geophysics.radar.screen import Window
from ...geophysics.tracking.review import Stretch
from .pick_layer import LinePicks
from .qt import tr
from .traverse_layer import line_named

if TYPE_CHECKING:
    from .dock import RadargramDock

_LEAST_MARGIN = 60  # traces that are shown to either side


class Review:
    """`stretch` is the first and last trace of the one that is marked on the open line."""

    def __init__(self, dock: RadargramDock) -> None:
        self.dock = dock
        self.stretch: tuple[int, int] | None = None

    def _stretches(self, name: str) -> list[Stretch]:
        dock, horizon = self.dock, self.dock.edit_bar.horizon_name
        with suppress(FirnlineError):  # that line's trouble is told when it is opened
            if dock.editor and name == dock.editor.line.name:
                picks = dock.editor.picks
            else:
                picks = LinePicks.read(
                    dock.edit_bar.picks.layer,
                    line_named(dock.show_bar.traverse.layer, name),
                    horizon,
                )
            if not picks.foreign:
                return picks.horizon(horizon).doubtful(picks.line, horizon == BED)
        return []

    def _ahead(self, way: int) -> Iterator[tuple[str, Stretch]]:
        """Once round the survey, from the marked stretch."""
        names, here = self.dock.line_names, self.dock.show_bar.line.currentIndex()
        own = self._stretches(names[here])[::way]
        passed = [
            s
            for s in own
            if self.stretch
            and (s.first <= self.stretch[1] if way > 0 else s.last >= self.stretch[0])
        ]
        yield from ((names[here], stretch) for stretch in own[len(passed) :])
        for step in range(1, len(names)):
            name = names[(here + way * step) % len(names)]
            yield from ((name, stretch) for stretch in self._stretches(name)[::way])
        yield from ((names[here], stretch) for stretch in passed)

    def go(self, way: int) -> None:
        """To the next stretch, or with −1 to the one before."""
        dock = self.dock
        if dock.edit_bar.picks.layer is None or not dock.line_names:
            raise FirnlineError(tr("Choose a survey and its picks first."))
        name, found = next(self._ahead(way), ("", None))
        if found is None:
            self.stretch = None
            dock.show_marks()
            dock.say(tr("No doubtful stretch of {} is left.").format(dock.edit_bar.horizon_name))
            return
        if dock.line is None or name != dock.line.name or dock.trials.is_shown:
            dock.open_line(name)
        self.stretch, view = (found.first, found.last), dock.view
        margin = max(0.5 * (found.last - found.first), _LEAST_MARGIN)
        view.show_window(Window(found.first - margin, found.last + margin, *view.whole[2:]))
        dock.show_marks()
        text = tr(
            "{}, traces {} to {}: confidence {:.2f}. A accepts, X erases, S and a click retrack, N "
            "goes on."
        )
        dock.say(text.format(name, found.first, found.last, np.round(found.mean_confidence, 2)))

    def settle(self, accept: bool) -> None:
        """Accept or erase the marked stretch, and go on."""
        if self.stretch is None:
            raise FirnlineError(tr("No stretch is marked. N goes to the next doubtful one."))
        editor = self.dock.editing()
        (editor.accept if accept else editor.erase)(self.dock.edit_bar.horizon_name, *self.stretch)
        self.go(1)
