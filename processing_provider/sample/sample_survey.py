from __future__ import annotations

from ..core.algorithm import Algorithm
from ..core.inputs import Count
from ..core.outputs import FolderOutput


class SampleSurvey(Algorithm):
    """Writes a simulated survey of an invented glacier, to learn and to test Firnline with.

    The files are in instrument formats, with GPS, noise and clutter. The truth is beside them,
    and README.txt in the folder says what is what.
    """

    title = "Make the sample survey"
    keywords = "sample, demo, example, simulate, synthetic, tutorial"

    SEED = Count(
        "Random seed", "Changes the noise, not the glacier.", 1, (0, 2**31 - 1), advanced=True
    )
    OUTPUT = FolderOutput("Survey folder")

    def execute(self) -> None:
        from ...workflows.sample_survey import sample_survey

        sample_survey(self.OUTPUT, seed=self.SEED)
