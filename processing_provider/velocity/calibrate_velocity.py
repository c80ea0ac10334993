from __future__ import annotations

from ...geophysics.errors import FirnlineError, concerning
from ...geophysics.feedback import warn
from ..core import schemas
from ..core.algorithm import Algorithm
from ..core.layer_inputs import TableInput, VelocityModels
from ..core.outputs import LayerOutput, ReportOutput, Result


class CalibrateVelocity(Algorithm):
    """Refines the ice velocity from radar layers whose depths are known in a core.

    The right velocity is the one at which all layers share one offset between radar and core.
    The offset is radar depth less core depth. It is a difference of datum, such as the snow that
    fell between the two, and is not put into the model.
    """

    title = "Calibrate velocity on a core"
    keywords = "velocity, core, calibrate, offset, layer, volcanic"

    INPUT = TableInput(
        "Layers",
        "A row a layer, with its twtt_ns and its depth_m in the core; optionally their errors, "
        "and a horizon name.",
    )
    VELOCITY_MODEL = VelocityModels(
        "Gives the firn correction. Without it, the offset includes that."
    )
    OUTPUT = LayerOutput("Calibrated velocity model", schemas.VELOCITY_MODEL)
    REPORT = ReportOutput()
    ICE_VELOCITY = Result("Velocity in ice (m/µs)")
    ICE_VELOCITY_SD = Result("Error of the velocity in ice (m/µs)")
    OFFSET = Result("Radar depth less core depth (m)")
    OFFSET_SD = Result("Error of the offset (m)")

    def execute(self) -> None:
        import numpy as np

        from ...figures.cdp import calibration_figure
        from ...formats.crs import suitable_crs
        from ...formats.tables import quantities as q
        from ...geophysics.firn.calibration import calibrate
        from ...geophysics.firn.ice import Ice
        from ...geophysics.firn.velocity_model import VelocityModel
        from ..core.report import with_error

        if len(self.VELOCITY_MODEL) > 1:
            raise FirnlineError("VELOCITY_MODEL has several sites. Select the one at the core.")
        if not self.VELOCITY_MODEL:
            warn(
                "With no velocity model there is no firn correction: it is in the offset, and not "
                "in the output."
            )
        model = self.VELOCITY_MODEL[0] if self.VELOCITY_MODEL else VelocityModel.uniform(Ice())
        layers = self.INPUT.take(
            np.isfinite(self.INPUT.numbers(q.TWTT) + self.INPUT.numbers(q.DEPTH))
        )
        depth_m = layers.numbers(q.DEPTH)
        twtt_sd_ns, depth_sd_m = (
            layers.numbers(q.exactly(name), 0.0) for name in ("twtt_sd_ns", "depth_sd_m")
        )
        with concerning(layers.source):
            result = calibrate(
                layers.numbers(q.TWTT),
                depth_m,
                np.hypot(depth_sd_m, twtt_sd_ns * model.velocity_m_us[-1] / 2000),
                model,
            )

        names, miss_m = layers.text(q.NAME, ""), result.radar_depth_m - depth_m - result.offset_m
        for row in np.flatnonzero(result.misfit):
            warn(
                f"The layer {names[row] or row + 1} at {depth_m[row]:g} m does not fit: it is "
                f"{miss_m[row]:+.1f} m off the others, and was left out."
            )
        if len(depth_m) == 2:
            warn(
                "Two layers leave nothing to check the fit by. Unless errors were given, each was "
                "taken as good to 1 m."
            )
        self.OUTPUT.write_velocity_model(
            result.model, suitable_crs(np.array([model.longitude]), np.array([model.latitude]))
        )
        self.ICE_VELOCITY, self.ICE_VELOCITY_SD = (
            result.ice.velocity_m_us,
            result.ice.velocity_sd_m_us,
        )
        self.OFFSET, self.OFFSET_SD = result.offset_m, result.offset_sd_m

        self.REPORT.numbers(
            "Result",
            {
                "Velocity in ice": with_error(self.ICE_VELOCITY, self.ICE_VELOCITY_SD, "m/µs"),
                "Offset": with_error(self.OFFSET, self.OFFSET_SD, "m"),
            },
        )
        self.REPORT.figure(
            "Each layer's offset against the ice velocity, as in Fig. 3 of Hempel et al. 2000.",
            calibration_figure,
            result,
        )
        self.REPORT.table(
            "Layers",
            ("Name", "Core depth (m)", "Radar depth (m)", "Misfit (m)", ""),
            zip(
                names,
                depth_m,
                result.radar_depth_m,
                miss_m,
                np.where(result.misfit, "does not fit", ""),
            ),
        )
        self.REPORT.assume(
            "Times are vertical two-way times.",
            "Any error of the firn correction is part of the offset.",
        )
