"""Radar lines, and the layer that lists them with the files of their radargrams."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ...formats import schemas
from ...formats.columns.quantities import exactly
from ...formats.crs import WGS84, suitable_crs, transform
from ...formats.files import make_folder, safe_name, unique_name
from ...formats.radar import netcdf
from ...formats.radar.any_format import read_radar
from ...formats.shapes import Shapes
from ...geophysics.errors import FirnlineError
from ...geophysics.feedback import warn
from ...geophysics.radar.radargram import Radargram, Traces
from ...geophysics.radar.traces import side_by_side
from ...geophysics.threads import threaded
from .results import Layer, optional

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MAX_VERTICES, _NAMES_SHOWN = 20_000, 8


def _traces_of(make: Callable[[], Sequence[Radargram]], index: int) -> Traces:
    return make()[index].amplitude


def repeatable(make: Callable[[], Sequence[Radargram]]) -> list[Radargram]:
    """The lines that `make` gives. Other processes are sent `make`, not their samples."""
    return [
        replace(line, amplitude=replace(line.amplitude, remake=partial(_traces_of, make, index)))
        for index, line in enumerate(make())
    ]


@dataclass(frozen=True, repr=False, eq=False)
class Traverse:
    """Radar lines, by number or by name, as in `traverse["across3"]`. `crs` is that of their maps.

    Their traces are read and processed only when they are used.
    """

    lines: list[Radargram]
    crs: str

    @classmethod
    def of(cls, lines: Iterable[Radargram], crs: str = "") -> Traverse:
        """The lines get names of their own, and by default a CRS that suits them."""
        taken: set[str] = set()
        named = [replace(line, name=unique_name(line.name, taken)) for line in lines]
        if not named:
            raise FirnlineError("There are no radar lines. Give those of {import_radar}.")
        places = np.hstack([[line.longitude[::16], line.latitude[::16]] for line in named])
        if not np.isfinite(places).any():
            places = np.hstack([[line.longitude, line.latitude] for line in named])
        return cls(named, crs or suitable_crs(*places))

    def __len__(self) -> int:
        return len(self.lines)

    def __iter__(self) -> Iterator[Radargram]:
        return iter(self.lines)

    def __getitem__(self, line: int | str) -> Radargram:
        if isinstance(line, str):
            return {radargram.name: radargram for radargram in self}[line]
        return self.lines[line]

    def __repr__(self) -> str:
        names = ", ".join(line.name for line in self.lines[:_NAMES_SHOWN])
        more = ", …" * (len(self) > _NAMES_SHOWN)
        return f"<Traverse of {len(self)} lines in {self.crs[:20]}: {names}{more}>"

    def layer(self, **more: Any) -> Layer:
        """A row and a line for each."""
        rows = [
            (
                line.name,
                *line.amplitude.shape,
                line.dt_ns,
                line.frequency_mhz,
                line.length_m,
                "; ".join(line.history),
                line.height_datum or None,
                line.recording or None,
            )
            for line in self
        ]
        names = [name for name in schemas.TRAVERSE.fields.split() if name != "radargram"]
        tracks = (np.column_stack([line.longitude, line.latitude])[line.located] for line in self)
        thinned = (
            track[np.linspace(0, len(track) - 1, min(len(track), _MAX_VERTICES)).astype(int)]
            for track in tracks
        )
        shapes = [transform(track, WGS84, self.crs) for track in thinned]
        return Layer.of(
            schemas.TRAVERSE, {**dict(zip(names, zip(*rows))), **more}, shapes, self.crs
        )

    def plot(self, line: int | str = 0) -> Figure:
        """One line's radargram. `plot_section` also draws picks and depths."""
        from ...figures.section import radargram_figure

        return radargram_figure(self[line], {})

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each line."""
        return self.layer().to_pandas().drop(columns="radargram")

    def to_xarray(self, line: int | str = 0) -> Any:
        """One line's amplitudes, as a DataArray on `trace` and `twtt_ns`."""
        radargram = self[line]
        along = ("distance_m", "longitude", "latitude", "elevation_m")
        axes = {
            "twtt_ns": radargram.twtt_ns,
            **{name: ("trace", getattr(radargram, name)) for name in along},
        }
        return optional("xarray").DataArray(
            np.asarray(radargram.amplitude), axes, ("trace", "twtt_ns"), radargram.name
        )

    def files_in(self, folder: Path, file_type: str) -> list[Path]:
        """Make the folder, and name a file of its own in it for each line."""
        make_folder(folder)
        taken: set[str] = set()
        return [folder / f"{safe_name(line.name, taken)}.{file_type}" for line in self]

    def write_radargrams(self, folder: Path) -> list[str]:
        """One netCDF file for each line. It gives their names, and needs GDAL."""
        files = self.files_in(folder, "nc")
        at_once = side_by_side(line.amplitude for line in self)
        list(threaded(lambda job: netcdf.write(*job), zip(files, self), at_once))
        return [file.name for file in files]


def radargram_file(name: str, home: Path | None, other_files: Iterable[Path]) -> Path:
    """Find a radargram relative to its layer's file.

    A selection or a merge of traverses has no file, or one elsewhere. Then the folders of the
    other open layers' files are tried.
    """
    path = (home.parent if home else Path()) / name
    if not path.parent.is_dir() or not (home or path.is_absolute()):
        elsewhere = (file.parent / name for file in other_files)
        path = next((candidate for candidate in elsewhere if candidate.is_file()), path)
    if not path.is_file():
        raise FirnlineError(
            "The radargram {} is missing. Keep its folder beside the survey layer's file, or "
            "import the line again.",
            [path],
        )
    return path


def read_traverse(shapes: Shapes, other_files: Sequence[Path] = ()) -> tuple[Traverse, list[Path]]:
    """The lines of a traverse layer, and their files."""
    table = shapes.table
    if not table.has(exactly("radargram")):
        raise FirnlineError(
            "{} is no radar survey: it has no field 'radargram'. Use the output of {import_radar}.",
            [table.source],
        )
    files = [
        radargram_file(name, shapes.file, other_files) for name in table.text(exactly("radargram"))
    ]
    lines = [repeatable(partial(read_radar, file))[0] for file in files]
    names = [name or line.name for name, line in zip(table.text(exactly("line"), ""), lines)]
    traverse = Traverse.of(
        (replace(line, name=name) for name, line in zip(names, lines)), table.crs
    )
    for name, line in zip(names, traverse):
        if line.name != name:
            warn("Two lines are called {}; the second is now {}.", [name, line.name])
    return traverse, files
