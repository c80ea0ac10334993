"""Radar lines to SEG-Y."""

from __future__ import annotations

from pathlib import Path

from ..formats.files import whole_or_not
from ..formats.radar import segy_line
from ..geophysics.feedback import steps
from .core.given import (
    LinesLike,
    PathLike,
    as_traverse,
)
from .core.running import workflow


@workflow()
def export_segy(lines: LinesLike, folder: PathLike) -> list[Path]:
    """Write each radar line as a SEG-Y file, for seismic software.

    As is the custom for radar, the sample interval is in picoseconds, so that software will show
    nanoseconds as milliseconds.

    Parameters
    ----------
    lines : Traverse. The lines from `import_radar` or `process_radar`.
    folder : Where to write the files.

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
    lines = as_traverse(lines)
    files = lines.files_in(Path(folder), "sgy")
    for file, line in steps(zip(files, lines)):
        with whole_or_not(file) as part:
            segy_line.write(part, line, lines.crs)
    return files
