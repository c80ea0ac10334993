from __future__ import annotations

from ...geophysics.constants import CONFIDENT
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Number, Text
from ..core.layer_inputs import TableInput
from ..core.outputs import CsvOutput


class ExportPicks(Algorithm):
    """Writes the bed's thicknesses as a table for GlaThiDa or Bedmap.

    'Import picks' reads both back. GlaThiDa takes whole metres, and Bedmap takes no errors.
    """

    title = "Export picks to an archive"
    keywords = "export, glathida, bedmap, archive, thickness, csv"

    INPUT = TableInput("Picks", "With depths. Only those of the bed are written.").taking("picks")
    FORMAT = Choice("Archive", "Whose columns to write.", "glathida bedmap")
    DATE = Text("Date of the survey", "As 2026-05-10.")
    MIN_CONFIDENCE = Number(
        "Lowest confidence used",
        "Picks with a lower confidence are left out.",
        CONFIDENT,
        (0, 1),
        advanced=True,
    )
    OUTPUT = CsvOutput("Table")

    def execute(self) -> None:
        from ...workflows.export_picks import export_picks

        export_picks(
            self.INPUT,
            self.OUTPUT,
            archive=self.FORMAT,
            date=self.DATE,
            min_confidence=self.MIN_CONFIDENCE,
        )
