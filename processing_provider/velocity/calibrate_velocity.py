from __future__ import annotations

from ...workflows.core import schemas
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
    ).taking("picks")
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
        from ...workflows.calibrate_velocity import calibrate_velocity

        found = calibrate_velocity(self.INPUT, velocity_model=self.VELOCITY_MODEL)
        self.OUTPUT.write(found.model)
        self.ICE_VELOCITY = found.ice_velocity_m_us
        self.ICE_VELOCITY_SD = found.ice_velocity_sd_m_us
        self.OFFSET = found.offset_m
        self.OFFSET_SD = found.offset_sd_m
        self.REPORT.write(found.report)
