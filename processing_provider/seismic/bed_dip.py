from __future__ import annotations

from ...workflows.core import schemas
from ..core.algorithm import Algorithm
from ..core.inputs import Choice, Crs, MaybeNumber, Number
from ..core.layer_inputs import MaybeTable, RasterInput, TableInput
from ..core.outputs import LayerOutput, ReportOutput


class BedDip(Algorithm):
    """Finds where each seismic reflection came from, and the bed's dip and strike there.

    It needs the reflection on three or more geophones that are not in a line. A shot that cannot
    be solved is reported with the reason, and the others go on.
    """

    title = "Bed position and dip"
    keywords = "seismic, reflection, dip, strike, bed, geophone, röthlisberger"

    INPUT = TableInput(
        "Arrivals", "From 'Pick seismic arrivals', or a table with shot, x, y, z and reflected_ms."
    )
    SHOTS = TableInput(
        "Shots",
        "Points on the surface with their elevation, a field 'shot', and optionally shot_depth_m.",
    )
    VELOCITY = MaybeNumber(
        "P velocity in ice (m/s)",
        "By default the firn profile's deepest, or else fitted to the direct waves.",
        (1000, 7000),
    )
    FIRN = MaybeTable("Firn profile", "From 'Seismic refraction'. Rays are bent through it.")
    METHOD = Choice(
        "Method",
        "exact takes any layout. The others are Röthlisberger's formulas, for squares and right "
        "triangles.",
        "exact four_geophones three_geophones",
    )
    DEM = RasterInput(
        "Surface elevation (DEM)",
        "For depths below the surface, and for points that have no elevation.",
    )
    SHOT_DEPTH = Number(
        "Shot depth (m)",
        "Of the charge below the surface, for shots that do not give their own.",
        0,
        (0, 500),
    )
    TIME_SD = MaybeNumber(
        "Error of the times (ms)",
        "By default the picks' own; or else what spare geophones show; or else 0.5.",
        (1e-6, 100),
        advanced=True,
    )
    POSITION_SD = Number(
        "Error of the positions (m)",
        "Of each coordinate of each geophone and shot.",
        0.1,
        (0, 100),
        advanced=True,
    )
    VELOCITY_SD = Number(
        "Error of the velocity (m/s)",
        "A fitted velocity's own error is added to it.",
        10,
        (0, 1000),
        advanced=True,
    )
    CRS = Crs(
        "Coordinate reference system",
        "Of coordinates in tables. Without one they are a local grid in metres.",
        advanced=True,
    )
    OUTPUT = LayerOutput("Bed points", schemas.BED_POINTS)
    RAYS = LayerOutput("Ray paths", schemas.RAYS, optional=True, advanced=True)
    REPORT = ReportOutput()

    def execute(self) -> None:
        from ...workflows.bed_dip import bed_dip

        found = bed_dip(
            self.INPUT,
            self.SHOTS,
            velocity_m_s=self.VELOCITY,
            firn=self.FIRN,
            method=self.METHOD,
            dem=self.DEM,
            shot_depth_m=self.SHOT_DEPTH,
            time_sd_ms=self.TIME_SD,
            position_sd_m=self.POSITION_SD,
            velocity_sd_m_s=self.VELOCITY_SD,
            crs=self.CRS,
        )
        self.OUTPUT.write(found.points)
        self.RAYS.write(found.rays)
        self.REPORT.write(found.report)
