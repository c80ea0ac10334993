from __future__ import annotations

from ...geophysics.feedback import note, stage, warn
from ..core import schemas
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
    )
    REFERENCE = TableInput("Reference log", "Its depths are taken as right.")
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
        "By default 15 for radar, 30 for density, and otherwise 50.",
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
        import numpy as np

        from ...figures.cores import tie_figure
        from ...formats.tables.contents import velocity_models_from
        from ...formats.tables.core_logs import paired_logs, pairing_of
        from ...geophysics.errors import FirnlineError
        from ...geophysics.ties.preparation import DESCRIPTIONS
        from ...geophysics.ties.tie import LEVEL, tie

        log, reference = paired_logs(
            self.INPUT, self.REFERENCE, next(iter(self.VELOCITY_MODEL), None)
        )
        if log.kind == "velocity" and len(velocity_models_from(self.INPUT)) > 1:
            raise FirnlineError(
                f"{self.INPUT.source} has several sites. Select the one at the core."
            )
        pairing = pairing_of(
            log,
            reference,
            self.MAX_STRETCH and self.MAX_STRETCH / 100,
            self.MAX_SHIFT,
            self.TIE_POINTS,
        )
        for table, own, how in zip(
            (self.INPUT, self.REFERENCE), (log, reference), pairing.preparations
        ):
            note(f"{table.source}: '{own.label}' is compared by {DESCRIPTIONS[how]}.")
        with stage(0, 0.9):
            result = tie(pairing, self.METHOD, self.SURROGATES)
        if result.p_value > LEVEL:
            warn(
                f"The tie is no better than chance (p = {result.p_value:.2f}): unrelated logs "
                "match as well. Do not use it without tie points that you trust."
            )

        depth_m, more = log.depth_m, {}
        tied_m = depth_m + result.shift_m(depth_m)
        if log.kind == "velocity":
            model = velocity_models_from(self.INPUT, tied=False)[0]
            tied = model.warped(model.depth_m + result.shift_m(model.depth_m))
            tied_m, more = (
                np.interp(depth_m, model.depth_m, tied.depth_m),
                {"tied_velocity_m_us": np.interp(depth_m, model.depth_m, tied.velocity_m_us)},
            )
        confidence = np.interp(depth_m, result.first.depth_m, result.confidence, 0, 0)
        added = {
            "depth_m": depth_m,
            "tied_depth_m": tied_m,
            "shift_m": tied_m - depth_m,
            "confidence": confidence,
        }
        self.OUTPUT.write(
            {**self.INPUT.fields(), **added, **more}, self.INPUT.points, self.INPUT.crs
        )
        self.CORRELATION, self.P_VALUE = result.correlation, result.p_value

        self.REPORT.numbers(
            "Result",
            {
                "Correlation": result.correlation,
                f"p-value against surrogates (significant at {LEVEL:g} or less)": result.p_value,
                "Shifts": f"{np.nanmin(tied_m - depth_m):+.2f} to "
                f"{np.nanmax(tied_m - depth_m):+.2f} m",
                "Compared every": f"{result.first.step_m:.2f} m, in segments of "
                f"{result.segment_m:.1f} m",
            },
        )
        self.REPORT.figure(
            "Both prepared series before and after the tie, the shifts, and the confidence.",
            tie_figure,
            result,
        )
        self.REPORT.assume(
            "Surrogates have the log's values and spectrum in another order, and are warped in "
            "the same way.",
            "Confidence is near 1 where the logs agree better than surrogates ever do. Between "
            "such places the tie is interpolation.",
        )
