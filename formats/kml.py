"""The timed points of KML and KMZ files, whose times GDAL drops."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

import numpy as np

from ..geophysics.errors import FirnlineError
from .cells.numbers import to_numbers
from .columns.table import Table
from .crs import WGS84
from .files import MAX_TEXT_BYTES, read_lines

KML_FILES = (".kml", ".kmz")


def _text(path: Path) -> str:
    if path.suffix.lower() == ".kml":
        return " ".join(read_lines(path))
    try:
        with zipfile.ZipFile(path) as archive:
            name = next(member for member in archive.namelist() if member.lower().endswith(".kml"))
            with archive.open(name) as file:
                return file.read(MAX_TEXT_BYTES).decode("utf-8", "replace")
    except (zipfile.BadZipFile, StopIteration):
        raise FirnlineError("is no KMZ with a KML in it. Save it again.") from None


def _contents(tag: str, text: str) -> list[str]:
    return re.findall(rf"<(?:\w+:)?{tag}>([^<]*)<", text)


def timed_points(path: Path) -> Table | None:
    """Those of its tracks, or else its points with a time stamp. None if it has neither."""
    tracks: list[tuple[str, str]] = []
    stamped: list[tuple[str, str]] = []
    for placemark in re.split(r"<(?:\w+:)?Placemark\b", _text(path))[1:]:
        times, places = _contents("when", placemark), _contents("coord", placemark)
        if places and len(times) < len(places):
            raise FirnlineError("has a track with fewer times than positions. Save it again.")
        tracks += zip(times[-len(places) :], places)
        if re.search(r"<(\w+:)?Point\b", placemark):
            stamped += zip(times[:1], _contents("coordinates", placemark))
    if not (tracks or stamped) or (not tracks and "Data" in _text(path)):
        return None  # GDAL reads the fields of points that have any
    times, places = map(list, zip(*(tracks or stamped)))
    cells = [[*re.split(r"[,\s]+", place.strip()), "", ""][:3] for place in places]
    points = np.column_stack([to_numbers(axis, ".") for axis in zip(*cells)])
    return Table.of_columns(path.name, {"time": np.array(times, object)}, points=points, crs=WGS84)
