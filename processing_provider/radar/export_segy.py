from __future__ import annotations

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
        from ...workflows.export_segy import export_segy

        export_segy(self.INPUT, self.OUTPUT)
