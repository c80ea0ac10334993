"""Processing tried on what is in view, the flip between raw and processed, and hyperbolas."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis import core

from ...formats import schemas
from ...formats.columns.velocity_models import velocity_model_fields
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import buffered
from ...geophysics.firn.ice import Ice
from ...geophysics.firn.velocity_model import VelocityModel
from ...geophysics.radar import hyperbola
from ...geophysics.radar.radargram import Radargram
from ...geophysics.radar.recipe import Recipe, process
from ...geophysics.radar.screen import carried
from ...geophysics.radar.section import VerticalAxis
from ..dialogs import show_algorithm
from . import layer_edits
from .controls import ProcessBar, ViewBar
from .pick_layer import new_layer
from .qt import tr
from .session import Session
from .traverse_layer import line_named
from .view import RadargramView

_MOST_SAMPLES = 2**23  # in a preview, so that it comes within a second or two
_MARGIN_SHARE = 0.15  # of the view, to either side: migration gathers from beyond it


class Trials:
    def __init__(
        self, session: Session, view: RadargramView, bar: ProcessBar, shown: ViewBar
    ) -> None:
        self.session, self.view, self.bar, self.shown = session, view, bar, shown
        self._start = 0  # the open line's trace at which the preview begins
        self.preview: Radargram | None = None
        self.fit: hyperbola.Hyperbola | None = None

    def forget(self) -> None:
        self.preview = self.fit = None
        self.bar.keep.setEnabled(False)

    def _display(self, line: Radargram) -> None:
        """The open line or its preview, at the place in view."""
        before, window = self.view.axis, self.view.shown
        axis = VerticalAxis(self.shown.axis.currentData(), line, self.session.model)
        self.session.is_previewed = line is self.preview
        self.view.show_section(axis)
        if before:
            shift = -self._start if self.session.is_previewed else self._start
            self.view.show_window(carried(window, before, axis, shift))
        self.session.changed.emit()

    def show_preview(self) -> None:
        line, settings = self.session.open_radargram(), self.bar.settings
        if self.session.is_previewed:
            self._display(line)
        left, right = self.view.shown[:2]
        reach = min((0.5 + _MARGIN_SHARE) * (right - left), _MOST_SAMPLES / len(line.twtt_ns) / 2)
        middle = (left + right) / 2
        self._start = max(int(middle - reach), 0)
        part = line.part(self._start, int(middle + reach) + 2).in_memory()
        recipe = Recipe(
            time_zero_ns=settings["TIME_ZERO_AT"],
            dewow=settings["DEWOW"],
            bandpass=settings["BANDPASS"],
            low_cut_mhz=settings["LOW_CUT"],
            high_cut_mhz=settings["HIGH_CUT"],
            background=settings["BACKGROUND"],
            gain=settings["GAIN"],
            migration=settings["MIGRATION"],
        )
        has_model = self.shown.model.layer is not None or self.shown.velocity_m_us
        with buffered() as said:
            self.preview = process(
                part, recipe, self.session.model if has_model else None
            ).in_memory()
        self._display(self.preview)
        self.session.said.emit(
            " ".join([tr("A preview. F flips to the line itself."), *said.warnings, *said.notes])
        )

    def refresh(self) -> None:
        if self.session.is_previewed:
            self.show_preview()

    def flip(self) -> None:
        """Between the line and its preview; or else to the same line in another traverse."""
        line, choice = self.session.open_radargram(), self.shown.traverse
        if self.preview is not None:
            self._display(line if self.session.is_previewed else self.preview)
            return
        for step in range(1, choice.count()):
            layer = core.QgsProject.instance().mapLayer(
                choice.itemData((choice.currentIndex() + step) % choice.count())
            )
            with suppress(FirnlineError):
                if layer is not None and line_named(layer, line.name):
                    choice.choose(layer)
                    return
        self.show_preview()

    def set_time_zero(self, place: np.ndarray | None) -> None:
        """None leaves it to the direct wave."""
        if self.session.open_radargram().had("time_zero"):
            raise FirnlineError(
                "This line has its time zero. Choose the survey as it was imported."
            )
        self.bar.zero_ns = None
        if place is not None and self.view.axis is not None:
            twtt_ns = float(self.view.axis.to_twtt(place[:1], place[1:])[0])
            self.bar.zero_ns = round(twtt_ns + self.view.axis.line.zero_ns, 2)
        self.refresh()
        self.session.changed.emit()

    def curves(self) -> list[np.ndarray]:
        """Rows of trace and time of the time zero and the hyperbola, on the line in view."""
        if self.view.axis is None:
            return []
        line, found = self.view.axis.line, []
        trace = np.arange(len(line.amplitude))
        if self.bar.zero_ns is not None and not line.had("time_zero"):
            found.append(np.array([[0, self.bar.zero_ns], [trace[-1], self.bar.zero_ns]]))
        if self.fit and line.had("time_zero") and not line.had("migration"):
            near = np.abs(line.distance_m - self.fit.apex_m) <= self.fit.reach_m
            found.append(np.column_stack([trace[near], self.fit.twtt_ns(line.distance_m[near])]))
        return found

    def fit_hyperbola(self, path: np.ndarray) -> None:
        if self.view.axis is None:
            return
        line, (trace, twtt_ns) = self.view.axis.line, self.view.on_line(path[[0, -1]])
        self.fit = fit = hyperbola.fitted(line, hyperbola.through(line, *zip(trace, twtt_ns)))
        self.bar.keep.setEnabled(True)
        self.session.changed.emit()
        text = tr(
            "{:.1f} ± {:.1f} m/µs down to {:.1f} m. A pipe or crevasse crossed at a slant gives "
            "too high a velocity."
        )
        self.session.said.emit(text.format(fit.velocity_m_us, fit.velocity_sd_m_us, fit.depth_m))

    def keep_velocity(self) -> None:
        if self.fit is None:
            return
        site = f"{self.session.open_radargram().name}, {self.fit.apex_m:.0f} m"
        model = VelocityModel.uniform(
            Ice(self.fit.velocity_m_us, self.fit.velocity_sd_m_us), self.fit.depth_m
        )
        layer = new_layer(
            schemas.VELOCITY_MODEL,
            tr("Velocity at {}").format(site),
            core.QgsCoordinateReferenceSystem("EPSG:4326"),
        )
        line = self.session.open_radargram()
        at = np.nanargmin(np.abs(line.distance_m - self.fit.apex_m))
        with layer_edits.one_step(layer, site):
            points = np.tile([line.longitude[at], line.latitude[at]], (2, 1))
            layer_edits.add_rows(
                layer, velocity_model_fields(model.at_site(site, *points[0])), points
            )
        layer_edits.save(layer)
        self.shown.model.choose(core.QgsProject.instance().addMapLayer(layer))

    def run_on_all(self) -> None:
        layers = {"INPUT": self.shown.traverse.layer, "VELOCITY_MODEL": self.shown.model.layer}
        given = {name: layer.id() for name, layer in layers.items() if layer is not None}
        given |= {"ICE_VELOCITY": self.shown.velocity_m_us} if self.shown.velocity_m_us else {}
        self.dialog = show_algorithm("firnline:processradar", {**self.bar.settings, **given})
