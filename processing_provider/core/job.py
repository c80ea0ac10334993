"""One run of an algorithm: its values, its log, and the rule that outputs come whole or
not at all.
"""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ...formats.files import remedy_for
from ...geophysics.errors import Cancelled, FirnlineError
from ...geophysics.feedback import Listener, Transcript, checkpoint, listening
from .compat import python_value, tr
from .staging import Staging


def layer_file(layer: QgsMapLayer | None) -> Path | None:
    """The file that a layer comes from, if it does."""
    if layer is None:
        return None
    path = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    )
    return existing_file(path)


def existing_file(text: Any) -> Path | None:
    """The file that a parameter's text names, less any "|layername=…"."""
    if not isinstance(text, (str, Path)):
        return None
    try:
        return next(
            (p for p in (Path(text), Path(str(text).partition("|")[0])) if p.is_file()), None
        )
    except OSError:  # too long to be a name
        return None


class Job(Listener):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None = None,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.said = Transcript(self)
        self.declared: Mapping[str, Any] = algorithm.declared
        self.results: dict[str, Any] = {}
        self.described: dict[str, str] = {}
        self.staging = Staging()
        # To be done when the science has succeeded, before the files move into place.
        self.finishing: list[Callable[[], None]] = []

    def given(self, name: str) -> Any:
        """A parameter's value out of QGIS's wrappers: a layer, text, a number, a list or None."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if type(value).__name__ == "QVariant" and python_value(value) is None else value

    def is_given(self, name: str) -> bool:
        return self.given(name) not in (None, "")

    def get(self, kind: str, name: str, *more: Any) -> Any:
        """QGIS's `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(
            self.parameters, name, self.context, *more
        )

    def settings(self) -> dict[str, str]:
        """Each input and setting that is not empty, under its label, which has its unit."""

        def text(value: Any) -> str:
            layer = self.context.getMapLayer(value) if isinstance(value, str) else value
            if isinstance(layer, QgsMapLayer):
                return str(layer_file(layer) or layer.name())
            return str(value.authid() if hasattr(value, "authid") else value)

        found = {}
        for definition in self.algorithm.parameterDefinitions():
            given = self.given(definition.name())
            value = definition.defaultValue() if given is None else given
            parts = value if isinstance(value, (list, tuple)) else [value]
            texts = [text(part) for part in parts if python_value(part) not in (None, "")]
            if texts and not definition.isDestination():
                found[f"{definition.description()} [{definition.name()}]"] = ", ".join(texts)
        return found

    def note(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def progress(self, fraction: float) -> None:
        if 100 * fraction > self.feedback.progress():
            self.feedback.setProgress(100 * fraction)

    def cancelled(self) -> bool:
        return bool(self.feedback.isCanceled())

    def run(self, execute: Callable[[], None]) -> dict[str, Any]:
        try:
            with explaining():
                import numpy as np

                with listening(self.said), np.errstate(all="ignore"):
                    execute()
                    for finish in self.finishing:
                        finish()
                    checkpoint()
                self.staging.commit()
        finally:
            self.staging.discard()
        self.progress(1.0)
        return self.results


@contextmanager
def explaining() -> Iterator[None]:
    """Turn any error into a message for the user."""
    try:
        yield
    except Exception as error:
        message = explained(error)
        # The frames hold files open, which Windows would then not let go.
        traceback.clear_frames(error.__traceback__)
        raise QgsProcessingException(message) from None


def explained(error: Exception) -> str:
    if isinstance(error, (FirnlineError, QgsProcessingException)):
        return str(error)
    if isinstance(error, Cancelled):
        return tr("Cancelled. Nothing was written.")
    if isinstance(error, OSError):
        return f"{error.filename or tr('A file')}: {error.strerror or error}. {remedy_for(error)}"
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Work on fewer lines, or a coarser grid, at a time.")
    if isinstance(error, ImportError):
        return tr(
            "Firnline needs numpy, scipy, matplotlib and GDAL, and this QGIS cannot load one "
            "({}). Install it for QGIS's Python (on Windows, with the OSGeo4W setup), or "
            "reinstall QGIS."
        ).format(error)
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename.startswith(str(Path(__file__).parents[2]))
    ]
    place = f" at {Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    return (
        f"Firnline has a fault of its own{place} ({type(error).__name__}: {error}). Please report "
        "it with this input."
    )
