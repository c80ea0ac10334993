from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Crs, Files, Number, Switch
from ..core.layer_inputs import MaybeTable
from ..core.outputs import FolderOutput, LayerOutput, ReportOutput


class PickArrivals(Algorithm):
    """Picks the first break and the bed reflection on seismic shot records.

    It reads SEG-2 and SEG-Y. Both times are onsets. The small differences between geophones, which
    give the bed's dip, are measured by cross-correlation. Look at the plots before you trust them.
    """

    title = "Pick seismic arrivals"
    keywords = "seismic, shot, first break, reflection, seg-2, seg-y, pick"

    INPUT = Files(
        "Shot files or folders",
        "SEG-2 (.sg2, .seg2, .dat) or SEG-Y. A shot is named after its file, or its SEG-Y "
        "record number.",
    )
    GEOPHONE_POSITIONS = MaybeTable(
        "Geophone positions",
        "Used instead of the headers'. Points with a field 'geophone' (the channel), and 'shot' "
        "if the spread moved.",
    )
    SHOT_POSITIONS = MaybeTable(
        "Shot positions",
        "Used instead of the headers'. Points on the surface with a field 'shot', and optionally "
        "shot_depth_m.",
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of the coordinates in the headers. Without one they are a local grid in metres.",
    )
    REFLECTION = Switch("Pick the bed reflection", "Switch it off for a refraction line.", True)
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
        )
        self.OUTPUT.write(found.arrivals)
        self.SHOTS.write(found.shots)
        self.REPORT.write(found.report)
