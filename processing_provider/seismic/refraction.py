from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import trigger_delay
from ..core.inputs import MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, TableInput
from ..core.outputs import LayerOutput, ReportOutput, Result


class Refraction(Algorithm):
    """Finds the velocity and density of firn against depth, and the bed, from seismic first breaks.

    The bed needs offsets of over four times its depth. Its dip and true velocity need shots from
    both ends, or a spread of shots into a spread of geophones.
    """

    title = "Seismic refraction"
    keywords = "seismic, refraction, firn, herglotz, wiechert, head wave, bedrock, kohnen"

    INPUT = TableInput(
        "First breaks",
        "Arrivals along one line, or a table of offset_m and direct_ms. For reversed shots, give "
        "points, or the places along the line as shot_m and geophone_m.",
    ).taking("arrivals")
    SHOTS = MaybeTable(
        "Shots", "Their positions. Without them, each shot is placed by its offsets."
    ).taking("shots")
    SHOT_DEPTH = Number(
        "Shot depth (m)",
        "Of the charge below the surface, for shots that do not give their own.",
        0,
        (0, 200),
    )
    TRIGGER_DELAY = trigger_delay()
    KNOWN_BED_VELOCITY = MaybeNumber(
        "Known velocity of the bed (m/s)",
        "With it, a line shot one way only gives the dip.",
        (500, 8000),
        advanced=True,
    )
    HIDDEN_VELOCITY = Number(
        "Velocity of a hidden layer (m/s)",
        "Of frozen sediment that could lie on the rock and give no first break.",
        4800,
        (500, 8000),
        advanced=True,
    )
    OUTPUT = LayerOutput("Firn profile", schemas.FIRN_PROFILE)
    REPORT = ReportOutput()
    BED_DEPTH = Result("Depth of the bed under the middle of the line (m)")
    BED_DEPTH_SD = Result("Error of the bed's depth (m)")
    BED_DIP = Result("Dip of the bed along the line (°)")
    BED_DIP_SD = Result("Error of the bed's dip (°)")
    BED_VELOCITY = Result("Velocity of the bed (m/s)")
    BED_VELOCITY_SD = Result("Error of the bed's velocity (m/s)")

    def execute(self) -> None:
        from ...workflows.refraction import refraction

        found = refraction(
            self.INPUT,
            shots=self.SHOTS,
            known_bed_velocity_m_s=self.KNOWN_BED_VELOCITY,
            hidden_velocity_m_s=self.HIDDEN_VELOCITY,
            shot_depth_m=self.SHOT_DEPTH,
            trigger_delay_ms=self.TRIGGER_DELAY,
        )
        self.OUTPUT.write(found.profile)
        self.BED_DEPTH = found.bed_depth_m
        self.BED_DEPTH_SD = found.bed_depth_sd_m
        self.BED_DIP = found.bed_dip_deg
        self.BED_DIP_SD = found.bed_dip_sd_deg
        self.BED_VELOCITY = found.bed_velocity_m_s
        self.BED_VELOCITY_SD = found.bed_velocity_sd_m_s
        self.REPORT.write(found.report)
