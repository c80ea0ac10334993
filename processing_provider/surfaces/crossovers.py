from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import MaybeNumber
from ..core.layer_inputs import TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class Crossovers(Algorithm):
    """Compares each horizon wherever lines cross, and levels the lines.

    The misfits are the best check on a survey's errors. Levelling shifts each line by a constant,
    which suits a wrong time zero. Look at a line that stands out before you level it: it may
    follow the wrong echo. Picks with a confidence below 0.5 are shifted, but not compared.
    """

    title = "Crossovers and levelling"
    keywords = "crossover, misfit, level, adjust, quality, mistie"

    INPUT = TableInput(
        "Picks", "Compared in depth if they have depths, and otherwise in time or elevation."
    ).taking("picks")
    MAX_GAP = MaybeNumber(
        "Longest gap (m)",
        "Picks further apart are not joined. By default twelve usual spacings.",
        (1e-3, 1e6),
        advanced=True,
    )
    OUTPUT = LayerOutput("Crossovers", schemas.CROSSOVERS)
    ADJUSTED = LayerOutput("Levelled picks", schemas.LEVELLED_PICKS, optional=True)
    REPORT = ReportOutput()
    RMS = Result("RMS misfit")
    RMS_LEVELLED = Result("RMS misfit after levelling")

    def execute(self) -> None:
        from ...workflows.crossovers import crossovers

        found = crossovers(self.INPUT, max_gap_m=self.MAX_GAP)
        self.OUTPUT.write(found.crossings)
        self.ADJUSTED.write(found.levelled)
        self.RMS = found.rms
        self.RMS_LEVELLED = found.rms_levelled
        self.REPORT.write(found.report)
