from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.ice_inputs import trigger_delay
from ..core.inputs import Crs, Files, MaybeNumber, Number, Switch
from ..core.layer_inputs import MaybeTable
from ..core.outputs import FolderOutput, LayerOutput, ReportOutput


class PickArrivals(Algorithm):
    """Picks the first break and the bed reflection on seismic shot records.

    It reads SEG-2, SEG-Y and Seismic Unix. Both times are onsets, on the record's clock. The echo
    is found by stacking across the spread; a window or a rough depth helps with a faint one. Look
    at the plots before you trust them.
    """

    title = "Pick seismic arrivals"
    keywords = "seismic, shot, first break, reflection, seg-2, seg-y, pick"

    INPUT = Files(
        "Shot files or folders",
        "SEG-2 (.sg2, .seg2, .dat), SEG-Y or Seismic Unix (.su). A shot is named after its file, "
        "or its record number.",
    )
    GEOPHONE_POSITIONS = MaybeTable(
        "Geophone positions",
        "Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' "
        "if the spread moved.",
    ).taking("arrivals")
    SHOT_POSITIONS = MaybeTable(
        "Shot positions",
        "Used instead of the headers'. Points on the surface with a field 'shot', and optionally "
        "shot_depth_m.",
    ).taking("shots")
    CRS = Crs(
        "Coordinate reference system",
        "Of the coordinates in the headers. Without one they are a local grid in metres.",
    )
    REFLECTION = Switch("Pick the bed reflection", "Switch it off for a refraction line.", True)
    WINDOW_FROM = MaybeNumber(
        "Echo after (ms)", "Look for the reflection from this time.", (0, 1e5)
    )
    WINDOW_TO = MaybeNumber(
        "Echo before (ms)", "Look for the reflection up to this time.", (0, 1e5)
    )
    ROUGH_DEPTH = MaybeNumber(
        "Rough depth of the bed (m)", "Look for the reflection within 15 % of this.", (1, 5000)
    )
    STACK = Switch(
        "Stack repeated shots", "Those with the same positions and records that look alike.", True
    )
    TRIGGER_DELAY = trigger_delay()
    VELOCITY = Number(
        "Rough P velocity in ice (m/s)",
        "Only tells where on the record to look.",
        3750,
        (1000, 7000),
        advanced=True,
    )
    OUTPUT = LayerOutput("Arrivals", schemas.ARRIVALS)
    SHOTS = LayerOutput("Shots", schemas.SHOTS, optional=True)
    PLOTS = FolderOutput("Plots of all records", optional=True, advanced=True)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.pick_arrivals import pick_arrivals

        found = pick_arrivals(
            self.INPUT,
            geophone_positions=self.GEOPHONE_POSITIONS,
            shot_positions=self.SHOT_POSITIONS,
            crs=self.CRS,
            reflection=self.REFLECTION,
            velocity_m_s=self.VELOCITY,
            plots=self.PLOTS,
            window_from_ms=self.WINDOW_FROM,
            window_to_ms=self.WINDOW_TO,
            rough_depth_m=self.ROUGH_DEPTH,
            stack=self.STACK,
            trigger_delay_ms=self.TRIGGER_DELAY,
        )
        self.OUTPUT.write(found.arrivals)
        self.SHOTS.write(found.shots)
        self.REPORT.write(found.report)
