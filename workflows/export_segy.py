"""Radar lines to SEG-Y."""

from __future__ import annotations

from pathlib import Path

from ..formats.files import whole_or_not
from ..geophysics.feedback import steps
from . import core
from .core.declaration import workflow
from .core.inputs import Survey
from .core.outputs import FolderOutput


@workflow(
    "Export radar lines to SEG-Y",
    group="radar",
    keywords="radar, export, seg-y, segy",
    INPUT=Survey(),
    OUTPUT=FolderOutput("folder", "SEG-Y files"),
)
def export_segy(lines: core.LinesLike, folder: core.PathLike) -> list[Path]:
    """Writes each radar line as a SEG-Y file, for seismic software.

    As is the custom for radar, the sample interval is in picoseconds, so that software will show
    nanoseconds as milliseconds. From 32.768 ns on it does not fit, and is in nanoseconds.

    Returns
    -------
    A file for each line.

    Examples
    --------
    >>> lines = firnline.import_radar("survey/radar/across3.DT1")
    >>> [file.name for file in firnline.export_segy(lines, "segy")]
    ['across3.sgy']

    Sources
    -------
    The SEG-Y standard of the Society of Exploration Geophysicists.
    """
    from ..formats.radar import segy_line

    lines = core.as_traverse(lines)
    files = lines.files_in(Path(folder), "sgy")
    for file, line in steps(zip(files, lines)):
        with whole_or_not(file) as part:
            segy_line.write(part, line, lines.crs)
    return files
