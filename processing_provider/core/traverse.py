"""The traverse layer: a feature for each radar line, which names its radargram's file."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsMapLayer, QgsProcessingUtils

from ...formats.crs import WGS84, suitable_crs, transform
from ...formats.files import safe_name, unique_name
from ...formats.radar import netcdf
from ...formats.radar.any_format import read_radar
from ...formats.tables.quantities import exactly
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import note, warn
from ...geophysics.radar.radargram import Radargram
from .features import Shapes
from .job import Job, layer_file
from .layer_writer import LayerWriter

_MAX_VERTICES = 20_000


@dataclass(frozen=True)
class Traverse:
    lines: list[Radargram]
    crs: str


def radargram_file(name: str, home: Path | None, other_layers: Iterable[QgsMapLayer]) -> Path:
    """Find a radargram relative to its layer's file.

    A selection or a merge of traverses has no file, or one elsewhere. Then the folders of the
    other open layers are tried.
    """
    path = (home.parent if home else Path()) / name
    if not path.parent.is_dir() or not (home or path.is_absolute()):
        elsewhere = (file.parent / name for file in map(layer_file, other_layers) if file)
        path = next((candidate for candidate in elsewhere if candidate.is_file()), path)
    if not path.is_file():
        raise FirnlineError(
            f"The radargram {path} is missing. Keep its folder beside the traverse layer's file, "
            "or import the line again."
        )
    return path


def read_traverse(job: Job, shapes: Shapes) -> Traverse:
    table, context = shapes.table, job.context
    if not table.has(exactly("radargram")):
        raise FirnlineError(
            f"{table.source} is no traverse: it has no field 'radargram'. Use the output of "
            "'Import radar files'."
        )
    stores = filter(None, (context.temporaryLayerStore(), context.project()))
    layers = [layer for store in stores for layer in store.mapLayers().values()]
    lines: list[Radargram] = []
    taken: set[str] = set()
    for name, file in zip(table.text(exactly("line"), ""), table.text(exactly("radargram"))):
        path = radargram_file(file, shapes.file, layers)
        job.staging.protect(path)
        line = read_radar(path)[0]
        lines.append(replace(line, name=unique_name(name or line.name, taken)))
        if name and lines[-1].name != name:
            warn(f"Two lines are called {name}; the second is now {lines[-1].name}.")
    places = (
        np.concatenate([getattr(line, axis) for line in lines])
        for axis in ("longitude", "latitude")
    )
    return Traverse(lines, table.crs or suitable_crs(*places))


class TraverseWriter:
    """Saves each radargram as it comes, and the layer at the end."""

    def __init__(self, layer: LayerWriter) -> None:
        self.layer = layer
        if layer.file:
            self.prefix = Path(f"{layer.stem}_radargrams")
            self.folder = layer.job.staging.place_for(layer.file.parent / self.prefix)
        else:
            self.prefix = Path(QgsProcessingUtils.generateTempFilename("radargrams"))
            self.folder = layer.job.staging.place_for(self.prefix)
            note(
                "The radargrams are temporary, like the layer. To keep them, save the output "
                "to a file."
            )
        self.rows: list[dict[str, Any]] = []
        self.tracks: list[np.ndarray] = []
        self._files: set[str] = set()

    def add(self, line: Radargram) -> None:
        name = safe_name(line.name, self._files) + ".nc"
        self.folder.mkdir(exist_ok=True)
        try:
            netcdf.write(self.folder / name, line)
        except FirnlineError:
            (self.folder / name).unlink(missing_ok=True)
            raise
        track = np.column_stack([line.longitude, line.latitude])[line.located]
        self.tracks.append(
            track[np.linspace(0, len(track) - 1, min(len(track), _MAX_VERTICES)).astype(int)]
        )
        self.rows.append(
            {
                "line": line.name,
                "radargram": (self.prefix / name).as_posix(),
                "n_traces": len(line.amplitude),
                "n_samples": len(line.twtt_ns),
                "dt_ns": line.dt_ns,
                "frequency_mhz": line.frequency_mhz,
                "length_m": line.length_m,
                "history": "; ".join(line.history),
            }
        )

    def finish(self, crs: str) -> None:
        crs = crs or suitable_crs(*np.concatenate(self.tracks).T)
        columns = {field: [row[field] for row in self.rows] for field in self.rows[0]}
        self.layer.write(columns, [transform(track, WGS84, crs) for track in self.tracks], crs)
