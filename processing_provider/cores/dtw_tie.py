from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Count, MaybeNumber
from ..core.layer_inputs import MaybeTable, TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput, Result


class DtwTie(Algorithm):
    """Puts a log on the depth scale of a reference core, by stretching it until their features
    match.

    It ties a velocity model to a density log, a radar trace to a synthetic one or to conductivity,
    or one core to another. Warping makes any two logs look alike, so heed the p-value and the
    confidence. A tied velocity model converts picks to the core's depths.
    """

    title = "Tie a log to a core"
    keywords = "dtw, cow, warp, tie, core, ecm, dep, density, synchronise"

    INPUT = TableInput(
        "Log",
        "A velocity model, a trace, or a core log. To tie some other column, set the columns to "
        "value=<name>.",
    ).taking("log model profile other")
    REFERENCE = TableInput("Reference log", "Its depths are taken as right.").taking(
        "log model profile other"
    )
    METHOD = Choice(
        "Method",
        "cow does best on real cores. dtw warps sample by sample within the limits. classic_dtw "
        "pins both ends and has no limit on stretch.",
        "cow dtw classic_dtw",
    )
    TIE_POINTS = MaybeTable(
        "Tie points",
        "Depths known to match: depth_m in the log, and tied_depth_m in the reference.",
    )
    MAX_SHIFT = MaybeNumber(
        "Greatest shift (m)",
        "By default 8 m for radar, 12 m for density, and otherwise 20 m more than the "
        "stretch allows.",
        (0.1, 1e4),
    )
    MAX_STRETCH = MaybeNumber(
        "Greatest stretch (%)",
        "By default 15 for radar, 30 for density, and otherwise 100.",
        (2, 200),
    )
    VELOCITY_MODEL = VelocityModels("Only for a trace that has times and no depths.")
    SURROGATES = Count(
        "Surrogates",
        "Shuffled logs that the tie must beat. 39 can show significance at 0.025; more "
        "take longer.",
        39,
        (0, 9999),
        advanced=True,
    )
    OUTPUT = LayerOutput("Tied log", schemas.TIED_LOG)
    REPORT = ReportOutput()
    CORRELATION = Result("Correlation after the tie")
    P_VALUE = Result("Chance that unrelated logs tie as well")

    def execute(self) -> None:
        from ...workflows.dtw_tie import dtw_tie

        found = dtw_tie(
            self.INPUT,
            self.REFERENCE,
            method=self.METHOD,
            tie_points=self.TIE_POINTS,
            max_shift_m=self.MAX_SHIFT,
            max_stretch_percent=self.MAX_STRETCH,
            velocity_model=self.VELOCITY_MODEL,
            surrogates=self.SURROGATES,
        )
        self.OUTPUT.write(found.tied)
        self.CORRELATION = found.correlation
        self.P_VALUE = found.p_value
        self.REPORT.write(found.report)
