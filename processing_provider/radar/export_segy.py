from __future__ import annotations

from ...geophysics.feedback import steps
from ..core.algorithm import Algorithm
from ..core.layer_inputs import TraverseInput
from ..core.outputs import FolderOutput


class ExportSegy(Algorithm):
    """Writes each radar line as a SEG-Y file, for seismic software.

    As is the custom for radar, the sample interval is in picoseconds, so that software will show
    nanoseconds as milliseconds.
    """

    title = "Export radar lines to SEG-Y"
    keywords = "radar, export, seg-y, segy"

    INPUT = TraverseInput()
    OUTPUT = FolderOutput("SEG-Y files")

    def execute(self) -> None:
        from ...formats.files import safe_name
        from ...formats.radar import segy_line

        taken: set[str] = set()
        for line in steps(self.INPUT.lines):
            segy_line.write(
                self.OUTPUT / f"{safe_name(line.name, taken)}.sgy", line, self.INPUT.crs
            )
